"""Runs the steps of action.yml as GitHub's runner would, in a shallow clone of a repository with a pull request."""

import json
import os
import re
import subprocess
from pathlib import Path

import yaml

from mock_github import TOKEN

ACTION = Path(__file__).parents[1]
EXAMPLES = ACTION.parents[1] / "examples"
BRACKET, MOVED = ((EXAMPLES / name).read_bytes() for name in ("bracket.stl", "bracket-bore-moved.stl"))


class Job:
    def __init__(self, folder, github):
        self.folder, self.github, self.origin, self.runs = folder, github, folder / "origin", 0
        self.environment = {"PATH": os.environ["PATH"], "HOME": str(folder), "GIT_CONFIG_NOSYSTEM": "1"}
        self.after_checkout = lambda checkout: None
        (folder / ".gitconfig").write_text('[protocol "file"]\nallow = always\n')
        self.origin.mkdir()
        self.git("init", "--initial-branch=main")
        self.git("config", "uploadpack.allowFilter", "true")
        self.git("config", "uploadpack.allowAnySHA1InWant", "true")
        self.first = self.commit({"bracket.stl": BRACKET})
        self.git("branch", "work")
        # What the base branch does meanwhile is not the pull request's doing.
        self.base = self.commit({"later.stl": BRACKET})
        self.git("switch", "work")
        self.head = self.commit({"notes.txt": b"notes"})

    def git(self, *words):
        words = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", *words]
        return subprocess.check_output(words, cwd=self.origin, env=self.environment, text=True).strip()

    def commit(self, files):
        for name, content in files.items():
            (self.origin / name).write_bytes(content)
        self.git("add", ".")
        self.git("commit", "--message", "change")
        self.head = self.git("rev-parse", "HEAD")
        return self.head

    def run(self, inputs=None, *, event=None, head_repository="owner/parts", branch="work", action_ref="main"):
        """Gives the exit status, and keeps the `log`, the `summary` and the `result`."""
        self.runs += 1
        temporary = self.folder / f"run-{self.runs}"
        shallow = ["--depth=1", "--recurse-submodules", "--shallow-submodules"]
        self.git("clone", *shallow, f"--branch={branch}", self.origin.as_uri(), temporary / "checkout")
        self.after_checkout(temporary / "checkout")
        head = {"sha": self.head, "repo": {"full_name": head_repository}}
        event = {"pull_request": {"number": 7, "base": {"sha": self.base}, "head": head}} if event is None else event
        (temporary / "event").write_text(json.dumps(event))
        action = yaml.safe_load((ACTION / "action.yml").read_text())
        context = {"github.token": TOKEN, "github.action_repository": "owner/frechetd", "github.action_ref": action_ref}

        def expanded(text):
            return re.sub(r"\$\{\{ (\S+) \}\}", lambda match: context.get(match[1], ""), text)

        given = {"program": os.environ["FRECHETD_BINARY"], **(inputs or {})}
        assert given.keys() <= action["inputs"].keys()
        context |= {f"inputs.{name}": given.get(name, expanded(it["default"])) for name, it in action["inputs"].items()}
        variables = {
            "ACTION_PATH": ACTION,
            "SHA": self.head,
            "REPOSITORY": "owner/parts",
            "EVENT_PATH": temporary / "event",
        }
        variables |= {"API_URL": self.github.url, "SERVER_URL": self.github.url, "STEP_SUMMARY": temporary / "summary"}
        self.log, status = "", 0
        for step in action["runs"]["steps"]:
            if "uses" in step:
                if context["steps.review.outputs.has-models"] == "true":
                    self.artifact = Path(expanded(step["with"]["path"]))
                    context["steps.upload.outputs.artifact-url"] = "https://example.invalid/artifact"
                continue
            output = variables["OUTPUT"] = temporary / f"output-{step.get('id')}"
            output.touch()
            environment = {f"GITHUB_{name}": str(value) for name, value in variables.items()}
            environment |= {name: expanded(value) for name, value in step["env"].items()}
            environment |= {"RUNNER_TEMP": str(temporary), **self.environment}
            done = subprocess.run(
                ["bash", "-ec", step["run"]], cwd=temporary / "checkout", env=environment, capture_output=True
            )
            self.log, status = self.log + (done.stdout + done.stderr).decode(), done.returncode
            context |= {
                f"steps.review.outputs.{line}".split("=")[0]: line.split("=", 1)[1]
                for line in output.read_text().splitlines()
            }
            if status:
                break
        self.summary = (temporary / "summary").read_text() if (temporary / "summary").exists() else None
        self.result = expanded(action["outputs"]["result"]["value"])
        return status
