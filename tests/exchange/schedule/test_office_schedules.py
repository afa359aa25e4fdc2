"""Made-up schedules in the ways that offices write them: each is read right, or refused.

In a text, a bar ends a row. What a beam's values leave out must be the template's.
"""

# ruff: noqa: E501
import io
import zipfile

import pytest
from openpyxl.cell.rich_text import CellRichText, InlineFont, TextBlock
from openpyxl.styles import Font

from cbeam_gui import InputError, open_project
from cbeam_gui.exchange.schedule.importing import import_schedule
from cbeam_gui.exchange.schedule.rows import row_values
from tests.support.schedules import SAMPLES, nearly, workbook

TEMPLATE = open_project(SAMPLES / "template.cbeam")
KEYS = {
    **{"L": "span_m", "b": "spacing_m", "s": "section", "fy": "grade", "h": "slab_depth_mm"},
    **{"c": "concrete", "n": "studs_per_row", "e": "stud_spacing_mm", "w": "camber_mm"},
    **{"g": "superimposed_kn_m2", "q": "imposed_kn_m2"},
}
UB = "UB 457x191x67"
IPE = "IPE 400"


def B(name="B1", **values):
    return {"name": name} | {KEYS[key]: value for key, value in values.items()}


def hide(book):
    book.active.row_dimensions[3].hidden = True
    book.active.column_dimensions["C"].hidden = True


def strike(address):
    return lambda book: setattr(book.active[address], "font", Font(strike=True))


def old_copy(book):
    old = book.create_sheet("Rev A", 0)
    old.append(["Mark", "Span", "Section", "Grade"])
    old.append(["B1", 6, IPE, "S460"])
    old.sheet_state = "hidden"


def archive(name):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as file:
        file.writestr(name, "x")
    return data.getvalue()


