"""What is taken about the making of a cellular beam."""

from ..standards import cellular_conventions as cellular
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work
from . import site_needs
from .description import BeamDescription


def state_the_cutting(w: Work, beam: BeamDescription) -> None:
    """State how the halves are joined, and warn of a depth that cutting cannot give."""
    cut, run, s = beam.section.cellular, beam.cells[0], beam.steel
    assert cut is not None
    assert s.weld is not None
    w.part(Text("Cutting"))
    h_1, h_2 = (each.depth_mm for each in cut.parent_dimensions)
    w.given("h_1", h_1, MM, Text("Depth of the top parent"))
    w.given("h_2", h_2, MM, Text("Depth of the bottom parent"))
    post = min(run.spacing_mm - run.diameter_mm, run.diameter_mm)
    w.given("s_o", post, MM, Text("Width of a post, taken as at most h_o"))
    most, offset = (
        w(cellular.greatest_depth, h_1, h_2, run.diameter_mm, abs(post)),
        w(cellular.cut_offset, h_2, h_1),
    )
    w.given("z_weld", s.weld, MM, Text("The weld, from the top of the steel"))
    if s.h > most + 1e-6:
        w.warn(
            Text(
                "Cutting these parents gives a depth of at most {most:.1f} mm, with the cells "
                "{offset} mm above mid-depth. A depth of {h} mm needs deeper parents.",
                most=most,
                offset=offset,
                h=s.h,
            )
        )
    w.assume(
        Text("The weld between the halves of the cellular beam is taken as full strength."),
        site_needs.CELLULAR_WELD,
    )
    w.assume(
        Text(
            "Away from its cells the cellular beam is a solid section, also for its weight. It "
            "buckles laterally as a welded section, which is our own convention."
        )
    )
