// How earlier releases kept their proofs: a sheet for each unit, and one for each parameter file that follows that
// file.
#pragma once

#include "core/legacy/module_folders.h"
#include "core/platform/json_file.h"
#include "core/status/proof.h"

namespace r7 {

/// A sheet that cannot be read proves nothing.
Proofs proofsIn(const QJsonObject& sheet, const Model& model);
QJsonObject withProofs(QJsonObject sheet, const Model& model, const Proofs& proofs);

/// A file keeps its sheet when it is moved or edited. A copy has none, nor has a new file at an old path.
class FileSheets {
public:
    explicit FileSheets(const ModuleFolders& store) : folder_(store.root() + "/files/") {}

    /// Always has a "key", which names the file in journals once the sheet is saved.
    QJsonObject find(const QString& path) const;
    /// The same, and has the sheet follow a file that has moved.
    QJsonObject load(const QString& path) const;
    /// Throws if it cannot be kept.
    void save(const QString& path, QJsonObject sheet) const;
    /// For a file that has just become another: it starts afresh.
    void reset(const QString& path) const;

    static bool isSaved(const QJsonObject& sheet) { return sheet.contains("identity"); }

private:
    QString named(const QString& name) const;

    QString folder_;
};

} // namespace r7
