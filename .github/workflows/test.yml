name: test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # The scripts would install it themselves, but only as root.
      - run: sudo apt-get update && sudo apt-get install --yes --no-install-recommends libgl1
      - run: CHROMIUM=$(command -v google-chrome) .ci/run

  others:
    strategy:
      fail-fast: false
      matrix:
        runner: [windows-2022, macos-15, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    steps:
      # The tests read their samples byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: cargo test --locked --no-fail-fast
      - run: npm ci --no-audit --no-fund --ignore-scripts && npm run build --workspace typescript && npm test --workspace typescript
        working-directory: clients
        env:
          FRECHETD_BINARY: ${{ github.workspace }}/target/debug/frechetd${{ runner.os == 'Windows' && '.exe' || '' }}
      - run: PROFILE=dev .ci/package wheel
