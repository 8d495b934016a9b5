"""The help and keys of the whole library and of the example problems."""

import re
from pathlib import Path

import pytest
from browsers import PHONE, browser  # noqa: F401

from examsmith.generator.paper import PaperQuestion
from examsmith.output.document import Figure, Paragraph
from examsmith.output.documents.questions import problem_blocks
from examsmith.output.documents.solutions import answer_line, givens_paragraph, worked_steps
from examsmith.output.render.html import html_blocks, stylesheet
from examsmith.problem_templates.text.printing import value_text
from examsmith.store.exercises import find_exercises
from examsmith.web import blocks as web_blocks
from examsmith.web.practice.help_levels import HelpLevel, help_levels

# ruff: noqa: F811

EXAMPLES = sorted((Path(__file__).parents[2] / "examples/problems").glob("*.yaml"))
WEB = Path(web_blocks.__file__).parent


@pytest.fixture(scope="module")
def variants():
    return [next(exercise.variants("a")) for exercise in (*find_exercises([]), *find_exercises(EXAMPLES))]


@pytest.fixture(autouse=True)
def undrawn_figures(monkeypatch):
    """Drawing takes most of the time, and no check here looks at a figure."""
    for module in ("web.practice.help_levels", "output.documents.solutions", "output.documents.questions"):
        monkeypatch.setattr(f"examsmith.{module}.picture_blocks", lambda *_: ())


def words(blocks):
    html = html_blocks([block for block in blocks if not isinstance(block, Figure)], "en")
    return re.sub(r"\s", " ", re.sub(r"<[^>]*>", "|", html))


def test_no_level_prints_a_result_that_the_student_has_yet_to_find(variants):
    told, compared = [], 0
    for variant in variants:
        asked = variant.problem.asked
        known = words((*problem_blocks(variant, "en"), *givens_paragraph(variant, "en")))
        texts = {
            step.name: re.sub(r"\s", " ", value_text(variant, step.name, "en")) for step in asked if step.is_measured
        }
        # A short number may well be another quantity's too.
        results = {
            name: text for name, text in texts.items() if len(re.findall(r"[1-9]", text)) > 2 and text not in known
        }
        for index, step in enumerate(asked):
            for closed in (asked, asked[index:]):
                offered = help_levels(variant, step, [each.name for each in closed], "en")
                assert HelpLevel.RESULT in offered, (variant.problem.id, step.name)
                own = results.get(step.name)
                stated = words([Paragraph(answer_line(variant, step, "en"))]).strip("| ") if step.option_count else own
                assert stated is None or stated in words(offered[HelpLevel.RESULT]), (variant.problem.id, step.name)
                found = {results.get(each.name) for each in asked if each not in closed}
                for level, blocks in offered.items():
                    secrets = (
                        {results.get(each.name) for each in closed} - found - {None, level is HelpLevel.RESULT and own}
                    )
                    compared += len(secrets)
                    printed = words(blocks)
                    told += [
                        (variant.problem.id, step.name, level.name, text)
                        for text in secrets
                        if re.search(rf"(?<![\d.]){re.escape(text)}(?![\d·/])", printed)
                    ]
    assert compared > 1000 and told == []


def test_no_formula_is_wider_than_a_phone(variants, browser):
    """Each part's help and key stands in the narrowest frame that the site has."""
    sections = []
    for variant in variants:
        asked = variant.problem.asked
        blocks = [*problem_blocks(variant, "tr"), *worked_steps(PaperQuestion.alone(variant), "tr")]
        for step in asked:
            offered = help_levels(variant, step, [each.name for each in asked], "tr")
            blocks += (block for level in offered.values() for block in level)
        sections.append(
            f'<div class="help-level" id="{variant.problem.id}">{web_blocks.page_blocks(blocks, "tr")}</div>'
        )
    styles = [
        path.read_text(encoding="utf-8") for path in (WEB / "static/site.css", WEB / "practice/static/practice.css")
    ]
    page = browser.new_page(viewport=PHONE)
    page.set_content(
        f"<!DOCTYPE html><style>{stylesheet()}{''.join(styles)}</style>"
        f'<main><div class="sheet"><div class="examsmith"><div class="entry">{"".join(sections)}'
    )
    too_wide = page.evaluate(
        """[...document.querySelectorAll(".formula, p")].filter((line) => line.scrollWidth > line.clientWidth + 1)
        .map((line) => [line.closest(".help-level").id, line.scrollWidth - line.clientWidth, line.textContent])"""
    )
    assert page.locator(".long-fraction").count() > 10 and too_wide == []
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    page.close()
