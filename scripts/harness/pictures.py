"""The pictures of the docs, from the QGIS desktop. Reports need Chromium."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

from kariz.ui.start.questions import questions

from . import ROOT, app
from .desktop import visit
from .process import Profile

IMAGES = ROOT / "docs" / "images"
SCREENS = ("desktop", "start", "variogram")


def keep(path, name):
    """Store it with 256 colours, which makes it several times smaller."""
    image = Image.open(path).convert("RGB")
    image.quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=2).save(IMAGES / f"{name}.png")


def report_top(page):
    """The top of a report, as a browser shows it."""
    shot = page.with_suffix(".png")
    quiet = ("background-networking", "component-update", "sync", "gpu", "quic")
    options = ["--headless", "--no-first-run", "--hide-scrollbars", "--window-size=1000,1100"]
    options += [f"--disable-{own}" for own in quiet] + ["--no-sandbox"] * (os.geteuid() == 0)
    files = f"--user-data-dir={page.parent / 'browser'}", f"--screenshot={shot}", page.as_uri()
    subprocess.run([shutil.which("chromium"), *options, *files], check=True, capture_output=True)
    return shot


def make_pictures(folder):
    """Each study is run from Start here, so its picture is the map that a user ends on."""
    studies = tuple(question.tool for question in questions())
    for language in ("en", "fa"):
        profile, ending = Profile(folder / language).install(), "_fa" * (language == "fa")
        found = visit(profile, language, studies)
        if found["errors"]:
            raise RuntimeError(found["errors"][0])
        for name in SCREENS:
            keep(profile.folder / f"{name}.png", f"{name}_{language}")
        for study in studies:
            keep(profile.folder / f"map_{study}.png", f"map_{study}{ending}")
        keep(report_top(profile.folder / "report_riverflowstudy.html"), f"report_{language}")


if __name__ == "__main__":
    app.start()
    with tempfile.TemporaryDirectory() as scratch:
        make_pictures(Path(scratch))
