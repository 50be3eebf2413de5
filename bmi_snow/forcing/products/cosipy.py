"""COSIPY's input. RH2 is written as it was measured, over water, and SNOWFALL is a depth."""

from bmi_snow.forcing.product import Product

COSIPY = Product(
    "COSIPY's input",
    "github.com/cryotools/cosipy, utilities/aws2cosipy",
    recognises=lambda source: source.has("T2 RH2 U2 G"),
    columns={
        "air_temperature": ("T2", "K"),
        "relative_humidity": ("RH2", "percent"),
        "pressure": ("PRES", "hPa"),
        "wind": ("U2", "m s-1"),
        "shortwave": ("G", "W m-2"),
        "longwave": ("LWin", "W m-2"),
        "precipitation": ("RRR", "mm"),
    },
    not_weather="SNOWFALL",
    heights=(2.0, 2.0),
    above_snow=True,
)
