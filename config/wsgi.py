from extent_app.site.wsgi import application

__all__ = ["application"]
