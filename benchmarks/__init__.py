"""Speed, memory and accuracy. Run `scripts/benchmark`."""

import harness  # noqa: F401 (it makes this checkout `kariz`)
