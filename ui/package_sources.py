"""Where pip gets packages: PyPI, a mirror or a folder of wheels, through QGIS's proxy."""

from __future__ import annotations

import platform
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlsplit

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtNetwork import QNetworkProxy

from ..engine.runtime.errors import KarizError
from ..engine.runtime.messages import tr

PYPI, MIRROR, FOLDER = KINDS = ("pypi", "mirror", "folder")
_PYPI_ADDRESS = "https://pypi.org/simple"


@dataclass(frozen=True)
class Source:
    """One of the `KINDS`, with the mirror's address or the folder's path."""

    kind: str = PYPI
    place: str = ""

    def check(self) -> None:
        """Refuse a place that pip could not use."""
        if self.kind == MIRROR and not _host(self.place):
            raise KarizError(
                tr("Type the mirror's whole address, which starts with https:// or http://.")
            )
        if self.kind == FOLDER and not (self.place and any(Path(self.place).glob("*.whl"))):
            raise KarizError(tr("Choose a folder that holds .whl files."))

    def options(self) -> list[str]:
        """The options of pip."""
        if self.kind == FOLDER:
            return ["--no-index", "--find-links", self.place]
        if self.kind == PYPI:
            return []
        # pip passes over a plain http mirror, as inside a ministry, unless it is told to trust it.
        plain = urlsplit(self.place).scheme == "http"
        return ["--index-url", self.place, *(["--trusted-host", _host(self.place)] * plain)]

    def environment(self) -> dict[str, str]:
        """The proxy. As an option, its password would show in the list of processes."""
        proxy = "" if self.kind == FOLDER else _proxy_for(self.place or _PYPI_ADDRESS)
        return dict.fromkeys(("PIP_PROXY", "http_proxy", "https_proxy"), proxy) if proxy else {}


def platform_tags() -> list[str]:
    """What `pip download` must be told, on another computer, to get wheels for this one."""
    machine = platform.machine()
    if sys.platform == "darwin":
        major, minor, *_ = f"{platform.mac_ver()[0]}.0".split(".")
        return [f"macosx_{major}_{minor if major == '10' else 0}_{machine}"]
    if sys.platform == "linux":
        return [f"manylinux2014_{machine}", f"manylinux_2_28_{machine}"]
    return [sysconfig.get_platform().replace("-", "_")]


def _host(address: str) -> str:
    try:
        parts = urlsplit(address)
    except ValueError:
        return ""
    return (parts.hostname or "") if parts.scheme in ("http", "https") else ""


def _proxy_for(address: str) -> str:
    """The proxy in QGIS's options; empty for none, and for the system's, which pip finds."""
    settings = QgsSettings()

    def setting(name: str) -> str:
        return str(settings.value(f"proxy/{name}", "") or "")

    excluded = settings.value("proxy/noProxyUrls", []) or []
    prefixes = tuple(filter(None, [excluded] if isinstance(excluded, str) else excluded))
    if not settings.value("proxy/proxyEnabled", False, type=bool) or address.startswith(prefixes):
        return ""
    if setting("proxyType") == "DefaultProxy" or not setting("proxyHost"):
        return ""
    user, password = setting("proxyUser"), setting("proxyPassword")
    if stored := setting("authcfg"):
        proxy = QNetworkProxy()
        QgsApplication.authManager().updateNetworkProxy(proxy, stored)
        user, password = proxy.user(), proxy.password()
    scheme = "socks5h" if setting("proxyType") == "Socks5Proxy" else "http"
    login = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    host, port = setting("proxyHost").rpartition("://")[2].rstrip("/"), setting("proxyPort")
    return f"{scheme}://{login}{host}" + f":{port}" * bool(port)
