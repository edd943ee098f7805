#include "transport/sim/module.h"

#include "core/diagnostics/suggestion.h"
#include "core/modules/catalog.h"
#include "core/modules/validation.h"

#include <cmath>

namespace r7::sim {

Module::Module(const Model* model, int station, Quirks& quirks)
    : model(model), station(station), serial("SIM000" + hex(station)),
      settings(model != nullptr ? model->defaults() : ParameterSet()), quirks_(quirks), spareTable_(mostPoints),
      random_(station) {}

void Module::throwIfBusy() {
    if (quirks_.busyAnswers > 0) {
        --quirks_.busyAnswers;
        throw Refusal{0x09, 0};
    }
}

bool Module::admitWrite() {
    if (std::exchange(quirks_.refuseNextWrite, false)) {
        throw Refusal{};
    }
    ++writesTaken;
    return !std::exchange(quirks_.forgetNextWrite, false);
}

void Module::store(const QString& key, std::int64_t value) {
    ParameterSet next = settings;
    next[key] = value;
    next.erase("input.linearization"); // may be between its count and its points
    if (hasErrors(brokenRules(*model, next, firmware))) {
        throw Refusal{};
    }
    if (admitWrite()) {
        settings[key] = value;
    }
}

void Module::storeCount(std::size_t count) {
    if (count == 1 || count == 2 || count > 32) {
        throw Refusal{};
    }
    if (admitWrite()) {
        auto& table = std::get<Table>(settings.at("input.linearization"));
        std::ranges::copy(table, spareTable_.begin());
        table.assign(spareTable_.begin(), spareTable_.begin() + static_cast<std::ptrdiff_t>(count));
    }
}

void Module::storePoints(const Words& pairs) {
    auto& table = std::get<Table>(settings.at("input.linearization"));
    if (pairs.size() > 2 * quirks_.pointLimit) {
        throw Refusal{0x82, 0};
    }
    if (pairs.empty() || pairs.size() != 2 * table.size()) {
        throw Refusal{};
    }

    Table points;
    for (std::size_t at = 0; at < pairs.size(); at += 2) {
        const Point point{static_cast<std::int16_t>(pairs[at]), static_cast<std::int16_t>(pairs[at + 1])};
        if (point.x < -1500 || point.x > 11500 || point.y < -1500 || point.y > 11500 ||
            (at > 0 && point.x <= points.back().x)) {
            throw Refusal{};
        }
        points.push_back(point);
    }

    if (admitWrite()) {
        table = points;
    }
}

void Module::run(const QString& action, int channel, std::int64_t value) {
    if (admitWrite()) {
        act(action, channel, value);
        ++actionsRun;
    }
}

void Module::take(const Payload& command) {
    if (command != command_) {
        obey(std::exchange(command_, command));
    }
}

void Module::relay(const Payload& command) {
    ++commandsRelayed;
    relayedUntil_ = now_ + 2;
    take(command);
}

void Module::giveBack() {
    relayedUntil_ = -1;
    take(controllerCommand());
}

void Module::advance(double seconds) {
    now_ += seconds;
    if (now_ > relayedUntil_) {
        take(controllerCommand());
    }
    step(seconds);
}

void Module::setControl(const QString& id, double value) {
    const auto found = std::ranges::find(controls_, id, &Control::id);
    if (found == controls_.end()) {
        QStringList ids;
        for (const Control& each : controls_) {
            ids << each.id;
        }
        throw Error(ErrorCode::Usage,
                    Text::tr("Station %1 has no control \"%2\". %3").arg(hex(station), id, suggest(id, ids)));
    }
    found->value = std::clamp(value, found->min, found->max);
    controlMoved(id);
}

void Module::takePlaceOf(const Module& other) {
    serial = other.serial;
    firmware = other.firmware;
    controls_ = other.controls_;
    if (!other.noisy_) {
        standStill();
    }
}

double& Module::control(const QString& id) {
    return std::ranges::find(controls_, id, &Control::id)->value;
}

double Module::control(const QString& id) const {
    return std::ranges::find(controls_, id, &Control::id)->value;
}

double Module::trimmed(const QString& table, double percent) const {
    return percent * static_cast<double>(setting(table + ".gain")) / 10000 +
           static_cast<double>(setting(table + ".bias")) / 100;
}

std::int64_t Module::counts(const QString& table, double percent, double lowest) const {
    const auto zero = static_cast<double>(setting(table + ".zero_scale"));
    const auto full = static_cast<double>(setting(table + ".full_scale"));
    return std::clamp<std::int64_t>(std::llround(zero + (full - zero) * std::clamp(percent, lowest, 115.0) / 100),
                                    INT16_MIN, INT16_MAX);
}

double Module::noise(double deviation) {
    return noisy_ ? deviation * normal_(random_) : 0;
}

void Module::expectWords(const Words& data, std::size_t count) {
    if (data.size() != count) {
        throw Refusal{0x82, 0};
    }
}

void MovingAverage::add(double value, std::int64_t length) {
    window_.push_back(value);
    sum_ += value;
    for (; std::ssize(window_) > std::max<std::int64_t>(length, 1); window_.pop_front()) {
        sum_ -= window_.front();
    }
}

} // namespace r7::sim
