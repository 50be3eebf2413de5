"""PLUMBER2's towers, under ALMA's names and in local time."""

from bmi_snow.forcing.product import Product

PLUMBER2 = Product(
    "PLUMBER2",
    "Ukkola et al. (2022); github.com/aukkola/FluxnetLSM",
    recognises=lambda source: {"site_code", "Fluxnet_dataset_version"} <= source.attributes.keys(),
    columns={
        "air_temperature": ("Tair", "K"),
        "humidity": ("Qair", "kg kg-1"),
        "pressure": ("Psurf", "Pa"),
        "wind": ("Wind", "m s-1"),
        "shortwave": ("SWdown", "W m-2"),
        "longwave": ("LWdown", "W m-2"),
        "precipitation": ("Precip Rainf", "kg m-2 s-1"),
    },
    zone="local",
)
