#include "ui/session/notices.h"

namespace r7::ui {

void Notices::post(Notice notice) {
    const auto old = std::ranges::find(notices_, notice.id, &Notice::id);
    const bool same = old != notices_.end() && old->text.str() == notice.text.str();
    if (old != notices_.end()) {
        *old = std::move(notice);
    } else {
        notices_.insert(notice.closable ? notices_.end() : notices_.begin(), std::move(notice));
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

} // namespace r7::ui
