from django.urls import path

from extent_app.examples.views import editing, exchange, managing, reading

app_name = "examples"
urlpatterns = [
    path("", reading.example_list, name="list"),
    path("near/", reading.near, name="near"),
    path("rules/", reading.rule_list, name="rules"),
    path("rules/<str:number>/", reading.rule, name="rule"),
    path("manage/", managing.manage, name="manage"),
    path("new/", editing.new, name="new"),
    path("from-draft/<int:pk>/", editing.from_draft, name="from_draft"),
    path("export/", exchange.export, name="export"),
    path("import/", exchange.import_file, name="import"),
    path("<slug:slug>/", reading.example, name="example"),
    path("<slug:slug>/start/", reading.start, name="start"),
    path("<slug:slug>/edit/", editing.edit, name="edit"),
    path("<slug:slug>/save/", editing.save, name="save"),
    path("<slug:slug>/details/", editing.details, name="details"),
    path("<slug:slug>/discard/", managing.discard, name="discard"),
    path("<slug:slug>/accept/", managing.accept, name="accept"),
    path("<slug:slug>/publish/", managing.publish, name="publish"),
    path("<slug:slug>/retire/", managing.retire, name="retire"),
    path("<slug:slug>/delete/", managing.delete, name="delete"),
    path("<slug:slug>/move/", managing.move, name="move"),
]
