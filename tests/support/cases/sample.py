"""The cases of `algorithms/sample`."""

CASES = {
    "sampledata": {},
}
MAIN = {}
