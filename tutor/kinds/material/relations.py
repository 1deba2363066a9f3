"""Each elastic constant in terms of any two others."""

from collections.abc import Callable

from tutor.working.terms import Term

_WITH_G, _WITH_K, _WITH_BOTH = "From $E = 2G(1 + ν)$", "From $E = 3K(1 - 2ν)$", "From $E = 9KG/(3K + G)$"
_WITHOUT_E = "From $2G(1 + ν) = 3K(1 - 2ν)$"
# For each pair that is known: the other two constants, each with its formula and where that comes from.
RELATIONS: dict[tuple[str, str], dict[str, tuple[Callable[[Term, Term], Term], str]]] = {
    ("E", "nu"): {
        "G": (lambda E, nu: E / (2 * (1 + nu)), _WITH_G),
        "K": (lambda E, nu: E / (3 * (1 - 2 * nu)), _WITH_K),
    },
    ("E", "G"): {
        "nu": (lambda E, G: E / (2 * G) - 1, _WITH_G),
        "K": (lambda E, G: E * G / (9 * G - 3 * E), _WITH_BOTH),
    },
    ("E", "K"): {
        "nu": (lambda E, K: (3 * K - E) / (6 * K), _WITH_K),
        "G": (lambda E, K: 3 * K * E / (9 * K - E), _WITH_BOTH),
    },
    ("G", "nu"): {
        "E": (lambda G, nu: 2 * G * (1 + nu), ""),
        "K": (lambda G, nu: 2 * G * (1 + nu) / (3 * (1 - 2 * nu)), _WITHOUT_E),
    },
    ("K", "nu"): {
        "E": (lambda K, nu: 3 * K * (1 - 2 * nu), ""),
        "G": (lambda K, nu: 3 * K * (1 - 2 * nu) / (2 * (1 + nu)), _WITHOUT_E),
    },
    ("G", "K"): {
        "E": (lambda G, K: 9 * K * G / (3 * K + G), ""),
        "nu": (lambda G, K: (3 * K - 2 * G) / (6 * K + 2 * G), _WITHOUT_E),
    },
}
