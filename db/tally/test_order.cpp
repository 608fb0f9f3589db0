#include "db/tally/test_order.hpp"

#include "text/strings.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lcmqa::db {
namespace {

/// For each test, the positions of those that it follows. A uid sorts after all that its bench knew, so they are lower.
std::vector<std::vector<std::size_t>> forerunners_of(std::span<const TestLink> tests) {
    std::vector<std::vector<std::size_t>> forerunners(tests.size());
    std::vector<std::size_t> last_of_first_format;
    for (std::size_t i = 0; i < tests.size(); ++i) {
        if (!tests[i].follows) {
            forerunners[i] = std::exchange(last_of_first_format, {i});
            continue;
        }
        for (const std::string_view uid : text::split(*tests[i].follows, ' '))
            if (const auto found =
                    std::ranges::lower_bound(tests.first(i), uid, std::less<std::string_view>{}, &TestLink::uid);
                found != tests.first(i).end() && found->uid == uid)
                forerunners[i].push_back(found - tests.begin());
    }
    return forerunners;
}

}  // namespace

std::string latest_of(std::span<const TestLink> tests) {
    std::vector<bool> is_followed(tests.size());
    for (const std::vector<std::size_t>& forerunners : forerunners_of(tests))
        for (const std::size_t each : forerunners)
            is_followed[each] = true;
    std::vector<std::string> uids;
    for (std::size_t i = 0; i < tests.size(); ++i)
        if (!is_followed[i])
            uids.push_back(tests[i].uid);
    return text::joined(uids, " ");
}

std::vector<std::size_t> order_tested(std::span<const TestLink> tests, text::UtcTime now) {
    constexpr std::chrono::hours clocks_differ{1};
    const std::vector<std::vector<std::size_t>> forerunners = forerunners_of(tests);

    // A date in the future says nothing, so such a test comes straight after those that it follows.
    std::vector<text::UtcTime> times(tests.size());
    for (std::size_t i = 0; i < tests.size(); ++i) {
        if (tests[i].finished <= now + clocks_differ)
            times[i] = tests[i].finished;
        else
            for (const std::size_t each : forerunners[i])
                times[i] = std::max(times[i], times[each]);
    }
    // A clock that ran ahead moves no later test: its own tests are drawn back.
    for (std::size_t i = tests.size(); i-- > 0;)
        for (const std::size_t each : forerunners[i])
            times[each] = std::min(times[each], times[i]);

    std::vector<std::size_t> order(tests.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return times[i]; });
    return order;
}

}  // namespace lcmqa::db
