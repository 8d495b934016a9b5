"""The pages of tables that end a paper. They are the same for many students, so they are typeset once.

A student's own document ends in empty pages with their header and footer, and the tables are laid over those.
"""

from dataclasses import replace

from examsmith.output.document import Block, Document, Heading, PageBreak, PaperIdentity, Paragraph, Table, Together


def tables_alone(document: Document) -> Document | None:
    """Return the tables that follow the last page break and end the document, without a trace of its student."""
    blocks = document.blocks
    start = len(blocks)
    while start and _is_of_tables(blocks[start - 1]):
        start -= 1
    if not 1 < start < len(blocks) or blocks[start - 1] != PageBreak() or blocks[start - 2] == PageBreak():
        return None
    anyone = PaperIdentity("", "", "") if document.identity else None
    return replace(document, title="", blocks=blocks[start:], owner="", code="", identity=anyone)


def _is_of_tables(block: Block) -> bool:
    return all(map(_is_of_tables, block.blocks)) if isinstance(block, Together) else isinstance(block, Table | Heading)


def with_empty_pages(document: Document, tables: Document, count: int) -> Document:
    """Return the document with so many empty pages in the place of its tables."""
    empty_page = PageBreak(), Paragraph(("\u00a0",))
    return replace(document, blocks=document.blocks[: -len(tables.blocks) - 1] + empty_page * count)
