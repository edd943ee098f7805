#include "core/learn/probes.h"

#include "core/modules/validation.h"

#include <bit>
#include <set>
#include <stdexcept>

namespace r7::learn {
namespace {

/// The probes at which a parameter changes, a bit each. Codes are arbitrary, so this is all that tells choices apart.
using Changes = unsigned;

/// Whole percents, to save typing. X and Y differ in their spacing, so that neither passes for the other.
Table probeTable(int points, int shift) {
    Table table;
    for (std::int64_t i = 0; i < points; ++i) {
        table.push_back({300 * i - 500 - 100 * shift, 200 * i - 1200 + 100 * shift});
    }
    return table;
}

bool isLegal(const Model& model, const ParameterSet& values) {
    return brokenRules(model, values).empty();
}

class Designer {
public:
    explicit Designer(const Model& model) : model_(model) {
        std::size_t count = 3;
        for (const Descriptor& descriptor : model.parameters) {
            const auto size = descriptor.choices.size();
            // Two choices that both change at every probe could not be told apart.
            const auto rivals =
                std::ranges::count(model.parameters, size, [](const Descriptor& each) { return each.choices.size(); });
            count = std::max(count, size + (rivals > 1 ? 1 : 0));
        }
        probes_.assign(count, model.defaults());
    }

    std::vector<ParameterSet> design() {
        for (const auto& [key, series] : model_.probeModes) {
            setSeries(key, series);
        }

        std::vector<const Descriptor*> choices;
        for (const Descriptor& descriptor : model_.parameters) {
            if (!descriptor.choices.empty() && !model_.probeModes.contains(descriptor.key)) {
                choices.push_back(&descriptor);
            }
        }
        std::ranges::stable_sort(choices, std::greater(), [](const Descriptor* each) { return each->choices.size(); });
        for (const Descriptor* choice : choices) {
            placeChoice(*choice);
        }

        for (const Descriptor& descriptor : model_.parameters) {
            if (descriptor.kind == Kind::Number && !model_.probeModes.contains(descriptor.key)) {
                placeNumber(descriptor);
            } else if (descriptor.kind == Kind::Curve) {
                setFrom(0, descriptor.key, probeTable(mostPoints, 0));
                setFrom(1, descriptor.key, probeTable(fewestPoints, 2));
                setFrom(2, descriptor.key, Table());
            }
        }
        return probes_;
    }

private:
    void setFrom(std::size_t first, const QString& key, const Value& value) {
        for (std::size_t i = first; i < probes_.size(); ++i) {
            probes_[i][key] = value;
        }
    }

    void setSeries(const QString& key, const std::vector<std::int64_t>& series) {
        Changes changes = 0;
        for (std::size_t i = 0; i < series.size(); ++i) {
            setFrom(i, key, series[i]);
            changes |= i > 0 && series[i] != series[i - 1] ? 1U << i : 0;
        }
        if (model_.parameter(key).kind != Kind::Number) {
            taken_.insert(changes);
        }
    }

    /// The tool may grey a setting out in a mode that does not use it.
    Changes whereActive(const Descriptor& descriptor) const {
        Changes active = 0;
        for (std::size_t i = 0; i < probes_.size(); ++i) {
            active |= model_.isActive(descriptor.key, probes_[i]) ? 1U << i : 0;
        }
        return active;
    }

    void placeChoice(const Descriptor& descriptor) {
        const auto fewest = static_cast<int>(descriptor.choices.size()) - 1;
        const Changes active = whereActive(descriptor);
        const Changes firstActive = active & (~active + 1);

        // The default must have been seen in use before the first change.
        const auto rank = [&](Changes changes) {
            return std::pair((changes & (~active | firstActive)) != 0, std::popcount(changes));
        };
        std::optional<Changes> best;
        for (Changes changes = 2; changes < 1U << probes_.size(); changes += 2) {
            if (std::popcount(changes) >= fewest && !taken_.contains(changes) &&
                (!best || rank(changes) < rank(*best))) {
                best = changes;
            }
        }

        std::size_t index = descriptor.choice(std::get<std::int64_t>(descriptor.factory)) - descriptor.choices.data();
        std::vector<std::int64_t> series;
        for (std::size_t i = 0; i < probes_.size(); ++i) {
            index += best.value() >> i & 1;
            series.push_back(descriptor.choices[index % descriptor.choices.size()].value);
        }
        setSeries(descriptor.key, series);
    }

