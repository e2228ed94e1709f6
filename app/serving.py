"""Running the web app, for `pivotwise serve`."""

import uvicorn

STOPPING_SECONDS = 5  # for requests under way; Docker kills a container after 10


def run_server(host: str, port: int, workers: int, root_path: str) -> None:
    uvicorn.run(
        "app.main:app",
        host=host,
        port=port,
        workers=workers,
        root_path=f"/{root_path.strip('/')}".rstrip("/"),
        access_log=False,  # an address holds its user's problem
        timeout_keep_alive=75,  # longer than a proxy's, so that it never reuses a closed connection
        timeout_graceful_shutdown=STOPPING_SECONDS,
        timeout_worker_healthcheck=60,  # on a busy machine, uvicorn's 5 kills workers as they start
    )
