#pragma once

#include "drivers/driver.hpp"
#include "drivers/touch_panel.hpp"

// The families, a file each, and what they share.

namespace lcmqa::drivers {

/// The ST7565R and the ST7567A.
std::unique_ptr<Driver> make_st756x(const recipes::Module& module, recipes::BusKind bus, fixtures::Socket& socket);
std::unique_ptr<Driver> make_sbn0064g(const recipes::Module& module, fixtures::Socket& socket);
std::unique_ptr<Driver> make_st7789(const recipes::Module& module, fixtures::Socket& socket);
std::unique_ptr<Driver> make_hx8238(const recipes::Module& module, fixtures::Socket& socket);
std::unique_ptr<TouchPanel> make_st1615(const recipes::Module& module, fixtures::Socket& socket);

recipes::Picture blank_picture(const recipes::Panel& panel);

/// Eight rows of a monochrome picture, a byte a column, with the top row in bit 0.
fixtures::Bytes page_of(const recipes::Picture& picture, int page);

/// Its last row and column belong to it.
struct Window {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
};

/// The least window that holds every difference. It is the whole picture if nothing is known to be shown.
std::optional<Window> changed_window(const std::optional<recipes::Picture>& shown, const recipes::Picture& wanted);

/// Sends the column and row ranges of the MIPI display command set.
void set_window(fixtures::Bus& bus, const Window& window);

/// Each value as two bytes, the high one first.
fixtures::Bytes words_of(std::initializer_list<int> values);

}  // namespace lcmqa::drivers
