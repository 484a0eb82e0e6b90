"""Running an installation: serving, health, outages, backup and restore."""
