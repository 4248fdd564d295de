"""Each role against each route, by every method that could write."""

import io

import pytest
from django.contrib import admin
from django.contrib.auth.models import User
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext

from catalogue.editing import saving
from catalogue.harvest.models import HarvestedRecord, Repository
from catalogue.jobs import uploads
from catalogue.mediator.models import RemoteSource, StoredCrosswalk
from catalogue.models import Batch, Dimension
from portal.accounts.models import Token
from portal.accounts.roles import ADMIN, EDITOR, READER, save_account
from portal.models import Site
from tests.making import entry, load, record
from tests.repository import serving
from tests.whole.routes import routes

NOBODY = "signed out"
RANKS = [NOBODY, READER, EDITOR, ADMIN]
# The least role that a staff route admits, by the start of its path. Any other is for admins.
LEAST = {
    NOBODY: ("login/", "logout/"),
    READER: ("password_change/", "jsi18n/", "r/", "accounts/token/", "%(app_label)s/"),
    EDITOR: (
        *("catalogue/record/", "catalogue/batch/", "catalogue/source/", "cleaning/", "jobs/"),
        "harvest/harvestconflict/",
    ),
}
FORM = {"post": "yes", "confirm": "yes", "version": "2", "name": "changed", "label": "Changed"}


def least_role(route):
    path = route.template.removeprefix("/admin/")
    roles = (role for role, starts in LEAST.items() if path.startswith(starts))
    return next(roles, ADMIN) if path else READER


@pytest.fixture
def remote():
    with serving() as repository:
        yield repository


@pytest.fixture
def paths(db, remote):
    """The path of each route, leading to something that exists."""
    load(entry("jug", "Jug"))
    saving.save(record("jug", "Ewer"))
    repository = Repository.objects.create(url=remote.url, source="far")
    HarvestedRecord.objects.create(
        record_id="jug",
        repository=repository,
        round=1,
        sent='{"statements": []}',
        disputed='{"statements": []}',
    )
    RemoteSource.objects.create(name="far", url=remote.url, enabled=False)
    StoredCrosswalk.objects.create(schema="Folklore", text="")
    Dimension.objects.create(name="region", values=["Greece"])
    uploads.receive("jugs.csv", io.BytesIO(b"Title\nJug\n"), "colleague")
    Site.objects.get_or_create(pk=1)
    Token(user=save_account("colleague", EDITOR)).issue()
    return {route.template: route.paths(**existing(route))[0] for route in routes()}


def existing(route):
    for model in admin.site._registry:
        if route.template.startswith(f"/admin/{model._meta.app_label}/{model._meta.model_name}/"):
            key = model.objects.order_by("pk").values_list("pk", flat=True).last()
            return {"object_id": key, "number": key} | ({"id": key} if model is User else {})
    return {}


def attempt(client, account, method, path, **request):
    """The status, whether it led to signing in, and the tables written. Nothing is kept."""
    with transaction.atomic():
        client.cookies.clear()
        if account and "headers" not in request:
            client.force_login(account)
        with CaptureQueriesContext(connection) as queries:
            response = getattr(client, method)(path, **request)
        transaction.set_rollback(True)
    writes = [
        sql
        for sql in (query["sql"].lstrip() for query in queries)
        if sql.startswith(("INSERT", "UPDATE", "DELETE")) and "django_session" not in sql
    ]
    to_sign_in = response.get("Location", "").startswith("/admin/login/")
    return 401 if to_sign_in else response.status_code, writes


@pytest.mark.parametrize("role", RANKS)
def test_staff_routes_admit_their_roles_and_no_other(paths, client, role):
    account = None if role == NOBODY else save_account("caller", role)
    wrong = []
    for route in routes():
        if not route.for_staff or route.name.startswith("/"):
            continue
        path, admitted = paths[route.template], RANKS.index(role) >= RANKS.index(least_role(route))
        for method in ("get", "post"):
            status, writes = attempt(
                client, account, method, path, data=FORM if method == "post" else {}
            )
            # Not 404, which could mean only that the sample is missing.
            refused = status in (401, 403, 405)
            if status >= 500 or (status >= 400 and writes) or not (admitted or refused):
                wrong.append((method, path, status, writes[:1]))
    assert not wrong, "\n".join(map(str, wrong))


def test_outside_the_staff_pages_only_editors_write_and_only_records(paths, client):
    def writes(account, method, route, **more):
        body = entry("jug" if route.arguments else "new", "Changed")
        request = {"data": body, "content_type": "application/json", **more}
        status, written = attempt(client, account, method, paths[route.template], **request)
        assert status < (300 if written else 500), (account, method, route.name)
        return bool(written)

    accounts = {role: save_account(role, role) for role in (READER, EDITOR, ADMIN)}
    writing = [
        (method, route)
        for route in routes()
        for method in ("post", "put", "patch", "delete")
        if not route.for_staff and writes(accounts[ADMIN], method, route)
    ]
    assert [(method, route.name) for method, route in writing] == [
        ("post", "api-records"),
        ("put", "api-record"),
        ("delete", "api-record"),
    ]
    for method, route in writing:
        assert not writes(None, method, route)
        for role, account in accounts.items():
            token = {"Authorization": f"Token {Token(user=account).issue()}"}
            assert writes(account, method, route) == (role != READER)
            assert writes(account, method, route, headers=token) == (role != READER)


def test_a_session_writes_nothing_without_the_token_of_its_form(paths):
    client = Client(enforce_csrf_checks=True)
    client.force_login(save_account("caller", ADMIN))
    taken = [path for path in paths.values() if client.post(path, FORM).status_code != 403]
    assert [path for path in taken if path.startswith(("/admin/", "/api/records/"))] == []
    assert Batch.objects.count() == 2
