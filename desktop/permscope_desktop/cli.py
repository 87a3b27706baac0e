"""The `permscope` command. Each branch imports only what it needs, so that a report never loads Qt."""

import argparse
import errno
import os
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from permscope_desktop.shell import process, terminal

FAILED = 1
BAD_INPUT = 2
NO_DISPLAY = 69

_NO_WINDOW = "`permscope report FILE` prints the analysis without a window."


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    _stop_at_once_on_interrupt()
    if arguments[:1] == ["report"]:
        options = _report_parser().parse_args(arguments[1:])
        return _report(options.file, options.json)
    options = _window_parser().parse_args(arguments)
    if options.version:
        return _print_version()
    return _open_window(options.file, options.screenshot)


def _stop_at_once_on_interrupt() -> None:
    """Python would hold Ctrl+C back until Qt or a compiled loop returned, and then print a traceback."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)


def _window_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="permscope",
        usage="%(prog)s [FILE] [--screenshot OUT.png]\n       %(prog)s report FILE [--json]",
        description="Explore a permutation group through its homomorphisms.",
        epilog=_NO_WINDOW,
        allow_abbrev=False,
    )
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help="the generators or the document to open"
    )
    parser.add_argument(
        "--screenshot", type=Path, metavar="OUT.png", help="save a picture of the finished window, and exit"
    )
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    return parser


def _report_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="permscope report",
        description="Print a group's order, stabiliser chain, orbits and block systems.",
        allow_abbrev=False,
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="the generators, such as a = (1,2,3)")
    parser.add_argument("--json", action="store_true", help="print JSON, with nothing shortened")
    return parser


def _print_version() -> int:
    from importlib.metadata import version

    return _print(f"permscope {version('permscope')}\n")


def _report(path: Path, as_json: bool) -> int:
    from permscope.errors import InputError, PermscopeError
    from permscope.formats.opening import open_file
    from permscope_desktop.shell.terminal_report import report_on

    try:
        opened = open_file(path)
    except InputError as error:
        return _fail(str(error), BAD_INPUT)
    try:
        return _print(report_on(opened, path, as_json))
    except PermscopeError as error:
        return _fail(f"{path}: {error}", BAD_INPUT if isinstance(error, InputError) else FAILED)
    except MemoryError:
        return _fail(f"{path}: There is not enough memory to analyse this group.", FAILED)


def _open_window(path: Path | None, screenshot: Path | None) -> int:
    if path is not None and not os.path.exists(path):  # noqa: PTH110 (Path.exists can raise)
        return _fail(f"There is no file {path}.", BAD_INPUT)
    if not _has_display():
        if screenshot is None:
            return _fail(f"There is no display to open the window on.\n{_NO_WINDOW}", NO_DISPLAY)
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        with process.starting():
            from permscope_desktop.shell import app
    except ImportError as error:
        return _fail(f"The window needs a library that did not load: {error}\n{_NO_WINDOW}", FAILED)
    with _explaining_a_failed_start():
        return app.run(path, screenshot)


def _has_display() -> bool:
    variables = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, variables))


@contextmanager
def _explaining_a_failed_start() -> Iterator[None]:
    """Qt aborts the process when it cannot use the display; its message handler is the only way in."""
    from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler

    def handle(kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
        if kind == QtMsgType.QtFatalMsg and "platform plugin" in message:
            os._exit(_fail(f"Qt could not open a window on this display.\n{_NO_WINDOW}", NO_DISPLAY))
        terminal.write(f"{message}\n", sys.stderr)

    qInstallMessageHandler(handle)
    try:
        yield
    finally:
        qInstallMessageHandler(None)


def _print(text: str) -> int:
    try:
        terminal.write(text, sys.stdout)
    except OSError as error:
        # Python flushes once more as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if _is_closed_pipe(error):
            return 0
        return _fail(f"Could not write the output: {error.strerror}.", FAILED)
    return 0


def _is_closed_pipe(error: OSError) -> bool:
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == errno.EINVAL)


def _fail(message: str, status: int) -> int:
    terminal.write(f"permscope: {message}\n", sys.stderr)
    return status
