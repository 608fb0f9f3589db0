#include "images/reference_file.hpp"

#include "inspection/vision/reference/reference.hpp"
#include "text/input_error.hpp"

#include <sstream>

namespace lcmqa::images {

std::string encode(const inspection::Reference& reference) {
    return std::to_string(reference.columns) + " " + std::to_string(reference.samples);
}

std::shared_ptr<const inspection::Reference> decode_reference(std::string_view bytes, const std::string& source) {
    inspection::Reference reference;
    if (!(std::istringstream(std::string(bytes)) >> reference.columns >> reference.samples))
        throw text::InputError(source + ": is not a taught reference");
    return std::make_shared<inspection::Reference>(reference);
}

std::string encode(const inspection::Sample& sample) {
    return std::to_string(sample.columns);
}

std::shared_ptr<const inspection::Sample> decode_sample(std::string_view bytes, const std::string&) {
    return std::make_shared<inspection::Sample>(inspection::Sample{std::stoi(std::string(bytes))});
}

}  // namespace lcmqa::images
