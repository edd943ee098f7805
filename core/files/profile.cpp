#include "core/files/profile.h"

#include "core/diagnostics/suggestion.h"
#include "core/files/text_file.h"
#include "core/files/toml_document.h"
#include "core/modules/catalog.h"

#include <set>

namespace r7 {
namespace {

constexpr int lastRegister = 0xFFFF;

/// Reads keys, noting each problem and each key asked for, so that the rest can be called unknown.
class Reader {
public:
    explicit Reader(const QString& source) : document_(parseToml(source)), problems_(document_.problems) {}

    const TomlDocument& document() const { return document_; }
    Problems& problems() { return problems_; }

    bool hasTable(const QString& table) const {
        return std::ranges::any_of(document_.entries,
                                   [&](const TomlEntry& entry) { return entry.key.startsWith(table + '.'); });
    }

    const TomlEntry* entry(const QString& key) {
        known_ << key;
        return document_.find(key);
    }

    void fail(const QString& key, const Text& text) {
        const TomlEntry* found = document_.find(key);
        problems_.push_back({key, text, false, found != nullptr ? found->line : 0});
    }

    std::optional<int> number(const QString& key, int min = 0, int max = lastRegister) {
        const TomlEntry* found = entry(key);
        return found == nullptr ? std::nullopt : std::optional(toNumber(key, found->text, min, max));
    }

    int required(const QString& key, int min = 0, int max = lastRegister) {
        const auto value = number(key, min, max);
        if (!value) {
            fail(key, Text::tr("This key is required. Add it."));
        }
        return value.value_or(min);
    }

    std::vector<int> numbers(const QString& key) {
        std::vector<int> list;
        if (const TomlEntry* found = entry(key)) {
            for (const QString& item : QString(found->text).remove('[').remove(']').split(", ", Qt::SkipEmptyParts)) {
                list.push_back(toNumber(key, item, 0, 0xFFFF));
            }
        }
        return list;
    }

    /// The first of `allowed` is the default.
    QString word(const QString& key, const QStringList& allowed) {
        const TomlEntry* found = entry(key);
        if (found == nullptr) {
            return allowed.first();
        }
        if (allowed.contains(found->text.trimmed().toLower())) {
            return found->text.trimmed().toLower();
        }
        fail(key, Text::tr("Allowed: %1.").arg(allowed.join(", ")));
        return allowed.first();
    }

    /// Two things in one register would make a write to one change the other.
    void claim(const QString& key, int address, int count) {
        for (int at = address; at < address + count; ++at) {
            const auto [owner, isNew] = owners_.emplace(at, key);
            if (!isNew || at > lastRegister) {
                fail(key, isNew ? Text::tr("The registers run past address 65535.")
                                : Text::tr("Register %1 already belongs to %2.").arg(at, owner->second));
                return;
            }
        }
    }

    void rejectTheRest() {
        for (const TomlEntry& other : document_.entries) {
            if (!known_.contains(other.key)) {
                fail(other.key, Text::tr("This key is unknown. %1").arg(suggest(other.key, known_)));
            }
        }
    }

private:
    int toNumber(const QString& key, const QString& text, int min, int max) {
        bool ok = false;
        const int value = text.toInt(&ok);
        if (ok && value >= min && value <= max) {
            return value;
        }
        fail(key, Text::tr("Give a whole number from %1 to %2.").arg(min, max));
        return min;
    }

