// The shipped controller program as a text that must compile in vendors' tools, and that people must review.
#include "core/platform/text_file.h"
#include "tests/st/source.h"
#include "tests/support/support.h"
#include "transport/m3/mailbox_layout.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace r7::test {
namespace {

st::Source shippedBlock() {
    return st::parseSource(readText(sourcePath("resources/controller/R7_Mailbox.st"), 1 << 20));
}

QStringList declarations(const std::vector<st::Variable>& variables) {
    QStringList lines;
    for (const st::Variable& each : variables) {
        lines << QStringList{each.section, each.name, each.type, each.initial}.join(' ').simplified();
    }
    return lines;
}

TEST(BlockText, KeepsTheReleasedInterface) {
    const st::Source source = shippedBlock();
    EXPECT_EQ(source.units.back().name, "R7_Mailbox");
    EXPECT_THAT(declarations(source.units.back().variables),
                testing::IsSupersetOf(QStringList{
                    "VAR_INPUT StationCount DINT", "VAR_INPUT CycleUs DINT 1000", "VAR_INPUT Maintenance BOOL",
                    "VAR_INPUT RegisterCount DINT 16384", "VAR_INPUT Compact BOOL", "VAR_INPUT AnswersInInputs BOOL",
                    "VAR_INPUT Lanes DINT 4", "VAR_INPUT GiveBack BOOL TRUE", "VAR_INPUT KeepIdentities BOOL TRUE",
                    "VAR_INPUT OnePc BOOL TRUE", "VAR_OUTPUT SetupError DINT", "VAR_OUTPUT MessageHookMissing BOOL",
                    "VAR_OUTPUT ForeignStation DINT", "VAR_OUTPUT PcDrives BOOL", "VAR_IN_OUT Registers R7_Registers",
                    "VAR_IN_OUT Stations R7_Stations", "VAR_IN_OUT Message R7_Message"}));

    const auto members = [&source](const QString& type) {
        return declarations(std::ranges::find(source.types, type, &st::Type::name)->members).join(", ");
    };
    EXPECT_TRUE(members("R7_Station")
                    .startsWith("Address DINT, Online BOOL, Response WORD, Own WORD, Command WORD, Inputs WORD"));
    EXPECT_EQ(members("R7_Message"), "Wired BOOL, Send BOOL, Station DINT, RequestLength DINT, Request WORD, Done "
                                     "BOOL, Failed BOOL, ResponseLength DINT, Response WORD");
}

/// Letter case does not tell two names apart there.
TEST(BlockText, HasShortPartsAndNoReservedOrTwinName) {
    const QStringList reserved =
        QString("S R LD ST AT BY OF TO DO DT TOD INT TIME DATE STEP TASK ON WITH LEN LEFT RIGHT MID LIMIT MOVE SEL MUX "
                "ADD SUB MUL DIV EQ NE LT GT LE GE JMP RET CAL BIT REF THIS SUPER ACTION PARAMS PERSISTENT RETAIN FROM")
            .split(' ');
    for (const st::Unit& unit : shippedBlock().units) {
        EXPECT_LE(unit.body.trimmed().count('\n'), 100) << unit.name.toStdString();
        QStringList taken = reserved;
        for (const st::Variable& variable : unit.variables) {
            EXPECT_FALSE(taken.contains(variable.name.toUpper())) << variable.name.toStdString();
            taken << variable.name.toUpper();
        }
    }
}

TEST(BlockText, ItsPartsAgreeOnEveryConstantWithEachOtherAndWithThePc) {
    std::map<QString, QString> values;
    for (const st::Unit& unit : shippedBlock().units) {
        for (const st::Variable& variable : unit.variables) {
            if (variable.section == "VAR CONSTANT") {
                EXPECT_EQ(values.try_emplace(variable.name, variable.initial).first->second, variable.initial)
                    << variable.name.toStdString();
            }
        }
    }

    using namespace mailbox;
    for (const auto& [name, offset] : std::map<QString, int>{{"REG_FLAGS", flags},
                                                             {"REG_STATE", state},
                                                             {"REG_ENDINGS", endings},
                                                             {"REG_CAUSE", cause},
                                                             {"CAUSE_KEY", int(Cause::Key)},
                                                             {"CAUSE_NO_FREE_FRAME", int(Cause::NoFreeFrame)},
                                                             {"CAUSE_NO_RESPONSE", int(Cause::NoResponse)},
                                                             {"CAUSE_WITHDRAWN", int(Cause::Withdrawn)},
                                                             {"CAUSE_LONG_RESPONSE", int(Cause::LongResponse)},
                                                             {"REG_MARK", claim},
                                                             {"REG_OWNER", owner},
                                                             {"REG_REQUEST_NUMBER", requestNumber},
                                                             {"REG_KIND", requestBody},
                                                             {"REG_ANSWER_NUMBER", answerNumber},
                                                             {"REG_LIVE", liveBlocks},
                                                             {"MOST_BYTES", capacity},
                                                             {"PAGE_SIZE", pageSize}}) {
        EXPECT_EQ(values[name].toInt(), offset) << name.toStdString();
    }
}

TEST(BlockText, ItsXmlHasEveryCommentAndOnlyTheBodyThatOpenPlcReads) {
    const auto shipped = [](const QString& name) {
        return readText(sourcePath("resources/controller/" + name), 1 << 20);
    };
    const QString xml = shipped("R7_Mailbox.xml");
    EXPECT_EQ(xml.count(QRegularExpression(R"(<ST>\s*<xhtml:p>)")), xml.count("<pou "));

    QString words;
    for (QXmlStreamReader reader(xml); !reader.atEnd(); reader.readNext()) {
        words += reader.text();
    }
    words = words.simplified();

    const QRegularExpression comment(R"(\(\*(.*?)\*\))", QRegularExpression::DotMatchesEverythingOption);
    const QString text = shipped("R7_Mailbox.st") + shipped("R7_Example.st");
    for (const QRegularExpressionMatch& match : comment.globalMatch(text)) {
        EXPECT_TRUE(words.contains(match.captured(1).simplified())) << match.captured(1).toStdString();
    }
}

} // namespace
} // namespace r7::test
