"""The checkout's thin entry to `extent_app.site`."""
