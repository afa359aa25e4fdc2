"""PyInstaller's recipe for dist/cbeam. Build it with ``python packaging/run.py bundle``.

It is a folder and not one file, so that it starts at once and Qt's libraries can be replaced.
"""

import shutil
import sys
import tomllib
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_submodules, get_package_paths
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from cbeam_gui import __version__
from cbeam_gui.project.languages import TRANSLATED

sys.path.append(SPECPATH)
from licences import collect

HERE = Path(SPECPATH)
ROOT = HERE.parents[1]
ICON = ROOT / "resources" / "icons" / "cbeam.svg"

# Optional imports of our libraries. GNU Readline would bring the GPL with it.
UNUSED_MODULES = ["readline", "tkinter", "setuptools", "matplotlib", "scipy", "pyqtgraph.opengl"]
# Plugins for screens that no desktop has, and those that would bring all of GTK, or Qt PDF.
UNUSED_PLUGINS = ["egldeviceintegrations", "generic", "qeglfs", "qlinuxfb", "qvnc", "qgtk3", "qpdf"]
# IfcOpenShell finds its plug-ins by listing its folder. These read and mesh IFC; the rest
# are for other formats, and those named cgal and svgfill would bring the GPL.
IFC_PLUGINS = ["parse_schema_", "geometry_mapping_", "geometry_kernel_opencascade"]
IFC_FOLDER = Path(get_package_paths("ifcopenshell")[1])
# It imports a schema's rules by name, and their package builds this file if it does not see it.
IFC_RULES = [f"ifcopenshell.express.rules.{name}" for name in ("IFC2X3", "IFC4", "IFC4X3_ADD2")]
IFC_PARSER = (IFC_FOLDER / "express" / "express_parser.py", "ifcopenshell/express")


def ifc_plugins():
    found = [path for name in IFC_PLUGINS for path in IFC_FOLDER.glob(f"*ifcopenshell_{name}*")]
    if len(found) < len(IFC_PLUGINS):
        raise SystemExit(f"Cannot find IfcOpenShell's plug-ins in {IFC_FOLDER}")
    return [(path, "ifcopenshell") for path in found]


def data():
    """The same files as in a wheel, and in the same place."""
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    patterns = settings["tool"]["hatch"]["build"]["targets"]["wheel"]["hooks"]["custom"]["data"]
    files = (path for pattern in patterns for path in ROOT.glob(pattern) if path.is_file())
    return [(path, Path("cbeam_gui", path.parent.relative_to(ROOT))) for path in files]


def wanted(entry):
    path = Path(entry[0])
    if "cgal" in path.name or "svgfill" in path.name:
        return False
    if path.suffix == ".qm":
        return path.stem in {f"qtbase_{code}" for code in TRANSLATED}
    return "plugins" not in path.parts or not any(name in entry[0] for name in UNUSED_PLUGINS)


def without_orphans(binaries):
    """On Linux, drop the system's libraries that only the unused plugins need."""
    if sys.platform != "linux":
        return binaries
    own = [each for each in binaries if "/" in each[0] or each[0].startswith("libpython")]
    needed = {name for _, source, _ in own for name, _ in get_imports(source)}
    return [each for each in binaries if each in own or each[0] in needed]


def raster_icon():
    """PyInstaller turns it into the icon format of Windows or macOS."""
    reader, path = QImageReader(str(ICON)), str(Path(workpath, "cbeam.png"))
    reader.setScaledSize(QSize(512, 512))
    if not reader.read().save(path):
        raise SystemExit(f"Cannot render {ICON}: {reader.errorString()}")
    return path


# The annexes are found by listing their package, so no import leads to them.
annexes = collect_submodules("cbeam_gui.engine.annexes")
found = Analysis(
    [HERE / "start.py"],
    [ROOT],
    binaries=ifc_plugins(),
    datas=[*data(), IFC_PARSER],
    hiddenimports=[*annexes, *IFC_RULES],
    excludes=UNUSED_MODULES,
)
binaries = without_orphans(list(filter(wanted, found.binaries)))
datas = list(filter(wanted, found.datas))
archive, icon = PYZ(found.pure), raster_icon()

# Windows fixes in the file whether a program has a console, so it needs one of each.
consoles = {"cbeam": sys.platform != "darwin"}
if sys.platform == "win32":
    consoles["cbeam-window"] = False
programs = [
    EXE(archive, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in consoles.items()
]
folder = COLLECT(*programs, binaries, datas, name="cbeam")

made = Path(folder.name)
for name in ("LICENSE", "NOTICES.md"):
    shutil.copy(ROOT / name, made)
collect(made / "licences", [Path(source) for _, source, _ in binaries])
if sys.platform == "linux":
    shutil.copytree(ROOT / "packaging" / "linux", made / "desktop")
    shutil.copy(ICON, made / "desktop")
if sys.platform == "darwin":
    job = {
        "CFBundleTypeName": "CBeam job",
        "CFBundleTypeExtensions": ["cbeam"],
        "CFBundleTypeRole": "Editor",
        "LSHandlerRank": "Owner",
    }
    plist = {"CFBundleDocumentTypes": [job], "NSPrincipalClass": "NSApplication"}
    BUNDLE(folder, name="CBeam.app", icon=icon, version=__version__, info_plist=plist)
