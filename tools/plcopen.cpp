#include "tools/plcopen.h"

#include "tests/st/source.h"

#include <QXmlStreamWriter>

#include <functional>
#include <map>

namespace r7::st {
namespace {

class XmlWriter {
public:
    explicit XmlWriter(QString& out) : xml_(&out) {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
    }

    void project(const Source& source) {
        const Attributes namespaces{{"xmlns", "http://www.plcopen.org/xml/tc6_0201"},
                                    {"xmlns:xhtml", "http://www.w3.org/1999/xhtml"}};
        element("project", namespaces, [&] {
            element("fileHeader", {{"companyName", "R7 Studio"},
                                   {"productName", "R7 Studio"},
                                   {"productVersion", "1"},
                                   {"creationDateTime", "2026-12-20T00:00:00"}});
            element("contentHeader", {{"name", "R7_Mailbox"}}, [&] {
                xml_.writeTextElement("Comment", source.comment);
                element("coordinateInfo", {}, [&] { scalings(); });
            });
            element("types", {}, [&] {
                element("dataTypes", {},
                        [&] { std::ranges::for_each(source.types, [this](const Type& each) { dataType(each); }); });
                element("pous", {},
                        [&] { std::ranges::for_each(source.units, [this](const Unit& each) { pou(each); }); });
            });
            element("instances", {}, [&] { element("configurations"); });
        });
    }

private:
    using Attributes = std::vector<std::pair<QString, QString>>;

    void element(const QString& name, const Attributes& attributes = {}, const std::function<void()>& content = [] {}) {
        xml_.writeStartElement(name);
        for (const auto& [key, value] : attributes) {
            xml_.writeAttribute(key, value);
        }
        content();
        xml_.writeEndElement();
    }

    /// The schema allows any XHTML, but Beremiz and OpenPLC read only this form.
    void formatted(const QString& name, const QString& text) {
        if (!text.isEmpty()) {
            element(name, {}, [&] { element("xhtml:p", {}, [&] { xml_.writeCDATA(text); }); });
        }
    }

    void scalings() {
        for (const char* language : {"fbd", "ld", "sfc"}) {
            element(language, {}, [this] { element("scaling", {{"x", "1"}, {"y", "1"}}); });
        }
    }

    void typeOf(const Variable& variable) {
        if (variable.last) {
            element("array", {}, [&] {
                element("dimension", {{"lower", "0"}, {"upper", QString::number(*variable.last)}});
                element("baseType", {}, [&] { typeOf({.type = variable.type}); });
            });
        } else if (variable.type.startsWith("R7_") || variable.type == "TON") {
            element("derived", {{"name", variable.type}});
        } else {
            element(variable.type);
        }
    }

    void variables(const std::vector<Variable>& list) {
        for (const Variable& variable : list) {
            element("variable", {{"name", variable.name}}, [&] {
                element("type", {}, [&] { typeOf(variable); });
                if (!variable.initial.isEmpty()) {
                    element("initialValue", {}, [&] { element("simpleValue", {{"value", variable.initial}}); });
                }
                formatted("documentation", variable.comment);
            });
        }
    }

    void dataType(const Type& type) {
        element("dataType", {{"name", type.name}}, [&] {
            element("baseType", {}, [&] {
                if (type.alias) {
                    typeOf(*type.alias);
                } else {
                    element("struct", {}, [&] { variables(type.members); });
                }
            });
            formatted("documentation", type.comment);
        });
    }

    void pouInterface(const Unit& unit) {
        if (!unit.result.isEmpty()) {
            element("returnType", {}, [&] { typeOf({.type = unit.result}); });
        }

        for (const auto& [section, name] : Attributes{{"VAR_INPUT", "inputVars"},
                                                      {"VAR_OUTPUT", "outputVars"},
                                                      {"VAR_IN_OUT", "inOutVars"},
                                                      {"VAR", "localVars"},
                                                      {"VAR CONSTANT", "localVars"}}) {
            std::vector<Variable> list = unit.variables;
            std::erase_if(list, [wanted = section](const Variable& variable) { return variable.section != wanted; });
            if (!list.empty()) {
                element(name, section == "VAR CONSTANT" ? Attributes{{"constant", "true"}} : Attributes(),
                        [&] { variables(list); });
            }
        }
    }

    void pou(const Unit& unit) {
        const QString callable = unit.result.isEmpty() ? "functionBlock" : "function";
        element("pou", {{"name", unit.name}, {"pouType", unit.isProgram ? "program" : callable}}, [&] {
            element("interface", {}, [&] { pouInterface(unit); });
            element("body", {}, [&] { formatted("ST", unit.body); });
            formatted("documentation", unit.comment);
        });
    }

    QXmlStreamWriter xml_;
};

} // namespace

QString plcOpenXml(const QString& structuredText) {
    QString text;
    XmlWriter(text).project(parseSource(structuredText));
    return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<!-- Generated from the Structured Text beside it; do not "
           "edit. -->\n" +
           text.trimmed() + '\n';
}

} // namespace r7::st
