"""A cross-section that is built of plates: a T, an I, a channel, an angle or a box.

A flange or a web has the sizes `long` and `thick`. The `whole` and a box's `inside` have `width`, `depth` and `thick`.
"""

from dataclasses import replace

from tutor.words.labels import head_of, value_of, words_of
from tutor.words.phrases import Phrase
from tutor.words.section_sizes import Sizes, plus
from tutor.words.sheet import Data, Sheet, missing, unclear
from tutor.words.values import Value, written

_PLATES = {"flange", "web"}


def flanged_section(sheet: Sheet, sizes: list[Phrase], shape: str) -> Data:
    plates = _sizes_by_plate(sheet, sizes)
    whole, web = plates.get("whole", {}), plates.get("web", {})
    top = plates.get("flange", {}) | plates.get("top", {})
    bottom = plates.get("flange", {}) | plates.get("bottom", {})
    if not shape:
        shape = "I" if "bottom" in plates or "flanges" in sheet.text else "T"
    b = top.get("long") or whole.get("width")
    tf = top.get("thick") or whole.get("thick")
    tw = web.get("thick") or whole.get("thick")
    is_a_box_with_its_hole = shape == "box" and "inside" in plates
    if is_a_box_with_its_hole and b and "depth" in whole:
        tw = _wall(b, plates["inside"]["width"])
        tf = _wall(whole["depth"], plates["inside"]["depth"])
    has_a_depth = "depth" in whole or "long" in web
    if not (b and tf and tw and has_a_depth):
        raise missing("every size of the flanges and the web", "flanges 150 x 12 mm and web 200 x 8 mm")
    flanges = [tf] if shape in ("T", "angle") else [tf, bottom.get("thick", tf)]
    d = _overall_depth(sheet, sizes, plates, flanges)
    has_unequal_flanges = bottom.keys() == {"long", "thick"} and bottom != {"long": b, "thick": tf}
    if shape == "I" and has_unequal_flanges:
        clear = plus((1, d), (-1, tf), (-1, bottom["thick"]))
        rectangles = [[b.text, tf.text], [tw.text, clear.text], [bottom["long"].text, bottom["thick"].text]]
        return {"shape": "stack", "rectangles": rectangles}
    return {"shape": shape, "b": b.text, "d": d.text, "tf": tf.text, "tw": tw.text}


def _wall(outside: Value, inside: Value) -> Value:
    both_walls = plus((1, outside), (-1, inside))
    return replace(both_walls, size=written(both_walls.number / 2))


def _overall_depth(sheet: Sheet, sizes: list[Phrase], plates: dict[str, Sizes], flanges: list[Value]) -> Value:
    depth = plates.get("whole", {}).get("depth")
    if depth is None:
        clear = plates["web"]["long"]
        depth = plus((1, clear), *((1, each) for each in flanges))
        sheet.remark(f"The web's {clear.text} is taken as its clear depth, so the overall depth is {depth.text}.")
    elif web := plates.get("web", {}).get("long"):
        with_flanges = web.amount + sum(each.amount for each in flanges)
        if depth.amount not in (web.amount, with_flanges):
            raise unclear(sizes, "the web and the flanges do not add up to the overall depth.")
    return depth


def _sizes_by_plate(sheet: Sheet, sizes: list[Phrase]) -> dict[str, Sizes]:
    plates: dict[str, Sizes] = {}
    for size in sizes:
        plate = _plate_of(sheet, size)
        for key, value in _plate_sizes(sheet, size, plate).items():
            known = plates.setdefault(plate, {})
            if known.setdefault(key, value) != value:
                raise unclear([size], "it is not clear which part has this size.")
    return plates


def _plate_of(sheet: Sheet, size: Phrase) -> str:
    """Each size belongs to the plate that it names, or that follows it, or else to the plate last named."""
    words = words_of(size)
    if "internal" in words:
        return "inside"
    if size.tag == "dims" and "internal" in (sheet.beside(size, -1).tag, sheet.beside(size, 1).tag):
        return "inside"
    if head_of(size) == "overall_depth" or "total" in words or sheet.beside(size, -1).tag == "plates":
        return "whole"
    if not words & _PLATES:
        words = _plate_named_after(sheet, size) or _plate_named_before(sheet, size)
    if len(words & _PLATES) != 1:
        return "whole"
    return next(plate for plate in ("web", "top", "bottom", "flange") if plate in words)


def _plate_named_after(sheet: Sheet, size: Phrase) -> set[str]:
    """The words of `a 150 x 12 mm top flange`, unless that plate goes on to a size of its own."""
    after = [each for each in sheet.terms if each.start >= size.end][:3]
    if size.tag == "dims" and after and after[0].tag in ("top", "bottom"):
        after = after[1:]
    if not after or after[0].tag not in _PLATES:
        return set()
    if len(after) > 1 and after[1].tag in ("Length", "is", "of"):
        return set()
    return {each.tag for each in sheet.terms if size.end <= each.start <= after[0].start}


def _plate_named_before(sheet: Sheet, size: Phrase) -> set[str]:
    """The words of the last plate that the sentence has named, as in `the top flange is 150 x 12 mm`."""
    tags = [each.tag for each in sheet.terms if each.end <= size.start and each.sentence == size.sentence]
    named_at = [index for index, tag in enumerate(tags) if tag in _PLATES]
    if not named_at:
        return set()
    last = named_at[-1]
    before, plate, after = tags[:last], tags[last], tags[last + 1 :]
    if before[-1:] == ["Length"] and after[:1] in (["and"], ["comma"]):  # `A 10 mm web, and` has had its size.
        return set()
    if before[-2:] in (["flange", "and"], ["web", "and"]):
        return {"flange", "web"}
    words = {plate} | (set(before[-1:]) - {"web"})
    if before[-3:-1] == ["top", "and"]:  # `The top and bottom flanges` are alike.
        words -= {"top", "bottom"}
    return words


def _plate_sizes(sheet: Sheet, size: Phrase, plate: str) -> Sizes:
    is_overall = plate in ("whole", "inside")
    if size.tag == "dims":
        values = size.values("values")
        if is_overall:
            return _overall_sizes(sheet, values)
        thick, long = sorted(values[:2], key=lambda value: float(value.amount) if value.amount.is_number else 0)
        return {"long": long, "thick": thick}
    head, value = head_of(size), value_of(sheet, size)
    if is_overall:
        key = {"overall_depth": "depth", "thickness": "thick"}.get(head, head)
    else:
        long_way = "depth" if plate == "web" else "width"
        key = "long" if head == long_way else "thick"
    return {key: value}


def _overall_sizes(sheet: Sheet, values: list[Value]) -> Sizes:
    """`100 x 150 x 10 mm` is width, depth and thickness. But a joist is named depth first."""
    width, depth, *rest = values
    if sheet.says("eye", "channel") and width.amount > depth.amount:
        width, depth = depth, width
    if width != depth:
        sheet.remark(f"The section is taken as {width.text} wide and {depth.text} deep.")
    sizes = {"width": width, "depth": depth}
    if rest:
        sizes["thick"] = rest[0]
    return sizes
