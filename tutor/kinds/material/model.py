"""An isotropic material, with whatever is known of it."""

from dataclasses import dataclass

from sympy import Expr


@dataclass(frozen=True)
class TensionTest:
    load: Expr | None
    length: Expr | None
    extension: Expr | None
    d: Expr | None
    area: Expr | None  # Given in place of d.
    contraction: Expr | None  # The size of the change in d.

    @property
    def gives_stress(self) -> bool:
        return self.load is not None and (self.d is not None or self.area is not None)

    @property
    def gives_strain(self) -> bool:
        return self.length is not None and self.extension is not None


@dataclass(frozen=True)
class Material:
    E: Expr | None
    nu: Expr | None
    G: Expr | None
    K: Expr | None
    fy: Expr | None
    test: TensionTest | None

    @property
    def given(self) -> dict[str, Expr]:
        constants = {"E": self.E, "nu": self.nu, "G": self.G, "K": self.K}
        return {name: value for name, value in constants.items() if value is not None}

    @property
    def measured(self) -> list[str]:
        """What the test settles: E, ν, or failing both of them, their ratio."""
        test = self.test
        if test is None:
            return []
        names = []
        if test.gives_stress and test.gives_strain:
            names.append("E")
        if test.contraction is not None and test.gives_strain:
            names.append("nu")
        if test.contraction is not None and test.gives_stress and not test.gives_strain:
            names.append("E/nu")
        return names

    @property
    def is_settled(self) -> bool:
        """Whether all four constants follow."""
        return len(self.given) + len(self.measured) > 1

    @property
    def has_modulus(self) -> bool:
        return self.is_settled or "E" in (*self.given, *self.measured)
