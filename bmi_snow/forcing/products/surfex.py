"""SURFEX and Crocus drive the interval between two records with the later one's precipitation."""

from bmi_snow.forcing.product import Product

SURFEX = Product(
    "SURFEX's forcing",
    "SURFEX, src/OFFLIN/ol_time_interp_atm.F90",
    recognises=lambda source: (
        source.count("FRC_TIME_STP") > 0 or source.count("DIR_SWdown ZREF UREF") == 3
    ),
    columns={
        "air_temperature": ("Tair", "K"),
        "humidity": ("Qair", "kg kg-1"),
        "pressure": ("PSurf", "Pa"),
        "wind": ("Wind", "m s-1"),
        "direct": ("DIR_SWdown", "W m-2"),
        "diffuse": ("SCA_SWdown", "W m-2"),
        "longwave": ("LWdown", "W m-2"),
        "rainfall": ("Rainf", "kg m-2 s-1"),
        "snowfall": ("Snowf", "kg m-2 s-1"),
    },
    stamp="end",
    zone=0.0,
    missing=(-9999999.0,),
    site_names={"forcing_elevation": "zs", "temperature_height": "zref", "wind_height": "uref"},
)
