"""The page and the figures of a sparsifier."""

from __future__ import annotations

import os

from ohmic._arrays import java_list
from ohmic._inputs import Input
from ohmic._inputs.base import is_path
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._outputs import FilePath, guard_of, java_path, output_of


class ReportFiles:
    """Where a report goes. Making one refuses what cannot be written or drawn, ahead of the long work."""

    def __init__(self, given: Input, page: FilePath | None, folder: FilePath | None) -> None:
        if page is not None and not os.fspath(page).lower().endswith((".html", ".htm")):
            raise ValueError(
                f"report writes HTML, so its file must end in .html, unlike {os.fspath(page)!r};"
                " figures= takes a folder for SVG, PNG and CSV files"
            )
        self._given = given
        self._style = java_class("lab.Style").defaults().check()
        self._page = None if page is None else output_of(page, given.source)
        self._folder = None if folder is None else java_path(folder)
        if folder is not None:
            os.makedirs(folder, exist_ok=True)
            output_of(os.path.join(folder, "figure.svg"), given.source)

    def write(self, result: Java, account: Java, sparsifier: Java) -> None:
        """Takes the Sparsification, the ResultSummary to tell, and the Sparsifier that ran."""
        given, reports, execution = self._given, java_class("cli.lab.Reports"), sparsifier.execution()
        labels = java_list(map(given.vertices.text, range(given.vertices.count)))
        draft = given.report(result, execution).summary(account).seed(sparsifier.seed()).execution(execution)
        if is_path(given.original):
            draft = reports.ofFile(draft, given.source or given.original, labels)
        else:
            draft = draft.name(given.NAME).labels(labels)
        report = interruptibly(lambda: draft.report(self._style))
        if self._page is not None:
            reports.savePage(report, self._page)
        if self._folder is not None:
            interruptibly(lambda: reports.saveFigures(report, self._folder, guard_of(given.source)))
