"""Physical dimensions. Angles and turns have none; solver/formula/turns.py keeps them apart."""

from dataclasses import dataclass, replace

from examsmith.translation import _

_BASES = ("m", "kg", "s", "K", "A", "mol")


@dataclass(frozen=True)
class Dimension:
    """`labels` has the powers of what is only counted, such as a currency. None converts to another.

    It `is_drawn` if a drawn power has not cancelled: see solver/formula/powers.py.
    """

    length: float = 0
    mass: float = 0
    time: float = 0
    temperature: float = 0
    current: float = 0
    substance: float = 0
    labels: tuple[tuple[str, float], ...] = ()
    is_drawn: bool = False

    @property
    def _powers(self) -> dict[str, float]:
        physical = (self.length, self.mass, self.time, self.temperature, self.current, self.substance)
        return dict(zip(_BASES, physical, strict=True)) | dict(self.labels)

    def __mul__(self, other: "Dimension") -> "Dimension":
        own = self._powers
        powers = own | {base: own.get(base, 0) + power for base, power in other._powers.items()}
        return _of_powers(powers, is_drawn=self.is_drawn or other.is_drawn)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: float) -> "Dimension":
        return _of_powers({base: own * power for base, own in self._powers.items()}, is_drawn=self.is_drawn)

    def to_drawn_power(self, sample: float) -> "Dimension":
        return replace(self, is_drawn=True) ** sample

    def agrees_with(self, other: "Dimension") -> bool:
        return self == other or (self.is_drawn and self / other == NUMBER)

    @property
    def base_units(self) -> str:
        bases = self._powers.items()
        return "*".join(base if power == 1 else f"{base}^{power:g}" for base, power in bases if power)

    def __str__(self) -> str:
        if self.is_drawn:
            return _("a quantity whose unit depends on a drawn power")
        return _names().get(self) or _("a quantity in {units}", units=self.base_units)


def _of_powers(powers: dict[str, float], *, is_drawn: bool = False) -> Dimension:
    if is_drawn and any(abs(power - _tidy(power)) > 1e-10 for power in powers.values()):
        length, mass, time, temperature, current, substance = (powers.pop(base) for base in _BASES)
        return Dimension(length, mass, time, temperature, current, substance, tuple(sorted(powers.items())), True)
    length, mass, time, temperature, current, substance = (_tidy(powers.pop(base)) for base in _BASES)
    labels = tuple((label, _tidy(power)) for label, power in sorted(powers.items()) if _tidy(power))
    return Dimension(length, mass, time, temperature, current, substance, labels)


def labelled(label: str) -> Dimension:
    return Dimension(labels=((label, 1),))


def _tidy(exponent: float) -> float:
    """Round an exponent so that three cube roots make a whole."""
    return round(exponent * 720) / 720


NUMBER = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
CURRENT = Dimension(current=1)
SUBSTANCE = Dimension(substance=1)
VOLUME = LENGTH**3
VELOCITY = LENGTH / TIME
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
MOMENT = FORCE * LENGTH
POWER = MOMENT / TIME
FREQUENCY = TIME**-1
CHARGE = CURRENT * TIME
VOLTAGE = POWER / CURRENT
RESISTANCE = VOLTAGE / CURRENT


def _names() -> dict[Dimension, str]:
    return {
        NUMBER: _("a pure number"),
        LENGTH: _("a length"),
        LENGTH**2: _("an area"),
        LENGTH**3: _("a volume or section modulus"),
        LENGTH**4: _("a second moment of area"),
        LENGTH / TIME: _("a velocity"),
        MASS: _("a mass"),
        TIME: _("a time"),
        TEMPERATURE: _("a temperature"),
        FORCE: _("a force"),
        FORCE / LENGTH: _("a force per length"),
        STRESS: _("a stress or pressure"),
        MOMENT: _("a moment or energy"),
        POWER: _("a power"),
        FREQUENCY: _("a rotational speed or frequency"),
    }
