"""The staff pages for accounts and tokens. A role stands in for groups and permissions."""

from typing import Any, cast

from axes.utils import reset
from django import forms
from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.forms import AdminUserCreationForm, UserChangeForm
from django.contrib.auth.models import Group, User
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils.translation import gettext_lazy as _

from portal.accounts.models import Token
from portal.accounts.roles import READER, ROLES, give_role, role_of

admin.site.unregister([Group, User])


def _role_field() -> forms.ChoiceField:
    return forms.ChoiceField(label=_("Role"), choices=list(ROLES.items()), initial=READER)


class _NewAccount(AdminUserCreationForm[User]):
    role = _role_field()


class _Account(UserChangeForm[User]):
    role = _role_field()

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.initial["role"] = role_of(self.instance)


@admin.register(User)
class AccountAdmin(UserAdmin[User]):
    form, add_form = _Account, _NewAccount
    fieldsets = (
        (None, {"fields": ("username", "role", "is_active", "password")}),
        (_("Person"), {"fields": ("first_name", "last_name", "email")}),
    )
    add_fieldsets = ((None, {"fields": ("username", "role", "password1", "password2")}),)
    list_display = ("username", "role", "email", "is_active", "last_login")
    list_filter = ()
    filter_horizontal = ()
    actions = ("unlock",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return super().get_queryset(request).prefetch_related("groups")

    def get_form(self, request: HttpRequest, obj: Any = None, **options: Any) -> Any:  # type: ignore[override]
        form = super().get_form(request, obj, **options)
        if obj != request.user:
            return form

        class OwnAccount(form):  # type: ignore[misc, valid-type]
            """Nobody demotes or switches off their own account, so an admin always remains."""

            def __init__(self, *arguments: Any, **more: Any) -> None:
                super().__init__(*arguments, **more)
                self.fields["role"].disabled = self.fields["is_active"].disabled = True

        return OwnAccount

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        return obj != request.user and super().has_delete_permission(request, obj)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        give_role(form.instance, form.cleaned_data["role"])

    @admin.display(description=_("role"))
    def role(self, user: User) -> str:
        return role_of(user)

    @admin.action(description=_("Unlock after failed sign-ins"), permissions=["change"])
    def unlock(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            reset(username=user.username)
        self.message_user(request, _("The chosen accounts can sign in again."))


@admin.register(Token)
class TokenAdmin(admin.ModelAdmin[Token]):
    """Everyone manages their own tokens, and an admin everyone's."""

    list_display = ("__str__", "user", "purpose", "created", "expires")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Token]:
        tokens = super().get_queryset(request)
        return tokens if _is_admin(request) else tokens.filter(user=cast(User, request.user))

    def get_fields(self, request: HttpRequest, obj: Token | None = None) -> list[Any]:
        chooses = _is_admin(request) and obj is None
        return ["user", "purpose", "expires"] if chooses else ["purpose", "expires"]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"user": request.user.pk}

    def formfield_for_dbfield(self, db_field: Any, request: Any, **options: Any) -> Any:
        if db_field.name == "expires":
            options["widget"] = forms.DateInput({"type": "date"}, "%Y-%m-%d")
        return db_field.formfield(**options)

    def has_module_permission(self, request: HttpRequest, obj: Token | None = None) -> bool:
        return request.user.is_authenticated

    has_view_permission = has_add_permission = has_module_permission
    has_change_permission = has_delete_permission = has_module_permission

    def save_model(self, request: HttpRequest, obj: Token, form: Any, change: bool) -> None:
        obj.user_id = obj.user_id or cast(User, request.user).pk
        if change:
            obj.save()
        else:
            obj.issue()

    def response_add(
        self, request: HttpRequest, obj: Token, post_url_continue: str | None = None
    ) -> HttpResponse:
        # Shown in the answer itself: a message would put the secret in a cookie or the session.
        context = {"title": _("Your new token"), "token": obj}
        context |= self.admin_site.each_context(request)
        return TemplateResponse(request, "accounts/token.html", context)


def _is_admin(request: HttpRequest) -> bool:
    return request.user.has_perm("auth.change_user")
