"""The text of Help > About."""

import sys
from importlib.metadata import version
from pathlib import Path

from PySide6.QtCore import qVersion

from permscope_desktop.shell.faults.log import log_path

_NOTICES = "THIRD-PARTY-NOTICES.txt"


def about_text() -> str:
    return (
        f"Permscope {version('permscope')}\n\n"
        "Explore permutation groups through their homomorphisms.\n"
        "The header says in which order products run.\n\n"
        f"It uses Qt {qVersion()} and PySide6 under the LGPL, version 3. {_where_notices_are()}\n\n"
        f"Unexpected errors are logged in {log_path()}"
    )


def _where_notices_are() -> str:
    if not getattr(sys, "frozen", False):
        return "The third-party notices are in the .dist-info folders of the packages that pip installed."
    folder = Path(sys.executable).resolve().parent
    places = (
        folder / _NOTICES,
        folder.parent / "Resources" / _NOTICES,
        Path("/usr/share/doc/permscope/copyright"),
    )
    return f"The third-party notices are in {next(filter(Path.is_file, places), _NOTICES)}"
