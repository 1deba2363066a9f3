"""Mending what typing and copying do to a value: lost superscripts, lost brackets and the wrong letter case.

Each mend gives text that the parser reads in only one way, and a remark wherever a reading had to be chosen.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

_PLAIN = str.maketrans("−–—×·⋅÷∕[]{}ℓ₀₁₂₃₄₅₆₇₈₉º˚", "---×**//()()l0123456789°°") | {
    ord(glyph): f"({ratio})" for glyph, ratio in {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3"}.items()
}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "+")

_NUMBER = r"(?<![A-Za-z_0-9.^])(?P<number>[0-9]+\.?[0-9]*|\.[0-9]+)"
_END = r"(?![0-9.^])"
_NEGATIVE_POWER = re.compile(rf"{_NUMBER} *[xX×*] *10(?P<gap> *- *)(?P<power>[0-9]{{1,2}}){_END}")
_RUN_ON_POWER = re.compile(rf"{_NUMBER} *(?P<times>[xX×*]) *10 ?(?P<power>[2-9]|1[0-9]){_END}")
_TEN_E = re.compile(rf"{_NUMBER} *[xX×*] *10[eE]\^?(?P<power>[-+]?[0-9]{{1,2}}){_END}")
_POINT_FOR_TIMES = re.compile(r"(?<![0-9.])(?P<number>[0-9]+(?:\.[0-9]+)?)\.10\^(?P<power>-?[0-9]+)")
_E_NOTATION = re.compile(rf"{_NUMBER} *(?P<e>[eE]) ?\^?(?P<power>[-+]?[0-9]{{1,2}}){_END}")
_LONE_POWER = re.compile(r"^10 *- *(?P<power>[0-9]{1,2})$")
_SYMBOL_POWER = re.compile(r"(?<=[A-Za-z/])(?P<base>[A-Za-z])(?P<power>[2-5])(?![0-9.^])")
_FLAT_SUBSCRIPT = re.compile(r"(?<![A-Za-z_])(?:[WwMPq][uo]|[Ww]c)(?![A-Za-z0-9_])")
_WRONG_CASE = re.compile(r"(?<![A-Za-z_])(?:ei|Ei|eI|El|ae|Ae|ea|Ea|mp|MP|Fy|FY|Pi|PI)(?![A-Za-z_])")
_RIGHT_CASE = {"ei": "EI", "el": "EI", "ae": "AE", "ea": "AE", "mp": "Mp", "fy": "fy", "pi": "pi"}
_TIGHT_FRACTION = re.compile(r"(?<![A-Za-z_0-9.^)/])(?P<ratio>[0-9]+/[0-9]+)(?P<symbols>(?![eE][-+]?[0-9])[^\W\d_]+)")


def with_carets(text: str) -> str:
    """10⁻³ as 10^-3."""
    return re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: f"^{run.group().translate(_RAISED)}", text)


def plain_spelling(text: str) -> str:
    """Superscripts as powers, and typographic signs as the keyboard's."""
    return with_carets(text).translate(_PLAIN).replace("**", "^")


def with_stars(text: str) -> str:
    """An x between two numbers is a times sign."""
    text = re.sub(r"(?<![A-Za-z_0-9.])([0-9.]+) *[xX] *(?=[0-9.])", r"\1*", text).replace("×", "*")
    if "*" in text:
        text = re.sub(r"(?<=[0-9]) *[xX] *(?=[0-9.])", "*", text)
    return text


def without_doubts(text: str) -> str:
    """The text with every doubtful part blanked out. The letters that are left are surely symbols."""
    for doubtful in (_NEGATIVE_POWER, _RUN_ON_POWER, _TEN_E, _E_NOTATION, _SYMBOL_POWER, _WRONG_CASE):
        text = doubtful.sub(" ", text)
    return with_stars(_FLAT_SUBSCRIPT.sub(lambda found: "_".join(found.group()), text))


def fractions_first(text: str) -> str:
    """`3/8wL` as three eighths of wL. The parser would otherwise divide by 8wL."""
    return _TIGHT_FRACTION.sub(r"\g<ratio> \g<symbols>", text)


