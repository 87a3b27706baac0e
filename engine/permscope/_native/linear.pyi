import numpy as np
from numpy.typing import ArrayLike, NDArray

from permscope._native.types import Watcher

def eliminated(
    matrix: ArrayLike, columns: int, prime: int, progress: Watcher
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """All the rows, in reduced echelon form as far as the first `columns` columns go, and their pivots."""

def spun(vectors: ArrayLike, matrices: ArrayLike, prime: int, progress: Watcher) -> NDArray[np.int64]:
    """A basis of the least invariant subspace that holds the vectors."""
