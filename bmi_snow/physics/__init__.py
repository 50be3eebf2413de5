"""One process a file: scalar formulas, the stages that apply them, and the options."""

import bmi_snow.quantities.variables  # noqa: F401  a process can only give what is declared
