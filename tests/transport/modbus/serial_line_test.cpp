// A serial driver that blocks.
#include "tests/support/support.h"
#include "transport/modbus/serial_line.h"

#include <future>

namespace r7::test {
namespace {

TEST(SerialLine, ADriverThatBlocksHoldsUpNoCaller) {
    std::promise<void> unblock;
    auto token = std::make_shared<int>();
    const std::weak_ptr<int> heldByThread = token;
    {
        SerialLine line([blocked = unblock.get_future().share(), token = std::move(token)](QSerialPort&) {
            blocked.wait();
            return false;
        });
        line.wait(std::chrono::milliseconds(1));
        EXPECT_EQ(line.state(), SerialLine::State::Opening);
    }

    EXPECT_FALSE(heldByThread.expired());
    unblock.set_value();
    EXPECT_TRUE(eventually([&] { return heldByThread.expired(); }));
}

TEST(SerialLine, APortThatIsMissingSaysWhy) {
    const SerialLine line([](QSerialPort& port) {
        port.setPortName("COM249");
        return port.open(QIODevice::ReadWrite);
    });

    ASSERT_TRUE(eventually([&] { return line.state() == SerialLine::State::Failed; }));
    EXPECT_EQ(line.error(), QSerialPort::DeviceNotFoundError);
}

} // namespace
} // namespace r7::test
