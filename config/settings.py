"""Everything that differs between installations comes from the environment."""

import json
from datetime import timedelta
from pathlib import Path
from typing import Any

import environ
from csp.constants import NONE, SELF, UNSAFE_INLINE

from apps import VERSION
from apps.review.secrecy import without_tokens
from config.secret import stored_secret

env = environ.Env()

BASE_DIR = Path(__file__).resolve().parent.parent
IS_CHECKOUT = not (BASE_DIR / "config" / "templates").is_dir()
# A wheel carries the templates and static files inside this package.
FILES_DIR = BASE_DIR if IS_CHECKOUT else BASE_DIR / "config"
USER_DATA_DIR = Path(env.str("XDG_DATA_HOME", "") or "~/.local/share")
DEFAULT_DATA_DIR = BASE_DIR / "data" if IS_CHECKOUT else USER_DATA_DIR / "statikwerk"
DATA_DIR = Path(env.str("STATIKWERK_DATA", "") or DEFAULT_DATA_DIR).expanduser().resolve()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

SECRET_KEY = env.str("STATIKWERK_SECRET_KEY", "") or stored_secret(DATA_DIR)
DEBUG = env.bool("STATIKWERK_DEBUG", False)
ALLOWED_HOSTS = [*env.list("STATIKWERK_HOSTS", default=[]), "localhost", "127.0.0.1", "[::1]"]

if env.bool("STATIKWERK_HTTPS", False):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_REDIRECT = True
    SECURE_REDIRECT_EXEMPT = ["^health/$", "^api/"]  # Programs on this machine bypass the proxy.
    # Less than the year that browsers' preload lists ask for, so none takes the host unasked.
    SECURE_HSTS_SECONDS = env.int("STATIKWERK_HSTS_SECONDS", 180 * 24 * 3600)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "style-src": [SELF, UNSAFE_INLINE],  # Gauges and sketches have style attributes.
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "apps.typeset",
    "apps.accounts",
    "apps.projects",
    "apps.products",
    "apps.attachments",
    "apps.jobs",
    "apps.library",
    "apps.positions",
    "apps.reports",
    "apps.editions",
    "apps.review",
    "apps.operations",
]

MIDDLEWARE = [
    "apps.review.secrecy.keep_links_private",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "apps.uploads.middleware.refuse_large_requests",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "apps.accounts.middleware.SignInRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [FILES_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.static",
                "apps.typeset.tags",
                "apps.review.tags",
                "apps.verification.tags",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

SQLITE = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "statikwerk.sqlite3"}
DATABASE: dict[str, Any] = env.db("DATABASE_URL") if env.str("DATABASE_URL", "") else SQLITE
OPTIONS_BY_ENGINE: dict[str, dict[str, Any]] = {
    # A deferred transaction that starts to write fails at once, whatever the timeout.
    "django.db.backends.sqlite3": {
        "init_command": "PRAGMA journal_mode=WAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
    },
    "django.db.backends.postgresql": {"connect_timeout": 5},
}
DATABASE["OPTIONS"] = OPTIONS_BY_ENGINE.get(DATABASE["ENGINE"], {}) | DATABASE.get("OPTIONS", {})
DATABASES = {"default": {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True} | DATABASE}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 10},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
PASSWORD_RESET_TIMEOUT = 3600
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "projects"

AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = True
AXES_USERNAME_FORM_FIELD = "username"
AXES_USERNAME_CALLABLE = "apps.accounts.middleware.attempted_email"
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"

LANGUAGE_CODE = "de"
TIME_ZONE = env.str("STATIKWERK_TIME_ZONE", "Europe/Berlin")

ASSETS_DIR = FILES_DIR / "static"
STATIC_URL = "static/"
STATICFILES_DIRS = [ASSETS_DIR]
WHITENOISE_USE_FINDERS = True
MEDIA_ROOT = DATA_DIR / "files"
LOCAL_STORAGE = {"BACKEND": "apps.operations.storage.AtomicFileStorage"}
STORAGES = {
    "default": json.loads(env.str("STATIKWERK_STORAGE", "") or "null") or LOCAL_STORAGE,
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

DATA_UPLOAD_MAX_NUMBER_FIELDS = 80_000  # The tables of the largest frame

SENDS_MAIL = bool(env.str("EMAIL_URL", ""))
if SENDS_MAIL:
    vars().update(env.email_url("EMAIL_URL"))
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = env.str("STATIKWERK_MAIL_FROM", "statikwerk@localhost")

REDIS_URL = env.str("REDIS_URL", "")
CELERY_BROKER_URL = REDIS_URL or "memory://"
CELERY_TASK_DEFAULT_QUEUE = env.str("STATIKWERK_QUEUE", "statikwerk")
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_TIME_LIMIT = 30 * 60
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 500_000  # kB
CELERY_BROKER_CONNECTION_MAX_RETRIES = None  # A worker waits for Redis, however long it is away.
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 5, "socket_timeout": 20}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["apps.api.access.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["apps.api.protocol.LimitedJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PAGINATION_CLASS": "apps.api.protocol.Pagination",
    "DEFAULT_METADATA_CLASS": "apps.api.protocol.Metadata",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "apps.api.protocol.handle_exception",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Statikwerk API",
    "DESCRIPTION": "Calculate positions, keep them in projects, and download the Statik as PDF.",
    "VERSION": VERSION,
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {"StatusEnum": "apps.jobs.models.Status"},
    "POSTPROCESSING_HOOKS": [
        "drf_spectacular.hooks.postprocess_schema_enums",
        "apps.api.schema.add_error_responses",
    ],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"secrecy": {"()": lambda: without_tokens}},
    "handlers": {"console": {"class": "logging.StreamHandler", "filters": ["secrecy"]}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django.request": {"level": "ERROR"},
        # These would write to handlers of their own.
        "django.server": {"handlers": [], "propagate": True},
        "gunicorn.error": {"handlers": [], "propagate": True},
    },
}
