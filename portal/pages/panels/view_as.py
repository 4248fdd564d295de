"""The switch to the other ways of viewing a record."""

from portal.pages.panels import Panel
from portal.pages.record_views import switch

PANELS = [Panel("actions", 30, "mediator/switch.html", lambda page: {"views": switch(page)})]
