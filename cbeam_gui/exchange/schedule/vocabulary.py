"""The words of schedules in English, German and French, and of Revit's and Tekla's lists."""

import re
import unicodedata
from functools import lru_cache

_SPELLED_OUT = re.compile(r"(?<=[aou])e")


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Lower-case words without accents or punctuation: ``Stützweite`` is ``Stuetzweite``."""
    text = unicodedata.normalize("NFKD", text[:200].replace("Δ", "delta ")).casefold()
    text = re.sub(r"[\u0300-\u036f\u00ad\u200b\ufeff]", "", text)
    return " ".join(re.findall(r"[^\W_]+|[#%∑]", _SPELLED_OUT.sub("", text)))


def joined(text: str) -> str:
    """The folded words without their spaces, so that ``SlabDepth`` is ``Slab depth``."""
    return _SPELLED_OUT.sub("", folded(text).replace(" ", ""))


def phrases(listed: str) -> frozenset[str]:
    """The joined form of each phrase in a list with commas."""
    return frozenset(map(joined, listed.split(",")))


def _starts(listed: str) -> re.Pattern[str]:
    """Finds, in folded text, one of these words; a star stands for any letters."""
    words = (r"\w*".join(map(folded, word.strip().split("*"))) for word in listed.split(","))
    return re.compile(rf"(?<!\w)(?:{'|'.join(words)})(?!\w)")


HEADINGS = {
    "name": (
        "name, beam, mark, beam ref, beam reference, beam no, beam nr, beam number, beam id, "
        "member mark, member ref, member name, member no, member id, piece mark, part mark, "
        "part pos, part position, pos, position, pos nr, pos no, positionsnummer, Träger, "
        "Trägername, Träger Nr, Trägernummer, Trägerbezeichnung, Kennzeichen, Teileposition, "
        "steel beam, Stahlträger, Verbundträger, Deckenträger, floor beam, "
        "nom, repère, rep, poutre, n poutre, no poutre, numéro de poutre",
        "ref, reference, member, label, tag, element, assembly, assembly mark, assembly pos, "
        "assembly position, Bauteil, Stab, Stab Nr, Unterzug, Kennung, Baugruppe, solive, barre, "
        "identifiant, marque, libellé",
        "id, item, item no, no, nr, n, #, type mark, Nummer, lfd Nr, numéro, Typenmarkierung",
    ),
    "span_m": (
        "span c/c, span c/c supports, portée entre appuis, "
        "span, spans, effective span, design span, system length, Stützweite, Stützweiten, "
        "Spannweite, Stützw, Spannw, Systemlänge, Feldlänge, Feldweite, Stützlänge, portée, "
        "portées, travée, travées",
        "length, len, lgth, l, l eff, Länge, Trägerlänge, Stablänge, longueur, long, lg",
        "cut length, Schnittlänge, Zuschnittlänge, longueur de coupe",
    ),
    "spacing_m": (
        "spacing, centres, centers, crs, ctrs, c/c, spacings, Abstand, Trägerabstand, "
        "Achsabstand, Achsmass, Sprungmass, Trägerteilung, entraxe, entre axe, entraxes, "
        "entre axes, espacement, écartement",
        "tributary width, trib width, loaded width, load width, Lastbreite, Einzugsbreite, "
        "Lasteinzugsbreite, Einflussbreite, Belastungsbreite, largeur d’influence, "
        "largeur de reprise, largeur chargée, bande de charge",
    ),
    "section": (
        "section, steel section, rolled section, cross section, designation, profile, size, "
        "serial size, steel size, section name, profile name, section ref, section reference, "
        "Profil, Walzprofil, Stahlprofil, Trägerprofil, Querschnitt, Stahlquerschnitt, Profilname, "
        "Profilbezeichnung, profilé laminé, section en acier, family and type, Familie und Typ, "
        "famille et type",
        "type, type name, shape, Typ, Typname, Profiltyp, Bezeichnung, nom du type",
    ),
    "grade": (
        "grade, steel grade, steel quality, Sorte, Stahlsorte, Stahlgüte, Güte, Stahlqualität, "
        "Materialgüte, nuance, nuance d’acier, nuance acier, qualité d’acier",
        "material, structural material, material name, mat, steel, quality, Werkstoff, Stahl, "
        "Baustahl, Qualität, Tragendes Material, Tragwerksmaterial, matériau, matière, acier, "
        "qualité, matériau structurel",
    ),
    "slab_depth_mm": (
        "slab depth, slab thickness, slab thk, depth of slab, thickness of slab, total slab depth, "
        "slab overall depth, Plattendicke, Plattenstärke, Plattenhöhe, Deckendicke, Deckenstärke, "
        "Deckenhöhe, Platte Dicke, Decke Dicke, Platte Stärke, Decke Stärke, Platte Gesamtdicke, "
        "épaisseur de dalle, épaisseur dalle, ép dalle, hauteur dalle, dalle épaisseur, "
        "épaisseur plancher",
        "slab, overall depth, Platte, Decke, Gesamtdicke, dalle, épaisseur totale",
    ),
    "concrete": (
        "concrete, concrete class, concrete grade, concrete strength class, conc, conc grade, "
        "slab concrete, slab grade, Beton, Betongüte, Betonklasse, Betonsorte, Beton Güte, "
        "Betonfestigkeitsklasse, classe de béton, classe béton, béton classe, qualité béton",
    ),
    "studs_per_row": (
        "studs per row, studs/row, per row, studs per rib, studs/rib, per rib, studs per trough, "
        "studs/trough, per trough, no per row, studs no per row, "
        "shear studs per row, shear studs per trough, shear studs per rib, connectors per row, "
        "no of studs per row, number of studs per row, nombre de goujons par rangée, "
        "Anzahl je Reihe, Anzahl Dübel je Reihe, Kopfbolzendübel je Reihe, "
        "Dübel je Reihe, Dübel pro Reihe, "
        "Dübel/Reihe, je Reihe, pro Reihe, Dübel je Rippe, Dübel pro Rippe, Dübel/Rippe, "
        "Kopfbolzen je Reihe, Kopfbolzen pro Reihe, Dübel je Sicke, goujons par rangée, "
        "par rangée, goujons/rangée, goujons par nervure, connecteurs par rangée, "
        "connecteurs par nervure",
    ),
    "stud_spacing_mm": (
        "stud spacing, stud centres, stud centers, stud crs, stud c/c, stud pitch, studs spacing, "
        "studs centres, studs pitch, studs c/c, studs crs, spacing studs, connector spacing, "
        "shear stud spacing, shear stud centres, shear connector spacing, shear studs spacing, "
        "shear connectors spacing, Dübel Teilung, Kopfbolzendübelabstand, "
        "Dübelabstand, Dübelteilung, Bolzenabstand, Kopfbolzenabstand, Abstand Dübel, "
        "Kopfbolzendübel Abstand, pas goujons, espacement goujons, entraxe goujons, goujons pas, "
        "goujons espacement, goujons entraxe, pas connecteurs, espacement connecteurs, "
        "connecteurs espacement",
    ),
    "superimposed_kn_m2": (
        "superimposed, superimposed dead, superimposed permanent, super dead, super dl, sdl, sidl, "
        "additional dead, imposed dead, finishes and services, finishes services, Ausbaulast, "
        "Ausbaulasten, Ausbau, Auflast, Auflasten, ständige Auflast, Zusatzlast ständig, "
        "permanente ajoutée, permanentes ajoutées, perm ajoutée, permanente additionnelle, "
        "permanentes additionnelles, permanente rapportée, surcharge permanente, "
        "surcharges permanentes",
        "perm, ständ, "
        "dead, dl, permanent, finishes, ständig, ständige, ständige Einwirkung, permanente, "
        "permanentes, cp",
        "g, gk, g2, gk2, g2k, delta g, delta gk",
    ),
    "imposed_kn_m2": (
        "imposed, live, ll, il, superimposed live, Nutzlast, Nutzlasten, Verkehrslast, "
        "Verkehrslasten, exploitation, expl, surcharge d’exploitation, surcharges d’exploitation, "
        "charge utile, charges utiles",
        "variable, variables, veränderlich, veränderliche, veränderliche Einwirkung, veränd",
        "q, qk",
    ),
    "camber_mm": (
        "camber, cambering, precamber, camber size, Überhöhung, Vorkrümmung, contreflèche, "
        "cambrure",
    ),
    "density_kg_m3": (
        "density, oven dry density, dry density, concrete density, Rohdichte, Trockenrohdichte, "
        "Dichte, masse volumique, masse vol sèche, masse volumique sèche",
    ),
}
"""Each column's headings: the plain ones, then those that give way to them."""

