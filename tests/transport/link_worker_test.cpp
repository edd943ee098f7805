#include "tests/support/bench.h"
#include "transport/link_worker.h"

namespace r7::test {
namespace {

TEST(LinkWorker, LogsAnOutageOnceHoweverOftenItTriesAgain) {
    const Folder folder;
    std::atomic<int> entries = 0;
    std::atomic<int> polls = 0;
    LinkWorker worker(parseLink("jack:" + folder.path("tty")), {.trace = [&](const LogEntry&) { ++entries; }}, {},
                      {[&](const LinkWorker::Batch&) { ++polls; }});
    worker.submit([](LinkWorker::Context& context) { context.poller.watch({{.station = 3}}); });
    ASSERT_TRUE(eventually([&] { return polls >= 3; }));
    EXPECT_EQ(entries, 2); // the first request, and why it failed
}

} // namespace
} // namespace r7::test
