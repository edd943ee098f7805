#include "core/files/check_plan.h"
#include "tests/support/support.h"

#include <rapidcheck/gtest.h>

namespace r7::test {
namespace {

TEST(CheckPlan, AFileOfFormat5OpensWholeAndGoesBackTo4WithoutItsPlan) {
    ParsedFile parsed = loadParameterFile(sourcePath("tests/samples/format5.r7.toml"));
    EXPECT_EQ(parsed.file.checks, (CheckPlans{{"total", {{0, 20.5, 40, 20.5, 0}, 0.1, 12}}}));
    EXPECT_EQ(updateParameterFile(parsed.source, parsed.file), parsed.source);

    parsed.file.checks.clear();
    EXPECT_THAT(updateParameterFile(parsed.source, parsed.file), Says("format = 4"));
}

TEST(CheckPlan, PointsAreReadHoweverTheyAreTyped) {
    for (const QString text : {"[0, -20.5, 40]", "0,-20.5,40", "0 -20.5 40", "［０，－２０．５，４０］"}) {
        CheckPlans plans;
        assignPlanKey(plans, lc2(), "check.ch0.points", text);
        EXPECT_EQ(plans["ch0"].points, (std::vector<double>{0, -20.5, 40})) << text.toStdString();
    }
}

TEST(CheckPlan, AWrongOneIsRefusedWithItsCause) {
    for (const auto& [key, text, cause] : {std::tuple{"ch0.points", "[5, 5]", "two of them different"},
                                           {"ch0.points", "[[0, 1], [2, 3]]", "number"},
                                           {"ch0.tolerance", "0", "above zero"},
                                           {"ch0.interval_months", "1.5", "whole number of months"},
                                           {"ch0.interval", "12", "interval_months"},
                                           {"ch2.points", "[0, 1]", "unknown"}}) {
        CheckPlans plans;
        EXPECT_THAT(
            failure([&, key = key, text = text] { assignPlanKey(plans, lc2(), QString("check.") + key, text); }).text(),
            Says(cause));
        EXPECT_TRUE(plans.empty());
    }
}

RC_GTEST_PROP(CheckPlan, AnyOneReadsBackAsItWasSaved, (int first, std::uint16_t step, std::uint16_t tolerance)) {
    ParameterFile file{.model = &pa1j(), .station = 5};
    file.checks["position"] = {
        {first / 1000.0, first / 1000.0 + (step + 1) / 7.0}, (tolerance + 1) / 1000.0, 1 + step % 240};
    RC_ASSERT(parseParameterFile(renderParameterFile(file)).file == file);
}

} // namespace
} // namespace r7::test
