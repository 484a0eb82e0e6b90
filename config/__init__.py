import gc

from config.celery import app as celery_app

gc.set_threshold(50_000)  # A calculation makes many objects and few cycles.

__all__ = ["celery_app"]
