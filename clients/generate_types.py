"""Writes the clients' protocol types from schema/openrpc.json. With --check, fails if they are stale."""

from __future__ import annotations

import json
import sys
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

CLIENTS = Path(__file__).resolve().parent
NOTICE = "Generated from schema/openrpc.json by clients/generate_types.py. Do not edit."
# Released programs rely on these results' types, which hold unless a request asks for something newer.
DEFAULT_RESULTS = {"distance/certificate": "Certificate"}
Schema = Any


@dataclass(frozen=True)
class Language:
    """How a language spells types. `{}` stands for the inner type."""

    simple: dict[str, str]
    literal: str
    array: str
    mapping: str
    reference: str
    union: str
    separator: str

    def spell(self, schema: Schema) -> str:
        if schema is True:
            return self.simple["any"]
        if "$ref" in schema:
            return self.reference.format(schema["$ref"].rsplit("/", 1)[1])
        if "const" in schema:
            return self.literal.format(json.dumps(schema["const"]))
        if "properties" in schema:
            return self.reference.format(schema["title"])
        options = alternatives(schema)
        if options:
            spelt = [self.spell(option) for option in options]
            return spelt[0] if len(spelt) == 1 else self.union.format(self.separator.join(spelt))
        if schema.get("type") == "array":
            return self.array.format(self.spell(schema["items"]))
        if schema.get("type") == "object":
            return self.mapping.format(self.spell(schema["additionalProperties"]))
        return self.simple[schema.get("type", "any")]


PYTHON = Language(
    {"string": "str", "number": "float", "integer": "int", "boolean": "bool", "null": "None", "any": "Any"},
    "Literal[{}]",
    "list[{}]",
    "dict[str, {}]",
    '"{}"',
    "Union[{}]",
    ", ",
)
TYPESCRIPT = Language(
    {"string": "string", "number": "number", "integer": "number", "boolean": "boolean", "null": "null"}
    | {"any": "unknown"},
    "{}",
    "Array<{}>",
    "Record<string, {}>",
    "{}",
    "{}",
    " | ",
)


def alternatives(schema: Schema) -> list[Schema]:
    if "enum" in schema:
        return [{"const": value} for value in schema["enum"]]
    if isinstance(schema.get("type"), list):
        return [{**schema, "type": kind} for kind in schema["type"]]
    return list(schema.get("oneOf") or schema.get("anyOf") or schema.get("allOf") or [])


def named(document: Schema) -> Iterator[tuple[str, Schema]]:
    """Every named type. An object among a union's options is named by its title."""
    for name, schema in document["components"]["schemas"].items():
        yield from ((option["title"], option) for option in alternatives(schema) if "properties" in option)
        yield name, schema


def description(schema: Schema) -> list[str]:
    return textwrap.wrap(schema.get("description", ""), 110)


def python(document: Schema) -> Iterator[str]:
    yield f'"""The protocol\'s types. {NOTICE}"""\n\nfrom typing import Any, Literal, TypedDict, Union\n'
    yield f"PROTOCOL_VERSION = {document['info']['version']}\nJson = Any"
    for name, schema in named(document):
        yield "\n"
        yield from (f"# {line}" for line in description(schema))
        if schema.get("type") != "object":
            yield f"{name} = {PYTHON.spell(schema)}"
            continue
        fields, required = schema.get("properties", {}), schema.get("required", [])
        groups = [[field for field in fields if (field in required) == wanted] for wanted in (True, False)]
        headings = [f"{name}(TypedDict)", f"{name}(TypedDict, total=False)"]
        if all(groups):
            headings = [f"_{name}(TypedDict)", f"{name}(_{name}, total=False)"]
        for heading, group in zip(headings, groups):
            if group:
                yield f"class {heading}:"
                yield from (f"    {field}: {PYTHON.spell(fields[field])}" for field in group)
        if not fields:
            yield f"class {headings[0]}:\n    pass"


def typescript(document: Schema) -> Iterator[str]:
    def comment(schema: Schema, indent: str = "") -> list[str]:
        return [f"{indent}/** {' '.join(lines)} */"] if (lines := description(schema)) else []

    yield f"// {NOTICE}\n\nexport const PROTOCOL_VERSION = {document['info']['version']};"
    for name, schema in named(document):
        yield ""
        yield from comment(schema)
        if schema.get("type") != "object":
            yield f"export type {name} = {TYPESCRIPT.spell(schema)};"
        elif not schema.get("properties"):
            yield f"export type {name} = Record<string, never>;"
        else:
            yield f"export interface {name} {{"
            for field, inner in schema["properties"].items():
                yield from comment(inner, "  ")
                yield f"  {field}{'' if field in schema.get('required', []) else '?'}: {TYPESCRIPT.spell(inner)};"
            yield "}"
    yield "\n/** Each request's parameters and result. */\nexport interface Requests {"
    for method in (method for method in document["methods"] if "result" in method):
        params, result = TYPESCRIPT.spell(method["x-params"]), TYPESCRIPT.spell(method["result"]["schema"])
        result = DEFAULT_RESULTS.get(method["name"], result)
        yield f'  /** {method["summary"]} */\n  "{method["name"]}": {{ params: {params}; result: {result} }};'
    yield "}"


def main() -> None:
    document = json.loads((CLIENTS.parent / "schema/openrpc.json").read_text(encoding="utf-8"))
    for name, lines in (("python/src/frechetd/protocol.py", python), ("typescript/src/protocol.ts", typescript)):
        path, text = CLIENTS / name, "\n".join(lines(document)) + "\n"
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            sys.exit(f"clients/{name} is stale: run `python3 clients/generate_types.py`")


if __name__ == "__main__":
    main()
