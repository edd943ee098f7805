#include "core/write/plan.h"

#include "core/device/access.h"
#include "core/modules/validation.h"
#include "core/write/saving_proof.h"

namespace r7 {
namespace {

void sortValue(Plan& plan, const Descriptor& descriptor, const Value& value, const WriteOptions& options) {
    const Reach reach = reachOf(plan.device.reach, descriptor.key);
    const auto present = valueOf(plan.before, descriptor.key);
    const bool same = present && sameAtResolution(value, *present, reach.resolution);
    const bool isForeign = (descriptor.calibration && plan.isOtherUnit()) || options.foreign.contains(descriptor.key);
    if (!same && isForeign && !options.withCalibration) {
        plan.leftOut.push_back(&descriptor);
    } else if (reach.write && present && (same || reach.canWrite(value))) {
        plan.target[descriptor.key] = value;
        if (!same) {
            plan.changes.push_back({&descriptor, *present, value});
        }
    } else if (!same) {
        plan.unreachable.push_back(&descriptor);
    }
}

void reviewChange(Plan& plan, const Change& change) {
    const QString& key = change.descriptor->key;
    const Reach reach = reachOf(plan.device.reach, key);
    const auto* table = std::get_if<Table>(&change.to);
    const std::int64_t size = table != nullptr ? std::ssize(*table) : std::get<std::int64_t>(change.to);
    if (size < reach.lowest || size > reach.highest) {
        plan.problems.push_back(
            {key, table != nullptr
                      ? Text::tr("This connection can send tables of at most %1 points. Use fewer points.")
                            .arg(reach.highest)
                      : Text::tr("The value does not fit the register type in the profile. Correct the profile.")});
    } else if (table != nullptr && table->size() > surePoints) {
        plan.problems.push_back(
            Problem::caution(key, Text::tr("The manual does not say whether one message can carry more than 16 points. "
                                           "If the module refuses, the old table is restored.")));
    }

    for (const Model* variant : allModels()) {
        if (variant->deviceCode == plan.file.model->deviceCode &&
            formatValue(variant->parameter(key), change.to) != formatValue(*change.descriptor, change.to)) {
            plan.problems.push_back(
                Problem::caution(key, Text::tr("On a %1 this setting means %2, and the module does not report the "
                                               "option. Check the module's label.")
                                          .arg(variant->shortName, displayValue(variant->parameter(key), change.to))));
        }
    }

    if (change.descriptor->calibration) {
        plan.problems.push_back(
            Problem::caution(key, Text::tr("This replaces a calibration that was made at the machine.")));
    }
}

void addNotices(Plan& plan, const WriteOptions& options) {
    if (const auto problem = plan.changes.empty() ? std::nullopt : savingProblem(plan.device.profile)) {
        plan.problems.push_back(*problem);
    }
    if (plan.isOtherUnit()) {
        plan.problems.push_back(
            Problem::caution({}, Text::tr("The file was made for serial %1, but this module has serial %2.")
                                     .arg(plan.file.serial, plan.device.identity.serial)));
        for (const Text& job : plan.file.model->recalibration) {
            plan.problems.push_back(Problem::caution({}, Text::tr("To do on a replacement: %1").arg(job)));
        }
    }

    if (!plan.leftOut.empty()) {
        plan.problems.push_back(Problem::caution(
            {},
            Text::tr("Not written, because they are another module's calibration: %1.").arg(keyList(plan.leftOut))));
    }
    if (!plan.unreachable.empty() && (plan.namesUnreachable || !options.partial)) {
        const Text text = options.partial ? Text::tr("Not written, because this connection cannot set them: %1.")
                                          : Text::tr("This connection cannot set %1. Use the configurator jack, or "
                                                     "choose a partial write to send only the rest.");
        plan.problems.push_back({{}, text.arg(keyList(plan.unreachable)), options.partial});
    }
}

} // namespace

Text keyList(const std::vector<const Descriptor*>& descriptors) {
    std::vector<Text> keys;
    keys.reserve(descriptors.size());
    for (const Descriptor* descriptor : descriptors) {
        keys.emplace_back(descriptor->key);
    }
    return Text::join(keys, ", ");
}

Plan makePlan(const DeviceInfo& device, const ParameterSet& before, const ParameterFile& file,
              const WriteOptions& options) {
    const Model& model = *file.model;
    requireModel(device.identity, model);
    Plan plan{device, file, before};
    plan.namesUnreachable = options.namesUnreachable;

    for (const Descriptor& descriptor : model.parameters) {
        const auto value = valueOf(file.values, descriptor.key);
        if (value && !options.excluded.contains(descriptor.key)) {
            sortValue(plan, descriptor, *value, options);
        } else if (value) {
            ++plan.excluded;
        }
    }

    plan.problems = validate(model, merged(before, plan.target), device.identity.firmware);
    for (const Change& change : plan.changes) {
        reviewChange(plan, change);
    }

    addNotices(plan, options);
    if (hasErrors(plan.problems)) {
        return plan;
    }

    try {
        plan.steps = orderWrites(model, before, plan.target);
    } catch (const Error& error) {
        plan.problems.push_back({{}, error.text()});
    }

    for (const WriteStep& step : plan.steps) {
        if (!reachOf(device.reach, step.descriptor->key).canWrite(step.value)) {
            plan.problems.push_back(
                {step.descriptor->key, Text::tr("This write must set it to \"%1\" for a moment, which this connection "
                                                "cannot do. Make the change in smaller steps.")
                                           .arg(displayValue(*step.descriptor, step.value))});
        } else if (step.temporary) {
            plan.problems.push_back(Problem::caution(
                step.descriptor->key,
                Text::tr("Set to \"%1\" during the write, so that the settings are valid at every step.")
                    .arg(displayValue(*step.descriptor, step.value))));
        }
    }
    return plan;
}

Plan planWrite(Device& device, const ParameterFile& file, const WriteOptions& options) {
    requireModel(device.info().identity, *file.model);
    return makePlan(device.info(), readModule(device), file, options);
}

Text remainderText(const Plan& plan) {
    const std::size_t left =
        (plan.namesUnreachable ? plan.unreachable.size() : 0) + plan.leftOut.size() + plan.excluded;
    return left == 0 ? Text() : Text::tr("Values of the file that were neither set nor confirmed: %1.").arg(left);
}

Text unchangedText(const Plan& plan) {
    const std::vector<DiffRow> rows = diff(*plan.file.model, plan.file.values, plan.before, plan.device.reach);
    const int same = countOf(rows, Comparison::Same);
    if (same == 0) {
        return sentences({Text::tr("Nothing was written, and no value was confirmed."), remainderText(plan)});
    }
    if (plan.isComplete()) {
        return Text::tr("The module already matches. Nothing was written.");
    }
    return sentences(
        {Text::tr("Nothing was written. Values that were read and are equal: %1.").arg(same), remainderText(plan)});
}

Text nothingToChange(const Plan& plan) {
    if (plan.unreachable.empty()) {
        return Text::tr("Nothing to change.");
    }
    return Text::tr("This connection has nothing to write. Values that it cannot write: %1.")
        .arg(plan.unreachable.size());
}

} // namespace r7
