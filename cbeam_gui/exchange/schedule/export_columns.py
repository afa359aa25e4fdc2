"""The columns that export gives the fabricator, after the results. Import passes them over."""

END_REACTIONS = (
    *("left_permanent_kn", "left_imposed_kn", "left_design_kn"),
    *("right_permanent_kn", "right_imposed_kn", "right_design_kn"),
)
FOR_FABRICATOR = (
    *END_REACTIONS,
    "inner_reactions",
    "support_uplift_kn",
    "stud_layout",
    "number_off",
    "overall_length_m",
    "pieces",
    "total_steel_kg",
    "total_studs",
)
"""Every schedule has these."""

ON_FLOOR = "on_floor_plan"
FOR_FLOOR = (ON_FLOOR, "governing_member", "floor_verdict", "floor_steel_kg", "floor_studs")
"""A schedule with a floor's rows has these too."""

FLOOR_FIRE_AREA = "floor_fire_area_m2"
FOR_FIRE = (
    *("fire_minutes", "fire_verdict", "fire_limit_c", "fire_profile_per_m", "fire_box_per_m"),
    *("fire_web_limit_c", "fire_web_per_m", "fire_protection", "fire_properties"),
    *("fire_thickness_mm", "fire_voids", "fire_area_m2", FLOOR_FIRE_AREA),
)
"""A schedule in which any beam asks for fire ends with these."""
