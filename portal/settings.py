"""Django settings. Whatever an installation may change comes from the environment."""

import secrets
from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext

from portal import environment as env

# Lets annotations such as `ModelAdmin[Record]` be evaluated.
django_stubs_ext.monkeypatch()

_PACKAGE = Path(__file__).resolve().parent

STRATALOG_HOME = Path(env.text("STRATALOG_HOME", "stratalog-data")).expanduser().resolve()
STRATALOG_BASE_URL = env.address("STRATALOG_BASE_URL", "http://127.0.0.1:8000")
STRATALOG_LIMITS = env.limits()
_unlimited = env.text("STRATALOG_RATE_LIMIT").lower() == "off"
STRATALOG_RATE_LIMIT = 0 if _unlimited else env.number("STRATALOG_RATE_LIMIT", 300)
STRATALOG_PROXIES = env.number("STRATALOG_PROXIES", 0)
STRATALOG_HARVEST_PRIVATE = env.flag("STRATALOG_HARVEST_PRIVATE")
STRATALOG_OAI_DOMAIN = env.text("STRATALOG_OAI_DOMAIN")
STRATALOG_OPEN_WORLD = env.flag("STRATALOG_OPEN_WORLD")

DEBUG = env.flag("STRATALOG_DEBUG")
# Unless one is given, start-up replaces this with the key kept in the database.
SECRET_KEY = env.text("STRATALOG_SECRET_KEY") or secrets.token_urlsafe(50)

_address = urlsplit(STRATALOG_BASE_URL)
ALLOWED_HOSTS = [
    *(_address.hostname or "", "localhost", "127.0.0.1", "[::1]"),
    *env.text("STRATALOG_ALLOWED_HOSTS").replace(",", " ").split(),
]
CSRF_TRUSTED_ORIGINS = [f"{_address.scheme}://{_address.netloc}"]
if _address.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 31_536_000
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

_SQLITE: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": STRATALOG_HOME / "catalogue.sqlite3",
    "CONN_MAX_AGE": None,
    "OPTIONS": {
        # Taking the write lock at BEGIN makes writers queue instead of failing part-way.
        "transaction_mode": "IMMEDIATE",
        "timeout": 120,
        "init_command": (
            "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA cache_size=-64000;"
            "PRAGMA wal_autocheckpoint=10000; PRAGMA journal_size_limit=67108864"
        ),
    },
}
DATABASES = {"default": env.postgresql("DATABASE_URL") if env.text("DATABASE_URL") else _SQLITE}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "portal",
    "portal.accounts",
    "schemas",
    "catalogue",
    "catalogue.cleaning",
    "catalogue.harvest",
    "catalogue.jobs",
    "catalogue.mediator",
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_filters",
    "drf_spectacular",
    "rest_framework",
    "csp",
    "axes",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.http.ConditionalGetMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "portal.accounts.tokens.TokenMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "portal.middleware.CatalogueMiddleware",
    "portal.throttling.ThrottlingMiddleware",
    "axes.middleware.AxesMiddleware",
]
if env.text("DATABASE_REPLICA_URL"):
    DATABASES["replica"] = env.postgresql("DATABASE_REPLICA_URL")
    DATABASE_ROUTERS = ["portal.replica.Router"]
    MIDDLEWARE.insert(-1, "portal.replica.ReplicaMiddleware")
ROOT_URLCONF = "portal.urls"
WSGI_APPLICATION = "portal.wsgi.application"

# The wheel carries the templates inside the package; a checkout has them at its top.
_TEMPLATES = _PACKAGE / "templates"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_TEMPLATES if _TEMPLATES.is_dir() else _PACKAGE.parent / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "portal.templatetags.portal",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "portal.frame.frame",
            ],
        },
    }
]

STATIC_URL = "static/"
# Served from where they are installed, so there is no collecting step.
WHITENOISE_USE_FINDERS = True
WHITENOISE_AUTOREFRESH = DEBUG
WHITENOISE_MAX_AGE = 600

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        # Records point to pictures on their institutions' own servers.
        "img-src": ["'self'", "data:", "http:", "https:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

LOGIN_URL = "/admin/login/"
LOGIN_REDIRECT_URL = "admin:index"
LOGOUT_REDIRECT_URL = "home"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
# By name and address together: behind a proxy all clients can have one address, and counting by
# address alone would let one person's mistakes lock everyone out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_ENABLE_ADMIN = False
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_USERNAME_CALLABLE = "portal.accounts.throttling.attempted_name"
AXES_LOCKOUT_CALLABLE = "portal.accounts.throttling.locked_out"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
# The editor sends a dozen fields for each statement.
DATA_UPLOAD_MAX_NUMBER_FIELDS = STRATALOG_LIMITS.statements * 20
DATA_UPLOAD_MAX_MEMORY_SIZE = 64_000_000

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "portal.accounts.tokens.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticatedOrReadOnly"],
    "DEFAULT_RENDERER_CLASSES": ["portal.api.base.JsonRenderer"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "portal.api.base.AlwaysJson",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "portal.api.base.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Stratalog",
    "DESCRIPTION": "A catalogue at three levels: schemas, values and records.",
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
}

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("el", "Ελληνικά")]
FORMAT_MODULE_PATH = "portal.formats"
LOCALE_PATHS = [_PACKAGE / "locale"]
LANGUAGE_COOKIE_AGE = 31_536_000
LANGUAGE_COOKIE_HTTPONLY = True
LANGUAGE_COOKIE_SAMESITE = "Lax"
TIME_ZONE = env.text("STRATALOG_TIME_ZONE", "UTC")
USE_TZ = True

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"stderr": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"level": "ERROR"},
        # It logs a traceback for every odd literal or IRI, which real files are full of.
        "rdflib": {"level": "CRITICAL"},
    },
}
