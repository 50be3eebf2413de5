"""Cells that `subgrid` divides. The engine runs all cells' first parts, then their second."""
