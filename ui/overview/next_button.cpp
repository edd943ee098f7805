#include "ui/overview/next_button.h"

#include <QStyle>

namespace r7::ui {

NextButton::NextButton(Session& session, Station& station, bool leads)
    : session_(session), station_(&station), leads_(leads) {
    setAutoDefault(false);
    connect(this, &QPushButton::clicked, this, [this] {
        const NextOffer now = offer();
        if (!now.take) {
            return;
        }

        session_.workspace.select(station_->address());
        now.take();
        if (now.page == NextOffer::Page::Parameters) {
            emit parametersRequested();
        } else if (now.page == NextOffer::Page::Calibrate) {
            emit calibrationRequested();
        }
    });
}

NextOffer NextButton::offer() {
    return station_ ? nextOfferAt(session_, *station_, *window()) : NextOffer();
}

void NextButton::refresh() {
    const NextOffer now = offer();
    present(*this, leads_ || now.kind == NextOffer::Kind::Optional ? now.caption() : now.label,
            leads_ && now.kind < NextOffer::Kind::Optional);
    setEnabled(now.take != nullptr);
}

void present(QPushButton& button, const Text& text, bool standsOut) {
    button.setText(text.str().replace('&', "&&"));
    if (button.property("primary").toBool() != standsOut) {
        button.setProperty("primary", standsOut);
        button.style()->unpolish(&button);
        button.style()->polish(&button);
    }
}

} // namespace r7::ui
