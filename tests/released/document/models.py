"""Documents that hold what a migration must carry, built through the public API alone."""

import re
import tempfile
from pathlib import Path

import FreeCAD as App
import numpy as np
import Part

from TolChartWB import api

X, Y, Z = App.Vector(1, 0, 0), App.Vector(0, 1, 0), App.Vector(0, 0, 1)


def new_document(name):
    document = App.newDocument(name)
    document.UndoMode = 1
    return document


def box(size, corner=(0, 0, 0)):
    return Part.makeBox(*size, App.Vector(*corner))


def rod(diameter, length, foot=(0, 0, 0)):
    return Part.makeCylinder(diameter / 2, length, App.Vector(*foot))


def solid(document, name, shape, *holes):
    for hole in holes:
        shape = shape.cut(hole)
    obj = document.addObject("Part::Feature", name)
    obj.Shape = shape.Solids[0]
    document.recompute()
    return obj


def _face(obj, wanted):
    faces = enumerate(Part.getShape(obj).Faces, 1)
    return obj, next(f"Face{number}" for number, face in faces if wanted(face))


def plane(obj, axis, at):
    return _face(obj, lambda f: all(abs(v.Point.dot(axis) - at) < 1e-6 for v in f.Vertexes))


def round_face(obj, x, y):
    def wanted(face):
        off = face.CenterOfMass - App.Vector(x, y, face.CenterOfMass.z)
        return isinstance(face.Surface, Part.Cylinder) and off.Length < 1e-6

    return _face(obj, wanted)


def thickness(obj, low, high, tolerance):
    return api.add_dimension(plane(obj, Z, low), plane(obj, Z, high), tolerance)


def links_of(stack):
    return api.study_of(stack).links


def _ring_and_bush(name):
    """A cover lies on a ring and a bush. Labels and names need escaping in a key."""
    document = new_document(name)
    base = solid(document, "Base", box((80, 80, 10), (-40, -40, -10)))
    ring = solid(document, "Ring", rod(60, 30), rod(50, 30))
    bush = solid(document, "Bush", rod(40, 30), rod(20, 30))
    cover = solid(document, "Cover", box((80, 80, 10), (-40, -40, 30)))
    for part, tolerance in ((ring, "±0.01"), (bush, "+0.3/+0.1")):
        thickness(part, 0, 30, tolerance)
        api.add_feature(plane(part, Z, 0), name="Foot")
        api.add_feature(plane(part, Z, 30), name="Head")
    ends = plane(base, Z, 0), plane(cover, Z, 30)
    for end in ends:
        api.add_feature(end, name="Seat")
    return document, api.add_stack_up(*ends, 29.95, 30.35), bush


def chosen_route():
    document, stack, _ = _ring_and_bush("ChosenRoute")
    api.edit(stack, Route="Base.Seat=Bush.Foot/Bush.Head=Cover.Seat")
    return document


def renamed():
    document, stack, bush = _ring_and_bush("Renamed")
    bush.Label = "Büchse 2.1"
    api.edit(api.add_feature(plane(bush, Z, 30)), FeatureName="Lapped 100%/a=b")
    name = "Büchse 2%2E1"
    api.edit(stack, Route=f"Base.Seat={name}.Foot/{name}.Lapped 100%25%2Fa%3Db=Cover.Seat")
    api.set_process(stack, links_of(stack)[0].key, Cpk=0.5)
    return document


def stale_keys():
    """The bush is renamed after one stack-up chose it, and the ring after one gave it a Cpk."""
    document, stack, bush = _ring_and_bush("StaleKeys")
    api.edit(stack, Route="Base.Seat=Bush.Foot/Bush.Head=Cover.Seat")
    other = api.add_stack_up(plane(document.Ring, Z, 0), plane(document.Ring, Z, 30), -31, -29)
    api.set_process(other, links_of(other)[0].key, Cpk=0.5)
    bush.Label, document.Ring.Label = "Sleeve", "Collar"
    document.recompute()
    return document


