import io
import os
import platform
import re
import shutil
import subprocess
import sys
import tarfile
import time

import pytest

from job import ACTION, BRACKET, MOVED, Job
from mock_github import BOT, GitHub

sys.path.insert(0, str(ACTION))
from frechetd_action import markdown

COMMENT = {"comment": "true"}
MARKER = "<!-- frechetd review -->\n"


@pytest.fixture
def github():
    with GitHub() as server:
        yield server
        server.shutdown()


@pytest.fixture
def job(tmp_path, github):
    return Job(tmp_path, github)


def test_the_summary_has_the_pull_requests_own_changes(job, github):
    job.commit({"bracket.stl": MOVED})
    assert (job.run(), job.result, github.requests) == (0, "changed", []), job.log
    assert job.summary.startswith("## 1 model: 1 changed") and re.search(r"\| hole \|.*\(0, 10, 0\)", job.summary)
    assert "![" not in job.summary and "Close-up" not in job.summary and "example.invalid/artifact" in job.summary
    assert {"review.html", "review.md", "review-1.png"} <= set(os.listdir(job.artifact))
    assert job.run({"fail-on": "change"}) == 1 and "::error title=frechetd::a model has changed" in job.log
    assert (job.run({"threshold": "11", "fail-on": "change"}), job.result) == (0, "unchanged")


def test_a_push_is_held_against_the_commit_before_it(job):
    before = job.commit({"bracket.stl": MOVED})
    job.commit({"new.stl": BRACKET})
    assert job.run(event={"before": before}) == 0 and job.summary.startswith("## 1 model: 1 added"), job.log
    assert job.run(event={"before": "0" * 40, "repository": {"default_branch": "main"}}) == 0
    assert job.summary.startswith("## 2 models: 1 changed, 1 added")
    assert job.run(event={}) == 1 and "give the input `base`" in job.log
    assert job.run({"base": "none"}) == 1 and "cannot find or fetch none" in job.log


def test_what_cannot_be_read_fails_the_step(job):
    job.commit({"bracket.stl": BRACKET[:1000]})
    assert (job.run(), job.result) == (1, "error") and "not readable" in job.summary
    assert job.run({"fail-on": "never"}) == 0
    assert job.run({"threshold": "wide"}) == 1 and "frechetd wrote no review" in job.log
    assert job.run({"fail-on": "sometimes"}) == 1 and "must be one of error, change, never" in job.log


def test_a_change_does_not_hide_a_model_that_is_undecided(job):
    triangle = b"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"
    before = job.commit({"sheet.obj": triangle + b"bulge 1\n"})
    job.commit({"sheet.obj": triangle + b"bulge 2\n", "bracket.stl": MOVED})
    assert (job.run(event={"before": before}), job.result) == (1, "undecided"), job.log
    assert job.summary.startswith("## 2 models: 1 changed, 1 undecided") and "not compared" in job.summary


def test_a_dimension_below_the_threshold_is_a_change(job):
    def plate(thickness):
        corners = [f"v {x} {y} {z}" for x in (0, 100) for y in (0, 60) for z in (0, thickness)]
        faces = ["f 1 2 4 3", "f 5 7 8 6", "f 1 5 6 2", "f 3 4 8 7", "f 1 3 7 5", "f 2 6 8 4"]
        return "\n".join([*corners, *faces, ""]).encode()

    before = job.commit({"plate.obj": plate(4)})
    job.commit({"plate.obj": plate(4.01)})
    assert (job.run({"fail-on": "change"}, event={"before": before}), job.result) == (1, "changed"), job.log
    assert "4 → 4.01" in job.summary


def test_a_stale_export_fails_the_step_on_request(job):
    before = job.commit({"bracket.obj": BRACKET})
    job.commit({"bracket.stl": MOVED})
    assert job.run(event={"before": before}) == 0 and "`bracket.obj` and `bracket.stl` disagree" in job.summary
    assert (job.run({"stale-exports": "error"}, event={"before": before}), job.result) == (1, "error")


def test_one_comment_is_kept_up_to_date(job, github):
    assert job.run(COMMENT) == 0 and github.comments == [], "nothing is said where no model differs"
    for k in range(230):
        github.comment({"login": "visitor", "type": "User"} if k % 2 else None, MARKER + "not ours")
    github.comment(BOT, "another action's")
    job.commit({"bracket.stl": MOVED})
    assert job.run(COMMENT) == 0 and github.comments[231]["body"] == MARKER + job.summary
    job.commit({"bracket.stl": BRACKET})
    assert job.run(COMMENT) == 0 and len(github.comments) == 232
    assert github.comments[231]["body"].startswith(MARKER + "## No model differs")
    assert all(comment["body"].endswith(("not ours", "action's")) for comment in github.comments[:231])


def test_a_long_review_is_cut_to_the_comments_limit(job, github):
    job.commit({f"{'é' * 100}-{k}.stl": b"solid" for k in range(200)})
    assert job.run({**COMMENT, "fail-on": "never"}) == 0, job.log
    body = github.comments[0]["body"]
    assert len(job.summary.encode()) > 65536 and job.summary.count("\n- ") == 200
    assert body.count("\n- ") + int(re.search(r"with (\d+) of the models", body)[1]) == 200


