"""The dock that shows the changes or the interval, and drives the comparison and the overlay."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

import frechetd
from frechetd import protocol

from .changes import Changes
from .comparison import Comparison, Event, Mode, Picture, Restart
from .overlay import SCALE, Overlay, scale_end
from .parts import Parts
from .rows import Row, rows_of_changes, rows_of_parts

_METRICS: dict[str, Mode] = {
    "Changes": "changes",
    "Fréchet": "frechet",
    "Weak Fréchet": "weak-frechet",
    "Hausdorff": "hausdorff",
}
_POLL_MILLISECONDS = 100


class Panel:
    def __init__(self, a: Any, b: Any) -> None:
        self._overlay = Overlay(a, b)
        self.comparison = Comparison(a, b, "changes", align=True)
        self.interval, self._details, self._scale_end = _label("Measuring…"), _label(""), _label("")
        self.interval.setStyleSheet("font-weight: bold")

        self.lines, self._objects = QtGui.QListWidget(), [a, b]
        self._rows: list[Row] = []
        self._drawn: Changes | None = None
        self.lines.setWordWrap(True)
        self.lines.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.lines.currentRowChanged.connect(self._choose)
        self._legend = QtGui.QWidget()
        self._legend.setLayout(_legend(self._scale_end))

        self.metric = metric = QtGui.QComboBox()
        metric.addItems(list(_METRICS))
        metric.currentTextChanged.connect(lambda title: self.comparison.set_metric(_METRICS[title]))
        self.align = QtGui.QCheckBox("Align first")
        self.align.setChecked(True)
        self.align.toggled.connect(self.comparison.set_align)
        stop = QtGui.QPushButton("Stop")
        stop.clicked.connect(lambda: self.close())
        content = QtGui.QWidget()
        column = QtGui.QVBoxLayout(content)
        names = _label(f"a: {a.Label}\nb: {b.Label}")
        for widget in (names, metric, self.align, self.lines, self.interval, self._details, self._legend, stop):
            column.addWidget(widget)
        column.addStretch()

        self._dock = QtGui.QDockWidget("frechetd")
        self._dock.setObjectName("frechetd")
        self._dock.setFeatures(QtGui.QDockWidget.DockWidgetMovable | QtGui.QDockWidget.DockWidgetFloatable)
        self._dock.setWidget(content)
        self._dock.setMinimumWidth(300)
        FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.RightDockWidgetArea, self._dock)
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._poll)
        self._timer.start(_POLL_MILLISECONDS)

    @property
    def is_open(self) -> bool:
        return bool(self._timer.isActive())

    def close(self) -> None:
        if self.is_open:
            self._timer.stop()
            self.comparison.stop()
            self._overlay.remove()
            self._dock.deleteLater()

    def _poll(self) -> None:
        for event in self.comparison.poll():
            self._show(event)
        if self.comparison.stopped:
            self.close()

    def _show(self, event: Event) -> None:
        if isinstance(event, Changes):
            self._draw(event)
            self._show_list(rows_of_changes(event, self._objects), event.diff.raw)
            return
        if isinstance(event, Parts):
            self._show_list(rows_of_parts(event, self._objects), event.diff)
            return
        if isinstance(event, Picture):
            self._overlay.show(event)
            self._scale_end.setText(f"{scale_end(event):.3g} mm")
            return
        if isinstance(event, Restart):
            # Until the new colours come, the model itself is shown, so that old ones never pass for new.
            self._overlay.clear()
            self._rows, self._drawn = [], None
            self.lines.clear()
            self.lines.setVisible(self.comparison.metric == "changes")
            self._legend.setVisible(self.comparison.metric != "changes")
            for label, text in ((self.interval, "Measuring…"), (self._details, ""), (self._scale_end, "")):
                label.setText(text)
            return
        if isinstance(event, frechetd.Error):
            self.interval.setText("No result")
            self._details.setText(str(event))
            return
        reason = None if event.status == "infinite" else event.reason
        state = {"running": "Working…", "stopped": "The interval holds, but is wider than was aimed for."}
        lines = [event.witness, reason, *event.warnings, state.get(event.status)]
        self.interval.setText(str(replace(event, unit="mm")))
        self._details.setText("\n".join(str(line) for line in lines if line))

    def _choose(self, place: int) -> None:
        if place not in range(len(self._rows)):
            return
        row = self._rows[place]
        self._draw(row.changes)
        if row.line:
            self._overlay.look_at(row.line["min"], row.line["max"])
        FreeCADGui.Selection.clearSelection()
        for item, face in row.selection():
            FreeCADGui.Selection.addSelection(item, face)

    def _draw(self, changes: Changes | None) -> None:
        """Without changes, the objects themselves are shown."""
        if changes is None:
            self._overlay.clear()
        elif changes is not self._drawn:
            self._overlay.show(changes)
        self._drawn = changes

    def _show_list(self, rows: list[Row], result: protocol.ChangeList | protocol.ModelDiff) -> None:
        self._rows, words = rows, result["words"]
        self.lines.addItems([row.text for row in rows])
        self.interval.setText(words["conclusion"].replace("file units", "mm"))
        colours = "Added material is blue, and removed material orange." if rows else None
        sentences = [words.get("placement"), *words["remarks"], *(result.get("warnings") or []), colours]
        self._details.setText("\n".join(filter(None, sentences)))


def _label(text: str) -> Any:
    label = QtGui.QLabel()
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    label.setWordWrap(True)
    label.setText(text)
    return label


def _legend(end: Any) -> Any:
    colours = ("rgb({:.0f}, {:.0f}, {:.0f})".format(*(255 * part for part in colour)) for colour in SCALE)
    stops = ", ".join(f"stop: {k / (len(SCALE) - 1):.3f} {colour}" for k, colour in enumerate(colours))
    bar, row = QtGui.QLabel(), QtGui.QHBoxLayout()
    bar.setStyleSheet(f"background: qlineargradient(x1: 0, y1: 0, x2: 1, y2: 0, {stops})")
    end.setWordWrap(False)
    for widget, stretch in ((_label("0"), 0), (bar, 1), (end, 0)):
        row.addWidget(widget, stretch)
    return row
