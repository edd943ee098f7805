// Works the real window as a user does: by mouse and key events on its widgets.
#pragma once

#include "tests/support/support.h"
#include "transport/sim/rack.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QtTest/QTest>

namespace r7::test {

class Driver {
public:
    Driver();
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    ~Driver();

    /// Waits for a visible widget of that name, and throws if none comes.
    template <class Widget = QWidget>
    Widget* find(const QString& name = {}) const {
        Widget* found = nullptr;
        if (!eventually([&] { return (found = visible<Widget>(name)) != nullptr; })) {
            throw std::runtime_error("no widget named " + name.toStdString());
        }
        return found;
    }
    template <class Widget = QWidget>
    static Widget* visible(const QString& name = {}) {
        for (QWidget* widget : QApplication::allWidgets()) {
            auto* typed = qobject_cast<Widget*>(widget);
            if (typed != nullptr && widget->isVisible() && (name.isEmpty() || widget->objectName() == name)) {
                return typed;
            }
        }
        return nullptr;
    }

    /// Waits until it is enabled.
    void click(const QString& name) const;
    /// Replaces a field's text and presses Enter, unless `enter` is false.
    void type(const QString& name, const QString& text, bool enter = true) const;
    void choose(const QString& combo, int index) const;
    void clickRow(const QString& list, int row) const;
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void openTab(int index) const;
    /// The Calibrate tab. If it asks how the cells are used, this is the answer.
    void openSteps(const QString& use = "two_scales") const;
    static void drag(QWidget* widget, const QPoint& from, const QPoint& to);
    /// Arranges for the next modal dialog to get this answer, while the call that opens it is still running.
    void answer(const QString& buttonText);
    void pickPath(const QString& path);
    void whenModal(const std::function<void(QWidget*)>& act);

    /// All the text in a widget, its children included.
    QString textOf(const QString& name) const;
    bool shows(const QString& name, const QString& text) const;
    /// Goes on to the current station.
    void connectTo(const QString& link, int timeoutMs = 5000);
    /// Through the review dialog, which must be opening. It fails the test unless all that the link can set is written.
    void confirmWrite() const;
    void confirmPartialWrite() const;
    /// Ticks every value of the checklist, which must be opening, and closes it.
    void tickChecklist() const;
    void tickEveryValue() const;
    /// Presses the Next button once it offers what begins with `step`.
    void follow(const QString& step) const;

    ui::Session& session() { return window.session(); }
    ui::Station& station() { return *session().workspace.current(); }
    sim::Module& module(int address) { return *session().connection.rack()->find(address); }
    /// A simulated module's settings.
    ParameterSet settingsOf(int address);

    ui::MainWindow window;
    QString lastQuestion;
    mutable int clicks = 0; // on buttons, answers and ticks

private:
    void writeExpecting(const Text& title) const;

    std::deque<std::function<void(QWidget*)>> answers_;
    QTimer watch_;
};

} // namespace r7::test
