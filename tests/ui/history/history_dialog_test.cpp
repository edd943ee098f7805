#include "core/modules/catalog.h"
#include "tests/ui/driver.h"

#include <QTreeWidget>

namespace r7::test {
namespace {

struct Past {
    Simulator machine{{"--still", "--fault", "not-a-simulator"}};
    Folder folder;
};

class Timelines : public testing::Test, protected Past, protected Driver {
protected:
    void SetUp() override {
        folder.put("m/03.r7.toml", renderParameterFile(fileOf(styvs1(), 3, "input.angle_span=200")).toUtf8());
        window.files().open({folder.path("m")});
        connectTo(machine.link());
        click("tool.write");
        confirmWrite();
    }

    void chooseEntry(const QString& words) {
        auto* timeline = find<QTreeWidget>("history.timeline");
        shows("history.timeline", words);
        clickRow("history.timeline",
                 timeline->indexOfTopLevelItem(timeline->findItems(words, Qt::MatchContains, 2).last()));
    }
};

TEST_F(Timelines, AnEarlierEntryIsComparedAndRestored) {
    type("input.angle_span", "100");
    click("tool.write");
    confirmWrite();

    click("tool.history");
    shows("history.entry", "Angle span: 200.00° → 100.00°");
    chooseEntry("Written and verified");
    shows("history.rows", "Angle span|200.00°|100.00°");
    click("history.restore");
    confirmWrite();
    EXPECT_EQ(station().readValues().at("input.angle_span"), Value(20000));
}

TEST_F(Timelines, ANoteAndTheDateOfAMarkShowForTheWholeMachine) {
    openSteps();
    click("mark.elsewhere");
    shows("step.status", "marked as done elsewhere");
    click("tool.history");
    whenModal([this](QWidget*) { type("note.text", "<b>synchro replaced"); });
    click("history.note");
    chooseEntry("Done elsewhere");
    whenModal([this](QWidget*) { type("mark.day", "2020/3/1"); });
    click("history.date");

    choose("history.scope", 0);
    shows("history.timeline", "03|Note: <b>synchro replaced");
    shows("history.timeline", "Done elsewhere on 2020-03-01");
}

TEST_F(Timelines, ANewModuleIsOfferedTheLastRunAndNotTheFactorysValues) {
    machine.command("reset 03");
    machine.command("03.serial=SPARE");
    click("tool.read");
    shows("notices", "new module");

    click("tool.history");
    shows("history.entry", "What the machine last ran with");
    click("history.restore");
    click("replacement.go");
    shows("review.changes", "Angle span|270.00°|200.00°");
    click("review.cancel");
    EXPECT_EQ(Record(session().store).historyOf(station().subject()).displaced, "SIM00003");

    click("next");
    click("replacement.go");
    confirmWrite();
    EXPECT_TRUE(eventually([this] { return !textOf("notices").contains("has a new module"); }));
}

} // namespace
} // namespace r7::test
