#include "ui/parameters/parameter_row.h"

#include "core/parameters/decimal.h"

#include <QPainter>

namespace r7::ui {
namespace {

constexpr int editorWidth = 190;

/// The same columns in every row, whatever is in them.
QHBoxLayout* inColumns(QWidget* name, QWidget* editor, QWidget* sign, QWidget* module) {
    editor->setFixedWidth(px(editorWidth));
    sign->setFixedWidth(16);
    for (QWidget* text : {name, module}) {
        QSizePolicy policy = text->sizePolicy();
        policy.setHorizontalPolicy(QSizePolicy::Ignored);
        policy.setHorizontalStretch(1);
        text->setSizePolicy(policy);
    }

    QHBoxLayout* line = row({name, editor, sign, module});
    line->setSpacing(6);
    line->setContentsMargins(6, 1, 2, 1);
    return line;
}

} // namespace

QLayout* ParameterRow::titles(const QString& group) {
    return inColumns(heading(group), label(Text::tr("File"), Tone::Muted), label(),
                     label(Text::tr("Module"), Tone::Muted));
}

ParameterRow::ParameterRow(Station& station, const Descriptor& descriptor)
    : station_(station), descriptor_(descriptor), name_(paragraph(descriptor.label, Tone::Plain)),
      problem_(new Message("problem." + descriptor.key)) {
    setObjectName("row." + descriptor.key);
    module_->setObjectName("module." + descriptor.key);
    problem_->wording = [model = station.model()](const QString& text) { return withLabels(*model, text); };
    problem_->setContentsMargins(6, 0, 0, 4);

    QWidget* editor = makeEditor();
    editor_ = field_ != nullptr ? field_ : editor;
    editor_->setAccessibleDescription(descriptor.help);
    QVBoxLayout* lines = column({inColumns(name_, editor, sign_, module_), problem_});
    if (twin_ != nullptr) {
        QHBoxLayout* second = row({stretch(), twin_, stretch()});
        second->setContentsMargins(4, 0, 22, 0); // under the first field
        twin_->setFixedWidth(px(editorWidth));
        lines->insertLayout(1, second);
    }
    lines->setSpacing(1);
    setLayout(lines);
}

void ParameterRow::setExplained(bool isExplained) {
    isExplained_ = isExplained;
    update();
}

void ParameterRow::paintEvent(QPaintEvent* /*event*/) {
    if (isExplained_) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(washOf(Tone::Accent));
        painter.drawRoundedRect(rect(), 4, 4);
    }
}

void ParameterRow::mousePressEvent(QMouseEvent* /*event*/) {
    editor_->setFocus();
    emit clicked();
}

QWidget* ParameterRow::makeEditor() {
    const QString spoken = station_.model()->fullLabel(descriptor_);
    if (descriptor_.kind == Kind::Curve) {
        summary_ = button({}, descriptor_.key, this, [this] { emit curveRequested(); });
        summary_->setIcon(icon("curve"));
        summary_->setToolTip(plainTip(Text::tr("Edit it on the Linearization tab.")));
        return summary_;
    }

    if (descriptor_.kind == Kind::Number) {
        field_ = new NumberField(descriptor_.key, spoken);
        field_->setFixedWidth(px(editorWidth - 52));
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
        return holding(row({field_, label(descriptor_.unit, Tone::Muted), stretch()}));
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
    QString text = value && field_ != nullptr ? formatValue(descriptor_, *value) : QString();
    if (const auto typo = station_.typos().find(descriptor_.key); typo != station_.typos().end()) {
        text = typo->second.text;
    }

    if (summary_ != nullptr) {
        summary_->setText(value ? displayValue(descriptor_, *value) : Text::tr("Not set"));
    } else if (choices_ != nullptr) {
        choices_->setCurrentIndex(value ? choices_->findData(qint64{std::get<std::int64_t>(*value)})
                                        : choices_->count() - 1);
    } else if (!field_->isModified() && field_->text() != text) {
        field_->setText(text); // never over what is still being typed
    }
}

Text ParameterRow::unreadText() const {
    if (const auto proof = station_.proofs.find(descriptor_.key); proof != station_.proofs.end()) {
        const Text text = proof->second.byHand ? Text::tr("%1 (entered by hand)") : Text::tr("%1 (read earlier)");
        return text.arg(displayValue(descriptor_, proof->second.value));
    }
    const bool isUnreadable = station_.linked() != nullptr && !reachOf(station_.reach(), descriptor_.key).read;
    return isUnreadable ? Text::tr("Not readable") : Text("–");
}

void ParameterRow::showModule() {
    const ModuleState* module = station_.linked();
    const Reach reach = module != nullptr ? reachOf(module->device.reach, descriptor_.key) : Reach();
    const auto own = valueOf(station_.draft().values, descriptor_.key);
    const auto read = module != nullptr && module->values ? valueOf(*module->values, descriptor_.key) : std::nullopt;
    differs_ = own && read && !sameAtResolution(*own, *read, reach.resolution);

    setTone(module_, differs_ ? Tone::Warning : Tone::Muted);
    module_->setFont(scaledFont(1, differs_));
    sign_->setPixmap(differs_ ? icon("differs", Tone::Warning).pixmap(16, 16) : QPixmap());

    const bool active = station_.model()->isActive(descriptor_.key, merged(station_.known(), station_.draft().values));
    Text text = read ? displayValue(descriptor_, *read) : unreadText();
    if (read && !reach.write) {
        text = Text::tr("%1 (read only)").arg(text);
    }
    if (!active) {
        text = read ? Text::join({text, Text::tr("Not used in this mode")}, " · ") : Text::tr("Not used in this mode");
    }
    module_->setText(text);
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
