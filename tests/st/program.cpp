#include "tests/st/program.h"

#include <QStringList>

#include <stdexcept>

namespace r7::st {
namespace {

using Cells = std::int32_t*;
using Evaluate = std::function<std::int32_t(Cells)>;

struct Expression {
    Evaluate value;
    QString type;
};

/// Where a variable is: a fixed cell, plus whatever its indexes come to.
struct Place {
    int cell = 0;
    Evaluate shift;
    Variable variable;
};

/// The one standard block that is needed.
constexpr auto timer = R"(FUNCTION_BLOCK TON
VAR_INPUT IN : BOOL; PT : DINT; END_VAR
VAR_OUTPUT Q : BOOL; END_VAR
VAR Now : DINT; Since : DINT; WasOn : BOOL; END_VAR
    IF IN AND NOT WasOn THEN Since := Now; END_IF;
    WasOn := IN;
    Q := IN AND Now - Since >= PT;
END_FUNCTION_BLOCK )";

std::int32_t valueOf(const QString& literal) {
    if (literal.startsWith("16#")) {
        return literal.mid(3).toInt(nullptr, 16);
    }
    if (literal.startsWith("T#")) {
        return literal.mid(2).chopped(2).toInt();
    }
    return literal == "TRUE" ? 1 : literal.toInt();
}

std::int32_t within(std::int64_t value, std::int64_t low, std::int64_t high) {
    if (value < low || value > high) {
        throw std::runtime_error(std::to_string(value) + " is outside " + std::to_string(low) + ".." +
                                 std::to_string(high));
    }
    return static_cast<std::int32_t>(value);
}

template <class Operation>
Evaluate combine(const Expression& left, const Expression& right, Operation operation) {
    return [a = left.value, b = right.value, operation](Cells cells) {
        const std::int64_t first = a(cells);
        return within(operation(first, std::int64_t{b(cells)}), INT32_MIN, INT32_MAX);
    };
}

Evaluate binary(const QString& sign, const Expression& a, const Expression& b) {
    using Make = Evaluate (*)(const Expression&, const Expression&);
    static constexpr auto by = []<class Operation>(Operation) -> Make {
        return [](const Expression& x, const Expression& y) { return combine(x, y, Operation()); };
    };

    static const std::map<QString, Make> operations{
        {"OR", by(std::bit_or<>())},
        {"AND", by(std::bit_and<>())},
        {"=", by(std::equal_to<>())},
        {"<>", by(std::not_equal_to<>())},
        {"<", by(std::less<>())},
        {"<=", by(std::less_equal<>())},
        {">", by(std::greater<>())},
        {">=", by(std::greater_equal<>())},
        {"+", by(std::plus<>())},
        {"-", by(std::minus<>())},
        {"*", by(std::multiplies<>())},
        // Vendors differ on a negative operand of these two.
        {"/", by([](auto x, auto y) { return within(x, 0, INT32_MAX) / within(y, 1, INT32_MAX); })},
        {"MOD", by([](auto x, auto y) { return within(x, 0, INT32_MAX) % within(y, 1, INT32_MAX); })},
        {"MIN", by([](auto x, auto y) { return std::min(x, y); })},
        {"MAX", by([](auto x, auto y) { return std::max(x, y); })},
        {"SHL", by([](auto x, auto y) { return x << within(y, 0, 15) & 0xFFFF; })},
        {"SHR", by([](auto x, auto y) { return x >> within(y, 0, 15); })}};
    return operations.at(sign)(a, b);
}

} // namespace

/// Turns one body into closures.
class Compiler {
public:
    using Flow = Program::Flow;
    using Statement = Program::Statement;

    Compiler(const Program& program, const Program::Scope& scope, const QString& text)
        : program_(program), scope_(scope), tokens_(text) {}

    Statement statements() {
        std::vector<Statement> list;
        while (!tokens_.atEnd() && !tokens_.peek().text.startsWith("END_") && !tokens_.peek().text.startsWith("ELS")) {
            list.push_back(statement());
            tokens_.expect(";");
        }
        return [list](Cells cells) {
            for (const Statement& each : list) {
                if (const Flow flow = each(cells); flow != Flow::On) {
                    return flow;
                }
            }
            return Flow::On;
        };
    }

