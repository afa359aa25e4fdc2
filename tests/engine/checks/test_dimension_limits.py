"""Limits on dimensions: a table, and a failed check for each one that is broken."""

from beams import checks, rows
from girder import designed, lines
from pytest import approx


def detailing(spacing):
    """19 mm studs in a 130 mm slab may stand from 95 to 780 mm apart."""
    result = designed(q=5, studs__zones=rows(spacing))
    (found,) = checks(result, "stud_detailing")
    listed = lines(result, str(result.parts[found.part].title))[0].rows
    return found, {(sign, limit): (given, str(met)) for _, given, sign, limit, met in listed}


def test_rules_that_are_just_met_give_one_check_with_no_ratio():
    for spacing in (95, 780):
        found, listed = detailing(spacing)
        assert found.rule and found.utilisation == 0
        assert listed["≥", 95] == listed["≤", 780] == (spacing, "yes")


def test_too_little_fails_by_the_limit_over_what_is_provided():
    found, listed = detailing(94)
    assert (found.symbols, found.utilisation) == (("a_min", "a"), approx(95 / 94))
    assert listed["≥", 95] == (94, "NO") and listed["≤", 780] == (94, "yes")
    assert "The limit is 95 mm." in str(found.advice)


def test_too_much_fails_by_what_is_provided_over_the_limit():
    found, listed = detailing(781)
    assert (found.symbols, found.utilisation) == (("a", "a_max"), approx(781 / 780))
    assert listed["≤", 780] == (781, "NO")
