#include "core/modules/catalog.h"

#include "core/diagnostics/suggestion.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

namespace r7 {

namespace {

std::vector<const Model*>& catalog() {
    static std::vector<const Model*> models{&styvs1(), &lc2(), &lc2F1(), &pa1j()};
    return models;
}

} // namespace

const std::vector<const Model*>& allModels() {
    return catalog();
}

std::shared_ptr<void> addModel(const Model& model) {
    requireWithinLimits(model);
    catalog().push_back(&model);
    return {nullptr, [added = &model](const void*) { std::erase(catalog(), added); }};
}

const Descriptor& layoutSetting(const QString& name) {
    for (const Model* model : allModels()) {
        for (const QString& key : model->layoutKeys) {
            if (const Descriptor& descriptor = model->parameter(key); descriptor.name() == name) {
                return descriptor;
            }
        }
    }
    throw std::logic_error("no layout setting " + name.toStdString());
}

QStringList layoutOptions() {
    QStringList names;
    for (const Model* model : allModels()) {
        for (const QString& key : model->layoutKeys) {
            names << model->parameter(key).name();
        }
    }
    return names;
}

const Model& modelNamed(const QString& name) {
    const QString typed = normalizeTyped(name).toUpper();
    QStringList names;
    for (const Model* model : allModels()) {
        if (typed == model->name || typed == model->shortName) {
            return *model;
        }
        names << model->shortName;
    }
    throw Error(ErrorCode::Invalid,
                Text::tr("There is no model \"%1\". %2").arg(name.left(40), suggest(typed.section('-', -1), names)));
}

const Model* modelWithId(std::uint32_t vendorId, std::uint32_t deviceCode) {
    for (const Model* model : allModels()) {
        if (vendorId == mgVendorId && model->deviceCode == deviceCode) {
            return model;
        }
    }
    return nullptr;
}

int parseStation(const QString& text) {
    static const QRegularExpression form(R"(\A(?:0X)?([0-9A-F]{1,4})H?\z)");
    const int station = form.match(normalizeTyped(text).toUpper()).captured(1).toInt(nullptr, 16);
    if (station < firstStation || station > lastStation) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr("\"%1\" is not a station address. Give 03 to EF in hexadecimal, as on the rotary switches.")
                .arg(text.left(40)));
    }
    return station;
}

QString hex(std::uint64_t value, int digits) {
    return QString::number(value, 16).toUpper().rightJustified(digits, '0');
}

} // namespace r7
