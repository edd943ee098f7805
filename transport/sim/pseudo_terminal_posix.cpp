// The simulated jack on a pseudo-terminal.
#include "core/platform/text_file.h"
#include "transport/sim/wire_server.h"

#include <QElapsedTimer>
#include <QFile>
#include <QFileInfo>
#include <QSocketNotifier>
#include <QTimer>

#include <cstdlib>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace r7::sim {
namespace {

class PseudoTerminal : public QObject {
public:
    PseudoTerminal(Rack& rack, std::unique_ptr<RegisterMap> map, QString path)
        : endpoint_(rack, std::move(map)), path_(std::move(path)),
          writer_([this](const QByteArray& bytes) { std::ignore = ::write(master_, bytes.constData(), bytes.size()); },
                  nullptr) {
        if (const QFileInfo old(path_); old.exists() && !old.isSymLink()) {
            throw Error(ErrorCode::File,
                        Text::tr("%1 already exists and is not a symbolic link. Choose another path.").arg(path_));
        }
        if (!plugIn()) {
            const QString reason = qt_error_string();
            unplug();
            throw writeError(path_, reason);
        }

        connect(&replug_, &QTimer::timeout, this, [this] {
            const auto lock = endpoint_.rack().lock();
            if (!endpoint_.rack().unplugged) {
                replug_.stop();
                plugIn();
            }
        });
    }
    PseudoTerminal(const PseudoTerminal&) = delete;
    PseudoTerminal& operator=(const PseudoTerminal&) = delete;
    ~PseudoTerminal() override { unplug(); }

private:
    bool plugIn() {
        master_ = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        if (master_ < 0 || ::grantpt(master_) != 0 || ::unlockpt(master_) != 0) {
            return false;
        }

        const QByteArray name = ::ptsname(master_);
        // Holding the other end open keeps the terminal alive between clients.
        slave_ = ::open(name.constData(), O_RDWR | O_NOCTTY | O_CLOEXEC);

        termios raw{};
        ::tcgetattr(slave_, &raw);
        ::cfmakeraw(&raw);
        ::tcsetattr(slave_, TCSANOW, &raw);
        notifier_ = new QSocketNotifier(master_, QSocketNotifier::Read, this);
        connect(notifier_, &QSocketNotifier::activated, this, &PseudoTerminal::receive);
        QFile::remove(path_);
        return QFile::link(QFile::decodeName(name), path_);
    }

    void unplug() {
        if (master_ < 0) {
            return;
        }
        if (notifier_ != nullptr) {
            notifier_->setEnabled(false);
            std::exchange(notifier_, nullptr)->deleteLater();
        }
        QFile::remove(path_);
        ::close(std::exchange(slave_, -1));
        ::close(std::exchange(master_, -1));
    }

    void receive() {
        // A client that is killed cannot give up its exclusive mode, which would then lock everyone out.
        ::ioctl(slave_, TIOCNXCL);
        if (quiet_.isValid() && quiet_.elapsed() > 50) {
            buffer_.clear();
        }
        quiet_.start();

        std::array<char, 512> chunk{};
        buffer_.append(chunk.data(), std::max<ssize_t>(0, ::read(master_, chunk.data(), chunk.size())));
        while (buffer_.size() >= 8) {
            const qsizetype size =
                buffer_[1] == RegisterBus::WriteMultiple ? 9 + static_cast<std::uint8_t>(buffer_[6]) : 8;
            if (buffer_.size() < size) {
                return;
            }

            const QByteArray adu = buffer_.left(size);
            const bool intact = withCrc(adu.chopped(2)) == adu;
            buffer_.remove(0, intact ? size : buffer_.size());
            if (!intact || adu[0] != 1) {
                continue;
            }

            const Reply reply = endpoint_.serve(adu.mid(1, size - 3));
            if (reply.delivery == Delivery::Unplugged) {
                unplug();
                replug_.start(20);
                return;
            }

            if (reply.habits.contains(FaultKind::Echo)) {
                std::ignore = ::write(master_, adu.constData(), adu.size());
            }
            if (reply.habits.contains(FaultKind::StrayByte)) {
                std::ignore = ::write(master_, "\xFF", 1);
            }
            writer_.send(reply.delivery, withCrc(adu.left(1) + reply.pdu), reply.pdu.size());
        }
    }

    Endpoint endpoint_;
    QString path_;
    WireWriter writer_;
    int master_ = -1;
    int slave_ = -1;
    QSocketNotifier* notifier_ = nullptr;
    QByteArray buffer_;
    QElapsedTimer quiet_;
    QTimer replug_;
};

} // namespace

std::unique_ptr<QObject> servePseudoTerminal(Rack& rack, std::unique_ptr<RegisterMap> map, const QString& path) {
    return std::make_unique<PseudoTerminal>(rack, std::move(map), path);
}

} // namespace r7::sim
