// What the user should know, shown as banners. One per id, so that repeated trouble never piles up.
#pragma once

#include "core/diagnostics/text.h"
#include "ui/theme/theme.h"

#include <QObject>

#include <functional>

namespace r7::ui {

struct Notice {
    struct Choice {
        Text label;
        std::function<void()> run;
    };

    QString id;
    Tone tone = Tone::Accent;
    Text text;
    std::vector<Choice> choices;
    bool closable = true;
};

class Notices : public QObject {
    Q_OBJECT

public:
    const std::vector<Notice>& all() const { return notices_; }
    void post(Notice notice);
    /// Every notice whose id starts so.
    void withdraw(const QString& prefix);
    /// Only the one with this very id.
    void dismiss(const QString& id);

signals:
    void changed();

private:
    std::vector<Notice> notices_;
};

} // namespace r7::ui
