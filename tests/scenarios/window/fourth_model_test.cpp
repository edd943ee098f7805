// A model that the product has never heard of works in the window from its description alone.
#include "core/modules/building.h"
#include "tests/ui/driver.h"

namespace r7::test {
namespace {

using testing::AllOf;

const Model& thermometer() {
    static const Model model{.name = "R7G4HML3-6-TEST",
                             .shortName = "TEST",
                             .summary = "Thermometer",
                             .deviceCode = 0x02FF,
                             .groups = {{"probe", "Probe"}},
                             .parameters = {building::number("probe.offset", "Offset", {-500, 500, 1, "K"}, 0, {})},
                             .terminals = std::vector(18, building::unusedTerminal()),
                             .layout = [](const ParameterSet&) {
                                 return std::vector<Channel>{
                                     {.id = "heat", .label = "Heat", .engineering = Scale{0.1, 20, "°C", 1}}};
                             }};
    return model;
}

TEST(FourthModel, NeedsNothingButItsDescription) {
    const auto listed = addModel(thermometer());
    const Folder folder;
    Driver user;
    user.window.files().open(
        {folder.put("a.r7.toml", "format = 1\nmodel = \"TEST\"\nstation = 0x09\n[probe]\noffset = 1.5\n")});
    user.connectTo("sim:?still");
    {
        const auto lock = user.session().connection.rack()->lock();
        user.session().connection.rack()->add(&thermometer(), 9);
    }

    user.press(Qt::Key_F5, Qt::ShiftModifier);
    user.clickRow("stations", 3);
    user.shows("live.0", "20.0 °C");
    user.click("tool.write");
    user.confirmWrite();
    EXPECT_EQ(user.settingsOf(9).at("probe.offset"), Value(15));

    for (const int tab : {1, 2, 4, 3}) {
        user.openTab(tab);
    }

    user.shows("trend.channels", "09 Heat|20.0 °C");
    user.click("tool.report");
    user.pickPath(folder.path("a.html"));
    user.click("report.save");
    EXPECT_THAT(contentOf(folder.path("a.html")), AllOf(Says("Probe · Offset"), Says("1.5 K")));
}

} // namespace
} // namespace r7::test
