"""The machinery that runs scalar physics over blocks of cells. It holds no physics."""
