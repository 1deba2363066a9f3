"""The two-node bar element, derived from its shape functions."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, substitute, symbol, tidy
from tutor.notation.names import maths
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, given, integrate, named, term, x


@dataclass(frozen=True)
class BarElement:
    stiffness: list[list[Expr]]  # In multiples of AE/l.
    shares: list[Expr]  # Of the element's weight, at each node.


def record_element(work: Working, with_weight: bool) -> BarElement:
    A, E, length, gamma = given(A=symbol("A"), E=symbol("E"), l=symbol("l"), gamma=symbol("gamma"))
    work.step(
        "Shape functions",
        "Within an element of length $l$, take $u = a_0 + a_1 x$. It must be $u_1$ at $x = 0$ and $u_2$ at $x = l$, so "
        "$a_0 = u_1$ and $a_1 = (u_2 − u_1)/l$. That makes $u = N_1 u_1 + N_2 u_2$, where:",
    )
    shapes = [work.show("N_1", Number(ONE) - x / length), work.show("N_2", x / length)]
    work.insist(
        "each shape function is 1 at its own node and 0 at the other",
        [[substitute(each.value, {X: at}) for at in (ZERO, length.value)] for each in shapes] == [[1, 0], [0, 1]],
    )
    slopes = [shape.value.diff(X) for shape in shapes]
    work.say("The strain is $du/dx = B_1 u_1 + B_2 u_2$, where $B$ holds the slopes of the shape functions:")
    work.matrices("B =", [slopes])
    work.step("The element matrix", "The strain energy gives each entry as {}:", maths('k_ij = ∫AE B_i B_j" "dx'))
    entries = {}
    for i, j in ((0, 0), (0, 1), (1, 1)):
        first, second = (named(f"B_{index + 1}", slopes[index]) for index in (i, j))
        integrand: Term = A * E * (first**2 if i == j else first * second)
        label = f"k_{i + 1}{j + 1}" + " = k_21" * (i != j)
        entries[i, j] = entries[j, i] = work.show(label, integrate(integrand, 0, length)).value
    factor = A * E / length
    stiffness = [[tidy(entries[i, j] / factor.value) for j in range(2)] for i in range(2)]
    work.matrices("k =", factor, stiffness)
    shares = []
    if with_weight:
        work.say("The element's weight, $γA$ per length, goes to its nodes through the same shape functions:")
        for number, shape in enumerate(shapes, start=1):
            force = work.show(f"f_{number}", integrate(gamma * A * shape, 0, length))
            shares.append((force / (gamma * A * term(length))).value)
    return BarElement(stiffness, shares)
