#include "tests/ui/driver.h"

#include "ui/settings/settings.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QTabBar>
#include <QTreeWidget>

namespace r7::test {

namespace {

QString withoutMnemonic(QString text) {
    return text.remove(QRegularExpression(R"(\(&.\)|&)"));
}

} // namespace

Driver::Driver() {
    QObject::connect(&watch_, &QTimer::timeout, [this] {
        QWidget* modal = QApplication::activeModalWidget();
        if (modal == nullptr || modal->testAttribute(Qt::WA_DeleteOnClose)) {
            return;
        }
        if (answers_.empty() || modal->property("answered").toBool()) {
            // A dialog that nobody ends would hold the test up for good.
            modal->setProperty("waited", modal->property("waited").toInt() + 1);
            if (modal->property("waited") == 2000) {
                modal->setObjectName("stuck");
                ADD_FAILURE() << "a dialog stays open: " << textOf("stuck").toStdString();
                modal->close();
            }
            return;
        }

        modal->setProperty("answered", true);
        const auto act = answers_.front();
        answers_.pop_front();
        act(modal);
    });
    watch_.start(2);
    window.resize(1366, 700);
    window.show();
    std::ignore = QTest::qWaitForWindowActive(&window);
}

Driver::~Driver() {
    EXPECT_EQ(answers_.size(), 0) << "answers were queued for dialogs that never opened";
    ui::userSettings().clear();
    ui::applyAppearance();
}

void Driver::click(const QString& name) const {
    QWidget* widget = nullptr;
    if (!eventually([&] { return (widget = visible(name)) != nullptr && widget->isEnabled(); })) {
        throw std::runtime_error("cannot click " + name.toStdString());
    }
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    ++clicks;
    QTest::mouseClick(widget, Qt::LeftButton, {}, {std::min(8, widget->width() / 2), widget->height() / 2});
}

void Driver::type(const QString& name, const QString& text, bool enter) const {
    QWidget* field = find(name);
    field->window()->activateWindow();
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Backspace);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, letter, {});
    }
    if (enter) {
        QTest::keyClick(field, Qt::Key_Return);
    }
}

void Driver::choose(const QString& combo, int index) const {
    auto* box = find<QComboBox>(combo);
    QTest::keyClick(box, Qt::Key_F4);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int i = 0; i < index; ++i) {
        QTest::keyClick(box->view(), Qt::Key_Down);
    }
    QTest::keyClick(box->view(), Qt::Key_Return);
}

void Driver::clickRow(const QString& list, int row) const {
    auto* view = find<QAbstractItemView>(list);
    view->scrollTo(view->model()->index(row, 0));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(view->model()->index(row, 0)).center());
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    ASSERT_TRUE(eventually([] { return QApplication::activeModalWidget() == nullptr; }));
    window.activateWindow();
    std::ignore = QTest::qWaitForWindowActive(&window);
    QTest::keyClick(window.focusWidget() != nullptr ? window.focusWidget() : &window, key, modifiers);
}

void Driver::openTab(int index) const {
    auto* bar = find("tabs")->findChild<QTabBar*>();
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    QTest::qWait(1);
}

void Driver::openSteps(const QString& use) const {
    openTab(2);
    if (visible("use." + use) != nullptr) {
        click("use." + use);
    }
}

void Driver::drag(QWidget* widget, const QPoint& from, const QPoint& to) {
    QTest::mousePress(widget, Qt::LeftButton, {}, from);
    for (int step = 1; step <= 5; ++step) {
        QTest::mouseMove(widget, from + (to - from) * step / 5);
    }
    QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
}

void Driver::whenModal(const std::function<void(QWidget*)>& act) {
    answers_.push_back(act);
}

void Driver::answer(const QString& buttonText) {
    whenModal([this, buttonText](QWidget* modal) {
        auto* box = qobject_cast<QMessageBox*>(modal);
        lastQuestion = box->text() + '\n' + box->informativeText();
        const QList<QAbstractButton*> buttons = box->buttons();
        const auto wanted = std::ranges::find(
            buttons, buttonText, [](const QAbstractButton* button) { return withoutMnemonic(button->text()); });
        ++clicks;
        EXPECT_NE(wanted, buttons.end()) << lastQuestion.toStdString();
        QTest::mouseClick(wanted != buttons.end() ? *wanted : buttons.last(), Qt::LeftButton);
    });
}

