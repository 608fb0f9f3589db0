#include "recipes/read_vision.hpp"

#include <fmt/core.h>

namespace lcmqa::recipes {

VisionSettings read_vision(const TomlNode& file) {
    VisionSettings settings;
    const auto section = file.find("vision");
    if (!section)
        return settings;
    std::vector<std::string_view> keys;
    for (const VisionSetting& setting : vision_settings())
        keys.push_back(setting.key);
    section->allow_keys(keys);
    for (const VisionSetting& setting : vision_settings()) {
        const auto node = section->find(setting.key);
        if (!node)
            continue;
        const double value = node->number();
        if (value < setting.least || value > setting.most)
            node->refuse(fmt::format("'{}' must be from {} to {}", setting.key, setting.least, setting.most));
        settings.*setting.member = value;
    }
    return settings;
}

}  // namespace lcmqa::recipes
