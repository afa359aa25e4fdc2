"""Choosing a few sections that between them suit every group, at the least price."""

import numpy as np

from ..mechanics.frame import Array

UNSUITED = 1e12
"""The price of a section that does not suit a group."""


def cheapest_stock(prices: Array, held: list[int], count: int, start: list[int]) -> list[int]:
    """The columns, ``held`` and up to ``count`` others, that give the least sum of row minima.

    ``prices`` has a row for each group and a column for each section. The choice is improved one
    exchange at a time from three beginnings: ``start``, none, and every group's own best.
    """
    base = _least(prices, held)
    prices = np.minimum(prices, base[:, None])
    own = sorted(set(prices.argmin(axis=1).tolist()))
    while len(own) > count:
        own.remove(min(own, key=lambda n: _least(prices, [k for k in own if k != n]).sum()))
    found = (_exchanged(prices, count, each) for each in (start[:count], [], own))
    chosen = min(found, key=lambda each: _least(prices, each).sum())
    return list(dict.fromkeys(held + chosen))


def _least(prices: Array, columns: list[int]) -> Array:
    least: Array = prices[:, columns].min(axis=1, initial=UNSUITED)
    return least


def _best_addition(prices: Array, columns: list[int]) -> tuple[int, float]:
    totals = np.minimum(prices, _least(prices, columns)[:, None]).sum(axis=0)
    return int(totals.argmin()), float(totals.min())


def _exchanged(prices: Array, count: int, start: list[int]) -> list[int]:
    chosen = list(start)
    while len(chosen) < count:
        chosen.append(_best_addition(prices, chosen)[0])
    least, gained = np.inf, True
    while gained:
        gained = False
        for n in range(count):
            column, total = _best_addition(prices, chosen[:n] + chosen[n + 1 :])
            if total < least:
                chosen[n], least, gained = column, total, True
    return chosen