    TomlDocument document_;
    Problems problems_;
    QStringList known_{"format"};
    std::map<int, QString> owners_;
};

RegisterType readType(Reader& reader, const QString& key, const Descriptor& descriptor) {
    const bool wide = descriptor.max > 0xFFFF;
    const QString natural = descriptor.min < 0 && descriptor.max > INT32_MAX
                                ? "i64"
                                : QString(descriptor.min < 0 ? "i" : "u") + (wide ? "32" : "16");
    QStringList types{natural, "i16", "u16", "i32", "u32", "i64", "count32"};
    types.removeDuplicates();
    const QString type = reader.word(key + ".type", types);
    return {type.right(2).toInt() / 16, type.startsWith('i'), type == "count32"};
}

void readParameter(Reader& reader, const Descriptor& descriptor, JackMap& jack) {
    const QString key = "parameters." + descriptor.key;
    const auto plain = descriptor.kind == Kind::Curve ? std::nullopt : reader.number(key);
    if (!plain && !reader.hasTable(key)) {
        return;
    }
    RegisterMapping& mapping = jack.parameters[descriptor.key];
    mapping.address = plain ? *plain : reader.required(key + ".address");
    if (descriptor.kind == Kind::Curve) {
        mapping.countAddress = reader.required(key + ".count");
        reader.claim(key + ".count", mapping.countAddress, 1);
        reader.claim(key, mapping.address, 2 * mostPoints);
        return;
    }
    mapping.type = readType(reader, key, descriptor);
    mapping.codes = reader.numbers(key + ".codes");
    if (!mapping.codes.empty() &&
        (mapping.codes.size() != descriptor.choices.size() ||
         std::set(mapping.codes.begin(), mapping.codes.end()).size() != mapping.codes.size())) {
        reader.fail(
            key + ".codes",
            Text::tr("Give one code of its own to each choice, in this order: %1.").arg(allowedValues(descriptor)));
    }
    reader.claim(key, mapping.address, mapping.type.words);
}

void readActions(Reader& reader, const Model& model, JackMap& jack) {
    std::set<int> registers; // actions may share theirs
    for (const Action& action : model.actions) {
        for (int channel = 0; channel < action.channels; ++channel) {
            const QString key = "actions." + actionKey(action, channel);
            if ((action.route != Route::Message && action.route != Route::Jack) || !reader.hasTable(key)) {
                continue;
            }
            ActionMapping mapping{reader.required(key + ".address"), reader.required(key + ".code")};
            if (action.value) {
                mapping.valueAddress = reader.required(key + ".value");
            }
            for (const int address : {mapping.address, mapping.valueAddress.value_or(mapping.address)}) {
                if (registers.insert(address).second) {
                    reader.claim(key, address, 1);
                }
            }
            jack.actions[actionKey(action, channel)] = mapping;
        }
    }
}

JackMap readJack(Reader& reader, const Model& model) {
    JackMap jack;
    jack.line = {reader.number("line.baud", 300, 4'000'000).value_or(jack.line.baud),
                 reader.word("line.parity", {"none", "even", "odd"}), reader.number("line.stop_bits", 1, 2).value_or(1),
                 reader.number("line.unit", 1, 247).value_or(1)};
    jack.lowWordFirst = reader.word("line.word_order", {"high-first", "low-first"}) == "low-first";
    jack.signatureAddress = reader.required("identity.address");
    for (const int word : reader.numbers("identity.expect")) {
        jack.signature.push_back(static_cast<std::uint16_t>(word));
    }
    if (jack.signature.size() < 2 || jack.signature.size() > 32 ||
        std::ranges::count(jack.signature, 0) == std::ssize(jack.signature)) {
        reader.fail("identity.expect",
                    Text::tr("List 2 to 32 register values, not all zero, that only this model holds."));
    }
    jack.serialAddress = reader.required("identity.serial");
    jack.serialRegisters = reader.number("identity.serial_registers", 1, 16).value_or(16);
    jack.firmwareAddress = reader.required("identity.firmware");
    reader.claim("identity.address", jack.signatureAddress, static_cast<int>(jack.signature.size()));
    reader.claim("identity.serial", jack.serialAddress, jack.serialRegisters);
    reader.claim("identity.firmware", jack.firmwareAddress, 1);
    const auto optionalBlock = [&reader](const QString& key, int count) {
        const auto address = reader.number(key);
        if (address) {
            reader.claim(key, *address, count);
        }
        return address;
    };
    jack.stationAddress = optionalBlock("identity.station", 1);
    jack.simulatorAddress = optionalBlock("identity.simulator", 1);
    jack.liveAddress = optionalBlock("live.response", 6);
    jack.commandAddress = optionalBlock("live.command", 6);
    jack.giveBackAddress = optionalBlock("live.give_back", 1);
    for (const Descriptor& descriptor : model.parameters) {
        readParameter(reader, descriptor, jack);
    }
    readActions(reader, model, jack);
    return jack;
}

void readBits(Reader& reader, Profile& profile) {
    for (const Channel& channel : channelsOf(*profile.model, {})) {
        for (const StatusBit& bit : channel.bits) {
            if (const auto position = reader.number("status_bits." + bit.name, 0, 15)) {
                profile.statusBits[bit.name] = *position;
            }
        }
    }
    profile.commandAlways = reader.number("command_bits.always").value_or(0);
    int taken = profile.commandAlways;
    for (const Action& action : profile.model->actions) {
        if (action.bit.isEmpty()) {
            continue;
        }
        const QString key = "command_bits." + action.bit;
        const bool twoBits = action.route == Route::Field && action.value->choices.size() > 2;
        if (const auto position = reader.number(key, 0, twoBits ? 14 : 15)) {
            const int mask = (twoBits ? 3 : 1) << *position;
            if ((taken & mask) != 0) {
                reader.fail(key, Text::tr("Bit %1 is already in use.").arg(*position));
            }
            taken |= mask;
            profile.commandBits[action.bit] = *position;
        }
    }
}

} // namespace

QString actionKey(const Action& action, int channel) {
    return action.channels > 1 ? "ch" + QString::number(channel) + '.' + action.id : action.id;
}

Profile parseProfile(const QString& source, const QString& name) {
    Reader reader(source);
    throwIfErrors(reader.problems(), ErrorCode::File, name);
    if (const auto problem = checkFormat(reader.document(), 1)) {
        throwIfErrors({*problem}, ErrorCode::File, name);
    }
    Profile profile{.path = name};
    try {
        const TomlEntry* model = reader.entry("model");
        profile.model = &modelNamed(model != nullptr ? model->text : QString());
    } catch (const Error& error) {
        reader.fail("model", error.text());
        throwIfErrors(reader.problems(), ErrorCode::File, name);
    }
    profile.confirmed = reader.word("confirmed", {"false", "true"}) == "true";
    readBits(reader, profile);
    if (reader.hasTable("identity") || reader.hasTable("parameters") || reader.hasTable("line")) {
        profile.jack = readJack(reader, *profile.model);
    }
    reader.rejectTheRest();
    throwIfErrors(reader.problems(), ErrorCode::File, name);
    return profile;
}

Profile loadProfile(const QString& path) {
    return parseProfile(readText(path, tomlSizeLimit), path);
}

const Profile& builtInProfile(const Model& model) {
    static const std::map<std::uint32_t, Profile> profiles = [] {
        std::map<std::uint32_t, Profile> all;
        for (const Model* each : allModels()) {
            if (all.contains(each->deviceCode)) {
                continue;
            }
            Profile& profile = all[each->deviceCode] = loadProfile(":/profiles/" + each->shortName.toLower() + ".toml");
            profile.path.clear();
        }
        return all;
    }();
    return profiles.at(model.deviceCode);
}

const Profile& profileFor(const Model& model, const std::vector<Profile>& given) {
    const auto found =
        std::ranges::find(given, model.deviceCode, [](const Profile& profile) { return profile.model->deviceCode; });
    return found != given.end() ? *found : builtInProfile(model);
}

std::vector<Channel> channelsIn(const Payload& response, const Profile& profile, std::vector<Channel> channels) {
    return withSelection(std::move(channels), selectionIn(*profile.model, profile.selectBit(), response));
}

} // namespace r7
