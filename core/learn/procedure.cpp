#include "core/learn/procedure.h"

#include "core/learn/pcap.h"

namespace r7::learn {
namespace {

bool varies(const Evidence& evidence, int address) {
    return distinctIn(evidence.held().at(address)) >= 2;
}

template <class Test>
bool anyRegister(const WriteRequest& request, const Test& test) {
    for (int address = request.address; address < request.address + request.count; ++address) {
        if (test(address)) {
            return true;
        }
    }
    return false;
}

/// From where a value is written to where it is read back, the same for all parameters.
int readShift(const Evidence& evidence, const Matches& matches) {
    std::map<int, int> votes;
    for (const auto& [key, match] : matches.found) {
        const int first = *match.registers.begin();
        for (const auto& entry : evidence.probes().front().readAfter) {
            const auto readsBack = [&, shift = entry.first - first](int address) {
                return evidence.readsBack(address, address + shift);
            };
            votes[entry.first - first] += std::ranges::all_of(match.registers, readsBack) ? 1 : 0;
        }
    }

    const auto rank = [](const auto& vote) {
        return std::tuple(vote.second, vote.first == 0, vote.first == inputSpace);
    };
    return votes.empty() ? 0 : std::ranges::max_element(votes, {}, rank)->first;
}

class Procedure {
public:
    Procedure(const Evidence& evidence, Matches& matches, JackMap& jack)
        : evidence_(evidence), matches_(matches), jack_(jack), shift_(readShift(evidence, matches)),
          mapped_(matches.registers()) {}

    void learn() {
        const int anyAddress = mapped_.empty() ? 0 : *mapped_.begin();
        jack_.readFunction = anyAddress + shift_ >= inputSpace ? 4 : 3;
        jack_.readOffset = shift_ - (jack_.readFunction == 4 ? inputSpace : 0);
        jack_.largestRequest = evidence_.largestRead();

        learnFixedWrites();
        const std::vector<WriteRequest> seen = requestsSeen();
        std::vector<WriteRequest> used;
        for (const auto& [key, match] : std::map(matches_.found)) {
            const Descriptor& descriptor = evidence_.model().parameter(key);
            const std::vector<WriteRequest> own = requestsFor(seen, match.registers);
            if (const Text obstacle = obstacleTo(match, own); !obstacle.isEmpty()) {
                matches_.leaveOut(descriptor, obstacle);
                continue;
            }
            if (descriptor.kind == Kind::Curve) {
                learnSparePoints(descriptor, matches_.found.at(key).mapping);
            }
            used.insert(used.end(), own.begin(), own.end());
        }

        std::ranges::copy_if(seen, std::back_inserter(jack_.requests),
                             [&used](const WriteRequest& request) { return std::ranges::count(used, request) > 0; });
        for (const WriteRequest& request : jack_.requests) {
            for (int address = request.address; address < request.address + request.count; ++address) {
                if (!readsBack(address)) {
                    jack_.constants[address] = *std::ranges::max(evidence_.held().at(address));
                }
            }
        }
    }

    /// The last kind of request to account for: always the same, and kept by the module like a setting.
    std::vector<Text> notes() const {
        std::set<int> passedOver;
        for (const CapturedProbe& probe : evidence_.probes()) {
            for (const WriteRequest& request : probe.writes) {
                if (!isCommand(request) && !carriesSettings(request)) {
                    passedOver.insert(request.address);
                }
            }
        }

        std::erase_if(passedOver, [this](int address) { return !requestsFor(jack_.requests, {address}).empty(); });
        if (passedOver.empty()) {
            return {};
        }

        return {Text::tr("R7CFG also writes fixed values to these registers: %1. They are treated as settings that no "
                         "test set changed, and the profile does not write them.")
                    .arg(Text::join({passedOver.begin(), passedOver.end()}, ", "))};
    }

private:
    bool readsBack(int address) const { return evidence_.readsBack(address, address + shift_); }

