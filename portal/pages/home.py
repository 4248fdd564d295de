"""The home page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path

from portal.links import Links


def home(request: HttpRequest) -> HttpResponse:
    return redirect(Links.of(request).records())


urlpatterns = [path("", home, name="home")]
