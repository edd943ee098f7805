// Walks through the tutorial in the real window and saves its pictures.
// Usage: r7shots FOLDER [--all]. With --all: every page, in both languages and both themes.
#include "core/diagnostics/language.h"
#include "tests/ui/driver.h"

#include <QAction>
#include <QPainter>

namespace r7::test {
namespace {

class Tour : public Driver {
public:
    Tour(QString folder, QString suffix, QStringList wanted)
        : folder_(std::move(folder)), suffix_(std::move(suffix)), wanted_(std::move(wanted)) {}

    void run() {
        shoot("start");
        click("start.connect");
        choose("connect.kind", 1);
        shoot("connect");
        click("connect.cancel");
        window.files().open({sourcePath("examples/winder")});
        connectTo("sim:");
        shoot("parameters");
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
        click("tool.history");
        shoot("history");
        click("history.close");
        visitModules();
    }

private:
    void visitModules() {
        for (int row = 0; row < 3; ++row) {
            clickRow("stations", row);
            const QString model = station().model()->shortName.toLower();
            for (const auto& [tab, name] : {std::pair{0, "parameters"}, {3, "trend"}, {4, "module"}}) {
                openTab(tab);
                shoot(model + '-' + name);
            }
            openTab(2);
            for (int step = 0; step < (row == 2 ? 6 : 5); ++step) {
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
        if (QWidget* dialog = QApplication::activeModalWidget()) {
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
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    const QString folder = QApplication::arguments().value(1, ".");
    QDir().mkpath(folder);
    const auto tour = [&folder](const QString& language, const QString& theme, const QString& suffix,
                                const QStringList& wanted) {
        QDir(BackupStore().root()).removeRecursively();
        setLanguage(language);
        ui::applyTheme(theme);
        test::Tour(folder, suffix, wanted).run();
    };
    if (QApplication::arguments().contains("--all")) {
        for (const QString language : {"en", "ja"}) {
            for (const QString theme : {"light", "dark"}) {
                tour(language, theme, '-' + language + '-' + theme, {});
            }
        }
    } else {
        tour("en", "light", {},
             {"start", "parameters", "linearization", "review", "trend", "styvs1-step1", "styvs1-module"});
        tour("ja", "dark", "-ja", {"linearization"});
    }
    return 0;
}
