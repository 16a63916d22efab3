"""Writes the review to the job summary and, if asked to, to one comment."""

from __future__ import annotations

import base64
import contextlib
from pathlib import Path

from . import markdown
from .api import Api, Refusal
from .runner import Failure, annotate, append, choice, event, setting

# GitHub's limits. That of a comment counts characters, of which there are no more than bytes.
_SUMMARY_BYTES = 1 << 20
_COMMENT_BYTES = 65_536
# Each picture is a request, and GitHub allows 80 that create content in a minute.
_MOST_PICTURES = 60
_MARKER = "<!-- frechetd review -->\n"
_FAULTS = {
    "error": "a model could not be read, or an export is stale",
    "undecided": "a model is proven neither changed nor unchanged",
    "changed": "a model has changed",
}


def main() -> None:
    fail_on, result = choice("fail-on", "error", "change", "never"), setting("REVIEW_RESULT")
    comments, shows_pictures = (choice(name, "false", "true") == "true" for name in ("comment", "pictures"))
    folder, pull = Path(setting("REVIEW_FOLDER")), event().get("pull_request")
    api, repository = Api(setting("GITHUB_API_URL"), setting("INPUT_TOKEN")), setting("GITHUB_REPOSITORY")
    text, pictures, pictures_url = (folder / "review.md").read_bytes().decode(), sorted(folder.glob("*.png")), None
    if shows_pictures and len(pictures) > _MOST_PICTURES:
        annotate("notice", f"the pictures are only in the artifact, since there are more than {_MOST_PICTURES}")
    elif shows_pictures and pictures:
        try:
            name = f"pull-{pull['number']}" if pull else setting("GITHUB_SHA")
            commit = _store(api, f"/repos/{repository}/git", f"frechetd/{name}", pictures)
            pictures_url = f"{setting('GITHUB_SERVER_URL')}/{repository}/blob/{commit}"
        except Refusal as refusal:
            _explain("the pictures are only in the artifact", "contents", refusal)
    text, artifact = markdown.with_pictures_at(text, pictures_url), setting("ARTIFACT_URL")
    ending = f"[Download the pictures and the 3D page]({artifact})\n" if artifact else ""
    append("GITHUB_STEP_SUMMARY", markdown.fitted(text, ending, _SUMMARY_BYTES))
    if comments and pull:
        try:
            body = _MARKER + markdown.fitted(text, ending, _COMMENT_BYTES - len(_MARKER))
            _keep_comment(api, f"/repos/{repository}/issues", pull["number"], body)
        except Refusal as refusal:
            _explain("the review is only in the job summary", "pull-requests", refusal)
    if result in _FAULTS and fail_on != "never" and (result != "changed" or fail_on == "change"):
        raise Failure(f"{_FAULTS[result]}; see the job summary")


def _store(api: Api, git: str, reference: str, pictures: list[Path]) -> str:
    """Commits the pictures under a reference that is no branch, so that no clone fetches them."""

    def entry(path: Path) -> dict[str, str]:
        content = {"content": base64.b64encode(path.read_bytes()).decode(), "encoding": "base64"}
        blob = api.call("POST", f"{git}/blobs", content)
        return {"path": path.name, "mode": "100644", "type": "blob", "sha": blob["sha"]}

    tree = api.call("POST", f"{git}/trees", {"tree": [entry(path) for path in pictures]})["sha"]
    commit = str(api.call("POST", f"{git}/commits", {"message": "Pictures of a review", "tree": tree})["sha"])
    try:
        api.call("POST", f"{git}/refs", {"ref": f"refs/{reference}", "sha": commit})
    except Refusal as refusal:
        if refusal.status != 422:
            raise
        api.call("PATCH", f"{git}/refs/{reference}", {"sha": commit, "force": True})
    return commit


def _keep_comment(api: Api, issues: str, number: int, body: str) -> None:
    # Anybody can write the marker, so the author counts too. A workflow's own token may not ask who it is.
    login = None
    with contextlib.suppress(Refusal):
        login = api.call("GET", "/user")["login"]
    for comment in api.pages(f"{issues}/{number}/comments"):
        author = comment.get("user") or {}
        is_own = author.get("login") == login if login else author.get("type") == "Bot"
        if is_own and (comment.get("body") or "").startswith(_MARKER):
            if comment["body"] != body:
                api.call("PATCH", f"{issues}/comments/{comment['id']}", {"body": body})
            return
    if not body.startswith(f"{_MARKER}## No model differs"):
        api.call("POST", f"{issues}/{number}/comments", {"body": body})


def _explain(outcome: str, permission: str, refusal: Refusal) -> None:
    head = (event().get("pull_request") or {}).get("head", {})
    is_fork = bool(head) and (head.get("repo") or {}).get("full_name") != setting("GITHUB_REPOSITORY")
    if refusal.is_rate_limit:
        annotate(
            "warning", f"{outcome}, since the token has reached its rate limit: run the job again later. {refusal}"
        )
    elif refusal.status == 403 and is_fork:
        annotate("notice", f"{outcome}, since the pull request of a fork may not write")
    else:
        advice = f". The job needs `{permission}: write`" if refusal.status in (403, 404) else ""
        annotate("warning", f"{outcome}. {refusal}{advice}")
