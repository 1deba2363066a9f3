"""Planting a fault in the tutor, to see that the self-check finds it."""

import sys
from contextlib import contextmanager
from functools import cached_property
from importlib import import_module

import pytest
from sympy import Rational

_PURE_ARITHMETIC = ("tutor.algebra.exact", "tutor.algebra.ordering")  # No fault is planted below their caches.


def _modules():
    return [module for name, module in sys.modules.items() if name.startswith("tutor.")]


def _forget_results():
    for module in _modules():
        for value in vars(module).values():
            if hasattr(type(value), "cache_clear") and value.__module__ not in _PURE_ARITHMETIC:
                value.cache_clear()


@contextmanager
def planted(target, fault):
    """`target` is such as "tutor.algebra.roots:roots_between" or "tutor.model.structure:Member.chord".

    `fault` is called in its place, with the true function first and then the arguments. A function is replaced in
    every module that has imported it, so a fault in a shared helper reaches both the working and the reference.
    """
    module_name, path = target.split(":")
    *class_name, name = path.split(".")
    home = import_module(module_name)
    if class_name:
        home = getattr(home, class_name[0])
    original = vars(home)[name]
    true = getattr(original, "func", None) or getattr(original, "fget", original)

    def faulty(*arguments, **keywords):
        return fault(true, *arguments, **keywords)

    replacement = property(faulty) if isinstance(original, property | cached_property) else faulty
    holders = [home] if class_name else [module for module in _modules() if vars(module).get(name) is original]
    _forget_results()
    try:
        with pytest.MonkeyPatch.context() as patch:
            for holder in holders:
                patch.setattr(holder, name, replacement)
            yield
    finally:
        for module in _modules():  # Any that was first imported while the fault was in place.
            if vars(module).get(name) is replacement:
                setattr(module, name, original)
        _forget_results()


def changing(change):
    """A fault that changes the result."""
    return lambda true, *arguments, **keywords: change(true(*arguments, **keywords))


def times(factor):
    def scaled(result):
        if isinstance(result, tuple | list):
            return type(result)(map(scaled, result))
        if isinstance(result, dict):
            return {key: scaled(value) for key, value in result.items()}
        return result.scaled(Rational(factor)) if hasattr(result, "scaled") else result * Rational(factor)

    return changing(scaled)


too_large = times("11/10")
finds_nothing = changing(lambda found: [])
loses_the_first = changing(lambda found: found[1:])
loses_the_last = changing(lambda found: found[:-1])


def second_best(true, candidates, sign):
    best = true(candidates, sign)
    return true([each for each in candidates if each.value != best.value] or candidates, sign)
