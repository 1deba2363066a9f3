"""Reading, solving, marking and showing on screen need nothing compiled, so that they can run in a browser."""

import subprocess
import sys
from pathlib import Path

PROGRAM = """
import sys
sys.modules.update(dict.fromkeys(["numpy", "matplotlib", "msgspec", "typst", "yaml._yaml", "markupsafe._speedups"]))

import tutor
from tests.support.solving import problem
from tests.support.one_of_each import PROBLEMS
from tutor.web.jobs import editing, solving

BEAM = "{kind: beam, joints: {A: 0, B: 8}, supports: {A: fixed, B: roller}, %s}"
ENVELOPE = BEAM % "moving: {loads: [100, 80], gaps: [3]}, find: [max(BM)]"
UNLIKE_HINGES = '''{kind: frame, joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [12, 4], E: [12, 0], F: [6, 0]},
  members: [AB, BC, CD, DE, CF], supports: {A: pin, E: pin, F: pin}, find: [Mp],
  loads: [{udl: 10, member: BC}, {udl: 14, member: CD}, {point: 90, at: B, dir: right}]}'''

for method, source in [*PROBLEMS.items(), (None, ENVELOPE), (None, UNLIKE_HINGES)]:
    solution = tutor.solve(problem(source), method)
    assert solution.render("text") and solution.render("json") and "<svg" in solution.render("html"), method
assert "Envelope" in tutor.solve(problem(ENVELOPE)).render("html", detail="full")
assert "tutor.mechanics.limit.refining" in sys.modules and "tutor.hand_methods.influence.envelopes" in sys.modules

assert "fixed" in tutor.read_question("A cantilever 3 m long carries 5 kN at its tip. Draw the BMD.")
text = BEAM % "loads: [{udl: 10}], find: [V_B]"
assert tutor.check(tutor.loads(text), "30 kN up").correct
assert tutor.check(tutor.loads(text), "-30").results[0].slip == "sign-reversed"
assert "<svg" in editing.preview(text, None)["figures"][""] and "<svg" in solving.solution(text, "", "")["html"]
"""


def test_with_every_compiled_package_blocked():
    root = Path(__file__).parents[1]
    result = subprocess.run([sys.executable, "-c", PROGRAM], cwd=root, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
