#include "ui/parameters/parameter_row.h"

#include "core/parameters/decimal.h"

namespace r7::ui {
namespace {

constexpr int nameWidth = 220;
constexpr int editorWidth = 196;
constexpr int buttonWidth = 28;
constexpr int moduleWidth = 170;

QWidget* sized(QWidget* widget, int width) {
    widget->setFixedWidth(width);
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
    return widget;
}

} // namespace

QLayout* ParameterRow::titles(const QString& group) {
    return row({sized(heading(group), nameWidth),
                sized(label(Text::tr("File"), Tone::Muted), editorWidth + buttonWidth + 32),
                label(Text::tr("Module"), Tone::Muted), 1});
}

ParameterRow::ParameterRow(Station& station, const Descriptor& descriptor)
    : station_(station), descriptor_(descriptor), name_(label(descriptor.label)),
      reset_(toolButton("undo", Text::tr("Reset to the default, %1").arg(displayValue(descriptor, descriptor.factory)),
                        "reset." + descriptor.key, true)),
      take_(toolButton("take", Text::tr("Take the module's value"), "take." + descriptor.key, true)),
      problem_(new Message("problem." + descriptor.key)) {
    setObjectName("row." + descriptor.key);
    module_->setObjectName("module." + descriptor.key);
    problem_->wording = [model = station.model()](const QString& text) { return withLabels(*model, text); };
    QWidget* editor = makeEditor();
    const QString tip = plainTip(Text::tr("%1\nAllowed: %2\nDefault: %3\nKey: %4")
                                     .arg(descriptor.help, allowedValues(descriptor),
                                          displayValue(descriptor, descriptor.factory), descriptor.key));
    editor->setToolTip(tip);
    name_->setToolTip(tip);
    for (QToolButton* small : {reset_, take_}) {
        small->setIconSize({14, 14});
    }
    QHBoxLayout* line = row({sized(name_, nameWidth), sized(editor, editorWidth), sized(reset_, buttonWidth),
                             sized(sign_, 16), sized(module_, moduleWidth), sized(take_, buttonWidth)});
    line->addWidget(note_, 1);
    problem_->setContentsMargins(nameWidth + 8, 0, 0, 4);
    QVBoxLayout* lines = column({line, problem_});
    if (twin_ != nullptr) {
        twin_->setContentsMargins(nameWidth + line->spacing(), 0, 0, 4);
        lines->insertWidget(1, twin_);
    }
    setLayout(lines);
    layout()->setSpacing(2);
    connect(reset_, &QToolButton::clicked, this, [this] { station_.set(descriptor_, descriptor_.factory); });
    connect(take_, &QToolButton::clicked, this,
            [this] { station_.adopt({{descriptor_.key, station_.module->values->at(descriptor_.key)}}); });
}

QWidget* ParameterRow::makeEditor() {
    const QString spoken = station_.model()->fullLabel(descriptor_);
    if (descriptor_.kind == Kind::Curve) {
        return summary_ = label();
    }
    if (descriptor_.kind == Kind::Number) {
        field_ = new NumberField(descriptor_.key, spoken);
        field_->setFixedWidth(editorWidth - 36);
        field_->setPlaceholderText(Text::tr("Not set"));
        const auto takeTyped = [this] {
            if (!field_->isModified()) {
                return;
            }
            field_->setModified(false);
            station_.type(descriptor_, field_->text());
            showValue();
        };
        connect(field_, &QLineEdit::editingFinished, this, takeTyped);
        if (!descriptor_.channel.isEmpty()) {
            twin_ = new UnitTwin(field_, descriptor_);
            connect(twin_, &UnitTwin::finished, this, takeTyped);
        }
        connect(field_, &NumberField::escaped, this, [this] {
            field_->setModified(false);
            station_.dropTypo(descriptor_.key);
            showValue();
        });
        return holding(row({field_, label(descriptor_.unit, Tone::Muted), 1}));
    }
    choices_ = new QComboBox;
    choices_->setObjectName(descriptor_.key);
    choices_->setAccessibleName(spoken);
    choices_->setFocusPolicy(Qt::StrongFocus);
    choices_->setMaxVisibleItems(12);
    for (const Choice& choice : descriptor_.choices) {
        choices_->addItem(choice.label, qint64{choice.value});
    }
    choices_->addItem(Text::tr("Not set"));
    connect(choices_, &QComboBox::activated, this, [this] {
        const QVariant chosen = choices_->currentData();
        station_.set(descriptor_,
                     chosen.isValid() ? std::optional<Value>(std::int64_t{chosen.toLongLong()}) : std::nullopt);
    });
    return choices_;
}

void ParameterRow::showValue() {
    const auto value = valueOf(station_.draft().values, descriptor_.key);
    const auto typo = station_.typos().find(descriptor_.key);
    if (summary_ != nullptr) {
        summary_->setText(value ? displayValue(descriptor_, *value) : Text::tr("Not set"));
    } else if (choices_ != nullptr) {
        choices_->setCurrentIndex(value ? choices_->findData(qint64{std::get<std::int64_t>(*value)})
                                        : choices_->count() - 1);
    } else if (const QString text = typo != station_.typos().end() ? typo->second.text
                                    : value                        ? formatValue(descriptor_, *value)
                                                                   : QString();
               !field_->isModified() && field_->text() != text) {
        field_->setText(text); // never over what is still being typed
    }
    reset_->setVisible(value != descriptor_.factory);
}

void ParameterRow::showModule() {
    const ModuleState* module = station_.linked();
    const Reach reach = module != nullptr ? reachOf(module->device.reach, descriptor_.key) : Reach();
    const auto own = valueOf(station_.draft().values, descriptor_.key);
    const auto read = module != nullptr && module->values ? valueOf(*module->values, descriptor_.key) : std::nullopt;
    differs_ = own && read && !sameAtResolution(*own, *read, reach.resolution);
    module_->setText(read ? displayValue(descriptor_, *read) : "–");
    setTone(module_, differs_ ? Tone::Warning : Tone::Muted);
    module_->setFont(scaledFont(1, differs_));
    sign_->setPixmap(differs_ ? icon("differs", Tone::Warning).pixmap(16, 16) : QPixmap());
    take_->setVisible(read && (differs_ || !own));

    const bool active = station_.model()->isActive(descriptor_.key, merged(station_.known(), station_.draft().values));
    Text note;
    if (module != nullptr && !reach.read) {
        note = Text::tr("This link cannot reach it; the jack can.");
    } else if (module != nullptr && !reach.write) {
        note = Text::tr("Read only here, in steps of %1.")
                   .arg(withUnit(formatDecimal(reach.resolution, descriptor_.decimals), descriptor_.unit));
    } else if (!active) {
        note = Text::tr("Not used in this mode.");
    } else if (descriptor_.kind == Kind::Curve) {
        note = Text::tr("Edit it on the Linearization tab.");
    }
    note_->setText(note);
    setTone(name_, active ? Tone::Plain : Tone::Muted);
}

void ParameterRow::refresh(const Problems& problems) {
    if (twin_ != nullptr) {
        twin_->useChannels(channelsOf(station_.draft(), station_.intended()));
    }
    showValue();
    showModule();
    const auto problem = std::ranges::find(problems, descriptor_.key, &Problem::key);
    if (problem == problems.end()) {
        problem_->clear();
    } else {
        problem_->say(problem->warning ? Tone::Warning : Tone::Bad, problem->text);
    }
    if (field_ != nullptr) {
        field_->setInvalid(problem != problems.end() && !problem->warning);
    }
}

bool ParameterRow::matches(const QString& search) const {
    const Text label = station_.model()->fullLabel(descriptor_);
    const QString haystack =
        (label.str() + ' ' + label.english() + ' ' + descriptor_.key).normalized(QString::NormalizationForm_KC);
    const QStringList words = search.normalized(QString::NormalizationForm_KC).split(' ', Qt::SkipEmptyParts);
    return std::ranges::all_of(
        words, [&haystack](const QString& word) { return haystack.contains(word, Qt::CaseInsensitive); });
}

bool ParameterRow::differsFromDefault() const {
    return valueOf(station_.draft().values, descriptor_.key).value_or(descriptor_.factory) != descriptor_.factory;
}

} // namespace r7::ui
