"""A problem's figure: shipped drawings, image files and plots."""

import warnings
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from io import BytesIO
from typing import Literal

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.pictures.in_text import picture_files
from examsmith.problem_templates.pictures.plots import PLOT_KEYS, Plot, read_plot
from examsmith.problem_templates.pictures.svg_files import read_svg
from examsmith.problem_templates.readers.formulas import printable_parts, read_formula
from examsmith.problem_templates.readers.quantities import parse_millimetres
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.text.authored import Statement, Text, read_statement, read_text
from examsmith.solver.dimensions import NUMBER
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Several
from examsmith.translation import _

IMAGE_KEYS = ("file", "width", "description")
LABEL_KEYS = ("text", "at")
FIGURE_KEYS = {
    "file": (*IMAGE_KEYS, "labels", "when"),
    "drawing": ("drawing", "when"),
    "plot": (*PLOT_KEYS, "when"),
}
_IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")


@dataclass(frozen=True)
class DrawingCall:
    name: str
    arguments: Mapping[str, Formula | tuple[Formula, ...]]
    place: Place

    @cached_property
    def fingerprint(self) -> str:
        """A text that is the same in every process, and differs for every other call."""
        return repr(self)


@dataclass(frozen=True)
class Label:
    """Text centred on a place in a PNG or JPEG, in pixels from its top left corner."""

    text: Statement
    x: Formula
    y: Formula
    place: Place

    def centre(self, values: Values, pixels: tuple[int, int]) -> tuple[float, float]:
        """Return its place for these values, in a picture of this size."""
        try:
            x, y = self.x.evaluate(values), self.y.evaluate(values)
        except UNDEFINED:
            raise InputError(_("this is not a place in the picture"), _how_to_place(), self.place) from None
        width, height = pixels
        if not (0 <= x <= width and 0 <= y <= height):
            cause = _("this lies outside the picture, which has {width} × {height} pixels", width=width, height=height)
            raise InputError(cause, _how_to_place(), self.place)
        return x, y


def _how_to_place() -> str:
    return _("Write [x, y], in pixels from the top left corner.")


@dataclass(frozen=True)
class Image:
    """An SVG with gaps in its text has a `template`. A PNG or JPEG with `labels` has its size in `pixels`."""

    data: bytes = field(repr=False)
    kind: Literal["svg", "png", "jpeg"]
    description: Text
    width_mm: float | None
    place: Place
    template: tuple[str | Statement, ...] = field(default=(), repr=False)
    labels: tuple[Label, ...] = ()
    pixels: tuple[int, int] = (0, 0)
    warnings: tuple[str, ...] = ()


Single = DrawingCall | Image | Plot


@dataclass(frozen=True)
class Pictures:
    """Several pictures, each with the condition under which it is shown, if it has one."""

    cases: tuple[tuple[Single, Formula | None], ...]


Picture = Single | Pictures


def shown_pictures(picture: Picture | None, values: Values | None = None) -> list[Single]:
    """Return the pictures that a student with these values sees, or without values all of them."""
    if not isinstance(picture, Pictures):
        return [picture] if picture else []
    return [each for each, when in picture.cases if when is None or values is None or when.evaluate(values)]


def names_shown(
    picture: Picture | None, values: Values | None = None, *, has_scales: Callable[[Plot], bool] = lambda plot: True
) -> set[str]:
    """Return the givens and steps whose values a student can take from the figure, or from the labels of a plot."""
    sources: list[Formula | Statement] = []
    if isinstance(picture, Pictures):
        sources += (when for _picture, when in picture.cases if when)
    for each in shown_pictures(picture, values):
        if isinstance(each, DrawingCall):
            for argument in each.arguments.values():
                sources += argument if isinstance(argument, tuple) else (argument,)
        elif isinstance(each, Image):
            sources += (gap for gap in each.template if not isinstance(gap, str))
            sources += (part for label in each.labels for part in (label.text, label.x, label.y))
        else:
            sources += each.sources if has_scales(each) else (curve.label for curve in each.curves)
    return {name for source in sources for name in source.names}