FILLERS = phrases(
    "beam, beams, member, of, the, and, characteristic, char, unfactored, nominal, "
    "Träger, der, des, charakteristisch, charakteristische, poutre, poutres, solives, de, d, du, "
    "la, l, caractéristique"
)
"""Words that add nothing to any heading."""

LOAD_FILLERS = phrases(
    "load, loads, loading, action, actions, area, floor, Last, Lasten, Flächenlast, charge, "
    "charges, surfacique"
)
"""Words that add nothing to the heading of a load."""

SYMBOLS = phrases("a, b, e, s, h, t, d, hc, ht, hs, w0, f0")
"""What may follow a heading as its symbol."""

EITHER = phrases("designation, Bezeichnung, beam, member, name, Träger, poutre, element")
"""Headings of names that some offices put over sections, and the other way round."""

FAMILY = phrases("family, family name, Familie, Familienname, famille, description, Benennung")

NOT_NEEDED = _starts(
    "qty, quantity, quant, count, no off, nr off, number, number off, off, pcs, pieces, Anzahl, "
    "Anz, Stück, Stk, Stck, Stückzahl, Menge, quantité, qté, nombre, nb, nbre, "
    "weight, wt, mass, tonnage, *gewicht, *masse, poids, "
    "area, Fläche, surface, lvl, nos, Gew, "
    "level, storey, story, floor, elevation, tos, offset, Ebene, *ebene, *geschoss, Stockwerk, "
    "Etage, Kote, niveau, "
    "total length, Gesamtlänge, longueur totale, volume, Volumen, phase, guid, rev, revision, "
    "date, Datum, cost, price, Preis, prix, paint area, surface area, Oberfläche, drawing, dwg, "
    "utilisation, utilization, verdict, governing check, Ausnutzung, Ergebnis, "
    "Maßgebender Nachweis, taux, critère déterminant"
)
"""Quantities, masses, levels and results."""

