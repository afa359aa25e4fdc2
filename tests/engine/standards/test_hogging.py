"""EN 1994-1-1 over a support: 5.4.4, 5.5.1, 6.4 and 7.4."""

import pytest
from worked import each_of, worked

from cbeam_gui.engine.standards import conventions
from cbeam_gui.engine.standards.en1994_1_1_2004 import cracking, hogging

TABLE = [
    worked(hogging.bar_height, 100, h_slab=130, d_s=30),
    worked(hogging.bar_area, 2400, a_s=1.2, b_eff=2000),
    worked(hogging.bar_force, 870e3, A_s=2000, f_sd=435, N_pl_a=3e6).but(800e3, N_pl_a=800e3),
    # z_0 is 60 mm, and then 100 mm.
    worked(cracking.stress_shape, 0.9, h_c=80, z_el=100).but(1, z_el=140),
    worked(
        hogging.ductile_bars, 1261.7, f_y=355, f_ctm=2.9, f_sk=500, k_c=0.81, b_eff=2000, h_c=80
    ),
    worked(hogging.with_shrinkage, 340e6, M_Ed=300e6, M_sh=40e6),
    # The centroid is 12 mm from the ribs' centre: 0.5 × 48² + 2 × 12² + 600 = 2040 mm⁴/mm.
    worked(hogging.ribbed_stiffness, 4.284e8, E_a=210e3, a_s=0.5, a_e=2, z=60, h_p=60),
    worked(hogging.rib_area, 2, b_0=150, h_p=60, n=15, p=300),
    # First moments balance at 20 mm: 20²/2 = 10 × 0.25 × 80. Then I = 0.25 × 80² + 20³/30.
    worked(hogging.slab_axis, 20, n=10, a_s=0.25, d_s=100),
    worked(hogging.plain_stiffness, 3.92e8, E_a=210e3, a_s=0.25, d_s=100, x_s=20),
    worked(hogging.slab_spring, 480e3, alpha=3, EI_2=4e8, a=2500),
    worked(hogging.web_spring, 144231, E_a=210e3, t_w=10, nu_a=0.3, h_s=400),
    worked(hogging.frame_spring, 200e3, k_1=600e3, k_2=300e3),
    worked(hogging.flange_inertia, 1e7, t_f=15, b=200),
    worked(hogging.frame_length, 500, A_a=8000, A_s=2000, I_a=2e8, z_c=250),
    worked(hogging.frame_factor, 1.1236, h_s=400, I_2=3e8, I_a=2e8, I_z=1.6e7, A_a=8000, e_U=500),
    worked(
        hogging.critical_moment,
        3570.1e6,
        k_U=1.2,
        C_4=20,
        L=10e3,
        G_a=81e3,
        I_t=5e5,
        k_s=1e5,
        E_a=210e3,
        I_afz=1e7,
    ),
    worked(hogging.buckling_resistance, 300e6, chi_LT=0.8, M_Rd=500e6, gamma_M0=1.05, gamma_M1=1.4)
    .but(400e6, gamma_M1=1.05)
    .but(400e6, gamma_M1=1),
    worked(cracking.table_size, 14.5, phi=16, f_ctm=3.2),
    worked(cracking.bar_spacing, 100, phi=12, a_s=1.131),
    worked(cracking.crack_bars, 939.6, k_c=0.9, f_ctm=2.9, b_eff=2000, h_c=80, sigma_s_1=320),
    worked(
        cracking.long_term_moment, 170e6, M_G=200e6, M_G_a=80e6, psi_2=0.3, M_Q=100e6, M_sh=20e6
    ),
    worked(cracking.stiffening_ratio, 1.875, A_a=8000, A_s=2000, I_2=3e8, I_a=2e8),
    # 125 N/mm² in the cracked section, and 50 from tension stiffening with ρ_s = 1.5 %.
    worked(
        cracking.bar_stress,
        175,
        M_qp=150e6,
        z_2=290,
        d_s=40,
        I_2=3e8,
        f_ctm=3,
        h_c=80,
        alpha_st=1.6,
        a_s=1.2,
    ),
    # 1.25 × 8 × 0.5.
    worked(hogging.section_parameter, 5, t_w=10, h_s=160, b=160, t_f=10),
    worked(conventions.longest_bare_overhang, 1000, L=6600).but(1020, L=6800),
    worked(conventions.skew_stud_resistance, 50e3, P_Rd_t=50e3, P_Rd_l=60e3).but(40e3, P_Rd_l=40e3),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


@pytest.mark.parametrize(
    ("analysis", "high_grade", "by_class"),
    [
        ("uncracked", False, [40, 30, 20, 10]),
        ("cracked", False, [25, 15, 10, 0]),
        ("uncracked", True, [30, 30, 0, 0]),
        ("cracked", True, [15, 15, 0, 0]),
    ],
)
def test_table_5_1(analysis, high_grade, by_class):
    assert [
        hogging.greatest_redistribution(analysis, n, high_grade) for n in (1, 2, 3, 4)
    ] == by_class


@pytest.mark.parametrize(
    ("width", "stresses"),
    [
        (0.4, {40: 160, 32: 200, 20: 240, 16: 280, 12: 320, 10: 360, 8: 400, 6: 450}),
        (0.3, {32: 160, 25: 200, 16: 240, 12: 280, 10: 320, 8: 360, 6: 400, 5: 450}),
        (0.2, {25: 160, 16: 200, 12: 240, 8: 280, 6: 320, 5: 360, 4: 400}),
    ],
)
def test_table_7_1(width, stresses):
    assert {size: cracking.stress_for_size(width, size) for size in stresses} == stresses
    assert cracking.largest_size(width) == max(stresses)
    assert cracking.stress_for_size(width, max(stresses) + 0.1) == 0
    assert cracking.stress_for_size(width, 3) == max(stresses.values())


@pytest.mark.parametrize(
    ("width", "stresses"),
    [
        (0.4, {300: 200, 250: 240, 200: 280, 150: 320, 100: 360}),
        (0.3, {300: 160, 250: 200, 200: 240, 150: 280, 100: 320, 50: 360}),
        (0.2, {200: 160, 150: 200, 100: 240, 50: 280}),
    ],
)
def test_table_7_2(width, stresses):
    assert {
        spacing: cracking.stress_for_spacing(width, spacing) for spacing in stresses
    } == stresses
    assert cracking.stress_for_spacing(width, max(stresses) + 1) == 0
    assert cracking.stress_for_spacing(width, 40) == max(stresses.values())


def test_the_crack_tables_are_interpolated():
    assert [cracking.stress_for_size(0.4, size) for size in (15, 7)] == pytest.approx([290, 425])
    between = [cracking.stress_for_spacing(*each) for each in ((0.4, 125), (0.3, 75), (0.2, 75))]
    assert between == pytest.approx([340, 340, 260])


def test_the_frame_stiffnesses_print_for_each_metre():
    assert hogging.FrameStiffness.__metadata__[0] == ("kNm/m", 1e6 / 1e3)
    assert hogging.SlabStiffness.__metadata__[0] == ("kNm²/m", 1e9 / 1e3)


def test_the_sections_that_need_no_calculation_of_buckling():
    grades, deepest = ("S235", "S275", "S355", "S420", "S460"), hogging.DEEPEST_WITHOUT_CALCULATION
    assert [deepest["IPE"][grade] for grade in grades] == [600, 550, 400, 270, 270]
    assert [deepest["HE"][grade] for grade in grades] == [800, 700, 650, 500, 500]
    limits = [hogging.GREATEST_SECTION_PARAMETER[grade] for grade in grades]
    assert limits == [15.1, 13.9, 12.3, 10.8, 10.8]
