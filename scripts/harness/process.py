"""qgis_process, on a throw-away profile that has the plugin installed from its zip."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from .package import build_zip

PROGRAMS = Path(sys.executable).parent
"""Where this Python's own QGIS is."""


class ProcessError(Exception):
    """qgis_process failed; the message is what it printed."""


class Profile:
    """A QGIS profile in a folder of its own."""

    def __init__(self, folder):
        self.folder, self.log = folder, ""
        self.home = folder / "profiles" / "default"
        self.plugins = self.home / "python" / "plugins"
        self.plugins.mkdir(parents=True, exist_ok=True)
        (self.home / "QGIS").mkdir(exist_ok=True)
        (self.home / "QGIS" / "QGIS3.ini").write_text(
            "[PythonPlugins]\nkariz=true\nprocessing=true\n"
        )

    def install(self):
        """Unpack a freshly built zip, as "Install from ZIP" does."""
        with zipfile.ZipFile(build_zip(self.folder)) as archive:
            archive.extractall(self.plugins)
        return self

    def environment(self, **changes):
        """QGIS finds its Python through PATH, so the one that runs this comes first."""
        inherited = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        path = os.pathsep.join([str(PROGRAMS), os.environ["PATH"]])
        ours = {
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "XDG_RUNTIME_DIR": str(self.folder),
            "PATH": path,
        }
        return {**inherited, **ours, **changes}

    def run(self, algorithm, parameters, **environment):
        """Run an algorithm or a model file, and return its outputs."""
        # Debian 12's qgis_process wrapper passes an option that its binary does not know.
        program = shutil.which("qgis_process.bin", path=PROGRAMS) or "qgis_process"
        pairs = [
            (name, v)
            for name, given in parameters.items()
            for v in (given if isinstance(given, list) else [given])
        ]
        command = [program, "run", str(algorithm), "--json", "--", *(f"{n}={v}" for n, v in pairs)]
        done = subprocess.run(
            command,
            env=self.environment(**environment),
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode:
            raise ProcessError(done.stdout + done.stderr)
        answer = json.loads(done.stdout[done.stdout.index("{") :])
        self.log = json.dumps(answer.get("log", {}), ensure_ascii=False) + done.stderr
        return answer["results"]
