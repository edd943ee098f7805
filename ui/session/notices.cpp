#include "ui/session/notices.h"

#include <QTimer>

namespace r7::ui {

void Notices::post(Notice notice) {
    const auto old = std::ranges::find(notices_, notice.id, &Notice::id);
    if (notice.tone == Tone::Good && notice.choices.empty()) { // good news need not be dismissed
        QTimer::singleShot(8000, this, [this, id = notice.id, text = notice.text.str()] {
            if (std::erase_if(notices_, [&](const Notice& each) { return each.id == id && each.text.str() == text; }) >
                0) {
                emit changed();
            }
        });
    }

    const bool same = old != notices_.end() && old->text.str() == notice.text.str() && old->closable == notice.closable;
    if (old != notices_.end()) {
        *old = std::move(notice);
    } else {
        // Only the first few are on show, and the one with Release must be among them.
        const bool isHolding = !notices_.empty() && notices_.front().id == "held";
        const auto front = notices_.begin() + (isHolding ? 1 : 0);
        const auto place = notice.closable ? notices_.end() : front;
        notices_.insert(place, std::move(notice));
    }
    if (!same) {
        emit changed();
    }
}

void Notices::withdraw(const QString& prefix) {
    if (std::erase_if(notices_, [&prefix](const Notice& notice) { return notice.id.startsWith(prefix); }) > 0) {
        emit changed();
    }
}

void Notices::dismiss(const QString& id) {
    if (std::erase_if(notices_, [&id](const Notice& notice) { return notice.id == id; }) > 0) {
        emit changed();
    }
}

} // namespace r7::ui
