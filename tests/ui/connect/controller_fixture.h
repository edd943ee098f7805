// The window, and a folder for what it saves at a controller.
#pragma once

#include "tests/ui/driver.h"

namespace r7::test {

class AtAController : public testing::Test, protected Driver {
protected:
    Simulator simulator_{{"--still"}};
    Folder folder_;
};

} // namespace r7::test
