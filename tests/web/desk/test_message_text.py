from pathlib import Path

import pytest

from examsmith.web.desk.message_text import at_the_desk

COURSE = Path("course").absolute()


def test_an_option_is_named_as_the_desk_labels_it():
    assert at_the_desk("For another scale, add --out-of.", COURSE) == "For another scale, add “Grades out of”."


def test_a_command_keeps_its_options_and_loses_the_course_path():
    message = f"Run: examsmith generate {COURSE / 'quiz.yaml'} --redraw"
    assert at_the_desk(message, COURSE) == "Run: examsmith generate quiz.yaml --redraw"


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("To correct it, use `examsmith rekey`.", "To correct it, use “Correct the key”."),
        ("2 from a.csv still apply. To change them, give --overrides again.", "2 from a.csv still apply."),
        (
            "is issued\n  Add --add-column. Otherwise choose -o.",
            "is issued\n  Add “Add this column if the list lacks it”.",
        ),
        ("Late. Give all to `examsmith grade`, without --add.", "Late. Give all to `examsmith grade`, without --add."),
        (
            "Run: examsmith withdraw q 1",
            "Run: examsmith withdraw q 1 (or press “Withdraw the student” on the student's page)",
        ),
    ],
)
def test_advice_is_what_can_be_done_at_the_desk(message, shown):
    assert at_the_desk(message, COURSE) == shown
