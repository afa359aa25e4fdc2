"""Small changes that make a failing beam pass, each of which has been checked in full."""

from .find import beam_fixes, job_fixes, member_fixes
from .fix import Fix, FixKind

__all__ = ["Fix", "FixKind", "beam_fixes", "job_fixes", "member_fixes"]
