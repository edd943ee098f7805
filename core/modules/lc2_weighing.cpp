#include "core/modules/lc2_weighing.h"

#include "core/modules/building.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"

namespace r7 {
namespace {

using Pair = std::array<double, 2>; // by cell

constexpr double leastRatio = 0.1; // the module's
constexpr double leastShift = 0.3; // of the weight, from one cell to the other
constexpr double aim = 0.001;      // the total's error, as a part of the load

QString tableOf(int channel) {
    return "ch" + QString::number(channel);
}

QString percentText(double part, int decimals = 1) {
    return Scale{.factor = 100, .unit = "%", .decimals = decimals}.format(part);
}

/// The counts by which each cell's reading has risen from its zero.
Pair risesAt(const WeightPosition& position, const ParameterSet& settings) {
    Pair rises{};
    for (const int cell : {0, 1}) {
        const double zero = building::countsFor(settings, tableOf(cell), 0).value_or(0);
        const double full = building::countsFor(settings, tableOf(cell), 100).value_or(0);
        rises.at(cell) = (position.cells.at(cell).mean - zero) * (full < zero ? -1 : 1);
    }
    return rises;
}

void requireApart(const Pair& first, const Pair& second) {
    const double shift = std::abs(first[0] / (first[0] + first[1]) - second[0] / (second[0] + second[1]));
    if (shift < leastShift) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("The first two positions are too alike: only %1 of the weight moved from one cell to the "
                             "other, and %2 is needed. Put the weight closer to each cell.")
                        .arg(percentText(shift, 0), percentText(leastShift, 0)));
    }
}

/// The part of the weight that a count stands for on each cell, such that every position adds up to the whole weight.
Pair partsPerCount(const std::vector<Pair>& rises) {
    Pair squares{};
    Pair sums{};
    double products = 0;
    for (const Pair& rise : rises) {
        squares = {squares[0] + rise[0] * rise[0], squares[1] + rise[1] * rise[1]};
        sums = {sums[0] + rise[0], sums[1] + rise[1]};
        products += rise[0] * rise[1];
    }

    const double determinant = squares[0] * squares[1] - products * products;
    return {(sums[0] * squares[1] - sums[1] * products) / determinant,
            (sums[1] * squares[0] - sums[0] * products) / determinant};
}

void requireLoaded(const std::vector<Pair>& rises) {
    constexpr double leastCounts = 20;
    for (const int cell : {0, 1}) {
        if (std::ranges::all_of(rises, [cell](const Pair& rise) { return rise.at(cell) < leastCounts; })) {
            throw Error(
                ErrorCode::Invalid,
                Text::tr("Channel %1 does not rise under the weight. Check that the weight is on the scale, and "
                         "that the cell's +IN and -IN are not swapped.")
                    .arg(cell));
        }
    }

    for (std::size_t at = 0; at < rises.size(); ++at) {
        if (rises[at][0] + rises[at][1] < leastCounts) {
            throw Error(
                ErrorCode::Invalid,
                Text::tr("Reading %1 shows no weight. Put it on the scale, and take that reading again.").arg(at + 1));
        }
    }
}

std::int64_t ratioOf(int cell, double share, const TestLoad& load) {
    const double ratio = share * load.weight / load.full;
    if (std::isnan(ratio) || ratio < leastRatio - 0.00005 || ratio > 1) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr("In the middle, cell %1 carries %2 of the full load, but the module needs 10 to 100 %. Move "
                     "the weight toward the middle, or use a heavier one.")
                .arg(cell, percentText(ratio, 2)));
    }
    return std::llround(10000 * ratio);
}

