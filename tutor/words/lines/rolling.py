"""A rolling load: a train of wheels, or a UDL."""

from dataclasses import dataclass, replace

from tutor.errors import listed
from tutor.words.labels import factor_of
from tutor.words.lines.line import Line, which_of
from tutor.words.lines.loads import way_of
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, missing, unclear
from tutor.words.values import Value, written


def is_rolling(sheet: Sheet) -> bool:
    load_moves = sheet.says("moving") and not sheet.says("pulley", "saddle")  # A cable `passes over` those.
    return (load_moves or sheet.says("wheel", "longer", "shorter")) and sheet.says("Force", "Intensity")


def rolling_load(line: Line) -> Data:
    sheet = line.sheet
    leaders = sheet.unused("leader")
    sizes = [each for each in sheet.unused("Force", "Intensity") if not _is_dead(sheet, each)]
    is_one_udl = [each.tag for each in sizes] == ["Intensity"]
    is_a_train = {each.tag for each in sizes} == {"Force"}
    if not is_one_udl and not is_a_train:
        raise unclear(sizes or leaders, "a rolling load is one train of wheels, or one UDL.")
    ways = [way_of(each, line) for each in sheet.unused("direction") if each.mark != "order"]
    moving = _udl(sheet, sizes[0]) if is_one_udl else _wheels(sheet, sizes, leaders, goes_left="left" in ways)
    for phrase in sheet.unused("when"):  # `When the left reaction is twice the right`.
        first, second = _support_in(phrase, "first"), _support_in(phrase, "second")
        moving["when"] = f"V_{first} = {written(factor_of(phrase))}V_{second}"
        sheet.use([phrase, *sheet.unused("position")], f"To find: where the load is when {moving['when']}")
    sheet.take("moving", "direction", "wheel", meaning=sheet.meanings[sizes[0]])
    sheet.use([each for each in sheet.unused("load", "point_load", "udl") if not _is_dead(sheet, each)])
    return moving


def _support_in(phrase: Phrase, slot: str) -> str:
    return "A" if any(each.text in ("left", "A") for each in phrase.all(slot)) else "B"


def _is_dead(sheet: Sheet, phrase: Phrase) -> bool:
    """`Dead` comes before it in its sentence, with no word for a live load since."""
    before = sheet.text[: phrase.end].lower()
    return before.rfind("dead") > max(before.rfind(word) for word in ("live", "roll", "mov", "wheel", ". "))


def _udl(sheet: Sheet, size: Phrase) -> Data:
    assert size.value is not None
    lengths = sheet.unused("patch")
    words = sheet.unused("longer", "shorter")
    if len(lengths) > 1:
        raise unclear(lengths, "the UDL has more than one length.")
    if lengths:
        length = lengths[0].values("value")[0].text
        sheet.use([size, *lengths, *words], f"A rolling UDL of {size.value.text}, {length} long")
        return {"udl": size.value.text, "length": length}
    if any(each.tag == "shorter" for each in words):
        raise missing("the length of the UDL", "5 m long")
    if not words:
        sheet.remark("The rolling UDL is taken to be longer than the span.")
    sheet.use([size, *words], f"A rolling UDL of {size.value.text}, longer than the span")
    return {"udl": size.value.text}


@dataclass
class _Train:
    loads: list[Value]
    gaps: list[Value]
    is_reversible: bool = False

    def turned(self) -> "_Train":
        return replace(self, loads=self.loads[::-1], gaps=self.gaps[::-1])

    def described(self) -> str:
        if self.gaps:
            loads = listed(each.text for each in self.loads)
            gaps = listed(each.text for each in self.gaps)
            text = f"Rolling loads of {loads} from left to right, {gaps} apart"
        else:
            text = f"A rolling load of {self.loads[0].text}"
        return f"{text}, either way round" if self.is_reversible else text

    def as_data(self) -> Data:
        data: Data = {"loads": [each.text for each in self.loads]}
        if self.gaps:
            data["gaps"] = [each.text for each in self.gaps]
        if self.is_reversible:
            data["reversible"] = "true"
        return data


def _wheels(sheet: Sheet, sizes: list[Phrase], leaders: list[Phrase], goes_left: bool) -> Data:
    first = sizes[0]
    numbers = sheet.unused("Count", "Number")
    counts = [each for each in numbers if each.start < first.start and each.sentence == first.sentence]
    spacings = sheet.unused("gaps") or sheet.unused("apart")
    train = _as_listed(sizes, counts, spacings)
    train.is_reversible = bool(sheet.take("reversible")) or any(which_of(each) == ["either"] for each in leaders)
    train = _from_left_to_right(sheet, train, leaders, goes_left)
    sheet.use([*counts[-1:], *sizes, *spacings, *leaders], train.described())
    return train.as_data()


def _as_listed(sizes: list[Phrase], counts: list[Phrase], spacings: list[Phrase]) -> _Train:
    """In `four loads of 50 kN, 2 m apart`, one size and one gap serve for all."""
    loads = [each.value for each in sizes if each.value]
    count = int(counts[-1].value.number) if counts and counts[-1].value else len(loads)
    if len(loads) == 1:
        loads *= count
    gaps = [value for each in spacings for value in each.values("values") + each.values("value")]
    if len(gaps) == 1:
        gaps *= len(loads) - 1
    if not gaps and len(loads) > 1:
        raise missing("the spacing of the wheels", "3 m apart")
    if count != len(loads) or len(gaps) != len(loads) - 1:
        raise unclear(sizes + spacings, "the loads do not pair off with their spacings.")
    return _Train(loads, gaps)


def _from_left_to_right(sheet: Sheet, train: _Train, leaders: list[Phrase], goes_left: bool) -> _Train:
    """That is the order in a problem file, so the leading wheel of a train going right comes last."""
    directions = sheet.unused("direction")
    if any(each.mark == "order" and each.tags("way") == ["right"] for each in directions):
        train = train.turned()
    if leaders and not train.is_reversible:
        first_leads = _first_leads(train.loads, leaders[0])
    elif sheet.take("followed"):
        first_leads = True
    else:
        if not train.is_reversible and train != train.turned():
            sheet.remark("The loads are taken to stand in the order given, from left to right.")
        return train
    if not directions:
        sheet.remark("The loads are taken to move from left to right.")
    return train if first_leads == goes_left else train.turned()


def _first_leads(loads: list[Value], leader: Phrase) -> bool:
    if leader.mark == "listed":  # `The front and rear axles carry ...`.
        return True
    names_the_first = _names_the_first(loads, leader)
    return not names_the_first if leader.mark == "behind" else names_the_first


def _names_the_first(loads: list[Value], leader: Phrase) -> bool:
    """It may name a wheel as `the first load`, `the 80 kN load` or `the heavier load`."""
    which = next(iter(which_of(leader)), "")
    if which in ("first", "last", "second"):
        return which == "first"
    amounts = [each.amount for each in loads]
    if sizes := leader.values("size"):
        named = sizes[0].amount
    elif which == "max":
        named = max(amounts)
    else:
        named = min(amounts)
    if named not in (amounts[0], amounts[-1]):
        raise unclear([leader], "that load is at neither end of the train.")
    return named == amounts[0]
