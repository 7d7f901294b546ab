"""Nesting sub-catchments as HydroBASINS delivers them."""

import pytest

from harness.app import run
from support.layers import TEMP, box, column, make_layer

SQUARES = [box(0, 5000 * row, 5000, 5000 * (row + 1)) for row in range(5)]
LINKS = {"HYBAS_ID": [11, 12, 13, 14, 15], "NEXT_DOWN": [0, 11, 12, 13, 14]}


def nested(**marks):
    layer = make_layer(SQUARES, **LINKS, **marks)
    fields = {"ID_FIELD": "HYBAS_ID", "DOWNSTREAM_FIELD": "NEXT_DOWN"}
    return run("nestcatchments", INPUT=layer, **fields, OUTPUT=TEMP)


@pytest.mark.parametrize("marks", [{"ENDO": [0, 0, 0, 2, 1]}, {"NEXT_SINK": [11, 11, 11, 14, 14]}])
def test_a_closed_basin_is_not_added_through_its_virtual_link(marks):
    result = nested(**marks)
    assert column(result.layer("OUTPUT"), "up_km2") == pytest.approx([75, 50, 25, 50, 25], rel=0.01)
    assert result.warned("downstream: 14.")


def test_a_sink_that_is_the_outlet_needs_no_warning():
    result = nested(ENDO=[2, 1, 1, 1, 1])
    assert column(result.layer("OUTPUT"), "up_count").tolist() == [5, 4, 3, 2, 1]
    assert not result.warned("closed basins")
