"""What a stage reads and writes is known, and assembly refuses what cannot be right."""

import random
import sys
from pathlib import Path

import pytest

from bmi_snow.builder.assembly import assembly_for
from bmi_snow.config.loading import validate
from bmi_snow.core.fields import ANY_PROCESS, Parameter, Working
from bmi_snow.core.jit import formula
from bmi_snow.core.process import OWNERS, Option, Process
from bmi_snow.errors import AssemblyError, InputError
from bmi_snow.physics import registry
from bmi_snow.physics.snow import pack
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.schemes import SCHEMES
from bmi_snow.schemes.assembly import assemble, options_of


@pytest.fixture
def assemble_law(monkeypatch):
    def with_albedo(scheme="hybrid", main=(), **places):
        usual = {name: each for name, each in ALBEDO.options.items() if name != "trial"}
        monkeypatch.setattr(ALBEDO, "options", usual)
        ALBEDO.offer(trial=Option("on trial", main, **places))
        return assembly_for(validate({"scheme": scheme, "options": {"albedo": "trial"}}), None)

    yield with_albedo
    assemble.cache_clear()


def reads_the_sun(c):
    c.snow_albedo = c.sun_height


def reads_a_second_layer(c):
    c.snow_albedo = 0.001 * c.density[1]


def reads_in_a_loop(c):
    for layer in range(4):
        c.snow_albedo -= c.ice[layer]


def reads_through_a_module(c):
    c.snow_albedo = pack.mass(c, 3)


def reads_through_another_name(c):
    layers = c.profile_density
    c.snow_albedo = layers[0]


def writes_the_density(c):
    c.density[0] = 100.0


def writes_the_weather(c):
    c.snowfall *= 2.0


def writes_through_a_formula(c):
    pack.add_water(c, 0, 1.0)


def writes_a_parameter(c):
    c.albedo_max = 0.9


def writes_the_clock(c):
    c.dt = 1.0


def writes_a_second_layer(c):
    c.density[1] = 100.0


def reads_any_layer(c):
    c.snow_albedo = c.ice[int(c.swe)]


def misspells(c):
    c.snow_albdo = 0.5


def forgets_the_layer(c):
    c.snow_albedo = 0.001 * c.density


def _half(x):
    return 0.5 * x


def calls_a_plain_function(c):
    c.snow_albedo = _half(c.snow_albedo)


def hides_its_reads(c):
    c.snow_albedo = getattr(c, "sun_height")  # noqa: B009


@pytest.mark.parametrize(
    ("scheme", "body", "message"),
    [
        ("isba", reads_the_sun, "reads_the_sun reads 'sun_height' before .* process 'sun'"),
        ("htessel", reads_a_second_layer, r"reads 'density\[1\]', but this scheme has 1 of"),
        ("hybrid", reads_in_a_loop, r"reads 'ice\[3\]', but this scheme has 3"),
        ("hybrid", reads_through_a_module, r"reads 'ice\[3\]', but this scheme has 3"),
        ("isba", reads_through_another_name, r"reads 'profile_density\[0\]' before"),
        ("clm", writes_the_density, "'albedo', writes 'density', which belongs to 'pack'"),
        ("isba", writes_the_weather, "writes 'snowfall', which belongs to 'inputs'"),
        ("hybrid", writes_through_a_formula, "writes 'ice', which belongs to 'pack'"),
        ("hybrid", writes_a_parameter, "writes 'albedo_max', which is a parameter"),
        ("hybrid", writes_the_clock, "writes 'dt', which no process gives"),
        ("hybrid", misspells, "'snow_albdo'. Did you mean 'snow_albedo'"),
        ("hybrid", forgets_the_layer, r"density has layers; read c.density\[layer\]"),
        ("hybrid", calls_a_plain_function, "_half needs @formula"),
        ("hybrid", hides_its_reads, "getattr is given the cell, but is no formula"),
    ],
)
def test_a_faulty_stage_is_refused_by_name(assemble_law, scheme, body, message):
    with pytest.raises(AssemblyError, match=message):
        assemble_law(scheme, ALBEDO.stage(body))


@pytest.mark.parametrize("body", [reads_in_a_loop, reads_any_layer])
def test_the_same_stage_is_taken_where_its_value_exists(assemble_law, body):
    assert assemble_law("clm", ALBEDO.stage(body)).options["albedo"] == "trial"


@pytest.mark.parametrize("scalar", [False, True])
@pytest.mark.parametrize(
    ("process", "body", "message"),
    [
        (pack.PACK, writes_a_second_layer, r"writes 'density\[1\]', but this scheme has 1 of"),
        (ALBEDO, reads_any_layer, "reads 'ice' in a layer that depends on the cell, .* only 1 of"),
    ],
)
def test_a_layer_that_the_scheme_may_lack_is_refused(assemble_law, scalar, process, body, message):
    with pytest.raises(AssemblyError, match=message):
        assemble_law("htessel", process.stage_where(pack.has_snow, scalar)(body))


