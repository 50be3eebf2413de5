"""Physical constants in SI units, with the values of ECMWF's ecLand."""

MELTING_POINT = 273.16  # K
VAPORISATION_HEAT = 2.5008e6  # J kg-1
SUBLIMATION_HEAT = 2.8345e6  # J kg-1
FUSION_HEAT = SUBLIMATION_HEAT - VAPORISATION_HEAT
GRAVITY = 9.80665  # m s-2
DRY_AIR_GAS_CONSTANT = 287.06  # J kg-1 K-1
VAPOUR_GAS_CONSTANT = 461.52  # J kg-1 K-1
AIR_SPECIFIC_HEAT = 3.5 * DRY_AIR_GAS_CONSTANT
STEFAN_BOLTZMANN = 5.67e-8  # W m-2 K-4
SOLAR_CONSTANT = 1361.0  # W m-2
SEA_LEVEL_PRESSURE = 101325.0  # Pa
WATER_DENSITY = 1000.0  # kg m-3
ICE_DENSITY = 917.0  # kg m-3
HOUR = 3600.0  # s
DAY = 86400.0  # s
FOOT = 0.3048  # m

# Added to a divisor that is zero without snow; far too small to alter any other.
TINY = 1e-100
LAND_HEIGHTS = (-500.0, 9000.0)  # m, from below the Dead Sea to above Everest
