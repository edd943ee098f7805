#include "tests/scenarios/technician.h"

#include "core/device/access.h"
#include "core/machine/folder.h"
#include "core/operate/check_job.h"
#include "core/report/report.h"
#include "core/write/commit.h"
#include "core/write/consequences.h"
#include "transport/m3/m3_link.h"
#include "transport/sim/endpoint.h"
#include "transport/watch/watch_link.h"

namespace r7::test {

Technician::Technician(Mechanism& mechanism)
    : mechanism_(mechanism), file_(mechanism.design),
      path_(folder_.put("machine/station.r7.toml", renderParameterFile(file_).toUtf8())) {}

void Technician::moveTo(const BackupStore& store, const QString& folder) {
    store_ = store;
    path_ = folder + "/station.r7.toml";
    save();
}

void Technician::connect(Route route) {
    sim::Rack& rack = mechanism_.rack();
    RegisterBus bus(sim::localChannel(rack, sim::controllerMap(rack), false), {std::chrono::milliseconds(0)});
    device_.reset();
    route_ = route;

    if (route == Route::Mailbox) {
        link_ = std::make_unique<M3Link>(Mailbox(std::move(bus), 1000), std::vector<Profile>());
    } else {
        const QString address = QString("watch://plc?model=%1&holding=%2").arg(file_.model->shortName);
        link_ = watchLink(std::move(bus), parseLink(address.arg(1259 + 10 * file_.station)));
    }
    device_ = openModule(*link_, file_.station);
}

Text Technician::write() {
    const Plan plan = planWrite(*device_, file_, {.partial = true});
    std::vector<Text> review;
    for (const Problem& problem :
         consequencesOf(plan, Record(store_).historyOf({file_, path_, plan.device.identity}))) {
        review.push_back(problem.text);
    }

    EXPECT_TRUE(commit(*device_, plan, store_.at({file_, path_})).succeeded());
    return sentences(review);
}

void Technician::enterTheRest() {
    const Situation now = situation();
    const ReachMap& reach = now.device.reach;

    QStringList keys;
    for (const Standing& item : checklistOf(standingsOf(file_, now.settings.read, reach, now.history.proofs), reach)) {
        if (item.state != Standing::State::ByHand) {
            mechanism_.module().settings[item.descriptor->key] = item.value;
            keys << item.descriptor->key;
        }
    }
    Record(store_).tick(now.subject, keys, true);
}

bool Technician::calibrate(const Adjustment& adjustment) {
    const Model& model = *file_.model;
    Order order{.procedure = model.procedure(adjustment.name),
                .typed = adjustment.typed,
                .channel = adjustment.channel,
                .allowUnconfirmed = true};
    order.action = order.procedure == nullptr ? &model.action(adjustment.name) : nullptr;

    try {
        const Situation now = situation();
        for (const auto& move : adjustment.moves) {
            move();
            if (adjustment.moves.size() > 1) {
                order.positions.push_back(takePosition(now, look()));
            }
        }

        // Under the old offset, the zero position may lie beyond the span, which reads like a broken wire.
        Proposal proposal = propose(now, order, look());
        proposal.request.despiteDoubts = adjustment.name == "angle-offset";

        const Completion completion = carryOut(*device_, proposal, store_, look());
        updateFile(file_, completion);
        save();
        return completion.reading != Completion::Reading::Off;
    } catch (const Error&) {
        return false;
    }
}

void Technician::calibrateInR7cfg() {
    // The offset is about to be captured anew, so the file's is not entered.
    file_.values.erase("input.angle_offset");
    save();
    ParameterSet& settings = mechanism_.module().settings;
    settings = merged(settings, file_.values);
    mechanism_.adjustInR7cfg();

    for (const Calibration& calibration : file_.model->calibrations) {
        if (calibration.isRequired) {
            markCalibration(situation(), calibration.step, JournalEntry::Result::DoneElsewhere, store_);
        }
    }
}

std::optional<AccuracyCheck>
Technician::check(const QString& channel, const std::vector<double>& places,
                  const std::function<void(const AccuracyCheck&, double place)>& afterReading) {
    try {
        const Situation now = situation();
        AccuracyCheck check = beginCheck(now, channel);
        check.tolerance = mechanism_.trueValue(1, check.unit) / 1000;

        for (const double place : places) {
            mechanism_.moveTo(channel, place);
            addPoint(check, now, mechanism_.trueValue(place, check.unit), look());
            afterReading(check, place);
        }
        saveCheck(*device_, now, check, store_);
        return check;
    } catch (const Error&) {
        return std::nullopt;
    }
}

void Technician::checkAsTyped(const QString& channel, const std::vector<double>& values, double tolerance, bool asLeft,
                              const std::function<void(double)>& apply) {
    const Situation now = situation();
    AccuracyCheck check = beginCheck(now, channel);
    check.tolerance = tolerance;
    check.asLeft = asLeft;
    for (const double value : values) {
        apply(value);
        addPoint(check, now, value, look());
    }
    saveCheck(*device_, now, check, store_);
}

StationStatus Technician::status() {
    ReportEntry entry{file_, path_};
    addReading(entry, *device_, "plc", store_);
    addHistory(entry, store_);
    return *entry.status;
}

StationStatus Technician::offlineStatus() {
    visitFolder(store_, path_);
    ReportEntry entry{file_, path_};
    addHistory(entry, store_);
    return *entry.status;
}

Situation Technician::situation() {
    Text warning;
    return survey(*device_, {file_, path_}, {}, store_, warning);
}

Look Technician::look() {
    return [this](const std::vector<Channel>& channels, const Channel& channel) {
        const Nanoseconds now = mechanism_.pass(0.01);
        return observationOf(std::vector(3, Sample{now, device_->latest()}), device_->info().profile, channels,
                             channel);
    };
}

void Technician::save() {
    Record(store_).saveFile(path_, renderParameterFile(file_));
}

} // namespace r7::test
