"""Crops the answer boxes of an aligned page, and finds what is written in and around each."""

from collections.abc import Iterable, Mapping
from contextlib import closing
from dataclasses import dataclass, replace

import numpy as np
import pypdfium2
from PIL import Image

from examsmith.output.render.page_codes import PageLayout, Rectangle
from examsmith.scanning import ink
from examsmith.scanning.alignment import Alignment, alignments_by_edges
from examsmith.scanning.images import PDFIUM
from examsmith.scanning.ink import PIXELS_PER_MM, Pixels
from examsmith.scanning.readings import BoxForm, BoxReading, Doubt
from examsmith.scanning.recogniser import read_line

# Margins in millimetres: left, above, right, below.
_CROP = (22.0, 5.0, 26.0, 5.0)
_SKETCH_CROP = (6.0, 8.0, 6.0, 6.0)
_WATCHED = (14.0, 4.0, 25.0, 4.0)  # writing here may be the answer, or a correction of it
_OWN = (0.4, 1.4, 0.4, 1.4)  # the tails of digits and commas may cross the frame this far
_TICK = (1.2, 1.2, 1.2, 1.2)
_TICK_TAIL = (1.5, 3.0, 3.0, 1.5)
_CONTEXT = 14
_LARGEST_SHIFT = 3 * PIXELS_PER_MM  # by which bent paper moves a box
_LINE = 4  # pixels on each side of a frame's line
_STRAY_PIXELS = 24
_TICK_PIXELS = 22
_FILLED_TICK = 0.85


@dataclass(frozen=True)
class PrintedPage:
    """A page as it was printed: its layout, and its darkness at PIXELS_PER_MM."""

    layout: PageLayout
    image: Image.Image

    @classmethod
    def of(cls, pdf: bytes, index: int, layout: PageLayout) -> "PrintedPage":
        with PDFIUM, closing(pypdfium2.PdfDocument(pdf)) as document:
            image = document[index].render(scale=PIXELS_PER_MM * 25.4 / 72, grayscale=True).to_pil().copy()
        return cls(layout, image)

    def darkness(self, area: Rectangle) -> Pixels:
        left, top, right, bottom = (round(side * PIXELS_PER_MM) for side in area)
        return 1 - np.asarray(self.image.crop((left, top, right, bottom)), dtype=np.float32) / 255


@dataclass(frozen=True)
class _Crop:
    """A part of the scan beside the same part of the printed page."""

    area: Rectangle
    image: Image.Image
    dark: Pixels
    printed: Pixels
    ink: Pixels

    def mask(self, areas: Iterable[Rectangle]) -> Pixels:
        mask = np.zeros(self.dark.shape, dtype=bool)
        for area in areas:
            mask[self.slices(area)] = True
        return mask

    def slices(self, area: Rectangle) -> tuple[slice, slice]:
        origin = self.area[:2] * 2
        left, top, right, bottom = (max(0, round((a - b) * PIXELS_PER_MM)) for a, b in zip(area, origin, strict=True))
        return slice(top, bottom), slice(left, right)


def answers_on(layout: PageLayout) -> dict[str, list[Rectangle]]:
    """Return the frames of each answer on a page: one to write in, or a tick box for each option, in order."""
    frames: dict[str, list[Rectangle]] = {}
    for name in sorted(layout.boxes, key=lambda name: int(name.partition("/")[2] or 0)):
        frames.setdefault(name.partition("/")[0], []).append(layout.boxes[name])
    return frames


def align_without_codes(image: Image.Image, page: PrintedPage) -> Alignment:
    """Return the better guess at how a page lies in an image that it fills."""
    whole = (0, 0, page.layout.width, page.layout.height)

    def likeness(alignment: Alignment) -> float:
        seen = alignment.cut(whole, 2).reduce(8)
        printed = page.image.resize(seen.size, Image.Resampling.BOX)
        pair = [np.asarray(one, dtype=float).ravel() for one in (seen, printed)]
        return float((pair[0] - pair[0].mean()) @ pair[1])

    return max(alignments_by_edges(image, page.layout), key=likeness)


