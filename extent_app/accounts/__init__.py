"""People, their roles, and the institution's settings."""
