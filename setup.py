"""Builds every Cython module against Python's stable ABI. All else is in pyproject.toml."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

extensions = [
    Extension(
        f"permscope._native.{source.stem}",
        [source.as_posix()],
        py_limited_api=True,
        define_macros=[("Py_LIMITED_API", "0x030B0000")],
        extra_compile_args=[] if os.name == "nt" else ["-g0"],  # debugging data only slows the build
    )
    for source in sorted(Path("engine/permscope/_native").glob("*.pyx"))
]
directives = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "auto_pickle": False,
}
setup(
    ext_modules=cythonize(
        extensions, compiler_directives=directives, include_path=["engine"], build_dir="build/cython"
    ),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
