import builtins
import random
import string
from dataclasses import replace
from functools import cache
from io import BytesIO

import pikepdf
import pypdfium2
import pytest
from PIL import Image
from sample_documents import HOSTILE, hostile_document, sample_key, sample_paper, unusual_document

from examsmith.errors import InputError
from examsmith.output import document as doc
from examsmith.output import mathematics as maths
from examsmith.output.latex import parse_latex
from examsmith.output.render.pdf import Engine, join_for_printing, render_pdf

both_engines = pytest.mark.parametrize("engine", Engine)
MARGIN_PT = 20 / 25.4 * 72


def squeezed(text):
    return "".join(text.split())


def pages_of(pdf):
    return [squeezed(page.get_textpage().get_text_range()) for page in pypdfium2.PdfDocument(pdf)]


def pictures_of(pdf):
    return [page.render().to_pil().tobytes() for page in pypdfium2.PdfDocument(pdf)]


def stays_within_margins(pdf):
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        for index in range(text.count_rects()):
            left, bottom, right, _ = text.get_rect(index)
            if left < MARGIN_PT - 2 or right > page.get_width() - MARGIN_PT + 2 or bottom < 20:
                return False
    return True


def document_of(*blocks):
    return doc.Document("Title", "tr", blocks, "Elif Işık", "K7")


def noise(kind):
    output = BytesIO()
    Image.frombytes("RGB", (150, 150), random.Random(1).randbytes(67_500)).save(output, kind)
    return doc.Figure(output.getvalue(), kind, "Logo")


@cache
def paper(engine):
    return render_pdf(sample_paper("tr", 42), engine)


@both_engines
def test_a_paper_reads_back(engine):
    pages = pages_of(paper(engine))
    for number, page in enumerate(pages, 1):
        assert all(words in page for words in ("ElifIşık·42", "K7-42", f"{number}/{len(pages)}"))
    for number in range(1, 6):
        (page,) = (page for page in pages if f"Question{number}" in page)
        assert f"={10 + number}042Nyük" in page
        assert f"F={10 + number}042N" in page
    assert all(words in pages[0] for words in ("İkigergicıvatasının", "0,12", "N/mm²", "mm⁴"))
    assert all(words in pages[-1] for words in ("M371,7537,863", "+127", "−227"))
    assert stays_within_margins(paper(engine))


@both_engines
def test_the_same_document_gives_the_same_bytes(engine):
    first = paper(engine)
    render_pdf(document_of(doc.Paragraph(("Something else",))), engine)
    assert render_pdf(sample_paper("tr", 42), engine) == first


@both_engines
def test_the_numbers_of_formulas_read_back(engine):
    text = "".join(pages_of(render_pdf(sample_key("tr", 7), engine)))
    assert all(number in text for number in ("52007N", "7,52mm", "=12,5N/mm²", "−2"))


@both_engines
def test_hostile_text_prints_as_text(engine):
    (page,) = pages_of(render_pdf(hostile_document(), engine))
    assert page.count(squeezed(HOSTILE)) == 21


@pytest.mark.parametrize("kind", [maths.Letters, maths.Operator, maths.Upright])
def test_every_sign_in_a_formula_prints_as_itself(kind):
    def formula(sign):
        doubled = maths.Run((kind(sign), kind(sign), maths.Run(()), kind(" "), maths.Upright("7")))
        return doc.Formula((maths.Grid(((doubled,),)),))

    text = "".join(pages_of(render_pdf(document_of(*map(formula, string.punctuation)))))
    assert [sign for sign in string.punctuation if f"{sign}{sign}7" not in text] == []


@both_engines
def test_long_formulas_fit_the_page(engine):
    pdf = render_pdf(unusual_document(), engine)
    assert "124,5" in pages_of(pdf)[0]
    assert "3." in pages_of(pdf)[0]
    assert stays_within_margins(pdf)
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == (612, 792)


