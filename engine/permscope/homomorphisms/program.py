"""A source as the searches see it: a straight-line program on a few generators, with tests among its steps.

The steps are cut into levels, one for each generator, so a wrong image fails before the next is chosen.
Images that pass every level define a homomorphism, and all homomorphisms pass. The steps after the last level
only compute where the source's own generators go.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.images import RowTrial
from permscope.errors import LimitReached
from permscope.numbers import grouped
from permscope.points import Ints

MOST_STEPS = 3_000_000
LONGEST_PERIOD = 2**31 - 2
IDENTITY = 0
"""A value goes by the number of the step that makes it."""

_GIVEN, _PRODUCT, _INVERSE, _EQUAL, _PERIOD = range(5)


class ProgramLevel(NamedTuple):
    start: int  # the generator's own step
    end: int
    period: int  # a multiple of its order, or 0
    conjugates: list[int] | None  # the earlier generators' conjugates by it, if they are words in those


class RelationProgram(NamedTuple):
    steps: Ints
    levels: list[ProgramLevel]
    outputs: Ints

    def on_rows(self, degree: int) -> RowTrial:
        progress.current().require_memory(4 * len(self.steps) * degree, "Testing the images")
        return RowTrial(self.steps, degree)

    def source_images(self, trial: RowTrial, images: Ints) -> Ints | None:
        """From images of the last few levels' generators, if they pass. The trial holds the others."""
        ends = [*(level.end for level in self.levels[:-1]), len(self.steps)]
        for place, image in enumerate(images, len(self.levels) - len(images)):
            start = self.levels[place].start
            if not len(trial.passing(start, ends[place], image[np.newaxis], progress.current())):
                return None
        return trial.values(self.outputs)


class ProgramWriter:
    """No step is written twice."""

    def __init__(self) -> None:
        self._steps = {(_GIVEN, 0, 0): IDENTITY}
        self._levels: list[ProgramLevel] = []

    def generator(self, period: int, conjugates: list[int] | None) -> int:
        """Starts the next level."""
        self.end_level()
        start = self._step(_GIVEN, len(self._steps), 0)
        self._levels.append(ProgramLevel(start, start, period, conjugates))
        self.require_period(start, period)
        return start

    def end_level(self) -> None:
        if self._levels:
            self._levels[-1] = self._levels[-1]._replace(end=len(self._steps))

    def product(self, first: int, second: int) -> int:
        return self._step(_PRODUCT, first, second) if first and second else first or second

    def inverse(self, value: int) -> int:
        return value and self._step(_INVERSE, value, 0)

    def word(self, generators: Sequence[int] | dict[int, int], letters: Iterable[int]) -> int:
        value = IDENTITY
        for letter in letters:
            generator = generators[letter >> 1]
            value = self.product(value, self.inverse(generator) if letter & 1 else generator)
        return value

    def require_equal(self, first: int, second: int) -> None:
        if first != second:
            self._step(_EQUAL, first, second)

    def require_period(self, value: int, period: int) -> None:
        """One that is too long is left out. No relator that can be spelt has such an exponent."""
        if 0 < period <= LONGEST_PERIOD:
            self._step(_PERIOD, value, period)

    def finished(self, outputs: list[int]) -> RelationProgram:
        steps = np.array(list(self._steps), dtype=np.int32)
        return RelationProgram(steps, self._levels, np.array(outputs, dtype=np.int32))

    def _step(self, kind: int, left: int, right: int) -> int:
        count = len(self._steps)
        if not count % 1024:
            progress.current().report("Finding relations")
            if count > MOST_STEPS:
                raise LimitReached(
                    f"Testing one map from this group takes more than {grouped(MOST_STEPS)} products, "
                    "which is the limit."
                )
        return self._steps.setdefault((kind, left, right), count)
