"""A question as it was copied, to one line of plain sentences: no LaTeX, question number, marks or options."""

import re
import unicodedata

from tutor.errors import printable
from tutor.reading.spelling import with_carets
from tutor.words.trimming import trimmed

_SIGNS = str.maketrans("−–—‐‑×✕∕⁄‘’′“”″º˚⋅∙ℓµ", "-----xx//'''\"\"\"°°··lμ")
_LATEX_SIGNS = {
    "alpha": "α", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "varepsilon": "ε", "theta": "θ", "mu": "μ",
    "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "omega": "ω", "times": " x ", "circ": "°",
    "degree": "°", "cdot": "·", "sec": "sec", "sqrt": "√",
}  # fmt: skip
_LATEX_MARKUP = (
    (r"\\(?:text|mathrm|mathbf|textbf|mathit|textit|operatorname|mbox)\s*\{([^{}]*)\}", r"\1"),  # `\text{kN}`
    (r"\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}", r"\1/\2"),  # `\frac{L}{2}`
    (r"\^\s*(?:\{°\}|°)", "°"),  # `30^{\circ}`
    (r"\^\s*\{([^{}]*)\}", r"^\1"),  # `10^{5}`
    (r"_\s*\{([^{}]*)\}", r"_\1"),  # `M_{p}`
    (r"\\[,;:! ]|\\quad|~|\\\\", " "),  # Spaces and line breaks.
    (r"\\[()\[\]]|\\left|\\right|\\rm|[${}]|\*\*", ""),  # What only encloses a formula, or bold type.
    (r"\\%", "%"),
)
_SLIPS = (
    (r"[*\"]([A-Z][A-Z.]*|[a-z])[*\"]", r"\1"),  # `*AB*`, `"w"`
    (" 0f ", " of "),
    (r"(?<=[2a] )\(T\)", "(tensile)"),  # `80 MPa (T)`
    (r"(?<=[2a] )\(C\)", "(compressive)"),
    (r"\bone (?=met(?:re|er)s?\b)", "1 "),  # `one metre`
    (r"(?<=\d)( ?[mc]?m)[xX](?= ?\d)", r"\1 x "),  # `100mmx200mm`
)
_BREAK_WITH_NO_STOP = r"(?<![.:,;\s]) *\n\s*"
_OPTION_OR_UNIT = r"Option|[KMG]?(?:N|Pa)\b"
_LABEL_OR_COMMAND = r"[A-Z][^\n.,=]{0,24}:|(?:Find|Determine|Calculate|Draw|Sketch|Take) "


def tidied(text: str) -> str:
    text = _one_line(_without_latex(_plain_characters(text)))
    for slip, plain in _SLIPS:
        text = re.sub(slip, plain, text)
    return " ".join(trimmed(text).split())


def _plain_characters(text: str) -> str:
    text = re.sub("[\u00ad\u200b\ufeff]", "", text)  # These cannot be seen.
    text = with_carets(text)
    text = re.sub(r"(?<=[0-9])[·⋅](?=[0-9])(?!10\^)", ".", text)  # A raised decimal point.
    text = re.sub("(?<=[0-9]) ?½", ".5", text)
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS)  # This undoes ligatures.
    return printable(text)


def _without_latex(text: str) -> str:
    text = re.sub(r"\\([A-Za-z]+) ?", lambda command: _LATEX_SIGNS.get(command[1], command.group()), text)
    for _ in range(2):  # One may be within another.
        for markup, plain in _LATEX_MARKUP:
            text = re.sub(markup, plain, text)
    return re.sub(r"\\([A-Za-z]+)", r" \1 ", text)  # Any other command is left as a word.


def _one_line(text: str) -> str:
    """A line that starts with a label, as in a table (`Span: 6 m`), is a sentence of its own."""
    text = re.sub(r"(?<=[a-z])- *\n\s*(?=[a-z])", "-", text)  # A word broken between two lines.
    text = re.sub(f"{_BREAK_WITH_NO_STOP}(?!{_OPTION_OR_UNIT})(?={_LABEL_OR_COMMAND})", ". ", text)
    return " ".join(text.split())
