"""The limits that docs/limits.md states for scans: what is at a limit is taken, and what is past it is refused."""

import zipfile

import pypdfium2
import pytest
from PIL import Image

from examsmith import InputError, limits
from examsmith.scanning.images import find_pages, load_page


def blank_pdf(path, pages, size=(595, 842)):
    document = pypdfium2.PdfDocument.new()
    for _page in range(pages):
        document.new_page(*size)
    document.save(path)
    return path


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def test_the_pages_of_all_the_files_of_a_run_count_together(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SCANNED_PAGES", 5)
    three, two, one = (blank_pdf(tmp_path / f"{count}.pdf", count) for count in (3, 2, 1))
    assert len(find_pages([three, two], tmp_path).pages) == 5
    with pytest.raises(InputError, match="at most 5 pages"):
        find_pages([three, two, one], tmp_path)


def test_a_folder_of_too_many_files_is_refused_before_any_is_opened(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SCANNED_PAGES", 2)
    for name in ("a.jpg", "b.jpg", "Thumbs.db"):
        (tmp_path / name).touch()
    assert len(find_pages([tmp_path], tmp_path).refused) == 2
    (tmp_path / "c.jpg").touch()
    with pytest.raises(InputError, match="at most 2 pages"):
        find_pages([tmp_path], tmp_path)


def test_too_many_pages_in_a_zip_refuse_the_run_and_not_only_the_rest_of_the_zip(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SCANNED_PAGES", 5)
    three = blank_pdf(tmp_path / "three.pdf", 3).read_bytes()
    with pytest.raises(InputError, match="at most 5 pages"):
        find_pages([zipped(tmp_path / "stack.zip", {"a.pdf": three, "b.pdf": three})], tmp_path)


def test_zips_past_the_unpacked_size_are_refused_before_they_are_unpacked(tmp_path, monkeypatch):
    page = blank_pdf(tmp_path / "page.pdf", 1).read_bytes()
    monkeypatch.setattr(limits, "SCAN_UNPACKED_BYTES", len(page))
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    batch = find_pages([zipped(tmp_path / f"{name}.zip", {f"{name}.pdf": page}) for name in "ab"], scratch)
    assert [each.name for each in batch.pages] == ["a.zip/a.pdf"]
    assert [("b.zip" in text, "too large to unpack" in text) for text in batch.refused] == [(True, True)]
    assert sum(path.is_file() for path in scratch.rglob("*")) == 1


def test_a_zip_in_a_zip_is_named_and_not_unpacked(tmp_path):
    inner = zipped(tmp_path / "inner.zip", {"notes.txt": "none"})
    batch = find_pages([zipped(tmp_path / "outer.zip", {"inner.zip": inner.read_bytes()})], tmp_path)
    assert (batch.pages, [text.split(":")[0] for text in batch.refused]) == ([], ["outer.zip/inner.zip"])


def test_an_image_past_the_stated_pixels_is_refused(tmp_path):
    Image.new("1", (12_000, limits.SCAN_PIXELS // 12_000 + 1)).save(tmp_path / "poster.tif", compression="packbits")
    (source,) = find_pages([tmp_path / "poster.tif"], tmp_path).pages
    with pytest.raises(InputError, match="more than 120 million pixels"):
        load_page(source)


def test_a_huge_pdf_page_is_drawn_no_larger_than_an_a4_page(tmp_path):
    (source,) = find_pages([blank_pdf(tmp_path / "poster.pdf", 1, size=(14_400, 14_400))], tmp_path).pages
    assert max(load_page(source).size) <= 297 * 8 + 1
