"""Small SAF workbooks, as a dict of worksheets whose rows are dicts."""

import openpyxl

MEMBERS = "StructuralCurveMember"
NODES = "StructuralPointConnection"
SECTIONS = "StructuralCrossSection"
MATERIALS = "StructuralMaterial"
SURFACES = "StructuralSurfaceMember"
HINGES = "RelConnectsStructuralMember"


def node(name, x, y, z):
    return {"Name": name, "Coordinate X [m]": x, "Coordinate Y [m]": y, "Coordinate Z [m]": z}


def bar(name, nodes, section="CS1", **more):
    return {"Name": name, "Cross section": section, "Nodes": nodes, "Segments": "Line"} | more


def manufactured(name, profile, material="MAT1", code=1):
    kind = {"Cross-section type": "Manufactured", "Profile": profile, "Form code": code}
    return {"Name": name, "Material": material} | kind


def parametric(name, shape, sizes, material="MAT1"):
    kind = {"Cross-section type": "Parametric", "Shape": shape, "Parameters [mm]": sizes}
    return {"Name": name, "Material": material} | kind


def one_bay():
    """9 m by 7.5 m at +4: P1 and P2 along x in three pieces each, S1 to S4 at 3 m, four columns.

    The columns share the secondaries' section.
    """
    tops = [node(f"{r}{n}", 3 * n, y, 4) for r, y in (("A", 0), ("B", 7.5)) for n in range(4)]
    feet = [node(f"F{r}{n}", 3 * n, y, 0) for r, y in (("A", 0), ("B", 7.5)) for n in (0, 3)]
    members = [bar(f"S{n + 1}", f"A{n}; B{n}") for n in range(4)]
    for name, r in ("P1", "A"), ("P2", "B"):
        members += [bar(f"{name}{'abc'[n]}", f"{r}{n}; {r}{n + 1}", "CS2") for n in range(3)]
    members += [bar(f"C{r}{n}", f"F{r}{n}; {r}{n}") for r in "AB" for n in (0, 3)]
    return {
        "Model": {"Global coordinate system": "Z vertical", "System of units": "Metric"},
        MATERIALS: [{"Name": "MAT1", "Type": "Steel", "Quality": "S 275"}],
        SECTIONS: [manufactured("CS1", "IPE300"), manufactured("CS2", "IPE500")],
        NODES: tops + feet,
        MEMBERS: members,
        HINGES: [
            {"Name": f"H{n}", "Member": f"S{n}", "Position": "Both", "fiy": "Free"}
            for n in range(1, 5)
        ],
    }


def row(sheets, title, name):
    return next(each for each in sheets[title] if each["Name"] == name)


def workbook(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        if isinstance(rows, dict):
            lines = list(rows.items())
        else:
            headings = list(dict.fromkeys(heading for each in rows for heading in each))
            lines = [headings, *([each.get(heading) for heading in headings] for each in rows)]
        for line in lines:
            sheet.append(line)
    return book


def saved(sheets, folder, name="model.xlsx"):
    """The path of the workbook, which may be given as its worksheets."""
    (workbook(sheets) if isinstance(sheets, dict) else sheets).save(folder / name)
    return folder / name
