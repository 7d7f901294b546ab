"""Numbers, times and calendars as people write them."""
