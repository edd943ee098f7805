#include "ui/connect/finder_dialog.h"

#include "core/device/access.h"
#include "core/files/project.h"
#include "transport/watch/watch_link.h"
#include "ui/settings/settings.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>

namespace r7::ui {
namespace {

enum Column { AddressColumn, ValueColumn, HexColumn, TravelColumn, StateColumn };
constexpr int readingsAtRest = 12;
enum Role { AddressRole = Qt::UserRole, ModelRole, OffsetRole }; // a new station has no address yet

QString usualFirst(const LinkAddress& address) {
    const QString last = userSetting("finder/" + QString::number(static_cast<int>(address.protocol))).toString();
    const QString usual = address.protocol == WatchProtocol::HostLink ? "DM0" : "IW0000";
    return last.isEmpty() ? usual : last;
}

} // namespace

FinderDialog::FinderDialog(Session& session, QWidget* parent)
    : QDialog(parent), session_(session), first_(new NumberField("finder.first", Text::tr("First register"),
                                                                 usualFirst(session.connection.options().address))),
      count_(new NumberField("finder.count", Text::tr("Registers"), "64")), channel_(new QComboBox),
      station_(new NumberField("finder.station", Text::tr("Station"))),
      rows_(table({Text::tr("Register"), Text::tr("Value"), Text::tr("Hex"), Text::tr("Change"), {}}, "finder.rows")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Find registers"));
    setProperty("manual", "links#watch");

    channel_->setObjectName("finder.channel");
    channel_->setAccessibleName(Text::tr("Channel"));
    station_->setFixedWidth(px(44));
    station_->setToolTip(plainTip(Text::tr("03 to EF in hexadecimal, as on the rotary switches.")));
    QWidget* newAddress = holding(row({label(Text::tr("Station")), station_}));
    connect(channel_, &QComboBox::currentIndexChanged, newAddress,
            [this, newAddress] { newAddress->setEnabled(channel_->currentData(AddressRole) == 0); });
    listChannels();

    QPushButton* again = button(Text::tr("Start again"), "finder.start", this, [this] { restart(); });
    QPushButton* use = primary(button(Text::tr("Use this register"), "finder.use", this, [this] { assign(); }));
    QPushButton* close = button(Text::tr("Close"), "finder.close", this, [this] { reject(); });
    again->setDefault(true);
    setLayout(column(
        {row({label(Text::tr("First register")), first_, label(Text::tr("Registers")), count_, again, stretch()}),
         message_, rows_, row({label(Text::tr("The selected register is")), channel_, newAddress, stretch()}),
         row({stretch(), close, use})}));
    layout()->setContentsMargins(16, 14, 16, 14);
    resize(roomFor(*this, 720, 560));

    next_.setSingleShot(true);
    next_.setInterval(80);
    connect(&next_, &QTimer::timeout, this, &FinderDialog::readRegisters);
    restart();
}

void FinderDialog::listChannels() {
    const auto offer = [this](const QString& title, int address, const Model& model,
                              const std::vector<Channel>& channels) {
        for (const Channel& channel : channels) {
            if (!channel.isStatus()) {
                channel_->addItem(title + " · " + channel.label.str(), address);
                channel_->setItemData(channel_->count() - 1, model.shortName, ModelRole);
                channel_->setItemData(channel_->count() - 1, (channel.offset - payloadStart) / 2, OffsetRole);
            }
        }
    };

    int free = firstStation;
    for (const auto& [address, station] : session_.workspace.stations()) {
        free = address == free ? free + 1 : free;
        if (station->model() != nullptr) {
            offer(station->title(), address, *station->model(), station->channels());
        }
    }
    for (const Model* model : allModels()) {
        if (!model->shortName.contains('/')) {
            offer(Text::tr("New station: %1").arg(model->shortName), 0, *model, channelsOf(*model, model->defaults()));
        }
    }

    const Station* current = session_.workspace.current();
    station_->setText(hex(free));
    const bool isWanted = current != nullptr && (!current->draft().registers ||
                                                 (current->module && !current->module->device.doubt.isEmpty()));
    channel_->setCurrentIndex(channel_->findData(isWanted ? current->address() : 0));
}

void FinderDialog::restart() {
    ++search_;
    next_.stop();
    rows_->clear();
    movement_ = {};
    readings_ = 0;

    if (attempt(message_, [this] {
            size_ = parseInteger(Text::tr("Registers"), count_->text(), 1, longestRange);
            address_ = parseRegister(first_->text(), size_);
        })) {
        message_->say(Tone::Accent, sentences({Text::tr("%1.").arg(conversionOf(address_)),
                                               Text::tr("Do not touch the machine for a moment…")}));
        readRegisters();
    }
}

void FinderDialog::readRegisters() {
    session_.connection.run(
        this,
        [address = address_, size = size_](LinkWorker::Context& worker) {
            return retrying([&] { return readRange(worker.link, address, size); });
        },
        [this, search = search_](const Registers& registers) {
            if (search == search_) {
                movement_.add(registers);
                showRegisters();
                next_.start();
            }
        },
        [this](const Error& error) {
            message_->say(Tone::Bad,
                          sentences({error.text(),
                                     Text::tr("Enter a first register that the controller has, and start again.")}));
        });
}

void FinderDialog::showRegisters() {
    if (++readings_ == readingsAtRest) {
        movement_.begin();
        message_->say(Tone::Accent, sentences({Text::tr("%1.").arg(conversionOf(address_)),
                                               Text::tr("Now turn the shaft, or change the load.")}));
    }

    for (int i = 0; i < size_; ++i) {
        QTreeWidgetItem* item = i < rows_->topLevelItemCount()
                                    ? rows_->topLevelItem(i)
                                    : new QTreeWidgetItem(rows_, {address_.shifted(i).text()});
        const bool moved = movement_.state(i) == Movement::State::Moved;
        item->setText(ValueColumn, QString::number(static_cast<std::int16_t>(movement_.value(i))));
        item->setText(HexColumn, hex(movement_.value(i), 4));
        item->setText(TravelColumn, QString::number(movement_.travel(i)));
        item->setText(StateColumn, stateText(movement_.state(i)));
        item->setIcon(StateColumn, moved ? icon("trend", Tone::Accent) : QIcon());
        item->setFont(StateColumn, scaledFont(1, moved));

        if (moved && rows_->selectedItems().isEmpty()) {
            rows_->setCurrentItem(item);
        }
    }
}

void FinderDialog::addStation(const Model& model, const RegisterAddress& first) {
    const int address = parseStation(station_->text());
    if (const Station* other = session_.workspace.at(address)) {
        throw Error(ErrorCode::Invalid, duplicateStation(address, other->title()));
    }

    // What a calibration sets is each module's own.
    ParameterFile file{.model = &model, .station = address, .values = model.defaults()};
    for (const Calibration& calibration : model.calibrations) {
        std::erase_if(file.values, [&](const auto& entry) { return calibration.sets.contains(entry.first); });
    }

    // As an edit, the register is unsaved work.
    std::vector<std::unique_ptr<Station>> made;
    made.push_back(std::make_unique<Station>(file, /*isFile=*/true));
    made.back()->edit(Text::tr("First register"), [&first](ParameterFile& draft) { draft.registers = first; });
    session_.workspace.exchangeFiles({}, std::move(made));
}

void FinderDialog::assign() {
    const int selected = rows_->indexOfTopLevelItem(rows_->selectedItems().value(0));
    const RegisterAddress first = address_.shifted(selected - channel_->currentData(OffsetRole).toInt());
    if (selected < 0 || first.number < 0 || first.number > 0xFFFA) {
        message_->say(Tone::Warning, Text::tr("Select the register that moves with this channel."));
        return;
    }

    Station* station = session_.workspace.at(channel_->currentData(AddressRole).toInt());
    if (station != nullptr) {
        station->edit(Text::tr("First register"), [&first](ParameterFile& file) { file.registers = first; });
    } else if (!attempt(message_,
                        [&] { addStation(modelNamed(channel_->currentData(ModelRole).toString()), first); })) {
        return;
    }
    keepSetting("finder/" + QString::number(static_cast<int>(session_.connection.options().address.protocol)),
                address_.text());
    accept();
}

} // namespace r7::ui
