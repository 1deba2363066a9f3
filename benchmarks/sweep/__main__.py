"""The long sweep: `python -m benchmarks.sweep --solves 20000 --jobs 2`. It exits with 1 if it finds a fault."""

import gc
import sys
from argparse import ArgumentParser
from multiprocessing import Pool

import tutor
from benchmarks.sweep.families.catalogue import FAMILIES, Case, case_number
from benchmarks.sweep.report import report
from benchmarks.sweep.trial import COSTLY_FORMATS, Outcome, Rotation, Trial

_ROTATION = Rotation()  # One to each process.


def _warm_up() -> None:
    """Load every method and format, so that no solve is charged for it."""
    problem = tutor.loads("{kind: beam, joints: {A: 0, B: 4}, supports: {A: fixed}, loads: [{udl: 5}]}")
    tutor.methods(problem)
    for name in COSTLY_FORMATS:
        tutor.solve(problem).render(name)
    gc.freeze()
    gc.set_threshold(200_000)  # As the `tutor` command does.


def _run(case: Case) -> Outcome:
    return Trial(case, _ROTATION).run()


def main() -> int:
    parser = ArgumentParser(prog="python -m benchmarks.sweep", description=__doc__)
    parser.add_argument("--solves", type=int, default=1000, help="stop after this many")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=1, help="processes")
    parser.add_argument("--only", nargs="+", choices=FAMILIES, default=list(FAMILIES), metavar="FAMILY")
    parser.add_argument("--skip", nargs="+", choices=FAMILIES, default=[], metavar="FAMILY")
    options = parser.parse_args()
    families = [family for family in options.only if family not in options.skip]
    cases = [case_number(index, options.seed, families) for index in range(options.solves)]
    outcomes = []
    solves = 0
    with Pool(options.jobs, _warm_up) as pool:
        try:
            for outcome in pool.imap(_run, cases):
                outcomes.append(outcome)
                solves += len(outcome.solves)
                if len(outcomes) % 250 == 0:
                    print(f"{solves} solves, {sum(len(each.faults) for each in outcomes)} faults", file=sys.stderr)
                if solves >= options.solves:
                    break
        except KeyboardInterrupt:
            print("Stopped early.", file=sys.stderr)
    print(report(outcomes))
    return int(any(outcome.faults for outcome in outcomes))


if __name__ == "__main__":
    sys.exit(main())
