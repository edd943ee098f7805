// Includes every released path that has moved, and names what was split off from one.
#include <released_paths.h>
#include <type_traits>

static_assert(std::is_class_v<r7::Steadiness> && std::is_class_v<r7::JournalEntry> && r7::oneSecond > 0);
static_assert(std::is_function_v<decltype(r7::teachingBasis)> && std::is_function_v<decltype(r7::trimOutput)>);
