from django.urls import include, path

from apps.operations.views import health, server_error

handler500 = server_error

urlpatterns = [
    path("health/", health, name="health"),
    path("", include("apps.accounts.urls")),
    path("", include("apps.projects.urls")),
    path("", include("apps.products.urls")),
    path("", include("apps.attachments.urls")),
    path("", include("apps.library.urls")),
    path("", include("apps.positions.urls")),
    path("", include("apps.exchange.urls")),
    path("", include("apps.reports.urls")),
    path("", include("apps.editions.urls")),
    path("", include("apps.review.urls")),
    path("", include("apps.verification.urls")),
    path("api/v1/", include("apps.api.urls")),
]
