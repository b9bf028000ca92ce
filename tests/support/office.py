"""Has LibreOffice open a file and save it again."""

import subprocess
from pathlib import Path

from support import program


def converted(path, extension, folder):
    folder = Path(folder).resolve()
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [
        program("soffice"),
        profile,
        "--headless",
        "--convert-to",
        extension,
        "--outdir",
        folder,
        path,
    ]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    return folder / Path(path).with_suffix(f".{extension.partition(':')[0]}").name