    bool carriesSettings(const WriteRequest& request) const {
        return anyRegister(request,
                           [this](int address) { return mapped_.contains(address) || varies(evidence_, address); });
    }

    /// A constant that the module keeps may be this very unit's, or a setting that no probe changed. It is no command.
    bool isStored(int address) const {
        if (!readsBack(address)) {
            return false;
        }

        const std::uint16_t value = *std::ranges::max(evidence_.held().at(address));
        const Image& before = evidence_.probes().front().readBefore;
        const bool wasThere = before.contains(address + shift_) && before.at(address + shift_) == value;
        const auto touches = [&](int step) {
            int at = address;
            while (evidence_.held().contains(at) && !mapped_.contains(at) && !varies(evidence_, at)) {
                at += step;
            }
            return evidence_.held().contains(at);
        };
        const bool someUnchanged = std::ranges::any_of(matches_.gaps, [this](const auto& gap) {
            return std::ranges::all_of(evidence_.probes(), [&](const CapturedProbe& probe) {
                return valueOf(probe.values, gap.first) == valueOf(evidence_.probes().front().values, gap.first);
            });
        });
        return value == 0 || wasThere || touches(1) || touches(-1) || someUnchanged;
    }

    /// A register that is written twice in one go, such as a lock, has its last value in the evidence.
    bool isCommand(const WriteRequest& request) const {
        return !request.pdu.isEmpty() || (!carriesSettings(request) && anyRegister(request, [&](int address) {
            return request.values[address - request.address] != std::ranges::max(evidence_.held().at(address)) ||
                   !isStored(address);
        }));
    }

    void learnFixedWrites() {
        bool first = true;
        for (const CapturedProbe& probe : evidence_.probes()) {
            std::vector<WriteRequest> before;
            std::vector<WriteRequest> since;
            bool begun = false;
            for (const WriteRequest& request : probe.writes) {
                requireReplayable(request, probe);
                if (isCommand(request)) {
                    (begun ? since : before).push_back(request);
                } else if (carriesSettings(request)) {
                    begun = true;
                    for (const WriteRequest& command : std::exchange(since, {})) {
                        between_.push_back(command);
                    }
                }
            }

            if (!begun) {
                continue;
            }
            if (std::exchange(first, false)) {
                jack_.before = before;
                jack_.after = since;
            }
            agree(jack_.before, before, probe);
            agree(jack_.after, since, probe);
        }
    }

    /// Replaying one that sets a setting would undo what the user has written.
    void requireReplayable(const WriteRequest& request, const CapturedProbe& probe) const {
        const Fields pdu{.bytes = request.pdu, .bigEndian = true};
        const int function = request.pdu.isEmpty() ? 0 : request.function;
        const int at = function == 23 ? 5 : 1;
        WriteRequest range{.address = static_cast<int>(pdu.at(at, 2)), .count = 0};
        if (function == 6 || function == 22) {
            range.count = 1;
        } else if (function == 16 || function == 23) {
            range.count = static_cast<int>(pdu.at(at + 2, 2));
        }

        if (anyRegister(range, [this](int address) {
                return evidence_.held().contains(address) && (mapped_.contains(address) || varies(evidence_, address));
            })) {
            throw Error(ErrorCode::Invalid,
                        r7::describe(Problem{{},
                                             Text::tr("A setting is changed by %1, which R7 Studio cannot interpret. "
                                                      "If only an answer was lost, capture again.")
                                                 .arg(describe(request))},
                                     probe.name));
        }
    }

