import pytest

from examsmith import limits
from examsmith.errors import InputError
from examsmith.files import csv_bytes
from examsmith.intake.roster import Columns, read_roster

NATIONAL_ID = "10000000146"  # the usual fictional number; its check digits hold
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Midterm (501),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,100.00,(read only)
"Example, Ada",7001,0420017,aexample,ME301-01,88.00,88.00
"Student, Test",7999,,0f3a9c,ME301-01,,
"""


def people(path, **columns):
    return [(entry.id, entry.name) for entry in read_roster(path, Columns(**columns)).entries]


@pytest.mark.parametrize(
    "text",
    [
        "\ufeffid,name\n0420017,Ada Example\n",
        '"First name","Last name","ID number","Email address",Groups\nAda,Example,0420017,a@example.edu,"A, B"\n',
        'Adı,Soyadı,"ID numarası","E-posta adresi",Gruplar\nAda,Example,0420017,a@example.edu,\n',
        "ME301 class list\n\nNo;Öğrenci No;Adı Soyadı\n1;0420017;Ada Example\n;Toplam: 1;\n",
        'student_id,name\n"=""0420017""", Ada  Example \nstudent_id,name\n,,\n',
        "student,name\n0420017,Ada Example\n",
        "```\nid,name\n0420017,Ada Example\0\n```\n",
        "LastName,FirstName,ID,SIS User ID\nExample,Ada,7001,0420017\n",
        "First name,Surname,Email address\n0420017,Ada Example,a@example.edu\n",
    ],
)
def test_layouts(make, text):
    assert people(make.file(text)) == [("0420017", "Ada Example")]


def test_canvas_extra_rows_are_skipped_and_reported(make):
    roster = read_roster(make.file(CANVAS))
    [ada] = roster.entries
    assert (ada.id, ada.name, ada.aliases, ada.place.line) == ("0420017", "Example, Ada", ("aexample", "7001"), 4)
    assert [line for line in (2, 3, 4, 5) if f"line {line}: skipped" in " ".join(roster.notices)] == [2, 3, 5]


def test_blackboard_utf16_named_xls(make):
    text = '"Last Name"\t"First Name"\t"Username"\t"Student ID"\n"Example"\t"Ada"\t"aexample"\t"0420017"\n'
    [ada] = read_roster(make.file(text, "gc.xls", "utf-16")).entries
    assert (ada.id, ada.name, ada.aliases) == ("0420017", "Ada Example", ("aexample",))


@pytest.mark.parametrize("suffix", ["_1234AB", "_1", "_20"])
def test_grid_export_with_a_suffix_and_national_ids(make, suffix):
    header = [title + suffix for title in ("No", "T.C.Kimlik No", "Öğrenci No", "Adı", "Soyadı", "Midterm 1(%30)")]
    roster = read_roster(make.xlsx([header, [1, NATIONAL_ID, "990000001", "ÖRNEK", "KİŞİ"]]))
    assert [(entry.id, entry.name, entry.aliases) for entry in roster.entries] == [("990000001", "ÖRNEK KİŞİ", ())]
    assert NATIONAL_ID not in repr(roster)


def test_printed_report_with_repeated_page_headers(make):
    top = [[" Sınav Yoklama Listesi"], [], ["", "Fakülte\nProgram", "Mühendislik\nMakine"], []]
    top += [["#", "Öğrenci No", "Adı Soyadı", "", "", "Alış/Ö.Not"]]
    rows = [*top, [1, 990000001, "ÖRNEK KİŞİ", "", "", "Zorunlu/"], *top, [2, 990000002, "DENEME KİŞİ"]]
    assert people(make.xls(rows)) == [("990000001", "ÖRNEK KİŞİ"), ("990000002", "DENEME KİŞİ")]


def test_without_numbers_the_address_is_the_id(make):
    assert people(make.file("First name,Last name,Email address\nA,B,a@example.edu\n")) == [("a@example.edu", "A B")]


@pytest.mark.parametrize("header", ["T.C. Kimlik No", "id", "Username"])
def test_a_national_id_is_never_the_id(make, header):
    with pytest.raises(InputError, match="no column of student ids") as refusal:
        read_roster(make.file(f"{header},name\n{NATIONAL_ID},Ada\n"))
    assert NATIONAL_ID not in str(refusal.value)


def test_a_national_id_is_never_an_alias(make):
    text = f"Student ID,Username\n1,{NATIONAL_ID}\n2,b\n3,c\n"
    assert [entry.aliases for entry in read_roster(make.file(text)).entries] == [(), ("b",), ("c",)]


def test_odd_text_is_text_and_survives_our_own_csv(make):
    odd = [("../x", "#import <b>&{{x}}"), ("=1+1", "@SUM(A1)"), ("-7", "+x"), ("NA", "Test Student"), ("#1", "O'Neil")]
    assert people(make.file(csv_bytes([("student_id", "name"), *odd]))) == odd


def test_sections_on_several_sheets(make):
    head = ["id", "name"]
    path = make.xlsx([head, ["a", "A"]], hidden=["Old"], B=[head, ["b", "B"], ["a", "A"]], Old=[head, ["c", "C"]])
    assert people(path) == [("a", "A"), ("b", "B")]


