// From units and checks to the record that is handed over, and the stumbles on the way.
#include "core/modules/building.h"
#include "tests/ui/driver.h"

#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolButton>
#include <QTreeWidget>

namespace r7::test {
namespace {

using testing::AllOf;

class Handover : public testing::Test, protected Driver {
protected:
    void command(const QString& name) { window.findChild<QAction*>(name)->trigger(); }
    QString saveReport() {
        click("tool.report");
        pickPath(folder_.path("record.csv"));
        click("report.save");
        return contentOf(folder_.path("record.csv"));
    }
    void load(const QString& percent, const QString& reading) {
        type("sim.load0", percent);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    Folder folder_;
};

const Model& thermometer() {
    static const Model model{.name = "R7G4HML3-6-TEST",
                             .shortName = "TEST",
                             .summary = "Thermometer",
                             .deviceCode = 0x02FF,
                             .groups = {{"probe", "Probe"}},
                             .parameters = {building::number("probe.offset", "Offset", {-500, 500, 1, "K"}, 0, {})},
                             .terminals = std::vector(18, building::unusedTerminal()),
                             .layout = [](const ParameterSet&) {
                                 return std::vector<Channel>{
                                     {.id = "heat", .label = "Heat", .engineering = Scale{0.1, 20, "°C", 1}}};
                             }};
    return model;
}

TEST(FourthModel, NeedsNothingButItsDescription) {
    const auto listed = addModel(thermometer());
    const Folder folder;
    Driver user;
    user.window.files().open(
        {folder.put("a.r7.toml", "format = 1\nmodel = \"TEST\"\nstation = 0x09\n[probe]\noffset = 1.5\n")});
    user.connectTo("sim:?still");
    {
        const auto lock = user.session().connection.rack()->lock();
        user.session().connection.rack()->add(&thermometer(), 9);
    }
    user.press(Qt::Key_F5, Qt::ShiftModifier);
    user.clickRow("stations", 3);
    user.shows("live.0", "20.0 °C");
    user.click("tool.write");
    user.confirmWrite();
    EXPECT_EQ(user.settingsOf(9).at("probe.offset"), Value(15));
    for (const int tab : {1, 2, 4, 3}) {
        user.openTab(tab);
    }
    user.shows("trend.channels", "09 Heat|20.0 °C");
    user.click("tool.report");
    user.pickPath(folder.path("a.html"));
    user.click("report.save");
    EXPECT_THAT(contentOf(folder.path("a.html")), AllOf(Says("Probe · Offset"), Says("1.5 K")));
}

TEST_F(Handover, TheReviewLeadsOnToAChecklistAndTheStationShowsIt) {
    const Simulator simulator({"--still"});
    window.files().open(
        {folder_.put("a.r7.toml", renderParameterFile(fileOf(pa1j(), 5, "position.count_mode=2")).toUtf8())});
    connectTo(simulator.link());
    shows("stations", "Not confirmed (1)");
    click("tool.write");
    click("review.checklist");
    shows("checklist.items", "Position · Count mode|Mode 2: ×2");
    auto* items = find<QTreeWidget>("checklist.items");
    items->setCurrentItem(items->topLevelItem(0)->child(0));
    QTest::keyClick(items, Qt::Key_Space);
    shows("checklist.message", "No values are left");
    click("checklist.close");
    click("review.cancel");
    shows("stations", "By hand (1)");
    EXPECT_THAT(saveReport(), Says("Entered by hand"));

    connectTo(simulator.link().replace("m3", "watch") + "?model=STYVS1&holding=1289");
    shows("stations", "By hand (1)");
    clickRow("stations", 1);
    choose("position.count_mode", 0);
    shows("stations", "Not on this connection");
}

TEST_F(Handover, ASpanOverAWatchLinkEndsInTheChecklist) {
    const Simulator simulator({"--still"});
    window.files().create(styvs1());
    connectTo(simulator.link().replace("m3", "watch") + "?model=STYVS1&holding=1289");
    openSteps();
    clickRow("steps", 1);
    shows("step.steadiness", "is steady");
    whenModal([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
    click("do.angle-span");
    shows("checklist.items", "Input · Angle span|135.00°");
    click("checklist.close");
    EXPECT_THAT(saveReport(), AllOf(Says("Angle span (the module was not identified), to be entered by hand"),
                                    Says("270.00°,135.00°")));
}

TEST_F(Handover, SetpointsAndThePresetAreTypedInMillimetres) {
    connectTo("sim:?still");
    clickRow("stations", 2);
    EXPECT_EQ(visible("unit.alarm.position_setpoint_a"), nullptr);
    click("tool.calculators");
    type("calc.pulses", "1000", false);
    type("calc.diameter", "200");

    type("unit.alarm.position_setpoint_a", "500000");
    shows("row.alarm.position_setpoint_a", "3183099");
    type("alarm.position_hysteresis_a", "4000");
    shows("unit.alarm.position_hysteresis_a", "628.3");

    // Neither a thousand counts nor an unset value.
    for (const QString typo : {"1,000", ""}) {
        type("unit.alarm.position_setpoint_a", typo);
        shows("problem.alarm.position_setpoint_a", "not a number");
        QTest::keyClick(find("unit.alarm.position_setpoint_a"), Qt::Key_Escape);
        shows("unit.alarm.position_setpoint_a", "500000.0");
    }

    click("tool.write");
    shows("review.changes", "3183099 (500000.0 mm)");
    confirmWrite();
    EXPECT_EQ(settingsOf(5).at("alarm.position_setpoint_a"), Value(3183099));
    EXPECT_THAT(saveReport(), Says("500000.0 mm"));

    openSteps();
    clickRow("steps", 1);
    type("unit.preset.value", "628.3");
    shows("preset.value", "4000");
    answer("Preset");
    click("do.preset");
    shows("step.result", "After: 628.3 mm");

    click("tool.calculators");
    click("calc.remove");
    shows("step.reading", "4000");
}

TEST_F(Handover, EveryStepFitsASmallScreenInBothLanguages) {
    connectTo("sim:?still");
    window.resize(1093, 570); // 1366 × 768 at 125 %, less the task bar and the title
    for (int language = 0; language < 2; ++language) {
        for (int address = 0; address < 3; ++address) {
            clickRow("stations", address);
            openSteps();
            for (int step = 0; step < find<QListWidget>("steps")->count(); ++step) {
                clickRow("steps", step);
                QTest::qWait(1);
                for (const QScrollBar* bar : find("tabs")->findChildren<QScrollBar*>()) {
                    EXPECT_FALSE(bar->isVisible() && bar->orientation() == Qt::Horizontal) << address << ' ' << step;
                }
            }
        }
        click("tool.language");
        QTest::qWait(1);
    }

    openTab(3);
    press(Qt::Key_L, Qt::ControlModifier);
    find("log.text");
    EXPECT_EQ(window.size(), QSize(1093, 570));
}

TEST_F(Handover, NoFieldOfTheConnectDialogIsSqueezedByAChangeOfLink) {
    click("tool.connect");
    for (const int kind : {2, 1, 0, 1, 3, 2}) {
        clickRow("connect.kind", kind);
        click("connect.more");
        QTest::qWait(1);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        for (const QWidget* field :
             find("connect.more")->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            const int needed =
                field->hasHeightForWidth() ? field->heightForWidth(field->width()) : field->minimumSizeHint().height();
            EXPECT_TRUE(!field->isVisible() || field->height() >= needed) << field->objectName().toStdString();
        }
    }
}

TEST_F(Handover, AtALogOffTheOutputIsReleasedBeforeTheHandlerReturns) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    openSteps();
    clickRow("steps", 4);
    click("step.arm");
    type("monitor.value", "50", false);
    click("do.monitor-output");
    shows("live.1", "50.00 %");
    const auto rack = session().connection.rack();

    QTimer::singleShot(0, &window, [this] { window.abandon(); });
    QApplication::exec();

    const auto lock = rack->lock();
    EXPECT_EQ(channelsOf(lc2(), {}).at(1).read(rack->find(4)->response()), 4040);
}

TEST_F(Handover, CursorsOutOfSightLeaveTheStatisticsToTheChart) {
    connectTo("sim:?still");
    openTab(3);
    shows("trend.channels", "03 Input|135.00°|135.00|135.00");
    click("trend.cursors");
    click("trend.pause");
    choose("trend.width", 0);
    shows("trend.status", "B − A");

    type("sim.shaft", "27");
    shows("trend.channels", "03 Input|27.00°|27.00|27.00");
}

TEST_F(Handover, ScrollingPassesOverADropDown) {
    window.files().create(pa1j());
    auto* box = find<QComboBox>("position.counter");
    QWidget* page = box;
    while (qobject_cast<QScrollArea*>(page) == nullptr) {
        page = page->parentWidget();
    }

    const QPoint place = box->mapTo(&window, box->rect().center());
    QWheelEvent turn(place, window.mapToGlobal(place), {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
    QSpontaneKeyEvent::setSpontaneous(&turn); // only then does it pass on to the parent
    qApp->notify(window.windowHandle(), &turn);

    EXPECT_GT(qobject_cast<QScrollArea*>(page)->verticalScrollBar()->value(), 0);
    EXPECT_FALSE(station().undoStack().canUndo());
}

TEST_F(Handover, AScaleIsWeighedCheckedAndGivenRoundNumbers) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    openSteps();
    load("0", "2.00 %");
    answer("Zero adjustment");
    click("do.zero");
    shows("step.result", "After: 0.00 %");
    EXPECT_TRUE(eventually([this] { return window.focusWidget() == find("do.zero"); }));
    clickRow("steps", 1);
    load("40", "38.40 %");
    type("weigh.weight", "20", false);
    type("weigh.full", "50", false);
    type("weigh.unit", "kg", false);
    answer("Span adjustment");
    click("do.weigh");
    shows("live.1", "20.000 kg");

    clickRow("steps", 5);
    for (const auto& [percent, reading, applied] :
         {std::array{"20", "10.000 kg", "10"}, {"60", "30.000 kg", "30"}, {"20.04", "10.020 kg", "10"}}) {
        load(percent, reading);
        ASSERT_TRUE(eventually([this] { return station().steadiness(station().channels().at(1)).spread == 0; }));
        type("check.applied", applied);
    }
    type("check.tolerance", "0.05", false);
    click("check.record");
    shows("step.result", "As found · PASS: largest error 0.020 kg, hysteresis 0.020 kg");

    click("tool.calculators");
    clickRow("calc.list", 1);
    type("calc.step", "0.01", false);
    shows("calc.result", "Channel 0 · Full scale: 5000");
    click("calc.use");
    confirmWrite();
    shows("live.1", "10.02 kg");
    EXPECT_THAT(saveReport(), AllOf(Says("PASS"), Says("38.40 %,20.000 kg,\"Test weight 20 kg, full load 50 kg")));
}

TEST_F(Handover, TheSpectrumFindsTheSimulatorsHumAndABitTriggers) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    type("sim.hum", "2");
    openTab(3);
    shows("trend.channels", "04 Total|");
    click("trend.spectrum");
    shows("analysis.rows", "Likely mains hum, 50 Hz");
    choose("analysis.channel", 3);
    choose("analysis.kind", 1);
    shows("analysis.caveats", "This is an estimate");
    for (const int kind : {2, 3}) {
        choose("analysis.kind", kind);
    }
    find("analysis")->close();

    clickRow("stations", 0);
    for (const auto& [source, control] :
         {std::pair{"03 Input out of range", "sim.input-broken"}, {"03 Live data is lost", "sim.unplug"}}) {
        whenModal([this, source = source](QWidget*) {
            choose("trigger.source", find<QComboBox>("trigger.source")->findText(source, Qt::MatchStartsWith));
            type("trigger.after", "0.05");
        });
        click("trend.trigger");
        shows("trend.status", "Waiting for the trigger");
        click(control);
        shows("trend.message", "Triggered at");
        clickRow("stations", 1);
        EXPECT_TRUE(eventually([this] { return find<QToolButton>("trend.pause")->text() == "Pause"; }));
        clickRow("stations", 0);
    }
}

TEST_F(Handover, AnIllegalValueOpensMarkedAndStationsAreCopiedAndRemoved) {
    const QString path = folder_.put("a.r7.toml", "format = 1\nmodel = \"STYVS1\"\nstation = 0x03\nname = "
                                                  "\"Arm\"\n[input]\nangle_span = 999 # mine\nangle_offset = 5\n");
    window.files().open({path});
    shows("row.input.angle_span", "360.00");
    EXPECT_THAT(failure([this] { station().save(station().path()); }).text(), Says("Angle span"));
    type("input.angle_span", "99");
    click("tool.save");
    EXPECT_THAT(contentOf(path), Says("angle_span = 99.00 # mine"));

    command("duplicate");
    EXPECT_EQ(station().title(), "04  Arm (copy)");
    EXPECT_EQ(station().draft().values, valuesOf(styvs1(), "input.angle_span=99"));
    click("tool.save");
    EXPECT_EQ(station().path(), folder_.path("04-Arm-(copy).r7.toml"));
    answer("Remove");
    command("remove");
    EXPECT_EQ(QDir(folder_.path()).entryList(QDir::Files), (QStringList{"04-Arm-(copy).r7.toml.removed", "a.r7.toml"}));
    EXPECT_EQ(session().workspace.stations().size(), 1);
}

TEST_F(Handover, BannersMoveNothingAndF1OpensThePageForWhatIsShowing) {
    connectTo("sim:?still");
    openSteps();
    session().notices.post({"held", ui::Tone::Bad, "held", {{"Release", [] {}}}, false});
    const auto places = [this] {
        std::vector<QPoint> all;
        for (const char* name : {"do.angle-offset", "sim.unplug", "notice.Release"}) {
            QTest::qWait(1);
            all.push_back(find(name)->mapToGlobal(QPoint()));
        }
        return all;
    };
    const std::vector<QPoint> before = places();

    for (const QString id : {"a", "b"}) {
        session().notices.post({id, ui::Tone::Warning, id});
    }
    shows("notices", "1 more will be shown");
    EXPECT_EQ(places(), before);

    press(Qt::Key_F1);
    EXPECT_EQ(find<QTextBrowser>("manual.text")->source(), QUrl("qrc:/docs/styvs1.md"));
    EXPECT_THAT(find<QTextBrowser>("manual.text")->toPlainText(), Says("STYVS1"));
}

} // namespace
} // namespace r7::test
