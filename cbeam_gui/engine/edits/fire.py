"""What the fire inputs start as."""

from ..inputs import Beam, Fire, Protection


def usual_fire(beam: Beam) -> Fire:
    """An hour, with protection by others, which needs no product's figures."""
    return Fire(minutes=60, protection=usual_protection(beam))


def usual_protection(beam: Beam) -> Protection:
    """By others: the properties of boards and spray are never guessed."""
    return Protection(kind="by_others")
