"""CLM's data atmosphere. Towers' RH is written as it was measured, so it is taken over water."""

from bmi_snow.forcing.product import Product

CLM = Product(
    "CLM's data atmosphere",
    "github.com/ESCOMP/CDEPS, datm; the CTSM user's guide",
    recognises=lambda source: source.count("TBOT FSDS PRECTmms PSRF QBOT") >= 3,
    columns={
        "air_temperature": ("TBOT", "K"),
        "humidity": ("QBOT", "kg kg-1"),
        "relative_humidity": ("RH", "percent"),
        "dew_point": ("TDEW", "K"),
        "pressure": ("PSRF", "Pa"),
        "wind": ("WIND", "m s-1"),
        "shortwave": ("FSDS", "W m-2"),
        "longwave": ("FLDS", "W m-2"),
        "precipitation": ("PRECTmms", "mm s-1"),
    },
    stamp="middle",
    zone=0.0,
    heights=(30.0, 30.0),  # the data atmosphere's own, without ZBOT
    missing=(1e36,),
    site_names={
        "latitude": "latixy",
        "longitude": "longxy",
        "temperature_height": "zbot",
        "wind_height": "zbot",
    },
)
