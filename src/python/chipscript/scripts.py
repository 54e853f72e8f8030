"""Scripts in ChipScript's own language."""
from typing import Any, Optional

from .calls import Call
from .encoding import Encoder
from .errors import ChipTypeError


def run(code: str, /, *, timeout: Optional[float] = None, **variables: Any) -> Any:
    """Runs a script with the given variables, and gives the value of its last expression, or None.

    Each run starts afresh. Only `code` is run: the variables are handed over as values.
    """
    if not isinstance(code, str):
        raise ChipTypeError(f"run() takes the text of a script, not {type(code).__name__}")
    encoder = Encoder()
    encoder.meet_graphs(variables.values())
    arguments = [encoder.encode("string", code), encoder.encode(["dict", "string", "any"], variables)]
    return Call("run", encoder, arguments, timeout).wait()
