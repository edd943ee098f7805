// Runs the controller's block as it is shipped. Types are strict, and every index and conversion is checked.
#pragma once

#include "tests/st/source.h"

#include <functional>
#include <map>
#include <memory>

namespace r7::st {

/// Every BOOL, WORD and DINT takes one cell.
using Memory = std::vector<std::int32_t>;

class Program {
public:
    /// The last unit is the one that runs. A `companion` is a second block, which shares its inputs of the same names.
    explicit Program(const QString& text, const QString& companion = {});

    /// The cell from which every timer takes the time, in milliseconds.
    static constexpr int clockCell = 0;

    /// With the initial values.
    const Memory& freshMemory() const { return initial_; }
    /// The cell of a variable of the last unit, such as "Stations[2].Own[0]".
    int cellOf(const QString& path) const;
    /// Calls that unit once.
    void scan(Memory& memory) const { block_(memory.data()); }
    void callCompanion(Memory& memory) const { companion_(memory.data()); }

private:
    friend class Compiler;

    enum class Flow { On, Exit, Return };
    using Statement = std::function<Flow(std::int32_t*)>;
    struct Instance;
    struct Symbol {
        int cell = 0;
        Variable variable;
        std::shared_ptr<const Instance> instance; // if its type is a function block
    };
    using Scope = std::map<QString, Symbol>;
    struct Function {
        Symbol result;
        std::vector<Symbol> inputs;
        Statement body;
    };
    struct Instance {
        const Unit* unit = nullptr;
        Scope scope;
    };

    const Type* typeNamed(const QString& name) const;
    int sizeOf(const Variable& variable) const;
    Symbol allocate(const Variable& variable);
    Scope allocate(const Unit& unit, bool withInOuts);

    Source source_;
    Memory initial_{0}; // the clock
    Scope scope_;
    std::map<QString, Function> functions_;
    Statement block_;
    Statement companion_;
};

} // namespace r7::st
