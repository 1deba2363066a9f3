"""A cross-section, from its shape and sizes. Those that are built of plates are in `flanged_sections`."""

from tutor.words.flanged_sections import flanged_section
from tutor.words.labels import head_of, value_of, words_of
from tutor.words.phrases import Phrase
from tutor.words.section_sizes import Sizes, plus
from tutor.words.sheet import Data, Sheet, missing, unclear
from tutor.words.values import Value, written

SIZES = ("width", "depth", "overall_depth", "thickness", "diameter", "bore", "radius", "side")
_BUILT = {"tee": "T", "eye": "I", "channel": "channel", "angle_section": "angle", "box": "box"}
_SHAPES = ("rectangle", "square", "circle", "hollow", "solid", "triangle", "diamond", *_BUILT)


def section_of(sheet: Sheet, unknown: bool = False, among: list[Phrase] | None = None) -> Data | None:
    """With `unknown`, a size that is left out becomes a symbol. `among` limits it to some of the phrases."""
    pool = [each for each in among or sheet.phrases if each not in sheet.meanings]
    sizes = [each for each in pool if _is_a_size(each)]
    terms = [each for phrase in pool for each in phrase.within()]
    if among is None:
        terms += sheet.terms
    shapes = {each.tag for each in terms if each.tag in _SHAPES}
    if not sizes and not (shapes and unknown):
        return None
    built = next((shape for term, shape in _BUILT.items() if term in shapes), "")
    if built or sheet.says("flange"):
        section = flanged_section(sheet, sizes, built)
    elif _is_round(sizes, shapes):
        section = _round(sheet, sizes, "hollow" in shapes, unknown)
    else:
        section = _plain(sheet, sizes, shapes, unknown)
    sheet.use(sizes + _words_about(section, pool), _described(section))
    return section


def _is_a_size(phrase: Phrase) -> bool:
    if phrase.tag != "given":
        return phrase.tag == "dims"
    words, head = words_of(phrase), head_of(phrase)
    if words & {"water", "soil", "mean"}:
        return False
    if head:
        return head in SIZES
    return "Length" in words and bool(words & {"flange", "web", "external", "internal"})  # `A 10 mm web`.


def _is_round(sizes: list[Phrase], shapes: set[str]) -> bool:
    if any(words_of(each) & {"diameter", "bore", "radius"} for each in sizes):
        return True
    return bool(shapes & {"circle", "hollow", "solid"}) and not shapes & {"rectangle", "square"}


def _words_about(section: Data, pool: list[Phrase]) -> list[Phrase]:
    words = [each for each in pool if each.tag in (*_SHAPES, "flange", "web", "plates", "times")]
    if section["shape"] in ("I", "T", "stack", "box"):
        words += [each for each in pool if each.tag in ("top", "bottom", "internal", "external")]
    return words


def _described(section: Data) -> str:
    sizes = ", ".join(f"{key} = {value}" for key, value in section.items() if key not in ("shape", value))
    return f"Section: {section['shape']}, {sizes}".replace("'", "").removesuffix(", ")


def _length(size: str) -> Value:
    return Value(size, None, "length")


def _only(sheet: Sheet, found: list[Phrase], known: Sizes) -> Value | None:
    """The one value that these phrases agree on."""
    values = list(dict.fromkeys(value_of(sheet, each, known) for each in found))
    if len(values) > 1:
        raise unclear(found, "it is not clear which size is which.")
    return values[0] if values else None


def _round(sheet: Sheet, sizes: list[Phrase], is_hollow: bool, unknown: bool) -> Data:
    outer, inner, walls = _sorted_round_sizes(sheet, sizes, is_hollow)
    symbol = _length("D" if is_hollow else "d")
    is_outer_a_share = bool(outer) and outer[0].value is None  # `The outer diameter is twice the inner`.
    if unknown and is_outer_a_share and not inner:
        share = value_of(sheet, outer[0], {"internal": _length("1")})
        return {"shape": "tube", "d": "D", "inner": written(symbol.number / share.number)}
    known = {"external": symbol, "diameter": symbol} if unknown and not outer else {}
    big = _diameter(sheet, outer, known)
    small = _diameter(sheet, inner, known)
    wall = _only(sheet, walls, known)
    if big is None:
        if small and wall:
            big = plus((1, small), (2, wall))
        elif unknown:
            big = symbol
        else:
            raise missing("the diameter", "50 mm in diameter")
    if small is None:
        if wall:
            small = plus((1, big), (-2, wall))
        elif not is_hollow:
            return {"shape": "circle", "d": big.text}
        elif unknown:
            small = _length("d")
        else:
            raise missing("the inner diameter or the thickness", "20 mm thick")
    return {"shape": "tube", "d": big.text, "inner": small.text}


def _sorted_round_sizes(
    sheet: Sheet, sizes: list[Phrase], is_hollow: bool
) -> tuple[list[Phrase], list[Phrase], list[Phrase]]:
    """Those of the outside, the inside and the wall. Of a tube's two bare diameters, the smaller is the inner."""
    walls = [each for each in sizes if head_of(each) == "thickness"]
    across = [each for each in sizes if each not in walls]
    if any(each.tag == "dims" or head_of(each) in ("width", "depth", "side") for each in across):
        raise unclear(sizes, "these sizes do not make one round section.")
    inner = [each for each in across if words_of(each) & {"internal", "bore"}]
    outer = [each for each in across if each not in inner]
    has_two_bare_diameters = is_hollow and len(outer) == 2 and not inner
    if has_two_bare_diameters and all(each.value and not each.value.is_symbolic for each in outer):
        smaller, larger = sorted(outer, key=lambda each: value_of(sheet, each).amount)
        return [larger], [smaller], walls
    return outer, inner, walls


def _diameter(sheet: Sheet, found: list[Phrase], known: Sizes) -> Value | None:
    value = _only(sheet, found, known)
    if value and head_of(found[0]) == "radius":
        return plus((2, value))
    return value


def _plain(sheet: Sheet, sizes: list[Phrase], shapes: set[str], unknown: bool) -> Data:
    letters = {"width": _length("b"), "depth": _length("d")} if unknown else {}
    width = _only(sheet, _called(sizes, "width", "side"), letters)
    depth = _only(sheet, _called(sizes, "depth", "overall_depth", "thickness"), letters)
    pairs = [each.values("values") for each in sizes if each.tag == "dims"]  # `100 x 200 mm`.
    is_one_pair = len(pairs) == 1 and len(pairs[0]) == 2 and not (width or depth)
    if "hollow" in shapes or (pairs and not is_one_pair):
        raise unclear(sizes, "these sizes do not make one section.")
    if pairs:
        width, depth = pairs[0]
        if width != depth and sheet.says("beam", "cantilever", "moment", "shear", "Z", "I"):
            sheet.remark(f"The section is taken as {width.text} wide and {depth.text} deep.")
    if "square" in shapes or (_called(sizes, "side") and "triangle" not in shapes):
        width = depth = width or depth or letters.get("width")
    width = width or letters.get("width")
    depth = depth or letters.get("depth")
    if width is None or depth is None:
        raise missing("both the width and the depth of the section", "150 mm wide and 300 mm deep")
    shape = next((each for each in ("triangle", "diamond") if each in shapes), "rectangle")
    return {"shape": shape, "b": width.text, "d": depth.text}


def _called(sizes: list[Phrase], *heads: str) -> list[Phrase]:
    return [each for head in heads for each in sizes if head_of(each) == head]
