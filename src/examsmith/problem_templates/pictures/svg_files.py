"""Reads an author's SVG: finds the `{{ gaps }}` in its text, and removes whatever would run or load something.

Drawing programs cut a line of text into pieces and give each piece, or each letter, a place of its own. A value has
another length than its gap, so a line with a gap keeps only the place where it starts.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from xml.etree.ElementTree import Element, ParseError, SubElement, fromstring, tostring

from examsmith.errors import InputError, Place
from examsmith.problem_templates.pictures.svg_geometry import (
    Parents,
    anchor_share,
    first_number,
    font_size,
    make_room,
    offset,
    parents_in,
)
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.text.authored import Statement, read_statement
from examsmith.translation import _

_SVG = "{http://www.w3.org/2000/svg}"
_PREFIXES = {_SVG: "", "{http://www.w3.org/1999/xlink}": "xlink:", "{http://www.w3.org/XML/1998/namespace}": "xml:"}
_DROPPED = frozenset({"script", "foreignObject", "metadata", "animate", "set", "iframe", "audio", "video"})
_GAP = re.compile(r"\{\s*\{(.*?)\}\s*\}", re.DOTALL)
_GAP_MARK = "\U0010fffd"
_OWN_ADDRESS = re.compile(r"\s*(?:#|data:|$)")
_LOADING_STYLE = re.compile(r"""@import[^;]*;?|url\((?!\s*['"]?\s*(?:#|data:))[^)]*\)""", re.IGNORECASE)
_PLAIN_SIGNS = str.maketrans("\u00a0‘’“”", " ''\"\"", "\u200b\u00ad")
_LINE_HEIGHT = 1.25


@dataclass(frozen=True)
class Svg:
    """`template` is the file's text with a statement for each gap, or empty if it has none."""

    data: bytes
    template: tuple[str | Statement, ...] = ()
    warnings: tuple[str, ...] = ()


def read_svg(data: bytes, names: Mapping[str, Collection[str]], place: Place, *, strict: bool) -> Svg:
    """Read an SVG whose gaps may print `names`. Unless `strict`, a faulty gap stays text and a link is dropped."""
    try:
        root = fromstring(data.lstrip())
        _simplify(root)
        linked = _cut_links(root)
        if linked and strict:
            cause = _("it links to the file '{file}', and a picture loads nothing from elsewhere", file=linked[0][:80])
            raise InputError(cause, _("Embed that picture, and save the SVG again."), place)
        _unflow(root)
        warnings = _outline_warnings(root)
        root.attrib |= {"xmlns": _SVG.strip("{}"), "xmlns:xlink": "http://www.w3.org/1999/xlink"}
        whole = tostring(root, encoding="unicode").encode()
    except (ParseError, LookupError, ValueError):  # a broken picture is explained where it is drawn
        return Svg(data)
    except RecursionError:
        raise InputError(_("its groups are nested too deeply"), _("Use fewer levels."), place) from None
    try:
        return Svg(whole, _template(root, names, place), warnings)
    except InputError:
        if strict:
            raise
        return Svg(whole)


def _simplify(element: Element) -> None:
    """Give elements and attributes their plain names, and drop scripts and the drawing program's own data."""
    element.tag = element.tag.removeprefix(_SVG)
    attributes = {}
    for name, value in element.items():
        for namespace, prefix in _PREFIXES.items():
            name = name.replace(namespace, prefix)
        if not name.startswith(("{", "on")):
            attributes[name] = _LOADING_STYLE.sub("", value)
    element.attrib = attributes
    if element.tag == "style":
        element.text = _LOADING_STYLE.sub("", element.text or "")
    for child in element:
        _simplify(child)
    element[:] = [child for child in element if child.tag not in _DROPPED and not child.tag.startswith("{")]


def _cut_links(root: Element) -> list[str]:
    """Remove every address outside the file, and return those of pictures, which would be missed."""
    missed = []
    for element in root.iter():
        for name in ("href", "xlink:href"):
            if not _OWN_ADDRESS.match(element.get(name, "")):
                address = element.attrib.pop(name)
                missed += [address] if element.tag in ("image", "use") else []
    return missed


def _outline_warnings(root: Element) -> tuple[str, ...]:
    """Warn of text that was turned into paths. Inkscape keeps its words as a label."""
    labels = [each.get("aria-label", "") for each in root.iter() if next(each.iter("text"), None) is None]
    lost = [label for label in labels if "{{" in label]
    if lost:
        warning = _(
            "'{text}' in the picture was turned into paths, so it prints as it stands. Type it again as text.",
            text=" ".join(lost[0].split())[:80],
        )
        return (warning,)
    has_outlines = any(labels) or any(re.match(r"text\d|glyph|font_\d", each.get("id", "")) for each in root.iter())
    if has_outlines and next(root.iter("text"), None) is None:
        return (_("the picture's text was turned into paths, so no value can be put into it"),)
    return ()


def _unflow(root: Element) -> None:
    """Turn the flowed text of Inkscape 0.9x, which nothing else draws, into a line of text for each paragraph."""
    parents = parents_in(root)
    for flow in list(root.iter("flowRoot")):
        frame = next(flow.iter("rect"), Element("rect"))
        share = anchor_share(flow, parents)
        x = first_number(frame.get("x")) + share * first_number(frame.get("width"))
        top = first_number(frame.get("y"))
        paragraphs = [(each, font_size(each, parents)) for each in flow.iter("flowPara")]
        flow.tag, flow.text, flow[:] = "text", None, []
        for paragraph, size in paragraphs:
            line = SubElement(flow, "tspan", x=f"{x:g}", y=f"{top + size:g}", style=paragraph.get("style", ""))
            line.text = "".join(paragraph.itertext())
            top += _LINE_HEIGHT * size


def _template(root: Element, names: Mapping[str, Collection[str]], place: Place) -> tuple[str | Statement, ...]:
    parents = parents_in(root)
    for parent in dict.fromkeys(parents[text] for text in root.iter("text") if text in parents):
        _join_runs(parent, parents)
    gaps: list[Statement] = []
    for text in list(root.iter("text")):
        written = _mark_gaps(text)
        rest = "".join(text.itertext())
        if "{{" in rest or "{%" in rest:
            cause = _("cannot read the gap in '{text}'", text=" ".join(rest.replace(_GAP_MARK, "…").split())[:80])
            mend = _("Write it like {{{{ F }}}}, in one text box.")
            if "{%" in rest:
                mend = _("In a picture, write a case as {{{{ '?' if find == 'F' else F }}}}.")
            raise InputError(cause, mend, place)
        if written:
            _let_flow(text, parents)
            _wrap_tails(text)
        gaps += (read_statement(Entry(f"{{{{{gap.translate(_PLAIN_SIGNS)}}}}}", place), names) for gap in written)
    if not gaps:
        return ()
    make_room(root, _GAP_MARK)
    first, *pieces = tostring(root, encoding="unicode").split(_GAP_MARK, len(gaps))
    return first, *(part for pair in zip(gaps, pieces, strict=True) for part in pair)


def _join_runs(parent: Element, parents: Parents) -> None:
    """Join the neighbouring text elements in which PowerPoint writes the words of a line that has a gap."""
    lines: list[list[Element]] = []
    for child in parent:
        if lines and child.tag == lines[-1][-1].tag == "text" and _continues(lines[-1], child, parents):
            lines[-1].append(child)
        else:
            lines.append([child])
    for first, *rest in lines:
        for run in rest if _GAP.search(_words([first, *rest])) else ():
            parent.remove(run)
            drop = offset(first, run)[1]
            run.attrib = {name: value for name, value in run.items() if name not in ("transform", "x", "y")}
            run.tag, run.tail = "tspan", None
            run.set("y", f"{first_number(first.get('y')) + drop:g}")
            first.append(run)


def _continues(line: list[Element], run: Element, parents: Parents) -> bool:
    words = _words(line)
    if words.count("{") > words.count("}"):
        return True
    advance, drop = offset(line[-1], run)
    size = font_size(line[-1], parents)
    widest = size * (0.6 * len(_words(line[-1:])) + 0.5)
    is_office = "MSFontService" in run.get("font-family", "")
    return is_office and abs(drop) < 0.6 * size and 0 < advance < widest


def _words(texts: list[Element]) -> str:
    return "".join(piece for text in texts for piece in text.itertext())


def _slots(element: Element) -> Iterator[tuple[Element, str]]:
    """Yield where each piece of an element's text is kept, in reading order."""
    yield element, "text"
    for child in element:
        yield from _slots(child)
        yield child, "tail"


def _mark_gaps(text: Element) -> list[str]:
    """Replace each gap by one mark, in the piece where it begins, and return what stood in the gaps."""
    slots = list(_slots(text))
    letters = [(slot, letter) for slot in slots for letter in getattr(*slot) or ""]
    gaps = list(_GAP.finditer("".join(letter for _slot, letter in letters)))
    for gap in reversed(gaps):
        letters[gap.start() : gap.end()] = [(letters[gap.start()][0], _GAP_MARK)]
    kept = {slot: "".join(letter for _slot, letter in run) for slot, run in groupby(letters, key=lambda pair: pair[0])}
    for slot in slots:
        setattr(*slot, kept.get(slot))
    return [gap[1] for gap in gaps]


def _let_flow(text: Element, parents: Parents) -> None:
    """Remove every position but that of the start of each line."""
    baseline = first_number(text.get("y"))
    has_begun = False
    for element in text.iter():
        element.attrib.pop("textLength", None)
        for name in ("x", "y", "dx", "dy", "rotate"):
            if len(numbers := element.get(name, "").replace(",", " ").split()) > 1:
                element.set(name, numbers[0])
        y = first_number(element.get("y")) if "y" in element.attrib else baseline
        starts_line = abs(y - baseline) > 0.6 * font_size(text, parents) or {"x", "dy"} <= element.attrib.keys()
        if has_begun and not starts_line:
            element.attrib.pop("x", None)
            element.attrib.pop("y", None)
            if y != baseline:  # a subscript
                element.set("dy", f"{y - baseline:g}")
        baseline = y
        has_begun = has_begun or bool((element.text or "").strip())


def _wrap_tails(element: Element) -> None:
    """Put the text that follows a span into a span of its own, and drop empty spans: WeasyPrint loses it otherwise."""
    spans = []
    for child in element:
        _wrap_tails(child)
        tail, child.tail = child.tail, None
        if child.text or len(child) or not child.attrib.keys().isdisjoint(("x", "y", "dx", "dy")):
            spans.append(child)
        if tail:
            spans.append(Element("tspan"))
            spans[-1].text = tail
    element[:] = spans
