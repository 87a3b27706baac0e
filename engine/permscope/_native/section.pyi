from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from permscope._native.table import Table
from permscope._native.types import Ints, Watcher

class SectionTable:
    """The first levels of a table whose labels are the bottom's, and then `widths[i]` basis elements."""

    def __init__(self, table: Table, widths: Sequence[int], prime: int) -> None: ...
    def coordinates(self, rows: Ints, progress: Watcher) -> NDArray[np.int64]: ...
    def elements(self, vectors: ArrayLike, progress: Watcher) -> Ints:
        """Each fixes the base points before the level of its first coordinate that is not 0."""

    def matrices(self, basis: Ints, rows: Ints, progress: Watcher) -> NDArray[np.int64]: ...
