"""Files for Moodle, Canvas, forms and gradebooks. Each function is the `examsmith export` command of its name."""

from examsmith.workflows.export.banks import canvas, moodle
from examsmith.workflows.export.form import form
from examsmith.workflows.export.gradebook import gradebook
from examsmith.workflows.export.mailmerge import mailmerge
from examsmith.workflows.export.moodle_zip import moodle_zip
from examsmith.workflows.export.workbooks import workbooks

__all__ = ["canvas", "form", "gradebook", "mailmerge", "moodle", "moodle_zip", "workbooks"]
