// The example machine's folder and its modules. A fixture puts it before its Driver, so that it outlives the window.
#pragma once

#include "tests/support/block_server.h"
#include "tests/support/support.h"

namespace r7::test {

struct Winder {
    /// Returns the copy's path.
    QString copyExampleTo(const QString& name) const {
        copyOver(sourcePath("examples/winder"), folder.path(name));
        return folder.path(name);
    }

    BlockServer machine;
    Folder folder;
};

} // namespace r7::test
