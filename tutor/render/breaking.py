"""Where a long formula may break."""

from tutor.notation.markup import Markup, Operator, items_of, row


def chunks(markup: Markup) -> list[Markup]:
    """The formula cut before each +, − and = that stands outside any bracket or fraction."""
    pieces: list[list[Markup]] = [[]]
    for item in items_of(markup):
        if isinstance(item, Operator) and item.spaced and item.text != "×" and pieces[-1]:
            pieces.append([])
        pieces[-1].append(item)
    return [row(*piece) for piece in pieces]