def test_sections_are_cut_whole():
    text = "## head\n\n- one\n\n" + "".join(
        f"### {k}\n\n<details>\n\n{'é' * 5000}\n\n</details>\n\n" for k in range(300)
    )
    fitted = markdown.fitted(text, "ending\n", 1 << 20)
    assert (1 << 20) - 11_000 < len(fitted.encode()) <= 1 << 20 and fitted.endswith("ending\n")
    assert fitted.count("<details>") == fitted.count("</details>") == 300 - int(re.search(r"with (\d+)", fitted)[1])


def test_pictures_are_stored_outside_the_branches(job, github):
    for files in ({"bracket.stl": MOVED}, {"new.stl": BRACKET}):
        job.commit(files)
        assert job.run({"pictures": "true"}) == 0, job.log
        commit = github.references["refs/frechetd/pull-7"]
        shown = re.findall(rf"!\[.*\]\({github.url}/owner/parts/blob/{commit}/(.*)\?raw=true\)", job.summary)
        assert shown and {name: (job.artifact / name).read_bytes() for name in shown} == github.objects[commit][1]


@pytest.mark.parametrize("branch", ["work", "main"], ids=["pull_request", "pull_request_target"])
def test_a_forks_files_are_only_read(job, github, tmp_path, branch):
    ran = tmp_path / "ran"
    modules = {f"{name}.py": f"open({str(ran)!r}, 'w')".encode() for name in ("json", "subprocess", "sitecustomize")}
    job.commit({**modules, "::error::forged.stl": BRACKET, "@owner [x](y)\n### z.stl": BRACKET})
    github.may_write = False
    assert job.run({**COMMENT, "pictures": "true"}, head_repository="visitor/parts", branch=branch) == 0, job.log
    obeyed = re.sub(r"::stop-commands::(\w+)\n.*?::\1::\n", "", job.log, flags=re.DOTALL)
    assert "forged" in job.log and [line[:9] for line in obeyed.splitlines()] == ["::notice "] * 2
    assert "### `@owner [x](y)\\n### z.stl`: added" in job.summary and not ran.exists()


def test_githubs_errors_are_waited_out_or_named(job, github):
    job.commit({"new.stl": BRACKET})
    limited = 403, {"message": "You have exceeded a secondary rate limit"}, {"Retry-After": "0"}
    github.faults = {"GET": [limited, (502, b"<html>")], "POST": [(500, {"message": "Server Error"})]}
    assert job.run(COMMENT) == 0 and "::warning" in job.log and "GitHub answered 500: Server Error" in job.log
    assert sum(request.startswith("POST") for request in github.requests) == 1, "it may have been carried out"
    github.faults = {"POST": [limited]}
    assert job.run(COMMENT) == 0 and "::warning" not in job.log and len(github.comments) == 1
    assert job.run({**COMMENT, "token": "wrong"}) == 0 and "401: Bad credentials" in job.log
    github.may_write = False
    job.commit({"other.stl": BRACKET})
    assert job.run(COMMENT) == 0 and "The job needs `pull-requests: write`" in job.log


def test_a_rate_limit_is_not_blamed_on_permissions(job, github):
    job.commit({"new.stl": BRACKET})

    def spent(seconds):
        headers = {"x-ratelimit-remaining": "0", "x-ratelimit-reset": int(time.time()) + seconds}
        return 403, {"message": "API rate limit exceeded for installation"}, headers

    for repository in ("owner/parts", "visitor/parts"):
        github.faults = {"POST": [spent(3000)]}
        assert job.run(COMMENT, head_repository=repository) == 0 and "run the job again later" in job.log
        assert "pull-requests: write" not in job.log and "fork" not in job.log
    github.faults = {"POST": [spent(-1)]}
    assert job.run(COMMENT) == 0 and "::warning" not in job.log and len(github.comments) == 1


@pytest.mark.parametrize("is_another_users", [False, True])
def test_a_submodule_is_reviewed_after_a_shallow_checkout(job, github, tmp_path, is_another_users):
    if is_another_users:
        if os.geteuid():
            pytest.skip("only root can give files away")
        job.after_checkout = lambda checkout: subprocess.check_call(["chown", "-R", "1001", checkout])
    (tmp_path / "vendor").mkdir()
    vendor = Job(tmp_path / "vendor", github)
    job.git("submodule", "add", vendor.origin.as_uri(), "vendor")
    before = job.commit({})
    vendor.commit({"bracket.stl": MOVED})
    job.git("-C", "vendor", "pull")
    job.commit({})
    assert (job.run(event={"before": before}), job.result) == (0, "changed"), job.log
    assert job.summary.startswith("## 1 model: 1 changed") and "vendor/bracket.stl" in job.summary


def test_gits_own_error_is_shown(job):
    job.after_checkout = lambda checkout: shutil.rmtree(checkout / ".git")
    assert job.run() == 1 and "not a git repository" in job.log


@pytest.mark.skipif(sys.platform != "linux", reason="the archive is that of Linux")
def test_a_tag_takes_the_program_from_its_release(job, github):
    archive, script = io.BytesIO(), f'#!/bin/sh\nexec "{os.environ["FRECHETD_BINARY"]}" "$@"\n'.encode()
    with tarfile.open(fileobj=archive, mode="w:gz") as tarred:
        member = tarfile.TarInfo("folder/frechetd")
        member.size = len(script)
        tarred.addfile(member, io.BytesIO(script))
    name = f"frechetd-{platform.machine()}-unknown-linux-musl.tar.gz"
    github.downloads[f"/owner/frechetd/releases/download/v1.2.3/{name}"] = archive.getvalue()
    assert (job.run({"program": ""}, action_ref="v1.2.3"), job.result) == (0, "unchanged"), job.log
