#pragma once

#include "text/message.hpp"

namespace lcmqa::text {

/// Something that the user gave is wrong: an argument, a file, a lot's name.
/// The message says where, what, and what to do. The command line answers it with exit 2.
class InputError : public Error {
public:
    using Error::Error;
};

}  // namespace lcmqa::text
