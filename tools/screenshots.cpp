// Walks through the tutorial in the real window and saves its pictures.
// Usage: r7shots FOLDER [--all [ja-dark]]. With --all: every page, in both languages and both themes or in the one
// named.
#include "core/diagnostics/language.h"
#include "core/modules/catalog.h"
#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "tests/ui/driver.h"

#include <QAbstractButton>
#include <QAction>
#include <QListWidget>
#include <QPainter>
#include <QTreeWidget>

namespace r7::test {
namespace {

QString examplePath() {
    return sourcePath(currentLanguage() == "ja" ? "examples/winder-ja" : "examples/winder");
}

class Tour : public Driver {
public:
    Tour(QString folder, QString suffix, QStringList wanted)
        : folder_(std::move(folder)), suffix_(std::move(suffix)), wanted_(std::move(wanted)) {}

    void run() {
        shoot("start");
        click("start.connect");
        shoot("connect-empty");
        click("connect.cancel");
        window.files().open({examplePath()});
        shoot("overview-offline");
        connectTo("sim:");
        type("input.angle_span", "200");
        shoot("parameters");
        press(Qt::Key_Z, Qt::ControlModifier);
        openTab(1);
        shoot("linearization");
        click("curve.curve");
        choose("fit.source", 1);
        eventually([this] { return find("fit.use")->isEnabled(); });
        shoot("fit");
        click("fit.cancel");
        openTab(3);
        choose("trend.width", 2);
        QTest::qWait(wants("trend") ? 3000 : 0);
        window.findChild<QAction*>("writeAll")->trigger();
        eventually([this] { return find("review.write")->isEnabled(); });
        shoot("review");
        confirmWrite();
        QTest::qWait(wants("trend") ? 4000 : 0);
        shoot("trend");
        visitAnalysis();
        visitDialogs();
        visitModules();
    }

    /// Over m3:// and watch://, where most values cannot be read.
    void runAtAController() {
        Simulator simulator({"--set", "04.hum=0.1"});
        const Folder copy;
        for (const QFileInfo& file : QDir(examplePath()).entryInfoList(QDir::Files)) {
            copy.put("winder/" + file.fileName(), contentOf(file.filePath()));
        }
        window.files().open({copy.path("winder")});
        click("tool.connect");
        for (int kind = 0; kind < 4; ++kind) {
            clickRow("connect.kind", kind);
            shoot("connect" + QString::number(kind + 1));
        }
        click("connect.cancel");

        connectTo(simulator.link());
        type("input.angle_span", "200");
        shoot("m3-parameters");
        press(Qt::Key_Z, Qt::ControlModifier);
        press(Qt::Key_F6);
        eventually([this] { return find("review.write")->isEnabled(); });
        shoot("m3-review");
        click("review.write");
        eventually([] { return visible("review.write") == nullptr; });
        shoot("m3-written");
        click("review.checklist");
        shoot("m3-checklist");
        click("checklist.close");
        click("review.cancel");
        clickRow("stations", 1);
        press(Qt::Key_F6);
        confirmWrite();

        checkScale(simulator);
        click("showOverview");
        click("tool.history");
        shows("history.timeline", "03");
        clickRow("history.timeline", find<QTreeWidget>("history.timeline")->topLevelItemCount() - 2);
        shoot("history");
        click("history.close");
        QTest::qWait(wants("overview") ? 8000 : 0);
        simulator.command("04.broken1=1");
        QTest::qWait(wants("overview") ? 3000 : 0);
        shoot("overview");
        simulator.command("03.input-broken=1");
        shoot("overview-faults");
        clickRow("stations", 0);
        openTab(4);
        shoot("m3-fault");
        click("tool.report");
        eventually([this] { return find("report.save")->isEnabled(); });
        shoot("report");
        const QString pdf = (wanted_.isEmpty() ? folder_ : copy.path()) + "/report" + suffix_ + ".pdf";
        QFile::remove(pdf);
        pickPath(pdf);
        click("report.save");

        simulator.command("03.input-broken=0");
        window.connectTo({parseLink(simulator.link().replace("m3", "watch") + "?model=STYVS1&holding=1289")});
        shoot("watch-overview");
    }

private:
    void checkScale(Simulator& simulator) {
        const auto load = [&](double kilograms, double shareOfCell0 = 0.5) {
            simulator.command("04.load0=" + QString::number(kilograms * shareOfCell0));
            simulator.command("04.load1=" + QString::number(kilograms * (1 - shareOfCell0)));
            QTest::qWait(1000);
            shows("step.steadiness", Text::tr("%1 is steady, within %2").arg("", "").str().left(5));
        };
        const auto act = [this](const QString& name, const QString& action) {
            answer(lc2().action(action).label);
            click(name);
            eventually([this] { return !textOf("step.result").isEmpty(); });
        };

        openTab(2);
        shoot("use");
        click("use.one_scale");
        load(0);
        act("do.zero", "zero");
        shoot("zero");
        clickRow("steps", 1);
        type("weigh.weight", "40", false);
        type("weigh.full", "100", false);
        type("weigh.unit", "kg", false);
        load(40, 0.9);
        click("weigh.take1");
        load(40, 0.1);
        click("weigh.take2");
        load(40);
        shoot("span");
        act("do.weigh", "span");

        clickRow("steps", 5);
        type("check.tolerance", "0.2", false);
        type("check.reference", "M1 10 kg × 6, No. 0412", false);
        for (const auto& [kilograms, applied] : {std::pair{0.0, "0"}, {29.98, "30"}, {60.05, "60"}, {30.04, "30"}}) {
            load(kilograms);
            type("check.applied", applied);
        }
        click("check.record");
        shoot("accuracy");
        click("step.enlarge");
        shoot("readout");
        click("readout.close");
    }

