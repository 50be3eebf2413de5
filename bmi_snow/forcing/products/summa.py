"""SUMMA's forcing, all of it means over the step before. Its zone is kept outside the file."""

from bmi_snow.forcing.product import Product

SUMMA = Product(
    "SUMMA's forcing",
    "summa.readthedocs.io, SUMMA input",
    recognises=lambda source: source.count("pptrate SWRadAtm LWRadAtm spechum") >= 2,
    columns={
        "air_temperature": ("airtemp", "K"),
        "humidity": ("spechum", "kg kg-1"),
        "pressure": ("airpres", "Pa"),
        "wind": ("windspd", "m s-1"),
        "shortwave": ("SWRadAtm", "W m-2"),
        "longwave": ("LWRadAtm", "W m-2"),
        "precipitation": ("pptrate", "kg m-2 s-1"),
    },
    stamp="end",
)
