"""Write docs/validation.md and its figures: python benchmarks/validation.py DATA"""

import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import coarse_cover
import daily
import degree_day
import estimates
import findings
import hybrid_fit
import numpy as np
import pandas as pd
import river_scores
import site_scores
from markdown_tables import pair, table
from matplotlib.figure import Figure

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.plots.axes import time_axis
from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.schemes import HEADLINE_SCHEMES, SCHEMES
from bmi_snow.schemes.orchidee import TABLE_A1

DOCS = Path(__file__).parent.parent / "docs"
COLUMNS = {
    "depth": "depth, m", "swe": "SWE, kg m-2", "albedo": "albedo",
    "surface_temperature": "surface T, K", "soil_temperature": "soil T, K",
    "runoff": "runoff, mm a day",
}  # fmt: skip
WANG = {
    "orchidee": "-0.19/0.29 -91/132 -0.18/0.22 0.4/2.7 -4.3/5.5 -0.9/11.2",
    "orchidee-alb": "0.12/0.26 -11/41 0.05/0.12 -0.5/3.0 -5.5/6.7 -0.7/9.1",
    "orchidee-es": "0.09/0.17 -17/42 0.04/0.11 -0.8/3.0 -1.0/1.7 -0.7/9.3",
}
OPEN_SITES = ("cdp", "sod", "swa")
TEMPLATE = Path(__file__).with_name("validation_template.md")


def _columns(data: Path, schemes: Iterable[str]) -> dict[str, pd.DataFrame]:
    labels = {"hybrid": "`hybrid`, fitted", site_scores.LEFT_OUT: "`hybrid`, left out"}
    return {labels.get(each, f"`{each}`"): site_scores.of(data, each) for each in schemes}


def by_site(columns: Mapping[str, pd.DataFrame], names: Sequence[str], form: str = ".2f") -> str:
    """A row for each site that has a score. The mean is of the twelve, and counts no signs."""
    chosen = [each.reindex(findings.SITES, columns=names) for each in columns.values()]

    def row(site: str) -> list[str]:
        return [site, *(pair(each.loc[site], form) or "-" for each in chosen)]

    scored = [site for site in findings.SITES if chosen[0].loc[site].notna().any()]
    twelve = [site for site in scored if site in findings.TWELVE]
    has = chosen[0].loc[twelve].notna()
    sums = (each.loc[twelve].abs().where(has, 0.0).sum(skipna=False) for each in chosen)
    means = (pair(each / has.sum(), form) for each in sums)
    rows = [
        *map(row, twelve),
        ["**mean**", *(f"**{each}**" if each else "-" for each in means)],
        *(row(site) for site in scored if site not in twelve),
    ]
    return table(["", *columns], rows)


def site_tables(data: Path) -> dict[str, str]:
    ours = _columns(data, ("hybrid", site_scores.LEFT_OUT))
    others = _columns(data, ("hybrid-1", *HEADLINE_SCHEMES[:-1]))
    every = {**ours, **others}
    peers = {**ours, "FSM2": site_scores.FSM2, **others}
    variants = [name for name in SCHEMES if f"`{name}`" not in others and name != "hybrid"]
    baseline = degree_day.baseline(data)
    for kind, name in (("fitted", "hybrid"), ("left out", site_scores.LEFT_OUT)):
        baseline.loc[f"`hybrid`, {kind}"] = site_scores.of(data, name)["swe"]
    baseline = baseline.rename({kind: f"degree-day, {kind}" for kind in ("fitted", "left out")})
    return {
        "amounts": by_site(peers, ["swe", "depth"]),
        "albedo": by_site(peers, ["albedo bias", "albedo"], ".3f"),
        "melt_albedo": by_site(every, ["melt albedo bias"], ".2f"),
        "surface": by_site(every, ["surface_temperature bias", "surface_temperature"], ".1f"),
        "melt_out": by_site(every, ["melt-out"], ".0f"),
        "variants": table(
            ["", *findings.PAPERS_SITES],
            (
                [f"`{name}`", *(pair(each) or "-" for each in found[["swe", "depth"]].to_numpy())]
                for name in variants
                for found in [site_scores.of(data, name, findings.PAPERS_SITES)]
            ),
        ),
        "degree_day": table(
            ["", *baseline.columns, "mean"],
            (
                [label, *(f"{x:.2f}" for x in (*row, row.mean()))]
                for label, row in baseline.iterrows()
            ),
        ),
    }


