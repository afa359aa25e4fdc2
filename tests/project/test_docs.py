"""The manual's keys and samples against the program."""

import re
import runpy

import cbeam_gui
from cbeam_gui import Verdict, check_project, open_project
from cbeam_gui.engine.calculation.report import result_json
from cbeam_gui.engine.checks.table import CHECKS
from cbeam_gui.engine.stages import chapters
from cbeam_gui.engine.working.work import Chapter
from cbeam_gui.exchange.schedule.columns import COLUMNS
from cbeam_gui.folders import DOCS
from cbeam_gui.project.examples import examples
from cbeam_gui.project.reader import read_project


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def sample(name, language):
    return re.search(f"```{language}\n(.*?)```", page(name), re.DOTALL)[1]


def test_the_key_reference_is_current():
    written = runpy.run_path(DOCS / "developers" / "write_keys.py")["page"]()
    assert page("keys.md") == written, "run: python -m docs.developers.write_keys"


def test_every_column_is_described():
    assert all(f"`{key}`" in page("schedules.md") for key in COLUMNS)


def keys(tree):
    if isinstance(tree, dict):
        return {*tree, *keys(list(tree.values()))}
    return set().union(*map(keys, tree)) if isinstance(tree, list) else set()


def test_every_public_name_json_key_and_check_is_described():
    results = [result for path in examples() for result in check_project(open_project(path))]
    ids = {check.id for result in results for check in result.checks}
    described = set(re.findall(r"`(\w+)[`(]", page("json.md") + page("python.md")))
    assert not {*cbeam_gui.__all__, *keys(result_json(results)["beams"]), *ids} - described


def test_the_order_of_the_calculation_has_every_chapter_and_check():
    text = page("calculation.md")
    named = [each for each in vars(chapters).values() if isinstance(each, Chapter)]
    titles = {each.rank: each.title for each in reversed(named)}  # the first of each rank
    rows = [text.index(f"\n| {titles[rank]} |") for rank in sorted(titles)]
    assert rows == sorted(rows)
    assert not {check.id for check in CHECKS} - set(re.findall(r"`(\w+)`", text))


def test_the_index_links_to_every_page():
    linked = set(re.findall(r"\]\(([\w-]+\.md)", page("README.md")))
    assert linked == {path.name for path in DOCS.glob("*.md")} - {"README.md"}


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_every_link_leads_to_its_page_and_heading():
    broken = []
    for path in [DOCS.parent / "README.md", *DOCS.rglob("*.md")]:
        text = path.read_text(encoding="utf-8")
        for name, anchor in re.findall(r"\]\((?!http)([^)# ]*)#?([^) ]*)\)", text):
            target = path.parent / name if name else path
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{path.name}: {name}#{anchor}")
    assert broken == []


def test_the_samples_import_no_submodule():
    for path in DOCS.glob("*.md"):
        assert not re.search(r"(from|import) cbeam_gui\.", page(path.name)), path.name


def test_the_sample_file_passes():
    (result,) = check_project(read_project(sample("files.md", "json").encode()))
    assert result.verdict is Verdict.PASS


def test_the_sample_script_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(sample("python.md", "python"), {})
    assert open_project("level-2.pdf") == open_project("level-2.cbeam")
