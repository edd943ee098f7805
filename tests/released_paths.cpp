// Includes every released path that has moved, and names what was split off from one.
#include <released_paths.h>
#include <type_traits>

static_assert(sizeof(r7::Steadiness) > 0 && sizeof(r7::JournalEntry) > 0 && r7::oneSecond > 0);
static_assert(std::is_function_v<decltype(r7::teachingBasis)> && std::is_function_v<decltype(r7::trimOutput)>);
