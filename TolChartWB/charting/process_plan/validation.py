"""Refusing a study whose names or numbers cannot be charted."""

from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.study import ACTIONS, AIMS, ChartFace, ChartStudy, Cut

MOST_ROWS = 20_000
MOST_FACES = 5_000
MOST_MACHINES = 1_000
MOST_LINKS = 5_000_000
"""In all the chains of one chart."""
LARGEST = 1e6
"""No length in mm, weight or cost is greater. Beyond it a double no longer holds 1e-9."""


def row_error(row: int, text: str) -> InputError:
    return InputError(tr("Row {row}: {text}", row=row + 1, text=text))


def machine_key(name: str) -> str:
    return " ".join(name.casefold().split())


def check_study(study: ChartStudy) -> None:
    """Check all that does not depend on the order of the rows."""
    _check_size(study)
    faces = _checked_faces(study)
    _check_blueprint(study, faces)
    check_machines(study.machines)
    check_number(tr("stack multiplier"), study.stack_multiplier, most=100)
    check_number(tr("rounding step"), study.step)
    if 0 < study.step < 1e-9:
        raise InputError(tr("The rounding step is too small. Use 0 for no rounding."))
    if study.balance is not None:
        check_aim(study.balance)
    for row, cut in enumerate(study.cuts):
        try:
            _check_row(cut, faces)
        except InputError as error:
            raise row_error(row, str(error)) from None


def check_aim(aim: str) -> None:
    if aim not in AIMS:
        raise InputError(
            tr('"{aim}" is no aim of balancing. {hint}', aim=aim, hint=suggestion(aim, AIMS))
        )


def _check_size(study: ChartStudy) -> None:
    if max(len(study.cuts), len(study.blueprint)) > MOST_ROWS or len(study.faces) > MOST_FACES:
        raise InputError(
            tr(
                "A chart holds at most {rows} rows, {rows} dimensions and {faces} faces. "
                "Split this one.",
                rows=MOST_ROWS,
                faces=MOST_FACES,
            )
        )


def _checked_faces(study: ChartStudy) -> dict[str, ChartFace]:
    faces: dict[str, ChartFace] = {}
    for face in study.faces:
        if not face.name.strip():
            raise InputError(tr("A face has no name. Give it one."))
        if face.name in faces:
            raise InputError(tr('Two faces are named "{name}". Rename one.', name=face.name))
        if not abs(face.position) <= LARGEST:
            raise InputError(
                tr("Face {name}: give a position within 1 km of the origin.", name=face.name)
            )
        if face.outward not in (-1, 0, 1):
            raise InputError(
                tr("Face {name}: outward must be +1, -1, or 0 for an axis.", name=face.name)
            )
        if face.span is not None and not face.span[0] <= face.span[1]:
            raise InputError(
                tr("Face {name}: give its span as two numbers, the lower first.", name=face.name)
            )
        faces[face.name] = face
    return faces


def _check_blueprint(study: ChartStudy, faces: dict[str, ChartFace]) -> None:
    for dimension in study.blueprint:
        try:
            _check_face(dimension.start, faces)
            _check_face(dimension.end, faces)
            if dimension.start == dimension.end:
                raise InputError(tr("It joins a face to itself. Choose two faces."))
            for deviation in (dimension.limits.lower, dimension.limits.upper):
                check_number(tr("deviation"), deviation, least=-LARGEST)
        except InputError as error:
            raise InputError(
                tr(
                    "Blueprint dimension {start}-{end}: {text}",
                    start=dimension.start,
                    end=dimension.end,
                    text=error,
                )
            ) from None


def check_machines(machines: tuple[Machine, ...]) -> None:
    check_count(tr("Machines"), len(machines), MOST_MACHINES, tr("Shorten the machine table."))
    seen = set()
    for machine in machines:
        try:
            key = machine_key(machine.name)
            if not key or key in seen:
                raise InputError(tr("Give each machine a name of its own."))
            seen.add(key)
            if not 1 <= machine.tightest_grade <= machine.grade <= machine.loosest_grade <= 18:
                raise InputError(
                    tr("Give grades from 1 to 18, with the usual between tightest and loosest.")
                )
            check_number(tr("minimum stock"), machine.min_stock)
            check_number(tr("cost"), machine.cost)
            check_number(tr("cost at the tightest grade"), machine.tight_cost, least=machine.cost)
        except InputError as error:
            raise InputError(
                tr('Machine "{name}": {text}', name=machine.name, text=error)
            ) from None


def _check_row(cut: Cut, faces: dict[str, ChartFace]) -> None:
    if cut.action not in ACTIONS:
        raise InputError(
            tr(
                '"{name}" is no action. {hint}',
                name=cut.action,
                hint=suggestion(cut.action, ACTIONS),
            )
        )
    if cut.action == "other":
        return
    if not cut.cut_face:
        raise InputError(tr("Choose the face that it makes."))
    _check_face(cut.cut_face, faces)
    if cut.action == "plate":
        _check_plating(cut, faces[cut.cut_face])
    elif not cut.locating_face:
        raise InputError(tr("Choose its locating face."))
    else:
        _check_face(cut.locating_face, faces)
    _check_row_numbers(cut)


def _check_plating(cut: Cut, face: ChartFace) -> None:
    if not face.outward:
        raise InputError(
            tr('Plating does not move the axis {name}. Use the action "other".', name=face.name)
        )
    if not cut.thickness:
        raise InputError(tr("Give the thickness of the plating."))
    if cut.plus_minus is None and cut.plus_minus_range is None:
        raise InputError(tr("Give the ± of the plating's thickness."))


def _check_row_numbers(cut: Cut) -> None:
    for label, value in (
        (tr("tolerance"), cut.plus_minus),
        (tr("minimum stock"), cut.min_stock),
        (tr("working dimension"), cut.working),
        (tr("thickness"), cut.thickness),
        (tr("greatest removal"), cut.max_removal),
        (tr("weight"), cut.weight),
    ):
        if value is not None:
            check_number(label, value)
    if cut.plus_minus_range is not None:
        low, high = cut.plus_minus_range
        check_number(tr("tightest tolerance"), low)
        check_number(tr("loosest tolerance"), high, least=low)


def _check_face(name: str, faces: dict[str, ChartFace]) -> None:
    if name not in faces:
        raise InputError(
            tr('There is no face "{name}". {hint}', name=name, hint=suggestion(name, faces))
        )


def check_number(label: str, value: float, least: float = 0, most: float = LARGEST) -> None:
    if not least <= value <= most:
        raise InputError(
            tr(
                "The {label} is {value}. Give a number from {least:.10g} to {most:.10g}.",
                label=label,
                value=value,
                least=least,
                most=most,
            )
        )
