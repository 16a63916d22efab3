"""The fixture `shape_snapshot` and the flag `--shape-update`. Pytest loads this wherever the package is installed."""

from __future__ import annotations

from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

from ._baseline import SUFFIX
from ._snapshot import ShapeSnapshot

__all__ = ["ShapeSnapshot"]


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.getgroup("frechetd").addoption(
        "--shape-update", action="store_true", help="write the baselines of shape_snapshot that are missing or differ"
    )


@pytest.fixture
def shape_snapshot(request: pytest.FixtureRequest) -> ShapeSnapshot:
    """`shape_snapshot.check(shape)` holds a shape against its baseline beside the test."""
    snapshot = ShapeSnapshot(request.node, request.config.getoption("shape_update"))
    request.node.shape_baselines = snapshot.used
    return snapshot


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item: pytest.Item, call: pytest.CallInfo[None]) -> Generator[None, Any, None]:
    """A report's attributes are what xdist takes from a worker to the summary."""
    report = (yield).get_result()
    if call.when == "teardown" and (used := getattr(item, "shape_baselines", None)):
        report.shape_baselines = {str(path): is_written for path, is_written in used.items()}


def pytest_terminal_summary(terminalreporter: Any, exitstatus: int, config: pytest.Config) -> None:
    reports = (report for group in terminalreporter.stats.values() for report in group)
    used = {Path(path): it for report in reports for path, it in getattr(report, "shape_baselines", {}).items()}
    lines = [f"written: {path}" for path in sorted(used) if used[path]]
    if exitstatus == 0 and _ran_whole_files(config) and not terminalreporter.stats.keys() & {"skipped", "xfailed"}:
        present = {path for folder in {path.parent for path in used} for path in folder.glob(f"*{SUFFIX}")}
        lines += [f"no test uses: {path}" for path in sorted(present - used.keys())]
    if lines:
        terminalreporter.write_sep("-", "shape baselines")
        terminalreporter.write_line("\n".join(lines))


def _ran_whole_files(config: pytest.Config) -> bool:
    selects = any(config.getoption(name, None) for name in ("keyword", "markexpr", "deselect", "lf", "stepwise"))
    return not selects and not any("::" in argument for argument in config.args)