ALL = B(L=7.5, b=2.5, s=IPE, fy="S275", h=150, c="C25/30", n=2, e=600, w=20, g=1.5, q=5)
EVERY = "B1;7,5;2,5;IPE 400;S275;150;C25/30;2;600;20;1,5;5"
FULL = "Mark,Span,Spacing,SDL,Imposed"
READ = {
    "window-en": (f"Beam;Span (m);Spacing (m);Section;Grade;Slab (mm);Concrete;Studs per row;Stud spacing (mm);Camber (mm);Superimposed (kN/m²);Imposed (kN/m²);Studs;Utilisation;Governing check|{EVERY};24;0,8;Bending", ALL),
    "window-de": (f"Träger;Stützweite;Abstand;Profil;Sorte;Platte;Betongüte;Dübel je Reihe;Dübelabstand;Überhöhung;Ausbaulast;Nutzlast;Dübel;Ausnutzung|{EVERY};24;0,8", ALL),
    "window-fr": (f"Poutre;Portée;Espacement;Section;Nuance;Dalle;Classe de béton;Par rangée;Pas goujons;Contreflèche;Perm. ajoutée;Exploitation;Goujons;Taux|{EVERY};24;0,8", ALL),
    "uk-capitals": (f"BEAM REF.;SPAN (M);BEAM CRS (M);BEAM SIZE;STEEL GRADE;SLAB THK (MM);CONC. GRADE;STUDS/TROUGH;STUD C/C (MM);PRE-CAMBER (MM);SUPER DEAD LOAD (KN/M2);LIVE LOAD (KPA)|{EVERY}", ALL),
    "german-ascii": (f"Pos.-Nr.;Stuetzweite L in m;Achsabstand a [m];Querschnitt;Stahlguete;Deckenstaerke h [mm];Beton;Duebel pro Rippe [Stk.];Duebelabstand;Ueberhoehung;Ausbaulast Δg [kN/m2];Verkehrslast qk [kN/qm]|{EVERY}", ALL),
    "french-long": (f"N° poutre;Portée en m;Entraxe des solives (m);Profilé;Nuance de l'acier;Épaisseur de la dalle (mm);Béton;Goujons par nervure;Espacement des goujons;Contre-flèche;Charges permanentes G (kN/m²);Charges d'exploitation Q (kN/m²)|{EVERY}", ALL),
    "run-together": (f"BeamName;Span_m;BeamSpacing;SectionName;SteelGrade;SlabDepth;ConcreteClass;StudsPerRow;StudSpacing;Camber;SDL;LiveLoad|{EVERY}", ALL),
    "swiss": ("Pos;Stk;Profil;Länge [mm];Werkstoff;Auflast [kN/m2];Nutzlast [kN/m2];Masse [kg]|B1;2;IPE400;12'000;S235JRG2;1.5;3.0;1'591|Total;2;;24’000;;;;1'591", B(L=12, s=IPE, fy="S235", g=1.5, q=3)),
    "bilingual": ("Position / Repère;Spannweite / Portée [m];Profil (Section)|B1;6;IPE 400", B(L=6, s=IPE)),
    "french-dan": ("Repère;Longueur (cm);CP (daN/m²);Surcharge d'exploitation (daN/m2)|B1;750;150;250", B(L=7.5, g=1.5, q=2.5)),
    "kilograms": ("Mark,Imposed (kg/m²)|B1,500", B(q=4.903)),
    "newtons": ("Mark,Imposed [N/m^2],SDL (kN m-2)|B1,5000,2", B(q=5, g=2)),
    "imperial": ("Mark,Span (ft),Spacing,Slab depth (in),LL (psf),Camber|B1,30,\"8'-6\"\"\",6,100,\"1\"\"\"", B(L=9.144, b=2.5908, h=152.4, q=4.788, w=25.4)),
    "feet-and-inches": ("Mark\tLength|B1\t29' - 6 1/2\"", B(L=9.0043)),
    "symbols-with-units": ("Ref,L (m),Gk (kN/m²),Qk (kN/m²)|B1,6,1.5,5", B(L=6, g=1.5, q=5)),
    "symbols-under-a-group": (",,Loads (kN/m²),|Ref,Span,gk,qk|B1,6,1.5,5", B(L=6, g=1.5, q=5)),
    "revit-cut-length": ("Mark\tType\tCut Length\tLength\tCount\tStructural Material\tStart Level Offset\tVolume|B1\t457x191x67UB\t8790\t9100\t1\tMetal - Steel 43-275\t-150\t0.08 m³", B(L=9.1, s=UB, fy="S275")),
    "revit-only-cut-length": ("Mark,Family,Type,Cut Length|B1,UB-Universal Beams,UB457x191x67,8790 mm", B(L=8.79, s=UB)),
    "revit-de": ("Skelettbauliste|Kennzeichen\tFamilie und Typ\tLänge\tTragendes Material\tReferenzebene|B1\tIPE-Träger: IPE 400\t7,50 m\tBaustahl S235\tOG 1|Gesamt: 1\t\t7,50 m\t\t", B(L=7.5, s=IPE, fy="S235")),
    "revit-fr": ("Identifiant\tFamille et type\tLongueur\tMatériau structurel\tNiveau de référence|B1\tHEA: 280\t7.50\tAcier, S275\tR+1", B(L=7.5, s="HEA 280", fy="S275")),
    "tekla-parts": ("Part Pos;Name;Profile;Grade;No.;Length;Weight;Phase|b/1;BEAM;IPE400;S275JR;4;7500;497;1|b/2;BEAM;IPE400;S275JR;4;6000;398;1", B("b/1", L=7.5, s=IPE, fy="S275"), B("b/2", L=6, s=IPE, fy="S275")),
    "beam-holds-sections": ("Ref,Beam,Span|B1,IPE 400,6", B(L=6, s=IPE)),
    "designation-holds-names": ("Désignation;Portée;Profil|B1;6;IPE 400", B(L=6, s=IPE)),
    "type-holds-words": ("Mark,Type,Size,Material|B1,Secondary,IPE 400,Steel", B(s=IPE)),
    "span-before-length": ("Mark,Length,Span|B1,8.8,9.2", B(L=9.2)),
    "twice-the-same": ("Mark,Span (m),Span (mm),Section,Size|B1,6,6000,IPE400,IPE 400", B(L=6, s=IPE)),
    "row-numbers": (",Mark,Span|0,B1,6|1,B2,7", B(L=6), B("B2", L=7)),
    "numbered": ("No.,Mark,Grid,Level,Span|1,B1,3,2,6", B(L=6)),
    "groups": (",,Beam,,Slab,,Studs,,Loads (kN/m²),|Mark,Span,Spacing,Grade,Depth,Grade,Per row,Spacing,Dead,Live|B1,6,2.5,S275,150,C25/30,2,600,1.5,5", B(L=6, b=2.5, fy="S275", h=150, c="C25/30", n=2, e=600, g=1.5, q=5)),
    "headings-on-two-levels": ("Mark,Span,Loads,|,,SDL,Imposed|,mm,kPa,kPa|B1,6000,1.5,5", B(L=6, g=1.5, q=5)),
    "headings-broken-over-rows": ("Beam,Beam,Stud,Imposed|mark,spacing,spacing,load|,(m),(mm),(kN/m2)|B1,2.5,600,5", B(b=2.5, e=600, q=5)),
    "units-row-with-a-label": ("Pos;Stützweite;Plattendicke|Einheit;cm;cm|B1;750;16", B(L=7.5, h=160)),
    "units-row-above": (",cm,cm|Mark,Span,Slab depth|B1,750,16", B(L=7.5, h=160)),
    "units-in-the-title": ("Beams (all dimensions in cm)|Mark,Span,Camber|B1,750,2", B(L=7.5, w=20)),
    "units-in-a-footnote": ("Mark,Span,Camber|B1,750,2|Note: dimensions in cm,,", B(L=7.5, w=20)),
    "title-that-fits-some": ("All dimensions in mm||Mark,Span,Spacing|B1,7.5,2500", B(L=7.5, b=2.5)),
    "title-with-a-height": ("Level 2 (+4.5 m)|Mark,Span,Slab depth|B1,7.5,150", B(L=7.5, h=150)),
    "title-block": ("Project:,Mill Lane,Job no:,1234|Imposed load,3.5,kN/m²|Steel grade: S355|Concrete,C30/37||Mark,Span|B1,6", B(L=6)),
    "title-with-initials": ("Decke 100|Checked: FT|Mark,Span|B1,9", B(L=9)),
    "title-in-capitals": ("ALL DIMENSIONS IN CM|MARK,SPAN|B1,750", B(L=7.5)),
    "title-about-spans": ("Spans in cm|Mark,Span,Camber|B1,750,20", B(L=7.5, w=20)),
    "title-in-the-middle": (",Composite slab beam schedule,|Mark,Span,Spacing|B1,6,2", B(L=6, b=2)),
    "marks-like-symbols": ("Mark|G1|G2|Q|L", B("G1"), B("G2"), B("Q"), B("L")),
    "centres-under-beam": (",Beam,|Mark,c/c,Span|B1,2.5,6", B(L=6, b=2.5)),
    "quantities": ("Mark,Span,Stud spacing,No. of studs,Area (m²),kg/m,Total (kg),Gridline|B1,6,300,20,9.1,54,324,2", B(L=6)),
    "hard-space": ("Mark,Span|B\xa01,7\xa0500 mm", B("B 1", L=7.5)),
    "project-line": ("Project,Column Street,Status,Construction|Mark,Span,Grade,Imposed|B1,6,S275,5", B(L=6, fy="S275", q=5)),
    "bare-units": ("Mark,Stud centres mm,Studs/row no.|B1,600,2", B(e=600, n=2)),
    "column-of-units": ("Mark,Span,Unit,Imposed,Unit|B1,30,ft,5,kPa", B(L=9.144, q=5)),
    "asides": ("Mark,Span c/c (m),Imposed kN/m2 (unfactored) (Cat. B)|B1,6,5|Tot. length,6,|Overall,6,", B(L=6, q=5)),
    "plain-families": ("Mark,Section|B1,Steel Beam: 457x191x67|Gesamtträger,HE-B Träger: 260", B(s=UB), B("Gesamtträger", s="HEB 260")),
    "blank": ("Mark,Span,Imposed|B1,6,", B(L=6)),
    "units-in-cells": ("Mark,Span,Stud spacing|B1,7500 mm,@600 c/c|B2,6m,60 cm|B3,8,", B(L=7.5, e=600), B("B2", L=6, e=600), B("B3", L=8)),
    "thousands-in-mm": ('Mark,Span (mm)|B1,"12,000"|B2,950', B(L=12), B("B2", L=0.95)),
    "thousands-with-no-unit": ("Pos;Länge|B1;12.000|B2;7.500", B(L=12), B("B2", L=7.5)),
    "transposed": ("Level 2|Mark,,B1,B2|Span,mm,6000,7500|Section,,IPE 400,IPE 400|Imposed,kN/m²,5,4", B(L=6, s=IPE, q=5), B("B2", L=7.5, s=IPE, q=4)),
    "transposed-one": ("Name;B1|Stützweite [m];7,5", B(L=7.5)),
    "separator-line": ("sep=;|Mark;Span;Remarks, notes, etc|B1;7,5;a, b", B(L=7.5)),
    "utf-16-with-no-mark": ("Mark\tSpan\r\nB1\t6".encode("utf-16-le"), B(L=6)),
    "guarded-names": ('Mark,Span|="007",6', B("007", L=6)),
    "subheadings": ("Mark,Span,Section|Level 1,,|B1,6,IPE 400|Level 1 total,6,|Roof beams|B2,7,IPE 400|Subtotal,7,|,13,|Checked by:,JS,", B(L=6, s=IPE), B("B2", L=7, s=IPE)),
    "totals-de": ("Pos;Profil;Länge|B1;IPE 400;6|Zwischensumme;;6|;Gesamtlänge;6|Σ;;6|Mittelwert;;6", B(L=6, s=IPE)),
    "total-by-name-only": ("Mark,Span,Section|Total,6,IPE 400", B("Total", L=6, s=IPE)),
    "a-reaction-in-a-remark": ("Mark,Span,Composite,Remarks|B1,6,Yes,Design the end for a reaction of 150 kN", B(L=6)),
    "tekla-assemblies": ("Assembly,Name,Profile,CAMBERING|B/1,BEAM,IPE400,20|B/2,BEAM,IPE400,0", B("B/1", s=IPE, w=20), B("B/2", s=IPE, w=0)),
    "total-in-a-remark": ("Mark,Span,Remarks|B1,6,Total load includes partitions", B(L=6)),
    "none": ("Mark,Studs per row,Stud spacing,Camber|B1,none,0,nil|B2,—,–,--", *(B(name, n=0, e=None, w=0) for name in ("B1", "B2"))),
    "empty-load-column": ("Mark,Span,Point load (kN)|B1,6,-", B(L=6)),
    "loaded-width": ("Pos;Lasteinzugsbreite [m]|B1;2,5", B(b=2.5)),
    "grades": ("Mark,Grade,Concrete|B1,S 275 J0 to BS EN 10025-2,C25/30 XC1|B2,460,25/30|B3,Grade S420ML,c25-30", *(B(n, fy=fy, c="C25/30") for n, fy in (("B1", "S275"), ("B2", "S460"), ("B3", "S420")))),
    "sections": ("Mark,Section|B1,HE-A 280|B2,I.P.E. 400|B3,UKB 457 x 191 x 67|B4,IPE: 400|B5,203x203x46", B(s="HEA 280"), B("B2", s=IPE), B("B3", s=UB), B("B4", s=IPE), B("B5", s="UC 203x203x46")),
    "merged-header": (workbook(["Schedule"], ["Mark", "Span\n(mm)", "Loads (kPa)"], [None, None, "Dead", "Live"], ["B1", 6000, 1.5, 5], merged=("A1:D1", "A2:A3", "B2:B3", "C2:D2")), B(L=6, g=1.5, q=5)),
    "merged-group-ends": (workbook([None, "Size (mm)"], ["Mark", "Span", "Camber", "Spacing"], ["B1", 6000, 20, 2.5], merged=["B1:C1"]), B(L=6, w=20, b=2.5)),
    "merged-subheading": (workbook(["Mark", "Span"], ["First floor"], ["B1", 6], merged=["A2:B2"]), B(L=6)),
    "formats": (workbook(["Mark", "Span", "Section", "Grade"], [7, 7.46, 400, 275], [1203, 600, IPE], A2='"B-"000', B2="0.0", C2='"IPE "0', D2="\\S0", A3="00\\.00", B3="0\\ \\c\\m"), B("B-007", L=7.46, s=IPE, fy="S275"), B("12.03", L=6, s=IPE)),
    "hidden": (workbook(["Mark", "Span", "Imposed"], ["B1", 6, 5], ["B2", 7, 4], change=hide), B(L=6, q=5), B("B2", L=7, q=4)),
    "hidden-old-copy": (workbook(["Mark", "Span"], ["B1", 12], change=old_copy), B(L=12)),
    "struck-row": (workbook(["Mark", "Span"], ["B1", 6], ["B1", 7], change=strike("A2")), B(L=7)),
    "struck-digit": (workbook(["Mark", "Imposed"], ["B1", CellRichText(TextBlock(InlineFont(strike=True), "3"), "5")]), B(q=5)),
}  # fmt: skip

