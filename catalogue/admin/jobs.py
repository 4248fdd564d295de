"""The list of background jobs, and the progress of one."""

from collections.abc import Callable
from functools import wraps
from typing import Any, ClassVar

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.urls import URLPattern, path
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalogue.admin.history import PAGE_SIZE, staff_page
from catalogue.jobs import queue
from catalogue.jobs.models import Job

Route = tuple[str, Callable[..., HttpResponseBase], str]


class EditorPages(admin.ModelAdmin[Any]):
    """Pages of our own in place of a model's usual ones, for those who may change records."""

    routes: ClassVar[list[Route]]

    def get_urls(self) -> list[URLPattern]:
        prefix = f"{self.opts.app_label}_{self.opts.model_name}"
        return [path(at, self._guarded(view), name=f"{prefix}_{n}") for at, view, n in self.routes]

    def has_module_permission(self, request: HttpRequest) -> bool:
        return self.has_view_permission(request)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm("catalogue.change_record")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def _guarded(self, view: Callable[..., HttpResponseBase]) -> Any:
        @wraps(view)
        def guarded(request: HttpRequest, **arguments: Any) -> Any:
            if not self.has_view_permission(request):
                raise PermissionDenied
            return view(request, **arguments)

        return self.admin_site.admin_view(guarded)


def listing(request: HttpRequest) -> HttpResponse:
    jobs = Job.objects.order_by("-pk").defer("arguments", "result")
    page = Paginator(jobs, PAGE_SIZE).get_page(request.GET.get("page"))
    return staff_page(request, "jobs/jobs.html", {"title": _("Background jobs"), "page": page})


def details(request: HttpRequest, number: int) -> HttpResponse:
    job = get_object_or_404(Job, pk=number)
    return staff_page(request, "jobs/job.html", {"title": job.title} | progress_of(job))


@require_POST
def cancel(request: HttpRequest, number: int) -> HttpResponse:
    queue.cancel(get_object_or_404(Job, pk=number))
    back = request.POST.get("next", "")
    if back.startswith("/") and url_has_allowed_host_and_scheme(back, None):
        return redirect(back)
    return redirect("admin:jobs_job_change", number)


def progress_of(job: Job) -> dict[str, Any]:
    """What jobs/progress.html needs."""
    return {"job": job, "status": queue.status(job) if job.active else None}


@admin.register(Job)
class JobAdmin(EditorPages):
    routes: ClassVar[list[Route]] = [
        ("", listing, "changelist"),
        ("<number:number>/", details, "change"),
        ("<number:number>/cancel/", cancel, "cancel"),
    ]
