// The output of r7ctl monitor.
#pragma once

#include "cli/terminal/arguments.h"
#include "cli/terminal/output_queue.h"
#include "core/files/profile.h"
#include "core/trend/sample_csv.h"

namespace r7::cli {

/// Turns readings into lines for stdout, and accounts for every one that it leaves out.
class SamplePrinter {
public:
    SamplePrinter(const Arguments& arguments, const std::vector<SampleCsv::Source>& sources,
                  const std::map<int, Profile>& profiles, Nanoseconds origin, Nanoseconds spacing);

    /// Returns how many of the readings fall within --count.
    std::size_t add(std::span<const Reading> readings);

    bool finished() const { return rows_ == limit_; }
    bool readerGone() { return output_.readerGone(); }
    std::int64_t dropped() const { return dropped_; }

private:
    struct Station {
        std::vector<Channel> channels;
        std::vector<Scale> scales;
        Profile profile;
        std::uint32_t unseen = 0;
        Nanoseconds due = 0;
        bool silent = false;
    };

    void emitLine(int station, Nanoseconds time, const Sample* sample);

    bool json_;
    std::int64_t limit_;
    Nanoseconds origin_;
    Nanoseconds spacing_;
    SampleCsv csv_;
    QByteArray lines_;
    std::map<int, Station> stations_;
    std::int64_t rows_ = 0;
    Nanoseconds rowTime_ = 0;
    std::int64_t dropped_ = 0;
    bool warned_ = false;
    bool saidSelected_ = false;
    OutputQueue output_;
};

} // namespace r7::cli
