#include "app/station/sequence/pictures/evidence.hpp"
#include "db/runs.hpp"
#include "db/trail/audit.hpp"
#include "images/image_file.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/station/records_fixture.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::testing::evidence {
namespace {

using recipes::DefectClass;

struct Evidence : StationRecords {
    Evidence() { open_made_up_lot(database, {.name = "L1", .size = 500}); }

    /// Of noise, which takes 100 kB as a file. Returns whether its folder is there.
    bool keeps(DefectClass defect_class, fixtures::CaptureSettings settings) {
        db::Run run = made_up_run("1", defect_class);
        run.id = db::add_run(database, "L1", run, {});
        cv::Mat pixels(250, 400, CV_8U);
        cv::randu(pixels, 0, 256);
        inspection::Capture capture(1);
        capture[0].pixels = pixels;
        station::keep_capture(database, run, capture, settings);
        return is_kept(run.id);
    }
    bool is_kept(db::RunId run) const { return std::filesystem::exists(station::capture_folder(file, run)); }
};

BOOST_FIXTURE_TEST_SUITE(evidence, Evidence)

BOOST_AUTO_TEST_CASE(a_defect_gets_a_crop_that_shows_it_and_the_kept_capture_gives_the_same_verdict) {
    BOOST_TEST_REQUIRE(
        lcmqa({"run", "--lot", "L1", "--serial", "1", "--bench", "sim", "--sim-fault", "spot", "--no-checklist"})
            .exit_code == 1);
    const db::Run run = db::stored_run(database, 1);
    const db::Evidence stored = db::evidence_of(database, 1);
    BOOST_TEST_REQUIRE(stored.cutouts.size() == run.result.defects.size() + 1);
    const db::Cutout& crop = stored.cutouts.at(1);
    const inspection::PixelBox box = run.result.defects.at(crop.defect.value()).box.value();
    const cv::Mat pixels = images::decode(crop.image, "crop");
    BOOST_TEST((pixels.size() == cv::Size(crop.place.width, crop.place.height)));
    const int at_the_spot =
        pixels.at<std::uint8_t>(box.y + box.height / 2 - crop.place.y, box.x + box.width / 2 - crop.place.x);
    BOOST_TEST(at_the_spot < 0.9 * cv::mean(pixels)[0]);

    BOOST_TEST(verify(database).captures == 1);
    BOOST_TEST(
        lcmqa_with({"inspect", station::capture_folder(file, 1), "--recipe", "PE12832LRF", "--json"}).json()["class"] ==
        "minor");
}

BOOST_AUTO_TEST_CASE(the_bench_says_whose_whole_captures_are_kept) {
    BOOST_TEST(!keeps(DefectClass::none, {fixtures::Keep::not_passed}));
    BOOST_TEST(keeps(DefectClass::minor, {fixtures::Keep::not_passed}));
    BOOST_TEST(keeps(DefectClass::none, {fixtures::Keep::all}));
    BOOST_TEST(!keeps(DefectClass::major, {fixtures::Keep::none}));
}

BOOST_AUTO_TEST_CASE(the_oldest_captures_give_way_to_the_budget_and_the_audit_trail_says_so) {
    for (int unit = 0; unit < 4; ++unit)
        BOOST_TEST(keeps(DefectClass::minor, {.budget_gb = 0.00025}));
    BOOST_TEST((!is_kept(1) && !is_kept(2) && is_kept(3)));
    const db::Audit audit = verify(database);
    BOOST_TEST(audit.is_sound());
    BOOST_TEST(audit.captures == 2);
}

BOOST_AUTO_TEST_CASE(rejudge_lists_what_another_recipe_would_change_and_changes_no_record) {
    db::add_run(database, "L1", made_up_run("good"), {});
    db::add_run(database, "L1", made_up_run("hungry", DefectClass::major), {});
    db::add_run(database, "L1", made_up_run("spotted", DefectClass::minor), {});
    const std::string seal = seal_of(database).digest;
    const auto changes_with = [&](const std::string& limit) {
        std::string recipe = recipes::load_module("PE12832LRF").source.module.content;
        recipe.replace(recipe.find("typical = 0.08\nmax = 0.15"), 25, limit);
        const auto answer = ask({"rejudge", "--recipe", folder.write("edited.toml", recipe)});
        std::string changes;
        for (const auto& each : answer["changes"])
            changes += each["serial"].get<std::string>() + " " + each["after"]["class"].get<std::string>() + ";";
        return changes;
    };
    BOOST_TEST(changes_with("max = 0.15") == "");
    BOOST_TEST(changes_with("max = 0.5") == "hungry none;");
    BOOST_TEST(changes_with("max = 0.05") == "good major;spotted major;");
    BOOST_TEST(seal_of(database).digest == seal);
    BOOST_TEST(verify(database).is_sound());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::evidence
