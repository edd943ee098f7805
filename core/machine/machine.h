// Whose folder this is: a machine that this PC knows there, one that has arrived, or a copy that may be either.
#pragma once

#include "core/machine/laptop.h"

namespace r7 {

struct Machine {
    enum class State {
        None,  // nothing was ever done here
        Known, // or it was moved, or handed over
        Undecided,
    };

    State state = State::None;
    QString folder;
    QString id;
    QString original;          // where this PC last saw it, if that is not here
    std::set<QString> ids;     // all that its entries bear, since two PCs may each have begun it
    std::set<QString> ignored; // those of other machines, whose entries lie in the folder too
    std::set<QString> parted;  // those among them that it was copied from
};

/// Writes nothing.
Machine machineIn(Laptop& laptop, const QString& folder, Listing listing);
/// With its folder, if that is still where this PC last saw it.
Machine machineWithId(Laptop& laptop, const QString& id, Listing listing);
/// The id under which this PC keeps that machine; empty if it has never seen it.
QString knownId(const Laptop& laptop, const QString& id);

/// An empty sketch for State::None.
std::shared_ptr<Logbook> logbookOf(Laptop& laptop, const Machine& machine, Listing listing);

/// Adds an entry that is about the whole machine.
void addGeneral(Laptop& laptop, const Machine& machine, const QString& event, const QJsonObject& facts);

/// Notes that the folder is this machine's, and brings both copies of its logbook up to date.
void settle(Laptop& laptop, Machine& machine);
/// Gives the folder a new id, and sets aside any logbook that it has. Returns where, or nothing.
/// The entry that says so gets `facts` too.
QString startMachine(Laptop& laptop, Machine& machine, QJsonObject facts);
/// Undoes that, if the user was not asked. False if there is nothing to undo; throws if its modules are others.
bool rejoin(Laptop& laptop, const Machine& machine);

/// How the connected `units` compare with those that the logbook has at their stations.
struct Likeness {
    int same = 0;
    int other = 0;
};
Likeness likenessOf(const Logbook& logbook, const std::vector<Identity>& units);

} // namespace r7
