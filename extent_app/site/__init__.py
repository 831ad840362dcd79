"""The Django project: settings, root routes, middleware and error pages."""
