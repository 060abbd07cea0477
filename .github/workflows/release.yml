name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        # Windows Server 2022 comes with WiX 3, which this JDK's jpackage needs.
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Check that the tag is the project's version
        run: test "v$(mvn -B -q -N -Dquick help:evaluate -Dexpression=project.version -DforceStdout)" = "$GITHUB_REF_NAME"
      - name: Install what the Linux package needs
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y binutils fakeroot libgtk-3-0 libxtst6 xvfb
      - run: packaging/build
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: target/packages/*
          if-no-files-found: error

  draft:
    needs: package
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" packages/* --repo "$GITHUB_REPOSITORY" --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
