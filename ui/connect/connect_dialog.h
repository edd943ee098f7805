// Chooses a link. The fields only compose an address, which is shown and can be typed as well.
#pragma once

#include "ui/session/connection.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QGridLayout>

namespace r7::ui {

struct SerialPort {
    QString name;
    QString description;
    bool operator==(const SerialPort&) const = default;
};
std::vector<SerialPort> systemPorts();

class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    explicit ConnectDialog(QWidget* parent, std::function<std::vector<SerialPort>()> listPorts = systemPorts);

    /// Makes a watch link take each station's registers from its file.
    void preferFiles();

signals:
    void chosen(const r7::ui::ConnectOptions& options);

private:
    struct Field {
        QWidget* row;
        std::set<Scheme> schemes;
    };

    void addField(const Text& title, QWidget* widget, std::set<Scheme> schemes);
    /// A choice shows as its label, or else as it is typed. An empty one is the default.
    QComboBox* addChoice(const QString& name, const Text& title, const QStringList& choices, std::set<Scheme> schemes,
                         const QStringList& labels = {});
    void addLayoutChoices(const Model& model);
    void addRow(const Text& title, QWidget* widget);
    void showRow(QWidget* widget, bool shown);
    QLineEdit* addText(const QString& name, const Text& title, const QString& hint, std::set<Scheme> schemes);
    Scheme scheme() const { return static_cast<Scheme>(kind_->currentData().toInt()); }
    void showFields();
    void compose();
    QString registerOption();
    void spread(const QString& link);
    void findPorts();
    void finish();
    std::optional<ConnectOptions> options();

    std::function<std::vector<SerialPort>()> listPorts_;
    std::optional<std::vector<SerialPort>> ports_;
    // Not a QFormLayout, in which a hidden row with wrapped text takes the height of the next one (Qt 6.4).
    QGridLayout* form_ = new QGridLayout;
    QComboBox* kind_ = new QComboBox;
    QComboBox* port_ = new QComboBox;
    QComboBox* address_ = new QComboBox;
    QLineEdit* host_ = nullptr;
    QComboBox* table_ = nullptr;
    QLineEdit* register_ = nullptr;
    NumberField* timeout_;
    QCheckBox* unconfirmed_;
    QPushButton* check_ = nullptr;
    QComboBox* model_ = nullptr;
    QLabel* conversion_ = label({}, Tone::Muted);
    QLabel* portNote_ = label({}, Tone::Muted);
    Message* about_ = new Message("connect.about");
    Message* problem_ = new Message("connect.problem");
    std::vector<Field> fields_;
    bool spreading_ = false;
};

} // namespace r7::ui
