"""The rules engine. It knows no Django and does no I/O."""
