"""The footer's choice of language, which is kept in a cookie."""

from django.urls import path
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST
from django.views.i18n import set_language

# A token would give every visitor a cookie and every page a new ETag, to guard only the choice of
# language. It is a POST all the same, so that a browser fetching links ahead does not choose.
urlpatterns = [path("language/", csrf_exempt(require_POST(set_language)), name="language")]
