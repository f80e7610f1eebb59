"""How each kind of study was worked out, and with which random numbers."""

from typing import Any

from TolChartWB.base.translation import tr


def kind_title(kind: str) -> str:
    return _texts()[kind][0]


def method_text(kind: str) -> str:
    return _texts()[kind][1]


def seed_of(kind: str, result: Any) -> tuple[int, int] | None:
    """Return the seed and the number of samples, for a result that drew any."""
    if result is not None and kind == "variation":
        return result.study.seed, result.study.samples
    if result is not None and kind == "simulation":
        return result.study.seed, result.study.parts
    if result is not None and kind == "run" and result.yields:
        return result.yields.trial.seed, result.yields.trial.pieces
    return None


def _texts() -> dict[str, tuple[str, str]]:
    return {
        "assembly": (
            tr("Assembly check"),
            tr(
                "Fits by their limits (ISO 286). Critical loop, critical part and measuring "
                "datums after Lai and Yuen (2012), whose scores rank tightness only. ISO 2768 "
                "stands in where no tolerance is given."
            ),
        ),
        "stack": (
            tr("Stack-up"),
            tr(
                "Worst case and root sum square of independent links along one direction. "
                "Rejects come from the distribution of the sum, without sampling."
            ),
        ),
        "variation": (
            tr("Variation in three dimensions"),
            tr(
                "Monte Carlo on rigid parts with small displacements. Each assembly is drawn "
                "within its tolerances and then fitted together. Shares have 95% intervals."
            ),
        ),
        "chart": (
            tr("Tolerance chart"),
            tr(
                "Worst-case chains on the rooted tree of Wongwian, Tolerance Charting with a "
                "Spreadsheet. Balancing, where asked for, is a linear or integer program."
            ),
        ),
        "blank": (
            tr("Measured blank"),
            tr(
                "Allowances and working dimensions from the blank as measured, after Masyagin "
                "and others (2018), checked by worst case on the chart's rooted tree."
            ),
        ),
        "plan": (
            tr("Plan in a plane"),
            tr(
                "Linearised worst-case chains of lengths and angles, with tolerances allotted "
                "by a linear program, after Huang and Zhong (2006)."
            ),
        ),
        "run": (
            tr("Sequential control"),
            tr(
                "The remaining cuts are aimed and toleranced again after each measurement, after "
                "Huang and Zhong (2006). A trial of yields is Monte Carlo."
            ),
        ),
        "simulation": (
            tr("Machining simulation"),
            tr(
                "Monte Carlo of locator, machine and tool errors as small rigid motions, after "
                "Feng (2004). Each part is judged as an inspection would judge it."
            ),
        ),
        "checklist": (
            tr("Inspection plan"),
            tr(
                "The part's characteristics, numbered, with the datums that the assembly check "
                "recommends. Measured values come from its inspection."
            ),
        ),
        "inspection": (
            tr("Inspection"),
            tr(
                "Points are aligned to the model and assigned to faces. Zones are those of "
                "ISO 1101; the study's own page names its fitting and datum methods."
            ),
        ),
        "form": (
            tr("Form check"),
            tr("The minimum zone of ISO 1101, beside the least-squares feature."),
        ),
    }
