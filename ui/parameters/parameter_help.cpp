#include "ui/parameters/parameter_help.h"

#include "core/parameters/decimal.h"

namespace r7::ui {
namespace {

Text rangeOf(const Descriptor& descriptor) {
    if (descriptor.kind == Kind::Curve) {
        return Text::tr("Off, or 3 to 32 points");
    }
    if (descriptor.choices.empty()) {
        return allowedValues(descriptor);
    }
    std::vector<Text> labels;
    std::ranges::transform(descriptor.choices, std::back_inserter(labels), &Choice::label);
    return Text::join(labels, " / ");
}

Text linksTo(const Descriptor& descriptor) {
    if (!descriptor.binding) {
        return Text::tr("Configurator cable only");
    }
    if (descriptor.binding->write != 0) {
        return Text::tr("Configurator cable, or the controller's block");
    }
    const QString step = withUnit(formatDecimal(descriptor.binding->resolution, descriptor.decimals), descriptor.unit);
    return Text::tr("Configurator cable. The controller's block only reads it, in steps of %1.").arg(step);
}

Text costOf(const ParameterFile& file, const QString& key) {
    const Model& model = *file.model;
    std::vector<Text> outdated = outdatedBy(model, key);
    if (model.teachingKeys.contains(key)) {
        outdated.push_back(Text::tr("Taught points"));
    }
    for (const auto& [channel, keys] : model.unitGrounds) {
        if (keys.contains(key) && file.units.contains(channel)) {
            outdated.push_back(Text::tr("Unit: %1").arg(labelOfChannel(model, channel)));
        }
    }
    return outdated.empty() ? Text::tr("Nothing") : Text::join(outdated, ", ");
}

} // namespace

ParameterHelp::ParameterHelp(Session& session, Station& station)
    : station_(station), reset_(button(Text::tr("Use the default"), {}, this,
                                       [this] {
                                           station_.set(*descriptor_, descriptor_->factory);
                                           emit used();
                                       })),
      take_(button(Text::tr("Use module value"), {}, this, [this] {
          station_.adopt(pickedFrom(station_.readValues(), {descriptor_->key}));
          emit used();
      })) {
    setObjectName("help");
    setProperty("card", true);
    title_->setWordWrap(true);

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(3);
    grid->setHorizontalSpacing(12);
    grid->setColumnStretch(1, 1);
    for (const Text& name :
         {Text::tr("Range"), Text::tr("Default"), Text::tr("Written through"), Text::tr("Redo after a change")}) {
        QLabel* fact = facts_.emplace_back(paragraph({}, Tone::Plain));
        const int at = static_cast<int>(facts_.size());
        int across = 0;
        for (QLabel* text : {label(name, Tone::Muted), fact}) {
            text->setFont(scaledFont(0.9));
            text->setAlignment(Qt::AlignTop);
            grid->addWidget(text, at, across++);
        }
    }

    QVBoxLayout* content = column({title_, help_, grid, stretch()});
    content->setSpacing(3);
    if (!station.model()->chains.empty()) {
        chain_ = new ChainView(session, station);
        content->insertWidget(0, chain_);
        content->insertSpacing(1, 10);
    }
    QWidget* text = scrolling(content);
    text->setBackgroundRole(QPalette::Base);
    content->parentWidget()->setBackgroundRole(QPalette::Base);
    setLayout(column({text, row({reset_, take_})}));
    layout()->setContentsMargins(12, 8, 10, 8);
    layout()->setSpacing(4);

    connect(&station, &Station::changed, this, &ParameterHelp::refresh);
}

void ParameterHelp::explain(const Descriptor& descriptor) {
    descriptor_ = &descriptor;
    reset_->setObjectName("reset." + descriptor.key);
    take_->setObjectName("take." + descriptor.key);
    if (chain_ != nullptr) {
        chain_->focusOn(descriptor.key);
    }
    refresh();
}

void ParameterHelp::refresh() {
    if (descriptor_ == nullptr) {
        return;
    }
    const Descriptor& descriptor = *descriptor_;
    title_->setText(station_.model()->fullLabel(descriptor));
    help_->setText(descriptor.help);
    facts_[0]->setText(rangeOf(descriptor));
    facts_[1]->setText(displayValue(descriptor, descriptor.factory));
    facts_[2]->setText(linksTo(descriptor));
    facts_[3]->setText(costOf(station_.draft(), descriptor.key));

    const auto own = valueOf(station_.draft().values, descriptor.key);
    const auto read = valueOf(station_.readValues(), descriptor.key);
    const std::int64_t resolution = reachOf(station_.reach(), descriptor.key).resolution;
    reset_->setEnabled(own != descriptor.factory);
    take_->setEnabled(read && (!own || !sameAtResolution(*own, *read, resolution)));
}

} // namespace r7::ui
