"""Unpacks an archive, and starts its program on a Linux x64 machine: by itself, under Wine or under QEMU."""
import hashlib
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

PATIENCE = 900
ARM_ROOT = "/usr/aarch64-linux-gnu"
PLATFORMS = ["win-x64", "osx-arm64", "osx-x64", "linux-x64", "linux-arm64"]


class Failure(Exception):
    pass


def require(condition: object, problem: str) -> None:
    if not condition:
        raise Failure(problem)


def installed(program: str) -> str:
    path = shutil.which(program)
    if path is None:
        raise Failure(f"{program} is not installed")
    return path


@dataclass
class Target:
    platform: str
    program: Path
    emulator: list[str]
    folder: Path
    environment: dict[str, str]

    @property
    def is_windows(self) -> bool:
        return self.platform == "win-x64"

    @property
    def command(self) -> list[str]:
        return [*self.emulator, str(self.program)]

    def start(self, *words: str, through: tuple[str, ...] = ()) -> "subprocess.Popen[bytes]":
        """`through` takes the program's place, as a shell of that platform does."""
        command = [*self.emulator, *through] if through else self.command
        pipe = subprocess.PIPE
        return subprocess.Popen(
            [*command, *words], cwd=self.folder, env=self.environment, stdin=pipe, stdout=pipe, stderr=pipe)

    def output(self, *words: str, given: str = "", code: int = 0) -> str:
        with self.start(*words) as process:
            try:
                output, errors = process.communicate(given.encode(), PATIENCE)
            finally:
                process.kill()
        problem = f"chip {' '.join(words)}: exit code {process.returncode}\n{errors.decode()}"
        require(process.returncode == code, problem)
        return output.decode()

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_bytes(text.encode())
        return name

    def read(self, name: str) -> str:
        return (self.folder / name).read_bytes().decode()

    def close(self) -> None:
        """Ends the services of this target's own Wine."""
        if self.is_windows:
            for flag in ["--kill", "--wait"]:
                subprocess.run([installed("wineserver"), flag], env=self.environment, check=False)


def unpacked(archive: Path, folder: Path) -> Path:
    sums = dict(line.split()[::-1] for line in (archive.parent / "SHA256SUMS").read_text().splitlines())
    require(sums.get(archive.name) == hashlib.sha256(archive.read_bytes()).hexdigest(), "its checksum is wrong")
    shutil.unpack_archive(archive, folder)
    (top,) = folder.iterdir()
    return top


def arm_libssl(folder: Path) -> Path:
    """Debian has no cross package of it, so the ARM64 package is fetched, and unpacked without being installed."""
    (folder / "lists" / "partial").mkdir(parents=True)
    settings = ["APT::Architecture=arm64", "APT::Architectures=arm64", "Dir::State::status=/dev/null",
                f"Dir::State::Lists={folder}/lists", f"Dir::Cache={folder}"]
    apt = [installed("apt-get"), "-qq", *(f"-o{setting}" for setting in settings)]
    subprocess.run([*apt, "update"], cwd=folder, check=True, capture_output=True)
    subprocess.run([*apt, "download", "libssl3"], cwd=folder, check=True, capture_output=True)
    subprocess.run(["dpkg-deb", "-x", *folder.glob("*.deb"), folder], check=True)
    return folder / "usr/lib/aarch64-linux-gnu"


def prepare(source: Path, scratch: Path) -> Target:
    """`source` is an archive or a published folder, with the platform in its name."""
    platform = next((platform for platform in PLATFORMS if platform in source.name), None)
    if platform is None:
        raise Failure(f"its name shows none of the platforms {', '.join(PLATFORMS)}")
    top = source if source.is_dir() else unpacked(source, scratch / "Zoë's downloads")
    folder = scratch / "my work"
    folder.mkdir()

    # Nothing here leads to an SDK, a runtime or Node.
    environment = {"HOME": str(scratch), "PATH": str(folder), "DOTNET_ROOT": str(folder), "LANG": "C.UTF-8"}
    emulator = []
    if platform == "win-x64":
        emulator = [installed("wine")]
        environment |= {"PATH": os.defpath, "WINEPREFIX": str(scratch / "wine"), "WINEDEBUG": "-all"}

        # Wine's services would keep the pipes of its first program open.
        quiet = subprocess.DEVNULL
        (scratch / "wine").mkdir()
        for command in [[installed("wineserver"), "--persistent"], [*emulator, "wineboot"]]:
            subprocess.run(command, env=environment, stdin=quiet, stdout=quiet, stderr=quiet, check=True)
    elif platform == "linux-arm64":
        libraries = arm_libssl(scratch / "libssl")
        emulator = [installed("qemu-aarch64"), "-L", ARM_ROOT, "-E", f"LD_LIBRARY_PATH={libraries}"]
    return Target(platform, top / ("chip.exe" if platform == "win-x64" else "chip"), emulator, folder, environment)