@both_engines
@pytest.mark.parametrize("kind", ["paragraphs", "table", "step"])
def test_a_block_taller_than_a_page_loses_nothing(engine, kind):
    lines = tuple((f"line{n}.",) for n in range(90))
    paragraphs = tuple(map(doc.Paragraph, lines))
    inner = {
        "paragraphs": paragraphs,
        "table": (doc.Table((("Head",),), tuple((line,) for line in lines)),),
        "step": (doc.WorkedStep(("Step",), paragraphs),),
    }[kind]
    pdf = render_pdf(document_of(doc.Together(inner)), engine)
    text = "".join(pages_of(pdf))
    assert all(text.count(line) == 1 for (line,) in lines)
    assert stays_within_margins(pdf)


@both_engines
@pytest.mark.parametrize(
    ("data", "kind"),
    [(b"<svg", "svg"), (b"<html/>", "svg"), (b"", "png"), (noise("jpeg").data[:900], "jpeg")],
    ids=range(4),
)
def test_a_broken_picture_is_named(engine, data, kind):
    with pytest.raises(InputError, match="The shaft"):
        render_pdf(document_of(doc.Figure(data, kind, "The shaft")), engine)


@both_engines
@pytest.mark.parametrize("kind", ["png", "jpeg"])
def test_papers_start_on_fresh_sheets_and_share_their_logo(engine, kind, tmp_path):
    logo = noise(kind)
    short = render_pdf(document_of(doc.Masthead("Short", logo=logo)), engine)
    long = document_of(doc.Masthead("Long", logo=logo), doc.PageBreak(), doc.Paragraph(("Second",)))
    (tmp_path / "long.pdf").write_bytes(render_pdf(long, engine))
    papers = [short, tmp_path / "long.pdf"] * 5
    joined = join_for_printing(papers)
    assert pages_of(joined) == [*pages_of(short), "", *pages_of(tmp_path / "long.pdf")] * 5
    assert len(logo.data) * 0.8 < len(short) and len(joined) < len(short) + len(logo.data) + 30_000
    assert joined == join_for_printing(papers)


