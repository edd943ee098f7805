#include "core/write/saving_proof.h"

#include "core/device/access.h"
#include "core/files/toml_document.h"
#include "core/machine/record.h"
#include "core/platform/json_file.h"
#include "core/platform/text_file.h"

#include <QCryptographicHash>
#include <QFile>
#include <QJsonArray>

namespace r7 {
namespace {

QString trialPath(const BackupStore& store, const DeviceInfo& device) {
    return store.pathOf(device.identity, "saving");
}

QString fingerprintOf(const Profile& profile) {
    return QCryptographicHash::hash(renderProfile(profile, {}).toUtf8(), QCryptographicHash::Sha256).toHex();
}

QJsonObject trialOf(const BackupStore& store, const DeviceInfo& device) {
    const QJsonObject trial =
        device.profile.saving == Saving::Unproven ? loadJson(trialPath(store, device)) : QJsonObject();
    return !trial.isEmpty() && trial["profile"] == fingerprintOf(device.profile) ? trial : QJsonObject();
}

QJsonObject trialValues(const BackupStore& store, const DeviceInfo& device) {
    return trialOf(store, device).value("values").toObject();
}

} // namespace

std::optional<Problem> savingProblem(const Profile& profile) {
    if (profile.saving == Saving::Failed) {
        return Problem{{},
                       Text::tr("The values written with this profile were lost when the power went off. Detect the "
                                "register map again, from captures that show all of R7CFG's write.")};
    }
    if (profile.saving == Saving::Unproven) {
        return Problem::caution(
            {},
            Text::tr(
                "It is not yet confirmed that this profile saves values. They may be lost when the power goes off."));
    }
    return std::nullopt;
}

Text noteTrialWrite(const BackupStore& store, const DeviceInfo& device, const ParameterSet& before,
                    const ParameterSet& after) {
    if (device.profile.saving != Saving::Unproven) {
        return {};
    }

    // A value that the module has held before proves nothing: it may be the saved one coming back.
    QJsonObject earlier = trialOf(store, device).value("earlier").toObject();
    QJsonObject values;
    for (const auto& [key, value] : before) {
        const Descriptor& descriptor = device.identity.model->parameter(key);
        QJsonArray held = earlier[key].toArray();
        if (const QString old = formatValue(descriptor, value); !held.contains(old)) {
            held << old;
        }
        if (const QString now = formatValue(descriptor, after.at(key)); !held.contains(now)) {
            values[key] = now;
        }
        earlier[key] = held;
    }

    Text next =
        values.isEmpty()
            ? savingProblem(device.profile).value_or(Problem()).text
            : Text::tr(
                  "It is not yet confirmed that the values were saved. Switch the module off and on, then compare.");
    try {
        saveJson(trialPath(store, device),
                 {{"format", 1}, {"profile", fingerprintOf(device.profile)}, {"values", values}, {"earlier", earlier}});
    } catch (const Error& error) {
        return sentences({next, error.text()});
    }
    return next;
}

bool awaitsPowerCycle(const BackupStore& store, const DeviceInfo& device) {
    return !trialValues(store, device).isEmpty();
}

SavingVerdict proveSaving(Device& device, const BackupStore& store) {
    const DeviceInfo& info = device.info();
    if (info.profile.saving == Saving::Proven) {
        return {.isProven = true, .message = Text::tr("It is already confirmed that this profile saves values.")};
    }
    const QJsonObject written = trialValues(store, info);
    if (written.isEmpty()) {
        throw Error(ErrorCode::Usage, Text::tr("There is nothing to compare. First use the profile to write a value "
                                               "that this module has not had before. Then switch it off and on."));
    }

    const ParameterSet held = readModule(device);
    confirmUnit(device);
    QStringList lost;
    for (const QString& key : written.keys()) {
        if (valueOf(held, key) != parseNoted(*info.identity.model, key, written[key].toString())) {
            lost << key;
        }
    }

    const Saving verdict = lost.isEmpty() ? Saving::Proven : Saving::Failed;
    const QString text = withSaving(readText(info.profile.path, tomlSizeLimit), verdict);
    if (Profile now = parseProfile(text, info.profile.path);
        std::exchange(now.saving, Saving::Unproven) != verdict || fingerprintOf(now) != fingerprintOf(info.profile)) {
        throw Error(ErrorCode::File,
                    Text::tr("%1 has changed since the write. Write a value with it again.").arg(info.profile.path));
    }
    writeFile(info.profile.path, text.toUtf8());
    QFile::remove(trialPath(store, info)); // if it stays, it no longer fits the profile

    return {lost.isEmpty(),
            sentences({lost.isEmpty()
                           ? Text::tr("The written values are still there, so this profile saves. Values compared: %1.")
                                 .arg(written.size())
                           : sentences({Text::tr("These values are no longer as written: %1.").arg(lost.join(", ")),
                                        savingProblem({.saving = verdict}).value_or(Problem()).text}),
                       Record(store).noteRead(info, held)})};
}

} // namespace r7
