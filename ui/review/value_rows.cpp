#include "ui/review/value_rows.h"

#include "core/parameters/decimal.h"

namespace r7::ui {

QTreeWidgetItem* valueRow(const Model& model, const Descriptor& descriptor, const std::optional<Value>& left,
                          const std::optional<Value>& right, const std::array<Text, 2>& absent) {
    auto* item =
        new QTreeWidgetItem(QStringList{model.fullLabel(descriptor), left ? displayValue(descriptor, *left) : absent[0],
                                        right ? displayValue(descriptor, *right) : absent[1]});
    if (descriptor.kind != Kind::Curve || !left || !right) {
        return item;
    }

    const auto pointOf = [](const Value& value, std::size_t i) {
        const auto& table = std::get<Table>(value);
        return i < table.size() ? formatDecimal(table[i].x, 2) + " → " + formatDecimal(table[i].y, 2) + " %"
                                : QString("–");
    };

    for (std::size_t i = 0; i < mostPoints; ++i) {
        if (pointOf(*left, i) != pointOf(*right, i)) {
            new QTreeWidgetItem(item,
                                QStringList{Text::tr("Point %1").arg(i + 1), pointOf(*left, i), pointOf(*right, i)});
        }
    }
    return item;
}

} // namespace r7::ui
