from django.urls import path

from apps.verification import views

urlpatterns = [
    path("verifikation/", views.contents, name="verification"),
    path("verifikation/abweichungen/", views.departures, name="departures"),
    path("verifikation/<str:id>/", views.entry, name="verification-entry"),
]
