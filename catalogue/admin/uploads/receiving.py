"""Takes a file in, lists the uploads, and deletes one."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt, csrf_protect

from catalogue.admin.history import PAGE_SIZE, staff_page
from catalogue.jobs import uploads
from catalogue.jobs.models import Upload
from catalogue.limits import limits

# What a form sends besides the file.
_ENVELOPE_BYTES = 10_000


@csrf_exempt
def listing(request: HttpRequest) -> HttpResponse:
    """Checking the CSRF token reads the whole body to disk, so the size is checked before that."""
    length = request.headers.get("Content-Length", "")
    if length.isdecimal() and int(length) > limits().upload_bytes + _ENVELOPE_BYTES:
        return _page(request, _too_large(), 413)
    return _receive(request)


@csrf_protect
def _receive(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _page(request)
    file = request.FILES.get("file")
    if file is None or file.file is None:
        return _page(request, _("Choose a file first."), 400)
    if not file.size:
        return _page(request, _("%(name)s is empty.") % {"name": file.name}, 400)
    if file.size > limits().upload_bytes:
        return _page(request, _too_large(), 413)
    upload = uploads.receive(file.name or "", file.file, request.user.get_username())
    return redirect("admin:jobs_upload_columns", upload.pk)


def delete(request: HttpRequest, number: int) -> HttpResponse:
    upload = get_object_or_404(Upload, pk=number)
    named = {"name": upload.file.name}
    if request.method == "POST":
        uploads.delete(upload)
        messages.success(request, _("The upload %(name)s is deleted.") % named)
        return redirect("admin:jobs_upload_changelist")
    context = {"title": _("Delete the upload %(name)s?") % named, "upload": upload}
    return staff_page(request, "uploads/delete.html", context)


def _too_large() -> str:
    return _(
        "The file is over the upload limit of %(most)s bytes. Zip it, split it, or import it "
        "on the server with “stratalog import”."
    ) % {"most": f"{limits().upload_bytes:,}"}


def _page(request: HttpRequest, problem: str = "", status: int = 200) -> HttpResponse:
    rows = Upload.objects.select_related("file", "inspection", "trial", "run__batch")
    rows = rows.defer("inspection__result", "trial__result", "run__result").order_by("-pk")
    context = {
        "title": _("Import a file"),
        "page": Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page")),
        "problem": problem,
        "limit": limits().upload_bytes,
        "too_large": _too_large(),
    }
    return staff_page(request, "uploads/uploads.html", context, status)