    Statement body() {
        Statement all = statements();
        if (!tokens_.atEnd()) {
            tokens_.fail("a statement was expected");
        }
        return all;
    }

    Place place() {
        const Program::Scope* scope = &scope_;
        while (const Program::Instance* instance = takeInstance(*scope)) {
            tokens_.expect(".");
            scope = &instance->scope;
        }
        const auto symbol = scope->find(tokens_.peek().text);
        if (symbol == scope->end()) {
            tokens_.fail("no such variable");
        }
        tokens_.take();

        Place found{symbol->second.cell, {}, symbol->second.variable};
        while (true) {
            const Type* type = found.variable.last ? nullptr : program_.typeNamed(found.variable.type);
            if (type != nullptr && type->alias) {
                found.variable = *type->alias;
            } else if (found.variable.last && tokens_.takeIf("[")) {
                index(found);
            } else if (type != nullptr && tokens_.takeIf(".")) {
                member(found, *type);
            } else if (type != nullptr || found.variable.last) {
                tokens_.fail("only single values can be used");
            } else {
                return found;
            }
        }
    }

private:
    const Program::Instance* takeInstance(const Program::Scope& scope) {
        const auto symbol = scope.find(tokens_.peek().text);
        if (symbol == scope.end() || !symbol->second.instance) {
            return nullptr;
        }
        tokens_.take();
        return symbol->second.instance.get();
    }

    /// Its body is compiled for this call, with each VAR_IN_OUT standing for the caller's variable.
    Statement invoke(const Program::Instance& instance) {
        Program::Scope scope = instance.scope;
        std::vector<std::pair<int, Evaluate>> inputs;
        for (const char* before = "("; !tokens_.takeIf(")"); before = ",") {
            tokens_.expect(before);
            const auto formal = std::ranges::find(instance.unit->variables, tokens_.take().text, &Variable::name);
            if (formal == instance.unit->variables.end() || !formal->section.startsWith("VAR_IN")) {
                tokens_.fail("no such input before this");
            }

            tokens_.expect(":=");
            if (formal->section == "VAR_IN_OUT") {
                scope[formal->name] = scope_.at(tokens_.take().text);
                require(scope[formal->name].variable.type == formal->type);
            } else {
                inputs.emplace_back(scope.at(formal->name).cell, typed(formal->type).value);
            }
        }

        return [inputs, inner = Compiler(program_, scope, instance.unit->body).body()](Cells cells) {
            for (const auto& [cell, value] : inputs) {
                cells[cell] = value(cells);
            }
            inner(cells);
            return Flow::On;
        };
    }

    void index(Place& array) {
        const int last = *std::exchange(array.variable.last, std::nullopt);
        array.shift = [outer = array.shift, at = typed("DINT").value, last, size = program_.sizeOf(array.variable)](
                          Cells cells) { return (outer ? outer(cells) : 0) + size * within(at(cells), 0, last); };
        tokens_.expect("]");
    }

    void member(Place& structure, const Type& type) {
        for (const Variable& each : type.members) {
            if (tokens_.takeIf(each.name)) {
                structure.variable = each;
                return;
            }
            structure.cell += program_.sizeOf(each);
        }
        tokens_.fail("no such member");
    }

    Statement statement() {
        if (tokens_.takeIf("IF")) {
            Statement whole = branches();
            tokens_.expect("END_IF");
            return whole;
        }
        if (tokens_.takeIf("FOR")) {
            return loop();
        }
        if (tokens_.takeIf("EXIT")) {
            return [](Cells) { return Flow::Exit; };
        }
        if (tokens_.takeIf("RETURN")) {
            return [](Cells) { return Flow::Return; };
        }

        if (const Program::Instance* instance = takeInstance(scope_)) {
            return invoke(*instance);
        }

        const Place target = place();
        if (target.variable.section == "VAR CONSTANT") {
            tokens_.fail("a constant cannot be changed");
        }
        tokens_.expect(":=");
        return [cell = target.cell, shift = target.shift, value = typed(target.variable.type).value](Cells cells) {
            const std::int32_t result = value(cells);
            cells[cell + (shift ? shift(cells) : 0)] = result;
            return Flow::On;
        };
    }

