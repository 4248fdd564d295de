"""A record as a CIDOC CRM graph, drawn as a tree."""

from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from catalogue.mediator import events
from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.graph import BOUNDS, Node
from catalogue.mediator.translation import graphs
from portal.links import Links, web_address
from portal.pages.panels import RecordPage
from portal.pages.record_views import RecordView
from portal.templatetags.crosswalks import Term, crm_term
from portal.wording import context_in_words
from schemas.crosswalks.crm import SCHEMA, code

_MOST_BRANCHES = 200


class Branch(NamedTuple):
    property: Term | None
    entities: list[Term]
    text: str
    language: str
    url: str
    when: str
    branches: list["Branch"]
    left_out: int


def _context(page: RecordPage) -> dict[str, Any]:
    known, view = crosswalks(), page.snapshot.view
    [root] = graphs([page.record], view, known)
    events.narrate(root, page.record.context, known.crm)
    history = Links(view.world.moved("t", None)).page(f"records/{page.record.id}/as/{SCHEMA}/")
    return {
        "tree": [_branch(root, root, page.links, set())._replace(url="")],
        "history_url": history if "t" in view.world.points else "",
        "json_url": page.links.page(f"api/records/{page.record.id}/as/{SCHEMA}/"),
    }


def _branch(node: Node, root: Node, links: Links, drawn: set[Node]) -> Branch:
    """A node that several paths share is opened where it is first met."""
    edges = [] if node in drawn else node.edges
    edges = [e for e in edges if e.target is not root and code(e.property) not in BOUNDS]
    drawn.add(node)
    branches = [
        _branch(target, root, links, drawn)._replace(
            property=crm_term(name, links), when=context_in_words(context)
        )
        for name, target, context in edges[:_MOST_BRANCHES]
    ]
    text = node.texts[0][:2] if node.texts else (node.iri, "")
    held = node.record or node.support
    url = links.record(held) if held else web_address(node.iri)
    entities = [] if node.is_literal else [crm_term(name, links) for name in node.classes]
    return Branch(None, entities, *text, url, "", branches, len(edges) - len(branches))


VIEWS = [RecordView(SCHEMA, _("CRM graph"), 90, "mediator/as_crm.html", _context, "crm")]
