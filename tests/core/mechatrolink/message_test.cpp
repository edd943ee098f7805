#include "core/mechatrolink/binding.h"
#include "core/mechatrolink/id_table.h"
#include "tests/core/mechatrolink/manual_examples.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

using m3::parseHex;

const QString fourPoints = "[[10,5],[20,10],[50,20],[80,50]]";

struct Example {
    const Model* model;
    QString subject; // "key=value", or "action channel value"
    QString command;
    QString response = command;
};

TEST(ManualExamples, SettingCommands) {
    const std::vector<Example> examples{
        {&styvs1(), "input.angle_span=270.00", "00 00 00 06 00 02 01 02 69 78"},
        {&styvs1(), "input.linearization=[[1,1],[2,2],[3,3],[4,4],[5,5],[6,6],[7,7],[8,8]]",
         "00 00 00 06 00 02 01 03 00 08"},
        {&styvs1(), "input.linearization=" + fourPoints, "00 00 00 16 00 02 01 05 " + fourPointBytes},
        {&styvs1(), "output.bias=1.00", "00 00 00 06 00 02 01 07 00 64"},
        {&styvs1(), "output.gain=1.0100", "00 00 00 06 00 02 01 09 27 74"},
        {&lc2(), "ch1.averaging=32", "00 00 00 06 00 01 02 04 00 20"},
        {&lc2(), "common.lowpass=2Hz", "00 00 00 06 00 01 01 09 00 00"},
        {&lc2(), "common.excitation=2.5V", "00 00 00 06 00 01 01 0B 00 00"},
        // Not worked in the manuals, but fixed by their tables: signs, and the top of the unsigned span.
        {&styvs1(), "input.angle_span=360.00", "00 00 00 06 00 02 01 02 8C A0"},
        {&styvs1(), "output.bias=-320.00", "00 00 00 06 00 02 01 07 83 00"},
        {&styvs1(), "input.linearization=[]", "00 00 00 06 00 02 01 03 00 00"},
        {&styvs1(), "input.linearization=[[-5,-5],[10,30],[60,50],[80,90],[100,100]]",
         "00 00 00 1A 00 02 01 05 00 05 FE 0C FE 0C 03 E8 0B B8 17 70 13 88 1F 40 23 28 27 10 27 10"},
        {&lc2F1(), "common.lowpass=1Hz", "00 00 00 06 00 01 01 09 00 01"},
    };

    for (const Example& example : examples) {
        SCOPED_TRACE(example.subject.toStdString());
        Bench bench(Wire::Sim, *example.model);
        const int station = bench.module().station;
        const auto [key, value] = *valuesOf(*example.model, example.subject).begin();
        int matches = 0;
        for (const m3::VendorMessage& sent :
             m3::writeMessages(*example.model, station, example.model->parameter(key), value)) {
            const QByteArray answer = bench.module().message(m3::encode(sent));
            if (m3::encode(sent) != message(station, example.command)) {
                continue;
            }
            ++matches;
            EXPECT_EQ(answer, message(station, example.response));
            EXPECT_EQ(m3::vendorAnswer(sent, message(station, example.response)), sent.data);
        }
        EXPECT_EQ(matches, 1);
        EXPECT_EQ(bench.module().settings.at(key), value);
    }
}

