// Explains a 16-byte command or response.
#include "core/explain/explain.h"
#include "core/files/profile.h"
#include "core/mechatrolink/frame.h"
#include "core/mechatrolink/id_table.h"
#include "core/modules/catalog.h"

namespace r7::m3 {
namespace {

void explainStatus(const Frame& frame, bool response, Explanation& out) {
    const CmdStat stat = cmdStat(frame);
    if (!response) {
        out.fields.push_back({2, 2, "CMD_CTRL",
                              CmdCtrl::from(stat.word).almClr ? Text::tr("ALM_CLR is set: clear alarms")
                                                              : Text::tr("Nothing requested")});
        return;
    }

    QStringList flags{stat.cmdRdy() ? "CMDRDY = 1" : "CMDRDY = 0"};
    if (stat.almClrCmp()) {
        flags << "ALM_CLR_CMP = 1";
    }
    if (stat.dAlm()) {
        flags << "D_ALM = 1";
    }
    if (stat.dWar()) {
        flags << "D_WAR = 1";
    }

    out.fields.push_back({2, 1, "CMD_STAT", flags.join(", ")});
    out.fields.push_back({3, 1, "CMD_ALM " + hex(stat.cmdAlm(), 1), cmdAlmText(stat.cmdAlm())});
    out.fields.push_back({3, 1, "COMM_ALM " + hex(stat.commAlm(), 1), commAlmText(stat.commAlm())});
}

Text explainId(const Frame& frame, bool hasData, Explanation& out) {
    const IdItem* item = idItem(frame[4]);
    const int size = frame[6] | frame[7] << 8;
    Text name = item != nullptr ? item->name : Text::tr("Unknown");
    out.fields.push_back({4, 1, "ID_CODE", name});
    out.fields.push_back({5, 1, "OFFSET", frame[5]});
    out.fields.push_back({6, 2, "SIZE", Text::tr("%1 bytes").arg(size)});
    if (!hasData || item == nullptr) {
        return name;
    }
    const QByteArray data = toBytes(frame).mid(8, size);
    // A later part of the command list is only meaningful at its own offset.
    const Text value = formatId(*item, item->form == IdForm::Ascii ? data : QByteArray(frame[5], '\0') + data);
    out.fields.push_back({8, static_cast<int>(data.size()), name, value});
    return Text("%1 = %2").arg(name, value);
}

Text explainData(const Frame& frame, bool response, const Context& context, Explanation& out) {
    if (context.model == nullptr) {
        out.fields.push_back({4, 12, Text::tr("I/O data"),
                              Text::tr("The layout depends on the model. Give the model to see the values.")});
        return {};
    }

    const Model& model = *context.model;
    const Payload payload = payloadOf(frame);
    std::vector<Text> values;
    bool echoIsChannel = false;
    for (const Channel& channel : channelsIn(payload, builtInProfile(model), channelsOf(model, context.settings))) {
        const bool echoed = channel.offset == model.echo.first;
        echoIsChannel = echoIsChannel || echoed;
        if (!response && !echoed) {
            continue;
        }
        const std::int64_t counts = channel.read(payload);
        const QString value = channel.isStatus() ? hex(counts, 4) + 'H' : QString::number(counts);
        out.fields.push_back({channel.offset, channel.width, channel.label, value});
        values.push_back(Text("%1 = %2").arg(channel.label, value));
    }

    if (!echoIsChannel) {
        out.fields.push_back({model.echo.first, model.echo.second, Text::tr("Command bits"),
                              hex(wordAt(payload, model.echo.first), 4) + 'H'});
        values.push_back(Text("%1 = %2").arg(out.fields.back().name, out.fields.back().meaning));
    }

    for (const Action& action : model.actions) {
        if (!response && action.route == Route::Pulse && action.value) {
            out.fields.push_back({action.dataOffset, 4, action.label,
                                  Channel{.offset = action.dataOffset,
                                          .width = 4,
                                          .isSigned = channelsOf(model, context.settings).front().isSigned}
                                      .read(payload)});
        }
    }
    std::ranges::stable_sort(out.fields, {}, &FramePart::offset);
    return Text::join(values, ", ");
}

} // namespace

Explanation explainFrame(const QByteArray& bytes, const Context& context) {
    const Frame frame = toFrame(bytes);
    const QString name = commandName(frame[0]);
    const CmdStat stat = cmdStat(frame);
    const bool response = context.response.value_or(stat.cmdRdy() || stat.word > 0xFF);
    if (name.isEmpty() && (!response || stat.cmdAlm() == 0)) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("%1H is not a command of these modules. Check that the capture starts at byte 0.")
                        .arg(hex(frame[0])));
    }

    const QString title = name.isEmpty() ? hex(frame[0]) + 'H' : name;
    Explanation out;
    out.fields.push_back({0, 1, Text::tr("Command"), title});
    if (frame[0] != Disconnect) {
        explainStatus(frame, response, out);
    }

    const bool refused = response && stat.cmdAlm() >= CmdStat::firstAlarm;
    Text detail;
    if (frame[0] == IdRd) {
        detail = explainId(frame, response && !refused, out);
    } else if (frame[0] == DataRwa && !refused) {
        detail = explainData(frame, response, context, out);
    } else if (frame[0] == Connect) {
        out.fields.push_back({4, 1, "VER", Text::tr("Application layer version; must be 30H")});
        out.fields.push_back({5, 1, "COM_MOD", Text::tr("Communication mode; must be 00H")});
        out.fields.push_back({6, 1, "COM_TIME", Text::tr("%1 × the transmission cycle").arg(frame[6])});
        out.fields.push_back({7, 1, "PROFILE_TYPE", formatId(*idItem(0x10), bytes.mid(7, 1))});
    } else if (frame[0] == Config || frame[0] == AlmRd || frame[0] == AlmClr) {
        out.fields.push_back({4, frame[0] == Config ? 1 : 2, Text::tr("Mode"), Text::tr("Must be zero")});
        if (frame[0] == AlmRd && response) {
            detail = alarmsText(alarmCodes(frame));
            out.fields.push_back({8, 8, Text::tr("Alarms"), detail});
        }
    }
    if (refused) {
        detail = cmdAlmText(stat.cmdAlm());
    }

    out.summary = (response ? Text::tr("%1 response") : Text::tr("%1 command")).arg(title);
    if (!detail.isEmpty()) {
        out.summary = Text("%1: %2").arg(out.summary, detail);
    }
    return out;
}

} // namespace r7::m3