    Statement branches() {
        const Evaluate condition = typed("BOOL").value;
        tokens_.expect("THEN");
        const Statement then = statements();

        Statement otherwise = [](Cells) { return Flow::On; };
        if (tokens_.takeIf("ELSIF")) {
            otherwise = branches();
        } else if (tokens_.takeIf("ELSE")) {
            otherwise = statements();
        }
        return [condition, then, otherwise](Cells cells) {
            return condition(cells) != 0 ? then(cells) : otherwise(cells);
        };
    }

    Statement loop() {
        const int counter = place().cell;
        tokens_.expect(":=");
        const Evaluate first = typed("DINT").value;
        tokens_.expect("TO");
        const Evaluate last = typed("DINT").value;
        const int step = tokens_.takeIf("BY") ? typed("DINT").value(nullptr) : 1;
        tokens_.expect("DO");
        const Statement inner = statements();
        tokens_.expect("END_FOR");

        return [counter, first, last, step, inner](Cells cells) {
            cells[counter] = first(cells);
            for (const std::int32_t end = last(cells); step * cells[counter] <= step * end; cells[counter] += step) {
                if (const Flow flow = inner(cells); flow != Flow::On) {
                    return flow == Flow::Return ? flow : Flow::On;
                }
            }
            return Flow::On;
        };
    }

    Expression typed(const QString& type) {
        Expression result = expression(0);
        require(result.type == type);
        return result;
    }

    void require(bool typesAgree) const {
        if (!typesAgree) {
            tokens_.fail("the types before this do not agree");
        }
    }

    /// Both sides of AND and OR are always evaluated, as some vendors do.
    Expression expression(std::size_t level) {
        static const std::vector<QStringList> levels{{"OR"},     {"AND"},          {"=", "<>"}, {"<", "<=", ">", ">="},
                                                     {"+", "-"}, {"*", "/", "MOD"}};
        if (level == levels.size()) {
            return operand();
        }

        Expression left = expression(level + 1);
        while (levels[level].contains(tokens_.peek().text)) {
            const QString sign = tokens_.take().text;
            const Expression right = expression(level + 1);
            require(left.type == right.type && (level == 2 || (left.type == "DINT") == (level > 2)));
            left = {binary(sign, left, right), level == 2 || level == 3 ? "BOOL" : left.type};
        }
        return left;
    }

    Expression operand() {
        const QString text = tokens_.peek().text;
        if (tokens_.takeIf("(")) {
            Expression inner = expression(0);
            tokens_.expect(")");
            return inner;
        }
        if (tokens_.takeIf("NOT") || tokens_.takeIf("-")) {
            const Expression inner = operand();
            require(inner.type == (text == "-" ? "DINT" : "BOOL"));
            return {[value = inner.value, from = text == "-" ? 0 : 1](Cells cells) { return from - value(cells); },
                    inner.type};
        }
        if (text == "TRUE" || text == "FALSE" || text.startsWith("T#") || (!text.isEmpty() && text[0].isDigit())) {
            return literal(tokens_.take().text);
        }
        if (!scope_.contains(text)) {
            return call(tokens_.take().text);
        }

        const Place found = place();
        if (!found.shift) {
            return {[cell = found.cell](Cells cells) { return cells[cell]; }, found.variable.type};
        }
        return {[cell = found.cell, shift = found.shift](Cells cells) { return cells[cell + shift(cells)]; },
                found.variable.type};
    }

    static Expression literal(const QString& text) {
        const bool isNumber = text[0].isDigit() || text.startsWith("T#");
        const char* plainType = isNumber ? "DINT" : "BOOL";
        return {[value = valueOf(text)](Cells) { return value; }, text.startsWith("16#") ? "WORD" : plainType};
    }

    std::vector<Expression> arguments(const QStringList& types) {
        std::vector<Expression> list;
        for (const QString& type : types) {
            tokens_.expect(list.empty() ? "(" : ",");
            list.push_back(typed(type));
        }
        tokens_.expect(")");
        return list;
    }

