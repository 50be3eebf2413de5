"""Reading a configuration."""
