// For ThreadSanitizer builds. QProcess clones with shared memory, so the child spoils the sanitizer's record of
// the calling thread, which then misses that thread's locks. This gives the child memory of its own.
#include <cstdarg>
#include <sched.h>

extern "C" int __clone(int (*run)(void*), void* stack, int flags, void* argument, ...);

extern "C" int clone(int (*run)(void*), void* stack, int flags, void* argument, ...) noexcept {
    std::va_list rest;
    va_start(rest, argument);
    int* descriptor = va_arg(rest, int*);
    va_end(rest);
    return __clone(run, stack, flags & ~CLONE_VM, argument, descriptor, nullptr, nullptr);
}
