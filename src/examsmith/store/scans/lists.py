"""The scanned boxes of a class by asked step, kept between the confirmations of one sitting."""

import threading

from examsmith.files import file_version
from examsmith.grading.overrides import ExamStep, steps_of
from examsmith.store.folder import IssuedFolder
from examsmith.store.layout import SCANS, SCANS_DATABASE
from examsmith.store.scans.boxes import Box
from examsmith.store.stamps import paper_stamp


class ScanLists:
    """Keep one for each folder. A box has the key of its answer in `marking.lists`. Threads may share it."""

    def __init__(self, folder: IssuedFolder) -> None:
        self.folder = folder
        self._lock = threading.RLock()
        self._read: object = None
        self._boxes: dict[str, Box] = {}
        self._steps: dict[str, ExamStep] = {}

    def all(self) -> dict[str, Box]:
        """Return the boxes of those who handed in and have not withdrawn, by their keys."""
        with self._lock:
            version = self._version()
            if version != self._read:
                self._boxes = {}
                for student_id, boxes in self.folder.scans().handed_in().items():
                    if student_id not in self.folder.record.withdrawn:
                        self._keep(student_id, boxes)
                self._read = version
            return dict(self._boxes)

    def step_of(self, key: str) -> ExamStep:
        return self._steps[key]

    def by_step(self) -> dict[ExamStep, dict[str, Box]]:
        """Return each asked step's boxes, wherever it stands on a paper, in the order of the exam file."""
        lists: dict[ExamStep, dict[str, Box]] = {}
        for key, box in self.all().items():
            lists.setdefault(self._steps[key], {})[key] = box
        return dict(sorted(lists.items(), key=lambda pair: pair[0][:2]))

    def confirm(self, box: Box, text: str) -> None:
        """Store durably what a box says. Only that student's boxes are read again."""
        with self._lock:
            was_current = self._version() == self._read
            scans = self.folder.scans()
            scans.confirm(box.student_id, box.answer, text)
            if was_current:
                self._read = self._version()
                self._keep(box.student_id, scans.boxes(box.student_id))

    def _keep(self, student_id: str, boxes: list[Box]) -> None:
        paper = self.folder.record.by_id[student_id]
        stamp = paper_stamp(paper)
        for step, box in zip(steps_of(paper), boxes, strict=True):
            key = f"{stamp}.{box.answer}"
            self._boxes[key] = box
            self._steps[key] = step

    def _version(self) -> object:
        return self.folder.record_version(), file_version(self.folder.path / SCANS / SCANS_DATABASE)
