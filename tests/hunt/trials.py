"""What one seed asks, and of which daemons."""

import math
from fractions import Fraction
from itertools import pairwise

import certificates
import copies
import covers
import curves
import sheets
import small
import views
from daemon import require
from ledger import EXACT_NORMS, QUESTIONS, Ledger, Pair, interval
from simplices import exact, length, level_of, minus, power
from surfaces import Reference

POINT_SETS = ["directed", "hausdorff", "weak"]


def some_goal(chance, ledger, pair, question, ties):
    """A tolerance, or an epsilon at or near the distance."""
    lower, upper = (float(max(bound, 0) * pair.scale) for bound in ledger.bounds(question))
    if math.isinf(upper) or chance.random() < 0.3:
        return chance.choice([{}, {"relativeTolerance": 0.3}, {"tolerance": 0, "relativeTolerance": 0} if ties else {}])
    near = [lower, upper, math.nextafter(lower, 0), (lower + upper) / 2] if ties else []
    return {"method": "decide", "epsilon": chance.choice([*near, 0.999 * lower, 1.001 * upper, 0.7 * lower])}


def ask_copies(chance, daemons, ledger, pair, questions, ties, count):
    daemon = daemons.any(chance)
    for copy in chance.sample(copies.COPIES, count):
        changed = copy(chance, pair)
        for question in chance.choices(questions, k=2):
            if (copy, question) != (copies.swapped, "directed"):
                ledger.ask(daemon, changed, question, **some_goal(chance, ledger, changed, question, ties))


def enter_map(ledger, a, b):
    """Shapes with the same triangles have a homeomorphism that moves no point farther than some vertex."""
    moves = [minus(exact(p), exact(q)) for p, q in zip(a["vertices"], b["vertices"])]
    level = max(level_of(move, ledger.norm) for move in moves)
    bound = max(length(move, ledger.norm) for move in moves)
    while Fraction(bound) ** power(ledger.norm) < level:
        bound = math.nextafter(bound, math.inf)
    ledger.enter("frechet", 0, Fraction(bound), "the known map")


def as_surface(curve):
    """Segments as simplices, for the reference."""
    count = len(curve["vertices"])
    starts = range(count if curve["closed"] or count == 1 else count - 1)
    return {"vertices": curve["vertices"], "triangles": [[i, (i + 1) % count, i] for i in starts]}


def hold_to_reference(daemons, ledger, a, b, results):
    witnesses = [result["witness"] for result in results if result["witness"]]
    reference = Reference(a, b, ledger.norm, [{tuple(witness[name]) for witness in witnesses} for name in "ab"])
    for question in POINT_SETS:
        least, most = (reference.bound(question, above) for above in (False, True))
        lower, upper = (max(bound, 0) ** power(ledger.norm) for bound in ledger.bounds(question))
        require(
            least <= upper and lower <= most,
            f"WRONG in {ledger.norm}: {question} has a level of {float(least)!r} to {float(most)!r}, "
            f"not {float(lower)!r} to {float(upper)!r}",
        )
        daemons.counts["enclosed exactly"] += 1
        daemons.counts["known exactly"] += least == most


def is_affordable(norm, size):
    return norm in EXACT_NORMS and size <= (9 if norm == "l2" else 4)


def small_surfaces(chance, daemons):
    size, ledger = small.dimension(chance), Ledger(small.norm(chance))
    point = small.scatter(chance, size)
    checked = is_affordable(ledger.norm, size) and chance.random() < 0.5
    a = small.complex_of(chance, point, 4 if checked else 12)
    b = small.complex_of(chance, point, 4 if checked else 12)
    if chance.random() < 0.3:
        b = small.relative(chance, a, point)
        enter_map(ledger, a, b)
    pair, daemon, ties = Pair(a, b), daemons.start(), size <= 9
    goal = {"tolerance": 0} if ties and chance.random() < 0.6 else {}
    results = [ledger.ask(daemon, pair, question, **goal) for question in POINT_SETS]
    views.check_field(daemon, ledger, pair, chance.choice(["hausdorff", "weak"]))
    views.check_free_space(daemon, ledger, pair)
    ask_copies(chance, daemons, ledger, pair, POINT_SETS, ties, 4)
    covers.check(chance, daemon, ledger, pair, dict(zip(POINT_SETS, results)))
    if checked:
        hold_to_reference(daemons, ledger, a, b, results)


