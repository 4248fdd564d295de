"""What the staff pages offer an account, arranged by task rather than by table."""

from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

_DESCRIBE, _GATHER = _("Describe"), _("Bring records in")
_SHAPE, _RUN = _("Shape the catalogue"), _("Run the portal")
_SECTION_OF_APP = {
    "catalogue": _DESCRIBE,
    "jobs": _GATHER,
    "harvest": _GATHER,
    "schemas": _SHAPE,
    "mediator": _SHAPE,
}

# The wording and order of registered models. One that is missing here still shows, by its name.
_MODELS = {
    "catalogue.record": (_("Records"), _("Find, edit and add records.")),
    "catalogue.batch": (_("History"), _("Who changed what; restore or undo.")),
    "jobs.upload": (_("Import a file"), _("Spreadsheets, XML, RDF, MARC and archives.")),
    "catalogue.source": (_("Sources"), _("Where the records came from.")),
    "harvest.repository": (_("Harvesting"), _("Gather from OAI-PMH repositories.")),
    "harvest.harvestconflict": (_("Harvest conflicts"), _("Changed both here and at the source.")),
    "schemas.metadataschema": (_("Schemas"), _("Make a profile, or upload a vocabulary.")),
    "schemas.attribute": (_("Attributes"), _("Domain, range and refinement.")),
    "schemas.resourceclass": (_("Classes"), _("The kinds of thing that records describe.")),
    "catalogue.dimension": (_("Dimensions"), _("What values can vary by, besides time.")),
    "mediator.storedcrosswalk": (_("Crosswalks"), _("Map a schema to CIDOC CRM.")),
    "portal.site": (_("Site"), _("Name, introduction, logo and facets.")),
    "jobs.job": (_("Background jobs"), _("What is running, and how far it is.")),
    "auth.user": (_("Accounts"), _("Readers, editors and administrators.")),
    "accounts.token": (_("API tokens"), _("Let a program act as an account.")),
}
_SECTION_OF_MODEL = {"catalogue.dimension": _SHAPE, "catalogue.source": _GATHER, "jobs.job": _RUN}

# The header: a label, a route and the permission that it needs.
_SHORTCUTS = [
    (_("Records"), "catalogue_record_changelist", "catalogue.view_record"),
    (_("History"), "catalogue_batch_changelist", "catalogue.view_batch"),
    (_("Schemas"), "schemas_metadataschema_changelist", "schemas.view_metadataschema"),
]


class Offer(NamedTuple):
    url: str
    label: StrOrPromise
    description: StrOrPromise = ""
    current: bool = False


def shortcuts(request: HttpRequest) -> list[Offer]:
    urls = {
        reverse(f"admin:{route}"): label
        for label, route, permission in _SHORTCUTS
        if request.user.has_perm(permission)
    }
    return [Offer(url, label, current=request.path.startswith(url)) for url, label in urls.items()]


def sections(apps: list[Any]) -> list[tuple[StrOrPromise, list[Offer]]]:
    """`apps` is the admin site's list of the models that this account may see."""
    listed = {m["model"]._meta.label_lower: m for app in apps for m in app["models"]}
    found: dict[StrOrPromise, list[Offer]] = {n: [] for n in (_DESCRIBE, _GATHER, _SHAPE, _RUN)}
    for name in dict.fromkeys([*_MODELS, *listed]):
        if name in listed and (url := listed[name]["admin_url"]):
            section = _SECTION_OF_MODEL.get(name) or _SECTION_OF_APP.get(name.split(".")[0], _RUN)
            label, description = _MODELS.get(name, (listed[name]["name"], ""))
            found[section].append(Offer(url, label, description))
    return [(heading, offers) for heading, offers in found.items() if offers]
