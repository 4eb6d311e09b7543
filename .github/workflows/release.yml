# Pushing a tag such as v0.1.0 drafts a release with an archive, a wheel and a .vsix for each platform.
name: Release

on:
  push:
    tags: ["v[0-9]*"]

permissions: {}

defaults:
  run:
    shell: bash

jobs:
  build:
    name: Build for ${{ matrix.vscode }}
    runs-on: ${{ matrix.runner }}
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        include:
          # Static programs, so that they run on any distribution.
          - { runner: ubuntu-24.04, rust: x86_64-unknown-linux-musl, vscode: linux-x64 }
          - { runner: ubuntu-24.04-arm, rust: aarch64-unknown-linux-musl, vscode: linux-arm64 }
          - { runner: macos-15, rust: aarch64-apple-darwin, vscode: darwin-arm64 }
          - { runner: macos-15-intel, rust: x86_64-apple-darwin, vscode: darwin-x64 }
          - { runner: windows-2025, rust: x86_64-pc-windows-msvc, vscode: win32-x64 }
    env:
      RUST_TARGET: ${{ matrix.rust }}
      VSCODE_TARGET: ${{ matrix.vscode }}
      RUSTUP_TOOLCHAIN: "1.95"
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Build the program
        run: |
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target "$RUST_TARGET" --no-self-update
          cargo build --release --locked --target "$RUST_TARGET"
      - name: Package it
        run: .github/package-release "$GITHUB_REF_NAME" "$VSCODE_TARGET" "target/$RUST_TARGET/release" dist
      - name: Put it in a wheel, and try that
        run: |
          python -m pip install --only-binary :all: --constraint tests/editors/requirements.txt maturin
          .github/package-wheel dist --release --target "$RUST_TARGET"
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.vscode }}
          path: dist
          if-no-files-found: error

  draft:
    name: Draft the release
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write # to create the release
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          path: dist
          merge-multiple: true
      - name: Package the extension for all other platforms
        run: node editors/vscode/package.mjs --no-server --out "dist/plog-$GITHUB_REF_NAME-no-server.vsix"
      - name: Upload
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          (cd dist && sha256sum plog* >SHA256SUMS)
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes dist/*
