from extent_app.site.settings import *  # noqa: F403
