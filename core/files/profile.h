// A profile: what the manuals leave out about one model. See docs/profiles.md.
#pragma once

#include "core/modules/model.h"

#include <set>

namespace r7 {

struct LineSettings {
    int baud = 38400;
    QString parity = "none";
    int stopBits = 1;
    int unit = 1;
    std::optional<bool> dtr; // both are on unless they are given
    std::optional<bool> rts;
};

struct RegisterType {
    int words = 1;
    bool isSigned = false;
    bool signedOnLinear = false; // signed on a linear counter, unsigned on a ring
};

constexpr int unseenCode = -1;

/// A write request as the vendor's tool makes it.
struct WriteRequest {
    int function = 16;
    int address = 0;
    int count = 1;
    std::vector<std::uint16_t> values; // if they are always the same

    // A fixed request that is replayed as it was seen has these, and no registers.
    QByteArray pdu;
    QByteArray answer; // how its reply starts; empty if it gets none

    bool covers(int at) const { return at >= address && at < address + count; }
    /// Whatever the answer.
    bool operator==(const WriteRequest& other) const {
        return std::tie(function, address, count, values, pdu) ==
               std::tie(other.function, other.address, other.count, other.values, other.pdu);
    }
    /// The PDU of a fixed request.
    QByteArray bytes() const;
};

enum class FirmwareForm { Hundredths, Bcd, Bytes, Text, None };

struct RegisterMapping {
    int address = 0; // a curve's points, as X, Y pairs
    RegisterType type;
    int countAddress = 0;   // a curve's number of points
    std::vector<int> codes; // one per choice, if they differ from ours; `unseenCode` for one that is not known
    int coarser = 1;        // the module's steps in one count of the register
    int finer = 1;          // or the register's counts in one step

    // A curve's layout. By default X and Y alternate, in one register each.
    std::optional<int> yAddress;
    int stride = 2;
    int points = mostPoints;
    RegisterType pointType{.words = 1, .isSigned = true};
    bool whole = false;        // the points beyond the count are written too,
    std::optional<int> unused; // with this value, or else as they are

    int pointAddress(int index, bool isY) const {
        return (isY ? yAddress.value_or(address + pointType.words) : address) + stride * index;
    }
};

struct ActionMapping {
    int address = 0; // writing `code` here runs the action
    int code = 0;
    std::optional<int> valueAddress;
    std::optional<int> function; // if not the profile's
    bool before = true;          // whether the profile's fixed writes go with it
    bool after = true;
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

    // Function 03 or 04, for each thing that is read.
    int signatureFunction = 3;
    int serialFunction = 3;
    int firmwareFunction = 3;
    int readFunction = 3;
    int readOffset = 0; // from where a parameter is written to where it is read
    int largestRequest = 125;
    bool lowByteFirst = false; // of text
    FirmwareForm firmwareForm = FirmwareForm::Hundredths;

    int writeFunction = 16;
    std::vector<WriteRequest> before; // around the write of each parameter
    std::vector<WriteRequest> after;
    std::vector<WriteRequest> requests;     // if there are any, a parameter is written by these alone
    std::map<int, std::uint16_t> constants; // registers within them that cannot be read
};

/// Whether what a profile writes is still there after the power has been off.
enum class Saving { Stated, Unproven, Proven, Failed };

struct Profile {
    const Model* model = nullptr;
    QString path; // empty for a built-in profile
    bool confirmed = false;
    std::map<QString, int> statusBits;
    std::map<QString, int> commandBits; // the lowest bit of each field
    int commandAlways = 0;              // bits that every command word has set
    std::optional<JackMap> jack;
    Saving saving = Saving::Stated; // a profile that was not learned is taken at its word

    /// Where the command word selects the data to send; -1 if it does not.
    int selectBit() const { return commandBits.contains("select") ? commandBits.at("select") : -1; }
};

/// A profile's text, with `header` as its first comment.
QString renderProfile(const Profile& profile, const QStringList& header);
/// `source` with only that changed.
QString withSaving(const QString& source, Saving saving);
/// Of `requests`, the smallest that has all of `registers`, or else those that have some, in their order. Empty if one
/// is left over.
std::vector<WriteRequest> requestsFor(const std::vector<WriteRequest>& requests, std::set<int> registers);

/// `name` is for error messages. Throws every error at once.
Profile parseProfile(const QString& source, const QString& name);
Profile loadProfile(const QString& path);
const Profile& builtInProfile(const Model& model);
/// The user's profile for the model if `given` has one, otherwise the built-in one.
const Profile& profileFor(const Model& model, const std::vector<Profile>& given);

/// The live channels as this very response carries them.
std::vector<Channel> channelsIn(const Payload& response, const Profile& profile, std::vector<Channel> channels);

} // namespace r7
