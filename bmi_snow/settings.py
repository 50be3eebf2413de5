"""What every group of settings shares: unknown keys are refused, and paths are made absolute."""

import os
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationInfo


def _from_config_folder(path: Path, info: ValidationInfo) -> Path:
    # Absolute, because pymt changes directory between its calls.
    folder = (info.context or {}).get("folder", Path())
    return (folder / os.path.expanduser(path)).absolute()  # noqa: PTH111  ~a.nc may be a file


FilePath = Annotated[Path, AfterValidator(_from_config_folder)]
Positive = Annotated[float, Field(gt=0)]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)
