"""The moment and the shear anywhere in a simple span, under one set of downward loads."""

from collections.abc import Iterable

from .actions import AppliedLoad

_HAIR = 1e-3
"""In mm: a point load as near as this to a place stands on it."""


class SimpleSpan:
    """A span under loads that are already factored. ``ends`` are the shears inside its supports."""

    def __init__(self, length: float, loads: Iterable[AppliedLoad]) -> None:
        merged: dict[object, AppliedLoad] = {}
        for load in loads:
            if same := merged.get(key := (load.start, load.end, load.variation)):
                load = load._replace(value=same.value + load.value)
            merged[key] = load
        self.length = length
        self._lines = [each for each in merged.values() if not each.point]
        self._points = [
            (each.start, each.value)
            for each in merged.values()
            if each.point and 0 < each.start < length
        ]
        whole = [each.left_of(length) for each in self._lines]
        whole += [(force, place) for place, force in self._points]
        right = sum([force * place for force, place in whole]) / length
        self.ends = (sum([force for force, _ in whole]) - right, right)

    def at(self, x: float) -> tuple[float, float, float]:
        """The moment at a place, and the shear just before and just after it."""
        shear, moment, on_it = self.ends[0], self.ends[0] * x, 0.0
        for load in self._lines:
            if load.start < x:
                force, centre = load.left_of(x)
                shear, moment = shear - force, moment - force * (x - centre)
        for place, force in self._points:
            if place < x - _HAIR:
                shear, moment = shear - force, moment - force * (x - place)
            elif place <= x + _HAIR:
                on_it += force
        return moment, shear, shear - on_it

    def peak(self) -> float:
        """Where the moment is greatest: the middle, if it is no less there."""
        noise, middle = 1e-9 * sum(self.ends), self.length / 2
        low, high = 0.0, self.length
        places = [middle, *[place for place, _ in self._points]]
        while high - low > _HAIR:
            inside = (each for each in places if low < each < high)
            x = next(inside, (low + high) / 2)
            _, before, after = self.at(x)
            if after > noise:
                low = x
            elif before < -noise:
                high = x
            else:
                return x
        return (low + high) / 2
