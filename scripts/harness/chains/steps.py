"""The terms in which a chain is written."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Ask:
    """An input of the chain. It is a copy of the first parameter that it is used for."""

    name: str
    label: str = ""
    parent: str = ""


@dataclass(frozen=True)
class From:
    """An output of an earlier step."""

    step: str
    output: str = "OUTPUT"


def asked(*names):
    return {name: Ask(name) for name in names}
