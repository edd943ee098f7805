#include "ui/review/report_dialog.h"

#include "core/device/access.h"
#include "printing/report_file.h"
#include "ui/review/checklist_dialog.h"
#include "ui/settings/settings.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"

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
        : QDialog(parent), session_(session) {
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

        auto* form = new QFormLayout;
        form->setRowWrapPolicy(QFormLayout::WrapAllRows);
        for (const auto& [name, title] : {std::pair{"customer", Text::tr("Customer")},
                                          {"machine", Text::tr("Machine")},
                                          {"engineer", Text::tr("Engineer")}}) {
            QLineEdit* field = fields_.emplace_back(new QLineEdit);
            field->setObjectName(QString("report.") + name);
            field->setMaxLength(200);
            connect(field, &QLineEdit::editingFinished, preview_, &QPrintPreviewWidget::updatePreview);
            form->addRow(title, field);
        }
        fields_[1]->setText(machineNameOf(entries));
        fields_.back()->setText(userSetting("engineer").toString()); // the other two change from machine to machine
        QWidget* side = holding(column({form, stretch(), leftOut_, message_, save_, print_,
                                        button(Text::tr("Close"), "report.close", this, [this] { reject(); })}));
        side->setFixedWidth(px(230));
        setLayout(row({side, preview_}));
        layout()->setContentsMargins(18, 14, 18, 14);
        resize(roomFor(*this, 1000, 760).boundedTo(parent->size()));
        save_->setEnabled(false);
        print_->setEnabled(false);
        readModules(entries);
    }
    ReportDialog(const ReportDialog&) = delete;
    ReportDialog& operator=(const ReportDialog&) = delete;
    ~ReportDialog() override { delete preview_; } // before the printer that it uses

private:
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
                entry.path.clear(); // the file does not hold these values
            }
            if (station != nullptr && station->unsavedReadings() > 0) {
                checking << hex(station->address());
            }
        }

        message_->clear();
        if (!checking.isEmpty()) {
            leftOut_->say(Tone::Warning,
                          Text::tr("The accuracy check at station %1 is not saved, so it is not in this report.")
                              .arg(checking.join(", ")));
        }
        save_->setEnabled(true);
        print_->setEnabled(true);
        preview_->updatePreview();
    }

    ReportHeading heading() const {
        return {fields_[0]->text().trimmed(), fields_[1]->text().trimmed(), fields_[2]->text().trimmed()};
    }
    QString html() const { return reportHtml(entries_, QDateTime::currentDateTime(), heading()); }

    void save() {
        const QString path = pickSaveName(this, windowTitle(), "record-" + QDate::currentDate().toString(Qt::ISODate),
                                          {"PDF (*.pdf)", "HTML (*.html)", "CSV (*.csv)"});
        if (!path.isEmpty() && attempt(message_, [&] { saveReport(entries_, path, heading()); })) {
            keepSetting("engineer", heading().engineer);
            session_.notices.post({"report", Tone::Good, Text::tr("Saved %1.").arg(path)});
            accept();
        }
    }

    Session& session_;
    std::vector<ReportEntry> entries_;
    QPrinter printer_;
    QPrintPreviewWidget* preview_ = nullptr;
    std::vector<QLineEdit*> fields_;
    Message* leftOut_ = new Message("report.leftOut");
    Message* message_ = new Message("report.message");
    QPushButton* save_ = primary(button(Text::tr("Save as…"), "report.save", this, [this] { save(); }));
    QPushButton* print_ = button(Text::tr("Print…"), "report.print", this,
                                 [this] { attempt(message_, [this] { printDocument(this, html()); }); });
};

} // namespace

void showReport(Session& session, QWidget* parent) {
    (new ReportDialog(session, entriesOf(session), parent))->open();
}

} // namespace r7::ui
