"""A token too long for an address travels in a form field, and a short stub stands in its place.

Pages are written as if every token fitted. `stubbed` shortens them on the way out, and
`unstubbed` restores the address on the way in.
"""

import re
from urllib.parse import urlsplit

from app.server.calls import Call, Reply

LONGEST_TOKEN = 7_500  # leaves room for the rest of a request line, within a proxy's 8 KB

STUB = re.compile(r"-[0-9a-f]{8}")
# It ends an address or stands in an attribute, so it is never part of the user's own text.
_LONG = re.compile(rf'/v[0-9]++-[A-Za-z0-9_-]{{{LONGEST_TOKEN},}}+(?=[^"<>\s]*+(?:"|\Z))')


def stubbed(text: str) -> tuple[str, dict[str, str]]:
    """The text with stubs for its long tokens, and those tokens by stub."""
    tokens: dict[str, str] = {}

    def stub(match: re.Match[str]) -> str:
        name = f"-{match[0][-8:]}"  # its checksum
        tokens[name] = match[0][1:]
        return f"/{name}"

    return _LONG.sub(stub, text), tokens


def unstubbed(call: Call) -> Call:
    """A POST to a stub, with nothing but the field `link`, is a GET of the whole address."""
    folder, _, name = call.scope["path"].rpartition("/")
    if call.scope["method"] != "POST" or not STUB.fullmatch(name):
        return call
    fields = call.body.split(b"&", 10_000)
    posted = [field for field in fields if field.startswith(b"link=")]
    if not posted:
        return call
    token = posted[0].removeprefix(b"link=").decode("latin-1").replace("/", "")
    rest = b"&".join(field for field in fields if not field.startswith(b"link="))
    return Call.of(
        {**call.scope, "path": f"{folder}/{token}", "method": "POST" if rest else "GET"}, rest
    )


def onward(call: Call, reply: Reply) -> Call | None:
    """A redirect to a long token, which the server has to follow itself."""
    location = reply.header(b"location").decode("latin-1")
    if not _LONG.search(location):
        return None
    url = urlsplit(location)
    return Call.of(
        {**call.scope, "method": "GET", "path": url.path, "query_string": url.query.encode()}
    )
