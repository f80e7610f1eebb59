"""One tolerance has one process, in every analysis, and keys outlast renaming."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.assemblies import dimension, hole, plane, shaft, study
from tests.support.stacked_assemblies import mould_base, spacer
from TolChartWB.assembly.allocation.allocating import allocate
from TolChartWB.assembly.allocation.study import AllocationAim
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.model.simulation import vary
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.keys import KeyReader
from TolChartWB.assembly.routes.processes import with_keys_resolved
from TolChartWB.assembly.routes.tracing import routes, stack_of
from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.files import study_from_dict, study_to_dict
from TolChartWB.tolerancing.drawing.entries import Datum, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import X

HEIGHT = Requirement("Height", ("plate", "Left"), ("shim", "Right"), (11, 13), X)
KEY = "plate.dimension.Left.Right.X"
PLATE = spacer("plate", 0, 10, -0.2, 0.2)
BARE = replace(PLATE, dimensions=())
BACKWARDS = replace(BARE, datums=(Datum("A", "Right"),))


def shimmed(plate=PLATE, *requirements):
    parts = plate, spacer("shim", 10, 12, 0, 0)
    return study(parts, ["plate.Right shim.Left"], requirements=requirements or (HEIGHT,))


def asking(process, key=KEY):
    return replace(HEIGHT, processes=((key, process),))


def stacked(assembly, index=0):
    return solve_stack(stack_of(assembly, assembly.requirements[index]))


@pytest.mark.parametrize("plate", [PLATE, BARE, BACKWARDS], ids=["drawn", "general", "backwards"])
@pytest.mark.parametrize(
    ("process", "mean", "deviation"),
    [
        (Process("uniform"), 12, 0.2 / math.sqrt(3)),
        (Process("triangular", shift=0.5), 12.1, 0.1 / math.sqrt(6)),
        (Process(cpk=2, shift=-0.25), 11.95, 0.15 / 6),
        (Process("samples", samples=(10.0, 10.1)), 12.05, 0.05),
    ],
)
def test_every_analysis_takes_the_tolerance_s_process(plate, process, mean, deviation):
    """The plate is 10 ±0.2, by its drawing or by ISO 2768-m, under a shim of exactly 2."""
    assembly = with_keys_resolved(shimmed(plate, asking(process), HEIGHT))
    assert [each.processes for each in assembly.requirements] == [(), ()]
    assert assembly.parts[0].controls.distances or not plate.dimensions
    again = study_from_dict(study_to_dict(assembly))
    for result in (stacked(assembly, 1), stacked(again, 1)):
        assert (result.mean, result.deviation) == pytest.approx((mean, deviation))
        assert result.study.links[0].assumed == (not plate.dimensions)
    spread = vary(VariationStudy("Test", again, 4000)).spreads[1]
    assert spread.mean == pytest.approx(mean, abs=4 * deviation / math.sqrt(4000))
    assert spread.deviation == pytest.approx(deviation, rel=0.05)


def test_a_tolerance_without_a_process_takes_its_part_s():
    plate = replace(PLATE, process=Process(cpk=2))
    assert stacked(study_from_dict(study_to_dict(shimmed(plate)))).deviation == pytest.approx(
        0.2 / 6
    )
    own = replace(plate, dimensions=(replace(PLATE.dimensions[0], process=Process()),))
    assert stacked(study_from_dict(study_to_dict(shimmed(own)))).deviation == pytest.approx(0.2 / 3)
    with pytest.raises(InputError, match="process"):
        study_from_dict(
            study_to_dict(shimmed(replace(PLATE, process=Process("samples", samples=(1, 2)))))
        )


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("narrow", "wide"),
    [
        (Process(cpk=2), Process("uniform")),
        (Process(cpk=2), Process(cpk=2.5, shift=0.8)),
        (Process("samples", samples=(9.99, 10.01)), Process()),
    ],
)
def test_of_two_processes_the_wider_is_kept_and_named(narrow, wide, order):
    assembly = with_keys_resolved(shimmed(PLATE, *[asking(narrow), asking(wide)][::order]))
    assert assembly.parts[0].controls.distances[0].process == replace(wide, disputed=True)
    agreed = with_keys_resolved(shimmed(PLATE, asking(wide), asking(wide)))
    again = study_from_dict(study_to_dict(assembly))
    for analyse in (stacked, lambda each: vary(VariationStudy("Test", each, 10))):
        (note,) = set(analyse(again).notes) - set(analyse(agreed).notes)
        assert "plate" in note and "Right" in note


def test_a_size_and_a_zone_have_their_own_and_a_float_stays_with_the_requirement():
    frame = GeometricTolerance("H", "position", 0.2, ("A",))
    edge = plane("Edge", (0, 0, 0), (-1, 0, 0))
    plate = Part("plate", (edge, hole("H", 30)), (), (Datum("A", "Edge"),), (frame,))
    keys = "plate.position.H", "pin.size.S", "play.pin.S.plate.H", "plate.size.Gone"
    processes = tuple((key, Process(cpk=n)) for n, key in enumerate(keys, 2))
    reach = Requirement("Reach", ("plate", "Edge"), ("pin", "S"), processes=processes)
    parts = plate, Part("pin", (shaft("S", 30, size=9.9),))
    assembly = with_keys_resolved(study(parts, ["plate.H pin.S"], requirements=(reach,)))
    assert assembly.parts[0].controls.zones[0].process.cpk == 2
    assert assembly.parts[1].controls.size_of("S").process.cpk == 3
    result = stacked(assembly)
    assert {k.kind: k.process.cpk for k in result.study.links if k.upper} == {
        "position": 2,
        "play": 4,
    }
    assert any("plate.size.Gone" in note for note in result.notes)


def test_a_process_of_a_distance_that_the_chain_no_longer_takes_is_named():
    plate = with_keys_resolved(shimmed(BARE, asking(Process("uniform")))).parts[0]
    step = plane("Step", (4, 0, 0), X)
    drawn = dimension("Left", "Step", X, 0.1), dimension("Step", "Right", X, 0.1)
    changed = replace(plate, features=(*plate.features, step), dimensions=drawn)
    without = stacked(shimmed(replace(changed, general_distances=())))
    (note,) = set(stacked(shimmed(changed)).notes) - set(without.notes)
    assert "Left" in note and "Right" in note


@pytest.mark.parametrize("plate", [PLATE, BARE], ids=["drawn", "general"])
@pytest.mark.parametrize("cpk", [0.8, 2.0])
def test_allocation_goes_by_the_process(plate, cpk):
    """2700 ppm are three deviations, each a third of the tolerance over Cpk."""
    tight = replace(asking(Process(cpk=cpk)), limits=(11.96, 12.04))
    aim = AllocationAim(target_ppm=2700, locked=("shim",), together=False)
    found = allocate(with_keys_resolved(shimmed(plate, tight)), aim)
    assert [c.after.plus_minus for c in found.changes] == pytest.approx([0.04 * cpk], abs=0.0011)
    assert stacked(found.study).study.links[0].process.cpk == cpk


def renamed(assembly, names):
    """Give every instance and feature another name, and keep its id."""
    unused, given = iter(names), {}

    def new(*key):
        return given[key] if key in given else given.setdefault(key, next(unused))

    def design(part):
        def own(name):
            return name and new(id(part), name)

        return replace(
            part,
            name=new(id(part)),
            features=tuple(replace(f, name=own(f.name)) for f in part.features),
            dimensions=tuple(
                replace(d, start=own(d.start), end=own(d.end)) for d in part.dimensions
            ),
            datums=tuple(replace(d, feature=own(d.feature)) for d in part.datums),
            tolerances=tuple(replace(t, feature=own(t.feature)) for t in part.tolerances),
        )

    def ref(end):
        return FeatureRef(new(end[0]), new(id(assembly.instance(end[0]).part), end[1]))

    designs = {id(part): design(part) for part in assembly.parts}
    return replace(
        assembly,
        instances=tuple(
            replace(i, name=new(i.name), part=designs[id(i.part)]) for i in assembly.instances
        ),
        mates=tuple(replace(m, first=ref(m.first), second=ref(m.second)) for m in assembly.mates),
        end_parts=tuple(map(new, assembly.end_parts)),
        requirements=tuple(
            replace(r, first=ref(r.first), second=ref(r.second)) for r in assembly.requirements
        ),
    )


def answers(assembly):
    result, spatial = check_assembly(assembly), vary(VariationStudy("Test", assembly, 20))
    return (
        [(list(map(assembly.ids, loop.features)), loop.score) for loop in result.loops],
        [(assembly.instance(each.part).id, each.cap) for each in result.parts],
        [[a.part.feature(datum.feature).id for datum in a.frame] for a in result.advice],
        [[(k.key, k.lower, k.process) for k in e.stack.study.links] for e in result.requirements],
        (spatial.assembly_yield, [each.mean for each in spatial.spreads]),
    )


MOULD = mould_base()
_ANY = MOULD.requirements[0]
_CHOSEN = replace(_ANY, route=routes(MOULD, _ANY)[5].key)
_FLOAT = next(k.key for k in stack_of(MOULD, _CHOSEN).links if k.kind == "play")
MOULD = replace(MOULD, requirements=(_ANY, replace(_CHOSEN, processes=((_FLOAT, Process(cpk=2)),))))


@settings(max_examples=4, deadline=None)
@given(st.randoms(use_true_random=False))
def test_renaming_changes_no_tie_no_key_and_no_sample(rng):
    names = [f"{rng.choice('%./=aZ')}{number}" for number in range(200)]
    rng.shuffle(names)
    other = renamed(MOULD, names)
    assert answers(other) == answers(MOULD)
    assert answers(study_from_dict(study_to_dict(other)))[3] == answers(MOULD)[3]


def test_a_key_of_names_is_never_taken_for_one_of_ids():
    """The plate and the shim have swapped their names."""
    first, second = shimmed().instances
    swapped = replace(first, name="shim"), replace(second, name="plate")
    reader = KeyReader(replace(shimmed(), instances=swapped, requirements=()))
    assert reader.link(KEY).refs[0].part == "plate"
    assert reader.link(stacked(shimmed()).study.links[0].key).refs[0].part == "shim"
    assert [reader.link(key) for key in ("", "id=", "plate.size", "play.a.b.c.d")] == [None] * 4
    assert [reader.route(key) for key in ("a", "id=", "plate.Left=")] == [None] * 3
