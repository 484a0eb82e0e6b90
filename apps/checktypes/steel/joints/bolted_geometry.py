"""The parts of a bolted joint and their holes: what can be built, and the distances to keep."""

from dataclasses import dataclass

from apps.checktypes.profiles.properties import Angle
from apps.checktypes.profiles.tables import profile
from apps.checktypes.steel.joints.bolted_inputs import AngleInputs, BoltedJointInputs, FlatInputs
from apps.checktypes.steel.joints.bolts import Bolt
from apps.checktypes.steel.material import Steel
from apps.engine.expressions import Comparison, Expression, Operand, Quantity
from apps.engine.functions import minimum, tan
from apps.engine.sheet import Sheet
from apps.engine.units import deg, mm

DISTANCES = "1-8, Tab. 3.3"
CUTS_THE_EDGE = "Das Loch schneidet den Rand."
NO_BEARING = "Bei so kleinem Abstand hat das Loch keine Lochleibungstragfähigkeit."
MOST_AREA_WITH_RADII = 1.1
"""Of a rolled angle, as a multiple of its area with sharp corners."""


@dataclass(frozen=True, eq=False)
class Pattern:
    """A pitch is None where there is no second hole in its direction, and so is `L_j`."""

    d_0: Quantity
    n_1: Quantity
    n_2: Quantity
    p_1: Quantity | None
    p_2: Quantity | None
    L_j: Quantity | None

    @property
    def width(self) -> Operand:
        """Between the outer lines of bolts."""
        return 0 if self.p_2 is None else (self.n_2 - 1) * self.p_2

    def k_1_terms(self, e_2: Quantity) -> list[Expression]:
        """Of Table 3.4: for the edge, and for the neighbouring line if there is one."""
        at_edge = 2.8 * e_2 / self.d_0 - 1.7
        return [at_edge] if self.p_2 is None else [at_edge, 1.4 * self.p_2 / self.d_0 - 1.7]


@dataclass(frozen=True, eq=False)
class Section:
    """Of `n` pieces alike. Only an angle has an `outstanding` leg and the area `A` of one piece."""

    width: Quantity
    t: Quantity
    n: Quantity | int = 1
    outstanding: Quantity | None = None
    A: Quantity | None = None

    @property
    def is_angle(self) -> bool:
        return self.outstanding is not None


@dataclass(frozen=True, eq=False)
class Part:
    """The member or the gusset plate. `key` ends the keys of its checks."""

    key: str
    title: str
    steel: Steel
    section: Section
    e_1: Quantity
    e_2: Quantity


@dataclass(frozen=True, eq=False)
class Joint:
    bolt: Bolt
    pattern: Pattern
    member: Part
    plate: Part


def lay_out(sheet: Sheet, i: BoltedJointInputs) -> Joint:
    """Print materials and geometry, and refuse what cannot be built."""
    sheet.heading("Baustoff und Querschnitt")
    if isinstance(i.member, FlatInputs):
        section = Section(i.member.b, i.member.t, i.member.n)
    else:
        section = _angle(sheet, i.member)
    t_p = section.t if i.plate.t is None else i.plate.t
    steel = Steel(sheet, i.grade, section.t, role="Stab")
    plate_steel = Steel(sheet, i.plate.grade or i.grade, t_p, index="p", role="Blech")
    bolt = Bolt(sheet, i.fastener)

    pattern = _pattern(sheet, i, bolt.d_0)
    if isinstance(i.member, FlatInputs):
        e_2 = _edge_distance_of_flat(sheet, i, section, pattern)
    else:
        e_2 = _edge_distance_of_angle(sheet, i, section, pattern)
    member = Part("member", "Stab", steel, section, i.e_1, e_2)

    e_1_p = i.e_1 if i.plate.e_1 is None else i.plate.e_1
    e_2_p = e_2 if i.plate.e_2 is None else i.plate.e_2
    for e_1 in (i.e_1, e_1_p):
        sheet.require(e_1 > pattern.d_0 / 2, CUTS_THE_EDGE, field=e_1)
    _require_room_across(sheet, pattern, e_2_p, field="plate.e_2")
    b_p = _plate_width(sheet, i.plate.b, e_2_p, pattern)
    plate = Part("plate", "Blech", plate_steel, Section(b_p, t_p), e_1_p, e_2_p)
    return Joint(bolt, pattern, member, plate)


def _angle(sheet: Sheet, angle: AngleInputs) -> Section:
    if angle.name:
        rolled = profile(angle.name, Angle)
        facts = sheet.facts(f"Winkel {rolled.name}", rolled.source)
        h, b = facts.add("h", rolled.b), facts.add("b", rolled.b)
        return Section(h, facts.add("t", rolled.t), angle.n, b, facts.add("A", rolled.A))
    assert angle.h is not None and angle.b is not None and angle.t is not None
    h, b, t, A = angle.h, angle.b, angle.t, angle.A
    sheet.require(t < minimum(h, b), "Die Dicke muss kleiner als beide Schenkel sein.", field=t)
    sharp_cornered = t * (h + b - t)
    if A is None:
        A = sheet.step("A", sharp_cornered, "Fläche eines Winkels")
    elif MOST_AREA_WITH_RADII * sharp_cornered < A:
        sheet.warn("A ist deutlich größer als t · (h + b − t). Anzugeben ist ein einzelner Winkel.")
    return Section(h, t, angle.n, b, A)


