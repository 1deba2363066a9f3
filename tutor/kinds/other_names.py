"""Other names for quantities, besides those that their kinds declare. Where two have one name, the first is meant."""

import re

from tutor.errors import ProblemError
from tutor.notation.names import GREEK
from tutor.reading.spelling import plain_spelling

OF_A_STRUCTURE = {
    "R": "reaction, support reaction, resultant reaction, total reaction",
    "V": "vertical reaction",
    "H": "horizontal reaction, horizontal thrust, thrust",
    "BM": "bending moment, BM, moment, support moment",
    "FEM": "fixed end moment, FEM",
    "M": "end moment, fixed end moment, fixing moment, moment reaction, reaction moment",
    "SF": "shear force, shear, SF, shearing force",
    "F": "force, axial force, member force, bar force",
    "AF": "axial force, AF",
    "dv": "deflection, vertical deflection, vertical displacement, displacement, dv",
    "dh": "horizontal deflection, horizontal displacement, lateral displacement, lateral deflection, sway, dh",
    "theta": "slope, rotation, theta",
    "DF": "distribution factor",
    "COF": "carry over factor",
    "stiffness": "rotational stiffness",
    "U": "strain energy, total strain energy",
    "contraflexure_1": "point of contraflexure, contraflexure, point of inflection, point of inflexion",
    "Ds": "static indeterminacy, degree of static indeterminacy, degree of indeterminacy, degree of redundancy",
    "Dse": "external indeterminacy, external static indeterminacy",
    "Dsi": "internal indeterminacy, internal static indeterminacy",
    "Dk": "kinematic indeterminacy, degree of kinematic indeterminacy, degrees of freedom",
    "stable": "stability",
    "K": "stiffness matrix",
    "flexibility": "flexibility matrix",
    "load_factor": "load factor, collapse load factor",
    "hinge_length": "hinge length, length of plastic hinge",
    "zero_force_members": "zero force members, number of zero force members",
    "approach": "approach, relative displacement",
    "stress": "stress, bending stress, axial stress",
    "tau": "shear stress",
    "Zp": "plastic modulus, plastic section modulus",
    "Z": "section modulus",
    "omega": "circular frequency, natural circular frequency, angular frequency",
    "frequency": "frequency in Hz, natural frequency, fundamental frequency",
    "period": "period, time period, natural period",
}
OF_ANY_KIND = {
    "H": "thrust, horizontal thrust, horizontal reaction, horizontal pull",
    "BM": "BM, moment",
    "SF": "SF, shear force, shear",
    "torsion": "twisting moment, torsional moment",
    "dip": "sag",
    "Z": "section modulus, elastic modulus of section",
    "Zp": "plastic modulus",
    "Mp": "plastic moment capacity, plastic moment of resistance",
    "y_c": "centroid, neutral axis, depth of neutral axis, elastic neutral axis",
    "y_p": "plastic neutral axis, equal area axis",
    "P_euler": "Euler load, Euler critical load, Euler crippling load, critical load, buckling load",
    "P_rankine": "Rankine load",
    "P_cr": "buckling load, critical buckling load",
    "stress_euler": "critical stress, buckling stress",
    "r": "radius of gyration",
    "Le": "equivalent length",
    "sigma_1": "major principal stress, maximum principal stress",
    "sigma_2": "minor principal stress, minimum principal stress",
    "tau_max": "maximum shear stress",
    "gamma_max": "maximum shear strain",
    "eps_1": "maximum principal strain",
    "eps_2": "minimum principal strain",
    "theta_p": "principal plane, principal planes, principal direction",
    "radius": "Mohr circle",
    "von_mises": "von Mises stress",
    "E": "Young modulus",
    "G": "shear modulus, rigidity modulus",
    "hoop": "circumferential stress",
    "period": "time period",
    "phi": "twist, angle of rotation",
    "J": "polar second moment of area",
}
# The letters that books use, by the name that they stand for.
STEMS = {
    "R": "R", "V": "V", "H": "H", "M": "M", "F": "F", "BM": "BM", "SF": "SF", "FEM": "FEM MF", "DF": "DF", "COF": "COF",
    "dv": "dv delta deltav y", "dh": "dh deltah", "theta": "theta", "Ds": "Ds", "Dk": "Dk", "P_euler": "Pcr",
    "stress": "sigma",
}  # fmt: skip
_SPELT_OUT = str.maketrans({letter: name.lower() for name, letter in GREEK.items()})
_FILLERS = {"the", "of", "at", "in", "to", "on", "for", "s"}
_SYNONYMS = {"max": "maximum", "greatest": "maximum", "largest": "maximum", "min": "minimum", "least": "minimum",
             "center": "centre", "eulers": "euler", "rankines": "rankine", "youngs": "young", "poissons": "poisson",
             "shearing": "shear"}  # fmt: skip


class Ambiguous(ProblemError):
    """A name that could mean several quantities."""


def squeezed(symbol: str) -> str:
    """σ_max, sigma_max and σmax are all alike."""
    return re.sub(r"[_{}, ]", "", plain_spelling(symbol.replace("{", "").replace("}", ""))).translate(_SPELT_OUT)


def significant_words(text: str) -> frozenset[str]:
    text = re.sub(r"\b([BS])\. ?([MF])\b\.?", r"\1\2", text).replace("FOS", "factor safety")
    words = re.findall(r"[^\W_]+", text.lower())
    return frozenset(_SYNONYMS.get(word, word) for word in words) - _FILLERS
