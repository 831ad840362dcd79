"""The page that reads and checks existing statements."""
