"""The example library."""
