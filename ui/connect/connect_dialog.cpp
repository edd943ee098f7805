#include "ui/connect/connect_dialog.h"

#include "core/modules/catalog.h"
#include "transport/jack/jack_link.h"
#include "ui/connect/controller_check.h"
#include "ui/settings/settings.h"
#include "ui/widgets/dialogs.h"

#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSerialPortInfo>
#include <QUrl>

#include <span>

namespace r7::ui {
namespace {

using enum Scheme;

const QString optionPrefix = "option.";

QString textOf(const QWidget* field) {
    const auto* choice = qobject_cast<const QComboBox*>(field);
    if (choice == nullptr) {
        return qobject_cast<const QLineEdit*>(field)->text().trimmed();
    }
    const int listed = choice->findText(choice->currentText());
    return listed >= 0 ? choice->itemData(listed).toString() : choice->currentText().trimmed();
}

void setText(QWidget* field, const QString& text) {
    auto* choice = qobject_cast<QComboBox*>(field);
    if (choice == nullptr) {
        qobject_cast<QLineEdit*>(field)->setText(text);
    } else if (const int listed = choice->findData(text, Qt::UserRole, Qt::MatchFixedString);
               listed >= 0 || !choice->isEditable()) {
        choice->setCurrentIndex(std::max(0, listed));
    } else {
        choice->setEditText(text);
    }
}

} // namespace

std::vector<SerialPort> systemPorts() {
    std::vector<SerialPort> ports;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
        ports.push_back({port.portName(), (port.manufacturer() + ' ' + port.description()).trimmed()});
    }
    std::ranges::stable_partition(ports,
                                  [](const SerialPort& port) { return !port.description.isEmpty(); }); // adapters first
    return ports;
}

