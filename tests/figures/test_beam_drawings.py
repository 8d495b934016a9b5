import random

import pytest
from figure_values import drawn, lines, shown

from examsmith.errors import InputError
from examsmith.figures.lettering import plain
from examsmith.figures.marks import Pen, corners
from examsmith.figures.registry import draw
from examsmith.figures.shown import Shown
from examsmith.solver.methods.beams import beam, clamp, couple, distributed_load, linear_load, pin, point_load, roller


def diagrams(model, force="1 kN", moment="1 kN*m"):
    units = {"force": shown(force), "moment": shown(moment), "position": shown("1 m")}
    return draw("beam_diagrams", {"beam": Shown(model, ""), **units}, "en")


def labels(drawing):
    return [" ".join(plain(label.text).split()) for label in drawing.labels]


def random_loads(rng):
    places = rng.sample(range(7), 4)
    start, end = sorted(rng.sample(range(7), 2))
    return places, start, end, [rng.choice([-1, 1, 1]) * rng.randint(2, 40) for _ in range(4)]


def crowded_paper(seed):
    places, start, end, sizes = random_loads(rng := random.Random(seed))
    held = rng.choice([{"clamps": "0 m"}, {"clamps": "6 m"}, {"pins": "1 m", "rollers": "6 m"}])
    return drawn(
        "loaded_beam",
        length="L = 6 m",
        lengths=("a = 1 m", "b = 2 m", "c = 3 m"),
        forces=(f"F_1 = {abs(sizes[0])} kN", f"{sizes[1]} kN"),
        forces_at=(f"{places[0]} m", f"{places[1]} m"),
        couples=f"{sizes[2]} kN*m",
        couples_at=f"{rng.randint(1, 5)} m",
        distributed=("q = 4 kN/m", "0 kN/m"),
        distributed_end=("q = 4 kN/m", "q_0 = 9 kN/m"),
        distributed_from=(f"{start} m", "3 m"),
        distributed_to=(f"{end} m", "6 m"),
        **held,
    )


def crowded_key(seed):
    places, start, end, sizes = random_loads(rng := random.Random(seed))
    held = rng.choice([[clamp(0)], [clamp(6)], [pin(0), roller(6)], [pin(1), roller(5)]])
    loads = [point_load(1e3 * sizes[0], places[0]), point_load(1e3 * sizes[1], places[1])]
    loads += [couple(1e3 * sizes[2], rng.randint(1, 5)), linear_load(1e3 * abs(sizes[3]), 5e3, start, end)]
    return diagrams(beam(6, *held, *loads))


@pytest.mark.parametrize("seed", range(25))
def test_any_mix_of_loads_stays_readable(seed):
    assert crowded_paper(seed).faults() == []
    assert crowded_key(seed).faults() == []


@pytest.mark.parametrize("seed", range(10))
def test_guide_lines_stop_short_of_the_labels(seed):
    drawing = crowded_key(seed)
    guides = lines(drawing, Pen.GRID)
    assert guides
    for label in drawing.labels:
        xs, ys = zip(*corners(label.text, label.start, label.angle), strict=True)
        for (x, one), (_, other) in guides:
            assert not (min(xs) < x < max(xs) and min(one, other) < max(ys) and max(one, other) > min(ys))


def test_diagrams_show_the_corners_and_the_peak():
    # R_A = 3 q L / 8, R_B = q L / 8, and the peak of 9 q L² / 128 lies at 3 L / 8.
    found = labels(diagrams(beam(8, pin(0), roller(8), distributed_load(4e3, 0, 4))))
    assert {"12 kN", "−4 kN", "18 kN·m", "16 kN·m", "x = 3 m"} <= set(found)


def test_diagrams_follow_the_units_of_their_arguments():
    found = labels(diagrams(beam(2, clamp(0), point_load(980.665, 2)), "1 kgf", "1 kgf*m"))
    assert {"100 kgf", "−200 kgf·m"} <= set(found)


def test_an_unknown_load_shows_its_symbol_alone():
    assert "P" in labels(drawn("loaded_beam", length="2 m", clamps="0 m", forces="P", forces_at="2 m"))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"pins": "0 m"}, "needs a length"),
        ({"length": "2 m", "forces": "1 kN"}, "'forces' lists 1 and 'forces_at' lists 0"),
        ({"length": "2 m", "pins": "3 m"}, "off the beam"),
        ({"length": "2 m", "distributed": "q", "distributed_from": "2 m", "distributed_to": "1 m"}, "to the right"),
    ],
)
def test_a_beam_that_cannot_be_is_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        drawn("loaded_beam", **arguments)


def starts(drawing):
    return {text: label.start for text, label in zip(labels(drawing), drawing.labels, strict=True)}


@pytest.mark.parametrize(("at_a", "at_b", "peak"), [("0 kN/m", "9 kN/m", "B"), ("9 kN/m", "0 kN/m", "A")])
def test_a_triangular_load_is_labelled_over_its_peak(at_a, at_b, peak):
    load = {"distributed": at_a, "distributed_end": at_b, "distributed_from": "0 m", "distributed_to": "6 m"}
    places = starts(drawn("loaded_beam", length="L = 6 m", pins="0 m", rollers="6 m", **load))
    assert abs(places["9 kN/m"][0] - places[peak][0]) < 0.15 * (places["B"][0] - places["A"][0])


def test_the_values_at_a_jump_stand_at_their_own_heights():
    # R_A = 58 kN, so the shear force falls to 38 kN before the force and to 14 kN after it.
    places = starts(diagrams(beam(8, pin(0), roller(8), distributed_load(10e3, 0, 8), point_load(24e3, 2))))
    millimetres_per_kilonewton = 18 / (58 + 46)
    assert places["38 kN"][1] - places["14 kN"][1] == pytest.approx(24 * millimetres_per_kilonewton, abs=0.7)
    assert places["38 kN"][0] > places["14 kN"][0]
