"""The manual's Python runs, and the manual names the whole API."""

import re
from pathlib import Path

import pytest

from TolChartWB import api

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
PYTHON = re.compile(r"```python\n(.*?)```", re.DOTALL)
SNIPPETS = [
    pytest.param(code, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, code in enumerate(PYTHON.findall(page.read_text("utf-8")))
    if "import api" in code
]


@pytest.mark.parametrize("code", SNIPPETS)
def test_snippet_runs(code, monkeypatch):
    assert "assert " in code
    monkeypatch.chdir(ROOT)
    exec(code, {})


def test_every_public_name_is_documented():
    page = (ROOT / "docs" / "reference" / "python-api.md").read_text("utf-8")
    assert [name for name in dir(api) if not re.search(rf"[`.]{name}\b", page)] == []


def test_links_lead_somewhere():
    links = [
        page.parent / target
        for page in PAGES
        for target in re.findall(r'(?:\]\(|src=")([^)#:"]+)[)#"]', page.read_text("utf-8"))
    ]
    assert links and [link for link in links if not link.exists()] == []
