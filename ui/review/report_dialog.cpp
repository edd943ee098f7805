#include "ui/review/report_dialog.h"

#include "core/device/access.h"
#include "core/report/issuing.h"
#include "printing/report_file.h"
#include "ui/review/checklist_dialog.h"
#include "ui/settings/settings.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPrintPreviewWidget>
#include <QPrinter>

namespace r7::ui {
namespace {

std::vector<ReportEntry> entriesOf(const Session& session) {
    std::vector<ReportEntry> entries;
    for (const auto& [address, station] : session.workspace.stations()) {
        if (station->model() != nullptr) {
            station->requireNoTypos();
            entries.push_back({.file = station->draft(),
                               .path = station->path(),
                               .unit = station->subject().unit,
                               .link = station->link});
        }
    }
    return entries;
}

/// What the window read earlier proves nothing now.
std::vector<ReportEntry> readForReport(std::vector<ReportEntry> entries, Link& link, const LinkAddress& address,
                                       const BackupStore& store) {
    const Turn turn = link.takeTurn();
    const std::vector<int> stations = retrying([&] { return link.stations(); });
    for (ReportEntry& entry : entries) {
        entry.notOnLink = std::ranges::count(stations, entry.file.station) == 0;
        if (entry.notOnLink && !address.listsWholeMachine()) {
            continue;
        }

        try {
            addReading(entry, *openModule(link, entry.file.station), address.text, store);
        } catch (const Error& error) {
            if (error.code() == ErrorCode::Disconnected) {
                throw;
            }
            entry.unreadable = isOfOneStation(error) ? notAnswering(error)
                                                     : Text::tr("The module could not be read. %1").arg(error.text());
        }
    }
    return entries;
}

class ReportDialog : public QDialog {
public:
    ReportDialog(Session& session, const std::vector<ReportEntry>& entries, QWidget* parent)
        : QDialog(parent), session_(session), folder_(machineFolderOf(entries)) {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("Commissioning report"));
        setProperty("manual", "machines#reports");
        printer_.setOutputFormat(QPrinter::PdfFormat);
        printer_.setPageSize(QPageSize::A4);
        printer_.setPageMargins({18, 14, 18, 12}, QPageLayout::Millimeter);
        preview_ = new QPrintPreviewWidget(&printer_);
        preview_->setObjectName("report.preview");
        preview_->setZoomMode(QPrintPreviewWidget::FitToWidth);
        connect(preview_, &QPrintPreviewWidget::paintRequested, this, [this](QPrinter* pages) {
            attempt(message_, [&] { printHtml(entries_.empty() ? QString() : html(), *pages); });
        });

        const bool hasFolder = !folder_.isEmpty();
        primary(hasFolder ? issue_ : save_);
        QWidget* side = holding(column({makeForm(), stretch(), leftOut_, message_, issue_, save_, print_,
                                        button(Text::tr("Close"), "report.close", this, [this] { reject(); })}));
        issue_->setVisible(hasFolder);
        side->setFixedWidth(px(230));
        setLayout(row({side, preview_}));
        layout()->setContentsMargins(18, 14, 18, 14);
        resize(roomFor(*this, 1000, 760).boundedTo(parent->size()));
        allowOutput(false);
        fetchNames();
        readModules(entries);
    }
    ReportDialog(const ReportDialog&) = delete;
    ReportDialog& operator=(const ReportDialog&) = delete;
    ~ReportDialog() override { delete preview_; } // before the printer that it uses

    /// What was typed is kept even without a report.
    void done(int result) override {
        keepNames();
        QDialog::done(result);
    }

private:
    struct NameEdit {
        QString ReportHeading::* name;
        QLineEdit* edit;
    };

    QLayout* makeForm() {
        auto* form = new QFormLayout;
        form->setRowWrapPolicy(QFormLayout::WrapAllRows);
        for (const auto& [key, title, name] : {std::tuple{"customer", Text::tr("Customer"), &ReportHeading::customer},
                                               {"site", Text::tr("Site"), &ReportHeading::site},
                                               {"machine", Text::tr("Machine"), &ReportHeading::machine},
                                               {"engineer", Text::tr("Engineer"), &ReportHeading::engineer}}) {
            QLineEdit* edit = fields_.emplace_back(NameEdit{name, new QLineEdit}).edit;
            edit->setObjectName(QString("report.") + key);
            edit->setMaxLength(200);
            edit->setPlaceholderText(name == &ReportHeading::machine ? QFileInfo(folder_).fileName() : QString());
            connect(edit, &QLineEdit::editingFinished, preview_, &QPrintPreviewWidget::updatePreview);
            form->addRow(title, edit);
        }
        return form;
    }

    void allowOutput(bool isAllowed) {
        for (QPushButton* each : {issue_, save_, print_}) {
            each->setEnabled(isAllowed);
        }
    }

    void fetchNames() {
        session_.keeper.run(
            this, [store = session_.store, folder = folder_] { return keptHeading(store, folder); },
            [this](const ReportHeading& kept) {
                for (const auto& [name, edit] : fields_) {
                    if (!edit->isModified()) {
                        edit->setText(kept.*name);
                    }
                }
                kept_ = kept;
            },
            [](const Error&) {});
    }

