name: Peers

# A peer's new release can break us with no commit here, so this runs by the calendar.
on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  peers:
    strategy:
      fail-fast: false
      matrix:
        end: [oldest, newest]
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/install-browsers
      - run: npx --yes pnpm@12.29.0 run check:peers ${{ matrix.end }}
