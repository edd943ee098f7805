// One guided step: what to do, a large live reading, the controls, and what came of it.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>

namespace r7::ui {

class Step : public QWidget {
    Q_OBJECT

public:
    /// `channel` is the index of the live channel to show.
    Step(Session& session, Station& station, const Text& title, const Text& instruction, int channel);

    Session& session() const { return session_; }
    Station& station() const { return station_; }
    const QString& title() const { return title_; }
    Message* result() const { return result_; }

    void addPicture(QWidget* picture);
    void addControls(QLayout* controls) { controls_->addLayout(controls); }
    /// Below the result, which it must not push out of sight.
    void addFooter(QWidget* footer) { result_->parentWidget()->layout()->addWidget(footer); }
    /// Keeps what is typed in the step's fields with the station. `channel` is that of the actions.
    void keepTyping(int channel);

    /// A button for an action that runs once. `value` may throw.
    QPushButton* actionButton(const QString& action, int channel = 0, const std::function<std::int64_t()>& value = {});
    /// A button that works only while the step is armed.
    QPushButton* holdButton(const Text& text, const QString& name, const QString& action, int channel,
                            const std::function<std::int64_t()>& value);
    /// A button that works out values and takes them through the review. `values` may throw.
    QPushButton* writeButton(const Text& text, const QString& name, const std::function<ParameterSet()>& values);
    /// A button that runs a procedure on what is in `fields`, and then its action or the review of its values.
    QPushButton* procedureButton(const Text& text, const Procedure& procedure, int channel,
                                 const std::vector<QLineEdit*>& fields);
    /// Adds to the order of the step's procedure, just before it runs. May throw.
    std::function<void(Order&)> complete = [](Order&) {};
    Order orderFor(const Procedure& procedure, int channel, const std::vector<QLineEdit*>& fields) const;
    Worked work(const Procedure& procedure, int channel, const std::vector<QLineEdit*>& fields) const;
    /// For values that are in the file now, and that this link cannot set.
    void leaveToChecklist();
    Channel channel() const;
    /// Settings that the step's write button rests on; the user is asked for those that the link cannot read.
    QStringList restsOn;
    /// Reads a field as an action's value.
    std::function<std::int64_t()> valueIn(const NumberField* field, const QString& action) const;
    /// The mean of the last readings, in counts. Throws unless they are steady.
    double steadyReading() const;

signals:
    void written();
    void shown();

protected:
    void hideEvent(QHideEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Guarded {
        QPushButton* button;
        QString action;
        int channel;
        bool held;
        std::vector<QLineEdit*> fields;
    };

    /// Has the core propose, asks the user, and has it carried out. May throw.
    void run(const Order& order);
    bool agreesTo(const Proposal& proposal);
    void review(const Proposal& proposal);
    void showResult(const Text& done, const Completion& completion);
    Failure showFailure();
    void refreshReading();
    void refreshButtons();

    Session& session_;
    Station& station_;
    QString title_;
    int channel_;
    QHBoxLayout* top_;
    QLabel* reading_ = heading({}, 2.9);
    Message* steadiness_ = new Message("step.steadiness");
    QVBoxLayout* controls_ = column({});
    QCheckBox* arm_;
    Message* obstacle_ = new Message("step.obstacle");
    Message* rivalry_ = new Message("step.rivalry");
    Message* result_ = new Message("step.result");
    std::vector<Guarded> buttons_;
    QPushButton* hadFocus_ = nullptr;
};

} // namespace r7::ui
