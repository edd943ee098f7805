// Both of our ends against libmodbus, which shares no code with them.
#include "tests/support/bench.h"
#include "transport/open_link.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <modbus.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace r7::test {
namespace {

using Context = std::unique_ptr<modbus_t, decltype(&modbus_free)>;

using Words = std::vector<std::uint16_t>;

Words read(const Context& client, int address, int count) {
    Words words(count);
    EXPECT_EQ(modbus_read_registers(client.get(), address, count, words.data()), count);
    return words;
}

TEST(Libmodbus, WorksTheMailboxOfR7simAsDocumented) {
    const Simulator simulator({"--still"});
    const Context client(modbus_new_tcp("127.0.0.1", simulator.port()), modbus_free);
    modbus_set_response_timeout(client.get(), 10, 0);
    ASSERT_EQ(modbus_connect(client.get()), 0);
    EXPECT_EQ(read(client, 1000, 9), (Words{0x5237, 0x4D33, 1, 0x803F, 160, 0, 0, 0, 0x0038}));
    const Words readSpan{2, 3, 16, 0x4203, 0, 0x007F, 0x2100, 0, 0x0400, 0x0200, 0x0C01};
    ASSERT_EQ(modbus_write_registers(client.get(), 1033, 11, readSpan.data()), 11);
    ASSERT_EQ(modbus_write_register(client.get(), 1032, 77), 1);
    EXPECT_EQ(read(client, 1128, 12), (Words{77, 0, 18, 0x4203, 0, 0x007F, 0x2100, 0, 0x0600, 0x0200, 0x0C01, 0x7869}));
    EXPECT_EQ(read(client, 1000 + 257 + 30, 9), (Words{0x0020, 0x0004, 5000, 0, 0, 0, 0, 0, 0}));
    modbus_close(client.get());
}

TEST(Libmodbus, ReadsTheJackOfR7sim) {
    const Folder folder;
    const Simulator simulator({"--jack", "STYVS1=" + folder.path("tty")});
    const Context client(modbus_new_rtu(qPrintable(folder.path("tty")), 38400, 'N', 8, 1), modbus_free);
    modbus_set_slave(client.get(), 1);
    modbus_set_response_timeout(client.get(), 10, 0);
    ASSERT_EQ(modbus_connect(client.get()), 0);
    EXPECT_EQ(read(client, 100, 2), (Words{0, 27000}));
    modbus_close(client.get());
}

/// Plain registers, served over TCP or a pseudo-terminal. Look at them only while no request is under way.
class Server {
public:
    explicit Server(bool serial)
        : context_(serial ? modbus_new_rtu("unused", 19200, 'N', 8, 2) : modbus_new_tcp("127.0.0.1", 0), modbus_free) {
        if (serial) {
            handle_ = posix_openpt(O_RDWR | O_NOCTTY);
            EXPECT_TRUE(grantpt(handle_) == 0 && unlockpt(handle_) == 0);
            target = ptsname(handle_);
            terminal_ = ::open(qPrintable(target), O_RDWR | O_NOCTTY);
            modbus_set_slave(context_.get(), 17);
            modbus_set_socket(context_.get(), handle_);
        } else {
            handle_ = modbus_tcp_listen(context_.get(), 1);
            sockaddr_in address{};
            socklen_t size = sizeof address;
            getsockname(handle_, reinterpret_cast<sockaddr*>(&address), &size);
            target = "127.0.0.1:" + QString::number(ntohs(address.sin_port));
        }
        thread_ = std::thread(&Server::serve, this, serial);
    }
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;
    ~Server() {
        stopping_ = true;
        thread_.join();
        ::close(terminal_);
        ::close(handle_);
        modbus_mapping_free(mapping_);
    }

    void put(int address, const Words& words, bool input = false) {
        const std::scoped_lock lock(mutex_);
        std::ranges::copy(words, (input ? mapping_->tab_input_registers : mapping_->tab_registers) + address);
    }
    Words get(int address, int count) {
        const std::scoped_lock lock(mutex_);
        return {mapping_->tab_registers + address, mapping_->tab_registers + address + count};
    }
    termios line() const {
        termios settings{};
        tcgetattr(terminal_, &settings);
        return settings;
    }