void Driver::pickPath(const QString& path) {
    whenModal([this, path](QWidget* modal) {
        // Not typed: without a window manager, Qt's own completer takes the focus and rewrites the name.
        auto* field = find<QLineEdit>("fileNameEdit");
        const QSignalBlocker quiet(field);
        field->setText(path);
        qobject_cast<QDialog*>(modal)->accept();
    });
}

QString Driver::textOf(const QString& name) const {
    QStringList texts;
    for (QWidget* root : QApplication::allWidgets()) {
        if (root->objectName() != name || !root->isVisible()) {
            continue;
        }

        for (QWidget* widget : root->findChildren<QWidget*>() + QWidgetList{root}) {
            if (!widget->isVisible()) {
                continue;
            }

            if (const auto* label = qobject_cast<QLabel*>(widget)) {
                texts << (label->buddy() != nullptr ? withoutMnemonic(label->text()) : label->text());
            } else if (const auto* button = qobject_cast<QPushButton*>(widget); button == root) {
                texts << button->text();
            } else if (const auto* field = qobject_cast<QLineEdit*>(widget)) {
                texts << field->text();
            } else if (const auto* log = qobject_cast<QPlainTextEdit*>(widget)) {
                texts << log->toPlainText();
            } else if (auto* list = qobject_cast<QListWidget*>(widget)) {
                for (int i = 0; i < list->count(); ++i) {
                    texts << list->item(i)->text();
                }
            } else if (auto* tree = qobject_cast<QTreeWidget*>(widget)) {
                for (QTreeWidgetItemIterator item(tree); *item != nullptr; ++item) {
                    for (int i = 0; i < tree->columnCount(); ++i) {
                        texts << (*item)->text(i);
                    }
                }
            }
        }
    }
    texts.removeAll(QString());
    return texts.join('|');
}

bool Driver::shows(const QString& name, const QString& text) const {
    const bool seen = eventually([&] { return textOf(name).contains(text); });
    EXPECT_TRUE(seen) << name.toStdString() << " shows \"" << textOf(name).toStdString() << "\", not \""
                      << text.toStdString() << '"';
    return seen;
}

void Driver::connectTo(const QString& link, int timeoutMs) {
    window.connectTo({parseLink(link), timeoutMs});
    ASSERT_TRUE(eventually([this] { return session().isConnected(); }));
    session().showOverview(false);
}

void Driver::confirmWrite() const {
    eventually([this] { return find("review.write")->isEnabled(); });
    const bool hasRest = visible("review.rest") != nullptr;
    writeExpecting(hasRest ? Text::tr("Written and verified: all values that this connection can write")
                           : Text::tr("Written and verified"));
}

void Driver::confirmPartialWrite() const {
    writeExpecting(Text::tr("Written and verified in part; other values are not confirmed"));
}

void Driver::writeExpecting(const Text& title) const {
    click("review.write");
    EXPECT_TRUE(eventually([] { return visible("review.write") == nullptr; }));
    EXPECT_EQ(textOf("review.title"), title.str());
    click("review.cancel");
}

ParameterSet Driver::settingsOf(int address) {
    const auto lock = session().connection.rack()->lock();
    return module(address).settings;
}

void Driver::tickChecklist() const {
    tickEveryValue();
    click("checklist.close");
}

void Driver::follow(const QString& step) const {
    ASSERT_TRUE(shows("next", "Next: " + step));
    click("next");
}

void Driver::tickEveryValue() const {
    auto* items = find<QTreeWidget>("checklist.items");
    for (QTreeWidgetItemIterator item(items, QTreeWidgetItemIterator::NotChecked); *item != nullptr; ++item) {
        if ((*item)->data(0, Qt::CheckStateRole).isValid()) {
            items->setCurrentItem(*item);
            QTest::keyClick(items, Qt::Key_Space);
            ++clicks;
        }
    }
    shows("checklist.message", "No values are left");
}

} // namespace r7::test
