from django.urls import path

from extent_app.check import views

app_name = "check"
urlpatterns = [
    path("", views.page, name="page"),
    path("draft/", views.open_as_draft, name="open"),
    path("compare/<int:pk>/", views.compare_draft, name="compare_draft"),
]
