"""Settings of the whole process that runs the window. They come before NumPy and Qt are loaded."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # the numbers of glibc's options
_KEPT_BYTES = 1 << 20


@contextmanager
def starting() -> Iterator[None]:
    """The window's modules are imported within it."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its threads would spin, and have nothing to do
    _return_freed_memory()
    was_collecting = gc.isenabled()
    gc.disable()  # imports make many objects and little garbage
    try:
        import_module("permscope")  # once PySide is loaded, it reads the source of each module imported
        yield
    finally:
        if was_collecting:
            gc.freeze()  # what the imports made need not be walked by each collection
            gc.enable()


def _return_freed_memory() -> None:
    """Left to itself, glibc keeps up to 64 MB of freed arrays for each worker that has ever used as much."""
    if sys.platform == "linux":
        with suppress(ImportError, AttributeError, OSError):  # other C libraries have no such options
            from ctypes import CDLL

            for option in _M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD:
                CDLL(None).mallopt(option, _KEPT_BYTES)