def test_a_list_pasted_below_another_keeps_its_own_header(make):
    assert people(make.file("id,name\nsid,A\nName,ID\nB,b\n")) == [("sid", "A"), ("b", "B")]


def test_options_name_the_columns(make):
    path = make.file("Kod,Kim,id\n17,Ada,x\n")
    assert people(path, id="kod", name="Kim") == [("17", "Ada")]
    with pytest.raises(InputError, match="Did you mean 'Kod'"):
        people(path, id="Kodu")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,name\n1,A\n2,B\n1,C\n", "line 4.*already on line 2"),
        ("id,name\nab,A\nAB,B\n", "line 3.*line 2.*letter case"),
        ("id;name\n2,02E+11;A\n", "line 2, column A.*rounded"),
        ("name,id\nExample, Ada,17\n", "line 2.*more cells"),
        pytest.param("id," * 2000 + "\n1" * 1000, "far more columns", id="wide header"),
        ("id,name\n", "no students"),
        ("0420017,Ada\n", "no column of student ids"),
        ("No,Adı Soyadı\n1,Ada\n2,Can\n", "no column of student ids"),
        ("id\n1\n2\n3\n4\n", "limit of 3 students"),
    ],
)
def test_refusals(make, monkeypatch, text, cause):
    monkeypatch.setattr(limits, "STUDENTS", 3)
    with pytest.raises(InputError, match=cause):
        read_roster(make.file(text))


def test_a_long_roster_is_refused_before_its_students_are_read(make, monkeypatch):
    monkeypatch.setattr(limits, "STUDENTS", 3)
    monkeypatch.setattr(limits, "ROSTER_ROWS", 6)
    assert len(read_roster(make.file("id,name\n1,A\n2,B\n3,C\nTotal,3\n" + ",\n" * 9)).entries) == 3
    with pytest.raises(InputError, match=r"line 6.*limit of 3 students"):  # and not the repeated id of line 3
        read_roster(make.file("id\n1\n1\n2\n3\n4\n"))
    with pytest.raises(InputError, match="limit of 6 rows"):  # and not the long cell below
        read_roster(make.file("id\n1\n2\n3\n4\n5\n6\n" + "x" * 40_000))


def test_a_number_cell_too_long_to_be_exact(make):
    with pytest.raises(InputError, match="rounded"):
        read_roster(make.xlsx([["id"], [20200000000000017]]))


def test_a_second_list_beside_the_first_is_refused(make):
    with pytest.raises(InputError, match="side by side"):
        read_roster(make.file("No;Adı Soyadı;;No;Adı Soyadı\n0420017;Ada;;0420018;Can\n"))


def test_a_count_or_a_signature_below_the_list_is_no_student(make):
    roster = read_roster(make.file("id;name\n0420017;Ada\nToplam;1\nÖğretim Üyesi;Dr. Örnek\n"))
    assert [entry.id for entry in roster.entries] == ["0420017"]


@pytest.mark.parametrize(
    "text",
    [
        "OrgDefinedId,Username,Last Name,First Name\n#5101,#ab,Bal,Ada\n#Demo.1,#demo,ZZStudent,ZZDemo\n",
        "Submission ID,Name,SID,Email\n1,Ada Bal,5101,a@uni.example\n\nPoint Values,,,1.0\nRubric Numbers,,1.1,\n",
        'Student,ID,Section\n  Points Possible,,\nAda Bal,5101,A\n"Student, Test",7999,A\n',
        "Last Name,First Name,Username,Student ID\nBal,Ada,ab,5101\nEr_PreviewUser,Can,cer_previewuser,\n",
        "name,id,sis_id\nAda Bal,1,5101\nTest Student,9,\n",
        "Name,id,Role\nAda Bal,5101,Student\nCan Er,17,Teacher\n",
        "Adı Soyadı;Öğrenci No;Vize\nAda Bal;5101;40\nOrtalama;;40\nÖğrenci sayısı;1;\n",
    ],
)
def test_footers_staff_and_test_students_are_left_out(make, text):
    assert people(make.file(text)) == [("5101", "Ada Bal")]


@pytest.mark.parametrize(
    ("title", "written", "factor"),
    [
        *(("time_factor", written, 1.5) for written in ("1.5", "1,5", "150%", "+50%", "'+50 %", "1.5x", "×1,5")),
        ("Süre çarpanı", "%125", 1.25),
        ("Zeitfaktor", "", 1),
        ("Time factor", "2", 2),
        ("Ek süre", "%25", 1.25),
    ],
)
def test_time_factors(make, title, written, factor):
    assert read_roster(make.file(f"id;{title}\n5101;{written}\n")).entries[0].time_factor == factor


@pytest.mark.parametrize("written", ["25%", "0,25", "30", "+1", "yes", "2027-05-01"])
def test_a_doubtful_time_factor_is_refused_or_told(make, written):
    with pytest.raises(InputError, match=r"line 2, column B.*not a time factor"):
        read_roster(make.file(f"id;time_factor\n5101;{written}\n"))
    if written != "25%":
        roster = read_roster(make.file(f"id;Extra time\n5101;{written}\n"))
        assert (roster.entries[0].time_factor, "no extra time is given" in " ".join(roster.notices)) == (1, True)
