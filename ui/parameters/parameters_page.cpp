#include "ui/parameters/parameters_page.h"

#include "core/device/access.h"
#include "core/parameters/decimal.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QCheckBox>
#include <QFormLayout>
#include <QScrollArea>
#include <QTimer>

namespace r7::ui {

ParametersPage::ParametersPage(Session& session, Station& station)
    : session_(session), station_(station),
      nothing_(label(Text::tr("No parameter matches. Clear the search, or show all."), Tone::Muted)),
      help_(new ParameterHelp(session, station)) {
    search_->setObjectName("search");
    search_->setPlaceholderText(Text::tr("Find a parameter"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    search_->addAction(icon("search", Tone::Muted), QLineEdit::LeadingPosition);
    search_->setFixedWidth(px(180));
    search_->setText(station.place.search);
    filter_->setObjectName("filter");
    filter_->setAccessibleName(Text::tr("Show"));
    filter_->addItems(
        {Text::tr("All parameters"), Text::tr("Different from the module"), Text::tr("Changed from the default")});

    filter_->setCurrentIndex(station.place.filter);

    details_.push_back(makeNaming());
    QVBoxLayout* cards = column({mismatch_, details_.back()});
    for (const Group& group : station.model()->groups) {
        cards->addWidget(makeSection(group));
    }
    cards->addWidget(details_.emplace_back(makeDetails()));
    cards->addWidget(nothing_);
    cards->addStretch();
    cards->setContentsMargins(0, 0, 4, 0);

    auto* area = static_cast<QScrollArea*>(scrolling(cards));
    help_->setMinimumWidth(px(330));
    help_->setMaximumWidth(px(440));
    readAt_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    readAt_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QHBoxLayout* tools = row({search_, filter_, readAt_});
    tools->setStretch(2, 1);
    QHBoxLayout* both = row({column({tools, area}), help_});
    both->setStretch(0, 3);
    both->setStretch(1, 2);
    setLayout(both);

    if (explained_ != nullptr) {
        explain(*explained_);
        QTimer::singleShot(0, explained_, [this, area] { area->ensureWidgetVisible(explained_, 0, 30); });
    }
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, QWidget* now) {
        for (QWidget* widget = now; widget != nullptr && isAncestorOf(widget); widget = widget->parentWidget()) {
            if (auto* line = qobject_cast<ParameterRow*>(widget); line != nullptr && isVisible()) {
                explain(*line);
            }
        }
    });
    connect(&station, &Station::changed, this, &ParametersPage::refresh);
    connect(help_, &ParameterHelp::used, this, [this] { bringIntoSight(explained_); });
    connect(search_, &QLineEdit::textChanged, this, &ParametersPage::applyFilter);
    connect(filter_, &QComboBox::currentIndexChanged, this, &ParametersPage::applyFilter);
    if (station.place.filter != 0) {
        refresh(); // the filter needs the differences
    }
    applyFilter();
}

QWidget* ParametersPage::makeSection(const Group& group) {
    QVBoxLayout* lines = column({ParameterRow::titles(group.label)});
    lines->setSpacing(1);
    Section& section = sections_.emplace_back(Section{card(lines)});
    lines->setContentsMargins(8, 8, 8, 8);

    section.unfold = toolButton("plus", Text::tr("Not used in this mode. Show them"), "unfold." + group.table);
    lines->addLayout(row({section.unfold, stretch()}));
    connect(section.unfold, &QToolButton::clicked, this, [this, at = sections_.size() - 1] {
        sections_[at].isUnfolded = true;
        applyFilter();
    });

    for (const Descriptor& descriptor : station_.model()->parameters) {
        if (descriptor.table() != group.table) {
            continue;
        }
        ParameterRow* line = section.rows.emplace_back(new ParameterRow(station_, descriptor));
        lines->addWidget(line);
        connect(line, &ParameterRow::clicked, this, [this, line] { explain(*line); });
        connect(line, &ParameterRow::curveRequested, this, &ParametersPage::curveRequested);
        if (explained_ == nullptr || descriptor.key == station_.place.parameter) {
            explained_ = line;
        }
    }
    return section.card;
}

void ParametersPage::explain(ParameterRow& line) {
    std::exchange(explained_, &line)->setExplained(false);
    line.setExplained(true);
    station_.place.parameter = line.descriptor().key;
    help_->explain(line.descriptor());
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
        // A serial number is compared with the module's, which is never in full-width letters.
        const QString text = member == &ParameterFile::serial ? normalizeTyped(field->text()) : field->text().trimmed();
        field->setText(text);
        station_.edit(title, [&](ParameterFile& file) { file.*member = text; });
    });
    connect(&station_, &Station::changed, field, [this, field, member] {
        if (!field->isModified() && field->text() != station_.draft().*member) {
            field->setText(station_.draft().*member);
        }
    });
    return field;
}

