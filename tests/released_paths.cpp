// Includes every released path that has moved, and names what was split off from one.
#include <released_paths.h>
#include <type_traits>

static_assert(std::is_class_v<r7::Steadiness> && std::is_class_v<r7::JournalEntry> && r7::oneSecond > 0);
static_assert(std::is_function_v<decltype(r7::teachingBasis)> && std::is_function_v<decltype(r7::trimOutput)>);

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
static_assert(std::is_same_v<r7::Step, r7::WriteStep> && std::is_same_v<r7::m3::Field, r7::m3::FramePart>);
static_assert(std::is_same_v<r7::learn::Observation, r7::learn::CapturedProbe>);
static_assert(std::is_same_v<r7::cli::Connection, r7::cli::CommandLink>);
