"""Nothing here connects anywhere: the resolver and the transport are both stand-ins."""

import httpx
import pytest

from catalogue.harvest.addresses import PrivateAddress, PublicTransport
from catalogue.harvest.client import Client
from tests.repository import page

PUBLIC = "93.184.216.34"


def fetch(answers, replies=(), exempt=""):
    """The requests that would have gone out. `answers` are the resolver's, in order."""
    sent, answers, replies = [], iter(answers), iter(replies)

    def handle(request):
        sent.append(request)
        return next(replies, None) or httpx.Response(200, text=page())

    transport = PublicTransport(exempt, lambda host: next(answers), httpx.MockTransport(handle))
    client = Client("https://far.example/oai", transport, sleep=lambda seconds: None)
    try:
        client.fetch({"verb": "ListRecords"}, "page")
    except PrivateAddress as refusal:
        return sent, str(refusal)
    return sent, None


@pytest.mark.parametrize(
    "address",
    [
        *("127.0.0.1", "0.0.0.0", "10.1.2.3", "172.16.0.1", "192.168.1.1", "169.254.1.1"),
        *("100.64.0.1", "224.0.0.1", "::1", "::", "fe80::1%1", "fd00::1", "fec0::1", "ff0e::1"),
        *("::ffff:10.0.0.1", "::10.0.0.1", "64:ff9b::a00:1", "2002:a00:1::"),
    ],
)
def test_a_name_with_any_private_address_is_refused(address):
    sent, refusal = fetch([[PUBLIC, address]])
    assert not sent
    assert "STRATALOG_HARVEST_PRIVATE" in refusal


@pytest.mark.parametrize("address", [PUBLIC, "2606:2800:220:1::1"])
def test_the_request_goes_to_the_address_that_was_checked(address):
    [request], refusal = fetch([[address]])
    assert (request.url.host, refusal) == (address, None)
    assert request.headers["Host"] == request.extensions["sni_hostname"] == "far.example"


@pytest.mark.parametrize(
    "reply",
    [
        httpx.Response(302, headers={"Location": "http://inner.example/"}),
        httpx.Response(302, headers={"Location": "/again"}),
        httpx.Response(503),
    ],
)
def test_each_redirect_and_each_try_is_checked_anew(reply):
    sent, refusal = fetch([[PUBLIC], ["10.0.0.1"]], [reply])
    assert [request.url.host for request in sent] == [PUBLIC]
    assert refusal


def test_an_address_from_the_command_line_exempts_only_itself():
    redirect = httpx.Response(302, headers={"Location": "https://far.example:8443/"})
    sent, refusal = fetch([["10.0.0.1"]] * 2, [redirect], exempt="https://far.example/oai")
    assert len(sent) == 1
    assert refusal


def test_the_setting_lifts_the_rule(settings):
    assert isinstance(Client.for_web("https://far.example/").transport, PublicTransport)
    settings.STRATALOG_HARVEST_PRIVATE = True
    assert Client.for_web("https://far.example/").transport is None
