from django.db import InterfaceError, OperationalError

# SQLSTATE classes: the connection failed, the server is out of room, or it is stopping or starting.
_UNAVAILABLE = ("08", "53", "57P")


def is_outage(error: BaseException | None) -> bool:
    """Whether the database is away, as opposed to refusing one query."""
    if not isinstance(error, OperationalError | InterfaceError):
        return False
    state = getattr(error.__cause__, "sqlstate", None)
    return state is None or state.startswith(_UNAVAILABLE)
