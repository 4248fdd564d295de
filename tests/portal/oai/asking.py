from django.test import Client
from lxml import etree

from catalogue.formats.xml.parsing import text_at


def ask(verb, client=None, **arguments):
    arguments = {name.rstrip("_"): value for name, value in arguments.items()}
    response = (client or Client()).get("/oai", {"verb": verb, **arguments})
    assert (response.status_code, response["Content-Type"]) == (200, "text/xml; charset=utf-8")
    return etree.fromstring(response.content)


def texts(root, name):
    return [element.text for element in root.iter(f"{{*}}{name}")]


def pages(verb, **arguments):
    root = ask(verb, **arguments)
    yield root
    while token := text_at(root, f"{verb}/resumptionToken"):
        yield (root := ask(verb, resumptionToken=token))


def listed(prefix="oai_dc", **arguments):
    """The ids in a whole list; "-" marks a deleted header."""
    return [
        "-" * bool(header.get("status")) + header[0].text.split(":", 2)[2]
        for root in pages("ListIdentifiers", metadataPrefix=prefix, **arguments)
        for header in root.iter("{*}header")
    ]


def code(root):
    error = root.find("{*}error")
    return None if error is None else error.get("code")


ITEM = "oai:stratalog.localhost:a"
# Query strings, and their errors in a catalogue that holds the record "a".
ERRORS = [
    ("", "badVerb"),
    ("verb=Dance", "badVerb"),
    ("verb=Identify&verb=Identify", "badVerb"),
    ("verb=Identify&set=a", "badArgument"),
    ("verb=Identify&%00=%0B", "badArgument"),
    ("verb=GetRecord&metadataPrefix=oai_dc", "badArgument"),
    ("verb=ListRecords", "badArgument"),
    ("verb=ListRecords&metadataPrefix=", "badArgument"),
    ("verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc", "badArgument"),
    ("verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=x", "badArgument"),
    ("verb=ListRecords&metadataPrefix=oai_dc&set=a b", "badArgument"),
    ("verb=ListRecords&metadataPrefix=oai_dc&from=2020", "badArgument"),
    ("verb=ListRecords&metadataPrefix=nope&from=2023-02-30", "badArgument"),
    ("verb=ListRecords&metadataPrefix=oai_dc&from=2021-01-01&until=2020-01-01", "badArgument"),
    (
        "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2021-01-01T00:00:00Z",
        "badArgument",
    ),
    ("verb=ListRecords&resumptionToken=%00<", "badResumptionToken"),
    ("verb=ListRecords&resumptionToken=nope,,,,1,1,1", "badResumptionToken"),
    ("verb=ListRecords&resumptionToken=oai_dc,,2023-02-30,,1,1,1", "badResumptionToken"),
    ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
    ("verb=ListRecords&metadataPrefix=nope", "cannotDisseminateFormat"),
    (f"verb=GetRecord&metadataPrefix=nope&identifier={ITEM}", "cannotDisseminateFormat"),
    (f"verb=GetRecord&metadataPrefix=oai_dc&identifier={ITEM}%2500", "idDoesNotExist"),
    ("verb=GetRecord&metadataPrefix=oai_dc&identifier=a", "idDoesNotExist"),
    ('verb=ListMetadataFormats&identifier=bad"%25[id', "idDoesNotExist"),
    ("verb=ListRecords&metadataPrefix=oai_dc&until=0001-01-01", "noRecordsMatch"),
    ("verb=ListRecords&metadataPrefix=oai_dc&set=source-~00", "noRecordsMatch"),
    ("verb=ListRecords&metadataPrefix=oai_dc&set=collection-a", "noRecordsMatch"),
    ("verb=ListRecords&metadataPrefix=oai_dc&from=0001-01-01&until=9999-12-31", None),
]
