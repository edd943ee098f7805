#include "core/status/journal.h"

namespace r7 {

bool JournalEntry::isCalibration() const {
    return !QStringList{journal::write, journal::read, journal::entered, journal::check, journal::mark}.contains(event);
}

bool follows(const std::vector<JournalEntry>& journal, std::size_t at, std::size_t other) {
    const Lineage& lineage = journal[at].lineage;
    return lineage.isKnown() && journal[other].lineage.isKnown() ? lineage.follows(journal[other].lineage) : at > other;
}

QString timeText(const QDateTime& time) {
    if (!time.isValid()) {
        return "?";
    }

    const QDateTime local = time.toLocalTime();
    return local.toOffsetFromUtc(local.offsetFromUtc())
        .toString(Qt::ISODate)
        .replace('T', ' ')
        .insert(19, ' ')
        .replace('Z', "UTC");
}

JournalEntry journalOf(const Model& model, const Procedure& procedure, const ParameterSet& before,
                       const ParameterSet& after, bool simulated, const QString& measured) {
    QStringList keys;
    QStringList from;
    QStringList to;
    for (const auto& [key, value] : after) {
        const Descriptor& descriptor = model.parameter(key);
        keys << descriptor.label.english();
        from << (before.contains(key) ? displayValue(descriptor, before.at(key)).english() : "?");
        to << displayValue(descriptor, value).english();
    }

    return {.time = QDateTime::currentDateTimeUtc(),
            .event = procedure.id,
            .simulated = simulated,
            .detail = keys.join(", "),
            .before = from.join(", "),
            .after = to.join(", "),
            .measured = measured};
}

} // namespace r7
