// The window on a link that a test can disturb.
#pragma once

#include "tests/ui/driver.h"

#include <QDir>

namespace r7::test {

class Linked : public testing::Test, protected Driver {
protected:
    void inject(const QString& fault) {
        const auto lock = session().connection.rack()->lock();
        session().connection.rack()->inject(sim::parseFault(fault));
    }
    void TearDown() override { QDir(session().store.root()).removeRecursively(); }
};

} // namespace r7::test
