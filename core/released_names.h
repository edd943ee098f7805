// Names that earlier releases had for these types. The header of each includes this one.
#pragma once

namespace r7 {

struct WriteStep;
using Step [[deprecated("It is called WriteStep.")]] = WriteStep;

namespace cli {
class CommandLink;
using Connection [[deprecated("It is called CommandLink.")]] = CommandLink;
} // namespace cli

namespace learn {
struct CapturedProbe;
using Observation [[deprecated("It is called CapturedProbe.")]] = CapturedProbe;
} // namespace learn

namespace m3 {
struct FramePart;
using Field [[deprecated("It is called FramePart.")]] = FramePart;
} // namespace m3

} // namespace r7
