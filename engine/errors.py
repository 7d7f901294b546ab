"""The one family of errors that Kariz raises."""


class KarizError(Exception):
    """Something that the user can mend. The message names the cause and the remedy."""


class CancelledError(KarizError):
    """The user stopped the run."""
