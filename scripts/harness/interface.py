"""The algorithms' interface as data, and as docs/reference.md. Run it to write that page."""

from qgis.core import QgsProcessingParameterDefinition

from . import ROOT, app

PAGE = ROOT / "docs" / "reference.md"
_Flag = QgsProcessingParameterDefinition.Flag


def _algorithms():
    return sorted(app.start()[1].provider.algorithms(), key=lambda own: (own.groupId(), own.name()))


def _is_required(parameter):
    return not parameter.flags() & _Flag.FlagOptional and not _default(parameter)


def _default(parameter):
    value = parameter.defaultValue()
    return f"{value:g}" if isinstance(value, (int, float)) else ""


def describe_algorithms():
    """For each algorithm: its parameters' types and defaults, their options, and its outputs."""
    return {
        own.name(): {
            "parameters": {
                p.name(): f"{p.type()} {_default(p)}".strip() for p in own.parameterDefinitions()
            },
            "required": [p.name() for p in own.parameterDefinitions() if _is_required(p)],
            "options": {
                p.name(): p.options() for p in own.parameterDefinitions() if p.type() == "enum"
            },
            "outputs": [output.name() for output in own.outputDefinitions()],
        }
        for own in _algorithms()
    }


def reference_page():
    """The parameter reference."""
    lines = [
        "# Parameter reference",
        "",
        "Generated from the algorithms by `scripts/python -m harness.interface`. A name in bold is",
        "required. Scripts give an option by its number.",
    ]
    for own in _algorithms():
        lines += ["", f"## {own.id()}", "", f"**{own.displayName()}.** {own.shortHelpString()}", ""]
        lines += ["| Name | Label | Default | Meaning |", "|---|---|---|---|"]
        lines += map(_row, own.parameterDefinitions())
        plain = [o for o in own.outputDefinitions() if o.type() in ("outputNumber", "outputString")]
        if plain and own.groupId() != "studies":
            lines += [
                "",
                "Also returns "
                + ", ".join(f"`{o.name()}` ({o.description()})" for o in plain)
                + ".",
            ]
    return "\n".join(lines) + "\n"


def _row(parameter):
    name = f"**`{parameter.name()}`**" if _is_required(parameter) else f"`{parameter.name()}`"
    options = enumerate(parameter.options()) if parameter.type() == "enum" else ()
    meaning = " ".join(
        [parameter.help(), "; ".join(f"{n}: {option}" for n, option in options)]
    ).strip()
    default = "output" if parameter.isDestination() else _default(parameter)
    return f"| {name} | {parameter.description()} | {default} | {meaning} |"


if __name__ == "__main__":
    PAGE.write_text(reference_page(), encoding="utf-8")
