#include "app/station/quality/studies.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "reports/formats.hpp"
#include "reports/lot_report.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <QBuffer>
#include <QImage>
#include <algorithm>
#include <map>
#include <regex>

namespace lcmqa::testing {
namespace {

using inspection::StepOutcome;
using recipes::DefectClass;

// Powertip's item 5.1.2 allows no spot above 0.30 mm.
constexpr inspection::DefectSize large_spot{0.5, 0.4};
constexpr inspection::DefectSize doubtful_spot{0.3, 0.3, 0.02, 0.02};
constexpr inspection::DefectSize small_spot{0.15, 0.15};
constexpr std::array formats{"pdf", "xlsx", "csv", "json"};

std::string written(const StoredLot& lot, const std::string& extension) {
    std::string out = lot.folder.file("report." + extension);
    reports::write_lot_report(lot.file, lot.name, out);
    return out;
}

std::string bytes_of(const std::string& file) {
    return text::read_bytes(file, 16 * text::mebibyte);
}

/// With single spaces between its words, and a form feed after each page.
std::string pdf_text(const std::string& file, const std::string& options = {}) {
    return output_of(fmt::format("pdftotext -layout {} '{}' - | tr -s ' \\n' ' '", options, file));
}

std::string first_page(const StoredLot& lot) {
    return pdf_text(written(lot, "pdf"), "-l 1");
}

std::string xlsx_part(const std::string& file, const std::string& part) {
    return output_of(fmt::format("unzip -p '{}' 'xl/{}.xml'", file, part));
}

std::string text_in(const StoredLot& lot, const std::string& extension) {
    const std::string file = written(lot, extension);
    if (extension == "pdf")
        return pdf_text(file);
    return extension == "xlsx" ? xlsx_part(file, "sharedStrings") : bytes_of(file);
}

using CsvRow = std::map<std::string, std::string>;

/// One table's rows by RFC 4180, each of which must have every column.
std::vector<CsvRow> csv_rows(const StoredLot& lot, const std::string& table) {
    const std::string content = bytes_of(written(lot, "csv"));
    BOOST_TEST_REQUIRE(content.starts_with("\xEF\xBB\xBF"));
    std::vector<std::vector<std::string>> lines{{""}};
    bool quoted = false;
    for (std::size_t i = 3; i < content.size(); ++i) {
        const char c = content[i];
        if (c == '"' && !(quoted && content[i + 1] == '"'))
            quoted = !quoted;
        else if (quoted || (c != ',' && c != '\r'))
            lines.back().back() += content[c == '"' ? ++i : i];
        else if (c == ',')
            lines.back().emplace_back();
        else if (content[++i] == '\n')
            lines.push_back({""});
    }
    std::vector<CsvRow> rows;
    for (const std::vector<std::string>& line : lines) {
        if (line.front() != table)
            continue;
        BOOST_TEST_REQUIRE(line.size() == lines.front().size());
        CsvRow& row = rows.emplace_back();
        for (std::size_t i = 0; i < line.size(); ++i)
            row[lines.front()[i]] = line[i];
    }
    return rows;
}

std::string png_of(int width, int height) {
    QImage image(width, height, QImage::Format_RGB32);
    image.fill(Qt::darkGreen);
    QBuffer file;
    image.save(&file, "PNG");
    return file.data().toStdString();
}

std::size_t occurrences(const std::string& words, const std::string& part) {
    std::size_t count = 0;
    for (std::size_t at = words.find(part); at != std::string::npos; at = words.find(part, at + 1))
        ++count;
    return count;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(lot_reports)

BOOST_AUTO_TEST_CASE(page_one_gives_the_decision_the_plans_the_counts_the_cause_and_room_to_sign) {
    StoredLot lot(1728);
    lot.add(lot.run("A1"));
    lot.add(lot.run("A2", 0.25, {large_spot}));
    lot.add(lot.run("A3", 0.9));
    lot.add(lot.run("A4", 0.8));
    const std::string page = first_page(lot);
    // MIL-STD-105E, level II, letter K: 125 units, with Ac 1 at AQL 0.40 and Ac 5 at AQL 1.5.
    for (const char* part :
         {"REJECTED", "major 0.40 normal K 125 1 2 4 2 reject", "minor 1.5 normal K 125 5 6 4 1 open", "MIL-STD-105E",
          "Passed Failed, major Failed, minor In review Station errors 4 1 2 1 0 0", "Supply current 1.4 major 2",
          "Round, display off 3.2 item 5.1.2 minor 1", "not final", "Approved by"})
        BOOST_TEST(contains(page, part));
}

BOOST_AUTO_TEST_CASE(a_lot_is_open_then_accepted_and_one_closed_early_is_abandoned) {
    StoredLot lot(2);
    BOOST_TEST(contains(first_page(lot), "OPEN: NOT DECIDED"));
    lot.add(lot.run("A1"));
    lot.add(lot.run("A2"));
    db::close_lot(lot.database, lot.name, signed_by("QA 1"));
    const std::string page = first_page(lot);
    BOOST_TEST(contains(page, "report ACCEPTED"));
    BOOST_TEST(!contains(page, "not final"));

    StoredLot cut_short(2);
    cut_short.add(cut_short.run("A1"));
    db::close_lot(cut_short.database, cut_short.name, signed_by("QA 1"));
    BOOST_TEST(contains(first_page(cut_short), "ABANDONED"));
    for (const char* format : formats)
        BOOST_TEST(contains(text_in(cut_short, format), "closed before it was decided"));
}

BOOST_AUTO_TEST_CASE(a_rejected_or_undecided_unit_is_shown_with_its_picture_size_limit_and_clause) {
    StoredLot lot(1728);
    lot.add(lot.run("good", 0.25, {small_spot}), png_of(111, 50));
    lot.add(lot.run("spotted", 0.25, {small_spot, large_spot}), png_of(222, 50));
    lot.add(lot.run("doubtful", 0.25, {doubtful_spot}), png_of(333, 50));
    lot.add(lot.run("hungry", 0.9), "not a picture");
    const std::string file = written(lot, "pdf");
    const std::string pages = pdf_text(file, "-f 2");
    for (const char* part : {"Unit spotted: fail, minor", "2 spot Φ 0.450 mm x 7.50, y 2.50 mm rejected",
                             "1 spot Φ 0.150 mm x 3.50, y 2.50 mm allowed", "3.2 item 5.1.2", "Unit doubtful: review",
                             "Φ 0.300 ± 0.020 mm", "above the maximum of 0.5 mA", "picture cannot be read",
                             "at most 0.5 mA 0.25 mA 0.4125 mA 0.9 mA 1 of 4"})
        BOOST_TEST(contains(pages, part));
    BOOST_TEST(output_of("pdfimages -list '" + file + "' | awk '$3 == \"image\" { print $4 }'") == "222\n333\n");
}

BOOST_AUTO_TEST_CASE(a_sample_of_315_is_listed_whole_under_repeated_titles_and_every_page_is_marked) {
    StoredLot lot(20000);
    db::Run run = lot.run("");
    for (int i = 1; i <= 315; ++i) {
        run.serial = fmt::format("SN{:04}", i);
        lot.add(run);
    }
    const std::string all = text_in(lot, "pdf");
    for (int i = 1; i <= 315; ++i)
        BOOST_TEST_REQUIRE(occurrences(all, fmt::format("{0} SN{0:04} pass", i)) == 1U);
    const std::size_t pages = occurrences(all, "\f");
    BOOST_TEST(occurrences(all, "SIMULATED") == pages);
    for (const std::string_view page : text::split(all, '\f'))
        BOOST_TEST((page.find("SN0") == std::string_view::npos) ==
                   (page.find("No. Serial Verdict") == std::string_view::npos));
    BOOST_TEST(contains(all, fmt::format("Page {0} of {0}", pages)));
}

BOOST_AUTO_TEST_CASE(every_format_names_the_recipe_assumptions_rulings_and_what_was_left_out) {
    StoredLot lot(1728);
    db::Run partial = lot.run("partial");
    partial.result.steps.push_back(
        {.name = as_is("Luminance"), .outcome = StepOutcome::waived, .message = as_is("No meter here.")});
    lot.add(partial);
    lot.add(lot.run("doubtful", 0.25, {doubtful_spot}));
    station_of(lot.database).settle(station::Actor("QA 2"), lot.name, "doubtful", DefectClass::none, "0.29 by loupe");
    for (const char* format : formats) {
        const std::string report = text_in(lot, format);
        for (const char* part : {"PE12832LRF.toml", "powertip.toml", "standard", "Pinholes have no table", "Luminance",
                                 "No meter here.", "LED reverse current", "0.29 by loupe", "QA 2"})
            BOOST_TEST(contains(report, part));
    }
    const std::string page = first_page(lot);
    BOOST_TEST(contains(page, "Not tested Luminance (1 unit)"));
    BOOST_TEST(contains(page, "1 review settled"));
}

BOOST_AUTO_TEST_CASE(a_retest_is_reported_and_the_first_completed_test_counts) {
    StoredLot lot(1728);
    lot.add(lot.run("A1", 0.25, {large_spot}));
    lot.add(lot.run("A1"));
    const std::string pdf = text_in(lot, "pdf");
    BOOST_TEST(contains(pdf, "1 unit tested more than once"));
    BOOST_TEST(contains(pdf, "A1 1 2026-03-01 12:00:00 UTC fail, minor yes A1 2 2026-03-01 12:00:00 UTC pass no"));

    const std::vector<CsvRow> tests = csv_rows(lot, "Tests");
    BOOST_TEST_REQUIRE(tests.size() == 2U);
    BOOST_TEST(tests[0].at("Verdict") + " " + tests[0].at("Counts") == "fail yes");
    BOOST_TEST(tests[1].at("Verdict") + " " + tests[1].at("Counts") == "pass no");

    const auto json = nlohmann::json::parse(text_in(lot, "json"));
    BOOST_TEST(json["units"][0]["verdict"] == "fail");
    BOOST_TEST(json["runs"][1]["attempt"] == 2);
    BOOST_TEST(json["runs"][1]["counts"] == false);
    BOOST_TEST(json["runs"][0]["broken_rules"][0]["clause"] == "3.2 item 5.1.2");
}

BOOST_AUTO_TEST_CASE(what_a_faulty_station_measured_is_not_held_against_the_lot) {
    StoredLot lot(1728);
    lot.add(lot.run("A1"));
    db::Run broken = lot.run("A2", 0.9);
    broken.result.steps.at(0).outcome = inspection::StepOutcome::error;
    broken.result = inspection::conclude(broken.result.steps, {}, {});
    lot.add(broken);
    const std::string pdf = text_in(lot, "pdf");
    BOOST_TEST(contains(pdf, "Passed Failed, major Failed, minor In review Station errors 2 1 0 0 0 1"));
    BOOST_TEST(contains(pdf, "0.25 mA 0.25 mA 0.25 mA 0 of 1"));
}

BOOST_AUTO_TEST_CASE(simulated_results_are_marked_and_real_ones_are_not) {
    for (const bool simulated : {true, false}) {
        StoredLot lot(2);
        lot.simulated = simulated;
        lot.add(lot.run("A1"));
        BOOST_TEST((occurrences(text_in(lot, "pdf"), "SIMULATED") > 0) == simulated);
        BOOST_TEST((occurrences(text_in(lot, "xlsx"), "SIMULATED") > 0) == simulated);
        BOOST_TEST(csv_rows(lot, "Units").at(0).at("Simulated") == (simulated ? "yes" : "no"));
        BOOST_TEST(nlohmann::json::parse(text_in(lot, "json"))["simulated"] == simulated);
    }
}

BOOST_AUTO_TEST_CASE(a_chinese_report_and_claim_have_no_english_but_names) {
    StoredLot lot(50);
    lot.add(lot.run("1", 0.6, {large_spot}));
    lot.add(lot.run("2", 0.25, {doubtful_spot, small_spot}));
    const std::regex names("Powertip|powertip|toml|standard|Operator|simulated|lcmqa|Vop|[0-9a-f]{8,}");
    for (const auto write : {reports::write_lot_report, reports::write_supplier_claim}) {
        write(lot.file, lot.name, lot.folder.file("zh.pdf"), translations::Language::chinese, {});
        const std::string words = std::regex_replace(pdf_text(lot.folder.file("zh.pdf")), names, "");
        std::smatch english;
        BOOST_TEST(contains(words, "不合格"));
        std::regex_search(words, english, std::regex("[a-z]{3}.{0,60}"));
        BOOST_TEST(english.str() == "");
    }
}

BOOST_AUTO_TEST_CASE(a_users_text_stays_text) {
    StoredLot lot(1728, "<i>批次 7</i>", "@Ltd");
    const std::vector<std::string> serials{"007", "=1+1", "<b>x</b>", "a \"b\", c", "序列号", "1E5", "'q", "_x0041_"};
    for (const std::string& serial : serials)
        lot.add(lot.run(serial));

    const std::string pdf = text_in(lot, "pdf");
    const auto json = nlohmann::json::parse(text_in(lot, "json"));
    const std::vector<CsvRow> csv = csv_rows(lot, "Units");
    const std::array in_csv{"'007", "'=1+1", "<b>x</b>", "a \"b\", c", "序列号", "'1E5", "''q", "_x0041_"};
    for (std::size_t i = 0; i < serials.size(); ++i) {
        BOOST_TEST(contains(pdf, serials[i] + " pass"));
        BOOST_TEST(json["units"][i]["serial"] == serials[i]);
        BOOST_TEST(csv.at(i).at("Serial") == in_csv.at(i));
    }
    BOOST_TEST(contains(pdf, "<i>批次 7</i>"));
    BOOST_TEST(contains(text_in(lot, "csv"), "\"'@Ltd\""));

    const std::string book = written(lot, "xlsx");
    const std::string strings = xlsx_part(book, "sharedStrings");
    for (const char* part : {">007</t>", ">=1+1</t>", ">&lt;b&gt;x&lt;/b&gt;</t>", ">序列号</t>", ">_x005F_x0041_</t>"})
        BOOST_TEST(contains(strings, part));
    BOOST_TEST(!contains(xlsx_part(book, "worksheets/*"), "<f>"));
}

BOOST_AUTO_TEST_CASE(the_longest_names_are_printed_whole_and_leave_room_to_sign) {
    StoredLot lot(2, std::string(200, 'W'), std::string(200, '#'));
    lot.add(lot.run(std::string(200, '@')));
    const std::string file = written(lot, "pdf");
    BOOST_TEST(std::ranges::count(pdf_text(file, "-l 1"), '#') == 200);
    BOOST_TEST(std::ranges::count(pdf_text(file), '@') == 200);
    BOOST_TEST(contains(pdf_text(file, "-l 1"), "Approved by"));
}

BOOST_AUTO_TEST_CASE(spreadsheets_hold_real_numbers_under_frozen_titles_with_filters) {
    StoredLot lot(2);
    lot.simulated = false;
    lot.add(lot.run("A1", 0.375, {large_spot}));
    const std::string book = written(lot, "xlsx");
    const std::string steps = xlsx_part(book, "worksheets/sheet5");
    for (const char* part : {"<v>0.375</v>", "<v>0.5</v>", R"(<pane ySplit="1")", R"(<autoFilter ref="A1:P2"/>)"})
        BOOST_TEST(contains(steps, part));
    // Excel counts days from 1899-12-30, and 2026-03-01 is day 46082.
    BOOST_TEST(contains(xlsx_part(book, "worksheets/sheet3"), "<v>46082.5</v>"));

    const CsvRow step = csv_rows(lot, "Steps").at(0);
    BOOST_TEST(step.at("Value") + " " + step.at("Maximum") + " " + step.at("Unit") == "0.375 0.5 mA");
    BOOST_TEST(csv_rows(lot, "Defects").at(0).at("Diameter (mm)") == "0.45");
    BOOST_TEST(csv_rows(lot, "Broken rules").at(0).at("Clause") == "3.2 item 5.1.2");
}

BOOST_AUTO_TEST_CASE(a_bad_request_is_refused_and_changes_no_file) {
    const StoredLot lot(2);
    const auto refusal = [&](const std::string& name, const std::string& out) {
        return refusal_of([&] { reports::write_lot_report(lot.file, name, lot.folder.file(out)); });
    };
    const std::string earlier = lot.folder.write("earlier.pdf", "an earlier report");
    std::filesystem::create_directory(lot.folder.file("folder.pdf"));
    BOOST_TEST(contains(refusal("no such lot", "earlier.pdf"), "no such lot"));
    BOOST_TEST(bytes_of(earlier) == "an earlier report");
    BOOST_TEST(contains(refusal(lot.name, "report.doc"), ".pdf, .xlsx, .csv or .json"));
    BOOST_TEST(contains(refusal(lot.name, "missing/report.pdf"), "there is no folder"));
    BOOST_TEST(contains(refusal(lot.name, "folder.pdf"), "is a folder"));

    reports::write_lot_report(lot.file, lot.name, lot.folder.file("REPORT.PDF"));
    reports::write_lot_report(lot.file, lot.name, earlier);
    BOOST_TEST(bytes_of(earlier).starts_with("%PDF"));
}

BOOST_AUTO_TEST_CASE(a_report_never_replaces_a_database) {
    const StoredLot lot(2);
    std::filesystem::create_symlink(lot.file, lot.folder.file("link.csv"));
    { const db::Database other(lot.folder.file("other.json"), db::Database::IfMissing::create); }
    for (const char* out : {"link.csv", "other.json"})
        BOOST_TEST(contains(refusal_of([&] { reports::write_lot_report(lot.file, lot.name, lot.folder.file(out)); }),
                            "is a database"));
}

BOOST_AUTO_TEST_CASE(the_command_writes_a_pdf_whatever_display_the_environment_names) {
    const StoredLot lot(2);
    const std::string out = lot.folder.file("report.pdf");
    const std::string said = output_of(fmt::format(
        "env -u DISPLAY QT_QPA_PLATFORM=xcb QT_QPA_PLATFORMTHEME=gtk3 '{}' report {} --db '{}' --out '{}' --json",
        LCMQA_PROGRAM, lot.name, lot.file, out));
    BOOST_TEST(nlohmann::json::parse(said)["report"] == out);
    BOOST_TEST(contains(pdf_text(out), "Lot inspection report"));
}

BOOST_AUTO_TEST_CASE(page_one_names_a_checklist_that_was_left_out_and_counts_a_spot_once) {
    const StoredLot lot(2);
    output_of(fmt::format("'{}' run --db '{}' --lot {} --serial A1 --bench sim --sim-fault spot --no-checklist 2>&1; "
                          "test $? = 1",
                          LCMQA_PROGRAM, lot.file, lot.name));
    const std::string page = first_page(lot);
    BOOST_TEST(contains(page, "Not tested Checklist"));
    BOOST_TEST(contains(page, "Class Units Round, display off 3.2 item 5.1.2 minor 1 Inspected by"));
}

BOOST_AUTO_TEST_CASE(page_one_has_the_order_the_room_the_switching_and_the_disposition) {
    StoredLot lot(2, "Earlier");
    for (const char* name : {"Second", "L-3"}) {
        lot.add(lot.run("A1", 0.9));
        db::close_lot(lot.database, lot.name, signed_by("QA 1"));
        db::open_lot(lot.database, station::plan_lot({.name = lot.name = name,
                                                      .recipe = "PE12832LRF",
                                                      .size = 2,
                                                      .purchase_order = "PO-007",
                                                      .date_code = "2611",
                                                      .temperature_c = 31,
                                                      .humidity_percent = 55},
                                                     &lot.database));
    }
    lot.add(lot.run("A1", 0.9, {large_spot}));
    db::close_lot(lot.database, lot.name, signed_by("QA 1"));
    db::add_disposition(lot.database, lot.name, {db::Fate::return_to_supplier, "too hungry", signed_by("QA 2")});
    lot.add(lot.run("A2", 0.9));
    const std::string page = first_page(lot);
    for (const char* part :
         {"Purchase order PO-007 Date code 2611", "31 °C and 55% RH. OUTSIDE the vendor's conditions: 20 to 30 °C",
          "lots Earlier and Second were rejected", "by QA 2: too hungry", "too late to count: 1, of which 1 failed",
          "Supply current 1.4 major 1", "Approved by"})
        BOOST_TEST(contains(page, part));
    BOOST_TEST(contains(page, seal_of(lot.database).digest.substr(0, 20)));
    BOOST_TEST(csv_rows(lot, "Ambient").at(0).at("Within conditions") == "no");
}

// With n 125 and Ac 1, the chance at 0.4% is 0.996^125 + 125 × 0.004 × 0.996^124, or 91.0%.
BOOST_AUTO_TEST_CASE(the_charts_give_the_plans_risks_the_causes_the_places_and_the_values) {
    StoredLot lot(1728);
    lot.add(lot.run("A1", 0.9, {small_spot, large_spot}));
    lot.add(lot.run("A2", 0.25, {large_spot}));
    lot.add(lot.run("A3", 0.25, {doubtful_spot}));
    const std::string pages = pdf_text(written(lot, "pdf"), "-f 2");
    for (const char* part :
         {"major: n 125, Ac 1, Re 2", "major 0.40 91%", "Round, display off minor 2 Supply current major 1",
          "rejected: 2 in doubt: 1 allowed: 1", "Dashed lines are limits"})
        BOOST_TEST(contains(pages, part));
}

BOOST_AUTO_TEST_CASE(a_claim_has_the_failed_units_with_the_crops_of_what_was_rejected) {
    StoredLot lot(1728);
    const std::string file = lot.folder.file("claim.pdf");
    lot.add(lot.run("good", 0.25, {small_spot}), png_of(111, 50));
    BOOST_TEST(
        contains(refusal_of([&] { reports::write_supplier_claim(lot.file, lot.name, file); }), "nothing to claim"));
    lot.add(lot.run("doubtful", 0.25, {doubtful_spot}), png_of(333, 50));
    db::add_run(lot.database, lot.name, lot.run("spotted", 0.25, {small_spot, large_spot}),
                {.picture = png_of(222, 50),
                 .cutouts = {{0, {0, 0, 81, 80}, png_of(81, 80)}, {1, {0, 0, 82, 80}, png_of(82, 80)}},
                 .corners = {{0, 0}, {3200, 0}}});
    reports::write_supplier_claim(lot.file, lot.name, file);
    const std::string claim = pdf_text(file);
    for (const char* part :
         {"Supplier claim", "Unit spotted: fail, minor", "Defect 2: spot", "The limit is Φ ≤ 0.3 mm", "Root cause"})
        BOOST_TEST(contains(claim, part));
    BOOST_TEST(!contains(claim, "doubtful"));
    BOOST_TEST(output_of("pdfimages -list '" + file + "' | awk '$3 == \"image\" { print $4 }' | sort -n") ==
               "82\n222\n");
}

BOOST_AUTO_TEST_CASE(a_translation_reaches_the_reports_words_and_never_a_users) {
    StoredLot lot(2, "Supplier", "Supplier");
    lot.add(lot.run("pass"));
    const reports::Translator translate({{.id = "title.supplier", .chinese = "供应商"},
                                         {.id = "verdict.pass", .chinese = "合格"},
                                         {.id = "title.units", .chinese = "样品"},
                                         {.id = "title.plans", .chinese = "bad/name"},
                                         {.id = "pdf.page", .chinese = "第{}页，共{}页"},
                                         {.id = "plan_class.major", .chinese = "严重"},
                                         {.id = "chart.plan", .chinese = "{}：样本量{}，{}/{}"}});
    reports::LotReport report = reports::report_on(db::lot_record(lot.database, lot.name));
    const std::string pdf = pdf_text(lot.folder.write("zh.pdf", as_pdf(report, translate)));
    for (const char* part : {"Lot Supplier 供应商 Supplier", "1 pass 合格", "严重"})
        BOOST_TEST(contains(pdf, part));
    BOOST_TEST(!contains(pdf, "Page 1"));
    BOOST_TEST(!contains(pdf, "Ac 0"));
    const std::string sheets = lot.folder.write("zh.xlsx", as_xlsx(tables_of(report), true, translate));
    for (const char* part : {">供应商<", ">Supplier<", ">pass<", ">合格<"})
        BOOST_TEST(contains(xlsx_part(sheets, "sharedStrings"), part));
    for (const char* part : {R"(name="样品")", R"(name="Plans")"})
        BOOST_TEST(contains(xlsx_part(sheets, "workbook"), part));
}

BOOST_AUTO_TEST_CASE(a_study_has_its_own_report_in_every_format) {
    StoredLot lot(2);
    db::open_lot(lot.database, station::plan_study({.name = lot.name = "G-1", .recipe = "PE12832LRF", .size = 2}));
    for (const double current_ma : {0.10, 0.12, 0.30, 0.32})
        lot.add(lot.run(current_ma < 0.2 ? "low" : "high", current_ma));
    for (const char* format : formats)
        BOOST_TEST(contains(text_in(lot, format), "Supply current"));
    // The two values of a part lie 0.02 apart, so the gauge's variance is 0.0002, and the parts' is 0.0199.
    BOOST_TEST(contains(first_page(lot), "Supply current 0.01414 mA 9.975 14 acceptable"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
