import ast
import importlib
import os
import re
import shutil
import struct
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtGui import QImage, QImageReader

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]
PACKAGING = ROOT / "packaging"
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="concerns Linux's libraries and menus")


@pytest.fixture
def scripts(monkeypatch):
    monkeypatch.syspath_prepend(PACKAGING)
    monkeypatch.syspath_prepend(PACKAGING / "frozen")
    names = ("contents", "icons", "installer_linux", "installer_windows", "notices")
    return SimpleNamespace(**{name: importlib.import_module(name) for name in names})


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_the_source_imports_nothing_that_freezing_leaves_out(scripts):
    excluded = tuple(f"{name}." for name in scripts.contents.EXCLUDED_MODULES)
    sources = [*ROOT.glob("engine/**/*.py"), *ROOT.glob("desktop/**/*.py")]
    assert sources
    assert [
        (path, name) for path in sources for name in imports(path) if f"{name}.".startswith(excluded)
    ] == []


def test_every_installed_file_is_a_module_or_data(scripts):
    record = """../../../bin/permscope,,
permscope-0.1.0.dist-info/METADATA,,
permscope/__init__.py,,
permscope/__pycache__/__init__.cpython-311.pyc,,
permscope/_native/rows.abi3.so,,
permscope/_native/level.pyd,,
permscope/_native/rows.pyi,,
permscope_desktop/features/new/tab.py,,
"permscope_manual/images/a, b.png",,
"""
    modules, data = scripts.contents.sort_record(record)
    assert modules == [
        "permscope",
        "permscope._native.rows",
        "permscope._native.level",
        "permscope_desktop.features.new.tab",
    ]
    assert list(map(str, data)) == ["permscope_manual/images/a, b.png"]


@linux_only
@pytest.mark.parametrize(
    ("source", "kept"),
    [
        ("/usr/lib/libstdc++.so.6", False),
        ("/usr/lib/libfontconfig.so.1", False),
        ("/usr/lib/libxcb-cursor.so.0", True),
        ("/usr/lib/libpython3.11.so.1.0", True),
        ("/venv/site-packages/PySide6/Qt/lib/libQt6Core.so.6", True),
    ],
)
def test_the_desktops_own_libraries_are_left_to_it(scripts, source, kept):
    assert scripts.contents.is_kept(Path(source).name, source, "BINARY") == kept


@pytest.fixture
def notices_for(scripts, monkeypatch):
    monkeypatch.setattr(scripts.notices, "_python", lambda: ("Python", ""))
    monkeypatch.setattr(scripts.notices, "_BOOTLOADER", "pytest")
    return lambda *names: scripts.notices.compose([(n, f"/venv/site-packages/{n}", "DATA") for n in names])


def test_a_bundled_library_brings_its_licence(notices_for):
    without = notices_for()
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in without
    assert "NumPy Developers" in notices_for("numpy/linalg.py")
    assert "NumPy Developers" not in without


def test_the_notices_hold_no_markup(notices_for):
    text = notices_for("PySide6/Qt/lib/libicuuc.so.73", "numpy.libs/libquadmath-96973f99.so.0.0.0")
    assert "Version 2.1, February 1999" in text
    assert re.findall(r"<<\w+|\{\{|spdx_license_key|^key: ", text, re.MULTILINE) == []


@pytest.mark.parametrize(
    ("library", "heading", "words"),
    [
        ("libicuuc.so.73", "ICU 73", "(ICU 58 and later)"),
        ("icuuc73.dll", "ICU 73", "(ICU 58 and later)"),
        ("libicuuc.so.74", "ICU 74", "UNICODE LICENSE V3"),
    ],
)
def test_icu_has_the_licence_of_the_bundled_release(notices_for, library, heading, words):
    text = notices_for(f"PySide6/Qt/lib/{library}")
    assert words in text.rpartition(f"{heading} (with Qt)")[2][:300]
    assert "(with Qt)" not in notices_for()


@pytest.mark.parametrize(("version", "numbers"), [("0.1.0", (0, 1, 0, 0)), ("1.2rc3", (1, 2, 0, 0))])
def test_windows_gets_four_numbers(scripts, version, numbers):
    assert scripts.installer_windows.four_numbers(version) == numbers


def test_the_icons_can_be_read_back(scripts, tmp_path, qapp):
    scripts.icons.write_icons(tmp_path)
    for name, count in (("permscope.ico", 7), ("permscope.icns", 6)):
        reader = QImageReader(str(tmp_path / name))
        assert reader.imageCount() == count
        assert reader.jumpToImage(count - 1)
        assert reader.read().pixelColor(128, 128).alpha() == 255
    icns = (tmp_path / "permscope.icns").read_bytes()
    assert struct.unpack(">4sI", icns[:8]) == (b"icns", len(icns))
    assert QImage(str(tmp_path / "48.png")).width() == 48


def menu_entry(scripts, folder, data, verb):
    scripts.installer_linux.add_desktop_files(folder / "share")
    script = shutil.copy(PACKAGING / "linux" / "menu-entry", folder)
    return subprocess.run([script, verb], env=os.environ | {"XDG_DATA_HOME": str(data)}, capture_output=True)


@linux_only
def test_the_portable_menu_entry_comes_and_goes(scripts, tmp_path):
    folder, data = tmp_path / "My programs", tmp_path / "data"
    (data / "applications").mkdir(parents=True)
    (data / "applications/other.desktop").write_text("[Desktop Entry]\n")
    assert menu_entry(scripts, folder, data, "add").returncode == 0
    assert f'Exec="{folder}/permscope" %f\n' in (data / "applications/permscope.desktop").read_text()
    assert menu_entry(scripts, folder, data, "remove").returncode == 0
    assert list(data.rglob("*permscope*")) == []
    assert (data / "applications/other.desktop").exists()


@linux_only
def test_a_folder_that_a_menu_cannot_name_is_refused(scripts, tmp_path):
    done = menu_entry(scripts, tmp_path / "100%", tmp_path / "data", "add")
    assert done.returncode == 1
    assert b"100%" in done.stderr
    assert not (tmp_path / "data").exists()


def self_test(folder, preparation=""):
    code = f"import sys; sys.path.insert(0, sys.argv[1]); import launch; {preparation}sys.exit(launch.main())"
    variables = {"PERMSCOPE_SELF_TEST": str(folder), "QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, "-c", code, PACKAGING / "frozen"]
    return subprocess.run(command, env=os.environ | variables, capture_output=True, text=True, timeout=300)


def test_the_self_test_keeps_up_with_the_window(tmp_path):
    done = self_test(tmp_path)
    assert done.returncode == 0, done.stdout + done.stderr
    assert {path.suffix for path in tmp_path.glob("export-*")} >= {".html", ".pdf", ".png", ".svg"}


def test_the_self_test_notices_a_dropped_module(tmp_path):
    done = self_test(tmp_path, "sys.modules['permscope_desktop.widgets.pictures.paper'] = None; ")
    assert done.returncode == 1
    assert "pictures.paper" in done.stdout
