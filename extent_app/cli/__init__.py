"""The `extent` command and the embedded database."""
