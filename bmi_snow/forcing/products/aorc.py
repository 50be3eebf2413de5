"""AORC, and NextGen's files of it. NextGen's precip_rate has no fixed unit, so APCP comes first."""

from bmi_snow.forcing.product import Product

_NAMES = "TMP_2maboveground SPFH_2maboveground DSWRF_surface APCP_surface UGRD_10maboveground"
_RADIATION = "land_surface_radiation~incoming~{}__energy_flux"
_WIND = "land_surface_wind__{}_component_of_velocity"

AORC = Product(
    "AORC",
    "registry.opendata.aws/noaa-nws-aorc; github.com/NOAA-OWP/ngen, AorcForcing.hpp",
    recognises=lambda source: source.count(_NAMES) >= 3,
    columns={
        "air_temperature": ("TMP_2maboveground", "K"),
        "humidity": ("SPFH_2maboveground", "kg kg-1"),
        "pressure": ("PRES_surface", "Pa"),
        "eastward_wind": ("UGRD_10maboveground", "m s-1"),
        "northward_wind": ("VGRD_10maboveground", "m s-1"),
        "shortwave": ("DSWRF_surface", "W m-2"),
        "longwave": ("DLWRF_surface", "W m-2"),
        "precipitation": ("APCP_surface", "kg m-2"),
    },
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
    missing=(-32767.0,),
)

NEXTGEN = Product(
    "NextGen's forcing under CSDMS names",
    "github.com/NOAA-OWP/ngen, AorcForcing.hpp",
    recognises=lambda source: source.has("atmosphere_air_water~vapor__relative_saturation"),
    columns={
        "air_temperature": ("land_surface_air__temperature", "K"),
        # Whatever its name says, it is the specific humidity.
        "humidity": ("atmosphere_air_water~vapor__relative_saturation", "kg kg-1"),
        "pressure": ("land_surface_air__pressure", "Pa"),
        "eastward_wind": (_WIND.format("x"), "m s-1"),
        "northward_wind": (_WIND.format("y"), "m s-1"),
        "shortwave": (_RADIATION.format("shortwave"), "W m-2"),
        "longwave": (_RADIATION.format("longwave"), "W m-2"),
        "precipitation": ("atmosphere_water__liquid_equivalent_precipitation_rate", "mm s-1"),
    },
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
)