def picture_warnings(pictures: Iterable[Picture | None]) -> list[str]:
    images = (each for picture in pictures for each in shown_pictures(picture) if isinstance(each, Image))
    return [f"{image.place}: {warning}" for image in images for warning in image.warnings]


def read_picture(entry: Entry | None, scope: Scope, bundle: Bundle, file: str) -> Picture | None:
    """Read a `figure`: one picture, or a list of them."""
    if entry is None:
        return None
    cases = tuple(_case(item, scope, bundle, file) for item in entry.items())
    return cases[0][0] if len(cases) == 1 and cases[0][1] is None else Pictures(cases)


def _case(entry: Entry, scope: Scope, bundle: Bundle, file: str) -> tuple[Single, Formula | None]:
    if isinstance(entry.content, Mapping):
        forms = [key for key in FIGURE_KEYS if key in entry.content]
        if len(forms) != 1:
            entry.fields({key: None for keys in FIGURE_KEYS.values() for key in keys})
            raise entry.error(
                _("a figure has one of `file`, `drawing` and `plot`"),
                _("For several figures, start each with a dash on a line of its own."),
            )
        fields = entry.fields(FIGURE_KEYS[forms[0]], required=(*forms, "x") if forms == ["plot"] else forms)
    else:
        fields = {"file" if entry.text().lower().endswith(_IMAGE_SUFFIXES) else "drawing": entry}
    when = read_formula(fields["when"], scope, bool) if "when" in fields else None
    if "drawing" in fields:
        return _drawing_call(fields["drawing"], scope), when
    if "plot" in fields:
        return read_plot(entry, scope), when
    image = _image(fields, entry, bundle, file, printable_parts(scope))
    return _with_labels(image, fields["labels"], scope) if "labels" in fields else image, when


def _drawing_call(entry: Entry, scope: Scope) -> DrawingCall:
    call = entry.parsed(lambda text: parse(text, scope.read_unit))
    if not isinstance(call, Call) or len(set(call.keywords)) != len(call.operands):
        mend = _("Write a drawing like jack(bore=D, pressure=p), or the path of a PNG, JPEG or SVG file.")
        raise entry.error(_("this is not a figure, or an argument lacks a name of its own"), mend)
    with entry.blamed():
        arguments = {
            keyword: tuple(Formula.checked(item, scope) for item in node.operands)
            if isinstance(node, Several)
            else Formula.checked(node, scope)
            for keyword, node in zip(call.keywords, call.operands, strict=True)
        }
    return DrawingCall(call.function, arguments, entry.place)


def read_image(entry: Entry, bundle: Bundle, file: str) -> Image:
    """Read a picture that is the same for everybody, such as a logo."""
    fields = entry.fields(IMAGE_KEYS, required=("file",)) if isinstance(entry.content, Mapping) else {"file": entry}
    return _image(fields, entry, bundle, file, {})


def read_pictures_in(statement: Text, others: Iterable[Text], bundle: Bundle, file: str) -> dict[str, Image]:
    """Read the files that texts name as ![description](file). Only those of the statement must be readable."""
    images = {}
    for text in (statement, *others):
        for name in (name for version in text.versions.values() for name in picture_files(version)):
            with nullcontext() if text is statement else suppress(InputError):
                if name not in images:
                    images[name] = read_image(Entry(name.strip(), text.place), bundle, file)
    return images


