name: Packages

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - name: windows
            runner: windows-latest
            flag: --win
            command: release/win-unpacked/resources/bin/softkey.cmd
          - name: linux
            runner: ubuntu-latest
            flag: --linux
            command: release/linux-unpacked/resources/bin/softkey
          - name: macos
            runner: macos-latest
            flag: --mac
            command: release/mac-arm64/Softkey.app/Contents/Resources/bin/softkey
    defaults:
      run:
        # PowerShell would swallow the -- that passes flags through npm.
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run package -- ${{ matrix.flag }} --publish never
        env:
          # The deb's maintainer is whoever owns this repository.
          DEBFULLNAME: ${{ github.repository_owner }}
      - name: Run a sample from the package
        run: ${{ matrix.command }} simulate resources/samples/COVER_PLATE.WPD/COVER_PLATE.MPF
      - uses: actions/upload-artifact@v6
        with:
          name: softkey-${{ matrix.name }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.AppImage
            release/*.deb
            release/*.dmg
