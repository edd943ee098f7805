# This workflow has not been run yet. Expect the Windows job to need mending.
name: build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - run: git config --global core.autocrlf false
        shell: cmd
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          install: git
          pacboy: >-
            gcc:p cmake:p ninja:p qt6-base:p qt6-serialport:p qt6-svg:p qt6-tools:p qt6-translations:p
            tomlplusplus:p libdeflate:p gtest:p
      - name: Fetch the libraries that come as source
        run: |
          mkdir -p ../deps && cd ../deps
          curl -fsSL https://www.qcustomplot.com/release/2.1.1/QCustomPlot-source.tar.gz | tar xz
          git clone --depth 1 --branch 131.1.0 https://github.com/mborgerding/kissfft
          git clone --depth 1 https://github.com/emil-e/rapidcheck
          cmake -S rapidcheck -B built -G Ninja -DRC_ENABLE_GTEST=ON -DCMAKE_INSTALL_PREFIX="$MINGW_PREFIX"
          cmake --build built --target install
      - run: |
          cmake -B build -G Ninja -DR7_TESTS=ON -DQCUSTOMPLOT_DIR="$PWD/../deps/qcustomplot-source" -DKISSFFT_HEADERS="$PWD/../deps"
          cmake --build build
          ctest --test-dir build --output-on-failure
