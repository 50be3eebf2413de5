"""The share of the ground that snow covers, from the pack's amount and depth."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_power, fast_tanh, mix
from bmi_snow.core.fields import Parameter
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process

SNOW_COVER = Process("snow_cover", "snow cover fraction")
SNOW_COVER.gives("cover")
SNOW_COVER.declare(
    Parameter("full_cover_amount", 15.0, "kg m-2", "snow that covers the ground", (0.1, 500.0),
              (5.0, 30.0)),
    Parameter("full_cover_depth", 0.1, "m", "snow depth that covers the ground", (0.001, 5.0),
              (0.05, 0.2)),
    Parameter("half_cover_amount", 10.0, "kg m-2", "snow that covers half the ground",
              (0.1, 500.0), (5.0, 33.0)),
    Parameter("cover_roughness", 0.01, "m", "roughness of the ground that snow has to bury",
              (1e-4, 1.0), (0.005, 0.04)),
    Parameter("cover_density_exponent", 1.0, "1",
              "how much less dense snow covers; 1.6 fits satellites", (0.0, 5.0), (0.5, 2.0)),
    Parameter("vegetation_fraction", 0.0, "1", "share of the open ground under low vegetation",
              (0.0, 1.0)),
    Parameter("forest_vegetation_fraction", 1.0, "1", "share of a forest's ground under its trees",
              (0.0, 1.0), (0.8, 1.0)),
)  # fmt: skip


@SNOW_COVER.stage
def linear_in_amount(c: Cell) -> None:
    """min(1, S / 15 kg m-2) (Dutra et al. 2010, A2)."""
    c.cover = min(1.0, c.swe / c.full_cover_amount)


@SNOW_COVER.stage
def linear_in_depth(c: Cell) -> None:
    """min(1, h / 0.1 m) (Dutra et al. 2010, eq 8)."""
    c.cover = min(1.0, c.depth / c.full_cover_depth)


@SNOW_COVER.stage
def wang(c: Cell) -> None:
    """S / (S + 10 kg m-2) (Wang et al. 2013, eq 15)."""
    c.cover = c.swe / (c.swe + c.half_cover_amount)


@SNOW_COVER.stage
def complete_at_a_site(c: Cell) -> None:
    """The site runs of Wang et al. jump to full cover from half."""
    c.cover = 1.0 if c.swe >= c.half_cover_amount else c.cover


@formula
def buried_share(depth: float, roughness: float) -> float:
    """h / (h + 5 z0) of vegetation is under snow (Belair et al. 2003, eq 2). Both in m."""
    return depth / (depth + 5.0 * roughness)


@SNOW_COVER.stage
def belair(c: Cell) -> None:
    """Bare ground, low vegetation and forest by their areas (Belair et al. 2003, eqs 1 to 3)."""
    ground = min(1.0, (c.swe - c.liquid_water) / c.full_cover_amount)
    in_the_open = mix(ground, buried_share(c.depth, c.ground_roughness), c.vegetation_fraction)
    wooded = mix(ground, buried_share(c.depth, c.forest_roughness), c.forest_vegetation_fraction)
    c.cover = mix(in_the_open, wooded, c.forest_fraction)


@SNOW_COVER.stage
def clm(c: Cell) -> None:
    """h / (10 z0 + h) (Niu and Yang 2007, eq 2)."""
    c.cover = c.depth / (10.0 * c.cover_roughness + c.depth)


@SNOW_COVER.stage
def yang(c: Cell) -> None:
    """tanh(h / (2.5 z0)) (Yang et al. 1997; Niu and Yang 2007, eq 3)."""
    c.cover = fast_tanh(c.depth / (2.5 * c.cover_roughness))


@SNOW_COVER.stage
def niu_yang(c: Cell) -> None:
    """tanh(h / (2.5 z0 (rho / 100 kg m-3)^m)) (Niu and Yang 2007, eq 4)."""
    patchiness = fast_power(c.bulk_density * 0.01, c.cover_density_exponent)
    c.cover = fast_tanh(c.depth / (2.5 * c.cover_roughness * patchiness))


SNOW_COVER.offer(
    htessel_ctr=Option("linear in amount up to 15 kg m-2", linear_in_amount),
    dutra=Option("linear in depth up to 0.1 m", linear_in_depth),
    wang=Option("S / (S + 10)", wang),
    wang_site=Option("as wang, but complete from 10 kg m-2", (wang, complete_at_a_site)),
    belair=Option(
        "linear up to 10 kg m-2 on bare ground, slower over vegetation",
        belair,
        {"full_cover_amount": 10.0},
    ),
    clm=Option("h / (h + 0.1 m), Niu and Yang's eq 2", clm),
    yang=Option("tanh of depth, their eq 3", yang),
    niu_yang=Option("tanh of depth over density, their eq 4", niu_yang),
    lsm=Option("linear in depth up to 0.05 m", linear_in_depth, {"full_cover_depth": 0.05}),
)
