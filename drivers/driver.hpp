#pragma once

#include "fixtures/socket.hpp"
#include "recipes/module.hpp"

#include <memory>

// To add a controller, see docs/modules.md.

namespace lcmqa::drivers {

struct Status {
    bool as_expected = false;
    /// What was read, for people.
    Message words;
};

/// One controller family. It knows nothing of power: the recipe's sequences call `start` and `sleep`.
/// What a module gets wrong is returned or shows on its glass. Only the bench's faults are thrown.
class Driver {
public:
    virtual ~Driver() = default;

    /// From a hardware reset to a blank picture, with the display on.
    virtual void start() = 0;
    virtual void show(const recipes::Picture& picture) = 0;
    /// While every dot is shown driven: releases them all, or drives them again, with a single command. Sending a
    /// picture would take longer than the liquid crystal's response.
    virtual void release_all(bool released) = 0;
    /// Stops the LCD drive, so that the power may go.
    virtual void sleep() = 0;

    // Each of these gives nothing where the controller or its bus cannot read.
    virtual std::optional<Status> status() { return std::nullopt; }
    virtual std::optional<fixtures::Bytes> identity() { return std::nullopt; }
    /// Writes up to 64 bytes to each chip's RAM, and returns what each gave back. The picture is lost.
    virtual std::vector<fixtures::Bytes> echo(fixtures::ByteSpan) { return {}; }
};

/// The module and the socket must outlive the driver.
std::unique_ptr<Driver> make_driver(const recipes::Module& module, recipes::BusKind bus, fixtures::Socket& socket);

}  // namespace lcmqa::drivers
