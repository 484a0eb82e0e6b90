"""A profile's name as an input."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Unpack

from apps.checktypes.inputs.fields import Options, field_of
from apps.checktypes.inputs.scalars import ChoiceSpec
from apps.checktypes.profiles.tables import I_SERIES, names_in, standard_name

LONGEST_NAME = 40


@dataclass(frozen=True, kw_only=True)
class ProfileSpec(ChoiceSpec):
    """A select in the form. JSON may spell the name in any usual way."""

    series: Sequence[str]

    def parse(self, raw: Any) -> str:
        name = standard_name(raw) if isinstance(raw, str) and len(raw) <= LONGEST_NAME else None
        if name is None or name not in self.options:
            raise ValueError(f"Erwartet wird ein Profil aus: {self._offer()}.")
        return name

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "maxLength": LONGEST_NAME, "examples": list(self.options)}

    def _offer(self) -> str:
        ranges = [names_in([series]) for series in self.series]
        return ", ".join(f"{names[0]} bis {names[-1]}" for names in ranges)


def profile_name(series: Sequence[str] = I_SERIES, **options: Unpack[Options]) -> Any:
    """The field holds the name as the tables spell it."""
    names = {name: name for name in names_in(series)}
    return field_of(ProfileSpec(label="Profil", options=names, series=series, **options))
