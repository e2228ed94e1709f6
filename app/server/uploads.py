"""Opening an uploaded file, in a lane that suits what it unpacks to."""

import gzip
import io
import zipfile
from contextlib import suppress

from app.files import file_text
from app.files.decoding import Decoded
from app.files.unpacking import is_packed
from app.server import lanes
from app.server.lanes import Lane
from app.server.stopping import stoppable
from solver.limits import WEB_LIMITS

_MOST_MEASURED = 1_000_000
_XML_FOR_A_BYTE = 8  # what a workbook spends on the numbers in one byte of text


def uploaded_text(content: bytes) -> Decoded:
    if is_packed(content):
        lanes.require(Lane.MEDIUM)  # even the least workbook is slow to open
    lanes.require(lanes.lane_for(_text_size(content), lanes.BYTES))
    with stoppable():
        return file_text(content, WEB_LIMITS)


def _text_size(content: bytes) -> int:
    # Damage shows as a dozen kinds of error, and `file_text` has the words for it.
    with suppress(Exception), gzip.open(io.BytesIO(content)) as file:
        content = file.read(_MOST_MEASURED)
    with suppress(Exception), zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile hands out no more of a part than its stated size. Pictures are never parsed.
        parts = (part for part in archive.infolist() if "/media/" not in part.filename)
        return sum(part.file_size for part in parts) // _XML_FOR_A_BYTE
    return len(content)
