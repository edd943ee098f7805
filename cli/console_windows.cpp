// The console, and the ways in which Windows asks a console program to stop.
#include "cli/console.h"

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <io.h>
#include <thread>
#include <windows.h>

namespace r7::cli {
namespace {

/// Windows ends the process as soon as this returns, so it waits while the main thread releases outputs and exits.
void stopAndWait() {
    std::raise(SIGTERM);
    ::Sleep(20'000);
}

BOOL WINAPI onConsoleEvent(DWORD event) {
    if (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT) {
        return FALSE;
    } // these arrive as signals
    stopAndWait();
    return TRUE;
}

LRESULT CALLBACK onMessage(HWND window, UINT message, WPARAM ending, LPARAM reason) {
    if (message == WM_CLOSE || (message == WM_ENDSESSION && ending != 0)) {
        stopAndWait();
    }
    return ::DefWindowProcW(window, message, ending, reason);
}

/// A program that has loaded user32 hears of a log-off only through a window. So it does of taskkill.
void awaitLogOff() {
    const WNDCLASSW kind{.lpfnWndProc = onMessage, .hInstance = ::GetModuleHandleW(nullptr), .lpszClassName = L"r7ctl"};
    ::RegisterClassW(&kind);
    ::CreateWindowW(kind.lpszClassName, L"r7ctl", 0, 0, 0, 0, 0, nullptr, nullptr, kind.hInstance, nullptr);
    for (MSG message; ::GetMessageW(&message, nullptr, 0, 0) > 0;) {
        ::DispatchMessageW(&message);
    }
}

} // namespace

bool inputIsTerminal() {
    DWORD mode = 0; // _isatty() would take NUL for a terminal
    return ::GetConsoleMode(::GetStdHandle(STD_INPUT_HANDLE), &mode) != 0;
}

std::vector<int> stopSignals() {
    static const bool listening =
        (std::thread(awaitLogOff).detach(), ::SetConsoleCtrlHandler(onConsoleEvent, TRUE) != 0);
    std::ignore = listening;
    return {SIGINT, SIGTERM, SIGBREAK};
}

void prepareTerminal() {
    // The code page is the console's, so the shell gets its own back.
    static const UINT shells = ::GetConsoleOutputCP();
    ::SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { ::SetConsoleOutputCP(shells); });
    ::_setmode(::_fileno(stdout), _O_BINARY); // CSV has its line ends already
    std::setvbuf(stderr, nullptr, _IONBF, 0); // in a pipe, "OUTPUT ACTIVE" would wait for the program's end
}

} // namespace r7::cli
