"""Numbers, times, calendars, ids and the layout of a table, as people write them.

>>> from .numbers import parse_number
>>> from .times import parse_times
>>> parse_number("۱۲٫۵"), parse_times(["1398/07/15", "2019-10-07"]).values.tolist()
(12.5, [18176.0, 18176.0])
"""
