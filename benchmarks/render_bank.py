"""Write the whole bank by every method, so that `diff -r` shows what a change does to the working.

python -m benchmarks.render_bank FOLDER [--method NAME ...] [--also FILE ...]
"""

import argparse
import hashlib
import re
from pathlib import Path

import tutor
from tutor.hand_methods.choice import objection_to
from tutor.study.bank.catalogue import entry_files


def _figures(solution: tutor.Solution) -> str:
    """A line for each figure, which changes if the drawing does."""
    drawings = re.findall(r'(?s)(<svg[^>]*aria-label="([^"]*)".*?</svg>)', solution.render("html"))
    return "".join(f"Figure {hashlib.sha1(svg.encode()).hexdigest()[:8]}: {caption}\n" for svg, caption in drawings)


def _written(source: str, method: str) -> str:
    try:
        solution = tutor.solve(tutor.load(source), method)
    except (tutor.ProblemError, tutor.SelfCheckError) as error:
        return f"{type(error).__name__}: {error}\n"
    names = re.findall(r'(?m)^ {8}"([^"]+)": \{$', solution.render("json"))
    return f"{solution.render()}\n{_figures(solution)}\nNamed values: {' '.join(names)}\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--method", nargs="+", help="only these methods")
    parser.add_argument("--also", nargs="+", default=[], help="problem files to write as well")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    count = 0
    for source in [*entry_files(), *options.also]:
        try:
            problem = tutor.load(source)
        except tutor.ProblemError:
            continue
        if problem.kind == "concept":
            continue
        for method in options.method or tutor.methods(problem):
            if objection_to(method, problem):
                continue
            name = re.sub(r"[^\w.-]", "_", f"{method}_{'_'.join(Path(source).parts[-2:])}")
            (options.folder / f"{name}.txt").write_text(_written(source, method), encoding="utf-8")
            count += 1
    print(f"{count} solutions are in {options.folder}")


if __name__ == "__main__":
    main()
