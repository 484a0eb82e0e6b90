import os
import sys
from typing import NoReturn

from django.conf import settings
from django.db import connections


def become(module: str, *arguments: str) -> NoReturn:
    """Replaces this process, so that signals reach the server itself."""
    connections.close_all()
    sys.stdout.flush()
    os.chdir(settings.BASE_DIR)
    environment = os.environ | {"STATIKWERK_DATA": str(settings.DATA_DIR)}
    os.execve(sys.executable, [sys.executable, "-m", module, *arguments], environment)
