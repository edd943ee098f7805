#include "ui/parameters/calculator_dialog.h"

#include "ui/review/review_dialog.h"
#include "ui/widgets/controls.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QStackedWidget>

namespace r7::ui {
namespace {

class Calculator : public QWidget {
public:
    Calculator(Station& station, const Procedure& procedure, const std::function<void(const Worked&)>& done)
        : station_(station), procedure_(procedure),
          use_(primary(button(Text::tr("Use the result"), "calc.use", this, [this, done] { done(work()); }))) {
        auto* form = new QFormLayout;
        const QString unit = station.channels().at(procedure.liveChannel).bestScale().unit;
        const QStringList present = procedure.present ? procedure.present(station.draft().units) : QStringList();
        for (const Field& field : procedure.fields) {
            auto* edit = new QLineEdit(present.value(std::ssize(fields_), field.initial));
            fields_.push_back(edit);
            edit->setObjectName("calc." + field.name);
            connect(edit, &QLineEdit::textChanged, this, &Calculator::refresh);
            form->addRow(field.kind == Field::Kind::InChannelUnit && !unit.isEmpty()
                             ? Text("%1 (%2)").arg(field.label, unit)
                             : field.label,
                         edit);
        }

        result_->wording = [model = station.model()](const QString& text) { return withLabels(*model, text); };
        setLayout(column(
            {heading(procedure.title, 1.25), paragraph(procedure.help, Tone::Plain), form, result_, stretch(),
             row({stretch(), button(Text::tr("Cancel"), "calc.cancel", this, [this] { window()->close(); }), use_})}));
        for (QLineEdit* field : fields_) {
            connect(field, &QLineEdit::returnPressed, use_, &QPushButton::click);
        }
        setFocusProxy(fields_.empty() ? nullptr : fields_.front());
        refresh();
    }

private:
    Worked work() const {
        Given given{station_.intended(), station_.draft().units};
        for (const QLineEdit* field : fields_) {
            given.typed << field->text();
        }
        return r7::work(*station_.model(), procedure_, given);
    }

    void refresh() {
        result_->clear();
        const bool isFilled = std::ranges::none_of(fields_, &QString::isEmpty, &QLineEdit::text);
        use_->setEnabled(isFilled && attempt(result_, [this] {
                             const Worked worked = work();
                             std::vector<Text> lines;
                             const std::vector<Channel> channels = channelsOf(station_.draft(), station_.intended());
                             for (const auto& [key, value] : worked.values) {
                                 lines.push_back(Text("%1: %2").arg(
                                     key, displayWithUnit(station_.model()->parameter(key), value, channels)));
                             }
                             for (const auto& entry : worked.units) {
                                 lines.push_back(describe(entry.second));
                             }
                             lines.push_back(worked.note);
                             result_->say(Tone::Accent, Text::join(lines, "\n").str().trimmed());
                         }));
    }

    Station& station_;
    const Procedure& procedure_;
    std::vector<QLineEdit*> fields_;
    Message* result_ = new Message("calc.result");
    QPushButton* use_;
};

} // namespace

void showCalculators(Session& session, Station& station, QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text("%1 – %2").arg(Text::tr("Units and calculators"), station.title()));
    dialog->setProperty("manual", "units");
    QObject::connect(&station, &QObject::destroyed, dialog, &QDialog::reject);
    auto* list = new QListWidget;
    list->setObjectName("calc.list");
    list->setAccessibleName(Text::tr("Units and calculators"));
    list->setProperty("steps", true);
    list->setWordWrap(true);
    list->setFixedWidth(px(310));
    list->ensurePolished();
    auto* pages = new QStackedWidget;
    for (const Procedure& procedure : station.model()->procedures) {
        if (!procedure.isCalculator) {
            continue;
        }
        list->addItem(procedure.title);
        pages->addWidget(
            new Calculator(station, procedure, [&session, &station, &procedure, dialog, parent](const Worked& worked) {
                if (const Text warning = station.take(procedure.title, worked, procedure.derivesUnit);
                    !warning.isEmpty()) {
                    session.notices.post({"units", Tone::Warning, withLabels(*station.model(), warning)});
                }
                dialog->accept();
                if (station.linked() != nullptr && !worked.values.empty()) {
                    (new ReviewDialog(session,
                                      {{.model = station.model(),
                                        .station = station.address(),
                                        .name = station.draft().name,
                                        .values = worked.values}},
                                      parent))
                        ->open();
                }
            }));
    }
    QObject::connect(list, &QListWidget::currentRowChanged, pages, &QStackedWidget::setCurrentIndex);
    list->setCurrentRow(0);
    QPushButton* remove = button(Text::tr("Remove this station's units"), "calc.remove", dialog, [&station, dialog] {
        station.edit(Text::tr("Remove this station's units"), [](ParameterFile& file) { file.units.clear(); });
        dialog->accept();
    });
    remove->setEnabled(!station.draft().units.empty());

    dialog->setLayout(row({column({list, remove}), pages}));
    dialog->layout()->setContentsMargins(14, 14, 18, 14);
    dialog->layout()->setSpacing(16);
    dialog->resize(roomFor(*dialog, 820, 400));
    dialog->open();
    if (pages->count() > 0) {
        pages->currentWidget()->setFocus();
    }
}

} // namespace r7::ui
