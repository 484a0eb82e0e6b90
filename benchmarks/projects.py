from itertools import cycle, islice
from typing import Any

from apps.checktypes.registry import check_types
from benchmarks.installation import Api

CALCULATING = [each for each in check_types().values() if not each.is_document]
POSITIONS_PER_CHAPTER = 20


def mixed_project(size: int, name: str = "Halle") -> dict[str, Any]:
    """The examples of all check types in turn, from all over the catalogue.

    The name stands in each title, so two projects share nothing in the cache.
    """
    shuffled = sorted(CALCULATING, key=lambda each: each.id[::-1])
    positions = [
        {
            "number": str(place + 1),
            "title": f"{name}: {kind.title}",
            "chapter": f"Abschnitt {place // POSITIONS_PER_CHAPTER + 1}",
            "check_type": kind.id,
            "code": kind.default_code,
            "inputs": kind.model.example,
        }
        for place, kind in enumerate(islice(cycle(shuffled), size))
    ]
    return {"format": 1, "name": name, "positions": positions}


def positions_of(api: Api, project: Any) -> list[Any]:
    return list(api(f"projects/{project['id']}/positions/")["results"])
