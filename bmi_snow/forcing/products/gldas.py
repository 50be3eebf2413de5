"""GLDAS 2. _tavg is a mean of the three hours before, and _f marks the forcing, not Noah's own."""

from bmi_snow.forcing.product import Product

GLDAS = Product(
    "GLDAS",
    "NASA GES DISC, the README of GLDAS version 2",
    recognises=lambda source: source.has("Tair_f_inst"),
    columns={
        "air_temperature": ("Tair_f_inst", "K"),
        "humidity": ("Qair_f_inst", "kg kg-1"),
        "pressure": ("Psurf_f_inst", "Pa"),
        "wind": ("Wind_f_inst", "m s-1"),
        "shortwave": ("SWdown_f_tavg", "W m-2"),
        "longwave": ("LWdown_f_tavg", "W m-2"),
        "precipitation": ("Rainf_f_tavg", "kg m-2 s-1"),
    },
    not_weather="Rainf_tavg Snowf_tavg",
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
)
