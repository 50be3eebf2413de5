"""Every file of the physics, and the tables that are gathered from what they declare."""
# ruff: noqa: F401

import bmi_snow.physics.budget
import bmi_snow.physics.canopy.forest_albedo
import bmi_snow.physics.canopy.gaps
import bmi_snow.physics.canopy.geometry
import bmi_snow.physics.canopy.heat
import bmi_snow.physics.canopy.one_layer
import bmi_snow.physics.conduction
import bmi_snow.physics.glacier.firn
import bmi_snow.physics.glacier.surface
import bmi_snow.physics.mountain.heat
import bmi_snow.physics.mountain.sunlight
import bmi_snow.physics.mountain.transport
import bmi_snow.physics.phase_ramp
import bmi_snow.physics.site
import bmi_snow.physics.snow.albedo.bats
import bmi_snow.physics.snow.albedo.decay
import bmi_snow.physics.snow.albedo.grain
import bmi_snow.physics.snow.albedo.impurities
import bmi_snow.physics.snow.albedo.two_band
import bmi_snow.physics.snow.blowing
import bmi_snow.physics.snow.compaction
import bmi_snow.physics.snow.conductivity
import bmi_snow.physics.snow.cover
import bmi_snow.physics.snow.fresh_density
import bmi_snow.physics.snow.kinds.bucket
import bmi_snow.physics.snow.kinds.force_restore
import bmi_snow.physics.snow.kinds.force_restore_melt
import bmi_snow.physics.snow.kinds.heatless
import bmi_snow.physics.snow.kinds.layered
import bmi_snow.physics.snow.kinds.layered_surface
import bmi_snow.physics.snow.kinds.rain_heat
import bmi_snow.physics.snow.kinds.rain_melt
import bmi_snow.physics.snow.kinds.reservoir
import bmi_snow.physics.snow.kinds.single_layer
import bmi_snow.physics.snow.kinds.single_layer_liquid
import bmi_snow.physics.snow.layering.clm
import bmi_snow.physics.snow.layering.three
import bmi_snow.physics.snow.pack
import bmi_snow.physics.snow.penetration
import bmi_snow.physics.snow.percolation
import bmi_snow.physics.snow.retention
import bmi_snow.physics.snow.vapour
import bmi_snow.physics.soil.clm
import bmi_snow.physics.soil.host
import bmi_snow.physics.soil.htessel
import bmi_snow.physics.soil.layers
import bmi_snow.physics.soil.mean_temperature
import bmi_snow.physics.soil.orchidee
import bmi_snow.physics.surface.balance
import bmi_snow.physics.surface.derivatives
import bmi_snow.physics.surface.exchange
import bmi_snow.physics.surface.four_tiles
import bmi_snow.physics.surface.melt
import bmi_snow.physics.surface.monin_obukhov
import bmi_snow.physics.surface.roughness
import bmi_snow.physics.surface.tile
import bmi_snow.physics.weather.adjustment
import bmi_snow.physics.weather.beneath
import bmi_snow.physics.weather.humidity
import bmi_snow.physics.weather.inputs
import bmi_snow.physics.weather.precipitation_phase
import bmi_snow.physics.weather.sky
import bmi_snow.physics.weather.sun
from bmi_snow.core.fields import Parameter, Variable
from bmi_snow.core.layout import FIELDS
from bmi_snow.core.process import OWNERS

_DECLARED = sorted(
    (each for each in FIELDS.values() if isinstance(each, Parameter)),
    key=lambda each: OWNERS[each.name].process,
)
SITE = {each.name: each for each in _DECLARED if OWNERS[each.name].process == "site"}
PARAMETERS = {each.name: each for each in _DECLARED if each.name not in SITE}
SITE_AND_PARAMETERS = SITE | PARAMETERS

# By field: those that users exchange, then the state that processes keep for themselves.
VARIABLES = {field: each for field, each in FIELDS.items() if isinstance(each, Variable)}
