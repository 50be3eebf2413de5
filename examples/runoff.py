"""Snow on a valley feeds Landlab's infiltration and overland flow, in synthetic weather."""

import tempfile
from pathlib import Path

import numpy as np
import yaml
from landlab.bmi import wrap_as_bmi
from landlab.components import OverlandFlow, SoilInfiltrationGreenAmpt
from matplotlib.figure import Figure
from synthetic_weather import INPUTS, hours, start

SHAPE, SPACING, STEP = (12, 7), 200.0, 3600.0
WATER, SOAKED = "surface_water__depth", "soil_water_infiltration__depth"


def landlab_model(component: type, name: str, settings: dict, fields: dict[str, float]):
    """Water leaves across the lower edge only."""
    constants = {field: {"constant": [{"value": value}]} for field, value in fields.items()}
    edges = {"right": "closed", "top": "closed", "left": "closed", "bottom": "open"}
    grid = [list(SHAPE), {"xy_spacing": SPACING, "bc": edges}, {"fields": {"node": constants}}]
    clock = {"start": 0.0, "stop": 1e12, "step": STEP}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "landlab.yaml"
        config = {name: settings, "clock": clock, "grid": {"RasterModelGrid": grid}}
        path.write_text(yaml.safe_dump(config))
        model = wrap_as_bmi(component)()
        model.initialize(str(path))
    return model


def main(first: str = "2001-04-10", last: str = "2001-04-20") -> dict[str, float]:
    row, column = np.indices(SHAPE)
    elevation = (1500.0 + 30.0 * row + 10.0 * np.abs(column - SHAPE[1] // 2)).ravel()
    inner = np.pad(np.ones((SHAPE[0] - 2, SHAPE[1] - 2), bool), 1).ravel()
    grid = {"type": "uniform_rectilinear", "shape": list(SHAPE), "spacing": [SPACING] * 2}
    snow = start(
        {
            "grid": {**grid, "mask": inner.tolist()},
            "inputs": INPUTS,
            "time": {"start": first},
            "initial": {"surface_snow_amount": ((elevation - 1450) / 2).tolist()},
        }
    )
    soil = landlab_model(
        SoilInfiltrationGreenAmpt,
        "soil_infiltration_green_ampt",
        {"hydraulic_conductivity": 5e-8},
        {WATER: 0.0, SOAKED: 0.05},
    )
    flow = landlab_model(
        OverlandFlow,
        "overland_flow",
        {"steep_slopes": True, "h_init": 0.0, "mannings_n": 0.1},
        {WATER: 1e-6, "topographic__elevation": 0.0},
    )
    flow.set_value("topographic__elevation", elevation)
    surface, soaked = flow.get_value_ptr(WATER), soil.get_value_ptr(SOAKED)
    swe = snow.get_value_ptr("lwe_thickness_of_surface_snow_amount")
    stored_before = (swe + surface + soaked)[inner].mean()

    fallen = vapour = 0.0
    discharge = []  # m of water over the valley, each hour
    for weather in hours(snow.get_input_var_names(), first, last):
        weather["air_temperature"] = weather["air_temperature"] - 0.0065 * (elevation - 1800.0)
        for name, values in weather.items():
            snow.set_value(name, values)
        snow.update()
        fallen += STEP * weather["precipitation_flux"].item() / 1000
        vapour += STEP * snow.get_value_ptr("surface_snow_sublimation_flux")[inner].mean() / 1000

        supply = snow.get_value_ptr("soil_surface_water__incoming_volume_flux")
        soil.set_value(WATER, surface + np.where(inner, STEP * supply, 0.0))
        soil.update()
        flow.set_value(WATER, soil.get_value_ptr(WATER))
        discharge.append(route(flow) / (inner.sum() * SPACING**2))

    figure = Figure(figsize=(8, 3), layout="constrained")
    axes = figure.subplots()
    axes.plot(np.arange(len(discharge)) / 24, 1000 * np.array(discharge))
    axes.set(xlabel=f"days since {first}", ylabel="discharge (mm an hour)", title="Synthetic melt")
    figure.savefig("hydrograph.png")

    stored = (swe + surface + soaked)[inner].mean() - stored_before
    totals = {
        "precipitation": fallen,
        "vapour": vapour,
        "discharge": sum(discharge),
        "stored": stored,
    }
    totals["imbalance"] = fallen - vapour - sum(discharge) - stored
    print(*(f"{name}: {1000 * each:.4g} mm" for name, each in totals.items()), sep="\n")
    return totals


def route(flow, part: float = 30.0) -> float:
    """Advance an hour in parts short enough to read the outflow, which is returned in m3."""
    columns = SHAPE[1]
    links_into_the_valley = slice(columns, 2 * columns - 2)  # from the lower edge, inner columns
    volume = 0.0
    for _ in range(round(STEP / part)):
        flow.update_frac(part / STEP)
        discharge = flow.get_value_ptr("surface_water__discharge")
        volume -= discharge[links_into_the_valley].sum() * SPACING * part
    return volume


if __name__ == "__main__":
    main()
