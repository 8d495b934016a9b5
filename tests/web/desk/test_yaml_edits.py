import pytest

from examsmith.errors import InputError
from examsmith.web.desk.authoring.yaml_edits import inline, read_plain, with_items, with_value

EXAM = """\
# My final
title:
  en: Final  # shown on top
  tr: Yarıyıl sonu
shuffle: yes  # since 2024
# about the seed
seed: 007
instructions: |
  No phones.

  No notes.
questions:
  # the easy one
  - a  # first
  - problem: b
    points: 5  # was 6
  # the hard one
  - {problem: c}
# the end
unknown: kept
"""


@pytest.mark.parametrize(
    ("path", "value", "before", "after"),
    [
        (("title", "en"), "Final: A", "en: Final  #", "en: 'Final: A'  #"),
        (("shuffle",), None, "shuffle: yes  # since", "  # since"),
        (("seed",), None, "seed: 007\n", ""),
        (("instructions",), "One.\nTwo.", "|\n  No phones.\n\n  No notes.", '"One.\\nTwo."'),
        (("questions", 1, "points"), "7.5", "points: 5 ", "points: 7.5 "),
        (("questions", 1, "given", "F"), ["1 N", "2 N"], "# was 6\n", "# was 6\n    given: {F: [1 N, 2 N]}\n"),
        (("questions", 1, "problem"), None, "- problem: b\n    points", "- points"),
        (("questions", 2, "bonus"), "true", "{problem: c}", "{problem: c, bonus: true}"),
        (("questions", 0), {"problem": "a"}, "- a  #", "- {problem: a}  #"),
        (("paper",), "letter", "unknown: kept\n", "unknown: kept\npaper: letter\n"),
    ],
)
def test_only_the_value_changes(path, value, before, after):
    assert with_value(EXAM, path, value) == EXAM.replace(before, after)


def test_comments_move_with_their_questions():
    moved = with_items(EXAM, "questions", [2, 0, {"problem": "d"}])
    assert moved.endswith(
        "questions:\n  # the hard one\n  - {problem: c}\n  # the easy one\n  - a  # first\n  - problem: d\n"
        "# the end\nunknown: kept\n"
    )


@pytest.mark.parametrize(
    "text",
    [
        "questions: [a, b]  # two",
        "questions:\n- a\n- b",
        '{"questions": ["a", "b"]}',
        "---\nquestions:\n    -   a\n\n    - b\n...\n",
    ],
)
def test_any_layout_of_a_list_takes_another_item(text):
    assert read_plain(with_items(text, "questions", [1, 0, {"problem": "c"}])) == {
        "questions": ["b", "a", {"problem": "c"}]
    }


def test_an_empty_list_is_filled_and_emptied():
    text = "seed: 1\nquestions:\n"
    assert with_items(text, "questions", [{"problem": "a"}]) == f"{text}  - problem: a\n"
    assert with_items(f"{text}  - problem: a\n", "questions", []) == text


@pytest.mark.parametrize("text", ["a: b # c", "it's", "%10", "- x", "*", "1,5", "{x}", "a\nb\tc", "ğ $\\sigma$", "---"])
def test_any_text_is_read_back(text):
    assert read_plain(f"key: {inline([text])}\nbare: {inline(text)}") == {"key": [text], "bare": text}


def test_a_change_that_would_reach_another_place_is_refused():
    with pytest.raises(InputError, match="cannot change safely"):
        with_value("questions:\n  - &q\n    problem: a\n  - *q\n", ("questions", 0, "points"), "3")
