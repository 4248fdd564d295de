"""An OAI-PMH repository on loopback that answers as a test tells it to, and its responses."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from catalogue.harvest import leases
from catalogue.harvest.client import Client
from catalogue.harvest.repositories import take
from catalogue.harvest.running import run

NOW = "2024-03-05T10:00:00Z"


class Reply(NamedTuple):
    body: str | bytes = ""
    status: int = 200
    headers: tuple = ()
    # Promise the whole body, and hang up half-way.
    dropped: bool = False


def envelope(content, date=NOW):
    return (
        '<?xml version="1.0"?>\n<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
        f"<responseDate>{date}</responseDate><request>http://example.org/oai</request>"
        f"{content}</OAI-PMH>"
    )


def page(*records, token="", size=None, date=NOW):
    announced = f' completeListSize="{size}"' if size else ""
    ending = f"<resumptionToken{announced}>{token}</resumptionToken>"
    return envelope(f"<ListRecords>{''.join(records)}{ending}</ListRecords>", date)


def error(code):
    return envelope(f'<error code="{code}">Sorry</error>')


def item(name, metadata, stamp="2020-01-01"):
    header = f"<header><identifier>oai:x:{name}</identifier><datestamp>{stamp}</datestamp></header>"
    return f"<record>{header}<metadata>{metadata}</metadata></record>"


def dc(name, title=None, stamp="2020-01-01", **more):
    """dc("a", "Spoons", subject="Wood|Tin")"""
    values = {"title": title or name, **more}
    inner = "".join(f"<dc:{n}>{v}</dc:{n}>" for n in values for v in values[n].split("|"))
    spaces = (
        'xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" '
        'xmlns:dc="http://purl.org/dc/elements/1.1/"'
    )
    return item(name, f"<dc {spaces}>{inner}</dc>", stamp)


def gone(name):
    header = f"<identifier>oai:x:{name}</identifier><datestamp>2020-02-02</datestamp>"
    return f'<record><header status="deleted">{header}</header></record>'


class Remote:
    """`script` holds the answers to ListRecords, in order, unless `answer` is replaced."""

    def __init__(self):
        self.url, self.script, self.asked, self.waits = "", [], [], []
        self.granularity = "YYYY-MM-DDThh:mm:ssZ"
        self.verbs = {}

    def answer(self, arguments):
        verb = arguments.get("verb")
        if verb in self.verbs:
            return self.verbs[verb](arguments)
        if verb == "ListRecords":
            self.asked.append({name: v for name, v in arguments.items() if name != "verb"})
            return self.script.pop(0) if len(self.script) > 1 else self.script[0]
        formats = "".join(
            f"<metadataFormat><metadataPrefix>{prefix}</metadataPrefix></metadataFormat>"
            for prefix in ("mods", "oai_dc")
        )
        content = {
            "Identify": f"<repositoryName>Far Library</repositoryName>"
            f"<granularity>{self.granularity}</granularity>",
            "ListMetadataFormats": formats,
            "ListSets": "<set><setSpec>maps</setSpec><setName>Old maps</setName></set>",
        }
        return envelope(f"<{verb}>{content[verb]}</{verb}>")

    def client(self, repository):
        return Client(repository.url, sleep=self.waits.append)

    def harvest(self, *script, full=False, **naming):
        self.script, self.asked = list(script), []
        repository = take(self.url, **{"source": "far"} | naming)
        try:
            return run(repository, self.client(repository), full=full)
        finally:
            leases.release(repository)


@contextmanager
def serving():
    remote = Remote()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            reply = remote.answer(dict(parse_qsl(urlsplit(self.path).query)))
            reply = reply if isinstance(reply, Reply) else Reply(reply)
            body = reply.body.encode() if isinstance(reply.body, str) else reply.body
            self.send_response(reply.status)
            for name, value in (("Content-Length", len(body)), *reply.headers):
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body[: len(body) // 2] if reply.dropped else body)

        def log_message(self, *arguments):
            """Tests are quiet."""

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        remote.url = f"http://127.0.0.1:{server.server_port}/oai"
        threading.Thread(target=server.serve_forever, args=(0.005,), daemon=True).start()
        try:
            yield remote
        finally:
            server.shutdown()
