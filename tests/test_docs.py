"""The manual's Python examples run, and its links lead somewhere."""

import re
import runpy

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = {
    f"{page.stem}-{number}": code
    for page in PAGES
    for number, code in enumerate(
        re.findall("```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    )
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_example(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "example.py").write_text(EXAMPLES[name], "utf-8")
    assert runpy.run_path("example.py")["sim"].state.step > 0


def test_the_bridge_example(serve):
    process, endpoint = serve("door")
    [code] = re.findall(
        "```py\n(.*?)```", (ROOT / "docs" / "bridge.md").read_text("utf-8"), re.DOTALL
    )
    exec(code.replace("tcp://127.0.0.1:5555", endpoint), {})
    assert process.wait(60) == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for file, heading in re.findall(r"]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / (file or page.name)
        assert target.exists()
        if heading:
            titles = re.findall("^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert heading in [
                re.sub("[.`]", "", title).lower().replace(" ", "-") for title in titles
            ]
