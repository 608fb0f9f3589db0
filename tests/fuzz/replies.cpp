#include "tests/fuzz/replies.hpp"

#include "drivers/driver.hpp"
#include "drivers/touch_panel.hpp"
#include "fixtures/instrument.hpp"
#include "fixtures/mpsse/adapter.hpp"
#include "fixtures/reference_bench.hpp"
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

class ScriptedChannel : public Link {
public:
    explicit ScriptedChannel(std::string_view replies) : replies_(replies) {}

    void write(ByteSpan /*bytes*/, Duration /*timeout*/) override {}
    void reset() override { is_fresh_ = true; }

    Bytes read(std::size_t most, Duration /*timeout*/) override {
        // The answer to the unknown opcode with which every channel is started.
        if (std::exchange(is_fresh_, false))
            return {0xFA, 0xAA};
        Bytes bytes(std::min<std::size_t>(most, 64));
        for (std::uint8_t& byte : bytes)
            byte = replies_[next_++ % replies_.size()];
        return bytes;
    }

private:
    std::string_view replies_;
    std::size_t next_ = 0;
    bool is_fresh_ = false;
};

class CountingClock : public Clock {
public:
    Duration now() const override { return now_ += Duration(1); }
    void wait(Duration time) override { now_ += time; }

private:
    mutable Duration now_{};
};

class ScriptedDevices : public Devices {
public:
    explicit ScriptedDevices(std::string_view replies) : replies_(replies) {}

    Clock& clock() override { return clock_; }
    std::unique_ptr<Link> open_adapter(const AdapterSettings&, Side) override {
        return std::make_unique<ScriptedChannel>(replies_);
    }
    std::unique_ptr<Link> open_usbtmc(const Message&, const std::string&) override {
        return std::make_unique<ScriptedSupply>(replies_);
    }
    Camera& open_camera(const CameraSettings&) override { throw BenchError(as_is("There is no camera.")); }

private:
    std::string_view replies_;
    CountingClock clock_;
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

}  // namespace

void talk_to_supply(std::string_view replies) {
    BenchFile file;
    file.table<SupplySettings>().emplace();
    ScriptedDevices devices(replies);
    Bench bench(file, devices, {});
    Supply& supply = *bench.find<Supply>();
    supply.set(recipes::Rail::vdd, {3, 20});
    supply.output(recipes::Rail::vdd);
}

void talk_to_adapter(std::string_view replies) {
    static const BenchFile file = reference_bench();
    if (replies.size() < 2)
        throw BenchError(as_is("The adapter is silent."));
    const std::size_t choice = static_cast<std::uint8_t>(replies.front());
    const recipes::Module& module = shipped_modules().at(choice % shipped_modules().size());
    const recipes::Interface& bus = module.interfaces.at(choice / shipped_modules().size() % module.interfaces.size());
    ScriptedChannel a(replies.substr(1));
    ScriptedChannel b(replies.substr(1));
    CountingClock clock;
    mpsse::Adapter adapter(a, b, clock, file.adapter.value(), bus);
    const auto driver = drivers::make_driver(module, bus.bus, adapter);
    ScriptedDevices devices(replies.substr(1));
    Bench bench(file, devices);
    bench.open_adapter();
    std::vector<std::function<void()>> readings{[&] { driver->status(); }, [&] { driver->identity(); },
                                                [&] {
                                                    driver->echo(Bytes{1, 2, 4});
                                                },
                                                [&] {
                                                    if (module.touch)
                                                        drivers::make_touch_panel(module, adapter)->points();
                                                }};
    for (const Part& part : parts_of(file))
        if (part.connection.i2c_address)
            readings.emplace_back([&bench, part] { bench.open(part).check(); });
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
