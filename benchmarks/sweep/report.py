"""The counts and faults of a run, as text."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from textwrap import fill, indent

from benchmarks.sweep.faults import Fault
from benchmarks.sweep.trial import COSTLY_FORMATS, Outcome


def report(outcomes: Sequence[Outcome]) -> str:
    return "\n\n".join([*_counts(outcomes), *_faults(outcomes), _totals(outcomes)])


def _tally(heading: str, counts: Counter[str]) -> str:
    entries = ", ".join(f"{name} {count}" for name, count in counts.most_common())
    return fill(f"{heading}: {entries or 'none'}", 120, subsequent_indent="  ", break_on_hyphens=False)


def _counts(outcomes: Sequence[Outcome]) -> Iterator[str]:
    solves = [solve for outcome in outcomes for solve in outcome.solves]
    seconds: Counter[str] = Counter()
    for outcome in outcomes:
        seconds[outcome.case.family] += outcome.seconds
    yield _tally("Solves by kind", Counter(outcome.kind for outcome in outcomes for _ in outcome.solves))
    yield _tally("Solves by family", Counter(outcome.case.family for outcome in outcomes for _ in outcome.solves))
    yield _tally("Seconds by family", Counter({family: round(total) for family, total in seconds.items()}))
    yield _tally("Solves by method", Counter(solve.method for solve in solves))
    yield _tally("Solves by format", Counter(name for solve in solves for name in solve.formats))
    pairs = {(solve.method, name) for solve in solves for name in solve.formats if name in COSTLY_FORMATS}
    methods = {solve.method for solve in solves}
    yield f"Pairs of a method and a costly format: {len(pairs)} of {len(methods) * len(COSTLY_FORMATS)}"
    yield _tally("Checks", sum((outcome.checks for outcome in outcomes), Counter()))


def _faults(outcomes: Sequence[Outcome]) -> Iterator[str]:
    """One entry for each cause, with the shortest problem that shows it."""
    groups: dict[tuple[str, str], list[tuple[Fault, Outcome]]] = defaultdict(list)
    for outcome in outcomes:
        for fault in outcome.faults:
            groups[fault.sort, fault.cause].append((fault, outcome))
    for (sort, cause), group in sorted(groups.items()):
        fault, outcome = min(group, key=lambda pair: len(pair[0].text))
        methods = ", ".join(sorted({each.method for each, _ in group if each.method}))
        seen_in = ", ".join(list(dict.fromkeys(f"{each.case.family} {each.case.seed}" for _, each in group))[:8])
        lines = [
            f"# Seen in {seen_in}",
            f"# {outcome.case.family} {outcome.case.seed}: {' '.join(fault.detail.split())[:400]}",
        ]
        if fault.method:
            lines.append(f"method: {fault.method}")
        lines.append(fault.text.rstrip())
        yield f"{sort.upper()} × {len(group)}: {cause} [{methods}]\n" + indent("\n".join(lines), "    ")


def _totals(outcomes: Sequence[Outcome]) -> str:
    times = [solve.seconds for outcome in outcomes for solve in outcome.solves]
    symbolic = sum(len(outcome.solves) for outcome in outcomes if outcome.case.symbolic)
    mean = sum(outcome.seconds for outcome in outcomes) / max(len(times), 1)
    faults = Counter(fault.sort for outcome in outcomes for fault in outcome.faults)
    return (
        f"{len(times)} solves ({symbolic} symbolic) of {len(outcomes)} problems. CPU: {mean:.3f} s a solve with all "
        f"rendering and comparing; the slowest took {max(times, default=0):.1f} s.\n{_tally('Faults', faults)}"
    )
