"""The files of the demo's course. Its students are named after machine parts."""

from collections.abc import Iterator
from random import Random

from examsmith.files import csv_bytes
from examsmith.generator.paper import Record
from examsmith.simulation.students import Cohort, SimulatedClass, hedged, simulate_class
from examsmith.translation import Phrase

_SEED = "sample course"
_COHORT = Cohort(error_rate=0.22, gives_up=0.2, garbles=0.0, copiers=1)
_FIRST_ID = 990001
_SKETCHES_LEFT = 3

_EXAM = Phrase(
    """\
title: Final exam
institution: Example University
course: Machine Elements
language: en
duration: 100 min
seed: demo  # a real exam needs a secret one, such as `examsmith init` writes
"""
)
PROBLEMS = ("jack-tie-bolts", "mast-turnbuckle-nut", "taper-fit-pulley", "tightening-torque", "press-fit-choice")
_NAMES = Phrase(
    "Ada Anvil, Ben Bearing, Cleo Camshaft, Dev Dowel, Eva Eyebolt, Finn Flange, Gia Gasket, Hugo Helix, Iris Idler, "
    "Jon Journal, Kai Keyway, Lena Lathe, Max Mandrel, Nia Nozzle, Otto O-Ring, Pia Pinion, Quinn Quill, Rosa Rivet, "
    "Sam Sprocket, Tess Tappet, Uma Upright, Vic Valve, Wren Washer, Xena X-Axis, Yuri Yoke, Zoe Zerk, Alba Axle, "
    "Bo Bushing, Cal Clutch, Dora Damper"
)
_SKETCH_MARKS = (
    (0.2, Phrase("One joint works; the threads are not to convention.")),
    (0.4, Phrase("Two joints work; no centre lines.")),
    (0.6, Phrase("Three joints work, but are not drawn to the rules.")),
    (0.8, Phrase("Three good joints; the bolts are hatched.")),
    (1.0, Phrase("Three good joints, well drawn.")),
)


def exam_file(language: str) -> bytes:
    questions = "".join(f"  - problem: {problem}\n" for problem in PROBLEMS)
    return f"{_EXAM(language)}questions:\n{questions}".encode()


def roster_file(language: str) -> bytes:
    return csv_bytes([("student_id", "name"), *enumerate(_NAMES(language).split(", "), _FIRST_ID)])


def answer_files(record: Record) -> tuple[bytes, bytes]:
    """Return the answers as typed, and the instructor's marks for most of the sketches. The last student is absent."""
    language = record.exam.language
    names = record.answer_names
    sitting = simulate_class(record.papers[:-1], language, _SEED, _COHORT)
    undecided = record.papers[1]
    first = next(undecided.answers)
    sitting.typed[undecided.student.id][first.name] = hedged(f"{first.variant.plain(first.step.name):.0f}", language)
    rows = (
        (id, record.by_id[id].student.name, *(typed[name] for name in names)) for id, typed in sitting.typed.items()
    )
    sketches = list(_sketch_marks(record, sitting))[:-_SKETCHES_LEFT]
    return (
        csv_bytes([("student_id", "name", *names), *rows]),
        csv_bytes([("student_id", "answer", "points", "reason"), *sketches]),
    )


def _sketch_marks(record: Record, sitting: SimulatedClass) -> Iterator[tuple[str, ...]]:
    random = Random(_SEED)
    best = len(_SKETCH_MARKS) - 1
    for id, skill in sitting.skill.items():
        for slot in record.by_id[id].answers:
            if slot.step.is_manual:
                share, reason = _SKETCH_MARKS[min(round(best * skill + random.random()), best)]
                yield id, slot.name, f"{share * slot.points:g}", reason(record.exam.language)
