"""Opens a URL in WebKitGTK and saves its downloads in a folder. WebKit's own small browser would ask where."""

import sys
from pathlib import Path

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("WebKit2", "4.1")

from gi.repository import Gtk, WebKit2  # noqa: E402  The versions must be chosen first.


def main(url: str, folder: Path) -> None:
    def choose_destination(download: WebKit2.Download, name: str) -> bool:
        download.set_destination((folder / name).as_uri())
        return True

    context = WebKit2.WebContext.new_ephemeral()
    context.connect("download-started", lambda _, download: download.connect("decide-destination", choose_destination))
    view = WebKit2.WebView.new_with_context(context)
    window = Gtk.Window()
    window.add(view)
    window.show_all()
    view.load_uri(url)
    Gtk.main()


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
