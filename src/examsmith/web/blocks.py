"""A document's blocks inside a page: with wrapping formulas, and without the styles of print."""

import re
from collections.abc import Iterable

from markupsafe import Markup

from examsmith.output.document import Block, Figure
from examsmith.output.render import images
from examsmith.output.render.html import AnswerBoxHook, html_blocks, printed_answer_box
from examsmith.web.wrapping_math import wrapping_mathml

_PIXELS_PER_MM = 4.4  # the text is larger than on paper by as much
# Only print needs these, and the pages' security policy allows no inline style.
_PRINT_STYLE = re.compile(r' style="[^"]*"')
# These can scroll sideways, which a keyboard does once they have the focus.
_SCROLLING = re.compile(r'<div class="(?:formula|table-panels)(?: [^"]*)?"')


def page_blocks(blocks: Iterable[Block], language: str, answer_box: AnswerBoxHook = printed_answer_box) -> Markup:
    html = html_blocks(blocks, language, math=wrapping_mathml, figure=page_figure, answer_box=answer_box)
    html = Markup(str(html).replace("<th></th>", "<td></td>"))  # a screen reader would announce an empty heading
    return Markup(_SCROLLING.sub(r'\g<0> tabindex="0"', _PRINT_STYLE.sub("", html)))


def page_figure(figure: Figure) -> Markup:
    width = round(images.size_mm(figure)[0] * _PIXELS_PER_MM)
    sketch = Markup(' data-sketch="{}"').format(figure.sketch) if figure.sketch else ""
    image = Markup('<img src="{}" alt="{}" width="{}"{}>')
    return image.format(images.data_uri(figure), figure.description, width, sketch)
