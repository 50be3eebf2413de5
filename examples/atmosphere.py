"""A slab of air that the surface heats or cools, with and without snow. Synthetic weather.

The slab relaxes to the large-scale weather within a day, and absorbs a share of the
sunlight that the surface reflects. It is stepped implicitly with the surface's conductance.
"""

import numpy as np
from synthetic_weather import INPUTS, hours, start

STEP, RELAXATION = 3600.0, 86400.0  # s
CAPACITY = 300.0 * 1.0 * 1005.0  # J m-2 K-1 of 300 m of air
ABSORBED = 0.02
CONDUCTANCE = "derivative_of_sensible_heat_flux_wrt_surface_temperature"
SUNLIGHT = "surface_downwelling_shortwave_flux_in_air"


def main(first: str = "2001-04-01", last: str = "2001-04-15") -> dict[str, np.ndarray]:
    snow = start(
        {
            "grid": {"type": "points", "shape": [2]},
            "inputs": INPUTS,
            "derivatives": True,
            "time": {"start": first},
            "initial": {"surface_snow_amount": [400, 0], "soil_temperature": 275},
        }
    )
    value = snow.get_value_ptr
    air, history, owed = None, [], np.zeros(2)
    received = np.zeros(2)
    for weather in hours(snow.get_input_var_names(), first, last):
        outside = weather["air_temperature"]
        air = np.repeat(outside, 2) if air is None else air
        for name, values in {**weather, "air_temperature": air}.items():
            snow.set_value(name, values)
        snow.update()

        # The flux would fall as the air warms. What the slab declines is passed on later,
        # so that in the end it has received what the surface gave.
        flux = value("surface_upward_sensible_heat_flux")
        heating = flux + owed + ABSORBED * value("surface_albedo") * weather[SUNLIGHT]
        nudging = CAPACITY * (outside - air) / RELAXATION
        warming = (heating + nudging) / (CAPACITY / STEP + value(CONDUCTANCE))
        declined = value(CONDUCTANCE) * warming
        received = received + STEP * (flux + owed - declined)
        air, owed = air + warming, declined
        history.append(air)

    sensible = value("energy_budget_sensible")
    over_snow, over_ground = np.mean(history, axis=0)
    print(f"Mean air temperature: {over_snow:.1f} K over snow, {over_ground:.1f} K without it")
    return {"air": np.array(history), "imbalance": received + STEP * owed - sensible}


if __name__ == "__main__":
    main()
