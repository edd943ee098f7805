// The tokens and declarations of a Structured Text file, for the subset that the controller's block uses.
#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace r7::st {

struct Token {
    QString text;
    int line = 0;
    qsizetype end = 0;
    QString comment; // the one that follows it on its line
    QString preface; // those on lines of their own before it
};

/// Throws std::runtime_error, with the line, for anything outside the subset.
class Tokens {
public:
    explicit Tokens(const QString& source);

    const Token& peek() const { return tokens_.at(at_); }
    const Token& take();
    bool takeIf(const QString& text);
    const Token& expect(const QString& text);
    bool atEnd() const { return at_ + 1 == tokens_.size(); }
    [[noreturn]] void fail(const QString& what) const;

private:
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
};

struct Variable {
    QString name;
    QString type;
    std::optional<int> last; // an array's upper bound; the lower is always 0
    QString initial;
    QString section; // VAR, VAR CONSTANT, VAR_INPUT and so on
    QString comment;
};

/// A structure has members. Any other type is its one `alias`.
struct Type {
    QString name;
    std::vector<Variable> members;
    std::optional<Variable> alias;
    QString comment;
};

struct Unit {
    QString name;
    QString result; // only a function has one
    std::vector<Variable> variables;
    QString body;
    QString comment;
    bool isProgram = false;
};

struct Source {
    std::vector<Type> types;
    std::vector<Unit> units;
    QString comment; // at the head of the types
};

Source parseSource(const QString& text);

} // namespace r7::st
