// What a spare is offered, after the things that happen to a failing module.
#include "core/machine/record.h"
#include "core/status/last_run.h"
#include "core/status/status.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

class Spare : public testing::Test {
protected:
    Subject with(const QString& serial) const {
        return {file_, path_, unitOf({.model = &styvs1(), .station = 3, .serial = serial})};
    }

    void read(const QString& serial, const QString& values, std::int64_t resolution = 1) const {
        const DeviceInfo device{.identity = *with(serial).unit,
                                .reach = {{"input.angle_offset", {.read = true, .resolution = resolution}}}};
        record_.noteVisit(path_, device, valuesOf(styvs1(), values), file_.values);
    }

    void note(const QString& serial, const QString& event) const {
        EXPECT_TRUE(record_.note(with(serial), {.event = event}).isEmpty());
    }
    LastRun offerTo(const QString& serial) const { return record_.lastRunFor(with(serial)).value_or(LastRun()); }

    Folder folder_;
    ParameterFile file_ =
        fileOf(styvs1(), 3, "input.angle_span=240 input.averaging=8 output.gain=1.01 input.angle_offset=33");
    QString path_ = folder_.put("m/03.r7.toml", renderParameterFile(file_).toUtf8());
    Record record_{BackupStore(folder_.path("pc"))};
};

TEST_F(Spare, GetsWhatWasReadAndTickedButNotTheOldModulesOwn) {
    record_.tick(with("OLD"), {"input.averaging", "output.gain"}, true);
    read("OLD", "input.angle_span=200 input.angle_offset=33 input.gain=2");
    note("OLD", "trim-output");
    EXPECT_FALSE(record_.lastRunFor(with("OLD")));

    const LastRun run = offerTo("NEW");
    EXPECT_EQ(run.shared(), valuesOf(styvs1(), "input.angle_span=200 input.averaging=8 input.gain=2"));
    EXPECT_EQ(departuresOf(run, file_, {}), valuesOf(styvs1(), "input.angle_span=200 input.gain=2"));
    EXPECT_EQ(handedOver(file_, run, "NEW").values, valuesOf(styvs1(), "input.angle_span=240 input.averaging=8"));
}

TEST_F(Spare, GetsNeitherTheResetOfADyingModuleNorARoughReading) {
    record_.tick(with("OLD"), {"input.averaging"}, true);
    read("OLD", "input.angle_span=240 input.angle_offset=33", 100);
    read("OLD", "input.angle_span=270");
    EXPECT_EQ(offerTo("NEW").file.values, valuesOf(styvs1(), "input.angle_span=240 input.averaging=8"));
}

TEST_F(Spare, OneThatWasOnlyPluggedInNeverRanTheMachine) {
    record_.tick({file_, path_}, {"input.averaging"}, true);
    for (const QString serial : {"OLD", "DEAD"}) {
        EXPECT_TRUE(BackupStore(folder_.path("pc")).at(with(serial)).notePresence(*with(serial).unit).isEmpty());
    }
    read("DEAD", "input.angle_span=270");
    record_.note(with("DEAD"), {.event = journal::write, .changed = QStringList()});

    EXPECT_EQ(offerTo("NEW").file.serial, "OLD");
    EXPECT_EQ(offerTo("NEW").file.values, valuesOf(styvs1(), "input.averaging=8"));
}

TEST_F(Spare, NeedsTheChecksThatTheOldModuleHad) {
    record_.note(with("OLD"), toJournal({.channel = "input", .tolerance = 1, .points = {{0, 0}, {90, 92}}}, false));
    EXPECT_FALSE(record_.historyOf(with("NEW")).replaced.value().time.isValid());

    note("NEW", "angle-offset");
    const History history = record_.historyOf(with("NEW"));
    EXPECT_THAT(history.replaced.value().text(),
                Says("Replaced serial OLD on " + QDate::currentDate().toString(Qt::ISODate)));
    EXPECT_THAT(history.replaced.value().failure, Says("with an error of 2"));
    EXPECT_EQ(statusOf(file_, {}, {}, history).unchecked, QStringList{"input"});
}

} // namespace
} // namespace r7::test
