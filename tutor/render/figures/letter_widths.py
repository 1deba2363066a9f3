"""How wide each letter of a label is, so that a figure can be laid out with no font library.

The widths are those of STIX General, the font of printed figures, in thousandths of the type size.
"""

from tutor.notation.names import BAR

_UPRIGHT = {
    180: "'", 200: "|", 250: " ,.·", 275: "ι", 278: "/:;\\ijlt", 289: "′", 300: "²³¹", 333: "!()-I[]`frΙ", 373: "J",
    389: "s", 400: "°", 408: '"', 426: "″", 439: "ε", 441: "ζξς", 444: "?acez", 455: "ν", 469: "^", 474: "γ",
    477: "τ", 480: "{}", 496: "βθρ", 497: "λ", 500: "#$*0123456789_bdghknopquvxy–δκχ", 501: "π", 505: "ο",
    511: "↑↓", 512: "η", 524: "υ", 528: "μ", 541: "~", 543: "α", 548: "σ", 556: "FS", 557: "PΡ", 564: "÷", 587: "Γ",
    611: "ELTΕΤ", 612: "ZΖ", 623: "φ", 624: "Σ", 625: "ω", 640: "×", 643: "Ξ", 667: "BCRΒ", 685: "+<=>±−≤≥≈",
    694: "ψ", 702: "Λ", 722: "ADGHKNOQUVXYwΑΔΗΘΝΟΠΥΧ", 731: "Κ", 744: "Ω", 746: "Ψ", 747: "%", 750: "½", 763: "Φ",
    778: "&m", 889: "MΜ", 921: "@", 926: "∞→←", 928: "√", 944: "W", 974: "↺↻",
}  # fmt: skip
_ITALIC = {
    214: "'", 278: "fijltι", 333: "IΙ", 389: "rsz", 410: "γτ", 444: "Jcekvxyεκ", 454: "ζξς", 457: "χ", 458: "λ",
    460: "δ", 470: "ν", 474: "η", 478: "υ", 480: "θ", 498: "σ", 500: "Sbdghnoquο", 501: "a", 504: "pπρ", 506: "β",
    526: "μ", 552: "α", 556: "LTYZΖΤΥ", 584: "ψ", 611: "ABEFPRVXΑΒΓΔΕΛΡΧ", 620: "Σ", 622: "φ", 651: "Ξ",
    667: "CKNwΚΝ", 675: "Ψ", 686: "ω", 722: "DGHOQUmΗΘΟΠ", 741: "Φ", 762: "Ω", 833: "MWΜ",
}  # fmt: skip
_UNLISTED = 800  # Wide, so that a letter from some other font does not run into its neighbour.

WIDTHS = {
    (letter, italic): width
    for italic, table in ((False, _UPRIGHT), (True, _ITALIC))
    for width, letters in table.items()
    for letter in letters
}


def width_of(letter: str, italic: bool) -> float:
    """As a share of the type size."""
    if letter == BAR:  # It stands over the letter before it.
        return 0
    return (WIDTHS.get((letter, italic)) or WIDTHS.get((letter, False), _UNLISTED)) / 1000
