"""Takes a study's model on to a day, as its host where it has no forcing."""

import numpy as np

from .models import DAY


def go_to_day(model, day):
    if "daily_maximum_air_temperature" not in model.get_input_var_names():
        model.update_until(day * DAY)
        return
    days = np.loadtxt("daily.csv", delimiter=",", skiprows=1, usecols=(1, 2, 3))
    for lowest, highest, amount in days[round(model.get_current_time() / DAY) : day]:
        model.set_value("daily_minimum_air_temperature", lowest + 273.15)
        model.set_value("daily_maximum_air_temperature", highest + 273.15)
        model.set_value("precipitation_flux", amount / DAY)
        model.update()
