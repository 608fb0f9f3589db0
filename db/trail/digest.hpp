#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcmqa::db {

/// SHA-256, in hexadecimal.
std::string digest_of(std::string_view bytes);

std::uint32_t random_number();

}  // namespace lcmqa::db
