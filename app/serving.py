"""Running the web app, for `pivotwise serve`."""

import uvicorn


def run_server(host: str, port: int, workers: int, root_path: str) -> None:
    uvicorn.run(
        "app.main:app",
        host=host,
        port=port,
        workers=workers,
        root_path=f"/{root_path.strip('/')}".rstrip("/"),
        access_log=False,  # an address holds its user's problem
        timeout_keep_alive=75,  # longer than a proxy's, so that it never reuses a closed connection
    )
