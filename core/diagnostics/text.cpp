#include "core/diagnostics/text.h"

#include <QCoreApplication>
#include <QStringList>

namespace r7 {

Text Text::tr(const char* source) {
    Text text;
    text.source_ = source;
    return text;
}

Text Text::tr(const char* source, const char* meaning) {
    Text text;
    text.source_ = source;
    text.meaning_ = meaning;
    return text;
}

Text Text::join(const std::vector<Text>& parts, const QString& separator) {
    Text text;
    if (!parts.empty()) {
        text.verbatim_ = separator;
        text.facts_ = parts;
        text.list_ = true;
    }
    return text;
}

QString Text::str() const {
    return render(/*translated=*/true);
}

QString Text::english() const {
    return render(/*translated=*/false);
}

QString Text::render(bool translated) const {
    QStringList facts;
    for (const Text& fact : facts_) {
        facts << fact.render(translated);
    }

    if (list_) {
        return facts.join(verbatim_);
    }

    QString pattern = verbatim_;
    if (source_ != nullptr) {
        pattern = translated ? QCoreApplication::translate("Text", source_, meaning_) : QString::fromUtf8(source_);
    }
    if (facts.isEmpty()) {
        return pattern;
    }

    QString result;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int slot = pattern[i] == u'%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (slot >= 1 && slot <= facts.size()) {
            result += facts[slot - 1];
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

Text sentences(std::vector<Text> parts) {
    std::erase_if(parts, [](const Text& part) { return part.isEmpty(); });
    return Text::join(parts, " ");
}

} // namespace r7
