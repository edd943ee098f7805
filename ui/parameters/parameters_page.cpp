#include "ui/parameters/parameters_page.h"

#include "core/device/access.h"

#include <QCheckBox>

namespace r7::ui {

ParametersPage::ParametersPage(Session& session, Station& station)
    : session_(session), station_(station),
      nothing_(label(Text::tr("No parameter matches. Clear the search, or show all."), Tone::Muted)) {
    search_->setObjectName("search");
    search_->setPlaceholderText(Text::tr("Find a parameter"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    search_->addAction(icon("search", Tone::Muted), QLineEdit::LeadingPosition);
    search_->setFixedWidth(260);
    filter_->setObjectName("filter");
    filter_->setAccessibleName(Text::tr("Show"));
    filter_->addItems(
        {Text::tr("All parameters"), Text::tr("Different from the module"), Text::tr("Changed from the default")});

    details_ = makeDetails();
    QVBoxLayout* cards = column({mismatch_, details_});
    for (const Group& group : station.model()->groups) {
        QVBoxLayout* lines = column({ParameterRow::titles(group.label)});
        lines->setSpacing(3);
        Section& section = sections_.emplace_back(Section{card(lines)});
        for (const Descriptor& descriptor : station.model()->parameters) {
            if (descriptor.table() == group.table) {
                lines->addWidget(section.rows.emplace_back(new ParameterRow(station, descriptor)));
            }
        }
        cards->addWidget(section.card);
    }
    cards->addWidget(nothing_);
    cards->addStretch();
    cards->setContentsMargins(0, 0, 4, 0);
    setLayout(column({row({search_, filter_, 1, readAt_}), scrolling(cards)}));
    connect(&station, &Station::changed, this, &ParametersPage::refresh);
    connect(search_, &QLineEdit::textChanged, this, &ParametersPage::applyFilter);
    connect(filter_, &QComboBox::currentIndexChanged, this, &ParametersPage::applyFilter);
    refresh();
    applyFilter();
}

QLineEdit* ParametersPage::makeTextField(const QString& name, const Text& title, QString ParameterFile::* member) {
    auto* field = new QLineEdit(station_.draft().*member);
    field->setObjectName(name);
    field->setAccessibleName(title);
    connect(field, &QLineEdit::editingFinished, this, [this, field, title, member] {
        if (!field->isModified()) {
            return;
        }
        field->setModified(false);
        station_.edit(title, [&](ParameterFile& file) { file.*member = field->text().trimmed(); });
    });
    connect(&station_, &Station::changed, field, [this, field, member] {
        if (!field->isModified() && field->text() != station_.draft().*member) {
            field->setText(station_.draft().*member);
        }
    });
    return field;
}

QWidget* ParametersPage::makeDetails() {
    auto* problem = new Message("problem.station");
    auto* address = new NumberField("station", Text::tr("Station"), hex(station_.address()));
    address->setFixedWidth(44);
    address->setToolTip(plainTip(Text::tr("03 to EF in hexadecimal, as on the rotary switches.")));
    connect(address, &QLineEdit::editingFinished, this, [this, address, problem] {
        if (!address->isModified()) {
            return;
        }
        address->setModified(false);
        if (!attempt(problem, [&] { session_.workspace.move(station_, parseStation(address->text())); })) {
            address->setText(hex(station_.address()));
        }
    });
    QLineEdit* name = makeTextField("name", Text::tr("Name"), &ParameterFile::name);
    QLineEdit* serial = makeTextField("serial", Text::tr("Serial number"), &ParameterFile::serial);
    serial->setFixedWidth(110);
    serial->setToolTip(
        plainTip(Text::tr("The unit that this file's calibration belongs to. Leave it empty for any unit.")));
    QHBoxLayout* line =
        row({label(Text::tr("Name")), name, label(Text::tr("Station")), address, label(Text::tr("Serial number")),
             serial, label(Text::tr("Notes")), makeTextField("notes", Text::tr("Notes"), &ParameterFile::notes)});
    for (const Model* variant : allModels()) {
        if (variant->deviceCode != station_.model()->deviceCode || !variant->shortName.contains('/')) {
            continue;
        }
        auto* option = new QCheckBox(Text::tr("Option %1").arg('/' + variant->shortName.section('/', 1)));
        option->setObjectName("option");
        option->setChecked(station_.model() == variant);
        option->setToolTip(plainTip(Text::tr("No ID reveals this option. Look at the module's label.")));
        connect(option, &QCheckBox::clicked, this, [this, variant](bool on) {
            station_.edit(Text::tr("Model"), [&](ParameterFile& file) {
                file.model = on ? variant : modelWithId(mgVendorId, variant->deviceCode);
            });
        });
        line->addWidget(option);
    }
    return card(column({line, makeRegisterRow(problem), problem}));
}

QLayout* ParametersPage::makeRegisterRow(Message* problem) {
    auto* field = new NumberField("registers", Text::tr("First register"));
    field->setAlignment(Qt::AlignLeft);
    field->setPlaceholderText("IW0064");
    QLabel* conversion = label({}, Tone::Muted);
    conversion->setObjectName("registers.conversion");

    const auto show = [this, field, conversion] {
        const std::optional<RegisterAddress>& registers = station_.draft().registers;
        if (!field->isModified()) {
            field->setText(registers ? registers->text() : QString());
        }
        conversion->setText(registers ? conversionOf(*registers)
                                      : Text::tr("Only for watch://: where the controller keeps this station's data."));
    };
    connect(&station_, &Station::changed, field, show);
    connect(field, &QLineEdit::editingFinished, this, [this, field, problem, show] {
        const auto take = [&](ParameterFile& file) {
            assignDisplayKey(file, "watch.register", field->text().trimmed());
        };
        if (field->isModified() && attempt(problem, [&] { station_.edit(Text::tr("First register"), take); })) {
            field->setModified(false);
            show();
        }
    });

    show();
    return row({label(Text::tr("First register")), field, conversion, stretch()});
}

void ParametersPage::refresh() {
    const Problems problems = station_.problems();
    for (const Section& section : sections_) {
        for (ParameterRow* line : section.rows) {
            line->refresh(problems);
        }
    }
    const ModuleState* module = station_.linked();
    readAt_->setText(module != nullptr && module->values
                         ? Text::tr("Module read at %1").arg(module->readAt.toString("HH:mm:ss"))
                         : Text());
    const bool otherModel = module == nullptr && station_.module && !station_.module->failure;
    mismatch_->say(Tone::Bad,
                   otherModel
                       ? Text::tr("The file is for a %1, but the module is %2. Check the file and the station address.")
                             .arg(station_.model()->shortName, describe(station_.module->device.identity))
                       : Text());
}

/// Not after each edit: a row must not vanish from under the user's hands.
void ParametersPage::applyFilter() {
    bool any = false;
    for (const Section& section : sections_) {
        bool some = false;
        for (ParameterRow* line : section.rows) {
            const bool wanted = filter_->currentIndex() == 0 ||
                                (filter_->currentIndex() == 1 ? line->differsFromModule() : line->differsFromDefault());
            line->setVisible(wanted && line->matches(search_->text()));
            some = some || !line->isHidden();
        }
        section.card->setVisible(some);
        any = any || some;
    }
    details_->setVisible(search_->text().isEmpty() && filter_->currentIndex() == 0);
    nothing_->setVisible(!any);
}

void ParametersPage::focusSearch() {
    search_->setFocus();
    search_->selectAll();
}

} // namespace r7::ui
