// Compares a model's parameters with its manual's table.
#pragma once

#include "core/modules/validation.h"
#include "tests/support/support.h"

namespace r7::test {

inline void expectTable(const Model& model, const std::vector<std::array<const char*, 3>>& rows) {
    std::size_t covered = 0;
    for (const auto& [keys, allowed, factory] : rows) {
        for (const QString& key : QString(keys).split(' ')) {
            const Descriptor& descriptor = model.parameter(key);
            EXPECT_EQ(descriptor.kind == Kind::Curve ? "" : allowedValues(descriptor).str(), allowed)
                << key.toStdString();
            EXPECT_EQ(formatValue(descriptor, descriptor.factory), factory) << key.toStdString();
            ++covered;
        }
    }
    EXPECT_EQ(covered, model.parameters.size());
    EXPECT_TRUE(validate(model, model.defaults()).empty());
    EXPECT_EQ(model.terminals.size(), 18U);
}

} // namespace r7::test
