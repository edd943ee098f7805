#include "core/learn/evidence.h"
#include "core/modbus/rtu_frame.h"
#include "tests/support/support.h"

#include <QtEndian>

namespace r7::test {
namespace {

using namespace learn;

/// A pcap file of USBPcap packets, from CDC adapters.
class UsbFile {
public:
    void line(int device, std::uint32_t baud, char levels) {
        add(device, 2, false,
            QByteArray::fromHex("21 20 00 00 00 00 07 00") + number(baud) + QByteArray::fromHex("00 00 08"));
        add(device, 2, false, QByteArray::fromHex("21 22") + levels + QByteArray(5, '\0'));
    }
    void exchange(int device, const char* request, const char* reply) {
        add(device, 3, false, rtu::frame(1, QByteArray::fromHex(request)));
        add(device, 3, true, rtu::frame(1, QByteArray::fromHex(reply)));
    }

    QByteArray bytes = QByteArray::fromHex("d4c3b2a1 0200 0400 00000000 00000000 ffff0000 f9000000");

private:
    static QByteArray number(qsizetype value) {
        QByteArray four(4, '\0');
        qToLittleEndian(static_cast<quint32>(value), four.data());
        return four;
    }
    void add(int device, char type, bool in, const QByteArray& data) {
        const QByteArray packet = number(28) + QByteArray(12, '\0') + static_cast<char>(in) + number(device << 16) +
                                  (in ? '\x81' : '\x02') + type + number(data.size()) + '\0' + data;
        bytes += QByteArray(8, '\0') + number(packet.size()) + number(packet.size()) + packet;
    }
};

TEST(Capture, FollowsTheAdapterThatWritesThroughAReplugWithItsSettingsOfThatTime) {
    UsbFile file;
    const auto poll = [&file] {
        for (int i = 0; i < 20; ++i) {
            file.exchange(2, "03 00 00 00 01", "03 02 00 07");
        }
    };
    file.line(2, 115200, 3);
    poll();
    file.line(5, 38400, 1);
    file.exchange(5, "06 00 01 00 02", "06 00 01 00 02");
    file.line(5, 9600, 0);
    file.line(6, 38400, 1);
    file.exchange(6, "06 00 09 00 01", "06 00 09 00 01");
    file.line(6, 9600, 0);
    poll();

    const Capture capture = parseCapture(file.bytes);
    const Traffic traffic = trafficIn(capture);
    ASSERT_EQ(traffic.exchanges.size(), 2U);
    EXPECT_EQ(std::pair(traffic.exchanges[0].address, traffic.exchanges[1].address), std::pair(1, 9));
    EXPECT_THAT(summaryOf(capture, traffic),
                testing::AllOf(Says("Baud rate 38400, parity none, stop bits 1. DTR is on. RTS is off."),
                               Says("plugged in again")));
}

} // namespace
} // namespace r7::test
