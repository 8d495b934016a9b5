"""Compiles documents with Typst, on one compiler for the whole process."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from examsmith.output import document as doc
from examsmith.output.render import fonts
from examsmith.output.render.images import broken_image
from examsmith.output.render.overlays import Overlay
from examsmith.output.render.pdf_file import PdfFile
from examsmith.output.render.typst_source import footers_source, typst_source


def compile_source(source: bytes) -> bytes:
    with fonts.COMPILING:
        compiler = fonts.compiler(system_fonts=fonts.needs_system_fonts(source))
        pdf = compiler.compile(source, format="pdf", timestamp=0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def typst_pdf(document: doc.Document, source: bytes, bare: bool = False) -> PdfFile:
    """Return the PDF of the document's source. `bare` pages have no header and no footer."""
    file = PdfFile.read(_compiled(document, source))
    _letters, header_page = file.pages[:2]
    header = file.as_form(header_page)
    file.remove_first_pages(2)
    if not bare:
        _footers(footers_source(document, len(file.pages))).lay_over_last_pages(file, {b"/Header": header})
    return file


@lru_cache(maxsize=32)
def _footers(source: bytes) -> Overlay:
    return Overlay(b"/Footer", PdfFile.read(compile_source(source)))


def _compiled(document: doc.Document, source: bytes) -> bytes:
    """Compile the source, or raise InputError for the picture that Typst cannot read."""
    import typst

    try:
        return compile_source(source)
    except typst.TypstError:
        for figure in _figures(document.blocks):
            try:
                compile_source(typst_source(doc.Document("", "en", (figure,))))
            except typst.TypstError as error:
                raise broken_image(figure, error.message) from error
        raise


def _figures(blocks: Iterable[doc.Block]) -> Iterator[doc.Figure]:
    for block in blocks:
        match block:
            case doc.Figure():
                yield block
            case doc.Masthead(logo=doc.Figure() as logo):
                yield logo
            case doc.WorkedStep():
                yield from _figures(block.lead + block.blocks)
            case doc.Together() | doc.Panel():
                yield from _figures(block.blocks)
            case doc.ItemList(items):
                yield from _figures(inner for item in items for inner in item)
