#pragma once

#include "recipes/panel.hpp"

#include <cstdint>
#include <vector>

namespace lcmqa::recipes {

/// What the module shows, or how the scene is lit, in one frame.
enum class Pattern {
    locate,
    // Monochrome panels.
    all_off,
    all_on,
    checker,
    checker_inv,
    // TFT panels.
    black,
    white,
    gray,
    red,
    green,
    blue,
    // The loads under which vendors rate the supply current.
    stripes,
    colour_bars,
    // The module off, under the front lamp and under the side lamp.
    unlit,
    side,
    // The camera's own references.
    dark,
    flat
};
constexpr auto enum_names(Pattern) {
    return text::names("locate", "all_off", "all_on", "checker", "checker_inv", "black", "white", "gray", "red",
                       "green", "blue", "stripes", "colour_bars", "unlit", "side", "dark", "flat");
}
Message label_of(Pattern pattern);

/// A dot's drive codes. A monochrome dot is driven when they are not 0.
struct Rgb {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    bool is_driven() const { return (red | green | blue) != 0; }
    bool operator==(const Rgb&) const = default;
};

/// What a viewer should see, row by row from the top left.
struct Picture {
    int columns = 0;
    int rows = 0;
    std::vector<Rgb> dots;

    Rgb at(int row, int col) const { return dots[static_cast<std::size_t>(row) * columns + col]; }
    bool operator==(const Picture&) const = default;
};

/// Whether this kind of panel can show the pattern. The lamp-lit and reference frames are not shown by any.
bool can_show(const Panel& panel, Pattern pattern);

/// The patterns that the camera inspects while the module is on, `locate` first.
std::vector<Pattern> inspection_patterns(const Panel& panel);

/// No dot is driven in the lamp-lit and reference frames.
Picture draw(Pattern pattern, const Panel& panel);

}  // namespace lcmqa::recipes
