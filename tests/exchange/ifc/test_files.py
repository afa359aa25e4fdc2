"""Which files are read and which refused, and the process that reads them."""

import io
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from ifc_models import IfcModel

from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.working.progress import no_progress
from cbeam_gui.exchange.ifc import reading, unpacking
from cbeam_gui.exchange.ifc.reading import read_ifc
from cbeam_gui.exchange.ifc.worker import read_here
from cbeam_gui.project.files import FileError


def text_of(schema="IFC4"):
    m = IfcModel(schema)
    m.beam(m.along_x(m.ipe()), Name="B1")
    return m.file.to_string().encode()


TEXT = text_of()


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


@pytest.fixture
def read(tmp_path):
    def read(data):
        (tmp_path / "given").write_bytes(data)
        return read_here(str(tmp_path / "given"), tmp_path, no_progress)

    return read


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "Träger 梁.ifczip"
    path.write_bytes(zipped({"Ordner/Träger.IFC": TEXT, "__MACOSX/._Träger.IFC": b"x"}))
    return path


def test_a_zipped_model_is_read_in_another_process(path):
    told = []
    model = read_ifc(path, lambda done, total: told.append(done / total))
    assert [(bar.name, bar.end) for bar in model.bars] == [("B1", (6, 0, 0))]
    assert told == sorted(told) and told[0] < told[-1] == 1


def test_errors_come_back_from_the_process(tmp_path):
    with pytest.raises(FileError, match="no such file"):
        read_ifc(tmp_path / "none.ifc")


def stand_in(monkeypatch, code):
    monkeypatch.setattr(reading, "worker_command", lambda: [sys.executable, "-c", code])


def test_a_crash_is_a_refusal(path, monkeypatch):
    stand_in(monkeypatch, "import os; os._exit(139)")
    with pytest.raises(InputError, match="crashed or hung"):
        read_ifc(path)


def test_a_hang_is_a_refusal(path, monkeypatch):
    stand_in(
        monkeypatch,
        f"import sys, time; sys.path[:] = {sys.path!r}; from cbeam_gui.exchange.ifc import worker\n"
        "worker.PATIENCE_S = 0.05; worker.step_text = lambda path: time.sleep(60)\n"
        "worker.main(*sys.argv[1:])",
    )
    with pytest.raises(InputError, match="crashed or hung"):
        read_ifc(path)


def test_cancelling_ends_the_process_and_leaves_no_file(path, monkeypatch):
    stand_in(monkeypatch, "import time; time.sleep(60)")
    started, start = [], subprocess.Popen
    monkeypatch.setattr(
        subprocess, "Popen", lambda *a, **k: started.append(start(*a, **k)) or started[0]
    )
    with pytest.raises(ZeroDivisionError):
        read_ifc(path, lambda done, total: 1 / 0)
    assert started[0].poll() and not Path(started[0].args[-1]).exists()


def test_a_bundle_starts_itself_with_a_flag_that_it_knows(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    program, flag = reading.worker_command()
    start = Path(__file__).parents[3] / "packaging" / "bundle" / "start.py"
    assert program == sys.executable and f'"{flag}"' in start.read_text()


def test_a_bundle_without_a_console_reads_and_never_waits_in_a_box(path, monkeypatch):
    """PyInstaller gives such a program no streams, and shows an uncaught error in a box."""
    root = Path(__file__).parents[3]
    box = path.with_name("box")
    bundle = (
        f"import runpy, sys; sys.path[:] = {[str(root), *sys.path]!r}\n"
        "sys.frozen, sys.stdin, sys.stdout, sys.stderr = True, None, None, None\n"
        f"sys.excepthook = lambda *_: open({str(box)!r}, 'w')\n"
        f"runpy.run_path({str(root / 'packaging' / 'bundle' / 'start.py')!r})"
    )
    command = [sys.executable, "-c", bundle, reading.WORKER_FLAG]
    monkeypatch.setattr(reading, "worker_command", lambda: command)
    assert read_ifc(path) == read_here(str(path), path.parent, lambda *_: None)
    assert subprocess.call([*command, path, path.with_name("gone")]) and not box.exists()


def test_the_command_to_install_names_a_python_with_a_console(monkeypatch):
    monkeypatch.setattr(sys, "executable", r"C:\My tools\pythonw.exe")
    assert r'"C:\My tools\python.exe" -m pip' in str(reading.library_missing())


def test_without_the_library_the_message_says_how_to_get_it(path, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    with pytest.raises(InputError, match="pip install ifcopenshell"):
        read_ifc(path)


def test_a_file_cut_short_anywhere_is_refused(read):
    whole = TEXT.rstrip()
    for size in (*range(1, len(whole), 37), len(whole) - 1):
        for data in (whole[:size], zipped({"a.ifc": whole[:size]}), whole[:size] + b"\0" * 99):
            with pytest.raises(InputError, match=r"cut short|not an IFC"):
                read(data)
    packed = zipped({"a.ifc": TEXT})
    for size in range(2, len(packed), 41):
        with pytest.raises(InputError, match="cut short"):
            read(packed[:size])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "not an IFC"),
        (b"<?xml version='1.0'?><ifcXML/>", "ifcXML"),
        (zipped({"a.ifcXML": b"<ifcXML/>"}), "ifcXML"),
        (zipped({"a.txt": b""}), "no IFC file"),
        (zipped({"a.ifc": TEXT, "b.ifc": TEXT}), "2 IFC files"),
        (TEXT.replace(b"'IFC4'", b"'IFC2X2_FINAL'"), "schema “IFC2X2_FINAL”"),
        (re.sub(rb"#\d+=IFCISHAPE.*\n", b"", TEXT), "damaged.*not found"),
        (TEXT.replace(b"IFCBEAM(", b"IFCBAEM("), "damaged.*IFCBAEM"),
        (TEXT.replace(b"6000.", b"60x0."), "damaged"),
        (TEXT.replace(b"150.,300.,", b"300.,"), "damaged"),
        (TEXT.replace(b".LENGTHUNIT.", b".TIMEUNIT."), "unit of length"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(read, data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)


def test_the_size_is_limited_packed_or_not(read, monkeypatch):
    monkeypatch.setattr(unpacking, "MOST_IFC_BYTES", len(TEXT))
    assert read(TEXT).bars == read(zipped({"a.ifc": TEXT})).bars
    with pytest.raises(FileError, match="larger than"):
        read(TEXT + b"\n")
    packed = zipped({"a.ifc": TEXT + b"\n"})
    monkeypatch.delattr(zipfile.ZipFile, "open")
    with pytest.raises(InputError, match="unpacks to more than"):
        read(packed)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        (rb"Tr\X2\00E4\X0\ger", "Träger"),
        (rb"Tr\X\E4ger", "Träger"),
        (rb"Tr\S\dger", "Träger"),
        ("Träger 梁".encode(), "Träger 梁"),
        ("Träger".encode("cp1252"), "Träger"),
        (rb"C:\Temp\\B1", r"C:\Temp\B1"),
    ],
)
def test_names_survive_their_encoding(read, written, name):
    assert read(TEXT.replace(b"'B1'", b"'" + written + b"'")).bars[0].name == name


def test_harmless_variations_are_read(read):
    assert read(b"\xef\xbb\xbf" + TEXT.replace(b"\n", b"\r\n") + b"/* end */\r\n\x1a").bars
    assert read(text_of("IFC4X3").replace(b"IFC4X3_ADD2", b"IFC4X3")).bars
