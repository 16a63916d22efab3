"""Has the exact checker confirm the Hausdorff and weak Fréchet bounds and the lists of changes."""

import json
import math
import subprocess
from fractions import Fraction

from daemon import require
from simplices import exact, length, minus


def status_of(daemon, certificate):
    command = [daemon.owner.binary, "verify", "-"]
    return subprocess.run(command, input=json.dumps(certificate).encode(), capture_output=True, check=False).returncode


def tolerance(pair, norm):
    """How much wider than the answer a certificate's claim may be."""
    axes = list(zip(*pair.a["vertices"], *pair.b["vertices"]))
    diagonal = length(minus(exact(map(max, axes)), exact(map(min, axes))), norm)
    # A witness is rounded to the coordinates, and the squares of lengths below 1e-150 underflow.
    return 1.01e-6 * diagonal + len(axes) * math.ulp(max(abs(x) for axis in axes for x in axis)) + 1e-147


def check_distance(daemon, ledger, pair, question, result):
    certificate = daemon.call("distance/certificate", **ledger.query(pair, question))
    require(status_of(daemon, certificate) == 0, f"WRONG: the certificate for {question} is refused")
    lower, upper, slack = certificate.get("lower", 0), certificate["upper"], tolerance(pair, ledger.norm)
    ledger.enter(question, Fraction(lower), Fraction(upper), "the certificate")
    require(
        upper <= result["upper"] + slack and (question == "weak" or lower >= result["lower"] - slack),
        f"UNPROVEN in {ledger.norm}: {question} is {result['lower']!r} to {result['upper']!r}, "
        f"but its certificate has {lower!r} to {upper!r}",
    )
    least, most = ledger.bounds(question)
    lies = [{"upper": math.nextafter(float(least), 0)}] if float(least) > 0 else []
    lies += [{"lower": math.nextafter(float(most), math.inf)}] if question != "weak" else []
    for lie in lies:
        require(status_of(daemon, certificate | lie) == 1, f"WRONG: the checker accepts {lie} for {question}")
    daemon.owner.counts["covers"] += 1
    daemon.owner.counts["covers within the upper bound"] += upper <= result["upper"]


def check_changes(chance, daemon, ledger, pair):
    """At a threshold below the Hausdorff distance, or just at it."""
    distance, slack = float(ledger.bounds("hausdorff")[0]), tolerance(pair, "l2")
    threshold = distance * chance.choice([0.3, 0.7, 0.95, 1])
    if ledger.norm != "l2" or threshold < max(1000 * slack, 1e-30):
        return
    query = {"a": pair.a, "b": pair.b, "threshold": threshold, "align": "none"}
    changes = daemon.call("distance/changes", **query, timeoutMs=1000)["changes"]
    certificate = daemon.call("changes/certificate", **query, timeoutMs=0)
    require(status_of(daemon, certificate) == 0, "WRONG: the certificate for the changes is refused")
    require(certificate["threshold"] <= threshold + slack, "UNPROVEN: the list of changes is complete only higher up")
    ledger.enter("hausdorff", 0, Fraction(certificate["upper"]), "the certificate for the changes")
    if changes and certificate["threshold"] < 0.99 * distance:
        nowhere = [box | {"max": [math.nextafter(x, -math.inf) for x in box["min"]]} for box in certificate["changes"]]
        require(status_of(daemon, certificate | {"changes": nowhere}) == 1, "WRONG: the checker accepts empty boxes")
    daemon.owner.counts["lists of changes"] += 1


def check(chance, daemon, ledger, pair, results):
    """`results` holds what the daemon has answered to each question."""
    for question, result in results.items():
        check_distance(daemon, ledger, pair, question, result)
    check_changes(chance, daemon, ledger, pair)