QWidget* ParametersPage::makeNaming() {
    auto* problem = new Message("problem.station");
    auto* address = new NumberField("station", Text::tr("Station"), hex(station_.address()));
    address->setFixedWidth(px(44));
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
    QHBoxLayout* line = row({label(Text::tr("Name")), name, label(Text::tr("Station")), address});
    for (const Model* variant : allModels()) {
        if (variant->deviceCode != station_.model()->deviceCode || !variant->shortName.contains('/')) {
            continue;
        }

        auto* option = new QCheckBox(Text::tr("Option %1").arg('/' + variant->shortName.section('/', 1)));
        option->setObjectName("option");
        option->setChecked(station_.model() == variant);
        option->setToolTip(
            plainTip(Text::tr("This option cannot be read from the module. Look at the module's label.")));
        connect(option, &QCheckBox::clicked, this, [this, variant](bool on) {
            station_.edit(Text::tr("Model"), [&](ParameterFile& file) {
                file.model = on ? variant : modelWithId(mgVendorId, variant->deviceCode);
            });
        });
        line->addWidget(option);
    }
    return card(column({line, problem}));
}

QWidget* ParametersPage::makeDetails() {
    auto* problem = new Message("problem.registers");
    QLineEdit* serial = makeTextField("serial", Text::tr("Serial number"), &ParameterFile::serial);
    serial->setFixedWidth(px(120));
    const Text aboutSerial =
        Text::tr("The module that this file's calibration belongs to. Leave it empty for any module.");
    QHBoxLayout* serialRow = row({serial, paragraph(aboutSerial)});
    serialRow->setStretch(1, 1);

    auto* form = new QFormLayout;
    form->addRow(Text::tr("Serial number"), serialRow);
    form->addRow(Text::tr("First register"), makeRegisterRow(problem));
    form->addRow(Text::tr("Notes"), makeTextField("notes", Text::tr("Notes"), &ParameterFile::notes));
    return card(column({heading(Text::tr("About this file")), form, problem}));
}

QLayout* ParametersPage::makeRegisterRow(Message* problem) {
    auto* field = new NumberField("registers", Text::tr("First register"));
    field->setAlignment(Qt::AlignLeft);
    field->setPlaceholderText("IW0064");
    QLabel* conversion = paragraph();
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
    QHBoxLayout* line = row({field, conversion});
    line->setStretch(1, 1);
    return line;
}

void ParametersPage::refresh() {
    const Problems problems = station_.problems();
    for (const Section& section : sections_) {
        for (ParameterRow* line : section.rows) {
            line->refresh(problems);
        }
    }
    const auto isFoldedWrongly = [this](const Section& section) {
        return section.unfold->isHidden() == isFolded(section);
    };
    if (filter_->currentIndex() == 0 && std::ranges::any_of(sections_, isFoldedWrongly)) {
        applyFilter();
    }

    const ModuleState* module = station_.linked();
    readAt_->setText(module != nullptr && !station_.readValues().empty()
                         ? Text::tr("Module read at %1").arg(module->readAt.toString("HH:mm:ss"))
                         : Text());
    const bool otherModel = module == nullptr && station_.module && !station_.module->failure;
    mismatch_->say(Tone::Bad,
                   otherModel
                       ? Text::tr("The file is for a %1, but the module is %2. Check the file and the station address.")
                             .arg(station_.model()->shortName, describe(station_.module->device.identity))
                       : Text());
}

bool ParametersPage::isFolded(const Section& section) const {
    if (section.isUnfolded || !search_->text().isEmpty() || filter_->currentIndex() != 0) {
        return false;
    }

    const ParameterSet values = merged(station_.known(), station_.draft().values);
    const Problems problems = station_.problems();
    return std::ranges::none_of(section.rows, [&](const ParameterRow* line) {
        const QString& key = line->descriptor().key;
        return station_.model()->isActive(key, values) || std::ranges::count(problems, key, &Problem::key) > 0;
    });
}

/// Not after each edit: a row must not vanish from under the user's hands.
void ParametersPage::applyFilter() {
    bool any = false;
    for (const Section& section : sections_) {
        const bool folds = isFolded(section);
        section.unfold->setVisible(folds);
        bool some = folds;
        for (ParameterRow* line : section.rows) {
            const bool wanted = filter_->currentIndex() == 0 ||
                                (filter_->currentIndex() == 1 ? line->differsFromModule() : line->differsFromDefault());
            line->setVisible(!folds && wanted && line->matches(search_->text()));
            some = some || !line->isHidden();
        }
        section.card->setVisible(some);
        any = any || some;
    }
    for (QWidget* details : details_) {
        details->setVisible(search_->text().isEmpty() && filter_->currentIndex() == 0);
    }

    // The buttons beside the list must not act on a row that it does not have.
    for (const Section& section : sections_) {
        const auto shown = std::ranges::find(section.rows, false, &QWidget::isHidden);
        if (explained_ != nullptr && explained_->isHidden() && shown != section.rows.end()) {
            explain(**shown);
        }
    }
    help_->setEnabled(explained_ != nullptr && !explained_->isHidden());

    station_.place.search = search_->text();
    station_.place.filter = filter_->currentIndex();
    nothing_->setVisible(!any);
}

void ParametersPage::focusSearch() {
    search_->setFocus();
    search_->selectAll();
}

} // namespace r7::ui
