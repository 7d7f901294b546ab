"""The cases of `algorithms/handover`."""

CASES = {
    "handover": {"LAYERS": ["@soil", "@boundary"], "OUTPUT_FOLDER": "TEMPORARY_OUTPUT"},
}
MAIN = {"handover": "MAPS"}
