"""No formula goes without values worked from its rule."""

import runpy
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

from cbeam_gui.engine import analysis, mechanics, standards
from cbeam_gui.engine.working.formula import Formula

HERE = Path(__file__).parent


def test_every_formula_has_a_row_in_a_table():
    declared = {
        each.function
        for package in (standards, mechanics, analysis)
        for module in walk_packages(package.__path__, f"{package.__name__}.")
        for each in vars(import_module(module.name)).values()
        if isinstance(each, Formula)
    }
    files = [*HERE.glob("test_*.py"), *HERE.parent.glob("*/test_*_formulas.py")]
    tabled = {
        entry.formula.function
        for file in files
        for entry in runpy.run_path(str(file)).get("TABLE", ())
    }
    missing = declared - tabled
    assert sorted(f"{each.__module__}.{each.__name__}" for each in missing) == []
    assert tabled <= declared
