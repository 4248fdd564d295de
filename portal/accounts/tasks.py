"""What the staff pages offer an account, arranged by task rather than by table."""

from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import NoReverseMatch, reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

_DESCRIBE, _GATHER = _("Describe"), _("Bring records in")
_SHAPE, _RUN = _("Shape the catalogue"), _("Run the portal")
# Where a registered model stands if no task leads to it.
_SECTION_OF_APP = {
    "catalogue": _DESCRIBE,
    "jobs": _GATHER,
    "harvest": _GATHER,
    "schemas": _SHAPE,
    "mediator": _SHAPE,
}


class _Task(NamedTuple):
    section: StrOrPromise
    route: str
    permission: str
    label: StrOrPromise
    description: StrOrPromise
    # Its name in the header, if it stands there.
    shortcut: StrOrPromise = ""


class Offer(NamedTuple):
    url: str
    label: StrOrPromise
    description: StrOrPromise = ""
    current: bool = False


_TASKS = [
    _Task(
        _DESCRIBE,
        "catalogue_record_changelist",
        "catalogue.view_record",
        _("Records"),
        _("Find, edit and add records."),
        _("Records"),
    ),
    _Task(
        _DESCRIBE,
        "catalogue_batch_changelist",
        "catalogue.view_batch",
        _("History"),
        _("Who changed what; restore or undo."),
        _("History"),
    ),
    _Task(
        _RUN,
        "auth_user_changelist",
        "auth.view_user",
        _("Accounts"),
        _("Readers, editors and administrators."),
    ),
]


def shortcuts(request: HttpRequest) -> list[Offer]:
    return [
        Offer(url, task.shortcut, current=request.path.startswith(url))
        for task, url in _permitted(request)
        if task.shortcut
    ]


def sections(request: HttpRequest, apps: list[Any]) -> list[tuple[str, list[Offer]]]:
    """`apps` is the admin site's list of the models that this account may see."""
    found: dict[str, list[Offer]] = {str(name): [] for name in (_DESCRIBE, _GATHER, _SHAPE, _RUN)}
    offered: set[str | None] = {None}
    for task, url in _permitted(request):
        found[str(task.section)].append(Offer(url, task.label, task.description))
        offered.add(url)
    for app in apps:
        section = found[str(_SECTION_OF_APP.get(app["app_label"], _RUN))]
        models = (model for model in app["models"] if model["admin_url"] not in offered)
        section.extend(Offer(model["admin_url"], model["name"]) for model in models)
    return [(heading, offers) for heading, offers in found.items() if offers]


def _permitted(request: HttpRequest) -> list[tuple[_Task, str]]:
    found = []
    for task in _TASKS:
        if request.user.has_perm(task.permission):
            try:
                found.append((task, reverse(f"admin:{task.route}")))
            except NoReverseMatch:
                continue
    return found
