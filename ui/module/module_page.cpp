#include "ui/module/module_page.h"

#include "core/device/access.h"
#include "core/mechatrolink/id_table.h"
#include "ui/module/front_view.h"

namespace r7::ui {

ModulePage::ModulePage(Session& session, Station& station)
    : session_(session), station_(station), ids_(table({"ID", Text::tr("Item"), Text::tr("Value")}, "module.ids")) {
    QPushButton* refresh =
        button(Text::tr("Read again"), "module.refresh", this, [this] { readHealth(/*clearFirst=*/false); });
    QPushButton* clear =
        button(Text::tr("Clear alarms"), "module.clear", this, [this] { readHealth(/*clearFirst=*/true); });
    QWidget* status = card(column({heading(Text::tr("Status")), word_, command_, communication_, alarms_, stretch(),
                                   row({refresh, clear, stretch()})}));
    status->setFixedWidth(px(290));
    QLabel* key = paragraph(Text::tr("A schematic view. The LEDs are estimated from the data; ? means unknown."));
    key->setFont(scaledFont(0.88));
    QWidget* terminals = makeTerminals();
    for (QWidget* list : std::initializer_list<QWidget*>{terminals, ids_}) {
        list->setMinimumHeight(150);
        list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored); // each scrolls by itself
    }
    QHBoxLayout* tables = row({terminals, ids_});
    tables->setStretch(0, 2);
    tables->setStretch(1, 3);
    QVBoxLayout* content = column({row({card(column({makeFrontView(session, station), key})), status}), tables});
    content->setStretch(1, 1);
    setLayout(column({scrolling(content)}));

    const ModuleState* module = station.linked();
    const bool diagnoses = module != nullptr && module->device.diagnoses;
    refresh->setEnabled(diagnoses);
    clear->setEnabled(diagnoses);
    word_->setVisible(diagnoses);
    if (module != nullptr) {
        const Identity& unit = module->device.identity;
        new QTreeWidgetItem(ids_, QStringList{"06H", Text::tr("Serial number"), unit.serial});
        new QTreeWidgetItem(ids_, QStringList{"03H", Text::tr("Firmware"), firmwareText(unit)});
        fitColumns(ids_);
    }
    if (!diagnoses) {
        alarms_->say(
            Tone::Muted,
            module == nullptr
                ? Text::tr("Connect to the module to see its status and identity.")
                : Text::tr(
                      "The ID table, CMD_STAT and alarms need MECHATROLINK-III commands. Use an m3:// connection."));
        return;
    }
    connect(&session, &Session::liveChanged, this, [this] {
        if (const ModuleState* now = station_.linked(); isVisible() && now != nullptr && now->cmdStat) {
            showStatus({*now->cmdStat});
        }
    });
    readHealth(/*clearFirst=*/false);
    readIds();
}

QWidget* ModulePage::makeTerminals() const {
    QTreeWidget* list = table({Text::tr("Terminal"), Text::tr("Signal"), Text::tr("Purpose")}, "module.terminals");
    int number = 0;
    for (const Terminal& terminal : station_.model()->terminals) {
        ++number;
        if (terminal.name != "NC") {
            new QTreeWidgetItem(list, QStringList{QString::number(number), terminal.name, terminal.purpose});
        }
    }
    fitColumns(list);
    return list;
}

void ModulePage::showStatus(m3::CmdStat status) {
    const auto toneOf = [](int code) {
        if (code == 0) {
            return Tone::Good;
        }
        return code < m3::CmdStat::firstAlarm ? Tone::Warning : Tone::Bad;
    };
    word_->setText(QString("CMD_STAT %1H · CMDRDY %2").arg(hex(status.word, 4)).arg(status.cmdRdy() ? 1 : 0));
    command_->say(toneOf(status.cmdAlm()), Text("CMD_ALM: %1").arg(m3::cmdAlmText(status.cmdAlm())));
    communication_->say(toneOf(status.commAlm()), Text("COMM_ALM: %1").arg(m3::commAlmText(status.commAlm())));
}

void ModulePage::readHealth(bool clearFirst) {
    session_.connection.run(
        this,
        [clearFirst, address = station_.address()](LinkWorker::Context& worker) {
            const auto device = openModule(worker.link, address);
            return retrying(*device, [&] {
                if (clearFirst) {
                    device->clearAlarms();
                }
                return device->health();
            });
        },
        [this](const Health& health) {
            showStatus(health.status);
            alarms_->say(health.alarms.empty() ? Tone::Good : Tone::Bad,
                         Text("ALM_RD: %1").arg(m3::alarmsText(health.alarms)));
        },
        [this](const Error& error) { alarms_->say(Tone::Bad, error.text()); });
}

void ModulePage::readIds() {
    session_.connection.run(
        this,
        [address = station_.address()](LinkWorker::Context& worker) {
            return openModule(worker.link, address)->idTable();
        },
        [this](const std::vector<IdValue>& ids) {
            ids_->clear();
            for (const IdValue& id : ids) {
                const m3::IdItem& item = *m3::idItem(id.code);
                auto* line =
                    new QTreeWidgetItem(ids_, QStringList{hex(id.code) + 'H', item.name, m3::formatId(item, id.bytes)});
                line->setToolTip(2, plainTip(line->text(2)));
            }
            fitColumns(ids_);
        },
        [this](const Error& error) { alarms_->say(Tone::Bad, error.text()); });
}

} // namespace r7::ui
