"""The GitHub Action. It needs only the standard library.

- `review`: runs `frechetd review`, after `install` has found the program.
- `publish`: the job summary and the comment. `markdown` fits the review into them, and `api` talks to GitHub.
- `runner`: inputs, outputs and annotations.
"""
