"""Builds the Java program with Maven, and puts it in the wheel or the source archive."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PLACE = "ohmic_program/dist"


class ProgramHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if Path(self.root, "src", PLACE).is_dir():
            return  # A source archive has no Java sources, and carries the jars.
        checkout = Path(self.root).parent
        build_program(checkout)
        if version == "editable":
            return  # The package then finds the jars in the checkout.
        place = PLACE if self.target_name == "wheel" else f"src/{PLACE}"
        files = {checkout / "cli/target/dist" / part: f"{place}/{part}" for part in ("bin", "lib", "licenses")}
        files[checkout / "LICENSE"] = f"{place}/LICENSE"
        build_data["force_include"].update({str(source): target for source, target in files.items()})


def build_program(checkout: Path) -> None:
    if not (checkout / "cli" / "pom.xml").is_file():
        raise RuntimeError(f"Ohmic's Java sources are not in {checkout}. Build from a whole clone of the repository.")
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError(
            "Maven was not found. Building Ohmic takes Maven and JDK 17 or later; a wheel needs neither."
        )
    quick = ["-Dquick", "-Dmaven.test.skip=true"]
    subprocess.run([maven, "-B", "-q", "-pl", "cli", "-am", *quick, "package"], cwd=checkout, check=True)
