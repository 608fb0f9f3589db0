#include "tests/fuzz/replies.hpp"

#include "drivers/driver.hpp"
#include "drivers/touch_panel.hpp"
#include "fixtures/bench_error.hpp"
#include "fixtures/reference_bench.hpp"
#include "fixtures/sim/simulator.hpp"
#include "recipes/catalogue.hpp"

#include <functional>

namespace lcmqa::testing {
namespace {

using namespace fixtures;

class ScriptedSupply : public Link {
public:
    explicit ScriptedSupply(std::string_view replies) : lines_(text::split(replies, '\n')) {}

    void write(ByteSpan bytes, Duration /*timeout*/) override { tag_ = bytes[1]; }
    void reset() override {}

    Bytes read(std::size_t most, Duration /*timeout*/) override {
        if (next_ == lines_.size())
            throw BenchError(as_is("The supply is silent."));
        const std::string_view line = lines_[next_++].substr(0, most / 2);
        if (line.size() > 1 && line.front() == '!')
            return {line.begin() + 1, line.end()};
        const Bytes header{
            2, tag_, std::uint8_t(~tag_), 0, std::uint8_t(line.size()), std::uint8_t(line.size() >> 8), 0, 0, 1};
        constexpr std::ptrdiff_t header_size = 12;
        Bytes bytes(header_size + line.size());
        std::ranges::copy(header, bytes.begin());
        std::ranges::copy(line, bytes.begin() + header_size);
        return bytes;
    }

private:
    std::vector<std::string_view> lines_;
    std::size_t next_ = 0;
    std::uint8_t tag_ = 0;
};

/// The simulated adapter's channel. Once there is a script, its bytes take the place of the answers.
class ScriptedChannel : public Link {
public:
    ScriptedChannel(std::unique_ptr<Link> link, const std::string_view& script)
        : link_(std::move(link)), script_(script) {}

    void write(ByteSpan bytes, Duration timeout) override { link_->write(bytes, timeout); }
    void reset() override { link_->reset(); }

    Bytes read(std::size_t most, Duration timeout) override {
        Bytes bytes = link_->read(most, timeout);
        for (std::uint8_t& byte : bytes)
            byte = script_.empty() ? byte : script_[next_++ % script_.size()];
        return bytes;
    }

private:
    std::unique_ptr<Link> link_;
    const std::string_view& script_;
    std::size_t next_ = 0;
};

const std::vector<recipes::Module>& shipped_modules() {
    static const auto modules = [] {
        std::vector<recipes::Module> loaded;
        for (const std::string& name : recipes::shipped_module_names())
            loaded.push_back(recipes::load_module(name));
        return loaded;
    }();
    return modules;
}

class ScriptedDevices : public sim::Simulator {
public:
    ScriptedDevices(const recipes::Module& module, const recipes::Interface& bus)
        : Simulator(reference_bench(), module, bus, {}) {}

    std::unique_ptr<Link> open_adapter(const AdapterSettings& settings, Side side) override {
        return std::make_unique<ScriptedChannel>(Simulator::open_adapter(settings, side), script);
    }
    std::unique_ptr<Link> open_usbtmc(const Message&, const std::string&) override {
        return std::make_unique<ScriptedSupply>(script);
    }

    std::string_view script;
};

}  // namespace

void talk_to_supply(std::string_view replies) {
    BenchFile file;
    file.table<SupplySettings>().emplace();
    static ScriptedDevices devices(shipped_modules().front(), shipped_modules().front().interfaces.front());
    devices.script = replies;
    Bench bench(file, devices, {});
    Supply& supply = *bench.find<Supply>();
    supply.set(recipes::Rail::vdd, {3, 20});
    supply.output(recipes::Rail::vdd);
}

void talk_to_adapter(std::string_view replies) {

    if (replies.size() < 2)
        throw BenchError(as_is("The adapter is silent."));
    const std::size_t choice = static_cast<std::uint8_t>(replies.front());
    const recipes::Module& module = shipped_modules().at(choice % shipped_modules().size());
    const recipes::Interface& bus = module.interfaces.at(choice / shipped_modules().size() % module.interfaces.size());
    // The parts are opened first, since no random bytes would pass for a chip's identity.
    ScriptedDevices devices(module, bus);
    BenchFile on_the_adapter = reference_bench();
    on_the_adapter.table<SupplySettings>().reset();
    on_the_adapter.table<CameraSettings>().reset();
    Bench bench(on_the_adapter, devices, bus);
    Socket& socket = *bench.socket();
    const auto driver = drivers::make_driver(module, bus.bus, socket);
    const RailMonitor& meter = *bench.find<RailMonitor>(recipes::Rail::vdd);
    const auto answer_to = [&](const Transfer& transfer) { return socket.play(std::array{Cue(transfer)}).front(); };
    const std::vector<std::function<void()>> readings{
        [&] { driver->status(); },
        [&] { driver->identity(); },
        [&] {
            driver->echo(Bytes{1, 2, 4});
        },
        [&] { meter.volts(answer_to(meter.read_volts())); },
        [&] { meter.milliamps(answer_to(meter.read_current()), true); },
        [&] { bench.find<VoltageProbe>(Voltage{recipes::Probe::v0})->read({recipes::Probe::v0}); },
        [&] { bench.find<LightMeter>()->read_light(4); },
        [&] { bench.find<Lamps>()->light(Lamp::front); },
        [&] {
            if (module.touch)
                drivers::make_touch_panel(module, socket)->points();
        }};
    devices.script = replies.substr(1);
    // One part's refusal must not keep the bytes from the others.
    std::size_t refused = 0;
    for (const auto& read : readings) {
        try {
            read();
        } catch (const BenchError&) {
            ++refused;
        }
    }
    if (refused > readings.size() / 2)
        throw BenchError(as_is("Most parts do not answer."));
}

}  // namespace lcmqa::testing