ConnectDialog::ConnectDialog(QWidget* parent, std::function<std::vector<SerialPort>()> listPorts)
    : QDialog(parent), listPorts_(std::move(listPorts)),
      timeout_(new NumberField("connect.timeout", Text::tr("Timeout (ms)"), "1000")),
      unconfirmed_(new QCheckBox(Text::tr("Send command bits whose positions are only assumed"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Connect to a machine"));
    setProperty("manual", "links");
    for (const auto& [title, text] : {std::pair{Text::tr("You need"), needs_},
                                      {Text::tr("It can do"), does_},
                                      {Text::tr("Your files"), forFiles_}}) {
        QLabel* name = label(title, Tone::Muted);
        name->setAlignment(Qt::AlignTop);
        text->setAlignment(Qt::AlignTop);
        text->setContentsMargins(0, 0, 0, 6);
        text->setObjectName("connect.about");
        const int at = form_->rowCount();
        form_->addWidget(name, at, 0);
        form_->addWidget(text, at, 1);
    }
    form_->setColumnStretch(1, 1);
    form_->setColumnMinimumWidth(0, px(110));
    addMainFields();
    addRareFields();

    address_->setObjectName("connect.address");
    address_->setEditable(true);
    address_->setCompleter(nullptr);
    address_->addItems(recent("links"));
    address_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QLabel* addressTitle = label(Text::tr("Link address"), Tone::Muted);
    addressTitle->setBuddy(address_);
    QHBoxLayout* address = row({addressTitle, address_});
    address->setStretch(1, 1);

    QPushButton* go = primary(button(Text::tr("Connect"), "connect.go", this, [this] { finish(); }));
    go->setDefault(true);
    check_ = button(Text::tr("Check the controller…"), "connect.check", this, [this] {
        if (const auto chosen = options()) {
            showControllerCheck(this, *chosen);
        }
    });
    QPushButton* cancel = button(Text::tr("Cancel"), "connect.cancel", this, [this] { reject(); });
    QVBoxLayout* details = column({form_, stretch()});
    details->setContentsMargins(8, 0, 4, 0);
    setLayout(
        column({row({makeSituations(), scrolling(details)}), address, problem_, row({check_, stretch(), cancel, go})}));
    layout()->setContentsMargins(18, 16, 18, 14);
    resize(roomFor(*this, 860, 500));

    connect(more_, &QCheckBox::toggled, this, &ConnectDialog::showRows);
    connect(kind_, &QListWidget::currentRowChanged, this, &ConnectDialog::showFields);
    connect(port_, &QComboBox::currentTextChanged, this, &ConnectDialog::compose);
    connect(address_, &QComboBox::textActivated, this, &ConnectDialog::spread);
    auto* detector = new QTimer(this);
    connect(detector, &QTimer::timeout, this, &ConnectDialog::findPorts);
    detector->start(700);
    preferFiles();
    showFields();
    host_->setFocus();
    if (address_->count() > 0) {
        spread(address_->itemText(0));
    }
}

QWidget* ConnectDialog::makeSituations() {
    kind_->setObjectName("connect.kind");
    kind_->setAccessibleName(Text::tr("Type of connection"));
    kind_->setProperty("steps", true);
    kind_->ensurePolished(); // or the rows are laid out without their padding
    kind_->setWordWrap(true);
    kind_->setIconSize({26, 26});
    kind_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    kind_->setFixedWidth(px(250));
    for (const LinkSituation& situation : situations_) {
        auto* item = new QListWidgetItem(icon(situation.icon, Tone::Accent), situation.title, kind_);
        item->setSizeHint({100, px(64)});
    }
    choose(M3);
    return kind_;
}

void ConnectDialog::choose(Scheme scheme) {
    kind_->setCurrentRow(
        static_cast<int>(std::ranges::find(situations_, scheme, &LinkSituation::scheme) - situations_.begin()));
}

void ConnectDialog::addMainFields() {
    host_ = addText("connect.host", Text::tr("Controller"), {}, {M3, Watch});
    QStringList protocols = protocolOptions();
    protocols.first().clear();
    protocol_ = addChoice("option.protocol", Text::tr("Protocol"), protocols, {Watch},
                          {{},
                           Text::tr("Yaskawa Extended MEMOBUS (TCP)"),
                           Text::tr("Yaskawa Extended MEMOBUS (UDP)"),
                           hostLink().framing.name});
    protocol_->setItemText(0, "Modbus/TCP");
    port_->setObjectName("connect.port");
    port_->setAccessibleName(Text::tr("Serial port"));
    port_->setEditable(true);
    portNote_->setObjectName("connect.portNote");
    addField(Text::tr("Serial port"), holding(column({port_, portNote_})), {Jack});

    QStringList models;
    for (const Model* model : allModels()) {
        models << model->shortName;
    }

    model_ = addChoice("option.model", Text::tr("Model"), models, {Watch});
    model_->addItem(Text::tr("The whole machine; its registers can be found later"), QString());
    table_ = addChoice("connect.table", Text::tr("Register type"), {"input", "holding"}, {Watch},
                       {Text::tr("Input registers"), Text::tr("Holding registers")});
    register_ = addText("connect.register", Text::tr("First register"), {}, {Watch});
    conversion_->setObjectName("connect.conversion");
    addField({}, conversion_, {Watch});

    QLineEdit* profile = addText("option.profile", Text::tr("Profile"), Text::tr("Built-in (unconfirmed)"), {M3, Jack});
    connect(profile->addAction(icon("folder"), QLineEdit::TrailingPosition), &QAction::triggered, this,
            [this, profile] {
                if (const QString path = pickFile(this, Text::tr("Profile"), "TOML (*.toml)"); !path.isEmpty()) {
                    profile->setText(path);
                }
            });
}

void ConnectDialog::addRareFields() {
    more_->setObjectName("connect.more");
    addRow({}, more_);
    const std::size_t first = fields_.size();

    addText("option.local_port", Text::tr("Port of this PC"), Text::tr("Any, unless the controller fixes it"),
            {M3, Watch});
    addText("option.base", Text::tr("Mailbox register"), "1000", {M3});
    for (const Model* model : allModels()) {
        addLayoutChoices(*model);
    }
    addChoice("option.baud", Text::tr("Baud rate"), {"", "9600", "19200", "38400", "57600", "115200"}, {Jack});
    addChoice("option.parity", Text::tr("Parity"), {"", "none", "even", "odd"}, {Jack},
              {"", Text::tr("No parity"), Text::tr("Even"), Text::tr("Odd")});
    addText("option.unit", Text::tr("Modbus unit number"), "1", {M3, Watch, Jack});
    addChoice("option.reconnect", Text::tr("If disconnected repeatedly"), {"", "always"}, {M3, Watch},
              {{}, Text::tr("Always connect again")})
        ->setItemText(0, Text::tr("Stop and ask"));
    addChoice("option.cycle", Text::tr("Cycle"), {"", "125us", "250us", "500us", "1ms", "10ms"}, {Sim});
    addField(Text::tr("Timeout (ms)"), timeout_, {M3, Watch, Jack});
    unconfirmed_->setObjectName("connect.unconfirmed");
    addField({}, unconfirmed_, {M3, Jack});

    for (OptionRow& field : std::span(fields_).subspan(first)) {
        field.isRare = true;
    }
}

void ConnectDialog::addRow(const Text& title, QWidget* widget) {
    QLabel* name = label(title);
    name->setBuddy(widget);

    const int row = form_->rowCount();
    form_->addWidget(name, row, 0);
    form_->addWidget(widget, row, 1, widget == timeout_ ? Qt::AlignLeft : Qt::Alignment());
}

void ConnectDialog::showRow(QWidget* widget, bool shown) {
    form_->itemAt(form_->indexOf(widget) - 1)->widget()->setVisible(shown); // its label
    widget->setVisible(shown);
}

void ConnectDialog::addField(const Text& title, QWidget* widget, std::set<Scheme> schemes) {
    addRow(title, widget);
    fields_.push_back({widget, std::move(schemes)});
}

QComboBox* ConnectDialog::addChoice(const QString& name, const Text& title, const QStringList& choices,
                                    std::set<Scheme> schemes, const QStringList& labels) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const QString& choice : choices) {
        box->addItem(choice.isEmpty() ? Text::tr("Default", "of a connection option").str()
                                      : labels.value(box->count(), choice),
                     choice);
    }
    connect(box, &QComboBox::currentIndexChanged, this, &ConnectDialog::compose);
    addField(title, box, std::move(schemes));
    return box;
}

