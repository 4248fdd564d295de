"""The pages that add and edit a record."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue import storage
from catalogue.admin.editor import actions
from catalogue.admin.editor.conflicts import clash_of, combine
from catalogue.admin.editor.draft import Built, Draft
from catalogue.admin.editor.layout import layout
from catalogue.contexts import World
from catalogue.editing import saving
from catalogue.editing.validation import Invalid
from catalogue.reading import read, read_faces
from catalogue.records import RECORD, RecordData, StatementData
from catalogue.reduction import EVERYTHING
from catalogue.search.relations import TO_WHOLES
from schemas.errors import BadInput, Conflict
from schemas.vocabulary import vocabulary

_USUAL_SCHEMA = "DublinCore"


def add(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        return _answer(request, replace(Draft.posted(request.POST), version=0), None)
    draft = Draft.of(_beginning(request))
    if "copy" not in request.GET:
        actions.adopt_schema(draft)
    return _form(request, draft)


def change(request: HttpRequest, id: str) -> HttpResponse:
    if request.method != "POST":
        return _form(request, Draft.of(saving.current(id)))
    draft = replace(Draft.posted(request.POST), id=id)
    if not draft.version:
        raise BadInput(_("The form arrived incomplete. Go back and send it again."))
    return _answer(request, draft, storage.load([id]).get(id))


def page_of(record: RecordData) -> str:
    """Its public page, in a world where it exists."""
    query = "" if record.context.holds(World.default()) else "?at.t=any"
    return reverse("record", args=[record.id]) + query


def _beginning(request: HttpRequest) -> RecordData:
    """A new record: empty, a copy of another, or a part of another."""
    if original := request.GET.get("copy"):
        return replace(saving.current(original), id="", version=0)
    if whole_id := request.GET.get("whole"):
        whole, terms = read(whole_id, EVERYTHING), vocabulary()
        upward = next((n for n in TO_WHOLES if terms.member(whole.schema, n)), TO_WHOLES[0])
        link = StatementData(upward, whole.id, RECORD)
        return RecordData([link], "", whole.schema, whole.types, public=whole.public)
    schema = request.GET.get("schema", _USUAL_SCHEMA)
    return RecordData(schema=schema if schema in vocabulary().schemas else "")


def _answer(request: HttpRequest, draft: Draft, stored: RecordData | None) -> HttpResponse:
    action = request.POST.get("do", "save")
    verb, _space, seen = action.partition(" ")
    if verb == "combine" and stored and (clash := clash_of(draft)).theirs:
        combine(draft, clash.base, clash.theirs)
        messages.info(request, _("Their changes are now in your form. Check it, and save."))
    if verb not in ("save", "continue", "another", "overwrite"):
        actions.carry_out(draft, action)
        draft.resolve_links()
        return _form(request, draft)
    actions.finish_pending(draft)
    draft.resolve_links()
    if built := draft.build(stored):
        # Overwriting is agreed to for the version that was shown, not for a still later one.
        present = stored.version if stored else 0
        expected = present if verb == "overwrite" and seen == str(present) else draft.version
        try:
            _store(request, draft, built, expected)
        except Invalid as refusal:
            draft.blame(refusal.breaks, built)
        except BadInput as refusal:
            draft.errors["form"] = str(refusal)
        except Conflict as refusal:
            if draft.version:
                return _form(request, draft, 409, clash=clash_of(draft))
            draft.errors["id"] = str(refusal)
        else:
            return _onward(request, built, verb)
    return _form(request, draft, refused=True)


def _store(request: HttpRequest, draft: Draft, built: Built, expected: int) -> None:
    if built.along and not request.user.has_perm("catalogue.add_record"):
        raise BadInput(_("Your account may not create records."))
    record, along, actor = built.record, built.along, request.user.get_username()
    if draft.version:
        saving.save(record, expected=expected, along=along, actor=actor, summary=draft.summary)
    else:
        saving.create(record, along=along, actor=actor, summary=draft.summary)


def _onward(request: HttpRequest, built: Built, verb: str) -> HttpResponse:
    record = built.record
    titles = read_faces([each.id for each in (record, *built.along)], EVERYTHING)
    messages.success(request, _("Saved “%(title)s”.") % {"title": titles[record.id].title[:120]})
    if built.along:
        names = ", ".join(f"“{titles[each.id].title[:60]}”" for each in built.along[:10])
        messages.success(request, _("Created %(names)s.") % {"names": names})
    if verb == "continue":
        return redirect("admin:catalogue_record_change", record.id)
    if verb == "another":
        whole = request.GET.get("whole")
        query = urlencode({"whole": whole} if whole else {"schema": record.schema})
        return redirect(f"{reverse('admin:catalogue_record_add')}?{query}")
    return redirect(page_of(record))


def _form(request: HttpRequest, draft: Draft, status: int = 200, **more: Any) -> HttpResponse:
    face = read_faces([draft.id], EVERYTHING).get(draft.id) if draft.version else None
    if draft.version:
        title = face.title[:200] if face else draft.id
    elif "copy" in request.GET:
        title = _("Duplicate a record")
    else:
        title = _("Add a part") if "whole" in request.GET else _("Add a record")
    context = {"title": title, "face": face, "page": face and page_of(face), **layout(draft)}
    context |= admin.site.each_context(request) | more
    return render(request, "editor/form.html", context, status=status)
