#!/bin/sh
# A CI gate on stdio: fails unless every FILE is proven to be within LIMIT of REFERENCE. Needs jq.
#
#     gate.sh LIMIT REFERENCE FILE...
set -eu
limit=$1 reference=$2
shift 2

# One request a file, with the file's name as its id. They run side by side, and the daemon ends with its input.
for file in "$@"; do
    jq -nc --argjson limit "$limit" --arg a "$reference" --arg b "$file" \
        '{jsonrpc: "2.0", id: $b, method: "distance/decide", params: {a: {path: $a}, b: {path: $b}, epsilon: $limit}}'
done | "${FRECHETD_BINARY:-frechetd}" serve --stdio | jq -sr --argjson count $# '
    (.[] | "\(if .result.uncompared and .result.verdict == "yes" then "undecided" else .result.verdict // "error" end)\t\(.id)\t\(.error.message // "\(.result.lower) to \(.result.upper)")"),
    if length == $count and all(.result.verdict == "yes" and .result.uncompared == null) then empty else "the gate failed\n" | halt_error(1) end'
