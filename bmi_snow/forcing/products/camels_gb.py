"""CAMELS-GB, which states no units. Its humidity is specific, in g kg-1."""

from bmi_snow.forcing.product import Product

CAMELS_GB = Product(
    "CAMELS-GB",
    "Coxon et al. (2020), doi:10.5194/essd-12-2459-2020",
    recognises=lambda source: source.has("peti humidity shortwave_rad"),
    columns={
        "air_temperature": ("temperature", "degC"),
        "humidity": ("humidity", "g kg-1"),
        "wind": ("windspeed", "m s-1"),
        "shortwave": ("shortwave_rad", "W m-2"),
        "longwave": ("longwave_rad", "W m-2"),
        "precipitation": ("precipitation", "mm day-1"),
    },
    above_snow=True,
)
