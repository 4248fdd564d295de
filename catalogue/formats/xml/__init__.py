"""XML formats: OAI-PMH responses, Dublin Core, MODS, MARCXML, DataCite and EAD."""

from catalogue.formats.xml import documents, ead, oai

FORMATS = [oai.FORMAT, ead.FORMAT, *documents.FORMATS]
