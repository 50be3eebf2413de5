"""Observers see the model when they ask to, and change nothing by that."""

import math

import numpy as np
import pytest
import support as s
from support import DAY, HOUR

from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate
from bmi_snow.runs.loop import Observer, Run
from bmi_snow.runs.recording import Means, Samples

WEEK = {"forcing": s.SYNTHETIC, "time": {"start": "2001-02-10", "end": "2001-02-17T05:30"}}


def new_model():
    return Builder().model(validate(WEEK))


class Log(Observer):
    def __init__(self, *times, fails=False):
        self.times, self.fails, self.events = list(times), fails, []

    def next_time(self, model):
        return self.times[0] if self.times else math.inf

    def observe(self, model):
        self.times.pop(0)
        self.events.append(model.clock.now)
        if self.fails:
            raise KeyboardInterrupt

    def finish(self, model):
        self.events.append("finished")

    def abandon(self, model, error):
        self.events.append(type(error))


@pytest.mark.parametrize("stepwise", [False, True])
def test_an_observer_sees_the_first_step_that_reaches_its_time(stepwise):
    plain, observed, log = new_model(), new_model(), Log(100.0, 2 * HOUR, 3.01 * DAY)
    Run(plain).complete()
    run = Run(observed, log)
    while stepwise and not observed.clock.has_ended:
        run.update()
    run.complete()
    assert log.events == [HOUR, 2 * HOUR, 3 * DAY + HOUR, "finished"]
    np.testing.assert_array_equal(observed.engine.table, plain.engine.table)


def test_all_observers_are_told_of_a_failure():
    quiet, failing = Log(), Log(DAY, fails=True)
    with pytest.raises(KeyboardInterrupt):
        Run(new_model(), quiet, failing).complete()
    assert (quiet.events, failing.events) == ([KeyboardInterrupt], [DAY, KeyboardInterrupt])


def test_means_and_samples_are_those_that_a_host_finds():
    host, swe = s.start(**WEEK), [0.0]
    while host.get_current_time() < host.get_end_time():
        host.update()
        swe.append(s.one(host, s.SWE))
    model = new_model()
    means, samples = (
        Means(model, ["swe"], DAY),
        Samples(model, "swe", [0, 99.4 * HOUR, 99.6 * HOUR]),
    )
    Run(model, means, samples).complete()
    assert np.ravel(samples.values).tolist() == [swe[0], swe[99], swe[100]]
    last = np.average(swe[-6:], weights=[1, 1, 1, 1, 1, 0.5])
    expected = [*np.reshape(swe[1:-6], (7, 24)).mean(1), last]
    assert means.values["swe"][:, 0] == pytest.approx(expected, rel=1e-12) and last > 5
