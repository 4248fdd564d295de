"""The footer's choice of language, which is kept in a cookie."""

from django.urls import path
from django.views.decorators.csrf import csrf_exempt
from django.views.i18n import set_language

# A token would give every visitor a cookie and every page a new ETag, to guard only the choice of
# language. Only a POST chooses, so a browser that fetches links ahead changes nothing.
urlpatterns = [path("language/", csrf_exempt(set_language), name="language")]
