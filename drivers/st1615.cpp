#include "drivers/families.hpp"

namespace lcmqa::drivers {
namespace {

using namespace std::chrono_literals;

/// A capacitive touch controller on I²C.
class St1615 : public TouchPanel {
public:
    St1615(const recipes::Module& module, fixtures::Socket& socket)
        : touch_(*module.touch), panel_(module.panel), socket_(socket) {}

    void start() override {
        using fixtures::Line;
        socket_.play(std::array<fixtures::Cue, 3>{fixtures::SetLine{Line::touch_reset, true}, fixtures::Pause{2ms},
                                                  fixtures::SetLine{Line::touch_reset, false}});
        socket_.wait(150ms);
    }

    std::optional<std::vector<recipes::PointMm>> points() override {
        constexpr std::uint8_t first_point = 0x12;
        constexpr std::size_t point_size = 4;
        constexpr std::size_t most_points = 2;
        constexpr std::uint8_t is_valid = 0x80;
        const auto bytes = socket_.transfer({touch_.i2c_address, {first_point}, most_points * point_size});
        if (!bytes)
            return std::nullopt;

        const auto to_mm = [](int count, int counts, bool mirrored, double extent_mm) {
            const double share = (count + 0.5) / counts;
            return (mirrored ? 1 - share : share) * extent_mm;
        };
        const recipes::SizeMm active = panel_.active_area().size;
        std::vector<recipes::PointMm> points;
        for (std::size_t at = 0; at < bytes->size(); at += point_size) {
            const std::uint8_t high_bits = (*bytes)[at];
            if ((high_bits & is_valid) == 0)
                continue;
            const int x = (high_bits >> 4 & 7) << 8 | (*bytes)[at + 1];
            const int y = (high_bits & 7) << 8 | (*bytes)[at + 2];
            points.push_back({to_mm(x, touch_.columns, touch_.mirror_columns, active.width),
                              to_mm(y, touch_.rows, touch_.mirror_rows, active.height)});
        }
        return points;
    }

private:
    const recipes::Touch& touch_;
    const recipes::Panel& panel_;
    fixtures::Socket& socket_;
};

}  // namespace

std::unique_ptr<TouchPanel> make_st1615(const recipes::Module& module, fixtures::Socket& socket) {
    return std::make_unique<St1615>(module, socket);
}

}  // namespace lcmqa::drivers
