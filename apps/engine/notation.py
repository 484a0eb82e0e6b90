"""The marks that a formula is set with: one line of text, or HTML for screen and paper."""

from enum import IntEnum
from functools import lru_cache
from html import escape
from typing import NamedTuple

from apps.engine.symbols import Symbol, split_prose


class Binding(IntEnum):
    SIGN = 0
    SUM = 1
    PRODUCT = 2
    FRACTION = 3
    POWER = 4
    ATOM = 5


class Piece(NamedTuple):
    text: str
    binding: Binding = Binding.ATOM
    tall: bool = False


class Notation:
    """Plain text, as in the JSON result."""

    def symbol(self, key: str) -> str:
        return key

    def prose(self, text: str) -> str:
        return text

    def fence(self, inner: Piece, left: str = "(", right: str = ")") -> Piece:
        return Piece(left + inner.text + right, tall=inner.tall)

    def bound(self, piece: Piece, binding: Binding) -> Piece:
        """The piece, in brackets unless it binds at least this tightly."""
        return piece if piece.binding >= binding else self.fence(piece)

    def fraction(self, numerator: Piece, denominator: Piece) -> Piece:
        above = self.bound(numerator, Binding.PRODUCT)
        below = self.bound(denominator, Binding.POWER)
        return Piece(f"{above.text} / {below.text}", Binding.PRODUCT)

    def raised(self, exponent: Piece) -> str:
        return "^" + self.bound(exponent, Binding.ATOM).text

    def root(self, radicand: Piece) -> Piece:
        return Piece(f"√({radicand.text})", Binding.POWER)

    def in_exponent(self) -> "Notation":
        return self


class HtmlNotation(Notation):
    def symbol(self, key: str) -> str:
        return _key_html(key)

    def prose(self, text: str) -> str:
        return _prose_html(text)

    def fence(self, inner: Piece, left: str = "(", right: str = ")") -> Piece:
        if not inner.tall:
            return super().fence(inner, left, right)
        left, right = (f'<span class="fence">{mark}</span>' for mark in (left, right))
        return Piece(f'<span class="fenced">{left}{inner.text}{right}</span>', tall=True)

    def fraction(self, numerator: Piece, denominator: Piece) -> Piece:
        parts = f"<span>{numerator.text}</span><span>{denominator.text}</span>"
        return Piece(f'<span class="frac">{parts}</span>', Binding.FRACTION, tall=True)

    def raised(self, exponent: Piece) -> str:
        return f"<sup>{exponent.text}</sup>"

    def root(self, radicand: Piece) -> Piece:
        return Piece(f'<span class="root">{radicand.text}</span>', Binding.FRACTION, radicand.tall)

    def in_exponent(self) -> Notation:
        return _HTML_EXPONENT


class _HtmlExponentNotation(HtmlNotation):
    """A stacked fraction would be too small to read."""

    def fraction(self, numerator: Piece, denominator: Piece) -> Piece:
        return Notation.fraction(self, numerator, denominator)


@lru_cache(4096)
def _prose_html(text: str) -> str:
    return "".join(
        _symbol_html(piece) if isinstance(piece, Symbol) else escape(piece)
        for piece in split_prose(text)
    )


@lru_cache(4096)
def _key_html(key: str) -> str:
    return _symbol_html(Symbol.of(key))


def _symbol_html(symbol: Symbol) -> str:
    subscript = f"<sub>{escape(symbol.subscript)}</sub>" if symbol.subscript else ""
    # Greek stays upright: the font's italic α is hard to tell from its a.
    tag = "i" if symbol.letter.isascii() else "var"
    return f"<{tag}>{escape(symbol.letter)}</{tag}>{subscript}"


TEXT = Notation()
HTML = HtmlNotation()
_HTML_EXPONENT = _HtmlExponentNotation()
