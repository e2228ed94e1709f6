"""An upload's lane follows from what it unpacks to."""

import gzip
import io
import random
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi.testclient import TestClient

from app.main import create_routes
from app.server import lanes, worker
from app.server.calls import ask
from app.server.gateway import Gateway
from app.server.lanes import Lane, WrongLaneError
from tests.files.samples import CSV, ROWS, workbook

AS_SCRIPT = {"Accept": "application/json"}
LONG = ("max x; x <= 1\n" + "# a comment\n" * 5_000).encode()


def with_picture(content):
    with zipfile.ZipFile(file := io.BytesIO(content), "a") as archive:
        archive.writestr("xl/media/image1.png", random.Random(1).randbytes(400_000))
    return file.getvalue()


class Recorder:
    """In place of the second process."""

    app, lane = create_routes(), Lane.LIGHT

    async def send(self, lane, call):
        self.lane = lane
        lanes.current_lane.set(lane)
        try:
            return await ask(self.app, call)
        except WrongLaneError as wrong:
            return await self.send(wrong.lane, call)


def lane_of(**request):
    app, recorder = create_routes(), Recorder()
    app.add_middleware(Gateway, worker_pipe=recorder)
    assert TestClient(app).post("/upload", **request).status_code == 200
    return recorder.lane


FILES = {
    "text": (CSV.encode(), Lane.LIGHT),
    "long text": (LONG, Lane.HEAVY),
    "gzip": (gzip.compress(CSV.encode()), Lane.MEDIUM),
    "long gzip": (gzip.compress(LONG), Lane.HEAVY),
    "gzip that ends in a short member": (gzip.compress(LONG) + gzip.compress(b"\n"), Lane.HEAVY),
    "workbook": (workbook(ROWS), Lane.MEDIUM),
    "workbook with a picture": (with_picture(workbook(ROWS)), Lane.MEDIUM),
    "long workbook": (workbook(ROWS, [[1] * 100] * 120), Lane.HEAVY),
    "gzipped workbook": (gzip.compress(workbook(ROWS)), Lane.MEDIUM),
    "long gzipped workbook": (gzip.compress(workbook(ROWS, [[1] * 100] * 120)), Lane.HEAVY),
}


@pytest.mark.parametrize("kind", FILES)
def test_the_lane_follows_the_unpacked_size(kind):
    content, lane = FILES[kind]
    assert lane_of(files={"file": ("a", content)}, headers=AS_SCRIPT) == lane


def test_a_class_can_upload_workbooks_together(client):
    files, students = {"file": ("a.xlsx", workbook(ROWS))}, 4 * worker.HEAVY_SLOTS

    def upload(_):
        return client.post("/upload", files=files, headers=AS_SCRIPT).status_code

    with ThreadPoolExecutor(students) as pool:
        assert list(pool.map(upload, range(students))) == [200] * students
