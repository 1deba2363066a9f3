"""The table of standard results for one uniform span, to be quoted as a textbook quotes them.

    span = Span(CANTILEVER, length, EI, ordering)
    work.let(of_joint("dv", "B"), span.deflection(Point(W, length), at=length))  # WL³/3EI = 30 × 2³/(3 × 20000)

No formula is typed in. Each is derived by the solver, in symbols, when it is first quoted.
"""

from tutor.steps.standard_cases.cases import CANTILEVER, FIXED, GUIDED, PROPPED, SIMPLE, Ends
from tutor.steps.standard_cases.letters import Letters
from tutor.steps.standard_cases.loadings import Loading, Moment, Point, Sinking, Triangle, Turning, Udl, loadings_of
from tutor.steps.standard_cases.spans import Span, axial_stiffness

__all__ = [
    "CANTILEVER",
    "FIXED",
    "GUIDED",
    "PROPPED",
    "SIMPLE",
    "Ends",
    "Letters",
    "Loading",
    "Moment",
    "Point",
    "Sinking",
    "Span",
    "Triangle",
    "Turning",
    "Udl",
    "axial_stiffness",
    "loadings_of",
]
