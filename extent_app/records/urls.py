from django.urls import path

from extent_app.records.views import draft, selection, start

app_name = "records"
urlpatterns = [
    path("start/", start.start, name="start"),
    path("start/<int:pk>/", start.choose, name="choose"),
    path("start/<int:pk>/remove/", start.remove, name="remove"),
    path("drafts/<int:pk>/", draft.page, name="draft"),
    path("download/", selection.download, name="download"),
]
