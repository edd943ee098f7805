#include "core/files/profile.h"

#include "core/diagnostics/suggestion.h"
#include "core/files/toml_document.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"

#include <QFile>
#include <QRegularExpression>

#include <mutex>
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
        problems_.push_back({.key = key, .text = text, .line = found != nullptr ? found->line : 0});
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

    std::vector<int> numbers(const QString& key, int min = 0) {
        std::vector<int> list;
        if (const TomlEntry* found = entry(key)) {
            for (const QString& item : QString(found->text).remove('[').remove(']').split(", ", Qt::SkipEmptyParts)) {
                list.push_back(toNumber(key, item, min, 0xFFFF));
            }
        }
        return list;
    }

    /// A list of lists, each of `fewest` to `most` numbers.
    std::vector<std::vector<int>> rows(const QString& key, std::size_t fewest, std::size_t most) {
        std::vector<std::vector<int>> lists;
        const TomlEntry* found = entry(key);
        if (found == nullptr || found->text == "[]") {
            return lists;
        }

        for (QString& row : found->text.split("], ")) {
            std::vector<int> list;
            for (const QString& item : row.remove('[').remove(']').split(", ")) {
                list.push_back(toNumber(key, item, 0, 0xFFFF));
            }
            if (!found->text.startsWith("[[") || list.size() < fewest || list.size() > most) {
                fail(key, Text::tr("Give a list of lists, each of %1 to %2 numbers.").arg(fewest, most));
                return {};
            }
            lists.push_back(list);
        }
        return lists;
    }

    int readFunction(const QString& key) { return word(key, {"3", "4"}).toInt(); }
    bool flag(const QString& key, bool usual) {
        return word(key, {usual ? "true" : "false", usual ? "false" : "true"}) == "true";
    }

    /// The first of `allowed` is the default.
    QString word(const QString& key, const QStringList& allowed) {
        const TomlEntry* found = entry(key);
        if (found == nullptr) {
            return allowed.first();
        }
        if (allowed.contains(normalizeTyped(found->text).toLower())) {
            return normalizeTyped(found->text).toLower();
        }
        fail(key, Text::tr("Allowed: %1.").arg(allowed.join(", ")));
        return allowed.first();
    }

    /// Two things in one register would make a write to one change the other.
    void claim(const QString& key, int address, int count, int function = 3) {
        for (int at = address; at < address + count; ++at) {
            const auto [owner, isNew] = owners_.emplace(function == 4 ? -1 - at : at, key);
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
        const int value = normalizeTyped(text).toInt(&ok);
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

/// The narrowest that holds the parameter's range.
QString naturalType(const Descriptor& descriptor) {
    const QString sign = descriptor.min < 0 ? "i" : "u";
    if (descriptor.min < 0 && descriptor.max > INT32_MAX) {
        return sign + "64";
    }
    return sign + (descriptor.max > 0xFFFF ? "32" : "16");
}

RegisterType readType(Reader& reader, const QString& key, const Descriptor& descriptor) {
    if (descriptor.kind == Kind::Curve) {
        return {.words = reader.word(key + ".type", {"i16", "i32"}) == "i32" ? 2 : 1, .isSigned = true};
    }

    QStringList types{naturalType(descriptor), "i16", "u16", "i32", "u32", "i64", "count32"};
    types.removeDuplicates();
    const QString type = reader.word(key + ".type", types);
    return {type.right(2).toInt() / 16, type.startsWith('i'), type == "count32"};
}

void readCurve(Reader& reader, const QString& key, RegisterMapping& mapping) {
    mapping.countAddress = reader.required(key + ".count");
    mapping.yAddress = reader.number(key + ".y");
    mapping.stride = reader.number(key + ".stride", 1, 16).value_or(2 * mapping.pointType.words);
    mapping.points = reader.number(key + ".points", fewestPoints, mostPoints).value_or(mostPoints);
    mapping.whole = reader.flag(key + ".whole", false);
    mapping.unused = reader.number(key + ".unused");

    reader.claim(key + ".count", mapping.countAddress, 1);
    const std::size_t problems = reader.problems().size();
    for (int index = 0; index < 2 * mapping.points && reader.problems().size() == problems; ++index) {
        reader.claim(key, mapping.pointAddress(index / 2, index % 2 == 1), mapping.pointType.words);
    }
}

void readParameter(Reader& reader, const Descriptor& descriptor, JackMap& jack) {
    const QString key = "parameters." + descriptor.key;
    const auto plain = descriptor.kind == Kind::Curve ? std::nullopt : reader.number(key);
    if (!plain && !reader.hasTable(key)) {
        return;
    }

    RegisterMapping& mapping = jack.parameters[descriptor.key];
    mapping.address = plain ? *plain : reader.required(key + ".address");
    const double step = descriptor.choices.empty()
                            ? reader.word(key + ".step", {"1", "10", "100", "1000", "0.1", "0.01", "0.001"}).toDouble()
                            : 1;
    mapping.coarser = std::max(1, qRound(step));
    mapping.finer = std::max(1, qRound(1 / step));

    if (descriptor.kind == Kind::Curve) {
        mapping.pointType = readType(reader, key, descriptor);
        readCurve(reader, key, mapping);
        return;
    }
    mapping.type = readType(reader, key, descriptor);
    mapping.codes = reader.numbers(key + ".codes", unseenCode);

    std::vector<int> seen = mapping.codes;
    std::erase(seen, unseenCode);
    if (!mapping.codes.empty() && (mapping.codes.size() != descriptor.choices.size() ||
                                   std::set(seen.begin(), seen.end()).size() != seen.size())) {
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
            if (reader.entry(key + ".function") != nullptr) {
                mapping.function = reader.word(key + ".function", {"16", "6"}).toInt();
            }

            mapping.before = reader.flag(key + ".before", true);
            mapping.after = reader.flag(key + ".after", true);
            for (const int address : {mapping.address, mapping.valueAddress.value_or(mapping.address)}) {
                if (registers.insert(address).second) {
                    reader.claim(key, address, 1);
                }
            }
            jack.actions[actionKey(action, channel)] = mapping;
        }
    }
}

std::vector<WriteRequest> readRequests(Reader& reader, const QString& key, bool fixed) {
    constexpr int longestWrite = 123;
    std::vector<WriteRequest> requests;
    for (const std::vector<int>& row : reader.rows(key, 3, fixed ? 2 + longestWrite : 3)) {
        WriteRequest request{.function = row[0], .address = row[1], .count = row[2]};
        if (fixed) {
            request.values.assign(row.begin() + 2, row.end());
            request.count = static_cast<int>(request.values.size());
        }

        const int most = request.function == 6 ? 1 : longestWrite;
        if ((request.function != 6 && request.function != 16) || request.count < 1 || request.count > most ||
            request.address + request.count > lastRegister + 1) {
            reader.fail(key, Text::tr("Each request has function 6 and one register, or function 16 and 1 to 123."));
        }
        requests.push_back(request);
    }
    return requests;
}

/// Each like "41 01 -> 41 00", or "06 23 2D 00 01 -> none".
void readFrames(Reader& reader, const QString& key, std::vector<WriteRequest>& requests) {
    static const QRegularExpression form(R"re(\A"((?:[0-9A-F]{2} ?){1,253}) ?-> ?(none|(?:[0-9A-F]{2} ?){1,253})"\z)re",
                                         QRegularExpression::CaseInsensitiveOption);
    const TomlEntry* found = reader.entry(key);
    if (found == nullptr) {
        return;
    }
    if (!requests.empty()) {
        reader.fail(key, Text::tr("Give the fixed requests as numbers or as frames, not as both."));
    }

    for (const QString& item : QString(found->text).remove('[').remove(']').split(", ", Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = form.match(item);
        const QByteArray pdu = QByteArray::fromHex(match.captured(1).toLatin1());
        const QByteArray answer = QByteArray::fromHex(match.captured(2).remove("none", Qt::CaseInsensitive).toLatin1());
        if (pdu.isEmpty() || pdu[0] <= 0 || (!answer.isEmpty() && (answer[0] & 0x7F) != pdu[0])) {
            reader.fail(key, Text::tr("Write each frame like \"41 01 -> 41 00\": from the function on, without the "
                                      "checksum, and with none for no reply."));
            return;
        }
        requests.push_back({.function = pdu[0], .count = 0, .pdu = pdu, .answer = answer});
    }
}

void readWriting(Reader& reader, JackMap& jack) {
    jack.readFunction = reader.readFunction("line.read_function");
    jack.readOffset = reader.number("line.read_offset", -lastRegister).value_or(0);
    jack.writeFunction = reader.word("line.write_function", {"16", "6"}).toInt();
    jack.largestRequest = reader.number("line.largest_request", 1, 125).value_or(125);

    jack.before = readRequests(reader, "writing.before", true);
    jack.after = readRequests(reader, "writing.after", true);
    readFrames(reader, "writing.before_frames", jack.before);
    readFrames(reader, "writing.after_frames", jack.after);
    jack.requests = readRequests(reader, "writing.requests", false);
    for (const std::vector<int>& row : reader.rows("writing.constants", 2, 2)) {
        jack.constants[row[0]] = static_cast<std::uint16_t>(row[1]);
    }
}

void readUnitIdentity(Reader& reader, JackMap& jack) {
    const QStringList forms{"hundredths", "bcd", "bytes", "text", "none"};
    jack.firmwareForm = static_cast<FirmwareForm>(forms.indexOf(reader.word("identity.firmware_form", forms)));
    jack.lowByteFirst = reader.word("identity.text_order", {"high-first", "low-first"}) == "low-first";
    jack.signatureFunction = reader.readFunction("identity.function");
    jack.serialFunction = reader.readFunction("identity.serial_function");
    jack.firmwareFunction = reader.readFunction("identity.firmware_function");

    jack.serialAddress = reader.required("identity.serial");
    jack.serialRegisters = reader.number("identity.serial_registers", 1, 16).value_or(16);
    reader.claim("identity.address", jack.signatureAddress, static_cast<int>(jack.signature.size()),
                 jack.signatureFunction);
    reader.claim("identity.serial", jack.serialAddress, jack.serialRegisters, jack.serialFunction);
    if (jack.firmwareForm != FirmwareForm::None) {
        jack.firmwareAddress = reader.required("identity.firmware");
        reader.claim("identity.firmware", jack.firmwareAddress, jack.firmwareForm == FirmwareForm::Text ? 2 : 1,
                     jack.firmwareFunction);
    }
}

JackMap readJack(Reader& reader, const Model& model) {
    JackMap jack;
    jack.line = {reader.number("line.baud", 300, 4'000'000).value_or(jack.line.baud),
                 reader.word("line.parity", {"none", "even", "odd"}), reader.number("line.stop_bits", 1, 2).value_or(1),
                 reader.number("line.unit", 1, 247).value_or(1)};
    for (const auto& [key, level] : {std::pair{"line.dtr", &jack.line.dtr}, {"line.rts", &jack.line.rts}}) {
        if (reader.entry(key) != nullptr) {
            *level = reader.flag(key, /*usual=*/true);
        }
    }

    jack.lowWordFirst = reader.word("line.word_order", {"high-first", "low-first"}) == "low-first";
    jack.signatureAddress = reader.required("identity.address");
    for (const int word : reader.numbers("identity.expect")) {
        jack.signature.push_back(static_cast<std::uint16_t>(word));
    }

    // A learned profile may have only the device code to go by.
    const bool isDeviceCode = jack.signature.size() == 1 && jack.signature[0] == model.deviceCode;
    if ((jack.signature.size() < 2 && !isDeviceCode) || jack.signature.size() > 32 ||
        std::ranges::count(jack.signature, 0) == std::ssize(jack.signature)) {
        reader.fail("identity.expect",
                    Text::tr("List 2 to 32 register values, not all zero, that only this model holds."));
    }
    readUnitIdentity(reader, jack);
    readWriting(reader, jack);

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

QByteArray WriteRequest::bytes() const {
    if (!pdu.isEmpty()) {
        return pdu;
    }

    QByteArray all(1, static_cast<char>(function));
    const auto add = [&all](int word) { all.append(static_cast<char>(word >> 8)).append(static_cast<char>(word)); };
    add(address);
    if (function != 6) {
        add(count);
        all += static_cast<char>(2 * count);
    }
    std::ranges::for_each(values, add);
    return all;
}

Profile parseProfile(const QString& source, const QString& name) {
    Reader reader(source);
    throwIfErrors(reader.problems(), ErrorCode::File, name);
    if (const auto problem = checkFormat(reader.document(), 3)) {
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

    // Profiles of format 2 that were learned do not say so in a key.
    const bool isLearned =
        source.contains("# Learned by R7 Studio") || (profile.jack && !profile.jack->requests.empty());
    const QStringList savings{"stated", "unproven", "proven", "failed"};
    profile.saving = isLearned ? Saving::Unproven : Saving::Stated;
    if (reader.entry("saving") != nullptr) {
        profile.saving = static_cast<Saving>(savings.indexOf(reader.word("saving", savings)));
    }
    reader.rejectTheRest();
    throwIfErrors(reader.problems(), ErrorCode::File, name);
    return profile;
}

Profile loadProfile(const QString& path) {
    return parseProfile(readText(path, tomlSizeLimit), path);
}

const Profile& builtInProfile(const Model& model) {
    static std::mutex guard;
    static std::map<std::uint32_t, Profile> profiles;
    const std::scoped_lock lock(guard);
    if (!profiles.contains(model.deviceCode)) {
        const Model* plain = modelWithId(mgVendorId, model.deviceCode); // options share its profile
        const QString path = ":/profiles/" + plain->shortName.toLower() + ".toml";
        Profile profile = QFile::exists(path) ? loadProfile(path) : Profile{.model = plain};
        profile.path.clear();
        profiles[model.deviceCode] = profile;
    }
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

std::vector<WriteRequest> requestsFor(const std::vector<WriteRequest>& requests, std::set<int> registers) {
    const WriteRequest* smallest = nullptr;
    for (const WriteRequest& request : requests) {
        const bool hasAll = request.covers(*registers.begin()) && request.covers(*registers.rbegin());
        if (hasAll && (smallest == nullptr || request.count < smallest->count)) {
            smallest = &request;
        }
    }
    if (smallest != nullptr) {
        return {*smallest};
    }

    std::vector<WriteRequest> some;
    for (const WriteRequest& request : requests) {
        if (std::erase_if(registers, [&request](int address) { return request.covers(address); }) > 0) {
            some.push_back(request);
        }
    }
    return registers.empty() ? some : std::vector<WriteRequest>();
}

} // namespace r7
