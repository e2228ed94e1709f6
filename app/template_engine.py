"""Jinja, less the work that it does at every call and import for features that we do not use."""

from collections.abc import Callable, MutableMapping
from typing import Any

from jinja2 import Environment, nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Context
from markupsafe import Markup, escape


class _Context(Context):
    def call(
        self,
        function: Callable[..., Any],
        /,
        *args: Any,
        _loop_vars: object = None,
        _block_vars: object = None,
        **kwargs: Any,
    ) -> Any:
        """No function of ours asks for the context, and every template escapes."""
        return function(*args, **kwargs)


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline("escape = environment.escaped")


class Engine(Environment):
    context_class = _Context
    code_generator_class = _Generator

    @staticmethod
    def escaped(value: object) -> str:
        """For output, which is only joined. So what needs no escaping needs no new `Markup`."""
        if type(value) is Markup or (type(value) is str and value.isalnum()):
            return value
        return str(value) if type(value) in (int, float) else escape(value)

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own chain of mappings is walked, slowly, at every import and include."""
        return {**self.globals, **d} if d else self.globals
