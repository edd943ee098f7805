// Chooses a link. The fields only compose an address, which is shown and can be typed as well.
#pragma once

#include "ui/connect/situations.h"
#include "ui/session/connection.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QGridLayout>
#include <QListWidget>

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
    /// Says what each kind of link can do for them.
    void useFiles(const std::vector<ParameterFile>& files);

signals:
    void chosen(const r7::ui::ConnectOptions& options);

private:
    struct OptionRow {
        QWidget* row;
        std::set<Scheme> schemes;
        bool isRare = false; // shown only among the further options
    };

    void addField(const Text& title, QWidget* widget, std::set<Scheme> schemes);
    /// A choice shows as its label, or else as it is typed. An empty one is the default.
    QComboBox* addChoice(const QString& name, const Text& title, const QStringList& choices, std::set<Scheme> schemes,
                         const QStringList& labels = {});
    void addLayoutChoices(const Model& model);
    void addRow(const Text& title, QWidget* widget);
    void showRow(QWidget* widget, bool shown);
    QLineEdit* addText(const QString& name, const Text& title, const QString& hint, std::set<Scheme> schemes);
    Scheme scheme() const { return situations_.at(std::max(0, kind_->currentRow())).scheme; }
    void choose(Scheme scheme);
    void addMainFields();
    void addRareFields();
    QWidget* makeSituations();
    void showFields();
    void showRows();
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
    std::vector<LinkSituation> situations_ = linkSituations();
    std::vector<ParameterFile> files_;
    QListWidget* kind_ = new QListWidget;
    QCheckBox* more_ = new QCheckBox(Text::tr("More options"));
    QComboBox* port_ = new QComboBox;
    QComboBox* address_ = new QComboBox;
    QLineEdit* host_ = nullptr;
    QComboBox* table_ = nullptr;
    QLineEdit* register_ = nullptr;
    NumberField* timeout_;
    QCheckBox* unconfirmed_;
    QPushButton* check_ = nullptr;
    QComboBox* protocol_ = nullptr;
    QComboBox* model_ = nullptr;
    QLabel* conversion_ = label({}, Tone::Muted);
    QLabel* portNote_ = label({}, Tone::Muted);
    QLabel* needs_ = paragraph({}, Tone::Plain);
    QLabel* does_ = paragraph({}, Tone::Plain);
    QLabel* forFiles_ = paragraph({}, Tone::Plain);
    Message* problem_ = new Message("connect.problem");
    std::vector<OptionRow> fields_;
    bool spreading_ = false;
};

} // namespace r7::ui
