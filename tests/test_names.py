"""Rules for names that hold across the source."""

import ast
from collections import Counter
from pathlib import Path

import cbeam_gui
from cbeam_gui.engine.annexes.table import ANNEXES

ROOT = Path(cbeam_gui.__file__).parent
TREES = {path.relative_to(ROOT): ast.parse(path.read_text("utf-8")) for path in ROOT.rglob("*.py")}


def public(kinds):
    return [
        (path, node)
        for path, tree in TREES.items()
        for node in tree.body
        if isinstance(node, kinds) and not node.name.startswith("_")
    ]


def test_a_class_name_means_one_thing():
    counts = Counter(node.name for _, node in public(ast.ClassDef))
    assert len(counts) > 100
    assert [name for name, count in counts.items() if count > 1] == []


def names_a_code(node):
    """EN also names a rule for the minimum degree of connection, so it counts beside ``code``."""
    keys = set(ANNEXES) - (set() if "code" in ast.unparse(node) else {"EN"})
    parts = node.keys if isinstance(node, ast.Dict) else ast.walk(node)
    return any(isinstance(each, ast.Constant) and each.value in keys for each in parts)


def test_only_the_annexes_tell_one_code_from_another():
    """Otherwise a new annex would silently take every ``else``."""
    assert names_a_code(ast.parse("beam.code in ('EN', 'X')"))
    found = [
        f"{path}:{node.lineno}"
        for path, tree in TREES.items()
        if "annexes" not in path.parts
        for node in ast.walk(tree)
        if isinstance(node, ast.Compare | ast.Dict | ast.MatchValue) and names_a_code(node)
    ]
    assert found == []
