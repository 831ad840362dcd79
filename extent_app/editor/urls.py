from django.urls import path

from extent_app.editor import views

app_name = "editor"
urlpatterns = [
    path("preview/", views.preview, name="preview"),
    path("form/", views.form, name="form"),
    path("quick/", views.quick, name="quick"),
]
