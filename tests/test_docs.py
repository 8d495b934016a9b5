import re
import runpy
from pathlib import Path

import pytest

import examsmith
from examsmith.generator.exam_reader import EXAM_KEYS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    targets = re.findall(
        r"\]\((?!https?:|#)([^)#\s]+\.\w+)", re.sub(r"(?s)```.*?```|`!\[[^`]*`|'!\[[^']*'", "", text(page))
    )
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_to_a_section_finds_its_heading(page):
    def sections(path):
        headings = re.findall(r"^#+ (.+)", text(path), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    links = re.findall(r"\]\((?!https?:)([^)#\s]*)#([^)]+)\)", text(page))
    assert [(file, name) for file, name in links if name not in sections(page.parent / (file or page.name))] == []


def test_the_readme_counts_the_library():
    assert f"choose from {len(examsmith.list_problems())} " in text("README.md")


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in text("README.md")] == []


def test_every_public_name_and_exam_key_is_documented():
    assert all(getattr(examsmith, name) for name in examsmith.__all__)
    assert [name for name in examsmith.__all__ if f"`{name}" not in text("docs/python.md")] == []
    assert [key for key in EXAM_KEYS if not re.search(rf"\b{key}[`:]", text("docs/exams.md"))] == []


def test_the_catalogue_is_current():
    made = runpy.run_path(str(ROOT / "tools/catalogue.py"))["catalogue"]()
    for page in ("catalogue.md", "drawings.md"):
        assert made[page].decode() == text(f"docs/{page}"), "Run: python tools/catalogue.py"


def test_the_command_reference_is_current():
    made = runpy.run_path(str(ROOT / "tools/commands.py"))["reference"]()
    assert made == text("docs/commands.md"), "Run: python tools/commands.py"
