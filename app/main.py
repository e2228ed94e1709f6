"""The ASGI app."""

from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from importlib import import_module
from importlib.metadata import version
from pkgutil import walk_packages
from types import ModuleType

from fastapi import APIRouter, FastAPI
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.staticfiles import StaticFiles
from starlette.types import Lifespan

from app import features
from app.features.trace.routes import router as trace_router
from app.server import static, worker
from app.server.collector import collect_seldom
from app.server.errors import handle_errors
from app.server.gateway import Gateway
from app.server.worker_pipe import WorkerPipe
from app.templating import compile_templates


def create_routes(lifespan: Lifespan[FastAPI] | None = None) -> FastAPI:
    """The app without its gateway, as the second process runs it."""
    routes = FastAPI(
        title="Pivotwise",
        summary="The simplex method, pivot by pivot, in exact fractions.",
        version=version("pivotwise"),
        docs_url=None,  # FastAPI's own page needs a CDN and an inline script
        redoc_url=None,
        lifespan=lifespan,
    )

    @routes.get("/healthz")
    async def healthz() -> dict[str, str]:
        return {"status": "ok"}

    # Routes are tried in turn, and steps are asked for most.
    routers = sorted(_routers(features), key=lambda router: router is not trace_router)
    for router in (static.router, *routers):
        routes.include_router(router, include_in_schema=router.prefix.startswith("/api/"))
    routes.mount("/swagger", StaticFiles(packages=[("fastapi_offline", "static")]))
    handle_errors(routes)
    routes.add_middleware(GZipMiddleware, compresslevel=4)
    return routes


def create_app() -> FastAPI:
    worker_pipe = WorkerPipe()

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        worker_pipe.start()
        compile_templates()
        collect_seldom()
        yield
        worker_pipe.stop()

    app = create_routes(lifespan)
    app.add_middleware(Gateway, worker_pipe=worker_pipe)
    return app


def _routers(package: ModuleType) -> Iterator[APIRouter]:
    """The `router` of each module in a package that has one."""
    for found in walk_packages(package.__path__, f"{package.__name__}."):
        if router := getattr(import_module(found.name), "router", None):
            yield router


if __name__ == "__main__":  # the second process
    worker.serve(create_routes())
else:
    app = create_app()
