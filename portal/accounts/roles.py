"""The three roles. Every account may sign in to the staff pages; its role decides what it finds."""

from django.contrib.auth.models import Group, Permission, User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from schemas.errors import BadInput

READER, EDITOR, ADMIN = "reader", "editor", "admin"
ROLES = {
    READER: _("Reader: sees private material, and changes nothing"),
    EDITOR: _("Editor: also edits, imports and undoes"),
    ADMIN: _("Admin: also manages schemas, harvesting, the site and accounts"),
}

_EDITING = (
    Q(content_type__app_label="catalogue", content_type__model="record")
    | Q(content_type__app_label="catalogue", codename__in=("view_batch", "view_source"))
    | Q(content_type__app_label="jobs", codename__startswith="view_")
)


@transaction.atomic
def save_account(name: str, role: str, password: str | None = None) -> User:
    """Create or update an account. A new one without `password` can use only tokens."""
    if role not in ROLES:
        raise BadInput(f"There is no role “{role}”; there are {', '.join(ROLES)}.")
    name = User.normalize_username(name)
    try:
        User._meta.get_field("username").clean(name, None)
    except ValidationError as error:
        rule = "use 1 to 150 letters, digits and @ . + - _"
        raise BadInput(f"“{name[:80]}” cannot name an account: {rule}.") from error
    user, created = User.objects.get_or_create(username=name)
    if password is not None or created:
        user.set_password(password)
    give_role(user, role)
    return user


def give_role(user: User, role: str) -> None:
    user.is_staff, user.is_superuser = True, role == ADMIN
    user.save()
    user.user_permissions.clear()
    user.groups.set([_editors()] if role == EDITOR else [])


def role_of(user: User) -> str:
    if user.is_superuser:
        return ADMIN
    return EDITOR if any(group.name == EDITOR for group in user.groups.all()) else READER


def _editors() -> Group:
    group = Group.objects.get_or_create(name=EDITOR)[0]
    group.permissions.set(Permission.objects.filter(_EDITING))
    return group