def col_de_porte_table(data: Path) -> str:
    rows = [["FSM2", *(f"{site_scores.FSM2_AT_COL_DE_PORTE[name]:.3g}" for name in COLUMNS)]]
    for scheme in ("hybrid", "hybrid-1", *HEADLINE_SCHEMES[:-1]):
        rmse = findings.col_de_porte(data, scheme).sel(score="rmse")
        rows.append([f"`{scheme}`", *(f"{float(rmse[name]):.3g}" for name in COLUMNS)])
    return table(["", *COLUMNS.values()], rows)


def vapour_table(data: Path) -> str:
    rows = []
    for name in findings.SITES:
        each = site_scores.vapour(data, name)
        net = each["lost"] - each["gained"]
        totals = (f"{each[key]:.0f}" for key in ("lost", "blown", "gained"))
        rows.append([name, *totals, f"{net / each['days']:.2f}", f"{net / each['snowfall']:.0%}"])
    return table(["", "lost", "of that, blown", "gained", "net, a day", "net, of snowfall"], rows)


def estimate_tables(data: Path) -> dict[str, str]:
    longwave = estimates.longwave_scores(data)
    kinds = longwave.index.unique(0)
    rows = (
        [site, *(pair(longwave.loc[(kind, site), ["bias", "rmse"]], ".0f") for kind in kinds)]
        for site in longwave.index.unique(1)
    )
    phase = estimates.phase_scores(data)
    return {
        "longwave": table(["", *kinds], rows),
        "phase": table(
            ["", *phase.columns],
            (
                ["`{}`, {}".format(*label), *("-" if np.isnan(x) else f"{x:.1f}" for x in row)]
                for label, row in phase.iterrows()
            ),
        ),
    }


def fit_table() -> str:
    fits, rows = site_scores.fits(), []
    staged = {name for stage in hybrid_fit.STAGES.values() for name in stage.parameters}
    for name, row in fits.iterrows():
        ends, left_out = PARAMETERS[name].plausible, row[list(findings.TWELVE)]
        rows.append(
            [
                f"`{name}`",
                "{:g} to {:g}".format(*ends),
                f"{row['stages']:.3g}" if name in staged else "-",
                f"{row['all']:.3g}" + " (on the bound)" * (row["all"] in ends),
                f"{left_out.min():.3g} to {left_out.max():.3g}",
            ]
        )
    return table(["", "range", "from its one observable", "final", "with a site left out"], rows)


def limits(data: Path) -> dict[str, float]:
    with_swe = site_scores.of(data, "hybrid")["swe"][list(findings.TWELVE)].dropna().index
    best = (site_scores.with_best_precipitation(data, name, "swe") for name in with_swe)
    return {
        "best_precipitation": float(np.mean(list(best))),
        "swamp_angel_measured": site_scores.with_measured_albedo(data, "swa"),
    }


def wang_table(data: Path) -> str:
    rows = []
    for scheme, published in WANG.items():
        ours = findings.col_de_porte(data, scheme)
        forms = {"swe": ".0f", "depth": ".2f", "albedo": ".2f"}
        rows.append(
            [f"`{scheme}`", *(pair(ours[name].values, forms.get(name, ".1f")) for name in COLUMNS)]
        )
        rows.append(["published", *published.split()])
    return table(["", *COLUMNS.values()], rows)


def morris_table(data: Path) -> str:
    symbols = {name: symbol for symbol, name in TABLE_A1.items()}
    rows = [
        (quantity, ", ".join(symbols[name] for _, name in effects.index[:8]))
        for quantity, effects in findings.morris(data).groupby("quantity", sort=False)
    ]
    return table(["RMSE of", "the eight that matter most, in order"], rows)


def belair_table(data: Path) -> str:
    rows = []
    for scheme in ("isba", "isba-original", "isba-oriden", "isba-norain", "isba-nowl"):
        density, bias, left = findings.belair_winter(data, scheme)
        delay = findings.days_later(data, "cdp", scheme, "isba")
        rows.append(
            [f"`{scheme}`", f"{density:.0f}", f"{bias:.2f}", f"{left:.0f}", f"{delay:+.1f}"]
        )
    header = ["", "highest density", "depth bias, m", "SWE left, kg m-2", "melt-out, days later"]
    return table(header, rows)


