"""Stresses in the members, once any method has found their forces; and the section modulus that collapse needs.

    σ = F/A        σ = N/A ± My/I        τ = VQ/Ib        Z_p = M_p/f_y

Sizes in numbers are worked in N and mm.
"""

from collections.abc import Mapping
from dataclasses import replace

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError, listed
from tutor.model.problem import Problem
from tutor.model.quantities import Given, Quantity, of_end
from tutor.model.sections import Section
from tutor.model.structure import Structure
from tutor.model.units import AREA, STRESS, Units
from tutor.reading.member_stresses import Length, lengths_of
from tutor.steps.sections.bending_stress import BendingStress
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.millimetres import Page, has_only_numbers
from tutor.steps.sections.shear_stress import FORMULA, ShearStress, has_a_known_peak
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import TENSION
from tutor.working.recorder import Working
from tutor.working.records import Answer
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, as_a_decimal, named
from tutor.working.views import InUnits


class MemberStresses:
    """A section's properties, and a member's stresses, are written once however many quantities use them."""

    def __init__(
        self, work: Working, problem: Problem[Structure], found: Mapping[Quantity, Answer], suffix: str
    ) -> None:
        self.problem = problem
        self.found = found
        self.suffix = suffix
        self.work = work
        usual: Units = work.units.customary(STRESS)
        self.page = Page(InUnits(work, usual) if has_only_numbers(self.problem) else work, work.units)
        self.lengths = lengths_of(self.problem.subject)
        self.sections: dict[Section, ElasticProperties] = {}
        self.stresses: dict[Length, list[Value]] = {}

    def record(self, quantity: Quantity) -> Value:
        name = quantity.key + self.suffix
        page = self.page.work
        if quantity.name in ("Zp", "Z"):
            page.let(name, self._modulus(quantity), quantity.dimension, label="Z_p" if quantity.name == "Zp" else "Z")
        elif quantity.name == "max(tau)":
            self._record_shear(name)
        elif quantity.end:
            formula = self._direct(Length(self.problem.subject.member(quantity.end), quantity.end))
            page.let(name, formula, STRESS, label=f"σ_{{{quantity.end}}}", sense=TENSION)
        else:
            self._record_extreme(name, quantity.name == "max(stress)")
        if not self.suffix:
            self.work.quantities[name] = quantity
        return self.work[name]

    def _on_the_page(self, quantity: Quantity) -> Value:
        value = self.found[quantity].value
        return replace(value, amount=self.page.value(value.value, value.dimension))

    def _modulus(self, quantity: Quantity) -> Term:
        assert quantity.formula is not None
        top, bottom = quantity.formula.operands
        assert isinstance(top, Quantity) and isinstance(bottom, Given)
        if quantity.name == "Z":
            return self._on_the_page(top) / named("S", bottom.value)
        return self._on_the_page(top) / named("f_y", self.page.value(bottom.value, STRESS))

    def _section(self, length: Length) -> ElasticProperties:
        section = length.member.section
        assert section is not None
        if section not in self.sections:
            case = self.page.work.case(f"stresses{self.suffix}_{length.member.name}")
            if len({member.section for member in self.problem.subject.members}) > 1:
                case.heading(
                    f"Section of {listed(m.name for m in self.problem.subject.members if m.section == section)}"
                )
            self.sections[section] = ElasticProperties(case, self.page.section(section))
        return self.sections[section]

    def _direct(self, bar: Length) -> Term:
        assert bar.end is not None
        area = self._section(bar).area if bar.member.section else self.page.value(bar.area, AREA)
        size = named(f"A_{{{bar.end}}}", area)
        return self._on_the_page(of_end("F", bar.end)) / (as_a_decimal(size) if size.value.is_number else size)

    def _record_extreme(self, name: str, is_maximum: bool) -> None:
        work = self.page.work
        if self.problem.kind == "frame" and not self.stresses:
            with work.only(*EVERY_LEVEL):
                work.say("Look at each member with its first joint on the left. That gives its top and its bottom.")
        candidates = [stress for length in self.lengths for stress in self._stresses_in(length)]
        sizes = [stress.value if is_maximum else -stress.value for stress in candidates]
        chosen = candidates[work.ordering.greatest(sizes)]
        compared = Number(ZERO, add_up(candidates).inputs if len(candidates) > 2 else ())
        work.let(name, chosen + compared, STRESS, label="σ_max" if is_maximum else "σ_min", sense=TENSION)

    def _stresses_in(self, length: Length) -> list[Value]:
        if length not in self.stresses:
            self.stresses[length] = [self._in_a_bar(length)] if length.member.is_bar else self._in_bending(length)
        return self.stresses[length]

    def _in_a_bar(self, bar: Length) -> Value:
        name = f"sigma_{bar.end}{self.suffix}"
        return self.page.work.let(name, self._direct(bar), STRESS, label=f"σ_{{{bar.end}}}", sense=TENSION)

    def _larger(self, values: list[Value]) -> Value:
        ordering = self.work.ordering
        chosen = values[ordering.greatest([ordering.magnitude(value.value) for value in values])]
        return replace(chosen, name="", sources=tuple(value.name for value in values if value.value != 0))

    def _in_bending(self, length: Length) -> list[Value]:
        """An unsymmetric section is tried under both the sagging and the hogging moment."""
        section = self._section(length)
        work = section.work
        work.reveal([(section.modulus if section.is_symmetric else section.xx).name])
        extremes = [self.found[quantity].value for quantity in length.extremes("BM")]
        moments = list({moment.value: moment for moment in extremes if moment.value != 0}.values()) or extremes[:1]
        if section.is_symmetric:
            moments = [self._larger(extremes)]
        direct = self._axial_stress(length, section)
        stresses = []
        for moment in moments:
            sense = "hogging" if work.ordering.known_sign(moment.value) == -1 else "sagging"
            marks = [str(length.end)] if length.end else []
            marks += [str(moments.index(moment) + 1)] if len(moments) > 1 else []
            mark = "".join(f",{each}" for each in marks)
            where = f" in {length.end}" if length.end else ""
            words = f"Maximum moment{where}" if self.problem.kind == "frame" else f"Maximum {sense} moment{where}"
            label = f"M_{{max{mark}}}" if marks else "M"
            size = self.page.restated(label, moment, moment.dimension, words)
            bending = BendingStress(section, size, mark, by_modulus=section.is_symmetric)
            faces = bending.at_every_face()
            if len(self.lengths) == len(moments) == 1 and direct is NOTHING:
                bending.record_diagram()
            if direct is not NOTHING:
                faces = [self._with_axial(work, face, direct) for face in faces]
            stresses += faces
        return stresses

    def _with_axial(self, work: Working, face: Value, direct: Term) -> Value:
        place = face.name.rpartition("sigma_")[2]
        label, reason = f"σ′_{{{place}}}", "With the direct stress"
        return work.let(f"total_{place}", face + direct, STRESS, label=label, reason=reason, sense=TENSION)

    def _axial_stress(self, length: Length, section: ElasticProperties) -> Term:
        if self.problem.kind != "frame":
            return NOTHING
        most, least = (self._on_the_page(quantity) for quantity in length.extremes("AF"))
        if most.value != least.value:
            raise ProblemError(
                f"The axial force varies along {length.end}, so the tutor cannot place its maximum stress.",
                "Ask for BM and AF at the sections that matter.",
            )
        if most.value == 0:
            return NOTHING
        formula = named(f"N_{{{length.end}}}", most) / section.area
        label = f"σ_{{0,{length.end}}}"
        return section.work.let(f"direct_{length.end}", formula, STRESS, label=label, reason="Direct stress")

    def _record_shear(self, name: str) -> None:
        """Each section is tried under the largest shear force that it carries."""
        groups: dict[Section | None, list[Length]] = {}
        for length in self.lengths:
            if not length.member.is_bar:
                groups.setdefault(length.member.section, []).append(length)
        peaks = []
        for lengths in groups.values():
            section = self._section(lengths[0])
            force = self._larger([self.found[each].value for length in lengths for each in length.extremes("SF")])
            force = replace(force, amount=self.work.ordering.magnitude(force.value))
            mark = f"_{{{lengths[0].end}}}" if len(groups) > 1 else ""
            shear = ShearStress(section, self.page.restated(f"V{mark}", force, force.dimension, "Maximum shear force"))
            if not has_a_known_peak(section):
                section.work.reveal([section.xx.name])
                with section.work.only(*EVERY_LEVEL):
                    section.work.say(FORMULA)
            if len(groups) == 1:
                shear.record_diagram(shear.record_maximum(self.page.work, name))
                return
            peaks.append(shear.record_maximum(section.work, "peak", f"τ{mark}"))
        largest = peaks[self.work.ordering.greatest([peak.value for peak in peaks])]
        self.page.work.let(name, largest + Number(ZERO, add_up(peaks).inputs), STRESS, label="τ_max")
