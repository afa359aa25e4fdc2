<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <extra-origin>Model-translated. No native-speaking engineer has reviewed it.</extra-origin>
  <context>
    <name>CBeam</name>
    <message>
      <location filename="../cbeam_gui/cli/__init__.py" />
      <source>An unexpected error stopped the program: {error}</source>
      <translation>Une erreur inattendue a arrêté le programme : {error}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/__init__.py" />
      <location filename="../cbeam_gui/cli/commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/unexpected_errors.py" />
      <source>The details are in “{path}”.</source>
      <translation>Les détails sont dans « {path} ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Designs steel-concrete composite beams. With no command, opens the window.</source>
      <translation>Dimensionne les poutres mixtes acier-béton. Sans commande, ouvre la fenêtre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Exit status: 0 when every beam passes or the file is written, 1 when a beam fails or is outside the scope, 2 when the input cannot be used.</source>
      <translation>Code de sortie : 0 si toutes les poutres sont conformes ou si le fichier est écrit, 1 si une poutre est non conforme ou hors domaine, 2 si les données sont inutilisables.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Check every beam of a project.</source>
      <translation>Vérifier toutes les poutres d’un projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Write the calculation sheets as a PDF.</source>
      <translation>Écrire les notes de calcul en PDF.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Size every beam, and write a new project file.</source>
      <translation>Dimensionner toutes les poutres et écrire un nouveau fichier de projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Make a project with a floor of rectangular bays.</source>
      <translation>Créer un projet avec un plancher à trames rectangulaires.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Write the schedule, or a floor as IFC, DXF or SAF.</source>
      <translation>Écrire la nomenclature, ou un plancher en IFC, DXF ou SAF.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Make beams from a schedule, or a floor from a building model.</source>
      <translation>Créer des poutres d’après une nomenclature, ou un plancher d’après une maquette.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>Run the published examples, and write a report as a PDF.</source>
      <translation>Calculer les exemples publiés et écrire un rapport en PDF.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a project file, or a calculation sheet that carries one</source>
      <translation>un fichier de projet, ou une note de calcul qui en contient un</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>print the results and the working as JSON</source>
      <translation>afficher les résultats et le détail du calcul en JSON</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the PDF to write</source>
      <translation>le PDF à écrire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>only this beam, floor or member of a floor; may be repeated</source>
      <translation>seulement cette poutre, ce plancher ou cette poutre d’un plancher ; peut être répété</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a sheet for every member of a floor, not only for each group's governing one</source>
      <translation>une note pour chaque poutre d’un plancher, et non pour la seule poutre déterminante de chaque groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the results alone, or with all the working (the default)</source>
      <translation>les résultats seuls, ou avec tout le détail du calcul (par défaut)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>an earlier project or sheet; what has changed since is marked</source>
      <translation>un projet ou une note antérieurs ; les modifications sont repérées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the language of the sheets; English by default</source>
      <translation>la langue des notes ; l’anglais par défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the project file to write</source>
      <translation>le fichier de projet à écrire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>what to have least of; otherwise the project's own aim, which starts as mass</source>
      <translation>la grandeur à minimiser ; sinon l’objectif du projet, au départ la masse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>only sections of this family; may be repeated</source>
      <translation>seulement les profilés de cette gamme ; peut être répété</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the spans of the primaries, such as 9,9,7.5 or 3x9</source>
      <translation>les portées des poutres principales, par exemple 9,9,7.5 ou 3x9</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the spans of the secondaries</source>
      <translation>les portées des solives</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the greatest spacing of the secondaries</source>
      <translation>l’entraxe maximal des solives</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>from the outer beams to the slab's edge; 0.3 by default</source>
      <translation>des poutres de rive au bord de la dalle ; 0.3 par défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the transverse bars over the edge beams; by default as elsewhere</source>
      <translation>les armatures transversales sur les poutres de rive ; par défaut comme ailleurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the dead load; otherwise the template's, or 1</source>
      <translation>la charge permanente ajoutée ; sinon celle du modèle, ou 1</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the imposed load; otherwise the template's, or 3.5</source>
      <translation>la charge d’exploitation ; sinon celle du modèle, ou 3.5</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a dead load along the outline; none by default</source>
      <translation>une charge permanente le long du contour ; aucune par défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the design code; EN by default</source>
      <translation>la norme ; EN par défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a project whose first beam, or floor, gives the slab, studs and area loads</source>
      <translation>un projet dont la première poutre, ou le premier plancher, donne la dalle, les goujons et les charges surfaciques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the file to write: .csv or .xlsx for a schedule, .ifc or .dxf</source>
      <translation>le fichier à écrire : .csv ou .xlsx pour une nomenclature, .ifc ou .dxf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the floor to write; a model or a plan needs it if the job has several</source>
      <translation>le plancher à écrire ; requis pour une maquette ou un plan si le projet en a plusieurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the SAF model that the floor came from; OUT is its copy with the new sections</source>
      <translation>la maquette SAF d’où vient le plancher ; OUT est sa copie avec les nouveaux profilés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a CSV or XLSX schedule, or an IFC or SAF model</source>
      <translation>une nomenclature CSV ou XLSX, ou une maquette IFC ou SAF</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>of a model, the level to take: its name, or its height in metres</source>
      <translation>pour une maquette, le niveau à prendre : son nom, ou son altitude en mètres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>of a model, put like members in groups; otherwise each has its own section</source>
      <translation>pour une maquette, grouper les poutres semblables ; sinon chacune a son propre profilé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a project that gives what a row or a model leaves out</source>
      <translation>un projet qui fournit ce qu’une ligne ou une maquette omet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>what a schedule's column holds, such as LC7=imposed_kn_m2; may be repeated</source>
      <translation>ce que contient une colonne de la nomenclature, par exemple LC7=imposed_kn_m2 ; peut être répété</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>a schedule's column to pass over; may be repeated</source>
      <translation>une colonne de la nomenclature à ignorer ; peut être répété</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the worksheet that holds the schedule; otherwise the likeliest</source>
      <translation>la feuille qui contient la nomenclature ; sinon la plus probable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/arguments.py" />
      <source>the language of the report; English by default</source>
      <translation>la langue du rapport ; l’anglais par défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>There is no display for the window. “cbeam --help” lists what needs none.</source>
      <translation>Aucun écran pour la fenêtre. « cbeam --help » indique ce qui s’en passe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>The window needs a library that is missing: {cause}</source>
      <translation>Il manque une bibliothèque nécessaire à la fenêtre : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>--column, --ignore and --worksheet are for a schedule alone.</source>
      <translation>--column, --ignore et --worksheet ne valent que pour une nomenclature.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>--storey is for an IFC or SAF model, and the file is not one.</source>
      <translation>--storey vaut pour une maquette IFC ou SAF, et ce fichier n’en est pas une.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>--group is for an IFC or SAF model, and the file is not one.</source>
      <translation>--group vaut pour une maquette IFC ou SAF, et ce fichier n’en est pas une.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>“{path}” is also an input; choose another name.</source>
      <translation>« {path} » est aussi un fichier d’entrée ; choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/commands.py" />
      <source>“{path}” is the name of a project file; end it in .pdf.</source>
      <translation>« {path} » est un nom de fichier de projet ; terminez-le par .pdf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/console.py" />
      <source>Cannot print the result: {cause}.</source>
      <translation>Impossible d’afficher le résultat : {cause}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/console.py" />
      <source>Warning: {message}</source>
      <translation>Avertissement : {message}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>“{path}” must end in .csv, .xlsx, .ifc or .dxf.</source>
      <translation>« {path} » doit se terminer par .csv, .xlsx, .ifc ou .dxf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>the job has no floor; single beams export as .csv or .xlsx</source>
      <translation>le projet n’a pas de plancher ; les poutres isolées s’exportent en .csv ou .xlsx</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>choose a floor with --floor: {names}</source>
      <translation>choisissez un plancher avec --floor : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>several floors are named “{name}”; rename one</source>
      <translation>plusieurs planchers s’appellent « {name} » ; renommez-en un</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/export.py" />
      <source>there is no floor “{name}”; the job has {names}</source>
      <translation>il n’y a pas de plancher « {name} » ; le projet a {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/floor.py" />
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>“{typed}” is not a number</source>
      <translation>« {typed} » n’est pas un nombre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>“{heading}” is given two meanings</source>
      <translation>« {heading} » reçoit deux significations</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>--column “{typed}” must be HEADING=COLUMN, where COLUMN is one of {keys}</source>
      <translation>--column « {typed} » doit être HEADING=COLUMN, où COLUMN est parmi {keys}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>--column “{typed}”: {cause}</source>
      <translation>--column « {typed} » : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>no column is headed “{heading}”; the headings are: {headings}</source>
      <translation>aucune colonne n’a l’en-tête « {heading} » ; les en-têtes sont : {headings}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/schedule.py" />
      <source>to go on, say what a column holds with --column HEADING=COLUMN, or pass it over with --ignore HEADING. A column's letter will do for HEADING. COLUMN is one of {keys}, and may state a unit, as in span:cm</source>
      <translation>pour continuer, indiquez le contenu d’une colonne avec --column HEADING=COLUMN, ou ignorez-la avec --ignore HEADING. La lettre de la colonne convient pour HEADING. COLUMN est parmi {keys}, et peut préciser une unité, comme span:cm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Design</source>
      <translation>Calcul</translation>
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
      <translation>Coût</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Carbon (kg)</source>
      <translation>Carbone (kg)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Verdict</source>
      <translation>Verdict</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Ratio</source>
      <translation>Taux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/engine/calculation/run.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Outside the scope</source>
      <translation>Hors domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Warning</source>
      <translation>Avertissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Override</source>
      <translation>Valeur imposée</translation>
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
      <translation>Poutre</translation>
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
      <translation>Groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>No.</source>
      <translation>Nb</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Governing</source>
      <translation>Déterminante</translation>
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
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Remark on “{name}”: {remark}</source>
      <translation>Remarque sur « {name} » : {remark}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>{area:.1f} m² of slab, {steel:.0f} kg of steel and {studs} studs</source>
      <translation>{area:.1f} m² de dalle, {steel:.0f} kg d’acier et {studs} goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Check</source>
      <translation>Vérification</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Demand</source>
      <translation>Demande</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Capacity</source>
      <translation>Capacité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Clause</source>
      <translation>Article</translation>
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
      <translation>Critère déterminant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/cli/table.py" />
      <source>Passing: {passing}. Failing: {failing}. Outside the scope: {outside}.</source>
      <translation>Conformes : {passing}. Non conformes : {failing}. Hors domaine : {outside}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/bearing_details.py" />
      <source>{n} of {all} shown</source>
      <translation>{n} sur {all} représentés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/bearing_details.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Not checked</source>
      <translation>Non traité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/bearing_details.py" />
      <source>gap {gap}</source>
      <translation>jeu {gap}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Degree of connection η</source>
      <translation>Degré de connexion η</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>This design</source>
      <translation>Cette solution</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Resistance M_Rd (kNm)</source>
      <translation>Résistance M_Rd (kNm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Needed: η_min = {eta:.3f}</source>
      <translation>Requis : η_min = {eta:.3f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>This beam: η = {eta:.3f}</source>
      <translation>Cette poutre : η = {eta:.3f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Span (m)</source>
      <translation>Portée (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>First yield</source>
      <translation>Limite élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Plastic load at full connection, {q} kN/m</source>
      <translation>Charge plastique en connexion complète, {q} kN/m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Self-weight {q} kN/m</source>
      <translation>Poids propre {q} kN/m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Deflection at mid-span, without slip (mm)</source>
      <translation>Flèche à mi-portée, sans glissement (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/curves.py" />
      <source>Total load (kN/m)</source>
      <translation>Charge totale (kN/m)</translation>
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
      <translation>Tranchant (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>Not analysed: outside the scope</source>
      <translation>Non analysée : hors domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>M_Rd of a solid web</source>
      <translation>M_Rd d’une âme pleine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>Peaks: M_Ed / M_Rd</source>
      <translation>Pics : M_Ed / M_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>M_Ed on the bare steel</source>
      <translation>M_Ed sur l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>M_Rd of the solid section, before any buckling</source>
      <translation>M_Rd de la section pleine, hors instabilité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/analysis/situations.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Construction stage</source>
      <translation>Phase de construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>V_Rd of a solid web = {V} kN</source>
      <translation>V_Rd d’une âme pleine = {V} kN</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>V_Rd = {V} kN, off the scale</source>
      <translation>V_Rd = {V} kN, hors échelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>Camber of {w:g} mm not deducted</source>
      <translation>Contreflèche de {w:g} mm non déduite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Deflection (mm)</source>
      <translation>Flèche (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/diagrams.py" />
      <source>{value} {unit} at {x:.2f} m</source>
      <translation>{value} {unit} à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Fully propped</source>
      <translation>Étaiement continu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Temporary prop</source>
      <translation>Étai provisoire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Restraint</source>
      <translation>Maintien</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Brace</source>
      <translation>Bracon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>Stiff bearing</source>
      <translation>Appui rigide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>{n} pairs at {s} mm</source>
      <translation>{n} paires, pas {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>{n} connectors at {s} mm</source>
      <translation>{n} connecteurs, pas {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/elevation.py" />
      <source>{n} studs at {s} mm</source>
      <translation>{n} goujons, pas {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Bottom flange</source>
      <translation>Semelle inférieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Web</source>
      <translation>Âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Top flange</source>
      <translation>Semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Gas</source>
      <translation>Gaz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Bottom flange, unprotected</source>
      <translation>Semelle inférieure, non protégée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <source>Unprotected</source>
      <translation>Sans protection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>As checked</source>
      <translation>Telle que vérifiée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Temperature (°C)</source>
      <translation>Température (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>All the steel</source>
      <translation>Tout l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>M_fi,Ed = {M} at {x:.2f} m</source>
      <translation>M_fi,Ed = {M} à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>⚠ A bearing or a notch governs</source>
      <translation>⚠ Un appui ou un grugeage est déterminant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>{symbol} at {theta} °C</source>
      <translation>{symbol} à {theta} °C</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_curves.py" />
      <source>Unprotected, it lasts {time} min</source>
      <translation>Sans protection, elle tient {time} min</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m</source>
      <translation>À {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>At {x:.2f} m, after {n} min of fire</source>
      <translation>À {x:.2f} m, après {n} min d’incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Slab {figure}</source>
      <translation>Dalle {figure}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Boards {d} mm</source>
      <translation>Plaques {d} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Spray {d} mm</source>
      <translation>Flocage {d} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <source>Protected by others</source>
      <translation>Protégée par un tiers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/fire_section.py" />
      <location filename="../cbeam_gui/exchange/schedule/fire_protection.py" />
      <source>{words}, voids filled</source>
      <translation>{words}, vides remplis</translation>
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
      <translation>Tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <source>Deflection</source>
      <translation>Flèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Construction</source>
      <translation>Construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Openings</source>
      <translation>Ouvertures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Bearings and notches</source>
      <translation>Appuis et grugeages</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Vibration</source>
      <translation>Vibration</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Heating in fire</source>
      <translation>Échauffement en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Heating</source>
      <translation>Échauffement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Resistance in fire</source>
      <translation>Résistance en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>In fire</source>
      <translation>En incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Slip</source>
      <translation>Glissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Collapse</source>
      <translation>Ruine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Connection</source>
      <translation>Connexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Minimum degree of shear connection</source>
      <translation>Degré minimal de connexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Min. degree</source>
      <translation>Degré min.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/gallery.py" />
      <source>Load-deflection</source>
      <translation>Charge-flèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/loading.py" />
      <source>{load} at most</source>
      <translation>{load} au plus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <source>Opening {size}</source>
      <translation>Ouverture {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>{opening}: utilisation {ratio}</source>
      <translation>{opening} : taux {ratio}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <source>Stresses are those of a solid web.</source>
      <translation>Contraintes d’une âme pleine.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/opening_cut.py" />
      <source>{opening}. {caveat}</source>
      <translation>{opening}. {caveat}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Not checked: outside the scope</source>
      <translation>Non traité : hors domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>{size} passes nowhere, with all else as it is</source>
      <translation>{size} ne convient nulle part, le reste étant inchangé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Where a lone cell of {size} would pass (centre, m)</source>
      <translation>Où une alvéole isolée {size} conviendrait (centre, m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Where this {size} would pass (centre, m)</source>
      <translation>Où cette ouverture {size} conviendrait (centre, m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>{size} at {x:.2f} m</source>
      <translation>{size} à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/openings.py" />
      <source>Post {ratio}</source>
      <translation>Montant {ratio}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>✘ fails</source>
      <translation>✘ non conforme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>⚠ outside the scope</source>
      <translation>⚠ hors domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>? cannot be calculated</source>
      <translation>? calcul impossible</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>no result</source>
      <translation>pas de résultat</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>✘ fails in fire</source>
      <translation>✘ non conforme au feu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>no fire period</source>
      <translation>pas de durée au feu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>no section</source>
      <translation>pas de profilé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <source>no group</source>
      <translation>aucun groupe</translation>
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
      <translation>Taux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Depth</source>
      <translation>Haut.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/colouring.py" />
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Limiting temperature</source>
      <translation>Température limite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>props under the deck</source>
      <translation>étais sous le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>⚠ the deck needs more props</source>
      <translation>⚠ le bac demande plus d’étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>⚠ the deck needs props</source>
      <translation>⚠ le bac demande des étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>every panel spans {span:.2f} m</source>
      <translation>chaque panneau porte sur {span:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/deck.py" />
      <source>panels span {a:.2f} to {b:.2f} m</source>
      <translation>les panneaux portent sur {a:.2f} à {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>✘ the deck spans more than {limit:.3g} m</source>
      <translation>✘ la dalle porte sur plus de {limit:.3g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>⇌ deck span, at {angle}° to x</source>
      <translation>⇌ sens de portée, à {angle}° de x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>area with another deck direction</source>
      <translation>zone d’un autre sens de portée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>wall</source>
      <translation>mur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>⊣ free end</source>
      <translation>⊣ extrémité libre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/key.py" />
      <source>● runs over, with a moment joint</source>
      <translation>● continue, avec assemblage rigide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/loads.py" />
      <source>Whole slab: {load}</source>
      <translation>Toute la dalle : {load}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/page.py" />
      <source>Scale 1:{n:.10g}</source>
      <translation>Échelle 1:{n:.10g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>Labels: name, section, [studs], c=camber in mm, utilisation</source>
      <translation>Étiquettes : repère, profilé, [goujons], c=contreflèche en mm, taux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>{n} members have no room for their sizes: see the schedule.</source>
      <translation>La place manque pour {n} poutres : voir la nomenclature.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>area load</source>
      <translation>charge surfacique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>line load</source>
      <translation>charge linéique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>⊗ point load</source>
      <translation>⊗ charge ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>the slab that it carries</source>
      <translation>la dalle qu’elle porte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/paper.py" />
      <source>left end</source>
      <translation>extrémité gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/revision.py" />
      <source>− removed, or where it was</source>
      <translation>− supprimé, ou ancienne position</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/revision.py" />
      <source>Δ changed</source>
      <translation>Δ modifié</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/revision.py" />
      <source>+ added</source>
      <translation>+ ajouté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/wording.py" />
      <source>Cellular {depth}</source>
      <translation>Alvéolaire {depth}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/plan/wording.py" />
      <source>Welded {depth}</source>
      <translation>PRS {depth}</translation>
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
      <translation>{field} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>No stresses: outside the scope</source>
      <translation>Contraintes non calculées : hors domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m: bare steel</source>
      <translation>À {x:.2f} m : acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m: hogging, slab cracked</source>
      <translation>À {x:.2f} m : moment négatif, dalle fissurée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>At {x:.2f} m: sagging</source>
      <translation>À {x:.2f} m : moment positif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Edge</source>
      <translation>Rive</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>{amount} across</source>
      <translation>{amount} transv.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Bars Ø{d:g} at {s:.0f}</source>
      <translation>Barres Ø{d:g} / {s:.0f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Connector, {size}</source>
      <translation>Connecteur, {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Pairs {size}</source>
      <translation>Paires {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Studs {size}</source>
      <translation>Goujons {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>own dimensions</source>
      <translation>dimensions propres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Cellular, {grade}</source>
      <translation>Alvéolaire, {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Cut from {name}</source>
      <translation>Découpé dans {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Top {size}</source>
      <translation>Sup. {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Bottom {size}</source>
      <translation>Inf. {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Welded, {grade}</source>
      <translation>PRS, {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/section.py" />
      <source>Web {size}</source>
      <translation>Âme {size}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <source>Deck from the side</source>
      <translation>Bac vu de côté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Deck</source>
      <translation>Bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <source>Skew deck, square to its ribs</source>
      <translation>Bac en biais, coupe normale aux nervures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slab.py" />
      <source>Skew deck</source>
      <translation>Bac en biais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <location filename="../cbeam_gui/ui/views/status_bar.py" />
      <source>Analysing slip…</source>
      <translation>Analyse du glissement…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Design load</source>
      <translation>Charge de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <location filename="../cbeam_gui/engine/analysis/situations.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Service</source>
      <translation>Service</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>{state} {peak}</source>
      <translation>{state} {peak}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Capacity {s:g}</source>
      <translation>Capacité {s:g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Collapses below the design load</source>
      <translation>Ruine avant la charge de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Elastic in service</source>
      <translation>Goujons élastiques en service</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Some yield in service</source>
      <translation>Goujons plastifiés par endroits en service</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Slip (mm)</source>
      <translation>Glissement (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Force on a row (kN)</source>
      <translation>Effort par rangée (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Slip reaches {s:g} mm</source>
      <translation>Glissement de {s:g} mm atteint</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>With slip</source>
      <translation>Avec glissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Code: M_Rd = {M}</source>
      <translation>Norme : M_Rd = {M}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Design load: M_Ed = {M}</source>
      <translation>Charge de calcul : M_Ed = {M}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/slip.py" />
      <source>Load, as its greatest moment (kNm)</source>
      <translation>Charge, en moment maximal (kNm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/staged_stresses.py" />
      <source>Concrete drawn × {gain:g}</source>
      <translation>Béton dessiné × {gain:g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Compression</source>
      <translation>Compression</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Tension</source>
      <translation>Traction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Neutral axis {z}</source>
      <translation>Axe neutre {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Slab axis {z}</source>
      <translation>Axe dalle {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Steel axis {z}</source>
      <translation>Axe acier {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>Axis {z}</source>
      <translation>Axe {z}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/stress_block.py" />
      <source>These forces give {M} kNm</source>
      <translation>Ces efforts donnent {M} kNm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Carbon (kgCO₂e)</source>
      <translation>Carbone (kgCO₂e)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <source>Composite</source>
      <translation>Mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <location filename="../cbeam_gui/engine/diagrams/along.py" />
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Bare steel</source>
      <translation>Acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <source>Previewed</source>
      <translation>En aperçu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/trade_off.py" />
      <source>Depth of the steel (mm)</source>
      <translation>Hauteur du profilé (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/typeset/working.py" />
      <source>{check}, at {x:.2f} m</source>
      <translation>{check}, à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/typeset/working.py" />
      <source>ratio {ratio}</source>
      <translation>taux {ratio}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>No response factor was found: see the checks and the notes.</source>
      <translation>Aucun facteur de réponse obtenu : voir les vérifications et les remarques.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Moves: {S:.1f} × {L:.1f} m, {M:.1f} t</source>
      <translation>En mouvement : {S:.1f} × {L:.1f} m, {M:.1f} t</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Primary</source>
      <translation>Principale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Rigid support</source>
      <translation>Appui rigide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>This beam</source>
      <translation>Cette poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Primary mode: no primary beam is linked</source>
      <translation>Principales : aucune poutre liée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Primary mode {f:.2f} Hz</source>
      <translation>Principales : {f:.2f} Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Secondary mode {f:.2f} Hz</source>
      <translation>Solives : {f:.2f} Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>{mode}, governs</source>
      <translation>{mode}, déterminant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>{R}, response to walking</source>
      <translation>{R}, réponse à la marche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/drawings/vibration.py" />
      <source>Limit {R:g}</source>
      <translation>Limite {R:g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <source>Self-weight</source>
      <translation>Poids propre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <source>Dry concrete</source>
      <translation>Béton durci</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Wet concrete</source>
      <translation>Béton frais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <source>Construction load</source>
      <translation>Charge de chantier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Superimposed dead</source>
      <translation>Permanente ajoutée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/actions.py" />
      <location filename="../cbeam_gui/engine/diagrams/along.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Imposed</source>
      <translation>Exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/situations.py" />
      <source>Ultimate</source>
      <translation>ELU</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <source>Uniform load</source>
      <translation>Charge uniforme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/analysis/statics.py" />
      <source>Left reaction, from each load W at its centre a</source>
      <translation>Réaction gauche, d’après chaque charge W en son centre a</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1994-1-1:2004, composite structures</source>
      <translation>EN 1994-1-1:2004, structures mixtes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1993-1-1:2005 and EN 1993-1-5:2006, steel structures</source>
      <translation>EN 1993-1-1:2005 et EN 1993-1-5:2006, structures en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1992-1-1:2004, concrete structures</source>
      <translation>EN 1992-1-1:2004, structures en béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>EN 1990:2002 and EN 1991-1-6:2005, combinations and actions during execution</source>
      <translation>EN 1990:2002 et EN 1991-1-6:2005, combinaisons et actions en cours d’exécution</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>Eurocode 4, recommended values</source>
      <translation>EC4, valeurs recommandées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/recommended.py" />
      <source>The recommended values of each, with no national annex</source>
      <translation>Les valeurs recommandées de chacune, sans annexe nationale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/sia.py" />
      <source>SIA 264, composite structures, with SIA 262 for concrete</source>
      <translation>SIA 264, construction mixte, avec la SIA 262 pour le béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/sia.py" />
      <source>Where a line cites a Eurocode, that rule stands in for the SIA one:</source>
      <translation>Lorsqu’une ligne cite un Eurocode, cette règle remplace celle de la SIA :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/sia.py" />
      <source>Where a line cites a Eurocode clause, that rule stands in for SIA's own. This includes the studs and any reduction for the deck.</source>
      <translation>Lorsqu’une ligne cite un article d’Eurocode, cette règle remplace celle de la SIA. Cela vaut aussi pour les goujons et toute réduction due au bac.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/uk.py" />
      <source>Eurocode 4, UK annexes</source>
      <translation>EC4, annexes britanniques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/annexes/uk.py" />
      <source>The UK national annex to each</source>
      <translation>L’annexe nationale britannique de chacune</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>Cellular {h} from {parents}</source>
      <translation>Alvéolaire {h} issue de {parents}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Rolled section</source>
      <translation>Profilé laminé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>Welded {h} × {web}, flanges {b_t} × {t_t} and {b_b} × {t_b}</source>
      <translation>PRS {h} × {web}, semelles {b_t} × {t_t} et {b_b} × {t_b}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>no studs</source>
      <translation>sans goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} connectors</source>
      <translation>{n} connecteurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} studs {d} × {h}</source>
      <translation>{n} goujons {d} × {h}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{what} in {n} zones</source>
      <translation>{what} en {n} zones</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{what} in pairs at {s} mm</source>
      <translation>{what} par paires, pas {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{what} at {s} mm</source>
      <translation>{what}, pas {s} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{section} {grade} over {spans} m</source>
      <translation>{section} {grade} sur {spans} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>{depth} mm {concrete} slab on deck</source>
      <translation>dalle {concrete} {depth} mm sur bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>{depth} mm solid {concrete} slab</source>
      <translation>dalle pleine {concrete} {depth} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>fully propped</source>
      <translation>étaiement continu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>props: {n} in each span</source>
      <translation>étais : {n} par travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>unpropped</source>
      <translation>sans étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>web openings: {n}</source>
      <translation>ouvertures d’âme : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <location filename="../cbeam_gui/engine/sizing/choices.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{camber} mm camber</source>
      <translation>contreflèche {camber} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P405, for pairs of studs, slip in deflections and, where chosen, the minimum degree of connection</source>
      <translation>SCI P405, pour les paires de goujons, le glissement dans les flèches et, s’il est choisi, le degré minimal de connexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P355, for web openings</source>
      <translation>SCI P355, pour les ouvertures d’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P358, for notched ends</source>
      <translation>SCI P358, pour les abouts grugés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>EN 1994-1-2:2005, EN 1993-1-2:2005 and EN 1991-1-2:2002, for fire</source>
      <translation>EN 1994-1-2:2005, EN 1993-1-2:2005 et EN 1991-1-2:2002, pour l’incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/describe.py" />
      <source>SCI P354, simplified method, for floor vibration</source>
      <translation>SCI P354, méthode simplifiée, pour la vibration du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>{advice} The whole beam passes with any one of these: {remedies}.</source>
      <translation>{advice} La poutre entière est vérifiée avec l’une quelconque de ces mesures : {remedies}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>Needs braces to the bottom flange at {places} m, or a wider flange.</source>
      <translation>Il faut des bracons de semelle inférieure à {places} m, ou une semelle plus large.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>Each of these lowers R: {remedies}.</source>
      <translation>Chacune de ces mesures réduit R : {remedies}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>studs in pairs, {gauge} mm apart</source>
      <translation>des goujons par paires, espacés de {gauge} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>studs in pairs, {gauge} mm apart, with the mesh below their heads</source>
      <translation>des goujons par paires, espacés de {gauge} mm, avec le treillis sous leurs têtes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>the mesh below the stud heads</source>
      <translation>le treillis sous les têtes de goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>the minimum degree of SCI P405</source>
      <translation>le degré minimal du SCI P405</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>elastic resistance, which needs no minimum degree</source>
      <translation>la résistance élastique, qui n’exige aucun degré minimal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>a slab {depth} mm deep</source>
      <translation>une dalle de {depth} mm d’épaisseur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>{zeta} % damping</source>
      <translation>{zeta} % d’amortissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>more bays, if the floor has them</source>
      <translation>plus de trames, si le plancher en a</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>a walk of at most {m} m</source>
      <translation>un trajet de marche d’au plus {m} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>a beam stiff enough to take f_0 above 10 Hz</source>
      <translation>une poutre assez rigide pour porter f_0 au-dessus de 10 Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/remedies.py" />
      <source>{remedy} (R = {R:.1f})</source>
      <translation>{remedy} (R = {R:.1f})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/result.py" />
      <source>OUTSIDE SCOPE</source>
      <translation>HORS DOMAINE</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/result.py" />
      <source>PASS</source>
      <translation>CONFORME</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/result.py" />
      <source>FAIL</source>
      <translation>NON CONFORME</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Slip analysis, for information</source>
      <translation>Analyse du glissement, à titre indicatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip analysis covers a composite simple span within the scope, so none is made.</source>
      <translation>L’analyse du glissement couvre une travée simple mixte dans le domaine d’application ; elle n’est donc pas faite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip analysis did not converge, so it gives no figures.</source>
      <translation>L’analyse du glissement n’a pas convergé : elle ne donne aucune valeur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Steel, concrete and studs are elastic and then plastic, at their design strengths, with the short-term modulus and no shrinkage. The figures are a numerical solution.</source>
      <translation>L’acier, le béton et les goujons sont élastiques puis plastiques, à leurs résistances de calcul, avec le module à court terme et sans retrait. Les valeurs sont issues d’une résolution numérique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip analysis treats the web as solid.</source>
      <translation>L’analyse du glissement considère l’âme comme pleine.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Stiffness of one stud</source>
      <translation>Rigidité d’un goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>In the slip analysis the beam collapses below the design load.</source>
      <translation>Dans l’analyse du glissement, la poutre atteint la ruine avant la charge de calcul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Greatest slip at the design load</source>
      <translation>Glissement maximal à la charge de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The studs are not ductile, so no slip capacity is known.</source>
      <translation>Les goujons ne sont pas ductiles : leur capacité de glissement est inconnue.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The slip at the design load, {s:.1f} mm, exceeds the capacity of {most} mm.</source>
      <translation>Le glissement à la charge de calcul, {s:.1f} mm, dépasse la capacité de {most} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>That is within the slip capacity of {most} mm.</source>
      <translation>Il respecte la capacité de glissement de {most} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Short-term deflection under the unfactored load</source>
      <translation>Flèche à court terme sous la charge non pondérée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Force on the most used row under that load</source>
      <translation>Effort sur la rangée la plus sollicitée sous cette charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Its share of the row's resistance</source>
      <translation>Sa part de la résistance de la rangée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The studs stay elastic in service.</source>
      <translation>Les goujons restent élastiques en service.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>In the slip analysis some studs yield in service.</source>
      <translation>Dans l’analyse du glissement, certains goujons se plastifient en service.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Moment at the end of the curve, near collapse</source>
      <translation>Moment en fin de courbe, près de la ruine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Greatest moment at collapse</source>
      <translation>Moment maximal à la ruine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>Place of the hinge</source>
      <translation>Position de la rotule</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>The code's resistance, for comparison</source>
      <translation>Résistance selon la norme, pour comparaison</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/calculation/slip.py" />
      <source>M_u is below M_Rd because the code checks critical sections only. This analysis checks every section, and between them fewer studs may act while the moment is almost as great.</source>
      <translation>M_u est inférieur à M_Rd parce que la norme ne vérifie que les sections critiques. Cette analyse vérifie toutes les sections, et entre les sections critiques moins de goujons peuvent agir alors que le moment est presque aussi grand.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Bending at the design section, {x:.2f} m</source>
      <translation>Flexion dans la section de calcul, {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Bending at the most utilised section, {x:.2f} m</source>
      <translation>Flexion dans la section au taux le plus élevé, {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Critical sections</source>
      <translation>Sections critiques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Needs a heavier section, or props to relieve the bare steel.</source>
      <translation>Il faut une section plus lourde, ou des étais pour soulager l’acier seul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <source>Needs a heavier or deeper section, or a higher grade.</source>
      <translation>Il faut une section plus lourde ou plus haute, ou une nuance supérieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/bending.py" />
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Bending</source>
      <translation>Flexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/construction_deflection.py" />
      <source>Deflection in construction</source>
      <translation>Flèche en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/construction_deflection.py" />
      <source>Needs camber, props or a deeper section.</source>
      <translation>Il faut une contreflèche, des étais ou une section plus haute.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Crack control, for w_k = {width} mm</source>
      <translation>Maîtrise de la fissuration, pour w_k = {width} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Use smaller bars: these are beyond the table.</source>
      <translation>Utilisez des barres plus fines : celles-ci sortent du tableau.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Bar size</source>
      <translation>Diamètre des barres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Stress that this bar size allows</source>
      <translation>Contrainte admise pour ce diamètre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Needs at least {area:.0f} mm²/m of bars over the support; smaller bars need less.</source>
      <translation>Il faut au moins {area:.0f} mm²/m d’armatures sur appui ; moins avec des barres plus fines.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Least bars for cracking</source>
      <translation>Armatures min. de fissuration</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Moment from permanent load, before any redistribution</source>
      <translation>Moment des charges permanentes, avant toute redistribution</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Part of M_G on the bare steel, by analysis</source>
      <translation>Part de M_G sur l’acier seul, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Secondary moment of shrinkage, by analysis</source>
      <translation>Moment hyperstatique de retrait, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Stress that this spacing allows; either limit will do</source>
      <translation>Contrainte admise pour cet espacement ; l’une des deux limites suffit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Needs more bars over the support, or smaller ones closer together.</source>
      <translation>Il faut plus d’armatures sur appui, ou des barres plus fines et plus serrées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/cracking.py" />
      <source>Crack width</source>
      <translation>Ouverture des fissures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_bending.py" />
      <source>Deck in sagging</source>
      <translation>Bac, moment positif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_bending.py" />
      <source>Deck in hogging</source>
      <translation>Bac, moment négatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_bending.py" />
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <location filename="../cbeam_gui/engine/checks/deck_shear.py" />
      <source>Resistance, as declared</source>
      <translation>Résistance déclarée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <source>Deck crippling, end support</source>
      <translation>Écrasement du bac, appui de rive</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <source>Deck crippling, inner support</source>
      <translation>Écrasement du bac, appui intermédiaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_crippling.py" />
      <source>Deck in bending and crippling</source>
      <translation>Bac, flexion et écrasement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_deflection.py" />
      <source>Deck deflection</source>
      <translation>Flèche du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_deflection.py" />
      <source>Needs props under the deck, or a stiffer deck.</source>
      <translation>Il faut des étais sous le bac, ou un bac plus rigide.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_deflection.py" />
      <source>Needs sheets over two bays or more, props under them, or a stiffer deck.</source>
      <translation>Il faut des tôles sur deux travées ou plus, des étais dessous, ou un bac plus rigide.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_shear.py" />
      <source>Deck in shear</source>
      <translation>Bac, effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_shear.py" />
      <source>Deck in bending and shear</source>
      <translation>Bac, flexion et effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>Deck span, by the maker's table</source>
      <translation>Portée du bac, selon le tableau du fabricant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>Span, as declared</source>
      <translation>Portée déclarée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>The maker's tabulated span, {span} m, is for this slab's depth and concrete, and for the way that its sheets are laid.</source>
      <translation>La portée du tableau du fabricant, {span} m, vaut pour l’épaisseur et le béton de cette dalle, et pour le mode de pose de ses tôles.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deck_span.py" />
      <source>Needs props under the deck, a stronger deck, or beams closer together.</source>
      <translation>Il faut des étais sous le bac, un bac plus résistant, ou des poutres plus rapprochées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_after_hardening.py" />
      <source>Deflection after hardening</source>
      <translation>Flèche après durcissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_after_hardening.py" />
      <source>Total deflection here, by analysis</source>
      <translation>Flèche totale en ce point, par le calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_imposed.py" />
      <source>Imposed deflection</source>
      <translation>Flèche d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Needs a deeper section.</source>
      <translation>Il faut une section plus haute.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Total deflection</source>
      <translation>Flèche totale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <source>{title}: the camber exceeds the permanent deflection, so the beam stays arched.</source>
      <translation>{title} : la contreflèche dépasse la flèche permanente, la poutre reste donc cintrée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <source>Shrinkage is left out, as span/depth is at most 20.</source>
      <translation>Le retrait est négligé, car portée/hauteur ne dépasse pas 20.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Shrinkage</source>
      <translation>Retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/deflection_total.py" />
      <source>Needs a camber of {camber} mm, or a deeper section.</source>
      <translation>Il faut une contreflèche de {camber} mm, ou une section plus haute.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/degree_of_connection.py" />
      <source>Degree of connection</source>
      <translation>Degré de connexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Plastic force of the bottom flange</source>
      <translation>Effort plastique de la semelle inférieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Plastic force of the top flange</source>
      <translation>Effort plastique de la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Studs to the left</source>
      <translation>Goujons à gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Studs to the right</source>
      <translation>Goujons à droite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Part</source>
      <translation>Partie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>From the top (mm)</source>
      <translation>Depuis le haut (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>To (mm)</source>
      <translation>À (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Stress (N/mm²)</source>
      <translation>Contrainte (N/mm²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Force (kN)</source>
      <translation>Effort (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Its depth (mm)</source>
      <translation>Sa profondeur (mm)</translation>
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
      <translation>Dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Web and fillets</source>
      <translation>Âme et congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Bending in fire</source>
      <translation>Flexion en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Place where the ratio is greatest</source>
      <translation>Position du taux maximal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Shear there, on the greater side</source>
      <translation>Effort tranchant en ce point, du côté le plus chargé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Shear resistance in fire</source>
      <translation>Résistance à l’effort tranchant en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Area between the flanges, with any fillets</source>
      <translation>Aire entre semelles, congés éventuels compris</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>All the steel is in tension.</source>
      <translation>Tout l’acier est tendu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Neutral axis from the top of the steel, by equilibrium</source>
      <translation>Axe neutre depuis le dessus de l’acier, par équilibre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>A Class 4 plate takes no compression.</source>
      <translation>Une paroi de classe 4 ne reprend pas de compression.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Depth of N_c,fi: the centre of the slab's forces</source>
      <translation>Profondeur de N_c,fi : le centre des efforts de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>The plastic stress blocks, with tension T positive and compression C negative:</source>
      <translation>Les blocs de contraintes plastiques, traction T positive et compression C négative :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Factor for a cooler top flange</source>
      <translation>Coefficient pour une semelle supérieure moins chaude</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/steel_resistance.py" />
      <source>The lesser elastic modulus</source>
      <translation>Le plus petit module élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Plastic modulus</source>
      <translation>Module plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_bending.py" />
      <source>Plastic modulus, with 1 − ρ of the web and fillets</source>
      <translation>Module plastique, avec 1 − ρ de l’âme et des congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Design force in fire</source>
      <translation>Effort de calcul en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Shear in fire</source>
      <translation>Effort tranchant en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Web bearing in fire</source>
      <translation>Charge transversale en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Of the forces on a flange, this one has the greatest ratio in fire.</source>
      <translation>Des efforts sur une semelle, celui-ci a le taux le plus élevé en incendie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <location filename="../cbeam_gui/engine/stages/web/bearing_forces.py" />
      <source>Force from permanent load</source>
      <translation>Effort dû à la charge permanente</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Force from imposed load</source>
      <translation>Effort dû à la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Cold resistance, without its partial factor</source>
      <translation>Résistance à froid, sans son coefficient partiel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <location filename="../cbeam_gui/engine/stages/fire/model.py" />
      <source>Modulus of the web, over its cold one</source>
      <translation>Module de l’âme, rapporté à sa valeur à froid</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/fire_shear.py" />
      <source>Shear at this end, in fire</source>
      <translation>Effort tranchant à cet about, en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Frequency of the floor</source>
      <translation>Fréquence du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Needs a stiffer primary beam.</source>
      <translation>Il faut une poutre principale plus rigide.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Response to walking</source>
      <translation>Réponse à la marche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Response of the floor alone</source>
      <translation>Réponse du plancher seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/floor_vibration.py" />
      <source>Needs a lower response to walking.</source>
      <translation>Il faut une réponse à la marche plus faible.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/frequency.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Natural frequency</source>
      <translation>Fréquence propre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/frequency.py" />
      <source>Needs a deeper section; neither camber nor props help with this.</source>
      <translation>Il faut une section plus haute ; ni contreflèche ni étais n’y changent rien.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Hogging</source>
      <translation>Moment négatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <source>Needs more bars over the support, or a heavier section.</source>
      <translation>Il faut plus d’armatures sur appui, ou une section plus lourde.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <source>{support} has no bars, so the bare steel carries the overhang. The slab may crack over the support.</source>
      <translation>{support} n’a pas d’armatures : l’acier seul porte donc le porte-à-faux. La dalle peut se fissurer sur l’appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_bending.py" />
      <source>{support}: the bars are of ductility class B or C, and fully anchored from {a:.2f} to {b:.2f} m, or at a tip.</source>
      <translation>{support} : les armatures sont de classe de ductilité B ou C, et totalement ancrées de {a:.2f} à {b:.2f} m, ou en bout de console.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Buckling in hogging</source>
      <translation>Déversement (M &lt; 0)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>No calculation is needed</source>
      <translation>Aucun calcul n’est nécessaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Under every pattern a neighbouring support hogs more, and its check governs.</source>
      <translation>Dans tous les cas de charge, un appui voisin a un moment négatif plus fort, et sa vérification est déterminante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>{title}, from {a:.2f} to {b:.2f} m</source>
      <translation>{title}, de {a:.2f} à {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>By the energy method, for the worst pattern's moment diagram</source>
      <translation>Par la méthode énergétique, pour le diagramme des moments du cas le plus défavorable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Moment in the length, under the pattern that is worst for buckling</source>
      <translation>Moment dans le tronçon, sous le cas de charge le plus défavorable au déversement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Needs braces to the bottom flange on each side of the support.</source>
      <translation>Il faut des bracons de semelle inférieure de chaque côté de l’appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_buckling.py" />
      <source>Needs more resistance in hogging first.</source>
      <translation>Il faut d’abord plus de résistance sous moment négatif.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_connection.py" />
      <source>Studs for the bars, from {a:.2f} to {b:.2f} m</source>
      <translation>Goujons pour les armatures, de {a:.2f} à {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_connection.py" />
      <source>Studs for the bars</source>
      <translation>Goujons pour les armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/hogging_connection.py" />
      <source>Needs more studs from {a:.2f} to {b:.2f} m, or fewer bars.</source>
      <translation>Il faut plus de goujons de {a:.2f} à {b:.2f} m, ou moins d’armatures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Longitudinal shear in the slab</source>
      <translation>Cisaillement longitudinal dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Studs in the length between critical sections</source>
      <translation>Goujons entre sections critiques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>The most that they deliver: N_cf, and any N_s</source>
      <translation>Le maximum qu’ils transmettent : N_cf, et N_s éventuel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Depth of the plane through the flange</source>
      <translation>Hauteur du plan traversant la table</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Slab crushing</source>
      <translation>Écrasement de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Needs {area} mm²/m of transverse bars.</source>
      <translation>Il faut {area} mm²/m d’armatures transversales.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Transverse bars</source>
      <translation>Armatures transversales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Longitudinal shear round the studs</source>
      <translation>Cisaillement longitudinal autour des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Crushing round the studs</source>
      <translation>Écrasement autour des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Only bars below the stud heads cross this plane, and each does so twice.</source>
      <translation>Seules les armatures sous les têtes de goujon traversent ce plan, chacune deux fois.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Needs {area} mm²/m of transverse bars below the stud heads.</source>
      <translation>Il faut {area} mm²/m d’armatures transversales sous les têtes de goujon.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Bars round the studs</source>
      <translation>Armatures autour des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/longitudinal_shear.py" />
      <source>Needs a deeper slab, stronger concrete, or studs further apart.</source>
      <translation>Il faut une dalle plus épaisse, un béton plus résistant ou des goujons plus espacés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Greatest shear at this end, by analysis: {stage}</source>
      <translation>Effort tranchant maximal à cet about, par analyse : {stage}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Needs a shallower notch, or a deeper or thicker web.</source>
      <translation>Il faut un grugeage moins profond, ou une âme plus haute ou plus épaisse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>From the reaction to the end of the steel</source>
      <translation>De la réaction à l’extrémité de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Needs a shorter or shallower notch, or a deeper or thicker web.</source>
      <translation>Il faut un grugeage plus court ou moins profond, ou une âme plus haute ou plus épaisse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/notch.py" />
      <source>Needs more resistance to shear at the notch first.</source>
      <translation>Il faut d’abord plus de résistance à l’effort tranchant au grugeage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>Stress in service</source>
      <translation>Contrainte en service</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <location filename="../cbeam_gui/engine/checks/web_places.py" />
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>{title}, at {x:.2f} m</source>
      <translation>{title}, à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>Sagging moments and tensile stresses are positive.</source>
      <translation>Les moments qui tendent la fibre inférieure et les contraintes de traction sont positifs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>Characteristic moment on the bare steel, by analysis</source>
      <translation>Moment caractéristique sur l’acier seul, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>That from permanent load on the finished beam, and over a support from shrinkage</source>
      <translation>Celui des charges permanentes sur la poutre achevée et, sur appui, du retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>That from imposed load</source>
      <translation>Celui de la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/service_stress.py" />
      <source>The steel yields in service, so the deflections do not hold. Needs a heavier section, or full propping.</source>
      <translation>L’acier se plastifie en service : les flèches ne sont donc pas valables. Il faut une section plus lourde, ou un étaiement continu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Shear from permanent load</source>
      <translation>Effort tranchant des charges permanentes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear from variable load</source>
      <translation>Effort tranchant des charges variables</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear in construction</source>
      <translation>Tranchant en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear from permanent load, by analysis</source>
      <translation>Effort tranchant des charges permanentes, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Shear from the worst pattern, by analysis</source>
      <translation>Effort tranchant du cas de charge le plus défavorable, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear.py" />
      <source>Needs a deeper or thicker web.</source>
      <translation>Il faut une âme plus haute ou plus épaisse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Elastic shear flow</source>
      <translation>Flux de cisaillement élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Elastic shear flow, at the row at {x:.2f} m</source>
      <translation>Flux de cisaillement élastique, à la rangée située à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Length that the row serves</source>
      <translation>Longueur reprise par la rangée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Mean design shear on the composite section there</source>
      <translation>Effort tranchant de calcul moyen sur la section mixte à cet endroit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/shear_flow.py" />
      <source>Near {x:.2f} m each row can serve only {s:.0f} mm: it needs more studs there.</source>
      <translation>Vers {x:.2f} m, chaque rangée ne peut reprendre que {s:.0f} mm : il y faut plus de goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_bending.py" />
      <source>Slab in bending</source>
      <translation>Dalle, flexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_bending.py" />
      <source>Needs a deeper slab, a thicker sheet, or beams closer together.</source>
      <translation>Il faut une dalle ou une tôle plus épaisse, ou des poutres plus rapprochées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Lever arm there</source>
      <translation>Bras de levier en ce point</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Resistance there</source>
      <translation>Résistance en ce point</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Slab in longitudinal shear</source>
      <translation>Dalle, cisaillement longitudinal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Friction, end anchorage and bars are not counted.</source>
      <translation>Le frottement, l’ancrage d’extrémité et les armatures ne sont pas comptés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Partial factor for the bond</source>
      <translation>Coefficient partiel pour l’adhérence</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Slope of the m-k line, as declared</source>
      <translation>Pente déclarée de la droite m-k</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Its intercept, as declared</source>
      <translation>Son ordonnée à l’origine déclarée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Shear strength, as declared</source>
      <translation>Résistance au cisaillement déclarée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>From a support to the section with the greatest ratio, by search</source>
      <translation>D’un appui à la section de taux maximal, par recherche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Either method proves the bond, so the lower ratio is taken.</source>
      <translation>Chaque méthode justifie l’adhérence : le taux le plus faible est retenu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_longitudinal_shear.py" />
      <source>Needs a deeper slab, a deck with more bond, or beams closer together.</source>
      <translation>Il faut une dalle plus épaisse, un bac plus adhérent, ou des poutres plus rapprochées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>Slab in vertical shear</source>
      <translation>Dalle, effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>Needs a deeper slab, stronger concrete, or beams closer together.</source>
      <translation>Il faut une dalle plus épaisse, un béton plus résistant, ou des poutres plus rapprochées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>The sheet does not count as reinforcement, since its bond is not checked</source>
      <translation>La tôle ne compte pas comme armature, car son adhérence n’est pas vérifiée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/slab_shear.py" />
      <source>Enter the deck's bond, so that the sheet counts; or use a deeper slab.</source>
      <translation>Saisissez l’adhérence du bac, pour que la tôle compte, ou prenez une dalle plus épaisse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Needs a heavier section, or more props; only full propping helps a cantilever.</source>
      <translation>Il faut une section plus lourde ou plus d’étais ; seul un étaiement continu soulage une console.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Needs a heavier section, or studs.</source>
      <translation>Il faut une section plus lourde, ou des goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Bending in construction</source>
      <translation>Flexion en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_bending.py" />
      <source>Hogging in construction</source>
      <translation>Moment négatif en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Restrain the beam at the props against twist and sideways movement, and say so in its inputs; or use a wider flange.</source>
      <translation>Maintenez la poutre latéralement et en torsion au droit des étais, et indiquez-le dans ses données ; ou utilisez une semelle plus large.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Needs a restraint between {a:.2f} and {b:.2f} m, or a wider flange.</source>
      <translation>Il faut un maintien entre {a:.2f} et {b:.2f} m, ou une semelle plus large.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Buckling in construction</source>
      <translation>Déversement en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Lateral-torsional buckling</source>
      <translation>Déversement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>The deck holds the compression flange, so the beam cannot buckle.</source>
      <translation>Le bac maintient la semelle comprimée : la poutre ne peut pas déverser.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>I_t and W_y are as if the deepest opening ran the whole length.</source>
      <translation>I_t et W_y sont pris comme si l’ouverture la plus haute régnait sur toute la longueur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Second moment about the minor axis</source>
      <translation>Inertie selon l’axe faible</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Torsion constant</source>
      <translation>Inertie de torsion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Warping constant</source>
      <translation>Inertie de gauchissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>By the energy method, for this moment diagram with the top flange held</source>
      <translation>Par la méthode énergétique, pour ce diagramme des moments, semelle supérieure maintenue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>By the energy method, for this section and diagram, loaded on the top flange</source>
      <translation>Par la méthode énergétique, pour cette section et ce diagramme, charge sur la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>With a free tip, M_cr is at most that of {k} L under uniform moment.</source>
      <translation>Avec une extrémité libre, M_cr vaut au plus celui d’une longueur de {k} L sous moment uniforme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Greatest force of a prop in that pattern</source>
      <translation>Effort maximal d’un étai dans ce cas de charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Each prop pushes up on the bottom face, and holds nothing sideways.</source>
      <translation>Chaque étai pousse sous la face inférieure, et n’assure aucun maintien latéral.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/steel_buckling.py" />
      <source>Section modulus for the class</source>
      <translation>Module de flexion selon la classe</translation>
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
      <translation>Disposition des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>least spacing, 5 d</source>
      <translation>espacement minimal, 5 d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Space the rows further apart; pairs keep the number of studs.</source>
      <translation>Espacez davantage les rangées ; des paires conservent le nombre de goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>longest length without a stud</source>
      <translation>plus grande longueur sans goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Bring the rows closer, and run the zones along the whole beam.</source>
      <translation>Rapprochez les rangées et étendez les zones à toute la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>spacing in whole ribs</source>
      <translation>espacement en nervures entières</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Make the spacing a multiple of the {pitch} mm pitch.</source>
      <translation>Prenez un espacement multiple du pas de {pitch} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>height, above the deck</source>
      <translation>hauteur, au-dessus du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use taller studs.</source>
      <translation>Utilisez des goujons plus hauts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>height, 2 d above the deck</source>
      <translation>hauteur, 2 d au-dessus du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>height, by SCI AD 424</source>
      <translation>hauteur, selon SCI AD 424</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>head inside the slab</source>
      <translation>tête noyée dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use shorter studs or a deeper slab.</source>
      <translation>Utilisez des goujons plus courts ou une dalle plus épaisse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>head above the bottom bars</source>
      <translation>tête au-dessus des armatures inférieures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use taller studs, or lower the bottom bars.</source>
      <translation>Utilisez des goujons plus hauts, ou abaissez les armatures inférieures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>gauge of a pair</source>
      <translation>écartement d’une paire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Widen the gauge.</source>
      <translation>Augmentez l’écartement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use single studs, or split the deck over the beam and enter the wider rib.</source>
      <translation>Utilisez des goujons simples, ou interrompez le bac sur la poutre et saisissez la nervure élargie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>pair inside the rib</source>
      <translation>paire dans la nervure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>diameter, {k} t_f off the web</source>
      <translation>diamètre, {k} t_f hors du droit de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use a thicker flange, or single studs over the web.</source>
      <translation>Utilisez une semelle plus épaisse, ou des goujons simples au droit de l’âme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>stud to flange edge</source>
      <translation>du goujon au bord de la semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Use a wider flange, or single studs.</source>
      <translation>Utilisez une semelle plus large, ou des goujons simples.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>stud to slab edge, 6 d</source>
      <translation>du goujon à la rive de dalle, 6 d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>Move the slab edge out.</source>
      <translation>Éloignez la rive de la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The stud heads have {cover:.3g} mm of cover, less than 20 mm.</source>
      <translation>Les têtes de goujon ont {cover:.3g} mm d’enrobage, soit moins de 20 mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The slab edge is under 300 mm from the studs: put U-bars of at least {d} mm round them.</source>
      <translation>La rive de la dalle est à moins de 300 mm des goujons : entourez-les d’épingles en U d’au moins {d} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The studs' height, {h} mm, is that after welding.</source>
      <translation>La hauteur des goujons, {h} mm, est celle après soudage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The flange is thin for these studs, so every stud stands over the web.</source>
      <translation>La semelle est mince pour ces goujons : chaque goujon est donc au droit de l’âme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/stud_detailing.py" />
      <source>The underside of each stud's head is at least {gap} mm above the bottom bars, so their top is at most {level} mm above the flange.</source>
      <translation>Le dessous de chaque tête de goujon est au moins {gap} mm au-dessus des armatures inférieures, dont le dessus est donc au plus à {level} mm de la semelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Longitudinal shear on the plane round the studs, for which k_l stands</source>
      <translation>Le cisaillement longitudinal sur la surface qui contourne les goujons, dont k_l tient lieu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The slab and the deck themselves, and the deck's own sag</source>
      <translation>La dalle et le bac eux-mêmes, et la flèche propre du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The finished slab's deflection, point loads on it, and any overhang</source>
      <translation>La flèche de la dalle finie, les charges ponctuelles sur elle, et tout débord</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Connections</source>
      <translation>Assemblages</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The web under reactions and point loads</source>
      <translation>L’âme sous les réactions et les charges ponctuelles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The web under the reactions and point loads that have no bearing length</source>
      <translation>L’âme sous les réactions et les charges ponctuelles sans longueur d’appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Bolts, welds and block tearing at a notched end</source>
      <translation>Les boulons, les soudures et le cisaillement de bloc à un about grugé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Torsion, axial force and sideways load</source>
      <translation>Torsion, effort normal et charges latérales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Fire</source>
      <translation>Incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The slab in fire: its insulation, integrity and strength</source>
      <translation>La dalle en incendie : son isolation, son étanchéité et sa résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The connections in fire</source>
      <translation>Les assemblages en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Fatigue and robustness</source>
      <translation>Fatigue et robustesse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The props, and what they stand on</source>
      <translation>Les étais, et ce qui les supporte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Floor vibration, beyond the beam's own frequency</source>
      <translation>Les vibrations du plancher, au-delà de la fréquence propre de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>The deflection after hardening, which cladding feels: it has no limit</source>
      <translation>La flèche après durcissement, que subit la façade : elle n’a pas de limite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/subjects.py" />
      <source>Local yield in service, and the cut corners of openings</source>
      <translation>Plastification locale en service, et angles découpés des ouvertures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Force</source>
      <translation>Effort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Every force on a flange</source>
      <translation>Chaque effort sur une semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Of the runs of loads that start at one place, the worst is listed.</source>
      <translation>Des groupes de charges partant d’un même point, le plus défavorable est listé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Web bearing</source>
      <translation>Charge transversale sur l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Needs a longer stiff bearing, a thicker web, or a stiffener in place of the bearing.</source>
      <translation>Il faut un appui rigide plus long, une âme plus épaisse, ou un raidisseur à la place de l’appui direct.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_bearing.py" />
      <source>Needs a thicker web, or a stiffener in place of the bearing.</source>
      <translation>Il faut une âme plus épaisse, ou un raidisseur à la place de l’appui direct.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Bearing with bending in construction</source>
      <translation>Charge transversale et flexion en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Bearing with bending</source>
      <translation>Charge transversale et flexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>The steel alone resists more here, so it is counted on.</source>
      <translation>L’acier seul résiste davantage ici : il est retenu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>It hogs here. The section is that of {support}, under the shear here.</source>
      <translation>Le moment est ici négatif. La section est celle de {support}, sous l’effort tranchant local.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Resistance of the web here, from its check of bearing</source>
      <translation>Résistance de l’âme ici, d’après sa vérification sous charge transversale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Resistance to bending here, before buckling</source>
      <translation>Résistance en flexion ici, avant instabilité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_interaction.py" />
      <source>Needs a heavier section, or a stiffener in place of the bearing.</source>
      <translation>Il faut un profilé plus lourd, ou un raidisseur à la place de l’appui direct.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_openings.py" />
      <source>Opening</source>
      <translation>Ouverture</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_openings.py" />
      <source>Opening in hogging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_openings.py" />
      <source>Opening in construction</source>
      <translation>Ouverture en construction</translation>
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
      <translation>{title} : {rule}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_places.py" />
      <source>{title}: every utilisation</source>
      <translation>{title} : tous les taux de travail</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_posts.py" />
      <source>Web post in construction</source>
      <translation>Montant en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_posts.py" />
      <source>Web post in construction, in hogging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/checks/web_posts.py" />
      <source>Web post</source>
      <translation>Montant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Stress blocks</source>
      <translation>Blocs de contraintes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Linear interpolation</source>
      <translation>Interpolation linéaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <source>Studs that are not ductile</source>
      <translation>Goujons non ductiles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Unpropped</source>
      <translation>Sans étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Any propping</source>
      <translation>Avec ou sans étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <source>P405: {props}, {slip} mm</source>
      <translation>P405 : {props}, {slip} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/curves.py" />
      <source>Propped</source>
      <translation>Avec étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire.py" />
      <source>Plastic, each part at its temperature</source>
      <translation>Plastique, chaque partie à sa température</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire.py" />
      <source>Class 3 in fire, at its resistance</source>
      <translation>Classe 3 en incendie, à sa résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <source>Boards, as a box</source>
      <translation>Plaques, en caisson</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <source>Spray, on the contour</source>
      <translation>Flocage, suivant le contour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/fire_schedule.py" />
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>By others</source>
      <translation>Par un tiers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <source>Long-term</source>
      <translation>Long terme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/diagrams/section.py" />
      <source>Short-term</source>
      <translation>Court terme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/checker.py" />
      <source>The floor's plan has faults, so it gives no result.</source>
      <translation>Le plan du plancher a des défauts : il ne donne aucun résultat.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/job.py" />
      <source>{name} has an error of its own</source>
      <translation>{name} a sa propre erreur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <location filename="../cbeam_gui/project/edits.py" />
      <location filename="../cbeam_gui/ui/model/document.py" />
      <source>another beam is already called “{name}”</source>
      <translation>une autre poutre s’appelle déjà « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>there is no beam called “{name}”</source>
      <translation>aucune poutre ne s’appelle « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <source>the beams load one another in a loop: {chain}</source>
      <translation>les poutres se chargent mutuellement en boucle : {chain}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/links.py" />
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{name} has only {n} supports</source>
      <translation>{name} n’a que {n} appuis</translation>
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
      <translation>une valeur est requise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/project.py" />
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/names.py" />
      <source>the name “{name}” is already in use</source>
      <translation>le nom « {name} » est déjà utilisé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/project.py" />
      <source>{cause}, for {name}</source>
      <translation>{cause}, pour {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/support_sag.py" />
      <source>The pour to a level needs the sag of {name}, which is not known. Bring that beam into scope first, or give the sag of the supports.</source>
      <translation>Le bétonnage à niveau exige la flèche de {name}, qui est inconnue. Ramenez d’abord cette poutre dans le domaine d’application, ou saisissez l’abaissement des appuis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/support_sag.py" />
      <source>Pouring to a level never settles: the concrete that it adds sags the beams that carry this one by more. Stiffen or prop them, or pour to a constant thickness.</source>
      <translation>Le bétonnage à niveau ne se stabilise pas : le béton qu’il ajoute fait fléchir d’une valeur plus grande les poutres qui portent celle-ci. Raidissez-les ou étayez-les, ou bétonnez à épaisseur constante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <source>Steel beams</source>
      <translation>Poutres en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Ponding</source>
      <translation>Effet de mare</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/totals.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>People and small equipment</source>
      <translation>Personnel et petit matériel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The floor's own checks</source>
      <translation>Vérifications propres au plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Deck span</source>
      <translation>Portée de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The longest rib of any panel</source>
      <translation>La plus longue nervure de tous les panneaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>No panel spans.</source>
      <translation>Aucun panneau ne porte entre appuis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The longest rib of any panel, at {rib}</source>
      <translation>La plus longue nervure de tous les panneaux, en {rib}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The longest rib where the slab is not checked, at {rib}</source>
      <translation>La plus longue nervure là où la dalle n’est pas vérifiée, en {rib}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The slab spans {span:.2f} m at {rib}. The deck's direction is wrong there, or beams are missing.</source>
      <translation>La dalle porte sur {span:.2f} m en {rib}. Le sens de portée y est faux, ou il manque des poutres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The limit, as given</source>
      <translation>La limite, telle que saisie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The deck may span {limit} m, as given.</source>
      <translation>La dalle peut porter sur {limit} m, selon la saisie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Loads on the plan</source>
      <translation>Charges sur le plan</translation>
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
      <translation>Action</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Load</source>
      <translation>Charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Size</source>
      <translation>Intensité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Acts on</source>
      <translation>Agit sur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Total (kN)</source>
      <translation>Total (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Equilibrium</source>
      <translation>Équilibre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Equilibrium cannot be checked, since the reactions of {names} are not known.</source>
      <translation>L’équilibre ne peut être vérifié, car les réactions de {names} sont inconnues.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The surplus is what members pass on, less what they carry: each support of a cantilever or a continuous member takes the greatest of any pattern, and no relief. It includes the lever of wide overhangs.</source>
      <translation>L’excédent est ce que les poutres transmettent, moins ce qu’elles portent : chaque appui d’une poutre continue ou à console reçoit le maximum de tous les cas de charge, sans allègement. Il comprend l’effet de levier des grands débords.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Applied (kN)</source>
      <translation>Appliqué (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Surplus (kN)</source>
      <translation>Excédent (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Reactions (kN)</source>
      <translation>Réactions (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Out of balance (%)</source>
      <translation>Écart (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>{action} does not balance, so some load does not reach a column or a wall. Do not use these results.</source>
      <translation>{action} : l’équilibre n’est pas atteint ; une partie de la charge n’arrive à aucun poteau ni mur. N’utilisez pas ces résultats.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The most that any action is out of balance</source>
      <translation>Le plus grand écart de toutes les actions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Its limit</source>
      <translation>Sa limite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The columns and walls, and the frame's stability</source>
      <translation>Les poteaux et les murs, et la stabilité de l’ossature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>The deck and the slab where they span between walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Open query: {query}</source>
      <translation>Question en suspens : {query}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Members outside the scope: {names}.</source>
      <translation>Poutres hors domaine : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <source>Members that fail: {names}.</source>
      <translation>Poutres non conformes : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/floor/verdict.py" />
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>{names} and {n} more</source>
      <translation>{names} et {n} de plus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/layout.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Span {n}</source>
      <translation>Travée {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/layout.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Right cantilever</source>
      <translation>Console droite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/layout.py" />
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Left cantilever</source>
      <translation>Console gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/titles.py" />
      <source>{segment}: {title}</source>
      <translation>{segment} : {title}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/titles.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Support {name}</source>
      <translation>Appui {name}</translation>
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
      <translation>se trouve au-delà de l’extrémité de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>must come before the zone's end</source>
      <translation>doit précéder la fin de la zone</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>is too large for the length, which holds no cell</source>
      <translation>valeur trop grande pour la longueur, qui ne contient aucune alvéole</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>names cell {k}, but the run has only {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>make {n} openings; the most is {most}</source>
      <translation>donnent {n} ouvertures ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>cuts a flange or its fillets; the web is {depth:.0f} mm deep between them</source>
      <translation>entame une semelle ou ses congés ; l’âme mesure {depth:.0f} mm entre eux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>puts the opening beyond the end of the beam</source>
      <translation>place l’ouverture au-delà de l’extrémité de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>makes the flat meet a flange or its fillets, which are {room:.0f} mm from the opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/geometry/validation.py" />
      <source>leaves no web beside the opening at {x:.2f} m</source>
      <translation>ne laisse pas d’âme à côté de l’ouverture située à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Next to</source>
      <translation>Bordée par</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Another beam, or the edge of the slab.</source>
      <translation>Une autre poutre, ou la rive de la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>A beam</source>
      <translation>Une poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The slab edge</source>
      <translation>La rive de dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Distance</source>
      <translation>Distance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>From this web to the next beam's web, or to the slab edge.</source>
      <translation>De cette âme à celle de la poutre voisine, ou à la rive de la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Props</source>
      <translation>Étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Evenly spaced props in each span while the concrete hardens. Only full propping holds up a cantilever.</source>
      <translation>Étais équidistants dans chaque travée pendant le durcissement du béton. Seul un étaiement continu soutient une console.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>{n} in each span</source>
      <translation>{n} par travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Props restrain the beam</source>
      <translation>Maintien par les étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The site holds the beam at every prop against twist and sideways movement. Otherwise a prop only holds it up, and its force adds to buckling.</source>
      <translation>Sur le chantier, la poutre est maintenue latéralement et en torsion au droit de chaque étai. Sinon, un étai ne fait que la soutenir, et son effort aggrave le déversement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Camber</source>
      <translation>Contreflèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Upward camber at the middle of each span. It offsets the total deflection only.</source>
      <translation>Contreflèche au milieu de chaque travée. Elle ne compense que la flèche totale.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Restraints</source>
      <translation>Maintiens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Positions where the steel is held against moving sideways and twisting, from the left end.</source>
      <translation>Points où l’acier est maintenu latéralement et en torsion, depuis l’extrémité gauche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Bottom-flange braces</source>
      <translation>Bracons (semelle inf.)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Positions where the bottom flange is braced to the hardened slab, from the left end.</source>
      <translation>Points où la semelle inférieure est maintenue par un bracon fixé à la dalle durcie, depuis l’extrémité gauche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Pour</source>
      <translation>Coulage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Pouring to a level adds concrete where the beam sags, and thins the slab where camber is left.</source>
      <translation>Bétonner à niveau ajoute du béton là où la poutre fléchit, et amincit la dalle là où une contreflèche subsiste.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Constant thickness</source>
      <translation>Épaisseur constante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>To a level</source>
      <translation>À niveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Sag of the supports</source>
      <translation>Abaissement des appuis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>For a pour to a level: how far the beams that carry this one sink under the wet concrete, less their camber.</source>
      <translation>Pour un bétonnage à niveau : de combien les poutres qui portent celle-ci s’abaissent sous le béton frais, moins leur contreflèche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>from the links</source>
      <translation>d’après les liens</translation>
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
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The beam's mark, unique in the job.</source>
      <translation>Le repère de la poutre, unique dans le projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Code</source>
      <translation>Norme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The design code and its national values.</source>
      <translation>La norme de calcul et ses valeurs nationales.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Spans</source>
      <translation>Travées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>One to five spans, between the centres of the supports.</source>
      <translation>Une à cinq travées, entre axes des appuis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Length beyond the first support.</source>
      <translation>Longueur au-delà du premier appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Length beyond the last support.</source>
      <translation>Longueur au-delà du dernier appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Left side</source>
      <translation>Côté gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>What lies to the left, looking along the beam.</source>
      <translation>Ce qui se trouve à gauche, en regardant le long de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Right side</source>
      <translation>Côté droit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>What lies to the right, looking along the beam.</source>
      <translation>Ce qui se trouve à droite, en regardant le long de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Loaded width</source>
      <translation>Largeur chargée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Width that the slab and the area loads act on. Enter 0 for a primary beam that only secondary beams load.</source>
      <translation>Largeur sur laquelle agissent la dalle et les charges surfaciques. Saisissez 0 pour une poutre principale chargée seulement par des solives.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>from the sides</source>
      <translation>selon les côtés</translation>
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
      <translation>Section</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The steel section.</source>
      <translation>La section en acier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The concrete slab.</source>
      <translation>La dalle en béton.</translation>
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
      <translation>Goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>The shear connection.</source>
      <translation>La connexion acier-béton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Props, camber and restraints.</source>
      <translation>Étais, contreflèche et maintiens.</translation>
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
      <translation>Charges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Characteristic loads.</source>
      <translation>Charges caractéristiques.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Web openings</source>
      <translation>Ouvertures d’âme</translation>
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
      <translation>Alvéoles</translation>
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
      <translation>aucun</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Bearings</source>
      <translation>Appuis directs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Supports on which the beam sits with its bottom flange, with no stiffener.</source>
      <translation>Appuis sur lesquels la poutre repose par sa semelle inférieure, sans raidisseur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Notches</source>
      <translation>Grugeages</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Ends at which a flange is cut away to clear what carries the beam.</source>
      <translation>Abouts où une semelle est découpée pour dégager l’élément porteur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Floor vibration</source>
      <translation>Vibration du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Checks the floor's response to walking. Enter it on a secondary beam.</source>
      <translation>Vérifie la réponse du plancher à la marche. À saisir sur une solive.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Fire resistance</source>
      <translation>Résistance au feu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Checks a simple span in the standard fire.</source>
      <translation>Vérifie une travée isostatique sous l’incendie normalisé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Options</source>
      <translation>Options</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Methods and overrides.</source>
      <translation>Méthodes et valeurs imposées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Locked</source>
      <translation>Verrouillée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/beam.py" />
      <source>Automatic sizing leaves a locked beam as it is.</source>
      <translation>Le dimensionnement automatique ne modifie pas une poutre verrouillée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>not given</source>
      <translation>non saisi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Effective area A_p</source>
      <translation>Aire efficace A_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Effective area of the sheet, without its embossments.</source>
      <translation>Aire efficace de la tôle, sans ses bossages.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Second moment I_p</source>
      <translation>Inertie I_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Effective second moment of area of the sheet.</source>
      <translation>Moment d’inertie efficace de la tôle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Centroid e</source>
      <translation>Centre de gravité e</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Height of the sheet's centroid above the soffit.</source>
      <translation>Hauteur du centre de gravité de la tôle au-dessus de la sous-face.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Plastic axis e_p</source>
      <translation>Axe plastique e_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Height of the sheet's plastic axis above the soffit. Left out, it is h_p, which is safe.</source>
      <translation>Hauteur de l’axe plastique de la tôle au-dessus de la sous-face. À défaut, c’est h_p, ce qui est sûr.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Sagging M_s,Rd</source>
      <translation>Moment positif M_s,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet to sagging.</source>
      <translation>Résistance de calcul de la tôle au moment positif.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Hogging M_h,Rd</source>
      <translation>Moment négatif M_h,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet to hogging.</source>
      <translation>Résistance de calcul de la tôle au moment négatif.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Shear V_w,Rd</source>
      <translation>Effort tranchant V_w,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet's webs to shear.</source>
      <translation>Résistance de calcul des âmes de la tôle à l’effort tranchant.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>End crippling R_e,Rd</source>
      <translation>Appui de rive R_e,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet's webs at an end support.</source>
      <translation>Résistance de calcul des âmes de la tôle sur un appui de rive.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Inner crippling R_i,Rd</source>
      <translation>Appui interm. R_i,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Design resistance of the sheet's webs at an inner support.</source>
      <translation>Résistance de calcul des âmes de la tôle sur un appui intermédiaire.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Bond m</source>
      <translation>Adhérence m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>The slope m of the m-k method. Give k with it.</source>
      <translation>La pente m de la méthode m-k. Donnez aussi k.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Bond k</source>
      <translation>Adhérence k</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>The intercept k of the m-k method. For BS 5950-4's k_r, enter k_r times √f_cu.</source>
      <translation>L’ordonnée k de la méthode m-k. Pour le k_r de BS 5950-4, saisissez k_r fois √f_cu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Bond τ_u</source>
      <translation>Adhérence τ_u</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Characteristic shear strength, for the partial connection method.</source>
      <translation>Résistance caractéristique au cisaillement, pour la méthode de la connexion partielle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>Span in the maker's table</source>
      <translation>Portée du tableau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/declared.py" />
      <source>The greatest span between beams or props that the maker tabulates for this slab.</source>
      <translation>La plus grande portée entre poutres ou étais que le fabricant donne pour cette dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <source>Where the zone starts, from the beam's left end.</source>
      <translation>Début de la zone, depuis l’extrémité gauche de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>To</source>
      <translation>À</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <source>Where the zone ends, from the beam's left end.</source>
      <translation>Fin de la zone, depuis l’extrémité gauche de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/extent.py" />
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>the end</source>
      <translation>fin</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Boards box the section in, and spray follows its contour. An intumescent coating is by others: its thickness is the maker's.</source>
      <translation>Les plaques entourent le profilé en caisson, et le flocage suit son contour. Une peinture intumescente relève d’un tiers : son épaisseur est celle du fabricant.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Boards (box)</source>
      <translation>Plaques (caisson)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Spray (contour)</source>
      <translation>Flocage (contour)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Product</source>
      <translation>Produit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>The product's name, for the specification.</source>
      <translation>Le nom du produit, pour la spécification.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Thickness d_p</source>
      <translation>Épaisseur d_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Left out, it is the thickness needed, rounded up to a whole millimetre.</source>
      <translation>À défaut, c’est l’épaisseur nécessaire, arrondie au millimètre supérieur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>as needed</source>
      <translation>selon le besoin</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Conductivity λ_p</source>
      <translation>Conductivité λ_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>The effective value in fire, from the product's fire assessment. Required.</source>
      <translation>La valeur efficace en incendie, d’après l’évaluation au feu du produit. Obligatoire.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Density ρ_p</source>
      <translation>Masse volumique ρ_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>From the product's fire assessment. Required. Its weight is not added.</source>
      <translation>D’après l’évaluation au feu du produit. Obligatoire. Son poids n’est pas ajouté.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Specific heat c_p</source>
      <translation>Chaleur spécifique c_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>From the product's fire assessment. Required.</source>
      <translation>D’après l’évaluation au feu du produit. Obligatoire.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Others keep all the steel below this. Left out, the beam is checked at {usual} °C, and the specification gives its critical temperature.</source>
      <translation>Un tiers maintient tout l’acier en dessous. À défaut, la poutre est vérifiée à {usual} °C, et la spécification donne sa température critique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>critical</source>
      <translation>critique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Period</source>
      <translation>Durée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>How long the beam must carry its load in the standard fire, in minutes.</source>
      <translation>Le temps pendant lequel la poutre doit porter sa charge sous l’incendie normalisé, en minutes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Imposed load in fire ψ_fi</source>
      <translation>Exploitation au feu ψ_fi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>The share of the imposed load that acts in fire. A value here is an override.</source>
      <translation>La part de la charge d’exploitation qui agit en incendie. Une valeur ici remplace celle de la norme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>by category</source>
      <translation>selon la catégorie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Voids over the flange</source>
      <translation>Vides sur la semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Those between the deck and the top flange. Open ones let the fire heat it.</source>
      <translation>Ceux entre le bac et la semelle supérieure. Ouverts, ils laissent le feu la chauffer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Filled</source>
      <translation>Remplis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Fire protection</source>
      <translation>Protection incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/fire.py" />
      <source>Without it the steel is unprotected.</source>
      <translation>Sans elle, l’acier n’est pas protégé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Beam inputs</source>
      <translation>Données des poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>A beam's other keys. The member's win, then the group's.</source>
      <translation>Les autres clés d’une poutre. Celles de la poutre priment, puis celles du groupe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Restrained by its beams</source>
      <translation>Maintenue par ses poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Each member that bears on this one at 45° or more holds it against twist in construction.</source>
      <translation>Chaque poutre qui s’appuie sur celle-ci à 45° ou plus la maintient en torsion pendant la construction.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>inherited; at first, yes</source>
      <translation>hérité ; oui au départ</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Reduce the imposed load</source>
      <translation>Réduire la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Multiplies a simple span's imposed load by α_A, for the area that it carries.</source>
      <translation>Multiplie la charge d’exploitation d’une travée isostatique par α_A, selon l’aire qu’elle porte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>inherited; at first, no</source>
      <translation>hérité ; non au départ</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Queries</source>
      <translation>Questions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Doubts still to be settled. Nothing passes until they are removed.</source>
      <translation>Doutes à lever. Rien n’est conforme tant qu’ils subsistent.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Identifiers</source>
      <translation>Identifiants</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Those of its pieces in the model.</source>
      <translation>Ceux de ses tronçons dans la maquette.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Section in the model</source>
      <translation>Profilé dans la maquette</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The model's name for it.</source>
      <translation>Son nom dans la maquette.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Start</source>
      <translation>Début</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The member's left end.</source>
      <translation>L’extrémité gauche de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>End</source>
      <translation>Fin</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The member's right end.</source>
      <translation>L’extrémité droite de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The group whose inputs it takes.</source>
      <translation>Le groupe dont elle prend les données.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Free end</source>
      <translation>Extrémité libre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The end that bears on nothing.</source>
      <translation>L’extrémité qui ne repose sur rien.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Both</source>
      <translation>Les deux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Runs over</source>
      <translation>Passe sur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The members that it runs across and bears on, through a moment joint.</source>
      <translation>Les poutres qu’elle franchit et sur lesquelles elle s’appuie, par un assemblage rigide.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Origin</source>
      <translation>Provenance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The model that it was imported from.</source>
      <translation>La maquette d’où elle a été importée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The floor's name, unique in the job.</source>
      <translation>Le nom du plancher, unique dans le projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The beams' height in the model that they were imported from.</source>
      <translation>L’altitude des poutres dans la maquette d’où elles ont été importées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Longest deck span</source>
      <translation>Portée maximale de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>A longer span fails the floor: the direction is wrong, or beams are missing. Left out, it is 35 slab depths, or 50 where the composite slab is checked.</source>
      <translation>Une portée plus longue rend le plancher non conforme : le sens est faux, ou il manque des poutres. À défaut, c’est 35 épaisseurs de dalle, ou 50 là où la dalle mixte est vérifiée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>by depth</source>
      <translation>selon l’épaisseur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Grid</source>
      <translation>Files</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>For drawing and naming only.</source>
      <translation>Seulement pour dessiner et nommer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Voids</source>
      <translation>Trémies</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Holes in the slab.</source>
      <translation>Ouvertures dans la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Deck areas</source>
      <translation>Zones de bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Where the ribs run another way. The last wins.</source>
      <translation>Là où les nervures ont un autre sens. La dernière prime.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Columns</source>
      <translation>Poteaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The columns under the floor.</source>
      <translation>Les poteaux sous le plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Walls</source>
      <translation>Murs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The walls that carry load.</source>
      <translation>Les murs porteurs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Groups</source>
      <translation>Groupes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>Members that are made alike.</source>
      <translation>Poutres fabriquées à l’identique.</translation>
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
      <translation>Poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor.py" />
      <source>The floor's beams.</source>
      <translation>Les poutres du plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>have {n} members in all; the most is {most}</source>
      <translation>ont {n} poutres en tout ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>is not an input of a beam</source>
      <translation>n’est pas une donnée d’une poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/project/reader.py" />
      <location filename="../cbeam_gui/project/validation.py" />
      <source>must be a group of values</source>
      <translation>doit être un groupe de valeurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/adding.py" />
      <source>needs exactly one of {keys}</source>
      <translation>il faut exactement une valeur parmi {keys}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/validation.py" />
      <location filename="../cbeam_gui/sheet/selection.py" />
      <source>needs at least one beam</source>
      <translation>il faut au moins une poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/groups.py" />
      <source>there is no group called “{name}”</source>
      <translation>aucun groupe ne s’appelle « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>the floor has no other member called “{name}”</source>
      <translation>aucune autre poutre du plancher ne s’appelle « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>is only for a load in {key}</source>
      <translation>ne vaut que pour une charge en {key}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a point load needs its position</source>
      <translation>une charge ponctuelle exige sa position</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>needs at least two points</source>
      <translation>demande au moins deux points</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>needs at least three corners</source>
      <translation>demande au moins trois sommets</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>must be “outline” or the name of a void, not “{name}”</source>
      <translation>doit être « outline » ou le nom d’une trémie, et non « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/floor_validation.py" />
      <source>is only for an imposed load</source>
      <translation>ne vaut que pour une charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/inheritance.py" />
      <source>comes from the plan, and cannot be given</source>
      <translation>découle du plan, et ne peut être saisi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/inheritance.py" />
      <source>is the same all over a floor; give it there</source>
      <translation>est commun à tout le plancher ; saisissez-le là</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/inheritance.py" />
      <source>is the same for all of group “{name}”; give it there</source>
      <translation>est commun à tout le groupe « {name} » ; saisissez-le là</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>When the load acts, and whether it is permanent. Another beam's reaction brings its own actions.</source>
      <translation>Quand la charge agit, et si elle est permanente. La réaction d’une autre poutre apporte ses propres actions.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Self-weight (all stages)</source>
      <translation>Poids propre (toute phase)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Construction stage only</source>
      <translation>En construction seulement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Label</source>
      <translation>Libellé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>What the load is, for the sheet.</source>
      <translation>La nature de la charge, pour la note.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Area load</source>
      <translation>Charge surfacique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Characteristic load on the loaded width.</source>
      <translation>Charge caractéristique sur la largeur chargée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Line load</source>
      <translation>Charge linéique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Characteristic load along the beam.</source>
      <translation>Charge caractéristique le long de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Value at its end</source>
      <translation>Valeur à la fin</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>A line load's value where it ends. It varies linearly from its start.</source>
      <translation>La valeur d’une charge linéique à sa fin. Elle varie linéairement depuis son début.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>uniform</source>
      <translation>uniforme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Point load</source>
      <translation>Charge ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Characteristic load at one position.</source>
      <translation>Charge caractéristique en un point.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Reaction of</source>
      <translation>Réaction de</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>The beam whose reaction this is. The load follows when that beam changes.</source>
      <translation>La poutre dont c’est la réaction. La charge suit les modifications de cette poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Its support</source>
      <translation>Son appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Which support of that beam, counted from its left.</source>
      <translation>L’appui de cette poutre, compté depuis sa gauche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Number of beams</source>
      <translation>Nombre de poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>How many such beams bear here: 2 for one on each side.</source>
      <translation>Combien de ces poutres s’appuient ici : 2 pour une de chaque côté.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Position of a point load, from the beam's left end.</source>
      <translation>Position d’une charge ponctuelle, depuis l’extrémité gauche de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Bearing length</source>
      <translation>Longueur d’appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>The stiff length over which a point load or a reaction bears on the top flange. Without it, the load enters through a web connection or a stiffener.</source>
      <translation>La longueur rigide sur laquelle une charge ponctuelle ou une réaction porte sur la semelle supérieure. Sans elle, la charge passe par un assemblage d’âme ou un raidisseur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>into the web</source>
      <translation>dans l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Where the load starts, from the beam's left end.</source>
      <translation>Début de la charge, depuis l’extrémité gauche de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>the start</source>
      <translation>début</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/loads.py" />
      <source>Where the load ends, from the beam's left end.</source>
      <translation>Fin de la charge, depuis l’extrémité gauche de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Above mid-depth</source>
      <translation>Décalage (haut +)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Height of its centre above the middle of the steel; negative is below.</source>
      <translation>Hauteur de son centre au-dessus du milieu de l’acier ; négative en dessous.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Sides</source>
      <translation>Côtés</translation>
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
      <translation>Jeu</translation>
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
      <translation>Forme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The outline of the opening. An elongated one ends in two half circles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Circular</source>
      <translation>Circulaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Rectangular</source>
      <translation>Rectangulaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Elongated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Its centre, from the beam's left end.</source>
      <translation>Son centre, depuis l’extrémité gauche de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Depth h_o</source>
      <translation>Hauteur h_o</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The depth of the opening, or the diameter of a circle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Length l_o</source>
      <translation>Longueur l_o</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The overall length along the beam.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Stiffened</source>
      <translation>Raidie</translation>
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
      <translation>Diamètre h_o</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>The diameter of each cell.</source>
      <translation>Le diamètre de chaque alvéole.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Spacing</source>
      <translation>Espacement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/openings.py" />
      <source>Distance between the centres of the cells.</source>
      <translation>Entraxe des alvéoles.</translation>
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
      <translation>Ajouter le poids propre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Adds the weight of the steel and the slab. When off, enter both as loads.</source>
      <translation>Ajoute le poids de l’acier et de la dalle. Sinon, saisissez les deux comme charges.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/stages/combinations.py" />
      <source>Combination</source>
      <translation>Combinaison</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The expression for the ultimate limit state. SIA always uses 6.10.</source>
      <translation>L’expression pour l’état limite ultime. La SIA utilise toujours 6.10.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Expression 6.10</source>
      <translation>Expression 6.10</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Worse of 6.10a and 6.10b</source>
      <translation>Pire de 6.10a et 6.10b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Use of the floor</source>
      <translation>Usage du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Sets the combination factors of the imposed load.</source>
      <translation>Fixe les coefficients de combinaison de la charge d’exploitation.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>A: domestic</source>
      <translation>A : habitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>B: offices</source>
      <translation>B : bureaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>C: congregation</source>
      <translation>C : lieux de réunion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>D: shopping</source>
      <translation>D : commerces</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>E: storage</source>
      <translation>E : stockage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>How the fresh concrete is factored in the construction stage.</source>
      <translation>La pondération du béton frais en phase de construction.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Variable action</source>
      <translation>Action variable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Permanent action</source>
      <translation>Action permanente</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Partial connection</source>
      <translation>Connex. partielle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Stress blocks, or the safer straight line between bare steel and full connection.</source>
      <translation>Blocs de contraintes, ou la droite, plus sûre, entre acier seul et connexion complète.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Resistance</source>
      <translation>Résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Plastic where the class and the studs allow it, or always elastic.</source>
      <translation>Plastique si la classe et les goujons le permettent, ou toujours élastique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Plastic where allowed</source>
      <translation>Plastique si permis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Elastic</source>
      <translation>Élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The rule for the minimum degree of shear connection.</source>
      <translation>La règle du degré minimal de connexion.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Factor on pairs k_mod</source>
      <translation>Facteur des paires k_mod</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Replaces the factor on pairs of studs in transverse trapezoidal deck.</source>
      <translation>Remplace le facteur sur les paires de goujons dans un bac trapézoïdal transversal.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>from the code</source>
      <translation>selon la norme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Effective width</source>
      <translation>Largeur participante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Under SIA, the concrete code's rule may replace the usual one.</source>
      <translation>Selon la SIA, la règle de la norme béton peut remplacer la règle usuelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>SIA 264, as EN 1994-1-1</source>
      <translation>SIA 264, comme l’EC4</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Aggregate factor k_E</source>
      <translation>Coeff. de granulat k_E</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Under SIA, gives the modulus of the concrete from its strength.</source>
      <translation>Selon la SIA, donne le module du béton d’après sa résistance.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Creep</source>
      <translation>Fluage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>One modular ratio for every load, or one for each duration. SIA has its own three.</source>
      <translation>Un coefficient d’équivalence pour toutes les charges, ou un par durée. La SIA a ses trois valeurs propres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Simplified</source>
      <translation>Simplifié</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Staged</source>
      <translation>Détaillé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Creep coefficient φ</source>
      <translation>Coeff. de fluage φ</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>For staged creep, in place of the computed one.</source>
      <translation>Pour le fluage détaillé, à la place de la valeur calculée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>computed</source>
      <translation>calculé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Relative humidity</source>
      <translation>Humidité relative</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Of the air round the slab, for staged creep.</source>
      <translation>De l’air autour de la dalle, pour le fluage détaillé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Age at loading</source>
      <translation>Âge au chargement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Age of the concrete when permanent load first acts on it, for staged creep.</source>
      <translation>Âge du béton à la première application des charges permanentes, pour le fluage détaillé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Long-term share of imposed load</source>
      <translation>Part durable (exploitation)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The part of the imposed load that creeps, under staged creep or SIA.</source>
      <translation>La part de la charge d’exploitation qui cause du fluage, en fluage détaillé ou selon la SIA.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Modular ratio n</source>
      <translation>Coefficient d’équivalence n</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Replaces the modular ratio for every load.</source>
      <translation>Remplace le coefficient d’équivalence pour toutes les charges.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Shrinkage deflection</source>
      <translation>Flèche de retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>It always counts when span/depth exceeds 20, and for lightweight concrete.</source>
      <translation>Elle compte toujours si portée/hauteur dépasse 20, et pour le béton léger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>When the code needs it</source>
      <translation>Si la norme l’exige</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Always</source>
      <translation>Toujours</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Global analysis</source>
      <translation>Analyse globale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Stiffness over the supports, for the design moments. Deflections always allow for cracking.</source>
      <translation>Rigidité sur appuis, pour les moments de calcul. Les flèches tiennent toujours compte de la fissuration.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Cracked</source>
      <translation>Fissurée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Uncracked</source>
      <translation>Non fissurée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Redistribution</source>
      <translation>Redistribution</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Reduction of the moments at inner supports, as far as the class allows.</source>
      <translation>Réduction des moments sur appuis intermédiaires, dans la limite permise par la classe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Crack width w_k</source>
      <translation>Ouverture de fissure w_k</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The design crack width over supports.</source>
      <translation>L’ouverture de calcul des fissures sur appuis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Four or more like beams</source>
      <translation>Au moins 4 poutres semblables</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>The slab runs over at least four similar beams, which stiffens the U-frame of an inner one.</source>
      <translation>La dalle est continue sur au moins quatre poutres semblables, ce qui rigidifie le cadre en U d’une poutre intérieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Slip analysis</source>
      <translation>Analyse du glissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Computes the slip of a simple span, for information. It never changes the verdict.</source>
      <translation>Calcule le glissement d’une travée simple, à titre indicatif. Ne change jamais le verdict.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Overrides of the limits in service. The sheet flags each one.</source>
      <translation>Valeurs imposées pour les limites en service. La note signale chacune.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Factors</source>
      <translation>Coefficients</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/options.py" />
      <source>Overrides of the partial factors. The sheet flags each one.</source>
      <translation>Valeurs imposées pour les coefficients partiels. La note signale chacune.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Imposed deflection: span /</source>
      <translation>Flèche d’exploitation : L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the deflection under imposed load.</source>
      <translation>La portée divisée par cette valeur limite la flèche sous charge d’exploitation.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Total deflection: span /</source>
      <translation>Flèche totale : L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the total deflection less the camber.</source>
      <translation>La portée divisée par cette valeur limite la flèche totale, contreflèche déduite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Construction deflection: span /</source>
      <translation>Flèche en construction : L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the bare steel's deflection less the camber.</source>
      <translation>La portée divisée par cette valeur limite la flèche de l’acier seul, contreflèche déduite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>no limit</source>
      <translation>sans limite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>After hardening: span /</source>
      <translation>Après durcissement : L /</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The span divided by this limits the deflection that cladding and partitions feel. Camber does not offset it.</source>
      <translation>La portée divisée par ce nombre limite la flèche que subissent la façade et les cloisons. La contreflèche ne la compense pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>After hardening: at most</source>
      <translation>Après durcissement : max.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The greatest deflection after hardening. Of the two limits, the lesser governs.</source>
      <translation>La plus grande flèche après durcissement. Des deux limites, la plus petite est déterminante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Minimum frequency</source>
      <translation>Fréquence minimale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>The lowest natural frequency that is accepted.</source>
      <translation>La plus basse fréquence propre admise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on permanent actions.</source>
      <translation>Coefficient partiel des actions permanentes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on variable actions.</source>
      <translation>Coefficient partiel des actions variables.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Reduction of permanent actions in expression 6.10b.</source>
      <translation>Réduction des actions permanentes dans l’expression 6.10b.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Combination factor on imposed load in expression 6.10a.</source>
      <translation>Coefficient de combinaison de la charge d’exploitation dans l’expression 6.10a.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on the resistance of steel sections.</source>
      <translation>Coefficient partiel de résistance des sections en acier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on the buckling resistance of steel.</source>
      <translation>Coefficient partiel de résistance de l’acier aux instabilités.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on concrete.</source>
      <translation>Coefficient partiel du béton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on reinforcing bars.</source>
      <translation>Coefficient partiel des armatures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/overrides.py" />
      <source>Partial factor on studs.</source>
      <translation>Coefficient partiel des goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Its name, unique in the floor.</source>
      <translation>Son nom, unique dans le plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Outline</source>
      <translation>Contour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The corners of a polygon that does not cross itself.</source>
      <translation>Les sommets d’un polygone qui ne se recoupe pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Deck direction</source>
      <translation>Sens de portée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The way that the ribs run, anticlockwise from x. A solid slab spans that way too.</source>
      <translation>Le sens des nervures, depuis x dans le sens trigonométrique. Une dalle pleine porte aussi dans ce sens.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>At x</source>
      <translation>En x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>For a line that runs along y.</source>
      <translation>Pour une file parallèle à y.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>At y</source>
      <translation>En y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>For a line that runs along x.</source>
      <translation>Pour une file parallèle à x.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The centre of the column.</source>
      <translation>Le centre du poteau.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>One end of the wall's centre line.</source>
      <translation>Une extrémité de l’axe du mur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The other end of the wall's centre line.</source>
      <translation>L’autre extrémité de l’axe du mur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>When the load acts, and whether it is permanent.</source>
      <translation>Quand la charge agit, et si elle est permanente.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Category of use</source>
      <translation>Catégorie d’usage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Of an imposed load. Every member that the load reaches takes it.</source>
      <translation>D’une charge d’exploitation. Chaque poutre que la charge atteint la reprend.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>the member's own</source>
      <translation>celle de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Characteristic load on the slab.</source>
      <translation>Charge caractéristique sur la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Characteristic load along a path.</source>
      <translation>Charge caractéristique le long d’un tracé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Where an area load lies.</source>
      <translation>L’étendue d’une charge surfacique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>the whole slab</source>
      <translation>toute la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Path</source>
      <translation>Tracé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>The points that a line load runs through.</source>
      <translation>Les points par lesquels passe une charge linéique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Along</source>
      <translation>En long</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>In place of a path: “outline”, or the name of a void, to follow that edge.</source>
      <translation>Au lieu d’un tracé : « outline », ou le nom d’une trémie, pour suivre ce bord.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/plan.py" />
      <source>Where a point load stands.</source>
      <translation>La position d’une charge ponctuelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a list (in Python, a tuple)</source>
      <translation>doit être une liste (en Python, un tuple)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>has {n} corners; the most is {most}</source>
      <translation>a {n} sommets ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>has {n} entries; the most is {most}</source>
      <translation>compte {n} éléments ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/exchange/saf/space.py" />
      <source>“{value}” is not one of {allowed}</source>
      <translation>« {value} » ne fait pas partie de {allowed}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be text</source>
      <translation>doit être du texte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>has {n} characters; the most is {most}</source>
      <translation>compte {n} caractères ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be true or false</source>
      <translation>doit valoir true ou false</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a point: [x, y], in metres</source>
      <translation>doit être un point : [x, y], en mètres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a finite number</source>
      <translation>doit être un nombre fini</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>must be a whole number</source>
      <translation>doit être un nombre entier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>{value} is outside the range {low} to {high}{unit}</source>
      <translation>{value} est hors de la plage de {low} à {high}{unit}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>{cause}; it looks like millimetres, but metres are needed</source>
      <translation>{cause} ; cela ressemble à des millimètres, mais il faut des mètres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/problems.py" />
      <source>{cause}; it looks like metres, but millimetres are needed</source>
      <translation>{cause} ; cela ressemble à des mètres, mais il faut des millimètres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Job title</source>
      <translation>Projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The name of the job.</source>
      <translation>Le nom du projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Job number</source>
      <translation>N° de projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Your reference for the job.</source>
      <translation>Votre référence pour le projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Client</source>
      <translation>Client</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Who the job is for.</source>
      <translation>Le destinataire du projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Designer</source>
      <translation>Établi par</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Who made the design.</source>
      <translation>L’auteur du calcul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Checker</source>
      <translation>Vérifié par</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Who checks it.</source>
      <translation>La personne qui le vérifie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Revision</source>
      <translation>Indice</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The revision mark of the sheets.</source>
      <translation>L’indice de révision des notes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The date on the sheets.</source>
      <translation>La date portée sur les notes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>the day of printing</source>
      <translation>le jour de l’impression</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Firm</source>
      <translation>Société</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Your firm's name.</source>
      <translation>Le nom de votre société.</translation>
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
      <translation>Le logo de votre société, en image PNG ou JPEG.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The size of the sheets.</source>
      <translation>Le format des notes.</translation>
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
      <translation>La version du format de fichier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Job</source>
      <translation>Projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>What the title block shows.</source>
      <translation>Ce qu’indique le cartouche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Sizing</source>
      <translation>Dimensionnement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The aim, limits and rates of automatic sizing.</source>
      <translation>L’objectif, les limites et les prix du dimensionnement automatique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/ui/views/beam_tables.py" />
      <source>Beams</source>
      <translation>Poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>The beams of the job.</source>
      <translation>Les poutres du projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Floors</source>
      <translation>Planchers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/project.py" />
      <source>Plans, whose members are designed as beams.</source>
      <translation>Plans dont les poutres sont calculées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Depth h</source>
      <translation>Hauteur h</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Overall depth of the section.</source>
      <translation>Hauteur totale de la section.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width b</source>
      <translation>Largeur b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width of each flange.</source>
      <translation>Largeur de chaque semelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Web t_w</source>
      <translation>Âme t_w</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of the web.</source>
      <translation>Épaisseur de l’âme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Flange t_f</source>
      <translation>Semelle t_f</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of each flange.</source>
      <translation>Épaisseur de chaque semelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Root radius r</source>
      <translation>Congé r</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Radius of the fillets between web and flange.</source>
      <translation>Rayon des congés entre âme et semelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Top flange width</source>
      <translation>Largeur semelle sup.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width of the flange under the slab.</source>
      <translation>Largeur de la semelle sous la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Top flange thickness</source>
      <translation>Épaisseur sem. sup.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of the flange under the slab.</source>
      <translation>Épaisseur de la semelle sous la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Bottom flange width</source>
      <translation>Largeur semelle inf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Width of the lower flange.</source>
      <translation>Largeur de la semelle inférieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Bottom flange thickness</source>
      <translation>Épaisseur sem. inf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Thickness of the lower flange.</source>
      <translation>Épaisseur de la semelle inférieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The name of a catalogue section, or of one of your own.</source>
      <translation>Le nom d’un profilé du catalogue, ou de l’un des vôtres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Dimensions</source>
      <translation>Dimensions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Stored with the job, so that a later catalogue cannot change it.</source>
      <translation>Enregistrées avec le projet, pour qu’un catalogue ultérieur ne puisse pas les changer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Finished depth h</source>
      <translation>Hauteur finie h</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Overall depth of the welded halves.</source>
      <translation>Hauteur totale des moitiés soudées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Top parent</source>
      <translation>Profilé de base haut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The section that the top half is cut from.</source>
      <translation>Le profilé dans lequel la moitié supérieure est découpée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Bottom parent</source>
      <translation>Profilé de base bas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The section that the bottom half is cut from.</source>
      <translation>Le profilé dans lequel la moitié inférieure est découpée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>as the top</source>
      <translation>comme en haut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Steel grade</source>
      <translation>Nuance d’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>The yield strength follows from the grade and the thickest plate.</source>
      <translation>La limite d’élasticité découle de la nuance et de la tôle la plus épaisse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Welded plates</source>
      <translation>Tôles soudées (PRS)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>A plate girder, with equal or unequal flanges.</source>
      <translation>Un profilé reconstitué soudé, à semelles égales ou inégales.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Cellular beam</source>
      <translation>Poutre alvéolaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/section.py" />
      <source>Cut from one or two rolled sections. It needs a run of cells.</source>
      <translation>Découpée dans un ou deux profilés laminés. Elle demande une série d’alvéoles.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least mass</source>
      <translation>Masse minimale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least depth</source>
      <translation>Hauteur minimale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least cost</source>
      <translation>Coût minimal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Least carbon</source>
      <translation>Carbone minimal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Rolled steel</source>
      <translation>Acier laminé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of a tonne in S355, erected.</source>
      <translation>Prix d’une tonne en S355, montée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Plate girders</source>
      <translation>PRS</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Each grade</source>
      <translation>Par nuance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Added to the price of steel for each grade above S355, and taken off below.</source>
      <translation>Ajouté au prix de l’acier pour chaque nuance au-dessus du S355, et retranché en dessous.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>A stud</source>
      <translation>Un goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of one stud, welded.</source>
      <translation>Prix d’un goujon, soudé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Cambering a span</source>
      <translation>Cintrage d’une travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of cambering one span.</source>
      <translation>Prix de la contreflèche d’une travée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>A prop</source>
      <translation>Un étai</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Price of one prop. Full propping counts as one a metre.</source>
      <translation>Prix d’un étai. Un étaiement continu compte pour un par mètre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Carbon of rolled steel</source>
      <translation>Carbone, laminés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>The default is a world average.</source>
      <translation>La valeur par défaut est une moyenne mondiale.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Carbon of plate</source>
      <translation>Carbone, tôles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Carbon of studs</source>
      <translation>Carbone, goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>The default is a world average for bars.</source>
      <translation>La valeur par défaut est une moyenne mondiale pour les armatures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Aim</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>What the best design has least of.</source>
      <translation>Ce que la meilleure solution minimise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Families</source>
      <translation>Gammes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Only these sections are tried. With none, all are, and the beam's own.</source>
      <translation>Seuls ces profilés sont essayés. Sans choix, tous le sont, ainsi que celui de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>all</source>
      <translation>toutes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Greatest depth</source>
      <translation>Hauteur maximale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Of the steel section, without the slab.</source>
      <translation>De la section en acier, sans la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>any</source>
      <translation>libre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Target utilisation</source>
      <translation>Taux de travail visé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>No check may exceed this ratio.</source>
      <translation>Aucune vérification ne doit dépasser ce taux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Greatest camber</source>
      <translation>Contreflèche max.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Enter 0 for no camber. It never exceeds the permanent deflection.</source>
      <translation>Saisissez 0 pour aucune contreflèche. Elle ne dépasse jamais la flèche permanente.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Vary the grade</source>
      <translation>Varier la nuance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Try every steel grade, not only the beam's own.</source>
      <translation>Essayer toutes les nuances d’acier, pas seulement celle de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Put the comparison on the sheets</source>
      <translation>Comparatif dans les notes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Each full sheet then ends with the best design of each kind.</source>
      <translation>Chaque note complète se termine alors par la meilleure solution de chaque type.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Rates</source>
      <translation>Prix et facteurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/sizing.py" />
      <source>Prices and carbon factors.</source>
      <translation>Prix et facteurs d’émission.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>The product's name, for the sheet.</source>
      <translation>Le nom du produit, pour la note.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>The shape of the concrete ribs.</source>
      <translation>La forme des nervures de béton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Trapezoidal</source>
      <translation>Trapézoïdale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Re-entrant</source>
      <translation>Rentrante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Ribs</source>
      <translation>Nervures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Which way the ribs run. Transverse deck restrains the top flange in the construction stage.</source>
      <translation>Le sens des nervures. Un bac transversal maintient la semelle supérieure en phase de construction.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Across the beam</source>
      <translation>Transversales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Along the beam</source>
      <translation>Parallèles à la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Height h_p</source>
      <translation>Hauteur h_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Height of the deck to its shoulder.</source>
      <translation>Hauteur du bac jusqu’à l’épaulement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Top stiffener</source>
      <translation>Raidisseur supérieur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Height of a stiffener above the shoulder. It thins the concrete flange.</source>
      <translation>Hauteur d’un raidisseur au-dessus de l’épaulement. Il amincit la table de béton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Pitch</source>
      <translation>Pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Distance between the centres of the ribs.</source>
      <translation>Entraxe des nervures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Rib width, top</source>
      <translation>Largeur nervure, haut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Width of the concrete rib at the shoulder.</source>
      <translation>Largeur de la nervure de béton à l’épaulement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Rib width, bottom</source>
      <translation>Largeur nervure, bas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Width of the concrete rib at its foot.</source>
      <translation>Largeur de la nervure de béton à sa base.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Sheet thickness t</source>
      <translation>Épaisseur de tôle t</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Thickness of the steel sheet.</source>
      <translation>Épaisseur de la tôle d’acier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Deck weight</source>
      <translation>Poids du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Weight of the sheeting alone.</source>
      <translation>Poids de la tôle seule.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Stud welding</source>
      <translation>Soudage des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Whether the studs are welded through the sheet or stand in holes.</source>
      <translation>Goujons soudés à travers la tôle, ou placés dans des trous.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Through the deck</source>
      <translation>À travers le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>In holes</source>
      <translation>Bac prépercé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>As transverse bars</source>
      <translation>Comme armature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Lets transverse sheeting help to resist longitudinal shear.</source>
      <translation>Permet à un bac transversal de participer à la résistance au cisaillement longitudinal.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Not counted</source>
      <translation>Non compté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Continuous sheets</source>
      <translation>Tôles continues</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Ends anchored by studs</source>
      <translation>Ancré par les goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Sheet strength f_yp</source>
      <translation>Limite élastique f_yp</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Yield strength of the sheeting, for the composite slab and as transverse bars.</source>
      <translation>Limite d’élasticité de la tôle, pour la dalle mixte et comme armature transversale.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Stud to sheet end</source>
      <translation>Goujon – bout de tôle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>From the centre of a stud to the end of an anchored sheet.</source>
      <translation>Du centre d’un goujon à l’extrémité d’une tôle ancrée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bays under one sheet</source>
      <translation>Travées par tôle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>How many bays between beams every sheet runs over. A single bay sags the most.</source>
      <translation>Le nombre de travées entre poutres que couvre chaque tôle. Une travée unique fléchit le plus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>One</source>
      <translation>Une</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Two</source>
      <translation>Deux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Three or more</source>
      <translation>Trois ou plus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Props under the deck</source>
      <translation>Étais sous le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Evenly spaced rows of props in each bay. Left out, there are none; but over a propped beam a long span then only warns.</source>
      <translation>Files d’étais régulièrement espacées dans chaque travée. À défaut, il n’y en a pas ; mais sur une poutre étayée, une grande portée ne donne alors qu’un avertissement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>1 row a bay</source>
      <translation>1 file par travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>2 rows a bay</source>
      <translation>2 files par travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>3 rows a bay</source>
      <translation>3 files par travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Not stated</source>
      <translation>Non précisé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Maker's figures</source>
      <translation>Valeurs du fabricant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>What the maker declares of the deck, for each metre of its width.</source>
      <translation>Ce que le fabricant déclare pour le bac, par mètre de largeur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Area</source>
      <translation>Aire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Area of the bars in each metre of slab width.</source>
      <translation>Aire des armatures par mètre de largeur de dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bar diameter</source>
      <translation>Diamètre des barres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Diameter of the bars.</source>
      <translation>Diamètre des barres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Depth to the bars</source>
      <translation>Profondeur des barres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>From the top of the slab to the centre of the bars.</source>
      <translation>Du dessus de la dalle à l’axe des barres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Overall depth</source>
      <translation>Épaisseur totale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Depth of the slab, with any deck.</source>
      <translation>Épaisseur de la dalle, bac éventuel compris.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Concrete</source>
      <translation>Classe de béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Strength class; LC is lightweight.</source>
      <translation>Classe de résistance ; LC désigne un béton léger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Oven-dry density</source>
      <translation>Masse vol. sèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>For lightweight concrete only.</source>
      <translation>Pour le béton léger seulement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Steel deck</source>
      <translation>Bac acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Without a deck the slab is solid.</source>
      <translation>Sans bac, la dalle est pleine.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Dry weight</source>
      <translation>Poids, béton durci</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Weight of the dry slab with its deck, in place of the computed one.</source>
      <translation>Poids de la dalle durcie avec son bac, à la place de la valeur calculée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Dry unit weight</source>
      <translation>Poids volumique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Weight of reinforced concrete: 25, or from the density when it is lightweight.</source>
      <translation>Poids du béton armé : 25, ou d’après la masse volumique s’il est léger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Extra when wet</source>
      <translation>Surpoids à l’état frais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>What fresh concrete weighs more than dry.</source>
      <translation>Ce que le béton frais pèse de plus que le béton durci.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Allowance for deck sag</source>
      <translation>Supplément, flèche du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Extra depth of concrete, as weight only, for the sag of the deck between beams.</source>
      <translation>Surépaisseur de béton, comptée en poids seulement, pour la flèche du bac entre poutres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Area of all anchored bars across the beam, in each metre of its length.</source>
      <translation>Aire de toutes les armatures ancrées qui croisent la poutre, par mètre de sa longueur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Level of the bars</source>
      <translation>Niveau des barres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars at least 10 mm below the stud heads strengthen pairs of studs, and cross the shear plane round the studs of a solid slab.</source>
      <translation>Des armatures au moins 10 mm sous les têtes de goujon renforcent les paires de goujons, et traversent le plan de cisaillement autour des goujons d’une dalle pleine.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Above the stud heads</source>
      <translation>Au-dessus des têtes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Below the stud heads</source>
      <translation>Sous les têtes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Of which below the heads</source>
      <translation>Dont sous les têtes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>In a solid slab with two layers, the part of the transverse bars that lies below the stud heads.</source>
      <translation>Dans une dalle pleine à deux nappes, la part des armatures transversales située sous les têtes de goujon.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>from their level</source>
      <translation>selon leur niveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Top of the bottom bars</source>
      <translation>Dessus des barres inf.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>In a solid slab, the height from the steel flange to the top of the bottom bars. The stud heads must stand 30 mm above it.</source>
      <translation>Dans une dalle pleine, la hauteur entre la semelle en acier et le dessus des armatures inférieures. Les têtes de goujon doivent être 30 mm plus haut.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars over supports</source>
      <translation>Armatures sur appuis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars of ductility class B or C that resist hogging. Welded mesh does not count.</source>
      <translation>Armatures de classe de ductilité B ou C qui reprennent le moment négatif. Le treillis soudé ne compte pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars in compression</source>
      <translation>Armatures comprimées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/slab.py" />
      <source>Bars that count in the elastic resistance to sagging.</source>
      <translation>Armatures comptées dans la résistance élastique au moment positif.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Per row</source>
      <translation>Par rangée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Studs side by side in each row.</source>
      <translation>Goujons côte à côte dans chaque rangée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Distance between rows; in transverse deck, a whole number of pitches.</source>
      <translation>Distance entre rangées ; avec un bac transversal, un nombre entier de pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>The connector's name and approval, for the sheet.</source>
      <translation>Le nom et l’agrément du connecteur, pour la note.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Design resistance P_Rd</source>
      <translation>Résistance de calcul P_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Of one connector in this slab and deck, with every reduction already made.</source>
      <translation>D’un connecteur dans cette dalle et ce bac, toutes réductions faites.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Ductile</source>
      <translation>Ductile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Whether its characteristic slip capacity is at least 6 mm.</source>
      <translation>Si sa capacité de glissement caractéristique est d’au moins 6 mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Diameter d</source>
      <translation>Diamètre d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Diameter of the shank; the rules cover 16 to 25 mm.</source>
      <translation>Diamètre du fût ; les règles couvrent 16 à 25 mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Height h_sc</source>
      <translation>Hauteur h_sc</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Height after welding, about 5 mm less than the length ordered.</source>
      <translation>Hauteur après soudage, environ 5 mm de moins que la longueur commandée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Strength f_u</source>
      <translation>Résistance f_u</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Tensile strength. No more than 500 N/mm² counts, or 450 in transverse ribs.</source>
      <translation>Résistance à la traction. Comptée jusqu’à 500 N/mm², ou 450 dans des nervures transversales.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Gauge of a pair</source>
      <translation>Écartement (paire)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Distance across the beam between the two studs of a pair.</source>
      <translation>Distance transversale entre les deux goujons d’une paire.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Stiffness</source>
      <translation>Rigidité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Of one stud, for the slip analysis only.</source>
      <translation>D’un goujon, pour l’analyse du glissement seulement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Other connector</source>
      <translation>Autre connecteur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>A shot-fired connector or a perforated strip, in place of headed studs.</source>
      <translation>Un connecteur cloué ou une bande perforée, à la place des goujons à tête.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/studs.py" />
      <source>Lengths with their own spacing. With none, the steel acts alone.</source>
      <translation>Tronçons ayant leur propre espacement. Sans zone, l’acier travaille seul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs at least one span</source>
      <translation>il faut au moins une travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must be 0, or at least {m} m</source>
      <translation>doit valoir 0, ou au moins {m} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a run of cells</source>
      <translation>demande une série d’alvéoles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>an area load would vanish, because the loaded width is 0</source>
      <translation>une charge surfacique disparaîtrait, car la largeur chargée est nulle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>{place} m is off the beam, which is {length} m long</source>
      <translation>{place} m est hors de la poutre, longue de {length} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>give only one of a designation, plates and a cellular beam</source>
      <translation>donnez seulement une désignation, des tôles ou une poutre alvéolaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>give a designation or plates, not both</source>
      <translation>indiquez une désignation ou des tôles, pas les deux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is too small for these flanges</source>
      <translation>valeur trop petite pour ces semelles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is too thick for these flanges</source>
      <translation>épaisseur trop grande pour ces semelles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a designation or plates</source>
      <translation>il faut une désignation ou des tôles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>lightweight concrete needs its oven-dry density</source>
      <translation>un béton léger exige sa masse volumique sèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for lightweight concrete (LC classes)</source>
      <translation>ne vaut que pour le béton léger (classes LC)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is more than all the transverse bars</source>
      <translation>dépasse le total des armatures transversales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>the deck, {deck} mm high overall, leaves no concrete in a {slab} mm slab</source>
      <translation>le bac, haut de {deck} mm hors tout, ne laisse pas de béton dans une dalle de {slab} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must be more than the deck's own weight</source>
      <translation>doit dépasser le poids propre du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>puts the bars outside the {depth} mm concrete flange</source>
      <translation>place les armatures hors de la table de béton de {depth} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is more than bars of {d} mm give when they touch</source>
      <translation>dépasse ce que donnent des barres jointives de {d} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must be less than the pitch, {pitch} mm</source>
      <translation>doit rester sous le pas, {pitch} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a rib that is narrower at the top is re-entrant</source>
      <translation>une nervure plus étroite en haut est rentrante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a rib that is wider at the top is trapezoidal</source>
      <translation>une nervure plus large en haut est trapézoïdale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must lie within the deck, which is {height} mm high</source>
      <translation>doit se trouver dans le bac, haut de {height} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a value: give both m and k, or neither</source>
      <translation>demande une valeur : donnez m et k, ou aucun des deux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>needs a value, from the product's fire assessment</source>
      <translation>demande une valeur, d’après l’évaluation au feu du produit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is not for protection of the kind “{kind}”; leave it out</source>
      <translation>ne vaut pas pour une protection de type « {kind} » ; omettez-le</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>must lie beyond the start, {m} m</source>
      <translation>doit se situer après le début, {m} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is longer than the zone, which holds no row</source>
      <translation>dépasse la longueur de la zone, qui ne contient aucune rangée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>overlaps zone {n}, which runs to {end} m</source>
      <translation>chevauche la zone {n}, qui va jusqu’à {end} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for a line load</source>
      <translation>ne vaut que pour une charge linéique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>a reaction brings its own actions; leave this out</source>
      <translation>une réaction apporte ses propres actions ; omettez cette valeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for another beam's reaction</source>
      <translation>ne vaut que pour la réaction d’une autre poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is not for a point load</source>
      <translation>ne vaut pas pour une charge ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/validation.py" />
      <source>is only for a point load</source>
      <translation>ne vaut que pour une charge ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Sets the limit on the response factor.</source>
      <translation>Fixe la limite du facteur de réponse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Office (R ≤ 8)</source>
      <translation>Bureaux (R ≤ 8)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Mall or dealing floor (R ≤ 4)</source>
      <translation>Galerie, marchés (R ≤ 4)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Home, by day (R ≤ 2)</source>
      <translation>Logement, de jour (R ≤ 2)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Response limit</source>
      <translation>Limite de réponse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Replaces the limit for the floor's use.</source>
      <translation>Remplace la limite liée à l’usage du plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>from the use</source>
      <translation>selon l’usage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Damping ζ</source>
      <translation>Amortissement ζ</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>About {a} % for a bare floor, 3 % when furnished and {b} % with partitions.</source>
      <translation>Environ {a} % pour un plancher nu, 3 % meublé et {b} % avec cloisons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays along the beam n_y</source>
      <translation>Trames en long n_y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays of the floor in the direction of this beam; no more than four count.</source>
      <translation>Trames du plancher dans le sens de cette poutre ; quatre au plus sont comptées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays across the beam n_x</source>
      <translation>Trames en travers n_x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bays of the floor in the direction of the primary beams; no more than four count.</source>
      <translation>Trames du plancher dans le sens des poutres principales ; quatre au plus sont comptées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Bay width L_x</source>
      <translation>Largeur de trame L_x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Span of the primary beams. With none linked and none given, one beam spacing is taken.</source>
      <translation>Portée des poutres principales. Sans poutre liée ni valeur saisie, un entraxe de poutres est pris.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>the primary's span</source>
      <translation>portée principale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Walking path L_p</source>
      <translation>Trajet de marche L_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>The longest path that someone can walk in one line.</source>
      <translation>Le plus long trajet qu’une personne peut parcourir en ligne droite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Pace f_p</source>
      <translation>Cadence f_p</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/vibration.py" />
      <source>Steps each second.</source>
      <translation>Pas par seconde.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Support</source>
      <translation>Appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The support on which the bottom flange sits, counted from the left.</source>
      <translation>L’appui sur lequel repose la semelle inférieure, compté depuis la gauche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Stiff length</source>
      <translation>Longueur rigide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The length of stiff bearing along the beam.</source>
      <translation>La longueur d’appui rigide le long de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>From the end</source>
      <translation>Depuis l’about</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>From the end of the beam to the near edge of the bearing.</source>
      <translation>De l’extrémité de la poutre au bord le plus proche de l’appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The end of the beam that is notched.</source>
      <translation>L’about de la poutre qui est grugé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Left end</source>
      <translation>About gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Right end</source>
      <translation>About droit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The length of the notch, from the end of the steel.</source>
      <translation>La longueur du grugeage, depuis l’extrémité de l’acier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Top cut</source>
      <translation>Découpe haute</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The depth that is cut from the top; 0 leaves the top flange whole.</source>
      <translation>La hauteur découpée en haut ; 0 laisse la semelle supérieure entière.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>Bottom cut</source>
      <translation>Découpe basse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>The depth that is cut from the bottom; 0 leaves the bottom flange whole.</source>
      <translation>La hauteur découpée en bas ; 0 laisse la semelle inférieure entière.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>From the end of the steel to the line of the reaction.</source>
      <translation>De l’extrémité de l’acier à la ligne d’action de la réaction.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>the beam has only {n} supports</source>
      <translation>la poutre n’a que {n} appuis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>support {n} already has a bearing</source>
      <translation>l’appui {n} est déjà un appui direct</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>this end already has a notch</source>
      <translation>cet about a déjà un grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>is the tip of a cantilever, which takes no notch</source>
      <translation>est le bout d’une console, qui ne reçoit pas de grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>a notch needs a length</source>
      <translation>un grugeage demande une longueur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/inputs/web.py" />
      <source>a notch needs a depth, at the top or the bottom</source>
      <translation>un grugeage demande une hauteur, en haut ou en bas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Elastic neutral axis, from the top of the slab</source>
      <translation>Axe neutre élastique, depuis le dessus de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Second moment of the composite section</source>
      <translation>Inertie de la section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Elastic neutral axis, without the concrete in tension</source>
      <translation>Axe neutre élastique, sans le béton tendu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Area of steel and bars</source>
      <translation>Aire de l’acier et des armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Their centroid, from the top of the slab</source>
      <translation>Leur centre de gravité, depuis le dessus de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>Second moment of steel and bars</source>
      <translation>Inertie de l’acier et des armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/elastic.py" />
      <source>First moment of the steel about the neutral axis</source>
      <translation>Moment statique de l’acier par rapport à l’axe neutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Plastic force of the steel</source>
      <translation>Effort plastique de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Steel area left by shear and by any hole in the web</source>
      <translation>Aire d’acier laissée par l’effort tranchant et par un trou éventuel dans l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Its centroid, from the top of the steel</source>
      <translation>Son centre de gravité, depuis le dessus de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Steel force above its neutral axis</source>
      <translation>Effort dans l’acier au-dessus de son axe neutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Neutral axis, from the top of the steel</source>
      <translation>Axe neutre, depuis le dessus de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Depth of N_a1 in the steel</source>
      <translation>Profondeur de N_a1 dans l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Area of two fillets</source>
      <translation>Aire de deux congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Depth of the steel force below the axis</source>
      <translation>Profondeur de l’effort de l’acier situé sous l’axe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Each force times its lever arm</source>
      <translation>Chaque effort multiplié par son bras de levier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Depth of the hole in the web, from equilibrium</source>
      <translation>Hauteur du trou dans l’âme, par l’équilibre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/mechanics/plastic.py" />
      <source>Neutral axis from the top of the steel, solved on its outline</source>
      <translation>Axe neutre depuis le dessus de l’acier, calculé sur son contour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/assembly.py" />
      <source>the plan's lines could not be cut into panels ({why})</source>
      <translation>les lignes du plan n’ont pu être découpées en panneaux ({why})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/assembly.py" />
      <source>The overhang carries {load} at {distance:.2f} m from its beam or wall. Check the slab there as a cantilever, and the beam for twist.</source>
      <translation>Le débord porte {load} à {distance:.2f} m de sa poutre ou de son mur. Vérifiez-y la dalle en console, et la poutre en torsion.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/faults.py" />
      <source>the load “{label}”</source>
      <translation>la charge « {label} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/faults.py" />
      <source>load {n}</source>
      <translation>la charge {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>No beams enclose it, so it needs an edge beam.</source>
      <translation>Aucune poutre ne l’entoure : il faut une poutre de rive.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>The void “{name}” cuts its ribs, and needs trimmers.</source>
      <translation>La trémie « {name} » coupe ses nervures, et demande des chevêtres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>The slab's edge cuts its ribs: take it to the beams, or add one there.</source>
      <translation>Le bord de la dalle coupe ses nervures : amenez-le aux poutres, ou ajoutez-en une.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/overhang.py" />
      <source>the slab at {at} is unsupported, more than {most} m from any beam or wall. {why}</source>
      <translation>la dalle en {at} n’est pas portée, à plus de {most} m de toute poutre ou de tout mur. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/panels.py" />
      <source>covers {part:.0f} % of the panel at {at}, which can have only one direction; take the area's edges to the beams</source>
      <translation>couvre {part:.0f} % du panneau en {at}, qui ne peut avoir qu’un sens de portée ; amenez les bords de la zone aux poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/panels.py" />
      <source>deck area {n}</source>
      <translation>la zone de bac {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/placed_loads.py" />
      <source>{item} has no length</source>
      <translation>{item} est de longueur nulle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/placed_loads.py" />
      <source>{item} is off the slab at {at}</source>
      <translation>{item} est hors de la dalle en {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/placed_loads.py" />
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} is off the slab</source>
      <translation>{item} est hors de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has no length: its two ends are at one point</source>
      <translation>« {name} » est de longueur nulle : ses deux extrémités sont confondues</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{first}” and “{second}” overlap at {at}</source>
      <translation>« {first} » et « {second} » se chevauchent en {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” bears on nothing at {at}; move that end to a column, a wall or a member, or make it a free end</source>
      <translation>« {name} » ne repose sur rien en {at} ; amenez cette extrémité sur un poteau, un mur ou une poutre, ou déclarez-la libre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” is to run over “{other}”, but does not meet it</source>
      <translation>« {name} » doit passer sur « {other} », mais ne la rencontre pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>the free end of “{name}” is on a support, “{other}”, at {at}</source>
      <translation>l’extrémité libre de « {name} » est sur un appui, « {other} », en {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{first}” and “{second}” cross at {at}; split one of them there, or let it run over the other</source>
      <translation>« {first} » et « {second} » se croisent en {at} ; coupez-y l’une d’elles, ou faites-la passer sur l’autre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>these members carry one another in a loop: {names}</source>
      <translation>ces poutres se portent en boucle : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has fewer than two supports</source>
      <translation>« {name} » a moins de deux appuis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has {n} spans; the most is {most}, so split it at a support</source>
      <translation>« {name} » a {n} travées ; le maximum est {most} : coupez-la sur un appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has a span of {length} m; spans run from {low} to {high} m</source>
      <translation>« {name} » a une portée de {length} m ; les portées vont de {low} à {high} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/refusals.py" />
      <source>“{name}” has a cantilever of {length} m; cantilevers run from {low} to {high} m</source>
      <translation>« {name} » a une console de {length} m ; les consoles vont de {low} à {high} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} needs at least three corners</source>
      <translation>{item} demande au moins trois sommets</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} has no area</source>
      <translation>{item} est d’aire nulle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>{item} crosses itself at {at}</source>
      <translation>{item} se recoupe en {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>the slab's outline</source>
      <translation>le contour de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>the void “{name}”</source>
      <translation>la trémie « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>leave no slab</source>
      <translation>ne laissent pas de dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/plan/slab.py" />
      <source>The void “{name}” is small, and is loaded as slab. Trim it with bars.</source>
      <translation>La trémie « {name} » est petite, et chargée comme la dalle. Bordez-la d’armatures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Elastic composite</source>
      <translation>Mixte élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Full connection</source>
      <translation>Connex. complète</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Grade</source>
      <translation>Nuance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Depth (mm)</source>
      <translation>Hauteur (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Camber (mm)</source>
      <translation>Contreflèche (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Imposed deflection (mm)</source>
      <translation>Flèche d’exploitation (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Total deflection (mm)</source>
      <translation>Flèche totale (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Gain in resistance</source>
      <translation>Gain de résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Gain in stiffness</source>
      <translation>Gain de rigidité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>Gains are over the same section alone: M_Rd over M_pl,a,Rd, and I at full interaction over I_a. The total deflection is before camber. Cost and carbon leave out the slab.</source>
      <translation>Les gains se rapportent à la même section seule : M_Rd sur M_pl,a,Rd, et I en interaction complète sur I_a. La flèche totale s’entend avant contreflèche. Le coût et le carbone excluent la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/comparison.py" />
      <source>none passes</source>
      <translation>aucune solution</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/fire.py" />
      <source>The fire protection is only as thick as is needed, so the steel may be much heavier just to meet the target in fire. Give a thickness, and size again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>Group “{name}”: {why}</source>
      <translation>Groupe « {name} » : {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>Left as it was, because of {name}. {why}</source>
      <translation>Aucun changement, à cause de {name}. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>No design settles with the beams that carry it. {why}</source>
      <translation>Aucune solution ne se stabilise avec les poutres porteuses. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>It is locked, and does not pass. {why}</source>
      <translation>Verrouillage actif, et résultat non conforme. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>It was not sized, and does not pass. {why}</source>
      <translation>Pas de dimensionnement, et résultat non conforme. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>It cannot pass until its queries are settled. Open queries: {n}.</source>
      <translation>Pas de conformité avant que les questions soient réglées. Questions en suspens : {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>No design ends the failure of “{check}”. {advice}</source>
      <translation>Aucune solution ne satisfait « {check} ». {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/floor.py" />
      <source>Sizing cannot mend the slab beside {names}, so the beams are sized regardless. {why}</source>
      <translation>Le dimensionnement ne peut corriger la dalle près de {names} : les poutres sont dimensionnées malgré tout. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/job.py" />
      <source>Left as it was. {why}</source>
      <translation>Laissée telle quelle. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/job.py" />
      <source>It is locked, and does not pass.</source>
      <translation>Elle est verrouillée, et non conforme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/job.py" />
      <source>It does not pass on the beams that carry it: they are too flexible.</source>
      <translation>Elle n’est pas vérifiée sur les poutres qui la portent : elles sont trop souples.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>No design can be checked: {cause}</source>
      <translation>Aucune solution ne peut être vérifiée : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>No design is within the scope. {cause}</source>
      <translation>Aucune solution n’est dans le domaine d’application. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>No design passes. The nearest is {design}, stopped by “{check}” at {ratio:.3f}. {advice}</source>
      <translation>Aucune solution n’est conforme. La plus proche est {design}, bloquée par « {check} » à {ratio:.3f}. {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>The target is {target}.</source>
      <translation>Le taux visé est {target}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>{name} cannot be checked: {cause}</source>
      <translation>{name} ne peut être vérifiée : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>{name} is outside the scope. {cause}</source>
      <translation>{name} est hors domaine. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/nearest.py" />
      <source>{name} has “{check}” at {ratio:.3f}.</source>
      <translation>Pour {name}, « {check} » atteint {ratio:.3f}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>{name} rules out a leaner design: {design}.</source>
      <translation>{name} exclut une solution plus légère : {design}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>It has no bars over its support.</source>
      <translation>Elle n’a pas d’armatures sur son appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>With that, {failure}</source>
      <translation>Avec celle-ci : {failure}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/remarks.py" />
      <source>That design suits {n} of the {total} members, so it may pay to split the group.</source>
      <translation>Cette solution convient à {n} des {total} poutres : scinder le groupe peut être avantageux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/search.py" />
      <source>No section is within the families and the depth that are allowed.</source>
      <translation>Aucun profilé ne respecte les gammes et la hauteur autorisées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/setting.py" />
      <source>Every design that passes fails the floor vibration of {name}.</source>
      <translation>Toute solution conforme rend non conforme la vibration du plancher de {name}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/shortfalls.py" />
      <source>on {section}, the studs that fit give at most η = {eta:.2f}</source>
      <translation>avec {section}, les goujons qui trouvent place donnent au plus η = {eta:.2f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/shortfalls.py" />
      <source>{kind}: none passes; {why}.</source>
      <translation>{kind} : aucune solution ; {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/shortfalls.py" />
      <source>“{check}” is at {ratio:.2f} with {design}</source>
      <translation>« {check} » atteint {ratio:.2f} avec {design}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/slab.py" />
      <source>“{check}” fails. {advice}</source>
      <translation>« {check} » n’est pas satisfait. {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/sizing/slab.py" />
      <source>Sizing cannot mend the slab, so the beam is sized regardless. {why}</source>
      <translation>Le dimensionnement ne peut corriger la dalle : la poutre est dimensionnée malgré tout. {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling.py" />
      <source>Imperfection factor of curve {curve}, for h/b = {ratio:.2f}</source>
      <translation>Facteur d’imperfection de la courbe {curve}, pour h/b = {ratio:.2f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling.py" />
      <source>By the energy method, for this diagram with the loads at the shear centre</source>
      <translation>Par la méthode énergétique, pour ce diagramme, charges au centre de cisaillement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>Buckling in hogging without calculation</source>
      <translation>Déversement (M &lt; 0) sans calcul direct</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the web has cells, or an opening where some pattern hogs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>The rule does not apply, so buckling is calculated: {why}.</source>
      <translation>La règle ne s’applique pas, le déversement est donc calculé : {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>The beam meets {clause}, so buckling takes nothing from its resistance in hogging. At each support the bottom flange is held sideways and the web is stiffened.</source>
      <translation>La poutre satisfait à {clause} : le déversement ne réduit donc pas sa résistance sous moment négatif. À chaque appui, la semelle inférieure est maintenue latéralement et l’âme est raidie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>a cantilever is longer than 15 % of its span</source>
      <translation>une console dépasse 15 % de sa travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>neighbouring spans differ by more than 20 % of the shorter</source>
      <translation>des portées voisines diffèrent de plus de 20 % de la plus courte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>a load is not uniform over whole spans</source>
      <translation>une charge n’est pas uniforme sur des travées entières</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the design permanent load is not over 40 % of the whole</source>
      <translation>la charge permanente de calcul ne dépasse pas 40 % du total</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the slab has no transverse bars</source>
      <translation>la dalle n’a pas d’armatures transversales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the slab reaches no other beam</source>
      <translation>la dalle n’atteint aucune autre poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the deck's ribs are skew to the beam</source>
      <translation>les nervures du bac sont en biais sur la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the deck's ribs run along the beam</source>
      <translation>les nervures du bac sont parallèles à la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the web is not stiffened at a support that is a bearing</source>
      <translation>l’âme n’est pas raidie sur un appui direct</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section is not rolled</source>
      <translation>la section n’est pas laminée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section is deeper than {most} mm</source>
      <translation>la hauteur de la section dépasse {most} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section is not an IPE, HEA, HEB or HEM</source>
      <translation>la section n’est pas un IPE, HEA, HEB ou HEM</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/buckling_exemption.py" />
      <source>the section parameter F exceeds {most}</source>
      <translation>le paramètre de section F dépasse {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Cutting</source>
      <translation>Découpe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Width of a post, taken as at most h_o</source>
      <translation>Largeur d’un montant, prise au plus égale à h_o</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>The weld, from the top of the steel</source>
      <translation>La soudure, depuis le dessus de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Cutting these parents gives a depth of at most {most:.1f} mm, with the cells {offset} mm above mid-depth. A depth of {h} mm needs deeper parents.</source>
      <translation>La découpe de ces profilés donne une hauteur d’au plus {most:.1f} mm, avec les alvéoles {offset} mm au-dessus de la mi-hauteur. Une hauteur de {h} mm demande des profilés plus hauts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>The weld between the halves of the cellular beam is taken as full strength.</source>
      <translation>La soudure entre les moitiés de la poutre alvéolaire est supposée à pleine résistance.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/cellular.py" />
      <source>Away from its cells the cellular beam is a solid section, also for its weight. It buckles laterally as a welded section, which is our own convention.</source>
      <translation>Hors de ses alvéoles, la poutre alvéolaire est une section pleine, y compris pour son poids. Elle déverse comme une section soudée, ce qui est notre propre convention.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Materials and section</source>
      <translation>Matériaux et section</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Composite section</source>
      <translation>Section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Analysis</source>
      <translation>Analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Ultimate limit state</source>
      <translation>État limite ultime</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>The web at bearings and notches</source>
      <translation>L’âme aux appuis et aux grugeages</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/chapters.py" />
      <source>Deck and slab</source>
      <translation>Bac et dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Class {n} limit for the web</source>
      <translation>Limite de classe {n} pour l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Against 9 ε = {a:.2f}, 10 ε = {b:.2f} and 14 ε = {c:.2f}, the flange is Class {n}.</source>
      <translation>Au regard de 9 ε = {a:.2f}, 10 ε = {b:.2f} et 14 ε = {c:.2f}, la semelle est de classe {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is in tension, and so Class 1.</source>
      <translation>L’âme est tendue, donc de classe 1.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>From the plastic neutral axis to the compressed face</source>
      <translation>De l’axe neutre plastique à la face comprimée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is Class {n}.</source>
      <translation>L’âme est de classe {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is beyond Class 2.</source>
      <translation>L’âme est au-delà de la classe 2.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Ratio of the elastic stresses at the web's ends</source>
      <translation>Rapport des contraintes élastiques aux extrémités de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Class of the bare steel in hogging</source>
      <translation>Classe de l’acier seul sous moment négatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Class of the bare steel</source>
      <translation>Classe de l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Effective section in hogging</source>
      <translation>Section efficace sous moment négatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Effective section</source>
      <translation>Section efficace</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Area of the compression flange</source>
      <translation>Aire de la semelle comprimée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is so slender that the flange could buckle into it. Use a thicker web.</source>
      <translation>L’âme est si élancée que la semelle pourrait flamber dans son plan. Utilisez une âme plus épaisse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>h_w = {h_w:.1f} mm is within that depth.</source>
      <translation>h_w = {h_w:.1f} mm ne dépasse pas cette hauteur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The Class 4 web is wholly compressed. Use a thicker web, or less unequal flanges.</source>
      <translation>L’âme de classe 4 est entièrement comprimée. Utilisez une âme plus épaisse, ou des semelles moins inégales.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>Centroid of the gross section, from that face</source>
      <translation>Centre de gravité de la section brute, depuis cette face</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The compression flange is Class 4. Use a thicker or narrower flange, or a lower grade.</source>
      <translation>La semelle comprimée est de classe 4. Utilisez une semelle plus épaisse ou plus étroite, ou une nuance inférieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/classification.py" />
      <source>The web is Class 4, which is covered only in a simple span without openings. Use a thicker web, or a lower grade.</source>
      <translation>L’âme est de classe 4, ce qui n’est traité que pour une travée isostatique sans ouvertures. Utilisez une âme plus épaisse, ou une nuance inférieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/combinations.py" />
      <source>Load combinations</source>
      <translation>Combinaisons d’actions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Effective width by SIA 262</source>
      <translation>Largeur participante selon SIA 262</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>{segment}: effective width and stiffness</source>
      <translation>{segment} : largeur participante et rigidité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Effective width, as at its support</source>
      <translation>Largeur participante, comme à son appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>The width by SIA 262 is used.</source>
      <translation>La largeur selon SIA 262 est utilisée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>The first width is used; SIA 262's is for comparison.</source>
      <translation>La première largeur est utilisée ; celle de la SIA 262 sert de comparaison.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Depth of the concrete flange, above any deck</source>
      <translation>Épaisseur de la table de béton, au-dessus du bac éventuel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Centroid of the steel, from the top of the slab</source>
      <translation>Centre de gravité de l’acier, depuis le dessus de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>With n = {n:.2f}:</source>
      <translation>Avec n = {n:.2f} :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Support {name}: effective width and stiffness</source>
      <translation>Appui {name} : largeur participante et rigidité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/composite_section.py" />
      <source>Before cracking, with n = {n:.2f}:</source>
      <translation>Avant fissuration, avec n = {n:.2f} :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <source>The rules cover concrete with f_ck from 20 to {most} N/mm², and {name} is outside that. Choose a class within it.</source>
      <translation>Les règles couvrent les bétons de f_ck compris entre 20 et {most} N/mm², ce qui exclut le {name}. Choisissez une classe dans ces limites.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <source>The stud rules need a density of at least {least} kg/m³. Use denser concrete.</source>
      <translation>Les règles des goujons exigent une masse volumique d’au moins {least} kg/m³. Utilisez un béton plus dense.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <source>Concrete and bars</source>
      <translation>Béton et armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/concrete.py" />
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Cylinder strength of {name}</source>
      <translation>Résistance sur cylindre du {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The ribs are skew. If they were transverse:</source>
      <translation>Les nervures sont en biais. Si elles étaient transversales :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>If they were parallel:</source>
      <translation>Si elles étaient parallèles :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Connectors</source>
      <translation>Connecteurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Resistance, as declared by the user</source>
      <translation>Résistance, déclarée par l’utilisateur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>ductile</source>
      <translation>ductiles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>not ductile</source>
      <translation>non ductiles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The user declares the connectors: {P} kN each, {h} mm high, {ductility}. Check that, and their detailing, against their approval.</source>
      <translation>L’utilisateur déclare les connecteurs : {P} kN chacun, hauteur {h} mm, {ductility}. Contrôlez ces valeurs, et les dispositions constructives, dans leur agrément.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Stud resistance</source>
      <translation>Résistance des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The stud is shorter than 4 d, and so not ductile.</source>
      <translation>Le goujon mesure moins de 4 d : il n’est donc pas ductile.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Strength of the stud, counted up to {most} N/mm²</source>
      <translation>Résistance à la traction du goujon, plafonnée à {most} N/mm²</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>In pairs:</source>
      <translation>Par paires :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Single studs:</source>
      <translation>Goujons simples :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Least width of the rib</source>
      <translation>Largeur minimale de la nervure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Height that counts, at most h_p + 75 mm</source>
      <translation>Hauteur prise en compte, au plus h_p + 75 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Limit for this sheet and welding</source>
      <translation>Limite pour cette tôle et ce soudage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>{label} is set to {value} by the user (otherwise: {usual}).</source>
      <translation>{label} : valeur {value} imposée par l’utilisateur (sinon : {usual}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The mesh lies at least {depth} mm below the stud heads.</source>
      <translation>Le treillis est au moins {depth} mm sous les têtes de goujon.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The factor of {k} on pairs under mesh above their heads is UK guidance. Mesh below the heads lifts it.</source>
      <translation>Le facteur {k} sur les paires dont le treillis est au-dessus des têtes est une recommandation britannique. Un treillis sous les têtes le supprime.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The stud rules cover diameters from 16 to 25 mm. Use one of those.</source>
      <translation>Les règles des goujons couvrent les diamètres de 16 à 25 mm. Utilisez l’un d’eux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The stud rules need a height of {n} d. Use studs at least {h} mm high.</source>
      <translation>Les règles des goujons exigent une hauteur de {n} d. Utilisez des goujons hauts d’au moins {h} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The studs do not reach above the deck. Use studs at least {h} mm high.</source>
      <translation>Les goujons ne dépassent pas du bac. Utilisez des goujons hauts d’au moins {h} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>The rule for transverse ribs needs a deck at most 85 mm high, with ribs at least as wide as they are high. Use such a deck, or declare a tested resistance.</source>
      <translation>La règle des nervures transversales exige un bac haut de 85 mm au plus, à nervures au moins aussi larges que hautes. Utilisez un tel bac, ou déclarez une résistance issue d’essais.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Studs welded through the deck are covered up to 20 mm. Use thinner ones.</source>
      <translation>Les goujons soudés à travers le bac sont couverts jusqu’à 20 mm. Prenez-les plus fins.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/connection.py" />
      <source>Studs in holes are covered at 19 and 22 mm. Use one of those.</source>
      <translation>Avec un bac prépercé, seuls les goujons de 19 et 22 mm sont couverts. Utilisez l’un d’eux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>Arrangement of the loads</source>
      <translation>Disposition des charges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>Concrete and construction load are on or off between each pair of supports or props.</source>
      <translation>Le béton et la charge de chantier sont présents ou absents entre chaque paire d’appuis ou d’étais.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>Loads entered as self-weight stay on every bay in construction. A slab entered that way is not patterned, which can hide buckling: let the self-weight be added instead.</source>
      <translation>Les charges saisies comme poids propre restent sur toutes les travées en construction. Une dalle ainsi saisie n’est pas alternée, ce qui peut masquer un déversement : laissez plutôt le programme ajouter le poids propre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>The variable effects include the wet concrete, multiplied by γ_G/γ_Q.</source>
      <translation>Les effets variables comprennent le béton frais, multiplié par γ_G/γ_Q.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/construction.py" />
      <source>The working area adds {w:.3f} kN/m over 3 m, in the worst place.</source>
      <translation>La zone de travail ajoute {w:.3f} kN/m sur 3 m, à l’endroit le plus défavorable.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Load that sags the deck, with no allowance</source>
      <translation>Charge qui fait fléchir le bac, sans supplément</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Deflection under that load</source>
      <translation>Flèche sous cette charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Weight of the slab, and ponding</source>
      <translation>Poids de la dalle, et effet de mare</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Weight of the deck</source>
      <translation>Poids du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Dry concrete, with no allowance for sag</source>
      <translation>Béton durci, sans supplément pour la flèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>The same, wet</source>
      <translation>Le même, frais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Greatest sum of the entered self-weight area loads</source>
      <translation>Plus grande somme des charges surfaciques saisies comme poids propre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Second moment, as declared</source>
      <translation>Inertie déclarée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Divisor of the deflection. Spans under one sheet: {n}</source>
      <translation>Diviseur de la flèche. Travées sous une tôle : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>That is a tenth of the slab's depth or more, so ponding counts.</source>
      <translation>C’est au moins un dixième de l’épaisseur de la dalle : l’effet de mare compte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>That is under a tenth of the slab's depth, so ponding need not count.</source>
      <translation>C’est moins d’un dixième de l’épaisseur de la dalle : l’effet de mare peut être négligé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deck_sag.py" />
      <source>Allowance for the deck's sag, as entered</source>
      <translation>Supplément pour la flèche du bac, tel que saisi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>The same on the steel alone</source>
      <translation>Idem sur l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Needs a deeper section; camber does not help with this.</source>
      <translation>Il faut une section plus haute ; une contreflèche n’y change rien.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>{title}, by analysis</source>
      <translation>{title}, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Self-weight on the bare steel</source>
      <translation>Poids propre sur l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>First deflection on striking the props</source>
      <translation>Flèche instantanée au retrait des étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Permanent load on the finished beam</source>
      <translation>Charges permanentes sur la poutre achevée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Imposed load, if it lasted</source>
      <translation>Charge d’exploitation, si elle était durable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Imposed load</source>
      <translation>Charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>Limit, as given</source>
      <translation>Limite, imposée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>For a cantilever, L is twice its length.</source>
      <translation>Pour une console, L vaut deux fois sa longueur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/deflection_terms.py" />
      <source>{title}: the greatest rise is {rise:.1f} mm; the limit is on sag only.</source>
      <translation>{title} : le plus grand soulèvement est de {rise:.1f} mm ; la limite ne porte que sur la flèche vers le bas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Moment from permanent load</source>
      <translation>Moment des charges permanentes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Moment from variable load</source>
      <translation>Moment des charges variables</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Uniform permanent loads, from the table of loads</source>
      <translation>Charges permanentes uniformes, d’après le tableau des charges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Uniform variable loads, from the table of loads</source>
      <translation>Charges variables uniformes, d’après le tableau des charges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Moment from permanent load, by analysis</source>
      <translation>Moment des charges permanentes, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <source>Moment from the worst pattern, by analysis</source>
      <translation>Moment du cas de charge le plus défavorable, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/design_forces.py" />
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Expression {name} governs.</source>
      <translation>L’expression {name} est déterminante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>No load bends the finished beam. Enter its loads, or add the self-weight.</source>
      <translation>Aucune charge ne fléchit la poutre achevée. Saisissez ses charges ou ajoutez le poids propre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>Deflection under the permanent load and 10 % of the imposed</source>
      <translation>Flèche sous les charges permanentes et 10 % de la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>Uniform load that vibrates</source>
      <translation>Charge uniforme en vibration</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/dynamics.py" />
      <source>Neighbouring bays are loaded in opposite directions, as they vibrate.</source>
      <translation>Les travées voisines sont chargées en sens opposés, comme elles vibrent.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>A construction load is entered, so none is added to the typed self-weight. Wet concrete that is entered as self-weight is factored as permanent.</source>
      <translation>Une charge de chantier est saisie : aucune n’est donc ajoutée au poids propre saisi. Le béton frais saisi comme poids propre est pondéré comme une charge permanente.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>The typed self-weight is taken as {area:.1f} m² of slab. In construction it is wet concrete, and a construction load of {added:.1f} kN is added with it. Enter a construction load to use your own.</source>
      <translation>Le poids propre saisi est pris comme {area:.1f} m² de dalle. En construction, c’est du béton frais, et une charge de chantier de {added:.1f} kN s’y ajoute. Saisissez une charge de chantier pour utiliser la vôtre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>{label}, as slab</source>
      <translation>{label}, comme dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>Typed self-weight</source>
      <translation>Poids propre saisi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>The slab may be counted twice: its weight is added, and the loads entered as self-weight come to half of it or more.</source>
      <translation>La dalle est peut-être comptée deux fois : son poids est ajouté, et les charges saisies comme poids propre en atteignent la moitié ou plus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/entered_loads.py" />
      <source>The linked reactions amount to about {linked:.0f} m² of floor, but the sides imply {implied:.0f} m². Check for a missing reaction: where a beam bears on each side, the number of beams is 2.</source>
      <translation>Les réactions liées représentent environ {linked:.0f} m² de plancher, alors que les côtés en supposent {implied:.0f} m². Vérifiez qu’il ne manque pas de réaction : là où une poutre s’appuie de chaque côté, le nombre de poutres est 2.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>No protection is enough. Needs a stronger section, more studs, or less load.</source>
      <translation>Aucune protection ne suffit. Il faut un profilé plus fort, plus de goujons, ou moins de charge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>Unprotected, it lasts {time} minutes. Needs fire protection, or a heavier section.</source>
      <translation>Sans protection, elle tient {time} minutes. Il faut une protection incendie, ou un profilé plus lourd.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>The steel must stay below {theta} °C. Needs a limiting temperature no higher, or a heavier section.</source>
      <translation>L’acier doit rester sous {theta} °C. Il faut une température limite qui ne dépasse pas cette valeur, ou un profilé plus lourd.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>Needs {d} mm of this protection, or a heavier section.</source>
      <translation>Il faut {d} mm de cette protection, ou un profilé plus lourd.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/advice.py" />
      <source>Even {d} mm of this protection is not enough. Needs a better one, or a heavier section.</source>
      <translation>Même {d} mm de cette protection ne suffisent pas. Il en faut une meilleure, ou un profilé plus lourd.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>If the ribs were transverse</source>
      <translation>Si les nervures étaient transversales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>If the ribs were parallel</source>
      <translation>Si les nervures étaient parallèles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Cold resistance of the shank, without γ_V</source>
      <translation>Résistance à froid du fût, sans γ_V</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Cold resistance of the concrete, without γ_V</source>
      <translation>Résistance à froid du béton, sans γ_V</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>The slab in fire</source>
      <translation>La dalle en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Depth of the slab over the deck's shoulder</source>
      <translation>Épaisseur de la dalle au-dessus de l’épaulement du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Depth of the solid slab</source>
      <translation>Épaisseur de la dalle pleine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Each layer of h_c is at the temperature of its middle after {n} minutes. x is h_eff less that depth. Below the table's first x, concrete has no strength.</source>
      <translation>Chaque couche de h_c est à la température de son milieu après {n} minutes. x est h_eff moins cette profondeur. En deçà du premier x du tableau, le béton n’a pas de résistance.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Force of all the layers: the last column's sum</source>
      <translation>Effort de toutes les couches : la somme de la dernière colonne</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Studs in fire</source>
      <translation>Goujons en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Temperature of a stud: {k} of the top flange's</source>
      <translation>Température d’un goujon : {k} fois celle de la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Its strength</source>
      <translation>Sa résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/concrete.py" />
      <source>Temperature of the concrete round it: {k} of the top flange's</source>
      <translation>Température du béton qui l’entoure : {k} fois celle de la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the bottom flange, over its cold one</source>
      <translation>Résistance de la semelle inférieure, rapportée à sa valeur à froid</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the web</source>
      <translation>Résistance de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the top flange</source>
      <translation>Résistance de la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Heating of the steel</source>
      <translation>Échauffement de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Temperature of all the steel, which others protect</source>
      <translation>Température de tout l’acier, protégé par un tiers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Strength of the steel, over its cold one</source>
      <translation>Résistance de l’acier, rapportée à sa valeur à froid</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Thickness of the protection</source>
      <translation>Épaisseur de la protection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>No thickness serves: the greatest</source>
      <translation>Aucune épaisseur ne convient : la plus grande</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/design.py" />
      <source>Thickness needed, rounded up</source>
      <translation>Épaisseur nécessaire, arrondie par excès</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Section factor of the bottom flange</source>
      <translation>Facteur de massiveté de la semelle inférieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Section factor of the top flange, on four sides</source>
      <translation>Facteur de massiveté de la semelle supérieure, sur quatre faces</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Class in fire</source>
      <translation>Classe en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The steel alone is classified in sagging, with ε_fi in place of ε.</source>
      <translation>L’acier seul est classé sous moment positif, avec ε_fi à la place de ε.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The section is Class 4 in fire, which is covered only with studs. Use a stockier section or a lower grade, or add studs.</source>
      <translation>La section est de classe 4 en incendie, ce qui n’est couvert qu’avec des goujons. Prenez un profilé plus trapu ou une nuance inférieure, ou ajoutez des goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Section factors</source>
      <translation>Facteurs de massiveté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Width of the bottom flange, which is t_1 thick</source>
      <translation>Largeur de la semelle inférieure, d’épaisseur t_1</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Width of the top flange, which is t_2 thick</source>
      <translation>Largeur de la semelle supérieure, d’épaisseur t_2</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is not covered under {code}. Use a Eurocode, or check fire separately.</source>
      <translation>L’incendie n’est pas couvert selon {code}. Utilisez un Eurocode, ou vérifiez l’incendie à part.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is covered only in a simple span, not with more spans or a cantilever. Check fire separately.</source>
      <translation>L’incendie n’est couvert que pour une travée isostatique, sans autre travée ni console. Vérifiez-le à part.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is not covered for a beam with web openings. Check fire separately.</source>
      <translation>L’incendie n’est pas couvert pour une poutre à ouvertures d’âme. Vérifiez-le à part.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>In fire, a bare beam is covered only where transverse deck restrains its top flange. Add studs, or check fire separately.</source>
      <translation>En incendie, une poutre non mixte n’est couverte que si un bac transversal maintient sa semelle supérieure. Ajoutez des goujons, ou vérifiez l’incendie à part.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is covered only with headed studs, not with another connector. Use studs, or check fire separately.</source>
      <translation>L’incendie n’est couvert qu’avec des goujons à tête, non avec un autre connecteur. Utilisez des goujons, ou vérifiez-le à part.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Fire is covered only with ductile studs, which are 4 d high. Use studs at least {h} mm high.</source>
      <translation>L’incendie n’est couvert qu’avec des goujons ductiles, hauts de 4 d. Utilisez des goujons d’au moins {h} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The solid slab shields the top flange.</source>
      <translation>La dalle pleine abrite la semelle supérieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The voids are filled, which shields the top flange.</source>
      <translation>Les vides sont remplis, ce qui abrite la semelle supérieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>The voids between the deck and the top flange are filled against fire.</source>
      <translation>Les vides entre le bac et la semelle supérieure sont remplis contre le feu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>That is less than {least}, so the top flange is exposed.</source>
      <translation>C’est moins que {least} : la semelle supérieure est exposée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>That is at least {least}, so the slab shields the top flange.</source>
      <translation>C’est au moins {least} : la dalle abrite la semelle supérieure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Open voids between the deck and the top flange are covered for up to {most} minutes of fire. Fill the voids.</source>
      <translation>Les vides ouverts entre le bac et la semelle supérieure sont couverts jusqu’à {most} minutes d’incendie. Remplissez les vides.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>In fire, a protected bare beam is not covered with open voids between the deck and its top flange. Fill the voids.</source>
      <translation>En incendie, une poutre non mixte protégée n’est pas couverte avec des vides ouverts entre le bac et sa semelle supérieure. Remplissez les vides.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/exposure.py" />
      <source>Factor for open voids, after UK practice</source>
      <translation>Coefficient pour vides ouverts, selon la pratique britannique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Step</source>
      <translation>Pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Gas (°C)</source>
      <translation>Gaz (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Bottom flange (°C)</source>
      <translation>Semelle inf. (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Web (°C)</source>
      <translation>Âme (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Top flange (°C)</source>
      <translation>Semelle sup. (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Bottom flange, at the end of the period</source>
      <translation>Semelle inférieure, à la fin de la durée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its conductivity</source>
      <translation>Sa conductivité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its density</source>
      <translation>Sa masse volumique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its specific heat; moisture is ignored</source>
      <translation>Sa chaleur spécifique ; l’humidité est négligée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Rise of the gas in the step</source>
      <translation>Élévation du gaz pendant le pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>This is a numerical solution. The steel starts at 20 °C and rises by Δθ_a in each step of Δt = {step} s, with θ_g, θ_a and c_a taken at the step's start.</source>
      <translation>C’est une solution numérique. L’acier part de 20 °C et s’élève de Δθ_a à chaque pas de Δt = {step} s, avec θ_g, θ_a et c_a pris au début du pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>After t minutes the gas is at θ_g = 20 + 345 log₁₀(8 t + 1).</source>
      <translation>Après t minutes, le gaz est à θ_g = 20 + 345 log₁₀(8 t + 1).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Below 600 °C, c_a = 425 + {a} θ_a − {b:.5f} θ_a ² + {c:.8f} θ_a ³. Below 735 °C it is 666 + 13002/(738 − θ_a), below 900 °C 545 + 17820/(θ_a − 731), and then 650 J/kgK.</source>
      <translation>Sous 600 °C, c_a = 425 + {a} θ_a − {b:.5f} θ_a ² + {c:.8f} θ_a ³. Sous 735 °C, elle vaut 666 + 13002/(738 − θ_a), sous 900 °C 545 + 17820/(θ_a − 731), puis 650 J/kgK.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Density of the steel</source>
      <translation>Masse volumique de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>All the steel heats as one. The last step:</source>
      <translation>Tout l’acier s’échauffe d’un bloc. Le dernier pas :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Each plate heats by its own section factor. The bottom flange's last step:</source>
      <translation>Chaque paroi s’échauffe selon son propre facteur de massiveté. Le dernier pas de la semelle inférieure :</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Section factor that it heats by</source>
      <translation>Facteur de massiveté pour l’échauffement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Gas, at the step's start</source>
      <translation>Gaz, au début du pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Steel, at the step's start</source>
      <translation>Acier, au début du pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Its specific heat</source>
      <translation>Sa chaleur spécifique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>Steel (°C)</source>
      <translation>Acier (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/heating_working.py" />
      <source>All the steel, at the end of the period</source>
      <translation>Tout l’acier, à la fin de la durée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Limits in fire</source>
      <translation>Limites en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Each is found by repeating the checks above, until one is just met.</source>
      <translation>Chacune s’obtient en répétant les vérifications ci-dessus, jusqu’à ce que l’une soit juste satisfaite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>The beam fails in fire however cool its steel is.</source>
      <translation>La poutre est non conforme en incendie, si froid que soit son acier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Critical temperature, with all the steel at it</source>
      <translation>Température critique, uniforme dans tout l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Critical temperature of the web, in shear</source>
      <translation>Température critique de l’âme, à l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Time without protection</source>
      <translation>Durée sans protection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Least thickness of this protection</source>
      <translation>Épaisseur minimale de cette protection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>No thickness up to {most} mm serves.</source>
      <translation>Aucune épaisseur jusqu’à {most} mm ne convient.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>The fire protection is {d} mm thick. Its properties must come from the product's fire assessment, whose range of thickness governs.</source>
      <translation>La protection incendie a {d} mm d’épaisseur. Ses propriétés doivent venir de l’évaluation au feu du produit, dont la plage d’épaisseurs fait foi.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/limits.py" />
      <source>Others must protect the beam for {minutes} minutes of fire, to a limiting temperature of {limit} °C at a section factor of {profile} /m (boxed: {box} /m). The web's own limit is {web_limit} °C, at {web} /m.</source>
      <translation>Un tiers doit protéger la poutre pour {minutes} minutes d’incendie, à une température limite de {limit} °C pour un facteur de massiveté de {profile} /m (en caisson : {box} /m). La limite propre de l’âme est de {web_limit} °C, à {web} /m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Moment from imposed load</source>
      <translation>Moment dû à la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Shear from imposed load</source>
      <translation>Effort tranchant dû à la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Greatest moment in fire</source>
      <translation>Moment maximal en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Load in fire</source>
      <translation>Charge en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Every partial factor is 1, and all the load is on the finished beam. The weight of any protection is not added.</source>
      <translation>Tous les coefficients partiels valent 1, et toute la charge agit sur la poutre finie. Le poids d’une protection n’est pas ajouté.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>The imposed load is not reduced by α_A.</source>
      <translation>La charge d’exploitation n’est pas réduite par α_A.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Uniform permanent load</source>
      <translation>Charge permanente uniforme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Uniform imposed load</source>
      <translation>Charge d’exploitation uniforme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Place of the greatest moment</source>
      <translation>Position du moment maximal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Share of the imposed load in fire, for category {use}</source>
      <translation>Part de la charge d’exploitation en incendie, pour la catégorie {use}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/load.py" />
      <source>Share of the imposed load in fire, as entered</source>
      <translation>Part de la charge d’exploitation en incendie, telle que saisie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/fire/model.py" />
      <source>Shear area, as when cold</source>
      <translation>Aire de cisaillement, comme à froid</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>For vibration, line loads of self-weight over the whole span stand for the floor, and are part of its mass.</source>
      <translation>Pour les vibrations, les charges linéiques de poids propre sur toute la portée représentent le plancher, et font partie de sa masse.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Load that vibrates and lies all over the floor</source>
      <translation>Charge qui vibre et s’étend sur tout le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>The uncracked slab across the beams, without its deck</source>
      <translation>La dalle non fissurée en travers des poutres, sans son bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Deflection of {name} under the load that vibrates</source>
      <translation>Flèche de {name} sous la charge en vibration</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>This beam's deflection with fixed ends over that as a simple span</source>
      <translation>Flèche de cette poutre encastrée aux extrémités, rapportée à celle sur appuis simples</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Mass of the floor, q_f/g</source>
      <translation>Masse du plancher, q_f/g</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Dynamic stiffness of this beam</source>
      <translation>Rigidité dynamique de cette poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Dynamic stiffness of the slab</source>
      <translation>Rigidité dynamique de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Loads on one beam lower its frequency, but do not calm the floor beside it. So the method is worked again without them, and the greater response counts.</source>
      <translation>Les charges sur une seule poutre abaissent sa fréquence, mais ne calment pas le plancher voisin. La méthode est donc reprise sans elles, et la plus grande réponse est retenue.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Deflection of this beam under the floor alone</source>
      <translation>Flèche de cette poutre sous le plancher seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>That of the softest primary beam</source>
      <translation>Celle de la poutre principale la plus souple</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>The user limits the response factor to {limit}.</source>
      <translation>L’utilisateur limite le facteur de réponse à {limit}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Up to 10 Hz the simplified method checks resonance only. Single steps would give a response factor of {R:.1f}, above the limit.</source>
      <translation>Jusqu’à 10 Hz, la méthode simplifiée ne vérifie que la résonance. Des pas isolés donneraient un facteur de réponse de {R:.1f}, supérieur à la limite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Floor vibration is covered for a composite simple span that carries the slab, with a beam beside it. Enter it on such a secondary beam, or turn it off here.</source>
      <translation>La vibration du plancher est couverte pour une travée simple mixte qui porte la dalle et a une poutre voisine. Saisissez-la sur une telle solive, ou désactivez-la ici.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>Floor vibration needs the stiffness of {name}. Fix that beam first.</source>
      <translation>La vibration du plancher nécessite la rigidité de {name}. Corrigez d’abord cette poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>The method for floor vibration is unverified against a whole published example.</source>
      <translation>La méthode de vibration du plancher n’a pas été validée sur un exemple publié complet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/floor_response.py" />
      <source>No primary beam is linked to this one, so for vibration its supports are rigid.</source>
      <translation>Aucune poutre principale n’est liée à celle-ci : pour les vibrations, ses appuis sont donc rigides.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>Cracking over the supports</source>
      <translation>Fissuration sur appuis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>The design moments are from the uncracked beam; only deflections use this.</source>
      <translation>Les moments de calcul sont ceux de la poutre non fissurée ; ceci ne sert qu’aux flèches.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>15 % of each span</source>
      <translation>15 % de chaque travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>where the tension exceeds 2 f_ctm, and along any cantilever</source>
      <translation>là où la traction dépasse 2 f_ctm, et le long de toute console</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>Support {name}: I_2 from {a:.2f} to {b:.2f} m ({rule}).</source>
      <translation>Appui {name} : I_2 de {a:.2f} à {b:.2f} m ({rule}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/global_analysis.py" />
      <source>Support {name}: the tension stays under 2 f_ctm, so I_c holds.</source>
      <translation>Appui {name} : la traction reste inférieure à 2 f_ctm, I_c reste donc valable.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Plastic resistance in hogging</source>
      <translation>Résistance plastique sous moment négatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Plastic resistance, after class and shear</source>
      <translation>Résistance plastique, compte tenu de la classe et de l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Characteristic resistance</source>
      <translation>Résistance caractéristique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>The bars match the whole steel section</source>
      <translation>Les armatures équilibrent toute la section en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Case 4: hogging, neutral axis in the steel flange</source>
      <translation>Cas 4 : moment négatif, axe neutre dans la semelle en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>Case 5: hogging, neutral axis in the web</source>
      <translation>Cas 5 : moment négatif, axe neutre dans l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <location filename="../cbeam_gui/engine/stages/span_sections.py" />
      <source>The resistance is elastic, as requested.</source>
      <translation>La résistance est élastique, comme demandé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>The flange is Class 3, so the resistance is elastic.</source>
      <translation>La semelle est de classe 3 : la résistance est donc élastique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/hogging.py" />
      <source>{support} has under {area:.0f} mm²/m of bars, too few for a plastic resistance, so it is elastic.</source>
      <translation>{support} : moins de {area:.0f} mm²/m d’armatures, trop peu pour une résistance plastique ; elle est donc élastique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>Reduction of the imposed load</source>
      <translation>Réduction de la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>The imposed load is not reduced: {why}.</source>
      <translation>La charge d’exploitation n’est pas réduite : {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>Area of floor that the member carries</source>
      <translation>Aire de plancher portée par la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>The imposed load is multiplied by α_A = {alpha:.3f}. The reactions and the mass that vibrates are not reduced.</source>
      <translation>La charge d’exploitation est multipliée par α_A = {alpha:.3f}. Les réactions et la masse vibrante ne sont pas réduites.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>no rule is given under {code}</source>
      <translation>aucune règle n’est donnée pour {code}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the member is not a simple span</source>
      <translation>la poutre n’est pas une travée isostatique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the rule covers categories A to D</source>
      <translation>la règle couvre les catégories A à D</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the rule goes with expression 6.10 only</source>
      <translation>la règle ne vaut qu’avec l’expression 6.10</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/imposed_reduction.py" />
      <source>the member carries no floor</source>
      <translation>la poutre ne porte pas de plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/late_limits.py" />
      <source>A composite beam needs {least} mm of concrete above the deck's shoulder. Use a slab at least {depth} mm deep.</source>
      <translation>Une poutre mixte exige {least} mm de béton au-dessus de l’épaulement du bac. Choisissez une dalle d’au moins {depth} mm d’épaisseur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/late_limits.py" />
      <source>The beam is analysed as straight, which covers a camber of up to span/{n}. Use at most {most} mm.</source>
      <translation>La poutre est calculée comme droite, ce qui couvre une contreflèche jusqu’à portée/{n}. Ne dépassez pas {most} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>The reactions of {name} are not known. Bring that beam into scope first.</source>
      <translation>Les réactions de {name} sont inconnues. Ramenez d’abord cette poutre dans le domaine d’application.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{n} × {name} at {support}</source>
      <translation>{n} × {name} en {support}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{reaction}, held by props</source>
      <translation>{reaction}, reprise par des étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{names} can pull this beam upward, which is not analysed. Lengthen the span beside that support, or check the uplift separately and enter the loads by hand.</source>
      <translation>Soulèvement possible de cette poutre par {names}, ce qui n’est pas analysé. Allongez la travée voisine de cet appui, ou vérifiez le soulèvement à part et saisissez les charges à la main.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/links.py" />
      <source>{names} can pull this beam upward. The hogging, at most {M:.1f} kNm, is too small to govern, but the connection must hold.</source>
      <translation>Soulèvement possible de cette poutre par {names}. Le moment négatif, au plus {M:.1f} kNm, est trop faible pour être déterminant, mais l’assemblage doit résister.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>With that ponding</source>
      <translation>Avec cet effet de mare</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>From or at (m)</source>
      <translation>De ou à (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>To (m)</source>
      <translation>Jusqu’à (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Weights</source>
      <translation>Poids</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Mean width of slab that it takes</source>
      <translation>Largeur moyenne de dalle reprise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Steel beam</source>
      <translation>Poutre en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Ponding in the deck: a_sag of “Deck and slab”, less any entered allowance</source>
      <translation>Effet de mare dans le bac : a_sag de « Bac et dalle », moins tout supplément saisi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Ponding in the deck</source>
      <translation>Effet de mare dans le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>This beam and one that it carries differ in their pour. If the slab is poured to a level, say so on both: the sag of each adds concrete to the other.</source>
      <translation>Cette poutre et l’une de celles qu’elle porte diffèrent par leur coulage. Si la dalle est bétonnée à niveau, indiquez-le sur les deux : la flèche de chacune ajoute du béton sur l’autre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>The linked beams' reactions bring this concrete, so none is added here.</source>
      <translation>Les réactions des poutres liées apportent ce béton : il n’en est donc pas ajouté ici.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Width that this depth is added on, in the table below</source>
      <translation>Largeur recevant cette surépaisseur, dans le tableau ci-dessous</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Characteristic loads</source>
      <translation>Charges caractéristiques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>The weight that other beams' props hold goes onto the finished beam, which therefore counts as propped. The construction stage's checks take it as if nothing were propped.</source>
      <translation>Le poids que reprennent les étais d’autres poutres est reporté sur la poutre achevée, qui compte donc comme étayée. Les vérifications en phase de construction le prennent comme si rien n’était étayé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>Mean width of floor that it carries, with what other members bring</source>
      <translation>Largeur moyenne de plancher portée, avec l’apport des autres poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <location filename="../cbeam_gui/ui/views/forms/editors.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>varies</source>
      <translation>variable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/loads.py" />
      <source>{first:.4g} to {last:.4g}</source>
      <translation>{first:.4g} à {last:.4g}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>P405 does not cover this beam, so the Eurocode's rule is used: {why}.</source>
      <translation>Le P405 ne couvre pas cette poutre, la règle de l’Eurocode est donc appliquée : {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>For P405, the deck is not propped, and each stud is central in its rib or on the favourable side.</source>
      <translation>Pour le P405, le bac n’est pas étayé, et chaque goujon est centré dans sa nervure ou du côté favorable.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>The floor load is above the normal level of SCI P405, which finds the Eurocode's minimum degree of connection unsafe there. Consider more studs.</source>
      <translation>La charge du plancher dépasse le niveau normal du SCI P405, qui juge alors non sécuritaire le degré minimal de connexion de l’Eurocode. Envisagez plus de goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>P405 has no rule for this beam under a load above its normal level. The greater of the Eurocode's minimum and P405's for heavy load is used.</source>
      <translation>Le P405 n’a pas de règle pour cette poutre sous une charge supérieure à son niveau normal. Le plus grand du minimum de l’Eurocode et de celui du P405 pour charge lourde est retenu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>A cantilever may be short, so for this rule it does not shorten L_e.</source>
      <translation>Une console peut être courte ; pour cette règle, elle ne réduit donc pas L_e.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>Under {code}, unequal flanges need full connection</source>
      <translation>Selon {code}, des semelles inégales exigent une connexion complète</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <source>No rule covers a flange ratio of {ratio:.2f}, so full connection is needed</source>
      <translation>Aucune règle ne couvre un rapport de semelles de {ratio:.2f} : une connexion complète est requise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/minimum_degree.py" />
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Area of the bottom flange over that of the top one</source>
      <translation>Aire de la semelle inférieure sur celle de la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Creep coefficient for shrinkage, which acts from the first day</source>
      <translation>Coefficient de fluage pour le retrait, qui agit dès le premier jour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Modular ratio for vibration</source>
      <translation>Coefficient d’équivalence pour les vibrations</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Modular ratios</source>
      <translation>Coefficients d’équivalence</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Modular ratio for every load, as given</source>
      <translation>Coefficient d’équivalence pour toutes les charges, imposé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Simplified creep does not cover storage, so staged creep is used.</source>
      <translation>Le fluage simplifié ne couvre pas le stockage : le fluage détaillé est utilisé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Dynamic modulus of the concrete</source>
      <translation>Module dynamique du béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>Creep coefficient, as given</source>
      <translation>Coefficient de fluage, imposé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/modular_ratios.py" />
      <source>The same, for shrinkage</source>
      <translation>Le même, pour le retrait</translation>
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
      <translation>Utilisez une ouverture plus petite, ou une section plus haute.</translation>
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
      <translation>Déplacez l’ouverture vers le milieu de l’âme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>Space the openings further apart.</source>
      <translation>Espacez davantage les ouvertures.</translation>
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
      <translation>hauteur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>length</source>
      <translation>longueur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>top tee</source>
      <translation>té supérieur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>bottom tee</source>
      <translation>té inférieur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>web post</source>
      <translation>montant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>end post</source>
      <translation>montant d’about</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/limits.py" />
      <source>distance to a point load or prop</source>
      <translation>distance à une charge ponctuelle ou à un étai</translation>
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
      <translation>flexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>shear</source>
      <translation>tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Vierendeel bending</source>
      <translation>Vierendeel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Use a smaller opening, or a heavier section.</source>
      <translation>Utilisez une ouverture plus petite, ou une section plus lourde.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Use a shallower opening, or move it to where shear is less.</source>
      <translation>Utilisez une ouverture moins haute, ou placez-la où l’effort tranchant est plus faible.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Use a shorter or shallower opening, stiffen it, or move it to where shear is less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Design moment at its centre, by analysis</source>
      <translation>Moment de calcul en son centre, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Greatest hogging moment at its centre, which the steel alone resists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/opening.py" />
      <source>Force in the top tee: the slab takes it all</source>
      <translation>Effort dans le té supérieur : la dalle reprend tout</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>horizontal shear</source>
      <translation>cisaill. horizontal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>Width of the post</source>
      <translation>Largeur du montant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>Between the centres of the openings, or to the support</source>
      <translation>Entre les centres des ouvertures, ou jusqu’à l’appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>Mean height of the openings' centres above the bottom tees' centroids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/post.py" />
      <source>The tees' shears leave no moment at its middle</source>
      <translation>Les efforts tranchants des tés ne laissent aucun moment en son milieu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/situation.py" />
      <source>Greatest design shear across it, with variable load on either side alone</source>
      <translation>Effort tranchant de calcul maximal à son droit, charge variable d’un seul côté ou de l’autre</translation>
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
      <translation>Moment de calcul sur l’acier seul</translation>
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
      <translation>Flèche due aux ouvertures</translation>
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
      <translation>Règle</translation>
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
      <translation>Prévu (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>Limit (mm)</source>
      <translation>Limite (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>Met</source>
      <translation>Respectée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>NO</source>
      <translation>NON</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>The method for openings needs ductile studs. Use taller ones.</source>
      <translation>La méthode des ouvertures exige des goujons ductiles. Prenez-les plus hauts.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/statements.py" />
      <source>Size and place of the openings</source>
      <translation>Taille et position des ouvertures</translation>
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
      <translation>Aux ouvertures, la dalle ne reprend aucun effort tranchant, et les deux tés sont classés comme comprimés.</translation>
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
      <translation>Utilisez un montant plus large, une âme plus épaisse ou des ouvertures plus petites.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>Use a thicker web or a smaller opening, or move it to where shear is less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>buckling</source>
      <translation>flambement</translation>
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
      <translation>Effort dans la bielle : les deux tés sont épuisés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/struts.py" />
      <source>Design value of the point loads and props near the opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Tee</source>
      <translation>Té</translation>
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
      <translation>Té supérieur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/openings/tees.py" />
      <source>Bottom tee</source>
      <translation>Té inférieur</translation>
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
      <translation>Affaiblissement de l’âme du té par son effort tranchant, par itération</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Factored floor load that gives the same moment</source>
      <translation>Charge de plancher pondérée donnant le même moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The same, unfactored</source>
      <translation>Idem, non pondérée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Why it does not apply</source>
      <translation>Pourquoi elle ne s’applique pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The load is normal: up to 9 kN/m² factored and 6 kN/m² unfactored.</source>
      <translation>La charge est normale : jusqu’à 9 kN/m² pondérée et 6 kN/m² non pondérée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The load is heavy: up to 12 kN/m² factored and 8 kN/m² unfactored.</source>
      <translation>La charge est lourde : jusqu’à 12 kN/m² pondérée et 8 kN/m² non pondérée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The load is beyond heavy.</source>
      <translation>La charge dépasse le niveau lourd.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Greatest moment from the factored superimposed and imposed load</source>
      <translation>Moment maximal des charges permanentes ajoutées et d’exploitation pondérées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the beam is propped</source>
      <translation>la poutre est étayée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it carries propped beams</source>
      <translation>elle porte des poutres étayées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>uneven loads cause over 70 % of M_Ed</source>
      <translation>les charges non uniformes causent plus de 70 % de M_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>Width of slab beyond the loaded width b_l</source>
      <translation>Largeur de dalle au-delà de la largeur chargée b_l</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the composite section is not in Class 1 or 2</source>
      <translation>la section mixte n’est pas de classe 1 ou 2</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it does not go with {code}</source>
      <translation>il n’est pas compatible avec {code}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the beam is not a simple span</source>
      <translation>la poutre n’est pas une travée simple</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it is an edge beam</source>
      <translation>c’est une poutre de rive</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the span exceeds 22 m</source>
      <translation>la portée dépasse 22 m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the bottom flange is not 1 to 3 times the top one</source>
      <translation>la semelle inférieure ne fait pas 1 à 3 fois la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it needs 19 mm studs at least 95 mm high</source>
      <translation>il exige des goujons de 19 mm hauts d’au moins 95 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the studs are more than 450 mm apart</source>
      <translation>les goujons sont espacés de plus de 450 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the slab is deeper than 180 mm</source>
      <translation>l’épaisseur de la dalle dépasse 180 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the deck is propped</source>
      <translation>le bac est étayé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the studs are not welded through the deck</source>
      <translation>les goujons ne sont pas soudés à travers le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the studs reach less than 35 mm above the deck</source>
      <translation>les goujons dépassent le bac de moins de 35 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>not every trough has a stud</source>
      <translation>certaines nervures n’ont pas de goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the deck is higher than 80 mm</source>
      <translation>la hauteur du bac dépasse 80 mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>there is more than 100 mm of concrete over the deck</source>
      <translation>il y a plus de 100 mm de béton sur le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the load exceeds 12 kN/m² factored or 8 kN/m² unfactored</source>
      <translation>la charge dépasse 12 kN/m² pondérée ou 8 kN/m² non pondérée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>it has no rule for heavy load on unequal flanges</source>
      <translation>il n’a pas de règle pour une charge lourde avec semelles inégales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>its rules for heavy load end at 18 m for this beam</source>
      <translation>ses règles pour charge lourde s’arrêtent à 18 m pour cette poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the load is normal</source>
      <translation>la charge est normale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the load is heavy</source>
      <translation>la charge est lourde</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the flanges are equal</source>
      <translation>les semelles sont égales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>needs transverse trapezoidal deck</source>
      <translation>exige un bac trapézoïdal transversal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>needs re-entrant or parallel deck</source>
      <translation>exige un bac rentrant ou parallèle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>the span exceeds {L} m</source>
      <translation>la portée dépasse {L} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>{rule}, beyond {L} m</source>
      <translation>{rule}, au-delà de {L} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The least: {rule}</source>
      <translation>La plus faible : {rule}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/p405_rules.py" />
      <source>The least interpolated value</source>
      <translation>La plus faible valeur interpolée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>At the start (kN/m)</source>
      <translation>Au début (kN/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>At the end (kN/m)</source>
      <translation>À la fin (kN/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>Shares from the plan</source>
      <translation>Parts issues du plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>No load reaches this member but through the members that it carries.</source>
      <translation>Les charges n’atteignent cette poutre que par les poutres qu’elle porte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>Share {name}: what it takes of 1 kN/m² on all the slab.</source>
      <translation>Part {name} : ce qu’elle reprend de 1 kN/m² sur toute la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>Share {name}: what it takes of 1 {unit}, placed like {load}.</source>
      <translation>Part {name} : ce qu’elle reprend de 1 {unit}, disposé comme {load}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>that load</source>
      <translation>cette charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_loads.py" />
      <source>It is linear from each place to the next, read along the rows, and comes to {kn:.4g} kN.</source>
      <translation>Elle est linéaire d’une position à la suivante, ligne par ligne, et totalise {kn:.4g} kN.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The members that bear on this one restrain it. Those joints must hold it against twist before the concrete is poured.</source>
      <translation>Les poutres qui s’appuient sur celle-ci la maintiennent. Leurs assemblages doivent la tenir en torsion avant le coulage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>This member is continuous over another, which is taken as a rigid support. Their top flanges are level, so it needs a moment joint there. If the other really lies underneath, that one must have no studs, and its web needs checking.</source>
      <translation>Cette poutre est continue sur une autre, prise comme appui rigide. Leurs semelles supérieures sont au même niveau : il y faut un assemblage rigide. Si l’autre est réellement dessous, elle ne doit pas avoir de goujons, et son âme est à vérifier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>Another member is continuous over this one, which is taken as rigid under it. Their top flanges are level, so that needs a moment joint. If this member really lies underneath, it must have no studs, and its web needs checking.</source>
      <translation>Une autre poutre est continue sur celle-ci, prise comme appui rigide. Leurs semelles supérieures sont au même niveau : il faut un assemblage rigide. Si cette poutre est réellement dessous, elle ne doit pas avoir de goujons, et son âme est à vérifier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The deck's ribs are skew to the member, so each rule takes the worse of transverse and parallel ribs.</source>
      <translation>Les nervures sont en biais sur la poutre : chaque règle retient le plus défavorable des cas transversal et parallèle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The deck must be cut along the member, so that the studs can stand on it.</source>
      <translation>Le bac doit être interrompu le long de la poutre, pour que les goujons reposent sur elle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The ribs cross the member at {angle:.1f}°. The studs' spacing is entered square to the ribs; along the member the troughs are {pitch:.0f} mm apart.</source>
      <translation>Les nervures croisent la poutre à {angle:.1f}°. L’espacement des goujons est saisi perpendiculairement aux nervures ; le long de la poutre, elles sont espacées de {pitch:.0f} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>The deck does not span onto all of the member, so it does not hold the flange.</source>
      <translation>Le bac ne porte pas sur toute la longueur de la poutre : il ne maintient donc pas la semelle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>It takes load from members whose queries must be settled first: {names}</source>
      <translation>Elle est chargée par des poutres dont les questions doivent d’abord être réglées : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/plan_statements.py" />
      <source>These queries must be settled first: {queries}</source>
      <translation>Ces questions doivent d’abord être réglées : {queries}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Pouring to a level</source>
      <translation>Bétonnage à niveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Pouring to a level never settles: each added depth of concrete sags the beam by more. Use a stiffer section or props, or pour to a constant thickness.</source>
      <translation>Le bétonnage à niveau ne se stabilise pas : chaque surépaisseur de béton fait fléchir la poutre d’une valeur plus grande. Utilisez une section plus rigide ou des étais, ou bétonnez à épaisseur constante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Depth lost over the beam: the props keep all its camber</source>
      <translation>Épaisseur perdue sur la poutre : les étais conservent toute sa contreflèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Sag of the supports, as given</source>
      <translation>Abaissement des appuis, imposé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Carried by</source>
      <translation>Porté par</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Its sag there, less its camber (mm)</source>
      <translation>Sa flèche en ce point, moins sa contreflèche (mm)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Mean sag of the supports, by iteration; one with no link takes the greatest</source>
      <translation>Abaissement moyen des appuis, par itération ; un appui sans lien prend le plus grand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>For the pour, the supports are taken not to sag.</source>
      <translation>Pour le bétonnage, les appuis sont supposés ne pas s’abaisser.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Deflection under the steel and the wet concrete, by analysis</source>
      <translation>Flèche sous l’acier et le béton frais, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Deflection for each millimetre of extra concrete, by analysis</source>
      <translation>Flèche par millimètre de béton supplémentaire, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Deflection of the span that sags least, without what other beams' props hold</source>
      <translation>Flèche de la travée qui fléchit le moins, sans ce que reprennent les étais d’autres poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Its growth for each millimetre of extra concrete</source>
      <translation>Son accroissement par millimètre de béton supplémentaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>The camber that is left after the pour, {r:.0f} mm, leaves no concrete flange over the beam. Use less camber, or pour to a constant thickness.</source>
      <translation>La contreflèche qui subsiste après le bétonnage, {r:.0f} mm, ne laisse aucune table de béton sur la poutre. Réduisez la contreflèche, ou bétonnez à épaisseur constante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>The slab over the beam</source>
      <translation>La dalle au droit de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/pour.py" />
      <source>Poured to a level, the slab is {r:.1f} mm thinner over the beam, since camber is left. Every resistance, stiffness and stud rule takes a depth of {h:.1f} mm.</source>
      <translation>Bétonnée à niveau, la dalle est plus mince de {r:.1f} mm au droit de la poutre, car une contreflèche subsiste. Toutes les résistances, rigidités et règles sur les goujons prennent une épaisseur de {h:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/proportions.py" />
      <source>The torsion constant needs flanges at least 2 t_f wide and, in a rolled section, a web of at most {web} t_f and a root radius of at most {root} t_f. Check the dimensions.</source>
      <translation>L’inertie de torsion exige des semelles larges d’au moins 2 t_f et, pour un profilé laminé, une âme d’au plus {web} t_f et un rayon de congé d’au plus {root} t_f. Vérifiez les dimensions.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/proportions.py" />
      <source>A span is shorter than {n} times the steel's depth, so beam theory does not hold. Use a shallower section.</source>
      <translation>Une travée est plus courte que {n} fois la hauteur du profilé ; la théorie des poutres ne s’applique donc pas. Choisissez une section moins haute.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/proportions.py" />
      <source>The next beam is {m} m away, less than the width of a flange. Check that distance.</source>
      <translation>La poutre voisine est à {m} m, soit moins que la largeur d’une semelle. Vérifiez cette distance.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Characteristic reactions</source>
      <translation>Réactions caractéristiques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>The reactions are those of the whole imposed load, without α_A.</source>
      <translation>Les réactions sont celles de toute la charge d’exploitation, sans α_A.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>They leave out the working area, which each member takes for itself.</source>
      <translation>Elles excluent la zone de travail, que chaque poutre prend pour elle-même.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Those in construction are as if unpropped, the safe side for what carries this beam.</source>
      <translation>Celles de la phase de construction sont données sans étais, du côté de la sécurité pour ce qui porte cette poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Imposed, least</source>
      <translation>Exploitation, min.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>{name} (kN)</source>
      <translation>{name} (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Design reactions</source>
      <translation>Réactions de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>They leave out shrinkage. Add it from the table above where it matters.</source>
      <translation>Le retrait n’est pas compris. Ajoutez-le d’après le tableau ci-dessus là où il compte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Those in construction are with the props in place.</source>
      <translation>Celles de la phase de construction sont données avec les étais en place.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Support {name}: {situation}, {expression}, with the worst pattern</source>
      <translation>Appui {name} : {situation}, {expression}, cas de charge le plus défavorable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Each reaction includes what it gains by redistribution, but not what it loses.</source>
      <translation>Chaque réaction inclut ce qu’elle gagne par redistribution, mais pas ce qu’elle perd.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>in use</source>
      <translation>en exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>in construction</source>
      <translation>en construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Support {name} lifts {when}: hold it down for a design force of {force:.1f} kN.</source>
      <translation>L’appui {name} se soulève {when} : ancrez-le pour un effort de calcul de {force:.1f} kN.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>At (m)</source>
      <translation>À (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Design load in construction (kN)</source>
      <translation>Charge de calcul en construction (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/reactions.py" />
      <source>Put onto the finished beam (kN)</source>
      <translation>Reportée sur la poutre achevée (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>{segment}, sagging</source>
      <translation>{segment}, moment positif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Support {name}, hogging</source>
      <translation>Appui {name}, moment négatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Patterns of imposed load</source>
      <translation>Cas de charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Each bay's imposed load acts wherever it makes an effect worse. The table gives its characteristic moment in kNm, and a dash where it is left off.</source>
      <translation>La charge d’exploitation de chaque travée agit dès qu’elle aggrave un effet. Le tableau donne son moment caractéristique en kNm, et un tiret là où elle est omise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>Greatest effect</source>
      <translation>Effet maximal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>it acts as Class {n}</source>
      <translation>sa section est traitée en classe {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>it holds a cantilever</source>
      <translation>cet appui porte une console</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>buckling reduces its resistance</source>
      <translation>le déversement réduit sa résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/redistribution.py" />
      <source>{support}: {percent} % is redistributed; the most is {most} %, since {why}.</source>
      <translation>{support} : redistribution de {percent} % ; le maximum est de {most} %, car {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic resistance at full connection</source>
      <translation>Résistance plastique en connexion complète</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic resistance with the studs provided</source>
      <translation>Résistance plastique avec les goujons prévus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic resistance of the steel, after class and shear</source>
      <translation>Résistance plastique de l’acier, compte tenu de la classe et de l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 1: full connection, neutral axis in the slab</source>
      <translation>Cas 1 : connexion complète, axe neutre dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 2: full connection, neutral axis in the steel flange</source>
      <translation>Cas 2 : connexion complète, axe neutre dans la semelle en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 3: full connection, neutral axis in the web</source>
      <translation>Cas 3 : connexion complète, axe neutre dans l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Partial connection, with all the steel that shear leaves in tension</source>
      <translation>Connexion partielle, tout l’acier laissé par l’effort tranchant étant tendu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 6: partial connection, second axis in the steel flange</source>
      <translation>Cas 6 : connexion partielle, second axe dans la semelle en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Case 7: partial connection, second axis in the web</source>
      <translation>Cas 7 : connexion partielle, second axe dans l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>The web is beyond Class 2, so the axis is that of the effective web.</source>
      <translation>L’âme est au-delà de la classe 2 : l’axe est donc celui obtenu avec l’âme efficace.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Plastic neutral axis, from the top of the slab</source>
      <translation>Axe neutre plastique, depuis le dessus de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>The section is Class 1, as the bare steel is.</source>
      <translation>La section est de classe 1, comme l’acier seul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>No steel is in compression, so the section is Class 1.</source>
      <translation>Aucune partie de l’acier n’est comprimée : la section est de classe 1.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Studs close together and near its edges make it Class 1.</source>
      <translation>Des goujons rapprochés et proches de ses bords la rendent de classe 1.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>The section is Class {n} here, so only the steel is counted on.</source>
      <translation>La section est ici de classe {n} : seul l’acier est donc compté.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sagging.py" />
      <source>Reduced for shear as the plastic resistance is</source>
      <translation>Réduite pour l’effort tranchant comme la résistance plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>its ribs are skew to the beam</source>
      <translation>ses nervures sont en biais sur la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>its ribs run along the beam</source>
      <translation>ses nervures sont parallèles à la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>it cannot run on over an edge beam</source>
      <translation>il ne peut pas être continu sur une poutre de rive</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>only studs welded through it can anchor it</source>
      <translation>seuls des goujons soudés à travers lui peuvent l’ancrer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>the studs are nearer than {k} d to its end</source>
      <translation>les goujons sont à moins de {k} d de son extrémité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>two sheet ends and their studs need a flange {b:.1f} mm wide</source>
      <translation>deux extrémités de tôle et leurs goujons exigent une semelle de {b:.1f} mm de large</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>two sheet ends need a gauge of {s:.1f} mm</source>
      <translation>deux extrémités de tôle exigent un écartement de {s:.1f} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>The sheeting is not counted as transverse bars: {why}.</source>
      <translation>Le bac n’est pas compté comme armature transversale : {why}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>The sheeting runs on over the beam, with no joint.</source>
      <translation>Le bac est continu sur la poutre, sans joint.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/sheeting.py" />
      <source>Single studs anchor the two sheet ends in turn.</source>
      <translation>Des goujons simples ancrent en alternance les deux extrémités de tôle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/skew.py" />
      <source>The ribs are skew. They are taken as transverse, which is the worse here.</source>
      <translation>Les nervures sont en biais. Elles sont prises transversales, ce qui est ici plus défavorable.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/skew.py" />
      <source>The ribs are skew. They are taken as parallel, which is the worse here.</source>
      <translation>Les nervures sont en biais. Elles sont prises parallèles, ce qui est ici plus défavorable.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Construction load, on every part of the deck</source>
      <translation>Charge de construction, sur tout le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Hogging moment in the deck</source>
      <translation>Moment négatif dans le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Reaction at an end support</source>
      <translation>Réaction sur un appui de rive</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Reaction at an inner support</source>
      <translation>Réaction sur un appui intermédiaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>The deck in the construction stage</source>
      <translation>Le bac en phase de construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Every sheet of the deck runs over {n} bays or more.</source>
      <translation>Chaque tôle du bac couvre au moins {n} travées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Further load, on the deck alone</source>
      <translation>Charge supplémentaire, sur le bac seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Greatest sum of the entered construction area loads</source>
      <translation>Plus grande somme des charges surfaciques de construction saisies</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Factor on the wet concrete</source>
      <translation>Coefficient sur le béton frais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Elastic coefficients. Spans under one sheet: {n}.</source>
      <translation>Coefficients élastiques. Travées sous une tôle : {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Needs props under the deck, or a stronger deck. The maker's table ({key}) does not cover the extra load on it.</source>
      <translation>Il faut des étais sous le bac, ou un bac plus résistant. Le tableau du fabricant ({key}) ne couvre pas la charge supplémentaire.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/casting.py" />
      <source>Needs props under the deck, or a stronger deck. Makers' tables rest on tests, and often allow more: enter the tabulated span ({key}).</source>
      <translation>Il faut des étais sous le bac, ou un bac plus résistant. Les tableaux des fabricants reposent sur des essais, et permettent souvent plus : saisissez la portée du tableau ({key}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Dry concrete, with its extra depth</source>
      <translation>Béton durci, avec sa surépaisseur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>The camber that is left after the pour leaves no concrete over the deck.</source>
      <translation>La contreflèche qui reste après le coulage ne laisse pas de béton sur le bac.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The composite slab</source>
      <translation>La dalle mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>It is taken as a simple span, propped or not. Figures are for 1 m of width.</source>
      <translation>Elle est prise isostatique, étayée ou non. Les valeurs sont pour 1 m de largeur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Area, as declared</source>
      <translation>Aire déclarée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Centroid above the soffit, as declared</source>
      <translation>Centre de gravité déclaré, au-dessus de la sous-face</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Resistance to sagging, as declared</source>
      <translation>Résistance déclarée au moment positif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Plastic axis above the soffit, as declared</source>
      <translation>Axe plastique déclaré, au-dessus de la sous-face</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Plastic axis: not declared, so at the shoulder, which is safe</source>
      <translation>Axe plastique : non déclaré, donc à l’épaulement, ce qui est sûr</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Greatest sum of the superimposed area loads</source>
      <translation>Plus grande somme des charges surfaciques permanentes ajoutées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/composite.py" />
      <source>Greatest sum of the imposed area loads</source>
      <translation>Plus grande somme des charges surfaciques d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Spans of the deck and the slab</source>
      <translation>Portées du bac et de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>A line or point load stands inside a panel beside this member. The slab is not checked for it.</source>
      <translation>Une charge linéique ou ponctuelle se trouve dans un panneau voisin de cette poutre. La dalle n’est pas vérifiée sous cette charge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>{reason} The beam is still checked, but the slab is not.</source>
      <translation>{reason} La poutre reste vérifiée, mais pas la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Span of the slab, between beams</source>
      <translation>Portée de la dalle, entre poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Use a deeper slab, or beams closer together.</source>
      <translation>Prenez une dalle plus épaisse, ou des poutres plus rapprochées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The slab's span, {span:.2f} m, is beyond the {most:.2f} m that is covered for its depth. {remedy}</source>
      <translation>La portée de la dalle, {span:.2f} m, dépasse les {most:.2f} m couverts pour son épaisseur. {remedy}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The slab's span, {span:.2f} m, is above the typical limit of {n} depths, {most:.2f} m, so it may deflect too much. {remedy}</source>
      <translation>La portée de la dalle, {span:.2f} m, dépasse la limite usuelle de {n} épaisseurs, {most:.2f} m : sa flèche peut être excessive. {remedy}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Rows of props under the deck, in each bay</source>
      <translation>Files d’étais sous le bac, dans chaque travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The site must prop the deck until the concrete has hardened. Evenly spaced rows of props in each bay: {n}.</source>
      <translation>Le chantier doit étayer le bac jusqu’au durcissement du béton. Files d’étais régulièrement espacées par travée : {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Span of the deck, with no props</source>
      <translation>Portée du bac, sans étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The deck's span, {span:.2f} m, is beyond the {most:.2f} m that is covered for a deck of its height. {remedy}</source>
      <translation>La portée du bac, {span:.2f} m, dépasse les {most:.2f} m couverts pour un bac de cette hauteur. {remedy}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The deck's span, {span:.2f} m, is above the typical limit of {most:.2f} m under wet concrete. {remedy} Or show that it spans, with the maker's figures.</source>
      <translation>La portée du bac, {span:.2f} m, dépasse la limite usuelle de {most:.2f} m sous béton frais. {remedy} Ou justifiez-la avec les valeurs du fabricant.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Use a deeper deck, or beams closer together.</source>
      <translation>Prenez un bac plus haut, ou des poutres plus rapprochées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Prop the deck (rows of props in each bay: {n}), or use a deeper deck or beams closer together.</source>
      <translation>Étayez le bac (files d’étais par travée : {n}), ou prenez un bac plus haut ou des poutres plus rapprochées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The transverse bars are under {percent} % of the concrete above the deck, so the slab may crack widely over the beam. Use at least {area} mm²/m (EN 1994-1-1 9.8.1).</source>
      <translation>Les armatures transversales font moins de {percent} % du béton au-dessus du bac : la dalle peut se fissurer largement sur la poutre. Prévoyez au moins {area} mm²/m (EN 1994-1-1 9.8.1).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Overhang of the slab</source>
      <translation>Débord de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Widest overhang</source>
      <translation>Plus grand débord</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Typical limit, with ribs along the beam: our own convention</source>
      <translation>Limite usuelle, nervures parallèles à la poutre : notre propre convention</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>Typical limit</source>
      <translation>Limite usuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The overhang, {c:.2f} m, is beyond the {most:.2f} m that is covered for the slab's depth. Shorten it, or carry it on an edge beam.</source>
      <translation>Le débord, {c:.2f} m, dépasse les {most:.2f} m couverts pour l’épaisseur de la dalle. Raccourcissez-le, ou portez-le sur une poutre de rive.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/guards.py" />
      <source>The overhang, {c:.2f} m, is above the typical limit of {most} m. Prop it or carry it on brackets for the pour, and design its bars as a cantilever's.</source>
      <translation>Le débord, {c:.2f} m, dépasse la limite usuelle de {most} m. Étayez-le ou portez-le sur des consoles pour le coulage, et armez-le comme une console.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>crippling</source>
      <translation>écrasement de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The maker's table does not cover the extra load on the deck, from entered loads or a pour to a level, and the deck's resistance to it is not shown.</source>
      <translation>Le tableau du fabricant ne couvre pas la charge supplémentaire sur le bac, due aux charges saisies ou à un bétonnage à niveau, et la résistance du bac à celle-ci n’est pas justifiée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>deflection and ponding</source>
      <translation>flèche et effet de mare</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The deck under wet concrete</source>
      <translation>Le bac sous béton frais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>vertical shear</source>
      <translation>effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>longitudinal shear</source>
      <translation>cisaillement longitudinal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The deck's figures are the maker's, as entered. No whole worked example was at hand to verify the checks of the deck and the slab.</source>
      <translation>Les valeurs du bac sont celles du fabricant, telles que saisies. Aucun exemple complet n’était disponible pour valider les vérifications du bac et de la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>{tau}, or {m} and {k}</source>
      <translation>{tau}, ou {m} et {k}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>{subject}: not shown without the maker's {keys}</source>
      <translation>{subject} : non justifié sans les valeurs {keys} du fabricant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab/statements.py" />
      <source>The beam's stages ignore the deck's props, so an elastic resistance, or studs that are not ductile, are not covered under a propped deck. Use a plastic resistance with ductile studs, or prop the beam fully.</source>
      <translation>Les phases de la poutre ignorent les étais du bac : une résistance élastique, ou des goujons non ductiles, ne sont donc pas couverts sous un bac étayé. Utilisez une résistance plastique avec des goujons ductiles, ou étayez totalement la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/slab_weight.py" />
      <source>The concrete is given only {percent:.0f} % of the weight that its size and class imply. Check that weight, or let it be computed.</source>
      <translation>Le poids donné au béton ne vaut que {percent:.0f} % de celui qu’impliquent ses dimensions et sa classe. Vérifiez ce poids ou laissez le programme le calculer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/span_sections.py" />
      <source>Resistance at full connection</source>
      <translation>Résistance en connexion complète</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/span_sections.py" />
      <source>x_pl exceeds {k} h, so this grade's resistance is elastic.</source>
      <translation>x_pl dépasse {k} h : pour cette nuance, la résistance est donc élastique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>With these studs the section is Class 3, so its resistance is elastic.</source>
      <translation>Avec ces goujons, la section est de classe 3 : sa résistance est donc élastique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>Needs {n} studs from {a:.2f} to {b:.2f} m, and has {have}.</source>
      <translation>Il faut {n} goujons de {a:.2f} à {b:.2f} m ; il y en a {have}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>{text} Only {fit} fit at one per rib.</source>
      <translation>{text} Il n’en tient que {fit} à un par nervure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/spans.py" />
      <source>{text} Only {fit} fit at two per rib.</source>
      <translation>{text} Il n’en tient que {fit} à deux par nervure.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>It carries a floor of category {use}, so that category is used.</source>
      <translation>Elle porte un plancher de catégorie {use} : cette catégorie est donc utilisée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No self-weight is added: the loads must include the steel and the slab.</source>
      <translation>Aucun poids propre n’est ajouté : les charges doivent inclure l’acier et la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>Props carry all the load until the concrete has hardened.</source>
      <translation>Les étais portent toute la charge jusqu’au durcissement du béton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The props are rigid, and stay until the concrete has hardened.</source>
      <translation>Les étais sont rigides et restent en place jusqu’au durcissement du béton.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The beam is not propped: the steel alone carries the wet concrete.</source>
      <translation>La poutre n’est pas étayée : l’acier seul porte le béton frais.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The site must hold the beam at every prop against twist and sideways movement.</source>
      <translation>Sur le chantier, la poutre doit être maintenue latéralement et en torsion au droit de chaque étai.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The beam's ends are pinned, and put no moment into what carries them.</source>
      <translation>Les extrémités de la poutre sont articulées, et ne transmettent aucun moment à ce qui les porte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>There are no studs: the steel carries every load alone.</source>
      <translation>Il n’y a pas de goujons : l’acier porte seul toutes les charges.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The deck's ribs are square to the beam, not skewed.</source>
      <translation>Les nervures du bac sont perpendiculaires à la poutre, sans biais.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No moment is redistributed in a bare steel beam.</source>
      <translation>Aucun moment n’est redistribué dans une poutre en acier seul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The loaded width is less than the slab's, and no load brings in the rest of its weight. Check that something else carries it.</source>
      <translation>La largeur chargée est inférieure à celle de la dalle, et aucune charge n’apporte le reste de son poids. Vérifiez qu’un autre élément le porte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>Reactions and point loads enter through web connections or stiffeners, which are not checked.</source>
      <translation>Les réactions et les charges ponctuelles passent par des assemblages d’âme ou des raidisseurs, qui ne sont pas vérifiés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>Reactions and point loads with no bearing length enter through web connections or stiffeners, which are not checked.</source>
      <translation>Les réactions et les charges ponctuelles sans longueur d’appui passent par des assemblages d’âme ou des raidisseurs, qui ne sont pas vérifiés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No end is notched.</source>
      <translation>Aucun about n’est grugé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>No other end is notched.</source>
      <translation>Aucun autre about n’est grugé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>{code} has no expressions 6.10a and 6.10b, so 6.10 is used.</source>
      <translation>{code} n’a pas d’expressions 6.10a et 6.10b : 6.10 est utilisée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>SIA 262's effective width applies only under SIA, and is not used.</source>
      <translation>La largeur participante de la SIA 262 ne s’applique que selon la SIA ; elle n’est pas utilisée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The creep coefficient is not used: it needs staged creep, under a Eurocode.</source>
      <translation>Le coefficient de fluage n’est pas utilisé : il suppose le fluage détaillé, selon un Eurocode.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>“{label}” does not apply to this beam, and is not used.</source>
      <translation>« {label} » ne s’applique pas à cette poutre et n’intervient pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The slab is whole over the effective width: no holes, recesses or cast-in pipes.</source>
      <translation>La dalle est intacte sur la largeur participante : ni trémies, ni réservations, ni conduites noyées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The concrete in the ribs is left out of the flange.</source>
      <translation>Le béton des nervures n’est pas compté dans la table.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The sheeting runs across the beam or is anchored to it. Otherwise the rib over the beam is a haunch, which these checks do not cover.</source>
      <translation>Le bac est continu sur la poutre ou y est ancré. Sinon, la nervure sur la poutre est un renformis, que ces vérifications ne couvrent pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>the supports</source>
      <translation>droit des appuis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>the supports and the props</source>
      <translation>droit des appuis et des étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>{held} and at {places} m</source>
      <translation>{held} et à {places} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The deck is fixed to the top flange and holds it sideways. The bare steel is held against twist at {held}.</source>
      <translation>Le bac est fixé à la semelle supérieure et la maintient latéralement. L’acier seul est maintenu en torsion au {held}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/statements.py" />
      <source>The bare steel is held sideways and against twist only at {held}.</source>
      <translation>L’acier seul n’est maintenu latéralement et en torsion qu’au {held}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Partial and combination factors</source>
      <translation>Coefficients partiels et de combinaison</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Steel section</source>
      <translation>Section en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>No yield strength is given for plates thicker than {most} mm, and this section has one of {t} mm. Use thinner plates.</source>
      <translation>Aucune limite d’élasticité n’est donnée pour les tôles de plus de {most} mm, et cette section en a une de {t} mm. Utilisez des tôles plus minces.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Yield strength of {grade}, {t} mm thick</source>
      <translation>Limite d’élasticité du {grade}, épaisseur {t} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Modulus of the steel</source>
      <translation>Module de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Area, with any root fillets</source>
      <translation>Aire, congés éventuels compris</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Second moment of area</source>
      <translation>Moment d’inertie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Centroid, from the top of the steel</source>
      <translation>Centre de gravité, depuis le dessus de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Depth between the flanges</source>
      <translation>Hauteur entre semelles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>Shear resistance</source>
      <translation>Résistance à l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <source>National factor for the web</source>
      <translation>Coefficient national pour l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel.py" />
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>The web can buckle in shear: it has a stiffener at every support.</source>
      <translation>L’âme peut voiler par cisaillement : elle a un raidisseur à chaque appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel_resistance.py" />
      <source>Plastic resistance of the steel, with shear</source>
      <translation>Résistance plastique de l’acier, avec effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/steel_resistance.py" />
      <source>Greatest shear at this section, by analysis</source>
      <translation>Effort tranchant maximal dans cette section, par analyse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Bottom flange, as bare steel</source>
      <translation>Semelle inférieure, acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Bottom flange, composite</source>
      <translation>Semelle inférieure, section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Top flange, as bare steel</source>
      <translation>Semelle supérieure, acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Top flange, composite</source>
      <translation>Semelle supérieure, section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Slab bars</source>
      <translation>Armatures de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Section for stresses</source>
      <translation>Section pour les contraintes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>The bare steel's stresses are on its effective section.</source>
      <translation>Les contraintes de l’acier seul sont calculées sur sa section efficace.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>With no moment on the composite section, 1 kNm stands in to find its reserve.</source>
      <translation>Sans moment sur la section mixte, 1 kNm sert à déterminer sa réserve.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>The steel yields before the composite section takes any load.</source>
      <translation>L’acier se plastifie avant que la section mixte ne soit chargée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/stresses.py" />
      <source>Shrinkage is added to the first stage where it does harm.</source>
      <translation>Le retrait est ajouté à la première phase là où il est défavorable.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>Characteristic moment on the bare steel</source>
      <translation>Moment caractéristique sur l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>That from permanent load on the finished beam, and from shrinkage</source>
      <translation>Celui des charges permanentes sur la poutre achevée, et du retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>{support}: yield in service</source>
      <translation>{support} : plastification en service</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>the bare steel and the finished beam</source>
      <translation>l’acier seul et la poutre achevée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>the finished beam</source>
      <translation>la poutre achevée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/support_yield.py" />
      <source>{support}: the steel yields in service. By {clause}, deflections and service stresses take f_2 = {f_2} of its moments on {where}.</source>
      <translation>{support} : l’acier se plastifie en service. Selon {clause}, les flèches et les contraintes de service prennent f_2 = {f_2} fois ses moments sur {where}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Buckling in hogging is covered only for equal flanges. Use equal flanges, or simple spans.</source>
      <translation>Le déversement sous moment négatif n’est couvert qu’avec des semelles égales. Utilisez des semelles égales, ou des travées simples.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>The inverted U-frame</source>
      <translation>Le cadre en U inversé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Distance between the centres of the flanges</source>
      <translation>Distance entre les centres des semelles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>Section factor of the U-frame, with no bars</source>
      <translation>Facteur de section du cadre en U, sans armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>From the steel's centroid to the middle of the concrete flange</source>
      <translation>Du centre de gravité de l’acier au milieu de la table de béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>With no beam beside it or no transverse bars, the slab does not resist twist.</source>
      <translation>Sans poutre voisine ou sans armatures transversales, la dalle ne s’oppose pas à la torsion.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>For the U-frame, a like beam runs alongside, and the transverse bars are at the flange's mid-depth.</source>
      <translation>Pour le cadre en U, une poutre semblable est adjacente, et les armatures transversales sont à mi-épaisseur de la table.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/u_frame.py" />
      <source>{span}: the share of its length that has no opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearing_forces.py" />
      <source>Force from variable load, in the worst pattern</source>
      <translation>Effort dû à la charge variable, dans le cas le plus défavorable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearing_forces.py" />
      <source>Design force: {situation}, {expression}</source>
      <translation>Effort de calcul : {situation}, {expression}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Loaded length away from an end</source>
      <translation>Longueur chargée loin d’un about</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Loads from {a:.2f} to {b:.2f} m</source>
      <translation>Charges de {a:.2f} à {b:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Load at {x:.2f} m</source>
      <translation>Charge à {x:.2f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Where a force bears on a flange, both flanges are held sideways. The slab does not help the web.</source>
      <translation>Là où un effort porte sur une semelle, les deux semelles sont maintenues latéralement. La dalle n’aide pas l’âme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>The web can buckle in shear, so it needs a stiffener over each bearing support. The check of bearing does not count on it.</source>
      <translation>L’âme peut voiler par cisaillement : il lui faut un raidisseur sur chaque appui direct. La vérification sous charge transversale n’en tient pas compte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>At {x:.2f} m a point load with no bearing length stands with one that bears on the flange. It is left out of the force on the web; give it a length if it bears too.</source>
      <translation>À {x:.2f} m, une charge ponctuelle sans longueur d’appui accompagne une charge qui porte sur la semelle. Elle est exclue de l’effort sur l’âme ; donnez-lui une longueur si elle y porte aussi.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>The opening at {at:.2f} m is within h_w = {h_w:.0f} mm of the force that bears on the flange at {x:.2f} m, which the check of bearing does not cover. Move the opening, or stiffen the web and remove the bearing.</source>
      <translation>L’ouverture à {at:.2f} m est à moins de h_w = {h_w:.0f} mm de l’effort qui porte sur la semelle à {x:.2f} m, ce que la vérification ne couvre pas. Déplacez l’ouverture, ou raidissez l’âme et retirez l’appui direct.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Width of the loaded flange</source>
      <translation>Largeur de la semelle chargée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Thickness of the loaded flange</source>
      <translation>Épaisseur de la semelle chargée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>From the end to the bearing</source>
      <translation>De l’about à l’appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>Buckling factor, with c at least h_w</source>
      <translation>Coefficient de voilement, avec c au moins égal à h_w</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/bearings.py" />
      <source>With λ_F at most 0.5, it is worked again without this</source>
      <translation>Avec λ_F au plus égal à 0,5, le calcul est repris sans ce terme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Top cut, at least through the fillets</source>
      <translation>Découpe haute, au moins jusqu’au bas des congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Bottom cut, at least through the fillets</source>
      <translation>Découpe basse, au moins jusqu’au haut des congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>A notch is not covered in {grade}. Use S355 or a lower grade, or check the notched end separately.</source>
      <translation>Un grugeage n’est pas couvert en {grade}. Utilisez S355 ou une nuance inférieure, ou vérifiez l’about grugé à part.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>A notch is covered only if the top flange is always held: by transverse deck, or by studs with full propping. Hold it so, or check the notched beam's buckling separately.</source>
      <translation>Un grugeage n’est couvert que si la semelle supérieure est toujours maintenue : par un bac transversal, ou par des goujons avec étaiement total. Maintenez-la ainsi, ou vérifiez à part le déversement de la poutre grugée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Left notch</source>
      <translation>Grugeage gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Right notch</source>
      <translation>Grugeage droit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>{notch}: {why}</source>
      <translation>{notch} : {why}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>a bearing at a notched end is not covered. Remove the bearing or the notch.</source>
      <translation>un appui direct à un about grugé n’est pas couvert. Retirez l’appui ou le grugeage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>the opening at {x:.2f} m is within h = {h:.0f} mm of it, which is not covered. Move the opening, or shorten the notch.</source>
      <translation>l’ouverture à {x:.2f} m en est à moins de h = {h:.0f} mm, ce qui n’est pas couvert. Déplacez l’ouverture, ou raccourcissez le grugeage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>the load at {x:.2f} m bears on the notched length, which is not covered. Move the load, or shorten the notch.</source>
      <translation>la charge à {x:.2f} m porte sur la longueur grugée, ce qui n’est pas couvert. Déplacez la charge, ou raccourcissez le grugeage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>The load at {x:.2f} m bears within h of a notch. Its check of bearing takes the web as whole.</source>
      <translation>La charge à {x:.2f} m porte à moins de h d’un grugeage. Sa vérification suppose l’âme entière.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>a cut that counts as {cut:.1f} mm is deeper than h/{n} = {most:.1f} mm, which is not covered. Cut less, or use a deeper section.</source>
      <translation>une découpe comptée pour {cut:.1f} mm dépasse h/{n} = {most:.1f} mm, ce qui n’est pas couvert. Découpez moins, ou prenez un profilé plus haut.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>No cut is deeper than h/{n} = {most:.1f} mm.</source>
      <translation>Aucune découpe ne dépasse h/{n} = {most:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Length of the notch</source>
      <translation>Longueur du grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Constant for {grade}</source>
      <translation>Constante pour {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>it is longer than {most:.1f} mm, beyond which this web may buckle. Shorten it, use a thicker web, or stiffen it and check it separately.</source>
      <translation>il dépasse {most:.1f} mm, longueur au-delà de laquelle cette âme peut voiler. Raccourcissez-le, prenez une âme plus épaisse, ou raidissez-la et vérifiez-la à part.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Width of the flange that is left</source>
      <translation>Largeur de la semelle restante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/stages/web/notches.py" />
      <source>Its thickness</source>
      <translation>Son épaisseur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <source>Shear area, as that of two rolled tees</source>
      <translation>Aire de cisaillement, comme celle de deux tés laminés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Depth of the web between the fillets</source>
      <translation>Hauteur de l’âme entre congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <source>Greatest depth that cutting gives</source>
      <translation>Hauteur maximale que donne la découpe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/cellular_conventions.py" />
      <source>Height of the cells above mid-depth, at that depth</source>
      <translation>Position des alvéoles au-dessus de la mi-hauteur, à cette hauteur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Extra depth of concrete, with the sag that it causes itself</source>
      <translation>Surépaisseur de béton, avec la flèche qu’elle cause elle-même</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Depth lost over the beam, where camber is left</source>
      <translation>Épaisseur perdue sur la poutre, là où une contreflèche subsiste</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Depth of the slab over the beam</source>
      <translation>Épaisseur de la dalle au droit de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Longest overhang that the bare steel may carry</source>
      <translation>Plus long porte-à-faux que l’acier seul peut porter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/conventions.py" />
      <source>Resistance of a stud in skew ribs</source>
      <translation>Résistance d’un goujon sous nervures en biais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Factor on imposed load in 6.10a</source>
      <translation>Coefficient de la charge d’exploitation dans 6.10a</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Factor on permanent load in 6.10b</source>
      <translation>Coefficient des charges permanentes dans 6.10b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Design moment</source>
      <translation>Moment de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <source>Design shear</source>
      <translation>Effort tranchant de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1990_2002.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Design reaction</source>
      <translation>Réaction de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Mean depth of concrete</source>
      <translation>Épaisseur moyenne de béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the dry concrete</source>
      <translation>Poids du béton durci</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the dry concrete, from the given slab weight</source>
      <translation>Poids du béton durci, d’après le poids de dalle saisi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>With the allowance for the deck's sag</source>
      <translation>Avec le supplément pour la flèche du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the wet concrete</source>
      <translation>Poids du béton frais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Weight of the steel, at 7850 kg/m³</source>
      <translation>Poids de l’acier, à 7850 kg/m³</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Wet concrete for each unit of a typed slab load</source>
      <translation>Béton frais par unité de charge de dalle saisie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_1_2002.py" />
      <source>Reduction for the loaded area</source>
      <translation>Réduction pour l’aire chargée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_6_2005.py" />
      <source>Load on the 3 m × 3 m working area</source>
      <translation>Charge sur la zone de travail de 3 m × 3 m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1991_1_6_2005.py" />
      <source>Construction load for each unit of it</source>
      <translation>Charge de chantier par unité de celle-ci</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Design strength of the concrete</source>
      <translation>Résistance de calcul du béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Design strength of the bars</source>
      <translation>Résistance de calcul des armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <location filename="../cbeam_gui/engine/standards/sia_262.py" />
      <source>Secant modulus of the concrete</source>
      <translation>Module sécant du béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Secant modulus of lightweight concrete</source>
      <translation>Module sécant du béton léger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Factor for lightweight concrete</source>
      <translation>Coefficient pour béton léger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Mean tensile strength</source>
      <translation>Résistance moyenne en traction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Notional size, for a slab with n_f drying faces</source>
      <translation>Rayon moyen, pour une dalle à n_f faces de séchage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Factor for the strength</source>
      <translation>Coefficient de résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Factor for the humidity</source>
      <translation>Coefficient d’humidité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Final creep coefficient</source>
      <translation>Coefficient de fluage final</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Final creep coefficient of lightweight concrete</source>
      <translation>Coefficient de fluage final du béton léger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Strength factor for the struts</source>
      <translation>Coefficient de résistance des bielles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Shear stress on the plane</source>
      <translation>Contrainte de cisaillement sur le plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Crushing limit of the struts, at 45°</source>
      <translation>Limite d’écrasement des bielles, à 45°</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>The flattest strut that does not crush</source>
      <translation>La bielle la plus couchée qui ne s’écrase pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Transverse bars needed</source>
      <translation>Armatures transversales requises</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1992_1_1_2004.py" />
      <source>Least transverse bars</source>
      <translation>Armatures transversales minimales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Design strength of the steel</source>
      <translation>Résistance de calcul de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Factor for the grade</source>
      <translation>Coefficient de la nuance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Slenderness of the compression flange</source>
      <translation>Élancement de la semelle comprimée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Slenderness of the web</source>
      <translation>Élancement de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Share of the web in compression, to the depth x_w</source>
      <translation>Part comprimée de l’âme, jusqu’à la profondeur x_w</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Limit for the web</source>
      <translation>Limite pour l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Plastic resistance of the steel alone</source>
      <translation>Résistance plastique de l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Elastic resistance of the steel alone</source>
      <translation>Résistance élastique de l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Shear area</source>
      <translation>Aire de cisaillement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Plastic shear resistance</source>
      <translation>Résistance plastique à l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Deepest web that does not buckle in shear</source>
      <translation>Hauteur d’âme maximale sans voilement par cisaillement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Share of the web's strength taken by shear</source>
      <translation>Part de la résistance de l’âme prise par l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Elastic resistance, reduced for shear as the plastic one is</source>
      <translation>Résistance élastique, réduite pour l’effort tranchant comme la résistance plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Critical moment of a free length under uniform moment</source>
      <translation>Moment critique d’un tronçon libre sous moment uniforme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Elastic critical moment</source>
      <translation>Moment critique élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Slenderness</source>
      <translation>Élancement réduit</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Buckling parameter</source>
      <translation>Paramètre d’instabilité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Reduction for buckling</source>
      <translation>Coefficient de réduction pour l’instabilité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Correction for the moment diagram</source>
      <translation>Facteur de correction pour le diagramme des moments</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Factor for the moment diagram</source>
      <translation>Facteur de modification pour le diagramme des moments</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <source>Modified reduction for buckling</source>
      <translation>Coefficient de réduction modifié pour le déversement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_1_2005.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Buckling resistance</source>
      <translation>Résistance au déversement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Factor for the grade, in fire</source>
      <translation>Coefficient pour la nuance, en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Section factor of the profile, on three sides</source>
      <translation>Facteur de massiveté du profilé, sur trois faces</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Section factor of the box, on three sides</source>
      <translation>Facteur de massiveté du caisson, sur trois faces</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>With the exposed top</source>
      <translation>Avec le dessus exposé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Shadow factor, without protection</source>
      <translation>Facteur d’ombre, sans protection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Heat flux, by convection and radiation</source>
      <translation>Flux thermique, par convection et rayonnement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Rise in one step</source>
      <translation>Élévation en un pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Heat held by the protection, over the steel's</source>
      <translation>Chaleur stockée par la protection, rapportée à celle de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Yield strength of the hot web</source>
      <translation>Limite d’élasticité de l’âme chaude</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic shear resistance in fire</source>
      <translation>Résistance plastique à l’effort tranchant en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Slenderness of the hot web in shear</source>
      <translation>Élancement de l’âme chaude en cisaillement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Shear buckling resistance in fire</source>
      <translation>Résistance au voilement par cisaillement en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Bending resistance in fire</source>
      <translation>Résistance en flexion en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_2_2005.py" />
      <source>Modulus, reduced for shear as the plastic one is</source>
      <translation>Module, réduit pour l’effort tranchant comme le module plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_3_2006.py" />
      <source>Bending with shear</source>
      <translation>Flexion avec effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_3_2006.py" />
      <source>Bending with the reaction</source>
      <translation>Flexion avec la réaction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Slenderness of the web in shear</source>
      <translation>Élancement de l’âme en cisaillement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Shear buckling resistance, with a non-rigid end post</source>
      <translation>Résistance au voilement par cisaillement, montant d’extrémité non rigide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Deepest web that holds the compression flange</source>
      <translation>Plus grande hauteur d’âme qui maintient la semelle comprimée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Buckling factor of the web</source>
      <translation>Coefficient de voilement de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Slenderness of the web as a plate</source>
      <translation>Élancement réduit de plaque de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Share of the compressed web that counts</source>
      <translation>Part efficace de l’âme comprimée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Compressed depth of the web</source>
      <translation>Hauteur comprimée de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Depth of web that does not count</source>
      <translation>Hauteur d’âme non efficace</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Its centre, from the compressed face</source>
      <translation>Son centre, depuis la face comprimée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Centroid of the effective section, from that face</source>
      <translation>Centre de gravité de la section efficace, depuis cette face</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Its second moment</source>
      <translation>Son moment d’inertie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Its lesser modulus</source>
      <translation>Son plus petit module</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1993_1_5_2006.py" />
      <source>Resistance of the effective section of the steel</source>
      <translation>Résistance de la section efficace de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Factor for the stud's height</source>
      <translation>Coefficient de hauteur du goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Resistance of the shank</source>
      <translation>Résistance du fût</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Resistance of the concrete round it</source>
      <translation>Résistance du béton qui l’entoure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Mean width of the rib</source>
      <translation>Largeur moyenne de la nervure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Reduction for parallel ribs</source>
      <translation>Réduction pour nervures parallèles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Reduction for transverse ribs</source>
      <translation>Réduction pour nervures transversales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>With the factor for pairs in trapezoidal deck</source>
      <translation>Avec le coefficient des paires en bac trapézoïdal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Resistance of one stud</source>
      <translation>Résistance d’un goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Studs in the length</source>
      <translation>Goujons sur le tronçon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, equal flanges</source>
      <translation>Degré minimal, semelles égales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, flanges 1:3</source>
      <translation>Degré minimal, semelles 1:3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, one stud per rib with the linear method</source>
      <translation>Degré minimal, un goujon par nervure avec la méthode linéaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Minimum degree, interpolated on the flange ratio r_f</source>
      <translation>Degré minimal, interpolé selon le rapport de semelles r_f</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Elastic force on a row that serves the length s</source>
      <translation>Effort élastique sur une rangée reprenant la longueur s</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Shear that the studs put into the slab, up to the slab force</source>
      <translation>Cisaillement transmis à la dalle par les goujons, limité à l’effort dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Shear that the studs put into the slab</source>
      <translation>Cisaillement transmis à la dalle par les goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Share of the wider side</source>
      <translation>Part du côté le plus large</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Length of the plane round the studs</source>
      <translation>Longueur du plan autour des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Tension that continuous sheeting can take</source>
      <translation>Traction que peut reprendre un bac continu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>From a stud to the sheet's end, where two sheets meet over the web</source>
      <translation>Du goujon à l’extrémité de la tôle, là où deux tôles se rejoignent sur l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>The same, with a stud of each pair in each sheet</source>
      <translation>De même, avec un goujon de chaque paire dans chaque tôle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Bearing of the sheet on a stud</source>
      <translation>Pression diamétrale de la tôle sur un goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/connection.py" />
      <source>Tension that studs at the spacing s anchor in one sheet</source>
      <translation>Traction ancrée dans une tôle par des goujons espacés de s</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Factor for the stresses before cracking</source>
      <translation>Coefficient des contraintes avant fissuration</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Bar size to enter in the table</source>
      <translation>Diamètre d’entrée dans le tableau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Spacing of the bars</source>
      <translation>Espacement des barres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Least bars to control cracking</source>
      <translation>Armatures minimales de maîtrise de la fissuration</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Quasi-permanent moment on the composite section</source>
      <translation>Moment quasi permanent sur la section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Factor for tension stiffening</source>
      <translation>Coefficient de participation du béton tendu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/cracking.py" />
      <source>Stress in the bars, with tension stiffening</source>
      <translation>Contrainte des armatures, avec participation du béton tendu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Bars within the effective width</source>
      <translation>Armatures dans la largeur participante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Force in the bars</source>
      <translation>Effort dans les armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Least bars for a plastic resistance</source>
      <translation>Armatures minimales pour une résistance plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>With the secondary moment of shrinkage</source>
      <translation>Avec le moment hyperstatique de retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Cracked stiffness of the slab, with the transverse bars over the ribs</source>
      <translation>Rigidité fissurée de la dalle, armatures transversales au-dessus des nervures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>The ribs, in steel units</source>
      <translation>Les nervures, en équivalent acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Depth in compression of the cracked slab</source>
      <translation>Hauteur comprimée de la dalle fissurée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Cracked stiffness of the slab</source>
      <translation>Rigidité fissurée de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Stiffness of the slab in the U-frame</source>
      <translation>Rigidité de la dalle dans le cadre en U</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Stiffness of the web in the U-frame</source>
      <translation>Rigidité de l’âme dans le cadre en U</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Stiffness of the U-frame</source>
      <translation>Rigidité du cadre en U</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Second moment of the bottom flange on plan</source>
      <translation>Inertie latérale de la semelle inférieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Length in the section factor</source>
      <translation>Longueur dans le facteur de section</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Section factor of the U-frame</source>
      <translation>Facteur de section du cadre en U</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/hogging.py" />
      <source>Section parameter</source>
      <translation>Paramètre de section</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Equivalent span</source>
      <translation>Portée équivalente</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <location filename="../cbeam_gui/engine/standards/sia_262.py" />
      <source>Effective width of one side</source>
      <translation>Largeur participante d’un côté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Effective width at an end support</source>
      <translation>Largeur participante sur appui d’extrémité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Short-term modular ratio</source>
      <translation>Coefficient d’équivalence à court terme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Modular ratio for every load</source>
      <translation>Coefficient d’équivalence pour toutes les charges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <location filename="../cbeam_gui/engine/standards/sia_264.py" />
      <source>Modular ratio for long-term load</source>
      <translation>Coefficient d’équivalence à long terme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <location filename="../cbeam_gui/engine/standards/sia_264.py" />
      <source>Modular ratio for shrinkage</source>
      <translation>Coefficient d’équivalence pour le retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Depth that counts at each end of a compressed Class 3 web</source>
      <translation>Hauteur efficace à chaque extrémité d’une âme comprimée de classe 3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force at full connection</source>
      <translation>Effort dans la dalle en connexion complète</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Depth of the concrete block</source>
      <translation>Hauteur du bloc de béton comprimé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Height of the slab force above the steel</source>
      <translation>Hauteur de l’effort de la dalle au-dessus de l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force that the studs on each side can deliver</source>
      <translation>Effort de dalle que peuvent transmettre les goujons de chaque côté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force, after the studs have anchored the bars</source>
      <translation>Effort dans la dalle, après ancrage des armatures par les goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Degree of shear connection</source>
      <translation>Degré de connexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance by linear interpolation</source>
      <translation>Résistance par interpolation linéaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Studs on each side for bending alone, by the straight line</source>
      <translation>Goujons de chaque côté pour la seule flexion, par la droite d’interpolation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Reduction for S420 and S460</source>
      <translation>Réduction pour S420 et S460</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance at full connection, with β</source>
      <translation>Résistance en connexion complète, avec β</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance, no more than that with β</source>
      <translation>Résistance, limitée à celle avec β</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Stress</source>
      <translation>Contrainte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Concrete at the top of the slab</source>
      <translation>Béton en face supérieure de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Factor on the composite stage that first reaches a limit</source>
      <translation>Facteur sur la phase mixte qui atteint le premier une limite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Elastic resistance</source>
      <translation>Résistance élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Slab force at the elastic resistance</source>
      <translation>Effort dans la dalle à la résistance élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Resistance with studs that are not ductile</source>
      <translation>Résistance avec des goujons non ductiles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Part of the moment on the bare steel</source>
      <translation>Part du moment sur l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Long-term part on the composite section</source>
      <translation>Part à long terme sur la section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sections.py" />
      <source>Short-term part on the composite section</source>
      <translation>Part à court terme sur la section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Curvature from shrinkage</source>
      <translation>Courbure due au retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Stress from shrinkage</source>
      <translation>Contrainte due au retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Share of the bare steel's extra deflection that slip adds</source>
      <translation>Part du surcroît de flèche de l’acier seul qu’ajoute le glissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Creep under the long-term share of the imposed load</source>
      <translation>Fluage sous la part durable de la charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Deflection after hardening, which camber does not offset</source>
      <translation>Flèche après durcissement, que la contreflèche ne compense pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Less the camber</source>
      <translation>Contreflèche déduite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>The lesser limit</source>
      <translation>La plus petite limite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/service.py" />
      <source>Greatest stress in the steel</source>
      <translation>Contrainte maximale dans l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Span of the deck, between beams or props</source>
      <translation>Portée du bac, entre poutres ou étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Load that sags the deck</source>
      <translation>Charge qui fait fléchir le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection of the deck</source>
      <translation>Flèche du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Allowance for the deck's sag, with ponding</source>
      <translation>Supplément pour la flèche du bac, avec l’effet de mare</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Wet concrete, with its extra depth</source>
      <translation>Béton frais, avec sa surépaisseur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design load on the deck</source>
      <translation>Charge de calcul sur le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Sagging moment in the deck</source>
      <translation>Moment positif dans le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Shear in the deck</source>
      <translation>Effort tranchant dans le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Limit on the deck's deflection</source>
      <translation>Limite de flèche du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/sheeting.py" />
      <source>Limit on the deflection, with ponding</source>
      <translation>Limite de flèche, avec l’effet de mare</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Design load on the slab</source>
      <translation>Charge de calcul sur la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment in the slab</source>
      <translation>Moment de calcul dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Design moment there</source>
      <translation>Moment de calcul en ce point</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear in the slab</source>
      <translation>Effort tranchant de calcul dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Effective depth of the slab</source>
      <translation>Hauteur utile de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Yield force of the sheet</source>
      <translation>Effort plastique de la tôle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Force in the concrete at full connection</source>
      <translation>Effort dans le béton en connexion complète</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Lever arm</source>
      <translation>Bras de levier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of the slab to sagging</source>
      <translation>Résistance de la dalle au moment positif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Force that the bond has built up there</source>
      <translation>Effort que l’adhérence a développé en ce point</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance by the m-k method</source>
      <translation>Résistance par la méthode m-k</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Factor for the depth</source>
      <translation>Coefficient pour la hauteur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>The sheet as reinforcement, anchored by its bond</source>
      <translation>La tôle comme armature, ancrée par son adhérence</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Shear strength of the concrete</source>
      <translation>Résistance au cisaillement du béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <source>Shear strength of lightweight concrete</source>
      <translation>Résistance au cisaillement du béton léger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_1_2004/slabs.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of the ribs to vertical shear</source>
      <translation>Résistance des nervures à l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment in fire</source>
      <translation>Moment de calcul en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear in fire</source>
      <translation>Effort tranchant de calcul en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Share of the top flange that the deck touches</source>
      <translation>Part de la semelle supérieure en contact avec le bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Section factor of a flange, on four sides</source>
      <translation>Facteur de massiveté d’une semelle, sur quatre faces</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Section factor of the top flange, on three sides</source>
      <translation>Facteur de massiveté de la semelle supérieure, sur trois faces</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Section factor of the web</source>
      <translation>Facteur de massiveté de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of one stud in fire</source>
      <translation>Résistance d’un goujon en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Plastic force of a flange</source>
      <translation>Effort plastique d’une semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Plastic force of the web and fillets</source>
      <translation>Effort plastique de l’âme et des congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Plastic force of all the steel</source>
      <translation>Effort plastique de tout l’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the slab</source>
      <translation>Effort dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/en1994_1_2_2005.py" />
      <source>Each force times its depth</source>
      <translation>Chaque effort multiplié par sa profondeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/fire_conventions.py" />
      <source>Section factor with open voids</source>
      <translation>Facteur de massiveté avec vides ouverts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/fire_conventions.py" />
      <source>Resistance of the hot web to the force</source>
      <translation>Résistance de l’âme chaude à l’effort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/fire_conventions.py" />
      <source>Shear resistance at the notch, in fire</source>
      <translation>Résistance à l’effort tranchant au grugeage, en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/floor_conventions.py" />
      <source>Longest span that the slab is trusted with</source>
      <translation>Plus grande portée admise pour la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/floor_conventions.py" />
      <source>Longest span of a composite slab that is checked</source>
      <translation>Plus grande portée d’une dalle mixte vérifiée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Load that vibrates, on the floor</source>
      <translation>Charge en vibration, sur le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>The slab, fixed at the beams</source>
      <translation>La dalle, encastrée sur les poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Secondary beam mode: this beam simply supported</source>
      <translation>Mode des solives : cette poutre sur appuis simples</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Primary beam mode: this beam fixed at its ends</source>
      <translation>Mode des poutres principales : cette poutre encastrée aux extrémités</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Length of floor that takes part</source>
      <translation>Longueur de plancher mobilisée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Factor for the frequency</source>
      <translation>Coefficient de fréquence</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Width of floor that takes part</source>
      <translation>Largeur de plancher mobilisée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Modal mass</source>
      <translation>Masse modale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Weighting for the frequency, on curve W_b</source>
      <translation>Pondération fréquentielle, sur la courbe W_b</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Walking speed</source>
      <translation>Vitesse de marche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Build-up of resonance</source>
      <translation>Établissement de la résonance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Acceleration in resonance, up to 10 Hz</source>
      <translation>Accélération en résonance, jusqu’à 10 Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Acceleration from single steps, above 10 Hz</source>
      <translation>Accélération due aux pas isolés, au-delà de 10 Hz</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>Response factor</source>
      <translation>Facteur de réponse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p354.py" />
      <source>The greater response</source>
      <translation>La plus grande réponse</translation>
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
      <translation>Hauteur maximale de l’âme du té dans cette classe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Distance between the centroids of the tees</source>
      <translation>Distance entre les centres de gravité des tés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>From the top tee's centroid to the middle of the concrete flange</source>
      <translation>Du centre de gravité du té supérieur au milieu de la table de béton</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Effective width at the opening</source>
      <translation>Largeur participante à l’ouverture</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Slab force that the concrete and the studs up to here allow</source>
      <translation>Effort de dalle permis par le béton et les goujons jusqu’ici</translation>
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
      <translation>Ce que le béton peut reprendre au-delà de N_c</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>At least an eighth of the span's design variable load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>In elastic design the slab takes none of the moment on the bare steel</source>
      <translation>En calcul élastique, la dalle ne reprend rien du moment sur l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Axial resistance of the tee</source>
      <translation>Résistance axiale du té</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Axial resistance of the tee, with its stem weakened by shear</source>
      <translation>Résistance axiale du té, âme affaiblie par l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Bending resistance at the opening</source>
      <translation>Résistance en flexion à l’ouverture</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the bottom tee</source>
      <translation>Effort dans le té inférieur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the top tee</source>
      <translation>Effort dans le té supérieur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear resistance of the tee</source>
      <translation>Résistance du té à l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear resistance at the opening, less any loss to buckling</source>
      <translation>Résistance à l’effort tranchant à l’ouverture, moins la perte éventuelle par voilement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Plastic resistance of the tee, with its axial force</source>
      <translation>Résistance plastique du té, avec son effort normal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Resistance of the tee, falling in line with its axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Modulus of the tee, with its stem weakened by shear</source>
      <translation>Module du té, âme affaiblie par l’effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear that the tee carries across the opening, with any M_vc</source>
      <translation>Effort tranchant repris par le té au droit de l’ouverture, avec M_vc éventuel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force from the studs in this length, pro rata, while the slab has room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Local composite action</source>
      <translation>Action mixte locale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Vierendeel resistance of the tees and the slab</source>
      <translation>Résistance Vierendeel des tés et de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Width of the end post, up to the end of the steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Horizontal shear in the post</source>
      <translation>Cisaillement horizontal dans le montant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>No less than the change in the bottom tee's force across the post</source>
      <translation>Au moins la variation de l’effort du té inférieur de part et d’autre du montant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Its resistance</source>
      <translation>Sa résistance</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Shear in the bottom tee: what bends the post least, as far as the tees allow</source>
      <translation>Effort tranchant du té inférieur : celui qui fléchit le moins le montant, dans la limite des tés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Moment at the middle of the post</source>
      <translation>Moment au milieu du montant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Moment at the end of a post beside a rectangle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Elastic resistance of the post</source>
      <translation>Résistance élastique du montant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the strut</source>
      <translation>Effort dans la bielle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Force in the strut: the greater tee's share of the shear</source>
      <translation>Effort dans la bielle : la plus grande part d’effort tranchant des tés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p355.py" />
      <source>Slenderness at which the Euler stress is f_y</source>
      <translation>Élancement pour lequel la contrainte d’Euler vaut f_y</translation>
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
      <translation>Élancement de la bielle</translation>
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
      <translation>Résistance au flambement de la bielle</translation>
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
      <translation>Avec les ouvertures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Depth of the cut that counts</source>
      <translation>Profondeur de découpe prise en compte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Longest notch that stays stable</source>
      <translation>Plus long grugeage qui reste stable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Depth that remains</source>
      <translation>Hauteur restante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Shear area of the tee</source>
      <translation>Aire de cisaillement du té</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Centroid of the tee, from its flange's outer face</source>
      <translation>Centre de gravité du té, depuis la face extérieure de sa semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Second moment of the tee, without fillets</source>
      <translation>Inertie du té, sans congés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Elastic modulus of the tee, at the cut</source>
      <translation>Module élastique du té, au bord découpé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Shear area of the web that remains</source>
      <translation>Aire de cisaillement de l’âme restante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Elastic modulus of the web that remains</source>
      <translation>Module élastique de l’âme restante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Shear resistance at the notch</source>
      <translation>Résistance à l’effort tranchant au grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Moment at the root of the notch</source>
      <translation>Moment au fond du grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Bending resistance at the notch</source>
      <translation>Résistance en flexion au grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p358.py" />
      <source>Bending resistance at the notch, with shear</source>
      <translation>Résistance en flexion au grugeage, avec effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>{props}, {flanges}, {load}, {slip} mm slip</source>
      <translation>{props}, {flanges}, {load}, glissement de {slip} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>flanges 1:3</source>
      <translation>semelles 1:3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>equal flanges</source>
      <translation>semelles égales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>heavy load</source>
      <translation>charge lourde</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>normal load</source>
      <translation>charge normale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Utilisation in bending, with the studs provided</source>
      <translation>Taux de travail en flexion, avec les goujons prévus</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Moment from a load q_1 on the floor</source>
      <translation>Moment d’une charge q_1 sur le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Moment of a unit line load at the major point load</source>
      <translation>Moment d’une charge linéique unité au droit de la charge ponctuelle principale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Floor load that gives the same moment</source>
      <translation>Charge de plancher donnant le même moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Minimum degree under heavy load, with no factor u</source>
      <translation>Degré minimal sous charge lourde, sans facteur u</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>The same for unequal flanges, which need 1 at a ratio of 3</source>
      <translation>Le même pour des semelles inégales, qui exigent 1 pour un rapport de 3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>The greater of the two</source>
      <translation>La plus grande des deux valeurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sci_p405.py" />
      <source>Minimum degree</source>
      <translation>Degré minimal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sia_262.py" />
      <source>Length between points of no moment</source>
      <translation>Distance entre points de moment nul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/sia_264.py" />
      <source>Plastic equivalence coefficient</source>
      <translation>Coefficient d’équivalence plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Typical span of such a deck, fitted to makers' tables</source>
      <translation>Portée usuelle d’un tel bac, ajustée sur les tableaux des fabricants</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Longest span of the deck within the scope</source>
      <translation>Plus grande portée du bac dans le domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Typical limit on the slab's span</source>
      <translation>Limite usuelle de la portée de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Longest span of the slab within the scope</source>
      <translation>Plus grande portée de la dalle dans le domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Widest overhang within the scope</source>
      <translation>Plus grand débord dans le domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Entered self-weight beyond the slab's own</source>
      <translation>Poids propre saisi au-delà de celui de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/slab_conventions.py" />
      <source>Greatest extra depth from the pour to a level</source>
      <translation>Surépaisseur maximale due au bétonnage à niveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Stiff length that counts</source>
      <translation>Longueur rigide prise en compte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Stiff length of the loads together</source>
      <translation>Longueur rigide des charges réunies</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>From the nearer end to the bearing</source>
      <translation>De l’about le plus proche à l’appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Buckling factor near an end</source>
      <translation>Coefficient de voilement près d’un about</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Limited, with a force on each flange</source>
      <translation>Limité, avec un effort sur chaque semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Critical force of the web</source>
      <translation>Effort critique de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Parameter of the flange</source>
      <translation>Paramètre de la semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Parameter of the web</source>
      <translation>Paramètre de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Effective length at an end</source>
      <translation>Longueur efficace à un about</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Loaded length</source>
      <translation>Longueur chargée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Loaded length near an end</source>
      <translation>Longueur chargée près d’un about</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>Resistance of the web to the force</source>
      <translation>Résistance de l’âme à l’effort</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <source>The force with the moment</source>
      <translation>L’effort avec le moment</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/standards/web_bearing.py" />
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Design force</source>
      <translation>Calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/dimension_limits.py" />
      <source>{advice} The limit is {limit:.4g} mm.</source>
      <translation>{advice} La limite est de {limit:.4g} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/lines.py" />
      <source>Not checked: {what}.</source>
      <translation>Non traité : {what}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/text.py" />
      <source>Table {number}</source>
      <translation>Tableau {number}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/engine/working/work.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Working</source>
      <translation>Détail du calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>The way that the slab spans</source>
      <translation>Sens de portée de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Area with another deck direction</source>
      <translation>Zone d’un autre sens de portée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Column below; its size is not shown</source>
      <translation>Poteau au-dessous ; sa taille n’est pas représentée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Wall below; its thickness is not shown</source>
      <translation>Mur au-dessous ; son épaisseur n’est pas représentée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>Free end of a cantilever</source>
      <translation>Extrémité libre d’une console</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/key.py" />
      <source>One member runs over another, with a moment joint</source>
      <translation>Une poutre passe sur une autre, avec un assemblage rigide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>{floor}: framing plan</source>
      <translation>{floor} : plan de poutraison</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Verdict on the floor: {verdict}</source>
      <translation>Verdict du plancher : {verdict}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Verdict on the floor: {verdict}. Do not build from this plan.</source>
      <translation>Verdict du plancher : {verdict}. Ne pas construire d’après ce plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>A member marked {fail} fails, at the utilisation given.</source>
      <translation>Une poutre marquée {fail} est non conforme, au taux indiqué.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Labels: section [number of studs] c=camber in mm, and the member's mark.</source>
      <translation>Étiquettes : profilé [nombre de goujons] c=contreflèche en mm, et le repère de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Steel is {grade}, unless a mark is followed by another grade.</source>
      <translation>Acier {grade}, sauf si un repère est suivi d’une autre nuance.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Slab: {depth} mm of {concrete} on deck {deck}</source>
      <translation>Dalle : {depth} mm de {concrete} sur bac {deck}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Top of steel: {level:+.3f} m</source>
      <translation>Dessus de l’acier : {level:+.3f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Dimensions are in mm, between the centres of the supports. Lettered for 1:{scale}.</source>
      <translation>Cotes en mm, entre axes des appuis. Textes prévus pour le 1:{scale}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Read with the calculation sheets, which say what the site must provide.</source>
      <translation>À lire avec les notes de calcul, qui donnent les exigences pour le chantier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Revision {mark}</source>
      <translation>Indice {mark}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>all members</source>
      <translation>toutes les poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Studs {d} × {h}, spaced as on the sheets</source>
      <translation>Goujons {d} × {h}, espacés selon les notes de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Connectors, spaced as on the sheets</source>
      <translation>Connecteurs, espacés selon les notes de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>continuous over {n} spans</source>
      <translation>continue sur {n} travées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/dxf/wording.py" />
      <source>Rolled {h} × {b}, web {t_w}, flanges {t_f}</source>
      <translation>Laminé {h} × {b}, âme {t_w}, semelles {t_f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <location filename="../cbeam_gui/exchange/ifc/worker.py" />
      <source>the library ifcopenshell cannot be loaded: {error}</source>
      <translation>la bibliothèque ifcopenshell ne peut être chargée : {error}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>“{path}” must end in {ending}.</source>
      <translation>« {path} » doit se terminer par {ending}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>Floor “{name}” gives no result, so its members are written as they stand, and marked “not checked”.</source>
      <translation>Le plancher « {name} » ne donne aucun résultat : ses poutres sont écrites telles quelles, et marquées « non vérifiée ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>These have no section, and are only lines: {names}.</source>
      <translation>Ces poutres n’ont pas de profilé, et ne sont que des lignes : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>The web openings of these are not written: {names}.</source>
      <translation>Les ouvertures d’âme de ces poutres ne sont pas écrites : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/floor_files.py" />
      <source>Floor “{name}” does not pass, and the file says so.</source>
      <translation>Le plancher « {name} » n’est pas conforme, et le fichier l’indique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/analysis.py" />
      <source>Its section varies along it in the model.</source>
      <translation>Sa section est variable dans la maquette.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/bars.py" />
      <source>Its body cannot be measured, so it is read from its axis and its name.</source>
      <translation>Son volume ne peut être mesuré : elle est lue d’après son axe et son nom.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/bars.py" />
      <source>The model calls it a brace.</source>
      <translation>La maquette la désigne comme un contreventement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/bars.py" />
      <source>A part of its body, or a cut in it, cannot be worked out from the model.</source>
      <translation>Une partie de son volume, ou une découpe, ne peut être déduite de la maquette.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Parts under {length} m long: {n}</source>
      <translation>Pièces de moins de {length} m : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Members of curtain walls: {n}</source>
      <translation>Éléments de murs-rideaux : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Steel objects that are not classed as beams, columns or members: {names}</source>
      <translation>Objets en acier non classés comme poutres, poteaux ou barres : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>The analysis model in the same file, with its releases and joints</source>
      <translation>Le modèle analytique du même fichier, avec ses relâchements et ses assemblages</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Rigid joints at the ends of members: {n}</source>
      <translation>Assemblages rigides aux extrémités des barres : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Line supports: {n}</source>
      <translation>Appuis linéaires : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>and {n} more</source>
      <translation>et {n} autres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Bars with no geometry that can be measured: {names}</source>
      <translation>Barres sans géométrie mesurable : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>These bars of the model cannot be measured, and may be missing from this floor: {names}.</source>
      <translation>Ces barres de la maquette ne peuvent être mesurées, et manquent peut-être à ce plancher : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Walls and slabs that slope or cannot be measured: {names}</source>
      <translation>Murs et dalles inclinés ou non mesurables : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/building.py" />
      <source>Loads: {n}</source>
      <translation>Charges : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has a bracket or a kink in the model, which is not read.</source>
      <translation>Elle a dans la maquette un corbeau ou une brisure, qui ne sont pas lus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It is cambered or bent in the model, which is not read.</source>
      <translation>Elle est contrefléchée ou cintrée dans la maquette, ce qui n’est pas lu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has a haunch, a taper or a plate in the model, which is not read.</source>
      <translation>Elle a dans la maquette un jarret, une hauteur variable ou un plat, qui ne sont pas lus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It is notched or tapered in the model, beyond its end connections.</source>
      <translation>Elle est grugée ou effilée dans la maquette, au-delà de ses assemblages d’about.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>Its section is reduced in the model, beyond its end connections.</source>
      <translation>Sa section est réduite dans la maquette, au-delà de ses assemblages d’about.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has a web opening of {length:.0f} × {depth:.0f} mm in the model, which is not read.</source>
      <translation>Elle a dans la maquette une ouverture d’âme de {length:.0f} × {depth:.0f} mm, qui n’est pas lue.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/oddities.py" />
      <source>It has {n} web openings of up to {length:.0f} × {depth:.0f} mm in the model, which are not read.</source>
      <translation>Elle a dans la maquette {n} ouvertures d’âme, jusqu’à {length:.0f} × {depth:.0f} mm, qui ne sont pas lues.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/parsing.py" />
      <source>the IFC file is damaged: {detail}</source>
      <translation>le fichier IFC est endommagé : {detail}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <source>IFC files need the library ifcopenshell, which is not installed; to get it, run this: {command}</source>
      <translation>les fichiers IFC demandent la bibliothèque ifcopenshell, qui n’est pas installée ; pour l’obtenir, lancez : {command}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <location filename="../cbeam_gui/project/files.py" />
      <source>Cannot read “{path}”: {cause}.</source>
      <translation>Impossible de lire « {path} » : {cause}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <location filename="../cbeam_gui/project/files.py" />
      <source>the system reports “{reason}”</source>
      <translation>le système signale « {reason} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/reading.py" />
      <source>the IFC library crashed or hung on this file, which may be damaged or too large for the memory; export the structure alone, and try again</source>
      <translation>la bibliothèque IFC s’est arrêtée ou bloquée sur ce fichier, peut-être endommagé ou trop gros pour la mémoire ; exportez la structure seule, et réessayez</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/shapes.py" />
      <source>the IFC file does not give its unit of length</source>
      <translation>le fichier IFC ne donne pas son unité de longueur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is empty</source>
      <translation>le fichier est vide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>it is not an IFC file: it does not start with “ISO-10303-21;”</source>
      <translation>ce n’est pas un fichier IFC : il ne commence pas par « ISO-10303-21; »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the IFC file is cut short; copy or export it again</source>
      <translation>le fichier IFC est tronqué ; copiez-le ou exportez-le de nouveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>ifcXML is not read; export the model as .ifc or .ifczip</source>
      <translation>le format ifcXML n’est pas lu ; exportez la maquette en .ifc ou .ifczip</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zipped IFC file is cut short or damaged; copy or export it again</source>
      <translation>le fichier IFC compressé est tronqué ou endommagé ; copiez-le ou exportez-le de nouveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zip has a password or an unusual compression; unpack it first</source>
      <translation>l’archive a un mot de passe ou une compression inhabituelle ; décompressez-la d’abord</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zip holds {n} IFC files; unpack it, and choose one</source>
      <translation>l’archive contient {n} fichiers IFC ; décompressez-la, et choisissez-en un</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the zip holds no IFC file</source>
      <translation>l’archive ne contient aucun fichier IFC</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the IFC file unpacks to more than {most} MB; export the structure alone</source>
      <translation>le fichier IFC dépasse {most} Mo une fois décompressé ; exportez la structure seule</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the IFC file is damaged: its header names no schema</source>
      <translation>le fichier IFC est endommagé : son en-tête ne nomme aucun schéma</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/unpacking.py" />
      <source>the schema “{schema}” is not read; export the model as IFC2X3, IFC4 or IFC4X3</source>
      <translation>le schéma « {schema} » n’est pas lu ; exportez la maquette en IFC2X3, IFC4 ou IFC4X3</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/worker.py" />
      <source>there is not enough memory to read the IFC file</source>
      <translation>la mémoire ne suffit pas pour lire le fichier IFC</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/ifc/worker.py" />
      <source>the IFC file cannot be read, and may be damaged: {detail}</source>
      <translation>le fichier IFC est illisible, et peut-être endommagé : {detail}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Beams of other levels</source>
      <translation>Poutres d’autres niveaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Columns that carry no beam of this level</source>
      <translation>Poteaux qui ne portent aucune poutre de ce niveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars with no length or no usable position</source>
      <translation>Barres sans longueur ou sans position utilisable</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Parts shorter than 0.5 m</source>
      <translation>Pièces de moins de 0,5 m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that are not of steel</source>
      <translation>Barres qui ne sont pas en acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that take axial force only</source>
      <translation>Barres qui ne reprennent que l’effort normal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that slope by more than 2°</source>
      <translation>Barres inclinées de plus de 2°</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that are not straight</source>
      <translation>Barres qui ne sont pas droites</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>Bars that are not I sections</source>
      <translation>Barres qui ne sont pas des profilés en I</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/bars.py" />
      <source>I sections whose web is not upright</source>
      <translation>Profilés en I dont l’âme n’est pas verticale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>An end bears on a wall that the model does not mark as load-bearing. That wall is taken to carry the beam and the slab.</source>
      <translation>Une extrémité repose sur un mur que la maquette ne dit pas porteur. Ce mur est supposé porter la poutre et la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model has another beam, of section “{name}”, along the same line. That one is left out.</source>
      <translation>La maquette a sur la même ligne une autre poutre, de profilé « {name} ». Celle-là est omise.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The material “{name}” is not one of the grades S235 to S460. It is taken as {grade}.</source>
      <translation>Le matériau « {name} » n’est pas une des nuances S235 à S460. Il est pris comme {grade}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model gives no steel grade. It is taken as {grade}.</source>
      <translation>La maquette ne donne pas de nuance. Elle est prise comme {grade}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its top is {gap:.0f} mm above the level.</source>
      <translation>Son dessus est à {gap:.0f} mm au-dessus du niveau.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its top is {gap:.0f} mm below the level.</source>
      <translation>Son dessus est à {gap:.0f} mm au-dessous du niveau.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It is taken to lie directly under the slab.</source>
      <translation>Elle est supposée directement sous la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model calls it “{name}”. It is taken as a plain beam, with no openings.</source>
      <translation>La maquette la nomme « {name} ». Elle est prise comme une poutre ordinaire, sans ouvertures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The model calls the section “{name}”, but its material is {grade}. It is taken as {grade}.</source>
      <translation>La maquette nomme le profilé « {name} », mais son matériau est {grade}. Il est pris comme {grade}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its end at {at} bears on nothing. Is it a cantilever, or is a support missing?</source>
      <translation>Son extrémité en {at} ne repose sur rien. Est-ce une console, ou manque-t-il un appui ?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>An end bears on nothing. Is it a cantilever, or is a support missing?</source>
      <translation>Une extrémité ne repose sur rien. Est-ce une console, ou manque-t-il un appui ?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>Its end at {at} bears on the wall {name}, which the model does not mark as load-bearing. That wall is taken to carry the beam and the slab.</source>
      <translation>Son extrémité en {at} repose sur le mur {name}, que la maquette ne dit pas porteur. Ce mur est supposé porter la poutre et la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>The wall {name} is taken to carry the slab, though the model does not mark it as load-bearing.</source>
      <translation>Le mur {name} est supposé porter la dalle, bien que la maquette ne le dise pas porteur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It crosses {name} at {at}. Let it run over that beam, or split one of them there.</source>
      <translation>Elle croise {name} en {at}. Faites-la passer sur cette poutre, ou coupez-y l’une des deux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>A beam crosses another. Let it run over that one, or split one of them there.</source>
      <translation>Une poutre en croise une autre. Faites-la passer dessus, ou coupez-y l’une des deux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It passes {gap:.0f} mm from the centre of {name} at {at}, and is taken not to bear on it.</source>
      <translation>Elle passe à {gap:.0f} mm du centre de {name} en {at}, et est supposée ne pas s’y appuyer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>A beam passes close by a column, and is taken not to bear on it.</source>
      <translation>Une poutre passe près d’un poteau, et est supposée ne pas s’y appuyer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>It passes over {name} at {at}, and is taken to be continuous over it.</source>
      <translation>Elle passe sur {name} en {at}, et y est supposée continue.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/doubts.py" />
      <source>A beam passes over a column or a wall, and is taken to be continuous over it.</source>
      <translation>Une poutre passe sur un poteau ou un mur, et y est supposée continue.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/importing.py" />
      <source>the level “{name}” has {n} beams; the most is {most}</source>
      <translation>le niveau « {name} » a {n} poutres ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>the model has several levels; choose one with --storey: {all}</source>
      <translation>la maquette a plusieurs niveaux ; choisissez-en un avec --storey : {all}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>no beams are at “{name}”; the levels are: {all}</source>
      <translation>aucune poutre n’est à « {name} » ; les niveaux sont : {all}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>{level}, 1 beam</source>
      <translation>{level}, 1 poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>{level}, {n} beams</source>
      <translation>{level}, {n} poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/levels.py" />
      <source>the model has no steel beam: no straight, level and upright I section</source>
      <translation>la maquette n’a aucune poutre en acier : aucun profilé en I droit, horizontal et d’aplomb</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Edge primary {span:.9g} m</source>
      <translation>Principale de rive {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Primary {span:.9g} m</source>
      <translation>Principale {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Edge secondary {span:.9g} m</source>
      <translation>Solive de rive {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/members.py" />
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Secondary {span:.9g} m</source>
      <translation>Solive {span:.9g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>not checked</source>
      <translation>non vérifiée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>It has web openings, which the exported model does not show.</source>
      <translation>Elle a des ouvertures d’âme, que la maquette exportée ne montre pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>the floor has no member to export</source>
      <translation>le plancher n’a aucune poutre à exporter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>“{name}” has no length</source>
      <translation>« {name} » est de longueur nulle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>needs at least 3 corners</source>
      <translation>demande au moins 3 sommets</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outgoing.py" />
      <source>“{name}” cannot be exported: {key}: {cause}</source>
      <translation>« {name} » ne peut être exporté : {key} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>Most of it lies outside the model's slab, and takes no load there.</source>
      <translation>Elle est en grande partie hors de la dalle de la maquette, et n’y reçoit aucune charge.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model's slab is in separate parts, which are joined. Check the outline.</source>
      <translation>La dalle de la maquette est en parties séparées, qui ont été réunies. Vérifiez le contour.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model's slab is in separate parts, and only the largest is taken. Draw the outline round all that the beams carry.</source>
      <translation>La dalle de la maquette est en parties séparées, et seule la plus grande est prise. Tracez le contour autour de tout ce que portent les poutres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model has no slab at this level, so the outline is drawn round the beams, with no overhang and no voids. Check it.</source>
      <translation>La maquette n’a pas de dalle à ce niveau : le contour est tracé autour des poutres, sans débord ni trémie. Vérifiez-le.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/outline.py" />
      <source>The model has no slab at this level, and the beams lie in one line, so the outline is only a strip. Draw the slab that they carry.</source>
      <translation>La maquette n’a pas de dalle à ce niveau, et les poutres sont alignées : le contour n’est qu’une bande. Dessinez la dalle qu’elles portent.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/recalled.py" />
      <source>as CBeam exported it</source>
      <translation>tel que CBeam l’a exporté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Taken</source>
      <translation>Repris</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>From the template</source>
      <translation>D’après le modèle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Left out</source>
      <translation>Omis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Joined</source>
      <translation>Réunis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Ends moved</source>
      <translation>Extrémités déplacées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Sections</source>
      <translation>Profilés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Not read</source>
      <translation>Non lu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>CBeam wrote this model, and it is unchanged: its plan and sections are as they were.</source>
      <translation>CBeam a écrit cette maquette, et elle est inchangée : son plan et ses profilés sont tels qu’ils étaient.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Level: {name}, at {height:+.3f} m</source>
      <translation>Niveau : {name}, à {height:+.3f} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Members: {n}, {length:.1f} m in all</source>
      <translation>Poutres : {n}, {length:.1f} m en tout</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Columns: {n}</source>
      <translation>Poteaux : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Walls: {n}</source>
      <translation>Murs : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Its loads, studs, camber, props and results</source>
      <translation>Ses charges, goujons, contreflèches, étais et résultats</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Concrete beams taken as walls: {names}</source>
      <translation>Poutres en béton prises comme murs : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Outline: that of {names}; voids: {n}</source>
      <translation>Contour : celui de {names} ; trémies : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Outline: drawn round the beams</source>
      <translation>Contour : tracé autour des poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Ribs: at {angle}° from x, square to most beams</source>
      <translation>Nervures : à {angle}° de x, en travers de la plupart des poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>The code ({code}), slab, deck, studs, props and options</source>
      <translation>La norme ({code}), la dalle, le bac, les goujons, les étais et les options</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Beams that lie along another</source>
      <translation>Poutres confondues avec une autre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Walls that are not load-bearing, or not under this level: {n}</source>
      <translation>Murs non porteurs, ou qui ne sont pas sous ce niveau : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Holes that only let a column through the slab: {n}</source>
      <translation>Réservations pour le seul passage d’un poteau : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>Slabs that are not over these beams: {n}</source>
      <translation>Dalles qui ne sont pas sur ces poutres : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>{name}: “{one}” and “{other}” at {at}, across {gap:.0f} mm</source>
      <translation>{name} : « {one} » et « {other} » en {at}, à {gap:.0f} mm d’écart</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>{name}: {gap:.0f} mm onto {support}, at {at}</source>
      <translation>{name} : de {gap:.0f} mm jusqu’à {support}, en {at}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>“{named}” gives no section, since {how}: {names}</source>
      <translation>« {named} » ne donne aucun profilé, car {how} : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>“{named}” is {section} in {grade}, {how}: {names}</source>
      <translation>« {named} » est {section} en {grade}, {how} : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/report.py" />
      <source>No load is read from a model, and every end is taken as pinned.</source>
      <translation>Aucune charge n’est lue dans une maquette, et chaque extrémité est prise articulée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>by its name and dimensions</source>
      <translation>d’après son nom et ses dimensions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>by its dimensions</source>
      <translation>d’après ses dimensions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>as measured, with no root radius</source>
      <translation>tel que mesuré, sans congé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The section “{name}” measures {sizes}, which no beam can have. Choose a section.</source>
      <translation>Le profilé « {name} » mesure {sizes}, ce qui est impossible pour une poutre. Choisissez un profilé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>its dimensions are out of range</source>
      <translation>ses dimensions sont hors limites</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The model calls the section {name}, but it measures {sizes}. It is taken as {section}.</source>
      <translation>La maquette nomme le profilé {name}, mais il mesure {sizes}. Il est pris comme {section}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The section “{name}” is not in the catalogue, and the model gives no dimensions. Choose a section.</source>
      <translation>Le profilé « {name} » n’est pas au catalogue, et la maquette ne donne pas de dimensions. Choisissez un profilé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The model gives no section. Choose one.</source>
      <translation>La maquette ne donne pas de profilé. Choisissez-en un.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>it is not in the catalogue</source>
      <translation>il n’est pas au catalogue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>by its name alone</source>
      <translation>d’après son seul nom</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/sections.py" />
      <source>The model calls the section “{name}”, and gives no dimensions. It is taken as {section}.</source>
      <translation>La maquette nomme le profilé « {name} », sans dimensions. Il est pris comme {section}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>A column or a load-bearing wall stands on the slab. Its load is not included: add it to the plan.</source>
      <translation>Un poteau ou un mur porteur repose sur la dalle. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>A column or a load-bearing wall stands on the slab at {at}. Its load is not included: add it to the plan.</source>
      <translation>Un poteau ou un mur porteur repose sur la dalle en {at}. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>A wall stops below the slab, and is taken to carry it.</source>
      <translation>Un mur s’arrête sous la dalle, et est supposé la porter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>The wall {name} stops {gap:.0f} mm below the slab, and is taken to carry it.</source>
      <translation>Le mur {name} s’arrête {gap:.0f} mm sous la dalle, et est supposé la porter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/slab_loads.py" />
      <source>The slab “{name}” lies against it, below the level. Its load is not included: add it to the plan.</source>
      <translation>La dalle « {name} » vient contre elle, sous le niveau. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Deeper beams meet with no release, and are taken to bear on a shallower one. Check which carries the other.</source>
      <translation>Des poutres plus hautes se rejoignent sans relâchement, et sont supposées s’appuyer sur une moins haute. Vérifiez laquelle porte l’autre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Deeper beams meet at ({x:.2f}, {y:.2f}) with no release, and are taken to bear on a shallower one. Check which carries the other.</source>
      <translation>Des poutres plus hautes se rejoignent en ({x:.2f} ; {y:.2f}) sans relâchement, et sont supposées s’appuyer sur une moins haute. Vérifiez laquelle porte l’autre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Two lines of beams cross, and neither a release nor their depth says which carries the other. Check the one that is drawn running through.</source>
      <translation>Deux files de poutres se croisent, et ni un relâchement ni leur hauteur ne dit laquelle porte l’autre. Vérifiez celle qui est dessinée filante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/splits.py" />
      <source>Two lines of beams cross at ({x:.2f}, {y:.2f}), and neither a release nor their depth says which carries the other. Check the one that is drawn running through.</source>
      <translation>Deux files de poutres se croisent en ({x:.2f} ; {y:.2f}), et ni un relâchement ni leur hauteur ne dit laquelle porte l’autre. Vérifiez celle qui est dessinée filante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/template.py" />
      <source>the template has no floor and no beam</source>
      <translation>le modèle n’a ni plancher ni poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/template.py" />
      <source>The template has no imposed load on the whole slab. Add the floor's loads.</source>
      <translation>Le modèle n’a pas de charge d’exploitation sur toute la dalle. Ajoutez les charges du plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A column bears on a beam. Its load is not included: add it to the plan.</source>
      <translation>Un poteau repose sur une poutre. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A column bears on it at {at}. Its load is not included: add it to the plan.</source>
      <translation>Un poteau repose sur elle en {at}. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A load-bearing wall stands on it. Its load is not included: add it to the plan.</source>
      <translation>Un mur porteur repose sur elle. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>A bar that was left out bears on a beam. Its load is not included: add it to the plan.</source>
      <translation>Une barre omise repose sur une poutre. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/unseen_loads.py" />
      <source>“{name}” was left out, and bears on it at {at}. Its load is not included: add it to the plan.</source>
      <translation>« {name} » a été omise, et repose sur elle en {at}. Sa charge n’est pas comprise : ajoutez-la sur le plan.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/model/walls.py" />
      <source>It lies along a load-bearing wall. The wall is left out there, so that the beam spans.</source>
      <translation>Elle longe un mur porteur. Le mur y est omis, pour que la poutre porte librement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>An end is released in shear, so it may not bear where it ends.</source>
      <translation>Une extrémité est relâchée en effort tranchant : elle n’y prend peut-être pas appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is tapered or haunched by “{name}”; it is taken as of one section throughout.</source>
      <translation>Elle est à inertie variable ou à jarret selon « {name} » ; elle est prise de section constante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is {offset:.0f} mm to one side of its nodes, and is taken as on them.</source>
      <translation>Elle est décalée de {offset:.0f} mm sur le côté de ses nœuds, et prise sur ceux-ci.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>Its nodes are at a flange's edge; it is taken as centred on them.</source>
      <translation>Ses nœuds sont au bord d’une semelle ; elle est prise centrée sur eux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is a rib on top of its slab, and is taken as under it.</source>
      <translation>C’est une nervure au-dessus de sa dalle ; elle est prise au-dessous.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>It is up to {offset:.0f} mm above or below its nodes, and is taken as at their level.</source>
      <translation>Elle est jusqu’à {offset:.0f} mm au-dessus ou au-dessous de ses nœuds, et prise à leur niveau.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/bars.py" />
      <source>Its local axes are not defined; its web is taken as upright.</source>
      <translation>Ses axes locaux ne sont pas définis ; son âme est prise verticale.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>worksheet “{sheet}” is damaged; export the model again</source>
      <translation>la feuille « {sheet} » est endommagée ; exportez de nouveau la maquette</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>the workbook is damaged, or is not XLSX; export the model again</source>
      <translation>le classeur est endommagé, ou n’est pas un XLSX ; exportez de nouveau la maquette</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>the workbook unpacks to more than {most} MB; export the model without its results</source>
      <translation>le classeur dépasse {most} Mo une fois décompressé ; exportez la maquette sans ses résultats</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>more than one worksheet is named “{sheet}”</source>
      <translation>plusieurs feuilles s’appellent « {sheet} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>“{name}” is given twice</source>
      <translation>« {name} » figure deux fois</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>worksheet “{sheet}” has more than {most} rows</source>
      <translation>la feuille « {sheet} » a plus de {most} lignes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <source>the cells {cells} are merged; give each row its own value</source>
      <translation>les cellules {cells} sont fusionnées ; donnez à chaque ligne sa propre valeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>its formula has no stored result; open the workbook and save it again</source>
      <translation>sa formule n’a pas de résultat enregistré ; ouvrez le classeur et réenregistrez-le</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>its formula gives the error {error}</source>
      <translation>sa formule donne l’erreur {error}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/book.py" />
      <location filename="../cbeam_gui/exchange/schedule/number_formats.py" />
      <source>the spreadsheet has turned it into a date; format the cell and type it again</source>
      <translation>le tableur en a fait une date ; changez le format de la cellule et ressaisissez la valeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/copying.py" />
      <source>The model's formulas are copied as their values.</source>
      <translation>Les formules de la maquette sont copiées en valeurs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/copying.py" />
      <source>The workbook's drawings and macros may not be copied.</source>
      <translation>Les dessins et les macros du classeur ne sont peut-être pas copiés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/copying.py" />
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>the workbook has more than {most} merged cells</source>
      <translation>le classeur contient plus de {most} cellules fusionnées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>it is not a SAF model: it has no worksheet “{sheet}”</source>
      <translation>ce n’est pas une maquette SAF : il n’y a pas de feuille « {sheet} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Surfaces that are neither walls nor level slabs: {names}.</source>
      <translation>Surfaces qui ne sont ni des murs ni des dalles horizontales : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Supports that slope, or that hold nothing up: {names}.</source>
      <translation>Appuis inclinés, ou sans maintien vertical : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>The model gives no system of units: it is metric, unless a heading says not.</source>
      <translation>La maquette n’indique pas de système d’unités : il est métrique, sauf mention contraire d’un en-tête.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>The model does not say which axis is vertical: Z is taken as up.</source>
      <translation>La maquette n’indique pas l’axe vertical : Z est pris vers le haut.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>The model's loads are not read: {sheets}.</source>
      <translation>Les charges de la maquette ne sont pas lues : {sheets}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>These worksheets are not read: {sheets}.</source>
      <translation>Ces feuilles ne sont pas lues : {sheets}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Eccentricities are not read. These are taken as on their nodes: {names}.</source>
      <translation>Les excentrements ne sont pas lus. Ces barres sont prises sur leurs nœuds : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/reading.py" />
      <source>Members that end where they start: {names}.</source>
      <translation>Barres qui finissent où elles commencent : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>worksheet “{sheet}”, row {row}: {cause}</source>
      <translation>feuille « {sheet} », ligne {row} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>more than one column is headed “{heading}”</source>
      <translation>plusieurs colonnes ont l’en-tête « {heading} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{heading}” is in “{unit}”, which is not one of {allowed}</source>
      <translation>« {heading} » est en « {unit} », qui n’est pas parmi {allowed}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{heading}” is in {unit}, which contradicts the model's “System of units”; correct the one that is wrong</source>
      <translation>« {heading} » est en {unit}, ce qui contredit le « System of units » de la maquette ; corrigez celui qui est faux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{name}” is also the name in row {row}</source>
      <translation>« {name} » est aussi le nom à la ligne {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>no column is headed “{heading}”</source>
      <translation>aucune colonne n’a l’en-tête « {heading} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{name}” is not in worksheet “{sheet}”</source>
      <translation>« {name} » n’est pas dans la feuille « {sheet} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/exchange/schedule/cells.py" />
      <source>“{text}” could be {fraction} or {thousands}; write it with no thousands separator, and with one decimal mark throughout</source>
      <translation>« {text} » peut valoir {fraction} ou {thousands} ; écrivez-le sans séparateur de milliers, avec partout le même séparateur décimal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <location filename="../cbeam_gui/exchange/schedule/cells.py" />
      <source>“{text}” is not a number</source>
      <translation>« {text} » n’est pas un nombre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/rows.py" />
      <source>“{text}” is too large</source>
      <translation>« {text} » est trop grand</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>Its section “{name}” is of several materials.</source>
      <translation>Sa section « {name} » est de plusieurs matériaux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>Its section “{name}” has a general shape, which is not read.</source>
      <translation>Sa section « {name} » a une forme quelconque, qui n’est pas lue.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>“{shape}” needs {n} numbers, with semicolons between them</source>
      <translation>« {shape} » demande {n} nombres, séparés par des points-virgules</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/sections.py" />
      <source>“{text}” do not make an I section</source>
      <translation>« {text} » ne forment pas une section en I</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/space.py" />
      <source>needs at least {n} nodes, with semicolons between them</source>
      <translation>demande au moins {n} nœuds, séparés par des points-virgules</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/space.py" />
      <source>“{text}” does not fit the number of nodes</source>
      <translation>« {text} » ne correspond pas au nombre de nœuds</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/supports.py" />
      <source>must be a whole number from 1 to {n}</source>
      <translation>doit être un entier de 1 à {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/supports.py" />
      <source>“{text}” is beyond the end</source>
      <translation>« {text} » est au-delà de l’extrémité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>no member of floor “{name}” came from a model</source>
      <translation>aucune poutre du plancher « {name} » ne vient d’une maquette</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>the model has no member with the Id or name of {names}; use the model that the floor was imported from</source>
      <translation>la maquette n’a aucune barre avec l’Id ou le nom de {names} ; utilisez celle d’où le plancher a été importé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These have no section, and keep the model's: {names}.</source>
      <translation>Ces poutres n’ont pas de profilé, et gardent celui de la maquette : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These keep their sections, because each is one member in the model and its parts would differ; divide them there: {names}.</source>
      <translation>Ces poutres gardent leur profilé, car chacune est une seule barre dans la maquette et ses parties différeraient ; divisez-les là : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These have new sections, but their tapers or haunches still have the old ones: {names}.</source>
      <translation>Ces poutres ont de nouveaux profilés, mais leurs jarrets gardent les anciens : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>Floor “{name}” gives no result, so its sections are not checked.</source>
      <translation>Le plancher « {name} » ne donne aucun résultat : ses profilés ne sont pas vérifiés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These members do not pass: {names}.</source>
      <translation>Ces poutres ne sont pas conformes : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>Floor “{name}” does not pass, although its members do.</source>
      <translation>Le plancher « {name} » n’est pas conforme, bien que ses poutres le soient.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These were drawn in CBeam, and are not added to the model: {names}.</source>
      <translation>Ces poutres ont été dessinées dans CBeam, et ne sont pas ajoutées à la maquette : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>These are not where the model has them; check that it is the right one: {names}.</source>
      <translation>Ces poutres ne sont pas là où la maquette les place ; vérifiez que c’est la bonne : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>The results are out of date, and are left out: {sheets}. Analyse the model again.</source>
      <translation>Les résultats sont périmés, et sont omis : {sheets}. Relancez le calcul de la maquette.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/saf/writing.py" />
      <source>The model's “Ignored objects” may stop a program from taking the new sections.</source>
      <translation>Les « Ignored objects » de la maquette peuvent empêcher un logiciel de prendre les nouveaux profilés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/assignment.py" />
      <source>is taken for the names, but holds sections</source>
      <translation>est prise pour les noms, mais contient des profilés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/assignment.py" />
      <source>repeats column {other}; only one of them can be read</source>
      <translation>répète la colonne {other} ; une seule peut être lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/beams.py" />
      <source>“{name}” is a member of floor “{floor}”, and can be changed only there</source>
      <translation>« {name} » est une poutre du plancher « {floor} », et ne peut être modifiée que là</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/beams.py" />
      <source>the job has no single beam to give what a row leaves out</source>
      <translation>le projet n’a aucune poutre isolée pour fournir ce qu’une ligne omet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/beams.py" />
      <source>“{name}” would be checked without what its row cannot hold: {what}. Import it into the job that it came from, or empty this cell and enter those by hand</source>
      <translation>« {name} » serait vérifiée sans ce que sa ligne ne peut contenir : {what}. Importez-la dans son projet d’origine, ou videz cette cellule et saisissez ces éléments à la main</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is taken for a total, and not read</source>
      <translation>prise pour un total, et non lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>repeats the header</source>
      <translation>répète l’en-tête</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is struck through, and not read</source>
      <translation>est barrée, et n’est pas lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>has no name, span or section, and is not read</source>
      <translation>n’a ni nom, ni portée, ni profilé, et n’est pas lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>“{name}” has no section, and its span is the sum of those above it. Give it a section if it is a beam, and delete the row if it is a total</source>
      <translation>« {name} » n’a pas de profilé, et sa portée est la somme des précédentes. Donnez-lui un profilé si c’est une poutre, et supprimez la ligne si c’est un total</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>“{text}” is taken for a heading or a note, and not read</source>
      <translation>« {text} » est pris pour un titre ou une note, et n’est pas lu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>starts another table with other headings; import one table at a time</source>
      <translation>commence un autre tableau avec d’autres en-têtes ; importez un tableau à la fois</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>has more cells than the header; a decimal comma in a comma-separated file needs quotation marks</source>
      <translation>a plus de cellules que l’en-tête ; dans un fichier séparé par des virgules, une virgule décimale exige des guillemets</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>ends before the last column; the template gives the rest</source>
      <translation>s’arrête avant la dernière colonne ; le modèle fournit le reste</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is hidden, but is read</source>
      <translation>est masquée, mais est lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is merged with the cell to its left</source>
      <translation>est fusionnée avec la cellule à sa gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/body.py" />
      <source>is struck through; delete it or restore it</source>
      <translation>est barrée ; supprimez-la ou rétablissez-la</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/cells.py" />
      <source>must be 1 or 2, or 0 for no studs, not {value}</source>
      <translation>doit valoir 1 ou 2, ou 0 sans goujons, et non {value}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>read in {chosen} as chosen, not in {unit}</source>
      <translation>lue en {chosen} comme choisi, et non en {unit}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>the unit is both “{one}” and “{other}”</source>
      <translation>l’unité est à la fois « {one} » et « {other} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>some cells are in {unit}, and others state no unit</source>
      <translation>certaines cellules sont en {unit}, et d’autres sans unité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, and “{unit}” nearby may be meant</source>
      <translation>n’indique pas d’unité, et « {unit} », à proximité, pourrait s’y appliquer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, and is read in {unit}</source>
      <translation>n’indique pas d’unité, et est lue en {unit}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, so it may be an area, a line or a point load</source>
      <translation>n’indique pas d’unité : la charge peut être surfacique, linéique ou ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>states no unit, and its numbers are out of range in {own}; they may be in {units}</source>
      <translation>n’indique pas d’unité, et ses nombres sont hors limites en {own} ; ils sont peut-être en {units}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/column_units.py" />
      <source>is so close that it may be the spacing of the studs, not the beams</source>
      <translation>est si faible que ce peut être l’espacement des goujons, et non des poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/delimited.py" />
      <source>row {row}: a quotation mark is misplaced or never closed, or the file is cut off</source>
      <translation>ligne {row} : un guillemet est mal placé ou non fermé, ou le fichier est tronqué</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/designations.py" />
      <source>“{name}” is not a plain rolled I section</source>
      <translation>« {name} » n’est pas un simple profilé laminé en I</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/designations.py" />
      <source>“{name}” is not a simple span; enter this beam by hand</source>
      <translation>« {name} » n’est pas une travée isostatique ; saisissez cette poutre à la main</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/designations.py" />
      <source>“{name}” fits several sections: {names}</source>
      <translation>« {name} » correspond à plusieurs profilés : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>the beam has several spans, of which the longest is {span} m; a row cannot change them</source>
      <translation>la poutre a plusieurs travées, dont la plus longue fait {span} m ; une ligne ne peut les modifier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>row {row}</source>
      <translation>ligne {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>{n} rows, from row {row}</source>
      <translation>{n} lignes, dès la ligne {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exported_rows.py" />
      <source>{where}: a floor's schedule cannot be imported. Its members take their loads from the plan, which no row holds, so as single beams they could pass wrongly. Open the floor's project file instead; or delete the floor's rows, to import the single beams</source>
      <translation>{where} : la nomenclature d’un plancher ne peut être importée. Ses poutres tirent leurs charges du plan, qu’aucune ligne ne contient : isolées, elles pourraient être déclarées conformes à tort. Ouvrez plutôt le fichier de projet du plancher, ou supprimez ses lignes pour importer les poutres isolées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>“{path}” must end in .csv or .xlsx.</source>
      <translation>« {path} » doit se terminer par .csv ou .xlsx.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>the row of “{name}” does not carry: {what}</source>
      <translation>la ligne de « {name} » ne reprend pas : {what}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>do not build from the rows that do not pass: {names}</source>
      <translation>ne construisez pas d’après les lignes non conformes : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>the rows of floor “{name}” do not carry its plan, and cannot be imported</source>
      <translation>les lignes du plancher « {name} » ne contiennent pas son plan, et ne peuvent être importées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/exporting.py" />
      <source>floor “{name}” fails a check that no row shows: {check}</source>
      <translation>le plancher « {name} » ne satisfait pas une vérification qu’aucune ligne ne montre : {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{what}, in mm from the left end: {zones}</source>
      <translation>{what}, en mm depuis l’extrémité gauche : {zones}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} single</source>
      <translation>{n} seuls</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{n} × 2 ({gauge} apart)</source>
      <translation>{n} × 2 (écartement {gauge})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{what} at {place}</source>
      <translation>{what} à {place}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{what} at {spacing} centres from {first} to {last}</source>
      <translation>{what} au pas de {spacing}, de {first} à {last}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>cantilever {length}</source>
      <translation>console {length}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{length} with {n} connectors</source>
      <translation>{length} avec {n} connecteurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{length} with {n} studs</source>
      <translation>{length} avec {n} goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fabrication.py" />
      <source>{support}: permanent {g:.1f}, imposed {q:.1f}, design {design:.1f} kN</source>
      <translation>{support} : permanente {g:.1f}, exploitation {q:.1f}, calcul {design:.1f} kN</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fire_protection.py" />
      <source>outside the scope</source>
      <translation>hors domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/fire_protection.py" />
      <source>R{minutes}, {protection}, limit {limit} °C, profile {profile} /m, box {box} /m, web {web_limit} °C at {web} /m</source>
      <translation>R{minutes}, {protection}, limite {limit} °C, profilé {profile} /m, caisson {box} /m, âme {web_limit} °C à {web} /m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>column {column}: {cause}</source>
      <translation>colonne {column} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>rows {rows}: {cause}</source>
      <translation>lignes {rows} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>row {row}: {cause}</source>
      <translation>ligne {row} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>row {row}, column {column}: {cause}</source>
      <translation>ligne {row}, colonne {column} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/grid.py" />
      <source>the schedule has more than {most} rows</source>
      <translation>la nomenclature compte plus de {most} lignes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/number_formats.py" />
      <source>it is formatted as a percentage</source>
      <translation>elle est au format pourcentage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/number_formats.py" />
      <source>its number format “{code}” hides the unit of what is stored</source>
      <translation>son format de nombre « {code} » masque l’unité de la valeur stockée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>holds units, but follows no column that takes them</source>
      <translation>contient des unités, mais ne suit aucune colonne qui en demande</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>not read, since “{other}” is</source>
      <translation>non lue, puisque « {other} » l’est</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column, not read</source>
      <translation>colonne inconnue, non lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>has no heading; not read</source>
      <translation>sans en-tête ; non lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>{cause}; the nearest known one is “{key}”</source>
      <translation>{cause} ; la plus proche connue est « {key} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column in {unit}: a load would be left out</source>
      <translation>colonne inconnue en {unit} : une charge serait omise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of sections</source>
      <translation>colonne inconnue de profilés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of grades</source>
      <translation>colonne inconnue de nuances</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>{what}, and the template would stand in for “{keys}”</source>
      <translation>{what}, et le modèle tiendrait lieu de « {keys} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of studs</source>
      <translation>colonne inconnue de goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column of numbers</source>
      <translation>colonne inconnue de nombres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column, which seems to hold a load or a part of the beam</source>
      <translation>colonne inconnue, qui semble contenir une charge ou une partie de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/other_columns.py" />
      <source>unknown column, which says “{text}”: the beam would be checked without that</source>
      <translation>colonne inconnue, qui indique « {text} » : la poutre serait vérifiée sans cela</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>there is no header row; the schedule is empty</source>
      <translation>il n’y a pas de ligne d’en-tête ; la nomenclature est vide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>there is no header row with a column for the beams' names, such as “name” or “Mark”; the likeliest is row {row}: {cells}</source>
      <translation>aucune ligne d’en-tête n’a de colonne pour les noms des poutres, telle que « name » ou « Repère » ; la plus probable est la ligne {row} : {cells}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>there is no beam under the header in row {row}</source>
      <translation>il n’y a aucune poutre sous l’en-tête de la ligne {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>the schedule has more than {most} beams</source>
      <translation>la nomenclature compte plus de {most} poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>is taken for the dead load besides the slab and the beam, which are added</source>
      <translation>est prise pour la charge permanente hors dalle et poutre, qui sont ajoutées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>“{name}” is in row {row} too</source>
      <translation>« {name} » figure aussi à la ligne {row}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>the file is not Unicode, and is read as Windows-1252; if “{name}” is wrong, save it as UTF-8</source>
      <translation>le fichier n’est pas en Unicode, et est lu en Windows-1252 ; si « {name} » est faux, enregistrez-le en UTF-8</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>its number format cannot be shown as a name; format the cell as text</source>
      <translation>son format de nombre ne peut être rendu comme un nom ; mettez la cellule au format texte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>holds only a name, so it is a copy of the template</source>
      <translation>ne contient qu’un nom : c’est donc une copie du modèle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/reading.py" />
      <source>“{heading}” is empty, so the template gives it</source>
      <translation>« {heading} » est vide : le modèle en donne la valeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>“{label}” as it was given no longer fits, so it is computed</source>
      <translation>la valeur saisie pour « {label} » ne convient plus ; elle est donc calculée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>the maker's tabulated span was for another slab, so it is left out</source>
      <translation>la portée du tableau du fabricant valait pour une autre dalle : elle est omise</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>its floor's plan</source>
      <translation>le plan de son plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>several spans</source>
      <translation>plusieurs travées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a cantilever</source>
      <translation>une console</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a slab edge</source>
      <translation>une rive de dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>unequal spacings</source>
      <translation>des entraxes inégaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a loaded width</source>
      <translation>une largeur chargée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>welded plates</source>
      <translation>des tôles soudées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>a cellular beam's parents</source>
      <translation>les profilés de base d’une poutre alvéolaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>web openings</source>
      <translation>des ouvertures d’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>bearings</source>
      <translation>des appuis directs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>notches</source>
      <translation>des grugeages</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>fire</source>
      <translation>l’incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>stud zones</source>
      <translation>des zones de goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>other loads</source>
      <translation>d’autres charges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>does not apply to a beam with a slab edge on both sides</source>
      <translation>ne s’applique pas à une poutre ayant une rive de dalle des deux côtés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>is given for a beam with no studs</source>
      <translation>valeur donnée pour une poutre sans goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>needs a value, since the beam has no single stud zone</source>
      <translation>une valeur est requise, car la poutre n’a pas une zone de goujons unique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>the line, point and partial loads stay, besides the area loads</source>
      <translation>les charges linéiques, ponctuelles et partielles sont conservées, en plus des charges surfaciques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>several spans become one</source>
      <translation>plusieurs travées n’en font plus qu’une</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/rows.py" />
      <source>the span changes, but the loads, zones and restraints keep their positions</source>
      <translation>la portée change, mais les charges, les zones et les maintiens gardent leur position</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>this is an old or locked Excel file; save it as XLSX or CSV</source>
      <translation>c’est un fichier Excel ancien ou protégé ; enregistrez-le en XLSX ou CSV</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>only a workbook has worksheets</source>
      <translation>seul un classeur a des feuilles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>{kind} files are not read; save the schedule as XLSX or CSV</source>
      <translation>les fichiers {kind} ne sont pas lus ; enregistrez la nomenclature en XLSX ou CSV</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>the workbook is damaged, or is not XLSX; save it again as XLSX or CSV</source>
      <translation>le classeur est endommagé, ou n’est pas au format XLSX ; réenregistrez-le en XLSX ou CSV</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>there is no worksheet “{name}”, only: {names}</source>
      <translation>il n’y a pas de feuille « {name} », seulement : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>worksheet “{other}” is not read; only “{used}” is</source>
      <translation>la feuille « {other} » n’est pas lue ; seule « {used} » l’est</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>worksheet “{name}” is hidden, and is not read</source>
      <translation>la feuille « {name} » est masquée, et n’est pas lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/sources.py" />
      <source>worksheet “{name}” is hidden, but is read</source>
      <translation>la feuille « {name} » est masquée, mais est lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/title_block.py" />
      <source>“{label}: {text}” is not what the template has, and no column gives “{key}”. Add that column, change the template, or delete this line</source>
      <translation>« {label} : {text} » diffère du modèle, et aucune colonne ne donne « {key} ». Ajoutez cette colonne, modifiez le modèle, ou supprimez cette ligne</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/units.py" />
      <source>the unit is “{unit}”, but this column takes none</source>
      <translation>l’unité est « {unit} », mais cette colonne n’en a pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/units.py" />
      <source>the unit is “{unit}”, but this column is in {needed}; divide a line load by the loaded width, or enter the load on the beam afterwards</source>
      <translation>l’unité est « {unit} », mais cette colonne est en {needed} ; divisez une charge linéique par la largeur chargée, ou saisissez ensuite la charge sur la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/units.py" />
      <source>the unit is “{unit}”, but this column is in {needed}</source>
      <translation>l’unité est « {unit} », mais cette colonne est en {needed}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/exchange/schedule/xlsx.py" />
      <source>the workbook unpacks to more than {most} MB</source>
      <translation>le classeur décompressé dépasse {most} Mo</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF is locked with a password</source>
      <translation>le PDF est protégé par un mot de passe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF is damaged or cut off</source>
      <translation>le PDF est endommagé ou tronqué</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF carries no project: only a sheet that CBeam exported does, and printing it to another PDF drops the project</source>
      <translation>le PDF ne contient aucun projet : seule une note exportée par CBeam en contient un, et l’imprimer vers un autre PDF le supprime</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the project in the PDF is damaged: it does not match its checksum. Open another copy of the sheet, or the project file</source>
      <translation>le projet contenu dans le PDF est endommagé : il ne correspond pas à sa somme de contrôle. Ouvrez une autre copie de la note, ou le fichier du projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/attachment.py" />
      <source>the PDF carries more than one project; open the original sheet</source>
      <translation>le PDF contient plusieurs projets ; ouvrez la note d’origine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/catalogue.py" />
      <source>“{name}” is not in the section catalogue</source>
      <translation>« {name} » n’est pas dans le catalogue des profilés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/catalogue.py" />
      <source>“{name}” is not in the section catalogue; the nearest are {nearest}</source>
      <translation>« {name} » n’est pas dans le catalogue des profilés ; les plus proches sont {nearest}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/catalogue.py" />
      <source>The dimensions stored for {name} differ from the catalogue's, and they are the ones used. For the catalogue's, choose the section again or delete “dimensions” in the file.</source>
      <translation>Les dimensions enregistrées pour {name} diffèrent de celles du catalogue, et ce sont elles qui sont utilisées. Pour celles du catalogue, choisissez à nouveau le profilé ou supprimez « dimensions » dans le fichier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/edits.py" />
      <source>a floor's member is already called “{name}”</source>
      <translation>une poutre d’un plancher s’appelle déjà « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/edits.py" />
      <source>a load on {beams} is still the reaction of a deleted beam called “{name}”; change that load first</source>
      <translation>une charge sur {beams} est encore la réaction d’une poutre supprimée nommée « {name} » ; modifiez d’abord cette charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/edits.py" />
      <source>A job needs at least one beam.</source>
      <translation>Un projet doit avoir au moins une poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>“{path}” has been changed by another program or window.</source>
      <translation>« {path} » a été modifié par un autre programme ou une autre fenêtre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>“{path}” is a PDF; save the project under another name.</source>
      <translation>« {path} » est un PDF ; enregistrez le projet sous un autre nom.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is larger than {most} MB</source>
      <translation>il dépasse {most} Mo</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is read-only; choose another name, or allow writing</source>
      <translation>il est en lecture seule ; choisissez un autre nom, ou autorisez l’écriture</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>Cannot write “{path}”: {cause}.</source>
      <translation>Impossible d’écrire « {path} » : {cause}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is a folder</source>
      <translation>c’est un dossier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>its folder does not exist</source>
      <translation>son dossier n’existe pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>there is no such file</source>
      <translation>ce fichier n’existe pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>the disk is full</source>
      <translation>le disque est plein</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>the drive is read-only</source>
      <translation>le lecteur est en lecture seule</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/files.py" />
      <source>it is open in another program, or you lack permission; close it there, or choose another place</source>
      <translation>il est ouvert dans un autre programme, ou vous n’avez pas les droits ; fermez-le, ou choisissez un autre emplacement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/floor_pattern.py" />
      <source>the reaction of {beam}</source>
      <translation>la réaction de {beam}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/floor_pattern.py" />
      <source>Load {n} of {beam} ({what}) was not copied, since it is not on the whole area. Draw it on the plan if the floor has it.</source>
      <translation>La charge {n} de {beam} ({what}) n’a pas été copiée, car elle ne couvre pas toute la surface. Dessinez-la sur le plan si le plancher la porte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Your decks</source>
      <translation>Vos bacs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Offered with the presets.</source>
      <translation>Proposés avec les bacs prédéfinis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Your sections</source>
      <translation>Vos profilés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Offered with the catalogue.</source>
      <translation>Proposés avec le catalogue.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Default beam</source>
      <translation>Poutre par défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>What a new beam starts from.</source>
      <translation>Le point de départ d’une nouvelle poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>Your own decks, sections and defaults in “{path}” cannot be read; fix or delete that file. {cause}</source>
      <translation>Vos bacs, profilés et valeurs par défaut dans « {path} » sont illisibles ; corrigez ou supprimez ce fichier. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/library.py" />
      <source>the catalogue already has {name}; choose another name</source>
      <translation>le catalogue contient déjà {name} ; choisissez un autre nom</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/adding.py" />
      <location filename="../cbeam_gui/project/plan_edits/floors.py" />
      <source>would have {n} entries; the most is {most}</source>
      <translation>aurait {n} entrées ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/adding.py" />
      <source>the job would have {n} members; the most is {most}</source>
      <translation>le projet aurait {n} poutres de plancher ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <source>The bay is {width:.3g} m wide along the ribs, and needs no beam at this spacing.</source>
      <translation>La trame fait {width:.3g} m le long des nervures, et ne demande aucune poutre à cet entraxe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <source>The number of beams must be from 1 to {most}.</source>
      <translation>Le nombre de poutres doit aller de 1 à {most}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <source>The spacing must be at least {m} m.</source>
      <translation>L’entraxe doit être d’au moins {m} m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/bays.py" />
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Beams or walls must enclose the bay.</source>
      <translation>Des poutres ou des murs doivent entourer la trame.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/floors.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>A job needs at least one beam or floor.</source>
      <translation>Un projet demande au moins une poutre ou un plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/grid.py" />
      <source>cannot reach or pass grid line {name}, at {m} m</source>
      <translation>ne peut atteindre ni dépasser la file {name}, à {m} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/groups.py" />
      <source>The group changes the section, studs or other inputs of {names}. Undo takes that back.</source>
      <translation>Le groupe modifie le profilé, les goujons ou d’autres données de {names}. Annuler les rétablit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>must lie within {far:.0f} m of the origin</source>
      <translation>doit être à moins de {far:.0f} m de l’origine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>its ends are at the same place</source>
      <translation>ses extrémités sont confondues</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/plan_edits/points.py" />
      <source>has no corners</source>
      <translation>n’a pas de sommets</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is larger than {most} MB</source>
      <translation>le fichier dépasse {most} Mo</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>this is not a CBeam project, which is a JSON object with a list of beams</source>
      <translation>ce n’est pas un projet CBeam, c’est-à-dire un objet JSON avec une liste de poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is nested more than {most} levels deep</source>
      <translation>le fichier a plus de {most} niveaux d’imbrication</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file is cut off: it ends early, at line {line}</source>
      <translation>le fichier est tronqué : il s’arrête à la ligne {line}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>line {line}, column {column}: not valid JSON near “{near}”; look for a missing or extra comma, quotation mark or bracket, or a decimal comma</source>
      <translation>ligne {line}, colonne {column} : JSON non valide près de « {near} » ; cherchez une virgule, un guillemet ou un crochet manquant ou en trop, ou une virgule décimale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>the file has format {theirs}, which is newer than this program's format {ours}; open it with a newer CBeam</source>
      <translation>le fichier est au format {theirs}, plus récent que le format {ours} de ce programme ; ouvrez-le avec un CBeam plus récent</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>is given more than once</source>
      <translation>figure plusieurs fois</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>unknown key; the nearest known one is “{key}”</source>
      <translation>clé inconnue ; la plus proche est « {key} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>must be a list, in square brackets</source>
      <translation>doit être une liste, entre crochets</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>holds a broken Unicode character</source>
      <translation>contient un caractère Unicode corrompu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/reader.py" />
      <source>must be a number without quotation marks, not “{text}”</source>
      <translation>doit être un nombre sans guillemets, et non « {text} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/recovery.py" />
      <source>Cannot keep a recovery copy in “{path}”.</source>
      <translation>Impossible de conserver une copie de secours dans « {path} ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Bays along x</source>
      <translation>Trames en x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>The spans of the primary beams, from left to right.</source>
      <translation>Les portées des poutres principales, de gauche à droite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Bays along y</source>
      <translation>Trames en y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>The spans of the secondary beams, from bottom to top.</source>
      <translation>Les portées des solives, de bas en haut.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Greatest spacing</source>
      <translation>Entraxe maximal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Secondary beams divide each bay into the fewest equal spaces within this.</source>
      <translation>Les solives divisent chaque trame en un minimum d’intervalles égaux, sans dépasser cette valeur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Overhang</source>
      <translation>Débord</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>From the outer beams to the slab's edge; up to 0.7 m.</source>
      <translation>Des poutres de rive au bord de la dalle ; jusqu’à 0,7 m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Bars at edge beams</source>
      <translation>Armatures en rive</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>The transverse bars over the edge beams. The slab on one side takes nearly all their studs' force, so the mesh alone may rule out a composite design.</source>
      <translation>Les armatures transversales sur les poutres de rive. La dalle d’un seul côté reprend presque tout l’effort des goujons : le treillis seul peut exclure une solution mixte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>as elsewhere</source>
      <translation>comme ailleurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Finishes and services, on the whole slab.</source>
      <translation>Revêtements et équipements, sur toute la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>With any partitions, on the whole slab.</source>
      <translation>Cloisons comprises, sur toute la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>Cladding</source>
      <translation>Façade</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>A dead load along the slab's outline.</source>
      <translation>Une charge permanente le long du contour de la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>needs at least one bay</source>
      <translation>demande au moins une trame</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>beyond {most} m, the slab's corners lie more than 1 m from every beam</source>
      <translation>au-delà de {most} m, les angles de la dalle sont à plus de 1 m de toute poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>these bays and this spacing give {n} members; the most in a job is {most}</source>
      <translation>ces trames et cet entraxe donnent {n} poutres ; le maximum d’un projet est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>gives {n} spaces in one bay; the most is {most}</source>
      <translation>donne {n} intervalles dans une trame ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>give {n} grid lines; the most is {most}</source>
      <translation>donnent {n} files ; le maximum est {most}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/regular_floor.py" />
      <source>“{typed}” must be 1 to {most} bays</source>
      <translation>« {typed} » doit donner de 1 à {most} trames</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/spelling.py" />
      <source>the file is damaged, or is not text in UTF-8, UTF-16 or Windows-1252</source>
      <translation>le fichier est endommagé, ou n’est pas du texte en UTF-8, UTF-16 ou Windows-1252</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/spelling.py" />
      <source>the file is in a code page other than Windows-1252; save it as UTF-8</source>
      <translation>le fichier utilise une page de codes autre que Windows-1252 ; enregistrez-le en UTF-8</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/user_folders.py" />
      <source>Cannot make the folder “{path}”: the system reports “{reason}”.</source>
      <translation>Impossible de créer le dossier « {path} » : le système signale « {reason} ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>is a member of a floor, and cannot be saved without its plan</source>
      <translation>est une poutre d’un plancher, et ne peut être enregistrée sans son plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>{cause} (beam “{name}”)</source>
      <translation>{cause} (poutre « {name} »)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>{cause} (“{name}” of floor “{floor}”)</source>
      <translation>{cause} (« {name} » du plancher « {floor} »)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/project/validation.py" />
      <source>{cause} (floor “{name}”)</source>
      <translation>{cause} (plancher « {name} »)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <source>For information: the best design of each kind, with this slab, these loads and these props. Aim: {aim}. {limits}.</source>
      <translation>À titre indicatif : la meilleure solution de chaque type, avec cette dalle, ces charges et ces étais. Objectif : {aim}. {limits}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <source>Rates. {rates}.</source>
      <translation>Prix et facteurs. {rates}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <source>Comparison of designs</source>
      <translation>Comparatif des solutions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/alternatives.py" />
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <source>{field}: {value}</source>
      <translation>{field} : {value}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Inputs</source>
      <translation>Données</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Each input says whether the floor, the group, the member or the plan gives it. The others are defaults.</source>
      <translation>Chaque donnée indique si elle vient du plancher, du groupe, de la poutre ou du plan. Les autres sont des valeurs par défaut.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Specification for fire protection</source>
      <translation>Spécification de la protection incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Figures</source>
      <translation>Figures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Basis of design</source>
      <translation>Bases de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Codes and editions</source>
      <translation>Normes et éditions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>A line marked † rests on a rule that no source confirmed, or on CBeam's own</source>
      <translation>Une ligne marquée † repose sur une règle qu’aucune source n’a confirmée, ou propre à CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Cross-section in fire</source>
      <translation>Section en incendie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/beam_sheet.py" />
      <source>Cross-section at support {name}</source>
      <translation>Coupe sur l’appui {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>Contents</source>
      <translation>Sommaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Contents and beam schedule</source>
      <translation>Sommaire et nomenclature des poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Floor {name}</source>
      <translation>Plancher {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Subject</source>
      <translation>Objet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Sheet</source>
      <translation>Page</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Beams: {n}. Passing: {passed}. Failing: {failed}. Outside the scope: {outside}.</source>
      <translation>Poutres : {n}. Conformes : {passed}. Non conformes : {failed}. Hors domaine : {outside}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Member</source>
      <translation>Poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Spans (m)</source>
      <translation>Portées (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Changes since the earlier revision</source>
      <translation>Modifications depuis l’indice précédent</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Changes since revision {revision}</source>
      <translation>Modifications depuis l’indice {revision}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>Compared with: {job}</source>
      <translation>Comparé à : {job}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>No input and no utilisation has changed.</source>
      <translation>Aucune donnée ni aucun taux de travail n’a changé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Item</source>
      <translation>Élément</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>What changed</source>
      <translation>Modification</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Before</source>
      <translation>Avant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Now</source>
      <translation>Après</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/contents.py" />
      <source>A bar in the left margin marks each line that is new or has changed.</source>
      <translation>Un trait dans la marge gauche repère chaque ligne nouvelle ou modifiée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/inputs.py" />
      <source>{group}: {field}</source>
      <translation>{group} : {field}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>{list}, no. {n}</source>
      <translation>{list}, n° {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>invalid input</source>
      <translation>données non valides</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/differences.py" />
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Utilisation: {check}</source>
      <translation>Taux de travail : {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>The comparison of designs is printed for single beams only.</source>
      <translation>La comparaison des solutions n’est imprimée que pour les poutres isolées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>Calculation sheet</source>
      <translation>Note de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <source>Single beams</source>
      <translation>Poutres isolées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/document.py" />
      <source>Verdict, warnings and what the site must provide</source>
      <translation>Verdict, avertissements et exigences pour le chantier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>May stay open</source>
      <translation>Peuvent rester ouverts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Must be filled</source>
      <translation>Doivent être remplis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>The area is the heated perimeter of the steel, or the inside of a box, times the length between the centres of the supports, with nothing for waste.</source>
      <translation>L’aire est le périmètre chauffé de l’acier, ou l’intérieur d’un caisson, multiplié par la longueur entre axes des appuis, sans les chutes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Fire protection for R{n}: better than that which is entered.</source>
      <translation>Protection incendie pour R{n} : meilleure que celle qui est saisie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Fire protection for R{n}: {protection}, to a limiting temperature of {limit}.</source>
      <translation>Protection incendie pour R{n} : {protection}, à une température limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Fire protection for R{n}: {protection}, with a thickness of {d}.</source>
      <translation>Protection incendie pour R{n} : {protection}, d’une épaisseur de {d}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Filling in the voids between the deck and the top flange, against fire.</source>
      <translation>Remplissage des vides entre le bac et la semelle supérieure, contre le feu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>{low} to {high} {unit}, as scheduled</source>
      <translation>{low} à {high} {unit}, selon la nomenclature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>The fire checks rely on</source>
      <translation>Les vérifications au feu supposent</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Not to be ordered: the beam fails in fire with this protection.</source>
      <translation>À ne pas commander : la poutre est non conforme au feu avec cette protection.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>This is for one member. The floor's fire schedule covers its group.</source>
      <translation>Ceci vaut pour une poutre. La nomenclature incendie du plancher couvre son groupe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Protection by others must hold the steel at or below the limiting temperature for the period, at the section factor. A coated web runs hotter than the mean, so its own limit and factor must be met too.</source>
      <translation>La protection par un tiers doit maintenir l’acier au plus à la température limite pendant la durée, pour le facteur de massiveté. Une âme revêtue chauffe plus que la moyenne : sa limite et son facteur propres doivent aussi être respectés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>A thickness holds only for the properties given. They must come from the product's fire assessment, whose range of thickness governs.</source>
      <translation>Une épaisseur ne vaut que pour les propriétés données. Elles doivent venir de l’évaluation au feu du produit, dont la plage d’épaisseurs fait foi.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Where voids stay open, the section factors include k_void = {k} †.</source>
      <translation>Là où les vides restent ouverts, les facteurs de massiveté comprennent k_void = {k} †.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Period, in the standard fire</source>
      <translation>Durée, sous l’incendie normalisé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Section factor</source>
      <translation>Facteur de massiveté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>profile {profile} /m; box {box} /m</source>
      <translation>profilé {profile} /m ; caisson {box} /m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>The web's own limit and factor</source>
      <translation>Limite et facteur propres de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Protection</source>
      <translation>Protection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Its properties</source>
      <translation>Ses propriétés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Voids between the deck and the top flange</source>
      <translation>Vides entre le bac et la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/fire_specification.py" />
      <source>Area to be coated</source>
      <translation>Aire à protéger</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Grid line</source>
      <translation>File</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Void</source>
      <translation>Trémie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Column</source>
      <translation>Poteau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Wall</source>
      <translation>Mur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Floor</source>
      <translation>Plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>in the job</source>
      <translation>dans le projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>removed</source>
      <translation>supprimée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Fingerprint</source>
      <translation>Empreinte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Fingerprint of {name}</source>
      <translation>Empreinte de {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>added</source>
      <translation>ajoutée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Yes</source>
      <translation>Oui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>No</source>
      <translation>Non</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Area of the slab</source>
      <translation>Aire de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Total steel</source>
      <translation>Total d’acier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Total studs</source>
      <translation>Total des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Total carbon</source>
      <translation>Total de carbone</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Verdict and utilisation of {names}</source>
      <translation>Verdict et taux de {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/changes.py" />
      <source>Reactions at {names} (kN)</source>
      <translation>Réactions en {names} (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Limit (°C)</source>
      <translation>Limite (°C)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Profile (/m)</source>
      <translation>Profilé (/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Box (/m)</source>
      <translation>Caisson (/m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>Web (°C; /m)</source>
      <translation>Âme (°C ; /m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Area (m²)</source>
      <translation>Aire (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>open</source>
      <translation>ouverts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>filled</source>
      <translation>remplis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>A row has the lowest limiting temperature of its members, and their greatest section factors and thickness d. Its verdict is of the fire checks alone.</source>
      <translation>Une ligne donne la plus basse température limite de ses poutres, et leurs plus grands facteurs de massiveté et épaisseur d. Son verdict ne porte que sur les vérifications au feu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>{names}: {product}; {material}</source>
      <translation>{names} : {product} ; {material}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>The total leaves out the members that could not be checked in fire.</source>
      <translation>Le total exclut les poutres qui n’ont pu être vérifiées au feu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/fire_schedule.py" />
      <source>No fire period is given for: {names}.</source>
      <translation>Aucune durée au feu n’est donnée pour : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>What the site must provide</source>
      <translation>Exigences pour le chantier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>{name}: {area:.1f} m² of slab; members: {n}; steel: {mass:.2f} t; studs: {studs:.0f}</source>
      <translation>{name} : {area:.1f} m² de dalle ; poutres : {n} ; acier : {mass:.2f} t ; goujons : {studs:.0f}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>The floor fails its check: {check}.</source>
      <translation>Le plancher ne satisfait pas sa vérification : {check}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Members that fail: {n} of {all}.</source>
      <translation>Poutres non conformes : {n} sur {all}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Members that are not verified: {n} of {all}.</source>
      <translation>Poutres non vérifiées : {n} sur {all}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Every member passes.</source>
      <translation>Toutes les poutres sont conformes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Greatest utilisation {ratio}, in {name}: {check}</source>
      <translation>Taux maximal {ratio}, dans {name} : {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Checks of the floor</source>
      <translation>Vérifications du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>{check}: {advice}</source>
      <translation>{check} : {advice}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Worst</source>
      <translation>La pire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/first_page.py" />
      <source>Members that do not pass</source>
      <translation>Poutres qui ne sont pas conformes</translation>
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
      <translation>{name} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Plan with sizes</source>
      <translation>Plan de poutraison</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Loading plan</source>
      <translation>Plan de charges</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Column and wall reactions</source>
      <translation>Réactions des poteaux et des murs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Schedule by group</source>
      <translation>Nomenclature par groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Fire protection by group</source>
      <translation>Protection incendie par groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Steel, studs and carbon</source>
      <translation>Acier, goujons et carbone</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/floor_sheet.py" />
      <source>Inputs of the plan</source>
      <translation>Données du plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>plan</source>
      <translation>plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The ribs run across the member.</source>
      <translation>Les nervures sont transversales à la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The ribs run along the member.</source>
      <translation>Les nervures sont parallèles à la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The ribs are skew: each rule takes the worse of across and along.</source>
      <translation>Les nervures sont en biais : chaque règle retient le plus défavorable des deux sens.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Supports and spans</source>
      <translation>Appuis et portées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Ribs and restraints</source>
      <translation>Nervures et maintiens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Tributary area</source>
      <translation>Aire d’influence</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>From the plan</source>
      <translation>D’après le plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The member runs from {start} to {end} m. Positions are from its start, the left end.</source>
      <translation>La poutre va de {start} à {end} m. Les positions partent de son début, l’extrémité gauche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>It is drawn from {start} to {end} m; its ends are moved onto their supports.</source>
      <translation>Elle est dessinée de {start} à {end} m ; ses extrémités sont ramenées sur leurs appuis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>{item}, {x:.3f} m from its start</source>
      <translation>{item}, à {x:.3f} m de son début</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Bears on</source>
      <translation>Repose sur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>On the plan (m)</source>
      <translation>Sur le plan (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Span to the next (m)</source>
      <translation>Portée jusqu’au suivant (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>{what}: {length:.4g} m</source>
      <translation>{what} : {length:.4g} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>half</source>
      <translation>moitié</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Side</source>
      <translation>Côté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Seen from (m)</source>
      <translation>Vu depuis (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>What is met</source>
      <translation>Élément rencontré</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Distance (m)</source>
      <translation>Distance (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Share</source>
      <translation>Part</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Width (m)</source>
      <translation>Largeur (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Greatest spacing (m)</source>
      <translation>Entraxe maximal (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Each side is the look square to the member that gives the least width. It limits the effective width, and sets no load. The greatest spacing serves the U-frame and vibration.</source>
      <translation>Chaque côté est la visée perpendiculaire à la poutre qui donne la plus petite largeur. Il limite la largeur participante, et ne fixe aucune charge. L’entraxe maximal sert à l’ossature en U et à la vibration.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>For vibration, the slab through mid-span is {along:.4g} m long and {across:.4g} m wide, between edges or walls.</source>
      <translation>Pour la vibration, la dalle mesure à mi-portée {along:.4g} m de long et {across:.4g} m de large, entre bords ou murs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>the joint with {names}</source>
      <translation>l’assemblage avec {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>an input of the {level}</source>
      <translation>une donnée ({level})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Restraint at (m)</source>
      <translation>Maintien à (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Given by</source>
      <translation>Assuré par</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>It has no restraint between its supports.</source>
      <translation>Elle n’a aucun maintien entre ses appuis.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>By an input of the {level}, the members that bear on it are no restraints.</source>
      <translation>Selon une donnée ({level}), les poutres qui s’y appuient ne sont pas des maintiens.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The slab beside it spans at {angles}° to it.</source>
      <translation>La dalle voisine porte à {angles}° de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>No panel beside it spans, so the floor's deck direction counts.</source>
      <translation>Aucun panneau voisin ne porte : le sens de portée du plancher s’applique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The slab is solid, and does not hold the bare steel.</source>
      <translation>La dalle est pleine, et ne maintient pas l’acier seul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Studs stand in troughs, which cross it at {angle}°: along the member, the spacing is that square to the ribs over the sine of this angle.</source>
      <translation>Les goujons sont dans les nervures, qui la croisent à {angle}° : le long de la poutre, l’espacement est celui mesuré perpendiculairement aux nervures, divisé par le sinus de cet angle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The deck holds the top flange: it spans onto the member all along it.</source>
      <translation>Le bac maintient la semelle supérieure : il porte sur toute la longueur de la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>The deck does not hold the top flange: it does not span onto it all along.</source>
      <translation>Le bac ne maintient pas la semelle supérieure : il ne porte pas sur toute sa longueur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Taken directly (m²)</source>
      <translation>En direct (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Through other members (m²)</source>
      <translation>Par d’autres poutres (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Tributary area (m²)</source>
      <translation>Aire d’influence (m²)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Length (m)</source>
      <translation>Longueur (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/from_plan.py" />
      <source>Mean loaded width (m)</source>
      <translation>Largeur chargée moyenne (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>Floor {name}: {verdict}</source>
      <translation>Plancher {name} : {verdict}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. This member's loads are in doubt ({checks})</source>
      <translation>{floor}. Les charges de cette poutre sont douteuses ({checks})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. Group {group}; members: {n}; governed by {name}.</source>
      <translation>{floor}. Groupe {group} ; poutres : {n} ; déterminante : {name}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. The member is in no group.</source>
      <translation>{floor}. La poutre n’est dans aucun groupe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/member_sheet.py" />
      <source>{floor}. The member is in no group, and is identical to {names}.</source>
      <translation>{floor}. La poutre n’est dans aucun groupe, et est identique à {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Part {n} of {count}, row by row from the top</source>
      <translation>Partie {n} sur {count}, rangée par rangée depuis le haut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Points of load ({n}): {points}</source>
      <translation>Points de la charge ({n}) : {points}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Listed below</source>
      <translation>Voir ci-dessous</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Where (m)</source>
      <translation>Position (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Extent</source>
      <translation>Étendue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Loads are characteristic, and add. Area loads are cut to the slab.</source>
      <translation>Les charges sont caractéristiques, et s’additionnent. Les charges surfaciques sont limitées à la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>The plan has no loads.</source>
      <translation>Le plan n’a pas de charges.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>The weights of the steel and the slab, and the load in construction, are added.</source>
      <translation>Les poids de l’acier et de la dalle, et la charge de construction, sont ajoutés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Outline (m)</source>
      <translation>Contour (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Void {name} (m)</source>
      <translation>Trémie {name} (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Deck area {n}, at {angle}° (m)</source>
      <translation>Zone de bac {n}, à {angle}° (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Grid, at x (m)</source>
      <translation>Files, en x (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/plans.py" />
      <source>Grid, at y (m)</source>
      <translation>Files, en y (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Uplift</source>
      <translation>Soulèvement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>Column or wall</source>
      <translation>Poteau ou mur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>In kN, from this floor alone. The actions are characteristic, and the slab is there twice, dry and wet: do not add them all. Design and uplift are factored, and each is the sum of the greatest from all that bears there.</source>
      <translation>En kN, pour ce seul plancher. Les actions sont caractéristiques, et la dalle y figure deux fois, durcie et fraîche : ne les additionnez pas toutes. La valeur de calcul et le soulèvement sont pondérés, chacun étant la somme des maxima de tout ce qui s’y appuie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>A wall's figure is the sum along its whole length.</source>
      <translation>La valeur d’un mur est la somme sur toute sa longueur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/reactions.py" />
      <source>? The force is unknown: a member above it is outside the scope.</source>
      <translation>? L’effort est inconnu : une poutre portée est hors domaine.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <source>Changes on the plan of {name}</source>
      <translation>Modifications du plan de {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <source>Load {n}</source>
      <translation>Charge {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/revised_plan.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Deck area {n}</source>
      <translation>Zone de bac {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Studs on each</source>
      <translation>Goujons par poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Governs</source>
      <translation>Déterm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Lengths are between the centres of the supports, with any cantilever. Props are those in each span, and c is the camber.</source>
      <translation>Les longueurs sont entre axes des appuis, consoles comprises. Les étais sont ceux de chaque travée, et c est la contreflèche.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Per m² of {area:.1f} m²</source>
      <translation>Par m², sur {area:.1f} m²</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Steel (kg)</source>
      <translation>Acier (kg)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>The steel is that of the members, without connections, columns or deck. Carbon is for stages A1 to A3 of the members and their studs, without the slab, in kgCO₂e/kg: rolled {rolled}, plate {plate}, studs {studs}.</source>
      <translation>L’acier est celui des poutres, sans assemblages, poteaux ni bac. Le carbone couvre les modules A1 à A3 des poutres et de leurs goujons, sans la dalle, en kgCO₂e/kg : laminé {rolled}, tôle {plate}, goujons {studs}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>Start (m)</source>
      <translation>Début (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>End (m)</source>
      <translation>Fin (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>{first} to {last}</source>
      <translation>{first} à {last}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>{n}; the spacing follows the ribs</source>
      <translation>{n} ; l’espacement suit les nervures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>full</source>
      <translation>total</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/schedule.py" />
      <source>{props} on {names}</source>
      <translation>{props} sur {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Props, kept until the concrete has hardened: {props}.</source>
      <translation>Étais, gardés jusqu’au durcissement du béton : {props}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Restraint against twist and sideways movement at every prop.</source>
      <translation>Maintien latéral et en torsion à chaque étai.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Props under the deck beside it, kept until the concrete has hardened. Evenly spaced rows in each bay: {n}.</source>
      <translation>Étais sous le bac voisin, gardés jusqu’au durcissement du béton. Files régulièrement espacées par travée : {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Deck sheets that each run over {n} bays or more.</source>
      <translation>Tôles de bac couvrant chacune au moins {n} travées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Restraint against twist at every support, before the pour.</source>
      <translation>Maintien en torsion à chaque appui, avant le coulage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Joints that hold it against twist where other members bear on it, before the pour.</source>
      <translation>Assemblages qui la tiennent en torsion là où d’autres poutres s’appuient, avant le coulage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Restraint against twist and sideways movement at {places} m from the start.</source>
      <translation>Maintien latéral et en torsion à {places} m du début.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Deck fixed to the top flange before the pour.</source>
      <translation>Bac fixé à la semelle supérieure avant le coulage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Deck cut along the member, so that the studs stand in solid concrete.</source>
      <translation>Bac interrompu le long de la poutre, pour que les goujons soient en béton plein.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>A moment joint wherever it runs across the member that carries it.</source>
      <translation>Un assemblage rigide partout où elle franchit la poutre qui la porte.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Braces to the bottom flange at {places} m from the start.</source>
      <translation>Bracons de la semelle inférieure à {places} m du début.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>A web stiffener at every support.</source>
      <translation>Un raidisseur d’âme à chaque appui.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Both flanges held sideways at every bearing.</source>
      <translation>Les deux semelles maintenues latéralement à chaque appui direct.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Supports that hold it down, for the uplift that the warnings give.</source>
      <translation>Appuis ancrés pour le soulèvement que donnent les avertissements.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Transverse bars in the slab: {area} mm²/m.</source>
      <translation>Armatures transversales dans la dalle : {area} mm²/m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/site.py" />
      <source>Bars along it over the supports. {bars}.</source>
      <translation>Armatures longitudinales sur les appuis. {bars}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Slab taken directly</source>
      <translation>Dalle reprise directement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Loads of the plan</source>
      <translation>Charges du plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Members that bear on it</source>
      <translation>Poutres qui s’y appuient</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>None: no slab spans onto this member or overhangs it.</source>
      <translation>Aucune : aucune dalle ne porte sur cette poutre ni n’en déborde.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>From (m)</source>
      <translation>De (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Width at the start (m)</source>
      <translation>Largeur au début (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Width at the end (m)</source>
      <translation>Largeur à la fin (m)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Each rib is shared between its two bearers by the lever rule, and an overhang goes to the nearest. The slab's weight, the load in construction and each load on the whole slab act on these widths.</source>
      <translation>Chaque nervure se répartit entre ses deux appuis par la règle du levier, et un débord va au plus proche. Le poids de la dalle, la charge de construction et chaque charge sur toute la dalle agissent sur ces largeurs.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>They include {area:.4g} m² for the lever of a wide overhang.</source>
      <translation>Elles comprennent {area:.4g} m² pour l’effet de levier d’un grand débord.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>On the plan</source>
      <translation>Sur le plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Loads are numbered as on the loading plan, and are given before any reduction. A row with one position is a point load; one with none follows the widths above.</source>
      <translation>Les charges sont numérotées comme sur le plan de charges, et données avant toute réduction. Une ligne à une seule position est une charge ponctuelle ; une ligne sans position suit les largeurs ci-dessus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/taken_loads.py" />
      <source>Each link brings that member's greatest characteristic reactions, in kN, and no relief. The working area's extra load is not passed on: this member takes it once.</source>
      <translation>Chaque lien apporte les réactions caractéristiques maximales de cette poutre, en kN, sans allègement. La surcharge de la zone de travail n’est pas transmise : la présente poutre la prend une fois.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>All members</source>
      <translation>Toutes les poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>group “{name}”</source>
      <translation>groupe « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>member {name}</source>
      <translation>poutre {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>column {name}</source>
      <translation>poteau {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>wall {name}</source>
      <translation>mur {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>the edge of void {name}</source>
      <translation>le bord de la trémie {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>{action}, category {use}</source>
      <translation>{action}, catégorie {use}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>The whole slab</source>
      <translation>Toute la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>Along the slab's outline</source>
      <translation>Le long du contour de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/floor/wording.py" />
      <source>Along the edge of void {name}</source>
      <translation>Le long du bord de la trémie {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>floor</source>
      <translation>plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>group</source>
      <translation>groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/input_text.py" />
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>member</source>
      <translation>poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/logo.py" />
      <source>has more than {n} million pixels; choose a smaller image</source>
      <translation>compte plus de {n} millions de pixels ; choisissez une image plus petite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/logo.py" />
      <source>is damaged, or is not a PNG or JPEG image; choose the logo again</source>
      <translation>est endommagé, ou n’est pas une image PNG ou JPEG ; choisissez à nouveau le logo</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>an image</source>
      <translation>une image</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>a new image</source>
      <translation>une nouvelle image</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>Fingerprint of {name}, which bears on this beam</source>
      <translation>Empreinte de {name}, qui s’appuie sur cette poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/revisions.py" />
      <source>Reaction of {name} at support {n}: {action}</source>
      <translation>Réaction de {name} à l’appui {n} : {action}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/selection.py" />
      <source>has no beam or floor called “{name}”</source>
      <translation>n’a ni poutre ni plancher du nom de « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/selection.py" />
      <source>has no beam called “{name}”</source>
      <translation>n’a aucune poutre nommée « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Overrides</source>
      <translation>Valeurs imposées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>The beam is not verified: a check that it needs could not be made.</source>
      <translation>La poutre n’est pas justifiée : une vérification nécessaire n’a pas pu être faite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>Utilisation {ratio}, governed by: {check}</source>
      <translation>Taux de travail {ratio}, critère déterminant : {check}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>What would fix it</source>
      <translation>Pour y remédier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>{check} (worst of {n})</source>
      <translation>{check} (pire de {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/summary_page.py" />
      <source>See</source>
      <translation>Voir</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Member and floor</source>
      <translation>Poutre et plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>{number} of {count}</source>
      <translation>{number} sur {count}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/sheet/title_block.py" />
      <source>Program</source>
      <translation>Logiciel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Add a beam</source>
      <translation>Ajouter une poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Duplicate</source>
      <translation>Dupliquer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Rename the beam</source>
      <translation>Renommer la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Their reactions load {names}, which will have no result until you fix those loads.</source>
      <translation>Leurs réactions chargent {names} : aucun résultat n’y sera donné tant que ces charges ne seront pas corrigées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Delete the beams?</source>
      <translation>Supprimer les poutres ?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/topic.py" />
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>Delete</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Nothing was deleted</source>
      <translation>Rien n’a été supprimé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Deleted {names}. Undo takes that back.</source>
      <translation>Suppression de {names}. « Annuler » revient en arrière.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Move</source>
      <translation>Déplacer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Sort</source>
      <translation>Trier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>Nothing was changed</source>
      <translation>Rien n’a été modifié</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/beam_commands.py" />
      <source>Check these changes</source>
      <translation>Contrôlez ces modifications</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <source>Sizing the floor…</source>
      <translation>Dimensionnement du plancher…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <source>The floor cannot be sized</source>
      <translation>Le plancher ne peut être dimensionné</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/design_commands.py" />
      <source>The floor needs attention</source>
      <translation>Le plancher est à examiner</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>IFC4 model</source>
      <translation>Maquette IFC4</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Export the floor as IFC</source>
      <translation>Exporter le plancher en IFC</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>DXF drawing</source>
      <translation>Dessin DXF</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Export the framing plan</source>
      <translation>Exporter le plan de poutraison</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Choose the SAF model that “{name}” came from</source>
      <translation>Choisir la maquette SAF d’où vient « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>SAF models</source>
      <translation>Maquettes SAF</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>SAF workbook</source>
      <translation>Classeur SAF</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Save the copy of the model</source>
      <translation>Enregistrer la copie de la maquette</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>The floor was not exported</source>
      <translation>Le plancher n’a pas été exporté</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>The export was cancelled.</source>
      <translation>L’export a été annulé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Exported “{name}”.</source>
      <translation>« {name} » exporté.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Exported “{name}”, with warnings</source>
      <translation>« {name} » exporté, avec des avertissements</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/export_commands.py" />
      <source>Exporting the floor…</source>
      <translation>Export du plancher…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Fix this input before saving</source>
      <translation>Corrigez cette donnée avant d’enregistrer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Enregistrer les modifications de « {name} » ?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Otherwise they are lost.</source>
      <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Discard</source>
      <translation>Abandonner</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Cannot start a new job</source>
      <translation>Impossible de créer un projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <location filename="../cbeam_gui/ui/commands/revision_commands.py" />
      <source>Cannot open “{name}”</source>
      <translation>Impossible d’ouvrir « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Opened the job inside “{name}”. Saving gives it its own file.</source>
      <translation>Le projet contenu dans « {name} » est ouvert. L’enregistrer lui donnera son propre fichier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>CBeam job</source>
      <translation>Projet CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save as</source>
      <translation>Enregistrer sous</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>The job was not saved</source>
      <translation>Le projet n’a pas été enregistré</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>If you overwrite it, that version is kept as “{name}”.</source>
      <translation>Si vous l’écrasez, cette version sera conservée sous « {name} ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Save as…</source>
      <translation>Enregistrer sous…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Overwrite</source>
      <translation>Écraser</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Saved “{name}”, with inputs still to be fixed.</source>
      <translation>« {name} » enregistré, avec des données encore à corriger.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Saved “{name}”.</source>
      <translation>« {name} » enregistré.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>CBeam stopped with unsaved changes to “{name}”. A copy was kept at {time}.</source>
      <translation>CBeam s’est arrêté sans enregistrer les modifications de « {name} ». Une copie a été conservée ({time}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <location filename="../cbeam_gui/ui/model/document.py" />
      <source>Untitled</source>
      <translation>Sans titre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Recover</source>
      <translation>Récupérer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Recover your work?</source>
      <translation>Récupérer votre travail ?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>Ask next time</source>
      <translation>Redemander plus tard</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/file_commands.py" />
      <source>The copy cannot be read</source>
      <translation>La copie est illisible</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Level {n}</source>
      <translation>Niveau {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>New floor</source>
      <translation>Nouveau plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Duplicate the floor</source>
      <translation>Dupliquer le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Rename the floor</source>
      <translation>Renommer le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Delete the floor</source>
      <translation>Supprimer le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Group the members</source>
      <translation>Grouper les poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Name of a new group, or of one to join</source>
      <translation>Nom d’un nouveau groupe, ou d’un groupe à rejoindre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/floor_commands.py" />
      <source>Ungroup the members</source>
      <translation>Dégrouper les poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/guard.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <location filename="../cbeam_gui/ui/views/results/veil.py" />
      <source>Checking the floor…</source>
      <translation>Vérification du plancher…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/guard.py" />
      <source>Fix floor “{name}” first</source>
      <translation>Corrigez d’abord le plancher « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/guard.py" />
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>Fix this input first</source>
      <translation>Corrigez d’abord cette donnée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <source>Save the report…</source>
      <translation>Enregistrer le rapport…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <source>Save and open…</source>
      <translation>Enregistrer et ouvrir…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Verification report</source>
      <translation>Rapport de validation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/help_commands.py" />
      <source>The report was not saved</source>
      <translation>Le rapport n’a pas été enregistré</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Your library is not available</source>
      <translation>Votre bibliothèque n’est pas disponible</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Your library was not changed</source>
      <translation>Votre bibliothèque n’a pas été modifiée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Keep this section</source>
      <translation>Mémoriser ce profilé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Kept “{name}”.</source>
      <translation>« {name} » mémorisé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Forgot “{name}”.</source>
      <translation>« {name} » oublié.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>Keep this deck</source>
      <translation>Mémoriser ce bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>A floor's member has its spans and loads from the plan. Add a single beam, which takes this slab and these studs, and start new beams from that.</source>
      <translation>Une poutre de plancher tire ses portées et ses charges du plan. Ajoutez une poutre isolée, qui reprend cette dalle et ces goujons, et prenez-la par défaut.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>New beams now start from this one.</source>
      <translation>Les nouvelles poutres partent désormais de celle-ci.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/library_commands.py" />
      <source>New beams now start from the office example.</source>
      <translation>Les nouvelles poutres partent désormais de l’exemple de bureaux.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/locations.py" />
      <source>CBeam jobs and sheets</source>
      <translation>Projets et notes CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/menus.py" />
      <source>Toolbar</source>
      <translation>Barre d’outils</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/menus.py" />
      <source>{command}: {step}</source>
      <translation>{command} : {step}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>Import a model</source>
      <translation>Importer une maquette</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>IFC and SAF models</source>
      <translation>Maquettes IFC et SAF</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Cannot import “{name}”</source>
      <translation>Impossible d’importer « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/model_commands.py" />
      <source>Imported “{name}”. Members: {n}.</source>
      <translation>« {name} » importé. Poutres : {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Copy members on the plan or in its tables, where you give the copies a place.</source>
      <translation>Copiez les poutres sur le plan ou dans ses tableaux, où vous donnez une place aux copies.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Nothing was duplicated</source>
      <translation>Rien n’a été dupliqué</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Rename “{name}”</source>
      <translation>Renommer « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Delete the floor “{name}”?</source>
      <translation>Supprimer le plancher « {name} » ?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <location filename="../cbeam_gui/ui/views/job_model.py" />
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Members: {n}</source>
      <translation>Poutres : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Delete the group “{name}”?</source>
      <translation>Supprimer le groupe « {name} » ?</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>If you keep its members, they keep all their inputs.</source>
      <translation>Si vous gardez ses poutres, elles conservent toutes leurs données.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Keep its members</source>
      <translation>Garder ses poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/picked_commands.py" />
      <source>Delete its members too</source>
      <translation>Supprimer aussi ses poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/revision_commands.py" />
      <source>Choose the earlier revision</source>
      <translation>Choisir l’indice antérieur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/revision_commands.py" />
      <source>Comparing the revisions…</source>
      <translation>Comparaison des indices…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Excel workbook</source>
      <translation>Classeur Excel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Comma-separated text</source>
      <translation>Texte séparé par des virgules</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Export the schedule</source>
      <translation>Exporter la nomenclature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>The schedule was not exported</source>
      <translation>La nomenclature n’a pas été exportée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Rows copied, with their headings: {n}</source>
      <translation>Lignes copiées, avec leurs en-têtes : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Schedules</source>
      <translation>Nomenclatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Import a schedule</source>
      <translation>Importer une nomenclature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Import “{name}”</source>
      <translation>Importer « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Nothing was pasted</source>
      <translation>Rien n’a été collé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>The clipboard holds no text. Copy rows with their headings.</source>
      <translation>Le presse-papiers ne contient pas de texte. Copiez des lignes avec leurs en-têtes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Coller depuis un tableur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>The cells do not fit here. To add beams, copy their rows with the headings.</source>
      <translation>Les cellules ne tiennent pas ici. Pour ajouter des poutres, copiez leurs lignes avec les en-têtes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/schedule_commands.py" />
      <source>Beams added: {new}; updated: {old}</source>
      <translation>Poutres ajoutées : {new} ; mises à jour : {old}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Fix this input first: each sheet carries the whole job</source>
      <translation>Corrigez d’abord cette donnée : chaque note contient tout le projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Cannot make the sheets</source>
      <translation>Impossible d’établir les notes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Making the sheets…</source>
      <translation>Création des notes…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>No sheets were made.</source>
      <translation>Aucune note n’a été établie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Sheets</source>
      <translation>Notes de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>Export the sheets</source>
      <translation>Exporter les notes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <source>The sheets were not exported</source>
      <translation>Les notes n’ont pas été exportées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/sheet_commands.py" />
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>Job details</source>
      <translation>Cartouche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;New</source>
      <translation>&amp;Nouveau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>New &amp;floor…</source>
      <translation>Nouveau &amp;plancher…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Open &amp;recent</source>
      <translation>Projets &amp;récents</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>E&amp;xamples</source>
      <translation>E&amp;xemples</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Save</source>
      <translation>&amp;Enregistrer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Save &amp;as…</source>
      <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Job details…</source>
      <translation>&amp;Cartouche du projet…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Import a schedule…</source>
      <translation>&amp;Importer une nomenclature…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Import a &amp;model…</source>
      <translation>Importer une m&amp;aquette…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Export the sc&amp;hedule…</source>
      <translation>Exporter la no&amp;menclature…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Export the floor</source>
      <translation>Exporter le p&amp;lancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;IFC model…</source>
      <translation>Maquette &amp;IFC…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;DXF framing plan…</source>
      <translation>Plan de poutraison &amp;DXF…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Copy of its &amp;SAF model…</source>
      <translation>Copie de sa maquette &amp;SAF…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Quitter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Annuler</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Rétablir</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Copy beams as rows</source>
      <translation>&amp;Copier les poutres en lignes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Paste from a spreadsheet</source>
      <translation>C&amp;oller depuis un tableur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;New floor…</source>
      <translation>&amp;Nouveau plancher…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Duplicate the floor</source>
      <translation>D&amp;upliquer le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Rename the floor…</source>
      <translation>&amp;Renommer le plancher…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>De&amp;lete the floor</source>
      <translation>&amp;Supprimer le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>De&amp;sign the floor…</source>
      <translation>&amp;Dimensionner le plancher…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Group the picked members…</source>
      <translation>&amp;Grouper les poutres choisies…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Ungroup the picked members</source>
      <translation>Dégr&amp;ouper les poutres choisies</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Pick the whole group</source>
      <translation>Choisir &amp;tout le groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Keep this &amp;section…</source>
      <translation>Mémoriser ce &amp;profilé…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Keep this &amp;deck…</source>
      <translation>Mémoriser ce &amp;bac…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Start &amp;new beams from this one</source>
      <translation>Prendre cette poutre par &amp;défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Forget this section</source>
      <translation>Oublier ce profilé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Forget this deck</source>
      <translation>Oublier ce bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Forget the default beam</source>
      <translation>Oublier la poutre par défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Add a beam</source>
      <translation>&amp;Ajouter une poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Duplicate</source>
      <translation>D&amp;upliquer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Rename…</source>
      <translation>&amp;Renommer…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>De&amp;lete</source>
      <translation>&amp;Supprimer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Move &amp;up</source>
      <translation>&amp;Monter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Move do&amp;wn</source>
      <translation>Des&amp;cendre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Sort by name</source>
      <translation>Trier par &amp;nom</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Sort by u&amp;tilisation</source>
      <translation>Trier par &amp;taux de travail</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Desi&amp;gn…</source>
      <translation>&amp;Dimensionner…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Design…</source>
      <translation>Dimensionner…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Design the whole &amp;job…</source>
      <translation>Dimensionner tout le pro&amp;jet…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Previous beam</source>
      <translation>Poutre &amp;précédente</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Next beam</source>
      <translation>Poutre sui&amp;vante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Your li&amp;brary</source>
      <translation>Votre &amp;bibliothèque</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Preview and print…</source>
      <translation>&amp;Aperçu et impression…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Preview and print</source>
      <translation>Aperçu et impression</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Export the selection as PDF…</source>
      <translation>&amp;Exporter la sélection en PDF…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Export PDF</source>
      <translation>Export PDF</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Export the whole &amp;job as PDF…</source>
      <translation>Exporter tout le &amp;projet en PDF…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>A sheet for every &amp;member of a floor</source>
      <translation>Une &amp;note pour chaque poutre d’un plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Compare with an earlier revision…</source>
      <translation>&amp;Comparer à un indice antérieur…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;List the changes…</source>
      <translation>Lister les &amp;modifications…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Language of the &amp;sheets</source>
      <translation>&amp;Langue des notes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>As the &amp;window</source>
      <translation>Comme la &amp;fenêtre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Schedule</source>
      <translation>&amp;Nomenclature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/views/beam_tables.py" />
      <location filename="../cbeam_gui/ui/views/job_tables.py" />
      <source>Schedule</source>
      <translation>Nomenclature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Plan in the whole window</source>
      <translation>Plan en pleine &amp;fenêtre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <location filename="../cbeam_gui/ui/views/plan/view.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>T&amp;ables of the plan</source>
      <translation>Ta&amp;bleaux du plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Beam list</source>
      <translation>Liste des &amp;poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Checks</source>
      <translation>&amp;Vérifications</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Go to the wrong input</source>
      <translation>&amp;Aller à la donnée erronée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Theme</source>
      <translation>&amp;Thème</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>As the &amp;system</source>
      <translation>Comme le &amp;système</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Light</source>
      <translation>&amp;Clair</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Dark</source>
      <translation>S&amp;ombre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Language</source>
      <translation>&amp;Langue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Manual</source>
      <translation>&amp;Manuel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Verification report…</source>
      <translation>Rapport de &amp;validation…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;About CBeam</source>
      <translation>À &amp;propos de CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;File</source>
      <translation>&amp;Fichier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Edit</source>
      <translation>Éd&amp;ition</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>Fl&amp;oor</source>
      <translation>P&amp;lancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Beam</source>
      <translation>&amp;Poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Sheets</source>
      <translation>&amp;Notes de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;View</source>
      <translation>Affic&amp;hage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/table.py" />
      <source>&amp;Help</source>
      <translation>&amp;Aide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/commands/view_commands.py" />
      <source>The language changes the next time CBeam starts.</source>
      <translation>La langue changera au prochain démarrage de CBeam.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>About CBeam</source>
      <translation>À propos de CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>Design of steel-concrete composite beams to Eurocode 4 and SIA 264</source>
      <translation>Calcul des poutres mixtes acier-béton selon l’Eurocode 4 et la SIA 264</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>The translations are model-translated; English is the reference.</source>
      <translation>Les textes sont traduits par un modèle de langage ; l’anglais fait foi.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>Notices</source>
      <translation>Mentions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/about.py" />
      <source>Licence</source>
      <translation>Licence</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Changes since “{name}”</source>
      <translation>Modifications depuis « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Until you stop comparing, sheets list these and bar each changed line.</source>
      <translation>Tant que la comparaison est active, les notes les listent et repèrent chaque ligne modifiée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/changes.py" />
      <source>Stop comparing</source>
      <translation>Cesser de comparer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Stop</source>
      <translation>Arrêter</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Search again</source>
      <translation>Relancer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Design {name}</source>
      <translation>Dimensionner {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Designs</source>
      <translation>Solutions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Comparison</source>
      <translation>Comparatif</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This group</source>
      <translation>Ce groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This member</source>
      <translation>Cette poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Picked groups</source>
      <translation>Groupes choisis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This floor</source>
      <translation>Ce plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Whole job</source>
      <translation>Tout le projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>With this design these members no longer pass: {names}. Size them next, or use This floor.</source>
      <translation>Avec cette solution, ces poutres ne sont plus conformes : {names}. Dimensionnez-les ensuite, ou utilisez « Ce plancher ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>With this design these beams no longer pass: {names}. Size them next, or use Whole job.</source>
      <translation>Avec cette solution, ces poutres ne sont plus conformes : {names}. Dimensionnez-les ensuite, ou utilisez Tout le projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Stopped before the end.</source>
      <translation>Arrêté avant la fin.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Searching…</source>
      <translation>Recherche…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>This beam is locked. To apply a design, unlock it in the Design tab.</source>
      <translation>Cette poutre est verrouillée. Pour appliquer une solution, déverrouillez-la dans l’onglet Calcul.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>… and {n} more.</source>
      <translation>… et {n} de plus.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/dialog.py" />
      <source>Nothing can be sized until this is fixed.</source>
      <translation>Rien ne peut être dimensionné avant cette correction.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/editors.py" />
      <source>The prices are placeholders: enter your own, in any one currency. The carbon factors are world averages for stages A1 to A3; European steel is often far lower.</source>
      <translation>Les prix sont fictifs : saisissez les vôtres, dans une même devise. Les facteurs d’émission sont des moyennes mondiales pour les modules A1 à A3 ; l’acier européen est souvent bien en dessous.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Passing designs</source>
      <translation>Solutions conformes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>What the plot sets against the depth.</source>
      <translation>Ce que le graphique porte en fonction de la hauteur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Plot the depth against</source>
      <translation>Selon la hauteur, tracer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>The best is first. A passing design is left out if one of these is as good in mass, depth, cost, carbon and studs. Lengths are in mm.</source>
      <translation>La meilleure est en tête. Une solution conforme est omise si l’une de celles-ci la vaut en masse, hauteur, coût, carbone et goujons. Longueurs en mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{legend} The figures are sums over the group's {n} members, and the ratio is the greatest.</source>
      <translation>{legend} Les valeurs sont des sommes sur les {n} poutres du groupe, et le taux est le plus élevé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{n}, pairs at {s}</source>
      <translation>{n} par 2, pas {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{n} at {s}</source>
      <translation>{n}, pas {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>{n} in {k} zones</source>
      <translation>{n} en {k} zones</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/pages.py" />
      <source>Choose a column to preview that design.</source>
      <translation>Choisissez une colonne pour un aperçu de cette solution.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Beam or group</source>
      <translation>Poutre ou groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Proposed design</source>
      <translation>Solution proposée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>kg before</source>
      <translation>kg avant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Sized beams</source>
      <translation>Poutres dimensionnées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Remark</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{n} beams</source>
      <translation>{n} poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>studs in {k} zones</source>
      <translation>goujons en {k} zones</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>pairs at {s}</source>
      <translation>paires tous les {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>studs at {s}</source>
      <translation>goujons tous les {s}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Studs: {n}</source>
      <translation>Goujons : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Steel {m0:.0f} → {m1:.0f} kg; cost {c0:.0f} → {c1:.0f}; carbon {e0:.0f} → {e1:.0f} kgCO₂e.</source>
      <translation>Acier {m0:.0f} → {m1:.0f} kg ; coût {c0:.0f} → {c1:.0f} ; carbone {e0:.0f} → {e1:.0f} kgCO₂e.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Beams or groups that need attention: {n}.</source>
      <translation>Poutres ou groupes à examiner : {n}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>Groups that could be leaner: {n}. See the remarks.</source>
      <translation>Groupes qui pourraient être plus légers : {n}. Voir les remarques.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{name} passes, with {kg:.1f} kg of steel per m².</source>
      <translation>{name} est conforme, avec {kg:.1f} kg d’acier par m².</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{name} passes.</source>
      <translation>{name} est conforme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/design/sized_pages.py" />
      <source>{name} does not pass.</source>
      <translation>{name} n’est pas conforme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>“{path}” is not an image that can be read.</source>
      <translation>« {path} » n’est pas une image lisible.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>Choose…</source>
      <translation>Choisir…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>Images</source>
      <translation>Images</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>The logo was not changed</source>
      <translation>Le logo n’a pas été changé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/job_details.py" />
      <source>damaged</source>
      <translation>endommagé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>CBeam manual</source>
      <translation>Manuel de CBeam</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>Search the manual</source>
      <translation>Chercher dans le manuel</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>Enter goes to the next match.</source>
      <translation>Entrée passe à l’occurrence suivante.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>No page has these words.</source>
      <translation>Aucune page ne contient ces mots.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/manual.py" />
      <source>The manual is in English.</source>
      <translation>Le manuel est en anglais.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Finding the plan…</source>
      <translation>Recherche du plan…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>The plan has no fault, and no query is open.</source>
      <translation>Le plan n’a pas de défaut, et aucune question n’est en suspens.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Queries (⚠ {n})</source>
      <translation>Questions (⚠ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>This level has {n} members; the job has room for {room} more.</source>
      <translation>Ce niveau a {n} poutres ; le projet en admet encore {room}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Members: {members}. Columns: {columns}. Walls: {walls}. Voids: {voids}.</source>
      <translation>Poutres : {members}. Poteaux : {columns}. Murs : {walls}. Trémies : {voids}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Open queries: {n}. They can also be settled after the import.</source>
      <translation>Questions en suspens : {n}. Elles peuvent aussi être réglées après l’import.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>Faults to fix on the plan: {n}. The first: {cause}</source>
      <translation>Défauts à corriger sur le plan : {n}. Le premier : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>fails</source>
      <translation>non conforme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/dialog.py" />
      <source>This is what was found, before any answer or change of the deck's direction.</source>
      <translation>Voici ce qui a été trouvé, avant toute réponse ou tout changement du sens de portée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>Loads on the whole slab</source>
      <translation>Charges sur toute la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>No load is read from the model. These start from the beam in view.</source>
      <translation>Aucune charge n’est lue dans la maquette. Celles-ci viennent de la poutre affichée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>No load is read from the model. These start from the floor in view.</source>
      <translation>Aucune charge n’est lue dans la maquette. Celles-ci viennent du plancher affiché.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>{angle}, as found</source>
      <translation>{angle}, tel que trouvé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <source>must be a whole number of pitches of {pitch} mm</source>
      <translation>doit être un multiple entier du pas de {pitch} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>None: a solid slab</source>
      <translation>Aucun : dalle pleine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/form.py" />
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Another profile</source>
      <translation>Autre profil</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <source>Height, m</source>
      <translation>Altitude, m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/level_table.py" />
      <source>Levels</source>
      <translation>Niveaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/plan.py" />
      <source>? has an open query</source>
      <translation>? a une question en suspens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/plan.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Query</source>
      <translation>Question</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Answer</source>
      <translation>Réponse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Nothing on this level is in doubt.</source>
      <translation>Rien n’est douteux à ce niveau.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>This answers all {n}. Unfold the row to answer each.</source>
      <translation>Ceci répond aux {n}. Dépliez la ligne pour répondre à chacune.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Nothing that it concerns passes while it is open.</source>
      <translation>Rien de ce qu’elle concerne n’est conforme tant qu’elle est en suspens.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Still open: {n} of {total}</source>
      <translation>Encore en suspens : {n} sur {total}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Left open</source>
      <translation>Laissée en suspens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/questions.py" />
      <source>Each is answered</source>
      <translation>Chacune a sa réponse</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Leave open</source>
      <translation>Laisser en suspens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Checked: remove the query</source>
      <translation>Vérifié : retirer la question</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Use this section…</source>
      <translation>Prendre ce profilé…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>The slab overhangs by…</source>
      <translation>La dalle déborde de…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>It runs over the other beam</source>
      <translation>Elle passe sur l’autre poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>Add a column under the end</source>
      <translation>Ajouter un poteau sous l’extrémité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>It is a cantilever</source>
      <translation>C’est une console</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/replies.py" />
      <source>The grade is {grade}</source>
      <translation>La nuance est {grade}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/task.py" />
      <source>Reading “{name}”…</source>
      <translation>Lecture de « {name} »…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/model_import/task.py" />
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Size the beams at once</source>
      <translation>Dimensionner aussitôt les poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Start with an empty plan</source>
      <translation>Partir d’un plan vide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Takes only the name, the code and the loads on the slab.</source>
      <translation>Ne reprend que le nom, la norme et les charges sur la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Create</source>
      <translation>Créer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Frame</source>
      <translation>Ossature</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>Type “{list}”, or “4x9” for equal bays.</source>
      <translation>Tapez « {list} », ou « 4x9 » pour des trames égales.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>these bays give {n} members; the job has room for {room} more</source>
      <translation>ces trames donnent {n} poutres ; le projet en admet encore {room}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>solid slab of {depth} mm</source>
      <translation>dalle pleine de {depth} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>slab of {depth} mm on {deck}</source>
      <translation>dalle de {depth} mm sur {deck}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>{across} × {up} bays, {x:.9g} × {y:.9g} m. Members: {members}. Columns: {columns}. It starts with a {slab}, which the Slab tab changes.</source>
      <translation>{across} × {up} trames, {x:.9g} × {y:.9g} m. Poutres : {members}. Poteaux : {columns}. Il part d’une {slab}, que l’onglet Dalle modifie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/new_floor/dialog.py" />
      <source>{summary} ⚠ Your default beam has loads that are not on the whole area. Each becomes a query, to settle before the floor is sized.</source>
      <translation>{summary} ⚠ Votre poutre par défaut a des charges qui ne couvrent pas toute la surface. Chacune devient une question, à régler avant le dimensionnement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/beams.py" />
      <source>The schedule does not give this.</source>
      <translation>La nomenclature ne le donne pas.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/beams.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>The beams that result</source>
      <translation>Les poutres obtenues</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>new</source>
      <translation>nouvelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>update</source>
      <translation>mise à jour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>refused</source>
      <translation>refusée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>passed over</source>
      <translation>ignorée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>headings</source>
      <translation>en-têtes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>The schedule as it was read</source>
      <translation>La nomenclature telle qu’elle est lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/cells.py" />
      <source>Taken for</source>
      <translation>Prise pour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Worksheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Reset the columns</source>
      <translation>Réinitialiser les colonnes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Drop your choices, and the remembered ones.</source>
      <translation>Abandonne vos choix, et ceux qui sont mémorisés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Check what each column is taken for. Your choices are remembered.</source>
      <translation>Vérifiez pour quoi chaque colonne est prise. Vos choix sont mémorisés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Grey italics do not come from the schedule.</source>
      <translation>L’italique gris ne vient pas de la nomenclature.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Reading…</source>
      <translation>Lecture…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>Causes to settle first: {n}. The job is unchanged.</source>
      <translation>Causes à régler d’abord : {n}. Le projet est inchangé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>New beams: {new}; to update: {old}</source>
      <translation>Nouvelles poutres : {new} ; à mettre à jour : {old}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>rows passed over: {n}</source>
      <translation>lignes ignorées : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/dialog.py" />
      <source>warnings: {n}</source>
      <translation>avertissements : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Ignore</source>
      <translation>Ignorer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>not read</source>
      <translation>non lue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>What column {letter} “{heading}” holds</source>
      <translation>Ce que contient la colonne {letter} « {heading} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>The unit of column {letter} “{heading}”</source>
      <translation>L’unité de la colonne {letter} « {heading} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>remembered</source>
      <translation>mémorisé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>your choice</source>
      <translation>votre choix</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>unknown</source>
      <translation>inconnue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>recognised</source>
      <translation>reconnue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/header.py" />
      <source>not needed</source>
      <translation>inutile</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Beam's name</source>
      <translation>Nom de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Slab depth</source>
      <translation>Épaisseur de dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/labels.py" />
      <source>Superimposed load</source>
      <translation>Charge permanente ajoutée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>In the lists over the columns, choose a meaning, a unit, or Ignore.</source>
      <translation>Dans les listes au-dessus des colonnes, choisissez une signification, une unité, ou Ignorer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Ignored, as you chose before: {cause}</source>
      <translation>Ignorée, comme vous l’aviez choisi : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Column {letter} is read in {unit}, as you chose before for its heading.</source>
      <translation>La colonne {letter} est lue en {unit}, comme vous l’aviez choisi pour cet en-tête.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Remembered: {choices}.</source>
      <translation>Mémorisé : {choices}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>the code, deck, props, options, other loads, and any empty cell</source>
      <translation>la norme, le bac, les étais, les options, les autres charges, et toute cellule vide</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>New beams take from “{name}”: {what}.</source>
      <translation>Les nouvelles poutres reprennent de « {name} » : {what}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>A row that names one of the job's beams leaves the rest of it as it is.</source>
      <translation>Une ligne qui nomme une poutre du projet en laisse le reste inchangé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/schedule_preview/remarks.py" />
      <source>Refusals, warnings and notes</source>
      <translation>Refus, avertissements et remarques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Page width</source>
      <translation>Pleine largeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Whole page</source>
      <translation>Page entière</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Full working</source>
      <translation>Calcul détaillé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Summary</source>
      <translation>Résumé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Detail</source>
      <translation>Détail</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Governing members</source>
      <translation>Poutres déterminantes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Every member</source>
      <translation>Chaque poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Zoom</source>
      <translation>Zoom</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Page</source>
      <translation>Page</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Bars mark the changes since “{name}”.</source>
      <translation>Des traits repèrent les modifications depuis « {name} ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Export PDF…</source>
      <translation>Exporter en PDF…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Print…</source>
      <translation>Imprimer…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>The whole job</source>
      <translation>Tout le projet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>The {n} selected beams</source>
      <translation>Les {n} poutres sélectionnées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Beam {name}</source>
      <translation>Poutre {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Nothing was printed</source>
      <translation>Rien n’a été imprimé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>The printer cannot be reached.</source>
      <translation>L’imprimante est injoignable.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/sheet_preview.py" />
      <source>Printing…</source>
      <translation>Impression…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/unexpected_errors.py" />
      <source>Your job is still open. Save it, and undo the last change if this recurs.</source>
      <translation>Votre projet est toujours ouvert. Enregistrez-le, et annulez la dernière modification si cela se reproduit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/dialogs/unexpected_errors.py" />
      <source>CBeam met an unexpected error</source>
      <translation>CBeam a rencontré une erreur inattendue</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/faults.py" />
      <source>Group “{name}”</source>
      <translation>Groupe « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>“{typed}” could be {small} or {large}: type one of these</source>
      <translation>« {typed} » peut valoir {small} ou {large} : saisissez l’un des deux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>Range: {low} to {high}{unit}</source>
      <translation>Plage : de {low} à {high}{unit}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>Separate the positions with semicolons.</source>
      <translation>Séparez les positions par des points-virgules.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <source>When empty: {meaning}</source>
      <translation>Si vide : {meaning}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/field_text.py" />
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <source>Clause: {clause}</source>
      <translation>Article : {clause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/floor_checks.py" />
      <source>The calculation met an unexpected error ({error}). Undo the last change; the details are in the log.</source>
      <translation>Le calcul a rencontré une erreur inattendue ({error}). Annulez la dernière modification ; les détails sont dans le journal.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/floor_pick.py" />
      <source>The floor is being checked.</source>
      <translation>Le plancher est en cours de vérification.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/floor_pick.py" />
      <source>There is no member to check.</source>
      <translation>Il n’y a aucune poutre à vérifier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Span</source>
      <translation>Portée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Studs per row</source>
      <translation>Par rangée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Stud spacing</source>
      <translation>Pas goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>Superimposed</source>
      <translation>Perm. ajoutée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>fix the beam's marked input first</source>
      <translation>corrigez d’abord la donnée signalée de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/schedule_cells.py" />
      <source>{name}, {column}: {cause}</source>
      <translation>{name}, {column} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/model/slip.py" />
      <source>The slip analysis met an unexpected error; the details are in the log.</source>
      <translation>L’analyse du glissement a rencontré une erreur inattendue ; les détails sont dans le journal.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/beam_tables.py" />
      <source>This cell is a result, and cannot be cleared.</source>
      <translation>Cette cellule est un résultat, et ne peut pas être effacée.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>Start x</source>
      <translation>Début x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>Start y</source>
      <translation>Début y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>End x</source>
      <translation>Fin x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/cells.py" />
      <source>End y</source>
      <translation>Fin y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>The whole floor</source>
      <translation>Tout le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>inherited</source>
      <translation>hérité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a member</source>
      <translation>Ajouter une poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Type in a cell to change every selected row. A semicolon parts names.</source>
      <translation>Une saisie dans une cellule modifie toutes les lignes choisies. Un point-virgule sépare les noms.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a group</source>
      <translation>Ajouter un groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>The members of a deleted group keep its section, studs and other inputs.</source>
      <translation>Les poutres d’un groupe supprimé gardent son profilé, ses goujons et ses autres données.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add a column</source>
      <translation>Ajouter un poteau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a wall</source>
      <translation>Ajouter un mur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a line at x</source>
      <translation>Ajouter une file en x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Add a line at y</source>
      <translation>Ajouter une file en y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/frame.py" />
      <source>Moving a grid line takes along what stands on it.</source>
      <translation>Déplacer une file entraîne ce qui s’y trouve.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/model.py" />
      <source>Row {n}</source>
      <translation>Ligne {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/page.py" />
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/page.py" />
      <source>This cell cannot be cleared. {keys} deletes rows.</source>
      <translation>Cette cellule ne peut être vidée. {keys} supprime des lignes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/page.py" />
      <source>Nothing was changed. {where}: {cause}</source>
      <translation>Rien n’a été modifié. {where} : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Corner</source>
      <translation>Sommet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Corners</source>
      <translation>Sommets</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Add a corner</source>
      <translation>Ajouter un sommet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Its own outline</source>
      <translation>Contour propre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Round {void}</source>
      <translation>Autour de {void}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Along the outline</source>
      <translation>Le long du contour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Its own path</source>
      <translation>Tracé propre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>At a point</source>
      <translation>En un point</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>To be confirmed</source>
      <translation>À confirmer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Add a void</source>
      <translation>Ajouter une trémie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Where</source>
      <translation>Position</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Add a deck area</source>
      <translation>Ajouter une zone de bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Line</source>
      <translation>Ligne</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Point</source>
      <translation>Point</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add an area load</source>
      <translation>Ajouter une charge surfacique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add a line load</source>
      <translation>Ajouter une charge linéique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Add a point load</source>
      <translation>Ajouter une charge ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Loads are characteristic, and add where they overlap.</source>
      <translation>Les charges sont caractéristiques, et s’additionnent là où elles se recouvrent.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>About</source>
      <translation>Concerne</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Add a query</source>
      <translation>Ajouter une question</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Nothing that a query concerns can pass. Deal with its cause, and then settle it.</source>
      <translation>Rien de ce qu’une question concerne ne peut être conforme. Traitez sa cause, puis réglez-la.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/floor_tables/slab.py" />
      <source>Settle</source>
      <translation>Régler</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Lay out the fewest studs that pass</source>
      <translation>Placer le minimum de goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Keeps the section and the camber, and the job's target utilisation.</source>
      <translation>Conserve la section, la contreflèche et le taux de travail visé du projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Trying stud layouts…</source>
      <translation>Essai des dispositions de goujons…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Fewest studs</source>
      <translation>Minimum de goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>The fewest: {studs}.</source>
      <translation>Le minimum : {studs}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>The search needs a result for every member.</source>
      <translation>La recherche demande un résultat pour chaque poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fewest_studs.py" />
      <source>Pick a member or its group to search for its studs.</source>
      <translation>Choisissez une poutre ou son groupe pour en chercher les goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Time unprotected</source>
      <translation>Durée sans protection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>Thickness needed</source>
      <translation>Épaisseur nécessaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>The worst of the members that are checked in fire.</source>
      <translation>La plus défavorable des poutres vérifiées au feu.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>These follow once there is a result.</source>
      <translation>Ces valeurs suivront dès qu’il y aura un résultat.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>⚠ Not checked in fire. {cause}</source>
      <translation>⚠ Non vérifiée au feu. {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>✔ Passes in fire</source>
      <translation>✔ Conforme au feu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>✘ Fails in fire</source>
      <translation>✘ Non conforme au feu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>none: it fails however cool</source>
      <translation>aucune : non conforme même à froid</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>{critical}; {given} °C is specified</source>
      <translation>{critical} ; {given} °C sont prescrits</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>profile {profile} /m; box {box} /m</source>
      <translation>profilé {profile} /m ; caisson {box} /m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>{factors}, with {k} for open voids</source>
      <translation>{factors}, avec {k} pour les vides ouverts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>at least {time} min</source>
      <translation>au moins {time} min</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/fire_summary.py" />
      <source>more than {most} mm</source>
      <translation>plus de {most} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>Not renamed: {cause}</source>
      <translation>Nom inchangé : {cause}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>New group</source>
      <translation>Nouveau groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>No group</source>
      <translation>Aucun groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>New group…</source>
      <translation>Nouveau groupe…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>The floor has no loads yet.</source>
      <translation>Le plancher n’a pas encore de charges.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_inputs.py" />
      <source>Add and place loads…</source>
      <translation>Ajouter et placer des charges…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_warnings.py" />
      <source>⚠ These have their own, and do not follow: {names}.</source>
      <translation>⚠ Ceux-ci ont leur propre valeur, et ne suivent pas : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_warnings.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Space the studs to the ribs</source>
      <translation>Caler les goujons sur les nervures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/floor_warnings.py" />
      <source>⚠ The studs of {names} do not fall in the ribs, which are {pitch} mm apart.</source>
      <translation>⚠ Les goujons de {names} ne tombent pas dans les nervures, espacées de {pitch} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/form.py" />
      <source>{title} ({n} set)</source>
      <translation>{title} (saisis : {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Across</source>
      <translation>En travers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Skew</source>
      <translation>En biais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>To the left</source>
      <translation>À gauche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>To the right</source>
      <translation>À droite</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Slab carried</source>
      <translation>Dalle portée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Beams bear at</source>
      <translation>Poutres portées à</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>These follow once the floor has a result.</source>
      <translation>Ces valeurs suivront quand le plancher aura un résultat.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>The plan gives these for {name}. Change them there.</source>
      <translation>Le plan donne ces valeurs pour {name}. Modifiez-les là.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{what}, at {distance}</source>
      <translation>{what}, à {distance}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{spans}, left cantilever {length}</source>
      <translation>{spans}, console gauche {length}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{spans}, right cantilever {length}</source>
      <translation>{spans}, console droite {length}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>Edit the floor's loads</source>
      <translation>Modifier les charges du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>The plan brings these to {name}. They are the floor's.</source>
      <translation>Le plan amène ces charges à {name}. Ce sont celles du plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>{size} {unit}: {kn:.1f} kN in all</source>
      <translation>{size} {unit} : {kn:.1f} kN en tout</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <source>at {place}</source>
      <translation>à {place}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/from_plan.py" />
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Reaction of {name}</source>
      <translation>Réaction de {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add to “{list}”</source>
      <translation>Ajouter à « {list} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add a span</source>
      <translation>Ajouter une travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove this span</source>
      <translation>Retirer cette travée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add a zone</source>
      <translation>Ajouter une zone</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove this zone</source>
      <translation>Retirer cette zone</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Remove this load</source>
      <translation>Retirer cette charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Area, line or point load</source>
      <translation>Charge surfacique, linéique ou ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Partial line load</source>
      <translation>Charge linéique partielle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Another beam's reaction</source>
      <translation>Réaction d’une autre poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Add a load</source>
      <translation>Ajouter une charge</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>⚠ The slab and area loads also act on this beam directly. If other beams bring it the whole floor, they count twice.</source>
      <translation>⚠ La dalle et les charges surfaciques agissent aussi directement sur cette poutre. Si d’autres poutres lui apportent tout le plancher, elles comptent deux fois.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Make it a primary beam</source>
      <translation>En faire une poutre principale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/lists.py" />
      <source>Sets the loaded width to 0, removes the area loads and lays the deck's ribs along the beam.</source>
      <translation>Met la largeur chargée à 0, retire les charges surfaciques et oriente les nervures du bac parallèlement à la poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Remove this opening</source>
      <translation>Retirer cette ouverture</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Remove these cells</source>
      <translation>Retirer ces alvéoles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Add an opening</source>
      <translation>Ajouter une ouverture</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/openings.py" />
      <source>Add regular cells</source>
      <translation>Ajouter des alvéoles</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>⚠ The studs do not fall in the ribs, which are {pitch} mm apart.</source>
      <translation>⚠ Les goujons ne tombent pas dans les nervures, espacées de {pitch} mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>⚠ Changing the profile clears the maker's figures, which are for this one.</source>
      <translation>⚠ Modifier le profil efface les valeurs du fabricant, qui valent pour celui-ci.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>From the maker's data sheet. A check that lacks a figure is not shown.</source>
      <translation>D’après la fiche du fabricant. Une vérification à laquelle manque une valeur n’est pas faite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>The tabulated span must be for this slab. Changing its depth, its concrete or the bays under one sheet clears it.</source>
      <translation>La portée du tableau doit valoir pour cette dalle. Modifier son épaisseur, son béton ou les travées par tôle l’efface.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>With no zone, the steel beam acts alone.</source>
      <translation>Sans zone, la poutre en acier travaille seule.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>A zone holds as many whole rows as fit, centred in it.</source>
      <translation>Une zone contient autant de rangées entières que possible, centrées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>{n} in all. Each zone's rows are centred in it.</source>
      <translation>{n} au total. Rangées centrées dans chaque zone.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Loads are characteristic. The steel and the slab are added for you.</source>
      <translation>Charges caractéristiques. L’acier et la dalle sont ajoutés automatiquement.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Loads are characteristic. Enter the weights of the steel and the slab too.</source>
      <translation>Charges caractéristiques. Saisissez aussi le poids de l’acier et de la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>The properties follow once every input is valid.</source>
      <translation>Les caractéristiques s’affichent dès que toutes les données sont valides.</translation>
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
      <translation>Pour une autre ouverture, raccourcissez d’abord une série d’alvéoles.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Add one where the bottom flange sits on a support, with no stiffener. A point load takes its bearing length on the Loads tab.</source>
      <translation>Ajoutez-en un là où la semelle inférieure repose sur un appui, sans raidisseur. Une charge ponctuelle reçoit sa longueur d’appui dans l’onglet Charges.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Vibration and slip need a simple span with studs.</source>
      <translation>Vibration et glissement exigent une travée simple avec goujons.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Beams bear on this one at {places} m. They restrain it if their joints hold it against twist before the pour.</source>
      <translation>Des poutres s’appuient sur celle-ci à {places} m. Elles la maintiennent si leurs assemblages la tiennent en torsion avant le coulage.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Neighbours</source>
      <translation>Voisinage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Use them as restraints</source>
      <translation>Les prendre comme maintiens</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Restraints and pouring</source>
      <translation>Maintiens et coulage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Name and dimensions</source>
      <translation>Nom et dimensions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Deck profile</source>
      <translation>Profil du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Reinforcement</source>
      <translation>Armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>More reinforcement</source>
      <translation>Autres armatures</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Deck as transverse bars</source>
      <translation>Bac comme armature transversale</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Weight</source>
      <translation>Poids</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Strength and other connectors</source>
      <translation>Résistance et autres connecteurs</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>The floor's loads</source>
      <translation>Les charges du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Over the supports</source>
      <translation>Sur appuis</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Creep and shrinkage</source>
      <translation>Fluage et retrait</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Floor vibration and slip</source>
      <translation>Vibration du plancher et glissement</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Limits in service</source>
      <translation>Limites en service</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Partial factors</source>
      <translation>Coefficients partiels</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Other</source>
      <translation>Divers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Automatic sizing</source>
      <translation>Dimensionnement automatique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/pages.py" />
      <source>Notched ends</source>
      <translation>Abouts grugés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Search: 457 191, ipe400, HEB</source>
      <translation>Chercher : 457 191, ipe400, HEB</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Type any part of a section's name.</source>
      <translation>Saisissez une partie du nom d’un profilé.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Search the sections</source>
      <translation>Chercher un profilé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>Rolled sections</source>
      <translation>Profilés laminés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/picker.py" />
      <source>No section matches.</source>
      <translation>Aucun profilé ne correspond.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>A rolled section, or a girder welded from plates.</source>
      <translation>Un profilé laminé, ou un profilé reconstitué soudé (PRS).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>A solid slab, or a deck whose profile you can then change below.</source>
      <translation>Une dalle pleine, ou un bac dont vous pouvez ensuite modifier le profil ci-dessous.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>A preset: check it against the maker's data sheet.</source>
      <translation>Bac prédéfini : contrôlez-le sur la fiche technique du fabricant.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/products.py" />
      <source>Its dimensions are under “Deck profile”.</source>
      <translation>Ses dimensions sont sous « Profil du bac ».</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Floor “{name}”</source>
      <translation>Plancher « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Group “{name}” (members: {n})</source>
      <translation>Groupe « {name} » (poutres : {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Member {name} of “{floor}”</source>
      <translation>Poutre {name} de « {floor} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Editing {n} members: {names}. In view: {name}</source>
      <translation>Modification de {n} poutres : {names}. Affichée : {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Edits reach every member that has no value of its own or of its group.</source>
      <translation>Les modifications touchent chaque poutre sans valeur propre ni valeur de groupe.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>The code, the slab and the loads are the whole floor's.</source>
      <translation>La norme, la dalle et les charges sont celles de tout le plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>The section, studs and camber change the whole of each group: {names}. The slab is the whole floor's.</source>
      <translation>Profilé, goujons et contreflèche valent pour chaque groupe entier : {names}. La dalle est celle du plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>The section, studs and camber change the whole of group “{name}”. The slab is the whole floor's.</source>
      <translation>Profilé, goujons et contreflèche valent pour tout le groupe « {name} ». La dalle est celle du plancher.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>⚠ This edit was not made to {names}.</source>
      <translation>⚠ Cette modification n’a pas été appliquée à {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Editing only {name}, which is not selected</source>
      <translation>Modification de {name} seulement, qui n’est pas sélectionnée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/selection.py" />
      <source>Editing {n} beams: {names}. In view: {name}</source>
      <translation>Modification de {n} poutres : {names}. Affichée : {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>the floor</source>
      <translation>le plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>The value comes from {who}.</source>
      <translation>Source de la valeur : {who}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>The members have it from different places.</source>
      <translation>Les poutres la tiennent de sources différentes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>The plan gives it, unless you do.</source>
      <translation>Le plan la donne, sauf si vous la saisissez.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>An edit here changes {who}.</source>
      <translation>Une modification ici touche : {who}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>the plan</source>
      <translation>le plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>Click to go back to the value of {who}.</source>
      <translation>Cliquez pour revenir à la valeur héritée (source : {who}).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>These have their own value, which an edit here leaves: {names}.</source>
      <translation>Ceux-ci ont leur propre valeur, qu’une modification ici ne touche pas : {names}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>Click to make them follow this one.</source>
      <translation>Cliquez pour qu’ils suivent celle-ci.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/source_mark.py" />
      <source>Go back to the inherited value</source>
      <translation>Revenir à la valeur héritée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Remove this bearing</source>
      <translation>Retirer cet appui</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Remove this notch</source>
      <translation>Retirer ce grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Add a bearing</source>
      <translation>Ajouter un appui direct</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/forms/web.py" />
      <source>Add a notch</source>
      <translation>Ajouter un grugeage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/job_tables.py" />
      <source>Floors and beams</source>
      <translation>Planchers et poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Beam labels</source>
      <translation>Étiquettes des poutres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Names of columns, walls and voids</source>
      <translation>Noms des poteaux, murs et trémies</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Fit to the window</source>
      <translation>Ajuster à la fenêtre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Colour the beams by</source>
      <translation>Colorer les poutres selon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>What the plan shows</source>
      <translation>Ce que montre le plan</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Snap</source>
      <translation>Accrochage</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>across</source>
      <translation>en travers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>At x, along y</source>
      <translation>En x, parallèle à y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>At y, along x</source>
      <translation>En y, parallèle à x</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>x; y or @dx; dy</source>
      <translation>x ; y ou @dx ; dy</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/bars.py" />
      <source>Coordinates in metres</source>
      <translation>Coordonnées en mètres</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/board.py" />
      <source>The plan is empty. Start with grid lines (G), columns (C) or the slab's outline (O).</source>
      <translation>Le plan est vide. Commencez par les files (G), les poteaux (C) ou le contour de la dalle (O).</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the other end, or type x; y, @dx; dy, length&lt;angle or a length.</source>
      <translation>Cliquez l’autre extrémité, ou tapez x ; y, @dx ; dy, longueur&lt;angle ou une longueur.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next point. Enter ends the line, and Backspace takes one back.</source>
      <translation>Cliquez le point suivant. Entrée termine la ligne, Retour arrière en retire un.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next corner, or type it.</source>
      <translation>Cliquez le sommet suivant, ou tapez-le.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next corner. Enter makes a rectangle of these two.</source>
      <translation>Cliquez le sommet suivant. Entrée fait un rectangle de ces deux-là.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click the next corner. Enter closes it, and Backspace takes one back.</source>
      <translation>Cliquez le sommet suivant. Entrée ferme, Retour arrière en retire un.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>close</source>
      <translation>fermer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click where the grid line goes, or type its position. G turns it.</source>
      <translation>Cliquez la position de la file, ou tapez-la. G la fait pivoter.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>There is already a grid line at {m} m.</source>
      <translation>Il y a déjà une file à {m} m.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Add a grid line</source>
      <translation>Ajouter une file</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Click in a bay to fill it with beams, square to the deck's ribs.</source>
      <translation>Cliquez dans une trame pour la garnir de solives, en travers des nervures.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Beams: {n}</source>
      <translation>Poutres : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/drawing.py" />
      <source>Fill a bay</source>
      <translation>Garnir une trame</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>Move a grid line</source>
      <translation>Déplacer une file</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>A copy needs a place of its own.</source>
      <translation>Une copie demande sa propre place.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/editor.py" />
      <source>A floor has only one outline.</source>
      <translation>Un plancher n’a qu’un contour.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/gesture.py" />
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>square</source>
      <translation>d’équerre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Remove the corner</source>
      <translation>Retirer le sommet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Rename…</source>
      <translation>Renommer…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Turn the deck by 90°</source>
      <translation>Tourner le bac de 90°</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Deck direction…</source>
      <translation>Sens de portée…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Pick here</source>
      <translation>Choisir ici</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Size of the load…</source>
      <translation>Intensité de la charge…</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Pick the whole group</source>
      <translation>Choisir tout le groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Change the group</source>
      <translation>Changer de groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>These took the group's inputs: {names}</source>
      <translation>Ces poutres ont pris les données du groupe : {names}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>No free end</source>
      <translation>Pas d’extrémité libre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Run over the beams that it crosses</source>
      <translation>Passer sur les poutres croisées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Give cantilevers a group of their own, or all of “{group}” is sized to suit them.</source>
      <translation>Donnez aux consoles leur propre groupe, sinon tout « {group} » est dimensionné pour elles.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/menu.py" />
      <source>Rename</source>
      <translation>Renommer</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click an item to pick it.</source>
      <translation>Cliquez un élément pour le choisir.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click a point to measure from, or type @dx; dy.</source>
      <translation>Cliquez un point de référence, ou tapez @dx ; dy.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click where that point goes, or type it. Esc ends.</source>
      <translation>Cliquez la destination de ce point, ou tapez-la. Échap termine.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/moving.py" />
      <source>Click its new place, or type x; y or @dx; dy.</source>
      <translation>Cliquez sa nouvelle place, ou tapez x ; y ou @dx ; dy.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/pane.py" />
      <source>Coordinates</source>
      <translation>Coordonnées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Slab outline</source>
      <translation>Contour de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Column {name}</source>
      <translation>Poteau {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Wall {name}</source>
      <translation>Mur {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Void {name}</source>
      <translation>Trémie {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Grid line {name}</source>
      <translation>File {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>{area:.1f} m² of slab</source>
      <translation>{area:.1f} m² de dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Ribs at {angle}°</source>
      <translation>Nervures à {angle}°</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Deck spans {span:.2f} m · {place}</source>
      <translation>Portée de la dalle {span:.2f} m · {place}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>{section}, {length} m long</source>
      <translation>{section}, longueur {length} m</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Group: {name}</source>
      <translation>Groupe : {name}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>camber {c} mm</source>
      <translation>contreflèche {c} mm</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>no camber</source>
      <translation>sans contreflèche</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Studs: {n}, {camber}</source>
      <translation>Goujons : {n}, {camber}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Its reactions are unknown.</source>
      <translation>Ses réactions sont inconnues.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/readouts.py" />
      <source>Design uplift</source>
      <translation>Soulèvement de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Move an end</source>
      <translation>Déplacer une extrémité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Move a corner</source>
      <translation>Déplacer un sommet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Shift keeps it square, Ctrl copies, Alt frees the snap, Esc cancels.</source>
      <translation>Maj garde l’équerre, Ctrl copie, Alt libère l’accrochage, Échap annule.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Drag the grid line, or type its position: what stands on it goes along.</source>
      <translation>Glissez la file, ou tapez sa position : ce qui s’y trouve suit.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Drag to move, or type @dx; dy. Ctrl+drag copies. Right-click for more.</source>
      <translation>Glissez, ou tapez @dx ; dy. Ctrl+glisser copie. Clic droit pour la suite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Click or drag a box to pick. The wheel zooms, and the right button pans.</source>
      <translation>Clic ou cadre pour choisir. Molette : zoom ; bouton droit : déplacer.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Pick something to move, or choose a tool.</source>
      <translation>Choisissez un élément à déplacer, ou un outil.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/selecting.py" />
      <source>Type @dx; dy to move what is picked.</source>
      <translation>Tapez @dx ; dy pour déplacer la sélection.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>grid line</source>
      <translation>file</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>on the line</source>
      <translation>sur la ligne</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>column</source>
      <translation>poteau</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>end</source>
      <translation>extrémité</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>mid-point</source>
      <translation>milieu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>corner</source>
      <translation>sommet</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>grid</source>
      <translation>grille</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/snapping.py" />
      <source>crossing</source>
      <translation>intersection</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>“{name}” already stands there</source>
      <translation>« {name} » s’y trouve déjà</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>The load was added along the outline.</source>
      <translation>La charge a été ajoutée le long du contour.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>The load was added on the whole slab.</source>
      <translation>La charge a été ajoutée sur toute la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Drag a rectangle, or click or type the corners.</source>
      <translation>Tracez un rectangle, ou cliquez ou tapez les sommets.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Select</source>
      <translation>Sélectionner</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a beam</source>
      <translation>Dessiner une poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the beam's start, or type x; y.</source>
      <translation>Cliquez le début de la poutre, ou tapez x ; y.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Fill a bay with beams</source>
      <translation>Garnir une trame de solives</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the column's place, or type x; y.</source>
      <translation>Cliquez la place du poteau, ou tapez x ; y.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a wall</source>
      <translation>Dessiner un mur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the wall's start, or type x; y.</source>
      <translation>Cliquez le début du mur, ou tapez x ; y.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw the outline</source>
      <translation>Dessiner le contour</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a void</source>
      <translation>Dessiner une trémie</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Deck area</source>
      <translation>Zone de bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Draw a deck area</source>
      <translation>Dessiner une zone de bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Drag a rectangle, or click the corners. Enter alone loads the whole slab.</source>
      <translation>Tracez un rectangle, ou cliquez les sommets. Entrée seule charge toute la dalle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the load's points. Enter alone runs it along the slab's outline.</source>
      <translation>Cliquez les points de la charge. Entrée seule la place le long du contour.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/tools.py" />
      <source>Click the load's place, or type x; y.</source>
      <translation>Cliquez la place de la charge, ou tapez x ; y.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/typed.py" />
      <source>Type x; y, or @dx; dy, or length&lt;angle.</source>
      <translation>Tapez x ; y, ou @dx ; dy, ou longueur&lt;angle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/typed.py" />
      <source>There is no last point to measure from: type x; y.</source>
      <translation>Il n’y a pas de dernier point de référence : tapez x ; y.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan/typed.py" />
      <source>Point the way that the length runs, or type length&lt;angle.</source>
      <translation>Pointez dans le sens de la longueur, ou tapez longueur&lt;angle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan_page.py" />
      <source>Tables</source>
      <translation>Tableaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan_page.py" />
      <source>Everything on the plan, in tables</source>
      <translation>Tout le plan, en tableaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/plan_page.py" />
      <source>Back to the inputs</source>
      <translation>Retour aux données</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{n} fail</source>
      <translation>non conformes : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{n} outside the scope</source>
      <translation>{n} hors domaine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{n} pass</source>
      <translation>conformes : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/notes.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Notes</source>
      <translation>Remarques</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>List the floor's open queries</source>
      <translation>Lister les questions en suspens du plancher</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>⚠ Queries: {n}</source>
      <translation>⚠ Questions : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>NO RESULT</source>
      <translation>AUCUN RÉSULTAT</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Cannot be calculated</source>
      <translation>Calcul impossible</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Go to the input</source>
      <translation>Aller à la donnée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>⚠ The floor fails ({checks}), so this member's loads are in doubt.</source>
      <translation>⚠ Le plancher est non conforme ({checks}) : les charges de cette poutre sont douteuses.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{place} (the first of {n} faults)</source>
      <translation>{place} (le premier de {n} défauts)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Go to the fault</source>
      <translation>Aller au défaut</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>It has no members.</source>
      <translation>Aucune poutre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Read why</source>
      <translation>Voir pourquoi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Open queries: {n}</source>
      <translation>Questions en suspens : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{check}, in {member}</source>
      <translation>{check}, dans {member}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Go to {member}</source>
      <translation>Aller à {member}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>⚠ Warnings: {n}</source>
      <translation>⚠ Avertissements : {n}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>Not every check could be made</source>
      <translation>Certaines vérifications n’ont pas pu être faites</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/banner.py" />
      <source>{check} (the worst of {n} that fail)</source>
      <translation>{check} (la pire de {n} non conformes)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <source>every rule is met</source>
      <translation>toutes les règles sont respectées</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Checks</source>
      <translation>Vérifications</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/checks.py" />
      <source>No check was made.</source>
      <translation>Aucune vérification n’a été faite.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/fault_list.py" />
      <source>Faults</source>
      <translation>Défauts</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/fault_list.py" />
      <source>Click to see the place; double-click to edit it.</source>
      <translation>Un clic montre l’endroit ; un double clic le modifie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Design section</source>
      <translation>Section de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Cross-section and stresses</source>
      <translation>Coupe et contraintes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Figure; the arrow keys move the cross-section along the beam</source>
      <translation>Figure ; les touches fléchées déplacent la coupe le long de la poutre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Plastic</source>
      <translation>Plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>The design stresses, stage by stage</source>
      <translation>Les contraintes de calcul, phase par phase</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>The protection, the temperatures and the stresses at the end of the period</source>
      <translation>La protection, les températures et les contraintes à la fin de la durée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/figures.py" />
      <source>Go back to the design section</source>
      <translation>Revenir à la section de calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Support (kN)</source>
      <translation>Appui (kN)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Per m², on {area:.1f} m²</source>
      <translation>Par m², sur {area:.1f} m²</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>In no group</source>
      <translation>Sans groupe</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>not known</source>
      <translation>inconnu</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_figures.py" />
      <source>Ctrl+C copies the table.</source>
      <translation>Ctrl+C copie le tableau.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Totals</source>
      <translation>Totaux</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Carbon is that of the steel and the studs, at the rates of the Design dialog.</source>
      <translation>Le carbone est celui de l’acier et des goujons, aux valeurs de la fenêtre Dimensionner.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Reactions</source>
      <translation>Réactions</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>What each column and wall takes. Each action is characteristic.</source>
      <translation>Ce que reprend chaque poteau et chaque mur. Chaque action est caractéristique.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <source>Faults (✘ {n})</source>
      <translation>Défauts (✘ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Checks (✘ {n})</source>
      <translation>Vérifications (✘ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/floor_report.py" />
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Notes (⚠ {n})</source>
      <translation>Remarques (⚠ {n})</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>Diagrams</source>
      <translation>Diagrammes</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>No result</source>
      <translation>Pas de résultat</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/pane.py" />
      <source>{member}, which governs</source>
      <translation>{member}, déterminante</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/veil.py" />
      <source>Out of date: fix the marked input</source>
      <translation>Résultat périmé : corrigez la donnée signalée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Part of the working</source>
      <translation>Partie du calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Every part of the working, in sheet order</source>
      <translation>Toutes les parties du calcul, dans l’ordre de la note</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Previous part of the working</source>
      <translation>Partie précédente du calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/results/working.py" />
      <source>Next part of the working</source>
      <translation>Partie suivante du calcul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/status_bar.py" />
      <source>Checking “{name}”… {done:.0f} %</source>
      <translation>Vérification de « {name} »… {done:.0f} %</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/status_bar.py" />
      <source>Compared with “{name}”</source>
      <translation>Comparé à « {name} »</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/workspace.py" />
      <source>Double-click a member to edit it.</source>
      <translation>Double-cliquez une poutre pour la modifier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/views/workspace.py" />
      <source>Type in a cell to change every selected beam. A heading sorts.</source>
      <translation>Une saisie dans une cellule modifie toutes les poutres sélectionnées. Cliquez sur un en-tête pour trier.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/ui/widgets/prompts.py" />
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>{work}, example {number}</source>
      <translation>{work}, exemple {number}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, as {quoted_in} quotes it: S355, with 100 mm of stiff bearing at the very end. The span and the loads are made up.</source>
      <translation>Source de seconde main, telle que la cite {quoted_in} : S355, avec 100 mm d’appui rigide tout au bout. La portée et les charges sont inventées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, as {quoted_in} quotes it. The span and the load are chosen to give its shear.</source>
      <translation>Source de seconde main, telle que la cite {quoted_in}. La portée et la charge sont choisies pour donner son effort tranchant.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The deck's figures are second-hand or invented. Do not design with them.</source>
      <translation>Les valeurs du bac sont de seconde main ou inventées. Ne les utilisez pas pour un projet.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Full shear connection</source>
      <translation>Connexion complète</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Partial connection, neutral axis in the flange</source>
      <translation>Connexion partielle, axe neutre dans la semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Deflection and first yield, unpropped and propped</source>
      <translation>Flèche et limite élastique, sans et avec étais</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Secondary beam on a trapezoidal deck</source>
      <translation>Solive sous bac trapézoïdal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The example rounds the rib's mean width from {exact} to 82 mm.</source>
      <translation>L’exemple arrondit la largeur moyenne de la nervure de {exact} à 82 mm.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Office beam with too few studs</source>
      <translation>Poutre de bureaux avec trop peu de goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>This web guide has errors, so only its right figures are compared. It calls the beam adequate, but counts 30 ribs in half the span where 15 fit. The beam must fail.</source>
      <translation>Ce guide en ligne contient des erreurs : seules ses valeurs justes sont comparées. Il déclare la poutre suffisante, mais compte 30 nervures sur la demi-portée, où il en tient 15. La poutre doit être non conforme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Span with a cantilever</source>
      <translation>Travée avec console</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand: the figures are those that another program's tests expect. The calculation behind them was not seen.</source>
      <translation>Source de seconde main : ce sont les valeurs qu’attendent les tests d’un autre programme. Le calcul dont elles proviennent n’a pas été consulté.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Frequency of a floor, secondary beam mode</source>
      <translation>Fréquence d’un plancher, mode des solives</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, as {quoted_in} quotes it. The beam's own frequency is worked from the quoted deflection. The spacing and the deck's troughs are assumed.</source>
      <translation>Source de seconde main, telle que la cite {quoted_in}. La fréquence propre de la poutre est déduite de la flèche citée. L’entraxe et les largeurs des nervures sont supposés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Web bearing at an end</source>
      <translation>Charge transversale à un about</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Web bearing of a heavy section</source>
      <translation>Charge transversale sur un profilé lourd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Notched end under high shear</source>
      <translation>About grugé sous fort effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Notched end under low shear</source>
      <translation>About grugé sous faible effort tranchant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Fire: unprotected composite beam</source>
      <translation>Incendie : poutre mixte non protégée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, from another program's tests. The loads and studs are ours.</source>
      <translation>Source de seconde main, d’après les tests d’un autre logiciel. Les charges et les goujons sont les nôtres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Fire: sprayed composite girder</source>
      <translation>Incendie : PRS mixte floqué</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Known at second hand, from another program's tests, whose ratios give the resistances. The deck and the spacing are inferred, and the loads are ours.</source>
      <translation>Source de seconde main, d’après les tests d’un autre logiciel, dont les taux donnent les résistances. Le bac et l’entraxe sont déduits, et les charges sont les nôtres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Fire: load and section factors of a bare beam</source>
      <translation>Incendie : charge et facteurs de massiveté d’une poutre non mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The example's section factors leave out the fillets, so its IPE 300 is entered as plates. The deck and the board are ours.</source>
      <translation>Les facteurs de massiveté de l’exemple ignorent les congés : son IPE 300 est saisi en tôles. Le bac et la plaque sont les nôtres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Propped composite slab, by the m-k method</source>
      <translation>Dalle mixte étayée, par la méthode m-k</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Kingspan's load table for Multideck 60, 0.9 mm, propped</source>
      <translation>Tableau de charges de Kingspan pour le Multideck 60, 0,9 mm, étayé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The table and the deck's figures are known at second hand. A 150 mm slab spans 4.20 m, with the table's load factors of 1.4 and 1.6. The beam is our own.</source>
      <translation>Le tableau et les valeurs du bac sont de seconde main. Une dalle de 150 mm porte sur 4,20 m, avec les coefficients 1,4 et 1,6 du tableau. La poutre est la nôtre.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Partial connection, neutral axis in the web</source>
      <translation>Connexion partielle, axe neutre dans l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Edge beam with a point load</source>
      <translation>Poutre de rive avec charge ponctuelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Lightweight concrete, studs in pairs</source>
      <translation>Béton léger, goujons par paires</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Unequal flanges</source>
      <translation>Semelles inégales</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SCI P405: unpropped, trapezoidal deck</source>
      <translation>SCI P405 : sans étais, bac trapézoïdal</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SCI P405: heavy load, studs in pairs</source>
      <translation>SCI P405 : charge lourde, goujons par paires</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SCI P405: unequal flanges, re-entrant deck</source>
      <translation>SCI P405 : semelles inégales, bac rentrant</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>SIA 264: solid slab</source>
      <translation>SIA 264 : dalle pleine</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Two spans, uncracked analysis</source>
      <translation>Deux travées, analyse non fissurée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Two spans, cracked analysis</source>
      <translation>Deux travées, analyse fissurée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Deck over two bays, and its slab</source>
      <translation>Bac sur deux travées, et sa dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>Deck over one bay, with ponding</source>
      <translation>Bac sur une travée, avec effet de mare</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/cases.py" />
      <source>The reference is a separate finite-element model with fibre sections.</source>
      <translation>La référence est un modèle aux éléments finis distinct, à sections multifibres.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>in the slab</source>
      <translation>dans la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>in the flange</source>
      <translation>dans la semelle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>in the web</source>
      <translation>dans l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>{symbol} at the inner support</source>
      <translation>{symbol} sur l’appui intermédiaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Yield strength f_y</source>
      <translation>Limite d’élasticité f_y</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Effective width b_eff</source>
      <translation>Largeur participante b_eff</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deck factor on the stud's resistance</source>
      <translation>Coefficient du bac sur la résistance du goujon</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Stud resistance P_Rd</source>
      <translation>Résistance du goujon P_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Slab force at full connection N_cf</source>
      <translation>Effort dans la dalle en connexion complète N_cf</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Slab force N_c</source>
      <translation>Effort dans la dalle N_c</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Minimum degree of connection η_min</source>
      <translation>Degré minimal de connexion η_min</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic neutral axis</source>
      <translation>Axe neutre plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic resistance of the steel M_pl,a,Rd</source>
      <translation>Résistance plastique de l’acier M_pl,a,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Plastic resistance at full connection M_pl,Rd</source>
      <translation>Résistance plastique en connexion complète M_pl,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Bending resistance M_Rd</source>
      <translation>Résistance en flexion M_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment M_Ed</source>
      <translation>Moment de calcul M_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment in the construction stage</source>
      <translation>Moment de calcul en phase de construction</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear V_Ed</source>
      <translation>Effort tranchant de calcul V_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Shear resistance V_pl,Rd</source>
      <translation>Résistance à l’effort tranchant V_pl,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Second moment of area of the composite section</source>
      <translation>Moment d’inertie de la section mixte</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Depth of the elastic neutral axis</source>
      <translation>Profondeur de l’axe neutre élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Steel stress under self-weight</source>
      <translation>Contrainte de l’acier sous poids propre</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection of the steel alone</source>
      <translation>Flèche de l’acier seul</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection under imposed load</source>
      <translation>Flèche sous charge d’exploitation</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Frequency of the floor f_0</source>
      <translation>Fréquence du plancher f_0</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Unpropped: load at first yield</source>
      <translation>Sans étais : charge à la limite élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Unpropped: deflection at first yield</source>
      <translation>Sans étais : flèche à la limite élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Propped: moment at first yield</source>
      <translation>Avec étais : moment à la limite élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Propped: load at first yield</source>
      <translation>Avec étais : charge à la limite élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Propped: deflection at first yield</source>
      <translation>Avec étais : flèche à la limite élastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Load at the plastic resistance</source>
      <translation>Charge à la résistance plastique</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Resistance of the web at the bearing F_Rd</source>
      <translation>Résistance de l’âme sur l’appui F_Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design shear at the notch V_Ed</source>
      <translation>Effort tranchant de calcul au grugeage V_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Shear resistance at the notch V_N,Rd</source>
      <translation>Résistance à l’effort tranchant au grugeage V_N,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Elastic modulus at the notch W_N</source>
      <translation>Module élastique au grugeage W_N</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Design moment at the notch M_Ed</source>
      <translation>Moment de calcul au grugeage M_Ed</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Bending resistance at the notch M_N,Rd</source>
      <translation>Résistance en flexion au grugeage M_N,Rd</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Span of the deck L_d</source>
      <translation>Portée du bac L_d</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Typical span of such a deck</source>
      <translation>Portée usuelle d’un tel bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Allowance for the deck's sag</source>
      <translation>Supplément pour la flèche du bac</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Imposed load that the slab's bond allows</source>
      <translation>Charge d’exploitation que permet l’adhérence de la dalle</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Deflection with slip under unfactored load</source>
      <translation>Flèche avec glissement sous charge non pondérée</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Share of the imposed load in fire ψ_fi</source>
      <translation>Part de la charge d’exploitation en incendie ψ_fi</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Section factor of the profile</source>
      <translation>Facteur de massiveté du profilé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Section factor of the box</source>
      <translation>Facteur de massiveté du caisson</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Temperature of the bottom flange</source>
      <translation>Température de la semelle inférieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Temperature of the web</source>
      <translation>Température de l’âme</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Temperature of the top flange</source>
      <translation>Température de la semelle supérieure</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Critical temperature θ_cr</source>
      <translation>Température critique θ_cr</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Thickness of protection needed</source>
      <translation>Épaisseur de protection nécessaire</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Check of bending</source>
      <translation>Vérification en flexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Check of the degree of connection</source>
      <translation>Vérification du degré de connexion</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/quantities.py" />
      <source>Check of the stud detailing</source>
      <translation>Vérification de la disposition des goujons</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Published examples</source>
      <translation>Exemples publiés</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Independent calculations</source>
      <translation>Calculs indépendants</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Published</source>
      <translation>Publié</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Corrected</source>
      <translation>Corrigé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Calculated</source>
      <translation>Calculé</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The independent calculations were written by language models, apart from the program but from the same reading of the rules. They test the arithmetic, not that reading.</source>
      <translation>Les calculs indépendants ont été écrits par des modèles de langage, séparément du programme mais d’après la même lecture des règles. Ils testent l’arithmétique, pas cette lecture.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The standards were not at hand: the rules come from guides and published examples.</source>
      <translation>Les normes n’étaient pas disponibles : les règles proviennent de guides et d’exemples publiés.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Only the listed values are compared. Web openings, the response to walking, buckling and longitudinal shear are not among them.</source>
      <translation>Seules les valeurs listées sont comparées. Les ouvertures d’âme, la réponse à la marche, les instabilités et le cisaillement longitudinal n’en font pas partie.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The manual's page on verification says what each rule rests on.</source>
      <translation>La page du manuel sur la validation (Verification) indique sur quoi repose chaque règle.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Computed by this copy of CBeam {version}, on {system} with Python {python}.</source>
      <translation>Calculé par cette copie de CBeam {version}, sous {system} avec Python {python}.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Case</source>
      <translation>Cas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Greatest difference (%)</source>
      <translation>Écart maximal (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Agrees</source>
      <translation>Concorde</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>The two middle columns count the values that are compared.</source>
      <translation>Les deux colonnes centrales comptent les valeurs comparées.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>What this report does not show</source>
      <translation>Ce que ce rapport ne montre pas</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Source: {source}</source>
      <translation>Source : {source}</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Quantity</source>
      <translation>Grandeur</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Difference (%)</source>
      <translation>Écart (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/report.py" />
      <source>Tolerance (%)</source>
      <translation>Tolérance (%)</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/trials.py" />
      <source>Cases that do not agree: {failed} of {cases}. Do not use this copy of the program.</source>
      <translation>Cas non concordants : {failed} sur {cases}. N’utilisez pas cette copie du programme.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/trials.py" />
      <source>All {n} values of the {cases} cases agree.</source>
      <translation>Les {n} valeurs des {cases} cas concordent toutes.</translation>
    </message>
    <message>
      <location filename="../cbeam_gui/verification/trials.py" />
      <source>The reference values in “{path}” are damaged.</source>
      <translation>Les valeurs de référence dans « {path} » sont endommagées.</translation>
    </message>
  </context>
</TS>
