"""How the density of a snow layer grows."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_exp, mix
from bmi_snow.core.fields import Parameter
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process
from bmi_snow.physics.snow.pack import has_snow, mass
from bmi_snow.quantities.constants import DAY, GRAVITY, ICE_DENSITY, MELTING_POINT, TINY

COMPACTION = Process(
    "compaction", "growth of density", refrozen="in force-restore, once new snow is mixed in"
)
COMPACTION.declare(
    Parameter("deep_dry_density", 450.0, "kg m-3", "density that very deep dry snow relaxes to",
              (350.0, 900.0), (400.0, 500.0)),
    Parameter("deep_melting_density", 600.0, "kg m-3",
              "density that very deep melting snow relaxes to", (350.0, 900.0), (500.0, 700.0)),
    Parameter("shallow_mass_deficit", 204.7, "kg m-2",
              "mass that a pack lacks because its top is lighter; misprinted as 20.47",
              (0.0, 500.0), (150.0, 250.0)),
    Parameter("shallow_depth_scale", 0.673, "m", "depth of that lighter top; misprinted as 0.0673",
              (0.01, 5.0), (0.6, 1.0)),
    Parameter("settled_density", 300.0, "kg m-3", "density that snow relaxes to", (100.0, 800.0),
              (250.0, 450.0)),
    Parameter("settling_rate", 0.24, "day-1", "rate of that relaxation", (0.0, 10.0), (0.12, 0.36)),
    Parameter("density_max", 450.0, "kg m-3", "density at which compaction stops", (200.0, 900.0),
              (400.0, 750.0)),
    Parameter("own_weight_share", 0.5, "1", "share of a layer's own weight in its load",
              (0.0, 1.0)),
    Parameter("viscosity", 3.7e7, "Pa s",
              "viscosity of snow, extrapolated to no density at melting", (1e5, 1e10),
              (1.85e7, 5.55e7)),
    Parameter("viscosity_temperature_factor", 0.081, "K-1", "growth of viscosity with cold",
              (0.0, 0.5), (0.0405, 0.12)),
    Parameter("viscosity_density_factor", 0.018, "m3 kg-1", "growth of viscosity with density",
              (0.0, 0.1), (0.009, 0.027)),
    Parameter("metamorphism_rate", 2.8e-6, "s-1", "settling rate of new snow at melting",
              (0.0, 1e-4), (1.4e-6, 4.2e-6)),
    Parameter("metamorphism_temperature_factor", 0.042, "K-1",
              "slowing of that settling with cold", (0.0, 0.5), (0.02, 0.06)),
    Parameter("metamorphism_density_factor", 460.0, "m3 kg-1",
              "its slowing with density; 460 as published cuts it off, 0.046 is physical",
              (0.0, 1000.0), (230.0, 690.0)),
    Parameter("metamorphism_density", 150.0, "kg m-3", "density above which that settling slows",
              (30.0, 500.0), (100.0, 200.0)),
    Parameter("wet_softening", 2.0, "1", "how many times faster wet snow compacts", (1.0, 100.0),
              (1.0, 20.0)),
    Parameter("wind_packing_rate", 1e-6, "m-1",
              "packing of the surface for each m of wind above 3 m s-1", (0.0, 1e-3), (1e-7, 1e-5)),
)  # fmt: skip


_DRIFTING_WIND, _WIND_SLAB_DENSITY, _WIND_PACKED_AMOUNT = 3.0, 350.0, 20.0  # m s-1, kg m-3, kg m-2
_WHEN_WET = {"metamorphism_density_factor": 0.046, "density_max": 600.0}
CLM_LEAST_ICE = 0.1  # kg m-2 in a layer
_LEAST_FOR_MELT_COMPACTION = 15.0  # kg m-2, as in ecLand


@formula
def _relax(c: Cell, layer: int, target: float) -> None:
    """An exponential approach (Dutra et al. 2010, A6)."""
    gap = target - c.density[layer]
    c.density[layer] += gap * (1.0 - fast_exp(-c.settling_rate * c.dt * (1.0 / DAY)))


@formula
def overburden_rate(c: Cell, layer: int, density: float) -> float:
    """Load over viscosity, s-1 (Anderson 1976; Wang et al. 2013, eqs 11 and 12)."""
    load = GRAVITY * (c.overburden[layer] + c.own_weight_share * mass(c, layer))
    cold = MELTING_POINT - c.temperature[layer]
    stiffening = c.viscosity_temperature_factor * cold + c.viscosity_density_factor * density
    return load * fast_exp(-stiffening) / c.viscosity


@formula
def metamorphism_rate(c: Cell, layer: int, density: float) -> float:
    """The settling of new snow, s-1 (Anderson 1976; Wang et al. 2013, eq 11)."""
    cold = MELTING_POINT - c.temperature[layer]
    excess = max(0.0, density - c.metamorphism_density)
    slowing = c.metamorphism_temperature_factor * cold + c.metamorphism_density_factor * excess
    return c.metamorphism_rate * fast_exp(-slowing)


@formula
def _anderson_growth(c: Cell, layer: int) -> float:
    density = c.density[layer]
    return c.dt * (overburden_rate(c, layer, density) + metamorphism_rate(c, layer, density))


@formula
def _grow(c: Cell, layer: int, growth: float) -> None:
    density = c.density[layer]
    c.density[layer] = max(density, min(density * (1.0 + growth), c.density_max))


@COMPACTION.stage_where(has_snow)
def relaxation(c: Cell, layer: int) -> None:
    _relax(c, layer, c.settled_density)


@COMPACTION.stage_where(has_snow)
def dutra(c: Cell, layer: int) -> None:
    """Anderson's terms plus one for newly held liquid (Dutra et al. 2010, eq 7)."""
    growth = _anderson_growth(c, layer)
    if mass(c, layer) >= _LEAST_FOR_MELT_COMPACTION:
        growth += max(0.0, c.liquid_gain[layer]) / (c.ice[layer] + TINY)
    _grow(c, layer, growth)


