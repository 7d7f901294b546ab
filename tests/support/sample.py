"""The sample basin, with the few derived layers that some cases start from."""

from pathlib import Path

from harness.app import run
from support.cases import Sample
from support.layers import copied, save


def make_sample(folder):
    """Write them into a folder."""
    sample = Sample(folder)
    run("sampledata", OUTPUT_FOLDER=sample.folder)
    run(
        "sgs",
        **sample.case("sgs", BOUNDARY=None, EXTENT="560000,700000,4160000,4260000"),
        OUTPUT_STACK=sample["stack.tif"],
    )
    run("landcovershares", **sample.case("landcovershares"), OUTPUT=sample["shares"])
    save(copied(sample["ungauged"], rows=range(20, 28)), sample["few_targets"])
    for kind, count in (("flows", 400), ("rain", 120)):
        days = Path(sample[f"daily_{kind}.csv"]).read_text().splitlines(keepends=True)
        Path(sample[f"short_{kind}.csv"]).write_text("".join(days[:count]))
    return sample
