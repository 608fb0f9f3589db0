#pragma once

#include "fixtures/link.hpp"
#include "text/message.hpp"

#include <optional>
#include <string>

namespace lcmqa::drivers {

/// A one that walks through zeros, then a zero that walks through ones.
fixtures::Bytes walking_bits();

/// What is wrong if `read` is not `written`. Where the bus is parallel, it names the open or shorted pins.
std::optional<Message> echo_fault(fixtures::ByteSpan written, fixtures::ByteSpan read, bool parallel);

}  // namespace lcmqa::drivers
