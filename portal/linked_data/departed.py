"""What is left to say of a record that has been deleted, or merged into another."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.shortcuts import render
from django.utils.translation import gettext as _

from catalogue.editing.identifiers import is_identifier
from catalogue.models import Record
from catalogue.reading import read_faces
from portal.linked_data.negotiation import HTML, plain, preferred
from portal.requests import view_of


def departed(
    request: HttpRequest, record_id: str, address: Callable[[str], str]
) -> HttpResponse | None:
    """A redirect to the `address` of its successor, or 410.

    None if there is no such record, or if it was never public and the reader is not staff.
    """
    view, tombstones = view_of(request), Record.objects.filter(deleted=True)
    known = tombstones if view.staff else tombstones.filter(published=True)
    row = known.filter(identifier=record_id).first() if is_identifier(record_id) else None
    if row is None:
        return None
    seen, successor = {record_id}, row.merged_into
    while successor not in seen and (row := tombstones.filter(identifier=successor).first()):
        seen.add(successor)
        successor = row.merged_into
    if successor and read_faces([successor], view):
        return HttpResponsePermanentRedirect(address(successor))
    message = _("The record “%(id)s” has been withdrawn from the catalogue.") % {"id": record_id}
    if not preferred(request, {HTML: "text/html"}):
        return plain(message, 410)
    return render(request, "linked_data/gone.html", {"message": message}, status=410)
