#include "tests/ui/overview/overview_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Overview, ItsButtonsAloneCommissionTheExampleMachine) {
    connect();
    shows("card.03", "Different: 2");

    follow("03", "Write the parameters");
    shows("review.rest", "left for the checklist: 12");
    confirmWrite();
    enterTheRest(3);
    follow("03", "Capture angle offset");
    apply("shaft", 48, "30.90 %");
    run("angle-offset", "Capture angle offset");
    clickRow("stations", 1);
    clickRow("stations", 0);
    shows("step.status", "Before: ≈ 30.90 %. After: ≈ 0.00 %.");
    follow("03", "Save the file");
    check("03", "shaft", {{48, "0.00"}, {96, "30.90"}});

    follow("04", "Write the parameters");
    confirmWrite();
    follow("04", "How are the load cells used?");
    click("use.one_scale");
    follow("04", "Both channels · Zero");
    weighing(0, 0.5, "50");
    run("zero", "Zero adjustment");

    follow("04", "Both channels · Span");
    type("weigh.weight", "40", false);
    type("weigh.full", "100", false);
    type("weigh.unit", "kg", false);
    weighing(40, 0.9, "3868");
    click("weigh.take1");
    click("weigh.take2");
    click("do.weigh");
    shows("step.result", "too alike");
    weighing(40, 0.1, "4092");
    click("weigh.take2");
    weighing(40, 0.5, "3980");
    run("weigh", "Span adjustment");
    EXPECT_THAT(lastQuestion, AllOf(Says("Channel 0: 19.20 % becomes 20.00 kg"), Says("Channel 1: 20.60 % becomes")));

    follow("04", "Save the file");
    follow("04", "Total · Accuracy check");
    for (const auto& [kilograms, share] : {std::pair{20, 1.0}, {80, 0.0}, {100, 0.3}}) {
        weighing(kilograms, share, QString::number(kilograms) + ".00 kg");
        type("check.applied", QString::number(kilograms));
    }
    type("check.tolerance", "0.1", false);
    click("check.record");
    shows("steps", "Passed");
    enterTheRest(5);

    click("showOverview");
    shows("overview.summary", "No fault seen. Stations finished: 3 of 3.");
    shows("card.04", "Parameters|Matches|Calibration|Done|Accuracy check|Passed");
    follow("04", "Report");
    pickPath(folder.path("a.html"));
    click("report.save");
    EXPECT_THAT(contentOf(folder.path("a.html")),
                AllOf(Says("Reference: Set &lt;7&gt;"), Says("alt=\"Deviation\""), Says("winder"),
                      Not(Says("As found")), Not(Says("NOT FINISHED"))));

    click("showOverview");
    machine.move(4, "broken1", 1);
    shows("overview.summary", "Fault at station 04. Stations finished: 2 of 3.");
    machine.move(4, "broken1", 0);
    shows("overview.summary", "Stations finished: 3 of 3.");

    machine.keyIn(4, valuesOf(lc2(), "common.excitation=2.5V"));
    press(Qt::Key_F5);
    shows("notices", "Station 04: the module was reset, or changed with another tool.");
    shows("card.04", "Different: 1|Calibration|Outdated|Accuracy check|Outdated");
    follow("04", "Write the parameters");
    confirmWrite();
    follow("04", "Both channels · Zero");
    shows("steps", "Zero adjustment\nOutdated · 20");
}

TEST_F(Overview, ACopiedFolderAsksOnceWhichMachineItIs) {
    const QString path = folder.path("winder/05-length-counter.r7.toml");
    const ParameterFile file = loadParameterFile(path).file;
    Record(session().store).tick({file, path}, {"position.count_mode"}, true);
    const QString arm = "03-dancer-arm.r7.toml";
    for (const QString name : {"same", "next"}) {
        copyOver(folder.path("winder"), folder.path(name));
        folder.put(name + '/' + arm,
                   contentOf(folder.path("winder/" + arm)).replace("[input]\n", "[input]\nangle_offset = 33.00\n"));
    }
    const auto ticks = [this] {
        const ui::Station* counter = session().workspace.at(5);
        return counter->history && !counter->history->question ? std::ssize(counter->proofs) : -1;
    };

    window.files().open({folder.path("same")});
    shows("notices", "Is this the same machine, or a new one?");
    answer("Same machine");
    follow("05", "Same machine, or a new one?");
    EXPECT_TRUE(eventually([&] { return ticks() == 1 && session().notices.all().empty(); }));

    window.files().open({folder.path("next")});
    answer("New machine");
    follow("05", "Same machine, or a new one?");
    EXPECT_TRUE(eventually([&] { return ticks() == 0; }));
    shows("notices", "is a new machine from now on");
    EXPECT_FALSE(session().workspace.at(3)->draft().values.contains("input.angle_offset"));
}

TEST_F(Overview, AGapInTheLogbookIsNamedAndCanBeAccepted) {
    const QString path = folder.path("winder/05-length-counter.r7.toml");
    Record(session().store).tick({loadParameterFile(path).file, path}, {"position.count_mode"}, true);
    folder.put("winder/r7-logbook/05-" + QString(32, 'a') + ".json", "{");
    session().updateRecord(*session().workspace.at(5));

    answer("Accept the gap");
    follow("05", "Gap in the logbook");
    EXPECT_THAT(lastQuestion, Says("05-aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa is damaged"));
    EXPECT_TRUE(eventually([&] { return find<QPushButton>("next.05")->text().contains("Connect"); }));
}

} // namespace
} // namespace r7::test
