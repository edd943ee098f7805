// The window with a parameter file.
#pragma once

#include "tests/ui/driver.h"

namespace r7::test {

using testing::Not;

class Window : public testing::Test, protected Driver {
protected:
    QString openCopy(const QString& example) {
        const QString path = folder_.put("a.r7.toml", contentOf(sourcePath("examples/winder/" + example + ".r7.toml")));
        pickPath(path);
        click("tool.open");
        return path;
    }

    Folder folder_;
};

} // namespace r7::test
