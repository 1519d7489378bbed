"""Guide tables, as Surgecast draws its durations and Poisson counts."""
import numpy as np

CELL_BITS = 12
CELLS = 1 << CELL_BITS
NODES, WEIGHTS = np.polynomial.hermite_e.hermegauss(60)


class Table:
    """Whole numbers from `first` on, by inversion. Most draws take 16 random bits and one look-up."""

    def __init__(self, cumulative: np.ndarray, first: int = 0) -> None:
        self.first = first
        # The last value takes what is left of the unit interval.
        self.steps = np.minimum(cumulative[:-1], 1) * CELLS
        cells = np.concatenate(([0], self.steps, [CELLS])).astype(np.intp)
        self.guide = np.arange(first, first + len(cumulative), dtype=np.int32).repeat(cells[1:] - cells[:-1])
        # A cell with a step inside it holds more than one value.
        self.guide[cells[1:-1][cells[1:-1] < self.steps]] = -1

    def draw(self, size: int, rng: np.random.Generator) -> np.ndarray:
        cells = rng.bit_generator.random_raw((size + 3) // 4).view(np.uint16)[:size] >> (16 - CELL_BITS)
        values = self.guide.take(cells, mode="wrap")
        (shared,) = (values < 0).nonzero()
        values[shared] = self.first + self.steps.searchsorted(cells[shared] + rng.random(len(shared)), "right")
        return values


def durations(hazards: np.ndarray, sd: float) -> Table:
    """Years left, with a normal log hazard multiplier integrated out. It stands for both β and the frailty."""
    surviving = np.exp(-np.outer(hazards[np.isfinite(hazards)], np.exp(sd * NODES))) @ (WEIGHTS / WEIGHTS.sum())
    return Table(np.append(1 - surviving, 1))


def poisson(mean: float) -> Table:
    """For a mean above 0. It reaches as far as Surgecast's table, which leaves out a chance below 1e-16."""
    reach = int(9 * mean**0.5) + 20
    first = max(0, int(mean) - reach)
    ratios = mean / np.arange(first, int(mean) + reach + 1.0).clip(1)
    cumulative = ratios.cumprod().cumsum()
    return Table(cumulative / cumulative[-1], first)
