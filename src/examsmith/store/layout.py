"""The name of every file in an issued folder. Nothing heavy is imported, so the command line can use it."""

from pathlib import Path

from examsmith.errors import command_line
from examsmith.files import safe_name

# In the issued folder.
MANIFEST = "manifest.json"
PAPERS = "papers"
KEYS = "keys"
GROUP_KEYS = "group-keys"
GROUPS_SHEET = f"{GROUP_KEYS}/students.csv"
PRINT = "print.pdf"
KEY_SHEET = "key.csv"
GIVENS_SHEET = "givens.csv"
ANSWER_SHEETS = ("answer-sheet.csv", "answer-sheet.xlsx")
WORKBOOKS = "workbooks"
FORM = "form.txt"
MAILMERGE = "mailmerge.xlsx"
DECISIONS = "decisions.jsonl"
RESULTS = "results"
HISTORY = "history"
ONLINE = "online"
SCANS = "scans"
WORK = ".work"  # the lock, and what makes a rerun quick; nothing is lost with it

# In a folder of results.
KEPT_ANSWERS = "answers.json"
KEPT_GRADES = "grades.json"
GRADES_SHEET = "grades.csv"
MARKS_SHEET = "marks.csv"
SIMILAR_SHEET = "similar.csv"
GRADES_WORKBOOK = "grades.xlsx"
REPORT = "report.html"
FEEDBACK = "feedback"
REVIEW = "review.csv"
REVIEW_WORKBOOK = "review.xlsx"
REVIEW_FILES = (REVIEW, REVIEW_WORKBOOK, "review.xls", "review.ods")
DERIVED = (KEPT_GRADES, GRADES_SHEET, MARKS_SHEET, SIMILAR_SHEET, GRADES_WORKBOOK, REPORT)  # can be made again

# In online/.
DATABASE = "exam.sqlite3"
ATTACHMENTS = "attachments"
ONLINE_ANSWERS = "answers.csv"
ACCESS_CODES = "access-codes.csv"
ACCESS_SLIPS = "access-slips.pdf"

# In scans/.
SCANS_DATABASE = "scans.sqlite3"
SCANNED_PAGES = "pages"
READINGS = "readings.csv"

# Glob patterns for what `generate` and `grade` write and must not replace unnoticed.
ISSUED_PDFS = (PRINT, f"{PAPERS}/*.pdf", f"{KEYS}/*.pdf", f"{GROUP_KEYS}/*.pdf")
ISSUED_AND_GRADED = (
    MANIFEST,
    GIVENS_SHEET,
    KEY_SHEET,
    *ANSWER_SHEETS,
    *ISSUED_PDFS,
    *(f"{RESULTS}/{name}" for name in (*DERIVED, KEPT_ANSWERS, REVIEW, f"{FEEDBACK}/*.pdf")),
)


def student_file(student_id: str, extension: str = "pdf") -> str:
    """Return the name of a student's paper, key, feedback or workbook."""
    return f"{safe_name(student_id)}.{extension}"


def grade_command(folder: Path, results: Path) -> str:
    """Return the command that grades an issued folder into these results."""
    elsewhere = () if results.resolve() == (folder / RESULTS).resolve() else ("-o", results)
    return command_line("grade", folder, *elsewhere)
