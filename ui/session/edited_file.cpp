#include "ui/session/edited_file.h"

#include "core/files/own_units.h"
#include "core/machine/record.h"

namespace r7::ui {

class EditedFile::Edit : public QUndoCommand {
public:
    Edit(EditedFile& file, const Text& what, ParameterFile after, Origin origin)
        : QUndoCommand(what), file_(file), what_(what), origin_(origin), before_(file.draft_),
          after_(std::move(after)) {}

    void undo() override {
        file_.replaceDraft(before_);
        if (origin_ == Origin::Module) {
            emit file_.undoneInFileOnly(what_);
        }
    }
    void redo() override { file_.replaceDraft(after_); }

private:
    EditedFile& file_;
    Text what_;
    Origin origin_;
    ParameterFile before_;
    ParameterFile after_;
};

EditedFile::EditedFile(ParameterFile values, bool isFile, QString path, QString source)
    : draft_(std::move(values)), saved_(draft_), isFile_(isFile), path_(std::move(path)), source_(std::move(source)) {}

QString EditedFile::title() const {
    const QString kind = model() != nullptr ? model()->shortName : Text::tr("Unknown device").str();
    return hex(address()) + "  " + (draft_.name.isEmpty() ? kind : draft_.name.simplified());
}

void EditedFile::replaceDraft(ParameterFile draft) {
    draft.station = address();
    std::erase_if(typos_, [&](const auto& typo) {
        return valueOf(draft.values, typo.first) != valueOf(draft_.values, typo.first);
    });
    draftChanging(draft);
    draft_ = std::move(draft);
    emit changed();
}

void EditedFile::edit(const Text& what, const std::function<void(ParameterFile&)>& change, Origin origin) {
    ParameterFile after = draft_;
    change(after);
    after.station = address();
    if (after != draft_) {
        trackUnits(draft_, after);
        undo_.push(new Edit(*this, what, std::move(after), origin));
    }
}

void EditedFile::set(const Descriptor& descriptor, const std::optional<Value>& value) {
    dropTypo(descriptor.key);
    edit(model()->fullLabel(descriptor), [&](ParameterFile& file) {
        if (value) {
            file.values[descriptor.key] = *value;
        } else {
            file.values.erase(descriptor.key);
        }
    });
}

void EditedFile::type(const Descriptor& descriptor, const QString& text) {
    try {
        set(descriptor, text.trimmed().isEmpty() ? std::nullopt : std::optional(parseValue(descriptor, text)));
    } catch (const Error& error) {
        typos_[descriptor.key] = {text, error.text()};
        emit changed();
    }
}

void EditedFile::dropTypo(const QString& key) {
    if (typos_.erase(key) != 0) {
        emit changed();
    }
}

void EditedFile::requireNoTypos() const {
    Problems problems;
    for (const auto& [key, typo] : typos_) {
        problems.push_back({model()->fullLabel(model()->parameter(key)), typo.problem});
    }
    throwIfErrors(problems, ErrorCode::Invalid, title());
}

void EditedFile::save(const QString& path) {
    requireNoTypos();
    const QString text = updateParameterFile(source_, draft_);
    Record(BackupStore()).saveFile(path, text, path == path_ ? Record::Saving::Edit : Record::Saving::NewFile);
    source_ = text;
    path_ = path;
    saved_ = draft_;
    isFile_ = true;
    emit changed();
}

void EditedFile::reload(const ParsedFile& parsed) {
    source_ = parsed.source;
    saved_ = parsed.file;
    typos_.clear();
    edit(Text::tr("Reload"), [&parsed](ParameterFile& file) { file = parsed.file; });
    emit changed();
}

void EditedFile::setAddress(int address) {
    draft_.station = address;
    emit changed();
}

Text EditedFile::take(const Text& what, const Worked& worked, bool isDerived) {
    ParameterFile after = draft_;
    Text warning = takeWorked(after, worked, isDerived);
    if (after != draft_) {
        undo_.push(new Edit(*this, what, std::move(after), Origin::User));
    }
    return warning;
}

void EditedFile::follow(const ParameterFile& values) {
    saved_ = draft_ = values;
}

} // namespace r7::ui