TEST(ManualExamples, ReadingCommands) {
    const std::vector<Example> examples{
        {&styvs1(), "input.linearization=[[1,1],[2,2],[3,3],[4,4],[5,5],[6,6],[7,7],[8,8]]", "00 00 00 04 00 02 01 04",
         "00 00 00 06 00 02 01 04 00 08"},
        {&styvs1(), "input.linearization=" + fourPoints, "00 00 00 06 00 02 01 06 00 04",
         "00 00 00 16 00 02 01 06 " + fourPointBytes},
        {&styvs1(), "output.bias=1.00", "00 00 00 04 00 02 01 08", "00 00 00 06 00 02 01 08 00 64"},
        {&styvs1(), "output.gain=1.0100", "00 00 00 04 00 02 01 0A", "00 00 00 06 00 02 01 0A 27 74"},
        {&styvs1(), "input.angle_offset=30.0", "00 00 00 04 00 02 01 0B", "00 00 00 06 00 02 01 0B 01 2C"},
        {&styvs1(), "input.angle_span=270.00", "00 00 00 04 00 02 01 0C", "00 00 00 06 00 02 01 0C 69 78"},
        {&lc2(), "ch0.averaging=32", "00 00 00 04 00 01 01 05", "00 00 00 06 00 01 01 05 00 20"},
        {&lc2(), "common.lowpass=2kHz", "00 00 00 04 00 01 01 0A", "00 00 00 06 00 01 01 0A 00 01"},
        {&lc2(), "common.excitation=5V", "00 00 00 04 00 01 01 0C", "00 00 00 06 00 01 01 0C 00 01"},
    };

    for (const Example& example : examples) {
        SCOPED_TRACE(example.subject.toStdString());
        Bench bench(Wire::Sim, *example.model);
        const int station = bench.module().station;
        const auto [key, value] = *valuesOf(*example.model, example.subject).begin();
        bench.module().settings[key] = value;
        EXPECT_EQ(bench.module().message(message(station, example.command)), message(station, example.response));

        int matches = 0;
        const Value read =
            m3::readValue(*example.model, station, example.model->parameter(key), [&](const m3::VendorMessage& sent) {
                const bool isExample = m3::encode(sent) == message(station, example.command);
                matches += isExample ? 1 : 0;
                return m3::vendorAnswer(sent, isExample ? message(station, example.response)
                                                        : bench.module().message(m3::encode(sent)));
            });
        EXPECT_EQ(matches, 1);
        EXPECT_EQ(read, value);
    }
}

TEST(ManualExamples, Actions) {
    const std::vector<Example> examples{
        {&styvs1(), "angle-offset 0", "00 00 00 04 00 02 01 01"},
        {&lc2(), "auto-zero 0", "00 00 00 04 00 01 01 01"},
        {&lc2(), "zero 1", "00 00 00 04 00 01 02 02"},
        {&lc2(), "span 0 2000", "00 00 00 06 00 01 01 03 07 D0"},
        {&lc2(), "monitor-output 1 5000", "00 00 00 06 00 01 02 06 13 88"},
        {&lc2(), "cancel-monitor-output 0", "00 00 00 04 00 01 01 07"},
        {&lc2(), "reset-offset 1", "00 00 00 04 00 01 02 08"},
    };

    for (const Example& example : examples) {
        SCOPED_TRACE(example.subject.toStdString());
        Bench bench(Wire::Sim, *example.model);
        const int station = bench.module().station;
        const QStringList words = example.subject.split(' ');
        const Action& action = example.model->action(words[0]);
        const m3::VendorMessage sent =
            m3::actionMessage(*example.model, station, action, words[1].toInt(), words.value(2).toInt());
        EXPECT_EQ(m3::encode(sent), message(station, example.command));
        EXPECT_EQ(bench.module().message(message(station, example.command)), message(station, example.response));
        EXPECT_EQ(m3::decodeVendor(message(station, example.response)), sent);
        EXPECT_THAT(m3::explain(message(station, example.command)).summary, Says(action.label.str()));
        EXPECT_EQ(bench.module().actionsRun, 1);
    }
}

