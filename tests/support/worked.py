"""Tables of formulas with values worked from the rule itself, in newtons and millimetres."""

from typing import NamedTuple

import pytest

from cbeam_gui.engine.working.formula import Formula


class Worked(NamedTuple):
    """A formula, and rows of a value with the operands that give it."""

    formula: Formula
    rows: tuple

    def but(self, value, /, **changes):
        """One more row: the first, with these operands changed."""
        return Worked(self.formula, (*self.rows, (value, self.rows[0][1] | changes)))

    def found(self):
        return [self.formula.function(**operands) for _, operands in self.rows]

    def expected(self):
        """Values are written to five figures or more."""
        return pytest.approx([value for value, _ in self.rows], rel=1e-4, abs=1e-12)


def worked(formula, value, /, **operands):
    return Worked(formula, ((value, operands),))


def each_of(table):
    names = [entry.formula.function.__name__ for entry in table]
    return pytest.mark.parametrize("entry", table, ids=names)
