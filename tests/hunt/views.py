"""Holds witnesses, fields and the free space to the intervals that they explain, up to rounding."""

from daemon import require
from simplices import length


def rounding(pair):
    return 1e-10 * max(abs(x) for shape in (pair.a, pair.b) for vertex in shape["vertices"] for x in vertex) + 1e-140


def check_witness(pair, result):
    witness = result["witness"]
    if witness and result["status"] == "converged" and result["upper"] is not None:
        apart, play = length([x - y for x, y in zip(witness["a"], witness["b"])], result["norm"]), rounding(pair)
        require(result["lower"] - play <= apart <= result["upper"] + play, f"VIEW: the witness is {apart} apart")


def check_field(daemon, ledger, pair, question):
    field = daemon.call("distance/field", **ledger.query(pair, question))
    upper = daemon.call("distance/compute", **ledger.query(pair, question))["upper"]
    farthest = max(field["a"]["distances"] + field["b"]["distances"])
    # The upper bound may come from another metric, and be tighter than this one's own by the default tolerance.
    require(farthest <= upper + 1e6 * rounding(pair), f"VIEW: the field of {question} reaches {farthest}, past {upper}")


def check_free_space(daemon, ledger, pair):
    """With one part on each side, a component covers all just above the weak Fréchet distance, and none just below."""
    loaded = [daemon.call("surface/load", **shape) for shape in (pair.a, pair.b) if "triangles" in shape]
    if any(shape["topology"]["parts"] > 1 for shape in loaded):
        return
    lower, upper = ledger.bounds("weak")
    for epsilon in (float(lower) - 10 * rounding(pair), float(upper) + 10 * rounding(pair)):
        view = daemon.call("freeSpace/inspect", **ledger.query(pair, "weak"), epsilon=max(epsilon, 0))
        covers = not view["uncovered"]["a"] and not view["uncovered"]["b"]
        is_clear = epsilon > 0 and not view["truncated"]
        require(not is_clear or covers == (epsilon > upper), f"VIEW: at {epsilon}, covering is {covers}")