@dataclass
class Mender:
    symbols: Collection[str]  # Those that the problem surely uses.
    remarks: list[str] = field(default_factory=list)

    def mend(self, text: str) -> str:
        text = _NEGATIVE_POWER.sub(self._negative_power, text)
        text = _TEN_E.sub(self._chosen_power, text)
        text = _POINT_FOR_TIMES.sub(self._chosen_power, text)
        text = _RUN_ON_POWER.sub(self._run_on_power, text)
        text = _E_NOTATION.sub(self._e_notation, text)
        text = _WRONG_CASE.sub(self._right_case, text)
        text = _FLAT_SUBSCRIPT.sub(self._subscript, text)
        return _SYMBOL_POWER.sub(self._symbol_power, text)

    def lone_power(self, text: str) -> str:
        """`10-5`, for a value that nobody would give as a subtraction."""
        found = _LONE_POWER.fullmatch(text)
        if found is None:
            return text
        self._say(text, f"10{_raised('-' + found['power'])}")
        return f"10^-{found['power']}"

    def tight_fractions(self, text: str, divisors: Collection[str]) -> str:
        """`1/4L` is a quarter of L. But `16/3EI` divides by EI, as does anything else in `divisors`."""

        def spaced(found: re.Match[str]) -> str:
            if any(found["symbols"].startswith(name) for name in divisors):
                return found.group()
            self._say(found.group(), f"({found['ratio']}) × {found['symbols']}")
            return fractions_first(found.group())

        return _TIGHT_FRACTION.sub(spaced, text)

    def _say(self, typed: str, meaning: str, more: str = "") -> None:
        self.remarks.append(f"'{typed}' is read as {meaning}. {more}".strip())

    def _power_of_ten(self, found: re.Match[str], power: str, remark: bool) -> str:
        if remark:
            self._say(found.group(), f"{found['number']} × 10{_raised(power)}")
        return f"{found['number']}e{power}"

    def _chosen_power(self, found: re.Match[str]) -> str:
        return self._power_of_ten(found, found["power"], remark=True)

    def _negative_power(self, found: re.Match[str]) -> str:
        looks_like_subtraction = " " in found["gap"] or "*" in found.group()
        return self._power_of_ten(found, f"-{found['power']}", remark=looks_like_subtraction)

    def _run_on_power(self, found: re.Match[str]) -> str:
        if found["times"] != "*":
            return self._chosen_power(found)
        # Printed questions have no *, so it was typed as arithmetic.
        self._say(found.group(), "a plain product", f"For a power of ten, write {found['number']}e{found['power']}.")
        return found.group()

    def _e_notation(self, found: re.Match[str]) -> str:
        letter, power = found["e"], found["power"]
        if letter + power in self.symbols:  # 2E1, where E1 is a modulus.
            return f"{found['number']}*{letter}{power}"
        is_usual = found.group() == f"{found['number']}{letter}{power}"
        if not is_usual and letter in self.symbols:
            return found.group()
        return self._power_of_ten(found, power, remark="^" in found.group())

    def _right_case(self, found: re.Match[str]) -> str:
        if any(letter in self.symbols for letter in found.group() if letter not in "EIA"):
            return found.group()
        meant = _RIGHT_CASE[found.group().lower()]
        self._say(found.group(), meant)
        return meant

    def _subscript(self, found: re.Match[str]) -> str:
        """`Wu` and `Mo` are single symbols, unless the problem has a u or an o."""
        return found.group() if found.group()[1] in self.symbols else "_".join(found.group())

    def _symbol_power(self, found: re.Match[str]) -> str:
        """`wL2`, in a problem that has an L and no L2."""
        base = found["base"]
        if found.group() in self.symbols or not {base.lower(), base.upper()} & set(self.symbols):
            return found.group()
        self._say(found.group(), base + _raised(found["power"]))
        return f"{base}^{found['power']}"


def _raised(power: str) -> str:
    return power.translate(_SUPERSCRIPTS)
