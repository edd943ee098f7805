// r7ctl on the example machine, behind our own controller block.
#pragma once

#include "tests/cli/ctl.h"
#include "tests/support/block_server.h"

namespace r7::test {

using testing::AllOf;

using testing::Not;

class Commissioning : public Ctl {
protected:
    Commissioning() {
        for (const QFileInfo& file : QDir(sourcePath("examples/winder")).entryInfoList(QDir::Files)) {
            folder_.put("m/" + file.fileName().left(2) + ".r7.toml", contentOf(file.filePath()));
        }
    }

    QString link() const { return " --link " + machine_.link(); }
    QString scale() const { return " --station 04 --yes" + link(); }

    void calibrate(int channel) {
        const QString number = QString::number(channel);
        machine_.move(4, "load" + number, 0);
        ctl("do zero --channel " + number + scale());
        machine_.move(4, "load" + number, 40);
        ctl("do weigh --value 20,50,kg --into m/04.r7.toml --channel " + number + scale());
    }

    void checkScale() {
        QProcess check;
        start(check, "accuracy ch0 10 30 --as-left --tolerance 0.0125 --station 04 --file m" + link(), true);
        for (const int kilograms : {10, 30}) {
            awaitMessage(check, "Apply " + QString::number(kilograms));
            machine_.move(4, "load0", 2 * kilograms);
            check.write("\n");
        }
        check.waitForBytesWritten();
        EXPECT_THAT(finish(check).out, AllOf(Says("PASS"), Says("±0.0125 kg")));
    }

    /// "finished passed", or "open outdated: " and what is left to do.
    QString stand(int station, const QString& options) const {
        const QJsonValue json = ctl("report m -o r.html --json" + options).json()["stations"][station - 3];
        return (json["finished"].toBool() ? "finished " : "open ") + json["check"].toString() + ' ' +
               json["todo"].toVariant().toStringList().join(' ');
    }
    QString firstPage() const { return QString(contentOf(folder_.path("r.html"))).section("<h2", 0, 0); }

    BlockServer machine_;
};

} // namespace r7::test
