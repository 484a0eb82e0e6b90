"""The items of a sheet as HTML. Every text passes through `HTML.prose`, which escapes it."""

from collections.abc import Iterable
from html import escape
from itertools import groupby

from apps.engine.equations import Equation, comparison_sides, equation, utilization_equation
from apps.engine.expressions import OPPOSITE_SIGNS, Comparison
from apps.engine.items import (
    Check,
    Facts,
    Figure,
    GeometricCheck,
    Heading,
    Item,
    Limit,
    Markdown,
    Paragraph,
    Picture,
    Premise,
    Row,
    Setting,
    Step,
    Table,
)
from apps.engine.notation import HTML
from apps.engine.numbers import format_utilization, is_at_most
from apps.engine.sketch import Sketch
from apps.typeset.documents import markdown_html, picture_html

prose = HTML.prose

LONGEST_UNBROKEN_TABLE = 12


def items_html(items: Iterable[Item]) -> str:
    shown = [item for item in items if not isinstance(item, Facts) or item.quantities]
    blocks = []
    for is_row, run in groupby(shown, key=lambda item: isinstance(item, Row)):
        html = "".join(map(_item, run))
        blocks.append(f'<table class="steps">{html}</table>' if is_row else html)
    return "".join(blocks)


def _item(item: Item) -> str:
    match item:
        case Heading():
            return f"<h{item.level + 1}>{prose(item.text)}</h{item.level + 1}>"
        case Paragraph():
            return f'<p class="lead-in">{prose(item.text)}</p>'
        case Step():
            return _step(item)
        case Facts():
            return _facts(item)
        case Setting():
            content = f"{HTML.symbol(item.name)} = <b>{escape(item.text)}</b>"
            return _row(item.label, content, item.clause, key=item.name)
        case Premise():
            reasons = [
                prose(each) if isinstance(each, str) else _comparison(each) for each in item.reasons
            ]
            return _row(item.label, " und ".join(reasons), "", "premise")
        case Check():
            return _check(item)
        case GeometricCheck():
            return _geometric_check(item)
        case Table():
            return table_html(item)
        case Figure():
            return figure_html(item.sketches, item.caption)
        case Markdown():
            return markdown_html(item.text)
        case Picture():
            return picture_html(item)


def verdict_html(ok: bool) -> str:
    if ok:
        return '<span class="verdict ok">erfüllt</span>'
    return '<span class="verdict failed">nicht erfüllt</span>'


def figure_html(sketches: Iterable[Sketch], caption: str = "") -> str:
    title = f"<figcaption>{prose(caption)}</figcaption>" if caption else ""
    return f"<figure>{title}{''.join(sketch.svg() for sketch in sketches)}</figure>"


def table_html(table: Table) -> str:
    def row(tag: str, cells: list[str]) -> str:
        openings = [tag] * table.text_columns + [f'{tag} class="number"'] * len(cells)
        tags = zip(openings, cells, strict=False)
        return f"<tr>{''.join(f'<{opening}>{prose(cell)}</{tag}>' for opening, cell in tags)}</tr>"

    classes = "data" if len(table.rows) > LONGEST_UNBROKEN_TABLE else "data unbroken"
    if len(table.head) > 9:
        classes += " wide"
    caption = f'<p class="caption">{prose(table.caption)}</p>' if table.caption else ""
    body = "".join(row("td", cells) for cells in table.rows)
    return (
        f'{caption}<table class="{classes}"><thead>{row("th", table.head)}</thead>'
        f"<tbody>{body}</tbody></table>"
    )


def _row(label: str, content: str, clause: str, classes: str = "", key: str = "") -> str:
    """`key` is what a comment names the line by."""
    named = f' data-line="{escape(key)}"' if key else ""
    return (
        f'<tr class="{classes}"{named}><th>{prose(label)}</th><td class="math">{content}</td>'
        f'<td class="clause">{prose(clause)}</td></tr>'
    )


def _chain(line: Equation, start: str = "", end: str = "") -> str:
    """Each link is a box of its own, so that a long line breaks at an equals sign first."""
    named = (("formula", line.formula), ("values", line.values), ("base", line.unconverted))
    links = [(kind, text) for kind, text in named if text]
    links.append(("result", f"<b>{line.result}</b>{end}"))
    boxes = []
    for position, (kind, text) in enumerate(links):
        lead = "=\u00a0" if position else start and f"{start}\u00a0=\u00a0"
        boxes.append(f'<span class="link {kind}">{lead}{text}</span>')
    return " ".join(boxes)


def _step(step: Step) -> str:
    line = equation(step.expression, step.result.unit, HTML)
    content = _chain(line, start=HTML.symbol(step.result.name))
    if step.because is not None:
        content += f' <span class="aside">für {_comparison(step.because)}</span>'
    if line.assumed_units:
        content += f' <span class="aside">mit {line.assumed_units}</span>'
    return _row(step.label, content, step.clause, key=step.result.name)


def _comparison(comparison: Comparison) -> str:
    left, right = (
        f"{side.formula} = {side.result}" if side.formula else side.result
        for side in comparison_sides(comparison, HTML)
    )
    return f"{left} {escape(comparison.sign)} {right}"


def _facts(facts: Facts) -> str:
    entries = [
        f'<span class="fact">{HTML.symbol(quantity.name)} = {quantity}</span>'
        for quantity in facts.quantities
    ]
    if facts.source:
        entries.append(f'<span class="fact clause">nach {prose(facts.source)}</span>')
    return _row(facts.label, " ".join(entries), "", key=facts.quantities[0].name)


def _check(check: Check) -> str:
    line = utilization_equation(check.ratio, HTML)
    broken = "≥" if is_at_most(check.utilization, 1) else "&gt;"  # A strict check at equality
    limit = "≤" if check.ok else broken
    content = _chain(line, end=f"\u00a0<b>{limit}\u00a01</b>\u00a0{verdict_html(check.ok)}")
    return _row(
        check.title, content, check.clause, "check" if check.ok else "check failed", check.key
    )


def _geometric_check(check: GeometricCheck) -> str:
    head = (
        f'<tr><th class="subject">{prose(check.title)} <span class="clause">{prose(check.clause)}'
        '</span></th><th class="provided">vorhanden</th><th class="sign"></th>'
        "<th>Grenze</th>"
        '<th class="number ratio">Verhältnis</th><th class="outcome"></th></tr>'
    )
    body = "".join(map(_limit, check.limits))
    return f'<table class="data limits unbroken"><thead>{head}</thead><tbody>{body}</tbody></table>'


def _limit(limit: Limit) -> str:
    sign = limit.comparison.sign if limit.ok else OPPOSITE_SIGNS[limit.comparison.sign]
    provided, bound = comparison_sides(limit.comparison, HTML)
    return (
        f'<tr class="{"" if limit.ok else "failed"}"><td>{prose(limit.label)}</td>'
        f'<td class="math">{_chain(provided)}</td><td>{escape(sign)}</td>'
        f'<td class="math">{_chain(bound)}</td>'
        f'<td class="number">{format_utilization(limit.utilization)}</td>'
        f'<td class="number">{verdict_html(limit.ok)}</td></tr>'
    )
