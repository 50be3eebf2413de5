"""Whether each stage of a scheme's step compiles to vector instructions on this machine."""

import re
import sys

from bmi_snow.config.schema import Config
from bmi_snow.core.stage import Stage
from bmi_snow.model.setup import assembly_for


def vector_width(stage: Stage) -> int:
    """The most doubles that its loop stores at once. 1 means that the loop is scalar."""
    code = stage.compile(use_cache=False).inspect_llvm()
    loops = "".join(re.findall(r"^vector\.body.*?llvm\.loop", code, flags=re.M | re.S))
    stores = re.findall(r"(?:store |masked\.store\S*\()<(\d+) x (?:double|i64)>", loops)
    return max(map(int, stores), default=8 if "llvm.memset" in code else 1)


def widths(schemes: list[str]) -> dict[Stage, int]:
    steps = (assembly_for(Config(scheme=name), None).step for name in schemes)
    stages = dict.fromkeys(call.stage for step in steps for call in step.calls)
    return {stage: vector_width(stage) for stage in stages}


if __name__ == "__main__":
    found = widths(sys.argv[1:] or ["htessel"])
    for stage, width in found.items():
        print(f"{width} doubles at once  {stage.name}{' (rare work)' if stage.scalar else ''}")
    sys.exit(any(width == 1 and not stage.scalar for stage, width in found.items()))