GRIDS = _starts("grid, grids, gridline*, Achse, Achsen, Raster, axe, axes, file")

NEEDED = _starts(
    "self, own, slab, deck, dalle, span, spacing, size, width, depth, thickness, finish, Eigen*, "
    "Abstand, propre, portée, entraxe, épaisseur, trib*, loaded, influence, stud, studs, "
    "*dübel*, goujons, prop, props, opening*, hole*, bars, rebar"
)
"""With one of these, a heading that has a word for a mass, a level or a grid is none of them."""

STUD_COUNT = re.compile(
    r"((total|no|nr|number|qty|anzahl|nb|nombre) (of |de )?)?(shear )?(studs?|\w*dubel|goujons)"
    r"( ?(count|no|qty|total|anzahl))?"
)

DIMENSIONS = _starts(
    "all, dimension*, dims, unit, units, alle, Masse, *massangaben, Abmessung*, Einheit*, toutes, "
    "cotes, unité*"
)
"""A note with one of these states the unit of every length."""

TITLES = _starts(
    "schedule, list, project, job, client, title, status, date, beams, level, *liste, Projekt, "
    "Bauvorhaben, Bauherr, Datum, nomenclature, projet, affaire, poutres"
)
"""A row with one of these is a title, and no group heading."""

LOADS = _starts(
    "load, loads, loading, udl, sdl, dead, live, imposed, superimposed, partition*, finishes, "
    "services, ceiling, screed, cladding, plant, snow, gk, qk, *last, *lasten, Trennwand*, "
    "Estrich, Belag, Schnee, charge, charges, surcharge*, exploitation, cloison*, chape, neige"
)
GEOMETRY = _starts(
    "cantilever*, overhang, span 2, second span, Kragarm*, Auskragung, console, porte à faux, "
    "spacing left, spacing right, left spacing, right spacing, Abstand links, Abstand rechts, "
    "Trägerabstand links, Trägerabstand rechts, entraxe gauche, entraxe droit*"
)
OTHER_BEAMS = _starts(
    "cantilever*, Kragarm*, Kragträger, Auskragung, porte à faux, continuous beam, "
    "Durchlaufträger, poutre continue, non composite, noncomposite, not composite, no studs, "
    "ohne Verbund, kein Verbund, ohne Dübel, non mixte, sans goujons"
)
"""What a remark may say of a beam that makes it another than the template."""

