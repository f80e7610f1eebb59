"""Release checks as JUnit XML: a suite for each file, and a case for each study."""

import os
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from TolChartWB.base.names import unused_name
from TolChartWB.base.translation import tr
from TolChartWB.formats.atomic import write_atomically
from TolChartWB.reports.graphics.wrapping import plain
from TolChartWB.reports.marks import state_name
from TolChartWB.reports.release.board import Entry, Release
from TolChartWB.reports.release.report import headline, release_reasons

_TAGS = {"fail": "failure", "undecided": "failure", "out_of_date": "error"}
"""What holds up the release is no `skipped`, which a CI would show as green."""


def write_junit(releases: Release | Sequence[Release], path: str | os.PathLike[str]) -> None:
    """Write one release check, or several, as JUnit XML."""
    root = Element("testsuites", name="tolchart")
    root.extend(map(_suite, [releases] if isinstance(releases, Release) else releases))
    _count(root)
    indent(root)
    write_atomically(os.fspath(path), tostring(root, "utf-8", xml_declaration=True) + b"\n")


def _suite(release: Release) -> Element:
    name = plain(release.name)
    suite = Element("testsuite", name=name)
    values = [(f"sha256 {each.name}", each.sha256) for each in release.sources if each.sha256]
    seeds = ((entry.name, entry.seed) for entry in release.entries)
    values += [(f"seed {study}", str(drawn[0])) for study, drawn in seeds if drawn]
    properties = SubElement(suite, "properties")
    for key, value in values:
        SubElement(properties, "property", name=plain(key), value=value)
    if not release.entries:
        case = SubElement(suite, "testcase", classname=name, name=tr("Reading the file"))
        message = plain(release.error or tr("There is no study yet. Start with Check assembly."))
        SubElement(case, "error", message=message, type="input").text = message
    taken: set[str] = set()
    for entry in release.board:
        taken.add(title := unused_name(plain(entry.name), taken))
        _fill(SubElement(suite, "testcase", classname=name, name=title), entry)
    if release.entries and not release.passed and not suite.findall("*/*[@type]"):
        case = SubElement(suite, "testcase", classname=name, name=tr("Open points"))
        message = plain(" ".join(release_reasons(release)))
        SubElement(case, "failure", message=message, type="undecided").text = message
    _count(suite)
    return suite


def _fill(case: Element, entry: Entry) -> None:
    if entry.waived:
        SubElement(case, "skipped", message=plain(entry.waived))
    elif entry.state in _TAGS:
        message = plain(f"{state_name(entry.state)}. {headline(entry)}")
        problem = SubElement(case, _TAGS[entry.state], message=message, type=entry.state)
        problem.text = "\n".join(map(plain, entry.reasons))
    facts = (tr("{title}: {name}", title=a, name=b) for a, b in entry.report.facts)
    SubElement(case, "system-out").text = "\n".join(map(plain, (*facts, *entry.report.notes)))


def _count(element: Element) -> None:
    for name, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
        element.set(name, str(len(element.findall(f".//{tag}"))))
    if element.tag == "testsuite":  # JUnit's schema has no such count for the whole.
        element.set("skipped", str(len(element.findall(".//skipped"))))
