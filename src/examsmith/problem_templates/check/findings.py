"""What a check of one problem finds."""

from dataclasses import dataclass, field

from examsmith.errors import Place
from examsmith.language import decimal_mark, format_percent
from examsmith.translation import interface_language


@dataclass
class Findings:
    """A fault would give a wrong key or an unfair mark. A warning is for the author to judge. Details are figures."""

    problem: str
    details: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    def warn(self, message: str, place: Place | None = None) -> None:
        self.warnings.append(f"{place}: {message}" if place else message)

    def fault(self, message: str, place: Place | None = None) -> None:
        self.faults.append(f"{place}: {message}" if place else message)


def percent_text(share: float, decimals: int = 0) -> str:
    """Return a share as a percentage in the interface language."""
    language = interface_language()
    return format_percent(f"{100 * share:.{decimals}f}".replace(".", decimal_mark(language)), language)
