// r7fuzz CORPUS [FLAG...] fuzzes the target that the corpus folder is named after; alone, it lists the targets.
#include "core/platform/text_file.h"
#include "tests/fuzz/targets.h"

#include <QCoreApplication>
#include <QDir>

#include <iostream>

namespace {

const r7::fuzz::Target* chosen = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    static const auto* application = new QCoreApplication(*argc, *argv); // libFuzzer ends the process itself
    Q_UNUSED(application)
    const QDir corpus(*argc > 1 ? QString::fromLocal8Bit((*argv)[1]) : QString());

    const auto& all = r7::fuzz::targets();
    // A single input is tried again by naming it in its corpus folder.
    const QString name = corpus.exists() ? corpus.dirName() : QFileInfo(corpus.path()).dir().dirName();
    const auto found = std::ranges::find(all, name.toUtf8(), &r7::fuzz::Target::name);
    if (*argc < 2 || found == all.end()) {
        for (const r7::fuzz::Target& target : all) {
            std::cout << target.name.constData() << '\n';
        }
        std::exit(*argc < 2 ? 0 : 2);
    }

    chosen = &*found;
    for (qsizetype i = 0; corpus.exists() && i < chosen->seeds.size(); ++i) {
        r7::writeFile(corpus.filePath("seed-" + QString::number(i)), chosen->seeds[i]);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    r7::fuzz::accepts(*chosen, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
