"""Puts a message into the desk's terms: files by their name in the course, and options by their label."""

import os
import re
from pathlib import Path

from examsmith.translation import N_, _, translate

# The label of the control that does at the desk what each option, file or command does on the command line.
_LABELS = {
    "--absent": N_("Grade of absent students"),
    "--add-column": N_("Add this column if the list lacks it"),
    "--allow-incomplete": N_("Use the points so far where marks are incomplete"),
    "--among": N_("Counts, and may be dropped"),
    "--closes": N_("Closes"),
    "--column": N_("Header of the column of grades"),
    "--drop-lowest": N_("Lowest results to drop"),
    "--duration": N_("Minutes for each student"),
    "--engine": N_("PDF engine"),
    "--id-column": N_("Header of the student numbers"),
    "--into": N_("Fill the class list"),
    "--name-column": N_("Header of the names"),
    "--no-keys": N_("Quicker: make a worked key only when I open it"),
    "--opens": N_("Opens"),
    "--out-of": N_("Grades out of"),
    "--port": N_("Port"),
    "--redraw": N_("Nobody has had their paper yet: draw the numbers anew"),
    "--round-to": N_("Round to"),
    "--url": N_("The proxy's address, if there is one"),
    "scans/readings.csv": N_("Scans"),
    "`examsmith list`": N_("Library"),
    "`examsmith rekey`": N_("Correct the key"),
    "`examsmith rename`": N_("Correct the number"),
    "`examsmith scan DIR`": N_("Scans"),
    "`examsmith total`": N_("Term total"),
}
# The button that does what a command with its arguments does. The first that fits is named.
_BUTTONS = {
    "examsmith withdraw --undo ": N_("Bring the student back"),
    "examsmith withdraw ": N_("Withdraw the student"),
    "examsmith rename ": N_("Correct the number"),
}

# A command to be typed is matched whole, so that it keeps its options.
_NAMED = re.compile(r"`examsmith [^`]*`|examsmith [a-z]+ .*|(?<![\w-])--[a-z][a-z-]*|(?<= )scans/readings\.csv(?=\.)")
_WITHOUT_CONTROL = re.compile(r"(?<![\w-])(--add|--jobs|--no-pdf|--overrides|--results|-o)(?![\w-])")
_BETWEEN_SENTENCES = re.compile(r"(?<=\.)(?= )|(?=\n)")


def at_the_desk(message: object, course: Path) -> str:
    """Return the message without the course's path, and with a control's label in place of each option.

    Advice on an option that the desk lacks is left out, unless it says which command to type.
    """
    first, *others = _BETWEEN_SENTENCES.split(str(message).replace(f"{course}{os.sep}", ""))
    kept = (each for each in others if "examsmith " in each or not _WITHOUT_CONTROL.search(each))
    return _NAMED.sub(_label, first + "".join(kept))


def _label(found: re.Match[str]) -> str:
    text = found[0]
    if text in _LABELS:
        return _("“{label}”", label=translate(_LABELS[text]))
    for start, button in _BUTTONS.items():
        if text.startswith(start):
            return _("{command} (or press “{label}” on the student's page)", command=text, label=translate(button))
    return text
