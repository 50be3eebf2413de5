"""For the recorder: the files that a user may have kept, written into the working directory."""

import shutil
from pathlib import Path

import yaml

import bmi_snow

from . import offers, outcomes
from .entries import command
from .models import DAY, started, value, values, winter
from .relocation import stamp_of
from .samples import FEBRUARY, write_sites
from .saving import keep_pickle, run_and_stop

_WEATHER = [
    "air_temperature", "surface_air_pressure", "surface_downwelling_shortwave_flux_in_air",
    "surface_downwelling_longwave_flux_in_air", "relative_humidity", "wind_speed",
    "precipitation_flux",
]  # fmt: skip


def write_states(scheme, names):
    """A restart, a pickled model and a pickled state. Returns their values, then and later."""
    config = winter(scheme)
    model = started(config)
    model.update_until(100 * DAY)
    # What a host has set is known to the saved state alone.
    model.set_value("snow_free_albedo", 0.25)
    model.set_value("surface_snow_amount", value(model, "surface_snow_amount") + 10.0)
    model.update_until(outcomes.SAVED_ON_DAY * DAY)
    model.save_state(f"{scheme}.restart.nc")
    keep_pickle(model, f"{scheme}.model.pickle")
    keep_pickle(model.get_state(), f"{scheme}.state.pickle")
    return {
        "config": config,
        "saved_on_day": outcomes.SAVED_ON_DAY,
        "saved": values(model, offers.readable(config, model, names)),
        "later_day": outcomes.LATER_DAY,
        "later": outcomes.on_day(model, outcomes.LATER_DAY),
    }


def write_output():
    with bmi_snow.run(_daily_output("output")) as result:
        keep_pickle(result, "output.pickle")
    return {"output.nc": stamp_of("output.nc")}


def write_stopped_run():
    run_and_stop(_daily_output("stopped", checkpoint_every=0))


def write_configurations():
    command("init --output init.yaml")
    _write_weather("weather.csv")
    command("init weather.csv --output init_from_table.yaml --set site.elevation=1800")
    sites = write_sites()
    command(f"calibrate {' '.join(sites)} -p dirt_darkening,precipitation_factor")
    for each in sites:
        shutil.rmtree(each)


def _daily_output(name, **more):
    config = {
        **winter("hybrid"),
        "time": FEBRUARY,
        "initial": {"soil_temperature": 273.0},
        "output": {"path": f"{name}.nc", "every": DAY, **more},
    }
    Path(f"{name}.yaml").write_text(yaml.safe_dump(config, default_flow_style=None), "utf-8")
    return f"{name}.yaml"


def _write_weather(path):
    time = {"start": "2001-02-18T00:00", "end": "2001-02-20T00:00"}
    output = {"path": "weather.nc", "variables": _WEATHER}
    with bmi_snow.run({"forcing": {"synthetic": True}, "time": time, "output": output}) as result:
        table = result[_WEATHER].to_pandas()
        table.columns = [f"{name} [{result[name].units}]" for name in table]
    table.to_csv(path, float_format="%.5g")
    Path("weather.nc").unlink()
