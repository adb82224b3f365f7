"""Format specifications, as for ``float``. The native module supplies the rounded digits."""

import re
from dataclasses import dataclass, replace
from typing import Self

from elemfn._native import Ball, Complex, Float

_GRAMMAR = re.compile(
    r"(?:(?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ])?(?P<z>z)?(?P<alternate>\#)?(?P<zero>0)?"
    r"(?P<width>[0-9]+)?(?P<grouping>[,_])?(?:\.(?P<precision>[0-9]+))?(?P<kind>[eEfFgG%])?",
    re.DOTALL,
)

# The most places that the library writes of a ball.
_MAX_BALL_PLACES = 65_535


@dataclass(frozen=True)
class _Spec:
    fill: str
    align: str
    sign: str
    drops_minus_zero: bool
    alternate: bool
    width: int
    grouping: str
    precision: int | None
    kind: str

    @classmethod
    def parse(cls, text: str, number: object) -> Self:
        found = _GRAMMAR.fullmatch(text)
        if found is None:
            raise ValueError(f"invalid format specifier {text!r} for {type(number).__name__}")
        return cls(
            fill=found["fill"] or found["zero"] or " ",
            align=found["align"] or ("=" if found["zero"] else ">"),
            sign=(found["sign"] or "").strip("-"),
            drops_minus_zero=bool(found["z"]),
            alternate=bool(found["alternate"]),
            width=int(found["width"] or 0),
            grouping=found["grouping"] or "",
            precision=int(found["precision"]) if found["precision"] else None,
            kind=found["kind"] or "",
        )

    def pad(self, text: str) -> str:
        """Pads text that has no single sign for the fill to follow."""
        if self.align == "=":
            raise ValueError("zero padding and '=' alignment are only for real numbers")
        return format(text, f"{self.fill}{self.align}{self.width or ''}")


def format_float(x: Float, text: str) -> str:
    return _real(x, _Spec.parse(text, x))


def format_complex(z: Complex, text: str) -> str:
    spec = _Spec.parse(text, z)
    if spec.kind == "%":
        raise ValueError(f"invalid format specifier {text!r} for Complex")
    part = replace(spec, width=0, align=">")
    both = f"{_real(z.real, part)}{_real(z.imag, replace(part, sign='+'))}j"
    return spec.pad(both if spec.kind else f"({both})")


def format_ball(ball: Ball, text: str) -> str:
    spec = _Spec.parse(text, ball)
    has_flags = spec.sign or spec.drops_minus_zero or spec.alternate or spec.grouping
    if (
        has_flags
        or spec.kind not in ("", "e", "f")
        or (spec.precision is not None and not spec.kind)
    ):
        raise ValueError(f"a Ball takes a width, an alignment and '.Ne' or '.Nf', not {text!r}")
    if not spec.kind:
        return spec.pad(str(ball))
    places = 6 if spec.precision is None else spec.precision
    if places > _MAX_BALL_PLACES:
        raise ValueError(f"a Ball is written with at most {_MAX_BALL_PLACES} places")
    return spec.pad(ball._with_places(places, spec.kind == "e"))


def _real(x: Float, spec: _Spec) -> str:
    negative = x.is_signed() and not x.is_nan()
    if x.is_finite():
        whole, fraction, exponent = _digits(x, spec)
        if spec.drops_minus_zero and not (whole + fraction).strip("0"):
            negative = False
        rest = ("." if fraction or spec.alternate else "") + fraction + exponent
    else:
        whole, rest = "", str(abs(x))
    rest = rest.upper() if spec.kind.isupper() else rest
    rest += "%" if spec.kind == "%" else ""
    sign = "-" if negative else spec.sign
    if spec.grouping and whole:
        pads_with_zeros = (spec.fill, spec.align) == ("0", "=")
        width = spec.width - len(sign + rest) if pads_with_zeros else 0
        whole = _grouped(whole, spec.grouping, width)
    if spec.align == "=":
        return sign + (whole + rest).rjust(max(spec.width - len(sign), 0), spec.fill)
    return spec.pad(sign + whole + rest)


def _digits(x: Float, spec: _Spec) -> tuple[str, str, str]:
    """The digits before the point, those after it, and the exponent's text."""
    if not spec.kind and spec.precision is None:
        digits, letter, power = str(abs(x)).partition("e")
        whole, _, fraction = digits.partition(".")
        return whole, fraction, letter + power
    precision = 6 if spec.precision is None else spec.precision
    if spec.kind in ("f", "F", "%"):
        places = precision + (2 if spec.kind == "%" else 0)
        digits = x._fixed_digits(places).zfill(precision + 1)
        point = len(digits) - precision
        return digits[:point], digits[point:], ""
    if spec.kind in ("e", "E"):
        digits, exponent = x._significant_digits(precision + 1)
        return digits[0], digits[1:], f"e{exponent:+03}"
    return _general(x, max(precision, 1), spec)


def _general(x: Float, count: int, spec: _Spec) -> tuple[str, str, str]:
    """The kind 'g'. With no kind, a number without an exponent keeps a digit after its point."""
    digits, exponent = x._significant_digits(count)
    is_positional = -4 <= exponent < (count if spec.kind else count - 1)
    if is_positional:
        digits, point = "0" * -exponent + digits, max(exponent, 0) + 1
    else:
        point = 1
    whole, fraction = digits[:point], digits[point:]
    if not spec.alternate:
        fraction = fraction.rstrip("0") or ("0" if is_positional and not spec.kind else "")
    return whole, fraction, "" if is_positional else f"e{exponent:+03}"


def _grouped(digits: str, separator: str, width: int) -> str:
    """Groups of three, with leading zeros up to that width."""
    digits = digits.zfill(width - (width - 1) // 4)
    head = len(digits) % 3 or 3
    groups = (digits[start : start + 3] for start in range(head, len(digits), 3))
    return separator.join([digits[:head], *groups])