COMPOSITE = phrases("composite, composite beam, composite action, Verbund, mixte, poutre mixte")
NO = phrases("no, n, false, nein, falsch, non, faux")
REACTIONS = _starts("reaction*, shear, tie, tying, Auflager*, Querkraft, Anschluss*, tranchant")
NO_LOAD = _starts(
    "case, ref, type, category, combination, factor, deflection, Durchbiegung, Durchb, flèche, "
    "cas, catégorie"
)

OTHER_SUBJECTS = _starts(
    "reaction*, deflection*, moment*, point, concentrated, line, factored, uls, ultimate, "
    "design load*, design value*, construction, deck, decking, mesh, rebar, bars, reinforcement, "
    "opening*, bolt*, stud, studs, connector*, column, columns, cantilever*, slab, concrete, "
    "Auflager*, Durchbiegung*, Einzellast*, Linienlast*, Streckenlast*, Bemessungs*, GZT, "
    "Bauzustand, *blech, Bewehrung, *dübel, Kopfbolzen, Stütze, Stützen, Platte, Beton, "
    "flèche*, ponctuelle*, linéique*, linéaire*, pondérée*, ELU, bac, armature*, treillis, "
    "goujons, connecteurs, poteau*, dalle"
)
"""Under a group heading with one of these, ``Imposed`` or ``Spacing`` means something else."""

TOTALS = _starts(
    "total, totals, totale, totaux, subtotal*, sub total*, grand total*, overall total, sum, sums, "
    "Σ, ∑, *summe, *summen, insgesamt, tot length, tot Länge, overall length, "
    "gesamt, gesamte*, Gesamtl*, Gesamtg*, Gesamtm*, Gesamts*, Gesamtanzahl, Gesamttotal, "
    "Zwischentotal, Übertrag, Totalgewicht, "
    "Totallänge, sous total, sous totaux, somme, cumul, carried forward, brought forward"
)
STATISTICS = phrases(
    "tot, overall, all, alle, "
    "average, mean, max, maximum, min, minimum, count, Mittelwert, Durchschnitt, Anzahl, "
    "Ergebnis, moyenne"
)
NOTES = _starts(
    "note, notes, nb, prepared, checked, approved, printed, date, page, source, Hinweis*, "
    "Anmerkung*, Bemerkung*, erstellt, geprüft, Datum, Seite, nota, remarque*, établi, vérifié"
)
NONE = phrases("none, nil, no, n/a, keine, kein, nein, ohne, sans, aucun, aucune, néant, non")
UNIT_ROW = phrases("unit, units, Einheit, Einheiten, unité, unités, text")

PLAIN_FAMILY = phrases(
    "m, steel, beam, beams, column, columns, universal, rolled, section, sections, structural, "
    "framing, i, h, Träger, Stahlträger, Profil, poutre, poutrelle, acier"
)
"""All that a family's name may say, if it is to leave the choice of section to the size."""

OTHER_MEMBERS = _starts(
    "cell*, castel*, westok, acb, angelina, fabsec, perforated, opening*, tee, tees, t, ukt, half, "
    "split, hollow, rhs, shs, chs, tube*, box, channel*, angle*, haunch*, taper*, plated, welded, "
    "compound, double, twin, slim*, sfb, ifb, asb, usfb, curved, cranked, truss, timber, "
    "Waben*, Loch*, Zellen*, halb*, *hohl*, kupiert*, Vout*, geschweisst*, Schweiss*, gebogen*, "
    "alvéol*, ajouré*, demi*, creux, creuse, té, jarret, soudé*, cintré*, 1/2"
)
"""What makes a member something other than the plain rolled section."""
