import contextlib
import re
import threading
from collections.abc import Iterator
from pathlib import Path

from benchmarks.installation import Installation, family_of


@contextlib.contextmanager
def watching_memory(installation: Installation) -> Iterator[dict[int, float]]:
    """The peak resident MB of each of its processes, by their ids."""
    peaks: dict[int, float] = {}
    ended = threading.Event()

    def watch() -> None:
        while not ended.wait(0.2):
            for id in [id for process in installation.processes for id in family_of(process)]:
                peaks[id] = max(peaks.get(id, 0), _peak_megabytes(id))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield peaks
    finally:
        ended.set()
        watcher.join()


def _peak_megabytes(id: int) -> float:
    with contextlib.suppress(OSError):
        if found := re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{id}/status").read_text()):
            return int(found[1]) * 1024 / 1e6
    return 0
