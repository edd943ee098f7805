#include "ui/review/replacement_dialog.h"

#include "ui/review/checklist_dialog.h"
#include "ui/review/value_rows.h"
#include "ui/widgets/controls.h"

#include <QDialog>

namespace r7::ui {
namespace {

class ReplacementDialog : public QDialog {
public:
    ReplacementDialog(Session& session, Station& station, const std::optional<LastRun>& run, QWidget* parent)
        : QDialog(parent), session_(session), station_(&station), subject_(station.subject()),
          history_(*station.history), run_(run),
          departures_(run ? departuresOf(*run, subject_.file, station.readValues()) : ParameterSet()) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("replacement");
        setWindowTitle(Text::tr("New module"));
        setProperty("manual", "machines#replace-a-failed-module");

        QVBoxLayout* content =
            column({heading(station.title(), 1.25), paragraph(newModuleText(history_), Tone::Plain)});
        if (history_.isAmongStrangers) {
            content->addWidget(paragraph(
                Text::tr(
                    "None of the connected modules is in this folder's logbook. Check that this is the right machine."),
                Tone::Warning));
        }
        content->addWidget(paragraph(comparisonText(), Tone::Plain));
        if (!departures_.empty()) {
            content->addWidget(makeDepartures(), 1);
        }
        content->addWidget(paragraph(sentences(
            {leftOutText(),
             Text::tr("Once it is written, ticked or has nothing to change, the new module takes the old one's place "
                      "in the logbook. You are then led through its calibrations and checks.")})));
        content->addStretch();
        content->addLayout(makeButtons());

        content->setContentsMargins(18, 14, 18, 14);
        setLayout(content);
        resize(roomFor(*this, 680, departures_.empty() ? 220 : 420));
    }

private:
    Text comparisonText() const {
        if (!run_) {
            return Text::tr("The logbook has no values of the old module, so the new one gets the file's.");
        }
        return departures_.empty()
                   ? Text::tr("The file agrees with what the machine last ran with, as far as the logbook knows.")
                   : Text::tr("The file differs from what the machine last ran with:");
    }

    Text leftOutText() const {
        const Model& model = *subject_.file.model;
        QStringList keys =
            foreignKeys(subject_.file, history_) + (run_ ? leftBehind(*run_, subject_.file) : QStringList());
        keys.removeDuplicates();

        std::vector<Text> labels;
        for (const QString& key : keys) {
            labels.push_back(model.fullLabel(model.parameter(key)));
        }
        return labels.empty()
                   ? Text()
                   : Text::tr("Left out, because they belonged to the old module: %1.").arg(Text::join(labels, ", "));
    }

    QWidget* makeDepartures() const {
        const Model& model = *subject_.file.model;
        QTreeWidget* rows =
            table({Text::tr("Parameter"), Text::tr("Last ran with"), Text::tr("File")}, "replacement.rows");
        for (const Descriptor& setting : model.parameters) {
            if (departures_.contains(setting.key)) {
                rows->addTopLevelItem(valueRow(model, setting, departures_.at(setting.key),
                                               valueOf(subject_.file.values, setting.key),
                                               {Text(), Text::tr("Not set")}));
            }
        }
        rows->expandAll();
        fitColumns(rows);
        return rows;
    }

    QLayout* makeButtons() {
        QPushButton* cancel = button(Text::tr("Cancel"), "replacement.cancel", this, [this] { reject(); });
        cancel->setDefault(true);
        QHBoxLayout* buttons = row({stretch(), cancel});
        if (!departures_.empty()) {
            buttons->addWidget(button(Text::tr("Use the file"), "replacement.file", this, [this] { proceed({}); }));
        }
        const Text main = departures_.empty() ? Text::tr("Use the new module") : Text::tr("Use what it last ran with");
        buttons->addWidget(primary(button(main, "replacement.go", this, [this] { proceed(departures_); })));
        return buttons;
    }

    /// Nothing is noted before the first write or tick, so that cancelling those leaves the old module in the logbook.
    void proceed(const ParameterSet& taken) {
        accept();
        if (!station_ || station_->linked() == nullptr) {
            return;
        }

        Station& station = *station_;
        station.edit(Text::tr("New module"), [&](ParameterFile& file) {
            file = handedOver(withoutForeign(file, history_), run_.value_or(LastRun()), history_.unit.serial);
            file.values = merged(file.values, taken);
        });

        Standings open = station.status().values;
        std::erase_if(open, [](const Standing& each) {
            return each.state != Standing::State::Open && each.state != Standing::State::Differs;
        });
        if (open.empty()) {
            notePresence(station);
        } else if (checklistOf(open, station.reach()).size() == open.size()) {
            (new ChecklistDialog(session_, {station.subject()}, parentWidget()))->open();
        } else {
            emit session_.writeRequested(station.draft());
        }
    }

    void notePresence(Station& station) const {
        Session& session = session_;
        const auto warn = [&session](const Text& warning) { session.notices.post({"record", Tone::Bad, warning}); };
        session.keeper.run(
            &session,
            [store = session.store.at(station.subject()), unit = history_.unit] { return store.notePresence(unit); },
            [&session, warn](const Text& warning) {
                warning.isEmpty() ? session.histories.updateRecords() : warn(warning);
            },
            [warn](const Error& error) { warn(error.text()); });
    }

    Session& session_;
    QPointer<Station> station_;
    Subject subject_;
    History history_;
    std::optional<LastRun> run_;
    ParameterSet departures_;
};

} // namespace

void showReplacement(Session& session, Station& station, QWidget* parent) {
    session.keeper.run(
        &station, [store = session.store, subject = station.subject()] { return Record(store).lastRunFor(subject); },
        [&session, &station, parent](const std::optional<LastRun>& run) {
            if (station.linked() != nullptr && station.history && !station.history->displaced.isEmpty()) {
                (new ReplacementDialog(session, station, run, parent))->open();
            }
        },
        [&session](const Error& error) { session.notices.post({"record", Tone::Bad, error.text()}); });
}

} // namespace r7::ui