void ConnectDialog::addLayoutChoices(const Model& model) {
    for (const QString& key : model.layoutKeys) {
        const Descriptor& setting = model.parameter(key);
        QStringList tokens{""};
        QStringList labels{""};
        for (const Choice& choice : setting.choices) {
            tokens << choice.token;
            labels << choice.label;
        }
        addChoice(optionPrefix + setting.name(), Text::join({model.shortName, setting.label}, " · "), tokens, {Watch},
                  labels);
    }
}

QLineEdit* ConnectDialog::addText(const QString& name, const Text& title, const QString& hint,
                                  std::set<Scheme> schemes) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setPlaceholderText(hint);
    connect(edit, &QLineEdit::textChanged, this, &ConnectDialog::compose);
    addField(title, edit, std::move(schemes));
    return edit;
}

void ConnectDialog::showFields() {
    check_->setVisible(scheme() == M3);
    showRows();
    findPorts();
    compose();
}

void ConnectDialog::showRows() {
    const LinkSituation& situation = situations_.at(kind_->currentRow());
    needs_->setText(situation.needs);
    does_->setText(situation.does);
    forFiles_->setText(reachFor(scheme(), files_));
    showRow(forFiles_, !files_.empty());

    const auto protocol = static_cast<WatchProtocol>(scheme() == Watch ? protocol_->currentIndex() : 0);
    const bool isHostLink = protocol == WatchProtocol::HostLink;
    host_->setPlaceholderText(
        protocol == WatchProtocol::Modbus || isHostLink
            ? Text::tr("Host or IP address, and :port unless it is %1").arg(isHostLink ? 8501 : 502)
            : Text::tr("Host or IP address, and :port"));
    register_->setPlaceholderText(isHostLink ? Text::tr("Like DM100 or W1A0")
                                             : Text::tr("From 0, or like MW00100, IW0064 or 40101"));

    for (const OptionRow& field : fields_) {
        const bool isForOneModel = field.row == table_ || field.row == register_ || field.row == conversion_;
        const bool isWanted = (!field.isRare || more_->isChecked()) && (!isForOneModel || !textOf(model_).isEmpty());
        showRow(field.row, field.schemes.contains(scheme()) && isWanted && (!isHostLink || field.row != table_));
    }
}

/// A plain number is a protocol address in the chosen table. Any other form says its table itself.
QString ConnectDialog::registerOption() {
    const QString text = textOf(register_);
    try {
        conversion_->setText(conversionOf(parseRegister(text, 6)));
        table_->setEnabled(false);
        return "register=" + QString(text).replace('%', "%25");
    } catch (const Error&) {
        conversion_->clear();
        table_->setEnabled(true);
        return textOf(table_) + '=' + text;
    }
}

