from datetime import date

import lxml.html
import pytest
from django.contrib.auth.models import User
from django.test import Client

from portal.accounts.models import Token, holder_of
from portal.accounts.roles import role_of, save_account
from schemas.errors import BadInput
from tests.making import entry, load

PASSWORD = "a long enough phrase"
TOKENS = "/admin/accounts/token/"

pytestmark = pytest.mark.django_db


def signed_in(name, role):
    client = Client()
    client.force_login(save_account(name, role, PASSWORD))
    return client


def sign_in(name, password):
    return Client().post("/admin/login/", {"username": name, "password": password}).status_code


def test_a_role_replaces_the_one_before_and_keeps_the_password():
    for role, edits, manages in (("admin", True, True), ("editor", True, False), ("reader", 0, 0)):
        save_account("ann", role, PASSWORD if role == "admin" else None)
        user = User.objects.get()
        assert (role_of(user), user.check_password(PASSWORD)) == (role, True)
        assert user.has_perm("catalogue.change_record") == edits
        assert user.has_perm("schemas.change_attribute") == manages
    with pytest.raises(BadInput, match="cannot name an account"):
        save_account("two words", "reader")


def test_a_reader_signs_in_sees_private_records_and_signs_out(client):
    load(entry("a", "A", public=False))
    save_account("rae", "reader", PASSWORD)
    form = {"username": "rae", "password": PASSWORD, "next": "/records/a/"}
    assert "Sign out" in client.post("/admin/login/", form, follow=True).text
    assert client.get("/records/a/").status_code == 200
    client.post("/admin/logout/")
    assert client.get("/records/a/").status_code == 404


def test_a_token_reads_private_material_but_opens_no_staff_page():
    load(entry("a", "A", public=False))
    secret = Token(user=save_account("ada", "admin")).issue()
    client = Client(headers={"Authorization": f"Token {secret}"})
    for address in ("/api/records/a/", "/records/a/"):
        response = client.get(address)
        assert (response.status_code, "no-store" in response["Cache-Control"]) == (200, True)
    assert client.get(TOKENS).status_code == 302
    assert secret not in str(Token.objects.values().get())


@pytest.mark.parametrize(
    "spoil",
    [
        lambda: Token.objects.all().delete(),
        lambda: Token.objects.update(expires=date(2020, 1, 1)),
        lambda: User.objects.update(is_active=False),
    ],
)
def test_a_token_that_no_longer_holds_is_refused(client, spoil):
    secret = Token(user=save_account("ada", "admin")).issue()
    spoil()
    response = client.get("/api/records/", headers={"Authorization": f"Token {secret}"})
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Token")


@pytest.mark.parametrize("role", ["reader", "editor", "admin"])
def test_only_an_admin_manages_accounts_and_the_tokens_of_others(role):
    client, other = signed_in("me", role), save_account("other", "admin")
    (theirs := Token(user=other)).issue()
    admin = role == "admin"
    secret = client.post(f"{TOKENS}add/", {"user": other.pk}).context["token"].secret
    assert holder_of(secret).username == ("other" if admin else "me")
    assert secret not in client.get(TOKENS).text
    client.post(f"{TOKENS}{theirs.pk}/delete/", {"post": "yes"})
    assert (holder_of(theirs.secret) is None) == admin
    form = {"username": "new", "role": "editor", "password1": PASSWORD, "password2": PASSWORD}
    assert client.post("/admin/auth/user/add/", form).status_code == (302 if admin else 403)
    assert [role_of(user) for user in User.objects.filter(username="new")] == ["editor"] * admin


def test_an_admin_changes_the_roles_of_others_but_not_their_own():
    client = signed_in("me", "admin")
    save_account("other", "admin")
    for user in User.objects.all():
        client.post(f"/admin/auth/user/{user.pk}/change/", {"username": user, "role": "reader"})
    found = {user.username: (role_of(user), user.is_active) for user in User.objects.all()}
    assert found == {"me": ("admin", True), "other": ("reader", False)}


def test_failed_sign_ins_lock_one_name_and_not_its_neighbours():
    admin, ann = signed_in("ada", "admin"), save_account("ann", "editor", PASSWORD)
    spellings = ("ann", " ann", "ann ", "ａnn", "ann")
    assert [sign_in(name, "wrong") for name in spellings] == [200] * 4 + [429]
    assert (sign_in("ann", PASSWORD), sign_in("ada", PASSWORD)) == (429, 302)
    admin.post("/admin/auth/user/", {"action": "unlock", "_selected_action": ann.pk})
    assert sign_in("ann", PASSWORD) == 302


@pytest.mark.parametrize(
    ("role", "offered", "withheld"),
    [
        ("reader", TOKENS, "/admin/catalogue/record/"),
        ("editor", "/admin/catalogue/batch/", "/admin/auth/user/"),
        ("admin", "/admin/catalogue/dimension/", "/admin/auth/group/"),
    ],
)
def test_the_front_page_offers_what_the_role_can_open(role, offered, withheld):
    client = signed_in("me", role)
    page = lxml.html.fromstring(client.get("/admin/").text)
    addresses = set(page.xpath('//a/@href[starts-with(., "/admin/")]'))
    assert offered in addresses
    assert withheld not in addresses
    assert dict.fromkeys(addresses, 200) == {
        a: client.get(a, follow=True).status_code for a in addresses
    }
