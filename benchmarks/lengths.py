"""How long solutions are: `python -m benchmarks.lengths`."""

import re
from pathlib import Path
from statistics import median

import yaml

import tutor

LEVELS = ("brief", "exam", "full")
TWO_SPANS = """
kind: beam
joints: {A: 0, B: 6, C: 11}
supports: {A: fixed, B: roller, C: roller}
loads: [{udl: 20, member: AB}, {point: 60, at: 8}]
"""
SWAY_PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: {AB: I, BC: 2I, CD: I}
supports: {A: fixed, D: fixed}
loads: [{point: 20, at: B, dir: right}, {point: 48, member: BC, at: 2}]
"""


def line_counts() -> dict[str, dict[str, int]]:
    """Non-blank lines of text, for each past question at each level, by the method that the tutor chooses."""
    text = Path(__file__).with_name("past_questions.yaml").read_text(encoding="utf-8")
    counts = {}
    for name, problem in yaml.load(text, yaml.BaseLoader).items():
        solution = tutor.solve(tutor.loads(yaml.safe_dump(problem, sort_keys=False)))
        pages = {level: solution.render("text", level) for level in LEVELS}
        counts[name] = {level: sum(bool(line.strip()) for line in page.splitlines()) for level, page in pages.items()}
    return counts


def pdf_pages(problem: str, method: str | None = None) -> int:
    pdf = tutor.solve(tutor.loads(problem), method).render("pdf")
    return len(re.findall(rb"/Type\s*/Page\b", pdf))


def main() -> None:
    counts = line_counts()
    print(f"Non-blank lines of text, on {len(counts)} past questions")
    for level in LEVELS:
        lines = [each[level] for each in counts.values()]
        longest = max(counts, key=lambda name: counts[name][level])
        print(f"  {level:6} median {median(lines):4g}   most {max(lines):3} ({longest})")
    for title, problem in (("a two-span beam", TWO_SPANS), ("a sway portal", SWAY_PORTAL)):
        print(f"PDF pages at exam detail, for {title}")
        for method in tutor.methods(tutor.loads(problem)):
            print(f"  {method:24}{pdf_pages(problem, method):2}")


if __name__ == "__main__":
    main()
