"""Lays pages that were typeset once over the pages of many documents."""

from examsmith.output.render.pdf_file import PdfFile


class Overlay:
    """The pages of a PDF, ready to be drawn over others. `name` must differ among a page's overlays."""

    def __init__(self, name: bytes, file: PdfFile) -> None:
        self._name = name
        self._file = file
        self._forms = [file.as_form(page) for page in file.pages]
        self.content = file.to_bytes()

    def __len__(self) -> int:
        return len(self._forms)

    def lay_over_last_pages(self, target: PdfFile, others: dict[bytes, bytes] | None = None) -> None:
        """Draw each page over one of the target's last pages, together with these forms of the target's own."""
        copied: dict[bytes, bytes] = {}
        for page, form in zip(target.pages[-len(self) :], self._forms, strict=True):
            target.draw_forms(page, {**(others or {}), self._name: target.copy(self._file, form, copied)})
