// fuzzer --PARSER FOLDER [libFuzzer's options]: the folder gets the samples, and keeps what libFuzzer learns.

#include "tests/fuzz/parsers.hpp"
#include "text/files.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <iostream>
#include <random>

namespace {

using namespace lcmqa;

testing::Parser chosen{};

/// Another number, a line less or a line more. Random bytes seldom get past the syntax to the checks behind it.
std::string well_formed_change(std::string text, std::minstd_rand& random) {
    constexpr std::array numbers{"0",    "-1",    "1",      "0.001", "255",        "256",
                                 "4096", "65536", "1e-300", "1e308", "2147483647", "9223372036854775807"};
    const std::size_t at = random() % text.size();
    const std::size_t line = text.rfind('\n', at) + 1;
    const std::size_t line_length = text.find('\n', line) - line;
    const std::size_t number = text.find_first_of("0123456789", at);
    const auto choice = random() % 4;
    if (choice == 0)
        return text.erase(line, line_length);
    if (choice == 1 || number == std::string::npos)
        return text.insert(text.rfind('\n', random() % text.size()) + 1, text.substr(line, line_length) + '\n');
    return text.replace(number, text.find_first_not_of("0123456789.", number) - number,
                        numbers.at(random() % numbers.size()));
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer sets these
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    const std::vector<std::string> words(*arguments, *arguments + *count);
    const auto parser = words.size() < 3 ? std::nullopt : text::from_name<testing::Parser>(words[1].substr(2));
    if (!parser) {
        std::cerr << "Give --PARSER FOLDER, with one of " << text::either_of(enum_names(chosen)).english() << ".\n";
        std::_Exit(2);
    }
    chosen = *parser;
    int number = 0;
    if (std::filesystem::create_directories(words[2]))
        for (const std::string& sample : samples_for(chosen))
            text::write_bytes(std::filesystem::path(words[2]) / std::to_string(++number), sample);
    return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* bytes, std::size_t size, std::size_t most);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* bytes, std::size_t size, std::size_t most, unsigned seed) {
    std::minstd_rand random(seed);
    if (size == 0 || !reads_text(chosen) || random() % 3 == 0)
        return LLVMFuzzerMutate(bytes, size, most);
    const std::string changed = well_formed_change(std::string(bytes, bytes + size), random).substr(0, most);
    std::ranges::copy(changed, bytes);
    return changed.size();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    accepts(chosen, std::string(bytes, bytes + size));
    return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
