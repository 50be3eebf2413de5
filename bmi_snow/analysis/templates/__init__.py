"""What `init` writes: a first configuration for a forcing, and made-up examples."""
