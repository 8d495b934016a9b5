"""Pairs the entries of an answer that is a set, such as the roots of an equation, with those of its key."""

from itertools import product

from examsmith.problem_templates.array_tolerance import margins, share_of_entry
from examsmith.problem_templates.tolerance import Tolerance
from examsmith.solver.arrays import Array


def in_order_of(key: Array, answer: Array, tolerance: Tolerance) -> Array:
    """Return the answer with each entry at the place of the key's entry that it stands for.

    As many as possible are wholly right, and then as many as possible half right. The rest go to the nearest place.
    """
    if answer.shape != key.shape:
        return answer
    rights, allowed = key.entries, margins(tolerance, key)
    typed = sorted(answer.entries, key=lambda entry: (entry.real, entry.imag))  # the order of writing decides nothing
    pairs = sorted(product(range(len(typed)), repeat=2), key=lambda pair: abs(typed[pair[0]] - rights[pair[1]]))
    shares = {(entry, place): share_of_entry(typed[entry], rights[place], allowed[place]) for entry, place in pairs}
    settled: dict[int, int] = {}  # the typed entry at each place of the key
    for least in (1.0, 0.5, 0.0):
        used = set(settled.values())
        fitting: dict[int, list[int]] = {}
        for entry, place in pairs:
            if entry not in used and place not in settled and shares[entry, place] >= least:
                fitting.setdefault(entry, []).append(place)
        settled |= most_pairs(fitting)
    return Array(key.shape, tuple(typed[settled[place]] for place in range(len(typed))))


def ranked_like(key: Array, answer: Array) -> Array:
    """Return a real answer with its greatest entry where the key has its greatest, and so on down."""
    places = sorted(range(len(key.entries)), key=lambda place: key.entries[place].real)
    ranked = dict(zip(places, sorted(answer.entries, key=lambda entry: entry.real), strict=True))
    return Array(key.shape, tuple(ranked[place] for place in sorted(ranked)))


def most_pairs(fitting: dict[int, list[int]]) -> dict[int, int]:
    """Give as many entries as possible one of the places that they fit. Return the entry at each place."""
    taken: dict[int, int] = {}
    for entry in fitting:
        _find_place(entry, fitting, taken, set())
    return taken


def _find_place(entry: int, fitting: dict[int, list[int]], taken: dict[int, int], tried: set[int]) -> bool:
    """Give an entry the nearest free place that it fits, or else one whose entry can move to another."""
    for place in sorted(fitting[entry], key=taken.__contains__):
        if place not in tried:
            tried.add(place)
            if place not in taken or _find_place(taken[place], fitting, taken, tried):
                taken[place] = entry
                return True
    return False
