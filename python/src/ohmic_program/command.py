"""The `ohmic` command, which hands over to the archive's own start script."""

import os
import shutil
import signal
import subprocess
import sys
import zlib
from typing import NoReturn

from ohmic_program import places


def main() -> NoReturn:
    try:
        program, java = places.program(), places.java()
    except RuntimeError as missing:
        print(f"ohmic: {missing}", file=sys.stderr)
        sys.exit(2)
    if shutil.which("java") is None:
        os.environ["JAVA_HOME"] = str(java.parent.parent)
    if sys.platform == "win32":
        sys.exit(subprocess.call([program / "bin" / "ohmic.cmd", *sys.argv[1:]]))
    # The script's class archive stays out of site-packages, where uninstalling would leave it behind.
    caches = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    os.environ.setdefault("OHMIC_CACHE", os.path.join(caches, "ohmic", f"classes-{zlib.crc32(bytes(program)):08x}"))
    # Python ignores this signal, and the script's pipelines would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execvp("bash", ["bash", str(program / "bin" / "ohmic"), *sys.argv[1:]])
