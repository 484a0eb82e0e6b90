import errno

from django.db import InterfaceError, OperationalError

CANCELLED = "Der Auftrag wurde abgebrochen."
DISK_FULL = "Auf dem Server ist kein Speicherplatz mehr frei."
INTERNAL_ERROR = "Ein interner Fehler ist aufgetreten."

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_NO_ROOM_IN_SQLITE = ("SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE")
_NO_ROOM_IN_POSTGRES = "53100"


class Failure(Exception):
    """The message is for the user."""


def is_disk_full(error: BaseException | None) -> bool:
    cause = getattr(error, "__cause__", None)  # Django wraps the errors of a database driver.
    return (
        getattr(error, "errno", None) in _NO_ROOM
        or getattr(cause, "sqlite_errorname", None) in _NO_ROOM_IN_SQLITE
        or getattr(cause, "sqlstate", None) == _NO_ROOM_IN_POSTGRES
    )


def is_database_away(error: BaseException | None) -> bool:
    return isinstance(error, OperationalError | InterfaceError) and not is_disk_full(error)
