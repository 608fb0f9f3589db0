#include "images/codecs.hpp"

#include <re2/re2.h>

// An XBM is C source: two sizes and an array. Each row starts a new byte, whose lowest bit is the leftmost pixel.

namespace lcmqa::images {
namespace {

int defined_size(const std::string& source, const std::string& name) {
    int size = 0;
    if (!RE2::PartialMatch(source, RE2(R"((?i)#\s*define\s+\S*)" + name + R"(\s+(\d{1,9})\b)", RE2::Latin1), &size))
        throw BadImage(say("xbm.undefined", "the XBM is damaged: it does not define its {}", name));
    return size;
}

std::vector<unsigned> array_values(const std::string& source) {
    static const RE2 value(R"(\s*(0[xX][[:xdigit:]]{1,4}|\d{1,5})\b\s*,?)", RE2::Latin1);
    static const RE2 end(R"(\s*\})", RE2::Latin1);
    re2::StringPiece rest = source;
    rest.remove_prefix(std::min(source.find('{'), source.size() - 1) + 1);
    std::vector<unsigned> values;
    for (unsigned each = 0; RE2::Consume(&rest, value, RE2::CRadix(&each));)
        values.push_back(each);
    if (!RE2::Consume(&rest, end))
        throw BadImage(
            say("xbm.array_damaged", "the XBM is damaged: its array is cut short, or holds more than numbers"));
    return values;
}

}  // namespace

bool is_xbm(std::string_view bytes) {
    static const RE2 width(R"((?i)^[^\x00]*#\s*define\s+\S*width\s)", RE2::Latin1);
    return RE2::PartialMatch(bytes.substr(0, 4096), width);
}

Decoded decode_xbm(std::string_view bytes) {
    static const RE2 comment(R"((?s)/\*.*?(?:\*/|$)|//[^\n]*)", RE2::Latin1);
    static const RE2 of_shorts(R"(\b(?:short|uint16_t)\b)", RE2::Latin1);
    std::string source(bytes);
    RE2::GlobalReplace(&source, comment, " ");
    const int width = defined_size(source, "width");
    const int height = defined_size(source, "height");
    check_size(width, height);
    const int bits = RE2::PartialMatch(source, of_shorts) ? 16 : 8;
    const std::size_t row_size = (width + bits - 1) / bits;
    const std::vector<unsigned> values = array_values(source);
    if (values.size() != row_size * height)
        throw BadImage(say("xbm.array_misfits", "the XBM is damaged: its array does not fit its width and height"));

    // A set bit is black, but Python's Pillow sets the white ones. It calls every picture "im".
    const bool set_is_white = bytes.starts_with("#define im_width ");
    cv::Mat1b pixels(height, width);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            pixels(y, x) = ((values[row_size * y + x / bits] >> (x % bits) & 1) != 0) == set_is_white ? 255 : 0;
    Decoded image{pixels};
    if (set_is_white)
        image.doubt =
            say("xbm.from_pillow",
                "this XBM seems to come from Python's Pillow, so a set bit is read as light. If that is wrong, "
                "save it as PNG or PBM.");
    else if (source.find('{', source.find('}')) != std::string::npos)
        image.doubt = more_pictures();
    return image;
}

}  // namespace lcmqa::images
