// A link as the user names it: sim:, m3://, watch:// or jack:.
#pragma once

#include "core/device/device.h"
#include "core/device/sample.h"
#include "core/files/parameter_file.h"
#include "core/files/profile.h"
#include "core/watch/protocol.h"

namespace r7 {

enum class Scheme { Sim, M3, Watch, Jack };

/// A station of a watch:// link that watches a whole machine.
struct WatchedStation {
    const Model* model = nullptr;
    RegisterAddress registers;

    bool operator==(const WatchedStation&) const = default;
};

struct LinkAddress {
    QString text;
    Scheme scheme = Scheme::Sim;
    QString target; // a host, or a serial port
    int port = 502;
    std::optional<int> unit;
    std::vector<Profile> profiles;
    ParameterSet stated; // the layoutOptions() that the user gives
    int intervalMs = 10; // between polls

    int base = 1000; // m3

    const Model* model = nullptr; // watch
    int station = 3;
    int firstRegister = 0;
    bool holding = false;

    std::optional<int> baud; // jack
    std::optional<QString> parity;
    std::optional<int> stopBits;

    Nanoseconds cycle = 1'000'000; // sim
    QStringList faults;
    bool still = false;

    std::optional<int> inputBase; // m3
    bool intervalGiven = false;
    std::map<int, WatchedStation> watched;                           // by station, if the address names no model
    RegisterAddress::Style style = RegisterAddress::Style::Protocol; // in which `firstRegister` was written
    WatchProtocol protocol = WatchProtocol::Modbus;
    bool insists = false;    // see LinkSettings
    std::optional<bool> dtr; // jack
    std::optional<bool> rts;
    std::vector<Identity> expected; // see JackLink::expect()
    int localPort = 0;              // see LinkSettings

    bool watchesFiles() const { return scheme == Scheme::Watch && model == nullptr; }
    /// A jack whose profile cannot read the station number.
    bool takesStationFromFiles() const;
    /// A jack reaches one module, and a watch link those that it was told of.
    bool listsWholeMachine() const { return scheme == Scheme::M3 || scheme == Scheme::Sim; }
    /// Takes each file that says where its registers are, and for a jack, which units may be on it.
    void watch(const std::vector<ParameterFile>& files);

    /// The controller or the port, without options.
    QString place() const;
};

/// Loads the profiles that the address names. Throws for anything that is not understood.
LinkAddress parseLink(const QString& text);
/// "125us", "2ms" or "0.5ms", within the modules' range.
Nanoseconds parseCycle(const QString& text);
/// A whole number in decimal, or in hexadecimal after "0x". `what` names it in the error.
int parseInteger(const QString& what, const QString& text, int min, int max);

} // namespace r7
