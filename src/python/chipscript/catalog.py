"""The library's functions, as catalog.json lists them. That file is generated from their declarations in C#."""
import json
import os
from typing import Any

Form = dict[str, Any]

with open(os.path.join(os.path.dirname(__file__), "catalog.json"), encoding="utf-8") as _file:
    _catalog = json.load(_file)

VERSION: str = _catalog["version"]
PROTOCOL: int = _catalog["protocol"]

FORMS: dict[str, list[Form]] = {}
for _form in _catalog["forms"]:
    FORMS.setdefault(_form["name"], []).append(_form)
