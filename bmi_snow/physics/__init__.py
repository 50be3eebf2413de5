"""One process a file: scalar formulas, the stages that apply them, and the options."""
