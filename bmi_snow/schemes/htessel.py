"""HTESSEL: the experiments of Table 2 in Dutra et al. (2010)."""

from bmi_snow.columns.single_layer import SingleLayer
from bmi_snow.schemes.scheme import Scheme

CTR = Scheme(
    name="htessel-ctr",
    summary="HTESSEL before 2009: no liquid water, density relaxing to 300 kg m-3",
    citation="Dutra et al. (2010), J. Hydrometeorol. 11, 899-916",
    column=SingleLayer,
    options={
        "albedo": "douville",
        "forest_albedo": "constant",
        "snow_cover": "htessel_ctr",
        "fresh_density": "constant",
        "compaction": "relaxation",
        "conductivity": "yen",
        "liquid_water": "none",
        "retention": "mass",
        "rain": "bypass",
        # ecLand stops its stability functions at z/L = 5, at about the exchange of this cap.
        "exchange": "louis_capped",
        "soil": "htessel",
        "precipitation_phase": "air_temperature",
    },
    parameters={
        "ice_specific_heat": 2.05e6 / 920.0,
        "snow_roughness": 0.0013,
        "ground_heat_roughness_ratio": 0.01,
    },
)
DENS = CTR.variant(
    "htessel-dens", "CTR with the new density", fresh_density="pahaut", compaction="dutra"
)
LWD = DENS.variant("htessel-lwd", "DENS with diagnostic liquid water", liquid_water="diagnostic")
LWDR = LWD.variant("htessel-lwdr", "LWD with rain interception", rain="intercept")
LWDR_A = LWDR.variant("htessel-lwdr-a", "LWDR with the new exposed albedo", albedo="dutra")
LWDR_FA = LWDR.variant(
    "htessel-lwdr-fa", "LWDR with the forest albedo table", forest_albedo="by_type"
)
LWDR_AFA = LWDR_FA.variant("htessel-lwdr-afa", "LWDR with both new albedos", albedo="dutra")
LWDR_SC = LWDR.variant("htessel-lwdr-sc", "LWDR with the new cover fraction", snow_cover="dutra")
NEW = LWDR_AFA.variant(
    "htessel", "HTESSEL's NEW: one layer with diagnostic liquid water", snow_cover="dutra"
)
LWPR = LWDR.variant("htessel-lwpr", "LWDR with prognostic liquid", liquid_water="prognostic")
NEW_PR = NEW.variant("htessel-new-pr", "NEW with prognostic liquid", liquid_water="prognostic")

PRESETS = (NEW, CTR, DENS, LWD, LWDR, LWDR_A, LWDR_FA, LWDR_AFA, LWDR_SC, LWPR, NEW_PR)
