"""The zip for "Install from ZIP"."""

import configparser
import zipfile

from . import ROOT
from .manual import manual_files

_SHIPPED = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md", "README.fa.md")
_FOLDERS = ("engine", "algorithms", "ui", "icons", "i18n", "models", "docs/images")
_ENDINGS = (".py", ".svg", ".qm", ".model3", ".css", ".png")


def build_zip(folder):
    """Write kariz-<version>.zip into the folder, and return its path."""
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    nested = [
        path for name in _FOLDERS for path in (ROOT / name).rglob("*") if path.suffix in _ENDINGS
    ]
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"kariz-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in [*(ROOT / name for name in _SHIPPED), *sorted(nested)]:
            archive.write(path, f"kariz/{path.relative_to(ROOT).as_posix()}")
        for name, text in manual_files().items():
            archive.writestr(f"kariz/{name}", text)
    return target


if __name__ == "__main__":
    print(build_zip(ROOT / "dist"))
