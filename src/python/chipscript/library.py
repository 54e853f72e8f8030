"""A function for each name in the catalog. Their types are in library.pyi."""
import inspect
import json
import textwrap
from typing import Any, Callable, Optional

from .calls import prepare, signature_of
from .catalog import FORMS, Form

__all__ = list(FORMS)


def _function(name: str, forms: list[Form]) -> Callable[..., Any]:
    def function(*arguments: Any, timeout: Optional[float] = None, **named: Any) -> Any:
        return prepare(name, arguments, named, timeout).wait()

    function.__name__ = function.__qualname__ = name
    function.__doc__ = "\n\n".join(map(_help, forms))
    if len(forms) == 1:
        setattr(function, "__signature__", _signature(forms[0]))
    return function


def _help(form: Form) -> str:
    summary = textwrap.fill(form["summary"], 100, initial_indent="    ", subsequent_indent="    ")
    prints = textwrap.indent(form["prints"], "        #> ")
    return f"{signature_of(form)}\n{summary}\n\n    In a script:\n        {form['example']}\n{prints}".rstrip()


def _signature(form: Form) -> inspect.Signature:
    defaults = {None: inspect.Parameter.empty, "None": None, "True": True, "False": False}
    parameters = [
        inspect.Parameter(
            parameter["name"],
            inspect.Parameter.POSITIONAL_OR_KEYWORD,
            default=defaults[text] if (text := parameter["default"]) in defaults else json.loads(text))
        for parameter in form["parameters"]]
    return inspect.Signature([*parameters, inspect.Parameter("timeout", inspect.Parameter.KEYWORD_ONLY, default=None)])


globals().update({name: _function(name, forms) for name, forms in FORMS.items()})
