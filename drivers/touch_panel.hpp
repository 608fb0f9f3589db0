#pragma once

#include "fixtures/socket.hpp"
#include "recipes/module.hpp"

#include <memory>

namespace lcmqa::drivers {

/// A module's touch controller.
class TouchPanel {
public:
    virtual ~TouchPanel() = default;

    /// No finger may be on the panel, because the controller takes its baseline now.
    virtual void start() = 0;
    /// Where it feels a finger. Nothing if it does not answer.
    virtual std::optional<std::vector<recipes::PointMm>> points() = 0;
};

/// The module has a touch panel. It and the socket must outlive the driver.
std::unique_ptr<TouchPanel> make_touch_panel(const recipes::Module& module, fixtures::Socket& socket);

}  // namespace lcmqa::drivers