    QString target;
    std::atomic<int> writes = 0;

private:
    void serve(bool serial) {
        for (bool connected = serial; !stopping_;) {
            pollfd ready{connected ? modbus_get_socket(context_.get()) : handle_, POLLIN, 0};
            std::array<std::uint8_t, MODBUS_TCP_MAX_ADU_LENGTH> request{};
            if (::poll(&ready, 1, 5) <= 0) {
                continue;
            }

            if (!connected) {
                connected = modbus_tcp_accept(context_.get(), &handle_) >= 0;
            } else if (const int size = modbus_receive(context_.get(), request.data()); size > 0) {
                const std::scoped_lock lock(mutex_);
                writes += request.at(modbus_get_header_length(context_.get())) > 4 ? 1 : 0;
                modbus_reply(context_.get(), request.data(), size, mapping_);
            } else if (!serial) {
                modbus_close(context_.get());
                connected = false;
            }
        }
    }

    Context context_;
    modbus_mapping_t* mapping_ = modbus_mapping_new(0, 0, 6000, 200);
    int handle_ = -1;
    int terminal_ = -1;
    std::mutex mutex_;
    std::atomic<bool> stopping_ = false;
    std::thread thread_;
};

const LinkSettings patient{std::chrono::seconds(10)};

TEST(Libmodbus, ASecondProfileCommissionsAnotherRegisterMap) {
    Server server(true);
    server.put(5000, {0xCAFE, 0x0200, 120, 0x5A39, 0x3837});
    server.put(2000, {1, 0, 0, 0xFC18, 0xFFFF, 1000, 0, 0, 100, 0, 10, 0});

    const auto link = openLink(
        parseLink("jack:" + server.target + "?profile=" + sourcePath("examples/profiles/other-pa1j.toml")), patient);
    const auto device = openModule(*link, 9);
    EXPECT_EQ(device->info().identity.serial, "Z987");
    EXPECT_FALSE(device->info().identity.simulated);
    const termios line = server.line();
    EXPECT_TRUE(cfgetospeed(&line) == B19200 && (line.c_cflag & CSTOPB) != 0);

    const Folder folder;
    const ParameterFile file =
        fileOf(pa1j(), 9,
               "position.min=-70000 position.max=305419896 position.reset_value=-2 position.counter=ring "
               "alarm.type=position_high alarm.position_setpoint_a=4000000000");
    const CommitResult result = commit(*device, planWrite(*device, file, {}), BackupStore(folder.path()));
    EXPECT_EQ(result.outcome, Outcome::Written) << result.message.english().toStdString();
    EXPECT_EQ(server.get(2000, 12),
              (Words{2, 0xFFFE, 0xFFFF, 0xEE90, 0xFFFE, 0x5678, 0x1234, 3, 0x2800, 0xEE6B, 10, 0}));
}

TEST(Libmodbus, APeerThatFailsTheIdentityCheckReceivesNoWrite) {
    Server jack(true);
    jack.put(0, {0x5237, 0x5354, 0x5544, 0x494F, 0x0999});
    EXPECT_EQ(failure([&] { openModule(*openLink(parseLink("jack:" + jack.target + "?unit=17"), patient), 3); }).code(),
              ErrorCode::NotOurPeer);
    Server controller(false);
    EXPECT_EQ(failure([&] { openModule(*openLink(parseLink("m3://" + controller.target), patient), 3); }).code(),
              ErrorCode::NotOurPeer);
    EXPECT_EQ(jack.writes + controller.writes, 0);
}

TEST(Libmodbus, WatchReadsEitherKindOfRegisterAndNeverWrites) {
    Server server(false);
    server.put(100, {300, 0xFF9C, 400}, true);
    server.put(100, {9, 4, 5});
    for (const auto& [kind, expected] : {std::pair{"input", -100}, {"holding", 4}}) {
        const auto link = openLink(parseLink("watch://" + server.target + "?model=LC2&" + kind + "=100"), patient);
        const auto device = openModule(*link, 4);
        EXPECT_EQ(channelsOf(lc2(), {})[1].read(device->latest()), expected);
        EXPECT_TRUE(hasErrors(planWrite(*device, fileOf(lc2(), 4, "ch0.averaging=4"), {}).problems));
        EXPECT_EQ(failure([&] { device->relay({}); }).code(), ErrorCode::Unsupported);
    }
    EXPECT_EQ(server.writes, 0);
}

} // namespace
} // namespace r7::test
