from django.urls import path

from extent_app.drafts.review import views

app_name = "review"
urlpatterns = [
    path("", views.queue, name="queue"),
    path("<int:pk>/", views.detail, name="detail"),
    path("approved/", views.approved, name="approved"),
    path("approved/<int:pk>/", views.approved_detail, name="approved_detail"),
]
