#pragma once

#include "inspection/vision/reference/teach.hpp"

#include <string>
#include <string_view>

// A taught reference, and a sample to teach from, as the bytes of one file. Decoding throws InputError, which begins
// with `source`.

namespace lcmqa::images {

std::string encode(const inspection::Reference& reference);
std::shared_ptr<const inspection::Reference> decode_reference(std::string_view bytes, const std::string& source);

std::string encode(const inspection::Sample& sample);
std::shared_ptr<const inspection::Sample> decode_sample(std::string_view bytes, const std::string& source);

}  // namespace lcmqa::images
