#include "transport/link/link_address.h"

#include "core/diagnostics/suggestion.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"
#include "transport/link/link_settings.h"

#include <QRegularExpression>
#include <QUrl>

#include <set>

namespace r7 {
namespace {

QStringList optionsOf(Scheme scheme) {
    QStringList common = QStringList{"profile", "interval"} + layoutOptions();
    switch (scheme) {
    case Scheme::Sim:
        return common + QStringList{"cycle", "fault", "still"};
    case Scheme::M3:
        return common + QStringList{"unit", "base", "input_base", "reconnect", "local_port"};
    case Scheme::Watch:
        return common + QStringList{"unit",    "model",    "input",     "holding",   "register",
                                    "station", "protocol", "reconnect", "local_port"};
    case Scheme::Jack:
        return common + QStringList{"unit", "baud", "parity", "stop_bits", "dtr", "rts"};
    }
    return common;
}

qsizetype choiceOf(const QString& name, const QString& value, const QStringList& choices) {
    const qsizetype index = choices.indexOf(normalizeTyped(value).toLower());
    if (index < 0) {
        throw Error(ErrorCode::Usage, Text("%1: %2").arg(name, suggest(value, choices)));
    }
    return index;
}

void setOption(LinkAddress& address, const QString& name, const QString& value) {
    if (name == "profile") {
        address.profiles.push_back(loadProfile(value));
    } else if (layoutOptions().contains(name)) {
        const Descriptor& descriptor = layoutSetting(name);
        address.stated[descriptor.key] = parseValue(descriptor, value);
    } else if (name == "interval") {
        address.intervalMs = parseInteger(name, value, 0, 60'000);
        address.intervalGiven = true;
    } else if (name == "protocol") {
        address.protocol =
            static_cast<WatchProtocol>(choiceOf(name, QString(value).replace('_', '-'), protocolOptions()));
    } else if (name == "reconnect") {
        address.insists = choiceOf(name, value, {"polite", "always"}) == 1;
    } else if (name == "local_port") {
        address.localPort = parseInteger(name, value, 1, 0xFFFF);
    } else if (name == "cycle") {
        address.cycle = parseCycle(value);
    } else if (name == "fault") {
        address.faults << value;
    } else if (name == "still") {
        address.still = value.isEmpty() || parseInteger(name, value, 0, 1) == 1;
    } else if (name == "unit") {
        // On a serial line, unit 0 would be a broadcast to every device.
        address.unit =
            address.scheme == Scheme::Jack ? parseInteger(name, value, 1, 247) : parseInteger(name, value, 0, 255);
    } else if (name == "input_base") {
        address.inputBase = parseInteger(name, value, 0, 0xFFFF - 256);
    } else if (name == "base") {
        address.base = parseInteger(name, value, 0, 0xFFFF - (265 + 10 * lastStation));
    } else if (name == "model") {
        address.model = &modelNamed(value);
    } else if (name == "station") {
        address.station = parseStation(value);
    } else if (name == "register" ||
               ((name == "input" || name == "holding") && value.contains(QRegularExpression("[WwMm]")))) {
        const RegisterAddress registers = parseRegister(value, 6);
        address.firstRegister = registers.number;
        address.holding = registers.holding;
        address.style = registers.style;
    } else if (name == "input" || name == "holding") {
        address.firstRegister = parseInteger(name, value, 0, 0xFFFF - 5);
        address.holding = name == "holding";
    } else if (name == "dtr" || name == "rts") {
        (name == "dtr" ? address.dtr : address.rts) = choiceOf(name, value, {"off", "on", "0", "1"}) % 2 == 1;
    } else if (name == "baud") {
        address.baud = parseInteger(name, value, 300, 4'000'000);
    } else if (name == "stop_bits") {
        address.stopBits = parseInteger(name, value, 1, 2);
    } else {
        const QStringList parities{"none", "even", "odd"};
        address.parity = parities[choiceOf(name, value, parities)];
    }
}

/// PLC tools pad addresses with zeros and mean decimal. QUrl would read those as octal, and fill in missing parts.
QString withDecimalAddress(const QString& rest) {
    static const QRegularExpression numeric(R"(\A//((?:0x[0-9a-f]+|\d+)(?:\.(?:0x[0-9a-f]+|\d*))*)(?=[:/]|\z))",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = numeric.match(rest);
    if (!match.hasMatch()) {
        return rest;
    }

    QStringList parts = match.captured(1).split('.');
    for (QString& part : parts) {
        bool isNumber = false;
        const int value = part.toInt(&isNumber, 10);
        if (parts.size() != 4 || !isNumber || value > 255) {
            throw Error(ErrorCode::Usage,
                        Text::tr("\"%1\" is not an IP address. Give four numbers from 0 to 255, as in 192.168.1.10.")
                            .arg(match.captured(1).left(40)));
        }
        part = QString::number(value);
    }
    return "//" + parts.join('.') + rest.mid(match.capturedEnd());
}

/// Leaves the port 0 if none is given.
void setTarget(LinkAddress& address, const QString& rest) {
    if (address.scheme == Scheme::Jack) {
        address.target = rest.startsWith("//") && !rest.startsWith("//.") ? rest.mid(2) : rest;
        if (address.target.isEmpty()) {
            throw Error(ErrorCode::Usage, Text::tr("Name the serial port, as in jack:/dev/ttyUSB0 or jack:COM3."));
        }
    } else if (address.scheme != Scheme::Sim) {
        // A link-local IPv6 address names its network adapter after a percent sign, which a URL would escape.
        static const QRegularExpression zone(R"(%(?:25)?([\w.-]+)\])");
        QString typed = normalizeTyped(rest);
        const QString adapter = zone.match(typed).captured(1);
        if (typed.count(':') > 1 && !typed.contains('[')) {
            throw Error(ErrorCode::Usage, Text::tr("Put an IPv6 address in brackets, as in m3://[fd00::10]:502."));
        }

        const QUrl url("tcp:" + withDecimalAddress(typed.replace(zone, "]")), QUrl::StrictMode);
        if (!url.isValid() || url.host().isEmpty() || url.port() == 0 || url.path().size() > 1 ||
            !url.userInfo().isEmpty()) {
            throw Error(ErrorCode::Usage,
                        Text::tr("Give the controller's host and, if it is not 502, its port, as in m3://plc1:502."));
        }
        address.target = url.host() + (adapter.isEmpty() ? QString() : '%' + adapter);
        address.port = url.port(0);
    } else if (!rest.isEmpty() && rest != "//") {
        throw Error(ErrorCode::Usage, Text::tr("Options follow a question mark, as in sim:?cycle=125us."));
    }
}

void settleProtocol(LinkAddress& address) {
    const bool isMemobus = address.protocol == WatchProtocol::Memobus || address.protocol == WatchProtocol::MemobusUdp;
    if (address.port == 0 && isMemobus) {
        throw Error(ErrorCode::Usage, Text::tr("Extended MEMOBUS has no usual port. Give the one in the controller's "
                                               "connection settings, as in watch://plc1:10001?protocol=memobus."));
    }
    if (address.port == 0) {
        address.port = address.protocol == WatchProtocol::HostLink ? 8501 : 502;
    }
    if (address.unit && address.protocol != WatchProtocol::Modbus) {
        throw Error(ErrorCode::Usage, Text::tr("Only Modbus has a unit number. Leave it out."));
    }
    if (address.model != nullptr) {
        requireReadable(address.protocol, {address.holding, address.firstRegister, address.style});
    }
}

} // namespace

void LinkAddress::watch(const std::vector<ParameterFile>& files) {
    watched.clear();
    expected.clear();
    for (const ParameterFile& file : files) {
        if (takesStationFromFiles()) {
            expected.push_back({.station = file.station,
                                .vendorId = mgVendorId,
                                .deviceCode = file.model->deviceCode,
                                .serial = file.serial});
        }
        if (file.registers && watchesFiles()) {
            watched[file.station] = {file.model, *file.registers};
        }
    }
}

bool LinkAddress::takesStationFromFiles() const {
    return scheme == Scheme::Jack && std::ranges::any_of(profiles, [](const Profile& profile) {
               return profile.jack && !profile.jack->stationAddress;
           });
}

QString LinkAddress::place() const {
    if (scheme == Scheme::Sim) {
        return "sim:";
    }
    if (scheme == Scheme::Jack) {
        return "jack:" + target;
    }

    // A gateway tells its controllers apart by their unit.
    const QString behind = unit.value_or(1) == 1 ? QString() : "?unit=" + QString::number(*unit);
    return (scheme == Scheme::M3 ? "m3://" : "watch://") + hostAndPort(target, port) + behind;
}

int parseInteger(const QString& what, const QString& text, int min, int max) {
    const QString typed = normalizeTyped(text);
    bool ok = false;
    const int value = typed.toInt(&ok, typed.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    if (!ok || value < min || value > max) {
        throw Error(ErrorCode::Usage,
                    Text("%1 \"%2\": %3")
                        .arg(what, text.left(40), Text::tr("Give a whole number from %1 to %2.").arg(min, max)));
    }
    return value;
}

Nanoseconds parseCycle(const QString& text) {
    static const QRegularExpression form(R"(\A([0-9]{1,6}(?:\.[0-9]{1,3})?) ?(us|µs|μs|ms)\z)");
    const QRegularExpressionMatch match = form.match(normalizeTyped(text).toLower());
    const Nanoseconds cycle = match.hasMatch() ? parseDecimal(match.captured(1), match.captured(2) == "ms" ? 6 : 3) : 0;
    if (cycle < 125'000 || cycle > 64'000'000) {
        throw Error(ErrorCode::Usage, Text::tr("\"%1\" is not a cycle time. Give 125us to 64ms.").arg(text.left(40)));
    }
    return cycle;
}

LinkAddress parseLink(const QString& text) {
    static const std::map<QString, Scheme> schemes{
        {"sim", Scheme::Sim}, {"m3", Scheme::M3}, {"watch", Scheme::Watch}, {"jack", Scheme::Jack}};
    // Typed with a Japanese input method on, even the scheme is in full width. A path may be so on purpose.
    const bool isFullWidth = !text.contains(':');
    LinkAddress address{.text = isFullWidth ? normalizeTyped(text) : text.trimmed()};
    const QString head = address.text.section('?', 0, 0);
    const auto scheme = schemes.find(normalizeTyped(head.section(':', 0, 0)).toLower());
    if (scheme == schemes.end()) {
        throw Error(ErrorCode::Usage,
                    Text::tr("\"%1\" is not a link address. Use sim:, m3://HOST, watch://HOST or jack:PORT.")
                        .arg(text.left(80)));
    }
    address.scheme = scheme->second;
    setTarget(address, head.section(':', 1));

    std::set<QString> given;
    for (const QString& option : address.text.section('?', 1).split('&', Qt::SkipEmptyParts)) {
        const QString name = normalizeTyped(option.section('=', 0, 0)).toLower().replace('-', '_');
        if (const QStringList known = optionsOf(address.scheme); !known.contains(name)) {
            throw Error(
                ErrorCode::Usage,
                Text::tr("This link address has no option \"%1\". %2").arg(name.left(40), suggest(name, known)));
        }
        if (!given.insert(name).second && name != "profile" && name != "fault") {
            throw Error(ErrorCode::Usage, Text::tr("The option \"%1\" is given twice. Keep one.").arg(name));
        }
        const QString value = QUrl::fromPercentEncoding(option.section('=', 1).toUtf8());
        setOption(address, name, name == "profile" ? value : normalizeTyped(value));
    }

    const std::size_t places = given.count("input") + given.count("holding") + given.count("register");
    if (address.scheme == Scheme::Watch && places != (address.model != nullptr ? 1 : 0)) {
        throw Error(ErrorCode::Usage, Text::tr("A watch:// address needs a model and either input or holding, as in "
                                               "watch://plc1?model=LC2&input=100."));
    }
    settleProtocol(address);
    return address;
}

} // namespace r7
