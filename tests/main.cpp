// Runs the tests that need no display.
#include "tests/support/support.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QTemporaryDir home = r7::test::isolate(argc, argv);
    const QCoreApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
