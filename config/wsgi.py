import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import reverse

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

application = get_wsgi_application()

from apps.jobs import dispatching  # noqa: E402  (Its models need the settings.)

reverse("health")  # Imports all views and check types, so that no request waits for that.
gc.freeze()  # No collection has to walk through all that again.
dispatching.start()
