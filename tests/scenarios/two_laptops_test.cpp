// Two laptops with wrong clocks look after one station, and pass its folder about in every way. The judge knows the
// mechanism and who has been told what, and none of the product's rules.
#include "core/machine/folder.h"
#include "core/platform/text_file.h"
#include "tests/scenarios/technician.h"
#include "tests/support/wrong_clock.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QSysInfo>

namespace r7::test {
namespace {

class Crew {
public:
    Crew(const Model& model, unsigned seed) : mechanism_(makeMechanism(model, seed)) {
        mechanism_->rack().admitsToSimulating = false;
        for (Desk& desk : desks_) {
            desk.folder = place_.path("machine" + QString::number(++folders_));
            makeFolder(desk.folder);
        }

        sitAt(0);
        commission();
        copyOver(desks_[0].folder, desks_[1].folder);
    }

    /// Returns what it did.
    std::string step() {
        const std::vector<std::pair<std::string, std::function<void()>>> moves{
            {"merge and commission", [this] { mergeAndCommission(); }},
            {"check", [this] { check(); }},
            {"spoil and check", [this] { spoilAndCheck(); }},
            {"calibrate on a spoilt machine", [this] { miscalibrate(); }},
            {"exchange the module", [this] { exchange(); }},
            {"merge", [this] { merge(); }},
            {"half a sync", [this] { syncHalf(); }},
            {"damage", [this] { damage(); }},
            {"unpack an old zip", [this] { unpackOldZip(); }},
            {"move or copy the folder", [this] { relocate(); }},
        };

        sitAt(mechanism_->pick(2));
        const WrongClock clock(std::chrono::hours(std::array{0, 9, -9, -20'000}.at(mechanism_->pick(4))));
        const auto& [name, move] = moves.at(mechanism_->pick(moves.size()));
        move();
        return name + " on " + std::to_string(at_);
    }

    /// Returns how many laptops call the station finished.
    int judge() {
        int finished = 0;
        for (const int each : {0, 1}) {
            sitAt(each);
            const StationStatus offline = technician_.offlineStatus();
            EXPECT_FALSE(desk().knowsOfFault && isGood(offline)) << "laptop " << each << " has a PASS back";

            const StationStatus online = technician_.status();
            EXPECT_FALSE((desk().knowsOfFault || isUncheckedModule_) && isPassed(online)) << "laptop " << each;
            finished += online.isFinished ? 1 : 0;
        }
        return finished;
    }

    /// Merging in either order, or twice, gives the same verdict. So does a laptop that has only the folder.
    void judgeMerged() {
        const QString one = place_.path("one");
        const QString other = place_.path("other");
        merge();
        copyOver(desks_[0].folder, one);
        copyOver(desks_[1].folder, one);
        copyOver(desks_[1].folder, other);
        copyOver(desks_[0].folder, other);
        copyOver(desks_[1].folder, other);

        std::set<QString> verdicts;
        for (const auto& [store, folder] : {std::pair{desks_[0].store, desks_[0].folder},
                                            {desks_[1].store, desks_[1].folder},
                                            {BackupStore(place_.path("third")), one},
                                            {BackupStore(place_.path("fourth")), other}}) {
            technician_.moveTo(store, folder);
            const StationStatus status = technician_.offlineStatus();
            EXPECT_FALSE(desks_[0].knowsOfFault && isGood(status));
            verdicts.insert(verdictName(status.check) + sentences(status.todo).english());
        }
        EXPECT_EQ(verdicts.size(), 1U) << testing::PrintToString(verdicts);
    }

private:
    struct Desk {
        BackupStore store;
        QString folder;
        bool knowsOfFault = false; // it has had news of work after which no PASS can stand
    };

    bool isPassed(const StationStatus& status) const {
        const CheckStatus* last = lastCheckOf(status, channel());
        return last != nullptr && last->verdict() == CheckVerdict::Passed;
    }
    bool isGood(const StationStatus& status) const { return isPassed(status) || (status.isFinished && !isExchanged_); }

    QString channel() const { return mechanism_->channels.front(); }
    Desk& desk() { return desks_.at(at_); }
    Desk& otherDesk() { return desks_.at(1 - at_); }
    static QString logbookOf(const Desk& desk) { return desk.folder + "/r7-logbook"; }

    void sitAt(int desk) {
        at_ = desk;
        technician_.moveTo(this->desk().store, this->desk().folder);
        technician_.connect(Technician::Route::Mailbox);
    }

    void commission() {
        mechanism_->repair();
        technician_.write();
        technician_.enterTheRest();
        for (const Adjustment& adjustment : mechanism_->adjustments()) {
            EXPECT_TRUE(technician_.calibrate(adjustment));
        }
        for (const QString& each : mechanism_->channels) {
            technician_.check(each, {0, 0.4, 1, 0.4}, [](const AccuracyCheck&, double) {});
        }

        const StationStatus status = technician_.status();
        EXPECT_TRUE(status.isFinished) << sentences(status.todo).english().toStdString();
        desks_[0].knowsOfFault = desks_[1].knowsOfFault = isUncheckedModule_ = isExchanged_ = false;
        zip_ = filesBelow(desk().folder);
    }

    void mergeAndCommission() {
        merge();
        commission();
    }

    void check() {
        if (mechanism_->pick(2) == 0 && !isExchanged_) {
            technician_.connect(Technician::Route::Watch);
        }

        double worst = 0;
        const auto made = technician_.check(channel(), {0, 0.4, 1}, [&](const AccuracyCheck& taken, double place) {
            worst = std::max(worst, std::abs(mechanism_->errorAt(channel(), place, taken.unit)));
        });
        if (made && worst > made->tolerance * 1.0001) {
            desk().knowsOfFault = true;
        } else if (made) {
            desks_[0].knowsOfFault = desks_[1].knowsOfFault = isUncheckedModule_ = false;
        }
    }

    void spoilAndCheck() {
        mechanism_->spoil();
        check();
    }

    /// Whatever was checked before is then no longer how the machine measures.
    void miscalibrate() {
        const std::vector<Adjustment> all = mechanism_->adjustments();
        mechanism_->spoil();
        if (!all.empty() && technician_.calibrate(all.front())) {
            desk().knowsOfFault = true;
        }
    }

    /// For one with the same settings, as from the machine next door.
    void exchange() {
        mechanism_->module().serial = "X" + QString::number(++modules_);
        mechanism_->spoil();
        isUncheckedModule_ = isExchanged_ = true;
    }

    void visitBoth() {
        restart();
        for (const Desk& each : desks_) {
            visitFolder(each.store, each.folder);
        }
    }

    void merge() {
        visitBoth();
        copyOver(logbookOf(desks_[0]), logbookOf(desks_[1]));
        visitBoth(); // which mends any whole file that a cut one has replaced
        copyOver(logbookOf(desks_[1]), logbookOf(desks_[0]));
        visitBoth();
        desks_[0].knowsOfFault = desks_[1].knowsOfFault = desks_[0].knowsOfFault || desks_[1].knowsOfFault;
    }

    /// Some files arrive whole, some cut and some not at all. Each that no other names leaves at least a trace.
    void syncHalf() {
        visitBoth();
        const std::map<QString, QByteArray> files = filesBelow(logbookOf(desk()));
        for (const auto& [name, bytes] : files) {
            const auto namesIt = [id = name.section('.', 0, 0).toUtf8()](const auto& file) {
                return QJsonDocument::fromJson(file.second)["after"].toArray().contains(QString(id));
            };
            const QString target = logbookOf(otherDesk()) + '/' + name;
            const int fate = mechanism_->pick(3);
            if (!QFileInfo::exists(target) && (fate > 0 || std::ranges::none_of(files, namesIt))) {
                writeFile(target, fate == 1 ? bytes.chopped(20) : bytes);
            }
        }
        otherDesk().knowsOfFault = otherDesk().knowsOfFault || desk().knowsOfFault;
    }

    void damage() {
        visitBoth();
        for (const auto& [name, bytes] : filesBelow(logbookOf(desk()))) {
            if (const int fate = mechanism_->pick(6); fate == 0) {
                QFile::remove(logbookOf(desk()) + '/' + name);
            } else if (fate == 1) {
                writeFile(logbookOf(desk()) + '/' + name, bytes.left(bytes.size() / 2));
            }
        }
        restart();
    }

    void unpackOldZip() {
        visitBoth();
        QDir(desk().folder).removeRecursively();
        for (const auto& [name, bytes] : zip_) {
            place_.put(QFileInfo(desk().folder).fileName() + '/' + name, bytes);
        }
        restart();
    }

    void relocate() {
        visitBoth();
        const QString former = std::exchange(desk().folder, place_.path("machine" + QString::number(++folders_)));
        if (mechanism_->pick(2) == 0) {
            ASSERT_TRUE(QDir().rename(former, desk().folder));
            return;
        }

        copyOver(former, desk().folder);
        sitAt(at_);
        EXPECT_FALSE(technician_.offlineStatus().isFinished) << "a copy may be the next machine";
        EXPECT_TRUE(declareSame(desk().store, desk().folder));
    }

    /// The programs forget what they have read.
    void restart() {
        const BackupStore none(place_.path("nowhere"));
        technician_.moveTo(none, desk().folder);
        for (Desk& each : desks_) {
            const QString root = std::exchange(each.store, none).root();
            each.store = BackupStore(root);
        }
        sitAt(at_);
    }

    std::unique_ptr<Mechanism> mechanism_;
    Technician technician_{*mechanism_};
    Folder place_;
    std::array<Desk, 2> desks_{Desk{BackupStore(place_.path("a"))}, Desk{BackupStore(place_.path("b"))}};
    std::map<QString, QByteArray> zip_; // of the machine when it last passed
    int at_ = 0;
    int folders_ = 0;
    int modules_ = 0;
    bool isExchanged_ = false; // since it was commissioned
    bool isUncheckedModule_ = false;
};

class TwoLaptops : public testing::TestWithParam<const char*> {};

TEST_P(TwoLaptops, NoMergeLossOrDamageBringsAPassBack) {
    const int usual = QSysInfo::productType() == "windows" ? 2 : 10;
    const int shifts = qEnvironmentVariableIsSet("R7_FULL_SWEEP") ? 300 : usual;

    int finished = 0;
    for (int seed = 1; seed <= shifts && !HasFailure(); ++seed) {
        Crew crew(modelNamed(GetParam()), seed);
        std::string story = "seed " + std::to_string(seed);
        for (int step = 0; step < 12 && !HasFailure(); ++step) {
            SCOPED_TRACE(story);
            const std::string done = crew.step();
            SCOPED_TRACE(done);
            finished += crew.judge();
            story += ", " + done;
        }
        SCOPED_TRACE(story);
        crew.judgeMerged();
    }
    EXPECT_GT(finished, 2 * shifts); // a program that never said so would pass too
}

INSTANTIATE_TEST_SUITE_P(Stations, TwoLaptops, testing::Values("STYVS1", "LC2", "PA1J"),
                         [](const auto& test) { return std::string(test.param); });

TEST(Git, AMergeOfTwoLaptopsWorkHasNoConflictAndKeepsTheFailure) {
    if (QStandardPaths::findExecutable("git").isEmpty()) {
        GTEST_SKIP() << "git is not installed";
    }

    const Folder place;
    const auto git = [&place](const QString& folder, const QString& line) {
        QProcess process;
        process.setWorkingDirectory(place.path(folder));
        process.start("git", QProcess::splitCommand("-c user.name=test -c user.email=test@example.com "
                                                    "-c core.autocrlf=true -c commit.gpgsign=false " +
                                                    line));
        ASSERT_TRUE(process.waitForFinished(60'000) && process.exitCode() == 0)
            << process.readAllStandardError().data();
    };
    const auto mechanism = makeMechanism(lc2(), 1);
    mechanism->rack().admitsToSimulating = false;
    Technician technician(*mechanism);
    technician.connect(Technician::Route::Mailbox);
    const auto checkAndCommit = [&](const QString& name) {
        technician.moveTo(BackupStore(place.path(name + "-data")), place.path(name));
        technician.check(mechanism->channels.front(), {0, 1}, [](const AccuracyCheck&, double) {});
        git(name, "add r7-logbook");
        git(name, "commit -m check");
        return technician.offlineStatus().check;
    };

    makeFolder(place.path("a"));
    git("a", "init");
    technician.moveTo(BackupStore(place.path("a-data")), place.path("a"));
    technician.write();
    technician.enterTheRest();
    for (const Adjustment& adjustment : mechanism->adjustments()) {
        technician.calibrate(adjustment);
    }
    EXPECT_EQ(checkAndCommit("a"), CheckVerdict::Passed);
    git({}, "clone a b");

    // The failure is the later event, but its clock says that it is the earlier one.
    {
        const WrongClock clock(std::chrono::hours(9));
        EXPECT_EQ(checkAndCommit("a"), CheckVerdict::Passed);
    }
    mechanism->spoil();
    EXPECT_EQ(checkAndCommit("b"), CheckVerdict::Failed);
    git("a", "pull --no-rebase --no-edit ../b HEAD");

    technician.moveTo(BackupStore(place.path("a-data")), place.path("a"));
    EXPECT_EQ(technician.offlineStatus().check, CheckVerdict::Failed);
    git("a", "checkout HEAD~2");
    EXPECT_EQ(technician.offlineStatus().check, CheckVerdict::Failed);
}

} // namespace
} // namespace r7::test
