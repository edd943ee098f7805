#include "tests/st/source.h"

#include <QRegularExpression>

#include <stdexcept>

namespace r7::st {
namespace {

Variable parseVariable(Tokens& tokens, const QString& name) {
    Variable variable{.name = name};
    if (tokens.takeIf("ARRAY")) {
        for (const char* expected : {"[", "0", ".."}) {
            tokens.expect(expected);
        }
        variable.last = tokens.take().text.toInt();
        tokens.expect("]");
        tokens.expect("OF");
    }

    variable.type = tokens.take().text;
    if (tokens.takeIf(":=")) {
        variable.initial = tokens.takeIf("-") ? "-" : "";
        variable.initial += tokens.take().text;
    }
    variable.comment = tokens.expect(";").comment;
    return variable;
}

std::vector<Variable> parseVariables(Tokens& tokens, const QString& end) {
    std::vector<Variable> variables;
    while (tokens.peek().text != end) {
        const QString name = tokens.take().text;
        tokens.expect(":");
        variables.push_back(parseVariable(tokens, name));
    }
    return variables;
}

Type parseType(Tokens& tokens) {
    const Token& name = tokens.take();
    Type type{.name = name.text, .comment = name.preface};
    tokens.expect(":");
    if (!tokens.takeIf("STRUCT")) {
        type.alias = parseVariable(tokens, type.name);
        return type;
    }

    type.members = parseVariables(tokens, "END_STRUCT");
    tokens.take();
    tokens.expect(";");
    return type;
}

Unit parseUnit(Tokens& tokens, const QString& text) {
    const Token& opening = tokens.take();
    const QString kind = opening.text;
    if (kind != "FUNCTION" && kind != "FUNCTION_BLOCK" && kind != "PROGRAM") {
        tokens.fail("a declaration was expected");
    }

    Unit unit{.name = tokens.take().text, .comment = opening.preface, .isProgram = kind == "PROGRAM"};
    if (tokens.takeIf(":")) {
        unit.result = tokens.take().text;
    }

    qsizetype begin = 0;
    while (tokens.peek().text.startsWith("VAR")) {
        QString section = tokens.take().text;
        section += tokens.takeIf("CONSTANT") ? " CONSTANT" : "";
        for (Variable& variable : parseVariables(tokens, "END_VAR")) {
            variable.section = section;
            unit.variables.push_back(variable);
        }
        begin = tokens.take().end;
    }

    while (tokens.peek().text != "END_" + kind) {
        tokens.take();
    }
    const Token& end = tokens.take();
    unit.body = text.mid(begin, end.end - end.text.size() - begin);
    return unit;
}

} // namespace

Tokens::Tokens(const QString& source) {
    static const QRegularExpression token(R"(\(\*(.*?)\*\)|16#[0-9A-F]+|T#\d+ms|\w+|:=|<>|<=|>=|\.\.|\S)",
                                          QRegularExpression::DotMatchesEverythingOption);
    int line = 1;
    qsizetype counted = 0;
    QStringList preface;
    for (const QRegularExpressionMatch& match : token.globalMatch(source)) {
        line += static_cast<int>(QStringView(source).sliced(counted, match.capturedStart() - counted).count(u'\n'));
        counted = match.capturedStart();

        if (!match.hasCaptured(1)) {
            tokens_.push_back({match.captured(), line, match.capturedEnd(), {}, std::exchange(preface, {}).join('\n')});
        } else if (!tokens_.empty() && tokens_.back().line == line) {
            tokens_.back().comment = match.captured(1).trimmed();
        } else {
            preface << match.captured(1).simplified();
        }
    }
    tokens_.push_back({{}, line});
}

const Token& Tokens::take() {
    if (atEnd()) {
        fail("the text ends too soon");
    }
    return tokens_[at_++];
}

bool Tokens::takeIf(const QString& text) {
    if (peek().text != text) {
        return false;
    }
    take();
    return true;
}

const Token& Tokens::expect(const QString& text) {
    if (peek().text != text) {
        fail(text + " was expected");
    }
    return take();
}

void Tokens::fail(const QString& what) const {
    throw std::runtime_error(QString("line %1, at \"%2\": %3").arg(peek().line).arg(peek().text, what).toStdString());
}

Source parseSource(const QString& text) {
    Source source;
    Tokens tokens(text);
    source.comment = tokens.peek().text == "TYPE" ? tokens.peek().preface : QString();
    while (!tokens.atEnd()) {
        if (!tokens.takeIf("TYPE")) {
            source.units.push_back(parseUnit(tokens, text));
            continue;
        }
        while (!tokens.takeIf("END_TYPE")) {
            source.types.push_back(parseType(tokens));
        }
    }
    return source;
}

} // namespace r7::st
