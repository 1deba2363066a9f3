"""The two-node bar element, derived from its shape functions."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, substitute, symbol, tidy
from tutor.notation.names import maths
from tutor.working.recorder import Working
from tutor.working.terms import Number, Value, given, integrate, named, x


@dataclass(frozen=True)
class BarElement:
    stiffness: list[list[Expr]]  # In multiples of AE/l.
    shares: list[Expr]  # Of the element's weight, at each node.


def record_element(work: Working, with_weight: bool) -> BarElement:
    shapes = _record_shape_functions(work)
    stiffness = _record_matrix(work, shapes)
    return BarElement(stiffness, _record_shares_of_weight(work, shapes) if with_weight else [])


def _record_shape_functions(work: Working) -> list[Value]:
    length = named("l", symbol("l"))
    work.step(
        "Shape functions",
        "In an element of length $l$, assume $u = a_0 + a_1 x$. At $x = 0$, $u = u_1$, and at $x = l$, $u = u_2$. So "
        "$a_0 = u_1$ and $a_1 = (u_2 − u_1)/l$. Then $u = N_1 u_1 + N_2 u_2$, where:",
    )
    shapes = [work.show("N_1", Number(ONE) - x / length), work.show("N_2", x / length)]
    at_nodes = [[substitute(shape.value, {X: at}) for at in (ZERO, length.value)] for shape in shapes]
    work.insist("each shape function is 1 at its own node and 0 at the other", at_nodes == [[1, 0], [0, 1]])
    return shapes


def _record_matrix(work: Working, shapes: list[Value]) -> list[list[Expr]]:
    A, E, length = given(A=symbol("A"), E=symbol("E"), l=symbol("l"))
    slopes = [shape.value.diff(X) for shape in shapes]
    work.say("The strain is $du/dx = B_1 u_1 + B_2 u_2$, where $B$ is the derivative of the shape functions:")
    work.matrices("B =", [slopes])
    work.step("The element matrix", "The strain energy gives each entry as {}:", maths('k_ij = ∫AE B_i B_j" "dx'))
    B_1, B_2 = given(B_1=slopes[0], B_2=slopes[1])
    k_11 = work.show("k_11", integrate(A * E * B_1**2, 0, length))
    k_12 = work.show("k_12 = k_21", integrate(A * E * (B_1 * B_2), 0, length))
    k_22 = work.show("k_22", integrate(A * E * B_2**2, 0, length))
    factor = A * E / length
    stiffness = [[tidy(entry.value / factor.value) for entry in row] for row in ((k_11, k_12), (k_12, k_22))]
    work.matrices("k =", factor, stiffness)
    return stiffness


def _record_shares_of_weight(work: Working, shapes: list[Value]) -> list[Expr]:
    A, length, gamma = given(A=symbol("A"), l=symbol("l"), gamma=symbol("gamma"))
    work.say("The weight is $γA$ per unit length. The same shape functions give its nodal loads:")
    shares = []
    for number, shape in enumerate(shapes, start=1):
        force = work.show(f"f_{number}", integrate(gamma * A * shape, 0, length))
        shares.append((force / (gamma * A * length)).value)
    return shares
