import copyreg

import pytest

from examsmith.generator.exam import Exam
from examsmith.parallel.workers import Workers
from examsmith.translation import _, using_language


def test_workers_speak_the_language_of_the_run():
    with using_language("tr"):
        said = list(Workers(2).map(_, ["Lower it."] * 2, batch=1))
    assert said == ["Puanı düşürünüz."] * 2


def test_pickling_elsewhere_is_left_alone():
    assert Exam not in copyreg.dispatch_table


@pytest.mark.parametrize("count", [0, 1, 31, 32, 33, 75])
def test_every_item_is_worked_once_and_in_order(count):
    assert list(Workers(1).map(str, range(count))) == [str(number) for number in range(count)]