    void visitAnalysis() {
        click("trend.history");
        shoot("events");
        click("trend.history");
        click("trend.spectrum");
        pickPath(sourcePath("tests/samples/format1.r7rec"));
        click("analysis.compare");
        shootWindowOf("analysis.figures", "analysis");
        press(Qt::Key_F1);
        shootWindowOf("manual.text", "manual");
    }

    /// For a window that stands beside the main one. It is closed afterwards.
    void shootWindowOf(const QString& child, const QString& name) {
        QWidget* shown = find(child)->window();
        if (wants(name)) {
            QTest::qWait(800);
            shown->grab().save(folder_ + '/' + name + suffix_ + ".png");
        }
        shown->close();
        window.activateWindow();
    }

    void visitDialogs() {
        for (const QString command : {"calculators", "learn"}) {
            QTimer::singleShot(0, window.findChild<QAction*>(command), &QAction::trigger);
            whenOpen(command);
        }
        for (const QString tool : {"trigger", "ruler"}) {
            QTimer::singleShot(0, find<QAbstractButton>("trend." + tool), &QAbstractButton::click);
            whenOpen(tool);
        }
    }

    /// For a dialog that is about to open, whether or not it has an event loop of its own.
    void whenOpen(const QString& name) {
        bool isDone = false;
        QTimer::singleShot(50, &window, [&] {
            shoot(name);
            QApplication::activeModalWidget()->close();
            isDone = true;
        });
        eventually([&isDone] { return isDone; });
    }

    void visitModules() {
        for (int row = 0; row < 3; ++row) {
            clickRow("stations", row);
            const QString model = station().model()->shortName.toLower();
            for (const auto& [tab, name] : {std::pair{0, "parameters"}, {3, "trend"}, {4, "module"}}) {
                openTab(tab);
                shoot(model + '-' + name);
            }
            openSteps("one_scale");
            for (int step = 0; step < find<QListWidget>("steps")->count(); ++step) {
                clickRow("steps", step);
                shoot(model + "-step" + QString::number(step + 1));
            }
        }
    }

    bool wants(const QString& name) const { return wanted_.isEmpty() || wanted_.contains(name); }

    void shoot(const QString& name) {
        if (!wants(name)) {
            return;
        }
        QTest::qWait(300);
        QPixmap picture = window.grab();
        if (QWidget* dialog = QApplication::activeModalWidget(); dialog != nullptr && dialog->isFullScreen()) {
            picture = dialog->grab();
        } else if (dialog != nullptr) {
            QPainter painter(&picture);
            const QRect place = dialog->rect().translated(window.rect().center() - dialog->rect().center());
            painter.fillRect(window.rect(), QColor(0, 0, 0, 110));
            painter.drawPixmap(place, dialog->grab());
        }
        picture.save(folder_ + '/' + name + suffix_ + ".png");
    }

    QString folder_;
    QString suffix_;
    QStringList wanted_;
};

} // namespace
} // namespace r7::test

int main(int argc, char** argv) {
    using namespace r7;
    const QTemporaryDir home = test::isolate(argc, argv);
    qputenv("R7_ENGINEER", "Service");
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
        const QString screen = home.filePath("screen.json");
        writeFile(
            screen,
            R"({"screens": [{"name": "laptop", "width": 1366, "height": 768, "logicalDpi": 96, "logicalBaseDpi": 96}]})");
        qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + QDir().relativeFilePath(screen).toLocal8Bit());
    }
    const QApplication application(argc, argv);
    const QString folder = QApplication::arguments().value(1, ".");
    QDir().mkpath(folder);
    const auto prepare = [](const QString& language, const QString& theme) {
        QDir(ownFolder(QStandardPaths::AppDataLocation)).removeRecursively(); // backups and unsaved edits

        setLanguage(language);
        ui::applyTheme(theme);
    };
    const auto tour = [&](const QString& language, const QString& theme, const QString& suffix,
                          const QStringList& wanted) {
        prepare(language, theme);
        test::Tour(folder, suffix, wanted).run();
        prepare(language, theme);
        test::Tour(folder, suffix, wanted).runAtAController();
    };
    if (const QStringList words = QApplication::arguments(); words.contains("--all")) {
        for (const QString language : {"en", "ja"}) {
            for (const QString theme : {"light", "dark"}) {
                if (const QString look = language + '-' + theme; words.last() == "--all" || words.last() == look) {
                    tour(language, theme, '-' + look, {});
                }
            }
        }
    } else {
        const QStringList inManual{"start",         "parameters", "linearization", "review",   "trend", "styvs1-step1",
                                   "styvs1-module", "overview",   "accuracy",      "connect2", "span",  "history"};
        tour("en", "light", {}, inManual);
        tour("ja", "light", "-ja", inManual);
    }
    return 0;
}