def lights(c):
    c.lit_snow_albedo = 0.8


def lights_one_branch(c):
    if c.swe > 1.0:
        c.lit_snow_albedo = 0.8


@formula
def _unless_bare(c):
    if c.swe == 0.0:
        return
    c.lit_snow_albedo = 0.8


def lights_after_a_return(c):
    _unless_bare(c)


def lights_in_a_loop_that_may_not_run(c):
    while c.swe > 1.0:
        c.lit_snow_albedo = 0.8
        break


def adds_to_the_light(c):
    c.lit_snow_albedo += 0.1


@pytest.mark.parametrize(
    "body",
    [
        lights_one_branch,
        lights_after_a_return,
        lights_in_a_loop_that_may_not_run,
        adds_to_the_light,
    ],
)
def test_a_value_that_may_not_have_been_written_is_refused(assemble_law, body):
    with pytest.raises(AssemblyError, match="reads 'lit_snow_albedo' before"):
        assemble_law(lit=ALBEDO.stage(body))


def test_a_value_that_only_some_cells_write_is_refused(assemble_law):
    with pytest.raises(AssemblyError, match=r"reads 'lit_snow_albedo' in .* only where has_snow"):
        assemble_law(lit=ALBEDO.stage_where(pack.has_snow)(lights))


def lights_by_melt(c):
    c.lit_snow_albedo = c.snow_albedo - c.melt


def test_a_flux_that_is_only_cleared_so_far_is_refused(assemble_law):
    with pytest.raises(AssemblyError, match="reads 'melt' before anything has added to it"):
        assemble_law(lit=ALBEDO.stage(lights_by_melt))


def test_faulty_declarations_are_refused(assemble_law):
    with pytest.raises(AssemblyError, match="'density' is declared twice"):
        ALBEDO.declare(Working("density", "1", "another"))
    with pytest.raises(AssemblyError, match="'cover' already belongs to 'snow_cover'"):
        ALBEDO.gives("cover")
    with pytest.raises(AssemblyError, match=r"stages for 'light'. The places are: prepare, lit"):
        assemble_law(light=ALBEDO.stage(lights))
    with pytest.raises(AssemblyError, match="must write 'snow_albedo' in 'fresh'"):
        assemble_law(fresh=ALBEDO.stage(lights))
    with pytest.raises(AssemblyError, match="is no stage"):
        assemble_law(lit=lights)
    with pytest.raises(AssemblyError, match="dust is 50 in its declaration"):
        Parameter("dust", 50.0, "1", "dust", (0.0, 10.0))
    with pytest.raises(AssemblyError, match="albedo_min is 2 in scheme 'hybrid' or its options"):
        assemble_law(parameters={"albedo_min": 2.0})
    with pytest.raises(InputError, match=r"'albedo_maxi'. Did you mean 'albedo_max'"):
        assemble_law(parameters={"albedo_maxi": 0.8})


@pytest.mark.parametrize("scheme", ["hybrid", "htessel", "isba", "orchidee"])
def test_any_mixture_of_options_fits_together(scheme):
    draw, taken = random.Random(0), 0
    for n in range(200):
        options = {
            name: draw.choice(list(each)) for name, each in options_of(SCHEMES[scheme]).items()
        }
        soil = draw.choice(["host", "internal"])
        options = {name: each for name, each in options.items() if (name, soil) != ("soil", "host")}
        config = {"options": options, "soil": {"mode": soil}, "inputs": {"precipitation": "total"}}
        try:
            assembly_for(validate({"scheme": scheme, "derivatives": n % 2 == 0, **config}), None)
        except InputError:  # an option that the others leave without effect
            continue
        taken += 1
    assert taken > 100


def test_every_file_of_the_physics_is_registered_and_shares_with_processes_that_exist():
    folder, listed = Path(registry.__file__).parent, Path(registry.__file__).read_text("utf-8")
    for path in set(folder.rglob("[!_]*.py")) - {Path(registry.__file__)}:
        name = ".".join(path.relative_to(folder).with_suffix("").parts)
        assert f"import bmi_snow.physics.{name}\n" in listed
    modules = [each for name, each in sys.modules.items() if name.startswith("bmi_snow.physics")]
    names = {p.name for each in modules for p in vars(each).values() if isinstance(p, Process)}
    for field, owner in OWNERS.items():
        assert set(owner.shared_with) <= {*names, *ANY_PROCESS}, field
