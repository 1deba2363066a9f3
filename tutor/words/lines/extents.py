"""Extents, such as `the left half` and `for 2 m from A`, as stretches of the line."""

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.words.labels import factor_of
from tutor.words.lines.axis import Axis, Stretch
from tutor.words.lines.parts import matching_stretches
from tutor.words.lines.slots import amounts_in, first_which
from tutor.words.lines.spots import SHARES, origins_at, places_of_spot
from tutor.words.phrases import Phrase
from tutor.words.sheet import Unread, unclear

_NO_ENDS = "it is not clear where that starts and ends."


def stretches_of_extent(line: Axis, phrase: Phrase, within: Stretch | None) -> list[Stretch]:
    """There may be several, as in `the left half of each span`."""
    if own_part := phrase.one("within"):
        found = [_extent(line, phrase, part) for part in matching_stretches(line, own_part)]
    else:
        found = [_extent(line, phrase, within)]
    if not found:
        raise unclear([phrase], "there is no such part.")
    return [line.in_order(start, end) for start, end in found]


def _extent(line: Axis, phrase: Phrase, within: Stretch | None) -> Stretch:
    whole = within or line.whole_beam
    if phrase.mark == "whole":
        _check_the_whole(line, phrase, whole)
        if _is_of_an_overhung_span(line, phrase, within):
            line.sheet.remark(f"'{phrase.text}' is taken to include the overhang.")
        return whole
    if phrase.mark == "rest" and line.reached:
        return _rest(whole, line.reached)
    if phrase.mark == "loads" and len(line.point_loads) == 2:  # `Between the loads`.
        return line.point_loads[0][0], line.point_loads[1][0]
    if phrase.mark in ("between", "supports", "upto"):
        ends = _ends(line, phrase, within)
        if phrase.mark == "upto" and len(line.held) > 1:
            ends.insert(0, whole[0])
        if len(ends) == 2:
            return ends[0], ends[1]
    if phrase.mark == "half":
        start, end = line.usual_stretch if _is_of_an_overhung_span(line, phrase, within) else whole
        share = phrase.all("share")[0]
        length = (end - start) * (SHARES.get(share.tag) or factor_of(share))
        return _measured(line, phrase, length, (start, end), within)
    if phrase.mark == "length":
        return _measured(line, phrase, phrase.values("length")[0].amount, whole, within)
    raise unclear([phrase], _NO_ENDS)


def _is_of_an_overhung_span(line: Axis, phrase: Phrase, within: Stretch | None) -> bool:
    return within is None and "span" in phrase.text and line.is_overhanging


def _check_the_whole(line: Axis, phrase: Phrase, whole: Stretch) -> None:
    """`Over the whole length of 6 m` must agree with the beam, or with its first span."""
    lengths = [end - start for start, end in (whole, line.spans[0])]
    if any(stated not in lengths for stated in amounts_in(phrase, "length")):
        raise unclear([phrase], "that does not fit the other lengths.")


def _rest(whole: Stretch, covered: Stretch) -> Stretch:
    start, end = whole
    if covered[1] == end and covered[0] != start:
        return start, covered[0]
    return covered[1], end


def _ends(line: Axis, phrase: Phrase, within: Stretch | None) -> list[Expr]:
    """Each is a spot or a distance, as in `from B to 5 m from A`."""
    ends: list[Expr] = []
    for each in phrase.all("ends"):
        if each.value is None:
            ends += places_of_spot(line, each, within)
            continue
        later = [origin for origin in phrase.all("origin") if origin.start > each.start]
        if later:
            origin = origins_at(line, later[0], within)[0]
        elif ends and phrase.all("ends")[0].value is None:  # `From the left end to 3 m`.
            origin = ends[0]
        else:
            origin = within[0] if within else ZERO
        ends.append(origin + line.inward(origin, phrase, within) * each.value.amount)
    return ends


def _measured(line: Axis, phrase: Phrase, length: Expr, whole: Stretch, within: Stretch | None) -> Stretch:
    """Where in the whole a stretch of this length lies."""
    start, end = whole
    which = first_which(phrase)
    if which == "middle":
        return (start + end - length) / 2, (start + end + length) / 2
    if origin := phrase.one("origin"):
        at = origins_at(line, origin, within)[0]
        if origin.mark in ("middle", "crown", "load"):  # It could run either way.
            raise unclear([phrase], _NO_ENDS)
        way = line.inward(at, phrase, within)
        if which == "last" and at == start and len(line.held) > 1:
            raise unclear([phrase], _NO_ENDS)
        at += way * sum(amounts_in(phrase, "gap"))
        return at, at + way * length
    if which in ("next", "remaining", "other") and line.reached:
        first, last = line.reached
        return (first - length, first) if last == end else (last, last + length)
    if tidy(end - start - length) == 0:
        return whole
    return (start, start + length) if _is_at_the_left(line, phrase) else (end - length, end)


def _is_at_the_left(line: Axis, phrase: Phrase) -> bool:
    which = first_which(phrase)
    if which in ("external", "internal") and len(line.held) == 1:  # `The outer half` of a cantilever.
        is_fixed_on_the_left = bool(line.held[0] == 0)
        return is_fixed_on_the_left if which == "internal" else not is_fixed_on_the_left
    if which in ("first", "left"):
        return True
    if which in ("last", "right", "second"):
        return False
    has_like_supports = len(line.held) == 2 and line.supports[0][1] == line.supports[1][1]
    if phrase.mark == "half" and has_like_supports:
        line.sheet.remark(f"'{phrase.text}' is taken to start at the left end.")
        return True
    raise Unread(f"'{phrase.text}': the question does not say where that starts.", quoted=[phrase.text])
