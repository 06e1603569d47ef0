name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  debian:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Debian 12's linters are the ones that the code is held to.
          - { image: "node:20-bookworm", command: bash .ci/run }
          - { image: "node:22-bookworm", command: npm test }
          - { image: "node:24-trixie", command: npm test }
          - { image: "node:26-trixie", command: npm test }
          - { image: "node:24-bookworm", command: npm run test:matrix }
    runs-on: ubuntu-latest
    container: ${{ matrix.image }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - run: ${{ matrix.command }}

  emsdk:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
        node: [22, current]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: emscripten-core/setup-emsdk@v16
      # After the SDK, which brings a Node of its own.
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - if: runner.os == 'macOS'
        run: brew install googletest clang-format llvm
      - if: runner.os != 'Windows'
        run: npm test
      # The native tests need the sanitizers of GCC or Clang, so Windows checks the package.
      - if: runner.os == 'Windows'
        run: npm run build && npx playwright test tests/browser/package.spec.ts
