from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from extent_app.accounts.views import session

app_name = "accounts"
urlpatterns = [
    path("accounts/login/", LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("accounts/logout/", LogoutView.as_view(), name="logout"),
    path("accounts/csrf/", session.csrf, name="csrf"),
]
