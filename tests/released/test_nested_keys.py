"""The released keys that the configuration's schema does not list."""

from pathlib import Path

import pytest
import xarray as xr

from . import land
from .models import started, value

pytestmark = pytest.mark.usefixtures("folder")

FORMS = {
    "sun": [
        {"surface_downwelling_shortwave_flux_in_air": 100},
        {
            "surface_direct_downwelling_shortwave_flux_in_air": 70,
            "surface_diffuse_downwelling_shortwave_flux_in_air": 30,
        },
    ],
    "humidity": [
        {"relative_humidity": 0.8},
        {"specific_humidity": 0.002},
        {"dew_point_temperature": 262},
        {"water_vapor_partial_pressure_in_air": 250},
        {"water_vapor_saturation_deficit_in_air": 60},
    ],
    "wind": [{"wind_speed": 2}, {"eastward_wind": 1, "northward_wind": 2}],
    "water": [{"precipitation_flux": 1e-3}, {"rainfall_flux": 0, "snowfall_flux": 1e-3}],
}


@pytest.mark.parametrize(
    ("need", "form"), [(need, form) for need, forms in FORMS.items() for form in forms], ids=str
)
def test_forcing_variables_takes_each_name(need, form):
    Path("air.csv").write_text(
        "time,probe,dial\n2001-01-01 00:00,-8,800\n2001-01-01 01:00,-8,800\n"
    )
    variables = {
        "air_temperature": {"column": "probe", "units": "degC"},
        "surface_air_pressure": {"column": "dial", "units": "hPa"},
        "surface_downwelling_longwave_flux_in_air": {"value": 250, "units": "W m-2"},
    }
    for each, forms in FORMS.items():
        variables |= form if each == need else forms[0]
    model = started({"forcing": {"path": "air.csv", "variables": variables}})
    model.update()
    assert value(model, "water_budget_precipitation") == pytest.approx(3.6)


def test_a_value_by_cell_takes_a_path_and_a_variable():
    xr.Dataset({"z": ("cell", [1.0, 2.0], {"units": "km"})}).to_netcdf("dem.nc")
    site = {"elevation": {"path": "dem.nc", "variable": "z"}}
    model = started({"grid": {"type": "points", "shape": [2]}, "site": site})
    assert value(model, "elevation").tolist() == [1000.0, 2000.0]


def test_a_dem_takes_a_path_a_variable_and_units():
    land.write_maps()
    dem = {"path": "dem.nc", "variable": "elevation", "units": "ft"}
    model = started({"grid": {**land.DEM, "dem": dem}})
    assert value(model, "elevation") == pytest.approx(0.3048 * land.HEIGHTS.ravel())