def small_curves(chance, daemons):
    size, ledger, closed = small.dimension(chance), Ledger(small.norm(chance)), chance.random() < 0.5
    point = small.scatter(chance, size)
    a, b = (small.curve(chance, point, closed) for _ in "ab")
    if chance.random() < 0.3:
        b = small.relative(chance, a, point)
        enter_map(ledger, a, b)
    pair, daemon = Pair(a, b), daemons.start()
    results = [ledger.ask(daemon, pair, question, tolerance=0, relativeTolerance=0) for question in QUESTIONS]
    views.check_field(daemon, ledger, pair, chance.choice(["weak", "any", "frechet"]))
    views.check_free_space(daemon, ledger, pair)
    ask_copies(chance, daemons, ledger, pair, list(QUESTIONS), True, 4)
    covers.check(chance, daemon, ledger, pair, dict(zip(POINT_SETS, results)))
    if not is_affordable(ledger.norm, size):
        return
    for question in ("any", "frechet"):
        lower, upper = ledger.bounds(question)
        require(curves.within(a, b, ledger.norm, upper, question), f"WRONG: {question} is above {float(upper)!r}")
        below = lower * (1 - Fraction(1, 2**200))
        beyond = lower <= 0 or not curves.within(a, b, ledger.norm, below, question)
        require(beyond, f"WRONG: {question} is below {float(lower)!r}")
        daemons.counts["known exactly"] += 1
    if chance.random() < 0.3:
        hold_to_reference(daemons, ledger, as_surface(a), as_surface(b), results[:3])


def long_curves(chance, daemons):
    closed, ledger, move = chance.random() < 0.5, Ledger(small.norm(chance)), sheets.embedding(chance)
    a, b = (sheets.trail(chance, chance.choice([20, 60, 100, 600]), closed) for _ in "ab")
    related = chance.random() < 0.5
    pair = Pair(sheets.mapped(a, move), sheets.mapped(sheets.deformed(chance, a if related else b), move))
    if related:
        enter_map(ledger, pair.a, pair.b)
    daemon = daemons.start()
    results = [ledger.ask(daemon, pair, question, relativeTolerance=0) for question in QUESTIONS]
    views.check_field(daemon, ledger, pair, chance.choice(["weak", "any", "frechet"]))
    is_quick = ledger.norm in EXACT_NORMS and len(pair.a["vertices"][0]) <= 8
    if is_quick and len(a["vertices"]) * len(b["vertices"]) <= 10_000:
        views.check_free_space(daemon, ledger, pair)
    ask_copies(chance, daemons, ledger, pair, list(QUESTIONS), is_quick, 3)
    covers.check(chance, daemon, ledger, pair, dict(zip(POINT_SETS, results)))


def manifolds(chance, ledger, side):
    """Two surfaces of one topology, with the map between them entered if it is known."""
    kinds = [sheets.gluing(chance) for _ in range(chance.choice([1] * 6 + [2, 3]))]
    a, b = (
        sheets.joined(sheets.deformed(chance, sheets.manifold(chance, kind, side)) for kind in kinds)
        if len(kinds) > 1
        else sheets.manifold(chance, kinds[0], side)
        for _ in "ab"
    )
    if chance.random() < 0.2:
        holes = chance.randint(1, 3)
        a, b = (sheets.punctured(chance, shape, holes) for shape in (a, b))
    # Past eight dimensions all work costs as much as in 64, which is too slow for the larger meshes.
    related, move = chance.random() < 0.4, sheets.embedding(chance, 12 if side <= 10 else 8)
    if related or chance.random() < 0.5:
        b = sheets.deformed(chance, a if related else b)
    pair = Pair(sheets.mapped(a, move), sheets.mapped(b, move))
    if related:
        enter_map(ledger, pair.a, pair.b)
    return pair


def medium_surfaces(chance, daemons):
    ledger, side = Ledger(small.norm(chance)), chance.choice([4, 6, 10, 10, 16, 24, 40])
    pair, daemon = manifolds(chance, ledger, side), daemons.start()
    results = [ledger.ask(daemon, pair, question) for question in POINT_SETS]
    views.check_field(daemon, ledger, pair, "weak")
    if side <= 6:
        views.check_free_space(daemon, ledger, pair)
    ask_copies(chance, daemons, ledger, pair, [*POINT_SETS, "weak"], side <= 4, 3)
    if chance.random() < 0.3:
        questions = chance.choices([*POINT_SETS, "weak", "weak", "any"], k=5)
        goals = [some_goal(chance, ledger, pair, question, False) for question in questions]
        ledger.ask_together(daemons.any(chance), pair, questions, goals)
    covers.check(chance, daemon, ledger, pair, dict(zip(POINT_SETS, results)))


