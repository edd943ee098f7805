// The models that R7 Studio knows, and station addresses.
#pragma once

#include "core/modules/model.h"

#include <memory>

namespace r7 {

constexpr std::uint32_t mgVendorId = 0x21;
constexpr int firstStation = 0x03;
constexpr int lastStation = 0xEF;

const Model& styvs1();
const Model& lc2();
const Model& lc2F1();
const Model& pa1j();
const std::vector<const Model*>& allModels();
/// Lists a further model for as long as the result lives. Throws if it exceeds a limit. No link may be open meanwhile.
[[nodiscard]] std::shared_ptr<void> addModel(const Model& model);
/// The setting, among any model's layoutKeys, that an option of a link or a command states: "counter".
const Descriptor& layoutSetting(const QString& name);
/// The names of all such options.
QStringList layoutOptions();

/// By full or short name, in any letter case. Throws if there is none.
const Model& modelNamed(const QString& name);
/// Null for any other device. No ID reveals option /F1, so this never returns it.
const Model* modelWithId(std::uint32_t vendorId, std::uint32_t deviceCode);

/// Hexadecimal, as on the rotary switches: "03", "0x1A" or "1AH".
int parseStation(const QString& text);
/// Upper-case hexadecimal with leading zeros.
QString hex(std::uint64_t value, int digits = 2);

} // namespace r7