    void keepNames() {
        const ReportHeading typed = heading();
        if (!kept_ || typed == *kept_) {
            return;
        }

        // Only a name that was typed here is that of this PC's user.
        if (std::exchange(kept_, typed)->engineer != typed.engineer) {
            keepSetting("engineer", typed.engineer);
        }
        keepQuietly(
            [typed](const BackupStore& store, const QString& folder) { return keepHeading(store, folder, typed); });
    }

    void keepQuietly(const std::function<Text(const BackupStore&, const QString&)>& noting) {
        const auto warn = [&notices = session_.notices](const Text& warning) {
            if (!warning.isEmpty()) {
                notices.post({"report.logbook", Tone::Warning, warning});
            }
        };
        session_.keeper.run(
            &session_, [noting, store = session_.store, folder = folder_] { return noting(store, folder); }, warn,
            [warn](const Error& error) { warn(error.text()); });
    }

    void noteIssue(const QString& path) {
        keepNames();
        keepQuietly([entries = entries_, path](const BackupStore& store, const QString& folder) {
            return noteIssued(store, folder, entries, path);
        });
    }

    void readModules(const std::vector<ReportEntry>& entries) {
        if (!session_.isConnected()) {
            fetchHistories(entries);
            return;
        }

        message_->say(Tone::Muted, Text::tr("Reading the modules…"));
        session_.connection.run(
            this,
            [entries, address = session_.connection.options().address, store = session_.store](
                LinkWorker::Context& worker) { return readForReport(entries, worker.link, address, store); },
            [this](const std::vector<ReportEntry>& read) {
                for (const ReportEntry& entry : read) {
                    if (entry.verification) {
                        session_.takeRead(*entry.unit, entry.verification->values);
                    }
                }
                fetchHistories(read);
            },
            [this, entries](const Error& error) {
                std::vector<ReportEntry> unread = entries;
                for (ReportEntry& entry : unread) {
                    entry.unreadable = Text::tr("The module could not be read. %1").arg(error.text());
                }
                fetchHistories(unread);
            });
    }

    void fetchHistories(const std::vector<ReportEntry>& entries) {
        session_.keeper.run(
            this,
            [entries, store = session_.store] {
                std::vector<ReportEntry> whole = entries;
                for (ReportEntry& entry : whole) {
                    addHistory(entry, store);
                }
                return whole;
            },
            [this](const std::vector<ReportEntry>& whole) { present(whole); },
            [this](const Error& error) { message_->say(Tone::Bad, error.text()); });
    }

    void present(const std::vector<ReportEntry>& entries) {
        entries_ = entries;
        QStringList checking;
        for (ReportEntry& entry : entries_) {
            const Station* station = session_.workspace.at(entry.file.station);
            if (station == nullptr || station->isUnsaved()) {
                entry.isUnsaved = true;
            }
            if (station != nullptr && station->unsavedReadings() > 0) {
                checking << hex(station->address());
            }
        }

        message_->say(Tone::Warning, session_.workspace.unsaved().empty()
                                         ? Text()
                                         : Text::tr("The report has edits that were not saved in the station's file."));
        if (!checking.isEmpty()) {
            leftOut_->say(Tone::Warning,
                          Text::tr("The accuracy check at station %1 is not saved, so it is not in this report.")
                              .arg(checking.join(", ")));
        }
        allowOutput(true);
        preview_->updatePreview();
    }

    ReportHeading heading() const {
        ReportHeading typed;
        for (const auto& [name, edit] : fields_) {
            typed.*name = edit->text().trimmed();
        }
        return typed;
    }
    QString html() const { return reportHtml(entries_, QDateTime::currentDateTime(), heading()); }

    void saveAs() {
        const QString proposal = datedReportPath(folder_, QDate::currentDate()).chopped(QString(".pdf").size());
        const QString path =
            pickSaveName(this, windowTitle(), folder_.isEmpty() ? QFileInfo(proposal).fileName() : proposal,
                         {"PDF (*.pdf)", "HTML (*.html)", "CSV (*.csv)"});
        if (!path.isEmpty()) {
            save(path);
        }
    }

    void save(const QString& path) {
        if (attempt(message_, [&] { saveReport(entries_, path, heading()); })) {
            noteIssue(path);
            emit session_.reportSaved();
            session_.notices.post({"report", Tone::Good, Text::tr("Saved %1.").arg(path)});
            accept();
        }
    }

    void print() {
        attempt(message_, [this] {
            if (printDocument(this, html())) {
                noteIssue({});
            }
        });
    }

    Session& session_;
    QString folder_;
    std::optional<ReportHeading> kept_; // once it has been read
    std::vector<ReportEntry> entries_;
    QPrinter printer_;
    QPrintPreviewWidget* preview_ = nullptr;
    std::vector<NameEdit> fields_;
    Message* leftOut_ = new Message("report.leftOut");
    Message* message_ = new Message("report.message");
    QPushButton* issue_ = button(Text::tr("Save in the folder"), "report.issue", this,
                                 [this] { save(datedReportPath(folder_, QDate::currentDate())); });
    QPushButton* save_ = button(Text::tr("Save as…"), "report.save", this, [this] { saveAs(); });
    QPushButton* print_ = button(Text::tr("Print…"), "report.print", this, [this] { print(); });
};

} // namespace

void showReport(Session& session, QWidget* parent) {
    (new ReportDialog(session, entriesOf(session), parent))->open();
}

} // namespace r7::ui
