#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

// Each function throws InputError with the file's name and the cause.

#include "text/message.hpp"

namespace lcmqa::text {

constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// "Permission denied". A rare cause stays in the system's own words.
Message cause_of(std::error_code error);

std::string read_bytes(const std::filesystem::path& file, std::size_t max_bytes);

/// A text file as UTF-8 with '\n' line ends, from UTF-8, UTF-16 or GB18030, with or without a byte-order mark.
std::string read_text(const std::filesystem::path& file, std::size_t max_bytes);

/// Puts the whole new file in place, or leaves the old one as it was.
void write_bytes(const std::filesystem::path& file, std::string_view bytes);

/// Refuses a folder that holds anything, or a file of that name.
void require_empty_folder(const std::filesystem::path& folder);
void make_empty_folder(const std::filesystem::path& folder);

}  // namespace lcmqa::text
