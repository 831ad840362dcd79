from django.urls import path

from extent_app.drafts import lists, views
from extent_app.drafts.review import author_views
from extent_app.drafts.review import views as review_views

app_name = "drafts"
urlpatterns = [
    path("", lists.own, name="list"),
    path("everyone/", lists.everyone, name="everyone"),
    path("hand-on/<int:user_id>/", lists.hand_on, name="hand_on"),
    path("new/", views.new, name="new"),
    path("rescue/", views.rescue, name="rescue"),
    path("<int:pk>/", views.edit, name="edit"),
    path("<int:pk>/save/", views.save, name="save"),
    path("<int:pk>/duplicate/", views.duplicate, name="duplicate"),
    path("<int:pk>/delete/", views.delete, name="delete"),
    path("<int:pk>/restore/", views.restore, name="restore"),
    path("<int:pk>/submit/", author_views.submit, name="submit"),
    path("<int:pk>/withdraw/", author_views.withdraw, name="withdraw"),
    path("<int:pk>/revise/", author_views.revise, name="revise"),
    path("<int:pk>/discard/", author_views.discard, name="discard"),
    path("<int:pk>/revisions/<int:number>/", review_views.revision, name="revision"),
]
