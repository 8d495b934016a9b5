"""Documents as PDF, by either engine, and many PDFs as one file for the printer."""

from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import lru_cache, partial
from pathlib import Path

from examsmith.errors import InputError, Place
from examsmith.output.document import Document, PaperIdentity
from examsmith.output.render.overlays import Overlay
from examsmith.output.render.page_codes import add_page_codes
from examsmith.output.render.pdf_file import NULL, PdfFile
from examsmith.output.render.table_pages import tables_alone, with_empty_pages
from examsmith.output.render.typst_engine import typst_pdf
from examsmith.output.render.typst_source import typst_source
from examsmith.output.render.weasyprint_engine import depends_on_page, weasyprint_pdf
from examsmith.translation import _


class Engine(StrEnum):
    TYPST = "typst"
    WEASYPRINT = "weasyprint"


def render_pdf(document: Document, engine: Engine = Engine.TYPST, stylesheet: str = "") -> bytes:
    """Return a document as PDF, always with the same bytes. `stylesheet` is CSS, which only WeasyPrint reads."""
    return prepare_pdf(document, engine, stylesheet)[1]()


def prepare_pdf(document: Document, engine: Engine, stylesheet: str) -> tuple[bytes, Callable[[], bytes]]:
    """Return bytes that change whenever the PDF would, and a function that does the slow work of making it."""
    table_pages = None
    if (tables := tables_alone(document)) and not (engine == Engine.WEASYPRINT and depends_on_page(stylesheet)):
        table_pages = _table_pages(tables, engine, stylesheet)
        document = with_empty_pages(document, tables, len(table_pages))
    content, typeset = _prepare_pages(document, engine, stylesheet)
    content += ascii(document.identity).encode() + (table_pages.content if table_pages else b"")
    return content, partial(_finish, typeset, table_pages, document.identity)


def _prepare_pages(
    document: Document, engine: Engine, stylesheet: str, bare: bool = False
) -> tuple[bytes, Callable[[], PdfFile]]:
    if Engine(engine) is Engine.TYPST:
        source = typst_source(document)
        return source, partial(typst_pdf, document, source, bare)
    return repr((document, stylesheet)).encode(), lambda: PdfFile.read(weasyprint_pdf(document, stylesheet, bare))


@lru_cache(maxsize=32)
def _table_pages(tables: Document, engine: Engine, stylesheet: str) -> Overlay:
    _content, typeset = _prepare_pages(tables, engine, stylesheet, bare=True)
    return Overlay(b"/Tables", typeset())


def _finish(typeset: Callable[[], PdfFile], tables: Overlay | None, identity: PaperIdentity | None) -> bytes:
    """Typeset a document, and add its pages of tables and its page codes."""
    file = typeset()
    if tables:
        tables.lay_over_last_pages(file)
    if identity:
        add_page_codes(file, identity)
    return file.to_bytes()


def join_for_printing(pdfs: Iterable[bytes | Path]) -> bytes:
    """Return one PDF in which each of `pdfs` starts on a fresh sheet when it is printed on both sides.

    What several of them have alike, such as a logo or the tables, is stored once.
    """
    joined = PdfFile()
    tree = joined.add(NULL)
    pages = []
    for pdf in pdfs:
        try:
            pages += joined.copy_pages(PdfFile.read(pdf if isinstance(pdf, bytes) else pdf.read_bytes()), tree)
        except (OSError, ValueError, LookupError) as error:
            place = Place(str(pdf)) if isinstance(pdf, Path) else None
            raise InputError(_("A paper is missing or is not a whole PDF."), _("Generate it again."), place) from error
        if len(pages) % 2:
            size = joined.value(pages[-1])[b"/MediaBox"]
            pages.append(joined.add({b"/Type": b"/Page", b"/Parent": tree, b"/MediaBox": size, b"/Resources": {}}))
    joined.change(tree, {b"/Type": b"/Pages", b"/Kids": pages, b"/Count": b"%d" % len(pages)})
    joined.trailer[b"/Root"] = joined.add({b"/Type": b"/Catalog", b"/Pages": tree})
    return joined.to_bytes()
