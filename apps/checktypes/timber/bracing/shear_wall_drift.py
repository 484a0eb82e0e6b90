"""The head displacement of a shear wall, from springs in series."""

from typing import NamedTuple

from apps.checktypes.timber.bracing.shear_wall_frame import Frame
from apps.checktypes.timber.bracing.sheathing import FixedFace, Sheathing
from apps.engine.expressions import Expression, Operand, Quantity
from apps.engine.functions import fraction, total
from apps.engine.units import kN_mm, mm

CRUSHING_AT_STRENGTH = 1 * mm
"""Of the sill under the stud. Both ends of the wall add it."""
FIRST_ORDER_LIMIT = 100
"""n of h / n."""


class FaceSprings(NamedTuple):
    fasteners: Quantity
    shear: Quantity


class WallSprings:
    """Prints what each part of the wall sets against a force at its head."""

    def __init__(self, frame: Frame, sheathing: Sheathing, duration: str) -> None:
        self.sheet, self.i, self.timber = frame.sheet, frame.i, frame.timber
        sheet, i, timber = self.sheet, self.i, self.timber
        sheet.text("Jeder Anteil ist die Kraft am Wandkopf je Kopfverschiebung.")
        n_P = sheet.step("n_P", i.sheets_per_row, "Platten je Reihe")
        edges = (2 + 2 * i.horizontal_joints) * i.l + 2 * n_P * i.h
        l_V = sheet.step("l_V", edges, "Länge aller Plattenränder", i.l.unit)
        self.faces = [self._face(face, l_V) for face in sheathing.faces]
        self.copies = sheathing.copies

        sheet.subheading("Rahmen")
        formula = 3 * timber.E_0_mean * frame.A / (2 * (i.l + i.h**3 / i.l**2))
        self.ribs = sheet.step("K_R", formula, "Dehnung der Rippen", kN_mm)
        k_mod = timber.k_mod(duration)
        v_90 = sheet.step("v_90", CRUSHING_AT_STRENGTH, "Eindrückung bei voller Pressung")
        bearing = frame.A_ef * frame.k_s * frame.k_c_90 * timber.f_c_90_k * k_mod
        formula = bearing / (2 * v_90) * (i.l / i.h) ** 2
        self.sill = sheet.step("K_S", formula, "Eindrückung der Schwelle", kN_mm)
        self.anchor = None
        if i.anchor is not None and i.anchor.K_ser is not None:
            formula = i.anchor.K_ser * (i.l / i.h) ** 2
            self.anchor = sheet.step("K_A", formula, "Nachgiebigkeit des Zugankers", kN_mm)

    def _face(self, face: FixedFace, l_V: Quantity) -> FaceSprings:
        sheet, i, inputs = self.sheet, self.i, face.inputs
        sheet.subheading(face.name)
        slip = face.plane.K_ser * i.l**2 / (l_V * inputs.s)
        fasteners = sheet.step(f"K_V_{face.index}", slip, "Verbindungsmittel", kN_mm)
        formula = face.panel.G_mean * inputs.t * i.l / i.h
        shear = sheet.step(f"K_G_{face.index}", formula, "Schub der Platten", kN_mm)
        return FaceSprings(fasteners, shear)

    def in_service(self) -> Quantity:
        self.sheet.subheading("Wandtafel")
        compliance = self._compliance("ser", 1)
        return self.sheet.step("K_ser", 1 / compliance, "Steifigkeit der Wand", kN_mm)

    def at_failure(self) -> Quantity:
        """Slip moduli count with 2/3, and all is divided by γ_M."""
        clause = self.timber.code.clause("ultimate_slip_modulus")
        share = self.sheet.step("k_u", fraction(2, 3), "K_u / K_ser", clause=clause)
        compliance = self._compliance("u", share)
        formula = 1 / (self.timber.gamma_M * compliance)
        return self.sheet.step("K_d", formula, "Steifigkeit der Wand, Bemessungswert", kN_mm)

    def _compliance(self, state: str, slip_share: Operand) -> Expression:
        faces = [
            self.copies / (1 / (slip_share * face.fasteners) + 1 / face.shear)
            for face in self.faces
        ]
        sheathing = self.sheet.step(f"K_B_{state}", total(faces), "Beplankung", kN_mm)
        springs: list[Expression] = [sheathing, self.ribs, self.sill]
        if self.anchor is not None:
            springs.append(slip_share * self.anchor)
        return total(1 / spring for spring in springs)


def verify_first_order(springs: WallSprings, F_v_d: Quantity) -> None:
    sheet, clause = springs.sheet, springs.timber.code.clause("wall_drift")
    sheet.subheading("Kopfverschiebung unter Bemessungslast")
    u_d = sheet.step("u_d", F_v_d / springs.at_failure(), "Kopfverschiebung", mm)
    limit = springs.i.h / FIRST_ORDER_LIMIT
    u_lim = sheet.step("u_d_lim", limit, "Grenze der Theorie I. Ordnung", mm)
    sheet.verify("drift_ultimate", u_d, u_lim, "Kopfverschiebung, Bemessungslast", clause=clause)
    if u_d > u_lim:
        sheet.warn("Die Wand ist so weich, dass sie nach Theorie II. Ordnung nachzuweisen ist.")


def verify_drift(springs: WallSprings, K_ser: Quantity, H_k: Quantity) -> None:
    sheet, i, clause = springs.sheet, springs.i, springs.timber.code.clause("wall_drift")
    u_inst = sheet.step("u_inst", H_k / K_ser, "Kopfverschiebung aus Wind", mm)
    u_lim = sheet.step("u_lim", i.h / i.limit_drift, "Grenzwert", mm)
    sheet.verify("drift", u_inst, u_lim, "Kopfverschiebung", clause=clause)