void ConnectDialog::preferFiles() {
    if (scheme() != Watch) {
        model_->setCurrentIndex(model_->count() - 1);
    }
}

void ConnectDialog::useFiles(const std::vector<ParameterFile>& files) {
    files_ = files;
    showRows();
}

void ConnectDialog::compose() {
    if (spreading_) {
        return;
    }

    QStringList options;
    for (const OptionRow& field : fields_) {
        const QString name = field.row->objectName();
        if (field.schemes.contains(scheme()) && name.startsWith(optionPrefix) && !textOf(field.row).isEmpty()) {
            options << name.mid(optionPrefix.size()) + '=' + textOf(field.row).replace('%', "%25").replace('&', "%26");
        }
    }

    if (scheme() == Watch && !textOf(model_).isEmpty()) {
        options << registerOption();
    }
    showRows();

    QString head = "sim:";
    if (scheme() == Jack) {
        head = "jack:" + textOf(port_);
    } else if (scheme() != Sim) {
        head = (scheme() == M3 ? "m3://" : "watch://") + textOf(host_);
    }
    address_->setEditText(options.isEmpty() ? head : head + '?' + options.join('&'));
    problem_->clear();
}

void ConnectDialog::spread(const QString& link) {
    const QScopedValueRollback guard(spreading_, true);
    const std::map<QString, Scheme> schemes{{"m3", M3}, {"watch", Watch}, {"jack", Jack}, {"sim", Sim}};
    if (const auto found = schemes.find(link.section(':', 0, 0)); found != schemes.end()) {
        choose(found->second);
    }

    const QString target = link.section('?', 0, 0).section(':', 1);
    if (scheme() == Jack) {
        setText(port_, target);
    } else {
        host_->setText(target.mid(2));
    }

    std::map<QString, QString> options;
    for (const QString& option : link.section('?', 1).split('&')) {
        options[option.section('=', 0, 0)] = QUrl::fromPercentEncoding(option.section('=', 1).toUtf8());
    }

    for (const OptionRow& field : fields_) {
        if (field.row->objectName().startsWith(optionPrefix)) {
            setText(field.row, options[field.row->objectName().mid(optionPrefix.size())]);
        }
    }

    setText(table_, options.contains("holding") ? "holding" : "input");
    register_->setText(options.contains("register") ? options["register"] : options[textOf(table_)]);
    preferFiles();
    showRows();
    address_->setEditText(link);
}

void ConnectDialog::findPorts() {
    if (scheme() != Jack) {
        return;
    }

    const std::vector<SerialPort> ports = listPorts_();
    if (ports_ == ports) {
        return;
    }

    QString wanted = textOf(port_);
    Text note = ports.empty() ? Text::tr("No serial port found. Plug the adapter in, and it appears here.") : Text();
    for (const SerialPort& port : ports_.value_or(std::vector<SerialPort>())) {
        if (std::ranges::count(ports, port) == 0) {
            note = Text::tr("%1 was unplugged.").arg(port.name);
        }
    }

    port_->clear();
    for (const SerialPort& port : ports) {
        port_->addItem(port.description.isEmpty() ? port.name : port.name + " – " + port.description, port.name);
        if (ports_ && std::ranges::count(*ports_, port) == 0) {
            wanted = port.name; // whoever plugs an adapter in means to use it
            note = Text::tr("%1 was plugged in.").arg(port.name);
        }
    }

    if (!wanted.isEmpty()) {
        setText(port_, wanted);
    }

    portNote_->setText(note);
    portNote_->setVisible(!note.isEmpty());
    ports_ = ports;
    compose();
}

std::optional<ConnectOptions> ConnectDialog::options() {
    std::optional<ConnectOptions> given;
    attempt(problem_, [&] {
        if (scheme() == Watch && address_->currentText().contains(QRegularExpression("(input|holding)=(&|$)"))) {
            throw Error(
                ErrorCode::Usage,
                Text::tr("Enter the first register. If you do not know it, choose the whole machine under Model."));
        }
        given = ConnectOptions{parseLink(address_->currentText()),
                               parseInteger(Text::tr("Timeout (ms)"), timeout_->text(), 10, 600'000),
                               unconfirmed_->isChecked()};
    });
    return given;
}

void ConnectDialog::finish() {
    if (const auto given = options()) {
        accept();
        emit chosen(*given);
    }
}

} // namespace r7::ui
