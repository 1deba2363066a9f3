"""The trial functions of a Rayleigh-Ritz problem, as its statement gives them."""

from typing import Any

from sympy import Expr, cos, sin

from tutor.algebra.exact import X, symbol, tidy
from tutor.model.problem import Problem
from tutor.notation.expressions import exact
from tutor.working.prose import Prose, prose, series


def is_a_wave(function: Expr) -> bool:
    """Whether it is a pure number, with x only inside its sines and cosines."""
    waves = function.atoms(sin, cos)
    return bool(waves) and not function.xreplace(dict.fromkeys(waves, symbol("wave"))).free_symbols - {symbol("wave")}


def trial_sentence(problem: Problem[Any], length: Expr) -> Prose:
    """Sines and cosines are written in L, as the books set them: sin(3πx/L), and not sin(πx/2)."""
    trials = list(problem.options.trial)
    meaning = ""
    if length.is_number and all(map(is_a_wave, trials)) and all(each.name != "L" for each in problem.symbols):
        trials = [tidy(trial.xreplace({X: X * length / symbol("L")})) for trial in trials]
        meaning = ", where $L$ is the length"
    functions = "functions" if len(trials) > 1 else "function"
    shapes = series([Prose((exact(trial),)) for trial in trials])
    return prose(f"Use Rayleigh-Ritz, with the trial {functions} {{}}{meaning}.", shapes)
