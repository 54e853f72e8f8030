"""Puts the program into the wheel, if scripts/wheel has named one."""
import os
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class ProgramHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        folder = os.environ.get("CHIPSCRIPT_WHEEL_PROGRAM")
        if folder is not None:
            build_data["force_include"][folder] = "chipscript/program"
            build_data["pure_python"] = False
            build_data["tag"] = "py3-none-" + os.environ["CHIPSCRIPT_WHEEL_PLATFORM"]
