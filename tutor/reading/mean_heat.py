"""A beam that is held at both ends, and heated unevenly.

Books work the bending from the gradient alone. The mean rise would also push on the supports, but that thrust needs AE.
"""

from dataclasses import replace

from tutor.algebra.exact import tidy
from tutor.errors import ProblemError
from tutor.model.geometry import RIGHT
from tutor.model.loads import Load, Temperature
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.reading.context import Context


def without_mean_heat(beam: Structure, context: Context) -> Structure:
    """The beam under its gradients alone, if it cannot lengthen and has no AE. Any other structure, as it is."""
    heat = beam.loads_of(Temperature)
    has_both = any(load.difference != 0 for load in heat) and any(load.mean != 0 for load in heat)
    if beam.kind != "beam" or not has_both or not _cannot_lengthen(beam):
        return beam
    context.remark(
        "The beam cannot lengthen and has no AE, so only the difference of temperature is worked. "
        "For the thrust from the mean rise, give AE."
    )
    return replace(beam, loads=tuple(map(_about_its_mean, beam.loads)), lacks_its_thrust=True)


def refuse_if_lengthwise(quantity: Quantity, beam: Structure) -> None:
    if beam.lacks_its_thrust and (quantity.of or quantity).name in ("H", "F", "AF", "dh", "U"):
        raise ProblemError(f"'{quantity}' depends on the thrust from the mean rise of temperature.", "Give AE.")


def _cannot_lengthen(beam: Structure) -> bool:
    names = list(beam.places)
    anchors = [names.index(support.joint) for support in beam.supports if RIGHT in support.holds]
    yields = any(member.AE for member in beam.members) or any(action == "axial" for _, action in beam.releases)
    if len(anchors) < 2 or yields:
        return False
    return any(beam.free_stretch(member) != 0 for member in beam.members[anchors[0] : anchors[-1]])


def _about_its_mean(load: Load) -> Load:
    if not isinstance(load, Temperature):
        return load
    return Temperature(load.member, tidy(load.top - load.mean), tidy(load.bottom - load.mean))
