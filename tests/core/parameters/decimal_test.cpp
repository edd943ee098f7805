#include "core/parameters/decimal.h"
#include "tests/support/support.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

TEST(Decimal, EitherMarkAndFullWidthDigitsReadAlikeUnderAnyLocale) {
    QLocale::setDefault(QLocale(QLocale::German));
    for (const char* text : {"12.34", "12,34", " +12.340 ", "１２．３４", "１２，３４", "１２。３４"}) {
        EXPECT_EQ(parseDecimal(text, 2), 1234) << text;
    }
    for (const char* text : {"-0.05", "−0,05", "ー０．０５", "-.05"}) {
        EXPECT_EQ(parseDecimal(text, 2), -5) << text;
    }
    EXPECT_EQ(formatDecimal(-5, 2), "-0.05");
    EXPECT_EQ(formatDecimal(4294967295, 0), "4294967295");
    QLocale::setDefault(QLocale::c());
}

TEST(Decimal, NothingIsRoundedOrGuessed) {
    EXPECT_THAT(failure([] { parseDecimal("1.005", 2); }).text(), Says("between two steps of 0.01"));
    EXPECT_THAT(failure([] { parseDecimal("10,000", 0); }).text(), Says("thousands or decimals"));
    EXPECT_EQ(parseDecimal("0,125", 4), 1250);
    for (const char* text : {"", "-", ".", "1.2.3", "1e3", "0x10", "1 000", "nan", "99999999999999999999"}) {
        EXPECT_EQ(failure([text] { parseDecimal(text, 2); }).code(), ErrorCode::Invalid) << text;
    }
}

TEST(Decimal, ARealHasItsFewestDigitsAndNoExponent) {
    EXPECT_EQ(formatReal(0.1), "0.1");
    EXPECT_EQ(formatReal(-40), "-40");
    EXPECT_EQ(formatReal(1e-7), "0.0000001");
}

TEST(Decimal, RoundTrips) {
    EXPECT_TRUE(rc::check([] {
        const auto steps = *rc::gen::resize(100, rc::gen::inRange<std::int64_t>(-5'000'000'000, 5'000'000'000));
        const int decimals = *rc::gen::inRange(0, 5);
        RC_ASSERT(parseDecimal(formatDecimal(steps, decimals), decimals) == steps);
    }));
}

} // namespace
} // namespace r7::test