def _image(
    fields: Mapping[str, Entry], entry: Entry, bundle: Bundle, file: str, names: Mapping[str, Collection[str]]
) -> Image:
    data = bundle.data(bundle.referred(file, fields["file"]), limits.IMAGE_BYTES)
    kind: Literal["svg", "png", "jpeg"]
    if data.startswith(b"\x89PNG"):
        kind = "png"
    elif data.startswith(b"\xff\xd8"):
        kind = "jpeg"
    elif b"<svg" in data[:10_000].replace(b"\0", b""):
        kind = "svg"
    else:
        raise entry.error(
            _("'{text}' is not a PNG, JPEG or SVG image", text=fields["file"].text()), _("Save it as one of these.")
        )
    if kind != "svg" and _has_too_many_pixels(data, kind):
        cause = _(
            "'{text}' has more than the limit of {limit} pixels",
            text=fields["file"].text(),
            limit=format(limits.IMAGE_PIXELS, ","),
        )
        raise entry.error(cause, _("Scale it down: 2,000 pixels fill the width of a page."))
    width = None
    if "width" in fields:
        width = fields["width"].parsed(parse_millimetres)
        if not 1 <= width <= 1000:
            raise fields["width"].error(_("the width must be from 1 mm to 1000 mm"))
    image = Image(data, kind, read_text(fields.get("description")), width, entry.place)
    if kind != "svg":
        return image
    place = Place(bundle.shown(bundle.referred(file, fields["file"])))
    # An issued folder opens with whatever an earlier release accepted.
    svg = read_svg(data, names, place, strict=bundle.folder is not None)
    return replace(image, data=svg.data, template=svg.template, warnings=svg.warnings)


def _with_labels(image: Image, entry: Entry, scope: Scope) -> Image:
    if image.kind == "svg":
        raise entry.error(_("`labels` are for a PNG or JPEG"), _("In an SVG, write {{{{ name }}}} in its own text."))
    data, (width, height) = _upright(image)
    labels = []
    for item in entry.items():
        fields = item.fields(LABEL_KEYS, required=LABEL_KEYS)
        if len(fields["at"].items()) != 2:
            raise fields["at"].error(_("this is not a place in the picture"), _how_to_place())
        x, y = (_pixel(each, scope) for each in fields["at"].items())
        label = Label(read_statement(fields["text"], printable_parts(scope)), x, y, fields["at"].place)
        if not (x.names or y.names):
            label.centre({}, (width, height))
        labels.append(label)
    return replace(image, data=data, labels=tuple(labels), pixels=(width, height))


def _pixel(entry: Entry, scope: Scope) -> Formula:
    try:
        return read_formula(entry, scope, NUMBER)
    except InputError as error:
        if entry.text()[:1].isdigit():
            raise entry.error(_("this is not a place in the picture"), _how_to_place()) from error
        raise


def _upright(image: Image) -> tuple[bytes, tuple[int, int]]:
    """Return the picture turned as a viewer shows it, and its size. A phone stores a photograph on its side."""
    from PIL import ExifTags, ImageOps
    from PIL.Image import open as open_image

    try:
        with open_image(BytesIO(image.data), formats=[image.kind.upper()]) as stored:
            if stored.getexif().get(ExifTags.Base.Orientation, 1) == 1:
                return image.data, stored.size
            turned = ImageOps.exif_transpose(stored)
            turned.save(saved := BytesIO(), image.kind.upper(), quality=92)
            return saved.getvalue(), turned.size
    except (OSError, ValueError, SyntaxError):
        mend = _("Open it in a drawing program and save it again as SVG, PNG or JPEG.")
        raise InputError(_("the picture is damaged"), mend, image.place) from None


def _has_too_many_pixels(data: bytes, kind: str) -> bool:
    """Reads the header only: a small file can unpack to gigabytes."""
    import PIL.Image

    try:
        with warnings.catch_warnings(action="ignore"), PIL.Image.open(BytesIO(data), formats=[kind.upper()]) as image:
            return image.width * image.height > limits.IMAGE_PIXELS
    except PIL.Image.DecompressionBombError:
        return True
    except (OSError, ValueError, SyntaxError):  # a damaged image is explained where it is drawn
        return False