def pinned_arm(name):
    """Return two stack-ups across a pin, one floating and one pushed, with every kind of link."""
    document = new_document(name)
    plate = solid(document, "Plate", box((60, 40, 10)), rod(10, 10, (40, 20, 0)))
    pin = solid(document, "Pin", rod(10, 18, (40, 20, 1)))
    arm = solid(document, "Arm", box((50, 20, 10), (30, 10, 10)), rod(10, 10, (40, 20, 10)))
    pad = solid(document, "Pad", box((6, 20, 10), (80, 10, 10)))
    for letter, axis in zip("ABC", (Z, X, Y), strict=True):
        api.add_datum(plane(plate, axis, 0), letter)
    seat = api.add_feature(round_face(plate, 40, 20), name="Seat", tolerance="H7")
    api.add_geometric_tolerance(seat, "position", 0.1, "ABC")
    api.add_feature(round_face(pin, 40, 20), name="Shank", tolerance="k6")
    eye = api.add_feature(round_face(arm, 40, 20), name="Eye", tolerance="E9")
    api.add_dimension(eye, plane(arm, X, 80), "+0.08/-0.02")
    stacks = []
    for play in ("floating", "greatest"):
        stack = api.add_stack_up(plane(plate, X, 0), plane(pad, X, 86), 85.9, 86.3, direction="X")
        api.edit(stack, Play=play, TargetPpm=5000.0)
        api.add_link(stack, f"Growth, {play}", 0.04, "±0.02")
        stacks.append(stack)
    return stacks


def _with_processes(name, process):
    """Give every link that varies a process. A link in both stack-ups gets the same in each."""
    stacks, given = pinned_arm(name), {}
    for stack in stacks:
        for link in links_of(stack):
            if link.upper > link.lower:
                values = given.setdefault(link.key, process(link, len(given)))
                api.set_process(stack, link.key, **values)
    return stacks[0].Document


def process_cpk():
    return _with_processes("ProcessCpk", lambda _, n: {"Scatter": "normal", "Cpk": 0.6 + 0.15 * n})


def process_shift():
    return _with_processes("ProcessShift", lambda _, n: {"Shift": (0.1 + 0.05 * n) * (-1) ** n})


def process_scatter():
    return _with_processes(
        "ProcessScatter", lambda _, n: {"Scatter": ("uniform", "triangular")[n % 2]}
    )


def process_samples():
    def measured(link, _):
        steps = (0.15, 0.3, 0.35, 0.4, 0.42, 0.45, 0.5, 0.55, 0.7, 0.9)
        sizes = [link.nominal + link.lower + step * (link.upper - link.lower) for step in steps]
        return {"Scatter": "samples", "Samples": [round(size, 6) for size in sizes]}

    return _with_processes("ProcessSamples", measured)


def two_processes():
    """Two stack-ups give the plate's one thickness different processes, and a third gives none."""
    document = new_document("TwoProcesses")
    plate = solid(document, "Plate", box((40, 40, 10)))
    shim = solid(document, "Shim", box((40, 40, 2), (0, 0, 10)))
    thickness(plate, 0, 10, "±0.1")
    thickness(shim, 10, 12, "±0.01")
    for end, height, process in (
        (plate, 10, {"Cpk": 2.0}),
        (shim, 12, {"Scatter": "uniform"}),
        (shim, 12, {}),
    ):
        ends = plane(plate, Z, 0), plane(end, Z, height)
        stack = api.add_stack_up(*ends, height - 0.12, height + 0.12, direction="Z")
        if process:
            api.set_process(stack, links_of(stack)[0].key, **process)
    return document


def two_instances():
    """One stack-up gives two instances of one spacer different processes."""
    document = new_document("TwoInstances")
    spacer = solid(document, "Spacer", box((40, 40, 10)))
    link = document.addObject("App::Link", "Upper")
    link.LinkedObject, link.Placement = spacer, App.Placement(Z * 10, App.Rotation())
    document.recompute()
    thickness(spacer, 0, 10, "±0.1")
    stack = api.add_stack_up(plane(spacer, Z, 0), plane(link, Z, 20), 19.75, 20.25, direction="Z")
    for each, cpk in zip(links_of(stack), (0.8, 1.67), strict=True):
        api.set_process(stack, each.key, Cpk=cpk)
    return document


