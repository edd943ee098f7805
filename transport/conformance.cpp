#include "transport/conformance.h"

#include "transport/m3/mailbox_rules.h"
#include "transport/open_link.h"

namespace r7 {
namespace {

using namespace mailbox;

std::vector<Ability> abilitiesOf(const Mailbox::Header& header) {
    return {{"commands", Text::tr("Relays commands"), header.relaysCommands},
            {"messages", Text::tr("Relays messages"), header.relaysMessages},
            {"give-back", Text::tr("Gives outputs back at once"), header.has(GivesBack)},
            {"samples", Text::tr("Buffers every cycle"), header.has(BuffersSamples)},
            {"identities", Text::tr("Keeps identities"), header.has(KeepsIdentities)},
            {"one-pc", Text::tr("Admits one PC at a time"), header.has(AdmitsOnePc)},
            {"inputs", Text::tr("Answers in input registers"), header.has(AnswersInInputs)},
            {"compact", Text::tr("Fits in 1,024 registers"), header.has(Compact)}};
}

std::vector<Text> notesOn(const Mailbox::Header& header) {
    std::vector<Text> notes;
    if (header.simulator) {
        notes.push_back(Text::tr("Simulated connection: no real module is involved."));
    }
    if (header.is(MessageHookMissing)) {
        notes.push_back(Text::tr("The block's Message variable is not connected (hook 2), so no parameter can be read "
                                 "or written through this controller."));
    }

    if (header.is(RestartUnwired)) {
        notes.push_back(Text::tr("The block has never seen its Restart input. Wire it to the controller's first-scan "
                                 "flag, or a request that waits through a STOP may run afterwards."));
    }
    if (header.is(MaintenanceOff)) {
        notes.push_back(
            Text::tr("The controller's maintenance input is off, so it relays nothing that changes a module."));
    }
    notes.push_back(Text::tr("Not tested, because it would drive an output: DATA_RWA, and its end after two seconds."));
    return notes;
}

Finding tryRule(const Rule& rule, Probe& probe) {
    Finding finding{rule.id, rule.text};
    try {
        if (!rule.check(probe)) {
            finding.verdict = Finding::Verdict::NotTried;
        }
    } catch (const Error& error) {
        if (error.isExhausted() || (error.code() == ErrorCode::Disconnected && !probe.reached)) {
            throw;
        }
        finding.verdict = Finding::Verdict::Broken;
        finding.detail = error.text();
    }
    return finding;
}

double medianMs(std::vector<Nanoseconds> times) {
    std::ranges::sort(times);
    return times.empty() ? 0 : 1000 * toSeconds(times[times.size() / 2]);
}

} // namespace

bool Conformance::conforms() const {
    return std::ranges::count(findings, Finding::Verdict::Broken, &Finding::verdict) == 0;
}

Conformance checkController(Mailbox& mailbox) {
    const Turn turn = mailbox.takeTurn();
    Probe probe{mailbox};
    Conformance result;

    bool stopped = false;
    for (const Rule& rule : mailboxRules()) {
        if (stopped) {
            result.findings.push_back({rule.id, rule.text, Finding::Verdict::NotTried});
            continue;
        }
        result.findings.push_back(tryRule(rule, probe));
        stopped = rule.isBasic && result.findings.back().verdict == Finding::Verdict::Broken;
    }

    if (probe.header.flags != 0) {
        result.abilities = abilitiesOf(probe.header);
        result.notes = notesOn(probe.header);
    }
    result.requestMs = medianMs(probe.requestTimes);
    result.exchangeMs = medianMs(probe.exchangeTimes);
    return result;
}

Conformance checkController(const LinkAddress& address, const LinkSettings& settings) {
    if (address.scheme != Scheme::M3) {
        throw Error(ErrorCode::Usage,
                    Text::tr("Only an m3:// connection has a mailbox to check. Give one, as in m3://plc1."));
    }
    Mailbox mailbox(openRegisters(address, settings), address.base, address.inputBase);
    return checkController(mailbox);
}

Text verdictText(Finding::Verdict verdict) {
    switch (verdict) {
    case Finding::Verdict::Kept:
        return Text::tr("OK");
    case Finding::Verdict::Broken:
        return Text::tr("FAILED");
    case Finding::Verdict::NotTried:
        break;
    }
    return Text::tr("Not tested");
}

Text summaryOf(const Conformance& result) {
    Text verdict = result.conforms() ? Text::tr("The controller follows every rule that was tested.")
                                     : Text::tr("The controller's mailbox program breaks a rule.");
    if (result.exchangeMs == 0) {
        return verdict;
    }
    return sentences(
        {verdict, Text::tr("A Modbus request takes %1 ms, and a mailbox request %2 ms.")
                      .arg(QString::number(result.requestMs, 'f', 1), QString::number(result.exchangeMs, 'f', 1))});
}

} // namespace r7
