"""Real servers on loopback for the mediator to ask."""

import shutil
import subprocess
import sysconfig
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx

from tests.processes import free_port


@contextmanager
def oxigraph(turtle):
    """Gives the address of a SPARQL endpoint that holds the Turtle."""
    program = shutil.which("oxigraph", path=sysconfig.get_path("scripts")) or "oxigraph"
    address = f"127.0.0.1:{free_port()}"
    process = subprocess.Popen([program, "serve", "--bind", address], stderr=subprocess.DEVNULL)
    try:
        load = {"content": turtle, "headers": {"Content-Type": "text/turtle"}, "trust_env": False}
        while process.poll() is None:
            with suppress(httpx.ConnectError):
                httpx.post(f"http://{address}/store?default", timeout=60, **load).raise_for_status()
                break
            time.sleep(0.05)
        assert process.poll() is None
        yield f"http://{address}/query"
    finally:
        process.kill()
        process.wait()


@contextmanager
def scripted(respond):
    """Gives the address of a server that answers each request by `respond(handler)`."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            with suppress(OSError):
                respond(self)

        do_POST = do_GET

        def send(self, body, status=200, **headers):
            self.send_response(status)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
