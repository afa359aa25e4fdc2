"""What every benchmark measures with."""

import time
from statistics import median


def seconds(work, repeats):
    work()
    found = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        found.append(time.perf_counter() - start)
    return median(found)


def peer_moment():
    """One plastic moment of the office beam's section in structuralcodes, from its geometry."""
    from shapely import affinity, box
    from structuralcodes.geometry import CompoundGeometry, SurfaceGeometry
    from structuralcodes.geometry.profiles import UB
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import UserDefined
    from structuralcodes.sections import BeamSection

    def solid(outline, compression, tension):
        law = UserDefined(
            [-1, -1e-6, 0, 1e-6, 1], [-compression, -compression, 0, tension, tension]
        )
        return SurfaceGeometry(outline, GenericMaterial(1, law))

    profile = UB("UB406x178x54")
    steel = solid(affinity.translate(profile.polygon, 0, -profile.h / 2), 355, 355)
    section = BeamSection(CompoundGeometry([steel, solid(box(-1125, 75, 1125, 140), 17, 0)]))
    return section.section_calculator.calculate_bending_strength()


def megabytes():
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
