#include "ui/review/report_dialog.h"

#include "printing/report_file.h"
#include "ui/review/checklist_dialog.h"
#include "ui/settings/settings.h"
#include "ui/widgets/dialogs.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPrintPreviewWidget>
#include <QPrinter>

namespace r7::ui {
namespace {

std::vector<ReportEntry> entriesOf(Session& session) {
    std::vector<ReportEntry> entries;
    for (const auto& [address, station] : session.workspace.stations()) {
        if (station->model() == nullptr) {
            continue;
        }
        station->requireNoTypos();
        ReportEntry entry{station->draft(), station->path()};
        if (const ModuleState* module = station->linked(); module != nullptr && module->values) {
            entry.unit = module->device.identity;
            entry.verification = {module->readAt, *module->values, module->device.reach, entry.unit->simulated,
                                  session.connection.options().address.text};
        }
        entry.notOnLink = session.isConnected() && !station->module;
        addHistory(entry, session.store);
        entry.path = station->isUnsaved() ? QString() : entry.path; // the file does not hold these values
        entries.push_back(std::move(entry));
    }
    return entries;
}

class ReportDialog : public QDialog {
public:
    ReportDialog(Session& session, QWidget* parent) : QDialog(parent), session_(session), entries_(entriesOf(session)) {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("Commissioning record"));
        setProperty("manual", "machines");
        printer_.setOutputFormat(QPrinter::PdfFormat);
        printer_.setPageSize(QPageSize::A4);
        printer_.setPageMargins({18, 14, 18, 12}, QPageLayout::Millimeter);
        preview_ = new QPrintPreviewWidget(&printer_);
        preview_->setObjectName("report.preview");
        preview_->setZoomMode(QPrintPreviewWidget::FitToWidth);
        connect(preview_, &QPrintPreviewWidget::paintRequested, this,
                [this](QPrinter* pages) { attempt(message_, [&] { printHtml(html(), *pages); }); });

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
        fields_.back()->setText(userSetting("engineer").toString()); // the other two change from machine to machine
        QWidget* side = holding(column({form, stretch(), message_,
                                        primary(button(Text::tr("Save as…"), "report.save", this, [this] { save(); })),
                                        button(Text::tr("Print…"), "report.print", this,
                                               [this] { attempt(message_, [this] { printDocument(this, html()); }); }),
                                        button(Text::tr("Close"), "report.close", this, [this] { reject(); })}));
        side->setFixedWidth(230);
        setLayout(row({side, preview_}));
        layout()->setContentsMargins(18, 14, 18, 14);
        resize(QSize(1000, 760).boundedTo(parent->size()));
    }
    ReportDialog(const ReportDialog&) = delete;
    ReportDialog& operator=(const ReportDialog&) = delete;
    ~ReportDialog() override { delete preview_; } // before the printer that it uses

private:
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
    Message* message_ = new Message("report.message");
};

} // namespace

void showReport(Session& session, QWidget* parent) {
    (new ReportDialog(session, parent))->open();
}

} // namespace r7::ui