@COMPACTION.stage_where(has_snow)
def anderson(c: Cell, layer: int) -> None:
    _grow(c, layer, _anderson_growth(c, layer))


@COMPACTION.stage_where(has_snow)
def belair(c: Cell, layer: int) -> None:
    """Relaxation to B - (k1/h)(1 - exp(-h/k2)) (Belair et al. 2003, eqs 19 to 22)."""
    depth = max(c.thickness[layer], 1e-6)
    deficit = c.shallow_mass_deficit / depth * (1.0 - fast_exp(-depth / c.shallow_depth_scale))
    deep = c.deep_melting_density if c.melt > 0.0 else c.deep_dry_density
    _relax(c, layer, max(deep - deficit, c.density[layer]))


@COMPACTION.stage_where(has_snow)
def densify_by_refreezing(c: Cell, layer: int) -> None:
    """Refrozen water counts as ice of 900 kg m-3 (Belair et al. 2003, eq 25)."""
    frozen = c.refreezing * c.dt
    c.density[layer] = mix(c.density[layer], 900.0, frozen / (c.ice[layer] + frozen + TINY))


@COMPACTION.stage_where(has_snow)
def clm(c: Cell, layer: int) -> None:
    """Anderson's terms on the density of the ice alone, with wet snow settling twice as fast."""
    density = c.density[layer]
    ice_density = density * c.ice[layer] / mass(c, layer)
    wetness = 2.0 if density - ice_density > 0.01 else 1.0
    rate = wetness * metamorphism_rate(c, layer, ice_density)
    shrinking = c.dt * (rate + overburden_rate(c, layer, ice_density))
    # The floor keeps a heavy load on light snow from squeezing the thickness through zero.
    denser = min(density / max(1.0 - shrinking, 0.5), ICE_DENSITY)
    c.density[layer] = max(density, denser) if c.ice[layer] > CLM_LEAST_ICE else density


@formula
def _wet_growth(c: Cell, layer: int) -> float:
    """Anderson's terms, faster as the store of liquid fills."""
    fullness = min(1.0, c.liquid[layer] / (c.retention[layer] * mass(c, layer) + TINY))
    return _anderson_growth(c, layer) * mix(1.0, c.wet_softening, fullness)


@COMPACTION.stage_where(has_snow)
def wet(c: Cell, layer: int) -> None:
    _grow(c, layer, _wet_growth(c, layer))


@COMPACTION.stage_where(has_snow)
def wet_and_windy(c: Cell, layer: int) -> None:
    """Wind packs the top 20 kg m-2, whatever their state."""
    growth = _wet_growth(c, layer)
    exposure = max(0.0, 1.0 - c.overburden[layer] * (1.0 / _WIND_PACKED_AMOUNT))
    exposure *= min(1.0, _WIND_PACKED_AMOUNT / mass(c, layer))
    drift = c.wind_packing_rate * max(0.0, c.wind_beneath - _DRIFTING_WIND) * c.dt * exposure
    looseness = max(0.0, _WIND_SLAB_DENSITY / c.density[layer] - 1.0)
    _grow(c, layer, growth + min(drift, 1.0) * looseness)


COMPACTION.offer(
    relaxation=Option("exponential approach to one density", relaxation),
    dutra=Option("overburden, metamorphism and newly held liquid", dutra),
    anderson=Option(
        "overburden and metamorphism, as in ORCHIDEE-ES",
        anderson,
        {"own_weight_share": 1.0, "density_max": 750.0},
    ),
    belair=Option(
        "approach to a density that rises with depth and melt",
        belair,
        refrozen=densify_by_refreezing,
    ),
    clm=Option(
        "overburden and metamorphism with CLM's numbers",
        clm,
        {
            "own_weight_share": 0.0,
            "viscosity": 9e5 * GRAVITY,
            "viscosity_temperature_factor": 0.08,
            "viscosity_density_factor": 0.023,
            "metamorphism_rate": 2.777e-6,
            "metamorphism_temperature_factor": 0.04,
            "metamorphism_density_factor": 0.046,
            "metamorphism_density": 100.0,
        },
    ),
    wet=Option("overburden and metamorphism, faster when wet", wet, _WHEN_WET),
    wet_and_windy=Option("as wet, and packing by any wind above 3 m s-1", wet_and_windy, _WHEN_WET),
    none=Option("snow keeps the density that it fell with"),
)
