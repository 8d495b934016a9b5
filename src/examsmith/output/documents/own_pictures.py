"""An author's own pictures, with a student's values in them."""

from dataclasses import replace
from html import escape

from examsmith.figures import lettering
from examsmith.figures.registry import described
from examsmith.figures.shown import Shown
from examsmith.figures.surface import Surface
from examsmith.figures.svg import UNITS, extent, write_svg
from examsmith.output.document import Figure, Inline
from examsmith.output.documents.statements import statement_pieces
from examsmith.output.plain_text import plain_line
from examsmith.output.render import images
from examsmith.output.render.layout import printable
from examsmith.problem_templates.pictures.figure import Image
from examsmith.problem_templates.text.authored import Statement
from examsmith.problem_templates.variant import Variant
from examsmith.solver.symbols import parse_symbol


def with_values(image: Image, figure: Figure, variant: Variant, language: str) -> Figure:
    """Return the figure with the gaps in its text filled, or with its labels on it."""
    if image.labels:
        return _labelled(image, figure, variant, language)
    if not image.template:
        return figure
    gaps = [gap for gap in image.template if not isinstance(gap, str)]
    values = {
        gap(language): "".join(_plain(piece) for piece, _is_value in statement_pieces(gap, variant, language))
        for gap in gaps
    }
    svg = "".join(part if isinstance(part, str) else escape(values[part(language)]) for part in image.template)
    named = (f"{', '.join(sorted(gap.names))} = {values[gap(language)]}" for gap in gaps)
    return replace(figure, data=svg.encode(), description=described(figure.description, named, language))


def _plain(piece: Inline) -> str:
    return printable(piece) if isinstance(piece, str) else plain_line((piece,))


def label_lettering(text: Statement, variant: Variant, language: str) -> lettering.Text:
    """Return a label. The author's own text may hold `$symbols$`; a value prints as it stands."""
    parts: list[lettering.Text] = []
    for piece, is_value in statement_pieces(text, variant, language):
        if isinstance(piece, str):
            parts.append(Shown(None, piece) if is_value else piece)
        else:
            parts.append(parse_symbol(plain_line((piece,)).replace("(", "").replace(")", "")))
    return tuple(parts)


def _labelled(image: Image, figure: Figure, variant: Variant, language: str) -> Figure:
    """Return an SVG that holds the picture, with the labels in the lettering of the shipped drawings."""
    width, height = images.size_mm(figure)
    surface = Surface(language)
    for label in image.labels:
        x, y = label.centre(variant.values, image.pixels)
        place = x / image.pixels[0] * width, -y / image.pixels[1] * height
        surface.label(place, label_lettering(label.text, variant, language), clear=True)
    left, bottom, right, top = extent(surface.marks)
    frame = min(left, 0), min(bottom, -height), max(right, width), max(top, 0)
    size = f'width="{width * UNITS:.0f}" height="{height * UNITS:.0f}"'
    picture = f'<image {size} preserveAspectRatio="none" href="{images.data_uri(figure)}"/>'
    svg = write_svg(surface.marks, frame).replace(b"<g ", f"{picture}<g ".encode(), 1)
    return Figure(svg, "svg", described(figure.description, surface.label_texts(), language))
