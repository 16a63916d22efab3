name: Models
on: pull_request
permissions:
  contents: read
  pull-requests: write
# A later push ends the earlier run, whose comment would be out of date.
concurrency:
  group: models-${{ github.ref }}
  cancel-in-progress: true
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with: { submodules: recursive }
      - uses: OWNER/frechetd/clients/github-action@v0.2.0
        with: { comment: true }
