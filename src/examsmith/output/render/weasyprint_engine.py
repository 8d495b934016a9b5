"""Prints documents with WeasyPrint, under the instructor's stylesheet."""

import re
from base64 import b64encode
from collections.abc import Iterator
from contextlib import redirect_stdout
from dataclasses import replace
from functools import lru_cache, partial
from io import StringIO
from itertools import pairwise
from threading import Lock
from typing import Any

from markupsafe import Markup

from examsmith.errors import InputError
from examsmith.output.document import (
    Document,
    Figure,
)
from examsmith.output.render import html, images
from examsmith.output.render.page_codes import CODE_MARGIN_MM
from examsmith.output.render.printed_math import printed_math
from examsmith.translation import _

_DEPENDS_ON_PAGE = re.compile(
    r"@page[^{]*:|counter-|string-set|fixed|running\(|break-(before|after)|::?(before|after)", re.IGNORECASE
)
_MARGIN_BOXES = (
    *(
        f"{edge}-{place}"
        for edge in ("top", "bottom")
        for place in ("left-corner", "left", "center", "right", "right-corner")
    ),
    *(f"{edge}-{place}" for edge in ("left", "right") for place in ("top", "middle", "bottom")),
)
_BARE_PAGES = (
    "html, body { background: none !important } @page { background: none !important; "
    + " ".join(f"@{box} {{ content: none !important }}" for box in _MARGIN_BOXES)
    + " }"
)
_ROOM_FOR_CODES = (
    f"@page {{ margin-bottom: {CODE_MARGIN_MM}mm;"
    " @top-left { padding-left: 15mm } @bottom-left { padding-left: 15mm }"
    " @top-right { padding-right: 15mm } @bottom-right { padding-right: 15mm } }"
)
_PIXELS_PER_MM = 96 / 25.4
_PRINTING = Lock()


def _weasyprint() -> Any:
    try:
        with redirect_stdout(StringIO()):  # it prints advice of its own before it fails
            import weasyprint
    except OSError as error:
        mend = _(
            "Use --engine typst, which needs nothing more, or install Pango. "
            "Windows: install MSYS2, run 'pacman -S mingw-w64-x86_64-pango' in its shell, "
            "and set WEASYPRINT_DLL_DIRECTORIES to C:\\msys64\\mingw64\\bin. "
            "macOS: 'brew install pango'. "
            "Linux (Debian, Ubuntu): 'sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'."
        )
        raise InputError(_("WeasyPrint needs the Pango library, which is not installed."), mend) from error
    return weasyprint


@lru_cache(maxsize=2)
def _fonts_and_styles(stylesheet: str) -> tuple[Any, Any]:
    """Return fonts and our print styles. Each stylesheet has its own, as its @font-face rules join the fonts."""
    weasyprint = _weasyprint()
    return weasyprint.text.fonts.FontConfiguration(), weasyprint.CSS(string=html.stylesheet("print"))


def _figure(figure: Figure) -> Markup:
    if figure.kind == "svg":
        images.size_mm(figure)
        # WeasyPrint misreads every name after ", " in an SVG's list of fonts.
        svg = re.sub(
            r"""font-family=("[^"]*"|'[^']*')""", lambda fonts: fonts[0].replace(", ", ","), images.svg_text(figure)
        )
        figure = replace(figure, data=svg.encode())
    return html.image(figure)


def depends_on_page(stylesheet: str) -> bool:
    """Tell whether, under these rules, a page looks different according to where it stands."""
    return bool(_DEPENDS_ON_PAGE.search(stylesheet))


def weasyprint_pdf(document: Document, stylesheet: str = "", bare: bool = False) -> bytes:
    """Return the PDF. `bare` pages have no background and nothing in their margins."""
    overrides = _BARE_PAGES if bare else ""
    with _PRINTING:
        pages = _lay_out(document, stylesheet, overrides)
        if document.identity and (wider := _wider_margins(pages)):
            pages = _lay_out(document, stylesheet, overrides + wider)
        return bytes(pages.write_pdf())


def _wider_margins(laid_out: Any) -> str:
    """Return CSS that widens the margins in which the instructor's stylesheet leaves no room for the page codes."""
    rules = ""
    for side in ("top", "bottom"):
        narrowest = min(getattr(page._page_box, f"margin_{side}") for page in laid_out.pages) / _PIXELS_PER_MM
        if narrowest < CODE_MARGIN_MM - 0.1:
            rules += f"@page {{ margin-{side}: {CODE_MARGIN_MM}mm !important }}"
    return rules


def _lay_out(document: Document, stylesheet: str, overrides: str) -> Any:
    weasyprint = _weasyprint()
    fonts, styles = _fonts_and_styles(stylesheet)
    # Linked from the page, the instructor's rules outrank ours however plain their selectors are.
    link = Markup('<link rel="stylesheet" href="data:text/css;charset=utf-8;base64,{}">')
    linked = (_ROOM_FOR_CODES if document.identity else "", stylesheet, overrides)
    sheets = (b64encode(css.removeprefix("\ufeff").encode()).decode() for css in linked if css)
    links = Markup("").join(map(link.format, sheets))
    answer_box = partial(html.printed_answer_box, linked=document.identity is not None)
    page = html.html_page(document, math=printed_math, figure=_figure, answer_box=answer_box, head=links)
    source = weasyprint.HTML(string=str(page), url_fetcher=weasyprint.urls.URLFetcher(allowed_protocols={"data"}))
    render = partial(source.render, stylesheets=[styles], font_config=fonts, presentational_hints=True)
    laid_out = render()
    too_tall = _moved_in_vain(laid_out)
    for element in too_tall:
        element.set("style", f"{element.get('style', '')};break-inside:auto")
    return render() if too_tall else laid_out


def _moved_in_vain(laid_out: Any) -> list[Any]:
    """Return the elements that went to the top of a new page to stay whole, and are taller than that page too."""
    tops = [list(_kept_at_top(page._page_box)) for page in laid_out.pages]
    starting = ([each for each in top if each not in before] for before, top in pairwise(tops))
    return [each for new, following in zip(starting, tops[2:], strict=False) for each in new if each in following]


def _kept_at_top(box: Any) -> Iterator[Any]:
    while children := getattr(box, "children", None):
        box = children[0]
        if box.style["break_inside"] == "avoid":
            yield box.element
