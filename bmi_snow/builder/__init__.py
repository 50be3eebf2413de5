"""From a configuration to a domain, weather and parameters, and from those to a model.

Nothing below this package sees the configuration.
"""