@both_engines
def test_papers_and_their_join_pass_the_checks_of_qpdf(engine):
    coded = render_pdf(replace(sample_paper("tr", 42), identity=doc.PaperIdentity("exam", "K7", "42")), engine)
    joined = join_for_printing([coded, coded])
    for pdf in (coded, joined):
        with pikepdf.open(BytesIO(pdf), attempt_recovery=False) as opened:
            assert all(map(pikepdf.parse_content_stream, opened.pages[:2]))
            opened.save(BytesIO())
            assert opened.get_warnings() == []
    assert pictures_of(joined)[-len(pages_of(joined)) // 2 :][: len(pages_of(coded))] == pictures_of(coded)


def annotated(pdf):
    note = pdf.make_indirect(pikepdf.Dictionary(Subtype=pikepdf.Name.Text, Rect=[0, 0, 0, 0], P=pdf.pages[0].obj))
    note.Popup = pdf.make_indirect(pikepdf.Dictionary(Subtype=pikepdf.Name.Popup, Rect=[0, 0, 0, 0], Parent=note))
    pdf.pages[0].Annots = [note]


def inheriting(pdf):
    pdf.Root.Pages.MediaBox = pdf.pages[0].MediaBox
    for page in pdf.pages:
        del page.obj.MediaBox


@pytest.mark.parametrize(
    ("change", "options"),
    [
        (id, {"object_stream_mode": pikepdf.ObjectStreamMode.generate}),
        (id, {"linearize": True}),
        (id, {"qdf": True}),
        (id, {"encryption": pikepdf.Encryption(owner="secret")}),
        (annotated, {}),
        (inheriting, {}),
    ],
    ids=["packed", "linearized", "spaced", "locked", "annotated", "inheriting"],
)
def test_a_paper_that_another_program_saved_is_joined_whole(change, options):
    original, saved = render_pdf(document_of(doc.Paragraph(("One",)), doc.PageBreak(), noise("png"))), BytesIO()
    with pikepdf.open(BytesIO(original)) as pdf:
        change(pdf)
        pdf.save(saved, **options)
    assert pictures_of(join_for_printing([saved.getvalue()])) == pictures_of(saved.getvalue())


@pytest.mark.parametrize("kept", [0, 0.01, 0.5, 0.9])
def test_a_damaged_paper_is_not_joined(tmp_path, kept):
    whole = paper(Engine.TYPST)
    (tmp_path / "a.pdf").write_bytes(whole[: int(kept * len(whole))])
    with pytest.raises(InputError, match=r"a\.pdf"):
        join_for_printing([tmp_path / "a.pdf"])


def test_a_plain_rule_of_the_instructor_wins_and_knows_turkish():
    document = document_of(doc.Heading(("Elif ışık",), aside="hidden"))
    css = "\ufeffh2 { text-transform: uppercase; font-size: 20pt } span { float: none; display: none }"
    (page,) = pages_of(render_pdf(document, Engine.WEASYPRINT, css))
    assert "ELİFIŞIK" in page
    assert "hidden" not in page


def test_shared_table_pages_look_like_pages_printed_afresh():
    table = doc.Table((("d",),), ((("12,5",),),))
    document = document_of(doc.Paragraph(("First",)), doc.PageBreak(), doc.Together((doc.Heading(("Tables",)), table)))
    css = "@page { background: #eee; margin: 3cm } td { color: red }"
    shared, afresh = (
        pictures_of(render_pdf(document, Engine.WEASYPRINT, sheet)) for sheet in (css, css + " @page :first {}")
    )
    assert shared == afresh
    assert "Other" in pages_of(render_pdf(replace(document, owner="Other"), Engine.WEASYPRINT, css))[1]


def test_typst_s_shared_table_pages_look_like_pages_printed_afresh():
    table = doc.Table((("d",),), tuple(((f"{row},5",),) for row in range(70)))
    blocks = doc.Paragraph(("First",)), doc.PageBreak(), doc.Heading(("Tables",)), table
    shared, afresh = (render_pdf(document_of(*blocks, *end)) for end in ((), (doc.Paragraph(("",)),)))
    assert b"/Tables Do" in shared
    assert b"/Tables" not in afresh
    assert pictures_of(shared) == pictures_of(afresh)


def test_a_stylesheet_reads_no_file(tmp_path):
    other = tmp_path / "other.css"
    other.write_text("p::after { content: 'fetched' }", encoding="utf-8")
    pdf = render_pdf(document_of(doc.Paragraph(("a",))), Engine.WEASYPRINT, f"@import url({other.as_uri()});")
    assert "fetched" not in pages_of(pdf)[0]


def test_missing_pango_says_how_to_install_it(monkeypatch):
    real_import = builtins.__import__

    def without_pango(name, *arguments, **options):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real_import(name, *arguments, **options)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    with pytest.raises(InputError, match=r"(?s)Pango.*Windows.*macOS.*Linux"):
        render_pdf(document_of(), Engine.WEASYPRINT)


@pytest.mark.parametrize("count", range(6, 24))
def test_blocks_about_a_page_tall_never_run_off_it(count):
    step = doc.WorkedStep(("Step",), (doc.Formula((parse_latex(r"\frac{a}{b}"),)),))
    for block in (step, doc.Paragraph(("WAGON wheel " * 20,)), doc.AnswerBox("Q1a", ("Force",), "2 points")):
        together = doc.Together((*(block,) * count, doc.Paragraph(("End",))))
        pdf = pypdfium2.PdfDocument(render_pdf(replace(document_of(together), paper_size="letter"), Engine.TYPST))
        text = pdf[len(pdf) - 1].get_textpage()
        index, _ = text.search("End").get_next()
        assert text.get_charbox(index)[1] > MARGIN_PT - 2


def test_papers_share_their_fonts_and_show_nothing_of_the_opening_pages():
    papers = [render_pdf(replace(document_of(doc.Paragraph((text,))), owner=text)) for text in ("Ali 12", "Şule 21")]
    assert [pages_of(pdf) for pdf in papers] == [["Ali12Ali12K7Title1/1"], ["Şule21Şule21K7Title1/1"]]
    assert join_for_printing(papers).count(b"/FontFile") == papers[0].count(b"/FontFile") - 1  # no text is bold


def test_an_empty_document_has_one_page():
    assert pages_of(render_pdf(document_of())) == ["ElifIşıkK7Title1/1"]
