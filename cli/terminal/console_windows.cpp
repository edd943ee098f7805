// The console, and the ways in which Windows asks a console program to stop.
#include "cli/terminal/console.h"

#include <chrono>
#include <csignal>
#include <cstdio>
#include <fcntl.h>
#include <future>
#include <io.h>
#include <thread>
#include <windows.h>

namespace r7::cli {
namespace {

/// Longer than Windows allows. It ends the process as soon as a handler returns, so the handler waits while the main
/// thread releases outputs and exits.
constexpr std::chrono::seconds grace{20};

BOOL WINAPI onConsoleEvent(DWORD event) {
    std::raise(SIGTERM);
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        std::this_thread::sleep_for(grace);
    }
    return TRUE;
}

/// A program that has loaded user32 hears of a log-off only through a window. So it does of taskkill.
class HiddenWindow {
public:
    HiddenWindow() : thread_([this] { run(); }) { made_.get_future().wait_for(grace); }
    HiddenWindow(const HiddenWindow&) = delete;
    HiddenWindow& operator=(const HiddenWindow&) = delete;

    /// A thread that the exit cuts off may hold a lock of user32, which Qt needs as it unloads.
    ~HiddenWindow() {
        ::SetEvent(exiting);
        thread_.join();
    }

private:
    static LRESULT CALLBACK onMessage(HWND window, UINT message, WPARAM ending, LPARAM reason) {
        if (message == WM_CLOSE || (message == WM_ENDSESSION && ending != 0)) {
            std::raise(SIGTERM);
            ::WaitForSingleObject(exiting, std::chrono::milliseconds(grace).count());
            return 0;
        }
        return ::DefWindowProcW(window, message, ending, reason);
    }

    void run() {
        const WNDCLASSW kind{
            .lpfnWndProc = onMessage, .hInstance = ::GetModuleHandleW(nullptr), .lpszClassName = L"r7ctl"};
        ::RegisterClassW(&kind);
        const HWND window =
            ::CreateWindowW(kind.lpszClassName, L"r7ctl", 0, 0, 0, 0, 0, nullptr, nullptr, kind.hInstance, nullptr);
        made_.set_value();

        while (::MsgWaitForMultipleObjects(1, &exiting, FALSE, INFINITE, QS_ALLINPUT) == WAIT_OBJECT_0 + 1) {
            for (MSG message; ::PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE) != 0;) {
                ::DispatchMessageW(&message);
            }
        }
        ::DestroyWindow(window);
    }

    static inline const HANDLE exiting = ::CreateEventW(nullptr, TRUE, FALSE, nullptr);
    std::promise<void> made_;
    std::thread thread_;
};

} // namespace

bool inputIsTerminal() {
    DWORD mode = 0; // _isatty() would take NUL for a terminal
    return ::GetConsoleMode(::GetStdHandle(STD_INPUT_HANDLE), &mode) != 0;
}

/// In UTF-16, which needs no change of the code page. That is the shell's, and changing it may clear the screen.
bool showOnConsole(std::FILE* stream, const QByteArray& text) {
    const HANDLE console = ::GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    DWORD mode = 0;
    if (::GetConsoleMode(console, &mode) == 0) {
        return false;
    }

    const QString wide = QString::fromUtf8(text);
    DWORD written = 0;
    return ::WriteConsoleW(console, wide.utf16(), static_cast<DWORD>(wide.size()), &written, nullptr) != 0;
}

std::vector<int> stopSignals() {
    static const HiddenWindow window;
    [[maybe_unused]] static const BOOL isListening = ::SetConsoleCtrlHandler(onConsoleEvent, TRUE);
    return {SIGTERM}; // which every way of asking becomes
}

void prepareTerminal() {

    ::_setmode(::_fileno(stdout), _O_BINARY); // CSV has its line ends already
    std::setvbuf(stderr, nullptr, _IONBF, 0); // in a pipe, "OUTPUT ACTIVE" would wait for the program's end
}

} // namespace r7::cli
