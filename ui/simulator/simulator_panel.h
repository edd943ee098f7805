// The hands on the simulated machine: turn the shaft, put on a load, run the encoder.
#pragma once

#include "ui/session/session.h"

#include <QVBoxLayout>
#include <QWidget>

namespace r7::sim {
class Module;
struct Control;
} // namespace r7::sim

namespace r7::ui {

class SimulatorPanel : public QWidget {
    Q_OBJECT

public:
    explicit SimulatorPanel(Session& session);

private:
    void rebuild();
    void refresh();
    void addControl(QVBoxLayout& layout, const sim::Control& control, std::size_t index);
    void operate(const QString& id, double value);

    Session& session_;
    QWidget* content_ = nullptr;
    int address_ = 0;
    std::vector<std::function<void(const sim::Module&)>> updates_;
};

} // namespace r7::ui
