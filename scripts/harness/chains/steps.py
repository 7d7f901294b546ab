"""The terms in which a chain is written. Texts are English, and some `tr` call must hold each."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Optional


@dataclass(frozen=True)
class Ask:
    """An input of the chain. It is a copy of the first parameter that it is used for.

    A `label` makes it a line of text instead. `title`, `help`, `parent`, `optional`, `default` and
    `advanced` change the copy. `gui_default` is a default for the dialog alone.
    """

    name: str
    label: str = ""
    parent: str = ""
    optional: Optional[bool] = None
    default: Any = None
    advanced: Optional[bool] = None
    title: str = ""
    help: str = ""
    gui_default: Any = None


@dataclass(frozen=True)
class Choice:
    """A list of options that is the chain's own, and no step's."""

    name: str
    label: str
    help: str
    options: Sequence[str]
    default: int = 0


@dataclass(frozen=True)
class ByChoice:
    """The value that goes with the chosen option."""

    choice: Choice
    values: Sequence[Any]


@dataclass(frozen=True)
class Computed:
    """An expression over the chain's inputs. It `asks` for one that no step takes as it is."""

    expression: str
    asks: Optional[Ask] = None


@dataclass(frozen=True)
class From:
    """An output of an earlier step."""

    step: str
    output: str = "OUTPUT"


@dataclass(frozen=True)
class Result:
    """How a chain ends: the steps that make its report, and its answer as `step:OUTPUT`s.

    `shown` lists the inputs outside Advanced, in their order. Unset: as their steps have them.
    `needed` lists inputs that must be given, though they are optional so as to start empty.
    An entry `A|B` asks for either.
    """

    reports: Sequence[str] = ()
    ticked: Sequence[str] = ()
    shown: Sequence[str] = ()
    needed: Sequence[str] = ()


def asked(*names):
    return {name: Ask(name) for name in names}
