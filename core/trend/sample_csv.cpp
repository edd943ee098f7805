#include "core/trend/sample_csv.h"

#include "core/files/csv.h"

#include <charconv>

namespace r7 {
namespace {

template <class... Format>
void appendNumber(QByteArray& text, const Format&... format) {
    std::array<char, 400> digits; // NOLINT: the longest fixed-point double; filled before it is read
    text.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), format...).ptr - digits.data());
}

} // namespace

SampleCsv::SampleCsv(std::vector<Source> sources, Nanoseconds origin, QByteArray lineEnd, QDateTime start)
    : sources_(std::move(sources)), origin_(origin), lineEnd_(std::move(lineEnd)), start_(std::move(start)),
      cells_(sources_.size()) {}

std::optional<std::size_t> SampleCsv::Source::columnOf(const QString& id, const QString& unit) const {
    for (std::size_t column = 0; column < channels.size(); ++column) {
        if (channels[column].id == id && scales[column].unit == unit) {
            return column;
        }
    }
    return std::nullopt;
}

QByteArray SampleCsv::header() const {
    QStringList names{"time"};
    for (const Source& source : sources_) {
        const QString prefix = sources_.size() > 1 ? hex(source.station) + '.' : QString();
        for (std::size_t c = 0; c < source.channels.size(); ++c) {
            const QString unit = c < source.scales.size() ? source.scales[c].unit : QString();
            names << prefix + source.channels[c].id + (unit.isEmpty() ? unit : " (" + unit + ')');
        }
        names << prefix + "missed";
    }

    if (start_.isValid()) {
        names << "utc";
    }
    if (hasNotes_) {
        names << "note";
    }
    return csvRow(names).chopped(2).toUtf8() + lineEnd_;
}

void SampleCsv::add(int station, Nanoseconds time, const Sample* sample, std::span<const Channel> channels,
                    std::span<const Scale> scales) {
    const auto source = std::ranges::find(sources_, station, &Source::station);
    QByteArray& cells = cells_.at(source - sources_.begin());
    if (rowTime_ != time || !cells.isEmpty()) {
        endRow();
    }

    rowTime_ = time;
    for (std::size_t column = 0; column < source->channels.size(); ++column) {
        cells += ',';
        const auto channel = std::ranges::find(channels, source->channels[column].id, &Channel::id);
        if (sample == nullptr || channel == channels.end()) {
            continue;
        }

        const std::int64_t counts = channel->read(sample->payload);
        const Scale* scale = scales.empty() ? nullptr : &scales[channel - channels.begin()];
        if (scale != nullptr && scale->unit != source->scales[column].unit) {
            continue; // the output range changed on the way, and this unit has its own column
        }

        if (scale == nullptr || (scale->factor == 1 && scale->offset == 0 && scale->unit.isEmpty())) {
            appendNumber(cells, counts);
        } else if (!channel->overflowsIn(sample->payload)) {
            // Enough digits to tell any two counts apart.
            appendNumber(cells, scale->apply(static_cast<double>(counts)), std::chars_format::general, 12);
        }
    }

    cells += ',';
    if (sample != nullptr) {
        appendNumber(cells, sample->missed);
    }
}

void SampleCsv::endRow() {
    if (!rowTime_) {
        return;
    }

    const Nanoseconds elapsed = *std::exchange(rowTime_, std::nullopt) - origin_;
    appendNumber(text_, toSeconds(elapsed), std::chars_format::fixed, 6);
    for (std::size_t i = 0; i < sources_.size(); ++i) {
        if (cells_[i].isEmpty()) {
            text_.append(std::ssize(sources_[i].channels) + 1, ',');
        }
        text_ += cells_[i];
        cells_[i].resize(0);
    }

    if (start_.isValid()) {
        const qint64 microseconds = start_.toMSecsSinceEpoch() * 1000 + elapsed / 1000;
        if (std::exchange(stampedSecond_, microseconds / 1'000'000) != microseconds / 1'000'000) {
            stamp_ =
                ',' +
                QDateTime::fromSecsSinceEpoch(stampedSecond_, Qt::UTC).toString(Qt::ISODate).chopped(1).toLatin1() +
                '.';
        }
        text_ += stamp_ + QByteArray::number(microseconds % 1'000'000).rightJustified(6, '0') + 'Z';
    }

    if (hasNotes_) {
        QStringList due;
        while (!notes_.empty() && notes_.begin()->first <= origin_ + elapsed) {
            due << notes_.extract(notes_.begin()).mapped();
        }
        text_ += due.isEmpty() ? QByteArray(",") : ',' + csvRow({due.join(" / ")}).chopped(2).toUtf8();
    }
    text_ += lineEnd_;
    ++rows_;
}

QByteArray SampleCsv::take() {
    endRow();
    return std::exchange(text_, {});
}

} // namespace r7
