#include "cli/terminal/typed_words.h"

#include "core/parameters/decimal.h"

namespace r7::cli {
namespace {

const Option* optionIn(const QString& plain, const std::vector<Option>& known) {
    const auto found = std::ranges::find_if(known, [&plain](const Option& option) {
        return plain == "--" + option.name || (!option.letter.isEmpty() && plain == '-' + option.letter);
    });
    return found == known.end() ? nullptr : &*found;
}

} // namespace

QStringList plainWords(const QStringList& words, const std::vector<Option>& known, QStringList commands) {
    QStringList result = words.mid(0, 1);
    QStringList waiting = words.mid(1);
    bool isValue = false;
    bool isGlued = false; // the word is the rest of one that was split

    while (!waiting.isEmpty() && waiting.first() != "--") {
        const QString word = waiting.takeFirst();
        const QString folded = foldToAscii(word); // of the same length
        const QString head = folded.section(' ', 0, 0);
        const Option* option = isValue ? nullptr : optionIn(head, known);
        const bool isKeyword = option != nullptr || (!isValue && commands.contains(head));

        // What was pasted in one piece goes on with its next option.
        qsizetype end = isKeyword ? head.size() : word.size();
        for (qsizetype at = folded.indexOf(' '); at >= 0 && at < end; at = folded.indexOf(' ', at + 1)) {
            const Option* next = optionIn(folded.mid(at + 1).section(' ', 0, 0), known);
            if (next != nullptr && isGlued) {
                end = at;
            } else if (next != nullptr && word[at] != ' ') {
                throw Error(ErrorCode::Usage, Text::tr("\"%1\" has a full-width or no-break space before --%2, which "
                                                       "makes the option part of it. Type a plain space there.")
                                                  .arg(word.left(80), next->name));
            }
        }

        result << (isKeyword ? head : word.left(end));
        const QString rest = word.mid(end).trimmed();
        isGlued = !rest.isEmpty();
        if (isGlued) {
            waiting.prepend(rest);
        }
        if (option == nullptr && !isValue) {
            commands.clear(); // only the first operand is one
        }
        isValue = option != nullptr && !option->value.isEmpty();
    }
    return result + waiting;
}

} // namespace r7::cli
