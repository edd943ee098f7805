#include "ui/window/link_badge.h"

#include "ui/widgets/controls.h"

namespace r7::ui {

LinkBadge::LinkBadge(Session& session) : session_(session) {
    setObjectName("linkBadge");
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&session, &Session::linkChanged, this, &LinkBadge::refresh);
    connect(&session.connection, &Connection::busyChanged, this, &LinkBadge::refresh);
    connect(&session.live, &LiveData::recordingChanged, this, &LinkBadge::refresh);
    refresh();
}

void LinkBadge::refresh() {
    const Connection& connection = session_.connection;
    const QString address = connection.isOpen() ? connection.options().address.text : QString();
    QStringList parts;
    if (session_.isSimulated()) {
        parts << Text::tr("SIMULATED");
    }
    parts << (connection.isOpen() ? fontMetrics().elidedText(address.section('?', 0, 0), Qt::ElideMiddle, 170)
                                  : Text::tr("Not connected").str());
    if (session_.live.recording() != nullptr) {
        parts << Text::tr("Recording");
    }
    if (session_.reader.isLost()) {
        parts << Text::tr("No answer");
    } else if (connection.isBusy()) {
        parts << (session_.isConnected() ? Text::tr("Working…") : Text::tr("Connecting…"));
    }
    setText(parts.join("  ·  "));
    setToolTip(plainTip(address));

    Tone tone = session_.isConnected() ? Tone::Good : Tone::Muted;
    if (session_.reader.isLost()) {
        tone = Tone::Bad;
    } else if (session_.isSimulated()) {
        tone = Tone::Warning;
    }
    setStyleSheet(
        QString("#linkBadge { color: %1; background: %2; border-radius: 10px; padding: 3px 12px; font-weight: bold }")
            .arg(colorOf(tone).name(), washOf(tone).name()));
}

} // namespace r7::ui
