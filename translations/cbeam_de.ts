<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <extra-origin>Model-translated. No native-speaking engineer has reviewed it.</extra-origin>
  <context>
    <name>CBeam</name>
    <message>
      <location filename="../cbeam_gui/cli/__init__.py" />
      <source>An unexpected error stopped the program: {error}</source>
      <translation>Ein unerwarteter Fehler hat das Programm beendet: {error}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/__init__.py" />
      <location filename="../cbeam_gui/cli/commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/unexpected_errors.py" />
      <source>The details are in “{path}”.</source>
      <translation>Die Einzelheiten stehen in „{path}“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Designs steel-concrete composite beams. With no command, opens the window.</source>
      <translation>Bemisst Verbundträger aus Stahl und Beton. Ohne Befehl öffnet sich das Fenster.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Exit status: 0 when every beam passes or the file is written, 1 when a beam fails or is outside the scope, 2 when the input cannot be used.</source>
      <translation>Exit-Status: 0, wenn jeder Träger die Nachweise erfüllt oder die Datei geschrieben ist; 1, wenn ein Träger sie nicht erfüllt oder außerhalb des Anwendungsbereichs liegt; 2, wenn die Eingabe unbrauchbar ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Check every beam of a project.</source>
      <translation>Jeden Träger eines Projekts nachweisen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Write the calculation sheets as a PDF.</source>
      <translation>Die Rechenblätter als PDF schreiben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Size every beam, and write a new project file.</source>
      <translation>Jeden Träger dimensionieren und eine neue Projektdatei schreiben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Make a project with a floor of rectangular bays.</source>
      <translation>Ein Projekt mit einer Decke aus rechteckigen Feldern anlegen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Write the schedule, or a floor as IFC, DXF or SAF.</source>
      <translation>Die Trägertabelle schreiben, oder eine Decke als IFC, DXF oder SAF.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Make beams from a schedule, or a floor from a building model.</source>
      <translation>Träger aus einer Trägertabelle oder eine Decke aus einem Gebäudemodell erzeugen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Run the published examples, and write a report as a PDF.</source>
      <translation>Die veröffentlichten Beispiele rechnen und einen Bericht als PDF schreiben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a project file, or a calculation sheet that carries one</source>
      <translation>eine Projektdatei oder ein Rechenblatt, das eine enthält</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>print the results and the working as JSON</source>
      <translation>Ergebnisse und Rechengang als JSON ausgeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the PDF to write</source>
      <translation>das zu schreibende PDF</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>only this beam, floor or member of a floor; may be repeated</source>
      <translation>nur dieser Träger, diese Decke oder dieser Deckenträger; wiederholbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a sheet for every member of a floor, not only for each group's governing one</source>
      <translation>ein Blatt für jeden Deckenträger, nicht nur für den maßgebenden jeder Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the results alone, or with all the working (the default)</source>
      <translation>nur die Ergebnisse oder mit ganzem Rechengang (Standard)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>an earlier project or sheet; what has changed since is marked</source>
      <translation>ein früheres Projekt oder Rechenblatt; Änderungen seither werden markiert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the language of the sheets; English by default</source>
      <translation>die Sprache der Rechenblätter; Standard ist Englisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the project file to write</source>
      <translation>die zu schreibende Projektdatei</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>what to have least of; otherwise the project's own aim, which starts as mass</source>
      <translation>was minimiert wird; sonst das Ziel des Projekts, anfangs die Masse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>only sections of this family; may be repeated</source>
      <translation>nur Profile dieser Reihe; mehrfach möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the spans of the primaries, such as 9,9,7.5 or 3x9</source>
      <translation>die Stützweiten der Hauptträger, etwa 9,9,7.5 oder 3x9</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the spans of the secondaries</source>
      <translation>die Stützweiten der Nebenträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the greatest spacing of the secondaries</source>
      <translation>der größte Abstand der Nebenträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>from the outer beams to the slab's edge; 0.3 by default</source>
      <translation>von den Randträgern bis zum Plattenrand; Vorgabe 0.3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the transverse bars over the edge beams; by default as elsewhere</source>
      <translation>die Querbewehrung über den Randträgern; Vorgabe wie sonst</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the dead load; otherwise the template's, or 1</source>
      <translation>die Ausbaulast; sonst die der Vorlage oder 1</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the imposed load; otherwise the template's, or 3.5</source>
      <translation>die Nutzlast; sonst die der Vorlage oder 3.5</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a dead load along the outline; none by default</source>
      <translation>eine ständige Last entlang des Umrisses; Vorgabe keine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the design code; EN by default</source>
      <translation>die Norm; Vorgabe EN</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a project whose first beam, or floor, gives the slab, studs and area loads</source>
      <translation>ein Projekt, dessen erster Träger oder erste Decke Platte, Dübel und Flächenlasten vorgibt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the file to write: .csv or .xlsx for a schedule, .ifc or .dxf</source>
      <translation>die zu schreibende Datei: .csv oder .xlsx für eine Trägertabelle, .ifc oder .dxf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the floor to write; a model or a plan needs it if the job has several</source>
      <translation>die zu schreibende Decke; für ein Modell oder einen Plan nötig, wenn das Projekt mehrere hat</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the SAF model that the floor came from; OUT is its copy with the new sections</source>
      <translation>das SAF-Modell, aus dem die Decke stammt; OUT ist seine Kopie mit den neuen Profilen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a CSV or XLSX schedule, or an IFC or SAF model</source>
      <translation>eine Trägertabelle in CSV oder XLSX, oder ein IFC- oder SAF-Modell</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>of a model, the level to take: its name, or its height in metres</source>
      <translation>bei einem Modell die zu übernehmende Ebene: ihr Name oder ihre Höhe in Metern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>of a model, put like members in groups; otherwise each has its own section</source>
      <translation>bei einem Modell gleiche Träger gruppieren; sonst hat jeder sein eigenes Profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a project that gives what a row or a model leaves out</source>
      <translation>ein Projekt, das ergänzt, was in einer Zeile oder einem Modell fehlt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>what a schedule's column holds, such as LC7=imposed_kn_m2; may be repeated</source>
      <translation>was eine Spalte der Trägertabelle enthält, etwa LC7=imposed_kn_m2; wiederholbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a schedule's column to pass over; may be repeated</source>
      <translation>eine zu übergehende Spalte der Trägertabelle; wiederholbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the worksheet that holds the schedule; otherwise the likeliest</source>
      <translation>das Tabellenblatt mit der Trägertabelle; sonst das wahrscheinlichste</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the language of the report; English by default</source>
      <translation>die Sprache des Berichts; Standard ist Englisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>There is no display for the window. “cbeam --help” lists what needs none.</source>
      <translation>Für das Fenster gibt es keine Anzeige. „cbeam --help“ nennt, was ohne sie geht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>The window needs a library that is missing: {cause}</source>
      <translation>Dem Fenster fehlt eine Bibliothek: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>--column, --ignore and --worksheet are for a schedule alone.</source>
      <translation>--column, --ignore und --worksheet gelten nur für eine Trägertabelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>--storey is for an IFC or SAF model, and the file is not one.</source>
      <translation>--storey gilt für ein IFC- oder SAF-Modell, und die Datei ist keines.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>--group is for an IFC or SAF model, and the file is not one.</source>
      <translation>--group gilt für ein IFC- oder SAF-Modell, und die Datei ist keines.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>“{path}” is also an input; choose another name.</source>
      <translation>„{path}“ ist auch eine Eingabedatei; wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>“{path}” is the name of a project file; end it in .pdf.</source>
      <translation>„{path}“ ist der Name einer Projektdatei; verwenden Sie die Endung .pdf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/console.py" />
      <source>Cannot print the result: {cause}.</source>
      <translation>Das Ergebnis lässt sich nicht ausgeben: {cause}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/console.py" />
      <source>Warning: {message}</source>
      <translation>Warnung: {message}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>“{path}” must end in .csv, .xlsx, .ifc or .dxf.</source>
      <translation>„{path}“ muss auf .csv, .xlsx, .ifc oder .dxf enden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>the job has no floor; single beams export as .csv or .xlsx</source>
      <translation>das Projekt hat keine Decke; Einzelträger werden als .csv oder .xlsx exportiert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>choose a floor with --floor: {names}</source>
      <translation>wählen Sie mit --floor eine Decke: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>several floors are named “{name}”; rename one</source>
      <translation>mehrere Decken heißen „{name}“; benennen Sie eine um</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>there is no floor “{name}”; the job has {names}</source>
      <translation>es gibt keine Decke „{name}“; das Projekt hat {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/floor.py" />
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>“{typed}” is not a number</source>
      <translation>„{typed}“ ist keine Zahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>“{heading}” is given two meanings</source>
      <translation>„{heading}“ erhält zwei Bedeutungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>--column “{typed}” must be HEADING=COLUMN, where COLUMN is one of {keys}</source>
      <translation>--column „{typed}“ muss HEADING=COLUMN lauten, mit COLUMN aus {keys}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>--column “{typed}”: {cause}</source>
      <translation>--column „{typed}“: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>no column is headed “{heading}”; the headings are: {headings}</source>
      <translation>keine Spalte hat die Überschrift „{heading}“; die Überschriften sind: {headings}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>to go on, say what a column holds with --column HEADING=COLUMN, or pass it over with --ignore HEADING. A column's letter will do for HEADING. COLUMN is one of {keys}, and may state a unit, as in span:cm</source>
      <translation>um fortzufahren, geben Sie mit --column HEADING=COLUMN an, was eine Spalte enthält, oder übergehen Sie sie mit --ignore HEADING. Als HEADING genügt der Spaltenbuchstabe. COLUMN ist eines von {keys} und darf eine Einheit nennen, etwa span:cm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Design</source>
      <translation>Entwurf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Mass (kg)</source>
      <translation>Masse (kg)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Carbon (kg)</source>
      <translation>CO₂e (kg)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Verdict</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Ratio</source>
      <translation>Ausn.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/engine/calculation/run.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Outside the scope</source>
      <translation>Außerhalb des Anwendungsbereichs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Override</source>
      <translation>Eigene Vorgabe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <location filename="../cbeam_gui/sheet/inputs.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Beam</source>
      <translation>Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>No.</source>
      <translation>Anz.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Governing</source>
      <translation>Maßgebend</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/engine/diagrams/along.py" />
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Total</source>
      <translation>Gesamt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Remark on “{name}”: {remark}</source>
      <translation>Hinweis zu „{name}“: {remark}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>{area:.1f} m² of slab, {steel:.0f} kg of steel and {studs} studs</source>
      <translation>{area:.1f} m² Platte, {steel:.0f} kg Stahl und {studs} Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Check</source>
      <translation>Nachweis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Demand</source>
      <translation>Bedarf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Capacity</source>
      <translation>Kapazität</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Clause</source>
      <translation>Abschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>ok</source>
      <translation>ok</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/beam_model.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Governing check</source>
      <translation>Maßgebender Nachweis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Passing: {passing}. Failing: {failing}. Outside the scope: {outside}.</source>
      <translation>Erfüllt: {passing}. Nicht erfüllt: {failing}. Außerhalb des Anwendungsbereichs: {outside}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/bearing_details.py" />
      <source>{n} of {all} shown</source>
      <translation>{n} von {all} dargestellt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/bearing_details.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Not checked</source>
      <translation>Nicht nachgewiesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/bearing_details.py" />
      <source>gap {gap}</source>
      <translation>Spalt {gap}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Degree of connection η</source>
      <translation>Verdübelungsgrad η</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>This design</source>
      <translation>Dieser Entwurf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Resistance M_Rd (kNm)</source>
      <translation>Tragfähigkeit M_Rd (kNm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Needed: η_min = {eta:.3f}</source>
      <translation>Nötig: η_min = {eta:.3f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>This beam: η = {eta:.3f}</source>
      <translation>Dieser Träger: η = {eta:.3f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Span (m)</source>
      <translation>Stützweite (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>First yield</source>
      <translation>Fließbeginn</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Plastic load at full connection, {q} kN/m</source>
      <translation>Plastische Last bei voller Verdübelung, {q} kN/m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Self-weight {q} kN/m</source>
      <translation>Eigengewicht {q} kN/m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Deflection at mid-span, without slip (mm)</source>
      <translation>Durchbiegung in Feldmitte, ohne Schlupf (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Total load (kN/m)</source>
      <translation>Gesamtlast (kN/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Moment (kNm)</source>
      <translation>Moment (kNm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Shear (kN)</source>
      <translation>Querkraft (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>Not analysed: outside the scope</source>
      <translation>Nicht berechnet: außerhalb des Anwendungsbereichs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>M_Rd of a solid web</source>
      <translation>M_Rd bei vollem Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>Peaks: M_Ed / M_Rd</source>
      <translation>Spitzen: M_Ed / M_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>M_Ed on the bare steel</source>
      <translation>M_Ed am Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>M_Rd of the solid section, before any buckling</source>
      <translation>M_Rd des vollen Querschnitts, ohne Abminderung für Stabilität</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/analysis/situations.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Construction stage</source>
      <translation>Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>V_Rd of a solid web = {V} kN</source>
      <translation>V_Rd bei vollem Steg = {V} kN</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>V_Rd = {V} kN, off the scale</source>
      <translation>V_Rd = {V} kN, außerhalb der Skala</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>Camber of {w:g} mm not deducted</source>
      <translation>Überhöhung von {w:g} mm nicht abgezogen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Deflection (mm)</source>
      <translation>Durchbiegung (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>{value} {unit} at {x:.2f} m</source>
      <translation>{value} {unit} bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Fully propped</source>
      <translation>Voll unterstützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Temporary prop</source>
      <translation>Hilfsstütze</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Restraint</source>
      <translation>Halterung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Brace</source>
      <translation>Strebe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Stiff bearing</source>
      <translation>Starre Lasteinleitung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>{n} pairs at {s} mm</source>
      <translation>{n} Paare alle {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>{n} connectors at {s} mm</source>
      <translation>{n} Verbundmittel alle {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>{n} studs at {s} mm</source>
      <translation>{n} Dübel alle {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Bottom flange</source>
      <translation>Unterflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Web</source>
      <translation>Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Top flange</source>
      <translation>Oberflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Gas</source>
      <translation>Brandgas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Bottom flange, unprotected</source>
      <translation>Unterflansch, ungeschützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <source>Unprotected</source>
      <translation>Ungeschützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>As checked</source>
      <translation>Wie nachgewiesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Temperature (°C)</source>
      <translation>Temperatur (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>All the steel</source>
      <translation>Der ganze Stahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>M_fi,Ed = {M} at {x:.2f} m</source>
      <translation>M_fi,Ed = {M} bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>⚠ A bearing or a notch governs</source>
      <translation>⚠ Lasteinleitung oder Ausklinkung maßgebend</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>{symbol} at {theta} °C</source>
      <translation>{symbol} bei {theta} °C</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Unprotected, it lasts {time} min</source>
      <translation>Ungeschützt hält er {time} min</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m</source>
      <translation>Bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>At {x:.2f} m, after {n} min of fire</source>
      <translation>Bei {x:.2f} m, nach {n} min Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Slab {figure}</source>
      <translation>Platte {figure}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Boards {d} mm</source>
      <translation>Platten {d} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Spray {d} mm</source>
      <translation>Spritzputz {d} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Protected by others</source>
      <translation>Schutz durch Dritte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/exchange/schedule/fire_protection.py" />
      <source>{words}, voids filled</source>
      <translation>{words}, Hohlräume verfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <source>Moment</source>
      <translation>Moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Shear</source>
      <translation>Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <source>Deflection</source>
      <translation>Durchbiegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Construction</source>
      <translation>Bauausführung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Openings</source>
      <translation>Öffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Bearings and notches</source>
      <translation>Lasteinleitungen und Ausklinkungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Vibration</source>
      <translation>Schwingung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Heating in fire</source>
      <translation>Erwärmung im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Heating</source>
      <translation>Erwärmung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Resistance in fire</source>
      <translation>Tragfähigkeit im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>In fire</source>
      <translation>Im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Slip</source>
      <translation>Schlupf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Collapse</source>
      <translation>Traglast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Connection</source>
      <translation>Verdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Minimum degree of shear connection</source>
      <translation>Mindestgrad der Verdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Min. degree</source>
      <translation>Mindestgrad</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Load-deflection</source>
      <translation>Last-Weg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/loading.py" />
      <source>{load} at most</source>
      <translation>höchstens {load}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <source>Opening {size}</source>
      <translation>Öffnung {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>{opening}: utilisation {ratio}</source>
      <translation>{opening}: Ausnutzung {ratio}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <source>Stresses are those of a solid web.</source>
      <translation>Die Spannungen gelten für den vollen Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <source>{opening}. {caveat}</source>
      <translation>{opening}. {caveat}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Not checked: outside the scope</source>
      <translation>Nicht nachgewiesen: außerhalb des Anwendungsbereichs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>{size} passes nowhere, with all else as it is</source>
      <translation>{size} ist nirgends zulässig, wenn alles andere bleibt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Where a lone cell of {size} would pass (centre, m)</source>
      <translation>Wo eine einzelne Öffnung {size} zulässig wäre (Mitte, m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Where this {size} would pass (centre, m)</source>
      <translation>Wo diese Öffnung {size} zulässig wäre (Mitte, m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>{size} at {x:.2f} m</source>
      <translation>{size} bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Post {ratio}</source>
      <translation>Pfosten {ratio}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>✘ fails</source>
      <translation>✘ nicht erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>⚠ outside the scope</source>
      <translation>⚠ nicht abgedeckt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>? cannot be calculated</source>
      <translation>? nicht berechenbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>no result</source>
      <translation>kein Ergebnis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>✘ fails in fire</source>
      <translation>✘ im Brand nicht erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>no fire period</source>
      <translation>keine Feuerwiderstandsdauer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>no section</source>
      <translation>kein Profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>no group</source>
      <translation>keine Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/beam_model.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Utilisation</source>
      <translation>Ausnutzung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Depth</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Limiting temperature</source>
      <translation>Grenztemperatur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>props under the deck</source>
      <translation>Hilfsstützen unter dem Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>⚠ the deck needs more props</source>
      <translation>⚠ das Blech braucht mehr Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>⚠ the deck needs props</source>
      <translation>⚠ das Blech braucht Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>every panel spans {span:.2f} m</source>
      <translation>jedes Deckenfeld spannt {span:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>panels span {a:.2f} to {b:.2f} m</source>
      <translation>Deckenfelder spannen {a:.2f} bis {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>✘ the deck spans more than {limit:.3g} m</source>
      <translation>✘ die Platte spannt über mehr als {limit:.3g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>⇌ deck span, at {angle}° to x</source>
      <translation>⇌ Spannrichtung, {angle}° zu x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>area with another deck direction</source>
      <translation>Bereich mit anderer Spannrichtung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>wall</source>
      <translation>Wand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>⊣ free end</source>
      <translation>⊣ freies Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>● runs over, with a moment joint</source>
      <translation>● läuft durch, mit biegesteifem Stoß</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/loads.py" />
      <source>Whole slab: {load}</source>
      <translation>Ganze Platte: {load}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/page.py" />
      <source>Scale 1:{n:.10g}</source>
      <translation>Maßstab 1:{n:.10g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>Labels: name, section, [studs], c=camber in mm, utilisation</source>
      <translation>Beschriftung: Name, Profil, [Dübel], c=Überhöhung in mm, Ausnutzung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>{n} members have no room for their sizes: see the schedule.</source>
      <translation>Bei {n} Trägern fehlt der Platz für die Angaben: siehe Trägerliste.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>area load</source>
      <translation>Flächenlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>line load</source>
      <translation>Linienlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>⊗ point load</source>
      <translation>⊗ Einzellast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>the slab that it carries</source>
      <translation>die Platte, die er trägt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>left end</source>
      <translation>linkes Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/revision.py" />
      <source>− removed, or where it was</source>
      <translation>− entfernt, oder frühere Lage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/revision.py" />
      <source>Δ changed</source>
      <translation>Δ geändert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/revision.py" />
      <source>+ added</source>
      <translation>+ hinzugefügt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/wording.py" />
      <source>Cellular {depth}</source>
      <translation>Lochsteg {depth}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/wording.py" />
      <source>Welded {depth}</source>
      <translation>Geschweißt {depth}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/wording.py" />
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/editors.py" />
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <location filename="../cbeam_gui/ui/model/faults.py" />
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>{field}: {cause}</source>
      <translation>{field}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>No stresses: outside the scope</source>
      <translation>Keine Spannungen: außerhalb des Anwendungsbereichs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m: bare steel</source>
      <translation>Bei {x:.2f} m: Stahlträger allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m: hogging, slab cracked</source>
      <translation>Bei {x:.2f} m: Stützmoment, Platte gerissen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m: sagging</source>
      <translation>Bei {x:.2f} m: Feldmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Edge</source>
      <translation>Rand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>{amount} across</source>
      <translation>{amount} quer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Bars Ø{d:g} at {s:.0f}</source>
      <translation>Stäbe Ø{d:g}/{s:.0f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Connector, {size}</source>
      <translation>Verbundmittel, {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Pairs {size}</source>
      <translation>Paare {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Studs {size}</source>
      <translation>Dübel {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>own dimensions</source>
      <translation>eigene Maße</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Cellular, {grade}</source>
      <translation>Lochstegträger, {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Cut from {name}</source>
      <translation>Geschnitten aus {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Top {size}</source>
      <translation>Oben {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Bottom {size}</source>
      <translation>Unten {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Welded, {grade}</source>
      <translation>Geschweißt, {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Web {size}</source>
      <translation>Steg {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <source>Deck from the side</source>
      <translation>Blech von der Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Deck</source>
      <translation>Profilblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <source>Skew deck, square to its ribs</source>
      <translation>Schräges Blech, senkrecht zu den Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <source>Skew deck</source>
      <translation>Schräges Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <location filename="../cbeam_gui/ui/views/status_bar.py" />
      <source>Analysing slip…</source>
      <translation>Schlupf wird berechnet…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Design load</source>
      <translation>Bemessungslast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <location filename="../cbeam_gui/engine/analysis/situations.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Service</source>
      <translation>Gebrauchszustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>{state} {peak}</source>
      <translation>{state} {peak}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Capacity {s:g}</source>
      <translation>Kapazität {s:g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Collapses below the design load</source>
      <translation>Versagt unterhalb der Bemessungslast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Elastic in service</source>
      <translation>Im Gebrauch elastisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Some yield in service</source>
      <translation>Im Gebrauch teils plastisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Slip (mm)</source>
      <translation>Schlupf (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Force on a row (kN)</source>
      <translation>Kraft je Reihe (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Slip reaches {s:g} mm</source>
      <translation>Schlupf erreicht {s:g} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>With slip</source>
      <translation>Mit Schlupf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Code: M_Rd = {M}</source>
      <translation>Norm: M_Rd = {M}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Design load: M_Ed = {M}</source>
      <translation>Bemessungslast: M_Ed = {M}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Load, as its greatest moment (kNm)</source>
      <translation>Last als größtes Moment (kNm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/staged_stresses.py" />
      <source>Concrete drawn × {gain:g}</source>
      <translation>Beton × {gain:g} gezeichnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Compression</source>
      <translation>Druck</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Tension</source>
      <translation>Zug</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Neutral axis {z}</source>
      <translation>Nulllinie {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Slab axis {z}</source>
      <translation>Nulllinie Platte {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Steel axis {z}</source>
      <translation>Nulllinie Stahl {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Axis {z}</source>
      <translation>NL {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>These forces give {M} kNm</source>
      <translation>Diese Kräfte ergeben {M} kNm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Carbon (kgCO₂e)</source>
      <translation>Emissionen (kgCO₂e)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <source>Composite</source>
      <translation>Verbund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/diagrams/along.py" />
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Bare steel</source>
      <translation>Stahl allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <source>Previewed</source>
      <translation>Vorschau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <source>Depth of the steel (mm)</source>
      <translation>Profilhöhe (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/typeset/working.py" />
      <source>{check}, at {x:.2f} m</source>
      <translation>{check}, bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/typeset/working.py" />
      <source>ratio {ratio}</source>
      <translation>Ausnutzung {ratio}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>No response factor was found: see the checks and the notes.</source>
      <translation>Kein Antwortfaktor ermittelt: siehe Nachweise und Hinweise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Moves: {S:.1f} × {L:.1f} m, {M:.1f} t</source>
      <translation>Schwingt: {S:.1f} × {L:.1f} m, {M:.1f} t</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Primary</source>
      <translation>Hauptträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Rigid support</source>
      <translation>Starres Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>This beam</source>
      <translation>Dieser Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Primary mode: no primary beam is linked</source>
      <translation>Hauptträgerform: kein Hauptträger verknüpft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Primary mode {f:.2f} Hz</source>
      <translation>Hauptträgerform {f:.2f} Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Secondary mode {f:.2f} Hz</source>
      <translation>Nebenträgerform {f:.2f} Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>{mode}, governs</source>
      <translation>{mode}, maßgebend</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>{R}, response to walking</source>
      <translation>{R}, Antwort auf Gehen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Limit {R:g}</source>
      <translation>Grenzwert {R:g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <source>Self-weight</source>
      <translation>Eigengewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <source>Dry concrete</source>
      <translation>Festbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Wet concrete</source>
      <translation>Frischbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <source>Construction load</source>
      <translation>Montagelast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Superimposed dead</source>
      <translation>Ausbaulast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <location filename="../cbeam_gui/engine/diagrams/along.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Imposed</source>
      <translation>Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/situations.py" />
      <source>Ultimate</source>
      <translation>GZT</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <source>Uniform load</source>
      <translation>Gleichlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <source>Left reaction, from each load W at its centre a</source>
      <translation>Linke Auflagerkraft, aus jeder Last W an ihrem Schwerpunkt a</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1994-1-1:2004, composite structures</source>
      <translation>EN 1994-1-1:2004, Verbundtragwerke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1993-1-1:2005 and EN 1993-1-5:2006, steel structures</source>
      <translation>EN 1993-1-1:2005 und EN 1993-1-5:2006, Stahlbauten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1992-1-1:2004, concrete structures</source>
      <translation>EN 1992-1-1:2004, Betontragwerke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1990:2002 and EN 1991-1-6:2005, combinations and actions during execution</source>
      <translation>EN 1990:2002 und EN 1991-1-6:2005, Kombinationen und Einwirkungen während der Bauausführung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>Eurocode 4, recommended values</source>
      <translation>Eurocode 4, empfohlene Werte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>The recommended values of each, with no national annex</source>
      <translation>Jeweils die empfohlenen Werte, ohne Nationalen Anhang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/sia.py" />
      <source>SIA 264, composite structures, with SIA 262 for concrete</source>
      <translation>SIA 264, Stahl-Beton-Verbundbau, mit SIA 262 für den Beton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/sia.py" />
      <source>Where a line cites a Eurocode, that rule stands in for the SIA one:</source>
      <translation>Wo eine Zeile einen Eurocode nennt, tritt diese Regel an die Stelle der SIA-Regel:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/sia.py" />
      <source>Where a line cites a Eurocode clause, that rule stands in for SIA's own. This includes the studs and any reduction for the deck.</source>
      <translation>Wo eine Zeile einen Eurocode-Abschnitt nennt, tritt diese Regel an die Stelle der SIA-Regel. Das gilt auch für die Dübel und jede Abminderung für das Profilblech.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/uk.py" />
      <source>Eurocode 4, UK annexes</source>
      <translation>Eurocode 4, UK-Anhänge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/uk.py" />
      <source>The UK national annex to each</source>
      <translation>Jeweils mit dem britischen Nationalen Anhang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>Cellular {h} from {parents}</source>
      <translation>Lochstegträger {h} aus {parents}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Rolled section</source>
      <translation>Walzprofil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>Welded {h} × {web}, flanges {b_t} × {t_t} and {b_b} × {t_b}</source>
      <translation>Geschweißt {h} × {web}, Flansche {b_t} × {t_t} und {b_b} × {t_b}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>no studs</source>
      <translation>keine Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} connectors</source>
      <translation>{n} Verbundmittel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} studs {d} × {h}</source>
      <translation>{n} Dübel {d} × {h}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{what} in {n} zones</source>
      <translation>{what} in {n} Bereichen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{what} in pairs at {s} mm</source>
      <translation>{what} paarweise alle {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{what} at {s} mm</source>
      <translation>{what} alle {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{section} {grade} over {spans} m</source>
      <translation>{section} {grade} über {spans} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{depth} mm {concrete} slab on deck</source>
      <translation>Platte {depth} mm {concrete} auf Profilblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>{depth} mm solid {concrete} slab</source>
      <translation>Vollplatte {depth} mm {concrete}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>fully propped</source>
      <translation>voll unterstützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>props: {n} in each span</source>
      <translation>Hilfsstützen: {n} je Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>unpropped</source>
      <translation>ohne Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>web openings: {n}</source>
      <translation>Stegöffnungen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/engine/sizing/choices.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{camber} mm camber</source>
      <translation>{camber} mm Überhöhung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P405, for pairs of studs, slip in deflections and, where chosen, the minimum degree of connection</source>
      <translation>SCI P405, für Dübelpaare, Schlupf in den Durchbiegungen und, falls gewählt, den Mindestverdübelungsgrad</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P355, for web openings</source>
      <translation>SCI P355, für Stegöffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P358, for notched ends</source>
      <translation>SCI P358, für ausgeklinkte Enden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>EN 1994-1-2:2005, EN 1993-1-2:2005 and EN 1991-1-2:2002, for fire</source>
      <translation>EN 1994-1-2:2005, EN 1993-1-2:2005 und EN 1991-1-2:2002, für den Brandfall</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P354, simplified method, for floor vibration</source>
      <translation>SCI P354, vereinfachtes Verfahren, für Deckenschwingungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>{advice} The whole beam passes with any one of these: {remedies}.</source>
      <translation>{advice} Der ganze Träger genügt mit jeder einzelnen dieser Maßnahmen: {remedies}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>Needs braces to the bottom flange at {places} m, or a wider flange.</source>
      <translation>Erfordert Unterflanschstreben bei {places} m oder einen breiteren Flansch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>Each of these lowers R: {remedies}.</source>
      <translation>Jede dieser Maßnahmen senkt R: {remedies}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>studs in pairs, {gauge} mm apart</source>
      <translation>Dübel paarweise, im Abstand von {gauge} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>studs in pairs, {gauge} mm apart, with the mesh below their heads</source>
      <translation>Dübel paarweise, im Abstand von {gauge} mm, mit der Matte unter den Köpfen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>the mesh below the stud heads</source>
      <translation>die Matte unter den Dübelköpfen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>the minimum degree of SCI P405</source>
      <translation>der Mindestverdübelungsgrad nach SCI P405</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>elastic resistance, which needs no minimum degree</source>
      <translation>die elastische Tragfähigkeit, die keinen Mindestverdübelungsgrad erfordert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>a slab {depth} mm deep</source>
      <translation>eine {depth} mm dicke Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>{zeta} % damping</source>
      <translation>{zeta} % Dämpfung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>more bays, if the floor has them</source>
      <translation>mehr Felder, falls die Decke sie hat</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>a walk of at most {m} m</source>
      <translation>eine Gehstrecke von höchstens {m} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>a beam stiff enough to take f_0 above 10 Hz</source>
      <translation>ein Träger, der steif genug ist, um f_0 über 10 Hz zu heben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>{remedy} (R = {R:.1f})</source>
      <translation>{remedy} (R = {R:.1f})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/result.py" />
      <source>OUTSIDE SCOPE</source>
      <translation>NICHT ABGEDECKT</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/result.py" />
      <source>PASS</source>
      <translation>ERFÜLLT</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/result.py" />
      <source>FAIL</source>
      <translation>NICHT ERFÜLLT</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Slip analysis, for information</source>
      <translation>Schlupfberechnung, zur Information</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip analysis covers a composite simple span within the scope, so none is made.</source>
      <translation>Die Schlupfberechnung gilt nur für einen Einfeld-Verbundträger im Anwendungsbereich und entfällt daher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip analysis did not converge, so it gives no figures.</source>
      <translation>Die Schlupfberechnung ist nicht konvergiert und liefert daher keine Werte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Steel, concrete and studs are elastic and then plastic, at their design strengths, with the short-term modulus and no shrinkage. The figures are a numerical solution.</source>
      <translation>Stahl, Beton und Dübel sind elastisch-plastisch, mit ihren Bemessungsfestigkeiten, dem Kurzzeitmodul und ohne Schwinden. Die Werte sind eine numerische Lösung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip analysis treats the web as solid.</source>
      <translation>Die Schlupfberechnung setzt den Steg ohne Öffnungen an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Stiffness of one stud</source>
      <translation>Steifigkeit eines Dübels</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>In the slip analysis the beam collapses below the design load.</source>
      <translation>In der Schlupfberechnung versagt der Träger unterhalb der Bemessungslast.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Greatest slip at the design load</source>
      <translation>Größter Schlupf unter der Bemessungslast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The studs are not ductile, so no slip capacity is known.</source>
      <translation>Die Dübel sind nicht duktil, daher ist kein Verformungsvermögen bekannt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip at the design load, {s:.1f} mm, exceeds the capacity of {most} mm.</source>
      <translation>Der Schlupf unter der Bemessungslast, {s:.1f} mm, übersteigt das Verformungsvermögen von {most} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>That is within the slip capacity of {most} mm.</source>
      <translation>Das liegt innerhalb des Verformungsvermögens von {most} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Short-term deflection under the unfactored load</source>
      <translation>Kurzzeitdurchbiegung unter charakteristischer Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Force on the most used row under that load</source>
      <translation>Kraft auf die höchstausgenutzte Reihe unter dieser Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Its share of the row's resistance</source>
      <translation>Ihr Anteil an der Tragfähigkeit der Reihe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The studs stay elastic in service.</source>
      <translation>Die Dübel bleiben im Gebrauchszustand elastisch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>In the slip analysis some studs yield in service.</source>
      <translation>In der Schlupfberechnung fließen einige Dübel im Gebrauchszustand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Moment at the end of the curve, near collapse</source>
      <translation>Moment am Ende der Kurve, nahe dem Versagen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Greatest moment at collapse</source>
      <translation>Größtes Moment beim Versagen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Place of the hinge</source>
      <translation>Lage des Fließgelenks</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The code's resistance, for comparison</source>
      <translation>Tragfähigkeit nach Norm, zum Vergleich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>M_u is below M_Rd because the code checks critical sections only. This analysis checks every section, and between them fewer studs may act while the moment is almost as great.</source>
      <translation>M_u liegt unter M_Rd, weil die Norm nur kritische Schnitte nachweist. Diese Berechnung prüft jeden Schnitt, und dazwischen können weniger Dübel wirken, während das Moment fast ebenso groß ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Bending at the design section, {x:.2f} m</source>
      <translation>Biegung im Bemessungsschnitt, {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Bending at the most utilised section, {x:.2f} m</source>
      <translation>Biegung im höchstausgenutzten Schnitt, {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Critical sections</source>
      <translation>Kritische Schnitte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Needs a heavier section, or props to relieve the bare steel.</source>
      <translation>Erfordert ein schwereres Profil oder Hilfsstützen, die den Stahlträger entlasten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Needs a heavier or deeper section, or a higher grade.</source>
      <translation>Erfordert ein schwereres oder höheres Profil oder eine höhere Stahlsorte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Bending</source>
      <translation>Biegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/construction_deflection.py" />
      <source>Deflection in construction</source>
      <translation>Durchbiegung im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/construction_deflection.py" />
      <source>Needs camber, props or a deeper section.</source>
      <translation>Erfordert Überhöhung, Hilfsstützen oder ein höheres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Crack control, for w_k = {width} mm</source>
      <translation>Rissbreitenbegrenzung, für w_k = {width} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Use smaller bars: these are beyond the table.</source>
      <translation>Verwenden Sie dünnere Stäbe: Diese liegen außerhalb der Tabelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Bar size</source>
      <translation>Stabdurchmesser</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Stress that this bar size allows</source>
      <translation>Zulässige Spannung für diesen Stabdurchmesser</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Needs at least {area:.0f} mm²/m of bars over the support; smaller bars need less.</source>
      <translation>Erfordert mindestens {area:.0f} mm²/m Stützbewehrung; mit dünneren Stäben weniger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Least bars for cracking</source>
      <translation>Riss-Mindestbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Moment from permanent load, before any redistribution</source>
      <translation>Moment aus ständiger Last, vor einer Umlagerung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Part of M_G on the bare steel, by analysis</source>
      <translation>Anteil von M_G am Stahlträger, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Secondary moment of shrinkage, by analysis</source>
      <translation>Zwangsmoment aus Schwinden, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Stress that this spacing allows; either limit will do</source>
      <translation>Zulässige Spannung für diesen Stababstand; eine der beiden Grenzen genügt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Needs more bars over the support, or smaller ones closer together.</source>
      <translation>Erfordert mehr Stützbewehrung oder dünnere Stäbe in engerem Abstand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Crack width</source>
      <translation>Rissbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_bending.py" />
      <source>Deck in sagging</source>
      <translation>Blech, Feldmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_bending.py" />
      <source>Deck in hogging</source>
      <translation>Blech, Stützmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_bending.py" />
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <location filename="../cbeam_gui/engine/checks/deck_shear.py" />
      <source>Resistance, as declared</source>
      <translation>Tragfähigkeit, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <source>Deck crippling, end support</source>
      <translation>Stegkrüppeln des Blechs, Endauflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <source>Deck crippling, inner support</source>
      <translation>Stegkrüppeln des Blechs, Zwischenauflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <source>Deck in bending and crippling</source>
      <translation>Blech, Biegung und Stegkrüppeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_deflection.py" />
      <source>Deck deflection</source>
      <translation>Durchbiegung des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_deflection.py" />
      <source>Needs props under the deck, or a stiffer deck.</source>
      <translation>Braucht Hilfsstützen unter dem Blech oder ein steiferes Blech.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_deflection.py" />
      <source>Needs sheets over two bays or more, props under them, or a stiffer deck.</source>
      <translation>Braucht Tafeln über zwei oder mehr Felder, Hilfsstützen darunter oder ein steiferes Blech.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_shear.py" />
      <source>Deck in shear</source>
      <translation>Blech, Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_shear.py" />
      <source>Deck in bending and shear</source>
      <translation>Blech, Biegung und Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>Deck span, by the maker's table</source>
      <translation>Blechstützweite, nach Herstellertabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>Span, as declared</source>
      <translation>Stützweite, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>The maker's tabulated span, {span} m, is for this slab's depth and concrete, and for the way that its sheets are laid.</source>
      <translation>Die Tabellenstützweite des Herstellers, {span} m, gilt für Dicke und Beton dieser Platte und für die Verlegeart ihrer Tafeln.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>Needs props under the deck, a stronger deck, or beams closer together.</source>
      <translation>Braucht Hilfsstützen unter dem Blech, ein stärkeres Blech oder engere Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_after_hardening.py" />
      <source>Deflection after hardening</source>
      <translation>Durchbiegung nach dem Erhärten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_after_hardening.py" />
      <source>Total deflection here, by analysis</source>
      <translation>Gesamtdurchbiegung an dieser Stelle, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_imposed.py" />
      <source>Imposed deflection</source>
      <translation>Durchbiegung aus Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Needs a deeper section.</source>
      <translation>Erfordert ein höheres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Total deflection</source>
      <translation>Gesamtdurchbiegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <source>{title}: the camber exceeds the permanent deflection, so the beam stays arched.</source>
      <translation>{title}: Die Überhöhung übersteigt die ständige Durchbiegung, der Träger bleibt nach oben gewölbt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <source>Shrinkage is left out, as span/depth is at most 20.</source>
      <translation>Schwinden entfällt, da Stützweite/Höhe höchstens 20 beträgt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Shrinkage</source>
      <translation>Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <source>Needs a camber of {camber} mm, or a deeper section.</source>
      <translation>Erfordert eine Überhöhung von {camber} mm oder ein höheres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/degree_of_connection.py" />
      <source>Degree of connection</source>
      <translation>Verdübelungsgrad</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Plastic force of the bottom flange</source>
      <translation>Plastische Kraft des Unterflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Plastic force of the top flange</source>
      <translation>Plastische Kraft des Oberflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Studs to the left</source>
      <translation>Dübel links</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Studs to the right</source>
      <translation>Dübel rechts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>From the top (mm)</source>
      <translation>Von oben (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>To (mm)</source>
      <translation>Bis (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Stress (N/mm²)</source>
      <translation>Spannung (N/mm²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Force (kN)</source>
      <translation>Kraft (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Its depth (mm)</source>
      <translation>Ihre Tiefe (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Slab</source>
      <translation>Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Web and fillets</source>
      <translation>Steg und Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Bending in fire</source>
      <translation>Biegung im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Place where the ratio is greatest</source>
      <translation>Stelle der größten Ausnutzung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Shear there, on the greater side</source>
      <translation>Querkraft dort, auf der größeren Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Shear resistance in fire</source>
      <translation>Querkrafttragfähigkeit im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Area between the flanges, with any fillets</source>
      <translation>Fläche zwischen den Flanschen, mit etwaigen Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>All the steel is in tension.</source>
      <translation>Der ganze Stahl ist gezogen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Neutral axis from the top of the steel, by equilibrium</source>
      <translation>Nulllinie ab Oberkante Stahl, aus dem Gleichgewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>A Class 4 plate takes no compression.</source>
      <translation>Ein Blech der Klasse 4 nimmt keinen Druck auf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Depth of N_c,fi: the centre of the slab's forces</source>
      <translation>Tiefe von N_c,fi: der Schwerpunkt der Plattenkräfte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>The plastic stress blocks, with tension T positive and compression C negative:</source>
      <translation>Die plastischen Spannungsblöcke, Zug T positiv und Druck C negativ:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Factor for a cooler top flange</source>
      <translation>Beiwert für einen kühleren Oberflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/steel_resistance.py" />
      <source>The lesser elastic modulus</source>
      <translation>Das kleinere elastische Widerstandsmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Plastic modulus</source>
      <translation>Plastisches Widerstandsmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Plastic modulus, with 1 − ρ of the web and fillets</source>
      <translation>Plastisches Widerstandsmoment, mit 1 − ρ von Steg und Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Design force in fire</source>
      <translation>Bemessungskraft im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Shear in fire</source>
      <translation>Querkraft im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Web bearing in fire</source>
      <translation>Lasteinleitung im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Of the forces on a flange, this one has the greatest ratio in fire.</source>
      <translation>Von den Kräften auf einen Flansch hat diese im Brand die größte Ausnutzung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <location filename="../cbeam_gui/engine/stages/web/bearing_forces.py" />
      <source>Force from permanent load</source>
      <translation>Kraft aus ständiger Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Force from imposed load</source>
      <translation>Kraft aus Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Cold resistance, without its partial factor</source>
      <translation>Kalte Tragfähigkeit, ohne Teilsicherheitsbeiwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <location filename="../cbeam_gui/engine/stages/fire/model.py" />
      <source>Modulus of the web, over its cold one</source>
      <translation>E-Modul des Stegs, bezogen auf den kalten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Shear at this end, in fire</source>
      <translation>Querkraft an diesem Ende, im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Frequency of the floor</source>
      <translation>Eigenfrequenz der Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Needs a stiffer primary beam.</source>
      <translation>Erfordert einen steiferen Hauptträger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Response to walking</source>
      <translation>Antwort auf Gehen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Response of the floor alone</source>
      <translation>Antwort der Decke allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Needs a lower response to walking.</source>
      <translation>Erfordert eine geringere Antwort auf Gehen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/frequency.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Natural frequency</source>
      <translation>Eigenfrequenz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/frequency.py" />
      <source>Needs a deeper section; neither camber nor props help with this.</source>
      <translation>Erfordert ein höheres Profil; weder Überhöhung noch Hilfsstützen helfen hier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Hogging</source>
      <translation>Stützmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <source>Needs more bars over the support, or a heavier section.</source>
      <translation>Erfordert mehr Stützbewehrung oder ein schwereres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <source>{support} has no bars, so the bare steel carries the overhang. The slab may crack over the support.</source>
      <translation>{support} hat keine Bewehrung, daher trägt der Stahlträger allein den Überstand. Die Platte kann über dem Auflager reißen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <source>{support}: the bars are of ductility class B or C, and fully anchored from {a:.2f} to {b:.2f} m, or at a tip.</source>
      <translation>{support}: Die Bewehrung hat Duktilitätsklasse B oder C und ist von {a:.2f} bis {b:.2f} m voll verankert, oder am Kragarmende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Buckling in hogging</source>
      <translation>Biegedrillknicken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>No calculation is needed</source>
      <translation>Keine Berechnung erforderlich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Under every pattern a neighbouring support hogs more, and its check governs.</source>
      <translation>Bei jeder Laststellung hat ein Nachbarauflager das größere Stützmoment, und dessen Nachweis ist maßgebend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>{title}, from {a:.2f} to {b:.2f} m</source>
      <translation>{title}, von {a:.2f} bis {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>By the energy method, for the worst pattern's moment diagram</source>
      <translation>Nach der Energiemethode, für den Momentenverlauf der ungünstigsten Laststellung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Moment in the length, under the pattern that is worst for buckling</source>
      <translation>Moment im Abschnitt, unter der für Biegedrillknicken ungünstigsten Laststellung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Needs braces to the bottom flange on each side of the support.</source>
      <translation>Erfordert Unterflanschstreben beiderseits des Auflagers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Needs more resistance in hogging first.</source>
      <translation>Erfordert zuerst mehr Tragfähigkeit unter Stützmoment.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_connection.py" />
      <source>Studs for the bars, from {a:.2f} to {b:.2f} m</source>
      <translation>Dübel für die Bewehrung, von {a:.2f} bis {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_connection.py" />
      <source>Studs for the bars</source>
      <translation>Dübel für die Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_connection.py" />
      <source>Needs more studs from {a:.2f} to {b:.2f} m, or fewer bars.</source>
      <translation>Erfordert mehr Dübel von {a:.2f} bis {b:.2f} m oder weniger Bewehrung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Longitudinal shear in the slab</source>
      <translation>Längsschub in der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Studs in the length between critical sections</source>
      <translation>Dübel zwischen den kritischen Schnitten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>The most that they deliver: N_cf, and any N_s</source>
      <translation>Höchstens eingeleitete Kraft: N_cf und ggf. N_s</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Depth of the plane through the flange</source>
      <translation>Höhe des Schnitts durch den Gurt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Slab crushing</source>
      <translation>Druckstreben der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Needs {area} mm²/m of transverse bars.</source>
      <translation>Erfordert {area} mm²/m Querbewehrung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Transverse bars</source>
      <translation>Querbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Longitudinal shear round the studs</source>
      <translation>Längsschub im Dübelumriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Crushing round the studs</source>
      <translation>Druckstreben im Dübelumriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Only bars below the stud heads cross this plane, and each does so twice.</source>
      <translation>Nur Stäbe unter den Dübelköpfen kreuzen diesen Schnitt, und zwar jeder zweimal.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Needs {area} mm²/m of transverse bars below the stud heads.</source>
      <translation>Erfordert {area} mm²/m Querbewehrung unter den Dübelköpfen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Bars round the studs</source>
      <translation>Bewehrung im Dübelumriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Needs a deeper slab, stronger concrete, or studs further apart.</source>
      <translation>Erfordert eine dickere Platte, festeren Beton oder größere Dübelabstände.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Greatest shear at this end, by analysis: {stage}</source>
      <translation>Größte Querkraft an diesem Ende, aus der Berechnung: {stage}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Needs a shallower notch, or a deeper or thicker web.</source>
      <translation>Braucht eine flachere Ausklinkung oder einen höheren oder dickeren Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>From the reaction to the end of the steel</source>
      <translation>Von der Auflagerkraft bis zum Ende des Stahls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Needs a shorter or shallower notch, or a deeper or thicker web.</source>
      <translation>Braucht eine kürzere oder flachere Ausklinkung oder einen höheren oder dickeren Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Needs more resistance to shear at the notch first.</source>
      <translation>Braucht zuerst mehr Querkrafttragfähigkeit an der Ausklinkung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>Stress in service</source>
      <translation>Gebrauchsspannung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <location filename="../cbeam_gui/engine/checks/web_places.py" />
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>{title}, at {x:.2f} m</source>
      <translation>{title}, bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>Sagging moments and tensile stresses are positive.</source>
      <translation>Feldmomente und Zugspannungen sind positiv.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>Characteristic moment on the bare steel, by analysis</source>
      <translation>Charakteristisches Moment am Stahlträger, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>That from permanent load on the finished beam, and over a support from shrinkage</source>
      <translation>Das aus ständiger Last am fertigen Träger, über einem Auflager auch aus Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>That from imposed load</source>
      <translation>Das aus Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>The steel yields in service, so the deflections do not hold. Needs a heavier section, or full propping.</source>
      <translation>Der Stahl fließt im Gebrauchszustand, daher gelten die Durchbiegungen nicht. Erfordert ein schwereres Profil oder volle Unterstützung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Shear from permanent load</source>
      <translation>Querkraft aus ständiger Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear from variable load</source>
      <translation>Querkraft aus veränderlicher Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear in construction</source>
      <translation>Querkraft im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear from permanent load, by analysis</source>
      <translation>Querkraft aus ständiger Last, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear from the worst pattern, by analysis</source>
      <translation>Querkraft der ungünstigsten Laststellung, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Needs a deeper or thicker web.</source>
      <translation>Erfordert einen höheren oder dickeren Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Elastic shear flow</source>
      <translation>Elastischer Schubfluss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Elastic shear flow, at the row at {x:.2f} m</source>
      <translation>Elastischer Schubfluss, an der Reihe bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Length that the row serves</source>
      <translation>Einzugslänge der Reihe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Mean design shear on the composite section there</source>
      <translation>Mittlere Bemessungsquerkraft dort am Verbundquerschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Near {x:.2f} m each row can serve only {s:.0f} mm: it needs more studs there.</source>
      <translation>Bei {x:.2f} m reicht jede Reihe nur für {s:.0f} mm: Dort sind mehr Dübel erforderlich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_bending.py" />
      <source>Slab in bending</source>
      <translation>Platte, Biegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_bending.py" />
      <source>Needs a deeper slab, a thicker sheet, or beams closer together.</source>
      <translation>Braucht eine dickere Platte, ein dickeres Blech oder engere Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Lever arm there</source>
      <translation>Hebelarm dort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Resistance there</source>
      <translation>Tragfähigkeit dort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Slab in longitudinal shear</source>
      <translation>Platte, Längsschub</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Friction, end anchorage and bars are not counted.</source>
      <translation>Reibung, Endverankerung und Bewehrung werden nicht angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Partial factor for the bond</source>
      <translation>Teilsicherheitsbeiwert für den Verbund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Slope of the m-k line, as declared</source>
      <translation>Steigung der m-k-Geraden, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Its intercept, as declared</source>
      <translation>Ihr Achsenabschnitt, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Shear strength, as declared</source>
      <translation>Verbundfestigkeit, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>From a support to the section with the greatest ratio, by search</source>
      <translation>Vom Auflager bis zum Schnitt mit der größten Ausnutzung, durch Suche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Either method proves the bond, so the lower ratio is taken.</source>
      <translation>Jedes der Verfahren weist den Verbund nach, daher gilt die kleinere Ausnutzung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Needs a deeper slab, a deck with more bond, or beams closer together.</source>
      <translation>Braucht eine dickere Platte, ein Blech mit besserem Verbund oder engere Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>Slab in vertical shear</source>
      <translation>Platte, Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>Needs a deeper slab, stronger concrete, or beams closer together.</source>
      <translation>Braucht eine dickere Platte, festeren Beton oder engere Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>The sheet does not count as reinforcement, since its bond is not checked</source>
      <translation>Das Blech zählt nicht als Bewehrung, da sein Verbund nicht nachgewiesen ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>Enter the deck's bond, so that the sheet counts; or use a deeper slab.</source>
      <translation>Geben Sie den Verbund des Blechs ein, damit es mitzählt, oder wählen Sie eine dickere Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Needs a heavier section, or more props; only full propping helps a cantilever.</source>
      <translation>Erfordert ein schwereres Profil oder mehr Hilfsstützen; einem Kragarm hilft nur volle Unterstützung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Needs a heavier section, or studs.</source>
      <translation>Erfordert ein schwereres Profil oder Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Bending in construction</source>
      <translation>Biegung im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Hogging in construction</source>
      <translation>Stützmoment im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Restrain the beam at the props against twist and sideways movement, and say so in its inputs; or use a wider flange.</source>
      <translation>Halten Sie den Träger an den Hilfsstützen seitlich und gegen Verdrehen, und geben Sie das in seinen Eingaben an; oder verwenden Sie einen breiteren Flansch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Needs a restraint between {a:.2f} and {b:.2f} m, or a wider flange.</source>
      <translation>Erfordert eine Halterung zwischen {a:.2f} und {b:.2f} m oder einen breiteren Flansch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Buckling in construction</source>
      <translation>Biegedrillknicken im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Lateral-torsional buckling</source>
      <translation>Biegedrillknicken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>The deck holds the compression flange, so the beam cannot buckle.</source>
      <translation>Das Profilblech hält den Druckflansch, daher tritt kein Biegedrillknicken auf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>I_t and W_y are as if the deepest opening ran the whole length.</source>
      <translation>I_t und W_y gelten, als liefe die höchste Öffnung über die ganze Länge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Second moment about the minor axis</source>
      <translation>Trägheitsmoment um die schwache Achse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Torsion constant</source>
      <translation>Torsionsträgheitsmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Warping constant</source>
      <translation>Wölbwiderstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>By the energy method, for this moment diagram with the top flange held</source>
      <translation>Nach der Energiemethode, für diesen Momentenverlauf bei gehaltenem Oberflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>By the energy method, for this section and diagram, loaded on the top flange</source>
      <translation>Nach der Energiemethode, für diesen Querschnitt und Verlauf, Last am Oberflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>With a free tip, M_cr is at most that of {k} L under uniform moment.</source>
      <translation>Bei freiem Kragarmende ist M_cr höchstens so groß wie für {k} L unter konstantem Moment.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Greatest force of a prop in that pattern</source>
      <translation>Größte Kraft einer Hilfsstütze in dieser Laststellung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Each prop pushes up on the bottom face, and holds nothing sideways.</source>
      <translation>Jede Hilfsstütze drückt von unten gegen den Träger und hält ihn seitlich nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Section modulus for the class</source>
      <translation>Widerstandsmoment für die Klasse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stiffener.py" />
      <source>Stiffener, at {x:.2f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stiffener.py" />
      <source>Run the flats on by {l_v:.0f} mm past each end of the opening.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stiffener.py" />
      <source>Anchorage, up to the end of the steel or to an opening in the flat's way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stiffener.py" />
      <source>The web has no room for that anchorage. Move the opening.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stiffener.py" />
      <source>Stiffener: anchorage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Stud detailing</source>
      <translation>Dübelanordnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>least spacing, 5 d</source>
      <translation>Mindestabstand, 5 d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Space the rows further apart; pairs keep the number of studs.</source>
      <translation>Vergrößern Sie den Reihenabstand; mit Paaren bleibt die Dübelzahl erhalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>longest length without a stud</source>
      <translation>größte Länge ohne Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Bring the rows closer, and run the zones along the whole beam.</source>
      <translation>Verringern Sie den Reihenabstand und führen Sie die Bereiche über den ganzen Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>spacing in whole ribs</source>
      <translation>Abstand in ganzen Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Make the spacing a multiple of the {pitch} mm pitch.</source>
      <translation>Wählen Sie als Abstand ein Vielfaches des Rippenabstands von {pitch} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>height, above the deck</source>
      <translation>Höhe, über dem Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use taller studs.</source>
      <translation>Verwenden Sie längere Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>height, 2 d above the deck</source>
      <translation>Höhe, 2 d über dem Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>height, by SCI AD 424</source>
      <translation>Höhe, nach SCI AD 424</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>head inside the slab</source>
      <translation>Kopf innerhalb der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use shorter studs or a deeper slab.</source>
      <translation>Verwenden Sie kürzere Dübel oder eine dickere Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>head above the bottom bars</source>
      <translation>Kopf über der unteren Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use taller studs, or lower the bottom bars.</source>
      <translation>Verwenden Sie höhere Dübel, oder legen Sie die untere Bewehrung tiefer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>gauge of a pair</source>
      <translation>Querabstand im Paar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Widen the gauge.</source>
      <translation>Vergrößern Sie den Querabstand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use single studs, or split the deck over the beam and enter the wider rib.</source>
      <translation>Verwenden Sie Einzeldübel, oder teilen Sie das Profilblech über dem Träger und geben Sie die breitere Rippe ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>pair inside the rib</source>
      <translation>Paar innerhalb der Rippe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>diameter, {k} t_f off the web</source>
      <translation>Durchmesser, {k} t_f neben dem Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use a thicker flange, or single studs over the web.</source>
      <translation>Verwenden Sie einen dickeren Flansch oder Einzeldübel über dem Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>stud to flange edge</source>
      <translation>Dübel bis Flanschrand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use a wider flange, or single studs.</source>
      <translation>Verwenden Sie einen breiteren Flansch oder Einzeldübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>stud to slab edge, 6 d</source>
      <translation>Dübel bis Plattenrand, 6 d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Move the slab edge out.</source>
      <translation>Rücken Sie den Plattenrand nach außen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The stud heads have {cover:.3g} mm of cover, less than 20 mm.</source>
      <translation>Die Dübelköpfe haben {cover:.3g} mm Betondeckung, weniger als 20 mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The slab edge is under 300 mm from the studs: put U-bars of at least {d} mm round them.</source>
      <translation>Der Plattenrand ist weniger als 300 mm von den Dübeln entfernt: Legen Sie Steckbügel von mindestens {d} mm um die Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The studs' height, {h} mm, is that after welding.</source>
      <translation>Die Dübelhöhe von {h} mm ist die nach dem Schweißen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The flange is thin for these studs, so every stud stands over the web.</source>
      <translation>Der Flansch ist für diese Dübel dünn, daher steht jeder Dübel über dem Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The underside of each stud's head is at least {gap} mm above the bottom bars, so their top is at most {level} mm above the flange.</source>
      <translation>Die Unterseite jedes Dübelkopfs liegt mindestens {gap} mm über der unteren Bewehrung; deren Oberkante liegt also höchstens {level} mm über dem Flansch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Longitudinal shear on the plane round the studs, for which k_l stands</source>
      <translation>Längsschub in der Dübelumrissfläche, für den k_l steht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The slab and the deck themselves, and the deck's own sag</source>
      <translation>Platte und Profilblech selbst sowie die Durchbiegung des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The finished slab's deflection, point loads on it, and any overhang</source>
      <translation>Die Durchbiegung der fertigen Platte, Einzellasten auf ihr und jeder Überstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Connections</source>
      <translation>Anschlüsse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The web under reactions and point loads</source>
      <translation>Der Steg unter Auflagerkräften und Einzellasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The web under the reactions and point loads that have no bearing length</source>
      <translation>Der Steg unter den Auflagerkräften und Einzellasten ohne Lasteinleitungslänge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Bolts, welds and block tearing at a notched end</source>
      <translation>Schrauben, Schweißnähte und Blockversagen an einem ausgeklinkten Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Torsion, axial force and sideways load</source>
      <translation>Torsion, Normalkraft und seitliche Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Fire</source>
      <translation>Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The slab in fire: its insulation, integrity and strength</source>
      <translation>Die Platte im Brand: Wärmedämmung, Raumabschluss und Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The connections in fire</source>
      <translation>Die Anschlüsse im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Fatigue and robustness</source>
      <translation>Ermüdung und Robustheit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The props, and what they stand on</source>
      <translation>Die Hilfsstützen und ihr Untergrund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Floor vibration, beyond the beam's own frequency</source>
      <translation>Deckenschwingungen, über die Eigenfrequenz des Trägers hinaus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The deflection after hardening, which cladding feels: it has no limit</source>
      <translation>Die Durchbiegung nach dem Erhärten, die auf die Fassade wirkt: Sie hat keinen Grenzwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Local yield in service, and the cut corners of openings</source>
      <translation>Örtliches Fließen im Gebrauchszustand und die geschnittenen Ecken der Öffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Force</source>
      <translation>Kraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Every force on a flange</source>
      <translation>Jede Kraft auf einen Flansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Of the runs of loads that start at one place, the worst is listed.</source>
      <translation>Von den Lastgruppen, die an einer Stelle beginnen, ist die ungünstigste aufgeführt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Web bearing</source>
      <translation>Lasteinleitung in den Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Needs a longer stiff bearing, a thicker web, or a stiffener in place of the bearing.</source>
      <translation>Braucht eine längere starre Lasteinleitung, einen dickeren Steg oder stattdessen eine Steife.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Needs a thicker web, or a stiffener in place of the bearing.</source>
      <translation>Braucht einen dickeren Steg oder stattdessen eine Steife.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Bearing with bending in construction</source>
      <translation>Lasteinleitung mit Biegung im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Bearing with bending</source>
      <translation>Lasteinleitung mit Biegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>The steel alone resists more here, so it is counted on.</source>
      <translation>Der Stahlträger allein trägt hier mehr und wird daher angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>It hogs here. The section is that of {support}, under the shear here.</source>
      <translation>Hier wirkt ein Stützmoment. Es gilt der Querschnitt von {support}, unter der hiesigen Querkraft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Resistance of the web here, from its check of bearing</source>
      <translation>Tragfähigkeit des Stegs hier, aus dem Nachweis der Lasteinleitung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Resistance to bending here, before buckling</source>
      <translation>Biegetragfähigkeit hier, ohne Stabilitätsversagen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Needs a heavier section, or a stiffener in place of the bearing.</source>
      <translation>Braucht ein schwereres Profil oder stattdessen eine Steife.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_openings.py" />
      <source>Opening</source>
      <translation>Öffnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_openings.py" />
      <source>Opening in hogging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_openings.py" />
      <source>Opening in construction</source>
      <translation>Öffnung im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_openings.py" />
      <source>Opening in construction, in hogging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_places.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>{title}: {rule}</source>
      <translation>{title}: {rule}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_places.py" />
      <source>{title}: every utilisation</source>
      <translation>{title}: alle Ausnutzungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_posts.py" />
      <source>Web post in construction</source>
      <translation>Pfosten im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_posts.py" />
      <source>Web post in construction, in hogging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_posts.py" />
      <source>Web post</source>
      <translation>Stegpfosten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Stress blocks</source>
      <translation>Spannungsblöcke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Linear interpolation</source>
      <translation>Lineare Interpolation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <source>Studs that are not ductile</source>
      <translation>Nicht duktile Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Unpropped</source>
      <translation>Ohne Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Any propping</source>
      <translation>Mit/ohne Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <source>P405: {props}, {slip} mm</source>
      <translation>P405: {props}, {slip} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <source>Propped</source>
      <translation>Mit Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire.py" />
      <source>Plastic, each part at its temperature</source>
      <translation>Plastisch, jedes Teil bei seiner Temperatur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire.py" />
      <source>Class 3 in fire, at its resistance</source>
      <translation>Klasse 3 im Brand, bei Erreichen der Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <source>Boards, as a box</source>
      <translation>Platten, kastenförmig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <source>Spray, on the contour</source>
      <translation>Spritzputz, profilfolgend</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>By others</source>
      <translation>Durch Dritte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <source>Long-term</source>
      <translation>Langzeitig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <source>Short-term</source>
      <translation>Kurzzeitig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/checker.py" />
      <source>The floor's plan has faults, so it gives no result.</source>
      <translation>Der Grundriss der Decke hat Fehler und liefert daher kein Ergebnis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/job.py" />
      <source>{name} has an error of its own</source>
      <translation>{name} hat selbst einen Fehler</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <location filename="../cbeam_gui/project/edits.py" />
      <location filename="../cbeam_gui/ui/model/document.py" />
      <source>another beam is already called “{name}”</source>
      <translation>ein anderer Träger heißt bereits „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>there is no beam called “{name}”</source>
      <translation>es gibt keinen Träger namens „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <source>the beams load one another in a loop: {chain}</source>
      <translation>die Träger belasten einander im Kreis: {chain}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{name} has only {n} supports</source>
      <translation>{name} hat nur {n} Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/members.py" />
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <location filename="../cbeam_gui/project/library.py" />
      <location filename="../cbeam_gui/project/reader.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>needs a value</source>
      <translation>braucht einen Wert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/project.py" />
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/names.py" />
      <source>the name “{name}” is already in use</source>
      <translation>der Name „{name}“ ist bereits vergeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/project.py" />
      <source>{cause}, for {name}</source>
      <translation>{cause}, bei {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/support_sag.py" />
      <source>The pour to a level needs the sag of {name}, which is not known. Bring that beam into scope first, or give the sag of the supports.</source>
      <translation>Das Betonieren auf Sollhöhe erfordert die Durchbiegung von {name}, die unbekannt ist. Bringen Sie zuerst jenen Träger in den Anwendungsbereich, oder geben Sie die Senkung der Auflager an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/support_sag.py" />
      <source>Pouring to a level never settles: the concrete that it adds sags the beams that carry this one by more. Stiffen or prop them, or pour to a constant thickness.</source>
      <translation>Das Betonieren auf Sollhöhe kommt nicht zum Stillstand: Der zusätzliche Beton biegt die Träger, die diesen tragen, um mehr als seine Dicke durch. Versteifen oder unterstützen Sie diese, oder betonieren Sie mit konstanter Dicke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <source>Steel beams</source>
      <translation>Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Ponding</source>
      <translation>Mehrbeton aus Durchbiegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>People and small equipment</source>
      <translation>Personal und Kleingerät</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The floor's own checks</source>
      <translation>Nachweise der Decke selbst</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Deck span</source>
      <translation>Plattenstützweite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The longest rib of any panel</source>
      <translation>Die längste Rippe aller Deckenfelder</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>No panel spans.</source>
      <translation>Kein Deckenfeld spannt zwischen Trägern.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The longest rib of any panel, at {rib}</source>
      <translation>Die längste Rippe aller Deckenfelder, bei {rib}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The longest rib where the slab is not checked, at {rib}</source>
      <translation>Die längste Rippe, wo die Platte nicht nachgewiesen ist, bei {rib}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The slab spans {span:.2f} m at {rib}. The deck's direction is wrong there, or beams are missing.</source>
      <translation>Die Platte spannt bei {rib} über {span:.2f} m. Dort ist die Spannrichtung falsch, oder es fehlen Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The limit, as given</source>
      <translation>Der Grenzwert, wie eingegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The deck may span {limit} m, as given.</source>
      <translation>Die Platte darf laut Eingabe über {limit} m spannen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Loads on the plan</source>
      <translation>Lasten im Grundriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Action</source>
      <translation>Einwirkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Load</source>
      <translation>Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Size</source>
      <translation>Größe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Acts on</source>
      <translation>Wirkt auf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Total (kN)</source>
      <translation>Summe (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Equilibrium</source>
      <translation>Gleichgewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Equilibrium cannot be checked, since the reactions of {names} are not known.</source>
      <translation>Das Gleichgewicht lässt sich nicht prüfen, da die Auflagerkräfte von {names} unbekannt sind.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The surplus is what members pass on, less what they carry: each support of a cantilever or a continuous member takes the greatest of any pattern, and no relief. It includes the lever of wide overhangs.</source>
      <translation>Der Überschuss ist das, was die Träger weitergeben, abzüglich dessen, was sie tragen: Jedes Auflager eines Krag- oder Durchlaufträgers erhält den Größtwert aller Laststellungen und keine Entlastung. Er enthält die Hebelwirkung breiter Überstände.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Applied (kN)</source>
      <translation>Aufgebracht (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Surplus (kN)</source>
      <translation>Überschuss (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Reactions (kN)</source>
      <translation>Auflagerkräfte (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Out of balance (%)</source>
      <translation>Abweichung (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>{action} does not balance, so some load does not reach a column or a wall. Do not use these results.</source>
      <translation>{action}: kein Gleichgewicht; ein Teil der Last erreicht keine Stütze und keine Wand. Verwenden Sie diese Ergebnisse nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The most that any action is out of balance</source>
      <translation>Die größte Abweichung aller Einwirkungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Its limit</source>
      <translation>Ihr Grenzwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The columns and walls, and the frame's stability</source>
      <translation>Die Stützen und Wände sowie die Aussteifung des Tragwerks</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The deck and the slab where they span between walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Open query: {query}</source>
      <translation>Offene Rückfrage: {query}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Members outside the scope: {names}.</source>
      <translation>Nicht abgedeckte Träger: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Members that fail: {names}.</source>
      <translation>Träger mit nicht erfüllten Nachweisen: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>{names} and {n} more</source>
      <translation>{names} und {n} weitere</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/layout.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Span {n}</source>
      <translation>Feld {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/layout.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Right cantilever</source>
      <translation>Kragarm rechts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/layout.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Left cantilever</source>
      <translation>Kragarm links</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/titles.py" />
      <source>{segment}: {title}</source>
      <translation>{segment}: {title}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/titles.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Support {name}</source>
      <translation>Auflager {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>is only for a rectangular or elongated opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>must be more than the depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>lies beyond the end of the beam</source>
      <translation>liegt hinter dem Trägerende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>must come before the zone's end</source>
      <translation>muss vor dem Ende des Bereichs liegen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>is too large for the length, which holds no cell</source>
      <translation>ist zu groß für die Länge, in die keine Öffnung passt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>names cell {k}, but the run has only {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>make {n} openings; the most is {most}</source>
      <translation>ergeben {n} Öffnungen; möglich sind höchstens {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>cuts a flange or its fillets; the web is {depth:.0f} mm deep between them</source>
      <translation>schneidet einen Flansch oder seine Ausrundungen; der Steg ist dazwischen {depth:.0f} mm hoch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>puts the opening beyond the end of the beam</source>
      <translation>legt die Öffnung über das Trägerende hinaus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>makes the flat meet a flange or its fillets, which are {room:.0f} mm from the opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>leaves no web beside the opening at {x:.2f} m</source>
      <translation>lässt neben der Öffnung bei {x:.2f} m keinen Steg übrig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Next to</source>
      <translation>Daneben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Another beam, or the edge of the slab.</source>
      <translation>Ein weiterer Träger oder der Plattenrand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>A beam</source>
      <translation>Ein Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The slab edge</source>
      <translation>Der Plattenrand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Distance</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>From this web to the next beam's web, or to the slab edge.</source>
      <translation>Von diesem Steg bis zum Steg des nächsten Trägers oder bis zum Plattenrand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Props</source>
      <translation>Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Evenly spaced props in each span while the concrete hardens. Only full propping holds up a cantilever.</source>
      <translation>Gleichmäßig verteilte Hilfsstützen in jedem Feld, während der Beton erhärtet. Einen Kragarm stützt nur die volle Unterstützung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>{n} in each span</source>
      <translation>{n} je Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Props restrain the beam</source>
      <translation>Hilfsstützen halten seitlich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The site holds the beam at every prop against twist and sideways movement. Otherwise a prop only holds it up, and its force adds to buckling.</source>
      <translation>Auf der Baustelle wird der Träger an jeder Hilfsstütze seitlich und gegen Verdrehen gehalten. Andernfalls stützt eine Hilfsstütze ihn nur, und ihre Kraft begünstigt das Biegedrillknicken.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Camber</source>
      <translation>Überhöhung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Upward camber at the middle of each span. It offsets the total deflection only.</source>
      <translation>Überhöhung in der Mitte jedes Felds. Sie wird nur von der Gesamtdurchbiegung abgezogen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Restraints</source>
      <translation>Halterungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Positions where the steel is held against moving sideways and twisting, from the left end.</source>
      <translation>Stellen, an denen der Stahlträger seitlich und gegen Verdrehen gehalten ist, ab dem linken Ende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Bottom-flange braces</source>
      <translation>Unterflanschstreben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Positions where the bottom flange is braced to the hardened slab, from the left end.</source>
      <translation>Stellen, an denen der Unterflansch gegen die erhärtete Platte abgestrebt ist, ab dem linken Ende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Pour</source>
      <translation>Betonieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Pouring to a level adds concrete where the beam sags, and thins the slab where camber is left.</source>
      <translation>Beim Betonieren auf Sollhöhe kommt Beton hinzu, wo der Träger durchhängt, und die Platte wird dünner, wo Überhöhung verbleibt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Constant thickness</source>
      <translation>Konstante Dicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>To a level</source>
      <translation>Auf Sollhöhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Sag of the supports</source>
      <translation>Senkung der Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>For a pour to a level: how far the beams that carry this one sink under the wet concrete, less their camber.</source>
      <translation>Beim Betonieren auf Sollhöhe: wie weit sich die Träger, die diesen tragen, unter dem Frischbeton senken, abzüglich ihrer Überhöhung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>from the links</source>
      <translation>aus Verknüpfungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/model/floor_names.py" />
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The beam's mark, unique in the job.</source>
      <translation>Die Positionsnummer des Trägers, im Projekt eindeutig.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Code</source>
      <translation>Norm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The design code and its national values.</source>
      <translation>Die Bemessungsnorm und ihre nationalen Werte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Spans</source>
      <translation>Stützweiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>One to five spans, between the centres of the supports.</source>
      <translation>Ein bis fünf Felder, zwischen den Auflagerachsen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Length beyond the first support.</source>
      <translation>Länge über das erste Auflager hinaus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Length beyond the last support.</source>
      <translation>Länge über das letzte Auflager hinaus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Left side</source>
      <translation>Linke Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>What lies to the left, looking along the beam.</source>
      <translation>Was links liegt, in Trägerrichtung gesehen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Right side</source>
      <translation>Rechte Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>What lies to the right, looking along the beam.</source>
      <translation>Was rechts liegt, in Trägerrichtung gesehen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Loaded width</source>
      <translation>Lastbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Width that the slab and the area loads act on. Enter 0 for a primary beam that only secondary beams load.</source>
      <translation>Breite, auf der Platte und Flächenlasten wirken. Geben Sie 0 für einen Hauptträger ein, den nur Nebenträger belasten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>from the sides</source>
      <translation>aus den Seiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Section</source>
      <translation>Profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The steel section.</source>
      <translation>Der Stahlquerschnitt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The concrete slab.</source>
      <translation>Die Betonplatte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/views/beam_model.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Studs</source>
      <translation>Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The shear connection.</source>
      <translation>Die Verdübelung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Props, camber and restraints.</source>
      <translation>Hilfsstützen, Überhöhung und Halterungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Loads</source>
      <translation>Lasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Characteristic loads.</source>
      <translation>Charakteristische Lasten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Web openings</source>
      <translation>Stegöffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Single openings in the web.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Cells</source>
      <translation>Lochreihen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Runs of regular circular openings in the web.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>End setback</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>How far the steel stops short of each end support's centre. It comes off the width of an end post.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <location filename="../cbeam_gui/ui/commands/menus.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/forms/editors.py" />
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Bearings</source>
      <translation>Direkte Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Supports on which the beam sits with its bottom flange, with no stiffener.</source>
      <translation>Auflager, auf denen der Träger ohne Steife mit dem Unterflansch aufliegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Notches</source>
      <translation>Ausklinkungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Ends at which a flange is cut away to clear what carries the beam.</source>
      <translation>Enden, an denen ein Flansch ausgeschnitten ist, um dem tragenden Bauteil auszuweichen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Floor vibration</source>
      <translation>Deckenschwingung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Checks the floor's response to walking. Enter it on a secondary beam.</source>
      <translation>Weist die Antwort der Decke auf Gehen nach. Geben Sie dies an einem Nebenträger ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Fire resistance</source>
      <translation>Feuerwiderstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Checks a simple span in the standard fire.</source>
      <translation>Weist einen Einfeldträger im Normbrand nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Options</source>
      <translation>Optionen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Methods and overrides.</source>
      <translation>Verfahren und eigene Vorgaben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Locked</source>
      <translation>Gesperrt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Automatic sizing leaves a locked beam as it is.</source>
      <translation>Die automatische Dimensionierung lässt einen gesperrten Träger unverändert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>not given</source>
      <translation>nicht angegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Effective area A_p</source>
      <translation>Wirksame Fläche A_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Effective area of the sheet, without its embossments.</source>
      <translation>Wirksame Fläche des Blechs, ohne seine Noppen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Second moment I_p</source>
      <translation>Flächenmoment I_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Effective second moment of area of the sheet.</source>
      <translation>Wirksames Flächenmoment 2. Grades des Blechs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Centroid e</source>
      <translation>Schwerpunkt e</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Height of the sheet's centroid above the soffit.</source>
      <translation>Höhe des Blechschwerpunkts über der Unterseite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Plastic axis e_p</source>
      <translation>Plast. Nulllinie e_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Height of the sheet's plastic axis above the soffit. Left out, it is h_p, which is safe.</source>
      <translation>Höhe der plastischen Nulllinie des Blechs über der Unterseite. Ohne Angabe gilt h_p, was sicher ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Sagging M_s,Rd</source>
      <translation>Feldmoment M_s,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet to sagging.</source>
      <translation>Bemessungswert der Tragfähigkeit des Blechs für Feldmomente.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Hogging M_h,Rd</source>
      <translation>Stützmoment M_h,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet to hogging.</source>
      <translation>Bemessungswert der Tragfähigkeit des Blechs für Stützmomente.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Shear V_w,Rd</source>
      <translation>Querkraft V_w,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet's webs to shear.</source>
      <translation>Bemessungswert der Querkrafttragfähigkeit der Blechstege.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>End crippling R_e,Rd</source>
      <translation>Endauflager R_e,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet's webs at an end support.</source>
      <translation>Bemessungswert der Tragfähigkeit der Blechstege an einem Endauflager.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Inner crippling R_i,Rd</source>
      <translation>Zwischenauflager R_i,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet's webs at an inner support.</source>
      <translation>Bemessungswert der Tragfähigkeit der Blechstege an einem Zwischenauflager.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Bond m</source>
      <translation>Verbund m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>The slope m of the m-k method. Give k with it.</source>
      <translation>Die Steigung m des m-k-Verfahrens. Geben Sie auch k an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Bond k</source>
      <translation>Verbund k</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>The intercept k of the m-k method. For BS 5950-4's k_r, enter k_r times √f_cu.</source>
      <translation>Der Achsenabschnitt k des m-k-Verfahrens. Für k_r nach BS 5950-4 geben Sie k_r mal √f_cu ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Bond τ_u</source>
      <translation>Verbund τ_u</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Characteristic shear strength, for the partial connection method.</source>
      <translation>Charakteristische Verbundfestigkeit, für das Teilverbundverfahren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Span in the maker's table</source>
      <translation>Stützweite laut Tabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>The greatest span between beams or props that the maker tabulates for this slab.</source>
      <translation>Die größte Stützweite zwischen Trägern oder Hilfsstützen, die der Hersteller für diese Platte tabelliert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <source>Where the zone starts, from the beam's left end.</source>
      <translation>Wo der Bereich beginnt, ab dem linken Trägerende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>To</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <source>Where the zone ends, from the beam's left end.</source>
      <translation>Wo der Bereich endet, ab dem linken Trägerende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>the end</source>
      <translation>Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Boards box the section in, and spray follows its contour. An intumescent coating is by others: its thickness is the maker's.</source>
      <translation>Platten umschließen das Profil kastenförmig, Spritzputz folgt seiner Kontur. Ein Dämmschichtbildner gilt als „durch Dritte“: Seine Dicke bestimmt der Hersteller.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Boards (box)</source>
      <translation>Platten (Kasten)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Spray (contour)</source>
      <translation>Spritzputz (Kontur)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Product</source>
      <translation>Produkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>The product's name, for the specification.</source>
      <translation>Der Produktname, für die Ausschreibung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Thickness d_p</source>
      <translation>Dicke d_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Left out, it is the thickness needed, rounded up to a whole millimetre.</source>
      <translation>Ohne Angabe gilt die erforderliche Dicke, auf ganze Millimeter aufgerundet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>as needed</source>
      <translation>wie erforderlich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Conductivity λ_p</source>
      <translation>Leitfähigkeit λ_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>The effective value in fire, from the product's fire assessment. Required.</source>
      <translation>Der wirksame Wert im Brand, aus der brandschutztechnischen Bewertung des Produkts. Erforderlich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Density ρ_p</source>
      <translation>Rohdichte ρ_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>From the product's fire assessment. Required. Its weight is not added.</source>
      <translation>Aus der brandschutztechnischen Bewertung des Produkts. Erforderlich. Das Gewicht wird nicht hinzugerechnet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Specific heat c_p</source>
      <translation>Spez. Wärme c_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>From the product's fire assessment. Required.</source>
      <translation>Aus der brandschutztechnischen Bewertung des Produkts. Erforderlich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Others keep all the steel below this. Left out, the beam is checked at {usual} °C, and the specification gives its critical temperature.</source>
      <translation>Dritte halten den ganzen Stahl darunter. Ohne Angabe wird der Träger bei {usual} °C nachgewiesen, und die Vorgabe nennt seine kritische Temperatur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>critical</source>
      <translation>kritische</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Period</source>
      <translation>Dauer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>How long the beam must carry its load in the standard fire, in minutes.</source>
      <translation>Wie lange der Träger im Normbrand seine Last tragen muss, in Minuten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Imposed load in fire ψ_fi</source>
      <translation>Nutzlast im Brand ψ_fi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>The share of the imposed load that acts in fire. A value here is an override.</source>
      <translation>Der Anteil der Nutzlast, der im Brand wirkt. Ein Wert hier ersetzt den der Norm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>by category</source>
      <translation>nach Kategorie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Voids over the flange</source>
      <translation>Hohlräume über dem Flansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Those between the deck and the top flange. Open ones let the fire heat it.</source>
      <translation>Die zwischen Blech und Oberflansch. Durch offene erwärmt ihn der Brand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Filled</source>
      <translation>Verfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Fire protection</source>
      <translation>Brandschutz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Without it the steel is unprotected.</source>
      <translation>Ohne ihn ist der Stahl ungeschützt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Beam inputs</source>
      <translation>Trägereingaben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>A beam's other keys. The member's win, then the group's.</source>
      <translation>Die übrigen Schlüssel eines Trägers. Die des Trägers gehen vor, dann die der Gruppe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Restrained by its beams</source>
      <translation>Durch seine Träger gehalten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Each member that bears on this one at 45° or more holds it against twist in construction.</source>
      <translation>Jeder Träger, der unter mindestens 45° auf diesem aufliegt, hält ihn im Bauzustand gegen Verdrehen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>inherited; at first, yes</source>
      <translation>geerbt; anfangs ja</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Reduce the imposed load</source>
      <translation>Nutzlast abmindern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Multiplies a simple span's imposed load by α_A, for the area that it carries.</source>
      <translation>Multipliziert die Nutzlast eines Einfeldträgers mit α_A, gemäß seiner Einzugsfläche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>inherited; at first, no</source>
      <translation>geerbt; anfangs nein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Queries</source>
      <translation>Rückfragen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Doubts still to be settled. Nothing passes until they are removed.</source>
      <translation>Noch zu klärende Zweifel. Solange sie bestehen, gilt nichts als erfüllt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Identifiers</source>
      <translation>Kennungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Those of its pieces in the model.</source>
      <translation>Die seiner Teilstücke im Modell.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Section in the model</source>
      <translation>Profil im Modell</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The model's name for it.</source>
      <translation>Seine Bezeichnung im Modell.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The member's left end.</source>
      <translation>Das linke Ende des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The member's right end.</source>
      <translation>Das rechte Ende des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The group whose inputs it takes.</source>
      <translation>Die Gruppe, deren Eingaben er übernimmt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Free end</source>
      <translation>Freies Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The end that bears on nothing.</source>
      <translation>Das Ende, das nirgends aufliegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Both</source>
      <translation>Beide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Runs over</source>
      <translation>Läuft über</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The members that it runs across and bears on, through a moment joint.</source>
      <translation>Die Träger, über die er mit biegesteifem Stoß durchläuft und auf denen er aufliegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Origin</source>
      <translation>Herkunft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The model that it was imported from.</source>
      <translation>Das Modell, aus dem er importiert wurde.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The floor's name, unique in the job.</source>
      <translation>Der Name der Decke, eindeutig im Projekt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <source>Level</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The beams' height in the model that they were imported from.</source>
      <translation>Die Höhe der Träger in dem Modell, aus dem sie importiert wurden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Longest deck span</source>
      <translation>Größte Plattenstützweite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>A longer span fails the floor: the direction is wrong, or beams are missing. Left out, it is 35 slab depths, or 50 where the composite slab is checked.</source>
      <translation>Bei größerer Stützweite ist die Decke nicht nachgewiesen: Die Richtung ist falsch, oder es fehlen Träger. Ohne Angabe gelten 35 Plattendicken, oder 50, wo die Verbunddecke nachgewiesen ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>by depth</source>
      <translation>nach Dicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Grid</source>
      <translation>Achsen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>For drawing and naming only.</source>
      <translation>Nur zum Zeichnen und Benennen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Voids</source>
      <translation>Aussparungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Holes in the slab.</source>
      <translation>Öffnungen in der Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Deck areas</source>
      <translation>Blechbereiche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Where the ribs run another way. The last wins.</source>
      <translation>Wo die Rippen anders verlaufen. Der letzte gilt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Columns</source>
      <translation>Stützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The columns under the floor.</source>
      <translation>Die Stützen unter der Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Walls</source>
      <translation>Wände</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The walls that carry load.</source>
      <translation>Die tragenden Wände.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Groups</source>
      <translation>Gruppen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Members that are made alike.</source>
      <translation>Träger, die gleich ausgeführt werden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Members</source>
      <translation>Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The floor's beams.</source>
      <translation>Die Träger der Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>have {n} members in all; the most is {most}</source>
      <translation>haben insgesamt {n} Träger; höchstens {most} sind möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>is not an input of a beam</source>
      <translation>ist keine Eingabe eines Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/project/reader.py" />
      <location filename="../cbeam_gui/project/validation.py" />
      <source>must be a group of values</source>
      <translation>muss eine Gruppe von Werten sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/adding.py" />
      <source>needs exactly one of {keys}</source>
      <translation>braucht genau eines von {keys}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/validation.py" />
      <location filename="../cbeam_gui/sheet/selection.py" />
      <source>needs at least one beam</source>
      <translation>braucht mindestens einen Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/groups.py" />
      <source>there is no group called “{name}”</source>
      <translation>es gibt keine Gruppe namens „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>the floor has no other member called “{name}”</source>
      <translation>die Decke hat keinen anderen Träger namens „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>is only for a load in {key}</source>
      <translation>gilt nur für eine Last in {key}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a point load needs its position</source>
      <translation>eine Einzellast braucht ihre Lage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>needs at least two points</source>
      <translation>braucht mindestens zwei Punkte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>needs at least three corners</source>
      <translation>braucht mindestens drei Ecken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>must be “outline” or the name of a void, not “{name}”</source>
      <translation>muss „outline“ oder der Name einer Aussparung sein, nicht „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>is only for an imposed load</source>
      <translation>gilt nur für eine Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/inheritance.py" />
      <source>comes from the plan, and cannot be given</source>
      <translation>ergibt sich aus dem Grundriss und kann nicht eingegeben werden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/inheritance.py" />
      <source>is the same all over a floor; give it there</source>
      <translation>ist für die ganze Decke gleich; geben Sie es dort ein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/inheritance.py" />
      <source>is the same for all of group “{name}”; give it there</source>
      <translation>ist für die ganze Gruppe „{name}“ gleich; geben Sie es dort ein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>When the load acts, and whether it is permanent. Another beam's reaction brings its own actions.</source>
      <translation>Wann die Last wirkt und ob sie ständig ist. Die Auflagerkraft eines anderen Trägers bringt ihre eigenen Einwirkungen mit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Self-weight (all stages)</source>
      <translation>Eigenlast (alle Phasen)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Construction stage only</source>
      <translation>Nur im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Label</source>
      <translation>Bezeichnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>What the load is, for the sheet.</source>
      <translation>Um welche Last es sich handelt, für das Rechenblatt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Area load</source>
      <translation>Flächenlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Characteristic load on the loaded width.</source>
      <translation>Charakteristische Last auf der Lastbreite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Line load</source>
      <translation>Linienlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Characteristic load along the beam.</source>
      <translation>Charakteristische Last längs des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Value at its end</source>
      <translation>Wert am Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>A line load's value where it ends. It varies linearly from its start.</source>
      <translation>Der Wert einer Linienlast an ihrem Ende. Sie verläuft von ihrem Anfang an linear.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>uniform</source>
      <translation>gleichmäßig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Point load</source>
      <translation>Einzellast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Characteristic load at one position.</source>
      <translation>Charakteristische Last an einer Stelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Reaction of</source>
      <translation>Auflagerkraft von</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>The beam whose reaction this is. The load follows when that beam changes.</source>
      <translation>Der Träger, dessen Auflagerkraft dies ist. Die Last folgt, wenn sich jener Träger ändert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Its support</source>
      <translation>Sein Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Which support of that beam, counted from its left.</source>
      <translation>Welches Auflager jenes Trägers, von links gezählt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Number of beams</source>
      <translation>Anzahl Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>How many such beams bear here: 2 for one on each side.</source>
      <translation>Wie viele solche Träger hier aufliegen: 2 bei einem auf jeder Seite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Position</source>
      <translation>Lage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Position of a point load, from the beam's left end.</source>
      <translation>Lage einer Einzellast, ab dem linken Trägerende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Bearing length</source>
      <translation>Einleitungslänge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>The stiff length over which a point load or a reaction bears on the top flange. Without it, the load enters through a web connection or a stiffener.</source>
      <translation>Die starre Länge, über die eine Einzellast oder Auflagerkraft auf den Oberflansch wirkt. Ohne sie wird die Last über einen Steganschluss oder eine Steife eingeleitet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>into the web</source>
      <translation>in den Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Where the load starts, from the beam's left end.</source>
      <translation>Wo die Last beginnt, ab dem linken Trägerende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>the start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Where the load ends, from the beam's left end.</source>
      <translation>Wo die Last endet, ab dem linken Trägerende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Above mid-depth</source>
      <translation>Über Profilmitte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Height of its centre above the middle of the steel; negative is below.</source>
      <translation>Höhe ihrer Mitte über der Mitte des Stahlträgers; negativ liegt darunter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Sides</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Whether the flats are on one side of the web, or on both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>One side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Both sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Width b_r</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>How far each flat stands out from the web.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Thickness t_r</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The thickness of each flat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Anchorage l_v</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>How far each flat runs on past each end of the opening.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Gap</source>
      <translation>Spalt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>From the opening's edge to the flat's near face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Weld throat a</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Of each of the two fillet welds of a flat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The outline of the opening. An elongated one ends in two half circles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Circular</source>
      <translation>Rund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Rectangular</source>
      <translation>Rechteckig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Elongated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Its centre, from the beam's left end.</source>
      <translation>Ihre Mitte, ab dem linken Trägerende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Depth h_o</source>
      <translation>Höhe h_o</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The depth of the opening, or the diameter of a circle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Length l_o</source>
      <translation>Länge l_o</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The overall length along the beam.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Stiffened</source>
      <translation>Ausgesteift</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Marked as stiffened but with no stiffener, an opening is outside the scope.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Stiffener</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Flats along the top and bottom edges of a rectangular or elongated opening.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Diameter h_o</source>
      <translation>Durchmesser h_o</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The diameter of each cell.</source>
      <translation>Der Durchmesser jeder Öffnung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Spacing</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Distance between the centres of the cells.</source>
      <translation>Abstand der Öffnungsmitten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Filled cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The cells that a welded plate closes, counted from 1 at the run's left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Add the self-weight</source>
      <translation>Eigengewicht ansetzen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Adds the weight of the steel and the slab. When off, enter both as loads.</source>
      <translation>Setzt das Gewicht von Stahlträger und Platte an. Wenn ausgeschaltet, geben Sie beide als Lasten ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/stages/combinations.py" />
      <source>Combination</source>
      <translation>Kombination</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The expression for the ultimate limit state. SIA always uses 6.10.</source>
      <translation>Die Gleichung für den Grenzzustand der Tragfähigkeit. SIA verwendet immer 6.10.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Expression 6.10</source>
      <translation>Gleichung 6.10</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Worse of 6.10a and 6.10b</source>
      <translation>Max. aus 6.10a und 6.10b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Use of the floor</source>
      <translation>Nutzung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Sets the combination factors of the imposed load.</source>
      <translation>Legt die Kombinationsbeiwerte der Nutzlast fest.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>A: domestic</source>
      <translation>A: Wohnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>B: offices</source>
      <translation>B: Büro</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>C: congregation</source>
      <translation>C: Versammlung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>D: shopping</source>
      <translation>D: Verkauf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>E: storage</source>
      <translation>E: Lager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>How the fresh concrete is factored in the construction stage.</source>
      <translation>Mit welchem Beiwert der Frischbeton im Bauzustand angesetzt wird.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Variable action</source>
      <translation>Veränderliche Einwirkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Permanent action</source>
      <translation>Ständige Einwirkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Partial connection</source>
      <translation>Teilverdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Stress blocks, or the safer straight line between bare steel and full connection.</source>
      <translation>Spannungsblöcke oder die sicherere Gerade zwischen Stahlträger allein und vollständiger Verdübelung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Resistance</source>
      <translation>Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Plastic where the class and the studs allow it, or always elastic.</source>
      <translation>Plastisch, wo Klasse und Dübel es zulassen, oder immer elastisch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Plastic where allowed</source>
      <translation>Plastisch, wo zulässig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Elastic</source>
      <translation>Elastisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The rule for the minimum degree of shear connection.</source>
      <translation>Die Regel für den Mindestverdübelungsgrad.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Factor on pairs k_mod</source>
      <translation>Faktor für Paare k_mod</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Replaces the factor on pairs of studs in transverse trapezoidal deck.</source>
      <translation>Ersetzt den Faktor für Dübelpaare in quer verlaufendem Trapezblech.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>from the code</source>
      <translation>nach Norm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Effective width</source>
      <translation>Mittragende Breite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Under SIA, the concrete code's rule may replace the usual one.</source>
      <translation>Unter SIA kann die Regel der Betonnorm die übliche ersetzen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>SIA 264, as EN 1994-1-1</source>
      <translation>SIA 264, wie EN 1994-1-1</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Aggregate factor k_E</source>
      <translation>Gesteinsbeiwert k_E</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Under SIA, gives the modulus of the concrete from its strength.</source>
      <translation>Liefert unter SIA den Elastizitätsmodul des Betons aus seiner Festigkeit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Creep</source>
      <translation>Kriechen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>One modular ratio for every load, or one for each duration. SIA has its own three.</source>
      <translation>Eine Reduktionszahl für alle Lasten oder eine je Lastdauer. SIA hat drei eigene.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Simplified</source>
      <translation>Vereinfacht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Staged</source>
      <translation>Nach Lastdauer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Creep coefficient φ</source>
      <translation>Kriechzahl φ</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>For staged creep, in place of the computed one.</source>
      <translation>Für Kriechen nach Lastdauer, anstelle der berechneten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>computed</source>
      <translation>berechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Relative humidity</source>
      <translation>Rel. Luftfeuchte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Of the air round the slab, for staged creep.</source>
      <translation>Der Luft um die Platte, für Kriechen nach Lastdauer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Age at loading</source>
      <translation>Belastungsalter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Age of the concrete when permanent load first acts on it, for staged creep.</source>
      <translation>Alter des Betons beim ersten Aufbringen ständiger Last, für Kriechen nach Lastdauer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Long-term share of imposed load</source>
      <translation>Nutzlast, Daueranteil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The part of the imposed load that creeps, under staged creep or SIA.</source>
      <translation>Der kriechwirksame Teil der Nutzlast, bei Kriechen nach Lastdauer oder unter SIA.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Modular ratio n</source>
      <translation>Reduktionszahl n</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Replaces the modular ratio for every load.</source>
      <translation>Ersetzt die Reduktionszahl für alle Lasten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Shrinkage deflection</source>
      <translation>Schwindverformung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>It always counts when span/depth exceeds 20, and for lightweight concrete.</source>
      <translation>Sie zählt immer, wenn Stützweite/Höhe 20 übersteigt, und bei Leichtbeton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>When the code needs it</source>
      <translation>Wenn nach Norm nötig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Always</source>
      <translation>Immer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Global analysis</source>
      <translation>Systemberechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Stiffness over the supports, for the design moments. Deflections always allow for cracking.</source>
      <translation>Steifigkeit über den Auflagern, für die Bemessungsmomente. Durchbiegungen berücksichtigen die Rissbildung immer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Cracked</source>
      <translation>Gerissen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Uncracked</source>
      <translation>Ungerissen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Redistribution</source>
      <translation>Umlagerung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Reduction of the moments at inner supports, as far as the class allows.</source>
      <translation>Abminderung der Momente an den Innenauflagern, soweit die Klasse es zulässt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Crack width w_k</source>
      <translation>Rissbreite w_k</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The design crack width over supports.</source>
      <translation>Der Rechenwert der Rissbreite über den Auflagern.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Four or more like beams</source>
      <translation>Mind. vier gleiche Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The slab runs over at least four similar beams, which stiffens the U-frame of an inner one.</source>
      <translation>Die Platte läuft über mindestens vier gleichartige Träger, was den U-Rahmen eines Innenträgers versteift.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Slip analysis</source>
      <translation>Schlupfberechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Computes the slip of a simple span, for information. It never changes the verdict.</source>
      <translation>Berechnet den Schlupf eines Einfeldträgers, zur Information. Das Ergebnis der Nachweise ändert sich dadurch nie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Limits</source>
      <translation>Grenzwerte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Overrides of the limits in service. The sheet flags each one.</source>
      <translation>Eigene Vorgaben für die Grenzwerte im Gebrauchszustand. Das Rechenblatt weist jede aus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Factors</source>
      <translation>Beiwerte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Overrides of the partial factors. The sheet flags each one.</source>
      <translation>Eigene Vorgaben für die Teilsicherheitsbeiwerte. Das Rechenblatt weist jede aus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Imposed deflection: span /</source>
      <translation>Durchb. Nutzlast: L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the deflection under imposed load.</source>
      <translation>Die Stützweite geteilt durch diesen Wert begrenzt die Durchbiegung aus Nutzlast.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Total deflection: span /</source>
      <translation>Durchb. gesamt: L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the total deflection less the camber.</source>
      <translation>Die Stützweite geteilt durch diesen Wert begrenzt die Gesamtdurchbiegung abzüglich der Überhöhung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Construction deflection: span /</source>
      <translation>Durchb. Bauzust.: L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the bare steel's deflection less the camber.</source>
      <translation>Die Stützweite geteilt durch diesen Wert begrenzt die Durchbiegung des Stahlträgers abzüglich der Überhöhung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>no limit</source>
      <translation>keine Grenze</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>After hardening: span /</source>
      <translation>Nach Erhärten: L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the deflection that cladding and partitions feel. Camber does not offset it.</source>
      <translation>Die Stützweite, geteilt durch diesen Wert, begrenzt die Durchbiegung, die auf Fassade und Trennwände wirkt. Eine Überhöhung gleicht sie nicht aus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>After hardening: at most</source>
      <translation>Nach Erhärten: max.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The greatest deflection after hardening. Of the two limits, the lesser governs.</source>
      <translation>Die größte Durchbiegung nach dem Erhärten. Von den beiden Grenzwerten ist der kleinere maßgebend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Minimum frequency</source>
      <translation>Mindestfrequenz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The lowest natural frequency that is accepted.</source>
      <translation>Die niedrigste zulässige Eigenfrequenz.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on permanent actions.</source>
      <translation>Teilsicherheitsbeiwert für ständige Einwirkungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on variable actions.</source>
      <translation>Teilsicherheitsbeiwert für veränderliche Einwirkungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Reduction of permanent actions in expression 6.10b.</source>
      <translation>Abminderung der ständigen Einwirkungen in Gleichung 6.10b.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Combination factor on imposed load in expression 6.10a.</source>
      <translation>Kombinationsbeiwert der Nutzlast in Gleichung 6.10a.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on the resistance of steel sections.</source>
      <translation>Teilsicherheitsbeiwert für die Tragfähigkeit von Stahlquerschnitten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on the buckling resistance of steel.</source>
      <translation>Teilsicherheitsbeiwert für Stahl bei Stabilitätsversagen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on concrete.</source>
      <translation>Teilsicherheitsbeiwert für Beton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on reinforcing bars.</source>
      <translation>Teilsicherheitsbeiwert für Betonstahl.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on studs.</source>
      <translation>Teilsicherheitsbeiwert für Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Its name, unique in the floor.</source>
      <translation>Der Name, eindeutig in der Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Outline</source>
      <translation>Umriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The corners of a polygon that does not cross itself.</source>
      <translation>Die Ecken eines Polygons, das sich nicht selbst schneidet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Deck direction</source>
      <translation>Spannrichtung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The way that the ribs run, anticlockwise from x. A solid slab spans that way too.</source>
      <translation>Die Richtung der Rippen, von x aus gegen den Uhrzeigersinn. Auch eine Vollplatte spannt so.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>At x</source>
      <translation>Bei x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>For a line that runs along y.</source>
      <translation>Für eine Achse in y-Richtung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>At y</source>
      <translation>Bei y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>For a line that runs along x.</source>
      <translation>Für eine Achse in x-Richtung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The centre of the column.</source>
      <translation>Die Mitte der Stütze.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>One end of the wall's centre line.</source>
      <translation>Ein Ende der Wandachse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The other end of the wall's centre line.</source>
      <translation>Das andere Ende der Wandachse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>When the load acts, and whether it is permanent.</source>
      <translation>Wann die Last wirkt und ob sie ständig ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Category of use</source>
      <translation>Nutzungskategorie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Of an imposed load. Every member that the load reaches takes it.</source>
      <translation>Einer Nutzlast. Jeder Träger, den die Last erreicht, übernimmt sie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>the member's own</source>
      <translation>die des Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Characteristic load on the slab.</source>
      <translation>Charakteristische Last auf der Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Characteristic load along a path.</source>
      <translation>Charakteristische Last entlang eines Linienzugs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Where an area load lies.</source>
      <translation>Wo eine Flächenlast liegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>the whole slab</source>
      <translation>die ganze Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Path</source>
      <translation>Linienzug</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The points that a line load runs through.</source>
      <translation>Die Punkte, durch die eine Linienlast verläuft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Along</source>
      <translation>Längs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>In place of a path: “outline”, or the name of a void, to follow that edge.</source>
      <translation>Statt eines Linienzugs: „outline“ oder der Name einer Aussparung, um diesem Rand zu folgen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Where a point load stands.</source>
      <translation>Wo eine Einzellast steht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a list (in Python, a tuple)</source>
      <translation>muss eine Liste sein (in Python ein Tupel)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>has {n} corners; the most is {most}</source>
      <translation>hat {n} Ecken; höchstens {most} sind möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>has {n} entries; the most is {most}</source>
      <translation>hat {n} Einträge; möglich sind höchstens {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/exchange/saf/space.py" />
      <source>“{value}” is not one of {allowed}</source>
      <translation>„{value}“ ist keiner der Werte {allowed}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be text</source>
      <translation>muss Text sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>has {n} characters; the most is {most}</source>
      <translation>hat {n} Zeichen; möglich sind höchstens {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be true or false</source>
      <translation>muss true oder false sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a point: [x, y], in metres</source>
      <translation>muss ein Punkt sein: [x, y], in Metern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a finite number</source>
      <translation>muss eine endliche Zahl sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a whole number</source>
      <translation>muss eine ganze Zahl sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>{value} is outside the range {low} to {high}{unit}</source>
      <translation>{value} liegt außerhalb des Bereichs {low} bis {high}{unit}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>{cause}; it looks like millimetres, but metres are needed</source>
      <translation>{cause}; das sieht nach Millimetern aus, verlangt sind aber Meter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>{cause}; it looks like metres, but millimetres are needed</source>
      <translation>{cause}; das sieht nach Metern aus, verlangt sind aber Millimeter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Job title</source>
      <translation>Projekttitel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The name of the job.</source>
      <translation>Der Name des Projekts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Job number</source>
      <translation>Projekt-Nr.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Your reference for the job.</source>
      <translation>Ihr Zeichen für das Projekt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Client</source>
      <translation>Auftraggeber</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Who the job is for.</source>
      <translation>Für wen das Projekt ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Designer</source>
      <translation>Aufgestellt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Who made the design.</source>
      <translation>Wer die Bemessung aufgestellt hat.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Checker</source>
      <translation>Geprüft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Who checks it.</source>
      <translation>Wer sie prüft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Revision</source>
      <translation>Revision</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The revision mark of the sheets.</source>
      <translation>Der Revisionsindex der Rechenblätter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The date on the sheets.</source>
      <translation>Das Datum auf den Rechenblättern.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>the day of printing</source>
      <translation>Tag des Drucks</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Firm</source>
      <translation>Firma</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Your firm's name.</source>
      <translation>Der Name Ihrer Firma.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Your firm's logo, as a PNG or JPEG image.</source>
      <translation>Das Logo Ihrer Firma, als PNG- oder JPEG-Bild.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The size of the sheets.</source>
      <translation>Das Format der Rechenblätter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Letter</source>
      <translation>Letter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The version of the file format.</source>
      <translation>Die Version des Dateiformats.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Job</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>What the title block shows.</source>
      <translation>Was das Schriftfeld zeigt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Sizing</source>
      <translation>Dimensionierung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The aim, limits and rates of automatic sizing.</source>
      <translation>Ziel, Grenzen und Ansätze der automatischen Dimensionierung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/ui/views/beam_tables.py" />
      <source>Beams</source>
      <translation>Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The beams of the job.</source>
      <translation>Die Träger des Projekts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Floors</source>
      <translation>Decken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Plans, whose members are designed as beams.</source>
      <translation>Grundrisse, deren Träger bemessen werden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Depth h</source>
      <translation>Höhe h</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Overall depth of the section.</source>
      <translation>Gesamthöhe des Profils.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width b</source>
      <translation>Breite b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width of each flange.</source>
      <translation>Breite jedes Flanschs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Web t_w</source>
      <translation>Steg t_w</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of the web.</source>
      <translation>Dicke des Stegs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Flange t_f</source>
      <translation>Flansch t_f</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of each flange.</source>
      <translation>Dicke jedes Flanschs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Root radius r</source>
      <translation>Ausrundung r</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Radius of the fillets between web and flange.</source>
      <translation>Radius der Ausrundungen zwischen Steg und Flansch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Top flange width</source>
      <translation>Oberflanschbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width of the flange under the slab.</source>
      <translation>Breite des Flanschs unter der Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Top flange thickness</source>
      <translation>Oberflanschdicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of the flange under the slab.</source>
      <translation>Dicke des Flanschs unter der Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Bottom flange width</source>
      <translation>Unterflanschbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width of the lower flange.</source>
      <translation>Breite des unteren Flanschs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Bottom flange thickness</source>
      <translation>Unterflanschdicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of the lower flange.</source>
      <translation>Dicke des unteren Flanschs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The name of a catalogue section, or of one of your own.</source>
      <translation>Der Name eines Katalogprofils oder eines eigenen Profils.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Dimensions</source>
      <translation>Abmessungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Stored with the job, so that a later catalogue cannot change it.</source>
      <translation>Im Projekt gespeichert, damit ein späterer Katalog es nicht ändern kann.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Finished depth h</source>
      <translation>Fertige Höhe h</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Overall depth of the welded halves.</source>
      <translation>Gesamthöhe der verschweißten Hälften.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Top parent</source>
      <translation>Ausgangsprofil oben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The section that the top half is cut from.</source>
      <translation>Das Profil, aus dem die obere Hälfte geschnitten ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Bottom parent</source>
      <translation>Ausgangsprofil unten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The section that the bottom half is cut from.</source>
      <translation>Das Profil, aus dem die untere Hälfte geschnitten ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>as the top</source>
      <translation>wie oben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Steel grade</source>
      <translation>Stahlsorte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The yield strength follows from the grade and the thickest plate.</source>
      <translation>Die Streckgrenze folgt aus der Stahlsorte und dem dicksten Blech.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Welded plates</source>
      <translation>Schweißprofil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>A plate girder, with equal or unequal flanges.</source>
      <translation>Ein geschweißter Träger mit gleichen oder ungleichen Flanschen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Cellular beam</source>
      <translation>Lochstegträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Cut from one or two rolled sections. It needs a run of cells.</source>
      <translation>Aus einem oder zwei Walzprofilen geschnitten. Er braucht eine Lochreihe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least mass</source>
      <translation>Kleinste Masse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least depth</source>
      <translation>Kleinste Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least cost</source>
      <translation>Geringste Kosten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least carbon</source>
      <translation>Geringstes CO₂e</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Rolled steel</source>
      <translation>Walzstahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of a tonne in S355, erected.</source>
      <translation>Preis einer Tonne S355, montiert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Plate girders</source>
      <translation>Schweißprofile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Each grade</source>
      <translation>Je Stahlsorte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Added to the price of steel for each grade above S355, and taken off below.</source>
      <translation>Zuschlag zum Stahlpreis je Sorte über S355, Abschlag darunter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>A stud</source>
      <translation>Ein Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of one stud, welded.</source>
      <translation>Preis eines Dübels, geschweißt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Cambering a span</source>
      <translation>Feld überhöhen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of cambering one span.</source>
      <translation>Preis für das Überhöhen eines Felds.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>A prop</source>
      <translation>Eine Hilfsstütze</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of one prop. Full propping counts as one a metre.</source>
      <translation>Preis einer Hilfsstütze. Volle Unterstützung zählt als eine je Meter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Carbon of rolled steel</source>
      <translation>CO₂e Walzstahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>The default is a world average.</source>
      <translation>Der Standardwert ist ein Weltmittel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Carbon of plate</source>
      <translation>CO₂e Grobblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Carbon of studs</source>
      <translation>CO₂e Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>The default is a world average for bars.</source>
      <translation>Der Standardwert ist ein Weltmittel für Betonstahl.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Aim</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>What the best design has least of.</source>
      <translation>Was beim besten Entwurf am kleinsten ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Families</source>
      <translation>Profilreihen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Only these sections are tried. With none, all are, and the beam's own.</source>
      <translation>Nur diese Profile werden untersucht. Ohne Auswahl sind es alle und das des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>all</source>
      <translation>alle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Greatest depth</source>
      <translation>Größte Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Of the steel section, without the slab.</source>
      <translation>Des Stahlprofils, ohne die Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>any</source>
      <translation>beliebig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Target utilisation</source>
      <translation>Zielausnutzung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>No check may exceed this ratio.</source>
      <translation>Kein Nachweis darf diese Ausnutzung überschreiten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Greatest camber</source>
      <translation>Max. Überhöhung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Enter 0 for no camber. It never exceeds the permanent deflection.</source>
      <translation>Geben Sie 0 für keine Überhöhung ein. Sie übersteigt nie die ständige Durchbiegung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Vary the grade</source>
      <translation>Stahlsorte variieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Try every steel grade, not only the beam's own.</source>
      <translation>Jede Stahlsorte untersuchen, nicht nur die des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Put the comparison on the sheets</source>
      <translation>Vergleich auf die Rechenblätter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Each full sheet then ends with the best design of each kind.</source>
      <translation>Jedes vollständige Rechenblatt endet dann mit dem besten Entwurf jeder Art.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Rates</source>
      <translation>Ansätze</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Prices and carbon factors.</source>
      <translation>Preise und Emissionsfaktoren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>The product's name, for the sheet.</source>
      <translation>Der Produktname, für das Rechenblatt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>The shape of the concrete ribs.</source>
      <translation>Die Form der Betonrippen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Trapezoidal</source>
      <translation>Trapezförmig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Re-entrant</source>
      <translation>Hinterschnitten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Ribs</source>
      <translation>Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Which way the ribs run. Transverse deck restrains the top flange in the construction stage.</source>
      <translation>Richtung der Rippen. Quer verlaufendes Profilblech hält den Oberflansch im Bauzustand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Across the beam</source>
      <translation>Quer zum Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Along the beam</source>
      <translation>Längs zum Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Height h_p</source>
      <translation>Höhe h_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Height of the deck to its shoulder.</source>
      <translation>Höhe des Profilblechs bis zu seiner Schulter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Top stiffener</source>
      <translation>Oberflanschsicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Height of a stiffener above the shoulder. It thins the concrete flange.</source>
      <translation>Höhe einer Sicke über der Schulter. Sie verringert die Dicke des Betongurts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Pitch</source>
      <translation>Rippenabstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Distance between the centres of the ribs.</source>
      <translation>Abstand der Rippenmitten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Rib width, top</source>
      <translation>Rippenbreite oben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Width of the concrete rib at the shoulder.</source>
      <translation>Breite der Betonrippe an der Schulter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Rib width, bottom</source>
      <translation>Rippenbreite unten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Width of the concrete rib at its foot.</source>
      <translation>Breite der Betonrippe an ihrem Fuß.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Sheet thickness t</source>
      <translation>Blechdicke t</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Thickness of the steel sheet.</source>
      <translation>Dicke des Stahlblechs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Deck weight</source>
      <translation>Blechgewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Weight of the sheeting alone.</source>
      <translation>Gewicht des Profilblechs allein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Stud welding</source>
      <translation>Dübelschweißung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Whether the studs are welded through the sheet or stand in holes.</source>
      <translation>Ob die Dübel durch das Blech geschweißt sind oder in Löchern stehen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Through the deck</source>
      <translation>Durchgeschweißt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>In holes</source>
      <translation>Vorgelocht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>As transverse bars</source>
      <translation>Als Querbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Lets transverse sheeting help to resist longitudinal shear.</source>
      <translation>Rechnet quer verlaufendes Profilblech auf den Längsschub an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Not counted</source>
      <translation>Nicht angerechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Continuous sheets</source>
      <translation>Durchlaufende Bleche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Ends anchored by studs</source>
      <translation>Enden verdübelt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Sheet strength f_yp</source>
      <translation>Streckgrenze f_yp</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Yield strength of the sheeting, for the composite slab and as transverse bars.</source>
      <translation>Streckgrenze des Profilblechs, für die Verbunddecke und als Querbewehrung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Stud to sheet end</source>
      <translation>Dübel bis Blechende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>From the centre of a stud to the end of an anchored sheet.</source>
      <translation>Von der Dübelachse bis zum Ende eines verankerten Blechs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bays under one sheet</source>
      <translation>Felder je Tafel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>How many bays between beams every sheet runs over. A single bay sags the most.</source>
      <translation>Über wie viele Felder zwischen Trägern jede Tafel durchläuft. Ein einzelnes Feld biegt sich am stärksten durch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>One</source>
      <translation>Eins</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Two</source>
      <translation>Zwei</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Three or more</source>
      <translation>Drei oder mehr</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Props under the deck</source>
      <translation>Hilfsstützen unter dem Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Evenly spaced rows of props in each bay. Left out, there are none; but over a propped beam a long span then only warns.</source>
      <translation>Gleichmäßig verteilte Reihen von Hilfsstützen je Feld. Ohne Angabe gibt es keine; über einem unterstützten Träger führt eine große Stützweite dann aber nur zu einer Warnung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>1 row a bay</source>
      <translation>1 Reihe je Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>2 rows a bay</source>
      <translation>2 Reihen je Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>3 rows a bay</source>
      <translation>3 Reihen je Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Not stated</source>
      <translation>Nicht angegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Maker's figures</source>
      <translation>Herstellerwerte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>What the maker declares of the deck, for each metre of its width.</source>
      <translation>Was der Hersteller für das Blech angibt, je Meter Breite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Area of the bars in each metre of slab width.</source>
      <translation>Bewehrungsfläche je Meter Plattenbreite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bar diameter</source>
      <translation>Stabdurchmesser</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Diameter of the bars.</source>
      <translation>Durchmesser der Stäbe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Depth to the bars</source>
      <translation>Lage der Stäbe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>From the top of the slab to the centre of the bars.</source>
      <translation>Von der Plattenoberkante bis zur Stabachse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Overall depth</source>
      <translation>Gesamtdicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Depth of the slab, with any deck.</source>
      <translation>Dicke der Platte, mit etwaigem Profilblech.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Concrete</source>
      <translation>Betongüte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Strength class; LC is lightweight.</source>
      <translation>Festigkeitsklasse; LC ist Leichtbeton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Oven-dry density</source>
      <translation>Trockenrohdichte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>For lightweight concrete only.</source>
      <translation>Nur für Leichtbeton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Steel deck</source>
      <translation>Profilblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Without a deck the slab is solid.</source>
      <translation>Ohne Profilblech ist die Platte eine Vollplatte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Dry weight</source>
      <translation>Gewicht, erhärtet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Weight of the dry slab with its deck, in place of the computed one.</source>
      <translation>Gewicht der erhärteten Platte mit Profilblech, anstelle des berechneten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Dry unit weight</source>
      <translation>Wichte, erhärtet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Weight of reinforced concrete: 25, or from the density when it is lightweight.</source>
      <translation>Wichte des Stahlbetons: 25, bei Leichtbeton aus der Rohdichte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Extra when wet</source>
      <translation>Frischbetonzuschlag</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>What fresh concrete weighs more than dry.</source>
      <translation>Was Frischbeton mehr wiegt als Festbeton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Allowance for deck sag</source>
      <translation>Blechdurchhang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Extra depth of concrete, as weight only, for the sag of the deck between beams.</source>
      <translation>Zusätzliche Betondicke, nur als Gewicht, für die Durchbiegung des Profilblechs zwischen den Trägern.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Area of all anchored bars across the beam, in each metre of its length.</source>
      <translation>Fläche aller verankerten Stäbe quer zum Träger, je Meter Trägerlänge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Level of the bars</source>
      <translation>Lage der Stäbe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars at least 10 mm below the stud heads strengthen pairs of studs, and cross the shear plane round the studs of a solid slab.</source>
      <translation>Stäbe mindestens 10 mm unter den Dübelköpfen erhöhen die Tragfähigkeit von Dübelpaaren und kreuzen in einer Vollplatte den Dübelumriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Above the stud heads</source>
      <translation>Über den Dübelköpfen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Below the stud heads</source>
      <translation>Unter den Dübelköpfen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Of which below the heads</source>
      <translation>Davon unter Köpfen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>In a solid slab with two layers, the part of the transverse bars that lies below the stud heads.</source>
      <translation>In einer Vollplatte mit zwei Lagen der Teil der Querbewehrung, der unter den Dübelköpfen liegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>from their level</source>
      <translation>nach ihrer Lage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Top of the bottom bars</source>
      <translation>OK untere Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>In a solid slab, the height from the steel flange to the top of the bottom bars. The stud heads must stand 30 mm above it.</source>
      <translation>Bei einer Vollplatte die Höhe vom Stahlflansch bis zur Oberkante der unteren Bewehrung. Die Dübelköpfe müssen 30 mm darüber liegen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars over supports</source>
      <translation>Stützbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars of ductility class B or C that resist hogging. Welded mesh does not count.</source>
      <translation>Stäbe der Duktilitätsklasse B oder C, die das Stützmoment aufnehmen. Geschweißte Matten zählen nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars in compression</source>
      <translation>Druckbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars that count in the elastic resistance to sagging.</source>
      <translation>Stäbe, die bei der elastischen Tragfähigkeit unter Feldmoment zählen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Per row</source>
      <translation>Je Reihe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Studs side by side in each row.</source>
      <translation>Dübel nebeneinander in jeder Reihe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Distance between rows; in transverse deck, a whole number of pitches.</source>
      <translation>Abstand der Reihen; bei quer verlaufendem Profilblech ein ganzes Vielfaches des Rippenabstands.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>The connector's name and approval, for the sheet.</source>
      <translation>Name und Zulassung des Verbundmittels, für das Rechenblatt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Design resistance P_Rd</source>
      <translation>Bemessungswert P_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Of one connector in this slab and deck, with every reduction already made.</source>
      <translation>Eines Verbundmittels in dieser Platte und diesem Profilblech, mit allen Abminderungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Ductile</source>
      <translation>Duktil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Whether its characteristic slip capacity is at least 6 mm.</source>
      <translation>Ob sein charakteristisches Verformungsvermögen mindestens 6 mm beträgt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Diameter d</source>
      <translation>Durchmesser d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Diameter of the shank; the rules cover 16 to 25 mm.</source>
      <translation>Schaftdurchmesser des Kopfbolzendübels; die Regeln gelten für 16 bis 25 mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Height h_sc</source>
      <translation>Höhe h_sc</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Height after welding, about 5 mm less than the length ordered.</source>
      <translation>Höhe nach dem Schweißen, etwa 5 mm weniger als die Bestelllänge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Strength f_u</source>
      <translation>Festigkeit f_u</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Tensile strength. No more than 500 N/mm² counts, or 450 in transverse ribs.</source>
      <translation>Zugfestigkeit. Angerechnet werden höchstens 500 N/mm², in quer verlaufenden Rippen 450.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Gauge of a pair</source>
      <translation>Querabstand im Paar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Distance across the beam between the two studs of a pair.</source>
      <translation>Abstand der beiden Dübel eines Paars quer zum Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Stiffness</source>
      <translation>Steifigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Of one stud, for the slip analysis only.</source>
      <translation>Eines Dübels, nur für die Schlupfberechnung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Other connector</source>
      <translation>Anderes Verbundmittel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>A shot-fired connector or a perforated strip, in place of headed studs.</source>
      <translation>Ein Setzbolzen-Verbundmittel oder eine Lochleiste, anstelle von Kopfbolzendübeln.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Zones</source>
      <translation>Bereiche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Lengths with their own spacing. With none, the steel acts alone.</source>
      <translation>Abschnitte mit eigenem Dübelabstand. Ohne Bereich trägt der Stahlträger allein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs at least one span</source>
      <translation>braucht mindestens ein Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must be 0, or at least {m} m</source>
      <translation>muss 0 oder mindestens {m} m sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a run of cells</source>
      <translation>braucht eine Lochreihe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>an area load would vanish, because the loaded width is 0</source>
      <translation>eine Flächenlast ginge verloren, weil die Lastbreite 0 ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>{place} m is off the beam, which is {length} m long</source>
      <translation>{place} m liegt außerhalb des Trägers, der {length} m lang ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>give only one of a designation, plates and a cellular beam</source>
      <translation>geben Sie nur eines an: Bezeichnung, Bleche oder Lochstegträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>give a designation or plates, not both</source>
      <translation>geben Sie eine Profilbezeichnung oder Bleche an, nicht beides</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is too small for these flanges</source>
      <translation>ist für diese Flansche zu klein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is too thick for these flanges</source>
      <translation>ist für diese Flansche zu dick</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a designation or plates</source>
      <translation>braucht eine Profilbezeichnung oder Bleche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>lightweight concrete needs its oven-dry density</source>
      <translation>Leichtbeton braucht seine Trockenrohdichte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for lightweight concrete (LC classes)</source>
      <translation>gilt nur für Leichtbeton (LC-Klassen)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is more than all the transverse bars</source>
      <translation>ist mehr als die gesamte Querbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>the deck, {deck} mm high overall, leaves no concrete in a {slab} mm slab</source>
      <translation>das Profilblech mit {deck} mm Gesamthöhe lässt in einer Platte von {slab} mm keinen Beton übrig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must be more than the deck's own weight</source>
      <translation>muss größer sein als das Gewicht des Profilblechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>puts the bars outside the {depth} mm concrete flange</source>
      <translation>legt die Stäbe außerhalb des {depth} mm dicken Betongurts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is more than bars of {d} mm give when they touch</source>
      <translation>ist mehr, als Stäbe von {d} mm ergeben, wenn sie sich berühren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must be less than the pitch, {pitch} mm</source>
      <translation>muss kleiner sein als der Rippenabstand von {pitch} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a rib that is narrower at the top is re-entrant</source>
      <translation>eine oben schmalere Rippe ist hinterschnitten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a rib that is wider at the top is trapezoidal</source>
      <translation>eine oben breitere Rippe ist trapezförmig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must lie within the deck, which is {height} mm high</source>
      <translation>muss innerhalb des Blechs liegen, das {height} mm hoch ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a value: give both m and k, or neither</source>
      <translation>braucht einen Wert: Geben Sie m und k an, oder keines von beiden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a value, from the product's fire assessment</source>
      <translation>braucht einen Wert, aus der brandschutztechnischen Bewertung des Produkts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is not for protection of the kind “{kind}”; leave it out</source>
      <translation>gilt nicht für Brandschutz der Art „{kind}“; lassen Sie es weg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must lie beyond the start, {m} m</source>
      <translation>muss hinter dem Anfang bei {m} m liegen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is longer than the zone, which holds no row</source>
      <translation>ist länger als der Bereich, in den keine Reihe passt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>overlaps zone {n}, which runs to {end} m</source>
      <translation>überlappt Bereich {n}, der bis {end} m reicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for a line load</source>
      <translation>gilt nur für eine Linienlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a reaction brings its own actions; leave this out</source>
      <translation>eine Auflagerkraft bringt ihre eigenen Einwirkungen mit; lassen Sie dies weg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for another beam's reaction</source>
      <translation>gilt nur für die Auflagerkraft eines anderen Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is not for a point load</source>
      <translation>gilt nicht für eine Einzellast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for a point load</source>
      <translation>gilt nur für eine Einzellast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Sets the limit on the response factor.</source>
      <translation>Legt den Grenzwert des Antwortfaktors fest.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Office (R ≤ 8)</source>
      <translation>Büro (R ≤ 8)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Mall or dealing floor (R ≤ 4)</source>
      <translation>Verkauf, Börsensaal (R ≤ 4)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Home, by day (R ≤ 2)</source>
      <translation>Wohnung, tagsüber (R ≤ 2)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Response limit</source>
      <translation>Grenzwert Antwort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Replaces the limit for the floor's use.</source>
      <translation>Ersetzt den Grenzwert für die Nutzung der Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>from the use</source>
      <translation>nach Nutzung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Damping ζ</source>
      <translation>Dämpfung ζ</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>About {a} % for a bare floor, 3 % when furnished and {b} % with partitions.</source>
      <translation>Etwa {a} % für eine Rohdecke, 3 % möbliert und {b} % mit Trennwänden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays along the beam n_y</source>
      <translation>Felder längs n_y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays of the floor in the direction of this beam; no more than four count.</source>
      <translation>Deckenfelder in Richtung dieses Trägers; höchstens vier zählen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays across the beam n_x</source>
      <translation>Felder quer n_x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays of the floor in the direction of the primary beams; no more than four count.</source>
      <translation>Deckenfelder in Richtung der Hauptträger; höchstens vier zählen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bay width L_x</source>
      <translation>Feldbreite L_x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Span of the primary beams. With none linked and none given, one beam spacing is taken.</source>
      <translation>Stützweite der Hauptträger. Ist keiner verknüpft und nichts angegeben, gilt ein Trägerabstand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>the primary's span</source>
      <translation>wie Hauptträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Walking path L_p</source>
      <translation>Gehstrecke L_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>The longest path that someone can walk in one line.</source>
      <translation>Die längste Strecke, die man geradeaus gehen kann.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Pace f_p</source>
      <translation>Schrittfrequenz f_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Steps each second.</source>
      <translation>Schritte je Sekunde.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Support</source>
      <translation>Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The support on which the bottom flange sits, counted from the left.</source>
      <translation>Das Auflager, auf dem der Unterflansch aufliegt, von links gezählt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Stiff length</source>
      <translation>Starre Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The length of stiff bearing along the beam.</source>
      <translation>Die Länge der starren Lasteinleitung längs des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>From the end</source>
      <translation>Vom Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>From the end of the beam to the near edge of the bearing.</source>
      <translation>Vom Trägerende bis zum nahen Rand des Auflagers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The end of the beam that is notched.</source>
      <translation>Das ausgeklinkte Ende des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Left end</source>
      <translation>Linkes Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Right end</source>
      <translation>Rechtes Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The length of the notch, from the end of the steel.</source>
      <translation>Die Länge der Ausklinkung, ab dem Ende des Stahls.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Top cut</source>
      <translation>Ausschnitt oben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The depth that is cut from the top; 0 leaves the top flange whole.</source>
      <translation>Die oben ausgeschnittene Höhe; 0 lässt den Oberflansch ganz.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Bottom cut</source>
      <translation>Ausschnitt unten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The depth that is cut from the bottom; 0 leaves the bottom flange whole.</source>
      <translation>Die unten ausgeschnittene Höhe; 0 lässt den Unterflansch ganz.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>From the end of the steel to the line of the reaction.</source>
      <translation>Vom Ende des Stahls bis zur Wirkungslinie der Auflagerkraft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>the beam has only {n} supports</source>
      <translation>der Träger hat nur {n} Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>support {n} already has a bearing</source>
      <translation>Auflager {n} ist bereits ein direktes Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>this end already has a notch</source>
      <translation>dieses Ende ist bereits ausgeklinkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>is the tip of a cantilever, which takes no notch</source>
      <translation>ist die Spitze eines Kragarms, die nicht ausgeklinkt wird</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>a notch needs a length</source>
      <translation>eine Ausklinkung braucht eine Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>a notch needs a depth, at the top or the bottom</source>
      <translation>eine Ausklinkung braucht eine Höhe, oben oder unten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Elastic neutral axis, from the top of the slab</source>
      <translation>Elastische Nulllinie, ab Oberkante Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Second moment of the composite section</source>
      <translation>Trägheitsmoment des Verbundquerschnitts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Elastic neutral axis, without the concrete in tension</source>
      <translation>Elastische Nulllinie, ohne den gezogenen Beton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Area of steel and bars</source>
      <translation>Fläche von Stahlträger und Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Their centroid, from the top of the slab</source>
      <translation>Ihr Schwerpunkt, ab Oberkante Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Second moment of steel and bars</source>
      <translation>Trägheitsmoment von Stahlträger und Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>First moment of the steel about the neutral axis</source>
      <translation>Statisches Moment des Stahlträgers um die Nulllinie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Plastic force of the steel</source>
      <translation>Plastische Normalkraft des Stahlträgers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Steel area left by shear and by any hole in the web</source>
      <translation>Stahlfläche nach Abzug für Querkraft und etwaigen Stegausfall</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Its centroid, from the top of the steel</source>
      <translation>Ihr Schwerpunkt, ab Oberkante Stahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Steel force above its neutral axis</source>
      <translation>Stahlkraft oberhalb der Nulllinie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Neutral axis, from the top of the steel</source>
      <translation>Nulllinie, ab Oberkante Stahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Depth of N_a1 in the steel</source>
      <translation>Tiefe von N_a1 im Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Area of two fillets</source>
      <translation>Fläche zweier Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Depth of the steel force below the axis</source>
      <translation>Tiefe der Stahlkraft unterhalb der Nulllinie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Each force times its lever arm</source>
      <translation>Jede Kraft mal ihr Hebelarm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Depth of the hole in the web, from equilibrium</source>
      <translation>Höhe des ausfallenden Stegteils, aus dem Gleichgewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Neutral axis from the top of the steel, solved on its outline</source>
      <translation>Nulllinie ab Oberkante Stahl, am Umriss ermittelt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/assembly.py" />
      <source>the plan's lines could not be cut into panels ({why})</source>
      <translation>die Linien des Grundrisses ließen sich nicht in Deckenfelder zerlegen ({why})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/assembly.py" />
      <source>The overhang carries {load} at {distance:.2f} m from its beam or wall. Check the slab there as a cantilever, and the beam for twist.</source>
      <translation>Der Überstand trägt {load} in {distance:.2f} m Abstand von seinem Träger oder seiner Wand. Weisen Sie die Platte dort als Kragplatte und den Träger auf Torsion nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/faults.py" />
      <source>the load “{label}”</source>
      <translation>die Last „{label}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/faults.py" />
      <source>load {n}</source>
      <translation>Last {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>No beams enclose it, so it needs an edge beam.</source>
      <translation>Keine Träger umschließen sie; sie braucht einen Randträger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>The void “{name}” cuts its ribs, and needs trimmers.</source>
      <translation>Die Aussparung „{name}“ durchtrennt ihre Rippen und braucht Wechselträger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>The slab's edge cuts its ribs: take it to the beams, or add one there.</source>
      <translation>Der Plattenrand durchtrennt ihre Rippen: Führen Sie ihn bis zu den Trägern, oder ergänzen Sie dort einen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>the slab at {at} is unsupported, more than {most} m from any beam or wall. {why}</source>
      <translation>die Platte bei {at} ist nicht gestützt, mehr als {most} m von jedem Träger und jeder Wand entfernt. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/panels.py" />
      <source>covers {part:.0f} % of the panel at {at}, which can have only one direction; take the area's edges to the beams</source>
      <translation>bedeckt {part:.0f} % des Deckenfelds bei {at}, das nur eine Spannrichtung haben kann; legen Sie die Ränder des Bereichs auf die Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/panels.py" />
      <source>deck area {n}</source>
      <translation>Blechbereich {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/placed_loads.py" />
      <source>{item} has no length</source>
      <translation>{item} hat keine Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/placed_loads.py" />
      <source>{item} is off the slab at {at}</source>
      <translation>{item} liegt bei {at} außerhalb der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/placed_loads.py" />
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} is off the slab</source>
      <translation>{item} liegt außerhalb der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has no length: its two ends are at one point</source>
      <translation>„{name}“ hat keine Länge: Beide Enden liegen im selben Punkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{first}” and “{second}” overlap at {at}</source>
      <translation>„{first}“ und „{second}“ überlappen sich bei {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” bears on nothing at {at}; move that end to a column, a wall or a member, or make it a free end</source>
      <translation>„{name}“ liegt bei {at} nirgends auf; verschieben Sie dieses Ende auf eine Stütze, eine Wand oder einen Träger, oder machen Sie es zum freien Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” is to run over “{other}”, but does not meet it</source>
      <translation>„{name}“ soll über „{other}“ laufen, trifft ihn aber nicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>the free end of “{name}” is on a support, “{other}”, at {at}</source>
      <translation>das freie Ende von „{name}“ liegt bei {at} auf einem Auflager, „{other}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{first}” and “{second}” cross at {at}; split one of them there, or let it run over the other</source>
      <translation>„{first}“ und „{second}“ kreuzen sich bei {at}; teilen Sie dort einen von beiden, oder lassen Sie ihn über den anderen laufen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>these members carry one another in a loop: {names}</source>
      <translation>diese Träger tragen einander im Kreis: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has fewer than two supports</source>
      <translation>„{name}“ hat weniger als zwei Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has {n} spans; the most is {most}, so split it at a support</source>
      <translation>„{name}“ hat {n} Felder; höchstens {most} sind möglich, teilen Sie ihn daher an einem Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has a span of {length} m; spans run from {low} to {high} m</source>
      <translation>„{name}“ hat eine Stützweite von {length} m; möglich sind {low} bis {high} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has a cantilever of {length} m; cantilevers run from {low} to {high} m</source>
      <translation>„{name}“ hat einen Kragarm von {length} m; möglich sind {low} bis {high} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} needs at least three corners</source>
      <translation>{item} braucht mindestens drei Ecken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} has no area</source>
      <translation>{item} hat keine Fläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} crosses itself at {at}</source>
      <translation>{item} schneidet sich selbst bei {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>the slab's outline</source>
      <translation>der Umriss der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>the void “{name}”</source>
      <translation>die Aussparung „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>leave no slab</source>
      <translation>lassen keine Platte übrig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>The void “{name}” is small, and is loaded as slab. Trim it with bars.</source>
      <translation>Die Aussparung „{name}“ ist klein und wird wie Platte belastet. Fassen Sie sie mit Bewehrung ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Elastic composite</source>
      <translation>Verbund, elast.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Full connection</source>
      <translation>Vollverdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Grade</source>
      <translation>Sorte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Depth (mm)</source>
      <translation>Höhe (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Camber (mm)</source>
      <translation>Überhöhung (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Imposed deflection (mm)</source>
      <translation>Durchb. Nutzlast (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Total deflection (mm)</source>
      <translation>Durchb. gesamt (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Gain in resistance</source>
      <translation>Mehr Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Gain in stiffness</source>
      <translation>Mehr Steifigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Gains are over the same section alone: M_Rd over M_pl,a,Rd, and I at full interaction over I_a. The total deflection is before camber. Cost and carbon leave out the slab.</source>
      <translation>Die Gewinne beziehen sich auf dasselbe Profil allein: M_Rd zu M_pl,a,Rd und I bei starrem Verbund zu I_a. Die Gesamtdurchbiegung gilt vor Abzug der Überhöhung. Kosten und CO₂e sind ohne die Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>none passes</source>
      <translation>keiner erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/fire.py" />
      <source>The fire protection is only as thick as is needed, so the steel may be much heavier just to meet the target in fire. Give a thickness, and size again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>Group “{name}”: {why}</source>
      <translation>Gruppe „{name}“: {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>Left as it was, because of {name}. {why}</source>
      <translation>Unverändert belassen, wegen {name}. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>No design settles with the beams that carry it. {why}</source>
      <translation>Zusammen mit den Trägern darunter ergibt sich kein stabiler Entwurf. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>It is locked, and does not pass. {why}</source>
      <translation>Gesperrt, und die Nachweise sind nicht erfüllt. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>It was not sized, and does not pass. {why}</source>
      <translation>Nicht dimensioniert, und die Nachweise sind nicht erfüllt. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>It cannot pass until its queries are settled. Open queries: {n}.</source>
      <translation>Die Nachweise gelten erst als erfüllt, wenn die Rückfragen geklärt sind. Offene Rückfragen: {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>No design ends the failure of “{check}”. {advice}</source>
      <translation>Mit keinem Entwurf wird „{check}“ erfüllt. {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>Sizing cannot mend the slab beside {names}, so the beams are sized regardless. {why}</source>
      <translation>Die Dimensionierung kann die Platte neben {names} nicht verbessern; die Träger werden dennoch dimensioniert. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/job.py" />
      <source>Left as it was. {why}</source>
      <translation>Unverändert gelassen. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/job.py" />
      <source>It is locked, and does not pass.</source>
      <translation>Er ist gesperrt und erfüllt die Nachweise nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/job.py" />
      <source>It does not pass on the beams that carry it: they are too flexible.</source>
      <translation>Er genügt auf den Trägern, die ihn tragen, nicht: Sie sind zu weich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>No design can be checked: {cause}</source>
      <translation>Kein Entwurf lässt sich nachweisen: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>No design is within the scope. {cause}</source>
      <translation>Kein Entwurf liegt im Anwendungsbereich. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>No design passes. The nearest is {design}, stopped by “{check}” at {ratio:.3f}. {advice}</source>
      <translation>Kein Entwurf erfüllt die Nachweise. Am nächsten kommt {design}; er scheitert an „{check}“ mit {ratio:.3f}. {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>The target is {target}.</source>
      <translation>Das Ziel ist {target}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>{name} cannot be checked: {cause}</source>
      <translation>{name} kann nicht nachgewiesen werden: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>{name} is outside the scope. {cause}</source>
      <translation>{name} liegt außerhalb des Anwendungsbereichs. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>{name} has “{check}” at {ratio:.3f}.</source>
      <translation>Bei {name} erreicht „{check}“ {ratio:.3f}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>{name} rules out a leaner design: {design}.</source>
      <translation>{name} verhindert einen leichteren Entwurf: {design}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>It has no bars over its support.</source>
      <translation>Er hat keine Bewehrung über seinem Auflager.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>With that, {failure}</source>
      <translation>Damit gilt: {failure}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>That design suits {n} of the {total} members, so it may pay to split the group.</source>
      <translation>Dieser Entwurf passt für {n} der {total} Träger; es kann sich daher lohnen, die Gruppe zu teilen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/search.py" />
      <source>No section is within the families and the depth that are allowed.</source>
      <translation>Kein Profil liegt innerhalb der zugelassenen Reihen und Höhe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/setting.py" />
      <source>Every design that passes fails the floor vibration of {name}.</source>
      <translation>Mit jedem sonst ausreichenden Entwurf ist der Schwingungsnachweis von {name} nicht erfüllt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/shortfalls.py" />
      <source>on {section}, the studs that fit give at most η = {eta:.2f}</source>
      <translation>bei {section} ergeben die Dübel, die Platz finden, höchstens η = {eta:.2f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/shortfalls.py" />
      <source>{kind}: none passes; {why}.</source>
      <translation>{kind}: kein Entwurf genügt; {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/shortfalls.py" />
      <source>“{check}” is at {ratio:.2f} with {design}</source>
      <translation>„{check}“ erreicht {ratio:.2f} mit {design}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/slab.py" />
      <source>“{check}” fails. {advice}</source>
      <translation>„{check}“ ist nicht erfüllt. {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/slab.py" />
      <source>Sizing cannot mend the slab, so the beam is sized regardless. {why}</source>
      <translation>Die Dimensionierung kann die Platte nicht verbessern; der Träger wird dennoch dimensioniert. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling.py" />
      <source>Imperfection factor of curve {curve}, for h/b = {ratio:.2f}</source>
      <translation>Imperfektionsbeiwert der Knicklinie {curve}, für h/b = {ratio:.2f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling.py" />
      <source>By the energy method, for this diagram with the loads at the shear centre</source>
      <translation>Nach der Energiemethode, für diesen Verlauf mit den Lasten im Schubmittelpunkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>Buckling in hogging without calculation</source>
      <translation>Biegedrillknicken ohne direkte Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the web has cells, or an opening where some pattern hogs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>The rule does not apply, so buckling is calculated: {why}.</source>
      <translation>Die Regel gilt nicht, daher wird das Biegedrillknicken berechnet: {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>The beam meets {clause}, so buckling takes nothing from its resistance in hogging. At each support the bottom flange is held sideways and the web is stiffened.</source>
      <translation>Der Träger erfüllt {clause}, daher mindert Biegedrillknicken seine Tragfähigkeit unter Stützmoment nicht ab. An jedem Auflager ist der Unterflansch seitlich gehalten und der Steg ausgesteift.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>a cantilever is longer than 15 % of its span</source>
      <translation>ein Kragarm ist länger als 15 % seines Felds</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>neighbouring spans differ by more than 20 % of the shorter</source>
      <translation>benachbarte Stützweiten unterscheiden sich um mehr als 20 % der kürzeren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>a load is not uniform over whole spans</source>
      <translation>eine Last ist nicht gleichmäßig über ganze Felder verteilt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the design permanent load is not over 40 % of the whole</source>
      <translation>der Bemessungswert der ständigen Last liegt nicht über 40 % der Gesamtlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the slab has no transverse bars</source>
      <translation>die Platte hat keine Querbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the slab reaches no other beam</source>
      <translation>die Platte reicht zu keinem anderen Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the deck's ribs are skew to the beam</source>
      <translation>die Rippen des Blechs verlaufen schräg zum Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the deck's ribs run along the beam</source>
      <translation>die Rippen des Profilblechs verlaufen längs zum Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the web is not stiffened at a support that is a bearing</source>
      <translation>der Steg ist an einem direkten Auflager nicht ausgesteift</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section is not rolled</source>
      <translation>der Querschnitt ist kein Walzprofil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section is deeper than {most} mm</source>
      <translation>das Profil ist höher als {most} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section is not an IPE, HEA, HEB or HEM</source>
      <translation>das Profil ist kein IPE, HEA, HEB oder HEM</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section parameter F exceeds {most}</source>
      <translation>der Querschnittsparameter F überschreitet {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Cutting</source>
      <translation>Zuschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Width of a post, taken as at most h_o</source>
      <translation>Breite eines Pfostens, höchstens mit h_o angesetzt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>The weld, from the top of the steel</source>
      <translation>Die Schweißnaht, ab Oberkante Stahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Cutting these parents gives a depth of at most {most:.1f} mm, with the cells {offset} mm above mid-depth. A depth of {h} mm needs deeper parents.</source>
      <translation>Aus diesen Ausgangsprofilen lässt sich höchstens eine Höhe von {most:.1f} mm schneiden, mit den Löchern {offset} mm über halber Höhe. Eine Höhe von {h} mm braucht höhere Ausgangsprofile.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>The weld between the halves of the cellular beam is taken as full strength.</source>
      <translation>Die Naht zwischen den Hälften des Lochstegträgers gilt als volltragfähig.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Away from its cells the cellular beam is a solid section, also for its weight. It buckles laterally as a welded section, which is our own convention.</source>
      <translation>Abseits seiner Löcher ist der Lochstegträger ein Vollquerschnitt, auch für sein Gewicht. Für Biegedrillknicken gilt er als geschweißt; das ist unsere eigene Konvention.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Materials and section</source>
      <translation>Baustoffe und Querschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Composite section</source>
      <translation>Verbundquerschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Analysis</source>
      <translation>Schnittgrößen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Ultimate limit state</source>
      <translation>Grenzzustand der Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>The web at bearings and notches</source>
      <translation>Der Steg an Lasteinleitungen und Ausklinkungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Deck and slab</source>
      <translation>Profilblech und Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Class {n} limit for the web</source>
      <translation>Grenzwert der Klasse {n} für den Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Against 9 ε = {a:.2f}, 10 ε = {b:.2f} and 14 ε = {c:.2f}, the flange is Class {n}.</source>
      <translation>Mit 9 ε = {a:.2f}, 10 ε = {b:.2f} und 14 ε = {c:.2f} hat der Flansch Klasse {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is in tension, and so Class 1.</source>
      <translation>Der Steg ist gezogen und hat daher Klasse 1.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>From the plastic neutral axis to the compressed face</source>
      <translation>Von der plastischen Nulllinie bis zum Druckrand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is Class {n}.</source>
      <translation>Der Steg hat Klasse {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is beyond Class 2.</source>
      <translation>Der Steg überschreitet die Grenze der Klasse 2.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Ratio of the elastic stresses at the web's ends</source>
      <translation>Verhältnis der elastischen Spannungen an den Stegrändern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Class of the bare steel in hogging</source>
      <translation>Klasse des Stahlträgers unter Stützmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Class of the bare steel</source>
      <translation>Klasse des Stahlträgers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Effective section in hogging</source>
      <translation>Wirksamer Querschnitt unter Stützmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Effective section</source>
      <translation>Wirksamer Querschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Area of the compression flange</source>
      <translation>Fläche des Druckflansches</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is so slender that the flange could buckle into it. Use a thicker web.</source>
      <translation>Der Steg ist so schlank, dass flanschinduziertes Stegbeulen möglich ist. Verwenden Sie einen dickeren Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>h_w = {h_w:.1f} mm is within that depth.</source>
      <translation>h_w = {h_w:.1f} mm überschreitet diese Höhe nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The Class 4 web is wholly compressed. Use a thicker web, or less unequal flanges.</source>
      <translation>Der Steg der Klasse 4 ist ganz gedrückt. Verwenden Sie einen dickeren Steg oder weniger ungleiche Flansche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Centroid of the gross section, from that face</source>
      <translation>Schwerpunkt des Bruttoquerschnitts, ab diesem Rand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The compression flange is Class 4. Use a thicker or narrower flange, or a lower grade.</source>
      <translation>Der Druckflansch hat Klasse 4. Verwenden Sie einen dickeren oder schmaleren Flansch oder eine niedrigere Stahlsorte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is Class 4, which is covered only in a simple span without openings. Use a thicker web, or a lower grade.</source>
      <translation>Der Steg hat Klasse 4; das ist nur beim Einfeldträger ohne Öffnungen abgedeckt. Verwenden Sie einen dickeren Steg oder eine niedrigere Stahlsorte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/combinations.py" />
      <source>Load combinations</source>
      <translation>Lastkombinationen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Effective width by SIA 262</source>
      <translation>Mittragende Breite nach SIA 262</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>{segment}: effective width and stiffness</source>
      <translation>{segment}: mittragende Breite und Steifigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Effective width, as at its support</source>
      <translation>Mittragende Breite wie an seinem Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>The width by SIA 262 is used.</source>
      <translation>Verwendet wird die Breite nach SIA 262.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>The first width is used; SIA 262's is for comparison.</source>
      <translation>Verwendet wird die erste Breite; die nach SIA 262 dient dem Vergleich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Depth of the concrete flange, above any deck</source>
      <translation>Dicke des Betongurts, über etwaigem Profilblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Centroid of the steel, from the top of the slab</source>
      <translation>Schwerpunkt des Stahlträgers, ab Oberkante Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>With n = {n:.2f}:</source>
      <translation>Mit n = {n:.2f}:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Support {name}: effective width and stiffness</source>
      <translation>Auflager {name}: mittragende Breite und Steifigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Before cracking, with n = {n:.2f}:</source>
      <translation>Vor der Rissbildung, mit n = {n:.2f}:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <source>The rules cover concrete with f_ck from 20 to {most} N/mm², and {name} is outside that. Choose a class within it.</source>
      <translation>Die Regeln gelten für Beton mit f_ck von 20 bis {most} N/mm², und {name} liegt außerhalb. Wählen Sie eine Klasse in diesem Bereich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <source>The stud rules need a density of at least {least} kg/m³. Use denser concrete.</source>
      <translation>Die Dübelregeln verlangen eine Rohdichte von mindestens {least} kg/m³. Verwenden Sie dichteren Beton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <source>Concrete and bars</source>
      <translation>Beton und Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Cylinder strength of {name}</source>
      <translation>Zylinderdruckfestigkeit von {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The ribs are skew. If they were transverse:</source>
      <translation>Die Rippen verlaufen schräg. Als Querrippen:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>If they were parallel:</source>
      <translation>Als Längsrippen:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Connectors</source>
      <translation>Verbundmittel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Resistance, as declared by the user</source>
      <translation>Tragfähigkeit, nach Angabe des Anwenders</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>ductile</source>
      <translation>duktil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>not ductile</source>
      <translation>nicht duktil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The user declares the connectors: {P} kN each, {h} mm high, {ductility}. Check that, and their detailing, against their approval.</source>
      <translation>Der Anwender gibt die Verbundmittel vor: je {P} kN, {h} mm hoch, {ductility}. Prüfen Sie dies und ihre Anordnung anhand ihrer Zulassung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Stud resistance</source>
      <translation>Tragfähigkeit der Kopfbolzendübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The stud is shorter than 4 d, and so not ductile.</source>
      <translation>Der Dübel ist kürzer als 4 d und daher nicht duktil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Strength of the stud, counted up to {most} N/mm²</source>
      <translation>Zugfestigkeit des Dübels, angerechnet bis {most} N/mm²</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>In pairs:</source>
      <translation>Paarweise:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Single studs:</source>
      <translation>Einzeldübel:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Least width of the rib</source>
      <translation>Kleinste Rippenbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Height that counts, at most h_p + 75 mm</source>
      <translation>Anrechenbare Höhe, höchstens h_p + 75 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Limit for this sheet and welding</source>
      <translation>Grenzwert für dieses Blech und diese Schweißart</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>{label} is set to {value} by the user (otherwise: {usual}).</source>
      <translation>{label} ist vom Anwender auf {value} gesetzt (sonst: {usual}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The mesh lies at least {depth} mm below the stud heads.</source>
      <translation>Die Matte liegt mindestens {depth} mm unter den Dübelköpfen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The factor of {k} on pairs under mesh above their heads is UK guidance. Mesh below the heads lifts it.</source>
      <translation>Der Faktor {k} für Dübelpaare mit der Matte über den Köpfen ist eine britische Empfehlung. Mit der Matte unter den Köpfen entfällt er.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The stud rules cover diameters from 16 to 25 mm. Use one of those.</source>
      <translation>Die Dübelregeln gelten für Durchmesser von 16 bis 25 mm. Verwenden Sie einen davon.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The stud rules need a height of {n} d. Use studs at least {h} mm high.</source>
      <translation>Die Dübelregeln verlangen eine Höhe von {n} d. Verwenden Sie mindestens {h} mm hohe Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The studs do not reach above the deck. Use studs at least {h} mm high.</source>
      <translation>Die Dübel ragen nicht über das Profilblech. Verwenden Sie mindestens {h} mm hohe Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The rule for transverse ribs needs a deck at most 85 mm high, with ribs at least as wide as they are high. Use such a deck, or declare a tested resistance.</source>
      <translation>Die Regel für quer verlaufende Rippen verlangt ein höchstens 85 mm hohes Profilblech, dessen Rippen mindestens so breit wie hoch sind. Verwenden Sie ein solches oder geben Sie eine durch Versuche belegte Tragfähigkeit an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Studs welded through the deck are covered up to 20 mm. Use thinner ones.</source>
      <translation>Durchgeschweißte Dübel sind bis 20 mm abgedeckt. Verwenden Sie dünnere.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Studs in holes are covered at 19 and 22 mm. Use one of those.</source>
      <translation>Dübel in vorgelochtem Blech sind mit 19 und 22 mm abgedeckt. Verwenden Sie einen dieser Durchmesser.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>Arrangement of the loads</source>
      <translation>Anordnung der Lasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>Concrete and construction load are on or off between each pair of supports or props.</source>
      <translation>Beton und Montagelast werden zwischen je zwei Auflagern oder Hilfsstützen angesetzt oder weggelassen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>Loads entered as self-weight stay on every bay in construction. A slab entered that way is not patterned, which can hide buckling: let the self-weight be added instead.</source>
      <translation>Als Eigengewicht eingegebene Lasten bleiben im Bauzustand auf jedem Abschnitt. Eine so eingegebene Platte wird nicht feldweise angesetzt, was Biegedrillknicken verdecken kann: Lassen Sie das Eigengewicht stattdessen automatisch ansetzen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>The variable effects include the wet concrete, multiplied by γ_G/γ_Q.</source>
      <translation>Die veränderlichen Schnittgrößen enthalten den Frischbeton, multipliziert mit γ_G/γ_Q.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>The working area adds {w:.3f} kN/m over 3 m, in the worst place.</source>
      <translation>Die Arbeitsfläche bringt zusätzlich {w:.3f} kN/m auf 3 m, an ungünstigster Stelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Load that sags the deck, with no allowance</source>
      <translation>Last für die Durchbiegung des Blechs, ohne Zuschlag</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Deflection under that load</source>
      <translation>Durchbiegung unter dieser Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Weight of the slab, and ponding</source>
      <translation>Gewicht der Platte und Mehrbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Weight of the deck</source>
      <translation>Gewicht des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Dry concrete, with no allowance for sag</source>
      <translation>Festbeton, ohne Zuschlag für Durchbiegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>The same, wet</source>
      <translation>Derselbe, frisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Greatest sum of the entered self-weight area loads</source>
      <translation>Größte Summe der als Eigengewicht eingegebenen Flächenlasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Second moment, as declared</source>
      <translation>Flächenmoment, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Divisor of the deflection. Spans under one sheet: {n}</source>
      <translation>Divisor der Durchbiegung. Felder unter einer Tafel: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>That is a tenth of the slab's depth or more, so ponding counts.</source>
      <translation>Das ist mindestens ein Zehntel der Plattendicke, der Mehrbeton zählt daher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>That is under a tenth of the slab's depth, so ponding need not count.</source>
      <translation>Das ist weniger als ein Zehntel der Plattendicke, der Mehrbeton darf daher entfallen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Allowance for the deck's sag, as entered</source>
      <translation>Zuschlag für die Durchbiegung des Blechs, wie eingegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>The same on the steel alone</source>
      <translation>Dasselbe am Stahlträger allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Needs a deeper section; camber does not help with this.</source>
      <translation>Erfordert ein höheres Profil; eine Überhöhung hilft hier nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>{title}, by analysis</source>
      <translation>{title}, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Self-weight on the bare steel</source>
      <translation>Eigengewicht am Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>First deflection on striking the props</source>
      <translation>Anfangsdurchbiegung beim Entfernen der Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Permanent load on the finished beam</source>
      <translation>Ständige Last am fertigen Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Imposed load, if it lasted</source>
      <translation>Nutzlast, wenn sie dauernd wirkte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Imposed load</source>
      <translation>Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Limit, as given</source>
      <translation>Grenzwert, wie vorgegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>For a cantilever, L is twice its length.</source>
      <translation>Beim Kragarm ist L die doppelte Länge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>{title}: the greatest rise is {rise:.1f} mm; the limit is on sag only.</source>
      <translation>{title}: Die größte Hebung beträgt {rise:.1f} mm; der Grenzwert gilt nur für den Durchhang.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Moment from permanent load</source>
      <translation>Moment aus ständiger Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Moment from variable load</source>
      <translation>Moment aus veränderlicher Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Uniform permanent loads, from the table of loads</source>
      <translation>Ständige Gleichlasten, aus der Lasttabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Uniform variable loads, from the table of loads</source>
      <translation>Veränderliche Gleichlasten, aus der Lasttabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Moment from permanent load, by analysis</source>
      <translation>Moment aus ständiger Last, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Moment from the worst pattern, by analysis</source>
      <translation>Moment der ungünstigsten Laststellung, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Expression {name} governs.</source>
      <translation>Gleichung {name} ist maßgebend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>No load bends the finished beam. Enter its loads, or add the self-weight.</source>
      <translation>Keine Last biegt den Träger im Endzustand. Geben Sie seine Lasten ein oder setzen Sie das Eigengewicht an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>Deflection under the permanent load and 10 % of the imposed</source>
      <translation>Durchbiegung unter ständiger Last und 10 % der Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>Uniform load that vibrates</source>
      <translation>Mitschwingende Gleichlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>Neighbouring bays are loaded in opposite directions, as they vibrate.</source>
      <translation>Nachbarfelder werden gegenläufig belastet, so wie sie schwingen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>A construction load is entered, so none is added to the typed self-weight. Wet concrete that is entered as self-weight is factored as permanent.</source>
      <translation>Eine Montagelast ist eingegeben, daher wird zum eingegebenen Eigengewicht keine hinzugefügt. Als Eigengewicht eingegebener Frischbeton erhält den Teilsicherheitsbeiwert ständiger Lasten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>The typed self-weight is taken as {area:.1f} m² of slab. In construction it is wet concrete, and a construction load of {added:.1f} kN is added with it. Enter a construction load to use your own.</source>
      <translation>Das eingegebene Eigengewicht gilt als {area:.1f} m² Platte. Im Bauzustand ist es Frischbeton, und eine Montagelast von {added:.1f} kN kommt hinzu. Geben Sie eine Montagelast ein, um Ihre eigene zu verwenden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>{label}, as slab</source>
      <translation>{label}, als Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>Typed self-weight</source>
      <translation>Eingegebenes Eigengewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>The slab may be counted twice: its weight is added, and the loads entered as self-weight come to half of it or more.</source>
      <translation>Die Platte ist womöglich doppelt angesetzt: Ihr Gewicht wird hinzugefügt, und die als Eigengewicht eingegebenen Lasten betragen mindestens die Hälfte davon.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>The linked reactions amount to about {linked:.0f} m² of floor, but the sides imply {implied:.0f} m². Check for a missing reaction: where a beam bears on each side, the number of beams is 2.</source>
      <translation>Die verknüpften Auflagerkräfte entsprechen etwa {linked:.0f} m² Decke, die Seiten lassen aber {implied:.0f} m² erwarten. Prüfen Sie, ob eine Auflagerkraft fehlt: Wo auf jeder Seite ein Träger aufliegt, ist die Anzahl der Träger 2.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>No protection is enough. Needs a stronger section, more studs, or less load.</source>
      <translation>Kein Brandschutz reicht aus. Braucht ein stärkeres Profil, mehr Dübel oder weniger Last.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>Unprotected, it lasts {time} minutes. Needs fire protection, or a heavier section.</source>
      <translation>Ungeschützt hält er {time} Minuten. Braucht Brandschutz oder ein schwereres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>The steel must stay below {theta} °C. Needs a limiting temperature no higher, or a heavier section.</source>
      <translation>Der Stahl muss unter {theta} °C bleiben. Braucht eine nicht höhere Grenztemperatur oder ein schwereres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>Needs {d} mm of this protection, or a heavier section.</source>
      <translation>Braucht {d} mm dieses Brandschutzes oder ein schwereres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>Even {d} mm of this protection is not enough. Needs a better one, or a heavier section.</source>
      <translation>Selbst {d} mm dieses Brandschutzes reichen nicht. Braucht einen besseren oder ein schwereres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>If the ribs were transverse</source>
      <translation>Als Querrippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>If the ribs were parallel</source>
      <translation>Als Längsrippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Cold resistance of the shank, without γ_V</source>
      <translation>Kalte Tragfähigkeit des Schafts, ohne γ_V</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Cold resistance of the concrete, without γ_V</source>
      <translation>Kalte Tragfähigkeit des Betons, ohne γ_V</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>The slab in fire</source>
      <translation>Die Platte im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Depth of the slab over the deck's shoulder</source>
      <translation>Dicke der Platte über der Blechschulter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Depth of the solid slab</source>
      <translation>Dicke der Vollplatte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Each layer of h_c is at the temperature of its middle after {n} minutes. x is h_eff less that depth. Below the table's first x, concrete has no strength.</source>
      <translation>Jede Schicht von h_c hat die Temperatur ihrer Mitte nach {n} Minuten. x ist h_eff abzüglich dieser Tiefe. Unterhalb des ersten x der Tabelle hat der Beton keine Festigkeit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Force of all the layers: the last column's sum</source>
      <translation>Kraft aller Schichten: die Summe der letzten Spalte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Studs in fire</source>
      <translation>Dübel im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Temperature of a stud: {k} of the top flange's</source>
      <translation>Temperatur eines Dübels: das {k}-Fache der des Oberflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Its strength</source>
      <translation>Seine Festigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Temperature of the concrete round it: {k} of the top flange's</source>
      <translation>Temperatur des umgebenden Betons: das {k}-Fache der des Oberflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the bottom flange, over its cold one</source>
      <translation>Festigkeit des Unterflanschs, bezogen auf die kalte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the web</source>
      <translation>Festigkeit des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the top flange</source>
      <translation>Festigkeit des Oberflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Heating of the steel</source>
      <translation>Erwärmung des Stahls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Temperature of all the steel, which others protect</source>
      <translation>Temperatur des ganzen Stahls, den Dritte schützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the steel, over its cold one</source>
      <translation>Festigkeit des Stahls, bezogen auf die kalte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Thickness of the protection</source>
      <translation>Dicke des Brandschutzes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>No thickness serves: the greatest</source>
      <translation>Keine Dicke genügt: die größte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Thickness needed, rounded up</source>
      <translation>Erforderliche Dicke, aufgerundet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Section factor of the bottom flange</source>
      <translation>Profilfaktor des Unterflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Section factor of the top flange, on four sides</source>
      <translation>Profilfaktor des Oberflanschs, vierseitig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Class in fire</source>
      <translation>Klasse im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The steel alone is classified in sagging, with ε_fi in place of ε.</source>
      <translation>Der Stahlträger allein wird für Feldmomente klassifiziert, mit ε_fi statt ε.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The section is Class 4 in fire, which is covered only with studs. Use a stockier section or a lower grade, or add studs.</source>
      <translation>Der Querschnitt gehört im Brand zur Klasse 4, die nur mit Dübeln abgedeckt ist. Wählen Sie ein gedrungeneres Profil oder eine niedrigere Sorte, oder ergänzen Sie Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Section factors</source>
      <translation>Profilfaktoren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Width of the bottom flange, which is t_1 thick</source>
      <translation>Breite des Unterflanschs, der t_1 dick ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Width of the top flange, which is t_2 thick</source>
      <translation>Breite des Oberflanschs, der t_2 dick ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is not covered under {code}. Use a Eurocode, or check fire separately.</source>
      <translation>Der Brandfall ist nach {code} nicht abgedeckt. Verwenden Sie einen Eurocode, oder weisen Sie den Brandfall gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is covered only in a simple span, not with more spans or a cantilever. Check fire separately.</source>
      <translation>Der Brandfall ist nur für Einfeldträger abgedeckt, nicht mit mehreren Feldern oder einem Kragarm. Weisen Sie ihn gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is not covered for a beam with web openings. Check fire separately.</source>
      <translation>Der Brandfall ist für Träger mit Stegöffnungen nicht abgedeckt. Weisen Sie ihn gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>In fire, a bare beam is covered only where transverse deck restrains its top flange. Add studs, or check fire separately.</source>
      <translation>Im Brand ist ein Träger ohne Verbund nur abgedeckt, wenn quer spannendes Blech seinen Oberflansch hält. Ergänzen Sie Dübel, oder weisen Sie den Brandfall gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is covered only with headed studs, not with another connector. Use studs, or check fire separately.</source>
      <translation>Der Brandfall ist nur mit Kopfbolzendübeln abgedeckt, nicht mit anderen Verbundmitteln. Verwenden Sie Dübel, oder weisen Sie ihn gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is covered only with ductile studs, which are 4 d high. Use studs at least {h} mm high.</source>
      <translation>Der Brandfall ist nur mit duktilen Dübeln abgedeckt, die 4 d hoch sind. Verwenden Sie Dübel von mindestens {h} mm Höhe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The solid slab shields the top flange.</source>
      <translation>Die Vollplatte schirmt den Oberflansch ab.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The voids are filled, which shields the top flange.</source>
      <translation>Die Hohlräume sind verfüllt, was den Oberflansch abschirmt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The voids between the deck and the top flange are filled against fire.</source>
      <translation>Die Hohlräume zwischen Blech und Oberflansch sind gegen Brand verfüllt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>That is less than {least}, so the top flange is exposed.</source>
      <translation>Das ist weniger als {least}, der Oberflansch ist daher beflammt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>That is at least {least}, so the slab shields the top flange.</source>
      <translation>Das ist mindestens {least}, die Platte schirmt den Oberflansch daher ab.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Open voids between the deck and the top flange are covered for up to {most} minutes of fire. Fill the voids.</source>
      <translation>Offene Hohlräume zwischen Blech und Oberflansch sind bis {most} Minuten Brand abgedeckt. Verfüllen Sie die Hohlräume.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>In fire, a protected bare beam is not covered with open voids between the deck and its top flange. Fill the voids.</source>
      <translation>Im Brand ist ein geschützter Träger ohne Verbund mit offenen Hohlräumen zwischen Blech und Oberflansch nicht abgedeckt. Verfüllen Sie die Hohlräume.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Factor for open voids, after UK practice</source>
      <translation>Beiwert für offene Hohlräume, nach britischer Praxis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Gas (°C)</source>
      <translation>Brandgas (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Bottom flange (°C)</source>
      <translation>Unterflansch (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Web (°C)</source>
      <translation>Steg (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Top flange (°C)</source>
      <translation>Oberflansch (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Bottom flange, at the end of the period</source>
      <translation>Unterflansch, am Ende der Dauer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its conductivity</source>
      <translation>Seine Wärmeleitfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its density</source>
      <translation>Seine Rohdichte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its specific heat; moisture is ignored</source>
      <translation>Seine spezifische Wärme; Feuchte wird vernachlässigt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Rise of the gas in the step</source>
      <translation>Anstieg der Gastemperatur im Schritt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>This is a numerical solution. The steel starts at 20 °C and rises by Δθ_a in each step of Δt = {step} s, with θ_g, θ_a and c_a taken at the step's start.</source>
      <translation>Dies ist eine numerische Lösung. Der Stahl beginnt bei 20 °C und steigt in jedem Schritt von Δt = {step} s um Δθ_a, mit θ_g, θ_a und c_a vom Beginn des Schritts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>After t minutes the gas is at θ_g = 20 + 345 log₁₀(8 t + 1).</source>
      <translation>Nach t Minuten hat das Brandgas θ_g = 20 + 345 log₁₀(8 t + 1).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Below 600 °C, c_a = 425 + {a} θ_a − {b:.5f} θ_a ² + {c:.8f} θ_a ³. Below 735 °C it is 666 + 13002/(738 − θ_a), below 900 °C 545 + 17820/(θ_a − 731), and then 650 J/kgK.</source>
      <translation>Unter 600 °C ist c_a = 425 + {a} θ_a − {b:.5f} θ_a ² + {c:.8f} θ_a ³. Unter 735 °C gilt 666 + 13002/(738 − θ_a), unter 900 °C 545 + 17820/(θ_a − 731), danach 650 J/kgK.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Density of the steel</source>
      <translation>Dichte des Stahls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>All the steel heats as one. The last step:</source>
      <translation>Der ganze Stahl erwärmt sich einheitlich. Der letzte Schritt:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Each plate heats by its own section factor. The bottom flange's last step:</source>
      <translation>Jedes Blech erwärmt sich gemäß seinem Profilfaktor. Der letzte Schritt des Unterflanschs:</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Section factor that it heats by</source>
      <translation>Profilfaktor für die Erwärmung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Gas, at the step's start</source>
      <translation>Brandgas, zu Beginn des Schritts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Steel, at the step's start</source>
      <translation>Stahl, zu Beginn des Schritts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its specific heat</source>
      <translation>Seine spezifische Wärme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Steel (°C)</source>
      <translation>Stahl (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>All the steel, at the end of the period</source>
      <translation>Der ganze Stahl, am Ende der Dauer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Limits in fire</source>
      <translation>Grenzwerte im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Each is found by repeating the checks above, until one is just met.</source>
      <translation>Jeder ergibt sich, indem die obigen Nachweise wiederholt werden, bis einer gerade erfüllt ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>The beam fails in fire however cool its steel is.</source>
      <translation>Der Träger erfüllt den Brandnachweis nicht, wie kühl sein Stahl auch ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Critical temperature, with all the steel at it</source>
      <translation>Kritische Temperatur, einheitlich im ganzen Stahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Critical temperature of the web, in shear</source>
      <translation>Kritische Temperatur des Stegs, für Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Time without protection</source>
      <translation>Dauer ohne Brandschutz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Least thickness of this protection</source>
      <translation>Mindestdicke dieses Brandschutzes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>No thickness up to {most} mm serves.</source>
      <translation>Keine Dicke bis {most} mm genügt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>The fire protection is {d} mm thick. Its properties must come from the product's fire assessment, whose range of thickness governs.</source>
      <translation>Der Brandschutz ist {d} mm dick. Seine Kennwerte müssen aus der brandschutztechnischen Bewertung des Produkts stammen, deren Dickenbereich maßgebend ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Others must protect the beam for {minutes} minutes of fire, to a limiting temperature of {limit} °C at a section factor of {profile} /m (boxed: {box} /m). The web's own limit is {web_limit} °C, at {web} /m.</source>
      <translation>Dritte müssen den Träger für {minutes} Minuten Brand schützen, auf eine Grenztemperatur von {limit} °C bei einem Profilfaktor von {profile} /m (kastenförmig: {box} /m). Für den Steg gelten {web_limit} °C bei {web} /m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Moment from imposed load</source>
      <translation>Moment aus Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Shear from imposed load</source>
      <translation>Querkraft aus Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Greatest moment in fire</source>
      <translation>Größtes Moment im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Load in fire</source>
      <translation>Last im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Every partial factor is 1, and all the load is on the finished beam. The weight of any protection is not added.</source>
      <translation>Alle Teilsicherheitsbeiwerte sind 1, und die ganze Last wirkt auf den fertigen Träger. Das Gewicht eines Brandschutzes wird nicht hinzugerechnet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>The imposed load is not reduced by α_A.</source>
      <translation>Die Nutzlast wird nicht mit α_A abgemindert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Uniform permanent load</source>
      <translation>Ständige Gleichlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Uniform imposed load</source>
      <translation>Gleichmäßige Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Place of the greatest moment</source>
      <translation>Stelle des größten Moments</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Share of the imposed load in fire, for category {use}</source>
      <translation>Anteil der Nutzlast im Brand, für Kategorie {use}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Share of the imposed load in fire, as entered</source>
      <translation>Anteil der Nutzlast im Brand, wie eingegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/model.py" />
      <source>Shear area, as when cold</source>
      <translation>Schubfläche, wie im kalten Zustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>For vibration, line loads of self-weight over the whole span stand for the floor, and are part of its mass.</source>
      <translation>Für die Schwingung stehen Linienlasten aus Eigengewicht über die ganze Stützweite für die Decke und zählen zu ihrer Masse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Load that vibrates and lies all over the floor</source>
      <translation>Mitschwingende Last, die auf der ganzen Decke liegt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>The uncracked slab across the beams, without its deck</source>
      <translation>Die ungerissene Platte quer zu den Trägern, ohne Profilblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Deflection of {name} under the load that vibrates</source>
      <translation>Durchbiegung von {name} unter der mitschwingenden Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>This beam's deflection with fixed ends over that as a simple span</source>
      <translation>Durchbiegung dieses Trägers mit eingespannten Enden, bezogen auf die als Einfeldträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Mass of the floor, q_f/g</source>
      <translation>Masse der Decke, q_f/g</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Dynamic stiffness of this beam</source>
      <translation>Dynamische Steifigkeit dieses Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Dynamic stiffness of the slab</source>
      <translation>Dynamische Steifigkeit der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Loads on one beam lower its frequency, but do not calm the floor beside it. So the method is worked again without them, and the greater response counts.</source>
      <translation>Lasten auf einem Träger senken seine Frequenz, beruhigen aber die Decke daneben nicht. Daher wird das Verfahren ohne sie wiederholt, und die größere Antwort ist maßgebend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Deflection of this beam under the floor alone</source>
      <translation>Durchbiegung dieses Trägers unter der Decke allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>That of the softest primary beam</source>
      <translation>Die des weichsten Hauptträgers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>The user limits the response factor to {limit}.</source>
      <translation>Der Anwender begrenzt den Antwortfaktor auf {limit}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Up to 10 Hz the simplified method checks resonance only. Single steps would give a response factor of {R:.1f}, above the limit.</source>
      <translation>Bis 10 Hz prüft das vereinfachte Verfahren nur die Resonanz. Einzelschritte ergäben einen Antwortfaktor von {R:.1f}, über dem Grenzwert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Floor vibration is covered for a composite simple span that carries the slab, with a beam beside it. Enter it on such a secondary beam, or turn it off here.</source>
      <translation>Deckenschwingungen sind für einen Einfeld-Verbundträger abgedeckt, der die Platte trägt und einen Nachbarträger hat. Geben Sie sie an einem solchen Nebenträger ein oder schalten Sie sie hier aus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Floor vibration needs the stiffness of {name}. Fix that beam first.</source>
      <translation>Für die Deckenschwingung wird die Steifigkeit von {name} benötigt. Korrigieren Sie zuerst jenen Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>The method for floor vibration is unverified against a whole published example.</source>
      <translation>Das Verfahren für Deckenschwingungen ist nicht an einem vollständigen veröffentlichten Beispiel verifiziert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>No primary beam is linked to this one, so for vibration its supports are rigid.</source>
      <translation>Mit diesem Träger ist kein Hauptträger verknüpft, daher gelten seine Auflager für Schwingungen als starr.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>Cracking over the supports</source>
      <translation>Rissbildung über den Auflagern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>The design moments are from the uncracked beam; only deflections use this.</source>
      <translation>Die Bemessungsmomente stammen vom ungerissenen Träger; dies gilt nur für die Durchbiegungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>15 % of each span</source>
      <translation>15 % jeder Stützweite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>where the tension exceeds 2 f_ctm, and along any cantilever</source>
      <translation>wo die Zugspannung 2 f_ctm übersteigt, und entlang jedes Kragarms</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>Support {name}: I_2 from {a:.2f} to {b:.2f} m ({rule}).</source>
      <translation>Auflager {name}: I_2 von {a:.2f} bis {b:.2f} m ({rule}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>Support {name}: the tension stays under 2 f_ctm, so I_c holds.</source>
      <translation>Auflager {name}: Die Zugspannung bleibt unter 2 f_ctm, daher gilt I_c.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Plastic resistance in hogging</source>
      <translation>Plastische Tragfähigkeit unter Stützmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Plastic resistance, after class and shear</source>
      <translation>Plastische Tragfähigkeit, unter Ansatz von Klasse und Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Characteristic resistance</source>
      <translation>Charakteristische Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>The bars match the whole steel section</source>
      <translation>Die Bewehrung hält dem ganzen Stahlquerschnitt das Gleichgewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Case 4: hogging, neutral axis in the steel flange</source>
      <translation>Fall 4: Stützmoment, Nulllinie im Stahlflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Case 5: hogging, neutral axis in the web</source>
      <translation>Fall 5: Stützmoment, Nulllinie im Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <location filename="../cbeam_gui/engine/stages/span_sections.py" />
      <source>The resistance is elastic, as requested.</source>
      <translation>Die Tragfähigkeit wird wie gewählt elastisch ermittelt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>The flange is Class 3, so the resistance is elastic.</source>
      <translation>Der Flansch hat Klasse 3, daher gilt die elastische Tragfähigkeit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>{support} has under {area:.0f} mm²/m of bars, too few for a plastic resistance, so it is elastic.</source>
      <translation>{support} hat weniger als {area:.0f} mm²/m Bewehrung, zu wenig für die plastische Tragfähigkeit; daher gilt die elastische.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>Reduction of the imposed load</source>
      <translation>Abminderung der Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>The imposed load is not reduced: {why}.</source>
      <translation>Die Nutzlast wird nicht abgemindert: {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>Area of floor that the member carries</source>
      <translation>Einzugsfläche des Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>The imposed load is multiplied by α_A = {alpha:.3f}. The reactions and the mass that vibrates are not reduced.</source>
      <translation>Die Nutzlast wird mit α_A = {alpha:.3f} multipliziert. Die Auflagerkräfte und die schwingende Masse werden nicht abgemindert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>no rule is given under {code}</source>
      <translation>für {code} ist keine Regel angegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the member is not a simple span</source>
      <translation>der Träger ist kein Einfeldträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the rule covers categories A to D</source>
      <translation>die Regel gilt für die Kategorien A bis D</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the rule goes with expression 6.10 only</source>
      <translation>die Regel gilt nur mit Gleichung 6.10</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the member carries no floor</source>
      <translation>der Träger trägt keine Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/late_limits.py" />
      <source>A composite beam needs {least} mm of concrete above the deck's shoulder. Use a slab at least {depth} mm deep.</source>
      <translation>Ein Verbundträger erfordert {least} mm Beton über der Schulter des Profilblechs. Wählen Sie eine Platte von mindestens {depth} mm Dicke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/late_limits.py" />
      <source>The beam is analysed as straight, which covers a camber of up to span/{n}. Use at most {most} mm.</source>
      <translation>Der Träger wird als gerade berechnet; das gilt für eine Überhöhung bis Spannweite/{n}. Wählen Sie höchstens {most} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>The reactions of {name} are not known. Bring that beam into scope first.</source>
      <translation>Die Auflagerkräfte von {name} sind unbekannt. Bringen Sie zuerst jenen Träger in den Anwendungsbereich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{n} × {name} at {support}</source>
      <translation>{n} × {name} bei {support}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{reaction}, held by props</source>
      <translation>{reaction}, von Hilfsstützen getragen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{names} can pull this beam upward, which is not analysed. Lengthen the span beside that support, or check the uplift separately and enter the loads by hand.</source>
      <translation>{names} kann diesen Träger nach oben ziehen; das wird nicht berechnet. Verlängern Sie das Feld neben jenem Auflager, oder weisen Sie das Abheben gesondert nach und geben Sie die Lasten von Hand ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{names} can pull this beam upward. The hogging, at most {M:.1f} kNm, is too small to govern, but the connection must hold.</source>
      <translation>{names} kann diesen Träger nach oben ziehen. Das negative Moment, höchstens {M:.1f} kNm, ist zu klein, um maßgebend zu werden, aber der Anschluss muss halten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>With that ponding</source>
      <translation>Mit diesem Mehrbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>From or at (m)</source>
      <translation>Von oder bei (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>To (m)</source>
      <translation>Bis (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Weights</source>
      <translation>Gewichte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Mean width of slab that it takes</source>
      <translation>Mittlere Plattenbreite, die er aufnimmt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Steel beam</source>
      <translation>Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Ponding in the deck: a_sag of “Deck and slab”, less any entered allowance</source>
      <translation>Mehrbeton im Blech: a_sag aus „Profilblech und Platte“, abzüglich eines eingegebenen Zuschlags</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Ponding in the deck</source>
      <translation>Mehrbeton im Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>This beam and one that it carries differ in their pour. If the slab is poured to a level, say so on both: the sag of each adds concrete to the other.</source>
      <translation>Dieser Träger und einer, den er trägt, werden unterschiedlich betoniert. Wird die Platte auf Sollhöhe betoniert, geben Sie das bei beiden an: Die Durchbiegung des einen bringt jeweils mehr Beton auf den anderen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>The linked beams' reactions bring this concrete, so none is added here.</source>
      <translation>Die Auflagerkräfte der verknüpften Träger enthalten diesen Beton, daher kommt hier keiner hinzu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Width that this depth is added on, in the table below</source>
      <translation>Breite, auf der diese Dicke in der Tabelle unten hinzukommt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Characteristic loads</source>
      <translation>Charakteristische Lasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>The weight that other beams' props hold goes onto the finished beam, which therefore counts as propped. The construction stage's checks take it as if nothing were propped.</source>
      <translation>Das Gewicht, das die Hilfsstützen anderer Träger tragen, geht auf den fertigen Träger, der daher als Träger mit Hilfsstützen gilt. Die Nachweise im Bauzustand setzen es an, als gäbe es keine Hilfsstützen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Mean width of floor that it carries, with what other members bring</source>
      <translation>Mittlere Deckenbreite, die er trägt, samt dem Anteil anderer Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/ui/views/forms/editors.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>varies</source>
      <translation>verschieden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>{first:.4g} to {last:.4g}</source>
      <translation>{first:.4g} bis {last:.4g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>P405 does not cover this beam, so the Eurocode's rule is used: {why}.</source>
      <translation>P405 deckt diesen Träger nicht ab, daher gilt die Regel des Eurocodes: {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>For P405, the deck is not propped, and each stud is central in its rib or on the favourable side.</source>
      <translation>Für P405 ist das Profilblech nicht unterstützt, und jeder Dübel steht mittig in seiner Rippe oder auf der günstigen Seite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>The floor load is above the normal level of SCI P405, which finds the Eurocode's minimum degree of connection unsafe there. Consider more studs.</source>
      <translation>Die Deckenlast liegt über dem normalen Niveau nach SCI P405, wonach der Mindestverdübelungsgrad des Eurocodes dort unsicher ist. Erwägen Sie mehr Dübel.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>P405 has no rule for this beam under a load above its normal level. The greater of the Eurocode's minimum and P405's for heavy load is used.</source>
      <translation>P405 hat für diesen Träger keine Regel bei einer Last über dem üblichen Niveau. Es gilt der größere Mindestwert aus dem Eurocode und aus P405 für schwere Last.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>A cantilever may be short, so for this rule it does not shorten L_e.</source>
      <translation>Ein Kragarm kann kurz sein; für diese Regel verkürzt er L_e daher nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>Under {code}, unequal flanges need full connection</source>
      <translation>Nach {code} erfordern ungleiche Flansche vollständige Verdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>No rule covers a flange ratio of {ratio:.2f}, so full connection is needed</source>
      <translation>Keine Regel gilt für ein Flanschverhältnis von {ratio:.2f}, daher ist vollständige Verdübelung nötig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Area of the bottom flange over that of the top one</source>
      <translation>Fläche des Unterflanschs zu der des Oberflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Creep coefficient for shrinkage, which acts from the first day</source>
      <translation>Kriechzahl für das Schwinden, das ab dem ersten Tag wirkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Modular ratio for vibration</source>
      <translation>Reduktionszahl für Schwingungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Modular ratios</source>
      <translation>Reduktionszahlen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Modular ratio for every load, as given</source>
      <translation>Reduktionszahl für alle Lasten, wie vorgegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Simplified creep does not cover storage, so staged creep is used.</source>
      <translation>Der vereinfachte Kriechansatz gilt nicht für Lagerflächen, daher wird Kriechen nach Lastdauer angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Dynamic modulus of the concrete</source>
      <translation>Dynamischer Elastizitätsmodul des Betons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Creep coefficient, as given</source>
      <translation>Kriechzahl, wie vorgegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>The same, for shrinkage</source>
      <translation>Dieselbe, für das Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>The opening at {x:.2f} m is marked as stiffened, but has no stiffener. Enter its stiffener, or take the mark off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>The circle at {x:.2f} m has a stiffener, which is covered only at a rectangular or elongated opening. Remove it, or change the shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>A filled cell is solid web: a plate as thick as the web closes it, and is welded all round.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>Slot at {x:.2f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>The slot at {x:.2f} m is longer than 2.5 times its depth, so it is checked as {h:.0f} mm deep, about the same centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>The stiffener at {x:.2f} m does not count: {why}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>The stiffener at {x:.2f} m is unusual: {why}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>the stem between it and the fillets, {stem:.0f} mm, exceeds 38 ε t_w = {most:.0f} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>its gap exceeds 10 ε t_w = {most:.0f} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>with h_w/t_w above 70 ε, it must be on both sides of the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>its thickness is outside {a} to {b} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>its width is outside {a} to {b} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>a gap under {least} mm leaves little room to weld</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>the throat of its welds is under {least} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/acting.py" />
      <source>it is within {least} mm of a flange, where it is hard to weld</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Use a smaller opening, or a deeper section.</source>
      <translation>Verwenden Sie eine kleinere Öffnung oder ein höheres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Use a shallower opening, move it down, or use a deeper section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Use a shallower opening, move it up, or use a deeper section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Use a shorter opening.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Move the opening towards the middle of the web.</source>
      <translation>Verschieben Sie die Öffnung zur Stegmitte hin.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Space the openings further apart.</source>
      <translation>Vergrößern Sie den Abstand der Öffnungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Move the opening away from the support, or fill the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Move the opening away from the load, or fill the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Use a thicker web, or a lower grade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>depth of the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>depth</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>top tee</source>
      <translation>oberes T-Stück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>bottom tee</source>
      <translation>unteres T-Stück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>web post</source>
      <translation>Stegpfosten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>end post</source>
      <translation>Endpfosten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>distance to a point load or prop</source>
      <translation>Abstand zu Einzellast oder Hilfsstütze</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>bottom tee, for this top tee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>The opening at {x:.2f} m is in a cantilever, which is not covered. Move it to where a span sags.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>The opening at {x:.2f} m is not wholly where the beam sags under the full load, which the method needs. Move it towards the middle of the span.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>bending</source>
      <translation>Biegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>shear</source>
      <translation>Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Vierendeel bending</source>
      <translation>Vierendeel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Use a smaller opening, or a heavier section.</source>
      <translation>Verwenden Sie eine kleinere Öffnung oder ein schwereres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Use a shallower opening, or move it to where shear is less.</source>
      <translation>Verwenden Sie eine niedrigere Öffnung oder eine Stelle mit kleinerer Querkraft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Use a shorter or shallower opening, stiffen it, or move it to where shear is less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Design moment at its centre, by analysis</source>
      <translation>Bemessungsmoment in Öffnungsmitte, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Greatest hogging moment at its centre, which the steel alone resists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Force in the top tee: the slab takes it all</source>
      <translation>Kraft im oberen T-Stück: Die Platte übernimmt alles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>horizontal shear</source>
      <translation>Horizontalschub</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>Width of the post</source>
      <translation>Breite des Pfostens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>Between the centres of the openings, or to the support</source>
      <translation>Zwischen den Öffnungsmitten oder bis zum Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>Mean height of the openings' centres above the bottom tees' centroids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>The tees' shears leave no moment at its middle</source>
      <translation>Die Querkräfte der T-Stücke lassen in seiner Mitte kein Moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/situation.py" />
      <source>Greatest design shear across it, with variable load on either side alone</source>
      <translation>Größte Bemessungsquerkraft in diesem Bereich, bei einseitiger veränderlicher Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/situation.py" />
      <source>Greatest design shear across it under any pattern, by analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/situation.py" />
      <source>Design variable load between the supports or props on each side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/slab.py" />
      <source>Design moment on the bare steel</source>
      <translation>Bemessungsmoment am Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/small.py" />
      <source>Diameter of the least circle round it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/small.py" />
      <source>Greatest ratio of the solid section there, in bending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/small.py" />
      <source>Greatest ratio of the solid section there, in shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/small.py" />
      <source>Small opening, at {x:.2f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/small.py" />
      <source>D is at most h_w/3 and 20 t_w. It is D clear of the flanges, and 2 D clear of supports, props, point loads and other openings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/small.py" />
      <source>Each of {n} openings is small, and needs no check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/small.py" />
      <source>The opening at {x:.2f} m is small, and needs no check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/softening.py" />
      <source>Share added to the bare steel's deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/softening.py" />
      <source>Share added to the finished beam's deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/softening.py" />
      <source>Deflection from the openings</source>
      <translation>Durchbiegung infolge der Öffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/softening.py" />
      <source>By virtual work at mid-span, under the worst of the stage's loads and 1 kN/m. δ_M is from the lost second moment, and δ_V from the tees and posts in shear and bending. δ is of the solid section, and δ_a of the solid bare steel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>Tightest at (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>Provided (mm)</source>
      <translation>Vorhanden (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>Limit (mm)</source>
      <translation>Grenze (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>Met</source>
      <translation>Erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>NO</source>
      <translation>NEIN</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>The method for openings needs ductile studs. Use taller ones.</source>
      <translation>Das Verfahren für Öffnungen verlangt duktile Dübel. Verwenden Sie längere.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>Size and place of the openings</source>
      <translation>Größe und Lage der Öffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>The limits on end posts, on posts between circles and to loads are our own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>The opening at {x:.2f} m is beyond the method's limits: {fault}. {advice}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>The opening at {x:.2f} m is beyond a practical limit of SCI P355, and is calculated: {fault}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>the {rule} is {a:g} mm, and the least is {b:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>the {rule} is {a:g} mm, and the most is {b:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>No published example checks a composite opening or a web post. One checks the tees and the bare section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>At openings the slab takes no vertical shear, and both tees are classified as if compressed.</source>
      <translation>An Öffnungen trägt die Platte keine Querkraft, und beide T-Stücke werden als gedrückt klassifiziert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>At the opening at {x:.2f} m the slab can take {N_c:.0f} kN, which is under 0.4 of the bottom tee's {N_b:.0f} kN. Add studs between it and the support.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>An end post is only {s_o:.0f} mm wide, and its web is taken to reach the support's centre. If the steel stops short of that, enter the end setback.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>The connection, any notch and the web under the reaction, at an end post</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>Use a wider post, a thicker web, or smaller openings.</source>
      <translation>Verwenden Sie einen breiteren Pfosten, einen dickeren Steg oder kleinere Öffnungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>Use a thicker web or a smaller opening, or move it to where shear is less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>buckling</source>
      <translation>Knicken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>Buckling parameter, on curve {curve}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>The strut beside the opening at {x:.2f} m governs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>The end post is narrower than the opening is deep, and governs as a strut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>Force in the strut: both tees are spent</source>
      <translation>Kraft in der Druckstrebe: Beide T-Stücke sind ausgeschöpft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>Design value of the point loads and props near the opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Tee</source>
      <translation>T-Stück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Counts for axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>whole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>whole, with its stiffener</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Top tee</source>
      <translation>Oberes T-Stück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Bottom tee</source>
      <translation>Unteres T-Stück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>A circle bends its tees as a rectangle 0.9 h_o deep would.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Vierendeel length, 0.45 h_o</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Length for the class of the stems, 0.7 h_o</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Vierendeel length, l_o − 0.55 h_o</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Length for the class of the stems, l_o − 0.3 h_o</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>to its Class 3 depth, {h:.1f} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Deepest Class {n} stem, beyond the fillets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>{tee}, to {h:.1f} mm deep: plastic modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>{tee}, to {h:.1f} mm deep: elastic modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>{tee}, whole and with its stiffener: plastic modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/vierendeel.py" />
      <source>Plastic modulus without the stem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/vierendeel.py" />
      <source>Weakening of the stem by the shear that it carries, by iteration</source>
      <translation>Schwächung des Reststegs durch seine Querkraft, iterativ</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Factored floor load that gives the same moment</source>
      <translation>Bemessungswert der Deckenlast mit gleichem Moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The same, unfactored</source>
      <translation>Dasselbe, charakteristisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Why it does not apply</source>
      <translation>Warum sie nicht gilt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The load is normal: up to 9 kN/m² factored and 6 kN/m² unfactored.</source>
      <translation>Die Last ist normal: bis 9 kN/m² als Bemessungswert und 6 kN/m² charakteristisch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The load is heavy: up to 12 kN/m² factored and 8 kN/m² unfactored.</source>
      <translation>Die Last ist schwer: bis 12 kN/m² als Bemessungswert und 8 kN/m² charakteristisch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The load is beyond heavy.</source>
      <translation>Die Last liegt über der Stufe „schwer“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Greatest moment from the factored superimposed and imposed load</source>
      <translation>Größtes Bemessungsmoment aus Ausbau- und Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the beam is propped</source>
      <translation>der Träger hat Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it carries propped beams</source>
      <translation>er trägt Träger mit Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>uneven loads cause over 70 % of M_Ed</source>
      <translation>ungleichmäßige Lasten bewirken über 70 % von M_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Width of slab beyond the loaded width b_l</source>
      <translation>Plattenbreite außerhalb der Lastbreite b_l</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the composite section is not in Class 1 or 2</source>
      <translation>der Verbundquerschnitt hat nicht Klasse 1 oder 2</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it does not go with {code}</source>
      <translation>nicht mit {code} vereinbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the beam is not a simple span</source>
      <translation>der Träger ist kein Einfeldträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it is an edge beam</source>
      <translation>es ist ein Randträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the span exceeds 22 m</source>
      <translation>die Stützweite übersteigt 22 m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the bottom flange is not 1 to 3 times the top one</source>
      <translation>der Unterflansch ist nicht 1- bis 3-mal so groß wie der Oberflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it needs 19 mm studs at least 95 mm high</source>
      <translation>verlangt sind 19-mm-Dübel von mindestens 95 mm Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the studs are more than 450 mm apart</source>
      <translation>der Dübelabstand übersteigt 450 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the slab is deeper than 180 mm</source>
      <translation>die Platte ist dicker als 180 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the deck is propped</source>
      <translation>das Blech ist unterstützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the studs are not welded through the deck</source>
      <translation>die Dübel sind nicht durchgeschweißt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the studs reach less than 35 mm above the deck</source>
      <translation>die Dübel ragen weniger als 35 mm über das Profilblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>not every trough has a stud</source>
      <translation>nicht jede Rippe hat einen Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the deck is higher than 80 mm</source>
      <translation>das Profilblech ist höher als 80 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>there is more than 100 mm of concrete over the deck</source>
      <translation>über dem Profilblech liegen mehr als 100 mm Beton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the load exceeds 12 kN/m² factored or 8 kN/m² unfactored</source>
      <translation>die Last übersteigt 12 kN/m² als Bemessungswert oder 8 kN/m² charakteristisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it has no rule for heavy load on unequal flanges</source>
      <translation>es gibt keine Regel für schwere Last bei ungleichen Flanschen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>its rules for heavy load end at 18 m for this beam</source>
      <translation>die Regeln für schwere Last enden bei diesem Träger bei 18 m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the load is normal</source>
      <translation>die Last ist normal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the load is heavy</source>
      <translation>die Last ist schwer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the flanges are equal</source>
      <translation>die Flansche sind gleich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>needs transverse trapezoidal deck</source>
      <translation>verlangt quer verlaufendes Trapezblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>needs re-entrant or parallel deck</source>
      <translation>verlangt hinterschnittenes oder längs verlaufendes Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the span exceeds {L} m</source>
      <translation>die Stützweite übersteigt {L} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>{rule}, beyond {L} m</source>
      <translation>{rule}, über {L} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The least: {rule}</source>
      <translation>Kleinster Wert: {rule}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The least interpolated value</source>
      <translation>Kleinster interpolierter Wert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>At the start (kN/m)</source>
      <translation>Am Anfang (kN/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>At the end (kN/m)</source>
      <translation>Am Ende (kN/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>Shares from the plan</source>
      <translation>Lastanteile aus dem Grundriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>No load reaches this member but through the members that it carries.</source>
      <translation>Lasten erreichen diesen Träger nur über die Träger, die er trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>Share {name}: what it takes of 1 kN/m² on all the slab.</source>
      <translation>Anteil {name}: was er von 1 kN/m² auf der ganzen Platte aufnimmt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>Share {name}: what it takes of 1 {unit}, placed like {load}.</source>
      <translation>Anteil {name}: was er von 1 {unit} aufnimmt, angeordnet wie {load}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>that load</source>
      <translation>jene Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>It is linear from each place to the next, read along the rows, and comes to {kn:.4g} kN.</source>
      <translation>Er verläuft, zeilenweise gelesen, von Stelle zu Stelle linear und ergibt {kn:.4g} kN.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The members that bear on this one restrain it. Those joints must hold it against twist before the concrete is poured.</source>
      <translation>Die aufliegenden Träger halten diesen Träger. Ihre Anschlüsse müssen ihn vor dem Betonieren gegen Verdrehen halten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>This member is continuous over another, which is taken as a rigid support. Their top flanges are level, so it needs a moment joint there. If the other really lies underneath, that one must have no studs, and its web needs checking.</source>
      <translation>Dieser Träger läuft über einen anderen durch, der als starres Auflager gilt. Ihre Oberflansche liegen bündig, daher braucht er dort einen biegesteifen Stoß. Liegt der andere tatsächlich darunter, darf jener keine Dübel haben, und sein Steg ist nachzuweisen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>Another member is continuous over this one, which is taken as rigid under it. Their top flanges are level, so that needs a moment joint. If this member really lies underneath, it must have no studs, and its web needs checking.</source>
      <translation>Ein anderer Träger läuft über diesen durch, der dabei als starr gilt. Ihre Oberflansche liegen bündig, daher ist ein biegesteifer Stoß nötig. Liegt dieser Träger tatsächlich darunter, darf er keine Dübel haben, und sein Steg ist nachzuweisen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The deck's ribs are skew to the member, so each rule takes the worse of transverse and parallel ribs.</source>
      <translation>Die Rippen verlaufen schräg zum Träger, daher nimmt jede Regel den ungünstigeren Wert aus Quer- und Längsrippen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The deck must be cut along the member, so that the studs can stand on it.</source>
      <translation>Das Blech muss längs des Trägers getrennt werden, damit die Dübel auf ihm stehen können.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The ribs cross the member at {angle:.1f}°. The studs' spacing is entered square to the ribs; along the member the troughs are {pitch:.0f} mm apart.</source>
      <translation>Die Rippen kreuzen den Träger unter {angle:.1f}°. Der Dübelabstand wird senkrecht zu den Rippen eingegeben; längs des Trägers beträgt der Rippenabstand {pitch:.0f} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The deck does not span onto all of the member, so it does not hold the flange.</source>
      <translation>Das Blech spannt nicht auf ganzer Länge auf den Träger und hält den Flansch daher nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>It takes load from members whose queries must be settled first: {names}</source>
      <translation>Er erhält Last von Trägern, deren Rückfragen zuerst zu klären sind: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>These queries must be settled first: {queries}</source>
      <translation>Zuerst sind diese Rückfragen zu klären: {queries}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Pouring to a level</source>
      <translation>Betonieren auf Sollhöhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Pouring to a level never settles: each added depth of concrete sags the beam by more. Use a stiffer section or props, or pour to a constant thickness.</source>
      <translation>Das Betonieren auf Sollhöhe kommt nicht zum Stillstand: Jede zusätzliche Betonschicht biegt den Träger um mehr als ihre Dicke durch. Verwenden Sie ein steiferes Profil oder Hilfsstützen, oder betonieren Sie mit konstanter Dicke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Depth lost over the beam: the props keep all its camber</source>
      <translation>Dickenverlust über dem Träger: Die Hilfsstützen erhalten seine ganze Überhöhung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Sag of the supports, as given</source>
      <translation>Senkung der Auflager, wie vorgegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Carried by</source>
      <translation>Getragen von</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Its sag there, less its camber (mm)</source>
      <translation>Dessen Senkung dort, abzgl. Überhöhung (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Mean sag of the supports, by iteration; one with no link takes the greatest</source>
      <translation>Mittlere Senkung der Auflager, iterativ; für eines ohne Verknüpfung gilt die größte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>For the pour, the supports are taken not to sag.</source>
      <translation>Für das Betonieren wird angenommen, dass sich die Auflager nicht senken.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Deflection under the steel and the wet concrete, by analysis</source>
      <translation>Durchbiegung unter Stahl und Frischbeton, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Deflection for each millimetre of extra concrete, by analysis</source>
      <translation>Durchbiegung je Millimeter Mehrbeton, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Deflection of the span that sags least, without what other beams' props hold</source>
      <translation>Durchbiegung des Felds, das sich am wenigsten durchbiegt, ohne das, was die Hilfsstützen anderer Träger tragen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Its growth for each millimetre of extra concrete</source>
      <translation>Ihr Zuwachs je Millimeter Mehrbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>The camber that is left after the pour, {r:.0f} mm, leaves no concrete flange over the beam. Use less camber, or pour to a constant thickness.</source>
      <translation>Die nach dem Betonieren verbleibende Überhöhung von {r:.0f} mm lässt über dem Träger keinen Betongurt übrig. Verwenden Sie weniger Überhöhung, oder betonieren Sie mit konstanter Dicke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>The slab over the beam</source>
      <translation>Die Platte über dem Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Poured to a level, the slab is {r:.1f} mm thinner over the beam, since camber is left. Every resistance, stiffness and stud rule takes a depth of {h:.1f} mm.</source>
      <translation>Auf Sollhöhe betoniert ist die Platte über dem Träger {r:.1f} mm dünner, da Überhöhung verbleibt. Für alle Tragfähigkeiten, Steifigkeiten und Dübelregeln gilt eine Dicke von {h:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/proportions.py" />
      <source>The torsion constant needs flanges at least 2 t_f wide and, in a rolled section, a web of at most {web} t_f and a root radius of at most {root} t_f. Check the dimensions.</source>
      <translation>Das Torsionsträgheitsmoment gilt für Flansche von mindestens 2 t_f Breite und bei Walzprofilen für einen Steg von höchstens {web} t_f und einen Ausrundungsradius von höchstens {root} t_f. Prüfen Sie die Abmessungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/proportions.py" />
      <source>A span is shorter than {n} times the steel's depth, so beam theory does not hold. Use a shallower section.</source>
      <translation>Ein Feld ist kürzer als das {n}-Fache der Profilhöhe, daher gilt die Balkentheorie nicht. Wählen Sie ein niedrigeres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/proportions.py" />
      <source>The next beam is {m} m away, less than the width of a flange. Check that distance.</source>
      <translation>Der nächste Träger liegt {m} m entfernt, weniger als eine Flanschbreite. Prüfen Sie diesen Abstand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Characteristic reactions</source>
      <translation>Charakteristische Auflagerkräfte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>The reactions are those of the whole imposed load, without α_A.</source>
      <translation>Die Auflagerkräfte gelten für die volle Nutzlast, ohne α_A.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>They leave out the working area, which each member takes for itself.</source>
      <translation>Sie enthalten nicht die Arbeitsfläche, die jeder Träger für sich ansetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Those in construction are as if unpropped, the safe side for what carries this beam.</source>
      <translation>Die Werte im Bauzustand gelten wie ohne Hilfsstützen, auf der sicheren Seite für das Bauteil, das diesen Träger trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Imposed, least</source>
      <translation>Nutzlast, min.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>{name} (kN)</source>
      <translation>{name} (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Design reactions</source>
      <translation>Bemessungswerte der Auflagerkräfte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>They leave out shrinkage. Add it from the table above where it matters.</source>
      <translation>Das Schwinden ist nicht enthalten. Wo es maßgebend ist, ist es aus der Tabelle oben zu addieren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Those in construction are with the props in place.</source>
      <translation>Die Werte im Bauzustand gelten mit Hilfsstützen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Support {name}: {situation}, {expression}, with the worst pattern</source>
      <translation>Auflager {name}: {situation}, {expression}, ungünstigste Laststellung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Each reaction includes what it gains by redistribution, but not what it loses.</source>
      <translation>Jede Auflagerkraft enthält ihre Zunahme durch Umlagerung, nicht aber ihre Abnahme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>in use</source>
      <translation>im Endzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>in construction</source>
      <translation>im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Support {name} lifts {when}: hold it down for a design force of {force:.1f} kN.</source>
      <translation>Auflager {name} hebt {when} ab: Verankern Sie es für eine Bemessungskraft von {force:.1f} kN.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>At (m)</source>
      <translation>Bei (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Design load in construction (kN)</source>
      <translation>Bemessungslast im Bauzustand (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Put onto the finished beam (kN)</source>
      <translation>Auf den fertigen Träger (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>{segment}, sagging</source>
      <translation>{segment}, Feldmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Support {name}, hogging</source>
      <translation>Auflager {name}, Stützmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Patterns of imposed load</source>
      <translation>Laststellungen der Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Each bay's imposed load acts wherever it makes an effect worse. The table gives its characteristic moment in kNm, and a dash where it is left off.</source>
      <translation>Die Nutzlast jedes Felds wird angesetzt, wo sie ungünstig wirkt. Die Tabelle nennt ihr charakteristisches Moment in kNm; ein Strich steht, wo sie entfällt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Greatest effect</source>
      <translation>Größtwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>it acts as Class {n}</source>
      <translation>der Querschnitt als Klasse {n} wirkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>it holds a cantilever</source>
      <translation>dort ein Kragarm anschließt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>buckling reduces its resistance</source>
      <translation>Biegedrillknicken die Tragfähigkeit mindert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>{support}: {percent} % is redistributed; the most is {most} %, since {why}.</source>
      <translation>{support}: {percent} % werden umgelagert; zulässig sind höchstens {most} %, da {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic resistance at full connection</source>
      <translation>Plastische Tragfähigkeit bei vollständiger Verdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic resistance with the studs provided</source>
      <translation>Plastische Tragfähigkeit mit den vorhandenen Dübeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic resistance of the steel, after class and shear</source>
      <translation>Plastische Tragfähigkeit des Stahlträgers, unter Ansatz von Klasse und Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 1: full connection, neutral axis in the slab</source>
      <translation>Fall 1: vollständige Verdübelung, Nulllinie in der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 2: full connection, neutral axis in the steel flange</source>
      <translation>Fall 2: vollständige Verdübelung, Nulllinie im Stahlflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 3: full connection, neutral axis in the web</source>
      <translation>Fall 3: vollständige Verdübelung, Nulllinie im Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Partial connection, with all the steel that shear leaves in tension</source>
      <translation>Teilweise Verdübelung, der nach Querkraft verbleibende Stahl ist ganz gezogen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 6: partial connection, second axis in the steel flange</source>
      <translation>Fall 6: teilweise Verdübelung, zweite Nulllinie im Stahlflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 7: partial connection, second axis in the web</source>
      <translation>Fall 7: teilweise Verdübelung, zweite Nulllinie im Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>The web is beyond Class 2, so the axis is that of the effective web.</source>
      <translation>Der Steg liegt über Klasse 2, daher gilt die Nulllinie mit dem wirksamen Steg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic neutral axis, from the top of the slab</source>
      <translation>Plastische Nulllinie, ab Oberkante Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>The section is Class 1, as the bare steel is.</source>
      <translation>Der Querschnitt hat Klasse 1, wie der Stahlträger allein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>No steel is in compression, so the section is Class 1.</source>
      <translation>Kein Stahl ist gedrückt, daher hat der Querschnitt Klasse 1.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Studs close together and near its edges make it Class 1.</source>
      <translation>Durch enge, randnahe Dübel hat er Klasse 1.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>The section is Class {n} here, so only the steel is counted on.</source>
      <translation>Der Querschnitt hat hier Klasse {n}, daher wird nur der Stahlträger angerechnet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Reduced for shear as the plastic resistance is</source>
      <translation>Für Querkraft abgemindert wie die plastische Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>its ribs are skew to the beam</source>
      <translation>seine Rippen verlaufen schräg zum Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>its ribs run along the beam</source>
      <translation>seine Rippen verlaufen längs zum Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>it cannot run on over an edge beam</source>
      <translation>es kann über einem Randträger nicht durchlaufen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>only studs welded through it can anchor it</source>
      <translation>nur durchgeschweißte Dübel können es verankern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>the studs are nearer than {k} d to its end</source>
      <translation>die Dübel stehen näher als {k} d an seinem Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>two sheet ends and their studs need a flange {b:.1f} mm wide</source>
      <translation>zwei Blechenden und ihre Dübel erfordern einen {b:.1f} mm breiten Flansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>two sheet ends need a gauge of {s:.1f} mm</source>
      <translation>zwei Blechenden erfordern einen Querabstand von {s:.1f} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>The sheeting is not counted as transverse bars: {why}.</source>
      <translation>Das Profilblech wird nicht als Querbewehrung angerechnet: {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>The sheeting runs on over the beam, with no joint.</source>
      <translation>Das Profilblech läuft ohne Stoß über den Träger durch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>Single studs anchor the two sheet ends in turn.</source>
      <translation>Einzeldübel verankern die beiden Blechenden abwechselnd.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/skew.py" />
      <source>The ribs are skew. They are taken as transverse, which is the worse here.</source>
      <translation>Die Rippen verlaufen schräg. Sie gelten als Querrippen, was hier ungünstiger ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/skew.py" />
      <source>The ribs are skew. They are taken as parallel, which is the worse here.</source>
      <translation>Die Rippen verlaufen schräg. Sie gelten als Längsrippen, was hier ungünstiger ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Construction load, on every part of the deck</source>
      <translation>Montagelast, auf jedem Teil des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Hogging moment in the deck</source>
      <translation>Stützmoment im Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Reaction at an end support</source>
      <translation>Kraft an einem Endauflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Reaction at an inner support</source>
      <translation>Kraft an einem Zwischenauflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>The deck in the construction stage</source>
      <translation>Das Blech im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Every sheet of the deck runs over {n} bays or more.</source>
      <translation>Jede Blechtafel läuft über mindestens {n} Felder durch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Further load, on the deck alone</source>
      <translation>Weitere Last, nur auf dem Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Greatest sum of the entered construction area loads</source>
      <translation>Größte Summe der eingegebenen Flächenlasten im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Factor on the wet concrete</source>
      <translation>Beiwert für den Frischbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Elastic coefficients. Spans under one sheet: {n}.</source>
      <translation>Elastische Beiwerte. Felder unter einer Tafel: {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Needs props under the deck, or a stronger deck. The maker's table ({key}) does not cover the extra load on it.</source>
      <translation>Braucht Hilfsstützen unter dem Blech oder ein stärkeres Blech. Die Herstellertabelle ({key}) deckt die Zusatzlast darauf nicht ab.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Needs props under the deck, or a stronger deck. Makers' tables rest on tests, and often allow more: enter the tabulated span ({key}).</source>
      <translation>Braucht Hilfsstützen unter dem Blech oder ein stärkeres Blech. Herstellertabellen beruhen auf Versuchen und erlauben oft mehr: Geben Sie die Tabellenstützweite ein ({key}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Dry concrete, with its extra depth</source>
      <translation>Festbeton, mit seiner Mehrdicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>The camber that is left after the pour leaves no concrete over the deck.</source>
      <translation>Die nach dem Betonieren verbleibende Überhöhung lässt keinen Beton über dem Blech.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The composite slab</source>
      <translation>Die Verbunddecke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>It is taken as a simple span, propped or not. Figures are for 1 m of width.</source>
      <translation>Sie gilt als Einfeldplatte, ob unterstützt oder nicht. Die Werte gelten für 1 m Breite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Area, as declared</source>
      <translation>Fläche, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Centroid above the soffit, as declared</source>
      <translation>Schwerpunkt über der Unterseite, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Resistance to sagging, as declared</source>
      <translation>Tragfähigkeit für Feldmomente, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Plastic axis above the soffit, as declared</source>
      <translation>Plastische Nulllinie über der Unterseite, laut Hersteller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Plastic axis: not declared, so at the shoulder, which is safe</source>
      <translation>Plastische Nulllinie: nicht angegeben, daher an der Schulter, was sicher ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Greatest sum of the superimposed area loads</source>
      <translation>Größte Summe der flächigen Ausbaulasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Greatest sum of the imposed area loads</source>
      <translation>Größte Summe der flächigen Nutzlasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Spans of the deck and the slab</source>
      <translation>Stützweiten von Blech und Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>A line or point load stands inside a panel beside this member. The slab is not checked for it.</source>
      <translation>In einem Deckenfeld neben diesem Träger steht eine Linien- oder Einzellast. Die Platte ist dafür nicht nachgewiesen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>{reason} The beam is still checked, but the slab is not.</source>
      <translation>{reason} Der Träger wird dennoch nachgewiesen, die Platte nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Span of the slab, between beams</source>
      <translation>Stützweite der Platte, zwischen den Trägern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Use a deeper slab, or beams closer together.</source>
      <translation>Wählen Sie eine dickere Platte oder engere Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The slab's span, {span:.2f} m, is beyond the {most:.2f} m that is covered for its depth. {remedy}</source>
      <translation>Die Stützweite der Platte, {span:.2f} m, überschreitet die für ihre Dicke abgedeckten {most:.2f} m. {remedy}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The slab's span, {span:.2f} m, is above the typical limit of {n} depths, {most:.2f} m, so it may deflect too much. {remedy}</source>
      <translation>Die Stützweite der Platte, {span:.2f} m, liegt über dem üblichen Grenzwert von {n} Dicken, {most:.2f} m; sie könnte sich zu stark durchbiegen. {remedy}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Rows of props under the deck, in each bay</source>
      <translation>Reihen von Hilfsstützen unter dem Blech, je Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The site must prop the deck until the concrete has hardened. Evenly spaced rows of props in each bay: {n}.</source>
      <translation>Das Blech ist zu unterstützen, bis der Beton erhärtet ist. Gleichmäßig verteilte Reihen von Hilfsstützen je Feld: {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Span of the deck, with no props</source>
      <translation>Stützweite des Blechs, ohne Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The deck's span, {span:.2f} m, is beyond the {most:.2f} m that is covered for a deck of its height. {remedy}</source>
      <translation>Die Stützweite des Blechs, {span:.2f} m, überschreitet die für ein Blech dieser Höhe abgedeckten {most:.2f} m. {remedy}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The deck's span, {span:.2f} m, is above the typical limit of {most:.2f} m under wet concrete. {remedy} Or show that it spans, with the maker's figures.</source>
      <translation>Die Stützweite des Blechs, {span:.2f} m, liegt über dem üblichen Grenzwert von {most:.2f} m unter Frischbeton. {remedy} Oder weisen Sie es mit den Herstellerwerten nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Use a deeper deck, or beams closer together.</source>
      <translation>Wählen Sie ein höheres Blech oder engere Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Prop the deck (rows of props in each bay: {n}), or use a deeper deck or beams closer together.</source>
      <translation>Unterstützen Sie das Blech (Reihen von Hilfsstützen je Feld: {n}), oder wählen Sie ein höheres Blech oder engere Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The transverse bars are under {percent} % of the concrete above the deck, so the slab may crack widely over the beam. Use at least {area} mm²/m (EN 1994-1-1 9.8.1).</source>
      <translation>Die Querbewehrung beträgt weniger als {percent} % des Aufbetons; die Platte kann über dem Träger breit reißen. Verwenden Sie mindestens {area} mm²/m (EN 1994-1-1 9.8.1).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Overhang of the slab</source>
      <translation>Überstand der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Widest overhang</source>
      <translation>Größter Überstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Typical limit, with ribs along the beam: our own convention</source>
      <translation>Üblicher Grenzwert bei Rippen längs des Trägers: unsere eigene Konvention</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Typical limit</source>
      <translation>Üblicher Grenzwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The overhang, {c:.2f} m, is beyond the {most:.2f} m that is covered for the slab's depth. Shorten it, or carry it on an edge beam.</source>
      <translation>Der Überstand, {c:.2f} m, überschreitet die für die Plattendicke abgedeckten {most:.2f} m. Kürzen Sie ihn, oder lagern Sie ihn auf einem Randträger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The overhang, {c:.2f} m, is above the typical limit of {most} m. Prop it or carry it on brackets for the pour, and design its bars as a cantilever's.</source>
      <translation>Der Überstand, {c:.2f} m, liegt über dem üblichen Grenzwert von {most} m. Unterstützen Sie ihn beim Betonieren oder lagern Sie ihn auf Konsolen, und bemessen Sie seine Bewehrung als Kragplatte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>crippling</source>
      <translation>Stegkrüppeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The maker's table does not cover the extra load on the deck, from entered loads or a pour to a level, and the deck's resistance to it is not shown.</source>
      <translation>Die Herstellertabelle deckt die Zusatzlast auf dem Blech aus eingegebenen Lasten oder dem Betonieren auf Sollhöhe nicht ab, und die Tragfähigkeit des Blechs dafür ist nicht nachgewiesen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>deflection and ponding</source>
      <translation>Durchbiegung und Mehrbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The deck under wet concrete</source>
      <translation>Das Blech unter Frischbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>vertical shear</source>
      <translation>Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>longitudinal shear</source>
      <translation>Längsschub</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The deck's figures are the maker's, as entered. No whole worked example was at hand to verify the checks of the deck and the slab.</source>
      <translation>Die Werte des Blechs sind die des Herstellers, wie eingegeben. Zur Verifikation der Nachweise von Blech und Platte lag kein vollständiges Rechenbeispiel vor.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>{tau}, or {m} and {k}</source>
      <translation>{tau}, oder {m} und {k}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>{subject}: not shown without the maker's {keys}</source>
      <translation>{subject}: nicht nachgewiesen ohne die Herstellerwerte {keys}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The beam's stages ignore the deck's props, so an elastic resistance, or studs that are not ductile, are not covered under a propped deck. Use a plastic resistance with ductile studs, or prop the beam fully.</source>
      <translation>Die Zustände des Trägers vernachlässigen die Hilfsstützen des Blechs; eine elastische Tragfähigkeit oder nicht duktile Dübel sind unter einem unterstützten Blech daher nicht abgedeckt. Verwenden Sie die plastische Tragfähigkeit mit duktilen Dübeln, oder unterstützen Sie den Träger voll.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab_weight.py" />
      <source>The concrete is given only {percent:.0f} % of the weight that its size and class imply. Check that weight, or let it be computed.</source>
      <translation>Für den Beton sind nur {percent:.0f} % des Gewichts angegeben, das sich aus Abmessungen und Klasse ergibt. Prüfen Sie dieses Gewicht oder lassen Sie es berechnen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/span_sections.py" />
      <source>Resistance at full connection</source>
      <translation>Tragfähigkeit bei vollständiger Verdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/span_sections.py" />
      <source>x_pl exceeds {k} h, so this grade's resistance is elastic.</source>
      <translation>x_pl übersteigt {k} h, daher gilt für diese Stahlsorte die elastische Tragfähigkeit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>With these studs the section is Class 3, so its resistance is elastic.</source>
      <translation>Mit diesen Dübeln hat der Querschnitt Klasse 3, daher gilt die elastische Tragfähigkeit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>Needs {n} studs from {a:.2f} to {b:.2f} m, and has {have}.</source>
      <translation>Erfordert {n} Dübel von {a:.2f} bis {b:.2f} m; vorhanden sind {have}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>{text} Only {fit} fit at one per rib.</source>
      <translation>{text} Bei einem je Rippe passen nur {fit}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>{text} Only {fit} fit at two per rib.</source>
      <translation>{text} Bei zwei je Rippe passen nur {fit}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>It carries a floor of category {use}, so that category is used.</source>
      <translation>Er trägt eine Decke der Kategorie {use}, daher gilt diese Kategorie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No self-weight is added: the loads must include the steel and the slab.</source>
      <translation>Es wird kein Eigengewicht angesetzt: Die Lasten müssen Stahlträger und Platte enthalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>Props carry all the load until the concrete has hardened.</source>
      <translation>Hilfsstützen tragen die ganze Last, bis der Beton erhärtet ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The props are rigid, and stay until the concrete has hardened.</source>
      <translation>Die Hilfsstützen sind starr und bleiben, bis der Beton erhärtet ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The beam is not propped: the steel alone carries the wet concrete.</source>
      <translation>Der Träger hat keine Hilfsstützen: Der Stahlträger trägt den Frischbeton allein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The site must hold the beam at every prop against twist and sideways movement.</source>
      <translation>Auf der Baustelle ist der Träger an jeder Hilfsstütze seitlich und gegen Verdrehen zu halten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The beam's ends are pinned, and put no moment into what carries them.</source>
      <translation>Die Trägerenden sind gelenkig gelagert und leiten kein Moment in die tragenden Bauteile ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>There are no studs: the steel carries every load alone.</source>
      <translation>Es gibt keine Dübel: Der Stahlträger trägt alle Lasten allein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The deck's ribs are square to the beam, not skewed.</source>
      <translation>Die Rippen des Profilblechs verlaufen rechtwinklig zum Träger, nicht schräg.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No moment is redistributed in a bare steel beam.</source>
      <translation>Im reinen Stahlträger wird kein Moment umgelagert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The loaded width is less than the slab's, and no load brings in the rest of its weight. Check that something else carries it.</source>
      <translation>Die Lastbreite ist kleiner als die Breite der Platte, und keine Last erfasst deren übriges Gewicht. Prüfen Sie, ob ein anderes Bauteil es trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>Reactions and point loads enter through web connections or stiffeners, which are not checked.</source>
      <translation>Auflagerkräfte und Einzellasten werden über Steganschlüsse oder Steifen eingeleitet, die nicht nachgewiesen sind.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>Reactions and point loads with no bearing length enter through web connections or stiffeners, which are not checked.</source>
      <translation>Auflagerkräfte und Einzellasten ohne Einleitungslänge werden über Steganschlüsse oder Steifen eingeleitet, die nicht nachgewiesen sind.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No end is notched.</source>
      <translation>Kein Ende ist ausgeklinkt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No other end is notched.</source>
      <translation>Kein anderes Ende ist ausgeklinkt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>{code} has no expressions 6.10a and 6.10b, so 6.10 is used.</source>
      <translation>{code} kennt die Gleichungen 6.10a und 6.10b nicht, daher gilt 6.10.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>SIA 262's effective width applies only under SIA, and is not used.</source>
      <translation>Die mittragende Breite nach SIA 262 gilt nur unter SIA und wird nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The creep coefficient is not used: it needs staged creep, under a Eurocode.</source>
      <translation>Die Kriechzahl wird nicht verwendet: Sie setzt Kriechen nach Lastdauer und einen Eurocode voraus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>“{label}” does not apply to this beam, and is not used.</source>
      <translation>„{label}“ gilt für diesen Träger nicht und wird nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The slab is whole over the effective width: no holes, recesses or cast-in pipes.</source>
      <translation>Die Platte ist über die mittragende Breite ungeschwächt: keine Öffnungen, Aussparungen oder einbetonierten Rohre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The concrete in the ribs is left out of the flange.</source>
      <translation>Der Beton in den Rippen wird nicht zum Gurt gerechnet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The sheeting runs across the beam or is anchored to it. Otherwise the rib over the beam is a haunch, which these checks do not cover.</source>
      <translation>Das Profilblech läuft über den Träger durch oder ist an ihm verankert. Andernfalls ist die Rippe über dem Träger eine Voute, die diese Nachweise nicht abdecken.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>the supports</source>
      <translation>an den Auflagern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>the supports and the props</source>
      <translation>an den Auflagern und den Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>{held} and at {places} m</source>
      <translation>{held} und bei {places} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The deck is fixed to the top flange and holds it sideways. The bare steel is held against twist at {held}.</source>
      <translation>Das Profilblech ist am Oberflansch befestigt und hält ihn seitlich. Der Stahlträger ist {held} gegen Verdrehen gehalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The bare steel is held sideways and against twist only at {held}.</source>
      <translation>Der Stahlträger ist nur {held} seitlich und gegen Verdrehen gehalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Partial and combination factors</source>
      <translation>Teilsicherheits- und Kombinationsbeiwerte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Steel section</source>
      <translation>Stahlquerschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>No yield strength is given for plates thicker than {most} mm, and this section has one of {t} mm. Use thinner plates.</source>
      <translation>Für Bleche dicker als {most} mm ist keine Streckgrenze angegeben, und dieser Querschnitt hat eines mit {t} mm. Verwenden Sie dünnere Bleche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Yield strength of {grade}, {t} mm thick</source>
      <translation>Streckgrenze von {grade}, {t} mm dick</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Modulus of the steel</source>
      <translation>Elastizitätsmodul des Stahls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Area, with any root fillets</source>
      <translation>Fläche, mit etwaigen Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Second moment of area</source>
      <translation>Trägheitsmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Centroid, from the top of the steel</source>
      <translation>Schwerpunkt, ab Oberkante Stahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Depth between the flanges</source>
      <translation>Höhe zwischen den Flanschen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Shear resistance</source>
      <translation>Querkrafttragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>National factor for the web</source>
      <translation>Nationaler Beiwert für den Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>The web can buckle in shear: it has a stiffener at every support.</source>
      <translation>Der Steg ist schubbeulgefährdet: Er hat an jedem Auflager eine Steife.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel_resistance.py" />
      <source>Plastic resistance of the steel, with shear</source>
      <translation>Plastische Tragfähigkeit des Stahlträgers, mit Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel_resistance.py" />
      <source>Greatest shear at this section, by analysis</source>
      <translation>Größte Querkraft in diesem Schnitt, aus der Berechnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Bottom flange, as bare steel</source>
      <translation>Unterflansch, am Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Bottom flange, composite</source>
      <translation>Unterflansch, im Verbund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Top flange, as bare steel</source>
      <translation>Oberflansch, am Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Top flange, composite</source>
      <translation>Oberflansch, im Verbund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Slab bars</source>
      <translation>Plattenbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Section for stresses</source>
      <translation>Querschnitt für die Spannungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>The bare steel's stresses are on its effective section.</source>
      <translation>Die Spannungen des Stahlträgers allein gelten für seinen wirksamen Querschnitt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>With no moment on the composite section, 1 kNm stands in to find its reserve.</source>
      <translation>Ohne Moment am Verbundquerschnitt wird ersatzweise 1 kNm angesetzt, um seine Reserve zu ermitteln.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>The steel yields before the composite section takes any load.</source>
      <translation>Der Stahl fließt, bevor der Verbundquerschnitt Last erhält.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Shrinkage is added to the first stage where it does harm.</source>
      <translation>Schwinden wird der ersten Stufe zugeschlagen, wo es ungünstig wirkt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>Characteristic moment on the bare steel</source>
      <translation>Charakteristisches Moment am Stahlträger allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>That from permanent load on the finished beam, and from shrinkage</source>
      <translation>Das aus ständiger Last am fertigen Träger und aus Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>{support}: yield in service</source>
      <translation>{support}: Fließen im Gebrauchszustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>the bare steel and the finished beam</source>
      <translation>den Stahlträger allein und den fertigen Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>the finished beam</source>
      <translation>den fertigen Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>{support}: the steel yields in service. By {clause}, deflections and service stresses take f_2 = {f_2} of its moments on {where}.</source>
      <translation>{support}: Der Stahl fließt im Gebrauchszustand. Nach {clause} werden für Durchbiegungen und Gebrauchsspannungen die Stützmomente auf {where} mit f_2 = {f_2} abgemindert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Buckling in hogging is covered only for equal flanges. Use equal flanges, or simple spans.</source>
      <translation>Biegedrillknicken unter Stützmoment ist nur für gleiche Flansche abgedeckt. Verwenden Sie gleiche Flansche oder Einfeldträger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>The inverted U-frame</source>
      <translation>Der umgekehrte U-Rahmen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Distance between the centres of the flanges</source>
      <translation>Abstand der Flanschmitten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Section factor of the U-frame, with no bars</source>
      <translation>Querschnittsbeiwert des U-Rahmens, ohne Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>From the steel's centroid to the middle of the concrete flange</source>
      <translation>Vom Schwerpunkt des Stahlträgers bis zur Mitte des Betongurts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>With no beam beside it or no transverse bars, the slab does not resist twist.</source>
      <translation>Ohne Nachbarträger oder ohne Querbewehrung bietet die Platte keine Drehbettung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>For the U-frame, a like beam runs alongside, and the transverse bars are at the flange's mid-depth.</source>
      <translation>Für den U-Rahmen verläuft daneben ein gleichartiger Träger, und die Querbewehrung liegt in Gurtmitte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>{span}: the share of its length that has no opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearing_forces.py" />
      <source>Force from variable load, in the worst pattern</source>
      <translation>Kraft aus veränderlicher Last, in der ungünstigsten Laststellung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearing_forces.py" />
      <source>Design force: {situation}, {expression}</source>
      <translation>Bemessungskraft: {situation}, {expression}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Loaded length away from an end</source>
      <translation>Belastete Länge abseits eines Endes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Loads from {a:.2f} to {b:.2f} m</source>
      <translation>Lasten von {a:.2f} bis {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Load at {x:.2f} m</source>
      <translation>Last bei {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Where a force bears on a flange, both flanges are held sideways. The slab does not help the web.</source>
      <translation>Wo eine Kraft auf einen Flansch wirkt, sind beide Flansche seitlich gehalten. Die Platte hilft dem Steg nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>The web can buckle in shear, so it needs a stiffener over each bearing support. The check of bearing does not count on it.</source>
      <translation>Der Steg ist schubbeulgefährdet und braucht daher über jedem direkten Auflager eine Steife. Der Nachweis der Lasteinleitung setzt sie nicht an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>At {x:.2f} m a point load with no bearing length stands with one that bears on the flange. It is left out of the force on the web; give it a length if it bears too.</source>
      <translation>Bei {x:.2f} m steht eine Einzellast ohne Einleitungslänge neben einer, die auf den Flansch wirkt. Sie fehlt in der Kraft auf den Steg; geben Sie ihr eine Länge, wenn auch sie aufliegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>The opening at {at:.2f} m is within h_w = {h_w:.0f} mm of the force that bears on the flange at {x:.2f} m, which the check of bearing does not cover. Move the opening, or stiffen the web and remove the bearing.</source>
      <translation>Die Öffnung bei {at:.2f} m liegt innerhalb von h_w = {h_w:.0f} mm der Kraft, die bei {x:.2f} m auf den Flansch wirkt; das deckt der Nachweis der Lasteinleitung nicht ab. Verschieben Sie die Öffnung, oder steifen Sie den Steg aus und entfernen Sie die Lasteinleitung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Width of the loaded flange</source>
      <translation>Breite des belasteten Flanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Thickness of the loaded flange</source>
      <translation>Dicke des belasteten Flanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>From the end to the bearing</source>
      <translation>Vom Ende bis zur Lasteinleitung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Buckling factor, with c at least h_w</source>
      <translation>Beulwert, mit c von mindestens h_w</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>With λ_F at most 0.5, it is worked again without this</source>
      <translation>Mit λ_F von höchstens 0,5 wird ohne diesen neu gerechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Top cut, at least through the fillets</source>
      <translation>Ausschnitt oben, mindestens durch die Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Bottom cut, at least through the fillets</source>
      <translation>Ausschnitt unten, mindestens durch die Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>A notch is not covered in {grade}. Use S355 or a lower grade, or check the notched end separately.</source>
      <translation>Eine Ausklinkung ist in {grade} nicht abgedeckt. Verwenden Sie S355 oder eine niedrigere Sorte, oder weisen Sie das ausgeklinkte Ende gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>A notch is covered only if the top flange is always held: by transverse deck, or by studs with full propping. Hold it so, or check the notched beam's buckling separately.</source>
      <translation>Eine Ausklinkung ist nur abgedeckt, wenn der Oberflansch stets gehalten ist: durch quer spannendes Blech oder durch Dübel bei voller Unterstützung. Halten Sie ihn so, oder weisen Sie die Stabilität des ausgeklinkten Trägers gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Left notch</source>
      <translation>Ausklinkung links</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Right notch</source>
      <translation>Ausklinkung rechts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>{notch}: {why}</source>
      <translation>{notch}: {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>a bearing at a notched end is not covered. Remove the bearing or the notch.</source>
      <translation>Ein direktes Auflager an einem ausgeklinkten Ende ist nicht abgedeckt. Entfernen Sie das Auflager oder die Ausklinkung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>the opening at {x:.2f} m is within h = {h:.0f} mm of it, which is not covered. Move the opening, or shorten the notch.</source>
      <translation>Die Öffnung bei {x:.2f} m liegt innerhalb von h = {h:.0f} mm davon, was nicht abgedeckt ist. Verschieben Sie die Öffnung, oder kürzen Sie die Ausklinkung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>the load at {x:.2f} m bears on the notched length, which is not covered. Move the load, or shorten the notch.</source>
      <translation>Die Last bei {x:.2f} m wirkt auf die ausgeklinkte Länge, was nicht abgedeckt ist. Verschieben Sie die Last, oder kürzen Sie die Ausklinkung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>The load at {x:.2f} m bears within h of a notch. Its check of bearing takes the web as whole.</source>
      <translation>Die Last bei {x:.2f} m wirkt innerhalb von h einer Ausklinkung. Ihr Nachweis der Lasteinleitung setzt den Steg als ungeschwächt an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>a cut that counts as {cut:.1f} mm is deeper than h/{n} = {most:.1f} mm, which is not covered. Cut less, or use a deeper section.</source>
      <translation>Ein Ausschnitt, der als {cut:.1f} mm zählt, ist tiefer als h/{n} = {most:.1f} mm, was nicht abgedeckt ist. Schneiden Sie weniger aus, oder wählen Sie ein höheres Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>No cut is deeper than h/{n} = {most:.1f} mm.</source>
      <translation>Kein Ausschnitt ist tiefer als h/{n} = {most:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Length of the notch</source>
      <translation>Länge der Ausklinkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Constant for {grade}</source>
      <translation>Konstante für {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>it is longer than {most:.1f} mm, beyond which this web may buckle. Shorten it, use a thicker web, or stiffen it and check it separately.</source>
      <translation>Sie ist länger als {most:.1f} mm; darüber kann dieser Steg beulen. Kürzen Sie sie, wählen Sie einen dickeren Steg, oder steifen Sie ihn aus und weisen Sie ihn gesondert nach.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Width of the flange that is left</source>
      <translation>Breite des verbleibenden Flanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Its thickness</source>
      <translation>Seine Dicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <source>Shear area, as that of two rolled tees</source>
      <translation>Schubfläche, wie die zweier gewalzter T-Stücke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Depth of the web between the fillets</source>
      <translation>Steghöhe zwischen den Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <source>Greatest depth that cutting gives</source>
      <translation>Größte Höhe, die der Zuschnitt ergibt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <source>Height of the cells above mid-depth, at that depth</source>
      <translation>Lage der Löcher über halber Höhe, bei dieser Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Extra depth of concrete, with the sag that it causes itself</source>
      <translation>Mehrdicke des Betons, mit der Durchbiegung, die sie selbst verursacht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Depth lost over the beam, where camber is left</source>
      <translation>Dickenverlust über dem Träger, wo Überhöhung verbleibt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Depth of the slab over the beam</source>
      <translation>Dicke der Platte über dem Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Longest overhang that the bare steel may carry</source>
      <translation>Längster Überstand, den der Stahlträger allein tragen darf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Resistance of a stud in skew ribs</source>
      <translation>Tragfähigkeit eines Dübels bei schrägen Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Factor on imposed load in 6.10a</source>
      <translation>Beiwert der Nutzlast in 6.10a</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Factor on permanent load in 6.10b</source>
      <translation>Beiwert der ständigen Last in 6.10b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Design moment</source>
      <translation>Bemessungsmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Design shear</source>
      <translation>Bemessungsquerkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Design reaction</source>
      <translation>Bemessungswert der Auflagerkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Mean depth of concrete</source>
      <translation>Mittlere Betondicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the dry concrete</source>
      <translation>Gewicht des Festbetons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the dry concrete, from the given slab weight</source>
      <translation>Gewicht des Festbetons, aus dem vorgegebenen Plattengewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>With the allowance for the deck's sag</source>
      <translation>Mit dem Zuschlag für die Blechdurchbiegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the wet concrete</source>
      <translation>Gewicht des Frischbetons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the steel, at 7850 kg/m³</source>
      <translation>Gewicht des Stahlträgers, bei 7850 kg/m³</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Wet concrete for each unit of a typed slab load</source>
      <translation>Frischbeton je Einheit einer eingegebenen Plattenlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Reduction for the loaded area</source>
      <translation>Abminderung für die Einzugsfläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_6_2005.py" />
      <source>Load on the 3 m × 3 m working area</source>
      <translation>Last auf der Arbeitsfläche von 3 m × 3 m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_6_2005.py" />
      <source>Construction load for each unit of it</source>
      <translation>Montagelast je Einheit davon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Design strength of the concrete</source>
      <translation>Bemessungsfestigkeit des Betons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Design strength of the bars</source>
      <translation>Bemessungsfestigkeit der Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <location filename="../cbeam_gui/engine/standards/sia_262.py" />
      <source>Secant modulus of the concrete</source>
      <translation>Sekantenmodul des Betons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Secant modulus of lightweight concrete</source>
      <translation>Sekantenmodul des Leichtbetons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Factor for lightweight concrete</source>
      <translation>Beiwert für Leichtbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Mean tensile strength</source>
      <translation>Mittlere Zugfestigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Notional size, for a slab with n_f drying faces</source>
      <translation>Wirksame Dicke einer Platte mit n_f austrocknenden Seiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Factor for the strength</source>
      <translation>Beiwert für die Festigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Factor for the humidity</source>
      <translation>Beiwert für die Luftfeuchte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Final creep coefficient</source>
      <translation>Endkriechzahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Final creep coefficient of lightweight concrete</source>
      <translation>Endkriechzahl des Leichtbetons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Strength factor for the struts</source>
      <translation>Festigkeitsbeiwert der Druckstreben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Shear stress on the plane</source>
      <translation>Schubspannung im Schnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Crushing limit of the struts, at 45°</source>
      <translation>Grenzwert der Druckstreben, bei 45°</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>The flattest strut that does not crush</source>
      <translation>Flachste Druckstrebe, die nicht versagt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Transverse bars needed</source>
      <translation>Erforderliche Querbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Least transverse bars</source>
      <translation>Mindestquerbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Design strength of the steel</source>
      <translation>Bemessungsfestigkeit des Stahls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Factor for the grade</source>
      <translation>Beiwert für die Stahlsorte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Slenderness of the compression flange</source>
      <translation>Schlankheit des Druckflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Slenderness of the web</source>
      <translation>Schlankheit des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Share of the web in compression, to the depth x_w</source>
      <translation>Gedrückter Anteil des Stegs, bis zur Tiefe x_w</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Limit for the web</source>
      <translation>Grenzwert für den Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Plastic resistance of the steel alone</source>
      <translation>Plastische Tragfähigkeit des Stahlträgers allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Elastic resistance of the steel alone</source>
      <translation>Elastische Tragfähigkeit des Stahlträgers allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Shear area</source>
      <translation>Schubfläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Plastic shear resistance</source>
      <translation>Plastische Querkrafttragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Deepest web that does not buckle in shear</source>
      <translation>Größte Steghöhe ohne Schubbeulen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Share of the web's strength taken by shear</source>
      <translation>Von der Querkraft beanspruchter Anteil der Stegfestigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Elastic resistance, reduced for shear as the plastic one is</source>
      <translation>Elastische Tragfähigkeit, für Querkraft abgemindert wie die plastische</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Critical moment of a free length under uniform moment</source>
      <translation>Ideales Moment einer freien Länge unter konstantem Moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Elastic critical moment</source>
      <translation>Ideales Moment für Biegedrillknicken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Slenderness</source>
      <translation>Schlankheitsgrad</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Buckling parameter</source>
      <translation>Hilfswert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Reduction for buckling</source>
      <translation>Abminderung für Stabilität</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Correction for the moment diagram</source>
      <translation>Korrekturbeiwert für den Momentenverlauf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Factor for the moment diagram</source>
      <translation>Modifikationsfaktor für den Momentenverlauf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Modified reduction for buckling</source>
      <translation>Modifizierte Abminderung für Biegedrillknicken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Buckling resistance</source>
      <translation>Widerstand gegen Biegedrillknicken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Factor for the grade, in fire</source>
      <translation>Beiwert für die Sorte, im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Section factor of the profile, on three sides</source>
      <translation>Profilfaktor des Profils, dreiseitig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Section factor of the box, on three sides</source>
      <translation>Profilfaktor des Kastens, dreiseitig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>With the exposed top</source>
      <translation>Mit beflammter Oberseite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Shadow factor, without protection</source>
      <translation>Korrekturfaktor für Abschattung, ohne Brandschutz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Heat flux, by convection and radiation</source>
      <translation>Wärmestrom, durch Konvektion und Strahlung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Rise in one step</source>
      <translation>Anstieg in einem Schritt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Heat held by the protection, over the steel's</source>
      <translation>Wärmekapazität des Brandschutzes, bezogen auf die des Stahls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Yield strength of the hot web</source>
      <translation>Streckgrenze des heißen Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic shear resistance in fire</source>
      <translation>Plastische Querkrafttragfähigkeit im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Slenderness of the hot web in shear</source>
      <translation>Schubschlankheit des heißen Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Shear buckling resistance in fire</source>
      <translation>Schubbeultragfähigkeit im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Bending resistance in fire</source>
      <translation>Biegetragfähigkeit im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Modulus, reduced for shear as the plastic one is</source>
      <translation>Widerstandsmoment, für Querkraft abgemindert wie das plastische</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_3_2006.py" />
      <source>Bending with shear</source>
      <translation>Biegung mit Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_3_2006.py" />
      <source>Bending with the reaction</source>
      <translation>Biegung mit der Auflagerkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Slenderness of the web in shear</source>
      <translation>Schubschlankheit des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Shear buckling resistance, with a non-rigid end post</source>
      <translation>Schubbeultragfähigkeit, mit verformbarer Auflagersteife</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Deepest web that holds the compression flange</source>
      <translation>Größte Steghöhe, die den Druckflansch hält</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Buckling factor of the web</source>
      <translation>Beulwert des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Slenderness of the web as a plate</source>
      <translation>Beulschlankheitsgrad des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Share of the compressed web that counts</source>
      <translation>Wirksamer Anteil des gedrückten Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Compressed depth of the web</source>
      <translation>Gedrückte Höhe des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Depth of web that does not count</source>
      <translation>Nicht wirksame Steghöhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Its centre, from the compressed face</source>
      <translation>Ihre Mitte, ab dem gedrückten Rand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Centroid of the effective section, from that face</source>
      <translation>Schwerpunkt des wirksamen Querschnitts, ab diesem Rand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Its second moment</source>
      <translation>Sein Trägheitsmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Its lesser modulus</source>
      <translation>Sein kleineres Widerstandsmoment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Resistance of the effective section of the steel</source>
      <translation>Tragfähigkeit des wirksamen Stahlquerschnitts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Factor for the stud's height</source>
      <translation>Beiwert für die Dübelhöhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Resistance of the shank</source>
      <translation>Tragfähigkeit des Schafts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Resistance of the concrete round it</source>
      <translation>Tragfähigkeit des umgebenden Betons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Mean width of the rib</source>
      <translation>Mittlere Rippenbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Reduction for parallel ribs</source>
      <translation>Abminderung für längs verlaufende Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Reduction for transverse ribs</source>
      <translation>Abminderung für quer verlaufende Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>With the factor for pairs in trapezoidal deck</source>
      <translation>Mit dem Beiwert für Paare im Trapezblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Resistance of one stud</source>
      <translation>Tragfähigkeit eines Dübels</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Studs in the length</source>
      <translation>Dübel im Abschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, equal flanges</source>
      <translation>Mindestverdübelungsgrad, gleiche Flansche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, flanges 1:3</source>
      <translation>Mindestverdübelungsgrad, Flansche 1:3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, one stud per rib with the linear method</source>
      <translation>Mindestverdübelungsgrad, ein Dübel je Rippe mit linearem Verfahren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, interpolated on the flange ratio r_f</source>
      <translation>Mindestverdübelungsgrad, interpoliert nach dem Flanschverhältnis r_f</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Elastic force on a row that serves the length s</source>
      <translation>Elastische Kraft auf eine Reihe mit der Einzugslänge s</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Shear that the studs put into the slab, up to the slab force</source>
      <translation>Von den Dübeln eingeleiteter Schub, höchstens die Plattenkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Shear that the studs put into the slab</source>
      <translation>Von den Dübeln in die Platte eingeleiteter Schub</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Share of the wider side</source>
      <translation>Anteil der breiteren Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Length of the plane round the studs</source>
      <translation>Länge des Dübelumrisses</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Tension that continuous sheeting can take</source>
      <translation>Aufnehmbare Zugkraft des durchlaufenden Profilblechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>From a stud to the sheet's end, where two sheets meet over the web</source>
      <translation>Vom Dübel bis zum Blechende, wo zwei Bleche über dem Steg gestoßen sind</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>The same, with a stud of each pair in each sheet</source>
      <translation>Dasselbe, mit einem Dübel jedes Paars in jedem Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Bearing of the sheet on a stud</source>
      <translation>Lochleibung des Blechs an einem Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Tension that studs at the spacing s anchor in one sheet</source>
      <translation>Zugkraft, die Dübel im Abstand s in einem Blech verankern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Factor for the stresses before cracking</source>
      <translation>Beiwert für die Spannungen vor der Rissbildung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Bar size to enter in the table</source>
      <translation>Stabdurchmesser für die Tabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Spacing of the bars</source>
      <translation>Stababstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Least bars to control cracking</source>
      <translation>Mindestbewehrung zur Rissbreitenbegrenzung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Quasi-permanent moment on the composite section</source>
      <translation>Quasi-ständiges Moment am Verbundquerschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Factor for tension stiffening</source>
      <translation>Beiwert für die Zugversteifung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Stress in the bars, with tension stiffening</source>
      <translation>Spannung in der Bewehrung, mit Zugversteifung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Bars within the effective width</source>
      <translation>Bewehrung in der mittragenden Breite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Force in the bars</source>
      <translation>Kraft in der Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Least bars for a plastic resistance</source>
      <translation>Mindestbewehrung für plastische Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>With the secondary moment of shrinkage</source>
      <translation>Mit dem Zwangsmoment aus Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Cracked stiffness of the slab, with the transverse bars over the ribs</source>
      <translation>Steifigkeit der gerissenen Platte, mit Querbewehrung über den Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>The ribs, in steel units</source>
      <translation>Die Rippen, auf Stahl umgerechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Depth in compression of the cracked slab</source>
      <translation>Druckzonenhöhe der gerissenen Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Cracked stiffness of the slab</source>
      <translation>Steifigkeit der gerissenen Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Stiffness of the slab in the U-frame</source>
      <translation>Steifigkeit der Platte im U-Rahmen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Stiffness of the web in the U-frame</source>
      <translation>Steifigkeit des Stegs im U-Rahmen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Stiffness of the U-frame</source>
      <translation>Drehbettung des U-Rahmens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Second moment of the bottom flange on plan</source>
      <translation>Trägheitsmoment des Unterflanschs um die Hochachse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Length in the section factor</source>
      <translation>Länge im Querschnittsbeiwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Section factor of the U-frame</source>
      <translation>Querschnittsbeiwert des U-Rahmens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Section parameter</source>
      <translation>Querschnittsparameter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Equivalent span</source>
      <translation>Äquivalente Stützweite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <location filename="../cbeam_gui/engine/standards/sia_262.py" />
      <source>Effective width of one side</source>
      <translation>Mittragende Breite einer Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Effective width at an end support</source>
      <translation>Mittragende Breite am Endauflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Short-term modular ratio</source>
      <translation>Reduktionszahl für Kurzzeitlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Modular ratio for every load</source>
      <translation>Reduktionszahl für alle Lasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <location filename="../cbeam_gui/engine/standards/sia_264.py" />
      <source>Modular ratio for long-term load</source>
      <translation>Reduktionszahl für Dauerlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <location filename="../cbeam_gui/engine/standards/sia_264.py" />
      <source>Modular ratio for shrinkage</source>
      <translation>Reduktionszahl für Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Depth that counts at each end of a compressed Class 3 web</source>
      <translation>Wirksame Höhe an jedem Ende eines gedrückten Stegs der Klasse 3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force at full connection</source>
      <translation>Plattenkraft bei vollständiger Verdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Depth of the concrete block</source>
      <translation>Höhe der Betondruckzone</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Height of the slab force above the steel</source>
      <translation>Höhe der Plattenkraft über dem Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force that the studs on each side can deliver</source>
      <translation>Plattenkraft, die die Dübel jeder Seite einleiten können</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force, after the studs have anchored the bars</source>
      <translation>Plattenkraft, nach Verankerung der Bewehrung durch die Dübel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Degree of shear connection</source>
      <translation>Verdübelungsgrad</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance by linear interpolation</source>
      <translation>Tragfähigkeit durch lineare Interpolation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Studs on each side for bending alone, by the straight line</source>
      <translation>Dübel je Seite allein für Biegung, nach der Geraden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Reduction for S420 and S460</source>
      <translation>Abminderung für S420 und S460</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance at full connection, with β</source>
      <translation>Tragfähigkeit bei vollständiger Verdübelung, mit β</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance, no more than that with β</source>
      <translation>Tragfähigkeit, höchstens die mit β</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Stress</source>
      <translation>Spannung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Concrete at the top of the slab</source>
      <translation>Beton an der Plattenoberkante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Factor on the composite stage that first reaches a limit</source>
      <translation>Faktor auf den Verbundzustand, bei dem zuerst eine Grenze erreicht wird</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Elastic resistance</source>
      <translation>Elastische Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force at the elastic resistance</source>
      <translation>Plattenkraft bei der elastischen Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance with studs that are not ductile</source>
      <translation>Tragfähigkeit mit nicht duktilen Dübeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Part of the moment on the bare steel</source>
      <translation>Momentenanteil am Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Long-term part on the composite section</source>
      <translation>Daueranteil am Verbundquerschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Short-term part on the composite section</source>
      <translation>Kurzzeitanteil am Verbundquerschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Curvature from shrinkage</source>
      <translation>Krümmung aus Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Stress from shrinkage</source>
      <translation>Spannung aus Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Share of the bare steel's extra deflection that slip adds</source>
      <translation>Durch Schlupf wirksamer Anteil der Mehrdurchbiegung des Stahlträgers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Creep under the long-term share of the imposed load</source>
      <translation>Kriechen unter dem Daueranteil der Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Deflection after hardening, which camber does not offset</source>
      <translation>Durchbiegung nach dem Erhärten, die keine Überhöhung ausgleicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Less the camber</source>
      <translation>Abzüglich der Überhöhung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Limit</source>
      <translation>Grenzwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>The lesser limit</source>
      <translation>Der kleinere Grenzwert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Greatest stress in the steel</source>
      <translation>Größte Stahlspannung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Span of the deck, between beams or props</source>
      <translation>Stützweite des Blechs, zwischen Trägern oder Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Load that sags the deck</source>
      <translation>Last für die Durchbiegung des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection of the deck</source>
      <translation>Durchbiegung des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Allowance for the deck's sag, with ponding</source>
      <translation>Zuschlag für die Durchbiegung des Blechs, mit Mehrbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Wet concrete, with its extra depth</source>
      <translation>Frischbeton, mit seiner Mehrdicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design load on the deck</source>
      <translation>Bemessungslast auf dem Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Sagging moment in the deck</source>
      <translation>Feldmoment im Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Shear in the deck</source>
      <translation>Querkraft im Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Limit on the deck's deflection</source>
      <translation>Grenzwert der Blechdurchbiegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Limit on the deflection, with ponding</source>
      <translation>Grenzwert der Durchbiegung, mit Mehrbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Design load on the slab</source>
      <translation>Bemessungslast auf der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment in the slab</source>
      <translation>Bemessungsmoment in der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Design moment there</source>
      <translation>Bemessungsmoment dort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear in the slab</source>
      <translation>Bemessungsquerkraft in der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Effective depth of the slab</source>
      <translation>Statische Nutzhöhe der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Yield force of the sheet</source>
      <translation>Fließkraft des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Force in the concrete at full connection</source>
      <translation>Betondruckkraft bei vollem Verbund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Lever arm</source>
      <translation>Hebelarm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of the slab to sagging</source>
      <translation>Tragfähigkeit der Platte für Feldmomente</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Force that the bond has built up there</source>
      <translation>Kraft, die der Verbund bis dort aufgebaut hat</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance by the m-k method</source>
      <translation>Tragfähigkeit nach dem m-k-Verfahren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Factor for the depth</source>
      <translation>Beiwert für die Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>The sheet as reinforcement, anchored by its bond</source>
      <translation>Das Blech als Bewehrung, durch seinen Verbund verankert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Shear strength of the concrete</source>
      <translation>Schubfestigkeit des Betons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Shear strength of lightweight concrete</source>
      <translation>Schubfestigkeit von Leichtbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of the ribs to vertical shear</source>
      <translation>Querkrafttragfähigkeit der Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment in fire</source>
      <translation>Bemessungsmoment im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear in fire</source>
      <translation>Bemessungsquerkraft im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Share of the top flange that the deck touches</source>
      <translation>Anteil des Oberflanschs, den das Blech berührt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Section factor of a flange, on four sides</source>
      <translation>Profilfaktor eines Flanschs, vierseitig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Section factor of the top flange, on three sides</source>
      <translation>Profilfaktor des Oberflanschs, dreiseitig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Section factor of the web</source>
      <translation>Profilfaktor des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of one stud in fire</source>
      <translation>Tragfähigkeit eines Dübels im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Plastic force of a flange</source>
      <translation>Plastische Kraft eines Flanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Plastic force of the web and fillets</source>
      <translation>Plastische Kraft von Steg und Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Plastic force of all the steel</source>
      <translation>Plastische Kraft des ganzen Stahls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the slab</source>
      <translation>Kraft in der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Each force times its depth</source>
      <translation>Jede Kraft mal ihre Tiefe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/fire_conventions.py" />
      <source>Section factor with open voids</source>
      <translation>Profilfaktor mit offenen Hohlräumen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/fire_conventions.py" />
      <source>Resistance of the hot web to the force</source>
      <translation>Tragfähigkeit des heißen Stegs für die Kraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/fire_conventions.py" />
      <source>Shear resistance at the notch, in fire</source>
      <translation>Querkrafttragfähigkeit an der Ausklinkung, im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/floor_conventions.py" />
      <source>Longest span that the slab is trusted with</source>
      <translation>Größte Stützweite, die der Platte zugetraut wird</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/floor_conventions.py" />
      <source>Longest span of a composite slab that is checked</source>
      <translation>Größte Stützweite einer nachgewiesenen Verbunddecke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Load that vibrates, on the floor</source>
      <translation>Mitschwingende Last, auf der Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>The slab, fixed at the beams</source>
      <translation>Die Platte, an den Trägern eingespannt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Secondary beam mode: this beam simply supported</source>
      <translation>Nebenträgerform: dieser Träger gelenkig gelagert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Primary beam mode: this beam fixed at its ends</source>
      <translation>Hauptträgerform: dieser Träger beidseitig eingespannt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Length of floor that takes part</source>
      <translation>Mitschwingende Deckenlänge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Factor for the frequency</source>
      <translation>Beiwert für die Frequenz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Width of floor that takes part</source>
      <translation>Mitschwingende Deckenbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Modal mass</source>
      <translation>Modale Masse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Weighting for the frequency, on curve W_b</source>
      <translation>Frequenzbewertung, nach Kurve W_b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Walking speed</source>
      <translation>Gehgeschwindigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Build-up of resonance</source>
      <translation>Aufbau der Resonanz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Acceleration in resonance, up to 10 Hz</source>
      <translation>Beschleunigung bei Resonanz, bis 10 Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Acceleration from single steps, above 10 Hz</source>
      <translation>Beschleunigung aus Einzelschritten, über 10 Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Response factor</source>
      <translation>Antwortfaktor</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>The greater response</source>
      <translation>Die größere Antwort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Greatest ratio of the solid section at a small opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Depth that a slot is taken to have</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Deepest stem in this class</source>
      <translation>Größte Reststeghöhe in dieser Klasse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Distance between the centroids of the tees</source>
      <translation>Abstand der Schwerpunkte der T-Stücke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>From the top tee's centroid to the middle of the concrete flange</source>
      <translation>Vom Schwerpunkt des oberen T-Stücks bis zur Mitte des Betongurts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Effective width at the opening</source>
      <translation>Mittragende Breite an der Öffnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Slab force that the concrete and the studs up to here allow</source>
      <translation>Plattenkraft, die der Beton und die Dübel bis hierher zulassen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force that crushes the concrete flange here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Studs that the bars over the support leave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>What the concrete can take beyond N_c</source>
      <translation>Was der Beton über N_c hinaus aufnehmen kann</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>At least an eighth of the span's design variable load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>In elastic design the slab takes none of the moment on the bare steel</source>
      <translation>Bei elastischer Bemessung übernimmt die Platte nichts vom Moment am Stahlträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Axial resistance of the tee</source>
      <translation>Normalkrafttragfähigkeit des T-Stücks</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Axial resistance of the tee, with its stem weakened by shear</source>
      <translation>Normalkrafttragfähigkeit des T-Stücks, Reststeg durch Querkraft geschwächt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Bending resistance at the opening</source>
      <translation>Momententragfähigkeit an der Öffnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the bottom tee</source>
      <translation>Kraft im unteren T-Stück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the top tee</source>
      <translation>Kraft im oberen T-Stück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear resistance of the tee</source>
      <translation>Querkrafttragfähigkeit des T-Stücks</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear resistance at the opening, less any loss to buckling</source>
      <translation>Querkrafttragfähigkeit an der Öffnung, abzüglich etwaigen Beulverlusts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Plastic resistance of the tee, with its axial force</source>
      <translation>Plastische Tragfähigkeit des T-Stücks, mit seiner Normalkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Resistance of the tee, falling in line with its axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Modulus of the tee, with its stem weakened by shear</source>
      <translation>Widerstandsmoment des T-Stücks, Reststeg durch Querkraft geschwächt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear that the tee carries across the opening, with any M_vc</source>
      <translation>Querkraft, die das T-Stück über die Öffnung trägt, ggf. mit M_vc</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force from the studs in this length, pro rata, while the slab has room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Local composite action</source>
      <translation>Örtliche Verbundwirkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Vierendeel resistance of the tees and the slab</source>
      <translation>Vierendeel-Tragfähigkeit der T-Stücke und der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Width of the end post, up to the end of the steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Horizontal shear in the post</source>
      <translation>Horizontalschub im Pfosten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>No less than the change in the bottom tee's force across the post</source>
      <translation>Mindestens die Kraftänderung im unteren T-Stück über den Pfosten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Its resistance</source>
      <translation>Seine Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear in the bottom tee: what bends the post least, as far as the tees allow</source>
      <translation>Querkraft im unteren T-Stück: für die kleinste Pfostenbiegung, soweit die T-Stücke es zulassen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Moment at the middle of the post</source>
      <translation>Moment in Pfostenmitte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Moment at the end of a post beside a rectangle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Elastic resistance of the post</source>
      <translation>Elastische Tragfähigkeit des Pfostens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the strut</source>
      <translation>Kraft in der Druckstrebe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the strut: the greater tee's share of the shear</source>
      <translation>Kraft in der Druckstrebe: der größere Querkraftanteil der T-Stücke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Slenderness at which the Euler stress is f_y</source>
      <translation>Schlankheit, bei der die Eulerspannung f_y erreicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>With the point load or prop on the post</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Mean depth of the openings, and the step between them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Slenderness of the strut</source>
      <translation>Schlankheitsgrad der Druckstrebe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Depth for the strut: at least where its resistance peaks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Width of the strut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Width of the strut in a narrow end post</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Buckling resistance of the strut</source>
      <translation>Knickwiderstand der Druckstrebe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Thickness that counts on one side of the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Area of the stiffener at one edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the stiffener</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear strength of the weld</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Anchorage for the welds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Anchorage for shear in the flat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Anchorage for shear in the web, on two planes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Anchorage needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Stiffness of the web, with its openings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Share that the openings add to a deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>With the openings</source>
      <translation>Mit den Öffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Depth of the cut that counts</source>
      <translation>Anzusetzende Tiefe des Ausschnitts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Longest notch that stays stable</source>
      <translation>Längste Ausklinkung, die stabil bleibt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Depth that remains</source>
      <translation>Verbleibende Höhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Shear area of the tee</source>
      <translation>Schubfläche des T-Stücks</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Centroid of the tee, from its flange's outer face</source>
      <translation>Schwerpunkt des T-Stücks, ab Außenseite seines Flanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Second moment of the tee, without fillets</source>
      <translation>Flächenmoment des T-Stücks, ohne Ausrundungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Elastic modulus of the tee, at the cut</source>
      <translation>Elastisches Widerstandsmoment des T-Stücks, am Ausschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Shear area of the web that remains</source>
      <translation>Schubfläche des verbleibenden Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Elastic modulus of the web that remains</source>
      <translation>Elastisches Widerstandsmoment des verbleibenden Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Shear resistance at the notch</source>
      <translation>Querkrafttragfähigkeit an der Ausklinkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Moment at the root of the notch</source>
      <translation>Moment am Grund der Ausklinkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Bending resistance at the notch</source>
      <translation>Biegetragfähigkeit an der Ausklinkung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Bending resistance at the notch, with shear</source>
      <translation>Biegetragfähigkeit an der Ausklinkung, mit Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>{props}, {flanges}, {load}, {slip} mm slip</source>
      <translation>{props}, {flanges}, {load}, {slip} mm Schlupf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>flanges 1:3</source>
      <translation>Flansche 1:3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>equal flanges</source>
      <translation>gleiche Flansche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>heavy load</source>
      <translation>schwere Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>normal load</source>
      <translation>normale Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Utilisation in bending, with the studs provided</source>
      <translation>Ausnutzung auf Biegung, mit den vorhandenen Dübeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Moment from a load q_1 on the floor</source>
      <translation>Moment aus einer Last q_1 auf der Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Moment of a unit line load at the major point load</source>
      <translation>Moment einer Einheitslinienlast an der maßgebenden Einzellast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Floor load that gives the same moment</source>
      <translation>Deckenlast mit gleichem Moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Minimum degree under heavy load, with no factor u</source>
      <translation>Mindestverdübelungsgrad bei schwerer Last, ohne Faktor u</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>The same for unequal flanges, which need 1 at a ratio of 3</source>
      <translation>Derselbe für ungleiche Flansche, die beim Verhältnis 3 den Wert 1 erfordern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>The greater of the two</source>
      <translation>Der größere der beiden Werte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Minimum degree</source>
      <translation>Mindestverdübelungsgrad</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sia_262.py" />
      <source>Length between points of no moment</source>
      <translation>Abstand der Momentennullpunkte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sia_264.py" />
      <source>Plastic equivalence coefficient</source>
      <translation>Plastische Wertigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Typical span of such a deck, fitted to makers' tables</source>
      <translation>Übliche Stützweite eines solchen Blechs, an Herstellertabellen angepasst</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Longest span of the deck within the scope</source>
      <translation>Größte Blechstützweite im Anwendungsbereich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Typical limit on the slab's span</source>
      <translation>Üblicher Grenzwert der Plattenstützweite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Longest span of the slab within the scope</source>
      <translation>Größte Plattenstützweite im Anwendungsbereich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Widest overhang within the scope</source>
      <translation>Größter Überstand im Anwendungsbereich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Entered self-weight beyond the slab's own</source>
      <translation>Eingegebenes Eigengewicht über das der Platte hinaus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Greatest extra depth from the pour to a level</source>
      <translation>Größte Mehrdicke aus dem Betonieren auf Sollhöhe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Stiff length that counts</source>
      <translation>Anzusetzende starre Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Stiff length of the loads together</source>
      <translation>Starre Länge der Lasten zusammen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>From the nearer end to the bearing</source>
      <translation>Vom näheren Ende bis zur Lasteinleitung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Buckling factor near an end</source>
      <translation>Beulwert nahe einem Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Limited, with a force on each flange</source>
      <translation>Begrenzt, bei einer Kraft auf jedem Flansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Critical force of the web</source>
      <translation>Kritische Kraft des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Parameter of the flange</source>
      <translation>Parameter des Flanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Parameter of the web</source>
      <translation>Parameter des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Effective length at an end</source>
      <translation>Wirksame Länge an einem Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Loaded length</source>
      <translation>Belastete Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Loaded length near an end</source>
      <translation>Belastete Länge nahe einem Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Resistance of the web to the force</source>
      <translation>Tragfähigkeit des Stegs für die Kraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>The force with the moment</source>
      <translation>Die Kraft mit dem Moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Design force</source>
      <translation>Bem.-Wert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>{advice} The limit is {limit:.4g} mm.</source>
      <translation>{advice} Der Grenzwert ist {limit:.4g} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/lines.py" />
      <source>Not checked: {what}.</source>
      <translation>Nicht nachgewiesen: {what}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/text.py" />
      <source>Table {number}</source>
      <translation>Tabelle {number}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/work.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Working</source>
      <translation>Rechengang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>The way that the slab spans</source>
      <translation>Spannrichtung der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Area with another deck direction</source>
      <translation>Bereich mit anderer Spannrichtung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Column below; its size is not shown</source>
      <translation>Stütze darunter; ihre Größe ist nicht dargestellt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Wall below; its thickness is not shown</source>
      <translation>Wand darunter; ihre Dicke ist nicht dargestellt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Free end of a cantilever</source>
      <translation>Freies Ende eines Kragarms</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>One member runs over another, with a moment joint</source>
      <translation>Ein Träger läuft über einen anderen durch, mit biegesteifem Stoß</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>{floor}: framing plan</source>
      <translation>{floor}: Trägerplan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Verdict on the floor: {verdict}</source>
      <translation>Ergebnis der Decke: {verdict}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Verdict on the floor: {verdict}. Do not build from this plan.</source>
      <translation>Ergebnis der Decke: {verdict}. Nicht nach diesem Plan bauen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>A member marked {fail} fails, at the utilisation given.</source>
      <translation>Ein mit {fail} markierter Träger erfüllt die Nachweise nicht; seine Ausnutzung ist angegeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Labels: section [number of studs] c=camber in mm, and the member's mark.</source>
      <translation>Beschriftung: Profil [Dübelzahl] c=Überhöhung in mm, und die Position des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Steel is {grade}, unless a mark is followed by another grade.</source>
      <translation>Stahl {grade}, sofern hinter der Position keine andere Sorte steht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Slab: {depth} mm of {concrete} on deck {deck}</source>
      <translation>Platte: {depth} mm {concrete} auf Profilblech {deck}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Top of steel: {level:+.3f} m</source>
      <translation>Oberkante Stahl: {level:+.3f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Dimensions are in mm, between the centres of the supports. Lettered for 1:{scale}.</source>
      <translation>Maße in mm, zwischen den Auflagermitten. Beschriftet für 1:{scale}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Read with the calculation sheets, which say what the site must provide.</source>
      <translation>Gilt zusammen mit den Rechenblättern, die die Anforderungen an die Ausführung nennen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Revision {mark}</source>
      <translation>Revision {mark}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>all members</source>
      <translation>alle Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Studs {d} × {h}, spaced as on the sheets</source>
      <translation>Dübel {d} × {h}, Abstände gemäß Rechenblättern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Connectors, spaced as on the sheets</source>
      <translation>Verbundmittel, Abstände gemäß Rechenblättern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>continuous over {n} spans</source>
      <translation>durchlaufend über {n} Felder</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Rolled {h} × {b}, web {t_w}, flanges {t_f}</source>
      <translation>Gewalzt {h} × {b}, Steg {t_w}, Flansche {t_f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <location filename="../cbeam_gui/exchange/ifc/worker.py" />
      <source>the library ifcopenshell cannot be loaded: {error}</source>
      <translation>die Bibliothek ifcopenshell lässt sich nicht laden: {error}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>“{path}” must end in {ending}.</source>
      <translation>„{path}“ muss auf {ending} enden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>Floor “{name}” gives no result, so its members are written as they stand, and marked “not checked”.</source>
      <translation>Die Decke „{name}“ liefert kein Ergebnis; ihre Träger werden daher so geschrieben, wie sie sind, und als „nicht nachgewiesen“ gekennzeichnet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>These have no section, and are only lines: {names}.</source>
      <translation>Diese haben kein Profil und sind nur Linien: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>The web openings of these are not written: {names}.</source>
      <translation>Die Stegöffnungen dieser Träger werden nicht geschrieben: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>Floor “{name}” does not pass, and the file says so.</source>
      <translation>Die Decke „{name}“ erfüllt die Nachweise nicht, und die Datei vermerkt das.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/analysis.py" />
      <source>Its section varies along it in the model.</source>
      <translation>Sein Querschnitt ist im Modell veränderlich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/bars.py" />
      <source>Its body cannot be measured, so it is read from its axis and its name.</source>
      <translation>Sein Körper lässt sich nicht ausmessen; er wird daher aus Achse und Namen gelesen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/bars.py" />
      <source>The model calls it a brace.</source>
      <translation>Das Modell bezeichnet ihn als Verbandsstab.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/bars.py" />
      <source>A part of its body, or a cut in it, cannot be worked out from the model.</source>
      <translation>Ein Teil seines Körpers oder ein Ausschnitt darin lässt sich aus dem Modell nicht ermitteln.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Parts under {length} m long: {n}</source>
      <translation>Teile unter {length} m Länge: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Members of curtain walls: {n}</source>
      <translation>Stäbe von Vorhangfassaden: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Steel objects that are not classed as beams, columns or members: {names}</source>
      <translation>Stahlobjekte, die nicht als Träger, Stütze oder Stab klassiert sind: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>The analysis model in the same file, with its releases and joints</source>
      <translation>Das Berechnungsmodell in derselben Datei, mit seinen Gelenken und Anschlüssen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Rigid joints at the ends of members: {n}</source>
      <translation>Biegesteife Anschlüsse an Stabenden: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Line supports: {n}</source>
      <translation>Linienlager: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>and {n} more</source>
      <translation>und {n} weitere</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Bars with no geometry that can be measured: {names}</source>
      <translation>Stäbe ohne messbare Geometrie: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>These bars of the model cannot be measured, and may be missing from this floor: {names}.</source>
      <translation>Diese Stäbe des Modells lassen sich nicht ausmessen und fehlen womöglich in dieser Decke: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Walls and slabs that slope or cannot be measured: {names}</source>
      <translation>Wände und Platten, die geneigt oder nicht messbar sind: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Loads: {n}</source>
      <translation>Lasten: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has a bracket or a kink in the model, which is not read.</source>
      <translation>Er hat im Modell eine Konsole oder einen Knick, was nicht gelesen wird.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It is cambered or bent in the model, which is not read.</source>
      <translation>Er ist im Modell überhöht oder gebogen, was nicht gelesen wird.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has a haunch, a taper or a plate in the model, which is not read.</source>
      <translation>Er hat im Modell eine Voute, eine Verjüngung oder ein Blech, was nicht gelesen wird.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It is notched or tapered in the model, beyond its end connections.</source>
      <translation>Er ist im Modell über seine Endanschlüsse hinaus ausgeklinkt oder verjüngt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>Its section is reduced in the model, beyond its end connections.</source>
      <translation>Sein Querschnitt ist im Modell über seine Endanschlüsse hinaus geschwächt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has a web opening of {length:.0f} × {depth:.0f} mm in the model, which is not read.</source>
      <translation>Er hat im Modell eine Stegöffnung von {length:.0f} × {depth:.0f} mm, die nicht gelesen wird.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has {n} web openings of up to {length:.0f} × {depth:.0f} mm in the model, which are not read.</source>
      <translation>Er hat im Modell {n} Stegöffnungen bis {length:.0f} × {depth:.0f} mm, die nicht gelesen werden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/parsing.py" />
      <source>the IFC file is damaged: {detail}</source>
      <translation>die IFC-Datei ist beschädigt: {detail}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <source>IFC files need the library ifcopenshell, which is not installed; to get it, run this: {command}</source>
      <translation>IFC-Dateien brauchen die Bibliothek ifcopenshell, die nicht installiert ist; führen Sie dazu aus: {command}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <location filename="../cbeam_gui/project/files.py" />
      <source>Cannot read “{path}”: {cause}.</source>
      <translation>„{path}“ lässt sich nicht lesen: {cause}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <location filename="../cbeam_gui/project/files.py" />
      <source>the system reports “{reason}”</source>
      <translation>das System meldet „{reason}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <source>the IFC library crashed or hung on this file, which may be damaged or too large for the memory; export the structure alone, and try again</source>
      <translation>die IFC-Bibliothek ist bei dieser Datei abgestürzt oder hängen geblieben; sie ist womöglich beschädigt oder zu groß für den Speicher. Exportieren Sie nur das Tragwerk, und versuchen Sie es erneut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/shapes.py" />
      <source>the IFC file does not give its unit of length</source>
      <translation>die IFC-Datei nennt ihre Längeneinheit nicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is empty</source>
      <translation>die Datei ist leer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>it is not an IFC file: it does not start with “ISO-10303-21;”</source>
      <translation>es ist keine IFC-Datei: Sie beginnt nicht mit „ISO-10303-21;“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the IFC file is cut short; copy or export it again</source>
      <translation>die IFC-Datei ist abgeschnitten; kopieren oder exportieren Sie sie erneut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>ifcXML is not read; export the model as .ifc or .ifczip</source>
      <translation>ifcXML wird nicht gelesen; exportieren Sie das Modell als .ifc oder .ifczip</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zipped IFC file is cut short or damaged; copy or export it again</source>
      <translation>die gepackte IFC-Datei ist abgeschnitten oder beschädigt; kopieren oder exportieren Sie sie erneut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zip has a password or an unusual compression; unpack it first</source>
      <translation>das Archiv hat ein Kennwort oder eine unübliche Komprimierung; entpacken Sie es zuerst</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zip holds {n} IFC files; unpack it, and choose one</source>
      <translation>das Archiv enthält {n} IFC-Dateien; entpacken Sie es, und wählen Sie eine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zip holds no IFC file</source>
      <translation>das Archiv enthält keine IFC-Datei</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the IFC file unpacks to more than {most} MB; export the structure alone</source>
      <translation>die IFC-Datei ist entpackt größer als {most} MB; exportieren Sie nur das Tragwerk</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the IFC file is damaged: its header names no schema</source>
      <translation>die IFC-Datei ist beschädigt: Ihr Kopf nennt kein Schema</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the schema “{schema}” is not read; export the model as IFC2X3, IFC4 or IFC4X3</source>
      <translation>das Schema „{schema}“ wird nicht gelesen; exportieren Sie das Modell als IFC2X3, IFC4 oder IFC4X3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/worker.py" />
      <source>there is not enough memory to read the IFC file</source>
      <translation>der Speicher reicht nicht, um die IFC-Datei zu lesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/worker.py" />
      <source>the IFC file cannot be read, and may be damaged: {detail}</source>
      <translation>die IFC-Datei lässt sich nicht lesen und ist womöglich beschädigt: {detail}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Beams of other levels</source>
      <translation>Träger anderer Ebenen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Columns that carry no beam of this level</source>
      <translation>Stützen, die keinen Träger dieser Ebene tragen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars with no length or no usable position</source>
      <translation>Stäbe ohne Länge oder brauchbare Lage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Parts shorter than 0.5 m</source>
      <translation>Teile unter 0,5 m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that are not of steel</source>
      <translation>Stäbe, die nicht aus Stahl sind</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that take axial force only</source>
      <translation>Stäbe, die nur Normalkraft aufnehmen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that slope by more than 2°</source>
      <translation>Stäbe mit mehr als 2° Neigung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that are not straight</source>
      <translation>Stäbe, die nicht gerade sind</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that are not I sections</source>
      <translation>Stäbe, die keine I-Profile sind</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>I sections whose web is not upright</source>
      <translation>I-Profile, deren Steg nicht lotrecht steht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>An end bears on a wall that the model does not mark as load-bearing. That wall is taken to carry the beam and the slab.</source>
      <translation>Ein Ende liegt auf einer Wand, die im Modell nicht als tragend gilt. Es wird angenommen, dass sie Träger und Platte trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model has another beam, of section “{name}”, along the same line. That one is left out.</source>
      <translation>Das Modell hat auf derselben Linie einen weiteren Träger mit dem Profil „{name}“. Jener wird weggelassen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The material “{name}” is not one of the grades S235 to S460. It is taken as {grade}.</source>
      <translation>Der Baustoff „{name}“ ist keine der Sorten S235 bis S460. Angesetzt wird {grade}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model gives no steel grade. It is taken as {grade}.</source>
      <translation>Das Modell nennt keine Stahlsorte. Angesetzt wird {grade}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its top is {gap:.0f} mm above the level.</source>
      <translation>Seine Oberkante liegt {gap:.0f} mm über der Ebene.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its top is {gap:.0f} mm below the level.</source>
      <translation>Seine Oberkante liegt {gap:.0f} mm unter der Ebene.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It is taken to lie directly under the slab.</source>
      <translation>Es wird angenommen, dass er direkt unter der Platte liegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model calls it “{name}”. It is taken as a plain beam, with no openings.</source>
      <translation>Das Modell nennt ihn „{name}“. Er gilt als gewöhnlicher Träger ohne Öffnungen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model calls the section “{name}”, but its material is {grade}. It is taken as {grade}.</source>
      <translation>Das Modell nennt das Profil „{name}“, sein Baustoff ist aber {grade}. Angesetzt wird {grade}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its end at {at} bears on nothing. Is it a cantilever, or is a support missing?</source>
      <translation>Sein Ende bei {at} liegt nirgends auf. Ist es ein Kragarm, oder fehlt ein Auflager?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>An end bears on nothing. Is it a cantilever, or is a support missing?</source>
      <translation>Ein Ende liegt nirgends auf. Ist es ein Kragarm, oder fehlt ein Auflager?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its end at {at} bears on the wall {name}, which the model does not mark as load-bearing. That wall is taken to carry the beam and the slab.</source>
      <translation>Sein Ende bei {at} liegt auf der Wand {name}, die im Modell nicht als tragend gilt. Es wird angenommen, dass sie Träger und Platte trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The wall {name} is taken to carry the slab, though the model does not mark it as load-bearing.</source>
      <translation>Es wird angenommen, dass die Wand {name} die Platte trägt, obwohl sie im Modell nicht als tragend gilt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It crosses {name} at {at}. Let it run over that beam, or split one of them there.</source>
      <translation>Er kreuzt {name} bei {at}. Lassen Sie ihn darüber durchlaufen, oder teilen Sie dort einen von beiden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>A beam crosses another. Let it run over that one, or split one of them there.</source>
      <translation>Ein Träger kreuzt einen anderen. Lassen Sie ihn darüber durchlaufen, oder teilen Sie dort einen von beiden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It passes {gap:.0f} mm from the centre of {name} at {at}, and is taken not to bear on it.</source>
      <translation>Er läuft bei {at} {gap:.0f} mm an der Mitte von {name} vorbei und gilt als dort nicht aufliegend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>A beam passes close by a column, and is taken not to bear on it.</source>
      <translation>Ein Träger läuft dicht an einer Stütze vorbei und gilt als dort nicht aufliegend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It passes over {name} at {at}, and is taken to be continuous over it.</source>
      <translation>Er läuft bei {at} über {name} und gilt dort als durchlaufend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>A beam passes over a column or a wall, and is taken to be continuous over it.</source>
      <translation>Ein Träger läuft über eine Stütze oder Wand und gilt dort als durchlaufend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/importing.py" />
      <source>the level “{name}” has {n} beams; the most is {most}</source>
      <translation>die Ebene „{name}“ hat {n} Träger; höchstens {most} sind möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>the model has several levels; choose one with --storey: {all}</source>
      <translation>das Modell hat mehrere Ebenen; wählen Sie mit --storey eine: {all}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>no beams are at “{name}”; the levels are: {all}</source>
      <translation>bei „{name}“ liegen keine Träger; die Ebenen sind: {all}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>{level}, 1 beam</source>
      <translation>{level}, 1 Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>{level}, {n} beams</source>
      <translation>{level}, {n} Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>the model has no steel beam: no straight, level and upright I section</source>
      <translation>das Modell hat keinen Stahlträger: kein gerades, waagerechtes und aufrechtes I-Profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Edge primary {span:.9g} m</source>
      <translation>Randhauptträger {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Primary {span:.9g} m</source>
      <translation>Hauptträger {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Edge secondary {span:.9g} m</source>
      <translation>Randnebenträger {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Secondary {span:.9g} m</source>
      <translation>Nebenträger {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>not checked</source>
      <translation>nicht nachgewiesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>It has web openings, which the exported model does not show.</source>
      <translation>Er hat Stegöffnungen, die das exportierte Modell nicht zeigt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>the floor has no member to export</source>
      <translation>die Decke hat keinen Träger zum Exportieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>“{name}” has no length</source>
      <translation>„{name}“ hat keine Länge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>needs at least 3 corners</source>
      <translation>braucht mindestens 3 Ecken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>“{name}” cannot be exported: {key}: {cause}</source>
      <translation>„{name}“ lässt sich nicht exportieren: {key}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>Most of it lies outside the model's slab, and takes no load there.</source>
      <translation>Er liegt größtenteils außerhalb der Platte des Modells und erhält dort keine Last.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model's slab is in separate parts, which are joined. Check the outline.</source>
      <translation>Die Platte des Modells besteht aus getrennten Teilen, die verbunden wurden. Prüfen Sie den Umriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model's slab is in separate parts, and only the largest is taken. Draw the outline round all that the beams carry.</source>
      <translation>Die Platte des Modells besteht aus getrennten Teilen; nur der größte wird übernommen. Zeichnen Sie den Umriss um alles, was die Träger tragen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model has no slab at this level, so the outline is drawn round the beams, with no overhang and no voids. Check it.</source>
      <translation>Das Modell hat auf dieser Ebene keine Platte; der Umriss ist daher um die Träger gezogen, ohne Überstand und Aussparungen. Prüfen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model has no slab at this level, and the beams lie in one line, so the outline is only a strip. Draw the slab that they carry.</source>
      <translation>Das Modell hat auf dieser Ebene keine Platte, und die Träger liegen auf einer Linie; der Umriss ist daher nur ein Streifen. Zeichnen Sie die Platte, die sie tragen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/recalled.py" />
      <source>as CBeam exported it</source>
      <translation>wie von CBeam exportiert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Taken</source>
      <translation>Übernommen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>From the template</source>
      <translation>Aus der Vorlage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Left out</source>
      <translation>Weggelassen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Joined</source>
      <translation>Verbunden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Ends moved</source>
      <translation>Verschobene Enden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Sections</source>
      <translation>Profile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Not read</source>
      <translation>Nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>CBeam wrote this model, and it is unchanged: its plan and sections are as they were.</source>
      <translation>CBeam hat dieses Modell geschrieben, und es ist unverändert: Grundriss und Profile sind wie zuvor.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Level: {name}, at {height:+.3f} m</source>
      <translation>Ebene: {name}, auf {height:+.3f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Members: {n}, {length:.1f} m in all</source>
      <translation>Träger: {n}, insgesamt {length:.1f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Columns: {n}</source>
      <translation>Stützen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Walls: {n}</source>
      <translation>Wände: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Its loads, studs, camber, props and results</source>
      <translation>Seine Lasten, Dübel, Überhöhungen, Hilfsstützen und Ergebnisse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Concrete beams taken as walls: {names}</source>
      <translation>Als Wände übernommene Betonträger: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Outline: that of {names}; voids: {n}</source>
      <translation>Umriss: der von {names}; Aussparungen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Outline: drawn round the beams</source>
      <translation>Umriss: um die Träger gezogen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Ribs: at {angle}° from x, square to most beams</source>
      <translation>Rippen: {angle}° zu x, quer zu den meisten Trägern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>The code ({code}), slab, deck, studs, props and options</source>
      <translation>Norm ({code}), Platte, Profilblech, Dübel, Hilfsstützen und Optionen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Beams that lie along another</source>
      <translation>Träger, die auf der Linie eines anderen liegen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Walls that are not load-bearing, or not under this level: {n}</source>
      <translation>Wände, die nicht tragend sind oder nicht unter dieser Ebene stehen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Holes that only let a column through the slab: {n}</source>
      <translation>Öffnungen, die nur eine Stütze durch die Platte führen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Slabs that are not over these beams: {n}</source>
      <translation>Platten, die nicht über diesen Trägern liegen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>{name}: “{one}” and “{other}” at {at}, across {gap:.0f} mm</source>
      <translation>{name}: „{one}“ und „{other}“ bei {at}, über {gap:.0f} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>{name}: {gap:.0f} mm onto {support}, at {at}</source>
      <translation>{name}: {gap:.0f} mm auf {support}, bei {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>“{named}” gives no section, since {how}: {names}</source>
      <translation>„{named}“ ergibt kein Profil ({how}): {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>“{named}” is {section} in {grade}, {how}: {names}</source>
      <translation>„{named}“ ist {section} aus {grade}, {how}: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>No load is read from a model, and every end is taken as pinned.</source>
      <translation>Aus einem Modell wird keine Last gelesen, und jedes Ende gilt als gelenkig.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>by its name and dimensions</source>
      <translation>nach Name und Maßen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>by its dimensions</source>
      <translation>nach den Maßen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>as measured, with no root radius</source>
      <translation>wie gemessen, ohne Ausrundung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The section “{name}” measures {sizes}, which no beam can have. Choose a section.</source>
      <translation>Das Profil „{name}“ misst {sizes}, was kein Träger haben kann. Wählen Sie ein Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>its dimensions are out of range</source>
      <translation>seine Maße liegen außerhalb des Bereichs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The model calls the section {name}, but it measures {sizes}. It is taken as {section}.</source>
      <translation>Das Modell nennt das Profil {name}, es misst aber {sizes}. Angesetzt wird {section}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The section “{name}” is not in the catalogue, and the model gives no dimensions. Choose a section.</source>
      <translation>Das Profil „{name}“ steht nicht im Katalog, und das Modell nennt keine Maße. Wählen Sie ein Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The model gives no section. Choose one.</source>
      <translation>Das Modell nennt kein Profil. Wählen Sie eines.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>it is not in the catalogue</source>
      <translation>es steht nicht im Katalog</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>by its name alone</source>
      <translation>allein nach dem Namen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The model calls the section “{name}”, and gives no dimensions. It is taken as {section}.</source>
      <translation>Das Modell nennt das Profil „{name}“ und gibt keine Maße an. Angesetzt wird {section}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>A column or a load-bearing wall stands on the slab. Its load is not included: add it to the plan.</source>
      <translation>Eine Stütze oder eine tragende Wand steht auf der Platte. Ihre Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>A column or a load-bearing wall stands on the slab at {at}. Its load is not included: add it to the plan.</source>
      <translation>Eine Stütze oder eine tragende Wand steht bei {at} auf der Platte. Ihre Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>A wall stops below the slab, and is taken to carry it.</source>
      <translation>Eine Wand endet unterhalb der Platte; es wird angenommen, dass sie diese trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>The wall {name} stops {gap:.0f} mm below the slab, and is taken to carry it.</source>
      <translation>Die Wand {name} endet {gap:.0f} mm unter der Platte; es wird angenommen, dass sie diese trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>The slab “{name}” lies against it, below the level. Its load is not included: add it to the plan.</source>
      <translation>Die Platte „{name}“ grenzt unterhalb der Ebene an ihn. Ihre Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Deeper beams meet with no release, and are taken to bear on a shallower one. Check which carries the other.</source>
      <translation>Höhere Träger treffen ohne Gelenk zusammen und gelten als auf einem niedrigeren aufliegend. Prüfen Sie, welcher den anderen trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Deeper beams meet at ({x:.2f}, {y:.2f}) with no release, and are taken to bear on a shallower one. Check which carries the other.</source>
      <translation>Höhere Träger treffen bei ({x:.2f}; {y:.2f}) ohne Gelenk zusammen und gelten als auf einem niedrigeren aufliegend. Prüfen Sie, welcher den anderen trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Two lines of beams cross, and neither a release nor their depth says which carries the other. Check the one that is drawn running through.</source>
      <translation>Zwei Trägerzüge kreuzen sich, und weder ein Gelenk noch ihre Höhe zeigt, welcher den anderen trägt. Prüfen Sie den durchlaufend gezeichneten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Two lines of beams cross at ({x:.2f}, {y:.2f}), and neither a release nor their depth says which carries the other. Check the one that is drawn running through.</source>
      <translation>Zwei Trägerzüge kreuzen sich bei ({x:.2f}; {y:.2f}), und weder ein Gelenk noch ihre Höhe zeigt, welcher den anderen trägt. Prüfen Sie den durchlaufend gezeichneten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/template.py" />
      <source>the template has no floor and no beam</source>
      <translation>die Vorlage hat keine Decke und keinen Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/template.py" />
      <source>The template has no imposed load on the whole slab. Add the floor's loads.</source>
      <translation>Die Vorlage hat keine Nutzlast auf der ganzen Platte. Ergänzen Sie die Lasten der Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A column bears on a beam. Its load is not included: add it to the plan.</source>
      <translation>Eine Stütze steht auf einem Träger. Ihre Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A column bears on it at {at}. Its load is not included: add it to the plan.</source>
      <translation>Bei {at} steht eine Stütze auf ihm. Ihre Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A load-bearing wall stands on it. Its load is not included: add it to the plan.</source>
      <translation>Eine tragende Wand steht auf ihm. Ihre Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A bar that was left out bears on a beam. Its load is not included: add it to the plan.</source>
      <translation>Ein weggelassener Stab liegt auf einem Träger. Seine Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>“{name}” was left out, and bears on it at {at}. Its load is not included: add it to the plan.</source>
      <translation>„{name}“ wurde weggelassen und liegt bei {at} auf ihm. Diese Last ist nicht enthalten: Ergänzen Sie sie im Grundriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/walls.py" />
      <source>It lies along a load-bearing wall. The wall is left out there, so that the beam spans.</source>
      <translation>Er liegt längs einer tragenden Wand. Die Wand wird dort weggelassen, damit der Träger frei spannt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>An end is released in shear, so it may not bear where it ends.</source>
      <translation>Ein Ende hat ein Querkraftgelenk und liegt daher dort womöglich nicht auf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is tapered or haunched by “{name}”; it is taken as of one section throughout.</source>
      <translation>Er ist durch „{name}“ gevoutet; angesetzt wird durchgehend ein Profil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is {offset:.0f} mm to one side of its nodes, and is taken as on them.</source>
      <translation>Er liegt {offset:.0f} mm seitlich seiner Knoten und wird auf ihnen angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>Its nodes are at a flange's edge; it is taken as centred on them.</source>
      <translation>Seine Knoten liegen an einem Flanschrand; er wird mittig auf ihnen angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is a rib on top of its slab, and is taken as under it.</source>
      <translation>Er ist eine Rippe auf seiner Platte und wird darunter angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is up to {offset:.0f} mm above or below its nodes, and is taken as at their level.</source>
      <translation>Er liegt bis zu {offset:.0f} mm über oder unter seinen Knoten und wird auf deren Höhe angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>Its local axes are not defined; its web is taken as upright.</source>
      <translation>Seine lokalen Achsen sind nicht definiert; sein Steg gilt als lotrecht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>worksheet “{sheet}” is damaged; export the model again</source>
      <translation>das Tabellenblatt „{sheet}“ ist beschädigt; exportieren Sie das Modell erneut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>the workbook is damaged, or is not XLSX; export the model again</source>
      <translation>die Arbeitsmappe ist beschädigt oder kein XLSX; exportieren Sie das Modell erneut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>the workbook unpacks to more than {most} MB; export the model without its results</source>
      <translation>die Arbeitsmappe ist entpackt größer als {most} MB; exportieren Sie das Modell ohne Ergebnisse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>more than one worksheet is named “{sheet}”</source>
      <translation>mehrere Tabellenblätter heißen „{sheet}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>“{name}” is given twice</source>
      <translation>„{name}“ kommt zweimal vor</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>worksheet “{sheet}” has more than {most} rows</source>
      <translation>das Tabellenblatt „{sheet}“ hat mehr als {most} Zeilen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>the cells {cells} are merged; give each row its own value</source>
      <translation>die Zellen {cells} sind verbunden; geben Sie jeder Zeile ihren eigenen Wert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>its formula has no stored result; open the workbook and save it again</source>
      <translation>die Formel hat kein gespeichertes Ergebnis; öffnen Sie die Arbeitsmappe und speichern Sie sie erneut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>its formula gives the error {error}</source>
      <translation>die Formel ergibt den Fehler {error}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/schedule/number_formats.py" />
      <source>the spreadsheet has turned it into a date; format the cell and type it again</source>
      <translation>die Tabellenkalkulation hat daraus ein Datum gemacht; formatieren Sie die Zelle und geben Sie den Wert neu ein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/copying.py" />
      <source>The model's formulas are copied as their values.</source>
      <translation>Die Formeln des Modells werden als Werte kopiert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/copying.py" />
      <source>The workbook's drawings and macros may not be copied.</source>
      <translation>Zeichnungen und Makros der Arbeitsmappe werden womöglich nicht kopiert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/copying.py" />
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>the workbook has more than {most} merged cells</source>
      <translation>die Arbeitsmappe hat mehr als {most} verbundene Zellen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>it is not a SAF model: it has no worksheet “{sheet}”</source>
      <translation>es ist kein SAF-Modell: Das Tabellenblatt „{sheet}“ fehlt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Surfaces that are neither walls nor level slabs: {names}.</source>
      <translation>Flächen, die weder Wände noch waagerechte Platten sind: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Supports that slope, or that hold nothing up: {names}.</source>
      <translation>Auflager, die geneigt sind oder lotrecht nichts halten: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>The model gives no system of units: it is metric, unless a heading says not.</source>
      <translation>Das Modell nennt kein Einheitensystem: Es gilt als metrisch, sofern keine Überschrift anderes sagt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>The model does not say which axis is vertical: Z is taken as up.</source>
      <translation>Das Modell nennt die lotrechte Achse nicht: Z gilt als oben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>The model's loads are not read: {sheets}.</source>
      <translation>Die Lasten des Modells werden nicht gelesen: {sheets}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>These worksheets are not read: {sheets}.</source>
      <translation>Diese Tabellenblätter werden nicht gelesen: {sheets}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Eccentricities are not read. These are taken as on their nodes: {names}.</source>
      <translation>Exzentrizitäten werden nicht gelesen. Diese werden auf ihren Knoten angesetzt: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Members that end where they start: {names}.</source>
      <translation>Stäbe, die enden, wo sie beginnen: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>worksheet “{sheet}”, row {row}: {cause}</source>
      <translation>Tabellenblatt „{sheet}“, Zeile {row}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>more than one column is headed “{heading}”</source>
      <translation>mehrere Spalten haben die Überschrift „{heading}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{heading}” is in “{unit}”, which is not one of {allowed}</source>
      <translation>„{heading}“ ist in „{unit}“ angegeben; erlaubt sind {allowed}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{heading}” is in {unit}, which contradicts the model's “System of units”; correct the one that is wrong</source>
      <translation>„{heading}“ ist in {unit} angegeben, was dem „System of units“ des Modells widerspricht; berichtigen Sie die falsche Angabe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{name}” is also the name in row {row}</source>
      <translation>„{name}“ ist auch der Name in Zeile {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>no column is headed “{heading}”</source>
      <translation>keine Spalte hat die Überschrift „{heading}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{name}” is not in worksheet “{sheet}”</source>
      <translation>„{name}“ steht nicht im Tabellenblatt „{sheet}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/exchange/schedule/cells.py" />
      <source>“{text}” could be {fraction} or {thousands}; write it with no thousands separator, and with one decimal mark throughout</source>
      <translation>„{text}“ kann {fraction} oder {thousands} bedeuten; schreiben Sie ohne Tausendertrennzeichen und durchgehend mit demselben Dezimalzeichen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/exchange/schedule/cells.py" />
      <source>“{text}” is not a number</source>
      <translation>„{text}“ ist keine Zahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{text}” is too large</source>
      <translation>„{text}“ ist zu groß</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>Its section “{name}” is of several materials.</source>
      <translation>Sein Querschnitt „{name}“ besteht aus mehreren Baustoffen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>Its section “{name}” has a general shape, which is not read.</source>
      <translation>Sein Querschnitt „{name}“ hat eine allgemeine Form, die nicht gelesen wird.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>“{shape}” needs {n} numbers, with semicolons between them</source>
      <translation>„{shape}“ braucht {n} Zahlen, durch Semikolons getrennt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>“{text}” do not make an I section</source>
      <translation>„{text}“ ergeben kein I-Profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/space.py" />
      <source>needs at least {n} nodes, with semicolons between them</source>
      <translation>braucht mindestens {n} Knoten, durch Semikolons getrennt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/space.py" />
      <source>“{text}” does not fit the number of nodes</source>
      <translation>„{text}“ passt nicht zur Anzahl der Knoten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/supports.py" />
      <source>must be a whole number from 1 to {n}</source>
      <translation>muss eine ganze Zahl von 1 bis {n} sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/supports.py" />
      <source>“{text}” is beyond the end</source>
      <translation>„{text}“ liegt jenseits des Endes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>no member of floor “{name}” came from a model</source>
      <translation>kein Träger der Decke „{name}“ stammt aus einem Modell</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>the model has no member with the Id or name of {names}; use the model that the floor was imported from</source>
      <translation>das Modell hat keinen Stab mit der Id oder dem Namen von {names}; verwenden Sie das Modell, aus dem die Decke importiert wurde</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These have no section, and keep the model's: {names}.</source>
      <translation>Diese haben kein Profil und behalten das des Modells: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These keep their sections, because each is one member in the model and its parts would differ; divide them there: {names}.</source>
      <translation>Diese behalten ihre Profile, da jeder im Modell ein Stab ist, dessen Teile verschieden würden; teilen Sie sie dort: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These have new sections, but their tapers or haunches still have the old ones: {names}.</source>
      <translation>Diese haben neue Profile, ihre Vouten aber noch die alten: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>Floor “{name}” gives no result, so its sections are not checked.</source>
      <translation>Die Decke „{name}“ liefert kein Ergebnis; ihre Profile sind daher nicht nachgewiesen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These members do not pass: {names}.</source>
      <translation>Diese Träger erfüllen die Nachweise nicht: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>Floor “{name}” does not pass, although its members do.</source>
      <translation>Die Decke „{name}“ erfüllt die Nachweise nicht, obwohl ihre Träger sie erfüllen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These were drawn in CBeam, and are not added to the model: {names}.</source>
      <translation>Diese wurden in CBeam gezeichnet und werden dem Modell nicht hinzugefügt: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These are not where the model has them; check that it is the right one: {names}.</source>
      <translation>Diese liegen nicht dort, wo das Modell sie hat; prüfen Sie, ob es das richtige ist: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>The results are out of date, and are left out: {sheets}. Analyse the model again.</source>
      <translation>Die Ergebnisse sind veraltet und werden weggelassen: {sheets}. Berechnen Sie das Modell neu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>The model's “Ignored objects” may stop a program from taking the new sections.</source>
      <translation>Die „Ignored objects“ des Modells können ein Programm daran hindern, die neuen Profile zu übernehmen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/assignment.py" />
      <source>is taken for the names, but holds sections</source>
      <translation>gilt als Spalte der Namen, enthält aber Profile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/assignment.py" />
      <source>repeats column {other}; only one of them can be read</source>
      <translation>wiederholt Spalte {other}; nur eine davon kann gelesen werden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/beams.py" />
      <source>“{name}” is a member of floor “{floor}”, and can be changed only there</source>
      <translation>„{name}“ ist ein Träger der Decke „{floor}“ und lässt sich nur dort ändern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/beams.py" />
      <source>the job has no single beam to give what a row leaves out</source>
      <translation>das Projekt hat keinen Einzelträger, der ergänzt, was in einer Zeile fehlt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/beams.py" />
      <source>“{name}” would be checked without what its row cannot hold: {what}. Import it into the job that it came from, or empty this cell and enter those by hand</source>
      <translation>„{name}“ würde ohne das nachgewiesen, was seine Zeile nicht enthalten kann: {what}. Importieren Sie ihn in das Projekt, aus dem er stammt, oder leeren Sie diese Zelle und geben Sie es von Hand ein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is taken for a total, and not read</source>
      <translation>gilt als Summenzeile und wird nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>repeats the header</source>
      <translation>wiederholt die Kopfzeile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is struck through, and not read</source>
      <translation>ist durchgestrichen und wird nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>has no name, span or section, and is not read</source>
      <translation>hat weder Name noch Stützweite noch Profil und wird nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>“{name}” has no section, and its span is the sum of those above it. Give it a section if it is a beam, and delete the row if it is a total</source>
      <translation>„{name}“ hat kein Profil, und die Stützweite ist die Summe der darüberstehenden. Geben Sie ein Profil an, wenn es ein Träger ist, und löschen Sie die Zeile, wenn es eine Summe ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>“{text}” is taken for a heading or a note, and not read</source>
      <translation>„{text}“ gilt als Überschrift oder Anmerkung und wird nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>starts another table with other headings; import one table at a time</source>
      <translation>beginnt eine weitere Tabelle mit anderen Überschriften; importieren Sie jeweils eine Tabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>has more cells than the header; a decimal comma in a comma-separated file needs quotation marks</source>
      <translation>hat mehr Zellen als die Kopfzeile; ein Dezimalkomma in einer kommagetrennten Datei braucht Anführungszeichen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>ends before the last column; the template gives the rest</source>
      <translation>endet vor der letzten Spalte; den Rest liefert die Vorlage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is hidden, but is read</source>
      <translation>ist ausgeblendet, wird aber gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is merged with the cell to its left</source>
      <translation>ist mit der Zelle links davon verbunden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is struck through; delete it or restore it</source>
      <translation>ist durchgestrichen; löschen Sie es, oder stellen Sie es wieder her</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/cells.py" />
      <source>must be 1 or 2, or 0 for no studs, not {value}</source>
      <translation>muss 1 oder 2 sein, oder 0 für keine Dübel, nicht {value}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>read in {chosen} as chosen, not in {unit}</source>
      <translation>wie gewählt in {chosen} gelesen, nicht in {unit}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>the unit is both “{one}” and “{other}”</source>
      <translation>die Einheit ist sowohl „{one}“ als auch „{other}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>some cells are in {unit}, and others state no unit</source>
      <translation>einige Zellen sind in {unit}, andere nennen keine Einheit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, and “{unit}” nearby may be meant</source>
      <translation>nennt keine Einheit, und „{unit}“ in der Nähe könnte gemeint sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, and is read in {unit}</source>
      <translation>nennt keine Einheit und wird in {unit} gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, so it may be an area, a line or a point load</source>
      <translation>nennt keine Einheit und kann daher eine Flächen-, Linien- oder Einzellast sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, and its numbers are out of range in {own}; they may be in {units}</source>
      <translation>nennt keine Einheit, und die Zahlen liegen in {own} außerhalb des Bereichs; sie könnten in {units} sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>is so close that it may be the spacing of the studs, not the beams</source>
      <translation>ist so klein, dass es der Abstand der Dübel statt der Träger sein könnte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/delimited.py" />
      <source>row {row}: a quotation mark is misplaced or never closed, or the file is cut off</source>
      <translation>Zeile {row}: Ein Anführungszeichen steht falsch oder wird nie geschlossen, oder die Datei ist unvollständig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/designations.py" />
      <source>“{name}” is not a plain rolled I section</source>
      <translation>„{name}“ ist kein gewöhnliches gewalztes I-Profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/designations.py" />
      <source>“{name}” is not a simple span; enter this beam by hand</source>
      <translation>„{name}“ ist kein Einfeldträger; geben Sie diesen Träger von Hand ein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/designations.py" />
      <source>“{name}” fits several sections: {names}</source>
      <translation>„{name}“ passt zu mehreren Profilen: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>the beam has several spans, of which the longest is {span} m; a row cannot change them</source>
      <translation>der Träger hat mehrere Felder, das längste mit {span} m; eine Zeile kann sie nicht ändern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>{n} rows, from row {row}</source>
      <translation>{n} Zeilen, ab Zeile {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>{where}: a floor's schedule cannot be imported. Its members take their loads from the plan, which no row holds, so as single beams they could pass wrongly. Open the floor's project file instead; or delete the floor's rows, to import the single beams</source>
      <translation>{where}: Die Trägertabelle einer Decke lässt sich nicht importieren. Ihre Träger erhalten ihre Lasten aus dem Grundriss, den keine Zeile enthält; als Einzelträger könnten sie zu Unrecht als nachgewiesen gelten. Öffnen Sie stattdessen die Projektdatei der Decke, oder löschen Sie die Zeilen der Decke, um die Einzelträger zu importieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>“{path}” must end in .csv or .xlsx.</source>
      <translation>„{path}“ muss auf .csv oder .xlsx enden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>the row of “{name}” does not carry: {what}</source>
      <translation>die Zeile von „{name}“ enthält nicht: {what}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>do not build from the rows that do not pass: {names}</source>
      <translation>bauen Sie nicht nach den Zeilen, deren Nachweise nicht erfüllt sind: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>the rows of floor “{name}” do not carry its plan, and cannot be imported</source>
      <translation>die Zeilen der Decke „{name}“ enthalten ihren Grundriss nicht und lassen sich nicht importieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>floor “{name}” fails a check that no row shows: {check}</source>
      <translation>die Decke „{name}“ erfüllt einen Nachweis nicht, den keine Zeile zeigt: {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{what}, in mm from the left end: {zones}</source>
      <translation>{what}, in mm vom linken Ende: {zones}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} single</source>
      <translation>{n} einzeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} × 2 ({gauge} apart)</source>
      <translation>{n} × 2 (Abstand {gauge})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{what} at {place}</source>
      <translation>{what} bei {place}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{what} at {spacing} centres from {first} to {last}</source>
      <translation>{what} im Abstand {spacing} von {first} bis {last}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>cantilever {length}</source>
      <translation>Kragarm {length}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{length} with {n} connectors</source>
      <translation>{length} mit {n} Verbundmitteln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{length} with {n} studs</source>
      <translation>{length} mit {n} Dübeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{support}: permanent {g:.1f}, imposed {q:.1f}, design {design:.1f} kN</source>
      <translation>{support}: ständig {g:.1f}, Nutzlast {q:.1f}, Bemessungswert {design:.1f} kN</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fire_protection.py" />
      <source>outside the scope</source>
      <translation>nicht abgedeckt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fire_protection.py" />
      <source>R{minutes}, {protection}, limit {limit} °C, profile {profile} /m, box {box} /m, web {web_limit} °C at {web} /m</source>
      <translation>R{minutes}, {protection}, Grenze {limit} °C, Profil {profile} /m, Kasten {box} /m, Steg {web_limit} °C bei {web} /m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>column {column}: {cause}</source>
      <translation>Spalte {column}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>rows {rows}: {cause}</source>
      <translation>Zeilen {rows}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>row {row}: {cause}</source>
      <translation>Zeile {row}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>row {row}, column {column}: {cause}</source>
      <translation>Zeile {row}, Spalte {column}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>the schedule has more than {most} rows</source>
      <translation>die Trägertabelle hat mehr als {most} Zeilen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/number_formats.py" />
      <source>it is formatted as a percentage</source>
      <translation>die Zelle ist als Prozentwert formatiert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/number_formats.py" />
      <source>its number format “{code}” hides the unit of what is stored</source>
      <translation>das Zahlenformat „{code}“ verbirgt die Einheit des gespeicherten Werts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>holds units, but follows no column that takes them</source>
      <translation>enthält Einheiten, folgt aber auf keine Spalte, die welche braucht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>not read, since “{other}” is</source>
      <translation>nicht gelesen, da „{other}“ gelesen wird</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column, not read</source>
      <translation>unbekannte Spalte, nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>has no heading; not read</source>
      <translation>hat keine Überschrift; nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>{cause}; the nearest known one is “{key}”</source>
      <translation>{cause}; am ähnlichsten ist „{key}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column in {unit}: a load would be left out</source>
      <translation>unbekannte Spalte in {unit}: Eine Last würde fehlen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of sections</source>
      <translation>unbekannte Spalte mit Profilen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of grades</source>
      <translation>unbekannte Spalte mit Stahlsorten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>{what}, and the template would stand in for “{keys}”</source>
      <translation>{what}, und die Vorlage würde „{keys}“ ersetzen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of studs</source>
      <translation>unbekannte Spalte mit Dübeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of numbers</source>
      <translation>unbekannte Spalte mit Zahlen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column, which seems to hold a load or a part of the beam</source>
      <translation>unbekannte Spalte, die eine Last oder einen Teil des Trägers zu enthalten scheint</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column, which says “{text}”: the beam would be checked without that</source>
      <translation>unbekannte Spalte mit dem Inhalt „{text}“: Der Träger würde ohne dies nachgewiesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>there is no header row; the schedule is empty</source>
      <translation>es gibt keine Kopfzeile; die Trägertabelle ist leer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>there is no header row with a column for the beams' names, such as “name” or “Mark”; the likeliest is row {row}: {cells}</source>
      <translation>es gibt keine Kopfzeile mit einer Spalte für die Trägernamen, etwa „name“ oder „Pos.“; am wahrscheinlichsten ist Zeile {row}: {cells}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>there is no beam under the header in row {row}</source>
      <translation>unter der Kopfzeile in Zeile {row} steht kein Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>the schedule has more than {most} beams</source>
      <translation>die Trägertabelle hat mehr als {most} Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>is taken for the dead load besides the slab and the beam, which are added</source>
      <translation>gilt als ständige Last außer Platte und Träger, die hinzukommen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>“{name}” is in row {row} too</source>
      <translation>„{name}“ steht auch in Zeile {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>the file is not Unicode, and is read as Windows-1252; if “{name}” is wrong, save it as UTF-8</source>
      <translation>die Datei ist nicht in Unicode und wird als Windows-1252 gelesen; falls „{name}“ falsch ist, speichern Sie sie als UTF-8</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>its number format cannot be shown as a name; format the cell as text</source>
      <translation>das Zahlenformat lässt sich nicht als Name darstellen; formatieren Sie die Zelle als Text</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>holds only a name, so it is a copy of the template</source>
      <translation>enthält nur einen Namen und ist daher eine Kopie der Vorlage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>“{heading}” is empty, so the template gives it</source>
      <translation>„{heading}“ ist leer, daher gilt der Wert der Vorlage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>“{label}” as it was given no longer fits, so it is computed</source>
      <translation>„{label}“ passt in der vorgegebenen Form nicht mehr und wird daher berechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>the maker's tabulated span was for another slab, so it is left out</source>
      <translation>die Tabellenstützweite des Herstellers galt für eine andere Platte und wird weggelassen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>its floor's plan</source>
      <translation>den Grundriss seiner Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>several spans</source>
      <translation>mehrere Felder</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a cantilever</source>
      <translation>ein Kragarm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a slab edge</source>
      <translation>ein Plattenrand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>unequal spacings</source>
      <translation>ungleiche Abstände</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a loaded width</source>
      <translation>eine Lastbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>welded plates</source>
      <translation>Schweißprofil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a cellular beam's parents</source>
      <translation>die Ausgangsprofile eines Lochstegträgers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>web openings</source>
      <translation>Stegöffnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>bearings</source>
      <translation>direkte Auflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>notches</source>
      <translation>Ausklinkungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>fire</source>
      <translation>Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>stud zones</source>
      <translation>Dübelbereiche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>other loads</source>
      <translation>weitere Lasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>does not apply to a beam with a slab edge on both sides</source>
      <translation>gilt nicht für einen Träger mit Plattenrand auf beiden Seiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>is given for a beam with no studs</source>
      <translation>ist für einen Träger ohne Dübel angegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>needs a value, since the beam has no single stud zone</source>
      <translation>braucht einen Wert, da der Träger nicht genau einen Dübelbereich hat</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>the line, point and partial loads stay, besides the area loads</source>
      <translation>die Linien-, Einzel- und Teillasten bleiben neben den Flächenlasten bestehen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>several spans become one</source>
      <translation>aus mehreren Feldern wird eines</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>the span changes, but the loads, zones and restraints keep their positions</source>
      <translation>die Stützweite ändert sich, aber Lasten, Bereiche und Halterungen behalten ihre Lage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>this is an old or locked Excel file; save it as XLSX or CSV</source>
      <translation>dies ist eine alte oder geschützte Excel-Datei; speichern Sie sie als XLSX oder CSV</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>only a workbook has worksheets</source>
      <translation>nur eine Arbeitsmappe hat Tabellenblätter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>{kind} files are not read; save the schedule as XLSX or CSV</source>
      <translation>{kind}-Dateien werden nicht gelesen; speichern Sie die Trägertabelle als XLSX oder CSV</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>the workbook is damaged, or is not XLSX; save it again as XLSX or CSV</source>
      <translation>die Arbeitsmappe ist beschädigt oder kein XLSX; speichern Sie sie erneut als XLSX oder CSV</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>there is no worksheet “{name}”, only: {names}</source>
      <translation>es gibt kein Tabellenblatt „{name}“, nur: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>worksheet “{other}” is not read; only “{used}” is</source>
      <translation>Arbeitsblatt „{other}“ wird nicht gelesen, nur „{used}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>worksheet “{name}” is hidden, and is not read</source>
      <translation>das Tabellenblatt „{name}“ ist ausgeblendet und wird nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>worksheet “{name}” is hidden, but is read</source>
      <translation>das Tabellenblatt „{name}“ ist ausgeblendet, wird aber gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/title_block.py" />
      <source>“{label}: {text}” is not what the template has, and no column gives “{key}”. Add that column, change the template, or delete this line</source>
      <translation>„{label}: {text}“ weicht von der Vorlage ab, und keine Spalte gibt „{key}“ an. Ergänzen Sie diese Spalte, ändern Sie die Vorlage, oder löschen Sie diese Zeile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/units.py" />
      <source>the unit is “{unit}”, but this column takes none</source>
      <translation>die Einheit ist „{unit}“, aber diese Spalte hat keine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/units.py" />
      <source>the unit is “{unit}”, but this column is in {needed}; divide a line load by the loaded width, or enter the load on the beam afterwards</source>
      <translation>die Einheit ist „{unit}“, diese Spalte ist aber in {needed}; teilen Sie eine Linienlast durch die Lastbreite, oder geben Sie die Last danach am Träger ein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/units.py" />
      <source>the unit is “{unit}”, but this column is in {needed}</source>
      <translation>die Einheit ist „{unit}“, aber diese Spalte ist in {needed}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>the workbook unpacks to more than {most} MB</source>
      <translation>die Arbeitsmappe ist entpackt größer als {most} MB</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF is locked with a password</source>
      <translation>das PDF ist mit einem Passwort geschützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF is damaged or cut off</source>
      <translation>das PDF ist beschädigt oder unvollständig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF carries no project: only a sheet that CBeam exported does, and printing it to another PDF drops the project</source>
      <translation>das PDF enthält kein Projekt: Nur ein von CBeam exportiertes Rechenblatt enthält eines, und beim Drucken in ein anderes PDF geht es verloren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the project in the PDF is damaged: it does not match its checksum. Open another copy of the sheet, or the project file</source>
      <translation>das Projekt im PDF ist beschädigt: Es stimmt nicht mit seiner Prüfsumme überein. Öffnen Sie eine andere Kopie der PDF-Datei oder die Projektdatei</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF carries more than one project; open the original sheet</source>
      <translation>das PDF enthält mehr als ein Projekt; öffnen Sie das ursprüngliche Rechenblatt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/catalogue.py" />
      <source>“{name}” is not in the section catalogue</source>
      <translation>„{name}“ steht nicht im Profilkatalog</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/catalogue.py" />
      <source>“{name}” is not in the section catalogue; the nearest are {nearest}</source>
      <translation>„{name}“ steht nicht im Profilkatalog; am ähnlichsten sind {nearest}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/catalogue.py" />
      <source>The dimensions stored for {name} differ from the catalogue's, and they are the ones used. For the catalogue's, choose the section again or delete “dimensions” in the file.</source>
      <translation>Die für {name} gespeicherten Abmessungen weichen vom Katalog ab; verwendet werden die gespeicherten. Für die Katalogwerte wählen Sie das Profil erneut oder löschen Sie „dimensions“ in der Datei.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/edits.py" />
      <source>a floor's member is already called “{name}”</source>
      <translation>ein Deckenträger heißt bereits „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/edits.py" />
      <source>a load on {beams} is still the reaction of a deleted beam called “{name}”; change that load first</source>
      <translation>eine Last auf {beams} ist noch die Auflagerkraft eines gelöschten Trägers namens „{name}“; ändern Sie zuerst diese Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/edits.py" />
      <source>A job needs at least one beam.</source>
      <translation>Ein Projekt braucht mindestens einen Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>“{path}” has been changed by another program or window.</source>
      <translation>„{path}“ wurde von einem anderen Programm oder Fenster geändert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>“{path}” is a PDF; save the project under another name.</source>
      <translation>„{path}“ ist ein PDF; speichern Sie das Projekt unter einem anderen Namen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is larger than {most} MB</source>
      <translation>die Datei ist größer als {most} MB</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is read-only; choose another name, or allow writing</source>
      <translation>die Datei ist schreibgeschützt; wählen Sie einen anderen Namen oder erlauben Sie das Schreiben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>Cannot write “{path}”: {cause}.</source>
      <translation>„{path}“ lässt sich nicht schreiben: {cause}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is a folder</source>
      <translation>es ist ein Ordner</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>its folder does not exist</source>
      <translation>der Ordner existiert nicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>there is no such file</source>
      <translation>die Datei existiert nicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>the disk is full</source>
      <translation>der Datenträger ist voll</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>the drive is read-only</source>
      <translation>das Laufwerk ist schreibgeschützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is open in another program, or you lack permission; close it there, or choose another place</source>
      <translation>die Datei ist in einem anderen Programm geöffnet, oder Ihnen fehlt die Berechtigung; schließen Sie sie dort oder wählen Sie einen anderen Ort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/floor_pattern.py" />
      <source>the reaction of {beam}</source>
      <translation>die Auflagerkraft von {beam}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/floor_pattern.py" />
      <source>Load {n} of {beam} ({what}) was not copied, since it is not on the whole area. Draw it on the plan if the floor has it.</source>
      <translation>Last {n} von {beam} ({what}) wurde nicht übernommen, da sie nicht auf der ganzen Fläche liegt. Zeichnen Sie sie in den Grundriss ein, falls die Decke sie trägt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Your decks</source>
      <translation>Ihre Profilbleche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Offered with the presets.</source>
      <translation>Werden mit den Vorlagen angeboten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Your sections</source>
      <translation>Ihre Profile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Offered with the catalogue.</source>
      <translation>Werden mit dem Katalog angeboten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Default beam</source>
      <translation>Standardträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>What a new beam starts from.</source>
      <translation>Wovon ein neuer Träger ausgeht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Your own decks, sections and defaults in “{path}” cannot be read; fix or delete that file. {cause}</source>
      <translation>Ihre eigenen Profilbleche, Profile und Standardwerte in „{path}“ sind nicht lesbar; korrigieren oder löschen Sie diese Datei. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>the catalogue already has {name}; choose another name</source>
      <translation>der Katalog enthält {name} bereits; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/adding.py" />
      <location filename="../cbeam_gui/project/plan_edits/floors.py" />
      <source>would have {n} entries; the most is {most}</source>
      <translation>hätte {n} Einträge; höchstens {most} sind möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/adding.py" />
      <source>the job would have {n} members; the most is {most}</source>
      <translation>das Projekt hätte {n} Deckenträger; höchstens {most} sind möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <source>The bay is {width:.3g} m wide along the ribs, and needs no beam at this spacing.</source>
      <translation>Das Feld ist längs der Rippen {width:.3g} m breit und braucht bei diesem Abstand keinen Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <source>The number of beams must be from 1 to {most}.</source>
      <translation>Die Anzahl der Träger muss zwischen 1 und {most} liegen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <source>The spacing must be at least {m} m.</source>
      <translation>Der Abstand muss mindestens {m} m betragen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Beams or walls must enclose the bay.</source>
      <translation>Träger oder Wände müssen das Feld umschließen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/floors.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>A job needs at least one beam or floor.</source>
      <translation>Ein Projekt braucht mindestens einen Träger oder eine Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/grid.py" />
      <source>cannot reach or pass grid line {name}, at {m} m</source>
      <translation>darf die Achse {name} bei {m} m nicht erreichen oder überschreiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/groups.py" />
      <source>The group changes the section, studs or other inputs of {names}. Undo takes that back.</source>
      <translation>Die Gruppe ändert Profil, Dübel oder andere Eingaben von {names}. „Rückgängig“ nimmt das zurück.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>must lie within {far:.0f} m of the origin</source>
      <translation>muss innerhalb von {far:.0f} m um den Ursprung liegen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>its ends are at the same place</source>
      <translation>beide Enden liegen an derselben Stelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>has no corners</source>
      <translation>hat keine Ecken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is larger than {most} MB</source>
      <translation>die Datei ist größer als {most} MB</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>this is not a CBeam project, which is a JSON object with a list of beams</source>
      <translation>dies ist kein CBeam-Projekt, also kein JSON-Objekt mit einer Liste von Trägern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is nested more than {most} levels deep</source>
      <translation>die Datei ist mehr als {most} Ebenen tief verschachtelt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is cut off: it ends early, at line {line}</source>
      <translation>die Datei ist unvollständig: Sie endet vorzeitig in Zeile {line}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>line {line}, column {column}: not valid JSON near “{near}”; look for a missing or extra comma, quotation mark or bracket, or a decimal comma</source>
      <translation>Zeile {line}, Spalte {column}: ungültiges JSON bei „{near}“; suchen Sie nach fehlenden oder überzähligen Kommas, Anführungszeichen oder Klammern oder nach einem Dezimalkomma</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file has format {theirs}, which is newer than this program's format {ours}; open it with a newer CBeam</source>
      <translation>die Datei hat Format {theirs}, das neuer ist als Format {ours} dieses Programms; öffnen Sie sie mit einem neueren CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>is given more than once</source>
      <translation>ist mehrfach angegeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>unknown key; the nearest known one is “{key}”</source>
      <translation>unbekannter Schlüssel; der ähnlichste bekannte ist „{key}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>must be a list, in square brackets</source>
      <translation>muss eine Liste in eckigen Klammern sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>holds a broken Unicode character</source>
      <translation>enthält ein defektes Unicode-Zeichen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>must be a number without quotation marks, not “{text}”</source>
      <translation>muss eine Zahl ohne Anführungszeichen sein, nicht „{text}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/recovery.py" />
      <source>Cannot keep a recovery copy in “{path}”.</source>
      <translation>In „{path}“ lässt sich keine Wiederherstellungskopie ablegen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Bays along x</source>
      <translation>Felder in x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>The spans of the primary beams, from left to right.</source>
      <translation>Die Stützweiten der Hauptträger, von links nach rechts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Bays along y</source>
      <translation>Felder in y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>The spans of the secondary beams, from bottom to top.</source>
      <translation>Die Stützweiten der Nebenträger, von unten nach oben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Greatest spacing</source>
      <translation>Größter Abstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Secondary beams divide each bay into the fewest equal spaces within this.</source>
      <translation>Nebenträger teilen jedes Feld in möglichst wenige gleiche Abstände bis zu diesem Wert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Overhang</source>
      <translation>Überstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>From the outer beams to the slab's edge; up to 0.7 m.</source>
      <translation>Von den Randträgern bis zum Plattenrand; bis 0,7 m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Bars at edge beams</source>
      <translation>Bewehrung am Rand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>The transverse bars over the edge beams. The slab on one side takes nearly all their studs' force, so the mesh alone may rule out a composite design.</source>
      <translation>Die Querbewehrung über den Randträgern. Die Platte auf einer Seite nimmt fast die ganze Dübelkraft auf, sodass die Matte allein einen Verbundträger ausschließen kann.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>as elsewhere</source>
      <translation>wie sonst</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Finishes and services, on the whole slab.</source>
      <translation>Aufbau und Installationen, auf der ganzen Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>With any partitions, on the whole slab.</source>
      <translation>Samt Trennwänden, auf der ganzen Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Cladding</source>
      <translation>Fassade</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>A dead load along the slab's outline.</source>
      <translation>Eine ständige Last entlang des Plattenumrisses.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>needs at least one bay</source>
      <translation>braucht mindestens ein Feld</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>beyond {most} m, the slab's corners lie more than 1 m from every beam</source>
      <translation>über {most} m liegen die Plattenecken mehr als 1 m von jedem Träger entfernt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>these bays and this spacing give {n} members; the most in a job is {most}</source>
      <translation>diese Felder und dieser Abstand ergeben {n} Träger; ein Projekt fasst höchstens {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>gives {n} spaces in one bay; the most is {most}</source>
      <translation>ergibt {n} Abstände in einem Feld; höchstens {most} sind möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>give {n} grid lines; the most is {most}</source>
      <translation>ergeben {n} Achsen; höchstens {most} sind möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>“{typed}” must be 1 to {most} bays</source>
      <translation>„{typed}“ muss 1 bis {most} Felder ergeben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/spelling.py" />
      <source>the file is damaged, or is not text in UTF-8, UTF-16 or Windows-1252</source>
      <translation>die Datei ist beschädigt oder kein Text in UTF-8, UTF-16 oder Windows-1252</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/spelling.py" />
      <source>the file is in a code page other than Windows-1252; save it as UTF-8</source>
      <translation>die Datei hat eine andere Codepage als Windows-1252; speichern Sie sie als UTF-8</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/user_folders.py" />
      <source>Cannot make the folder “{path}”: the system reports “{reason}”.</source>
      <translation>Der Ordner „{path}“ lässt sich nicht anlegen: Das System meldet „{reason}“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>is a member of a floor, and cannot be saved without its plan</source>
      <translation>ist ein Deckenträger und lässt sich nicht ohne seinen Grundriss speichern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>{cause} (beam “{name}”)</source>
      <translation>{cause} (Träger „{name}“)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>{cause} (“{name}” of floor “{floor}”)</source>
      <translation>{cause} („{name}“ der Decke „{floor}“)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>{cause} (floor “{name}”)</source>
      <translation>{cause} (Decke „{name}“)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <source>For information: the best design of each kind, with this slab, these loads and these props. Aim: {aim}. {limits}.</source>
      <translation>Zur Information: der beste Entwurf jeder Art, mit dieser Platte, diesen Lasten und diesen Hilfsstützen. Ziel: {aim}. {limits}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <source>Rates. {rates}.</source>
      <translation>Ansätze. {rates}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <source>Comparison of designs</source>
      <translation>Vergleich der Entwürfe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <source>{field}: {value}</source>
      <translation>{field}: {value}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Inputs</source>
      <translation>Eingaben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Each input says whether the floor, the group, the member or the plan gives it. The others are defaults.</source>
      <translation>Bei jeder Eingabe steht, ob sie von der Decke, der Gruppe, dem Träger oder aus dem Grundriss stammt. Die übrigen sind Vorgaben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Specification for fire protection</source>
      <translation>Vorgaben für den Brandschutz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Figures</source>
      <translation>Abbildungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Basis of design</source>
      <translation>Bemessungsgrundlagen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Codes and editions</source>
      <translation>Normen und Ausgaben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>A line marked † rests on a rule that no source confirmed, or on CBeam's own</source>
      <translation>Eine mit † markierte Zeile beruht auf einer Regel, die keine Quelle bestätigt hat, oder auf einer eigenen von CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Cross-section in fire</source>
      <translation>Querschnitt im Brand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Cross-section at support {name}</source>
      <translation>Querschnitt am Auflager {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Contents and beam schedule</source>
      <translation>Inhalt und Trägertabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Floor {name}</source>
      <translation>Decke {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Subject</source>
      <translation>Betreff</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Beams: {n}. Passing: {passed}. Failing: {failed}. Outside the scope: {outside}.</source>
      <translation>Träger: {n}. Erfüllt: {passed}. Nicht erfüllt: {failed}. Außerhalb des Anwendungsbereichs: {outside}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Member</source>
      <translation>Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Spans (m)</source>
      <translation>Felder (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Changes since the earlier revision</source>
      <translation>Änderungen seit der früheren Revision</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Changes since revision {revision}</source>
      <translation>Änderungen seit Revision {revision}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Compared with: {job}</source>
      <translation>Verglichen mit: {job}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>No input and no utilisation has changed.</source>
      <translation>Keine Eingabe und keine Ausnutzung hat sich geändert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Item</source>
      <translation>Gegenstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>What changed</source>
      <translation>Geändert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Now</source>
      <translation>Jetzt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>A bar in the left margin marks each line that is new or has changed.</source>
      <translation>Ein Balken am linken Rand markiert jede neue oder geänderte Zeile.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/inputs.py" />
      <source>{group}: {field}</source>
      <translation>{group}: {field}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>{list}, no. {n}</source>
      <translation>{list}, Nr. {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>invalid input</source>
      <translation>ungültige Eingabe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Utilisation: {check}</source>
      <translation>Ausnutzung: {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>The comparison of designs is printed for single beams only.</source>
      <translation>Der Vergleich der Entwürfe wird nur für Einzelträger gedruckt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>Calculation sheet</source>
      <translation>Rechenblatt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Single beams</source>
      <translation>Einzelträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>Verdict, warnings and what the site must provide</source>
      <translation>Ergebnis, Warnungen und Anforderungen an die Ausführung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>May stay open</source>
      <translation>Dürfen offen bleiben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Must be filled</source>
      <translation>Sind zu verfüllen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>The area is the heated perimeter of the steel, or the inside of a box, times the length between the centres of the supports, with nothing for waste.</source>
      <translation>Die Fläche ist der beflammte Umfang des Stahls oder die Innenseite eines Kastens mal die Länge zwischen den Auflagermitten, ohne Verschnitt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Fire protection for R{n}: better than that which is entered.</source>
      <translation>Brandschutz für R{n}: besser als der eingegebene.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Fire protection for R{n}: {protection}, to a limiting temperature of {limit}.</source>
      <translation>Brandschutz für R{n}: {protection}, auf eine Grenztemperatur von {limit}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Fire protection for R{n}: {protection}, with a thickness of {d}.</source>
      <translation>Brandschutz für R{n}: {protection}, mit einer Dicke von {d}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Filling in the voids between the deck and the top flange, against fire.</source>
      <translation>Verfüllung der Hohlräume zwischen Blech und Oberflansch, gegen Brand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>{low} to {high} {unit}, as scheduled</source>
      <translation>{low} bis {high} {unit}, gemäß Liste</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>The fire checks rely on</source>
      <translation>Die Brandnachweise setzen voraus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Not to be ordered: the beam fails in fire with this protection.</source>
      <translation>Nicht bestellen: Mit diesem Brandschutz erfüllt der Träger den Brandnachweis nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>This is for one member. The floor's fire schedule covers its group.</source>
      <translation>Dies gilt für einen Träger. Die Brandschutzliste der Decke gilt für seine Gruppe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Protection by others must hold the steel at or below the limiting temperature for the period, at the section factor. A coated web runs hotter than the mean, so its own limit and factor must be met too.</source>
      <translation>Ein Schutz durch Dritte muss den Stahl für die Dauer und bei dem Profilfaktor auf höchstens der Grenztemperatur halten. Ein beschichteter Steg wird heißer als das Mittel; daher sind auch seine eigene Grenze und sein Faktor einzuhalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>A thickness holds only for the properties given. They must come from the product's fire assessment, whose range of thickness governs.</source>
      <translation>Eine Dicke gilt nur für die angegebenen Kennwerte. Diese müssen aus der brandschutztechnischen Bewertung des Produkts stammen, deren Dickenbereich maßgebend ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Where voids stay open, the section factors include k_void = {k} †.</source>
      <translation>Wo Hohlräume offen bleiben, enthalten die Profilfaktoren k_void = {k} †.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Period, in the standard fire</source>
      <translation>Dauer, im Normbrand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Section factor</source>
      <translation>Profilfaktor</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>profile {profile} /m; box {box} /m</source>
      <translation>Profil {profile} /m; Kasten {box} /m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>The web's own limit and factor</source>
      <translation>Grenze und Faktor des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Protection</source>
      <translation>Schutz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Its properties</source>
      <translation>Seine Kennwerte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Voids between the deck and the top flange</source>
      <translation>Hohlräume zwischen Blech und Oberflansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Area to be coated</source>
      <translation>Zu schützende Fläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Grid line</source>
      <translation>Achse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Void</source>
      <translation>Aussparung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Column</source>
      <translation>Stütze</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Wall</source>
      <translation>Wand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Floor</source>
      <translation>Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>in the job</source>
      <translation>im Projekt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>removed</source>
      <translation>entfernt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Fingerprint</source>
      <translation>Prüfsumme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Fingerprint of {name}</source>
      <translation>Prüfsumme von {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>added</source>
      <translation>hinzugefügt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Area of the slab</source>
      <translation>Plattenfläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Total steel</source>
      <translation>Stahl gesamt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Total studs</source>
      <translation>Dübel gesamt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Total carbon</source>
      <translation>CO₂e gesamt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Verdict and utilisation of {names}</source>
      <translation>Ergebnis und Ausnutzung von {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Reactions at {names} (kN)</source>
      <translation>Auflagerkräfte bei {names} (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Limit (°C)</source>
      <translation>Grenze (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Profile (/m)</source>
      <translation>Profil (/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Box (/m)</source>
      <translation>Kasten (/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Web (°C; /m)</source>
      <translation>Steg (°C; /m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Area (m²)</source>
      <translation>Fläche (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>open</source>
      <translation>offen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>filled</source>
      <translation>verfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>A row has the lowest limiting temperature of its members, and their greatest section factors and thickness d. Its verdict is of the fire checks alone.</source>
      <translation>Eine Zeile nennt die niedrigste Grenztemperatur ihrer Träger sowie deren größte Profilfaktoren und Dicke d. Ihr Ergebnis betrifft nur die Brandnachweise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>{names}: {product}; {material}</source>
      <translation>{names}: {product}; {material}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>The total leaves out the members that could not be checked in fire.</source>
      <translation>Die Summe enthält nicht die Träger, die im Brand nicht nachgewiesen werden konnten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>No fire period is given for: {names}.</source>
      <translation>Keine Feuerwiderstandsdauer ist angegeben für: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>What the site must provide</source>
      <translation>Anforderungen an die Ausführung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>{name}: {area:.1f} m² of slab; members: {n}; steel: {mass:.2f} t; studs: {studs:.0f}</source>
      <translation>{name}: {area:.1f} m² Platte; Träger: {n}; Stahl: {mass:.2f} t; Dübel: {studs:.0f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>The floor fails its check: {check}.</source>
      <translation>Die Decke erfüllt ihren Nachweis nicht: {check}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Members that fail: {n} of {all}.</source>
      <translation>Träger mit nicht erfüllten Nachweisen: {n} von {all}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Members that are not verified: {n} of {all}.</source>
      <translation>Nicht nachgewiesene Träger: {n} von {all}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Every member passes.</source>
      <translation>Alle Träger erfüllen die Nachweise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Greatest utilisation {ratio}, in {name}: {check}</source>
      <translation>Größte Ausnutzung {ratio}, in {name}: {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Checks of the floor</source>
      <translation>Nachweise der Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>{check}: {advice}</source>
      <translation>{check}: {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Worst</source>
      <translation>Ungünstigster</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Members that do not pass</source>
      <translation>Träger ohne erfüllten Nachweis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/ui/commands/guard.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/refusals.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>{name}: {cause}</source>
      <translation>{name}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Plan with sizes</source>
      <translation>Trägerplan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Loading plan</source>
      <translation>Lastplan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Column and wall reactions</source>
      <translation>Stützen- und Wandlasten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Schedule by group</source>
      <translation>Trägerliste nach Gruppen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Fire protection by group</source>
      <translation>Brandschutz nach Gruppen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Steel, studs and carbon</source>
      <translation>Stahl, Dübel und CO₂e</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Inputs of the plan</source>
      <translation>Eingaben des Grundrisses</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The ribs run across the member.</source>
      <translation>Die Rippen verlaufen quer zum Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The ribs run along the member.</source>
      <translation>Die Rippen verlaufen längs des Trägers.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The ribs are skew: each rule takes the worse of across and along.</source>
      <translation>Die Rippen verlaufen schräg: Jede Regel nimmt den ungünstigeren Wert aus quer und längs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Supports and spans</source>
      <translation>Auflager und Stützweiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Ribs and restraints</source>
      <translation>Rippen und Halterungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Tributary area</source>
      <translation>Einzugsfläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>From the plan</source>
      <translation>Aus dem Grundriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The member runs from {start} to {end} m. Positions are from its start, the left end.</source>
      <translation>Der Träger verläuft von {start} bis {end} m. Stellen zählen ab seinem Anfang, dem linken Ende.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>It is drawn from {start} to {end} m; its ends are moved onto their supports.</source>
      <translation>Er ist von {start} bis {end} m gezeichnet; seine Enden werden auf ihre Auflager gerückt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>{item}, {x:.3f} m from its start</source>
      <translation>{item}, {x:.3f} m von dessen Anfang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Bears on</source>
      <translation>Liegt auf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>On the plan (m)</source>
      <translation>Im Grundriss (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Span to the next (m)</source>
      <translation>Stützweite zum nächsten (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>{what}: {length:.4g} m</source>
      <translation>{what}: {length:.4g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>half</source>
      <translation>halb</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Side</source>
      <translation>Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Seen from (m)</source>
      <translation>Gemessen bei (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>What is met</source>
      <translation>Trifft auf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Distance (m)</source>
      <translation>Abstand (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Width (m)</source>
      <translation>Breite (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Greatest spacing (m)</source>
      <translation>Größter Abstand (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Each side is the look square to the member that gives the least width. It limits the effective width, and sets no load. The greatest spacing serves the U-frame and vibration.</source>
      <translation>Jede Seite ist der Blick senkrecht zum Träger, der die kleinste Breite ergibt. Sie begrenzt die mittragende Breite und bestimmt keine Last. Der größte Abstand dient dem U-Rahmen und der Schwingung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>For vibration, the slab through mid-span is {along:.4g} m long and {across:.4g} m wide, between edges or walls.</source>
      <translation>Für die Schwingung ist die Platte durch die Feldmitte zwischen Rändern oder Wänden {along:.4g} m lang und {across:.4g} m breit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>the joint with {names}</source>
      <translation>den Anschluss von {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>an input of the {level}</source>
      <translation>eine Eingabe ({level})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Restraint at (m)</source>
      <translation>Halterung bei (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Given by</source>
      <translation>Gegeben durch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>It has no restraint between its supports.</source>
      <translation>Er hat zwischen seinen Auflagern keine Halterung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>By an input of the {level}, the members that bear on it are no restraints.</source>
      <translation>Laut Eingabe ({level}) gelten die aufliegenden Träger nicht als Halterung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The slab beside it spans at {angles}° to it.</source>
      <translation>Die Platte daneben spannt unter {angles}° zu ihm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>No panel beside it spans, so the floor's deck direction counts.</source>
      <translation>Kein Deckenfeld daneben spannt, daher gilt die Spannrichtung der Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The slab is solid, and does not hold the bare steel.</source>
      <translation>Die Platte ist massiv und hält den Stahlträger im Bauzustand nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Studs stand in troughs, which cross it at {angle}°: along the member, the spacing is that square to the ribs over the sine of this angle.</source>
      <translation>Die Dübel stehen in Rippen, die ihn unter {angle}° kreuzen: Längs des Trägers ist der Abstand der senkrecht zu den Rippen, geteilt durch den Sinus dieses Winkels.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The deck holds the top flange: it spans onto the member all along it.</source>
      <translation>Das Blech hält den Oberflansch: Es spannt auf ganzer Länge auf den Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The deck does not hold the top flange: it does not span onto it all along.</source>
      <translation>Das Blech hält den Oberflansch nicht: Es spannt nicht auf ganzer Länge auf ihn.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Taken directly (m²)</source>
      <translation>Direkt (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Through other members (m²)</source>
      <translation>Über andere Träger (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Tributary area (m²)</source>
      <translation>Einzugsfläche (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Length (m)</source>
      <translation>Länge (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Mean loaded width (m)</source>
      <translation>Mittlere Lastbreite (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>Floor {name}: {verdict}</source>
      <translation>Decke {name}: {verdict}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. This member's loads are in doubt ({checks})</source>
      <translation>{floor}. Die Lasten dieses Trägers sind zweifelhaft ({checks})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. Group {group}; members: {n}; governed by {name}.</source>
      <translation>{floor}. Gruppe {group}; Träger: {n}; maßgebend ist {name}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. The member is in no group.</source>
      <translation>{floor}. Der Träger gehört zu keiner Gruppe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. The member is in no group, and is identical to {names}.</source>
      <translation>{floor}. Der Träger gehört zu keiner Gruppe und ist identisch mit {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Part {n} of {count}, row by row from the top</source>
      <translation>Teil {n} von {count}, zeilenweise von oben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Points of load ({n}): {points}</source>
      <translation>Punkte der Last ({n}): {points}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Listed below</source>
      <translation>Unten aufgeführt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Where (m)</source>
      <translation>Lage (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Loads are characteristic, and add. Area loads are cut to the slab.</source>
      <translation>Die Lasten sind charakteristisch und addieren sich. Flächenlasten werden auf die Platte begrenzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>The plan has no loads.</source>
      <translation>Der Grundriss hat keine Lasten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>The weights of the steel and the slab, and the load in construction, are added.</source>
      <translation>Die Eigengewichte von Stahl und Platte sowie die Last im Bauzustand kommen hinzu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Outline (m)</source>
      <translation>Umriss (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Void {name} (m)</source>
      <translation>Aussparung {name} (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Deck area {n}, at {angle}° (m)</source>
      <translation>Blechbereich {n}, unter {angle}° (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Grid, at x (m)</source>
      <translation>Achsen, bei x (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Grid, at y (m)</source>
      <translation>Achsen, bei y (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Uplift</source>
      <translation>Abheben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>Column or wall</source>
      <translation>Stütze oder Wand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>In kN, from this floor alone. The actions are characteristic, and the slab is there twice, dry and wet: do not add them all. Design and uplift are factored, and each is the sum of the greatest from all that bears there.</source>
      <translation>In kN, allein aus dieser Decke. Die Einwirkungen sind charakteristisch, und die Platte kommt zweimal vor, erhärtet und frisch: Addieren Sie nicht alle. Bemessungswert und Abheben enthalten Teilsicherheitsbeiwerte und sind jeweils die Summe der Größtwerte von allem, was dort aufliegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>A wall's figure is the sum along its whole length.</source>
      <translation>Der Wert einer Wand ist die Summe über ihre ganze Länge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>? The force is unknown: a member above it is outside the scope.</source>
      <translation>? Die Kraft ist unbekannt: Ein Träger darüber liegt außerhalb des Anwendungsbereichs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <source>Changes on the plan of {name}</source>
      <translation>Änderungen im Grundriss von {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <source>Load {n}</source>
      <translation>Last {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Deck area {n}</source>
      <translation>Blechbereich {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Studs on each</source>
      <translation>Dübel je Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Governs</source>
      <translation>Maßgeb.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Lengths are between the centres of the supports, with any cantilever. Props are those in each span, and c is the camber.</source>
      <translation>Längen gelten zwischen den Auflagermitten, samt Kragarmen. Hilfsstützen gelten je Feld, und c ist die Überhöhung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Per m² of {area:.1f} m²</source>
      <translation>Je m² von {area:.1f} m²</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Steel (kg)</source>
      <translation>Stahl (kg)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>The steel is that of the members, without connections, columns or deck. Carbon is for stages A1 to A3 of the members and their studs, without the slab, in kgCO₂e/kg: rolled {rolled}, plate {plate}, studs {studs}.</source>
      <translation>Der Stahl ist der der Träger, ohne Anschlüsse, Stützen und Blech. CO₂e gilt für die Module A1 bis A3 der Träger und ihrer Dübel, ohne die Platte, in kgCO₂e/kg: gewalzt {rolled}, Blech {plate}, Dübel {studs}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Start (m)</source>
      <translation>Anfang (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>End (m)</source>
      <translation>Ende (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>{first} to {last}</source>
      <translation>{first} bis {last}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>{n}; the spacing follows the ribs</source>
      <translation>{n}; der Abstand folgt den Rippen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>full</source>
      <translation>voll</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>{props} on {names}</source>
      <translation>{props} bei {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Props, kept until the concrete has hardened: {props}.</source>
      <translation>Hilfsstützen, bis der Beton erhärtet ist: {props}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Restraint against twist and sideways movement at every prop.</source>
      <translation>Halterung gegen Verdrehen und seitliches Ausweichen an jeder Hilfsstütze.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Props under the deck beside it, kept until the concrete has hardened. Evenly spaced rows in each bay: {n}.</source>
      <translation>Hilfsstützen unter dem Blech daneben, bis der Beton erhärtet ist. Gleichmäßig verteilte Reihen je Feld: {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Deck sheets that each run over {n} bays or more.</source>
      <translation>Blechtafeln, die jeweils über mindestens {n} Felder durchlaufen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Restraint against twist at every support, before the pour.</source>
      <translation>Halterung gegen Verdrehen an jedem Auflager, vor dem Betonieren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Joints that hold it against twist where other members bear on it, before the pour.</source>
      <translation>Anschlüsse, die ihn vor dem Betonieren gegen Verdrehen halten, wo andere Träger aufliegen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Restraint against twist and sideways movement at {places} m from the start.</source>
      <translation>Halterung gegen Verdrehen und seitliches Ausweichen bei {places} m vom Anfang.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Deck fixed to the top flange before the pour.</source>
      <translation>Blech vor dem Betonieren am Oberflansch befestigt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Deck cut along the member, so that the studs stand in solid concrete.</source>
      <translation>Blech längs des Trägers getrennt, damit die Dübel im Vollbeton stehen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>A moment joint wherever it runs across the member that carries it.</source>
      <translation>Ein biegesteifer Stoß, wo immer er den tragenden Träger kreuzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Braces to the bottom flange at {places} m from the start.</source>
      <translation>Abstützungen des Unterflanschs bei {places} m vom Anfang.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>A web stiffener at every support.</source>
      <translation>Eine Stegsteife an jedem Auflager.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Both flanges held sideways at every bearing.</source>
      <translation>Beide Flansche an jeder Lasteinleitung seitlich gehalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Supports that hold it down, for the uplift that the warnings give.</source>
      <translation>Auflager mit Zugverankerung für die in den Warnungen genannte abhebende Kraft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Transverse bars in the slab: {area} mm²/m.</source>
      <translation>Querbewehrung in der Platte: {area} mm²/m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Bars along it over the supports. {bars}.</source>
      <translation>Längsbewehrung über den Auflagern. {bars}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Slab taken directly</source>
      <translation>Direkt aufgenommene Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Loads of the plan</source>
      <translation>Lasten des Grundrisses</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Members that bear on it</source>
      <translation>Aufliegende Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>None: no slab spans onto this member or overhangs it.</source>
      <translation>Keine: Keine Platte spannt auf diesen Träger oder steht über ihn über.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>From (m)</source>
      <translation>Von (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Width at the start (m)</source>
      <translation>Breite am Anfang (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Width at the end (m)</source>
      <translation>Breite am Ende (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Each rib is shared between its two bearers by the lever rule, and an overhang goes to the nearest. The slab's weight, the load in construction and each load on the whole slab act on these widths.</source>
      <translation>Jede Rippe verteilt ihre Last nach dem Hebelgesetz auf ihre beiden Auflager, ein Überstand geht an das nächste. Auf diese Breiten wirken das Plattengewicht, die Last im Bauzustand und jede Last auf der ganzen Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>They include {area:.4g} m² for the lever of a wide overhang.</source>
      <translation>Sie enthalten {area:.4g} m² für die Hebelwirkung eines breiten Überstands.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>On the plan</source>
      <translation>Im Grundriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Loads are numbered as on the loading plan, and are given before any reduction. A row with one position is a point load; one with none follows the widths above.</source>
      <translation>Die Lasten sind wie im Lastplan nummeriert und ohne Abminderung angegeben. Eine Zeile mit einer Stelle ist eine Einzellast; eine ohne folgt den Breiten oben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Each link brings that member's greatest characteristic reactions, in kN, and no relief. The working area's extra load is not passed on: this member takes it once.</source>
      <translation>Jede Verknüpfung bringt die größten charakteristischen Auflagerkräfte jenes Trägers, in kN, und keine Entlastung. Die Zusatzlast der Arbeitsfläche wird nicht weitergegeben: Dieser Träger setzt sie einmal an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>All members</source>
      <translation>Alle Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>group “{name}”</source>
      <translation>Gruppe „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>member {name}</source>
      <translation>Träger {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>column {name}</source>
      <translation>Stütze {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>wall {name}</source>
      <translation>Wand {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>the edge of void {name}</source>
      <translation>Rand der Aussparung {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>{action}, category {use}</source>
      <translation>{action}, Kategorie {use}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>The whole slab</source>
      <translation>Die ganze Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>Along the slab's outline</source>
      <translation>Entlang des Plattenumrisses</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>Along the edge of void {name}</source>
      <translation>Entlang des Rands der Aussparung {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>floor</source>
      <translation>Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>member</source>
      <translation>Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/logo.py" />
      <source>has more than {n} million pixels; choose a smaller image</source>
      <translation>hat mehr als {n} Millionen Pixel; wählen Sie ein kleineres Bild</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/logo.py" />
      <source>is damaged, or is not a PNG or JPEG image; choose the logo again</source>
      <translation>ist beschädigt oder kein PNG- oder JPEG-Bild; wählen Sie das Logo erneut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>an image</source>
      <translation>ein Bild</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>a new image</source>
      <translation>ein neues Bild</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>Fingerprint of {name}, which bears on this beam</source>
      <translation>Prüfsumme von {name}, der auf diesem Träger aufliegt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>Reaction of {name} at support {n}: {action}</source>
      <translation>Auflagerkraft von {name} am Auflager {n}: {action}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/selection.py" />
      <source>has no beam or floor called “{name}”</source>
      <translation>hat keinen Träger und keine Decke namens „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/selection.py" />
      <source>has no beam called “{name}”</source>
      <translation>hat keinen Träger namens „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Overrides</source>
      <translation>Eigene Vorgaben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Assumptions</source>
      <translation>Annahmen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>The beam is not verified: a check that it needs could not be made.</source>
      <translation>Der Träger ist nicht nachgewiesen: Ein erforderlicher Nachweis konnte nicht geführt werden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Utilisation {ratio}, governed by: {check}</source>
      <translation>Ausnutzung {ratio}, maßgebend: {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>What would fix it</source>
      <translation>Abhilfe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>{check} (worst of {n})</source>
      <translation>{check} (max. von {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>See</source>
      <translation>Siehe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Member and floor</source>
      <translation>Träger und Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>{number} of {count}</source>
      <translation>{number} von {count}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Program</source>
      <translation>Programm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Add a beam</source>
      <translation>Neuer Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Duplicate</source>
      <translation>Duplizieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Rename the beam</source>
      <translation>Träger umbenennen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Their reactions load {names}, which will have no result until you fix those loads.</source>
      <translation>Ihre Auflagerkräfte belasten {names}; dort gibt es kein Ergebnis, bis Sie diese Lasten korrigieren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Delete the beams?</source>
      <translation>Die Träger löschen?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/topic.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Nothing was deleted</source>
      <translation>Nichts wurde gelöscht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Deleted {names}. Undo takes that back.</source>
      <translation>{names} gelöscht. „Rückgängig“ nimmt das zurück.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Move</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Sort</source>
      <translation>Sortieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>Nothing was changed</source>
      <translation>Nichts wurde geändert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Check these changes</source>
      <translation>Prüfen Sie diese Änderungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <source>Sizing the floor…</source>
      <translation>Decke wird dimensioniert…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <source>The floor cannot be sized</source>
      <translation>Die Decke lässt sich nicht dimensionieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <source>The floor needs attention</source>
      <translation>Die Decke braucht Ihre Aufmerksamkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>IFC4 model</source>
      <translation>IFC4-Modell</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Export the floor as IFC</source>
      <translation>Decke als IFC exportieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>DXF drawing</source>
      <translation>DXF-Zeichnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Export the framing plan</source>
      <translation>Trägerplan exportieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Choose the SAF model that “{name}” came from</source>
      <translation>Das SAF-Modell wählen, aus dem „{name}“ stammt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>SAF models</source>
      <translation>SAF-Modelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>SAF workbook</source>
      <translation>SAF-Arbeitsmappe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Save the copy of the model</source>
      <translation>Kopie des Modells speichern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>The floor was not exported</source>
      <translation>Die Decke wurde nicht exportiert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>The export was cancelled.</source>
      <translation>Der Export wurde abgebrochen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Exported “{name}”.</source>
      <translation>„{name}“ exportiert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Exported “{name}”, with warnings</source>
      <translation>„{name}“ exportiert, mit Warnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Exporting the floor…</source>
      <translation>Decke wird exportiert…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Fix this input before saving</source>
      <translation>Korrigieren Sie diese Eingabe vor dem Speichern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Änderungen an „{name}“ speichern?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Otherwise they are lost.</source>
      <translation>Sonst gehen sie verloren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Cannot start a new job</source>
      <translation>Es lässt sich kein neues Projekt anlegen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <location filename="../cbeam_gui/ui/commands/revision_commands.py" />
      <source>Cannot open “{name}”</source>
      <translation>„{name}“ lässt sich nicht öffnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Opened the job inside “{name}”. Saving gives it its own file.</source>
      <translation>Das Projekt in „{name}“ wurde geöffnet. Beim Speichern erhält es eine eigene Datei.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>CBeam job</source>
      <translation>CBeam-Projekt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save as</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>The job was not saved</source>
      <translation>Das Projekt wurde nicht gespeichert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>If you overwrite it, that version is kept as “{name}”.</source>
      <translation>Wenn Sie die Datei überschreiben, bleibt jene Fassung als „{name}“ erhalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save as…</source>
      <translation>Speichern unter…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Overwrite</source>
      <translation>Überschreiben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Saved “{name}”, with inputs still to be fixed.</source>
      <translation>„{name}“ gespeichert, mit noch zu korrigierenden Eingaben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Saved “{name}”.</source>
      <translation>„{name}“ gespeichert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>CBeam stopped with unsaved changes to “{name}”. A copy was kept at {time}.</source>
      <translation>CBeam wurde mit ungespeicherten Änderungen an „{name}“ beendet. Eine Kopie wurde gesichert: {time}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <location filename="../cbeam_gui/ui/model/document.py" />
      <source>Untitled</source>
      <translation>Unbenannt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Recover</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Recover your work?</source>
      <translation>Ihre Arbeit wiederherstellen?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Ask next time</source>
      <translation>Nächstes Mal fragen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>The copy cannot be read</source>
      <translation>Die Kopie ist nicht lesbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Level {n}</source>
      <translation>Ebene {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>New floor</source>
      <translation>Neue Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Duplicate the floor</source>
      <translation>Decke duplizieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Rename the floor</source>
      <translation>Decke umbenennen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Delete the floor</source>
      <translation>Decke löschen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Group the members</source>
      <translation>Träger gruppieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Name of a new group, or of one to join</source>
      <translation>Name einer neuen oder einer bestehenden Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Ungroup the members</source>
      <translation>Gruppierung aufheben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/guard.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <location filename="../cbeam_gui/ui/views/results/veil.py" />
      <source>Checking the floor…</source>
      <translation>Decke wird nachgewiesen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/guard.py" />
      <source>Fix floor “{name}” first</source>
      <translation>Berichtigen Sie zuerst die Decke „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/guard.py" />
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>Fix this input first</source>
      <translation>Korrigieren Sie zuerst diese Eingabe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <source>Save the report…</source>
      <translation>Bericht speichern…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <source>Save and open…</source>
      <translation>Speichern und öffnen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Verification report</source>
      <translation>Verifikationsbericht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <source>The report was not saved</source>
      <translation>Der Bericht wurde nicht gespeichert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Your library is not available</source>
      <translation>Ihre Bibliothek ist nicht verfügbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Your library was not changed</source>
      <translation>Ihre Bibliothek wurde nicht geändert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Keep this section</source>
      <translation>Dieses Profil merken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Kept “{name}”.</source>
      <translation>„{name}“ gemerkt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Forgot “{name}”.</source>
      <translation>„{name}“ vergessen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Keep this deck</source>
      <translation>Dieses Profilblech merken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>A floor's member has its spans and loads from the plan. Add a single beam, which takes this slab and these studs, and start new beams from that.</source>
      <translation>Ein Deckenträger erhält Stützweiten und Lasten aus dem Grundriss. Fügen Sie einen Einzelträger hinzu, der diese Platte und diese Dübel übernimmt, und nehmen Sie ihn als Standard für neue Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>New beams now start from this one.</source>
      <translation>Neue Träger gehen jetzt von diesem aus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>New beams now start from the office example.</source>
      <translation>Neue Träger gehen jetzt vom Bürobeispiel aus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/locations.py" />
      <source>CBeam jobs and sheets</source>
      <translation>CBeam-Projekte und -Rechenblätter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/menus.py" />
      <source>Toolbar</source>
      <translation>Werkzeugleiste</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/menus.py" />
      <source>{command}: {step}</source>
      <translation>{command}: {step}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>Import a model</source>
      <translation>Modell importieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>IFC and SAF models</source>
      <translation>IFC- und SAF-Modelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Cannot import “{name}”</source>
      <translation>„{name}“ lässt sich nicht importieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>Imported “{name}”. Members: {n}.</source>
      <translation>„{name}“ importiert. Träger: {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Copy members on the plan or in its tables, where you give the copies a place.</source>
      <translation>Kopieren Sie Träger im Grundriss oder in dessen Tabellen, wo Sie den Kopien eine Lage geben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Nothing was duplicated</source>
      <translation>Nichts wurde dupliziert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Rename “{name}”</source>
      <translation>„{name}“ umbenennen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Delete the floor “{name}”?</source>
      <translation>Die Decke „{name}“ löschen?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Members: {n}</source>
      <translation>Träger: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Delete the group “{name}”?</source>
      <translation>Die Gruppe „{name}“ löschen?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>If you keep its members, they keep all their inputs.</source>
      <translation>Wenn Sie ihre Träger behalten, behalten diese alle ihre Eingaben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Keep its members</source>
      <translation>Träger behalten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Delete its members too</source>
      <translation>Auch die Träger löschen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/revision_commands.py" />
      <source>Choose the earlier revision</source>
      <translation>Frühere Revision wählen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/revision_commands.py" />
      <source>Comparing the revisions…</source>
      <translation>Revisionen werden verglichen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Excel workbook</source>
      <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Comma-separated text</source>
      <translation>Kommagetrennter Text</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Export the schedule</source>
      <translation>Trägertabelle exportieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>The schedule was not exported</source>
      <translation>Die Trägertabelle wurde nicht exportiert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Rows copied, with their headings: {n}</source>
      <translation>Kopierte Zeilen, mit Überschriften: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Schedules</source>
      <translation>Trägertabellen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Import a schedule</source>
      <translation>Trägertabelle importieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Import “{name}”</source>
      <translation>„{name}“ importieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Import</source>
      <translation>Importieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Nothing was pasted</source>
      <translation>Nichts wurde eingefügt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>The clipboard holds no text. Copy rows with their headings.</source>
      <translation>Die Zwischenablage enthält keinen Text. Kopieren Sie Zeilen samt Überschriften.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Aus Tabellenkalkulation einfügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>The cells do not fit here. To add beams, copy their rows with the headings.</source>
      <translation>Die Zellen passen hier nicht. Um Träger hinzuzufügen, kopieren Sie ihre Zeilen mit den Überschriften.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Beams added: {new}; updated: {old}</source>
      <translation>Träger hinzugefügt: {new}; aktualisiert: {old}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Fix this input first: each sheet carries the whole job</source>
      <translation>Korrigieren Sie zuerst diese Eingabe: Jedes Rechenblatt enthält das ganze Projekt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Cannot make the sheets</source>
      <translation>Die Rechenblätter lassen sich nicht erstellen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Making the sheets…</source>
      <translation>Rechenblätter werden erstellt…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>No sheets were made.</source>
      <translation>Es wurden keine Rechenblätter erstellt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Sheets</source>
      <translation>Rechenblätter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Export the sheets</source>
      <translation>Rechenblätter exportieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>The sheets were not exported</source>
      <translation>Die Rechenblätter wurden nicht exportiert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>Job details</source>
      <translation>Projektdaten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;New</source>
      <translation>&amp;Neu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>New &amp;floor…</source>
      <translation>Neue &amp;Decke…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Open…</source>
      <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Open &amp;recent</source>
      <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>E&amp;xamples</source>
      <translation>Beis&amp;piele</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Save &amp;as…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Job details…</source>
      <translation>Pro&amp;jektdaten…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Import a schedule…</source>
      <translation>Trägertabelle &amp;importieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Import a &amp;model…</source>
      <translation>&amp;Modell importieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Export the sc&amp;hedule…</source>
      <translation>Trägertabelle e&amp;xportieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Export the floor</source>
      <translation>Decke &amp;exportieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;IFC model…</source>
      <translation>&amp;IFC-Modell…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;DXF framing plan…</source>
      <translation>&amp;DXF-Trägerplan…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Copy of its &amp;SAF model…</source>
      <translation>Kopie ihres &amp;SAF-Modells…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Wiederholen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Copy beams as rows</source>
      <translation>Träger als Zeilen &amp;kopieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Paste from a spreadsheet</source>
      <translation>Aus Tabellenkalkulation &amp;einfügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;New floor…</source>
      <translation>&amp;Neue Decke…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Duplicate the floor</source>
      <translation>Decke &amp;duplizieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Rename the floor…</source>
      <translation>Decke &amp;umbenennen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>De&amp;lete the floor</source>
      <translation>Decke &amp;löschen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>De&amp;sign the floor…</source>
      <translation>Decke di&amp;mensionieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Group the picked members…</source>
      <translation>Gewählte Träger &amp;gruppieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Ungroup the picked members</source>
      <translation>Gruppierung der gewählten Träger &amp;aufheben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Pick the whole group</source>
      <translation>Ganze Gruppe &amp;wählen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Keep this &amp;section…</source>
      <translation>Dieses &amp;Profil merken…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Keep this &amp;deck…</source>
      <translation>Dieses Profil&amp;blech merken…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Start &amp;new beams from this one</source>
      <translation>Als Standard für &amp;neue Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Forget this section</source>
      <translation>Dieses Profil vergessen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Forget this deck</source>
      <translation>Dieses Profilblech vergessen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Forget the default beam</source>
      <translation>Standardträger vergessen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Add a beam</source>
      <translation>Träger &amp;hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Duplicate</source>
      <translation>&amp;Duplizieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Rename…</source>
      <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>De&amp;lete</source>
      <translation>&amp;Löschen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Move &amp;up</source>
      <translation>Nach &amp;oben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Move do&amp;wn</source>
      <translation>Nach un&amp;ten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Sort by name</source>
      <translation>Nach Namen &amp;sortieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Sort by u&amp;tilisation</source>
      <translation>Nach &amp;Ausnutzung sortieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Desi&amp;gn…</source>
      <translation>Di&amp;mensionieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Design…</source>
      <translation>Dimensionieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Design the whole &amp;job…</source>
      <translation>Ganzes Pro&amp;jekt dimensionieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Previous beam</source>
      <translation>&amp;Vorheriger Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Next beam</source>
      <translation>&amp;Nächster Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Your li&amp;brary</source>
      <translation>Ihre &amp;Bibliothek</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Preview and print…</source>
      <translation>&amp;Vorschau und Druck…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Preview and print</source>
      <translation>Vorschau und Druck</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Export the selection as PDF…</source>
      <translation>Auswahl als PDF &amp;exportieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Export PDF</source>
      <translation>PDF exportieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Export the whole &amp;job as PDF…</source>
      <translation>Ganzes Pro&amp;jekt als PDF exportieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>A sheet for every &amp;member of a floor</source>
      <translation>Ein &amp;Blatt für jeden Deckenträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Compare with an earlier revision…</source>
      <translation>Mit früherer &amp;Revision vergleichen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;List the changes…</source>
      <translation>Änderungen &amp;auflisten…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Language of the &amp;sheets</source>
      <translation>&amp;Sprache der Rechenblätter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>As the &amp;window</source>
      <translation>Wie das &amp;Fenster</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Schedule</source>
      <translation>&amp;Trägertabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/views/beam_tables.py" />
      <location filename="../cbeam_gui/ui/views/job_tables.py" />
      <source>Schedule</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Plan in the whole window</source>
      <translation>&amp;Grundriss im ganzen Fenster</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/views/plan/view.py" />
      <source>Plan</source>
      <translation>Grundriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>T&amp;ables of the plan</source>
      <translation>T&amp;abellen des Grundrisses</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Beam list</source>
      <translation>Träger&amp;liste</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Checks</source>
      <translation>&amp;Nachweise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Go to the wrong input</source>
      <translation>Zur &amp;fehlerhaften Eingabe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Theme</source>
      <translation>Farbs&amp;chema</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>As the &amp;system</source>
      <translation>Wie das &amp;System</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Light</source>
      <translation>&amp;Hell</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Dark</source>
      <translation>&amp;Dunkel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Language</source>
      <translation>&amp;Sprache</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Manual</source>
      <translation>&amp;Handbuch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Verification report…</source>
      <translation>&amp;Verifikationsbericht…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;About CBeam</source>
      <translation>Über &amp;CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Fl&amp;oor</source>
      <translation>D&amp;ecke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Beam</source>
      <translation>&amp;Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Sheets</source>
      <translation>&amp;Rechenblätter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/view_commands.py" />
      <source>The language changes the next time CBeam starts.</source>
      <translation>Die Sprache wechselt beim nächsten Start von CBeam.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>About CBeam</source>
      <translation>Über CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>Design of steel-concrete composite beams to Eurocode 4 and SIA 264</source>
      <translation>Bemessung von Verbundträgern aus Stahl und Beton nach Eurocode 4 und SIA 264</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>The translations are model-translated; English is the reference.</source>
      <translation>Die Übersetzungen sind modellübersetzt (von einem Sprachmodell); maßgebend ist das Englische.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>Notices</source>
      <translation>Rechtliche Hinweise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>Licence</source>
      <translation>Lizenz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Changes since “{name}”</source>
      <translation>Änderungen seit „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Until you stop comparing, sheets list these and bar each changed line.</source>
      <translation>Bis Sie den Vergleich beenden, führen die Rechenblätter diese auf und markieren jede geänderte Zeile.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Stop comparing</source>
      <translation>Vergleich beenden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Stop</source>
      <translation>Anhalten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Search again</source>
      <translation>Erneut suchen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Apply</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Design {name}</source>
      <translation>{name} dimensionieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Designs</source>
      <translation>Entwürfe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Comparison</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This group</source>
      <translation>Diese Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This member</source>
      <translation>Dieser Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Picked groups</source>
      <translation>Gewählte Gruppen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This floor</source>
      <translation>Diese Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Whole job</source>
      <translation>Ganzes Projekt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>With this design these members no longer pass: {names}. Size them next, or use This floor.</source>
      <translation>Mit diesem Entwurf erfüllen diese Träger die Nachweise nicht mehr: {names}. Dimensionieren Sie sie als Nächstes, oder wählen Sie „Diese Decke“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>With this design these beams no longer pass: {names}. Size them next, or use Whole job.</source>
      <translation>Mit diesem Entwurf erfüllen diese Träger die Nachweise nicht mehr: {names}. Dimensionieren Sie sie als Nächstes oder nutzen Sie „Ganzes Projekt“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Stopped before the end.</source>
      <translation>Vor dem Ende angehalten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Searching…</source>
      <translation>Suche läuft…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This beam is locked. To apply a design, unlock it in the Design tab.</source>
      <translation>Dieser Träger ist gesperrt. Um einen Entwurf zu übernehmen, entsperren Sie ihn im Register „Entwurf“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>… and {n} more.</source>
      <translation>… und {n} weitere.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Nothing can be sized until this is fixed.</source>
      <translation>Bis das berichtigt ist, lässt sich nichts dimensionieren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/editors.py" />
      <source>The prices are placeholders: enter your own, in any one currency. The carbon factors are world averages for stages A1 to A3; European steel is often far lower.</source>
      <translation>Die Preise sind Platzhalter: Geben Sie eigene ein, in einer einheitlichen Währung. Die Emissionsfaktoren sind Weltmittel für die Module A1 bis A3; europäischer Stahl liegt oft weit darunter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Passing designs</source>
      <translation>Ausreichende Entwürfe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>What the plot sets against the depth.</source>
      <translation>Was das Diagramm der Höhe gegenüberstellt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Plot the depth against</source>
      <translation>Höhe auftragen gegen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>The best is first. A passing design is left out if one of these is as good in mass, depth, cost, carbon and studs. Lengths are in mm.</source>
      <translation>Der beste steht oben. Ein ausreichender Entwurf entfällt, wenn einer dieser in Masse, Höhe, Kosten, CO₂e und Dübeln ebenso gut ist. Längen in mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{legend} The figures are sums over the group's {n} members, and the ratio is the greatest.</source>
      <translation>{legend} Die Werte sind Summen über die {n} Träger der Gruppe, und die Ausnutzung ist die größte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{n}, pairs at {s}</source>
      <translation>{n}, Paare alle {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{n} at {s}</source>
      <translation>{n} alle {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{n} in {k} zones</source>
      <translation>{n} in {k} Bereichen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Choose a column to preview that design.</source>
      <translation>Wählen Sie eine Spalte für die Vorschau dieses Entwurfs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Beam or group</source>
      <translation>Träger oder Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Proposed design</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>kg before</source>
      <translation>kg vorher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Sized beams</source>
      <translation>Dimensionierte Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Remark</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{n} beams</source>
      <translation>{n} Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>studs in {k} zones</source>
      <translation>Dübel in {k} Bereichen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>pairs at {s}</source>
      <translation>Paare alle {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>studs at {s}</source>
      <translation>Dübel alle {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Studs: {n}</source>
      <translation>Dübel: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Steel {m0:.0f} → {m1:.0f} kg; cost {c0:.0f} → {c1:.0f}; carbon {e0:.0f} → {e1:.0f} kgCO₂e.</source>
      <translation>Stahl {m0:.0f} → {m1:.0f} kg; Kosten {c0:.0f} → {c1:.0f}; Emissionen {e0:.0f} → {e1:.0f} kgCO₂e.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Beams or groups that need attention: {n}.</source>
      <translation>Träger oder Gruppen, die zu prüfen sind: {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Groups that could be leaner: {n}. See the remarks.</source>
      <translation>Gruppen, die leichter sein könnten: {n}. Siehe die Hinweise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{name} passes, with {kg:.1f} kg of steel per m².</source>
      <translation>{name} erfüllt die Nachweise, mit {kg:.1f} kg Stahl je m².</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{name} passes.</source>
      <translation>{name} erfüllt die Nachweise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{name} does not pass.</source>
      <translation>{name} erfüllt die Nachweise nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>“{path}” is not an image that can be read.</source>
      <translation>„{path}“ ist kein lesbares Bild.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>Images</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>The logo was not changed</source>
      <translation>Das Logo wurde nicht geändert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>damaged</source>
      <translation>beschädigt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>CBeam manual</source>
      <translation>CBeam-Handbuch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>Search the manual</source>
      <translation>Handbuch durchsuchen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>Enter goes to the next match.</source>
      <translation>Die Eingabetaste springt zum nächsten Treffer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>Back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>No page has these words.</source>
      <translation>Keine Seite enthält diese Wörter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>The manual is in English.</source>
      <translation>Das Handbuch ist auf Englisch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Finding the plan…</source>
      <translation>Grundriss wird ermittelt…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>The plan has no fault, and no query is open.</source>
      <translation>Der Grundriss hat keinen Fehler, und keine Rückfrage ist offen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Queries (⚠ {n})</source>
      <translation>Rückfragen (⚠ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>This level has {n} members; the job has room for {room} more.</source>
      <translation>Diese Ebene hat {n} Träger; das Projekt fasst noch {room}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Members: {members}. Columns: {columns}. Walls: {walls}. Voids: {voids}.</source>
      <translation>Träger: {members}. Stützen: {columns}. Wände: {walls}. Aussparungen: {voids}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Open queries: {n}. They can also be settled after the import.</source>
      <translation>Offene Rückfragen: {n}. Sie lassen sich auch nach dem Import klären.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Faults to fix on the plan: {n}. The first: {cause}</source>
      <translation>Im Grundriss zu behebende Fehler: {n}. Der erste: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>fails</source>
      <translation>nicht erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>This is what was found, before any answer or change of the deck's direction.</source>
      <translation>Dies wurde gefunden, vor jeder Antwort und jeder Änderung der Spannrichtung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>Loads on the whole slab</source>
      <translation>Lasten auf der ganzen Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>No load is read from the model. These start from the beam in view.</source>
      <translation>Aus dem Modell wird keine Last gelesen. Diese stammen vom angezeigten Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>No load is read from the model. These start from the floor in view.</source>
      <translation>Aus dem Modell wird keine Last gelesen. Diese stammen von der angezeigten Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>{angle}, as found</source>
      <translation>{angle}, wie ermittelt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>must be a whole number of pitches of {pitch} mm</source>
      <translation>muss ein ganzes Vielfaches des Rippenabstands von {pitch} mm sein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>None: a solid slab</source>
      <translation>Keines: Vollplatte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Another profile</source>
      <translation>Anderes Profilblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <source>Height, m</source>
      <translation>Höhe, m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <source>Levels</source>
      <translation>Ebenen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/plan.py" />
      <source>? has an open query</source>
      <translation>? hat eine offene Rückfrage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/plan.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Query</source>
      <translation>Rückfrage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Answer</source>
      <translation>Antwort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Nothing on this level is in doubt.</source>
      <translation>Auf dieser Ebene ist nichts zweifelhaft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>This answers all {n}. Unfold the row to answer each.</source>
      <translation>Dies beantwortet alle {n}. Klappen Sie die Zeile auf, um einzeln zu antworten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Nothing that it concerns passes while it is open.</source>
      <translation>Solange sie offen ist, gilt nichts als erfüllt, was sie betrifft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Still open: {n} of {total}</source>
      <translation>Noch offen: {n} von {total}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Left open</source>
      <translation>Bleibt offen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Each is answered</source>
      <translation>Alle beantwortet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Leave open</source>
      <translation>Offen lassen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Checked: remove the query</source>
      <translation>Geprüft: Rückfrage entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Use this section…</source>
      <translation>Dieses Profil verwenden…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>The slab overhangs by…</source>
      <translation>Die Platte steht über um…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>It runs over the other beam</source>
      <translation>Er läuft über den anderen Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Add a column under the end</source>
      <translation>Stütze unter dem Ende ergänzen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>It is a cantilever</source>
      <translation>Es ist ein Kragarm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>The grade is {grade}</source>
      <translation>Die Sorte ist {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/task.py" />
      <source>Reading “{name}”…</source>
      <translation>„{name}“ wird gelesen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/task.py" />
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Size the beams at once</source>
      <translation>Träger sofort dimensionieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Start with an empty plan</source>
      <translation>Mit leerem Grundriss beginnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Takes only the name, the code and the loads on the slab.</source>
      <translation>Übernimmt nur den Namen, die Norm und die Lasten auf der Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Create</source>
      <translation>Anlegen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Frame</source>
      <translation>Tragwerk</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Type “{list}”, or “4x9” for equal bays.</source>
      <translation>Geben Sie „{list}“ ein, oder „4x9“ für gleiche Felder.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>these bays give {n} members; the job has room for {room} more</source>
      <translation>diese Felder ergeben {n} Träger; das Projekt fasst noch {room}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>solid slab of {depth} mm</source>
      <translation>Vollplatte von {depth} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>slab of {depth} mm on {deck}</source>
      <translation>Platte von {depth} mm auf {deck}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>{across} × {up} bays, {x:.9g} × {y:.9g} m. Members: {members}. Columns: {columns}. It starts with a {slab}, which the Slab tab changes.</source>
      <translation>{across} × {up} Felder, {x:.9g} × {y:.9g} m. Träger: {members}. Stützen: {columns}. Die Decke beginnt mit einer {slab}; das Register „Platte“ ändert sie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>{summary} ⚠ Your default beam has loads that are not on the whole area. Each becomes a query, to settle before the floor is sized.</source>
      <translation>{summary} ⚠ Ihr Standardträger hat Lasten, die nicht auf der ganzen Fläche liegen. Jede wird zu einer Rückfrage, die vor dem Dimensionieren zu klären ist.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/beams.py" />
      <source>The schedule does not give this.</source>
      <translation>Die Trägertabelle gibt dies nicht an.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/beams.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>The beams that result</source>
      <translation>Die entstehenden Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>new</source>
      <translation>neu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>update</source>
      <translation>ändern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>refused</source>
      <translation>abgelehnt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>passed over</source>
      <translation>übergangen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>headings</source>
      <translation>Überschriften</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>The schedule as it was read</source>
      <translation>Die Trägertabelle, wie gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>Taken for</source>
      <translation>Gilt als</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Worksheet</source>
      <translation>Tabellenblatt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Reset the columns</source>
      <translation>Spalten zurücksetzen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Drop your choices, and the remembered ones.</source>
      <translation>Verwirft Ihre Auswahl und die gemerkte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Check what each column is taken for. Your choices are remembered.</source>
      <translation>Prüfen Sie, als was jede Spalte gilt. Ihre Auswahl wird gemerkt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Grey italics do not come from the schedule.</source>
      <translation>Grau und kursiv: stammt nicht aus der Trägertabelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Reading…</source>
      <translation>Wird gelesen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Causes to settle first: {n}. The job is unchanged.</source>
      <translation>Zuerst zu behebende Ursachen: {n}. Das Projekt ist unverändert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>New beams: {new}; to update: {old}</source>
      <translation>Neue Träger: {new}; zu ändern: {old}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>rows passed over: {n}</source>
      <translation>übergangene Zeilen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>warnings: {n}</source>
      <translation>Warnungen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Ignore</source>
      <translation>Übergehen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>not read</source>
      <translation>nicht gelesen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>What column {letter} “{heading}” holds</source>
      <translation>Was Spalte {letter} „{heading}“ enthält</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>The unit of column {letter} “{heading}”</source>
      <translation>Die Einheit von Spalte {letter} „{heading}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>remembered</source>
      <translation>gemerkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>your choice</source>
      <translation>Ihre Wahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>unknown</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>recognised</source>
      <translation>erkannt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>not needed</source>
      <translation>nicht benötigt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Beam's name</source>
      <translation>Trägername</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Slab depth</source>
      <translation>Plattendicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Superimposed load</source>
      <translation>Ausbaulast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>In the lists over the columns, choose a meaning, a unit, or Ignore.</source>
      <translation>Wählen Sie in den Listen über den Spalten eine Bedeutung, eine Einheit oder „Übergehen“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Ignored, as you chose before: {cause}</source>
      <translation>Übergangen, wie früher gewählt: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Column {letter} is read in {unit}, as you chose before for its heading.</source>
      <translation>Spalte {letter} wird in {unit} gelesen, wie Sie es früher für diese Überschrift gewählt haben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Remembered: {choices}.</source>
      <translation>Gemerkt: {choices}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>the code, deck, props, options, other loads, and any empty cell</source>
      <translation>Norm, Profilblech, Hilfsstützen, Optionen, andere Lasten und jede leere Zelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>New beams take from “{name}”: {what}.</source>
      <translation>Neue Träger übernehmen von „{name}“: {what}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>A row that names one of the job's beams leaves the rest of it as it is.</source>
      <translation>Eine Zeile, die einen Träger des Projekts nennt, lässt dessen übrige Eingaben unverändert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Refusals, warnings and notes</source>
      <translation>Ablehnungen, Warnungen und Hinweise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Page width</source>
      <translation>Seitenbreite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Whole page</source>
      <translation>Ganze Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Full working</source>
      <translation>Ganzer Rechengang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Summary</source>
      <translation>Kurzfassung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Detail</source>
      <translation>Umfang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Governing members</source>
      <translation>Maßgebende Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Every member</source>
      <translation>Jeder Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Zoom</source>
      <translation>Zoom</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Page</source>
      <translation>Seite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Bars mark the changes since “{name}”.</source>
      <translation>Balken markieren die Änderungen seit „{name}“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Export PDF…</source>
      <translation>PDF exportieren…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Print…</source>
      <translation>Drucken…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>The whole job</source>
      <translation>Das ganze Projekt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>The {n} selected beams</source>
      <translation>Die {n} gewählten Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Beam {name}</source>
      <translation>Träger {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Nothing was printed</source>
      <translation>Nichts wurde gedruckt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>The printer cannot be reached.</source>
      <translation>Der Drucker ist nicht erreichbar.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Printing…</source>
      <translation>Druck läuft…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/unexpected_errors.py" />
      <source>Your job is still open. Save it, and undo the last change if this recurs.</source>
      <translation>Ihr Projekt ist noch geöffnet. Speichern Sie es, und machen Sie die letzte Änderung rückgängig, falls dies erneut auftritt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/unexpected_errors.py" />
      <source>CBeam met an unexpected error</source>
      <translation>In CBeam trat ein unerwarteter Fehler auf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/faults.py" />
      <source>Group “{name}”</source>
      <translation>Gruppe „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>“{typed}” could be {small} or {large}: type one of these</source>
      <translation>„{typed}“ kann {small} oder {large} bedeuten: Geben Sie eines davon ein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>Range: {low} to {high}{unit}</source>
      <translation>Bereich: {low} bis {high}{unit}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>Separate the positions with semicolons.</source>
      <translation>Trennen Sie die Stellen mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>When empty: {meaning}</source>
      <translation>Wenn leer: {meaning}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <source>Clause: {clause}</source>
      <translation>Abschnitt: {clause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/floor_checks.py" />
      <source>The calculation met an unexpected error ({error}). Undo the last change; the details are in the log.</source>
      <translation>Bei der Berechnung trat ein unerwarteter Fehler auf ({error}). Machen Sie die letzte Änderung rückgängig; die Einzelheiten stehen im Protokoll.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/floor_pick.py" />
      <source>The floor is being checked.</source>
      <translation>Die Decke wird gerade nachgewiesen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/floor_pick.py" />
      <source>There is no member to check.</source>
      <translation>Es gibt keinen Träger nachzuweisen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Span</source>
      <translation>Stützweite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Studs per row</source>
      <translation>Dübel je Reihe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Stud spacing</source>
      <translation>Dübelabstand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Superimposed</source>
      <translation>Ausbaulast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>fix the beam's marked input first</source>
      <translation>korrigieren Sie zuerst die markierte Eingabe des Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>{name}, {column}: {cause}</source>
      <translation>{name}, {column}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/slip.py" />
      <source>The slip analysis met an unexpected error; the details are in the log.</source>
      <translation>In der Schlupfberechnung trat ein unerwarteter Fehler auf; die Einzelheiten stehen im Protokoll.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/beam_tables.py" />
      <source>This cell is a result, and cannot be cleared.</source>
      <translation>Diese Zelle ist ein Ergebnis und lässt sich nicht leeren.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>Start x</source>
      <translation>Anfang x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>Start y</source>
      <translation>Anfang y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>End x</source>
      <translation>Ende x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>End y</source>
      <translation>Ende y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>The whole floor</source>
      <translation>Die ganze Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>inherited</source>
      <translation>geerbt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a member</source>
      <translation>Träger hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Type in a cell to change every selected row. A semicolon parts names.</source>
      <translation>Eine Eingabe in einer Zelle ändert alle gewählten Zeilen. Ein Semikolon trennt Namen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a group</source>
      <translation>Gruppe hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>The members of a deleted group keep its section, studs and other inputs.</source>
      <translation>Die Träger einer gelöschten Gruppe behalten deren Profil, Dübel und übrige Eingaben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add a column</source>
      <translation>Stütze hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a wall</source>
      <translation>Wand hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a line at x</source>
      <translation>Achse bei x hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a line at y</source>
      <translation>Achse bei y hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Moving a grid line takes along what stands on it.</source>
      <translation>Eine verschobene Achse nimmt mit, was auf ihr steht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/model.py" />
      <source>Row {n}</source>
      <translation>Zeile {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/page.py" />
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/page.py" />
      <source>This cell cannot be cleared. {keys} deletes rows.</source>
      <translation>Diese Zelle lässt sich nicht leeren. {keys} löscht Zeilen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/page.py" />
      <source>Nothing was changed. {where}: {cause}</source>
      <translation>Nichts wurde geändert. {where}: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Corner</source>
      <translation>Ecke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Corners</source>
      <translation>Ecken</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Add a corner</source>
      <translation>Ecke hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Its own outline</source>
      <translation>Eigener Umriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Round {void}</source>
      <translation>Um {void}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Along the outline</source>
      <translation>Entlang des Umrisses</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Its own path</source>
      <translation>Eigener Linienzug</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>At a point</source>
      <translation>An einem Punkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>To be confirmed</source>
      <translation>Noch zu bestätigen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Add a void</source>
      <translation>Aussparung hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Where</source>
      <translation>Lage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Add a deck area</source>
      <translation>Blechbereich hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Line</source>
      <translation>Linie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add an area load</source>
      <translation>Flächenlast hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add a line load</source>
      <translation>Linienlast hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add a point load</source>
      <translation>Einzellast hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Loads are characteristic, and add where they overlap.</source>
      <translation>Die Lasten sind charakteristisch und addieren sich, wo sie sich überlagern.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>About</source>
      <translation>Betrifft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Add a query</source>
      <translation>Rückfrage hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Nothing that a query concerns can pass. Deal with its cause, and then settle it.</source>
      <translation>Nichts, was eine Rückfrage betrifft, kann als erfüllt gelten. Beheben Sie die Ursache, und erledigen Sie sie dann.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Settle</source>
      <translation>Erledigen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Lay out the fewest studs that pass</source>
      <translation>Kleinste nötige Dübelzahl anordnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Keeps the section and the camber, and the job's target utilisation.</source>
      <translation>Behält Profil und Überhöhung bei und hält die Zielausnutzung des Projekts ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Trying stud layouts…</source>
      <translation>Dübelanordnungen werden untersucht…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Fewest studs</source>
      <translation>Kleinste Dübelzahl</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>The fewest: {studs}.</source>
      <translation>Kleinste Anzahl: {studs}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>The search needs a result for every member.</source>
      <translation>Die Suche braucht ein Ergebnis für jeden Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Pick a member or its group to search for its studs.</source>
      <translation>Wählen Sie einen Träger oder seine Gruppe, um die Dübel zu suchen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Time unprotected</source>
      <translation>Dauer ungeschützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Thickness needed</source>
      <translation>Erforderliche Dicke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>The worst of the members that are checked in fire.</source>
      <translation>Der ungünstigste der im Brand nachgewiesenen Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>These follow once there is a result.</source>
      <translation>Diese folgen, sobald ein Ergebnis vorliegt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>⚠ Not checked in fire. {cause}</source>
      <translation>⚠ Im Brand nicht nachgewiesen. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>✔ Passes in fire</source>
      <translation>✔ Im Brand erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>✘ Fails in fire</source>
      <translation>✘ Im Brand nicht erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>none: it fails however cool</source>
      <translation>keine: auch kalt nicht erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>{critical}; {given} °C is specified</source>
      <translation>{critical}; vorgegeben sind {given} °C</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>profile {profile} /m; box {box} /m</source>
      <translation>Profil {profile} /m; Kasten {box} /m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>{factors}, with {k} for open voids</source>
      <translation>{factors}, mit {k} für offene Hohlräume</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>at least {time} min</source>
      <translation>mindestens {time} min</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>more than {most} mm</source>
      <translation>mehr als {most} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>Not renamed: {cause}</source>
      <translation>Nicht umbenannt: {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>New group</source>
      <translation>Neue Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>No group</source>
      <translation>Keine Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>New group…</source>
      <translation>Neue Gruppe…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>The floor has no loads yet.</source>
      <translation>Die Decke hat noch keine Lasten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>Add and place loads…</source>
      <translation>Lasten hinzufügen und anordnen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_warnings.py" />
      <source>⚠ These have their own, and do not follow: {names}.</source>
      <translation>⚠ Diese haben eigene Werte und folgen nicht: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_warnings.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Space the studs to the ribs</source>
      <translation>Dübel an den Rippen ausrichten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_warnings.py" />
      <source>⚠ The studs of {names} do not fall in the ribs, which are {pitch} mm apart.</source>
      <translation>⚠ Die Dübel von {names} treffen nicht die Rippen, die {pitch} mm Abstand haben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/form.py" />
      <source>{title} ({n} set)</source>
      <translation>{title} ({n} gesetzt)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Across</source>
      <translation>Quer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Skew</source>
      <translation>Schräg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>To the left</source>
      <translation>Links</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>To the right</source>
      <translation>Rechts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Slab carried</source>
      <translation>Einzugsfläche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Beams bear at</source>
      <translation>Anschlüsse bei</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>These follow once the floor has a result.</source>
      <translation>Diese folgen, sobald die Decke ein Ergebnis hat.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>The plan gives these for {name}. Change them there.</source>
      <translation>Der Grundriss liefert dies für {name}. Ändern Sie es dort.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{what}, at {distance}</source>
      <translation>{what}, in {distance}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{spans}, left cantilever {length}</source>
      <translation>{spans}, Kragarm links {length}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{spans}, right cantilever {length}</source>
      <translation>{spans}, Kragarm rechts {length}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Edit the floor's loads</source>
      <translation>Lasten der Decke bearbeiten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>The plan brings these to {name}. They are the floor's.</source>
      <translation>Der Grundriss bringt diese Lasten auf {name}. Sie gehören zur Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{size} {unit}: {kn:.1f} kN in all</source>
      <translation>{size} {unit}: insgesamt {kn:.1f} kN</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>at {place}</source>
      <translation>bei {place}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Reaction of {name}</source>
      <translation>Last aus {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add to “{list}”</source>
      <translation>Zu „{list}“ hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add a span</source>
      <translation>Feld hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove this span</source>
      <translation>Dieses Feld entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add a zone</source>
      <translation>Bereich hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove this zone</source>
      <translation>Diesen Bereich entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove this load</source>
      <translation>Diese Last entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Area, line or point load</source>
      <translation>Flächen-, Linien- oder Einzellast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Partial line load</source>
      <translation>Teillinienlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Another beam's reaction</source>
      <translation>Auflagerkraft eines anderen Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add a load</source>
      <translation>Last hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>⚠ The slab and area loads also act on this beam directly. If other beams bring it the whole floor, they count twice.</source>
      <translation>⚠ Platte und Flächenlasten wirken auch direkt auf diesen Träger. Bringen andere Träger die ganze Decke ein, zählen sie doppelt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Make it a primary beam</source>
      <translation>Zum Hauptträger machen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Sets the loaded width to 0, removes the area loads and lays the deck's ribs along the beam.</source>
      <translation>Setzt die Lastbreite auf 0, entfernt die Flächenlasten und legt die Blechrippen längs zum Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Remove this opening</source>
      <translation>Diese Öffnung entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Remove these cells</source>
      <translation>Diese Lochreihe entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Add an opening</source>
      <translation>Öffnung hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Add regular cells</source>
      <translation>Lochreihe hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>⚠ The studs do not fall in the ribs, which are {pitch} mm apart.</source>
      <translation>⚠ Die Dübel treffen nicht die Rippen, deren Abstand {pitch} mm beträgt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>⚠ Changing the profile clears the maker's figures, which are for this one.</source>
      <translation>⚠ Eine Änderung des Profils löscht die Herstellerwerte, die für dieses gelten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>From the maker's data sheet. A check that lacks a figure is not shown.</source>
      <translation>Aus dem Datenblatt des Herstellers. Ein Nachweis, dem ein Wert fehlt, wird nicht geführt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>The tabulated span must be for this slab. Changing its depth, its concrete or the bays under one sheet clears it.</source>
      <translation>Die Tabellenstützweite muss für diese Platte gelten. Eine Änderung ihrer Dicke, ihres Betons oder der Felder je Tafel löscht sie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>With no zone, the steel beam acts alone.</source>
      <translation>Ohne Bereich trägt der Stahlträger allein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>A zone holds as many whole rows as fit, centred in it.</source>
      <translation>Ein Bereich enthält so viele ganze Reihen, wie hineinpassen, mittig angeordnet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>{n} in all. Each zone's rows are centred in it.</source>
      <translation>Insgesamt {n}. Die Reihen liegen mittig im Bereich.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Loads are characteristic. The steel and the slab are added for you.</source>
      <translation>Die Lasten sind charakteristisch. Stahlträger und Platte werden automatisch angesetzt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Loads are characteristic. Enter the weights of the steel and the slab too.</source>
      <translation>Die Lasten sind charakteristisch. Geben Sie auch die Gewichte von Stahlträger und Platte ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>The properties follow once every input is valid.</source>
      <translation>Die Querschnittswerte folgen, sobald alle Eingaben gültig sind.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>{mass:.1f} kg/m;  A = {area:.1f} cm²
I_y = {inertia:.0f} cm⁴;  W_pl = {modulus:.0f} cm³</source>
      <translation>{mass:.1f} kg/m;  A = {area:.1f} cm²
I_y = {inertia:.0f} cm⁴;  W_pl = {modulus:.0f} cm³</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>For another opening, first shorten a run of cells.</source>
      <translation>Für eine weitere Stegöffnung kürzen Sie zuerst eine Lochreihe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Add one where the bottom flange sits on a support, with no stiffener. A point load takes its bearing length on the Loads tab.</source>
      <translation>Ergänzen Sie eines, wo der Unterflansch ohne Steife aufliegt. Eine Einzellast erhält ihre Einleitungslänge im Register „Lasten“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Vibration and slip need a simple span with studs.</source>
      <translation>Schwingung und Schlupf erfordern einen Einfeldträger mit Dübeln.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Beams bear on this one at {places} m. They restrain it if their joints hold it against twist before the pour.</source>
      <translation>Auf diesem Träger liegen bei {places} m Träger auf. Sie halten ihn, wenn ihre Anschlüsse ihn vor dem Betonieren gegen Verdrehen sichern.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Neighbours</source>
      <translation>Nachbarn</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Use them as restraints</source>
      <translation>Als Halterungen übernehmen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Restraints and pouring</source>
      <translation>Halterungen und Betonieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Name and dimensions</source>
      <translation>Name und Abmessungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Deck profile</source>
      <translation>Blechgeometrie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Reinforcement</source>
      <translation>Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>More reinforcement</source>
      <translation>Weitere Bewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Deck as transverse bars</source>
      <translation>Profilblech als Querbewehrung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Strength and other connectors</source>
      <translation>Festigkeit, andere Verbundmittel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>The floor's loads</source>
      <translation>Die Lasten der Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Over the supports</source>
      <translation>Über den Auflagern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Creep and shrinkage</source>
      <translation>Kriechen und Schwinden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Floor vibration and slip</source>
      <translation>Deckenschwingung und Schlupf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Limits in service</source>
      <translation>Grenzwerte im Gebrauchszustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Partial factors</source>
      <translation>Teilsicherheitsbeiwerte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Other</source>
      <translation>Sonstiges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Automatic sizing</source>
      <translation>Automatische Dimensionierung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Notched ends</source>
      <translation>Ausgeklinkte Enden</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Search: 457 191, ipe400, HEB</source>
      <translation>Suche: 457 191, ipe400, HEB</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Type any part of a section's name.</source>
      <translation>Geben Sie einen beliebigen Teil des Profilnamens ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Search the sections</source>
      <translation>Profile durchsuchen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Rolled sections</source>
      <translation>Walzprofile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>No section matches.</source>
      <translation>Kein Profil passt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Type</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>A rolled section, or a girder welded from plates.</source>
      <translation>Ein Walzprofil oder ein aus Blechen geschweißter Träger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>A solid slab, or a deck whose profile you can then change below.</source>
      <translation>Eine Vollplatte oder ein Profilblech, dessen Geometrie Sie unten ändern können.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>A preset: check it against the maker's data sheet.</source>
      <translation>Vorlage: am Datenblatt des Herstellers prüfen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Its dimensions are under “Deck profile”.</source>
      <translation>Seine Maße stehen unter „Blechgeometrie“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Floor “{name}”</source>
      <translation>Decke „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Group “{name}” (members: {n})</source>
      <translation>Gruppe „{name}“ (Träger: {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Member {name} of “{floor}”</source>
      <translation>Träger {name} von „{floor}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Editing {n} members: {names}. In view: {name}</source>
      <translation>{n} Träger werden bearbeitet: {names}. Angezeigt: {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Edits reach every member that has no value of its own or of its group.</source>
      <translation>Änderungen gelten für jeden Träger ohne eigenen Wert und ohne Gruppenwert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>The code, the slab and the loads are the whole floor's.</source>
      <translation>Norm, Platte und Lasten gelten für die ganze Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>The section, studs and camber change the whole of each group: {names}. The slab is the whole floor's.</source>
      <translation>Profil, Dübel und Überhöhung gelten je für die ganze Gruppe: {names}. Die Platte gilt für die ganze Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>The section, studs and camber change the whole of group “{name}”. The slab is the whole floor's.</source>
      <translation>Profil, Dübel und Überhöhung gelten für die ganze Gruppe „{name}“, die Platte für die ganze Decke.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>⚠ This edit was not made to {names}.</source>
      <translation>⚠ Diese Änderung wurde nicht auf {names} angewendet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Editing only {name}, which is not selected</source>
      <translation>Bearbeitet wird nur {name}, der nicht gewählt ist</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Editing {n} beams: {names}. In view: {name}</source>
      <translation>{n} Träger in Bearbeitung: {names}. Angezeigt: {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>the floor</source>
      <translation>die Decke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>The value comes from {who}.</source>
      <translation>Quelle des Werts: {who}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>The members have it from different places.</source>
      <translation>Die Träger beziehen ihn aus verschiedenen Quellen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>The plan gives it, unless you do.</source>
      <translation>Der Grundriss liefert ihn, sofern Sie ihn nicht eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>An edit here changes {who}.</source>
      <translation>Eine Änderung hier betrifft: {who}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>the plan</source>
      <translation>der Grundriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>Click to go back to the value of {who}.</source>
      <translation>Ein Klick stellt den geerbten Wert wieder her (Quelle: {who}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>These have their own value, which an edit here leaves: {names}.</source>
      <translation>Diese haben einen eigenen Wert, den eine Änderung hier nicht berührt: {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>Click to make them follow this one.</source>
      <translation>Ein Klick lässt sie diesem Wert folgen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>Go back to the inherited value</source>
      <translation>Zurück zum geerbten Wert</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Remove this bearing</source>
      <translation>Dieses Auflager entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Remove this notch</source>
      <translation>Diese Ausklinkung entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Add a bearing</source>
      <translation>Direktes Auflager hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Add a notch</source>
      <translation>Ausklinkung hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/job_tables.py" />
      <source>Floors and beams</source>
      <translation>Decken und Träger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Beam labels</source>
      <translation>Trägerbeschriftung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Names of columns, walls and voids</source>
      <translation>Namen von Stützen, Wänden und Aussparungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Fit to the window</source>
      <translation>In das Fenster einpassen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Colour the beams by</source>
      <translation>Träger einfärben nach</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>What the plan shows</source>
      <translation>Was der Grundriss zeigt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Snap</source>
      <translation>Fang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>across</source>
      <translation>quer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>At x, along y</source>
      <translation>Bei x, in y-Richtung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>At y, along x</source>
      <translation>Bei y, in x-Richtung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>x; y or @dx; dy</source>
      <translation>x; y oder @dx; dy</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Coordinates in metres</source>
      <translation>Koordinaten in Metern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/board.py" />
      <source>The plan is empty. Start with grid lines (G), columns (C) or the slab's outline (O).</source>
      <translation>Der Grundriss ist leer. Beginnen Sie mit Achsen (G), Stützen (C) oder dem Plattenumriss (O).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the other end, or type x; y, @dx; dy, length&lt;angle or a length.</source>
      <translation>Anderes Ende anklicken, oder x; y, @dx; dy, Länge&lt;Winkel oder eine Länge eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next point. Enter ends the line, and Backspace takes one back.</source>
      <translation>Nächsten Punkt anklicken. Eingabe beendet die Linie, die Rücktaste nimmt einen zurück.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next corner, or type it.</source>
      <translation>Nächste Ecke anklicken oder eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next corner. Enter makes a rectangle of these two.</source>
      <translation>Nächste Ecke anklicken. Eingabe macht aus diesen zwei ein Rechteck.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next corner. Enter closes it, and Backspace takes one back.</source>
      <translation>Nächste Ecke anklicken. Eingabe schließt, die Rücktaste nimmt eine zurück.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>close</source>
      <translation>schließen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click where the grid line goes, or type its position. G turns it.</source>
      <translation>Lage der Achse anklicken oder eingeben. G dreht sie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>There is already a grid line at {m} m.</source>
      <translation>Bei {m} m liegt bereits eine Achse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Add a grid line</source>
      <translation>Achse hinzufügen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click in a bay to fill it with beams, square to the deck's ribs.</source>
      <translation>In ein Feld klicken, um es quer zu den Rippen mit Trägern zu füllen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Beams: {n}</source>
      <translation>Träger: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Fill a bay</source>
      <translation>Feld füllen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>Move a grid line</source>
      <translation>Achse verschieben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>A copy needs a place of its own.</source>
      <translation>Eine Kopie braucht eine eigene Lage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>A floor has only one outline.</source>
      <translation>Eine Decke hat nur einen Umriss.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/gesture.py" />
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>square</source>
      <translation>rechtwinklig</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Remove the corner</source>
      <translation>Ecke entfernen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Rename…</source>
      <translation>Umbenennen…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Turn the deck by 90°</source>
      <translation>Blech um 90° drehen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Deck direction…</source>
      <translation>Spannrichtung…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Pick here</source>
      <translation>Hier wählen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Size of the load…</source>
      <translation>Größe der Last…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Pick the whole group</source>
      <translation>Ganze Gruppe wählen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Change the group</source>
      <translation>Gruppe ändern</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>These took the group's inputs: {names}</source>
      <translation>Diese haben die Eingaben der Gruppe übernommen: {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>No free end</source>
      <translation>Kein freies Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Run over the beams that it crosses</source>
      <translation>Über die gekreuzten Träger durchlaufen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Give cantilevers a group of their own, or all of “{group}” is sized to suit them.</source>
      <translation>Geben Sie Kragträgern eine eigene Gruppe, sonst wird ganz „{group}“ nach ihnen dimensioniert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Rename</source>
      <translation>Umbenennen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click an item to pick it.</source>
      <translation>Ein Element anklicken, um es zu wählen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click a point to measure from, or type @dx; dy.</source>
      <translation>Bezugspunkt anklicken, oder @dx; dy eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click where that point goes, or type it. Esc ends.</source>
      <translation>Ziel dieses Punkts anklicken oder eingeben. Esc beendet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click its new place, or type x; y or @dx; dy.</source>
      <translation>Neue Lage anklicken, oder x; y oder @dx; dy eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/pane.py" />
      <source>Coordinates</source>
      <translation>Koordinaten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Slab outline</source>
      <translation>Plattenumriss</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Column {name}</source>
      <translation>Stütze {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Wall {name}</source>
      <translation>Wand {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Void {name}</source>
      <translation>Aussparung {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Grid line {name}</source>
      <translation>Achse {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>{area:.1f} m² of slab</source>
      <translation>{area:.1f} m² Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Ribs at {angle}°</source>
      <translation>Rippen unter {angle}°</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Deck spans {span:.2f} m · {place}</source>
      <translation>Platte spannt {span:.2f} m · {place}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>{section}, {length} m long</source>
      <translation>{section}, {length} m lang</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Group: {name}</source>
      <translation>Gruppe: {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>camber {c} mm</source>
      <translation>Überhöhung {c} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>no camber</source>
      <translation>keine Überhöhung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Studs: {n}, {camber}</source>
      <translation>Dübel: {n}, {camber}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Its reactions are unknown.</source>
      <translation>Die Auflagerkräfte sind unbekannt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Design uplift</source>
      <translation>Abhebende Bemessungskraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Move an end</source>
      <translation>Ende verschieben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Move a corner</source>
      <translation>Ecke verschieben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Shift keeps it square, Ctrl copies, Alt frees the snap, Esc cancels.</source>
      <translation>Umschalt hält rechtwinklig, Strg kopiert, Alt löst den Fang, Esc bricht ab.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Drag the grid line, or type its position: what stands on it goes along.</source>
      <translation>Achse ziehen oder ihre Lage eingeben: Was auf ihr steht, geht mit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Drag to move, or type @dx; dy. Ctrl+drag copies. Right-click for more.</source>
      <translation>Ziehen oder @dx; dy eingeben. Strg+Ziehen kopiert. Rechtsklick für mehr.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Click or drag a box to pick. The wheel zooms, and the right button pans.</source>
      <translation>Klick oder Rahmen wählt. Das Rad zoomt, die rechte Taste schiebt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Pick something to move, or choose a tool.</source>
      <translation>Wählen Sie etwas zum Verschieben, oder ein Werkzeug.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Type @dx; dy to move what is picked.</source>
      <translation>@dx; dy eingeben, um die Auswahl zu verschieben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>grid line</source>
      <translation>Achse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>on the line</source>
      <translation>auf der Linie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>column</source>
      <translation>Stütze</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>end</source>
      <translation>Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>mid-point</source>
      <translation>Mitte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>corner</source>
      <translation>Ecke</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>grid</source>
      <translation>Raster</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>crossing</source>
      <translation>Schnittpunkt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>“{name}” already stands there</source>
      <translation>dort steht bereits „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>The load was added along the outline.</source>
      <translation>Die Last wurde entlang des Umrisses hinzugefügt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>The load was added on the whole slab.</source>
      <translation>Die Last wurde auf der ganzen Platte hinzugefügt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Drag a rectangle, or click or type the corners.</source>
      <translation>Rechteck aufziehen, oder die Ecken anklicken oder eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Select</source>
      <translation>Auswählen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a beam</source>
      <translation>Träger zeichnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the beam's start, or type x; y.</source>
      <translation>Anfang des Trägers anklicken, oder x; y eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Fill a bay with beams</source>
      <translation>Feld mit Trägern füllen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the column's place, or type x; y.</source>
      <translation>Lage der Stütze anklicken, oder x; y eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a wall</source>
      <translation>Wand zeichnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the wall's start, or type x; y.</source>
      <translation>Anfang der Wand anklicken, oder x; y eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw the outline</source>
      <translation>Umriss zeichnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a void</source>
      <translation>Aussparung zeichnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Deck area</source>
      <translation>Blechbereich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a deck area</source>
      <translation>Blechbereich zeichnen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Drag a rectangle, or click the corners. Enter alone loads the whole slab.</source>
      <translation>Rechteck aufziehen oder Ecken anklicken. Eingabe allein belastet die ganze Platte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the load's points. Enter alone runs it along the slab's outline.</source>
      <translation>Punkte der Last anklicken. Eingabe allein legt sie entlang des Plattenumrisses.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the load's place, or type x; y.</source>
      <translation>Lage der Last anklicken, oder x; y eingeben.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/typed.py" />
      <source>Type x; y, or @dx; dy, or length&lt;angle.</source>
      <translation>Geben Sie x; y, @dx; dy oder Länge&lt;Winkel ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/typed.py" />
      <source>There is no last point to measure from: type x; y.</source>
      <translation>Es gibt keinen letzten Punkt als Bezug: Geben Sie x; y ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/typed.py" />
      <source>Point the way that the length runs, or type length&lt;angle.</source>
      <translation>Zeigen Sie in die Richtung der Länge, oder geben Sie Länge&lt;Winkel ein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan_page.py" />
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan_page.py" />
      <source>Everything on the plan, in tables</source>
      <translation>Alles im Grundriss, in Tabellen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan_page.py" />
      <source>Back to the inputs</source>
      <translation>Zurück zu den Eingaben</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{n} fail</source>
      <translation>{n} nicht erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{n} outside the scope</source>
      <translation>{n} nicht abgedeckt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{n} pass</source>
      <translation>{n} erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Notes</source>
      <translation>Hinweise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>List the floor's open queries</source>
      <translation>Offene Rückfragen der Decke auflisten</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>⚠ Queries: {n}</source>
      <translation>⚠ Rückfragen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>NO RESULT</source>
      <translation>KEIN ERGEBNIS</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Cannot be calculated</source>
      <translation>Nicht berechenbar</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Go to the input</source>
      <translation>Zur Eingabe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>⚠ The floor fails ({checks}), so this member's loads are in doubt.</source>
      <translation>⚠ Die Decke erfüllt die Nachweise nicht ({checks}); die Lasten dieses Trägers sind daher zweifelhaft.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{place} (the first of {n} faults)</source>
      <translation>{place} (der erste von {n} Fehlern)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Go to the fault</source>
      <translation>Zum Fehler</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>It has no members.</source>
      <translation>Keine Träger vorhanden.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Read why</source>
      <translation>Gründe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Open queries: {n}</source>
      <translation>Offene Rückfragen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{check}, in {member}</source>
      <translation>{check}, in {member}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Go to {member}</source>
      <translation>Zu {member}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>⚠ Warnings: {n}</source>
      <translation>⚠ Warnungen: {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Not every check could be made</source>
      <translation>Nicht alle Nachweise waren möglich</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{check} (the worst of {n} that fail)</source>
      <translation>{check} (ungünstigster von {n} nicht erfüllten)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <source>every rule is met</source>
      <translation>alle Regeln erfüllt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Checks</source>
      <translation>Nachweise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <source>No check was made.</source>
      <translation>Es wurde kein Nachweis geführt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/fault_list.py" />
      <source>Faults</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/fault_list.py" />
      <source>Click to see the place; double-click to edit it.</source>
      <translation>Ein Klick zeigt die Stelle, ein Doppelklick bearbeitet sie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Design section</source>
      <translation>Bemessungsschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Cross-section and stresses</source>
      <translation>Querschnitt und Spannungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Figure; the arrow keys move the cross-section along the beam</source>
      <translation>Abbildung; die Pfeiltasten verschieben den Schnitt längs des Trägers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Plastic</source>
      <translation>Plastisch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>The design stresses, stage by stage</source>
      <translation>Die Bemessungsspannungen, Stufe für Stufe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>The protection, the temperatures and the stresses at the end of the period</source>
      <translation>Der Brandschutz, die Temperaturen und die Spannungen am Ende der Dauer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Go back to the design section</source>
      <translation>Zurück zum Bemessungsschnitt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Support (kN)</source>
      <translation>Auflager (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Per m², on {area:.1f} m²</source>
      <translation>Je m², auf {area:.1f} m²</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>In no group</source>
      <translation>Ohne Gruppe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>not known</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Ctrl+C copies the table.</source>
      <translation>Strg+C kopiert die Tabelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Totals</source>
      <translation>Summen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Carbon is that of the steel and the studs, at the rates of the Design dialog.</source>
      <translation>CO₂e gilt für Stahl und Dübel, mit den Ansätzen des Dialogs „Dimensionieren“.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Reactions</source>
      <translation>Auflagerkräfte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>What each column and wall takes. Each action is characteristic.</source>
      <translation>Was jede Stütze und Wand aufnimmt. Jede Einwirkung ist charakteristisch.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Faults (✘ {n})</source>
      <translation>Fehler (✘ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Checks (✘ {n})</source>
      <translation>Nachweise (✘ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Notes (⚠ {n})</source>
      <translation>Hinweise (⚠ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Diagrams</source>
      <translation>Diagramme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>No result</source>
      <translation>Kein Ergebnis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>{member}, which governs</source>
      <translation>{member}, maßgebend</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/veil.py" />
      <source>Out of date: fix the marked input</source>
      <translation>Veraltet: markierte Eingabe korrigieren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Part of the working</source>
      <translation>Teil des Rechengangs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Every part of the working, in sheet order</source>
      <translation>Alle Teile des Rechengangs, in der Reihenfolge des Rechenblatts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Previous part of the working</source>
      <translation>Vorheriger Teil des Rechengangs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Next part of the working</source>
      <translation>Nächster Teil des Rechengangs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/status_bar.py" />
      <source>Checking “{name}”… {done:.0f} %</source>
      <translation>„{name}“ wird nachgewiesen… {done:.0f} %</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/status_bar.py" />
      <source>Compared with “{name}”</source>
      <translation>Verglichen mit „{name}“</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/workspace.py" />
      <source>Double-click a member to edit it.</source>
      <translation>Ein Doppelklick auf einen Träger bearbeitet ihn.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/workspace.py" />
      <source>Type in a cell to change every selected beam. A heading sorts.</source>
      <translation>Eine Eingabe in einer Zelle ändert alle gewählten Träger. Ein Klick auf eine Überschrift sortiert.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>{work}, example {number}</source>
      <translation>{work}, Beispiel {number}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, as {quoted_in} quotes it: S355, with 100 mm of stiff bearing at the very end. The span and the loads are made up.</source>
      <translation>Aus zweiter Hand bekannt, nach dem Zitat in {quoted_in}: S355, mit 100 mm starrer Lasteinleitung ganz am Ende. Stützweite und Lasten sind frei gewählt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, as {quoted_in} quotes it. The span and the load are chosen to give its shear.</source>
      <translation>Aus zweiter Hand bekannt, nach dem Zitat in {quoted_in}. Stützweite und Last sind so gewählt, dass sich seine Querkraft ergibt.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The deck's figures are second-hand or invented. Do not design with them.</source>
      <translation>Die Werte des Blechs stammen aus zweiter Hand oder sind erfunden. Bemessen Sie nicht damit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Full shear connection</source>
      <translation>Vollständige Verdübelung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Partial connection, neutral axis in the flange</source>
      <translation>Teilweise Verdübelung, Nulllinie im Flansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Deflection and first yield, unpropped and propped</source>
      <translation>Durchbiegung und Fließbeginn, ohne und mit Hilfsstützen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Secondary beam on a trapezoidal deck</source>
      <translation>Nebenträger mit Trapezblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The example rounds the rib's mean width from {exact} to 82 mm.</source>
      <translation>Das Beispiel rundet die mittlere Rippenbreite von {exact} auf 82 mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Office beam with too few studs</source>
      <translation>Büroträger mit zu wenigen Dübeln</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>This web guide has errors, so only its right figures are compared. It calls the beam adequate, but counts 30 ribs in half the span where 15 fit. The beam must fail.</source>
      <translation>Dieser Web-Leitfaden enthält Fehler, daher werden nur seine richtigen Werte verglichen. Er nennt den Träger ausreichend, zählt aber 30 Rippen auf der halben Stützweite, wo 15 Platz haben. Der Träger darf die Nachweise nicht erfüllen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Span with a cantilever</source>
      <translation>Feld mit Kragarm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand: the figures are those that another program's tests expect. The calculation behind them was not seen.</source>
      <translation>Aus zweiter Hand bekannt: Es sind die Werte, die die Tests eines anderen Programms erwarten. Die Berechnung dahinter lag nicht vor.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Frequency of a floor, secondary beam mode</source>
      <translation>Eigenfrequenz einer Decke, Nebenträgerform</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, as {quoted_in} quotes it. The beam's own frequency is worked from the quoted deflection. The spacing and the deck's troughs are assumed.</source>
      <translation>Aus zweiter Hand bekannt, nach dem Zitat in {quoted_in}. Die Eigenfrequenz des Trägers ist aus der zitierten Durchbiegung berechnet. Der Trägerabstand und die Rippenbreiten sind angenommen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Web bearing at an end</source>
      <translation>Lasteinleitung an einem Ende</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Web bearing of a heavy section</source>
      <translation>Lasteinleitung bei einem schweren Profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Notched end under high shear</source>
      <translation>Ausgeklinktes Ende unter großer Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Notched end under low shear</source>
      <translation>Ausgeklinktes Ende unter kleiner Querkraft</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Fire: unprotected composite beam</source>
      <translation>Brand: ungeschützter Verbundträger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, from another program's tests. The loads and studs are ours.</source>
      <translation>Aus zweiter Hand bekannt, aus den Tests eines anderen Programms. Lasten und Dübel stammen von uns.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Fire: sprayed composite girder</source>
      <translation>Brand: Verbundblechträger mit Spritzputz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, from another program's tests, whose ratios give the resistances. The deck and the spacing are inferred, and the loads are ours.</source>
      <translation>Aus zweiter Hand bekannt, aus den Tests eines anderen Programms, dessen Ausnutzungen die Tragfähigkeiten ergeben. Blech und Trägerabstand sind erschlossen, die Lasten stammen von uns.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Fire: load and section factors of a bare beam</source>
      <translation>Brand: Last und Profilfaktoren eines Trägers ohne Verbund</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The example's section factors leave out the fillets, so its IPE 300 is entered as plates. The deck and the board are ours.</source>
      <translation>Die Profilfaktoren des Beispiels enthalten keine Ausrundungen, daher ist sein IPE 300 aus Blechen eingegeben. Profilblech und Brandschutzplatte stammen von uns.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Propped composite slab, by the m-k method</source>
      <translation>Unterstützte Verbunddecke, nach dem m-k-Verfahren</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Kingspan's load table for Multideck 60, 0.9 mm, propped</source>
      <translation>Lasttabelle von Kingspan für Multideck 60, 0,9 mm, unterstützt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The table and the deck's figures are known at second hand. A 150 mm slab spans 4.20 m, with the table's load factors of 1.4 and 1.6. The beam is our own.</source>
      <translation>Die Tabelle und die Werte des Blechs sind aus zweiter Hand bekannt. Eine Platte von 150 mm spannt 4,20 m, mit den Lastbeiwerten 1,4 und 1,6 der Tabelle. Der Träger stammt von uns.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Partial connection, neutral axis in the web</source>
      <translation>Teilweise Verdübelung, Nulllinie im Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Edge beam with a point load</source>
      <translation>Randträger mit Einzellast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Lightweight concrete, studs in pairs</source>
      <translation>Leichtbeton, Dübel paarweise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Unequal flanges</source>
      <translation>Ungleiche Flansche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SCI P405: unpropped, trapezoidal deck</source>
      <translation>SCI P405: ohne Hilfsstützen, Trapezblech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SCI P405: heavy load, studs in pairs</source>
      <translation>SCI P405: schwere Last, Dübel paarweise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SCI P405: unequal flanges, re-entrant deck</source>
      <translation>SCI P405: ungleiche Flansche, hinterschnittenes Blech</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SIA 264: solid slab</source>
      <translation>SIA 264: Vollplatte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Two spans, uncracked analysis</source>
      <translation>Zwei Felder, ungerissen berechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Two spans, cracked analysis</source>
      <translation>Zwei Felder, gerissen berechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Deck over two bays, and its slab</source>
      <translation>Blech über zwei Felder, und seine Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Deck over one bay, with ponding</source>
      <translation>Blech über ein Feld, mit Mehrbeton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The reference is a separate finite-element model with fibre sections.</source>
      <translation>Die Referenz ist ein gesondertes Finite-Elemente-Modell mit Faserquerschnitten.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>in the slab</source>
      <translation>in der Platte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>in the flange</source>
      <translation>im Flansch</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>in the web</source>
      <translation>im Steg</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>{symbol} at the inner support</source>
      <translation>{symbol} am Innenauflager</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Yield strength f_y</source>
      <translation>Streckgrenze f_y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Effective width b_eff</source>
      <translation>Mittragende Breite b_eff</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deck factor on the stud's resistance</source>
      <translation>Profilblechbeiwert der Dübeltragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Stud resistance P_Rd</source>
      <translation>Dübeltragfähigkeit P_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Slab force at full connection N_cf</source>
      <translation>Plattenkraft bei vollständiger Verdübelung N_cf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Slab force N_c</source>
      <translation>Plattenkraft N_c</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Minimum degree of connection η_min</source>
      <translation>Mindestverdübelungsgrad η_min</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic neutral axis</source>
      <translation>Plastische Nulllinie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic resistance of the steel M_pl,a,Rd</source>
      <translation>Plastische Tragfähigkeit des Stahlträgers M_pl,a,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic resistance at full connection M_pl,Rd</source>
      <translation>Plastische Tragfähigkeit bei vollständiger Verdübelung M_pl,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Bending resistance M_Rd</source>
      <translation>Momententragfähigkeit M_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment M_Ed</source>
      <translation>Bemessungsmoment M_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment in the construction stage</source>
      <translation>Bemessungsmoment im Bauzustand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear V_Ed</source>
      <translation>Bemessungsquerkraft V_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Shear resistance V_pl,Rd</source>
      <translation>Querkrafttragfähigkeit V_pl,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Second moment of area of the composite section</source>
      <translation>Trägheitsmoment des Verbundquerschnitts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Depth of the elastic neutral axis</source>
      <translation>Tiefe der elastischen Nulllinie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Steel stress under self-weight</source>
      <translation>Stahlspannung unter Eigengewicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection of the steel alone</source>
      <translation>Durchbiegung des Stahlträgers allein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection under imposed load</source>
      <translation>Durchbiegung aus Nutzlast</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Frequency of the floor f_0</source>
      <translation>Eigenfrequenz der Decke f_0</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Unpropped: load at first yield</source>
      <translation>Ohne Hilfsstützen: Last bei Fließbeginn</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Unpropped: deflection at first yield</source>
      <translation>Ohne Hilfsstützen: Durchbiegung bei Fließbeginn</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Propped: moment at first yield</source>
      <translation>Mit Hilfsstützen: Moment bei Fließbeginn</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Propped: load at first yield</source>
      <translation>Mit Hilfsstützen: Last bei Fließbeginn</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Propped: deflection at first yield</source>
      <translation>Mit Hilfsstützen: Durchbiegung bei Fließbeginn</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Load at the plastic resistance</source>
      <translation>Last bei der plastischen Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of the web at the bearing F_Rd</source>
      <translation>Tragfähigkeit des Stegs am Auflager F_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear at the notch V_Ed</source>
      <translation>Bemessungsquerkraft an der Ausklinkung V_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Shear resistance at the notch V_N,Rd</source>
      <translation>Querkrafttragfähigkeit an der Ausklinkung V_N,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Elastic modulus at the notch W_N</source>
      <translation>Elastisches Widerstandsmoment an der Ausklinkung W_N</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment at the notch M_Ed</source>
      <translation>Bemessungsmoment an der Ausklinkung M_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Bending resistance at the notch M_N,Rd</source>
      <translation>Biegetragfähigkeit an der Ausklinkung M_N,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Span of the deck L_d</source>
      <translation>Stützweite des Blechs L_d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Typical span of such a deck</source>
      <translation>Übliche Stützweite eines solchen Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Allowance for the deck's sag</source>
      <translation>Zuschlag für die Durchbiegung des Blechs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Imposed load that the slab's bond allows</source>
      <translation>Nutzlast, die der Verbund der Platte erlaubt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection with slip under unfactored load</source>
      <translation>Durchbiegung mit Schlupf unter charakteristischer Last</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Share of the imposed load in fire ψ_fi</source>
      <translation>Anteil der Nutzlast im Brand ψ_fi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Section factor of the profile</source>
      <translation>Profilfaktor des Profils</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Section factor of the box</source>
      <translation>Profilfaktor des Kastens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Temperature of the bottom flange</source>
      <translation>Temperatur des Unterflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Temperature of the web</source>
      <translation>Temperatur des Stegs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Temperature of the top flange</source>
      <translation>Temperatur des Oberflanschs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Critical temperature θ_cr</source>
      <translation>Kritische Temperatur θ_cr</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Thickness of protection needed</source>
      <translation>Erforderliche Dicke des Brandschutzes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Check of bending</source>
      <translation>Nachweis der Biegung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Check of the degree of connection</source>
      <translation>Nachweis des Verdübelungsgrads</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Check of the stud detailing</source>
      <translation>Nachweis der Dübelanordnung</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Published examples</source>
      <translation>Veröffentlichte Beispiele</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Independent calculations</source>
      <translation>Unabhängige Berechnungen</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Published</source>
      <translation>Veröffentlicht</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Corrected</source>
      <translation>Berichtigt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Calculated</source>
      <translation>Berechnet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The independent calculations were written by language models, apart from the program but from the same reading of the rules. They test the arithmetic, not that reading.</source>
      <translation>Die unabhängigen Berechnungen wurden von Sprachmodellen geschrieben, getrennt vom Programm, aber nach derselben Auslegung der Regeln. Sie prüfen die Rechnung, nicht diese Auslegung.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The standards were not at hand: the rules come from guides and published examples.</source>
      <translation>Die Normen lagen nicht vor: Die Regeln stammen aus Leitfäden und veröffentlichten Beispielen.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Only the listed values are compared. Web openings, the response to walking, buckling and longitudinal shear are not among them.</source>
      <translation>Nur die aufgeführten Werte werden verglichen. Stegöffnungen, die Antwort auf Gehen, Stabilität und Längsschub gehören nicht dazu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The manual's page on verification says what each rule rests on.</source>
      <translation>Die Handbuchseite zur Verifikation nennt, worauf jede Regel beruht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Computed by this copy of CBeam {version}, on {system} with Python {python}.</source>
      <translation>Berechnet mit dieser Installation von CBeam {version}, unter {system} mit Python {python}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Case</source>
      <translation>Fall</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Greatest difference (%)</source>
      <translation>Größte Abweichung (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Agrees</source>
      <translation>Stimmt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The two middle columns count the values that are compared.</source>
      <translation>Die beiden mittleren Spalten zählen die verglichenen Werte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>What this report does not show</source>
      <translation>Was dieser Bericht nicht zeigt</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Source: {source}</source>
      <translation>Quelle: {source}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Quantity</source>
      <translation>Größe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Difference (%)</source>
      <translation>Abweichung (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Tolerance (%)</source>
      <translation>Toleranz (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/trials.py" />
      <source>Cases that do not agree: {failed} of {cases}. Do not use this copy of the program.</source>
      <translation>Fälle ohne Übereinstimmung: {failed} von {cases}. Verwenden Sie diese Installation des Programms nicht.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/trials.py" />
      <source>All {n} values of the {cases} cases agree.</source>
      <translation>Alle {n} Werte der {cases} Fälle stimmen überein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/trials.py" />
      <source>The reference values in “{path}” are damaged.</source>
      <translation>Die Referenzwerte in „{path}“ sind beschädigt.</translation>
    </message>
  </context>
</TS>