/// Adds each cell's load ratio for the last position.
void shareOut(const Given& given, const ParameterSet& settings, Worked& worked) {
    std::vector<Pair> rises;
    rises.reserve(given.positions.size());
    for (const WeightPosition& position : given.positions) {
        rises.push_back(risesAt(position, settings));
    }
    requireLoaded(rises);
    requireApart(rises.at(0), rises.at(1));

    const Pair perCount = partsPerCount(rises);
    const auto weighed = [&perCount](const Pair& rise) { return perCount[0] * rise[0] + perCount[1] * rise[1]; };
    const Pair& middle = rises.back();
    const double share = perCount[0] * middle[0] / weighed(middle);
    worked.channelValues = {ratioOf(0, share, *worked.load), ratioOf(1, 1 - share, *worked.load)};
    worked.note = Text::tr("Cell 0 carries %1 of the weight now, and cell 1 carries %2.")
                      .arg(percentText(share), percentText(1 - share));

    // Two positions decide the shares, so the third is a test of them.
    const double count = std::max(perCount[0], perCount[1]);
    const auto [least, most] = std::ranges::minmax({weighed(rises[0]), weighed(rises[1]), weighed(middle)});
    if (most - least > 2 * aim + 2 * count) {
        worked.doubts.push_back(
            Text::tr(
                "The three readings disagree by %1 of the weight, so the total will depend on where the load "
                "stands. Check that nothing but the two cells carries the scale, and that the weight was the same.")
                .arg(percentText(most - least, 2)));
    }
    if (count > aim) {
        worked.note =
            sentences({worked.note, Text::tr("One count is %1 of the weight, which is too coarse for an error of "
                                             "0.1 %. Repeat the span afterwards, or use a larger full scale.")
                                        .arg(percentText(count, 2))});
    }
}

void doubtTrim(const ParameterSet& settings, int channel, Worked& worked) {
    const QString table = tableOf(channel);
    const double gain = decimalToDouble(*numberOf(settings, table + ".gain"), 4);
    const double bias = decimalToDouble(*numberOf(settings, table + ".bias"), 4);
    if (gain != 1 || bias != 0) {
        worked.doubts.push_back(Text::tr("The gain and bias of channel %1 act after the span, so the test weight will "
                                         "not read its own value. Set them to 1 and 0 first.")
                                    .arg(channel));
    }
}

} // namespace

Worked weigh(const Given& given) {
    const TestLoad load{.weight = positive(given, 0),
                        .full = positive(given, 1),
                        .unit = given.typed.value(2).trimmed(),
                        .isShared = given.channel == totalChannel};
    const double ratio = load.weight / load.full;
    if (load.isShared && (ratio < 2 * leastRatio || ratio > 1.00005)) {
        throw Error(ErrorCode::Invalid, Text::tr("The test weight must be 20 to 100 % of the full load, so that each "
                                                 "cell's share is at least the module's 10 %."));
    }
    if (ratio < leastRatio - 0.00005 || ratio > 1.00005) {
        throw Error(ErrorCode::Invalid, Text::tr("The test weight must be 10 to 100 % of the full load."));
    }

    const ParameterSet settings = merged(lc2().defaults(), given.known);
    Worked worked{.actionValue = std::llround(10000 * ratio), .load = load};
    for (const int channel : channelsWithin(lc2(), given.channel)) {
        worked.units[tableOf(channel)] = {load.unit, 0, load.full};
        doubtTrim(settings, channel, worked);
    }
    if (!load.isShared) {
        return worked;
    }

    if (const Text objection = whyTotalIsNoWeight(settings); !objection.isEmpty()) {
        throw Error(ErrorCode::Invalid, objection);
    }
    worked.use = "one_scale";
    if (!given.positions.empty()) {
        shareOut(given, settings, worked);
    }
    return worked;
}

Text whyTotalIsNoWeight(const ParameterSet& values) {
    const ParameterSet settings = merged(lc2().defaults(), values);
    const auto width = [&settings](const QString& table) {
        return *numberOf(settings, table + ".full_scale") - *numberOf(settings, table + ".zero_scale");
    };
    if (width("ch0") == width("ch1") && width("ch0") != 0) {
        return {};
    }
    return Text::tr("The total is a weight only if a count is worth the same on both channels. Give them the same zero "
                    "and full scale.");
}

} // namespace r7
