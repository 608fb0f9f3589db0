#pragma once

#include "text/message.hpp"

// A record keeps a message as its English, and beside that a code from which another language can say it.

namespace lcmqa::text {

/// The id and the arguments as JSON, always UTF-8 on one line: ["defects.seen",2,["defect.spot"]]. Empty for a message
/// that is empty or `recorded`.
std::string code_of(const Message& message);

/// With no code the message is `recorded`, and with one that cannot be read it is `as_is`. It never throws.
Message from_code(std::string english, std::string_view code);

}  // namespace lcmqa::text
