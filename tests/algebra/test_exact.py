import pytest
from sympy import Rational, log, sqrt

from tests.support.solving import expr
from tutor.algebra.exact import ONE, ZERO, X, is_approximate, is_zero, same, square_root, symbol, tidy
from tutor.algebra.integration import integral
from tutor.algebra.linear import null_space, solve_linear
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.errors import Undecidable

a, b, h, L, w = map(symbol, "abhLw")


@pytest.mark.parametrize(
    ("value", "standard"),
    [
        (1 / (sqrt(2) - 1), sqrt(2) + 1),
        (1 / (sqrt(2) + sqrt(3)), sqrt(3) - sqrt(2)),
        ((L**2 - a**2) / (L - a), L + a),
        (L / (sqrt(2) * L + L), sqrt(2) - 1),
        (sqrt(L**2 + h**2) ** 3 / (L**2 + h**2) - sqrt(L**2 + h**2), 0),
    ],
)
def test_tidy_gives_the_standard_form(value, standard):
    assert tidy(value) == standard


def test_dividing_by_many_roots_goes_on_in_decimals():
    value = 1 / (1 + sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7))
    assert is_approximate(tidy(value))
    assert same(tidy(value), value)


def test_zero_is_found_under_nested_roots_and_nowhere_else():
    assert is_zero(sqrt(3 + 2 * sqrt(2)) - 1 - sqrt(2))
    assert not is_zero(sqrt(2) - Rational(141421356237, 10**11))


def test_square_root_takes_out_squares():
    assert square_root(L**2 / 2 + L**2 / 2) == L
    assert square_root(4 * (L + a) ** 2 * h) == 2 * (L + a) * sqrt(h)


def test_rank_is_over_true_surds():
    assert len(null_space([{0: sqrt(2), 1: 2 * ONE}, {0: ONE, 1: sqrt(2)}], [0, 1])) == 1
    assert len(null_space([{0: sqrt(2) * L, 1: 2 * L + 2 * h}, {0: L, 1: sqrt(2) * (L + h)}], [0, 1])) == 1


def test_symbolic_equations():
    solution = solve_linear([({"p": L, "q": h}, w), ({"p": ONE, "q": -ONE}, ZERO)], ["p", "q"])
    assert solution.unique
    assert solution.values == {"p": w / (L + h), "q": w / (L + h)}


def test_contradictory_equations_are_reported():
    assert not solve_linear([({"p": ONE}, w), ({"p": 2 * ONE}, w)], ["p"]).consistent


def test_ordering_uses_its_facts_and_names_what_it_lacks():
    ordering = Ordering().assuming(L - a, L - b)
    assert ordering.sign(a**2 * (3 * L - 2 * a)) == 1
    assert ordering.sign(a * b - L**2) == -1
    with pytest.raises(Undecidable, match="whether a is less or greater than b"):
        ordering.compare(a, b)
    assert ordering.assuming(b - a).sorted([L, b, ZERO, a]) == [0, a, b, L]


def test_largest_deflection_of_a_triangular_load_has_an_exact_place():
    slope = Polynomial.read(7 * L**4 - 30 * L**2 * X**2 + 15 * X**4)
    (root,) = roots_between(slope, ZERO, L, Ordering())
    assert not is_approximate(root)
    assert same(root, L * sqrt(1 - sqrt(Rational(8, 15))))


def test_a_cubic_with_no_short_root_is_solved_to_fifty_digits():
    (root,) = roots_between(Polynomial.read(X**3 - 2), ZERO, 2 * ONE, Ordering())
    assert abs(root - expr("2**(1/3)")).evalf(60) < 1e-45


def test_integral_over_a_taper():
    assert same(integral(X**2 / (1 + X / L), X, ZERO, L), L**3 * (log(2) - ONE / 2))
    assert same(integral(X / (1 + X / L) ** 3, X, ZERO, L), L**2 / 8)
