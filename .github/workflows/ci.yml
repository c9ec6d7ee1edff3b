name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    # As root on Debian, the scripts install the system programs that they need.
    # The init process reaps the daemons that tests start and stop. systemd's user manager runs in namespaces of its own.
    container:
      image: node:20-bookworm
      options: --init --cap-add SYS_ADMIN --security-opt apparmor=unconfined
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        # The API is compared with that of the last release.
        with:
          fetch-depth: 0
      # The checkout belongs to the runner's user, and the checks ask git about it as root.
      - run: git config --global --add safe.directory '*'
      # The checks take from conda-forge what Debian does not have.
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
