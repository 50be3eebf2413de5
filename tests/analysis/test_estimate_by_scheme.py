"""A scheme gets its own estimate of longwave, whichever scheme the forcing was opened for."""

import pickle

import distributed
import numpy as np
import pytest
import support as s
import xarray as xr

import bmi_snow
from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.analysis.running.to_file import run_to_file
from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate
from bmi_snow.errors import InputError
from bmi_snow.schemes import SCHEMES

BOTH = ["hybrid", "hybrid-1"]


@pytest.fixture
def config(folder):
    weather = s.storms(24 * 6)
    del weather["longwave"]
    s.write_alma("f.nc", weather, "2005-03-01 00:00")

    def of(scheme, **forcing):
        site = {"latitude": 47.0, "longitude": 0.0}
        return {"scheme": scheme, "forcing": {"path": "f.nc", **forcing}, "site": site}

    return of


def weather_of(model):
    return model.forcing.read(0, model.forcing.times.count)


def test_only_hybrid_takes_the_blend():
    blending = [name for name, each in SCHEMES.items() if each.longwave_estimate != "sunshine"]
    assert blending == ["hybrid", "hybrid-2"]


def test_the_key_overrules_the_scheme_and_the_note_names_the_estimate(config):
    own = [weather_of(Builder().model(validate(config(each)))) for each in BOTH]
    assert not np.array_equal(*own)
    for estimate, expected in zip(("blended", "sunshine"), own, strict=True):
        for scheme in BOTH:
            chosen = config(scheme, longwave_estimate=estimate)
            np.testing.assert_array_equal(weather_of(Builder().model(validate(chosen))), expected)
            notes = bmi_snow.run(chosen).attrs["forcing_notes"]
            assert notes.count("longwave_estimate") == notes.count(f"estimate: {estimate}") == 1
    with pytest.raises(InputError, match="blended"):
        bmi_snow.run(config("clm", longwave_estimate="cloudy"))


def test_measured_longwave_is_kept(folder):
    weather = s.storms(48)
    forcing = {"path": s.write_alma("f.nc", weather), "longwave_estimate": "blended"}
    records, values = s.read_forcing(forcing)
    np.testing.assert_array_equal(values["longwave"], weather["longwave"])
    assert records.longwave_estimate is None
    assert not any("longwave_estimate" in note for note in records.notes)


def test_one_builder_gives_each_scheme_its_own_estimate(config):
    builder = Builder()
    for scheme in BOTH * 2:
        model, alone = (each.model(validate(config(scheme))) for each in (builder, Builder()))
        np.testing.assert_array_equal(weather_of(model), weather_of(alone))
        assert model.notes == alone.notes


@pytest.mark.parametrize("opened_for", BOTH)
def test_a_comparison_gives_what_each_gives_alone(config, caplog, opened_for):
    site = open_site(config(opened_for))
    together = bmi_snow.compare(site, BOTH)
    assert [caplog.text.count(f"estimate: {each}") for each in ("blended", "sunshine")] == [1, 1]
    for scheme in BOTH:
        alone = open_site(config(scheme)).simulate({}, ["swe"])
        np.testing.assert_array_equal(together["swe"].sel(scheme=scheme), alone["swe"][:, 0])
        xr.testing.assert_equal(site.simulate({"scheme": scheme}, ["swe"]), alone)


@pytest.mark.slow
def test_ensembles_and_tiles_here_and_on_a_cluster(config):
    settings = {"parameters": ["precipitation_factor"], "members": 3}
    with distributed.LocalCluster(
        n_workers=1, threads_per_worker=1, processes=False, protocol="tcp", host="127.0.0.1",
        dashboard_address="127.0.0.1:0", silence_logs=50,
    ) as cluster:  # fmt: skip
        for scheme, other in (BOTH, BOTH[::-1]):
            alone = bmi_snow.ensemble(config(scheme), **settings)
            for scheduler in (None, cluster.scheduler_address):
                shared = bmi_snow.ensemble(
                    config(other), **settings, scheme=scheme, scheduler=scheduler
                )
                xr.testing.assert_equal(shared, alone)
            points = {**config(scheme), "grid": {"type": "points", "shape": [4]}}
            to_file = {**points, "output": {"path": f"{scheme}.nc"}}
            tiled = bmi_snow.run(to_file, scheduler=cluster.scheduler_address, tiles=2)
            xr.testing.assert_equal(tiled.load(), bmi_snow.run(points))


@pytest.mark.slow
@pytest.mark.parametrize("forcing", [{}, {"longwave_estimate": "sunshine"}])
def test_a_checkpoint_and_a_pickle_go_on_with_the_same_estimate(config, forcing):
    settings = config("hybrid", **forcing)
    settings["output"] = {"path": "whole.nc", "every": 12 * 3600}
    stopped = {**settings, "output": {"path": "out.nc", "every": 12 * 3600, "checkpoint_every": 0}}

    def stop_halfway(done):
        if done > 0.5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_to_file(validate(stopped), False, progress=stop_halfway)
    xr.testing.assert_equal(bmi_snow.run(stopped, resume=True).load(), bmi_snow.run(settings))
    del settings["output"]

    model = bmi_snow.BmiSnow()
    model.initialize(settings)
    model.update_until(2 * s.DAY)
    copy = pickle.loads(pickle.dumps(model))
    for each in (model, copy):
        each.update_until(5 * s.DAY)
    s.assert_same_bits(s.outputs(model), s.outputs(copy))
