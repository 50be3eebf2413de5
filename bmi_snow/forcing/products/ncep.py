"""HRRR and GFS, under the names that ecCodes gives their fields."""

from bmi_snow.forcing.product import Product

NCEP = Product(
    "NCEP's GRIB",
    "nco.ncep.noaa.gov/pmb/products, the inventories of HRRR and GFS",
    recognises=lambda source: source.attributes.get("GRIB_centre") == "kwbc",
    columns={
        "air_temperature": ("t2m", "K"),
        "humidity": ("sh2", "kg kg-1"),
        "dew_point": ("d2m", "K"),
        "relative_humidity": ("r2", "percent"),
        "pressure": ("sp", "Pa"),
        "eastward_wind": ("u10", "m s-1"),
        "northward_wind": ("v10", "m s-1"),
        "shortwave": ("avg_sdswrf sdswrf dswrf", "W m-2"),
        "longwave": ("avg_sdlwrf sdlwrf dlwrf", "W m-2"),
        "precipitation": ("tp prate", None),
    },
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
)
