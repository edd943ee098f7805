// A small dialog around a form.
#pragma once

#include "core/diagnostics/text.h"
#include "ui/widgets/number_field.h"

#include <QFormLayout>

namespace r7::ui {

/// Stays open, showing the error, until `take` accepts what is in the form. False if cancelled.
bool runForm(QWidget* parent, const Text& title, QFormLayout* form, const std::function<void()>& take,
             const Text& accept = Text::tr("OK"));
NumberField* addNumber(QFormLayout* form, const QString& name, const Text& title, const QString& text);

} // namespace r7::ui
