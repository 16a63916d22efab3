"""Serves on standard input and output."""

import argparse
from pathlib import Path

from . import create_server

parser = argparse.ArgumentParser(prog="python -m frechetd.mcp", description="frechetd's Model Context Protocol server")
parser.add_argument(
    "--root", type=Path, default=".", help="the only folder that it reads (default: the working folder)"
)
root = parser.parse_args().root
if not root.is_dir():
    parser.error(f"{root} is not a folder")
create_server(root).run()
