"""The colours of maps and charts. The scales stay readable with colour-vision deficiency."""

SEQUENTIAL = ("#f0e68c", "#b5d98a", "#6fc29a", "#38a3a8", "#2a7db0", "#2a539b", "#22296b")
DIVERGING = ("#2a539b", "#5f9ccb", "#b9d7e8", "#f2f2ee", "#f6c9a4", "#e0804f", "#a8321f")
HEAT = ("#fff8e1", "#fde3a0", "#fbb863", "#f0843c", "#d4502a", "#a12524", "#5f1020")

BLUE, ORANGE, GREEN, RED, PURPLE, GREY = SERIES = (
    "#2a6fb0",
    "#e08a2e",
    "#3a9d6e",
    "#c0392b",
    "#8560a8",
    "#8a8f98",
)
PALE = "#e8e8e4"
