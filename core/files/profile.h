// A profile: what the manuals leave out about one model. See docs/profiles.md.
#pragma once

#include "core/modules/model.h"

namespace r7 {

struct LineSettings {
    int baud = 38400;
    QString parity = "none";
    int stopBits = 1;
    int unit = 1;
};

struct RegisterType {
    int words = 1;
    bool isSigned = false;
    bool signedOnLinear = false; // signed on a linear counter, unsigned on a ring
};

struct RegisterMapping {
    int address = 0; // a curve's points, as X, Y pairs
    RegisterType type;
    int countAddress = 0;   // a curve's number of points
    std::vector<int> codes; // one per choice, if they differ from ours
};

struct ActionMapping {
    int address = 0; // writing `code` here runs the action
    int code = 0;
    std::optional<int> valueAddress;
};

struct JackMap {
    LineSettings line;
    bool lowWordFirst = false;
    int signatureAddress = 0;
    std::vector<std::uint16_t> signature;
    int serialAddress = 0;
    int serialRegisters = 0;
    int firmwareAddress = 0;
    std::optional<int> stationAddress;
    std::optional<int> simulatorAddress;
    std::optional<int> liveAddress;    // bytes 4 to 15 of a DATA_RWA response
    std::optional<int> commandAddress; // bytes 4 to 15 of a DATA_RWA command
    std::map<QString, RegisterMapping> parameters;
    std::map<QString, ActionMapping> actions; // by actionKey()
    std::optional<int> giveBackAddress;       // writing 1 ends the command's two seconds at once
};

struct Profile {
    const Model* model = nullptr;
    QString path; // empty for a built-in profile
    bool confirmed = false;
    std::map<QString, int> statusBits;
    std::map<QString, int> commandBits; // the lowest bit of each field
    int commandAlways = 0;              // bits that every command word has set
    std::optional<JackMap> jack;

    /// Where the command word selects the data to send; -1 if it does not.
    int selectBit() const { return commandBits.contains("select") ? commandBits.at("select") : -1; }
};

/// "angle-offset", or "ch1.zero" for an action with channels.
QString actionKey(const Action& action, int channel);

/// `name` is for error messages. Throws every error at once.
Profile parseProfile(const QString& source, const QString& name);
Profile loadProfile(const QString& path);
const Profile& builtInProfile(const Model& model);
/// The user's profile for the model if `given` has one, otherwise the built-in one.
const Profile& profileFor(const Model& model, const std::vector<Profile>& given);

/// The live channels as this very response carries them.
std::vector<Channel> channelsIn(const Payload& response, const Profile& profile, std::vector<Channel> channels);

} // namespace r7
