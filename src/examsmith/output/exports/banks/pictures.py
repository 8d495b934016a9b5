"""Figures as PNG or JPEG files, which every platform and its apps show, and which hold no script."""

import json
from functools import lru_cache
from io import BytesIO

from examsmith.output.document import Figure
from examsmith.output.render import fonts, images

SCREEN_DOTS_PER_INCH = 120  # a figure is shown a little larger than it prints, as the text round it is
SHARPNESS = 1.5
GREYS = 16


def screen_width(figure: Figure) -> int:
    return max(1, round(images.size_mm(figure)[0] / 25.4 * SCREEN_DOTS_PER_INCH))


@lru_cache(maxsize=64)
def picture_file(figure: Figure) -> tuple[bytes, str]:
    """Return the file's content and its extension."""
    if figure.kind != "svg":
        return figure.data, "jpg" if figure.kind == "jpeg" else "png"
    import typst

    svg = json.dumps(images.svg_text(figure), ensure_ascii=False)
    page = "#set page(width: auto, height: auto, margin: 0pt, fill: white)"
    source = f'{page}\n#image(bytes({svg}), format: "svg", width: {images.size_mm(figure)[0]}mm)'
    try:
        with fonts.COMPILING:
            png = fonts.compiler().compile(source.encode(), format="png", ppi=SCREEN_DOTS_PER_INCH * SHARPNESS)
    except typst.TypstError as error:
        raise images.broken_image(figure, error.message) from error
    assert isinstance(png, bytes)
    return _smaller(png), "png"


def _smaller(png: bytes) -> bytes:
    """Reduce a line drawing to a few greys, so that a bank of hundreds passes a site's upload limit."""
    from PIL import Image, ImageChops

    with Image.open(BytesIO(png)) as image:
        red, green, blue = image.convert("RGB").split()
    if ImageChops.difference(red, green).getbbox() or ImageChops.difference(red, blue).getbbox():
        return png
    step = 255 // (GREYS - 1)
    indexed = red.point([round(grey / step) for grey in range(256)])
    indexed.putpalette([level * step for level in range(GREYS) for _ in "rgb"])
    file = BytesIO()
    indexed.save(file, "PNG", bits=4)
    return file.getvalue()
