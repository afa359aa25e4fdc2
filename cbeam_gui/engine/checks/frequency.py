"""The beam's own natural frequency."""

from ..stages.classification import ClassifiedBeam
from ..stages.dynamics import NaturalFrequency
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import HZ
from ..working.work import Work


def least_frequency(w: Work, beam: ClassifiedBeam, natural: NaturalFrequency) -> None:
    """Check it against the least that is accepted."""
    title = Text("Natural frequency")
    w.part(title)
    w.adopt(natural.working)
    least = beam.options.limits.frequency_hz or beam.annex.least_frequency
    advice = Text("Needs a deeper section; neither camber nor props help with this.")
    w.check(title, service.FREQUENCY, ("f_min", "f"), least, natural.frequency, HZ, advice=advice)
