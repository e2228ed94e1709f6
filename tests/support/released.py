"""What a program can rely on: names, parameters, routes, flags and JSON fields.

`python -m tests.support.released` prints today's, in the form of tests/cases/released.json.
"""

import ast
import inspect
import json
from dataclasses import fields, is_dataclass
from importlib import import_module
from pathlib import Path
from unittest.mock import patch

import solver

# Names below the top of `solver/` that the docs mention.
DOCUMENTED = {
    "solver.reader": ["parse"],
    "solver.methods": ["METHODS"],
    "solver.integer": ["solve", "check", "Options", "Pick"],
    "solver.exercises": ["exercises", "Order"],
    "solver.practice.slips": ["SLIPS"],
    "app.files": ["read_file", "read_text"],
    "app.main": ["app"],
    "app.cli": ["main"],
    "app.exports": ["EXPORTS"],
    "app.notations": ["NOTATIONS"],
    "app.view.books.presets": ["BOOKS"],
    "app.view.layouts": ["LAYOUTS"],
    "app.pictures": ["Pictures", "ComparedPictures"],
    "app.gateway.lanes": ["require"],
    "app.view.moment": ["Moment"],
    "app.view.step": ["StepView"],
}


def defined_in(path):
    for node in ast.parse(path.read_text("utf-8")).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign):
            yield from (target.id for target in node.targets)
        elif isinstance(node, ast.AnnAssign):
            yield node.target.id


def parameters(thing):
    """`name` must be given, `name=` may be, and `*name=` goes by keyword only."""
    try:
        found = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return None
    return [
        "*" * (p.kind is p.KEYWORD_ONLY) + p.name + "=" * (p.default is not p.empty) for p in found
    ]


def resolve(name):
    module, _, path = name.partition(":")
    thing = import_module(module)
    for part in path.split("."):
        declared = {f.name for f in fields(thing)} if is_dataclass(thing) else ()
        thing = None if part in declared else getattr(thing, part)
    return thing


def names():
    tops = sorted(Path(solver.__file__).parent.glob("[a-z]*.py"))
    modules = {f"solver.{path.stem}": list(defined_in(path)) for path in tops}
    found = {}
    for module, members in ({"solver": solver.__all__} | modules | DOCUMENTED).items():
        for name in (f"{module}:{x}" for x in members if not x.startswith("_")):
            thing = resolve(name)
            plain = inspect.isfunction(thing) or is_dataclass(thing)
            found[name] = parameters(thing) if plain else None
            if inspect.isclass(thing) and module != "solver":
                for member in (x for x in vars(thing) if not x.startswith("_")):
                    value = resolve(f"{name}.{member}")
                    is_method = inspect.isfunction(value)
                    found[f"{name}.{member}"] = parameters(value) if is_method else None
    return found


def routes():
    """Each method and path, with the names that its query may hold."""
    from fastapi import FastAPI

    from app.main import create_routes
    from app.view.place import Place

    place, with_place = {field.name for field in fields(Place)}, set()

    class Listed(FastAPI):
        def include_router(self, router, **options):
            # A place's fields are read by `place_of`, so FastAPI does not list them.
            for route in router.routes:
                if not hasattr(route, "dependant"):  # a plain route, which reads a place itself
                    self.add_api_route(route.path, route.endpoint)
                    with_place.add(f"GET {route.path}")
                elif _takes_place(route.dependant):
                    path = route.path_format
                    with_place.update(f"{method} {path}" for method in route.methods)
            super().include_router(router, **(options | {"include_in_schema": True}))

    with patch("app.main.FastAPI", Listed):
        paths = create_routes().openapi()["paths"]
    listed = {
        f"{method.upper()} {path}": {
            p["name"] for p in operation.get("parameters", ()) if p["in"] == "query"
        }
        for path, operations in paths.items()
        for method, operation in operations.items()
    }
    return {key: sorted(own | place if key in with_place else own) for key, own in listed.items()}


def _takes_place(dependant):
    from app.server.urls import place_of

    return dependant.call is place_of or any(map(_takes_place, dependant.dependencies))


def flags():
    from app.cli import main

    return {
        name: sorted(flag for option in command.params for flag in option.opts)
        for name, command in main.commands.items()
    }


def json_fields():
    from app.main import create_routes

    schemas = create_routes().openapi()["components"]["schemas"]
    return {name: sorted(schema["properties"]) for name, schema in schemas.items()}


def table_keys():
    """What an address or a flag may name."""
    tables = (
        *("solver:METHODS", "solver:RULES", "solver:TIES"),
        *("app.notations:NOTATIONS", "app.exports:EXPORTS", "app.view.books.presets:BOOKS"),
        "app.view.place:FRAMES",
    )
    choices = resolve("app.view.books.conventions:CHOICES")
    conventions = {f"convention {key}": list(values) for key, values in choices.items()}
    return {name: list(resolve(name)) for name in tables} | conventions


LISTS = {"routes": routes, "flags": flags, "json_fields": json_fields, "table_keys": table_keys}

if __name__ == "__main__":
    parts = {"names": names()} | {kind: listed() for kind, listed in LISTS.items()}
    blocks = (
        f' "{kind}": {{\n'
        + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in part.items())
        + "\n }"
        for kind, part in parts.items()
    )
    print("{\n" + ",\n".join(blocks) + "\n}")
