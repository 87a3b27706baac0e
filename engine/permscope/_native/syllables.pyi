from permscope._native.types import Ints, Watcher

def values(words: Ints, letters: Ints, progress: Watcher) -> Ints:
    """`words[i, j]` is a letter and its exponent, which may be 0. `letters` has a row for each letter."""

def derivatives(words: Ints, matrices: Ints, prime: int, progress: Watcher) -> Ints:
    """Letter 2j is the generator gⱼ, and 2j + 1 its inverse; each acts on a module by its matrix.

    For vectors xⱼ, word i has the value w(g₁x₁, g₂x₂, …) = w(g₁, g₂, …) · Σ xⱼ `result[i, j]`.
    """
