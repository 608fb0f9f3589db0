#include "app/station/bench/simulate_capture.hpp"
#include "inspection/rules/judge.hpp"
#include "inspection/unit_result.hpp"
#include "inspection/vision/find_defects.hpp"
#include "inspection/vision/reference/teach.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/testing.hpp"

// The simulated camera shares no code with the inspection.

namespace lcmqa::testing::real_glass {
namespace {

using fixtures::SimFault;
using fixtures::SimLook;

struct Bench {
    explicit Bench(const char* name) : module(recipes::load_module(name)) {}

    void teach() {
        std::vector<std::shared_ptr<const inspection::Sample>> samples;
        for (const unsigned seed : {101, 102, 103, 104})
            samples.push_back(
                take_sample(station::simulate_capture(module, {}, seed, SimLook::ordinary), module.panel, {}).sample);
        guidance.reference = inspection::teach(samples, {}).reference;
    }

    void expect(const std::string& verdict, unsigned seed, SimLook look, SimFault fault = SimFault::none) const {
        const std::vector<inspection::Defect> defects =
            find_defects(station::simulate_capture(module, {}, seed, look, fault), module.panel, guidance).defects;
        const inspection::Judgement judgement = judge(defects, module.panel, module.standard);
        BOOST_TEST(describe(judgement.verdict, judgement.defect_class) == verdict,
                   module.name << ", " << text::name_of(fault) << ", seed " << seed << ": expected " << verdict
                               << ", found " << (defects.empty() ? "nothing" : describe(defects.front()).english()));
    }

    recipes::Module module;
    inspection::Guidance guidance;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(real_glass)

BOOST_AUTO_TEST_CASE(a_good_unit_passes_once_taught_and_never_fails_before) {
    for (const char* name : {"PE12832LRF", "YB-TG240240C02B"}) {
        Bench bench(name);
        bench.expect("pass", 1, SimLook::steady);
        bench.expect("review", 1, SimLook::ordinary);
        bench.teach();
        for (const unsigned seed : {1, 2})
            bench.expect("pass", seed, SimLook::ordinary);
        for (const SimFault fault : {SimFault::weak_column, SimFault::half_faded, SimFault::frozen})
            bench.expect("fail, major", 3, SimLook::ordinary, fault);
        bench.expect("review", 3, SimLook::ordinary, SimFault::dead_led);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::real_glass