TEST(Messages, WrongOnesGetTheManualsErrorsAndEachSaysWhatToDo) {
    Bench bench(Wire::Sim, styvs1());
    const std::vector<std::array<const char*, 3>> cases{
        {"03 42 00 00 02 00 00 00", "03 C2 00 00 02 01 00 00", "Only 42H"},
        {"03 42 00 00 01 12 00 01 00 00 00 04", "03 C2 00 00 01 04 00 00", "Send 13H"},
        {"03 42 00 00 7F 00 00 21 00 00 00 06 00 02 01 0C", "03 C2 00 00 7F 03 00 21 00 00 00 00", "how many bytes"},
        {"03 42 00 00 7F 00 00 22 00 00 00 04 00 02 01 0C", "03 C2 00 00 7F 81 00 21 00 00 00 00", "Send 00 21"},
        {"03 42 00 00 7F 00 00 21 00 00 00 04 00 02 01 02", "03 C2 00 00 7F 82 00 21 00 00 00 00", "bytes 8 to 11"},
        {"03 42 00 00 7F 00 00 21 00 00 00 04 00 01 01 0C", "03 C2 00 00 7F 83 00 21 00 00 00 04 01 01 01 0C",
         "another model"},
        {"03 42 00 00 7F 00 00 21 00 00 00 04 00 02 02 0C", "03 C2 00 00 7F 83 00 21 00 00 00 04 02 02 02 0C",
         "no such channel"},
        {"03 42 00 00 7F 00 00 21 00 00 00 04 00 02 01 0D", "03 C2 00 00 7F 83 00 21 00 00 00 04 03 02 01 0D",
         "no such command"},
        {"03 42 00 00 7F 00 00 21 00 00 00 06 00 02 01 03 00 02", "03 C2 00 00 7F 83 00 21 00 00 00 04 04 02 01 03",
         "refused the data"},
    };

    for (const auto& [request, response, advice] : cases) {
        EXPECT_EQ(bench.module().message(parseHex(request)), parseHex(response));
        EXPECT_THAT(m3::explain(parseHex(response)).summary, Says(advice));
    }
    EXPECT_TRUE(bench.rack().find(5)->message(message(5, "00 00 00 04 00 00 01 01")).isEmpty());
}

TEST(Messages, MemoryReadsKeepToTheirRangesAndLimits) {
    Bench bench(Wire::Sim, styvs1());
    const QByteArray request = m3::readMemory(3, 4, 2);
    EXPECT_EQ(request, parseHex("03 42 00 00 01 13 00 02 00 00 00 04"));
    EXPECT_EQ(m3::memoryAnswer(request, bench.module().message(request)), parseHex("21 00 00 00 0F 02 00 00"));

    for (const auto& [address, count, level, legal] : {std::tuple{0x00, 24, 1, true},
                                                       {0x00, 25, 1, false},
                                                       {0x00, 22, 2, true},
                                                       {0x00, 23, 2, false},
                                                       {0x00, 21, 3, false},
                                                       {0x80, 1, 1, true},
                                                       {0x80, 2, 1, false},
                                                       {0xBC, 2, 1, false},
                                                       {0xC0, 24, 1, true},
                                                       {0x11C, 2, 1, false},
                                                       {0x180, 8, 1, true},
                                                       {0x180, 9, 1, false}}) {
        const auto read = [&, at = address, n = count, relay = level] { return m3::readMemory(3, at, n, relay); };
        if (legal) {
            EXPECT_EQ(m3::memoryAnswer(read(), bench.module().message(read())).size(), 4 * count);
        } else {
            EXPECT_EQ(failure(read).code(), ErrorCode::Invalid);
        }
    }
}

TEST(Messages, AResponseToSomethingElseIsNeverTakenForOurs) {
    const m3::VendorMessage sent{3, 2, 1, 0x02, {27000}};
    for (const QByteArray& other :
         {message(4, "00 00 00 06 00 02 01 02 69 78"), message(3, "00 00 00 06 00 02 01 0C 69 78"),
          message(3, "00 00 00 06 00 02 01 02 69 79"), message(3, "00 00 00 04 00 02 01 02"),
          parseHex("03 C2 00 00 7F 83 00 21 00 00 00 04 04 02 01 07"), QByteArray()}) {
        EXPECT_EQ(failure([&] { m3::vendorAnswer(sent, other); }).code(), ErrorCode::BadAnswer);
    }
}

TEST(Messages, RoundTrip) {
    EXPECT_TRUE(rc::check([](std::uint8_t station, std::uint8_t command, const std::vector<std::uint16_t>& data) {
        const m3::VendorMessage sent{station, 2, 1, command, data};
        RC_ASSERT((m3::decodeVendor(m3::encode(sent)) == sent));
        RC_ASSERT(parseHex(m3::formatHex(m3::encode(sent))) == m3::encode(sent));
    }));
}

} // namespace
} // namespace r7::test
