"""The search for fixes, on the office example made to fail in several ways."""

from measures import seconds


def fixing():
    from cbeam_gui.engine.fixes import beam_fixes
    from cbeam_gui.engine.inputs.spec import put
    from cbeam_gui.project import catalogue
    from cbeam_gui.project.examples import first_project

    office = first_project()
    imposed = next(n for n, load in enumerate(office.beams[0].loads) if load.action == "imposed")
    ways = {
        "6 kN/m²": (("loads", imposed, "kn_m2"), 6.0),
        "12 kN/m²": (("loads", imposed, "kn_m2"), 12.0),
        "a span of 12 m": (("spans_m",), (12.0,)),
        "half the studs": (("studs", "zones", 0, "spacing_mm"), 600.0),
        "IPE 200": (("section",), catalogue.rolled("IPE 200", "S355")),
    }
    for name, (path, value) in ways.items():
        job = put(office, ("beams", 0, *path), value)

        def search(job=job):
            return beam_fixes(job, 0, catalogue.sections())

        print(f"Fixes with {name}: {len(search())} in {seconds(search, 5):.2f} s (target 0.5)")
