"""Spots, such as `B`, `midspan` and `the free end`, as distances from the left end."""

from sympy import Expr, Rational

from tutor.algebra.exact import ZERO, tidy
from tutor.words.labels import factor_of
from tutor.words.lines.axis import Axis, Stretch
from tutor.words.lines.parts import ORDINALS, stretches_of_parts
from tutor.words.lines.slots import amounts_in, first_which, is_plural, names_of, tagged, which_of
from tutor.words.phrases import Phrase
from tutor.words.sheet import unclear

SHARES = {"half": Rational(1, 2), "third": Rational(1, 3), "quarter": Rational(1, 4)}


def places_of_spot(line: Axis, spot: Phrase, within: Stretch | None) -> list[Expr]:
    names = names_of(spot)
    if names and all(name in line.points for name in names):
        found = [line.points[name] for name in names]
    elif spot.mark == "named":
        raise unclear([spot], "the question does not say where that is.")
    else:
        found = described(line, spot, within)
    if not found:
        raise unclear([spot], "there is no such place.")
    if found in ([ZERO], [line.length]):
        line.last_end = found[0]
    return found


def origins_at(line: Axis, spot: Phrase, within: Stretch | None) -> list[Expr]:
    """Where distances start. `From the support` means only one of them."""
    origins = places_of_spot(line, spot, within)
    says_which = spot.all("which") or names_of(spot) or is_plural(spot)
    if len(origins) > 1 and not says_which:
        line.sheet.remark(f"'{spot.text}' is taken as the one on the left.")
        return origins[:1]
    return origins


def described(line: Axis, spot: Phrase, within: Stretch | None = None) -> list[Expr]:
    """By its words, whatever name it has."""
    if spot.all("ends"):
        return _midway_between_names(line, spot)
    if spot.mark in ("middle", "between"):
        return [_middle(line, spot, within)]
    if spot.mark in ("third", "quarter", "share"):
        return _share_points(spot, within or line.usual_stretch)
    if spot.mark in ("crown", "lowest"):
        return [line.crown] if line.crown is not None else []
    if spot.mark == "load":
        return line.couples if spot.all("role") else _under_loads(line, spot)
    if spot.mark in ("top", "base") and line.corners:
        return _chosen(line, spot, _column_ends(line, spot))
    role = "".join(spot.tags("role"))
    if spot.mark == "support":
        return _chosen(line, spot, _supports_called(line, spot, role, within))
    if spot.mark == "top" and not role:
        role = "tip"
    return _chosen(line, spot, _ends_called(line, spot, role, within))


def _midway_between_names(line: Axis, spot: Phrase) -> list[Expr]:
    names = [each.text for each in tagged(spot.all("ends"), "name")]
    ends = [line.points[name] for name in names if name in line.points]
    return [(ends[0] + ends[1]) / 2] if len(ends) == 2 else []


def _middle(line: Axis, spot: Phrase, within: Stretch | None) -> Expr:
    """With an overhang, `midspan` is not `the middle of the beam`."""
    start, end = within or line.usual_stretch
    has_two_middles = line.is_settled and len(line.spans) == 1 and line.is_overhanging
    if spot.mark == "middle" and within is None and has_two_middles:
        is_of_the_beam = line.sheet.beside_text(spot).startswith(("of the beam", "of beam"))
        if is_of_the_beam and not spot.text.lower().endswith("span"):
            start, end = line.ends
        line.sheet.remark(f"'{spot.text}' is taken as {line.said(tidy((start + end) / 2))}.")
    return (start + end) / 2


def _share_points(spot: Phrase, stretch: Stretch) -> list[Expr]:
    """`The third points`, `the right quarter point`."""
    start, end = stretch
    share = SHARES.get(spot.mark) or factor_of(spot.all("share")[0])
    step = (end - start) * share
    which = which_of(spot)
    if is_plural(spot) or "each" in which or len(which) > 1:
        return [start + step, end - step]
    return [end - step] if which in (["second"], ["right"]) else [start + step]


def _under_loads(line: Axis, spot: Phrase) -> list[Expr]:
    """`Under the 20 kN load`, `under the left load`."""
    sizes = amounts_in(spot, "size")
    places = [place for place, size in line.point_loads if not sizes or abs(size) in sizes]
    if which_of(spot) in (["left"], ["right"], ["middle"]):
        places.sort(key=line.size)
    return _chosen(line, spot, list(dict.fromkeys(places)))


def _column_ends(line: Axis, spot: Phrase) -> list[Expr]:
    """`The top of the left column`, `the bases`."""
    columns = stretches_of_parts(line, spot.all("within"))
    places = line.corners if spot.mark == "top" else line.held
    if not columns:
        return list(places)
    return [place for place in places if any(place in column for column in columns)]


def _ends_called(line: Axis, spot: Phrase, role: str, within: Stretch | None) -> list[Expr]:
    if role in ("free", "tip"):
        free = [end for end in line.ends if end not in line.held]
        props = line.held_but_not_fixed if len(line.held) == 2 else []
        return free or props
    ends = list(within or line.ends)
    if which_of(spot):
        return ends
    if role:
        return _supports_called(line, spot, role, None)
    if len(line.held) == 1 and not is_plural(spot):  # `The end` of a cantilever is its free end.
        return [end for end in ends if end not in line.held]
    return ends


def _supports_called(line: Axis, spot: Phrase, role: str, within: Stretch | None) -> list[Expr]:
    says_which = bool(spot.all("which"))
    is_a_wall = "wall" in spot.text.lower() and not says_which
    fixed = [place for place, kind in line.supports if kind == "fixed"]
    if role == "fixed" or (is_a_wall and fixed):
        return fixed
    if role and not says_which:
        if role in ("hinge", "internal_hinge") and line.hinges and line.crown is None:
            return line.hinges
        alike = ("pin", "hinge") if role in ("pin", "hinge") else (role,)
        exact = [place for place, kind in line.supports if kind in alike]
        return exact or line.held_but_not_fixed
    if within and set(within) <= set(line.held):
        return list(within)
    return line.held


def _chosen(line: Axis, spot: Phrase, places: list[Expr]) -> list[Expr]:
    """Those of the places that a word such as `left`, `other` or `outer` picks out."""
    if not places:
        return []
    which, further_words = first_which(spot), which_of(spot)[1:]
    if further_words == ["internal"]:  # `The first interior support`.
        places = places[1:-1]
    elif further_words and which in ("left", "right"):  # `The left and right ends`.
        return [places[ORDINALS[each]] for each in which_of(spot)]
    if which == "Count" and spot.values("which")[0].number == 1:
        return places[:1]
    if which == "other":
        return places[:1] if line.last_end == line.length else places[-1:]
    if which in ("middle", "internal"):
        return places[1:-1]
    if which == "external":
        return places[-1:] if line.held == [ZERO] else [places[0], places[-1]]
    if which in ORDINALS and ORDINALS[which] < len(places):
        return [places[ORDINALS[which]]]
    return places
