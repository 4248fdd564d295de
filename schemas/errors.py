"""The kinds of error that users see. Each carries one sentence that names its cause."""


class StratalogError(Exception):
    """Base of every error that is the user's to read rather than a fault of ours."""


class BadInput(StratalogError):
    """A file, record or option cannot be understood."""


class BadParameter(BadInput):
    """A request parameter cannot be understood."""

    def __init__(self, parameter: str, reason: str) -> None:
        super().__init__(f"{parameter}: {reason}")
        self.parameter = parameter
        self.reason = reason


class LimitExceeded(BadInput):
    """The input is past one of the configured limits."""


class NotFound(StratalogError):
    """The thing does not exist, or not for this reader in this world."""


class Conflict(StratalogError):
    """The thing has changed since it was read, or its name is taken."""


class Unavailable(StratalogError):
    """The work cannot be done now, and may succeed later."""
