#include "inspection/rules/chips.hpp"
#include "recipes/catalogue.hpp"
#include "reports/formats.hpp"
#include "reports/lot_report.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

#include <QXmlStreamReader>

namespace lcmqa::testing::long_text {
namespace {

std::string repeated(const std::string& words, int times) {
    std::string all;
    while (times-- > 0)
        all += words;
    return all;
}

std::string workbook_of(const ScratchFolder& folder, const reports::Table& table) {
    return folder.write("book.xlsx", reports::as_xlsx({table}, true, reports::Translator()));
}

/// What a cell with these words holds, as an XML parser reads it.
QString cell_with(const std::string& words) {
    const ScratchFolder folder;
    const std::string book = workbook_of(folder, {as_is("Sheet"), {as_is("Title")}, {{as_is(words)}}});
    QXmlStreamReader xml(QByteArray::fromStdString(output_of(fmt::format("unzip -p '{}' xl/sharedStrings.xml", book))));
    QString last;
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"t")
            last = xml.readElementText();
    BOOST_TEST(!xml.hasError(), xml.errorString().toStdString());
    return last;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(long_text)

BOOST_AUTO_TEST_CASE(many_chips_give_a_short_message_with_the_one_that_broke_the_limit) {
    const recipes::Module module = recipes::load_module("PE12832LRF");
    const auto item = std::ranges::find(module.standard.checklist, "Chip at a corner",
                                        [](const recipes::ChecklistItem& each) { return each.heading.name.english(); });
    std::vector<inspection::GlassChip> chips(6000, {1, 0.2, 0.1});
    BOOST_TEST(contains(judge_chips(*item, chips, module.glass).message, "the first 20 of 6000 chips"));
    chips.at(4321) = {9, 5, 0.5};
    const std::string message = judge_chips(*item, chips, module.glass).message.english();
    BOOST_TEST(
        contains(message, "Chip 4322 breaks the limit. Found x 9 mm, y 5 mm, z 0.5 mm, on a long side. The limit"));
    BOOST_TEST(message.size() < 2000U);
}

BOOST_AUTO_TEST_CASE(characters_that_xml_forbids_are_written_as_codes) {
    using namespace std::string_literals;
    BOOST_TEST(cell_with("A\xEF\xBF\xBF-\xEF\xBF\xBE-\x01-\0-Z"s).toStdString() ==
               "A_xFFFF_-_xFFFE_-_x0001_-_x0000_-Z");
    BOOST_TEST(cell_with("A\xFF-\xED\xA0\x80-\xE4").toStdString() == "A\uFFFD-\uFFFD\uFFFD\uFFFD-\uFFFD");
    BOOST_TEST(cell_with("批 😀 <&>").toStdString() == "批 😀 <&>");
}

BOOST_AUTO_TEST_CASE(a_cell_holds_at_most_32767_characters_and_says_where_the_rest_is) {
    BOOST_TEST(cell_with(repeated("批", 32'767)).size() == 32'767);
    for (const std::string& words : {repeated("a", 32'767), repeated("批", 40'000), repeated("😀", 20'000),
                                     repeated("\x01", 5000), repeated("_x0041_", 4000), repeated("\x80", 1'000'000)}) {
        const QString cell = cell_with(words + " The end.");
        BOOST_TEST(cell.size() <= 32'767);
        BOOST_TEST((cell.contains("The CSV report has all of it.") && cell.endsWith(" The end.")));
        BOOST_TEST(cell.contains(QChar::ReplacementCharacter) == !text::is_utf8(words));
    }
}

BOOST_AUTO_TEST_CASE(rows_that_a_sheet_cannot_hold_go_on_in_the_next) {
    const ScratchFolder folder;
    reports::Table table{as_is("Values"), {as_is("Value")}, {1'048'576, std::vector<reports::Cell>(1)}};
    table.rows.back() = {271828.0};
    const std::string book = workbook_of(folder, table);
    BOOST_TEST(contains(output_of(fmt::format("unzip -p '{}' xl/workbook.xml", book)), "Values (2)"));
    BOOST_TEST(contains(output_of(fmt::format("unzip -p '{}' xl/worksheets/sheet2.xml", book)), "<v>271828</v>"));
}

BOOST_AUTO_TEST_CASE(a_stored_message_of_any_length_gives_a_short_pdf_and_a_whole_csv) {
    StoredLot lot(50);
    db::Run run = lot.run(repeated("serial ", 1000) + "ends", 0.9);
    const std::string message = repeated("Found a chip. ", 100'000) + "Too-large.";
    std::ranges::find(run.result.steps, inspection::StepOutcome::fail, &inspection::StepResult::outcome)->message =
        as_is(message);
    lot.add(run);
    for (const char* name : {"r.pdf", "r.xlsx", "r.csv"})
        reports::write_lot_report(lot.file, lot.name, lot.folder.file(name));
    const std::string words = output_of(fmt::format("pdftotext '{}' - | tr -s ' \\n' ' '", lot.folder.file("r.pdf")));
    BOOST_TEST(std::ranges::count(words, '\f') < 20);
    for (const char* part : {"shortened", "Too-large.", "ends: "})
        BOOST_TEST(words.find(part) != std::string::npos, part);
    BOOST_TEST(text::read_bytes(lot.folder.file("r.csv"), 16 * text::mebibyte).find(message) != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::long_text
