"""Checks a figure's data and finds the size at which it prints."""

import re
from base64 import b64encode
from functools import lru_cache
from io import BytesIO
from xml.parsers import expat

from examsmith.errors import InputError
from examsmith.output.document import Figure
from examsmith.problem_templates.pictures.svg_geometry import MM_PER_UNIT, length_mm
from examsmith.translation import _

WIDEST_MM = 170.0
TALLEST_MM = 210.0
LOGO_MM = (38.0, 20.0)
DOTS_PER_INCH = 150  # of a PNG or JPEG that is given no width

_MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpeg": "image/jpeg"}


def broken_image(figure: Figure, why: object) -> InputError:
    return InputError(
        _(
            "The picture '{name}' cannot be read as {kind}: {why}.",
            name=figure.description[:80],
            kind=figure.kind.upper(),
            why=why,
        ),
        _("Open it in a drawing program and save it again as SVG, PNG or JPEG."),
    )


def data_uri(figure: Figure) -> str:
    return f"data:{_MEDIA_TYPES[figure.kind]};base64,{b64encode(figure.data).decode()}"


@lru_cache(maxsize=32)
def size_mm(figure: Figure, room: tuple[float, float] = (WIDEST_MM, TALLEST_MM)) -> tuple[float, float]:
    """Width and height on the page, within `room`. Raises InputError for a broken picture."""
    width, height = figure.drawn_mm or (_svg_size(figure) if figure.kind == "svg" else _raster_size(figure))
    if not (0 < width < 1e9 and 0 < height < 1e9):
        raise broken_image(figure, _("it has no size"))
    scale = min((figure.width_mm or width) / width, room[0] / width, room[1] / height)
    return round(width * scale, 2), round(height * scale, 2)


def _svg_size(figure: Figure) -> tuple[float, float]:
    root: dict[str, str] = {}
    parser = expat.ParserCreate()

    def read_root(name: str, attributes: dict[str, str]) -> None:
        if name.rpartition(":")[2] != "svg":
            raise broken_image(figure, _("it is some other kind of XML"))
        root.update(attributes)
        parser.StartElementHandler = None

    parser.StartElementHandler = read_root
    try:
        parser.Parse(figure.data, True)
        box = [float(number) for number in root.get("viewBox", "0 0 300 150").replace(",", " ").split()]
        _left, _top, box_width, box_height = box
        width, height = length_mm(root.get("width", "")), length_mm(root.get("height", ""))
        if width is None:
            width = box_width * (height / box_height if height else MM_PER_UNIT["px"])
        return width, width * box_height / box_width if height is None else height
    except (expat.ExpatError, ValueError, LookupError, ZeroDivisionError) as error:
        raise broken_image(figure, error) from error


def _raster_size(figure: Figure) -> tuple[float, float]:
    from PIL import Image, ImageFile

    # Importing WeasyPrint tells Pillow to accept a picture whose end is missing.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with Image.open(BytesIO(figure.data), formats=[figure.kind.upper()]) as image:
            image.load()
            return image.width * 25.4 / DOTS_PER_INCH, image.height * 25.4 / DOTS_PER_INCH
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        raise broken_image(figure, _("it is damaged, too large or of another kind")) from error
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def svg_text(figure: Figure) -> str:
    """An SVG's text, whatever encoding it was saved in, without the declaration that names the encoding."""
    declared = re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", figure.data)
    wide = figure.data.startswith((b"\xff\xfe", b"\xfe\xff"))
    text = figure.data.decode("utf-16" if wide else declared[1].decode() if declared else "utf-8-sig", "replace")
    return re.sub(r"\A<\?xml\s[^>]*>", "", text)
