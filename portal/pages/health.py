"""Tells a load balancer whether this node can answer. It never waits for the index."""

from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse
from django.urls import path

from catalogue.search.following import follows_this_log, log_head
from catalogue.search.index import latest_commit


def health(request: HttpRequest) -> JsonResponse:
    try:
        commit, (head, _) = latest_commit(), log_head()
        if commit is None or not follows_this_log(commit):
            return JsonResponse({"status": "indexing"}, status=503)
    except DatabaseError:
        return JsonResponse({"status": "no database"}, status=503)
    return JsonResponse({"status": "ready", "changes": head, "indexed": commit.manifest.position})


urlpatterns = [path("healthz", health, name="health")]
