"""A question on a mass that vibrates on springs."""

from tutor.words.labels import givens, value_of
from tutor.words.sheet import Sheet, unclear
from tutor.words.sizes.fields import Fill, Filled


def read_oscillator(sheet: Sheet, fill: Fill) -> Filled:
    data = sheet.data
    _joined_springs(sheet)
    filled = fill()
    if str(data.get("weight", "")).endswith(("kg", " t")):  # `Weighing 20 kg` gives a mass.
        data["mass"] = data.pop("weight")
    return filled


def _joined_springs(sheet: Sheet) -> None:
    ways = sheet.take("series", "parallel", meaning="How the springs are joined")
    if not ways:
        return
    springs = givens(sheet, "stiffness", "Intensity")
    stiffnesses = [value_of(sheet, each).text for each in springs]
    counts = [int(each.value.number) for each in sheet.take("Count") if each.value]
    if len(stiffnesses) == 1 and counts:  # `Two springs, each of 5 kN/m`.
        stiffnesses *= counts[0]
    if len(ways) > 1 or len(stiffnesses) < 2:
        raise unclear(ways, "it is not clear how the springs are joined.")
    sheet.data["k"] = {ways[0].tag: stiffnesses}
    sheet.use(springs, f"Springs in {ways[0].tag}")