def homeomorphisms(chance, daemons):
    ledger, daemon = Ledger(small.norm(chance)), daemons.any(chance)
    pair = manifolds(chance, ledger, chance.choice([3, 3, 4, 6, 10]))
    if chance.random() < 0.3:
        point = small.scatter(chance, chance.choice([2, 3, 3, 4]))
        a = sheets.mapped(pair.a, lambda _: point())
        pair, ledger = Pair(a, small.relative(chance, a, point)), Ledger(ledger.norm)
        enter_map(ledger, pair.a, pair.b)
    topologies = [daemon.call("surface/load", **shape)["topology"] for shape in (pair.a, pair.b)]
    if not all(topology["manifold"] for topology in topologies):
        return
    for copy in (chance.choice([copies.renumbered, copies.split]), chance.choice(copies.COPIES)):
        changed, question = copy(chance, pair), chance.choice(["any", "frechet"])
        result = ledger.ask(daemon, changed, question, relativeTolerance=chance.choice([0.01, 0]))
        if len(pair.a["triangles"]) < 30 and chance.random() < 0.3:
            ledger.ask(daemon, changed, question, strategy="enumerate")
        daemons.counts[f"lower by {result.get('lowerBy', {}).get('kind')}"] += 1
        if result["upper"] is not None:
            certificate = daemon.call("distance/certificate", **ledger.query(changed, question))
            require(certificate["upper"] <= result["upper"], "WRONG: an upper bound without its certificate")
            if len(certificate["points"]) < 3000:
                certificates.check(certificate, all(topology["orientable"] for topology in topologies))
                daemons.counts["certificates"] += 1


def edits(chance, daemons):
    """A daemon that has seen each earlier state, in memory or in its store, against one that has not."""
    norm, stored = small.norm(chance), chance.random() < 0.3
    pair = manifolds(chance, Ledger(norm), chance.choice([3, 5, 8, 14, 24]))
    warm, questions = daemons.start(chance.choice([1, 3]), stored), chance.choices([*POINT_SETS, "weak"], k=2)
    if chance.random() < 0.1:
        questions.append("frechet")
    for _ in range(4):
        ledger = Ledger(norm)
        for daemon in (warm, daemons.any(chance)):
            for question in questions:
                ledger.ask(daemon, pair, question)
        if stored:
            warm.finish()
            warm = daemons.start(1, stored)
            ledger.ask(warm, pair, chance.choice(questions))
            ledger.ask(warm, copies.swapped(chance, pair), "weak")
        name = chance.choice("ab")
        shape = getattr(pair, name)
        goals, share = sheets.deformed(chance, shape)["vertices"], chance.choice([0, 0, 0.05, 1])
        moved = {chance.randrange(len(goals)), *(at for at in range(len(goals)) if chance.random() < share)}
        moves = [{"vertex": at, "to": goals[at]} for at in sorted(moved)]
        edited = warm.call("surface/edit", id=warm.call("surface/load", **shape)["id"], moves=moves)
        setattr(pair, name, warm.call("surface/geometry", id=edited["id"]))


def inequalities(chance, daemons):
    """The triangle inequality, the order of the norms, and the daemon's own subdivision."""
    kind, move, daemon = sheets.gluing(chance), sheets.embedding(chance), daemons.any(chance)
    a, b, c = (sheets.mapped(sheets.manifold(chance, kind, chance.choice([3, 6, 12])), move) for _ in "abc")
    question, norm = chance.choice(POINT_SETS), small.norm(chance)

    def measure(one, other, norm):
        return interval(Ledger(norm).ask(daemon, Pair(one, other), question))

    direct = measure(a, c, norm)
    require(direct[0] <= measure(a, b, norm)[1] + measure(b, c, norm)[1], "WRONG: the triangle inequality fails")
    ladder = [measure(a, b, norm) for norm in ("linf", "l5", "l2", "l1")]
    require(all(low[0] <= high[1] for low, high in pairwise(ladder)), "WRONG: the norms are out of order")
    finer = daemon.call("surface/subdivide", id=daemon.call("surface/load", **a)["id"], levels=1)
    again, drift = measure(daemon.call("surface/geometry", id=finer["id"]), c, norm), Fraction(1, 2**40)
    require(again[0] - drift <= direct[1] and direct[0] <= again[1] + drift, "WRONG: subdividing moves the distance")


# With how often each is drawn.
TRIALS = {
    small_surfaces: 10,
    small_curves: 5,
    long_curves: 3,
    medium_surfaces: 7,
    homeomorphisms: 3,
    edits: 2,
    inequalities: 1,
}
