"""What the settings form calls each key of an exam file. A key that is not here appears under its own name."""

from examsmith.translation import LANGUAGES, N_, _

GROUPS = {
    N_("The head of the paper"): (
        *("title", "institution", "course", "date", "duration", "language", "logo", "instructions"),
    ),
    N_("The papers"): ("versions", "layout", "answers", "shuffle", "units", "paper", "page_codes"),
    N_("Marking"): ("tolerance", "partial", "follow_through", "slip_credit", "require_units", "missing_unit_penalty"),
    N_("Online exam and homework"): ("opens", "closes", "timezone", "late", "attempts", "attempt_cost", "feedback"),
}

# Each key's label and hint.
LABELS = {
    "title": (N_("Title"), ""),
    "institution": (N_("Institution"), ""),
    "course": (N_("Course"), ""),
    "date": (N_("Date"), N_("Printed as you write it.")),
    "duration": (N_("Duration"), N_("Such as 100 min or 2 h.")),
    "language": (N_("Language of the papers"), ""),
    "logo": (N_("Logo"), ""),
    "instructions": (N_("Your instructions to the students"), ""),
    "versions": (
        N_("Number of groups"),
        N_("4 gives groups A to D. Leave it empty to give each student their own paper."),
    ),
    "layout": (N_("Layout"), ""),
    "answers": (N_("Where answers are written"), ""),
    "shuffle": (N_("Shuffle the questions"), ""),
    "units": (N_("Units"), ""),
    "paper": (N_("Paper size"), ""),
    "page_codes": (N_("Codes on each page"), N_("Scanning needs them.")),
    "tolerance": (N_("Tolerance"), N_("How far off a right answer may be. If empty, 2%.")),
    "partial": (N_("Partial credit"), N_("5% = 50% gives half the points within 5%. Part several with semicolons.")),
    "follow_through": (
        N_("Follow-through"),
        N_("The share for an answer that follows from an earlier slip. If empty, 100%."),
    ),
    "slip_credit": (N_("Credit for a slip"), N_("The share for a wrong sign or power of ten. If empty, 0%.")),
    "require_units": (N_("Units must be written"), ""),
    "missing_unit_penalty": (N_("Cost of a missing unit"), N_("If empty, 25% where units must be written.")),
    "opens": (N_("Opens"), N_("Such as 2027-01-18 10:00.")),
    "closes": (N_("Closes"), N_("Such as 2027-01-18 12:00.")),
    "timezone": (N_("Time zone"), N_("Such as Europe/Istanbul. If empty, this computer's.")),
    "late": (N_("Late work"), N_("Such as 10% per day. If empty, late work earns nothing.")),
    "attempts": (N_("Checks of each answer"), N_("How often a student may have an answer checked. If empty, never.")),
    "attempt_cost": (N_("Cost of a wrong try"), N_("If empty, 10%.")),
    "feedback": (N_("What a check shows"), ""),
    "seed": (N_("Seed"), N_("Keep it secret: it decides every student's numbers.")),
    "engine": (N_("PDF engine"), ""),
    "stylesheet": (N_("Stylesheet"), N_("Only for WeasyPrint.")),
    "functions": (N_("Your own functions"), N_("A Python file. You are asked before it runs.")),
    "calculator": (N_("Students keep all digits"), N_("If yes, the check accepts a tight tolerance.")),
}

_YES, _NO = N_("Yes"), N_("No")

# The default comes first.
CHOICES = {
    "language": {"en": N_("English"), "tr": N_("Turkish"), "de": N_("German")},
    "layout": {"full": N_("Standard"), "compact": N_("Compact, for a short quiz")},
    "answers": {"boxes": N_("Under each question"), "sheet": N_("On one answer sheet")},
    "units": {"SI": "SI", "technical": N_("Technical (kgf, cm)")},
    "paper": {"A4": "A4", "letter": "Letter"},
    "engine": {"typst": "Typst", "weasyprint": "WeasyPrint"},
    "feedback": {
        "hints": N_("Right or wrong, with a hint"),
        "marks": N_("Only right or wrong"),
        "answers": N_("Hints, and the answer after the last try"),
    },
    "shuffle": {"false": _NO, "true": _YES},
    "calculator": {"false": _NO, "true": _YES},
    "require_units": {"false": _NO, "true": _YES},
    "page_codes": {"true": _YES, "false": _NO},
}


def language_options() -> list[tuple[str, str]]:
    """Return the code and the name of each language."""
    return [(code, _(CHOICES["language"].get(code, code))) for code in LANGUAGES]
