"""The weather, from any supplier to the cells. `pipeline.py` lists the steps."""
