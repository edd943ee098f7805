// The simulator.
#include "cli/simulator/simulator.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return r7::cli::runSimulator(QCoreApplication::arguments());
}
