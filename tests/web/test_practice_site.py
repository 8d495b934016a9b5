import math
import re
import time
from html import unescape
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from course_files import ROD, read_csv, run, write
from online_exams import TIE, issue

from examsmith.store.exercises import find_exercises
from examsmith.web.practice import practice_site


@pytest.fixture
def client(tmp_path):
    files = write(tmp_path / "tie.yaml", TIE), write(tmp_path / "rod.yaml", ROD)
    return practice_site(find_exercises(files)).test_client()


def page(client, **query):
    return " ".join(client.get("/problems/tie", query_string={"variant": "a", **query}).text.split())


def givens(text):
    found = re.search(r"diameter (\d+) mm carries ([\d ]+) N", text)
    return int(found[1]), int(found[2].replace(" ", ""))


def test_problems_are_browsed_by_topic_in_the_browsers_language(client):
    assert "Tie rod" in client.get("/").text and "Other problems" in client.get("/").text
    turkish = client.get("/?topic=tension", headers={"Accept-Language": "tr-TR,tr"}).text
    assert "Çekme" in turkish and "Gergi çubuğu" in turkish and "/problems/rod" not in turkish


def test_a_link_gives_the_same_numbers_and_no_link_new_ones(client):
    assert givens(page(client)) == givens(page(client, Q1a="1")) != givens(page(client, variant="b"))
    assert client.get("/problems/tie").location != client.get("/problems/tie").location


def test_answers_are_marked_with_hints_and_follow_through(client):
    diameter, force = givens(page(client))
    area = math.pi * diameter**2
    marked = page(client, Q1a=f"{area / 100:.2f} cm2", Q1b=f"{force / area:.2f}")
    assert f"Read as {area:.0f} mm²" in marked and "The diameter was used as the radius." in marked
    assert "from your own answer to Q1a" in marked and ">3 / 7<" in marked


@pytest.mark.parametrize(
    ("query", "steps"),
    [({}, 0), ({"reveal": "next"}, 1), ({"steps": 1, "reveal": "next"}, 2), ({"reveal": "all"}, 5), ({"steps": -3}, 0)],
)
def test_the_solution_comes_a_step_at_a_time(client, query, steps):
    assert page(client, **query).count('class="step"') == steps


def test_typed_text_stays_text_and_an_unknown_problem_is_not_found(client):
    assert "<b>x" not in page(client, variant='"><b>x', Q1a='"><b>x', language="<b>x", steps="<b>x")
    assert client.get("/problems/tie.yaml").status_code == 404


def test_practice_from_an_issued_exam_shows_no_issued_paper(tmp_path):
    folder = issue(tmp_path, students=60, problem=TIE.replace("10000..90000 N", "10000..10009 N"))
    values = [int(row["value"]) for row in read_csv(folder / "givens.csv")]
    client = practice_site(find_exercises([folder])).test_client()
    shown = {givens(page(client, variant=n)) for n in range(20)}
    assert len(shown) > 5 and shown.isdisjoint(zip(values[1::2], values[::2], strict=True))


@pytest.mark.parametrize("flags", [("--web", "-n", "3"), ("--port", "0")])
def test_flags_of_the_other_kind_of_practice_are_refused(flags):
    assert run("practice", *flags).exit_code == 2


def test_no_table_has_an_empty_heading():
    page = practice_site(find_exercises(["press-fit-choice"])).test_client()
    html = page.get("/problems/press-fit-choice?variant=1&reveal=all").text
    assert "<thead>" in html and "<th></th>" not in html


CHAIN = """
    title: Two rods
    text: A rod of diameter {{ d }} carries {{ F }}. Another has {{ s }}.
    given: {d: 20 mm, F: 31000 N, s: 40 MPa}
    steps:
      A: {label: Area, formula: pi * d^2 / 4, unit: mm^2}
      sigma: {formula: F / A, unit: MPa, note: "It will give {{ sigma }}."}
      worst: {formula: "max(sigma, s)", unit: MPa, points: 4, note: The larger stress governs.}
      double: {formula: 2 * worst, unit: MPa}
      top: {formula: double + s, unit: MPa, points: 4}
      ratio: {formula: top / s, points: 2}
"""  # by hand: A = 314.2 mm², sigma = worst = 98.68 MPa, double = 197.4 MPa, top = 237.4 MPa, ratio = 5.934


@pytest.fixture
def chain(tmp_path):
    client = practice_site(find_exercises([write(tmp_path / "chain.yaml", CHAIN)])).test_client()
    return lambda query: " ".join(client.get(f"/problems/chain?variant=a&{query}").text.split())


def test_the_help_covers_the_unasked_steps_and_keeps_the_result_for_last(chain):
    idea, formula, numbers, result = (chain(f"ask=Q1a.{level}") for level in (1, 2, 3, 4))
    assert "Find first: Area" in idea and "The larger stress governs." in idea and "<mfrac>" not in idea
    assert "<mfrac>" in formula and "314.2" not in formula
    assert "314.2 mm²" in numbers and "98.68" not in numbers
    assert "It will give" in result and "98.68 MPa" in result and "237.4" not in result