def edited_mates():
    """A dowelled cover with a mate suppressed, one declared, one by hand, and adopted datums."""
    document = new_document("EditedMates")
    places = (15, 20), (65, 20)
    plates = [
        solid(document, name, box((80, 40, 10), (0, 0, z)), *(rod(8, 10, (*p, z)) for p in places))
        for name, z in (("Base", 0), ("Cover", 10))
    ]
    dowels = [solid(document, f"Dowel{n}", rod(8, 16, (*p, 2))) for n, p in enumerate(places, 1)]
    stop = solid(document, "Stop", box((10, 40, 10), (83, 0, 0)))
    for number, (dowel, place) in enumerate(zip(dowels, places, strict=True), 1):
        api.add_feature(round_face(dowel, *place), name="Shank", tolerance="m6")
        for plate, fit in zip(plates, ("H7", "F7"), strict=True):
            api.add_feature(round_face(plate, *place), name=f"Bore {number}", tolerance=fit)
    check = api.add_assembly_check(document, end_parts=("Base", "Cover"), direction="X")
    api.suppress_mate(check, "Cover.Bore 2", "Dowel2.Shank")
    faces = round_face(plates[0], *places[0]), round_face(dowels[0], *places[0])
    api.add_mate(*faces, fit="transition", min_clearance=-0.02, max_clearance=0.02)
    api.add_mate(plane(plates[0], X, 80), plane(stop, X, 83))
    api.adopt_datums(check, api.result_of(check).advice)
    return document


def write_callouts(obj, path):
    """Export a solid with a flatness, and a zone per unit area and an unequal profile beside it."""
    obj.Shape.exportStep(str(path))
    text = path.read_text("utf-8")
    text = re.sub(
        r"FILE_NAME\(.*?\);", "FILE_NAME('','',(''),(''),'','','');", text, flags=re.DOTALL
    )
    faces = re.findall(r"(#\d+) = ADVANCED_FACE", text)
    shape = re.search(r"(#\d+) = ADVANCED_BREP_SHAPE_REPRESENTATION", text)[1]
    lines = [
        "#9000=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));",
        "#9001=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.05),#9000);",
        "#9002=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.),#9000);",
        "#9003=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.01),#9000);",
        "#9020=FLATNESS_TOLERANCE('','',#9001,#9010);",
        "#9021=(FLATNESS_TOLERANCE()GEOMETRIC_TOLERANCE('','',#9001,#9011)",
        "GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT(#9002));",
        "#9022=(GEOMETRIC_TOLERANCE('','',#9001,#9012)SURFACE_PROFILE_TOLERANCE()",
        "UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE(#9003));",
    ]
    for n, face in enumerate((faces[4], faces[5], faces[0])):
        lines.append(f"#901{n}=SHAPE_ASPECT('','',$,.T.);")
        lines.append(f"#903{n}=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#901{n},{shape},{face});")
    head, end, tail = text.rpartition("ENDSEC;")
    path.write_text(head + "\n".join(lines) + "\n" + end + tail, "utf-8")


def callouts_for(obj):
    with tempfile.TemporaryDirectory() as folder:
        write_callouts(obj, Path(folder, "callouts.step"))
        return api.propose_pmi(obj.Document, Path(folder, "callouts.step"))


def unread_callouts():
    document = new_document("UnreadCallouts")
    block = solid(document, "Block", box((60, 40, 20)))
    api.apply_import(document, callouts_for(block))
    thickness(block, 0, 20, "±0.1")
    api.add_stack_up(plane(block, Z, 0), plane(block, Z, 20), 19.8, 20.2, direction="Z")
    api.add_inspection_plan(plane(block, Z, 0))
    return document


