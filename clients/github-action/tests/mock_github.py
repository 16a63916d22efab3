"""GitHub's REST API for comments and git objects, and its release downloads, after its documentation."""

import base64
import hashlib
import json
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

TOKEN = "the-token"
BOT = {"login": "github-actions[bot]", "type": "Bot"}
FORBIDDEN = 403, {"message": "Resource not accessible by integration"}
NOT_FOUND = 404, {"message": "Not Found"}


class GitHub(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.comments, self.objects, self.references, self.downloads, self.requests = [], {}, {}, {}, []
        self.may_write = True
        # Answers that the next requests with a method get first.
        self.faults = {}
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def comment(self, user, body):
        self.comments.append({"id": 1000 + len(self.comments), "user": user, "body": body})
        return self.comments[-1]

    def store(self, content):
        name = hashlib.sha1(repr(content).encode()).hexdigest()
        self.objects[name] = content
        return 201, {"sha": name}

    def answer(self, method, path, query, body):
        if self.faults.get(method):
            return self.faults[method].pop(0)
        if path == "/user" or (method != "GET" and not self.may_write):
            return FORBIDDEN
        if len(body.get("body", "")) > 65536:
            error = {
                "resource": "IssueComment",
                "field": "body",
                "message": "body is too long (maximum is 65536 characters)",
            }
            return 422, {"message": "Validation Failed", "errors": [error]}
        route = f"{method} {path.removeprefix('/repos/owner/parts/')}"
        if route == "GET issues/7/comments":
            size, page = min(100, int(query.get("per_page", [30])[0])), int(query.get("page", [1])[0])
            link = f'<{self.url}{path}?per_page={size}&page={page + 1}>; rel="next"'
            return (
                200,
                self.comments[size * (page - 1) : size * page],
                {"Link": link} if size * page < len(self.comments) else {},
            )
        if route == "POST issues/7/comments":
            return 201, self.comment(BOT, body["body"])
        if match := re.fullmatch(r"PATCH issues/comments/(\d+)", route):
            self.comments[int(match[1]) - 1000]["body"] = body["body"]
            return 200, self.comments[int(match[1]) - 1000]
        if route == "POST git/blobs":
            return self.store(base64.b64decode(body["content"]) if body["encoding"] == "base64" else body["content"])
        if route == "POST git/trees":
            return self.store({entry["path"]: self.objects[entry["sha"]] for entry in body["tree"]})
        if route == "POST git/commits":
            return self.store((body["message"], self.objects[body["tree"]]))
        if route == "POST git/refs":
            if body["ref"] in self.references or not re.fullmatch("refs/.+/.+", body["ref"]):
                return 422, {"message": "Reference already exists"}
            self.references[body["ref"]] = body["sha"]
            return 201, body
        if (name := route.removeprefix("PATCH git/")) in self.references:
            if not body.get("force"):
                return 422, {"message": "Update is not a fast forward"}
            self.references[name] = body["sha"]
            return 200, body
        return NOT_FOUND


class Handler(BaseHTTPRequestHandler):
    def respond(self):
        address, length = urlsplit(self.path), int(self.headers.get("Content-Length", 0))
        body = json.loads(self.rfile.read(length) or "{}")
        self.server.requests.append(f"{self.command} {self.path}")
        if address.path in self.server.downloads:
            status, content, more = 200, self.server.downloads[address.path], []
        elif self.headers.get("Authorization") != f"Bearer {TOKEN}":
            status, content, more = 401, {"message": "Bad credentials"}, []
        else:
            status, content, *more = self.server.answer(self.command, address.path, parse_qs(address.query), body)
        content = content if isinstance(content, bytes) else json.dumps(content).encode()
        self.send_response(status)
        for name, value in {"Content-Length": len(content), **(more[0] if more else {})}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_POST = do_PATCH = respond

    def log_message(self, *_):
        pass
