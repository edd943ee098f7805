#include "core/machine/station_log.h"

#include "core/legacy/old_records.h"
#include "core/machine/migration.h"
#include "core/machine/module_past.h"
#include "core/machine/supposition.h"
#include "core/machine/whereabouts.h"
#include "core/status/facts.h"
#include "core/status/origin.h"

#include <QDir>
#include <QFileInfo>

namespace r7 {

namespace {

/// They are the earlier machine's, and name its customer.
void setReportsAside(const QString& folder, const QString& aside, std::vector<Text>& news) {
    for (const QFileInfo& report : QDir(folder).entryInfoList({"report-[0-9]*.pdf"}, QDir::Files)) {
        if (!QFile::rename(report.filePath(), aside + '/' + report.fileName())) {
            news.push_back(Text::tr("%1 is a report of the earlier machine.").arg(report.fileName()));
        }
    }
}

} // namespace

QString stationFileAt(Laptop& laptop, const QString& path) {
    const QFileInfo file(path);
    const QString name = file.fileName();
    const bool isBackup = timeInBackupName(name).isValid() || isLogbookId(name.section('.', 0, 0));
    const bool isPipe = file.exists() && !file.isFile();
    return path.isEmpty() || isBackup || isPipe ? QString() : laptop.placeOf(path);
}

void startAnew(Laptop& laptop, Machine& machine, Asked asked) {
    const QString aside = startMachine(laptop, machine, {{"unasked", asked == Asked::No}});
    const std::shared_ptr<Logbook> logbook = logbookOf(laptop, machine, Listing::Always);
    for (const QString& name : parameterFilesIn(machine.folder)) {
        if (const ParameterFile file = inspectParameterFile(machine.folder + '/' + name).file; file.model != nullptr) {
            noteInherited({&laptop, logbook, machine, file.model, file.station, name}, calibratedValues(file));
        }
    }

    std::vector<Text> news{Text::tr("%1 is a new machine from now on.").arg(machine.folder)};
    if (asked == Asked::Yes && !aside.isEmpty()) {
        setReportsAside(machine.folder, aside, news);
    }
    if (!aside.isEmpty()) {
        news.push_back(Text::tr("The earlier logbook is set aside in %1.").arg(aside));
    }
    if (asked == Asked::No) {
        news.push_back(
            Text::tr("If it is the same machine after all: %1").arg("r7ctl machine \"" + machine.folder + "\" same"));
    }
    laptop.announce(sentences(news));
}

StationLog::StationLog(Laptop& laptop, const Subject& subject, const std::vector<Identity>& neighbours, Intent intent)
    : lock_(laptop.lock()), laptop_(laptop), intent_(intent),
      listing_(intent == Intent::Act ? Listing::Always : Listing::IfChanged) {
    const bool isIdentified = subject.unit && (!subject.unit->serial.isEmpty() || subject.unit->simulated);
    encounter_ = {.unit = isIdentified ? *subject.unit : unitOf(subject.file),
                  .isAssumed = !isIdentified,
                  .link = subject.link,
                  .neighbours = neighbours,
                  .file = subject.file};
    Identity& unit = encounter_.unit;
    if (unit.model == nullptr || unit.deviceCode == subject.file.model->deviceCode) {
        unit.model = subject.file.model; // only the file tells the variant
    }
    std::erase_if(encounter_.neighbours, [&unit](const Identity& other) { return other.station == unit.station; });

    // A file that stands in at another station has nothing to do with the module there.
    const bool isItsStation = unit.deviceCode == subject.file.model->deviceCode &&
                              (unit.station == subject.file.station || unit.isStationAssumed);
    if (const QString place = isItsStation ? stationFileAt(laptop, subject.path) : QString(); !place.isEmpty()) {
        openFile(place);
        settleIfFirst();
    } else {
        unit.isStationAssumed = unit.isStationAssumed || !isIdentified;
        openModule();
    }
}

void StationLog::openFile(const QString& place) {
    const QFileInfo file(place);
    Machine machine = machineIn(laptop_, file.path(), listing_);
    post_ = {&laptop_, {}, machine, encounter_.unit.model, encounter_.file.station, file.fileName()};
    seen_ = lastSeenAt(post_);
    if (seen_ == LastSeen()) {
        seen_ = Migration(post_).lastSeen();
    }
    identify();

    decide(machine);
    migrate();
    if (intent_ == Intent::Look && !encounter_.isAssumed && !unit().simulated) {
        seen_ = afterLooking(seen_, post_, encounter_);
    } else if (intent_ == Intent::Act && !encounter_.isAssumed && !unit().simulated) {
        seen_.predecessor.clear();
    }
    if (intent_ != Intent::Ask) {
        keepLastSeen(post_, seen_);
    }
    if (unit().simulated) {
        question_.reset();
        filePost_ = post_;
        openModule();
        return;
    }

    if (encounter_.isAssumed) {
        encounter_.unit.serial = question_ ? QString() : supposedSerial(post_, seen_, encounter_.file);
    }

    // A file that names a module of another machine is a copy, whether or not the logbook came along.
    const Identity named = unitOf(encounter_.file);
    const bool isCopy = !named.serial.isEmpty() && named.serial != unit().serial && !isHomeless(laptop_, named) &&
                        occupantOf(post_.entries()).seats.empty();
    if ((isCopy || question_) && intent_ != Intent::Look) {
        noteInherited(post_, calibratedValues(encounter_.file));
    }

    if (unit().serial.isEmpty()) {
        return;
    }
    if (intent_ == Intent::Look) {
        look();
        return;
    }

    if (const QString earlier = unidentifiedBefore(post_, seen_, encounter_); !earlier.isEmpty()) {
        post_.add({.serial = earlier, .isSerialAssumed = true, .event = logged::module});
    }
    if (const QString there = occupantOf(post_.entries()).serial; !there.isEmpty() && there != unit().serial) {
        displaced_ = there;
        likeness_ = likenessOf(*post_.logbook, encounter_.neighbours);
    }
    arrive(post_, encounter_, Moves::Allowed);
}

void StationLog::look() {
    const bool isDecided = post_.machine.state != Machine::State::Undecided;
    const bool adopts =
        isDecided && unidentifiedBefore(post_, seen_, encounter_).isEmpty() && mayAdopt(post_, encounter_);
    if (adopts && post_.machine.state == Machine::State::None) {
        startMachine(laptop_, post_.machine, {});
        post_.logbook = logbookOf(laptop_, post_.machine, listing_);
    }

    const bool isThere = adopts || (isDecided && occupantOf(post_.entries()).serial == unit().serial);
    if (!isThere || !arrive(post_, encounter_, Moves::Refused)) {
        openModule();
    }
}

/// Takes in what the connection tells, or what it told before at the same address.
void StationLog::identify() {
    Identity& unit = encounter_.unit;
    if (!encounter_.isAssumed) {
        seen_ = unit.serial.isEmpty() ? seen_ : afterMeeting(seen_, unit);
    } else if (isSameAddress(seen_.simulatorLink, encounter_.link)) {
        unit.serial = seen_.simulatorSerial;
        unit.simulated = true;
        unit.simulator = seen_.simulatorLink;
    }
}

void StationLog::decide(Machine& machine) {
    using enum Machine::State;
    const bool acts = intent_ == Intent::Act && !unit().simulated;
    if (machine.state == Undecided) {
        std::vector<Identity> connected = encounter_.neighbours;
        if (!encounter_.isAssumed) {
            connected.push_back(unit());
        }

        const Likeness likeness = likenessOf(*logbookOf(laptop_, machine, listing_), connected);
        const bool isSame = likeness.same > likeness.other;
        if (acts && isSame) {
            settle(laptop_, machine);
            laptop_.announce(
                Text::tr("The connected modules are those in the logbook of %1, so it is the same machine.")
                    .arg(machine.folder));
        } else if (acts) {
            startAnew(laptop_, machine, Asked::No);
        } else if (!isSame) {
            question_ = {machine.folder, machine.original};
        }
    }

    if (machine.state == None && (acts || (intent_ != Intent::Ask && Migration(post_).hasEntries()))) {
        startMachine(laptop_, machine, {});
    }
    if (machine.state == Known && intent_ != Intent::Ask) {
        settle(laptop_, machine);
        claimModules(laptop_, machine);
    }

    post_.machine = machine;
    post_.logbook = question_ ? std::make_shared<Logbook>() : logbookOf(laptop_, machine, listing_);
    if (question_) {
        // Until the answer, the original is just another machine.
        post_.machine.parted.insert(std::exchange(post_.machine.id, {}));
    }
    if (intent_ == Intent::Ask || machine.state != Known) {
        post_ = post_.sketch();
    }
}

void StationLog::migrate() {
    const Migration migration(post_);
    if (intent_ == Intent::Ask || post_.machine.state == Machine::State::Undecided) {
        migration.repeatAll(post_);
    } else {
        migration.run(post_);
    }
}

/// The station that work without a file belongs to.
std::optional<Post> StationLog::homeOfModule() const {
    const Identity& unit = encounter_.unit;
    const std::vector<Post> seats = seatsOf(laptop_, unit, listing_);
    for (const Post& seat : seats) {
        const Likeness neighbours = likenessOf(*seat.logbook, encounter_.neighbours);
        const bool isThere =
            (seat.station == unit.station || unit.isStationAssumed) && neighbours.other <= neighbours.same;
        if (isThere || intent_ == Intent::Look) {
            return seat;
        }
    }

    // It may have changed places within its machine.
    const std::optional<Whereabouts::Claim> last = whereaboutsOf(laptop_, unit).last;
    std::optional<Post> other = last && intent_ != Intent::Look
                                    ? postOf(laptop_, {last->machine, unit.station, last->file}, *unit.model, listing_)
                                    : std::nullopt;
    for (const Logged& logged :
         other && last->station != unit.station ? other->entries().entries : std::vector<Logged>()) {
        if (logged->event == logged::module && isSameAddress(logged->facts["link"].toString(), encounter_.link)) {
            other->file = logged->file;
            return other;
        }
    }
    return std::nullopt;
}

void StationLog::openModule() {
    const Identity& unit = encounter_.unit;
    const bool isTraceable = !unit.simulated && !unit.serial.isEmpty();
    encounter_.file = {};

    const std::optional<Post> home = isTraceable ? homeOfModule() : std::nullopt;
    if (const auto last = isTraceable ? whereaboutsOf(laptop_, unit).last : std::nullopt;
        last && !home && intent_ == Intent::Look) {
        post_ = postOf(laptop_, *last, *unit.model, listing_).value_or(modulePost(laptop_, unit, listing_));
        return;
    }

    post_ = home ? *home : modulePost(laptop_, unit, listing_);
    if (intent_ == Intent::Ask) {
        post_ = post_.sketch();
    } else if (home) {
        post_.logbook->synchronize();
    }
    if (isTraceable) {
        const bool isThere = home && occupantOf(home->entries()).serial == unit.serial;
        arrive(post_, encounter_, isThere || intent_ == Intent::Look ? Moves::Refused : Moves::Allowed);
    }
}

LogbookFilePtr StationLog::compose(const QString& event, QJsonObject facts, const QDateTime& time) const {
    // Another module was seen there since, which may be the new one or another machine's.
    const bool isAssumed = encounter_.isAssumed && !unit().serial.isEmpty() && !unit().simulated;
    const bool isUnidentified = unit().serial.isEmpty();
    if ((isAssumed || (isUnidentified && seen_.serial != seen_.first)) && post_.isOfMachine() &&
        !seen_.serial.isEmpty() && seen_.serial != unit().serial &&
        !occupantOf(post_.entries()).serials.contains(seen_.serial)) {
        facts["or_serial"] = seen_.serial;
    }
    if (isUnidentified && !encounter_.link.isEmpty()) {
        facts["link"] = encounter_.link;
    }

    return post_.compose({.serial = unit().serial,
                          .isSerialAssumed = isAssumed,
                          .event = event,
                          .facts = facts,
                          .time = time.isValid() ? loggedTime(time) : QString()});
}

void StationLog::add(const LogbookFilePtr& file) const {
    if (intent_ == Intent::Look && isBuiltInSimulator(unit().simulator)) {
        post_.logbook->hold(file); // that simulator ends with this program
        return;
    }

    post_.logbook->add(file);
    settleIfFirst();
}

/// The folder may just have got its first entry.
void StationLog::settleIfFirst() const {
    Machine machine = filePost_.value_or(post_).machine;
    if (intent_ != Intent::Ask && machine.state == Machine::State::Known && machine.ids.empty()) {
        settle(laptop_, machine);
    }
}

void addLine(const StationLog& log, JournalEntry line, const QJsonObject& facts) {
    line.simulated = log.unit().simulated;
    line.simulator = log.unit().simulator;

    QJsonObject all = factsOf(*log.post().model, line);
    for (auto each = facts.begin(); each != facts.end(); ++each) {
        all[each.key()] = each.value();
    }
    log.add(line.event, all, line.time);
}

} // namespace r7