def test_help_shows_another_part_only_once_that_is_found_or_opened(chain):
    alone = chain("help.Q1b=4")
    assert "237.4" in alone and "98.68" not in alone and "197.4" not in alone
    assert "197.4" in chain("help.Q1b=3&Q1a=98.7") and "197.4" in chain("help.Q1b=3&help.Q1a=4")


@pytest.mark.parametrize(
    ("help_taken", "points"),
    [("", 10), ("help.Q1b=1", 9.6), ("help.Q1b=2", 9), ("help.Q1b=3", 8), ("help.Q1b=4", 6), ("help.Q1b=x", 10)],
)
def test_help_costs_only_its_own_part(chain, help_taken, points):
    assert f">{points} / 10<" in chain(f"Q1a=98.7&Q1b=237.4&Q1c=5.93&{help_taken}")


def test_help_after_a_right_answer_is_free_and_the_solution_costs_the_other_parts(chain):
    assert ">3.6 / 10<" in chain("Q1a=98.7&help.Q1a=1&ask=Q1a.4")
    revealed = chain("Q1a=98.7&reveal=all")
    kept = "&".join(
        f"{name}={value}" for name, value in re.findall(r'"hidden" name="(\w+\.\w+)" value="(\d)"', revealed)
    )
    assert ">4 / 10<" in chain(f"Q1a=98.7&Q1b=237.4&Q1c=5.93&steps=9&{kept}")


def test_follow_through_points_to_the_answer_where_the_error_began(chain):
    marked = chain("Q1a=130&Q1b=300&Q1c=7.5")
    assert re.findall(r'class="verdict (\w+)"', marked) == ["wrong", "follows", "follows"]
    assert re.findall(r'Go back to: <a href="#(\w+)">\w+</a></b>', marked) == ["Q1a", "Q1a"]


@pytest.mark.parametrize(
    ("answers", "advice"),
    [
        ("Q1a=130", "too large"),
        ("Q1a=3.1", "more than ten times off"),
        ("Q1a=103", "You are close"),
        ("Q1a=-60", "Check the sign"),
        ("Q1b=197.4", "a step on the way"),
        ("Q1a=130&Q1b=411", 'Start with: <a href="#Q1a">'),
    ],
)
def test_a_wrong_answer_gets_advice(chain, answers, advice):
    assert advice in chain(answers)


@pytest.mark.parametrize("search", ["tie", "GERGİ cubug", "çekme", "kesit"])
def test_search_finds_title_topic_and_words_in_any_language(client, search):
    found = client.get("/", query_string={"search": search}).text
    assert "/problems/tie" in found and "/problems/rod" not in found


def test_the_next_problem_goes_round(client):
    assert '/problems/rod?language=en">Next problem' in page(client)
    assert '/problems/tie?language=en">Next problem' in client.get("/problems/rod?variant=a").text


def test_a_mock_exam_gives_no_help_until_it_is_handed_in(client):
    address = client.get("/mock/start?count=2&minutes=30&topic=tension").location
    assert parse_qs(urlsplit(address).query)["problem"] == ["tie", "tie"]
    paper = " ".join(client.get(address).text.split())
    diameter, _ = givens(paper)
    address += f"&Q1a={math.pi * diameter**2 / 4:.1f}&Q2a=1&ask=Q1a.4&reveal=all"
    saved = client.get(address).text
    assert 'name="Q2a" value="1"' in saved and "Minutes left: 30" in saved
    assert not re.search(r'class="(verdict|help-level|step)', saved)
    marks = client.get(address + "&hand_in=1", follow_redirects=True).text
    assert ">2 / 14<" in marks and 'type="text"' not in marks
    again = " ".join(client.get(unescape(re.search(r'href="(/problems/[^"]*)"', marks)[1])).text.split())
    assert givens(again) == givens(paper) and ">2 / 7<" in again


def test_a_mock_exam_ends_with_its_time(client):
    address = f"/mock/paper?problem=tie&variant=a&ends={int(time.time()) - 100}"
    assert "Time is up" in client.get(address).text and "Hand in" not in client.get(address).text
    assert "Minutes over the time: 2" in client.get(address + "&hand_in=1", follow_redirects=True).text


@pytest.mark.parametrize(
    "address", ["start?count=0", "start?minutes=x", "paper", "paper?problem=none&variant=a&ends=5"]
)
def test_a_mock_exam_that_cannot_be_is_refused(client, address):
    assert client.get(f"/mock/{address}").status_code in (400, 404)


@pytest.mark.parametrize("ticked", ["Q1b=&Q1b=A&Q1b=C", "Q1b=A, C"])
def test_several_ticks_are_kept_as_a_form_sends_them_and_as_a_link_holds_them(ticked):
    client = practice_site(
        find_exercises([Path(__file__).parents[2] / "examples/problems/tick-all.yaml"])
    ).test_client()
    html = client.get(f"/problems/tick-all?variant=a&{ticked}").text
    assert re.findall(r'name="Q1b" value="(\w)" checked', html) == ["A", "C"]
