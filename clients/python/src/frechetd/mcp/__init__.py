"""A Model Context Protocol server, so that a coding agent can ask what its edit did. Needs the extra `mcp`.

`python -m frechetd.mcp [--root FOLDER]` serves on standard input and output.
"""

try:
    from ._server import create_server
except ModuleNotFoundError as error:
    raise ImportError("frechetd.mcp needs the SDK, version 2: pip install 'frechetd[mcp]'") from error

__all__ = ["create_server"]
