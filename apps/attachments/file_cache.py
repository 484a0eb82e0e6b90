"""Files that can be made again. They lie in the default storage, where all workers see them."""

import contextlib
from datetime import timedelta

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

FOLDER = "cache"
LIFETIME = timedelta(days=30)
_PRUNED_ON = "pruned-on"


def read(name: str) -> bytes | None:
    with contextlib.suppress(FileNotFoundError), default_storage.open(f"{FOLDER}/{name}") as file:
        return bytes(file.read())
    return None


def write(name: str, content: bytes) -> None:
    default_storage.save(f"{FOLDER}/{name}", ContentFile(content))


def delete(name: str) -> None:
    default_storage.delete(f"{FOLDER}/{name}")


def prune() -> None:
    """Once a day, since an object store is asked for the age of each file."""
    today = timezone.localdate().isoformat().encode()
    if read(_PRUNED_ON) == today:
        return
    delete(_PRUNED_ON)
    write(_PRUNED_ON, today)
    oldest = timezone.now() - LIFETIME
    for name in default_storage.listdir(FOLDER)[1]:
        with contextlib.suppress(FileNotFoundError):
            if default_storage.get_modified_time(f"{FOLDER}/{name}") < oldest:
                delete(name)
