"""Connectors and their bolts in sketches."""

from apps.checktypes.timber.fasteners.connectors import SIDE_GRAIN, Bolt, Connector
from apps.engine.sketch import BOLD, STEEL, Sketch
from apps.engine.svg import Pen, Point

RIM = Pen(width=0.4)


def draw_face(sketch: Sketch, centre: Point, connector: Connector, bolt: Bolt) -> None:
    """Seen along the bolt: a ring is open, the others are plates."""
    sketch.circle(centre, connector.d_c.value, RIM if connector.is_ring else STEEL)
    sketch.fastener(centre, bolt.d.value)


def draw_cut(sketch: Sketch, centre: Point, connector: Connector) -> None:
    """Cut along a level bolt, with the connector reaching into the timber on both sides."""
    (x, y), d_c, h_e = centre, connector.d_c.value, SIDE_GRAIN.row(connector)["h_e"]
    for rim in (y - d_c / 2, y + d_c / 2):
        sketch.line([(x - h_e, rim), (x + h_e, rim)], BOLD)
    if not connector.is_ring:
        sketch.line([(x, y - d_c / 2), (x, y + d_c / 2)], BOLD)


def draw_bolt(sketch: Sketch, left: Point, length: float, bolt: Bolt) -> None:
    """Level, with a washer at each end."""
    (x, y), d = left, bolt.d.value
    sketch.rectangle((x, y - d / 2), length, d, STEEL)
    for end, outwards in ((x, -1), (x + length, 1)):
        sketch.rectangle((end, y - 1.5 * d), outwards * 0.6 * d, 3 * d, STEEL)
