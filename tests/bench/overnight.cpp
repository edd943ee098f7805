// The search for a rare event, and the window through a long recording.
#include "core/trend/event_search.h"
#include "tests/bench/bench.h"
#include "transport/sim/rack.h"
#include "ui/trend/events_window.h"
#include "ui/trend/trend_page.h"

namespace r7::bench {

QJsonObject eventSpeed(const QString& folder) {
    constexpr int spikes = 20;
    const QString path = folder + "/events";
    auto recording = NoisySource::start(path);
    NoisySource source;
    for (int spike = 0; spike < spikes; ++spike) {
        source.feed(*recording, 3600 * 8000 / spikes);
        Reading reading{4, {recording->end() + NoisySource::cycle / 2}};
        putField(reading.sample.payload, 6, 2, 9100);
        recording->add({&reading, 1});
    }
    recording.reset();
    recording = Recording::open(path);

    const Track& track = *recording->tracks().front();
    std::size_t searched = 0;
    std::size_t passed = 0;
    const auto search = [&] {
        EventSearch found({{4, "ch0"}, true, 8000});
        found.advance(*recording);
        searched = found.episodes().size();
    };
    const auto pass = [&] {
        passed = 0;
        std::vector<Sample> samples;
        for (std::int64_t at = 0; at < track.size(); at += std::ssize(samples)) {
            samples.resize(std::min<std::int64_t>(16384, track.size() - at));
            track.read(at, samples);
            passed += std::ranges::count_if(
                samples, [&](const Sample& sample) { return track.channels()[1].read(sample.payload) > 8000; });
        }
    };
    const Nanoseconds started = monotonicNow();
    search();
    const double firstMs = 1000 * toSeconds(monotonicNow() - started);

    const std::vector<double> times = medians(5, {search, pass});
    if (searched != spikes || passed != spikes) {
        throw std::runtime_error("the search did not find each spike");
    }

    QFile::remove(path);
    return {{"events_first_search_ms", firstMs},
            {"events_search_ms", times[0]},
            {"events_plain_pass_ms", times[1]},
            {"events_speedup", times[1] / times[0]}};
}

/// Three stations at 8 kHz with the chart, a recording, a trigger that counts and its list. The cable is out for
/// three seconds in each minute.
QJsonObject soak(const QString& folder, int minutes) {
    ui::Session session;
    ui::TrendView view;
    ui::TrendPage page(session, view);
    page.resize(1200, 600);
    page.show();
    session.connectTo({parseLink("sim:?cycle=125us")});
    const auto wait = [](int seconds) {
        QEventLoop loop;
        QTimer::singleShot(1000 * seconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
        loop.exec();
    };
    const auto plug = [&session](bool in) {
        const auto lock = session.connection.rack()->lock();
        session.connection.rack()->unplugged = !in;
    };

    wait(2);
    const QString path = folder + "/soak.r7rec";
    session.live.startRecording(path);
    view.trigger = {.trace = {3, "input"}, .level = 5000, .goesOn = true};
    view.search.emplace(view.trigger->condition());
    page.findChild<QToolButton*>("trend.history")->click();
    double firstHeap = 0;
    for (int minute = 0; minute < minutes; ++minute) {
        wait(30);
        plug(false);
        wait(3);
        plug(true);
        wait(27);
        firstHeap = minute == 0 ? heapMegabytes() : firstHeap;
    }
    const double lastHeap = heapMegabytes();
    session.live.stopRecording();

    // Each cycle that is neither in an outage nor in the file is lost.
    const auto recording = Recording::open(path);
    double samples = 0;
    double lost = 0;
    for (const auto& entry : recording->stations()) {
        const Summary all = entry.second->summary(0, INT64_MAX);
        Nanoseconds covered = all.last - all.first + NoisySource::cycle;
        for (const Event& event : recording->events()) {
            covered -= event.kind == Event::Kind::Outage && event.station == entry.first && event.end
                           ? *event.end - event.time - NoisySource::cycle
                           : 0;
        }
        samples += static_cast<double>(all.count);
        lost += std::round(static_cast<double>(covered) / NoisySource::cycle) - static_cast<double>(all.count);
    }
    return {{"soak_minutes", minutes},
            {"soak_samples", samples},
            {"soak_samples_lost", lost},
            {"soak_heap_after_a_minute_mb", firstHeap},
            {"soak_heap_at_end_mb", lastHeap},
            {"soak_outages", qint64{std::ranges::count(recording->events(), Event::Kind::Outage, &Event::kind) / 3}},
            {"soak_events_counted", qint64{std::ssize(view.search->episodes())}}};
}

} // namespace r7::bench