def dutra_table(data: Path) -> str:
    rows = []
    for name in findings.PAPERS_SITES:
        change = findings.midwinter(data, name, "htessel") - findings.midwinter(
            data, name, "htessel-ctr"
        )
        delay = findings.days_later(data, name, "htessel", "htessel-ctr")
        late = (findings.days_after_observed(data, name, s) for s in ("htessel-ctr", "htessel"))
        rows.append(
            [
                name,
                f"{change['density']:+.0f}",
                f"{change['soil_temperature']:+.1f}",
                f"{delay:+.1f}",
                pair(late, "+.0f") or "-",
            ]
        )
    return table(
        [
            "",
            "midwinter density, kg m-3",
            "midwinter soil, K",
            "melt-out, days later",
            "CTR/NEW, days after that observed",
        ],
        rows,
    )


def niu_table(data: Path) -> str:
    rows = []
    for name in OPEN_SITES:
        change = findings.niu_means(data, name, "clm") - findings.niu_means(data, name, "clm-old")
        rows.append([name, *(f"{each:+.2f}" for each in change)])
    return table(["", "cover", "SWE, kg m-2", "absorbed sunlight, W m-2", "surface, K"], rows)


def draw_sites(data: Path) -> None:
    figure = Figure(figsize=(10, 6.5), layout="constrained")
    for axes, name in zip(figure.subplots(4), findings.LONG_SITES, strict=True):
        observed = findings.site(data, name).observations["swe"].dropna()
        years = slice(f"{observed.index[-1].year - 5}-10", None)
        for scheme in HEADLINE_SCHEMES:
            swe = findings.daily(data, name, scheme)["swe"][years].asfreq("D")
            style = {"color": "C3", "lw": 1.6} if scheme == "hybrid" else {"lw": 0.7}
            color = {"clm": "C4"}.get(scheme)
            times = time_axis(axes, swe.to_xarray()["time"])
            axes.plot(
                times,
                swe,
                label=scheme + " (fitted)" * (scheme == "hybrid"),
                **{"color": color, **style},
            )
        axes.plot(observed[years], "k.", ms=2.5, label="observed")
        axes.set_ylabel(f"{name}\nSWE (kg m-2)")
    figure.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=6)
    figure.savefig(DOCS / "sites.png", dpi=90)


def first_winter_excess(data: Path) -> float:
    observed = findings.site(data, "cdp").observations["swe"][:"1994-07"]
    runs = (findings.daily(data, "cdp", scheme)["swe"].to_xarray() for scheme in HEADLINE_SCHEMES)
    return min(float(scores.bias(*scores.paired(each, observed))) for each in runs)


def main(data: Path) -> None:
    sensor = (
        f"{pair(findings.swe_in_sensor_winters(data, each).values, '.0f')} for `{each}`"
        for each in (*WANG, "hybrid")
    )
    cool_start = findings.from_soil_at(data, "orchidee-es", 6.0).sel(score="bias")
    original = (findings.days_later(data, each, "isba-original", "isba") for each in OPEN_SITES)
    page = TEMPLATE.read_text(encoding="utf-8").format(
        **site_tables(data),
        **estimate_tables(data),
        **limits(data),
        **river_scores.tables(data),
        daily_snow=daily.snow_table(data),
        daily_weather=daily.weather_table(data),
        vapour=vapour_table(data),
        fit=fit_table(),
        col_de_porte=col_de_porte_table(data),
        excess=first_winter_excess(data),
        wang=wang_table(data),
        sensor=", ".join(sensor),
        morris=morris_table(data),
        belair=belair_table(data),
        dutra=dutra_table(data),
        niu=niu_table(data),
        coarse_cover=coarse_cover.cover_table(data),
        density=findings.density_scores(data, "orchidee-es", scores.SNOW_SEASON),
        cool_soil=float(cool_start["soil_temperature"]),
        cool_swe=float(cool_start["swe"]),
        printed=[findings.printed_oriden_delay(data, step) for step in (600, 1800, 3600)],
        original=list(original),
        isba_surface=findings.belair_surface_temperature(data).values,
        spring=findings.density_scores(data, "clm", (3, 4, 5))[1],
    )
    (DOCS / "validation.md").write_text(page, encoding="utf-8")
    draw_sites(data)
    river_scores.draw(data, DOCS / "river.png")


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())