    /// Keeps of each reply the start that all captures have.
    static void agree(std::vector<WriteRequest>& known, const std::vector<WriteRequest>& seen,
                      const CapturedProbe& probe) {
        const auto [ours, theirs] =
            std::ranges::mismatch(known, seen, [](const WriteRequest& a, const WriteRequest& b) {
                return a == b && a.answer.left(1) == b.answer.left(1);
            });
        if (ours != known.end() || theirs != seen.end()) {
            throw Error(
                ErrorCode::Invalid,
                r7::describe(Problem{{},
                                     Text::tr("What R7CFG sends before and after the settings differs between the "
                                              "captures, at %1. Only requests that are always the same can be "
                                              "repeated. Capture each test set whole, with one write and nothing else.")
                                         .arg(describe(theirs != seen.end() ? *theirs : *ours))},
                             probe.name));
        }

        for (std::size_t i = 0; i < known.size(); ++i) {
            known[i].answer.truncate(std::ranges::mismatch(std::as_const(known[i].answer), seen[i].answer).in1 -
                                     known[i].answer.constData());
        }
    }

    /// Those of the probe that wrote the most come first, since their order is the one to follow for a curve.
    std::vector<WriteRequest> requestsSeen() const {
        std::vector<const CapturedProbe*> probes;
        for (const CapturedProbe& probe : evidence_.probes()) {
            probes.push_back(&probe);
        }
        std::ranges::stable_sort(probes, std::greater(),
                                 [](const CapturedProbe* probe) { return probe->written.size(); });

        std::vector<WriteRequest> seen;
        for (const CapturedProbe* probe : probes) {
            for (WriteRequest request : probe->writes) {
                request.values.clear();
                if (request.pdu.isEmpty() && std::ranges::count(seen, request) == 0) {
                    seen.push_back(request);
                }
            }
        }
        return seen;
    }

    Text obstacleTo(const Match& match, const std::vector<WriteRequest>& requests) const {
        if (!std::ranges::all_of(match.registers, [this](int address) { return readsBack(address); })) {
            return Text::tr("The capture does not show R7CFG reading it back. Capture the read as well as the write.");
        }

        for (const WriteRequest& request : requests) {
            if (anyRegister(request,
                            [this](int address) { return !readsBack(address) && varies(evidence_, address); })) {
                return Text::tr("R7CFG writes it together with a register whose value is unknown and cannot be read.");
            }
        }
        for (const WriteRequest& command : between_) {
            const bool isUsual =
                std::ranges::count(jack_.before, command) + std::ranges::count(jack_.after, command) > 0;
            if (!isUsual) {
                return Text::tr("Between the settings, R7CFG also sends %1. A profile cannot repeat that.")
                    .arg(describe(command));
            }
        }
        return {};
    }

    /// What the tool does with the points that a short table does not use.
    void learnSparePoints(const Descriptor& descriptor, RegisterMapping& mapping) const {
        Series<std::uint16_t> spare;
        bool alwaysWhole = true;
        for (const CapturedProbe& probe : evidence_.probes()) {
            const int used =
                static_cast<int>(std::get<Table>(valueOf(probe.values, descriptor.key).value_or(Table())).size());
            if (!probe.written.contains(mapping.countAddress)) {
                continue;
            }
            for (int index = 2 * used; index < 2 * mapping.points; ++index) {
                const int address = mapping.pointAddress(index / 2, index % 2 == 1);
                alwaysWhole = alwaysWhole && probe.written.contains(address);
                for (int word = 0; word < mapping.pointType.words && probe.written.contains(address + word); ++word) {
                    spare.push_back(probe.written.at(address + word));
                }
            }
        }

        mapping.whole = alwaysWhole;
        if (distinctIn(spare) == 1) {
            mapping.unused = *spare.front();
        }
    }

    const Evidence& evidence_;
    Matches& matches_;
    JackMap& jack_;
    int shift_;
    std::set<int> mapped_;
    std::vector<WriteRequest> between_; // commands in the midst of the settings
};

} // namespace

std::vector<Text> learnProcedure(const Evidence& evidence, Matches& matches, JackMap& jack) {
    Procedure procedure(evidence, matches, jack);
    procedure.learn();
    return procedure.notes();
}

} // namespace r7::learn
