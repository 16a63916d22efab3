"""The action's two steps: `review`, which has no token, and `publish`, which reads nothing of the repository."""

import sys
from pathlib import Path

# `python -I` keeps the pull request's files off the path, and this folder too.
sys.path.insert(0, str(Path(__file__).parent))

from frechetd_action import publish, review, runner

try:
    {"review": review.main, "publish": publish.main}[sys.argv[1]]()
except runner.Failure as failure:
    runner.annotate("error", str(failure))
    sys.exit(1)