def read_boxes(
    alignment: Alignment, page: PrintedPage, forms: Mapping[str, BoxForm], *, recognise: bool
) -> dict[str, tuple[BoxReading, Image.Image]]:
    """Return the reading and the crop of each answer on a page."""
    found = {}
    if alignment.codes < 3 and page.layout.boxes:
        alignment = _fitted_to_print(alignment, page)
    for name, frames in answers_on(page.layout).items():
        form = forms[name]
        around = _union(frames)
        crop = _crop(alignment, page, _crop_area(around, form, page.layout))
        crop = replace(crop, ink=ink.without_show_through(crop.ink, crop.dark, crop.ink & crop.mask(frames)))
        if form.options:
            reading = _read_ticks(crop, frames, form.options)
        elif form.is_sketch:
            # A stroke along a printed line cannot be told from it, so a frame with a figure is never taken as empty.
            reading = BoxReading(has_ink=form.has_figure or ink.has_strokes(crop.ink))
        else:
            reading = _read_writing(crop, around, form, recognise)
        if not form.is_sketch and _has_stray_ink(crop, frames, form, page.layout):
            reading = replace(reading, doubts=tuple(dict.fromkeys((*reading.doubts, Doubt.OUTSIDE))))
        is_in_place = all(_frame_is_seen(crop, frame) for frame in frames)
        if not is_in_place:
            reading = BoxReading(reading.has_ink)
        if alignment.codes < 3 or not is_in_place:
            # Shown with its neighbours and their labels, as the crop may be of another box.
            strip = alignment.cut((0, around[1] - _CONTEXT, page.layout.width, around[3] + _CONTEXT))
            found[name] = replace(reading, doubts=(Doubt.ALIGNMENT,)), strip
        else:
            found[name] = reading, crop.image
    return found


