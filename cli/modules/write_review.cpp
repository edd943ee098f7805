#include "cli/modules/write_review.h"

#include "cli/link/identity_json.h"
#include "cli/modules/replacement.h"
#include "cli/terminal/console.h"
#include "core/machine/record.h"
#include "core/write/consequences.h"

#include <QJsonArray>

namespace r7::cli {
namespace {

QJsonObject showPlan(const Plan& plan, bool quiet) {
    std::vector<QStringList> rows;
    QJsonArray changes;
    for (const Change& change : plan.changes) {
        const Descriptor& descriptor = *change.descriptor;
        if (descriptor.kind == Kind::Curve) {
            rows.push_back(
                {descriptor.key, formatValue(descriptor, change.from) + "  ->  " + formatValue(descriptor, change.to)});
        } else {
            rows.push_back({descriptor.key, withUnit(formatValue(descriptor, change.from), descriptor.unit), "->",
                            withUnit(formatValue(descriptor, change.to), descriptor.unit)});
        }
        changes.push_back(QJsonObject{{"key", descriptor.key},
                                      {"from", valueToJson(descriptor, change.from)},
                                      {"to", valueToJson(descriptor, change.to)}});
    }

    if (!quiet) {
        print(describe(plan.device.identity));
        printTable(rows.empty() ? std::vector<QStringList>{{nothingToChange(plan)}} : rows, "  ");
    }

    for (const Problem& problem : plan.problems) {
        tell(describe(problem, hex(plan.device.identity.station)));
    }

    const auto keys = [](const std::vector<const Descriptor*>& descriptors) {
        QJsonArray array;
        for (const Descriptor* descriptor : descriptors) {
            array.push_back(descriptor->key);
        }
        return array;
    };

    QJsonObject json = toJson(plan.device.identity);
    json["changes"] = changes;
    json["unreachable"] = keys(plan.unreachable);
    json["left_out"] = keys(plan.leftOut);
    json["outcome"] = outcomeName(Outcome::NotWritten);
    return json;
}

CommitResult commitOne(CommandLink& connection, const Plan& plan, std::unique_ptr<Device> device) {
    try {
        if (!device) {
            device = openModule(connection.link(), plan.device.identity.station);
        }
        return commit(*device, plan, connection.storeFor(plan.device.identity),
                      {[](int done, int total, const Text& doing) {
                           if (total > 1) {
                               tell(QString("[%1/%2] ").arg(done + 1).arg(total) + doing.str());
                           }
                       },
                       interrupted});
    } catch (const Error& error) {
        return {Outcome::NotWritten, Text::tr("%1 Nothing was written.").arg(error.text())};
    }
}

ExitStatus exitStatusAfter(const CommitResult& result) {
    if (result.succeeded()) {
        return Done;
    }
    return result.outcome == Outcome::PartlyWritten ? PartlyWritten : LinkFailure;
}

struct Review {
    const Plan& plan;
    QJsonObject json;
    bool changesLogbook = false;
    bool isOfNewModule = false;
};

Review showReview(CommandLink& connection, const Arguments& arguments, const Plan& plan) {
    Review review{.plan = plan, .json = showPlan(plan, arguments.json())};
    const Identity& unit = plan.device.identity;
    const Subject subject = connection.namedFor(unit);
    const History history = Record(connection.store()).historyOf(subject);
    review.isOfNewModule = !history.displaced.isEmpty();
    review.changesLogbook = history.question || review.isOfNewModule;

    if (review.isOfNewModule && !arguments.has("replacement")) {
        tellDepartures(Record(connection.store()).lastRunFor(subject), plan.file, plan.before);
    }
    for (const Problem& problem : consequencesOf(plan, history)) {
        tell(describe(problem, hex(unit.station)));
    }
    return review;
}

void askToWrite(const Arguments& arguments, const std::vector<Review>& reviews) {
    if (std::ranges::any_of(reviews, [](const Review& review) { return !review.plan.leftOut.empty(); })) {
        tell(Text::tr("To write that calibration too, add --with-calibration."));
    }

    if (std::ranges::any_of(reviews, [](const Review& review) { return !review.plan.steps.empty(); })) {
        confirm(Text::tr("The new values act on the machine at once. Write them?"), arguments.has("yes"));
    } else if (std::ranges::any_of(reviews, &Review::changesLogbook) && inputIsTerminal()) {
        confirm(Text::tr("No value changes, but the logbook does. Go ahead?"), arguments.has("yes"));
    }
}

void showResult(CommandLink& connection, const Arguments& arguments, const CommitResult& result, Review& review) {
    const int station = review.plan.device.identity.station;
    const QString line = hex(station) + ": " + result.message.str();
    if (result.succeeded() && !arguments.json()) {
        print(line);
    } else {
        tell(line);
    }

    if (!result.backupPath.isEmpty()) {
        tell(Text::tr("Backup: %1").arg(result.backupPath));
    }
    if (result.outcome == Outcome::PartlyWritten) {
        tell(connection.recoveryAdvice(station));
    }
    if (result.succeeded() && review.isOfNewModule) {
        tellWhatIsLeft(connection, review.plan.device, result.values.value_or(ParameterSet()));
    }

    review.json["outcome"] = outcomeName(result.outcome);
    review.json["complete"] = result.succeeded() && result.complete;
    review.json["backup"] = result.backupPath;
}

} // namespace

ExitStatus reviewAndCommit(CommandLink& connection, const Arguments& arguments, const std::vector<Plan>& plans,
                           std::vector<std::unique_ptr<Device>> devices) {
    devices.resize(plans.size());
    std::vector<Review> reviews;
    reviews.reserve(plans.size());
    for (const Plan& plan : plans) {
        reviews.push_back(showReview(connection, arguments, plan));
    }
    const bool isAnyOutOfReach = std::ranges::any_of(plans, [](const Plan& plan) { return !plan.unreachable.empty(); });

    ExitStatus status = Done;
    if (std::ranges::any_of(plans, [](const Plan& plan) { return hasErrors(plan.problems); })) {
        tell(isAnyOutOfReach && !arguments.has("partial")
                 ? Text::tr("Nothing was written. For a partial write, add --partial.")
                 : Text::tr("Nothing was written."));
        status = BadUsage;
    } else if (!arguments.has("dry-run")) {
        askToWrite(arguments, reviews);
        catchInterrupts();
        for (std::size_t i = 0; i < plans.size(); ++i) {
            const CommitResult result = commitOne(connection, plans[i], std::move(devices[i]));
            showResult(connection, arguments, result, reviews[i]);
            status = std::max(status, exitStatusAfter(result));
        }
    }

    if (isAnyOutOfReach) {
        tell(Text::tr("To list the values that you still have to enter in R7CFG, run r7ctl checklist."));
    }
    if (arguments.json()) {
        QJsonArray json;
        std::ranges::transform(reviews, std::back_inserter(json), &Review::json);
        printJson(json);
    }
    return status;
}

} // namespace r7::cli
