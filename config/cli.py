"""The `statikwerk` command, which `manage.py` is in a checkout."""

import os
import sys

from django.core.management import execute_from_command_line

from apps import VERSION


def main() -> None:
    if sys.argv[1:] == ["--version"]:
        print(f"Statikwerk {VERSION}")
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    execute_from_command_line(sys.argv)
