// The file in which the window keeps unsaved edits, so that they survive a crash.
#pragma once

#include "core/files/parameter_file.h"

namespace r7 {

struct UnsavedEdit {
    QString path;   // empty if the file was never saved
    QString source; // its text when it was last opened or saved
    ParameterFile edited;
    Table taught;
    ParameterFile taughtUnder; // see teachingBasis(); without a model if nothing was taught
    bool operator==(const UnsavedEdit&) const = default;

    /// What the edits started from; without values if `source` does not tell.
    ParameterFile original() const;
};

QByteArray renderUnsavedEdits(const std::vector<UnsavedEdit>& edits);
/// All of the edits or an error, since the caller deletes the file once it has them. `name` is for the message.
std::vector<UnsavedEdit> parseUnsavedEdits(const QByteArray& bytes, const QString& name);

} // namespace r7
