#include "drivers/families.hpp"

#include <algorithm>

namespace lcmqa::drivers {

std::unique_ptr<Driver> make_driver(const recipes::Module& module, recipes::BusKind bus, fixtures::Socket& socket) {
    switch (module.controller.chip) {
    case recipes::Chip::st7565r:
    case recipes::Chip::st7567a:
        return make_st756x(module, bus, socket);
    case recipes::Chip::sbn0064g:
        return make_sbn0064g(module, socket);
    case recipes::Chip::st7789h2:
        return make_st7789(module, socket);
    case recipes::Chip::hx8238d:
        break;
    }
    return make_hx8238(module, socket);
}

std::unique_ptr<TouchPanel> make_touch_panel(const recipes::Module& module, fixtures::Socket& socket) {
    switch (module.touch->chip) {
    case recipes::TouchChip::st1615:
        break;
    }
    return make_st1615(module, socket);
}

recipes::Picture blank_picture(const recipes::Panel& panel) {
    return recipes::draw(recipes::Pattern::all_off, panel);
}

fixtures::Bytes page_of(const recipes::Picture& picture, int page) {
    fixtures::Bytes bytes(picture.columns);
    for (int row = page * 8; row < std::min(page * 8 + 8, picture.rows); ++row)
        for (int col = 0; col < picture.columns; ++col)
            if (picture.at(row, col).is_driven())
                bytes[col] |= 1 << row % 8;
    return bytes;
}

std::optional<Window> changed_window(const std::optional<recipes::Picture>& shown, const recipes::Picture& wanted) {
    if (!shown)
        return Window{0, 0, wanted.columns - 1, wanted.rows - 1};
    Window window{wanted.columns, wanted.rows, -1, -1};
    for (int row = 0; row < wanted.rows; ++row)
        for (int col = 0; col < wanted.columns; ++col)
            if (shown->at(row, col) != wanted.at(row, col))
                window = {std::min(window.left, col), std::min(window.top, row), std::max(window.right, col), row};
    return window.bottom < 0 ? std::nullopt : std::optional(window);
}

void set_window(fixtures::Bus& bus, const Window& window) {
    constexpr std::uint8_t column_range = 0x2A;
    constexpr std::uint8_t row_range = 0x2B;
    bus.command(column_range, words_of({window.left, window.right}));
    bus.command(row_range, words_of({window.top, window.bottom}));
}

fixtures::Bytes words_of(std::initializer_list<int> values) {
    fixtures::Bytes bytes;
    for (const int value : values) {
        bytes.push_back(static_cast<std::uint8_t>(value >> 8));
        bytes.push_back(static_cast<std::uint8_t>(value));
    }
    return bytes;
}

}  // namespace lcmqa::drivers
