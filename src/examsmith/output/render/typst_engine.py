"""Compiles documents with Typst, on one compiler for the whole process."""

from collections.abc import Iterable, Iterator

from examsmith.output import document as doc
from examsmith.output.render import fonts
from examsmith.output.render.images import broken_image
from examsmith.output.render.typst_source import typst_source


def compile_source(source: bytes) -> bytes:
    with fonts.COMPILING:
        compiler = fonts.compiler(system_fonts=fonts.needs_system_fonts(source))
        pdf = compiler.compile(source, format="pdf", timestamp=0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def typst_pdf(document: doc.Document, source: bytes) -> bytes:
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
            case doc.Together() | doc.Panel() | doc.WorkedStep():
                yield from _figures(block.blocks)
            case doc.ItemList(items):
                yield from _figures(inner for item in items for inner in item)
