#include "core/status/standing.h"

#include "core/parameters/decimal.h"

namespace r7 {

using State = Standing::State;

Text Standing::text() const {
    if (!proof && state == State::ReadNow) {
        return Text::tr("Matches");
    }
    if (!proof) {
        return state == State::Open ? Text::tr("Not read") : Text::tr("Differs");
    }

    const Text said =
        proof->byHand
            ? Text::tr("Entered by hand %1, not read back").arg(timeText(proof->time))
            : Text::tr("Verified earlier: %1").arg(QString(timeText(proof->time) + ' ' + proof->link).trimmed());
    return proof->simulated ? Text::tr("%1 (simulated)").arg(said) : said;
}

QString Standing::name() const {
    return QStringList{"read_now", "verified_earlier", "by_hand", "open", "differs"}.at(static_cast<int>(state));
}

Standings standingsOf(const ParameterFile& file, const ParameterSet& read, const ReachMap& reach,
                      const Proofs& proofs) {
    Standings standings;
    for (const DiffRow& row : diff(*file.model, file.values, read, reach)) {
        if (!row.left) {
            continue;
        }
        Standing standing{row.descriptor, *row.left};
        const auto proof = proofs.find(row.descriptor->key);
        if (row.right) {
            standing.state = row.comparison == Comparison::Same ? State::ReadNow : State::Differs;
        } else if (proof != proofs.end() &&
                   sameAtResolution(*row.left, proof->second.value, proof->second.resolution)) {
            standing.state = proof->second.byHand ? State::ByHand : State::Earlier;
            standing.proof = proof->second;
        }
        standings.push_back(std::move(standing));
    }
    return standings;
}

int countOf(const Standings& standings, State state) {
    return static_cast<int>(std::ranges::count(standings, state, &Standing::state));
}

Text summaryOf(const Standings& standings) {
    return Text::tr("%1 read now, %2 verified earlier, %3 entered by hand, %4 not confirmed, %5 differ")
        .arg(countOf(standings, State::ReadNow), countOf(standings, State::Earlier), countOf(standings, State::ByHand),
             countOf(standings, State::Open), countOf(standings, State::Differs));
}

bool isFinished(const Standings& standings) {
    return !standings.empty() && countOf(standings, State::Open) + countOf(standings, State::Differs) == 0;
}

Standings checklistOf(Standings standings, const ReachMap& reach) {
    std::erase_if(standings, [&reach](const Standing& each) {
        return each.state == State::ReadNow || each.state == State::Earlier ||
               reachOf(reach, each.descriptor->key).canWrite(each.value);
    });
    return standings;
}

bool isLeftAtFactory(const Standing& standing, const Proofs& proofs) {
    const auto proof = proofs.find(standing.descriptor->key);
    const bool heldAnother = proof != proofs.end() && proof->second.value != standing.value;
    return standing.value == standing.descriptor->factory && standing.state != State::Differs && !heldAnother;
}

std::vector<QStringList> rowsOf(const Model& model, const Standing& standing) {
    std::vector<QStringList> rows{
        {model.fullLabel(*standing.descriptor), displayValue(*standing.descriptor, standing.value)}};
    if (const auto* table = std::get_if<Table>(&standing.value)) {
        for (const Point& point : *table) {
            rows.push_back({"No. " + QString::number(rows.size()),
                            QString("X %1 %   Y %2 %").arg(formatDecimal(point.x, 2), formatDecimal(point.y, 2))});
        }
    }
    return rows;
}

Text checklistAdvice() {
    return Text::tr("Stop the machine. In R7CFG, read the module first, enter these values, and write the module. Tick "
                    "each value after it is written.");
}

QString Checklist::title() const {
    const ParameterFile& file = subject.file;
    return QString("%1 %2 %3 %4")
        .arg(hex(file.station), file.model->shortName, file.name, subject.unit ? subject.unit->serial : file.serial)
        .simplified();
}

} // namespace r7
