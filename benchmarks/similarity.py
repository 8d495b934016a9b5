"""Measures how often copying is found, and how often an honest student is named, in simulated classes.

python benchmarks/similarity.py [--classes 100] [--students 300] [--seed TEXT] [SCENARIO]...
python benchmarks/similarity.py --speed
"""

import argparse
import tempfile
import time
from dataclasses import dataclass, field, replace
from pathlib import Path
from random import Random

from examsmith.analysis.similarity import find_similar
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import load_exam
from examsmith.generator.issuing import issue
from examsmith.generator.paper import Paper, Student
from examsmith.grading.marks import mark_paper
from examsmith.grading.outcomes import MarkedPaper
from examsmith.output.report import report_html
from examsmith.simulation.sample_course import PROBLEMS
from examsmith.simulation.students import Cohort, Copy, Copying, simulate_class

PLAIN = ", ".join(f"{{problem: {problem}}}" for problem in PROBLEMS)
PICKED = ", ".join(
    [*(f"{{problem: {p}}}" for p in PROBLEMS[2:]), f"{{pick: [{PROBLEMS[0]}, {PROBLEMS[1]}], points: 20}}"]
)
NARROW = PLAIN.replace("jack-tie-bolts", "jack-tie-bolts, given: {F_0: 1500 N, D: 60..70 mm, p: 4..6 bar}").replace(
    "tightening-torque", "tightening-torque, given: {F: 8000..12000 N step 1000}"
)
COPIERS = 0.04
PAPERS_PER_STUDENT = 10


@dataclass(frozen=True)
class Scenario:
    cohort: Cohort = field(default_factory=Cohort)
    shuffle: bool = False
    questions: str = PLAIN


SCENARIOS = {
    "ordinary": Scenario(),
    "weak": Scenario(Cohort(error_rate=0.35, misreads=0.15, guesses=0.05, gives_up=0.15)),
    "guessing": Scenario(Cohort(guesses=0.3)),
    "three-digits": Scenario(Cohort(digits=(3,))),
    "two-digits": Scenario(Cohort(digits=(2,))),
    "one-question": Scenario(Cohort(copied_questions=1)),
    "shuffled": Scenario(shuffle=True),
    "by-position": Scenario(Cohort(copying=Copying.BY_POSITION), shuffle=True),
    "pick": Scenario(questions=PICKED),
    "narrow": Scenario(Cohort(misreads=0.15), questions=NARROW),
}


def issued(scenario: Scenario, seed: str, students: int) -> tuple[Exam, list[Paper]]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "exam.yaml")
        text = f"title: Final\nseed: {seed}\nshuffle: {scenario.shuffle}\nquestions: [{scenario.questions}]\n"
        file.write_text(text, encoding="utf-8")
        exam = load_exam(file)
    return exam, issue(exam, [Student(f"{number:06}") for number in range(students)])[0]


def sat(exam: Exam, papers: list[Paper], cohort: Cohort, seed: str) -> tuple[list[MarkedPaper], tuple[Copy, ...]]:
    copiers = max(1, round(COPIERS * len(papers)))
    sitting = simulate_class(papers, exam.language, seed, replace(cohort, copiers=copiers))
    return [mark_paper(paper, sitting.typed[paper.student.id], exam) for paper in papers], sitting.copies


def rates(name: str, classes: int, students: int, seed: str) -> str:
    """Each class is sampled from a larger issue of papers, and is searched with its copiers and without them."""
    exam, papers = issued(SCENARIOS[name], seed, students * min(classes, PAPERS_PER_STUDENT))
    copied = found = wrong_source = victims = with_copiers = all_honest = 0
    for number in range(classes):
        chosen = Random(f"{seed}/{number}").sample(papers, students)
        marked, copies = sat(exam, chosen, SCENARIOS[name].cohort, f"{seed}/{number}")
        sources = {copy.student_id: copy.source_id for copy in copies}
        named = {(similar.student_id, similar.source_id) for similar in find_similar(marked)}
        copied += len(sources)
        found += len(named & set(sources.items()))
        wrong_source += sum(sources.get(student, source) != source for student, source in named)
        victims += sum(sources.get(source) == student for student, source in named)
        with_copiers += any(student not in sources for student, _ in named)
        all_honest += bool(find_similar([each for each in marked if each.paper.student.id not in sources]))
    counts = (f"{found / copied:.1%} of {copied}", f"{with_copiers} of {classes}", f"{all_honest} of {classes}")
    return "| " + " | ".join((name, *counts, str(victims), str(wrong_source))) + " |"


def speed(students: int, seed: str) -> str:
    exam, papers = issued(SCENARIOS["ordinary"], seed, students)
    marked, _ = sat(exam, papers, Cohort(), seed)
    report_html(exam, marked[:50], find_similar(marked[:50]))  # the libraries load once
    searches, reports = [], []
    for _ in range(3):
        start = time.process_time()
        similar = find_similar(marked)
        searches.append((middle := time.process_time()) - start)
        page = report_html(exam, marked, similar)
        reports.append(time.process_time() - middle)
    return f"| {students} | {min(searches):.2f} s | {min(reports):.2f} s | {len(page.encode()) // 1000} kB |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scenarios", nargs="*", metavar="SCENARIO", help=", ".join(SCENARIOS))
    parser.add_argument("--classes", type=int, default=100)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seed", default="benchmark")
    parser.add_argument("--speed", action="store_true", help="time 1,000 and 10,000 students")
    options = parser.parse_args()
    if options.speed:
        print("| Students | Similarity | Report | Page |")
        for students in (1_000, 10_000):
            print(speed(students, options.seed), flush=True)
        return
    print(
        "| Scenario | Found | Classes naming an honest student | The same, without copiers | Victims | Wrong source |"
    )
    for name in options.scenarios or SCENARIOS:
        print(rates(name, options.classes, options.students, options.seed), flush=True)


if __name__ == "__main__":
    main()
