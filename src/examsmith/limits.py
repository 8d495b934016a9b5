"""The limits on input. docs/limits.md states them for users."""

from examsmith.errors import InputError
from examsmith.translation import _

MEGABYTE = 1024 * 1024

STUDENTS = 200_000
QUESTIONS = 500
POOL = 200
NAMES_IN_A_PROBLEM = 300
DRAWS_OF_A_GIVEN = 1_000  # for its `where`, before all the givens are drawn again
INDICES = 10  # of `repeat`
INDEX_VALUES = 300
REPEATED_PARTS = 50_000  # keys, values, terms and lines of a problem, with `repeat` written out

YAML_BYTES = 2 * MEGABYTE  # also with every alias written out
YAML_DEPTH = 30
YAML_NODES = 200_000  # with every alias written out
IMAGE_BYTES = 20 * MEGABYTE
IMAGE_PIXELS = 50_000_000
TABLE_ROWS = 5_000
TABLE_COLUMNS = 200
MANIFEST_BYTES = 16 * 1024 * MEGABYTE

FORMULA_LENGTH = 2_000
FORMULA_DEPTH = 60
STATEMENT_LENGTH = 50_000
STATEMENT_LOOP_TURNS = 1_000

SHEET_BYTES = 200 * MEGABYTE
UNPACKED_BYTES = 1024 * MEGABYTE
SHEET_ROWS = 5_000_000
ROSTER_ROWS = 2 * STUDENTS  # that are not empty; the reading of a longer text file stops there
SHEET_COLUMNS = 10_000
CELL_LENGTH = 32_767  # what an Excel cell holds
ANSWER_LENGTH = 500  # a longer typed answer is kept, and goes to review unread

SCANNED_PAGES = 100_000  # in one run
SCAN_PIXELS = 120_000_000  # of one image
SCAN_UNPACKED_BYTES = 8192 * MEGABYTE  # of all the zip files of one run


def require_cell_length(*texts: str) -> None:
    """Raise InputError if a typed text is too long for a cell of the sheets in which it will stand."""
    if any(len(text) > CELL_LENGTH for text in texts):
        raise InputError(_("The text is longer than {limit} characters.", limit=CELL_LENGTH))
