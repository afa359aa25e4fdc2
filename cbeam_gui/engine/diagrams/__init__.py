"""What the drawings need from a result. None of it is computed until a drawing asks."""

from ..calculation.web_ratios import web_view
from .along import diagrams
from .curves import connection_curve, degree_curves, load_deflection
from .openings import passing_bands
from .section import design_place, governing_span, section_at

__all__ = [
    "connection_curve",
    "degree_curves",
    "design_place",
    "diagrams",
    "governing_span",
    "load_deflection",
    "passing_bands",
    "section_at",
    "web_view",
]