REFUSED = {
    "bare-symbols": ("Mark,Span,G,Q|B1,6,4.5,12", "(Q): states no unit"),
    "line-loads": ("Pos;gk [kN/m];qk [kN/lfm]|B1;4;9", "“kN/lfm”"),
    "line-load-by-key": ("name,imposed_kn_m|B1,9", "“kN/m”"),
    "line-load-in-cells": ("Mark,Imposed|B1,9 kN/m", "“kN/m”"),
    "line-loads-in-the-title": ("Beam loads in kN/m||Mark,SDL,Imposed|B1,4,9", "“kN/m”"),
    "line-loads-in-a-footnote": ("Mark,SDL,Imposed|B1,4,9|All loads are in kN/m,,", "“kN/m”"),
    "line-loads-under-the-header": ("Mark,SDL,Imposed|,kN/m,kN/m|B1,4,9", "“kN/m”"),
    "line-loads-by-name": (",Line loads,|Mark,Dead,Live|B1,4,9", "(Live): unknown"),
    "second-table-in-other-units": ("Mark,Imposed|,kN/m²|B1,4|Mark,Imposed|,kN/m|B2,9", "“kN/m”"),
    "second-table-in-another-order": ("Mark,Span,Imposed|B1,6,4|Mark,Imposed,Span|B2,4,6", "row 3"),
    "side-by-side": ("Mark,Span,,Mark,Span|B1,6,,B2,6", "repeats column A"),
    "factored": ("Mark,Imposed (factored)|B1,7.5", "factored"),
    "reactions": (",,Reactions,|Mark,Span,Dead,Live|B1,6,40,50", "(Live): unknown"),
    "deflections": (",,Deflection (mm),|Mark,Span,Total,Imposed|B1,6,20,12", "(Imposed): unknown"),
    "deck-span": (",Deck,|Mark,Type,Span|B1,CF60,3", "(Span): unknown"),
    "stud-spacing-as-spacing": ("Mark,Studs per row,Spacing (mm)|B1,1,300", "spacing of the studs"),
    "two-dead-loads": ("Mark,Finishes,SDL|B1,1,1", "repeats column C"),
    "two-spans": ("Mark,Span,Stützweite|B1,6,7", "repeats column B"),
    "two-sections": ("Mark,Section,Size|B1,IPE 400,IPE 300", "repeats column B"),
    "two-grades": ("Mark,Grade,Material|B1,S355,S275", "repeats column B"),
    "spacing-and-width": ("Mark,Spacing,Loaded width|B1,3,4.5", "repeats column B"),
    "partitions": (f"{FULL},Partitions|B1,6,3,1,3,1", "(Partitions)"),
    "cantilever": (f"{FULL},Cantilever (m)|B1,6,3,1,3,2", "(Cantilever (m))"),
    "load-in-tonnes": (f"{FULL},AHU (t)|B1,6,3,1,3,2", "(AHU (t))"),
    "load-in-cells": (f"{FULL},Other|B1,6,3,1,3,50 kN at midspan", "(Other)"),
    "load-in-a-format": (workbook([*FULL.split(","), "P"], ["B1", 6, 3, 1, 3, 50], F2='0" kN"'), "(P)"),
    "load-by-its-units-row": (f"{FULL},P|,m,m,kPa,kPa,kN|B1,6,3,1,3,50", "(P)"),
    "load-by-its-group": (f",,,Loads (kN/m²),,|{FULL},X|B1,6,3,1,3,2", "(X)"),
    "weight-as-a-load": (f"{FULL},Weight (kN/m)|B1,6,3,1,3,5", "(Weight (kN/m))"),
    "slab-weight": ("Mark,Span,Slab weight|B1,6,3", "(Slab weight)"),
    "grid-spacing": ("Mark,Span,Grid (m)|B1,6,4", "(Grid (m))"),
    "strengths": (f"{FULL},fy|B1,6,3,1,3,275", "of grades"),
    "concrete-under-class": ("Mark,Class|B1,C25/30", "of grades"),
    "sections-under-design": ("Mark,Design|B1,IPE 200", "of sections"),
    "sections-for-names": ("Beam,Span|IPE 200,6", "names, but holds sections"),
    "sections-under-mark": ("Mark,Span|IPE 200,6", "sections"),
    "no-header": ("B1,6,IPE 400|B2,7,IPE 400", "likeliest is row 1"),
    "italian": ("Travi|Trave;Luce;Profilo|B1;6;IPE 400", "row 2: Trave; Luce; Profilo"),
    "load-for-some": ("Mark,Span|B1,6|Imposed load: 7.5,|B2,7", "row 3: “Imposed load: 7.5” is not"),
    "load-in-the-title-block": ("Live load,5,kN/m²||Mark,Span|B1,6", "“Live load: 5 kN/m²” is not"),
    "grade-in-the-title": ("All steel S275|Mark,Span|B1,6", "S275” is not what the template has"),
    "tonnes-above-two": (",t/m²,|Mark,SDL,Imposed|B1,0.2,0.5", "(Imposed): states no unit"),
    "first-table-narrower": ("Mark,Span|B1,6||Mark,Span,Section|B2,7,IPE 400", "row 1: starts another"),
    "line-loads-by-a-column": ("Mark;Imposed;Einheit|B1;9;kN/m", "“kN/m”"),
    "units-of-no-column": ("Mark,Span,Section,Units|B1,30,IPE 400,ft", "holds units"),
    "loads-in-shorthand": (f"{FULL},Hoist|B1,6,3,1,3,2 x 50 kN", "(Hoist)"),
    "a-point-load-in-a-remark": ("Mark,Span,Notes|B1,6,Carries 150 kN point load at midspan", "says “Carries 150 kN"),
    "a-wall-in-a-remark": ("Pos;Stützweite;Bemerkung|B1;6;zusätzlich Mauerwerk 12 kN/m", "Mauerwerk"),
    "a-cantilever-by-type": ("Mark,Section,Type|B1,IPE 400,Secondary|B2,IPE 400,Cantilever", "says “Cantilever”"),
    "not-composite": ("Mark,Span,Composite?|B1,6,Yes|B2,6,No", "says “No”"),
    "stud-count-beside-all-else": ("Mark,Span,Spacing,SDL,Imposed,No. of studs|B1,9,3,1,5,12", "column of studs"),
    "a-second-spacing": ("Mark,Span,Spacing,SDL,Imposed,Spacing right (m)|B1,9,2,1,5,4", "(Spacing right"),
    "studs-in-shorthand": ("Mark,Studs|B1,1 @ 600", "column of studs"),
    "sum-with-quantities": ("Mark,Span,Qty,Section|B1,6,2,IPE 400|B2,7,2,IPE 400|Steel,26,4,", "“Steel” has no section"),
    "l-for-live": ("Mark,Span,Spacing,SDL,L|B1,6,3,1,5", "(L): unknown"),
    "shear-span": ("Mark,Shear span|B1,3", "(Shear span): unknown"),
    "stud-count-alone": ("Mark,Span,Number of studs|B1,6,10", "(Number of studs)"),
    "unknown-family": ("Mark,Section|B1,TUB: 457x191x67", "not in the section"),
    "slab-in-cm": ("Pos;Plattendicke|B1;16", "may be in cm"),
    "spacing-in-cm-or-mm": ("Mark,Spacing|B1,3000", "may be in mm, cm"),
    "metres-and-millimetres": ("Mark,Span|B1,6|B2,7500", "row 3"),
    "group-against-heading": (",Dimensions (mm),|Mark,Span,Spacing (m)|B1,6000,3", "both “m” and “mm”"),
    "format-against-heading": (workbook(["Mark", "Span (m)"], ["B1", 30], B2='0" ft"'), "both “m” and “ft”"),
    "some-in-tonnes": ("Mark,Imposed|B1,0.5 t/m²|B2,1", "some cells are in t/m²"),
    "scaled-format": (workbook(["Mark", "Imposed"], ["B1", 400], B2='0.0,"kN/m²"'), "number format"),
    "sum-in-a-cell": ("Mark,Imposed|B1,4+1", "not a number"),
    "two-spans-in-a-cell": ("Mark,Span|B1,2x6", "column B"),
    "named-sum": ("Mark,Span,Section|B1,6,IPE 400|B2,7,IPE 400|Level 1,13,", "“Level 1” has no section"),
    "revit-footer": ("Mark,Span,Section|B1,6,IPE 400|IPE 400: 1,6,", "“IPE 400: 1” has no section"),
    "unnamed-beam": ("Mark,Span,Section|B1,6,IPE 400|,7,", "needs a value"),
    "either-grade": ("Mark,Grade|B1,S355 or S275|B2,S275/355|B3,S3555|B4,S350GD", "S275/355"),
    "cube-or-cylinder": ("Mark,Concrete|B1,C30", "“C30”"),
    "cellular-family": ("Mark,Family,Type|B1,Cellular Beam,UB457x191x67", "not a plain rolled"),
    "cantilever-type": ("Mark,Type,Section|B1,Cantilever,IPE 400", "says “Cantilever”"),
    "slab-in-the-title": ("Slab 110 mm thick|Mark,Span|B1,6", "“Slab: 110 mm” is not what"),
    "castellated-type": ("Pos;Typ;Profil|B1;Wabenträger;IPE 400", "not a plain rolled"),
    "tee": ("Mark,Section|B1,UKT-Tees cut from UB: 457x191x67", "not a plain rolled"),
    "half": ("Mark,Section|B1,½ IPE 400", "not a plain rolled"),
    "pair": ("Mark,Section|B1,2 x IPE 400", "not in the section catalogue"),
    "other-family": ("Mark,Section|B1,UC-Universal Columns: 457x191x67", "not in the section"),
    "size-of-many": ("Mark,Section|B1,300", "fits several"),
    "merged-loads": (workbook(["Mark", "SDL", "Imposed"], ["B1", 6], merged=["B2:C2"]), "merged with"),
    "struck-value": (workbook(["Mark", "Span"], ["B1", 6], change=strike("B2")), "struck through"),
    "hidden-copy-of-unknown-headings": (workbook(["Trave", "Luce"], ["B1", 12], change=old_copy), "Trave; Luce"),
    "transposed-fault": ("Mark,B1,B2|Span,6,x", "row 2 (Span), column C"),
    "ods": (archive("content.xml"), "ODS files are not read"),
    "xlsb": (archive("xl/workbook.bin"), "XLSB files are not read"),
    "html-named-xls": ("<html><table><tr><td>Mark</td></tr></table></html>", "HTML/XML files"),
}  # fmt: skip


