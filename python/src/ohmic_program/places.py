"""Where the jars and Java are."""

import os
import shutil
import sys
from pathlib import Path

HOW_TO_GET_JAVA = (
    "Install Java 17 or later, as with 'conda install -c conda-forge openjdk' or 'apt install default-jre',"
    " or set JAVA_HOME to one."
)


def program() -> Path:
    """The folder with bin and lib: the wheel's own, or else that of the checkout which this file is in."""
    here = Path(__file__).resolve().parent
    for folder in (here / "dist", here.parent.parent.parent / "cli" / "target" / "dist"):
        if (folder / "lib").is_dir():
            return folder
    raise RuntimeError(
        "Ohmic's jars were not found. In a checkout, build them with ./ohmic; else reinstall the package."
    )


def java() -> Path:
    """The java of JAVA_HOME, or else of the PATH, or else of a conda environment that has not been activated."""
    home = os.environ.get("JAVA_HOME")
    if home:
        found = shutil.which("java", path=os.path.join(home, "bin"))
        if found is None:
            raise RuntimeError(
                f"JAVA_HOME is {home}, which has no bin/java. Point it at Java 17 or later, or unset it."
            )
        return Path(found)
    found = shutil.which("java") or shutil.which("java", path=os.path.join(sys.prefix, "lib", "jvm", "bin"))
    if found is None:
        raise RuntimeError(f"Java was not found. {HOW_TO_GET_JAVA}")
    return Path(found)