    /// Two values that no other parameter has: one shows the sign, and both show the width and the step.
    void placeNumber(const Descriptor& descriptor) {
        std::vector<std::size_t> active;
        for (std::size_t i = 0; i < probes_.size(); ++i) {
            if (model_.isActive(descriptor.key, probes_[i])) {
                active.push_back(i);
            }
        }
        chooseNumber(descriptor, active.at(0), /*first=*/true);
        // Signs change at different probes, or one value's upper word could pass for its neighbour's.
        const std::size_t later = descriptor.min < 0 ? signs_++ % std::max<std::size_t>(1, active.size() - 1) : 0;
        chooseNumber(descriptor, active.at(1 + later), /*first=*/false);
    }

    /// The second lies near the top of the range, where a register that is too narrow for it shows.
    void chooseNumber(const Descriptor& descriptor, std::size_t at, bool first) {
        const bool negative = first && descriptor.min < 0;
        const std::int64_t reach = negative ? -descriptor.min : descriptor.max;
        const std::int64_t floor = negative ? 0 : std::max<std::int64_t>(0, descriptor.min);
        const bool downward = !first && reach <= 0xFFFF;
        const std::int64_t low = reach > 0xFFFF ? 70'003 : floor + std::min<std::int64_t>(1003, (reach - floor) / 6);
        const std::int64_t apart =
            reach - floor >= 500 ? 21 : 1; // so that values differ even when a tool drops a digit
        std::int64_t stride = 1;
        for (std::int64_t size = downward ? reach - (reach - floor) / 10 : low; size >= floor && size <= reach;
             size += downward ? -stride : stride) {
            const auto nearest = used_.upper_bound(size - apart);
            if (size % 5 == 0 || (nearest != used_.end() && *nearest < size + apart)) {
                continue;
            }
            setFrom(at, descriptor.key, negative ? -size : size);
            if (std::ranges::all_of(probes_, [this](const ParameterSet& probe) { return isLegal(model_, probe); })) {
                used_.insert(size);
                return;
            }
            stride += stride / 4 + 1; // some rules want one value far from another
        }
        throw std::logic_error("no probe value for " + descriptor.key.toStdString());
    }

    const Model& model_;
    std::vector<ParameterSet> probes_;
    std::set<Changes> taken_;
    std::set<std::int64_t> used_;
    std::size_t signs_ = 0;
};

} // namespace

std::vector<ParameterFile> probesFor(const Model& model) {
    std::vector<ParameterFile> files;
    for (const ParameterSet& values : Designer(model).design()) {
        files.push_back({.model = &model, .name = "Probe " + QString::number(files.size() + 1), .values = values});
    }
    return files;
}

std::vector<Entry> changesIn(const ParameterFile& probe, const ParameterSet& before) {
    std::vector<Entry> entries;
    for (const Descriptor& descriptor : probe.model->parameters) {
        if (const auto value = valueOf(probe.values, descriptor.key);
            value && value != valueOf(before, descriptor.key)) {
            entries.push_back({&descriptor, *value});
        }
    }
    return entries;
}

QString renderProbe(const ParameterFile& probe, const ParameterSet& before) {
    QString text = "# A probe for learning the jack's map, on a bench module with its outputs disconnected.\n";
    if (before.empty()) {
        return text + "# Key in every value.\n\n" + renderParameterFile(probe);
    }

    text += "# Key in only what changes from the probe before:\n";
    for (const Entry& entry : changesIn(probe, before)) {
        text += "#   " + probe.model->fullLabel(*entry.descriptor).english() + ": " +
                formatValue(*entry.descriptor, entry.value) + '\n';
    }
    return text + '\n' + renderParameterFile(probe);
}

Text benchWarning() {
    return Text::tr(
        "Use a module on the bench, with its outputs disconnected: the test sets are not safe on a machine. First save "
        "the module's own settings in R7CFG, and write them back when you have finished.");
}

Text restoreWarning() {
    return Text::tr("The module still has the values of a test set, which are not safe. Write its own settings back "
                    "with R7CFG before you install it in a machine.");
}

} // namespace r7::learn
