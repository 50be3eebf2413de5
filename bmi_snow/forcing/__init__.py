"""Reading forcing: one module a file format, and the steps that all formats share."""
