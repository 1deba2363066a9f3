"""A question on a circular beam on evenly spaced columns."""

from tutor.words.labels import givens, value_of
from tutor.words.sheet import Sheet
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.values import written


def read_ring_beam(sheet: Sheet, fill: Fill) -> Filled:
    for phrase in sheet.unused("columns"):
        sheet.data["supports"] = phrase.values("count")[0].size
        sheet.use(phrase, f"{sheet.data['supports']} columns")
    for phrase in givens(sheet, "diameter", "mean_diameter"):
        sheet.data["radius"] = written(value_of(sheet, phrase).amount / 2)
        sheet.use(phrase, f"Radius: {sheet.data['radius']} m")
    sheet.take("on_the_ring")
    return fill()
