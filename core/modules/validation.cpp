#include "core/modules/validation.h"

namespace r7 {

Problems brokenRules(const Model& model, const ParameterSet& values, std::optional<int> firmware) {
    Problems problems;
    ParameterSet legal;
    for (const Descriptor& descriptor : model.parameters) {
        const auto value = values.find(descriptor.key);
        if (value == values.end()) {
            continue;
        }
        if (const auto problem = checkValue(descriptor, value->second)) {
            problems.push_back({descriptor.key, *problem});
        } else {
            legal.insert(*value);
        }
    }

    for (const auto& [key, zero] : legal) {
        if (!key.endsWith(".zero_scale")) {
            continue;
        }
        const QString fullKey = key.section('.', 0, 0) + ".full_scale";
        if (valueOf(legal, fullKey) == zero && model.isActive(key, legal)) {
            problems.push_back(Problem::caution(
                fullKey, Text::tr("Zero scale and full scale are equal, so the value can never change.")));
        }
    }
    model.rules(legal, firmware, problems);
    return problems;
}

Problems validate(const Model& model, const ParameterSet& values, std::optional<int> firmware) {
    Problems problems = brokenRules(model, values, firmware);
    if (!hasErrors(problems)) {
        model.advise(values, problems);
    }
    return problems;
}

} // namespace r7
