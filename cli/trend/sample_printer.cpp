#include "cli/trend/sample_printer.h"

#include "cli/terminal/console.h"
#include "core/device/access.h"

#include <QJsonDocument>

namespace r7::cli {
namespace {

constexpr qsizetype mostWaiting = 32 << 20;

[[noreturn]] void giveUpOnReader() {
    tell(Text::tr("The program that reads the output has stopped, so the last rows are lost."));
    std::_Exit(LinkFailure); // an orderly exit would wait for stdout too
}

} // namespace

SamplePrinter::SamplePrinter(const Arguments& arguments, const std::vector<SampleCsv::Source>& sources,
                             const std::map<int, Profile>& profiles, Nanoseconds origin, Nanoseconds spacing)
    : json_(arguments.json()), limit_(arguments.has("count") ? arguments.integer("count", 1, 1, INT32_MAX) : INT64_MAX),
      origin_(origin), spacing_(spacing), csv_(sources, origin, "\n"),
      output_(printBytes, mostWaiting, giveUpOnReader) {
    for (const SampleCsv::Source& source : sources) {
        stations_[source.station].channels = source.channels;
        stations_[source.station].scales = source.scales;
        stations_[source.station].profile = profiles.at(source.station);
    }
    if (!json_) {
        output_.push(csv_.header());
    }
}

std::size_t SamplePrinter::add(std::span<const Reading> readings) {
    const bool isRead = !output_.readerGone();
    const bool room = !isRead || output_.hasRoom();
    std::size_t used = 0;
    for (const Reading& reading : readings) {
        if (rows_ == limit_ && reading.sample.time != rowTime_) {
            break;
        }
        ++used;

        Station& station = stations_.at(reading.station);
        if (!reading.current) {
            if (!std::exchange(station.silent, true)) {
                emitLine(reading.station, reading.sample.time, nullptr);
            }
            continue;
        }

        station.silent = false;
        station.unseen += reading.sample.missed;
        if (const bool early = reading.sample.time < station.due; early || !room) {
            ++station.unseen;
            dropped_ += early ? 0 : 1;
            continue;
        }

        station.due = spacing_ > 0 ? reading.sample.time + spacing_ : 0;
        const Sample sample{reading.sample.time, reading.sample.payload, std::exchange(station.unseen, 0)};
        emitLine(reading.station, sample.time, &sample);
        rows_ += std::exchange(rowTime_, sample.time) != sample.time ? 1 : 0;
    }

    const QByteArray text = json_ ? std::exchange(lines_, {}) : csv_.take();
    if (isRead) {
        output_.push(text);
    }
    if (dropped_ > 0 && !std::exchange(warned_, true)) {
        tell(Text::tr("The program that reads the output is too slow, so samples are left out. The column "
                      "\"missed\" counts them."));
    }
    return used;
}

void SamplePrinter::emitLine(int station, Nanoseconds time, const Sample* sample) {
    const Station& source = stations_.at(station);
    const bool selects =
        sample != nullptr && selectionIn(*source.profile.model, source.profile.selectBit(), sample->payload) != 0;
    const std::vector<Channel> selected =
        selects ? channelsIn(sample->payload, source.profile, source.channels) : std::vector<Channel>();
    const std::vector<Channel>& channels = selects ? selected : source.channels;
    if (selects && !std::exchange(saidSelected_, true)) {
        tell(Text::tr("Station %1: the controller has selected \"%2\", so %3 is left empty.")
                 .arg(hex(station), channels.front().label, source.channels.front().id));
    }

    if (!json_) {
        csv_.add(station, time, sample, channels, source.scales);
        return;
    }

    QJsonObject line{{"time", toSeconds(time - origin_)},
                     {"station", station},
                     {"missed", sample != nullptr ? QJsonValue(qint64{sample->missed}) : QJsonValue()}};
    line[source.channels.front().id] = QJsonValue();

    for (std::size_t c = 0; c < channels.size(); ++c) {
        const Scale scale = source.scales.empty() ? Scale() : source.scales[c];
        line[channels[c].id] = sample != nullptr
                                   ? QJsonValue(scale.apply(static_cast<double>(channels[c].read(sample->payload))))
                                   : QJsonValue();
    }
    lines_ += QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n';
}

} // namespace r7::cli
