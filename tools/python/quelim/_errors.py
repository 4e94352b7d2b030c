"""The package's exceptions."""
SYNTAX, ARGUMENT, UNSUPPORTED, TIMEOUT, MEMORY, CANCELLED, LIMIT = range(1, 8)  # as in qe_status


class QuelimError(Exception):
    """The base of the package's exceptions. Its arguments are a message and a qe_status."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message, status)
        self.message = message
        self.status = status

    def __str__(self) -> str:
        return self.message


class InputError(QuelimError, ValueError):
    """Text that cannot be read, or an argument that the function does not accept."""


class UnsupportedError(QuelimError, TypeError):
    """A term, a declaration or a method that cannot be honoured over the field."""


class LimitError(QuelimError):
    """A limit on time, memory or size was reached."""


class TimeLimitError(LimitError):
    """The call took longer than its `timeout`."""


def error_for(message: str, status: int) -> QuelimError:
    kinds = {SYNTAX: InputError, ARGUMENT: InputError, UNSUPPORTED: UnsupportedError,
             TIMEOUT: TimeLimitError, MEMORY: LimitError, LIMIT: LimitError}
    return kinds.get(status, QuelimError)(message, status)


def bad_input(message: str) -> QuelimError:
    return error_for(message, ARGUMENT)


def unsupported(message: str) -> QuelimError:
    return error_for(message, UNSUPPORTED)
