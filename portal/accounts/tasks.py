"""What the staff pages offer an account, arranged by task rather than by table."""

from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise


class _Task(NamedTuple):
    """`target` is a route if there is a `permission`; if not, a model of the admin site."""

    target: str
    label: StrOrPromise
    description: StrOrPromise = ""
    permission: str = ""


_EDIT = "catalogue.change_record"
_RUN = _("Run the portal")
_SECTIONS = {
    _("Describe"): [
        _Task("catalogue.record", _("Records"), _("Find, edit and add records.")),
        _Task("catalogue.batch", _("History"), _("Who changed what; restore or undo.")),
        _Task("admin:catalogue_batch_deleted", _("Deleted records"), _("Bring one back."), _EDIT),
    ],
    _("Clean"): [
        _Task("cleaning:quality", _("Quality"), _("Broken rules, dates and links."), _EDIT),
        _Task("cleaning:clusters", _("Near-duplicates"), _("Merge spellings of one thing."), _EDIT),
        _Task("records", _("Bulk editing"), _("Search, then choose “Edit these records”."), _EDIT),
    ],
    _("Bring records in"): [
        _Task("jobs.upload", _("Import a file"), _("Spreadsheets, XML, RDF, MARC and archives.")),
        _Task("catalogue.source", _("Sources"), _("Where the records came from.")),
        _Task("harvest.repository", _("Harvesting"), _("Gather from OAI-PMH repositories.")),
        _Task(
            "harvest.harvestconflict",
            _("Harvest conflicts"),
            _("Changed both here and at the source."),
        ),
        _Task(
            "mediator.remotesource",
            _("Remote sources"),
            _("Other catalogues to ask, without copying them."),
        ),
    ],
    _("Shape the catalogue"): [
        _Task("schemas.metadataschema", _("Schemas"), _("Make a profile, and set its rules.")),
        _Task(
            "admin:schemas_upload",
            _("Upload a vocabulary"),
            _("RDFS, OWL or SKOS."),
            "schemas.add_metadataschema",
        ),
        _Task("schemas.attribute", _("Attributes"), _("Domain, range and refinement.")),
        _Task("schemas.resourceclass", _("Classes"), _("The kinds of thing described.")),
        _Task("catalogue.dimension", _("Dimensions"), _("What values can vary by, besides time.")),
        _Task("mediator.storedcrosswalk", _("Crosswalks"), _("Map a schema to CIDOC CRM.")),
    ],
    _RUN: [
        _Task("portal.site", _("Site"), _("Name, introduction, logo and facets.")),
        _Task("jobs.job", _("Background jobs"), _("What is running, and how far it is.")),
        _Task("auth.user", _("Accounts"), _("Readers, editors and administrators.")),
        _Task("accounts.token", _("API tokens"), _("Let a program act as an account.")),
    ],
}

# The header.
_SHORTCUTS = [
    _Task("admin:catalogue_record_changelist", _("Records"), permission="catalogue.view_record"),
    _Task("cleaning:quality", _("Quality"), permission=_EDIT),
    _Task("admin:catalogue_batch_changelist", _("History"), permission="catalogue.view_batch"),
    _Task(
        "admin:schemas_metadataschema_changelist",
        _("Schemas"),
        permission="schemas.view_metadataschema",
    ),
]


class Offer(NamedTuple):
    url: str
    label: StrOrPromise
    description: StrOrPromise = ""
    current: bool = False


def shortcuts(request: HttpRequest) -> list[Offer]:
    urls = {reverse(t.target): t.label for t in _SHORTCUTS if request.user.has_perm(t.permission)}
    return [Offer(url, label, current=request.path.startswith(url)) for url, label in urls.items()]


def sections(request: HttpRequest, apps: list[Any]) -> list[tuple[StrOrPromise, list[Offer]]]:
    """`apps` is the admin site's list of the models that this account may see."""
    models = (model for app in apps for model in app["models"] if model["admin_url"])
    listed = {model["model"]._meta.label_lower: model for model in models}
    found: dict[StrOrPromise, list[Offer]] = {heading: [] for heading in _SECTIONS}
    for heading, tasks in _SECTIONS.items():
        for target, label, description, permission in tasks:
            if model := listed.pop(target, None):
                found[heading].append(Offer(model["admin_url"], label, description))
            elif permission and request.user.has_perm(permission):
                found[heading].append(Offer(reverse(target), label, description))
    # A registered model that has no wording above still shows, by its name.
    found[_RUN] += [Offer(model["admin_url"], model["name"]) for model in listed.values()]
    return [(heading, offers) for heading, offers in found.items() if offers]
