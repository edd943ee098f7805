#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

TEST_F(Ctl, ADamagedRecordingSaysSoInEveryCommand) {
    QByteArray bytes = contentOf(sourcePath("tests/samples/format2.r7rec"));
    folder_.put("a.r7rec", bytes.replace(bytes.size() / 2, 512, QByteArray(512, '\0')));

    for (const QString command : {"export a.r7rec -o a.csv", "events a.r7rec", "analyze a.r7rec"}) {
        EXPECT_THAT(ctl(command).err, testing::AllOf(Says("The file is damaged"), testing::Not(Says("crash"))));
    }
    const QJsonDocument json = ctl("export a.r7rec --json").json();
    EXPECT_TRUE(json["damaged"].toBool() && !json["truncated"].toBool());
}

TEST_F(Ctl, WhatARecordingCommandPassesOverIsNamed) {
    folder_.put("a.r7rec", contentOf(sourcePath("tests/samples/format2.r7rec")));

    EXPECT_THAT(ctl("events a.r7rec --station 09").err, Says("has no station 09"));
    EXPECT_THAT(ctl("events a.r7rec --at 1").err, Says("--at has no effect without --note"));
}

} // namespace
} // namespace r7::test
