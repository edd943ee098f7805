#include "core/learn/evidence.h"
#include "core/modbus/rtu_frame.h"
#include "tests/support/support.h"

#include <random>

namespace r7::test {
namespace {

using namespace learn;

/// Reads, writes, a vendor's function, a refusal and a write that gets no answer.
Capture conversation(unsigned seed) {
    std::mt19937 random(seed);
    const int unit = 1 + static_cast<int>(random() % 99);
    const auto some = [&random](int count) {
        QByteArray bytes(count, '\0');
        std::ranges::generate(bytes,
                              [&random] { return static_cast<char>(random() % 3 == 0 ? random() : random() % 10); });
        return bytes;
    };

    Capture capture;
    const auto say = [&](const QByteArray& request, const QByteArray& reply) {
        capture.bursts.push_back({true, rtu::frame(unit, request)});
        if (!reply.isEmpty()) {
            capture.bursts.push_back({false, rtu::frame(unit, reply)});
        }
    };

    for (int round = 0; round < 5; ++round) {
        const QByteArray single = '\x06' + some(4);
        const QByteArray block = '\x10' + some(2) + QByteArray::fromHex("00 0C");
        say('\x03' + some(2) + QByteArray::fromHex("00 14"), "\x03\x28" + some(40));
        say(single, single);
        say(block + '\x18' + some(24), block);
        say("A" + some(3), "A" + some(1));
        say('\x06' + some(4), {});
        say('\x04' + some(2) + QByteArray::fromHex("00 01"), "\x84\x02");
    }
    return capture;
}

QString joined(const QByteArray& bytes, const char* form, const QString& between) {
    QStringList parts;
    for (const char byte : bytes) {
        parts << QString::asprintf(form, static_cast<std::uint8_t>(byte));
    }
    return parts.join(between);
}

struct Layout {
    const char* name;
    int width; // bytes in a row
    /// Of a burst's `part`th row, which is the `row`th of the log.
    QString (*write)(int row, bool out, const QByteArray& bytes, int part);
};

QString spaced(const QByteArray& bytes) {
    return joined(bytes, "%02X", " ");
}

QString printable(QByteArray bytes) {
    std::ranges::replace_if(bytes, [](char c) { return c < ' ' || c > '~'; }, '.');
    return bytes;
}

const std::vector<Layout> layouts{
    {"tap", 256, [](int, bool, const QByteArray& b, int) { return spaced(b); }},
    {"swapped", 256,
     [](int, bool out, const QByteArray& b, int) -> QString { return (out ? "RX " : "TX ") + spaced(b); }},
    {"arrows", 32,
     [](int, bool out, const QByteArray& b, int) -> QString {
         return (out ? "[09:30:00.100]发→◇" : "[09:30:00.130]收←◆") + spaced(b) + " □";
     }},
    {"colons", 3,
     [](int, bool out, const QByteArray& b, int) -> QString {
         return (out ? "[09:30:00][D][uart]: >>> " : "[09:30:00][D][uart]: <<< ") + joined(b, "%02X", ":");
     }},
    {"brackets", 256, [](int, bool out, const QByteArray& b, int) { return joined(b, out ? "[%02X]" : "<%02X>", {}); }},
    {"packed", 16,
     [](int, bool out, const QByteArray& b, int) -> QString {
         return (out ? "20261221 TX " : "20261221 RX ") + b.toHex();
     }},
    {"decimal", 256,
     [](int, bool out, const QByteArray& b, int) -> QString {
         return (out ? "TX: " : "RX: ") + joined(b, "%d", ", ");
     }},
    {"short", 256, [](int, bool, const QByteArray& b, int) { return joined(b, "0x%x", " "); }},
    {"bare short", 256, [](int, bool, const QByteArray& b, int) { return joined(b, "%X", " "); }},
    {"dashes", 10,
     [](int, bool out, const QByteArray& b, int) -> QString {
         return (out ? "26-12-21 10:11:12 Sent " : "26-12-21 10:11:12 Received ") + joined(b, "%02X", "-");
     }},
    {"date", 10, [](int, bool, const QByteArray& b, int) -> QString { return "21 Dec 26 " + spaced(b); }},
    {"numbered", 10,
     [](int row, bool, const QByteArray& b, int) -> QString { return QString::number(row) + ' ' + spaced(b); }},
    {"table", 7,
     [](int row, bool out, const QByteArray& b, int) {
         return QString("%1\t21/12/2026 10:11:12\t%2\tSTATUS_SUCCESS\t%3\t%4\t%5")
             .arg(QString::number(row), out ? "IRP_MJ_WRITE" : "IRP_MJ_READ", spaced(b), printable(b),
                  QString::number(b.size()));
     }},
    {"escapes", 256,
     [](int, bool, const QByteArray& b, int) -> QString {
         return "b'" + joined(b, "\\x%02x", {}).replace("\\x0a", "\\n").replace("\\x41", "A") + '\'';
     }},
    {"portmon", 11,
     [](int row, bool out, const QByteArray& b, int) {
         const QString data = QString("Length %1: %2").arg(b.size()).arg(spaced(b));
         return QString("%1  0.00000000  R7CFG.exe  IRP_MJ_%2\n%1  0.00004107  SUCCESS  %3")
             .arg(QString::number(row), out ? "WRITE  Serial0  " + data : "READ  Serial0  Length 64",
                  out ? QString() : data);
     }},
    {"dump", 16,
     [](int, bool out, const QByteArray& b, int part) -> QString {
         const char* title = out ? "[09:30:00] Written data\n" : "[09:30:00] Read data\n";
         return (part > 0 ? "" : title) + ("    " + spaced(b)).leftJustified(55) + printable(b);
     }},
    {"hexdump", 16,
     [](int, bool, const QByteArray& b, int part) -> QString {
         return QString::asprintf("%08x  ", 16 * part) +
                (spaced(b.left(8)) + "  " + spaced(b.mid(8))).leftJustified(50) + '|' + printable(b) + '|';
     }},
    {"byte by byte", 1,
     [](int row, bool out, const QByteArray& b, int) {
         return QString("0.%1,%2,0x%3").arg(row).arg(out ? "TX" : "RX", spaced(b));
     }},
};

QByteArray logOf(const Capture& capture, const Layout& layout) {
    QString text;
    int row = 0;
    for (const Burst& burst : capture.bursts) {
        for (int at = 0; at < burst.bytes.size(); at += layout.width) {
            text += layout.write(++row, burst.toModule, burst.bytes.mid(at, layout.width), at / layout.width) + "\r\n";
        }
    }
    return text.toUtf8();
}

TEST(Log, EveryLayoutGivesTheSameConversation) {
    for (unsigned seed = 0; seed < 8; ++seed) {
        const Capture spoken = conversation(seed);
        Capture expected;
        for (const Burst& burst : spoken.bursts) {
            expected.add(burst.toModule, burst.bytes);
        }

        for (const Layout& layout : layouts) {
            const Capture read = parseCapture(logOf(spoken, layout));
            const Traffic traffic = trafficIn(read);
            EXPECT_TRUE(read.bursts == expected.bursts)
                << layout.name << ' ' << seed << ' ' << summaryOf(read, traffic).english().toStdString();
            EXPECT_EQ(std::tuple(traffic.exchanges.size(), writesIn(traffic).size(), traffic.unread),
                      std::tuple(30U, 20U, QByteArray()))
                << layout.name << ' ' << seed;
        }
    }
}

TEST(Log, ADamagedOrCutWriteIsNeverPassedOverInSilence) {
    for (const Layout& layout : layouts) {
        Capture damaged = conversation(1);
        damaged.bursts[4].bytes.remove(9, 1);
        const Capture read = parseCapture(logOf(damaged, layout));
        EXPECT_THAT(failure([&] { requireWhole(read, trafficIn(read)); }).text(), Says("Row ")) << layout.name;

        Capture cut = conversation(1);
        cut.bursts.resize(15);
        cut.bursts.back().bytes.truncate(6);
        const Capture ended = parseCapture(logOf(cut, layout));
        EXPECT_THAT(summaryOf(ended, trafficIn(ended)), Says("ends in the middle of a frame")) << layout.name;
    }
}

TEST(Log, SaysWhatItUsedAndCallsTrafficForeignOnlyIfItIsSure) {
    const auto summary = [](const QByteArray& text) {
        const Capture capture = parseCapture(text);
        return summaryOf(capture, trafficIn(capture));
    };
    EXPECT_THAT(summary("A title\n\nand more\n> 01 03 00 00 00 01 84 0A\nwaiting\n< 01 03 02 00 2A 39 9B\n"),
                Says("Rows used: 2 of 5. Bytes used: 15. Rows skipped: 1–3, 5."));
    EXPECT_THAT(summary("TX 02 57 0A 00 1F 03\nRX 06\nTX 02 52 0A 00 1C 03\nRX 06 1F\n"), Says("not Modbus RTU"));
    for (const char* unsure : {"02 57 0A 00 1F 03\n06\n", "TX 2, 87, 10, 0, 31, 3\nRX 6\n"}) {
        EXPECT_THAT(summary(unsure), Says("may have been misread"));
    }
}

TEST(Log, TakesTheLineSettingsUnderWhichRequestsWereAnswered) {
    const QByteArray talk = "IRP_MJ_WRITE  01 03 00 00 00 01 84 0A\nIRP_MJ_READ  01 03 02 00 2A 39 9B\n";
    const QByteArray tried =
        "9 IOCTL_SERIAL_SET_BAUD_RATE Serial0 SUCCESS Rate: 9600\nIRP_MJ_WRITE  01 03 00 00 00 01 84 0A\n";
    for (const char* settings :
         {"10 0.00001 R7CFG.exe IOCTL_SERIAL_SET_BAUD_RATE Serial0 SUCCESS Rate: 38400\n11 0.00001 R7CFG.exe "
          "IOCTL_SERIAL_CLR_RTS Serial0 SUCCESS\n"
          "12 0.00001 R7CFG.exe IOCTL_SERIAL_SET_LINE_CONTROL Serial0 SUCCESS StopBits: 1 Parity: ODD WordLength: "
          "8\n13 0.00001 R7CFG.exe IOCTL_SERIAL_SET_HANDFLOW Serial0 SUCCESS Shake:1 Replace:0 XonLimit:2048\n",
          "    IOCTL_SERIAL_SET_BAUD_RATE - Sets the rate\n        BaudRate - 38400\n    IOCTL_SERIAL_SET_DTR - Sets "
          "DTR\n    IOCTL_SERIAL_CLR_RTS - Clears RTS\n"
          "    IOCTL_SERIAL_SET_LINE_CONTROL - Sets it\n        StopBits   - 0 (1 stop bit)\n        Parity     - 1 "
          "(ODD_PARITY)\n        WordLength - 8\n",
          "4\tIRP_MJ_DEVICE_CONTROL (IOCTL_SERIAL_SET_BAUD_RATE)\tDOWN\t00 96 00 00\n5\tIRP_MJ_DEVICE_CONTROL "
          "(IOCTL_SERIAL_SET_LINE_CONTROL)\tDOWN\t00 01 08\n"
          "6\tIRP_MJ_DEVICE_CONTROL (IOCTL_SERIAL_SET_HANDFLOW)\tDOWN\t01 00 00 00 00 00 00 00 00 08 00 00 00 02 00 "
          "00\n"}) {
        const Capture capture = parseCapture(tried + settings + talk +
                                             "20 IOCTL_SERIAL_CLR_DTR\n21 IOCTL_SERIAL_SET_BAUD_RATE Rate: 1200\n");
        EXPECT_EQ(describe(capture.line).english(), "Baud rate 38400, parity odd, stop bits 1. DTR is on. RTS is off.")
            << settings;
        EXPECT_EQ(trafficIn(capture).stray, 0);
    }

    const QByteArray switching =
        "IOCTL_SERIAL_SET_RTS\n" + QByteArray(talk).replace("IRP_MJ_READ", "IOCTL_SERIAL_CLR_RTS\nIRP_MJ_READ");
    EXPECT_TRUE(parseCapture(switching.repeated(3)).line.switchesRts);
}

} // namespace
} // namespace r7::test
