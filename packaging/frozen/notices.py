"""The third-party notices, composed from what PyInstaller really bundled."""

import platform
import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import distribution, packages_distributions, version
from pathlib import Path, PurePath

from contents import is_host_library

Entry = tuple[str, str, str]
"""PyInstaller's destination, source and kind."""
Notice = tuple[str, str]
"""A heading and its text."""

_WITHIN_QT = (  # the larger libraries: name, holders, the keys of their licences
    ("double-conversion", "the V8 project authors", ["bsd-new"]),
    ("FreeType", "David Turner, Robert Wilhelm and Werner Lemberg", ["freetype"]),
    ("HarfBuzz", "Behdad Esfahbod, Google, Adobe and others", ["mit-modern"]),
    ("libjpeg-turbo", "Thomas G. Lane, Guido Vollbeding, D. R. Commander and others", ["ijg", "bsd-new"]),
    ("libpng", "the PNG Reference Library Authors", ["libpng", "libpng-v2"]),
    ("MD4C", "Martin Mitáš", ["mit"]),
    ("PCRE2", "the University of Cambridge, Philip Hazel and Zoltan Herczeg", ["bsd-new"]),
)
_CATALOGUE = (
    "The catalogue of groups",
    "The groups of order up to 255 are numbered as in the Small Groups library of Hans Ulrich Besche,\n"
    "Bettina Eick and Eamonn O'Brien. The transitive groups of degree up to 15 are numbered as in\n"
    "Alexander Hulpke's Transitive Groups library, after Conway, Hulpke and McKay. Their generators and\n"
    "relations were computed from GAP's packages SmallGrp and TransGrp. Permscope holds only those\n"
    "mathematical facts, and none of the code or files of GAP or its packages.\n",
)
_ICU_LIBRARY = re.compile(r"(?:lib)?icuuc\D*(\d+)")
_LAST_ICU_OF_THE_2016_LICENCE = 73
_BOOTLOADER = "pyinstaller"
_QT_DISTRIBUTIONS = {"pyside6_essentials", "shiboken6"}  # their wheels carry no text of the LGPL
_LICENCE_FILE = re.compile(r"\.dist-info/(licenses/|LICEN[CS]E|COPYING|NOTICE)")


def compose(bundled: list[Entry]) -> str:
    names = {PurePath(destination).name for destination, _, _ in bundled}
    notices = [
        *_qt(),
        *_carried_by_wheels(names),
        _python(),
        _CATALOGUE,
        *map(_distribution, sorted(_distributions(bundled) | {_BOOTLOADER})),
        *_host_libraries(source for _, source, kind in bundled if is_host_library(source, kind)),
    ]
    opening = (
        f"Third-party notices for Permscope {version('permscope')}\n\n"
        "Permscope comes with the software below. Each licence covers only the part that it names.\n\n"
    )
    index = "".join(f"  {heading}\n" for heading, _ in notices)
    rule = "=" * 100
    return opening + index + "".join(f"\n\n{rule}\n{heading}\n{rule}\n\n{text}" for heading, text in notices)


def _qt() -> Iterator[Notice]:
    from PySide6.QtCore import qVersion

    qt, pyside = qVersion(), version("PySide6_Essentials")
    terms = _read(Path(__file__).with_name("qt-notice.txt")).format(
        qt=qt, series=qt.rpartition(".")[0], pyside=pyside
    )
    yield f"Qt {qt}, PySide6 and Shiboken6 {pyside}", terms
    yield "GNU Lesser General Public License, version 3 (for Qt)", _published("lgpl-3.0")
    yield "GNU General Public License, version 3 (which the LGPL refers to)", _published("gpl-3.0")
    for name, holders, keys in _WITHIN_QT:
        yield f"{name} (within Qt)", "\n".join([f"Copyright (C) {holders}.\n", *map(_published, keys)])


def _carried_by_wheels(names: set[str]) -> Iterator[Notice]:
    """Libraries whose text is missing from the wheel that brings them."""
    for release in sorted({int(found[1]) for name in names if (found := _ICU_LIBRARY.match(name))}):
        key = "unicode-icu-58" if release <= _LAST_ICU_OF_THE_2016_LICENCE else "unicode-v3"
        yield f"ICU {release} (with Qt)", _published(key)
    if any(name.startswith("libquadmath") for name in names):
        yield "GNU Lesser General Public License, version 2.1 (for libquadmath)", _published("lgpl-2.1")


def _published(key: str) -> str:
    """A licence that its package ships no copy of, from ScanCode's collection, which is not bundled."""
    path = distribution("licensedcode-data").locate_file(f"licensedcode/data/licenses/{key}.LICENSE")
    _, _facts, text = re.split(r"^---$", _read(Path(str(path))), maxsplit=2, flags=re.MULTILINE)
    return text.strip("\n") + "\n"


def _python() -> Notice:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (path := Path(folder, "LICENSE.txt")).exists():
            return f"Python {platform.python_version()}", _read(path)
    sys.exit("This Python has no LICENSE.txt, so it cannot be bundled.")


def _distributions(bundled: list[Entry]) -> set[str]:
    owners = packages_distributions()
    packages = {re.split(r"[./\\]", name)[0] for name, source, _ in bundled if "site-packages" in str(source)}
    names = {name.lower().replace("-", "_") for package in packages for name in owners.get(package, ())}
    return names - _QT_DISTRIBUTIONS - {"permscope"}


def _distribution(name: str) -> Notice:
    found = distribution(name)
    paths = [path for path in found.files or () if _LICENCE_FILE.search(path.as_posix())]
    if not paths:
        sys.exit(f"{name} is bundled, but its wheel has no licence text.")
    texts = (f"--- {'/'.join(path.parts[1:])} ---\n\n{_read(Path(path.locate()))}" for path in sorted(paths))
    return f"{found.name} {found.version}", "\n".join(texts)


def _host_libraries(sources: Iterable[str]) -> Iterator[Notice]:
    for library in sorted(Path(source).resolve() for source in sources):
        search = subprocess.run(["dpkg", "--search", f"*/{library.name}"], capture_output=True, text=True)
        if search.returncode == 0:
            yield library.name, _read(Path("/usr/share/doc", search.stdout.partition(":")[0], "copyright"))
        elif not library.name.startswith("libpython"):
            sys.exit(f"{library} is bundled, but no package gives its licence.")


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
