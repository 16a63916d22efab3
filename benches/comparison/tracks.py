"""GPS-like tracks, in metres."""

import numpy as np

from .meshes import Floats

Pair = tuple[Floats, Floats]


def route(random: np.random.Generator, length: int) -> Floats:
    """A point every 10 m of a road that bends gently, and now and then turns at a junction."""
    turns = random.normal(0, 0.03, length) + random.choice([0, np.pi / 2, -np.pi / 2], length, p=[0.98, 0.01, 0.01])
    heading = random.uniform(0, 2 * np.pi) + np.cumsum(turns)
    return np.cumsum(10 * np.stack([np.cos(heading), np.sin(heading)], 1), axis=0)


def recording(random: np.random.Generator, road: Floats) -> Floats:
    """One drive along it: at a changing speed, with stops, and with an error of some metres that drifts."""
    count = round(len(road) * random.uniform(0.85, 1.15))

    def smooth(width: int) -> Floats:
        return np.convolve(random.normal(0, width**-0.5, count + width - 1), np.ones(width), "valid")

    along = np.cumsum(np.maximum(0, 1 + 0.6 * smooth(30)))
    along *= (len(road) - 1) / along[-1]
    axes = [np.interp(along, np.arange(len(road)), road[:, k]) + 3 * smooth(20) + 0.5 * smooth(1) for k in range(2)]
    return np.stack(axes, 1)


def pairs(count: int, length: int, same_road: bool) -> list[Pair]:
    random = np.random.default_rng(length)
    roads = [(route(random, length), route(random, length)) for _ in range(count)]
    return [(recording(random, one), recording(random, one if same_road else other)) for one, other in roads]
