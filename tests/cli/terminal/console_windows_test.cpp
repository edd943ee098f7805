// r7ctl in a Windows console, and in each way in which Windows ends it.
#include "tests/cli/ctl.h"

#include <QDir>

#include <windows.h>

namespace r7::test {
namespace {

/// As Windows does it: by a new thread in the process, which ends when the handlers return.
void sendConsoleEvent(const QProcess& target, DWORD event) {
    const auto id = static_cast<DWORD>(target.processId());
    const HANDLE process = ::OpenProcess(PROCESS_ALL_ACCESS, FALSE, id);
    const auto routine = reinterpret_cast<void*>(::GetProcAddress(::GetModuleHandleW(L"kernel32"), "CtrlRoutine"));
    const HANDLE thread = ::CreateRemoteThread(process, nullptr, 0, reinterpret_cast<LPTHREAD_START_ROUTINE>(routine),
                                               reinterpret_cast<void*>(ULONG_PTR{event}), 0, nullptr);
    ASSERT_NE(thread, nullptr);

    ::WaitForSingleObject(thread, 5000);
    if (event == CTRL_CLOSE_EVENT) {
        ::TerminateProcess(process, 1);
    }
    ::CloseHandle(thread);
    ::CloseHandle(process);
}

/// Windows ends the process as soon as its windows have answered.
void logOff(const QProcess& target) {
    const auto id = static_cast<DWORD>(target.processId());
    const auto tell = [](HWND window, LPARAM wanted) -> BOOL {
        DWORD owner = 0;
        ::GetWindowThreadProcessId(window, &owner);
        if (owner == static_cast<DWORD>(wanted)) {
            ::SendMessageTimeoutW(window, WM_QUERYENDSESSION, 0, ENDSESSION_LOGOFF, SMTO_NORMAL, 5000, nullptr);
            ::SendMessageTimeoutW(window, WM_ENDSESSION, TRUE, ENDSESSION_LOGOFF, SMTO_NORMAL, 5000, nullptr);
        }
        return TRUE;
    };
    ::EnumWindows(tell, id);

    const HANDLE process = ::OpenProcess(PROCESS_TERMINATE, FALSE, id);
    ::TerminateProcess(process, 1);
    ::CloseHandle(process);
}

using Console = Ctl;

TEST_F(Console, CtrlCReleasesAnOutput) {
    expectReleaseBy([](const QProcess& driver) { sendConsoleEvent(driver, CTRL_C_EVENT); });
}

TEST_F(Console, CtrlBreakReleasesAnOutput) {
    expectReleaseBy([](const QProcess& driver) { sendConsoleEvent(driver, CTRL_BREAK_EVENT); });
}

TEST_F(Console, ClosingItReleasesAnOutput) {
    expectReleaseBy([](const QProcess& driver) { sendConsoleEvent(driver, CTRL_CLOSE_EVENT); });
}

TEST_F(Console, LoggingOffReleasesAnOutput) {
    expectReleaseBy(logOff);
}

TEST_F(Console, ShowsJapaneseAndLeavesTheCodePageAlone) {
    constexpr UINT japanese = 932;
    ::FreeConsole();
    ASSERT_TRUE(::AllocConsole());
    ::SetConsoleOutputCP(japanese);
    SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
    const HANDLE screen = ::CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                        &inherited, OPEN_EXISTING, 0, nullptr);

    QProcess process;
    process.setCreateProcessArgumentsModifier([screen](QProcess::CreateProcessArguments* arguments) {
        arguments->flags &= ~CREATE_NO_WINDOW;
        arguments->startupInfo->hStdOutput = screen;
        arguments->startupInfo->hStdError = screen;
    });
    start(process, "scan --link sim: --lang ja");
    EXPECT_EQ(finish(process).status, 0);

    std::wstring shown(2000, L' ');
    DWORD count = 0;
    ::ReadConsoleOutputCharacterW(screen, shown.data(), static_cast<DWORD>(shown.size()), {0, 0}, &count);
    const QString text = QString::fromStdWString(shown).remove(' ');
    EXPECT_THAT(text, testing::AllOf(Says("シミュレータに接続しています"), Says("シリアル番号")));
    EXPECT_EQ(::GetConsoleOutputCP(), japanese);
    ::CloseHandle(screen);
    ::FreeConsole();
}

TEST_F(Console, TakesJapaneseNamesDriveLettersAndWildcards) {
    const QString folder = QDir::toNativeSeparators(folder_.path("巻取機 表"));
    ASSERT_TRUE(QDir().mkpath(folder));
    ctl("new LC2 --station 04 -o \"" + folder + "\\張力ソ.r7.toml\"");

    const Result checked = ctl("check \"" + folder + "\\*.r7.toml\"");
    EXPECT_THAT(checked.out + checked.err, Says("張力ソ.r7.toml"));
}

} // namespace
} // namespace r7::test
