"""Prints HTML to PDF through a browser that the user already has."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from pathlib import Path

from flashline.errors import FlashlineError
from flashline.safe_files import replacing, write_text

BROWSER_SETTING = "FLASHLINE_BROWSER"
_SECONDS_ALLOWED = 600
_ON_PATH = (
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "chromium",
    "chromium-browser",
    "microsoft-edge",
    "msedge",
)
_WINDOWS = (
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
    "Chromium/Application/chrome.exe",
)
_MAC = ("Google Chrome", "Microsoft Edge", "Chromium")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-pdf-header-footer",
    "--disable-extensions",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
)
# A layer's template could ask for a file or an address; this leaves the page only its own styles.
_POLICY = (
    '<!doctype html><meta http-equiv="Content-Security-Policy" '
    """content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">"""
)
_OTHER_WAY = "Or write -o report.html, open it in any browser, and print it to PDF."


def find_browser() -> str:
    if setting := os.environ.get(BROWSER_SETTING):
        if found := shutil.which(setting):
            return found
        raise FlashlineError(
            f"Cannot write a PDF: {BROWSER_SETTING} is '{setting}', which is not a program. Set "
            f"it to Chrome, Edge or Chromium. {_OTHER_WAY}"
        )
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")))
    places = [str(Path(root, program)) for root in roots for program in _WINDOWS]
    places += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _MAC]
    for candidate in (*_ON_PATH, *places):
        if found := shutil.which(candidate):
            return found
    raise FlashlineError(
        "Cannot write a PDF: no Chrome, Edge or Chromium was found. Install one, or set "
        f"{BROWSER_SETTING} to its path. {_OTHER_WAY}"
    )


def write_pdf(html: Iterable[str], path: Path) -> None:
    browser = find_browser()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        page, printed = Path(scratch, "report.html"), Path(scratch, "report.pdf")
        write_text(page, [_POLICY, *html], "utf-8-sig")
        command = [
            browser,
            *_FLAGS,
            f"--user-data-dir={Path(scratch, 'profile')}",
            f"--print-to-pdf={printed}",
        ]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # Chromium will not start as root without it
        try:
            subprocess.run(
                [*command, page.as_uri()],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_SECONDS_ALLOWED,
                check=True,
            )
            content = printed.read_bytes()
        except (OSError, subprocess.SubprocessError):
            raise FlashlineError(
                f"Cannot write '{path}': {browser} did not print the report. Set "
                f"{BROWSER_SETTING} to another browser. {_OTHER_WAY}"
            ) from None
    with replacing(path) as draft:
        draft.write_bytes(content)
