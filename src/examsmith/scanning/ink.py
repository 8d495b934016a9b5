"""Tells ink from paper, and writing from crossing out. Images here have PIXELS_PER_MM."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

Pixels = NDArray[Any]

PIXELS_PER_MM = 8

_FAINTEST_INK = 0.13
_SHOW_THROUGH = 0.24  # the print on a sheet's back is no darker than this
_MOST_GRAIN = 0.022
_SMALLEST_MARK = 11  # pixels in a square millimetre; dust has fewer, and a decimal point more
_SMALLEST_STROKE = 48  # pixels in a square of 3 mm, which larger dust does not reach
_STROKE_RADIUS = round(1.5 * PIXELS_PER_MM)
_SMALLEST_DIGIT = 3 * PIXELS_PER_MM


def darkness(image: Image.Image) -> Pixels:
    """Return each pixel from 0 (the paper around it, however it is lit) to 1 (black)."""
    dark = _darkness(image)
    grain = np.percentile(np.asarray(Image.fromarray(dark).reduce(PIXELS_PER_MM)), 30)
    # A copier's photo mode turns grey paper into dots, which only a blur makes paper again.
    return _darkness(image.filter(ImageFilter.GaussianBlur(1.3))) if grain > _MOST_GRAIN else dark


def _darkness(image: Image.Image) -> Pixels:
    # Widening the light parts takes the ink away; narrowing them again puts the edge of a shadow back.
    coarse = image.reduce(PIXELS_PER_MM).filter(ImageFilter.MaxFilter(5)).filter(ImageFilter.MinFilter(5))
    paper = np.asarray(coarse.resize(image.size, Image.Resampling.BILINEAR), dtype=np.float32)
    deepest_shadow = np.float32(max(40, 0.45 * paper.max()))  # what is darker is a blot
    return np.asarray(np.clip(1 - np.asarray(image, dtype=np.float32) / np.maximum(paper, deepest_shadow), 0, 1))


def neighbours(values: Pixels, radius: int) -> Pixels:
    """Return, for each pixel, the sum over the square around it."""
    height, width = values.shape
    padded = np.pad(values.astype(np.float32 if values.dtype.kind == "f" else np.int16), radius)
    rows = sum(padded[shift : shift + height] for shift in range(2 * radius + 1))
    return np.asarray(sum(np.asarray(rows)[:, shift : shift + width] for shift in range(2 * radius + 1)))


def widened(mask: Pixels, radius: int) -> Pixels:
    return neighbours(mask, radius) > 0


def ink_mask(dark: Pixels, ignored: Pixels | None = None) -> Pixels:
    """Return the pixels that are ink, down to faint pencil, without dust and without those that are `ignored`."""
    smooth = neighbours(dark, 1) / 9
    mask = (smooth > _FAINTEST_INK * 0.75) & (dark > _FAINTEST_INK)
    if ignored is not None:
        mask &= ~ignored
    return np.asarray(mask & (neighbours(mask, PIXELS_PER_MM // 2) >= _SMALLEST_MARK))


def without_show_through(mask: Pixels, dark: Pixels, writing: Pixels) -> Pixels:
    """Return the ink without its faintest marks, if the `writing` in a box shows that the pen is much darker."""
    if not writing.any() or np.percentile(dark[writing], 90) < 2 * _SHOW_THROUGH:
        return mask
    return np.asarray(mask & widened(mask & (dark > _SHOW_THROUGH), 2))


def without_rules(dark: Pixels) -> Pixels:
    """Return the darkness without what runs level for more than 4 mm."""
    reach = 2 * PIXELS_PER_MM
    rules = dark
    for extreme in (np.min, np.max):
        padded = np.pad(rules, ((0, 0), (reach, reach)), mode="edge")
        rules = extreme(np.lib.stride_tricks.sliding_window_view(padded, 2 * reach + 1, axis=1), axis=2)
    return np.asarray(dark - rules)


def is_blank_page(image: Image.Image) -> bool:
    """Return whether nothing is written on a page. Its edges are left out: they show shadows, holes and staples."""
    edge = round(0.04 * min(image.size))
    inner = image.crop((edge, edge, image.width - edge, image.height - edge))
    is_paper = np.median(np.asarray(inner.reduce(PIXELS_PER_MM))) > 128
    return bool(is_paper and not has_strokes(ink_mask(darkness(inner))))


def has_strokes(mask: Pixels, least: int = _SMALLEST_STROKE) -> bool:
    """Return whether the ink in a large area is more than scattered dots: `least` pixels in a square of 3 mm."""
    return bool(mask.sum() >= least and neighbours(mask, _STROKE_RADIUS).max() >= least)


def bounds(mask: Pixels) -> tuple[slice, slice]:
    """Return the rows and the columns that hold all of a mask, which is not empty."""
    rows, columns = np.flatnonzero(mask.any(axis=1)), np.flatnonzero(mask.any(axis=0))
    return slice(rows[0], rows[-1] + 1), slice(columns[0], columns[-1] + 1)


def is_struck(writing: Pixels) -> bool:
    """Return whether one stroke runs across most of the writing or of a word, as a line, cross or scribble does.

    `writing` is the darkness of the writing alone, cut to its bounds. Digits stand apart, so clean writing has no
    such stroke.
    """
    strokes = writing > 0.33 * np.percentile(writing[writing > 0], 90)
    # A speck of dust elsewhere in the box would make the writing seem wider than the stroke.
    without_specks = strokes & (neighbours(strokes, _STROKE_RADIUS) >= _SMALLEST_STROKE)
    height, width = strokes[bounds(without_specks if without_specks.any() else strokes)].shape
    length = _longest_stroke(strokes)
    if length >= max(0.78 * width, 0.85 * height) or length >= 2.4 * max(height, _SMALLEST_DIGIT):
        return True
    return any(map(_is_struck_word, _words(strokes)))


def _words(strokes: Pixels) -> Iterator[Pixels]:
    """Yield the parts of the writing that stand a millimetre or more apart, such as a number and its unit."""
    inked = np.flatnonzero(strokes.any(axis=0))
    for columns in np.split(inked, np.flatnonzero(np.diff(inked) > PIXELS_PER_MM) + 1):
        word = strokes[:, columns[0] : columns[-1] + 1]
        yield word[bounds(word)]


def _is_struck_word(word: Pixels) -> bool:
    """Return whether a stroke crosses the word, and is longer than two digits that touch."""
    height, width = word.shape
    least = max(0.78 * width, 1.7 * max(height, _SMALLEST_DIGIT))
    is_minus = height < 2 * PIXELS_PER_MM
    return bool(not is_minus and width >= least and _longest_stroke(word) >= least)


def _longest_stroke(strokes: Pixels) -> int:
    """Return how many columns one can cross from left to right without leaving the ink."""
    reached = np.zeros(len(strokes) + 2, dtype=np.int32)
    longest = 0
    for column, runs in zip(strokes.T, np.cumsum(~strokes, axis=0).T, strict=True):
        from_left = np.maximum(reached[1:-1], np.maximum(reached[:-2], reached[2:])) * column
        best_of_run = np.zeros(runs[-1] + 1, dtype=np.int32)
        np.maximum.at(best_of_run, runs, from_left)
        reached[1:-1] = (best_of_run[runs] + 1) * column
        longest = max(longest, int(reached.max()))
    return longest