def _fitted_to_print(alignment: Alignment, page: PrintedPage) -> Alignment:
    """Shift a rough alignment so that the print around the boxes, with their labels, lies on the printed page's."""
    _left, top, _right, bottom = _union(page.layout.boxes.values())
    area = (
        15,
        max(15, int(top) - 30),
        int(page.layout.width) - 15,
        min(int(bottom) + 10, int(page.layout.height) - 15),
    )
    printed = np.asarray(Image.fromarray(page.darkness(area)).reduce(PIXELS_PER_MM // 2))
    down, across = _best_shift(ink.darkness(alignment.cut(_grown(area, [_CONTEXT] * 4), 2)), printed)
    shift = np.array([[1, 0, across / 2 - _CONTEXT], [0, 1, down / 2 - _CONTEXT], [0, 0, 1]])
    return replace(alignment, matrix=alignment.matrix @ shift)


def _best_shift(dark: Pixels, printed: Pixels) -> tuple[int, int]:
    """Return the row and the column of `dark` at which the smaller `printed` overlaps it most."""
    rows, columns = np.subtract(dark.shape, printed.shape) + 1
    spectrum = np.fft.rfft2(dark) * np.fft.rfft2(printed, dark.shape).conj()
    overlap = np.fft.irfft2(spectrum, dark.shape)[:rows, :columns]
    return divmod(int(overlap.argmax()), int(columns))


def _grown(area: Rectangle, margins: Iterable[float]) -> Rectangle:
    left, above, right, below = margins
    return area[0] - left, area[1] - above, area[2] + right, area[3] + below


def _union(areas: Iterable[Rectangle]) -> Rectangle:
    lefts, tops, rights, bottoms = zip(*areas, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def _crop_area(around: Rectangle, form: BoxForm, layout: PageLayout) -> Rectangle:
    """Return the part of the page to show, on whole pixels."""
    left, top, right, bottom = _grown(around, _SKETCH_CROP if form.is_sketch else _CROP)
    if form.options:  # with the options' words
        right = max(right, min(right + 50, layout.width - 18))
    sides = max(left, 0), max(top, 0), min(right, layout.width - 1), min(bottom, layout.height - 1)
    left, top, right, bottom = (round(side * PIXELS_PER_MM) / PIXELS_PER_MM for side in sides)
    return left, top, right, bottom


def _crop(alignment: Alignment, page: PrintedPage, area: Rectangle) -> _Crop:
    """Cut an area out of the scan, shifted so that its print lies on that of the printed page."""
    printed = page.darkness(area)
    height, width = printed.shape
    wider = alignment.cut(_grown(area, [_LARGEST_SHIFT / PIXELS_PER_MM] * 4))
    dark = ink.darkness(wider)
    down, across = _best_shift(dark, printed)
    dark = dark[down : down + height, across : across + width]
    image = wider.crop((across, down, across + width, down + height))
    return _Crop(area, image, dark, printed > 0.25, ink.ink_mask(dark, ignored=ink.widened(printed > 0.15, 3)))


def _frame_is_seen(crop: _Crop, frame: Rectangle) -> bool:
    """Return whether all four sides of a frame are where they were printed, and not folded away or washed out."""
    left, top, right, bottom = frame
    sides = (
        (left, top, right, top),
        (left, bottom, right, bottom),
        (left, top, left, bottom),
        (right, top, right, bottom),
    )
    reach = 0.5 if right - left < 60 else 1.5
    for number, side in enumerate(sides):
        strip = crop.dark[crop.slices(_grown(side, (0, reach, 0, reach) if number < 2 else (reach, 0, reach, 0)))]
        if not strip.size or (strip.max(axis=number // 2) > 0.12).mean() < 0.4:
            return False
    return True


def _has_stray_ink(crop: _Crop, frames: list[Rectangle], form: BoxForm, layout: PageLayout) -> bool:
    """Return whether something is written near a box and in no box."""
    watched = crop.mask([crop.area if form.options else _grown(frames[0], _WATCHED)])
    inside = crop.mask(_grown(box, _TICK if "/" in name else _OWN) for name, box in layout.boxes.items())
    # Print is given more room here: away from the frame it lies less exactly.
    stray = crop.ink & watched & ~inside & ~ink.widened(crop.printed, 5)
    if form.options:
        stray &= ~_ticks_with_tails(crop, frames)
    return ink.has_strokes(stray, least=_STRAY_PIXELS)


def _read_ticks(crop: _Crop, frames: list[Rectangle], options: tuple[str, ...]) -> BoxReading:
    ticked = [option for frame, option in zip(frames, options, strict=False) if _is_ticked(crop, frame)]
    beside = crop.ink & crop.mask(_grown(frame, _TICK) for frame in frames) & ~_ticks_with_tails(crop, frames)
    doubts = []
    if any(_inside_tick_box(crop, frame).mean() > _FILLED_TICK for frame in frames):
        doubts.append(Doubt.STRUCK)  # filling a box is a common way to take a tick back
    if beside.sum() >= _STRAY_PIXELS / 2:
        doubts.append(Doubt.OUTSIDE)
    return BoxReading(bool(ticked), ", ".join(ticked), confidence=1.0, doubts=tuple(doubts))


def _inside_tick_box(crop: _Crop, frame: Rectangle) -> Pixels:
    return crop.ink[crop.slices(_grown(frame, [-0.6] * 4))]


def _is_ticked(crop: _Crop, frame: Rectangle) -> bool:
    return bool(_inside_tick_box(crop, frame).sum() >= _TICK_PIXELS)


def _ticks_with_tails(crop: _Crop, frames: list[Rectangle]) -> Pixels:
    """Return where the ticks may reach, without the inside of the empty tick boxes."""
    tails = crop.mask(_grown(frame, _TICK_TAIL) for frame in frames if _is_ticked(crop, frame))
    return np.asarray(tails & ~crop.mask(frame for frame in frames if not _is_ticked(crop, frame)))


def _read_writing(crop: _Crop, frame: Rectangle, form: BoxForm, recognise: bool) -> BoxReading:
    inside = crop.ink & crop.mask([frame])
    if not inside.any():
        beside = (crop.ink & crop.mask([_grown(frame, _OWN)])).sum() >= _STRAY_PIXELS
        return BoxReading(has_ink=False, doubts=(Doubt.OUTSIDE,) if beside else ())
    writing = _writing(crop, frame, inside)
    doubts = (Doubt.STRUCK,) if ink.is_struck(writing) else ()
    if not recognise:
        return BoxReading(has_ink=True, doubts=doubts)
    text, confidence = read_line(writing, is_number=form.is_number)
    return BoxReading(True, text, round(confidence, 4), doubts)


def _writing(crop: _Crop, frame: Rectangle, inside: Pixels) -> Pixels:
    """Return the darkness of the writing alone, with what lies on the frame's upper and lower line or just beyond."""
    _rows, written = ink.bounds(ink.widened(inside, PIXELS_PER_MM))
    own = crop.ink & crop.mask([_grown(frame, _OWN)])
    own[:, : written.start] = own[:, written.stop :] = False
    dark = np.where(ink.widened(own, 1), crop.dark, 0)
    pen = np.percentile(crop.dark[inside], 90)
    rows, columns = crop.slices(frame)
    columns = slice(max(written.start, columns.start + _LINE), min(written.stop, columns.stop - _LINE))
    for line in (rows.start, rows.stop):
        if not _LINE < line < len(dark) - _LINE or columns.start >= columns.stop:
            continue
        band = slice(line - _LINE, line + _LINE)
        marks = ink.without_rules(crop.dark[band])[:, columns]
        above, below = (ink.widened(own[None, row, columns], 1)[0] for row in (band.start - 1, band.stop))
        is_mark = above | below | (marks.sum(axis=0) > 2.2 * pen)
        dark[band, columns] = np.where(above & below, crop.dark[band, columns], marks * is_mark)
    return np.asarray(dark[ink.bounds(dark > min(0.25 * pen, 0.15))])
