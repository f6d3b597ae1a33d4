"""Runs a library API of Django REST framework and drf-spectacular, on a database of its own."""
import os
import shutil

import django
from django.conf import settings
from django.core.management import call_command

DATA = f".cache/{os.environ['INSTANCE']}"
shutil.rmtree(DATA, ignore_errors=True)
os.makedirs(DATA)

settings.configure(
    SECRET_KEY="for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF="library.api",
    USE_TZ=True,
    MEDIA_ROOT=f"{DATA}/media",
    MEDIA_URL="/media/",
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{DATA}/db"}},
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "django_filters",
        "rest_framework",
        "rest_framework.authtoken",
        "drf_spectacular",
        "library",
    ],
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework.authentication.TokenAuthentication"],
        "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 2,
    },
)
django.setup()
call_command("migrate", run_syncdb=True, verbosity=0)
django.apps.apps.get_model("auth", "User").objects.create_user("josé", password="bookworm")
call_command("runserver", f"127.0.0.1:{os.environ['PORT']}", use_reloader=False)
