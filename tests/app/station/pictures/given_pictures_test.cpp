#include "images/image_file.hpp"
#include "tests/app/station/by_hand.hpp"
#include "tests/reports/stored_lot.hpp"
#include "text/files.hpp"

#include <fmt/core.h>
#include <opencv2/imgproc.hpp>

namespace lcmqa::testing::given_pictures {
namespace {

using nlohmann::json;

struct Photographed : ByHand {
    /// The viewing area of 32 mm at 100 pixels a millimetre, with spots of this size every 8 mm.
    std::vector<std::string> photo(int spots, double diameter_mm) const {
        cv::Mat glass(875, 3200, CV_8UC3, cv::Scalar::all(170));
        for (int i = 1; i <= spots; ++i)
            cv::circle(glass, {800 * i, 437}, cvRound(50 * diameter_mm), cv::Scalar::all(50), cv::FILLED, cv::LINE_AA);
        images::write_image(folder.file("glass.png"), glass);
        return {"--photo", folder.file("glass.png"), "--roi", "0,0,3200,875", "--width-mm", "32 mm"};
    }
};

BOOST_FIXTURE_TEST_SUITE(given_pictures, Photographed)

BOOST_AUTO_TEST_CASE(a_photograph_fails_its_unit_whatever_else_is_answered_and_stands_in_the_claim) {
    open("2");
    BOOST_TEST(test("1", {}, photo(0, 0))["exit"] == 0);
    BOOST_TEST(test("2", {{"Picture", {}}}, photo(0, 0))["exit"] == 3, "it replaces no question about the patterns");
    const json run = test("2", {{"Picture", {}}}, photo(1, 0.8));
    BOOST_TEST(run["class"] == "minor");
    BOOST_TEST(run["defects"][0]["diameter_mm"].get<double>() == 0.8, boost::test_tools::tolerance(0.1));
    BOOST_TEST(lot()["decision"] == "reject");
    ask({"claim", "L", "--out", folder.file("claim.pdf")});
    BOOST_TEST(contains(output_of("pdfimages -list " + folder.file("claim.pdf")), "image"));
    BOOST_TEST(contains(output_of("pdftotext " + folder.file("claim.pdf") + " -"), "glass.png"));
    BOOST_TEST(warns(test("1", {}, photo(1, 0.8)), "already given for '2'"));
}

// Powertip allows two spots of 0.2 to 0.3 mm.
BOOST_AUTO_TEST_CASE(marks_from_a_photograph_and_by_eye_are_not_counted_twice_against_a_unit) {
    open("500");
    const auto with_mark = [&](const std::string& serial, const std::string& mark) {
        return test(serial, {{"Picture", {"yes", "yes", "no", mark, "end", "yes"}}}, photo(2, 0.25))["verdict"];
    };
    const json alone = test("1", {}, photo(2, 0.25));
    BOOST_TEST_REQUIRE(alone["verdict"] == "pass");
    BOOST_TEST(with_mark("2", fmt::format("spot {} {} 0.25 0.25", alone["defects"][0]["x_mm"].dump(),
                                          alone["defects"][0]["y_mm"].dump())) == "pass");
    BOOST_TEST(with_mark("3", "spot 25 3 0.25 0.25") == "review");
}

BOOST_AUTO_TEST_CASE(a_capture_gives_the_whole_picture_step_and_is_kept) {
    open("5");
    const Outcome made = lcmqa_with({"simulate", "--recipe", "PE12832LRF", "--out", folder.file("capture")});
    BOOST_TEST_REQUIRE(made.exit_code == 0, made.errors);
    BOOST_TEST(test("1", {{"Picture", {}}}, {"--capture", folder.file("capture")})["exit"] == 0);
    BOOST_TEST(ask({"db", "verify"})["captures"] == 1);
    BOOST_TEST(test("2", {}, {"--capture", folder.file("none")})["exit"] == 2);
    BOOST_TEST(lot()["units"].size() == 1U);
}

BOOST_AUTO_TEST_CASE(an_attachment_comes_back_byte_for_byte_and_a_changed_one_is_found) {
    open("1");
    test("A1");
    ask({"lot", "close", "L"});
    const std::string bytes("%PDF\0\xFF", 6);
    BOOST_TEST(ask({"lot", "attach", "L", folder.write("8D 报告.pdf", bytes), "--serial", "a1", "--note",
                    "8D"})["serial"] == "A1");
    BOOST_TEST(contains(refusal({"lot", "attach", "L", folder.file("8D 报告.pdf"), "--serial", "B"}), "no unit 'B'"));
    const json listed = ask({"lot", "attachments", "L", "--out", folder.file("out")})["attachments"];
    BOOST_TEST(text::read_bytes(listed[0]["file"].get<std::string>(), text::mebibyte) == bytes);

    tamper_with(file, "UPDATE attachments SET content = x'00'");
    BOOST_TEST(lcmqa({"db", "verify"}).exit_code == 2);
    ask({"report", "L", "--out", folder.file("L.json")});
    const json report = json::parse(text::read_text(folder.file("L.json"), text::mebibyte));
    BOOST_TEST(report["notices"][0]["topic"] == "Damaged pictures");
    BOOST_TEST(report["seal"]["digest"] == "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::given_pictures
