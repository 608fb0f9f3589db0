#include "text/files.hpp"

#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>
#include <iconv.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <optional>
#include <system_error>

namespace lcmqa::text {
namespace {

using namespace std::string_view_literals;

struct CloseFile {
    void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, CloseFile>;

InputError unreadable(const std::filesystem::path& file) {
    const Message cause = cause_of({errno, std::generic_category()});
    return InputError(say("files.unreadable", "{}: cannot be read: {}", file.string(), cause));
}

std::optional<std::string> convert_to_utf8(std::string bytes, const char* encoding) {
    std::string converted(bytes.size() * 2, '\0');
    char* in = bytes.data();
    char* out = converted.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = converted.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    const bool whole = iconv(converter, &in, &in_left, &out, &out_left) != static_cast<std::size_t>(-1);
    iconv_close(converter);
    converted.resize(converted.size() - out_left);
    return whole ? std::optional(std::move(converted)) : std::nullopt;
}

std::optional<std::string> decode(std::string bytes) {
    // Without a mark, UTF-16 shows in the zero half of a first character that is ASCII.
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0))
        return convert_to_utf8(std::move(bytes), "UTF-16LE");
    if (bytes.starts_with("\xFE\xFF") || bytes.starts_with("\0"sv))
        return convert_to_utf8(std::move(bytes), "UTF-16BE");
    if (is_utf8(bytes))
        return bytes;
    return convert_to_utf8(std::move(bytes), "GB18030");
}

std::string with_unix_line_ends(std::string_view content) {
    std::string result;
    result.reserve(content.size());
    char previous = 0;
    for (const char c : content) {
        if (c != '\n' || previous != '\r')
            result += c == '\r' ? '\n' : c;
        previous = c;
    }
    return result;
}

}  // namespace

Message cause_of(std::error_code error) {
    using enum std::errc;
    for (const auto& [code, words] : std::initializer_list<std::pair<std::errc, Message>>{
             {no_such_file_or_directory, say("system.no_such_file", "No such file or directory")},
             {permission_denied, say("system.permission_denied", "Permission denied")},
             {operation_not_permitted, say("system.not_permitted", "Operation not permitted")},
             {is_a_directory, say("system.is_a_directory", "Is a directory")},
             {not_a_directory, say("system.not_a_directory", "Not a directory")},
             {file_exists, say("system.file_exists", "File exists")},
             {filename_too_long, say("system.name_too_long", "File name too long")},
             {no_space_on_device, say("system.no_space", "No space left on device")},
             {read_only_file_system, say("system.read_only", "Read-only file system")},
             {device_or_resource_busy, say("system.busy", "Device or resource busy")},
             {no_such_device, say("system.no_such_device", "No such device")},
             {io_error, say("system.io_error", "Input/output error")}})
        if (error == code)
            return words;
    return as_is(error.message());
}

std::string read_bytes(const std::filesystem::path& file, std::size_t max_bytes) {
    const auto too_large = [&] {
        return InputError(say("files.larger_limit_mib", "{}: is larger than the limit of {} MiB", file.string(),
                              max_bytes / mebibyte));
    };
    const Stream stream(std::fopen(file.c_str(), "rbe"));
    if (!stream)
        throw unreadable(file);

    std::string bytes;
    std::error_code has_no_size;  // a pipe
    if (const auto size = std::filesystem::file_size(file, has_no_size); !has_no_size) {
        if (size > max_bytes)
            throw too_large();
        bytes.reserve(size);
    }
    std::array<char, 65536> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream.get())) {
        if (bytes.size() + count > max_bytes)
            throw too_large();
        bytes.append(block.data(), count);
    }
    if (std::ferror(stream.get()))
        throw unreadable(file);
    return bytes;
}

std::string read_text(const std::filesystem::path& file, std::size_t max_bytes) {
    const std::optional<std::string> decoded = decode(read_bytes(file, max_bytes));
    if (!decoded || decoded->find('\0') != std::string::npos)
        throw InputError(
            say("files.not_text_utf", "{}: is not text in UTF-8, UTF-16 or GB18030. Save it as UTF-8.", file.string()));
    constexpr std::string_view byte_order_mark = "\uFEFF";
    std::string_view content = *decoded;
    if (content.starts_with(byte_order_mark))
        content.remove_prefix(byte_order_mark.size());
    return with_unix_line_ends(content);
}

void write_bytes(const std::filesystem::path& file, std::string_view bytes) {
    const std::filesystem::path partial = file.parent_path() / fmt::format(".lcmqa-{}.partial", gettid());
    const Stream stream(std::fopen(partial.c_str(), "wbe"));
    const bool written = stream && std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) == bytes.size() &&
                         std::fflush(stream.get()) == 0 && fsync(fileno(stream.get())) == 0 &&
                         std::rename(partial.c_str(), file.c_str()) == 0;
    if (!written) {
        const int cause = errno;
        std::remove(partial.c_str());
        errno = cause;
        throw InputError(say("files.unwritable", "{}: cannot be written: {}", file.string(),
                             cause_of({errno, std::generic_category()})));
    }
}

void require_empty_folder(const std::filesystem::path& folder) {
    namespace fs = std::filesystem;
    if (std::error_code error;
        fs::exists(folder, error) && !(fs::is_directory(folder, error) && fs::is_empty(folder, error)))
        throw InputError(say("files.already_there", "{}: is already there, and is not overwritten. Give a new folder.",
                             folder.string()));
}

void make_empty_folder(const std::filesystem::path& folder) {
    require_empty_folder(folder);
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error)
        throw InputError(say("files.cannot_made", "{}: cannot be made: {}", folder.string(), cause_of(error)));
}

}  // namespace lcmqa::text