def _pattern(sheet: Sheet, i: BoltedJointInputs, d_0: Quantity) -> Pattern:
    message = "Winkel sind nur mit einer Schraubenreihe erfasst."
    sheet.require(i.n_2 == 1 or isinstance(i.member, FlatInputs), message, field=i.n_2)
    p_1 = _pitch(sheet, i.n_1, i.p_1, d_0, field="p_1")
    p_2 = _pitch(sheet, i.n_2, i.p_2, d_0, field="p_2")
    L_j = None if p_1 is None else sheet.step("L_j", (i.n_1 - 1) * p_1, "Anschlusslänge", mm)
    return Pattern(d_0, i.n_1, i.n_2, p_1, p_2, L_j)


def _pitch(
    sheet: Sheet, holes: Quantity, pitch: Quantity | None, d_0: Quantity, *, field: str
) -> Quantity | None:
    if holes == 1:
        return None
    sheet.require(pitch is not None, "Bei mehreren Schrauben ist der Abstand nötig.", field=field)
    assert pitch is not None
    sheet.require(pitch > d_0, "Die Löcher überschneiden sich.", field=field)
    return pitch


def _edge_distance_of_flat(
    sheet: Sheet, i: BoltedJointInputs, flat: Section, pattern: Pattern
) -> Quantity:
    e_2 = sheet.step("e_2", (flat.width - pattern.width) / 2, "Randabstand im Stab", mm)
    _require_room_across(sheet, pattern, e_2, field=flat.width)
    message = f"Bei Flachstahl folgt der Randabstand aus der Breite ({e_2}). Bitte leer lassen."
    sheet.require(i.e_2 is None or i.e_2 == e_2, message, field="e_2")
    return e_2


def _edge_distance_of_angle(
    sheet: Sheet, i: BoltedJointInputs, angle: Section, pattern: Pattern
) -> Quantity:
    sheet.require(i.e_2 is not None, "Bei Winkeln ist der Randabstand nötig.", field="e_2")
    assert i.e_2 is not None
    _require_room_across(sheet, pattern, i.e_2, field=i.e_2)
    is_clear = i.e_2 + pattern.d_0 / 2 <= angle.width - angle.t
    sheet.require(is_clear, "Das Loch schneidet den abstehenden Schenkel.", field=i.e_2)
    return i.e_2


def _require_room_across(
    sheet: Sheet, pattern: Pattern, e_2: Quantity, *, field: str | Quantity
) -> None:
    sheet.require(e_2 > pattern.d_0 / 2, CUTS_THE_EDGE, field=field)
    for term, culprit in zip(pattern.k_1_terms(e_2), (field, "p_2"), strict=False):
        sheet.require(term > 0, NO_BEARING, field=culprit)


def _plate_width(sheet: Sheet, given: Quantity | None, e_2: Quantity, pattern: Pattern) -> Quantity:
    between_edges = 2 * e_2 + pattern.width
    if given is None:
        return sheet.step("b_p", between_edges, "Mitwirkende Blechbreite", mm)
    sheet.require(given > pattern.d_0 + pattern.width, CUTS_THE_EDGE, field=given)
    if given < between_edges:
        sheet.warn(
            "Die Blechbreite b_p ist kleiner als das Schraubenbild mit seinen Randabständen. "
            "Der Randabstand im Blech muss an jedem Loch vorhanden sein."
        )
    spread = 0 if pattern.L_j is None else 2 * pattern.L_j * tan(30 * deg)
    if given > spread + pattern.width:
        sheet.warn(
            "Die Blechbreite b_p ist größer als bei einer Lastausbreitung unter 30° ab der ersten "
            "Schraube. Dass sie ganz mitwirkt, ist zu begründen."
        )
    return given


def verify_distances(sheet: Sheet, joint: Joint) -> None:
    d_0, p_1, p_2 = joint.pattern.d_0, joint.pattern.p_1, joint.pattern.p_2
    limits: dict[str, Comparison] = {}
    for part in (joint.member, joint.plate):
        limits[f"Endabstand im {part.title}"] = part.e_1 >= 1.2 * d_0
        limits[f"Randabstand im {part.title}"] = part.e_2 >= 1.2 * d_0
    if p_1 is not None:
        limits["Lochabstand längs"] = p_1 >= 2.2 * d_0
    if p_2 is not None:
        limits["Lochabstand quer"] = p_2 >= 2.4 * d_0
    sheet.verify_limits("spacing", "Mindestabstände", limits, clause=DISTANCES)
    _flag_large_distances(sheet, joint)


def _flag_large_distances(sheet: Sheet, joint: Joint) -> None:
    member, plate, pattern = joint.member, joint.plate, joint.pattern
    outer_parts = [member] if member.section.n == 2 else [member, plate]
    t = min(part.section.t for part in outer_parts)
    edges = [member.e_1, member.e_2, plate.e_1, plate.e_2]
    pitches = [pitch for pitch in (pattern.p_1, pattern.p_2) if pitch is not None]
    rules = [
        (edges, 4 * t + 40 * mm, f"4 · {t.name} + 40 mm"),
        (pitches, minimum(14 * t, 200 * mm), f"min(14 · {t.name}; 200 mm)"),
    ]
    for distances, largest, rule in rules:
        for distance in distances:
            if distance > largest:
                sheet.warn(
                    f"{distance.name} = {distance} ist größer als {rule} = {largest.value * mm}. "
                    f"Dieser Größtwert gilt bei Bewitterung oder Korrosionsgefahr ({DISTANCES})."
                )
