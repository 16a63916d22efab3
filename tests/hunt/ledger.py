"""Holds all answers about one pair in one norm against each other."""

import math
from dataclasses import dataclass
from fractions import Fraction

from daemon import require
from views import check_witness

# Each distance is at most the next.
QUESTIONS = {
    "directed": {"metric": "hausdorff", "directed": True},
    "hausdorff": {"metric": "hausdorff"},
    "weak": {"metric": "weak-frechet"},
    "any": {"metric": "frechet", "orientation": "any"},
    "frechet": {"metric": "frechet"},
}
RANK = list(QUESTIONS).index
EXACT_NORMS = ("l1", "l2", "linf")
# The CPU seconds for a Fréchet distance of surfaces, which need not converge.
SEARCH = 0.25


@dataclass
class Pair:
    """Operands whose distance, divided by `scale`, is within `drift` of that of the ledger's own pair."""

    a: dict
    b: dict
    name: str = "original"
    scale: Fraction = Fraction(1)
    drift: Fraction = Fraction(0)


def interval(result):
    if result["status"] == "infinite":
        return math.inf, math.inf
    return Fraction(result["lower"]), math.inf if result["upper"] is None else Fraction(result["upper"])


class Ledger:
    def __init__(self, norm):
        self.norm, self.entries = norm, []

    def enter(self, question, lower, upper, source):
        self.entries.append((question, lower, upper, source))
        for low, bound, _, low_source in self.entries:
            for high, _, limit, high_source in self.entries:
                if RANK(low) <= RANK(high):
                    require(
                        bound <= limit,
                        f"WRONG in {self.norm}: {low} ≥ {float(bound)!r} by {low_source}, "
                        f"but {high} ≤ {float(limit)!r} by {high_source}",
                    )

    def bounds(self, question):
        """The best that the entries show together."""
        lower = max((entry[1] for entry in self.entries if RANK(entry[0]) <= RANK(question)), default=0)
        upper = min((entry[2] for entry in self.entries if RANK(entry[0]) >= RANK(question)), default=math.inf)
        return lower, upper

    def query(self, pair, question):
        return {"a": pair.a, "b": pair.b, "norm": self.norm, **QUESTIONS[question]}

    def record(self, pair, question, goal, result, source):
        lower, upper = interval(result)
        self.enter(question, lower / pair.scale - pair.drift, upper / pair.scale + pair.drift, source)
        if result.get("verdict") == "yes":
            require(upper <= goal["epsilon"], f"WRONG: yes for {question} without the bound in {source}")
        if result.get("verdict") == "no":
            # No says more than the interval may: the distance is not epsilon itself.
            above = Fraction(goal["epsilon"]) + Fraction(1, 2**4000)
            self.enter(question, above / pair.scale - pair.drift, math.inf, source)
        check_witness(pair, result)

    def ask(self, daemon, pair, question, method="compute", **goal):
        """Asks in ever longer turns, so that answers from early stops are checked too."""
        searches = question in ("any", "frechet") and "triangles" in pair.a
        end = daemon.cpu_seconds() + (SEARCH if searches else daemon.owner.patience)
        source = f"{method} {goal} on {pair.name} with {daemon.name}"
        known, turn = (0, math.inf), 2
        while True:
            result = daemon.call(f"distance/{method}", **self.query(pair, question), **goal, timeoutMs=turn)
            lower, upper = interval(result)
            require(known[0] <= lower <= upper <= known[1], f"WRONG: {question} widened in {source}")
            known, turn = (lower, upper), min(4 * turn, 200 if searches else 8000)
            if result.get("stoppedBy") != "timeout" or daemon.cpu_seconds() > end:
                break
        self.record(pair, question, goal, result, source)
        may_run_out = self.norm not in EXACT_NORMS and goal and result.get("stoppedBy") == "exhaustion"
        require(
            searches or may_run_out or result["status"] != "stopped",
            f"UNFINISHED in {self.norm}: {question} ends by {result.get('stoppedBy')} "
            f"at {result['lower']!r} to {result['upper']!r} in {source}",
        )
        return result

    def ask_together(self, daemon, pair, questions, goals):
        """Requests that run side by side share solvers and bounds."""
        requests = []
        for question, goal in zip(questions, goals):
            params = self.query(pair, question) | goal | {"timeoutMs": 200 if question == "any" else 2000}
            requests.append((f"distance/{params.pop('method', 'compute')}", params))
        for question, goal, result in zip(questions, goals, daemon.call_all(requests)):
            self.record(pair, question, goal, result, f"{goal} in a batch with {daemon.name}")
