"""Small changes that make a failing beam pass, each of which has been checked in full."""

from .find import beam_fixes, beam_fixes_so_far, job_fixes, member_fixes, member_fixes_so_far
from .fix import Fix, FixKind

__all__ = [
    "Fix",
    "FixKind",
    "beam_fixes",
    "beam_fixes_so_far",
    "job_fixes",
    "member_fixes",
    "member_fixes_so_far",
]
