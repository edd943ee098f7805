// r7ctl on a machine's folder that goes from laptop to laptop.
#pragma once

#include "tests/cli/ctl.h"

namespace r7::test {

using testing::AllOf;

using testing::Not;

class Travelling : public Ctl {
protected:
    Travelling() {
        putFile("m/03.r7.toml", fileOf(styvs1(), 3, "input.angle_span=240"));
        putFile("m/04.r7.toml", fileOf(lc2(), 4, "ch0.averaging=64"));
        putFile("m/05.r7.toml", fileOf(pa1j(), 5, "position.count_mode=2"));
    }

    static QStringList real(const QString& prefix) {
        QStringList words{"--still", "--fault", "not-a-simulator"};
        for (const QString station : {"03", "04", "05"}) {
            words << "--set" << station + ".serial=" + prefix + station;
        }
        return words;
    }

    static QString at(const Simulator& machine) { return " --link " + machine.link(); }
    void useLaptop(const QString& name) { extra_.insert("XDG_DATA_HOME", folder_.path(name)); }
    void copy(const QString& from, const QString& to) const { copyOver(folder_.path(from), folder_.path(to)); }

    void commission(const QString& folder, Simulator& machine) const {
        ctl("write " + folder + " --partial --yes" + at(machine));
        machine.command("03.shaft=33");
        ctl("do angle-offset --station 03 --yes --into " + folder + "/03.r7.toml" + at(machine));
        for (const QString step : {"ch0.zero", "ch0.span", "ch1.zero", "ch1.span"}) {
            ctl("mark " + folder + "/04.r7.toml " + step + " done-elsewhere");
        }
        ctl("checklist --tick all " + folder + "/05.r7.toml" + at(machine));
    }

    /// For each station, F if it is finished.
    QString finished(const QString& options) const {
        QString marks;
        for (const QJsonValue station : ctl("report -o r.csv --json " + options).json()["stations"].toArray()) {
            marks += station["finished"].toBool() ? 'F' : '-';
        }
        return marks;
    }

    QStringList events(const QString& path) const {
        QStringList names;
        for (const QJsonValue entry : ctl("logbook --json " + path).json()["entries"].toArray()) {
            names << entry["event"].toString();
        }
        return names;
    }

    Simulator first_{real("A")};
};

} // namespace r7::test
