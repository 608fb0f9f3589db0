#pragma once

#include "text/input_error.hpp"

#include <string>

namespace lcmqa::station {

/// A name with its PIN, or a badge alone.
struct Credentials {
    std::string name;
    std::string pin;
    std::string badge;
};

/// Whoever acts. Only Station::sign_in makes one that is signed in.
class Actor {
public:
    /// A name that nobody has checked. An empty one stands for the user who is logged in. Throws InputError.
    explicit Actor(const std::string& name = {});

    const std::string& name() const { return name_; }

private:
    friend class Station;

    std::string name_;
    bool is_signed_in_ = false;
};

/// The face may ask for a QA engineer's PIN or badge, and try again.
class NeedsEngineer : public text::InputError {
public:
    using InputError::InputError;
};

}  // namespace lcmqa::station