    Expression call(const QString& name) {
        if (name == "WORD_TO_DINT") {
            return {arguments({"WORD"})[0].value, "DINT"};
        }
        if (name == "DINT_TO_WORD") {
            return {[value = arguments({"DINT"})[0].value](Cells cells) { return within(value(cells), 0, 0xFFFF); },
                    "WORD"};
        }
        if (QStringList{"MIN", "MAX", "SHL", "SHR"}.contains(name)) {
            const std::vector<Expression> both = arguments({name.startsWith('M') ? "DINT" : "WORD", "DINT"});
            return {binary(name, both[0], both[1]), both[0].type};
        }
        if (!program_.functions_.contains(name)) {
            tokens_.fail("no such name before this");
        }

        const Program::Function& function = program_.functions_.at(name);
        QStringList types;
        for (const Program::Symbol& input : function.inputs) {
            types << input.variable.type;
        }
        return {[&function, values = arguments(types)](Cells cells) {
                    for (std::size_t i = 0; i < values.size(); ++i) {
                        cells[function.inputs[i].cell] = values[i].value(cells);
                    }
                    function.body(cells);
                    return cells[function.result.cell];
                },
                function.result.variable.type};
    }

    const Program& program_;
    const Program::Scope& scope_;
    Tokens tokens_;
};

Program::Program(const QString& text, const QString& companion) : source_(parseSource(timer + text)) {
    for (const Unit& unit : source_.units) {
        if (unit.result.isEmpty()) {
            continue;
        }
        Scope scope = allocate(unit, false);
        std::vector<Symbol> inputs;
        for (const Variable& variable : unit.variables) {
            if (variable.section == "VAR_INPUT") {
                inputs.push_back(scope[variable.name]);
            }
        }
        const Symbol result = scope[unit.name] = allocate(Variable{unit.name, unit.result});
        functions_[unit.name] = {result, inputs, Compiler(*this, scope, unit.body).body()};
    }

    const Unit& block = source_.units.back();
    scope_ = allocate(block, true);
    block_ = Compiler(*this, scope_, block.body).body();

    if (const auto other = std::ranges::find(source_.units, companion, &Unit::name); other != source_.units.end()) {
        Scope scope = allocate(*other, false);
        for (const Variable& variable : other->variables) {
            if (variable.section.startsWith("VAR_IN")) {
                scope[variable.name] = scope_.at(variable.name);
            }
        }
        companion_ = Compiler(*this, scope, other->body).body();
    }
}

int Program::cellOf(const QString& path) const {
    const Place place = Compiler(*this, scope_, path).place();
    return place.cell + (place.shift ? place.shift(nullptr) : 0);
}

const Type* Program::typeNamed(const QString& name) const {
    const auto found = std::ranges::find(source_.types, name, &Type::name);
    return found == source_.types.end() ? nullptr : &*found;
}

int Program::sizeOf(const Variable& variable) const {
    const Type* type = typeNamed(variable.type);
    int size = type == nullptr ? 1 : 0;
    if (type != nullptr) {
        for (const Variable& member : type->alias ? std::vector{*type->alias} : type->members) {
            size += sizeOf(member);
        }
    }
    return size * (variable.last.value_or(0) + 1);
}

Program::Symbol Program::allocate(const Variable& variable) {
    if (const auto part = std::ranges::find(source_.units, variable.type, &Unit::name); part != source_.units.end()) {
        Instance instance{&*part, allocate(*part, false)};
        if (part->name == "TON") {
            instance.scope.at("Now").cell = clockCell;
        }
        return {0, variable, std::make_shared<Instance>(std::move(instance))};
    }

    const auto cell = static_cast<int>(initial_.size());
    initial_.resize(cell + sizeOf(variable), valueOf(variable.initial));
    return {cell, variable};
}

Program::Scope Program::allocate(const Unit& unit, bool withInOuts) {
    Scope scope;
    for (const Variable& variable : unit.variables) {
        if (withInOuts || variable.section != "VAR_IN_OUT") {
            scope[variable.name] = allocate(variable);
        }
    }
    return scope;
}

} // namespace r7::st
