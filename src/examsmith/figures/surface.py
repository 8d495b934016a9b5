"""The surface that a drawing is made on. Its methods are the whole kit."""

from examsmith.figures.dimensioning import Dimensioning
from examsmith.figures.geometry import Point
from examsmith.figures.parts import Parts
from examsmith.figures.plot import Plot
from examsmith.figures.statics import Statics


class Surface(Dimensioning, Statics, Parts):
    has_true_counts = True

    def drawn_count(self, count: float, least: int, most: int) -> int:
        """Return how many like parts to draw. If that is not their true number, the figure says so."""
        drawn = min(max(round(count), least), most)
        self.has_true_counts &= drawn == round(count)
        return drawn

    def plot(
        self, x: tuple[float, float], y: tuple[float, float], size: Point = (70, 40), corner: Point = (0, 0)
    ) -> Plot:
        return Plot(self, x, y, size, corner)
