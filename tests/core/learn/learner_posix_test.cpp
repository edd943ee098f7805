// Learning, on random maps: a profile commissions a second unit rightly, or names what it left out.
#include "core/learn/lesson_fit.h"
#include "core/learn/probes.h"
#include "core/learn/progress.h"
#include "core/modbus/rtu_frame.h"
#include "core/modules/validation.h"
#include "core/operate/actions.h"
#include "core/platform/text_file.h"
#include "core/write/saving_proof.h"
#include "tests/core/learn/invented_module.h"
#include "tests/support/bench.h"
#include "transport/jack/jack_link.h"

namespace r7::test {
namespace {

using namespace learn;

Material teach(InventedUnit& bench, const std::vector<ParameterFile>& probes) {
    Material material{.serial = "AB12345", .firmware = 111};
    ParameterSet before;
    for (const ParameterFile& probe : probes) {
        material.lessons.push_back({probe, runVendorTool(bench, probe.values, before), probe.name});
        before = probe.values;
    }
    return material;
}

ParameterSet randomValues(const Model& model, std::mt19937& random) {
    ParameterSet values = allChanged(model);
    for (const Descriptor& descriptor : model.parameters) {
        Value value = values.at(descriptor.key);
        if (descriptor.kind == Kind::Curve) {
            std::get<Table>(value).resize(random() % 4 == 0 ? 0 : 3 + random() % 17);
        } else if (descriptor.kind == Kind::Number) {
            value = std::uniform_int_distribution(descriptor.min,
                                                  std::min<std::int64_t>(descriptor.max, INT32_MAX))(random) /
                    10 * 10;
        } else if (descriptor.key != model.unsignedWhen.first) {
            value = descriptor.choices[random() % descriptor.choices.size()].value;
        }
        if (const ParameterSet changed = merged(values, {{descriptor.key, value}});
            !hasErrors(validate(model, changed))) {
            values = changed;
        }
    }
    return values;
}

/// Commissions a second unit, and judges by that unit's own registers.
void expectNeverWrong(const InventedUnit& bench, const Learned& learned, std::mt19937& random) {
    const Model& model = bench.map.model;
    InventedUnit second(bench.map, "ZZ9876543210", model.defaults());
    JackLink link(RegisterBus(channelTo(second), {}), {learned.profile});
    const auto device = openModule(link, 3);
    EXPECT_EQ(device->info().identity.serial, "ZZ9876543210");
    EXPECT_EQ(device->info().identity.firmware.value_or(111), 111);

    const Folder folder;
    const BackupStore store(folder.path());
    const ParameterSet wanted = randomValues(model, random);
    const Plan plan = planWrite(*device, {.model = &model, .values = wanted}, {.partial = true});
    const CommitResult result = commit(*device, plan, store);
    ASSERT_TRUE(result.succeeded() || (hasErrors(plan.problems) && !learned.gaps.empty()))
        << result.message.english().toStdString();

    second.cyclePower();
    for (const Descriptor& descriptor : model.parameters) {
        const bool written = result.succeeded() && plan.target.contains(descriptor.key);
        EXPECT_TRUE(second.holds(descriptor, written ? wanted.at(descriptor.key) : descriptor.factory))
            << descriptor.key.toStdString();
        EXPECT_TRUE(written || !result.succeeded() ||
                    std::ranges::count(learned.gaps, &descriptor, &Gap::descriptor) == 1)
            << descriptor.key.toStdString();
    }
    EXPECT_TRUE(second.trimsAreIntact());

    for (const auto& [key, mapping] : learned.profile.jack->actions) {
        device->perform(model.action(key.section('.', -1)), 0, 0);
        EXPECT_EQ(second.actions, 1);
    }
    for (const auto& [function, address, count] : second.writes) {
        // A shorter table takes a shorter request.
        const bool inTable = bench.map.table != 0 && address >= bench.map.table && address < InventedMap::lockRegister;
        const auto seen = bench.writes.lower_bound({function, address, count});
        EXPECT_TRUE(seen != bench.writes.end() &&
                    *seen == std::tuple(function, address, inTable ? std::get<2>(*seen) : count))
            << address;
    }
}

class Learning : public testing::TestWithParam<const Model*> {};
INSTANTIATE_TEST_SUITE_P(Models, Learning, testing::Values(&styvs1(), &lc2(), &pa1j()),
                         [](const auto& each) { return each.param->shortName.toStdString(); });

TEST_P(Learning, ProbesAreValidFewAndShowEveryCode) {
    const Model& model = *GetParam();
    const std::vector<ParameterFile> probes = probesFor(model);
    EXPECT_LE(probes.size(), 1 + std::ranges::max(model.parameters, {}, [](const Descriptor& each) {
                                     return each.choices.size();
                                 }).choices.size());

    for (const ParameterFile& probe : probes) {
        const ParsedFile parsed = parseParameterFile(renderProbe(probe, model.defaults()));
        EXPECT_TRUE(parsed.complete && brokenRules(*parsed.file.model, parsed.file.values).empty());
        EXPECT_EQ(parsed.file, probe);
    }
    for (const Descriptor& descriptor : model.parameters) {
        for (const Choice& choice : descriptor.choices) {
            EXPECT_TRUE(std::ranges::any_of(probes, [&](const ParameterFile& probe) {
                return probe.values.at(descriptor.key) == Value(choice.value);
            }));
        }
    }
}

TEST_P(Learning, AllProbesTeachTheWholeOfARandomMap) {
    const Model& model = *GetParam();
    const std::vector<ParameterFile> probes = probesFor(model);
    int whole = 0;
    constexpr unsigned maps = 200;
    for (unsigned seed = 0; seed < maps && !HasFailure(); ++seed) {
        SCOPED_TRACE("map " + std::to_string(seed));
        const InventedMap map(model, seed);
        InventedUnit bench(map, "AB12345", model.defaults());
        Material material = teach(bench, probes);
        if (&model != &pa1j()) {
            material.actions.push_back(actionNamed(model, &model == &lc2() ? "ch0.zero" : "angle-offset"));
            material.actions[0].capture = runVendorTool(bench, {}, {});
        }

        const Learned learned = learnProfile(material);
        EXPECT_EQ(learned.profile.jack->actions.size(), material.actions.size());

        whole += learned.profile.jack->parameters.size() == model.parameters.size() ? 1 : 0;
        std::mt19937 random(seed);
        expectNeverWrong(bench, learned, random);
    }

    std::cout << whole << " of " << maps << " maps were learned whole\n";
    EXPECT_GE(whole, maps * 9 / 10);
}

TEST_P(Learning, SomeProbesOrOneMistypedNeverTeachAnythingWrong) {
    const Model& model = *GetParam();
    int taught = 0;
    for (unsigned seed = 1000; seed < 1100 && !HasFailure(); ++seed) {
        SCOPED_TRACE("map " + std::to_string(seed));
        std::mt19937 random(seed);
        std::vector<ParameterFile> probes = probesFor(model);
        const bool mistypes = seed % 3 == 0;
        std::erase_if(probes, [&](const ParameterFile&) { return !mistypes && random() % 3 == 0; });

        const InventedMap map(model, seed);
        InventedUnit bench(map, "AB12345", model.defaults());
        Material material = teach(bench, probes);
        if (const Descriptor& slip = model.parameters[random() % model.parameters.size()];
            mistypes && slip.kind == Kind::Number) {
            std::get<std::int64_t>(material.lessons[1].file.values[slip.key]) += 30;
        }

        std::optional<Learned> learned;
        try {
            learned = learnProfile(material);
        } catch (const Error&) {
            continue; // too little to learn from, which is a right answer
        }
        ++taught;
        expectNeverWrong(bench, *learned, random);
    }
    EXPECT_GT(taught, 60);
}

TEST_P(Learning, FurtherProbesSettleWhatWasLeftOut) {
    const Model& model = *GetParam();
    std::vector<ParameterFile> probes = probesFor(model);
    probes.resize(3);
    const InventedMap map(model, 5);

    for (int round = 0; round < 40; ++round) {
        InventedUnit bench(map, "AB12345", model.defaults());
        const Learned learned = learnProfile(teach(bench, probes));
        if (!learned.furtherProbe) {
            EXPECT_EQ(learned.profile.jack->parameters.size(), model.parameters.size());
            return;
        }
        probes.push_back(*learned.furtherProbe);
    }
    ADD_FAILURE() << "the further probes do not end";
}

TEST(Learning, AChecksumOverTheSettingsTeachesNothing) {
    const InventedMap map(lc2(), 2);
    InventedUnit bench(map, "AB12345", lc2().defaults());
    Material material = teach(bench, probesFor(lc2()));

    char sum = 0;
    for (Lesson& lesson : material.lessons) {
        const QByteArray write = rtu::frame(map.unit, QByteArray("\x06\x20\x00\x00", 4) + ++sum);
        lesson.capture.add(true, write);
        lesson.capture.add(false, write);
    }
    EXPECT_THAT(failure([&] { learnProfile(material); }).text(), Says("register 8192"));
}

InventedMap mapThatSaves(InventedMap::Save how) {
    InventedMap map(lc2(), 2);
    map.locks = true;
    map.save = how;
    return map;
}

TEST(Learning, ARequestThatCannotBeRepeatedIsNamedAndNoProfileIsWritten) {
    const InventedMap map = mapThatSaves(InventedMap::Save::ByWrite);
    InventedUnit bench(map, "AB12345", lc2().defaults());
    const Material whole = teach(bench, probesFor(lc2()));
    const auto refusalWith = [&](const std::function<QByteArray(char)>& request) {
        Material material = whole;
        char count = 0;
        for (Lesson& lesson : material.lessons) {
            lesson.capture.add(true, request(++count));
        }
        return failure([&] { learnProfile(material); }).text();
    };

    EXPECT_THAT(refusalWith([&](char count) { return rtu::frame(map.unit, QByteArray("A") + count); }),
                Says("the request 41 02, which gets no answer"));
    EXPECT_THAT(refusalWith([](char) { return rtu::frame(0, QByteArray::fromHex("06 00 09 00 01")); }),
                Says("every device"));
    EXPECT_THAT(
        refusalWith([&](char) { return rtu::frame(map.unit, QByteArray::fromHex("06 00 09 00 01")).chopped(3); }),
        Says("cut off"));
    const QByteArray setting =
        registerBytes({static_cast<std::uint16_t>(map.places.at("ch0.averaging").address +
                                                  (map.lowWordFirst ? 0 : map.places.at("ch0.averaging").words - 1)),
                       0, 1});
    EXPECT_THAT(refusalWith([&](char) { return rtu::frame(map.unit, '\x16' + setting); }),
                Says("A setting is changed by the request 16"));
}

TEST(Learning, SavingIsUnprovenUntilANewValueHasOutlastedThePower) {
    const InventedMap map = mapThatSaves(InventedMap::Save::OwnFunction);
    InventedUnit bench(map, "AB12345", lc2().defaults());
    const QString learned = learnProfile(teach(bench, probesFor(lc2()))).text();
    for (const bool saves : {true, false}) {
        const Folder folder;
        const BackupStore store(folder.path());
        const QString path = folder.put(
            "p.toml", QString(learned).remove(QRegularExpression(saves ? "nothing" : R"(    "41 01.*\n)")).toUtf8());
        InventedUnit unit(map, "ZZ1", lc2().defaults());
        JackLink link(RegisterBus(channelTo(unit), {}), {loadProfile(path)});
        const auto device = openModule(link, 3);
        const auto write = [&](const char* values) {
            const Plan plan = planWrite(*device, fileOf(lc2(), 3, values), {});
            EXPECT_THAT(plan.problems.back().text, Says("It is not yet confirmed that this profile saves"));
            return commit(*device, plan, store).message;
        };

        EXPECT_THAT(write("ch0.averaging=4"), Says("Switch the module off and on"));
        write("ch0.averaging=16"); // what was saved before, so it would come back either way
        EXPECT_THAT(failure([&] { proveSaving(*device, store); }).text(), Says("nothing to compare"));
        write("ch0.averaging=8");
        unit.cyclePower();
        EXPECT_EQ(proveSaving(*device, store).isProven, saves);

        const auto problem = savingProblem(loadProfile(path));
        EXPECT_EQ(problem.has_value() && !problem->warning, !saves);
        EXPECT_EQ(problem.has_value(), !saves);
    }
}

TEST_P(Learning, ACaptureGivenForAnotherProbeNeverFits) {
    std::size_t fitting = 0;
    for (unsigned seed = 0; seed < 6; ++seed) {
        const InventedMap map(*GetParam(), seed);
        InventedUnit bench(map, "AB12345", GetParam()->defaults());
        const std::vector<Lesson> right = teach(bench, probesFor(*GetParam())).lessons;
        for (std::size_t at = 0; at < right.size(); ++at) {
            for (std::size_t given = 0; given < right.size(); ++given) {
                std::vector<Lesson> lessons = right;
                for (std::size_t later = at; later < lessons.size(); ++later) {
                    lessons[later].capture = {};
                }
                lessons[at].capture = right[given].capture;

                bool fits = false;
                try {
                    fits = checkLesson(lessons, at).isEmpty();
                } catch (const Error& error) {
                    EXPECT_NE(given, at) << error.what();
                }
                EXPECT_TRUE(!fits || given == at) << seed << ' ' << at << ' ' << given;
                fitting += fits ? 1 : 0;
            }
        }
    }
    EXPECT_GE(fitting, 5 * probesFor(*GetParam()).size());
}

} // namespace
} // namespace r7::test