def sheets():
    document = new_document("WithSheets")
    plate = solid(document, "Plate", box((40, 40, 10)))
    thickness(plate, 0, 10, "±0.1")
    stack = api.add_stack_up(plane(plate, Z, 0), plane(plate, Z, 10), 9.8, 10.2, direction="Z")
    api.edit(api.release_check_in(document), Revision="B")
    api.add_sheets(stack, "A4")
    return document


def _grid(z, rise):
    return np.array([(x, y, z + rise * x / 50) for x in range(5, 60, 10) for y in (5, 12, 35)])


def every_kind():
    """One drilled block, with an object of every type."""
    document = new_document("EveryKind")
    block = solid(document, "Block", box((60, 40, 20)), rod(10, 20, (30, 22, 0)))
    pin = solid(document, "Pin", rod(10, 30, (30, 22, 0)))
    base, top = plane(block, Z, 0), plane(block, Z, 20)
    left, front, bore = plane(block, X, 0), plane(block, Y, 0), round_face(block, 30, 22)
    for letter, face in zip("ABC", (base, left, front), strict=True):
        api.add_datum(face, letter)
    api.add_feature(bore, name="Bore", tolerance="H8")
    api.add_geometric_tolerance(top, "parallelism", 0.1, "A")
    api.add_geometric_tolerance(bore, "position", 0.2, "ABC", "MMC")
    api.add_dimension(base, top, "±0.1")
    api.apply_import(document, callouts_for(block))
    api.add_feature(round_face(pin, 30, 22), name="Shank", tolerance="f7")
    api.add_mate(bore, round_face(pin, 30, 22), fit="clearance")
    stack = api.add_stack_up(base, top, 19.8, 20.3, direction="Z")
    api.add_link(stack, "Paint", 0.05, "±0.02", 1)
    api.set_process(stack, links_of(stack)[-1].key, Cpk=1.33)
    api.edit(api.variation_in(document), Samples=2000)

    chart = api.add_chart(base)
    api.add_cut(chart, "A", "B", machine="milling", operation="10", plus_minus=0.1, note="Rough")
    api.add_cut(
        chart, "B", "A", machine="milling", operation="20", action="cut", min_stock=0.3, weight=2
    )
    api.add_cut(
        chart, "A", "B", machine="grinding", operation="30", max_removal=2, locked=False,
        plus_minus_range=(0.01, 0.05),
    )  # fmt: skip
    api.add_blank_size(api.add_measured_blank(chart), "A", "B", 25, 0.1)
    api.measure(api.add_run(chart, "No. 17"), 1, api.result_of(chart).cuts[0].working + 0.05)

    plan = api.add_plan(bore)
    api.add_element(plan, front, name="Front")
    origin = api.add_element(plan, left, name="O")
    hole = api.add_element(plan, bore, name="N")
    api.add_requirement(plan, "x", origin, hole, "±0.1")

    simulation = api.add_simulation(base)
    setup = api.add_setup(simulation)
    api.locate_on(setup, [base, left, front])
    if not any(each.TolChartType == "SetupCut" for each in setup.Group):
        api.toggle_cut(setup, top)
    api.edit(simulation, Parts=500)

    inspection = api.add_inspection(base)
    piece = api.add_points(inspection, _grid(0, 0), face=base, unit="mm")
    api.add_points(inspection, _grid(20.01, 0.03), piece=piece, face=top, probe_radius=0)
    api.add_inspection_plan(base)
    bowed = _grid(0, 0.02)
    bowed[7, 2] += 0.006
    api.add_form_check(document, bowed, "plane", limit="0.01")
    api.release_check_in(document)
    api.add_sheets(stack, "A4")
    return document


MODELS = (
    chosen_route,
    renamed,
    stale_keys,
    process_cpk,
    process_shift,
    process_scatter,
    process_samples,
    two_processes,
    two_instances,
    edited_mates,
    unread_callouts,
    sheets,
    every_kind,
)
