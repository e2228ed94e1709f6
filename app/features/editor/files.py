"""Problems as files: uploading one to the editor, and downloading one."""

from collections.abc import Callable

from fastapi import APIRouter, Request, Response
from starlette.datastructures import UploadFile

from app.errors import NotFoundError
from app.features.editor.draft import Fields, Sent
from app.features.editor.replies import changed, editor_page, refused
from app.server.limits import read_problem, run_of
from app.server.rendering import download_headers, file_stem
from app.server.uploads import uploaded_text
from solver import InputError, Problem
from solver.formats.writers import write_lp, write_mps
from solver.writer.text import write_text

router = APIRouter()

WRITERS: dict[str, Callable[[Problem], str]] = {"txt": write_text, "lp": write_lp, "mps": write_mps}


@router.post("/upload")
def upload(request: Request, draft: Sent, form: Fields) -> Response:
    """The file's own text goes into the editor, so that a fault in it can be mended there."""
    file = form.get("file")
    try:
        if not isinstance(file, UploadFile) or not (file.filename or file.size):
            raise InputError("Choose a file first.")
        text, notes = uploaded_text(file.file.read())
        if not text.strip():
            raise InputError("The file is empty.")
    except InputError as error:
        unplaced = type(error)(str(error), fixes=error.fixes)  # its line is not the editor's
        return refused(request, draft, unplaced)
    return changed(request, draft, text, notes)


@router.get("/download/{suffix}/{token}")
def download(suffix: str, token: str) -> Response:
    return _attachment(run_of(token).problem, suffix)


@router.post("/download/{suffix}")
def download_draft(request: Request, suffix: str, draft: Sent) -> Response:
    try:
        problem = read_problem(draft.lp)
    except InputError as error:
        return editor_page(request, draft, error)
    return _attachment(problem, suffix)


def _attachment(problem: Problem, suffix: str) -> Response:
    if suffix not in WRITERS:
        raise NotFoundError(f"A problem can be downloaded as: {', '.join(WRITERS)}.")
    name = f"{file_stem(problem.title)}.{suffix}"
    headers = download_headers(name)
    return Response(WRITERS[suffix](problem), media_type="text/plain", headers=headers)