@pytest.fixture
def load(tmp_path):
    def load(data):
        path = tmp_path / "schedule"
        path.write_bytes(data.replace("|", "\n").encode() if isinstance(data, str) else data)
        return import_schedule(path, TEMPLATE)

    return load


@pytest.mark.parametrize("name", READ)
def test_read_right(load, name):
    data, *beams = READ[name]
    template = row_values(TEMPLATE.beams[0])
    wanted = [{k: v for k, v in (template | each).items() if v is not None} for each in beams]
    found = [row_values(beam) for beam in load(data).beams]
    assert found == [nearly(each, 1e-4) for each in wanted]


@pytest.mark.parametrize("name", REFUSED)
def test_refused(load, name):
    data, words = REFUSED[name]
    with pytest.raises(InputError) as caught:
        load(data)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("hidden", "row 3: is hidden, but is read"),
        ("hidden", "column C (Imposed): is hidden, but is read"),
        ("hidden-old-copy", "“Rev A” is not read"),
        ("struck-row", "row 2: is struck through"),
        ("span-before-length", "(Length): not read, since “Span” is"),
        ("blank", "row 2: “Imposed” is empty, so the template gives it"),
        ("symbols-with-units", "besides the slab and the beam"),
        ("units-in-the-title", "(Camber): states no unit, and is read in cm"),
    ],
)
def test_what_was_assumed_is_told(load, name, words):
    assert any(words in str(each) for each in load(READ[name][0]).warnings)


@pytest.mark.parametrize("name", ["window-en", "window-de", "window-fr", "numbered", "quantities"])
def test_results_and_quantities_pass_in_silence(load, name):
    assert load(READ[name][0]).warnings == ()
