"""The controls of a form, grouped as the template shows them."""

from collections.abc import Mapping

from apps.checktypes.free.fields import ChoicesByNameSpec, SourceSpec
from apps.checktypes.free.tables import is_same_text
from apps.checktypes.inputs import Inputs
from apps.checktypes.inputs.compounds import (
    TYPE,
    ChoicesSpec,
    PartSpec,
    QuantitiesSpec,
    RowsSpec,
    VariantsSpec,
)
from apps.checktypes.inputs.model import Spec
from apps.checktypes.inputs.references import FileSpec, PositionSpec
from apps.checktypes.inputs.scalars import ChoiceSpec, FlagSpec, LongTextSpec, QuantitySpec
from apps.checktypes.loads import LoadRow
from apps.checktypes.products import fits
from apps.engine.errors import Errors
from apps.positions.form.controls import Block, Column, Control, Offer
from apps.positions.form.filling import control_text
from apps.positions.form.names import (
    CHECKED,
    ROOT,
    Typed,
    entries_of,
    option_name,
    product_name,
    row_count,
    row_model,
    variant_name,
)
from apps.positions.form.reading import shown_while
from apps.positions.form.table_files import column_heads


class Layout:
    def __init__(self, typed: Typed, errors: Errors, offer: Offer | None = None) -> None:
        self._typed, self._errors, self._offer = typed, errors, offer or Offer()

    def groups(self, model: type[Inputs]) -> list[Block]:
        blocks: list[Block] = []
        for key, spec in model.specs().items():
            if spec.group or not blocks:
                blocks.append(Block(spec.group))
            blocks[-1].controls += self._field(model, ROOT, key, "")
        return blocks

    def _all(self, model: type[Inputs], name: str, index: str, skip: str = "") -> list[Control]:
        keys = [key for key in model.specs() if key != skip]
        controls = [control for key in keys for control in self._field(model, name, key, index)]
        if model.product:
            controls.append(self._product(model, name))
            controls[-1].advanced = model.specs()["approval"].advanced
        return controls

    def _product(self, model: type[Inputs], name: str) -> Control:
        fitting = [each for each in self._offer.products if fits(model, each.kind, each.values)]
        saved = {str(each.id): each.name for each in fitting}
        control = self._control("product", product_name(name), "Produkt des Büros", saved)
        control.part, control.new_name = name, self._typed.get(f"{control.name}.name", "")
        return control

    def _field(self, model: type[Inputs], name: str, key: str, index: str) -> list[Control]:
        spec = model.specs()[key]
        controls = self._controls(spec, f"{name}.{key}", key, index)
        conditions = shown_while(model, name, spec.when)
        one_of, switch = model.one_of, []
        if one_of and key in one_of.fields:
            labels = [option.label for option in one_of.options if key in option.fields]
            conditions[option_name(name)] = labels
            if key == next(each for each in model.specs() if each in one_of.fields):
                options = {option.label: option.label for option in one_of.options}
                switch = [self._control("select", option_name(name), one_of.label, options)]
        inner_when = {
            f"{name}.{key}.{inner}": when for inner, when in (spec.inner_when or {}).items()
        }
        for control in controls:
            control.conditions |= conditions | shown_while(
                model, name, inner_when.get(control.name)
            )
            control.advanced |= spec.advanced
        return switch + controls

    def _controls(self, spec: Spec, name: str, key: str, index: str) -> list[Control]:
        match spec:
            case PartSpec():
                return self._part(spec, name, spec.index or index)
            case VariantsSpec():
                return self._variants(spec, name, spec.index or index)
            case ChoicesSpec():
                return [self._choices(spec, name)]
            case RowsSpec():
                return [self._rows(spec, name)]
            case PositionSpec():
                return [self._among("select", spec, name, self._offer.positions)]
            case FileSpec():
                files = self._offer.files.items()
                names = {id: file.name for id, file in files if file.is_pdf == spec.is_pdf}
                control = self._among("file", spec, name, names)
                control.accept = ".pdf" if spec.is_pdf else ".png,.jpg,.jpeg"
                return [control]
            case ChoicesByNameSpec():
                return [self._by_name(spec, name)]
            case LongTextSpec():
                control = self._simple(spec, name)
                control.kind = "source" if isinstance(spec, SourceSpec) else "long_text"
                return [control]
        control = self._simple(spec, name)
        quantity = spec.item if isinstance(spec, QuantitiesSpec) else spec
        if isinstance(quantity, QuantitySpec):
            control.symbol, control.unit = quantity.symbol_for(key, index), quantity.unit.label
        return [control]

    def _by_name(self, spec: Spec, name: str) -> Control:
        """A choice below a mistake is not reached, and keeps what it had."""
        kept = {key: (key, [text]) for key, text in entries_of(self._typed, name).items()}
        selects = []
        for key, (label, options) in (kept | dict(self._offer.choices)).items():
            select = self._control(
                "select", f"{name}.{key}", label or key, {each: each for each in options}
            )
            same = [each for each in options if is_same_text(each, select.value)]
            select.value = same[0] if same else select.value or options[0]
            select.options.setdefault(select.value, select.value)
            selects.append(select)
        control = self._control("by_name", name, spec.label)
        control.rows = [Block("", selects)]
        return control

    def _among(self, kind: str, spec: Spec, name: str, labels: Mapping[str, str]) -> Control:
        """A value that is no longer on offer stays, to be refused and not replaced."""
        control = self._control(kind, name, spec.label, {"": "bitte wählen", **labels})
        control.options.setdefault(control.value, control.value)
        control.help = spec.help
        return control

    def _simple(self, spec: Spec, name: str) -> Control:
        control = self._control(
            "checkbox" if isinstance(spec, FlagSpec) else "text", name, spec.label
        )
        if isinstance(spec, ChoiceSpec):
            control.kind = "select"
            labels = {str(key): label for key, label in spec.options.items()}
            control.options = _with_blank(spec, labels)
            _keep_choice(control)
        default = control_text(spec, spec.default)
        control.help, control.placeholder = spec.help, spec.blank or default
        control.is_default = control.value == default
        return control

    def _part(self, spec: PartSpec, name: str, index: str) -> list[Control]:
        controls = self._all(spec.model, name, index)
        if spec.model.shorthand:
            controls[0].label, controls[0].help = spec.label, spec.help
        if not spec.has_switch:
            return controls
        switch = self._control("checkbox", name, spec.label)
        switch.help = spec.help
        for control in controls:
            control.conditions[name] = [CHECKED]
            # The example in a part that is switched off must not unfold its group.
            control.is_default |= switch.value != CHECKED
        return [switch, *controls]

    def _variants(self, spec: VariantsSpec, name: str, index: str) -> list[Control]:
        labels = {key: label for key, (label, _) in spec.types.items()}
        controls = [self._control("select", name, spec.label, _with_blank(spec, labels))]
        controls[0].help = spec.help
        _keep_choice(controls[0])
        for key, (_, model) in spec.types.items():
            for control in self._all(model, variant_name(name, key), index, skip=TYPE):
                control.conditions[name] = [key]
                controls.append(control)
        return controls

    def _choices(self, spec: ChoicesSpec, name: str) -> Control:
        control = self._control("choices", name, spec.label, dict(spec.item.options))
        control.help = spec.help
        control.chosen = [key for key in control.options if self._typed.get(f"{name}.{key}")]
        return control

    def _rows(self, spec: RowsSpec, name: str) -> Control:
        control = self._control("table" if spec.table else "rows", name, spec.row_label)
        control.help, control.takes_links = spec.help, spec.link is not None
        for position in range(row_count(self._typed, name, spec)):
            title, row = f"{spec.row_label} {position + 1}", f"{name}.{position}"
            control.rows.append(Block(title, self._all(row_model(self._typed, row, spec), row, "")))
        if spec.table or issubclass(spec.model, LoadRow):
            control.accept, control.column_heads = ".csv,.xlsx,.txt", column_heads(spec)
        if spec.table:
            control.columns = [_column(*each) for each in spec.model.specs().items()]
            _keep_blank_cells(control.rows)
        return control

    def _control(
        self, kind: str, name: str, label: str, options: dict[str, str] | None = None
    ) -> Control:
        value, errors = self._typed.get(name, ""), self._errors.get(name, [])
        return Control(kind, name, label, value, options=options or {}, errors=errors)


def _column(key: str, spec: Spec) -> Column:
    column = Column(key, spec.label, spec.help, spec.advanced)
    if isinstance(spec, QuantitySpec):
        column.symbol, column.unit = spec.symbol_for(key), spec.unit.label
    return column


def _keep_choice(select: Control) -> None:
    """A browser would replace a text that is no option by the first option, unnoticed."""
    if select.value:
        select.options.setdefault(select.value, select.value)


def _keep_blank_cells(rows: list[Block]) -> None:
    """Likewise a choice that was left out of a pasted row."""
    for row in rows:
        for cell in row.controls:
            if cell.kind == "select" and not cell.value:
                cell.options.setdefault("", "")


def _with_blank(spec: Spec, options: dict[str, str]) -> dict[str, str]:
    return {"": spec.blank or "–", **options} if spec.default is None else options
