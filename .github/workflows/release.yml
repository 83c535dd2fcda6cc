# Builds the application for each system. A tag such as v0.3.0 also gets a draft release with the files.
# This workflow has been checked with actionlint, but has never been run. The builds are not signed.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build needs at least the C library that it was built on, so it is built on an old one.
        runner: [windows-2025, macos-15, macos-15-intel, ubuntu-22.04]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install NSIS
        if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      - name: Build and check the application
        shell: bash
        run: |
          python -m venv build/app-venv
          python=$(ls build/app-venv/bin/python build/app-venv/Scripts/python.exe 2>/dev/null || true)
          "$python" -m pip install ".[app]"
          "$python" scripts/build_app.py
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runner }}
          path: dist/Emptor-*
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          # This fails unless the tag names the version that was built.
          ls "Emptor-${GITHUB_REF_NAME#v}-windows-setup.exe"
          sha256sum Emptor-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" Emptor-* SHA256SUMS --draft --verify-tag \
            --notes "These builds are not signed, so Windows and macOS warn you before the first start."
