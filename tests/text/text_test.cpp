#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"
#include "text/json_file.hpp"
#include "text/pattern.hpp"
#include "text/spreadsheet.hpp"

#include <nlohmann/json.hpp>

using namespace lcmqa::text;
using namespace lcmqa::testing;
using namespace std::string_literals;

namespace {

/// The rows below the header, as "line:cell|cell" with a space between them.
std::string rows_of(std::string_view content) {
    std::vector<std::string> rows;
    for (const SpreadsheetRow& row : parse_spreadsheet(content, {"kind", "x"}, 1, "list.csv"))
        rows.push_back(std::to_string(row.line) + ":" + joined(row.cells, "|"));
    return joined(rows, " ");
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(text_files, ScratchFolder)

BOOST_AUTO_TEST_CASE(text_reads_the_same_however_it_was_saved) {
    for (const std::string& bytes : {"a\n批"s,
                                     "\xEF\xBB\xBF"
                                     "a\r\n批"s,
                                     "a\r批"s, "a\n\xC5\xFA"s,
                                     "\xFF\xFE"
                                     "a\0\r\0\n\0\x79\x62"s,
                                     "\xFE\xFF\0a\0\n\x62\x79"s})
        BOOST_TEST(read_text(write("file", bytes), mebibyte) == "a\n批");
}

BOOST_AUTO_TEST_CASE(a_file_that_cannot_be_read_is_named_with_the_cause) {
    const auto cause = [](const std::string& name) { return refusal_of([&] { read_text(name, mebibyte); }); };
    BOOST_TEST(contains(cause(file("gone.csv")), "gone.csv: cannot be read: No such file"));
    BOOST_TEST(contains(cause(path().string()), "Is a directory"));
    BOOST_TEST(contains(cause(write("book.xlsx", "PK\3\4\0\0\xFF"s)), "is not text"));
    BOOST_TEST(contains(cause(write("big", std::string(mebibyte + 1, 'a'))), "limit of 1 MiB"));
}

BOOST_AUTO_TEST_CASE(a_failed_write_leaves_no_partial_file) {
    std::filesystem::create_directory(file("taken"));
    BOOST_TEST(contains(refusal_of([&] { write("taken", "new"); }), "cannot be written"));
    BOOST_TEST(std::distance(std::filesystem::directory_iterator(path()), {}) == 1);
}

BOOST_AUTO_TEST_CASE(a_number_fills_its_text_and_is_finite) {
    BOOST_TEST(parse_number(" +0.25\u00A0").value() == 0.25);
    for (const char* wrong : {"", "nan", "inf", "1e999", "0.2mm", "+-1"})
        BOOST_TEST(!parse_number(wrong), wrong);
}

BOOST_AUTO_TEST_CASE(quoted_text_cannot_steer_a_terminal) {
    BOOST_TEST(quote("a\x1B[2J\xFF批") == "'a\\x1B[2J\\xFF批'");
}

BOOST_AUTO_TEST_CASE(a_spreadsheet_may_use_any_usual_separator_and_have_a_title) {
    BOOST_TEST(rows_of("kind,x\nspot,1.5") == "2:spot|1.5");
    BOOST_TEST(rows_of("Lot 7, by eye;\n\n Kind ; X\nspot; 1,5\n;\n") == "4:spot|1,5");
    BOOST_TEST(rows_of("x\t\"KIND\"\n\tspot\n") == "2:spot|");
}

BOOST_AUTO_TEST_CASE(quotes_keep_separators_line_ends_and_quotes_in_a_cell) {
    BOOST_TEST(rows_of("kind,x\nspot,\"a, \"\"b\"\"\nc\"\nline\n") == "2:spot|a, \"b\"\nc 4:line|");
}

BOOST_AUTO_TEST_CASE(a_row_that_could_be_misread_is_refused_with_its_line) {
    BOOST_TEST(contains(refusal_of([] { rows_of("kind,x\nspot,1,5\n"); }), "list.csv:2: the row has 3 cells"));
    BOOST_TEST(contains(refusal_of([] { rows_of("kind,x\n\nspot,\"1\nline,2\n"); }), "list.csv:3: a quote"));
    BOOST_TEST(contains(refusal_of([] { rows_of("spot,1\n"); }), "column named 'kind'"));
}

BOOST_AUTO_TEST_CASE(only_the_columns_asked_for_are_kept_and_none_may_come_twice) {
    BOOST_TEST(rows_of("note,x,,kind" + std::string(10'000, ',') + "\nseen,1,,spot") == "2:spot|1");
    BOOST_TEST(contains(refusal_of([] { rows_of("kind,x,X\nspot,1,2\n"); }), "list.csv:1: x is given twice"));
    BOOST_TEST(contains(refusal_of([] { parse_spreadsheet("a\n", {"a", "b"}, 2, "f"); }), "there is no column 'b'"));
}

BOOST_AUTO_TEST_CASE(a_spreadsheets_own_additions_are_taken_off) {
    BOOST_TEST(rows_of("sep=:\nkind:x\nspot:1,5") == "3:spot|1,5");
    BOOST_TEST(rows_of("kind,x\n=\"007\",\"=\"\"08\"\"\"\n'007,''t\n'=1+1,=1+1") == "2:007|08 3:007|'t 4:=1+1|=1+1");
}

BOOST_AUTO_TEST_CASE(what_a_spreadsheet_holds_besides_its_table_is_named_unless_it_is_a_title) {
    const auto warnings_of = [](std::string_view content) {
        Warnings warnings;
        parse_spreadsheet(content, {"serial"}, 1, "f", &warnings);
        return lines(warnings).english();
    };
    BOOST_TEST(warnings_of("sep=;\nReturns of week 7\nLot:;77\n\nserial;empty\nA1;") == "");
    BOOST_TEST(contains(warnings_of("A0\nserial\nA1"), "f:1: the row 'A0' is above the header"));
    BOOST_TEST(contains(warnings_of("serial,lot,\nA1,7,x"), "the columns 'lot', 3 are not used"));
    BOOST_TEST(contains(warnings_of("serial\nA1\nSerial\nA2"), "f:3: the header is repeated"));
    BOOST_TEST(rows_of("kind,x\nspot,1\nkind,x\nline,2") == "2:spot|1 4:line|2");
    BOOST_TEST(
        contains(refusal_of([] { rows_of("kind,x\nspot,1\nx,kind\n2,line"); }), "list.csv:3: this is a second header"));
}

BOOST_AUTO_TEST_CASE(rows_cells_and_values_have_limits) {
    std::string list = "kind\n";
    for (std::size_t i = 0; i < most_rows; ++i)
        list += "a\n";
    BOOST_TEST(parse_spreadsheet(list, {"kind"}, 1, "f").size() == most_rows);
    BOOST_TEST(contains(refusal_of([&] { rows_of(list + "a"); }), "limit of 200000 rows"));
    BOOST_TEST(contains(refusal_of([] { rows_of("kind\n" + std::string(most_columns, ',')); }), "16384 cells"));
    std::string zeros = "[0";
    for (int i = 0; i < 4'000'000; ++i)
        zeros += ",0";
    BOOST_TEST(contains(refusal_of([&] { parse_json(zeros + "]", "f"); }), "limit of 4000000 values"));
}

BOOST_AUTO_TEST_CASE(no_pattern_runs_away) {
    BOOST_TEST(matches("批A007", R"(.[[:upper:]]\d{3})"));
    BOOST_TEST(!matches(std::string(200, 'a'), "(a*)*(a|aa)*b"));
    BOOST_TEST(contains(refusal_of([] { matches("a", "((a{255}){255}){255}"); }), "is no regular expression"));
}

BOOST_AUTO_TEST_CASE(a_reason_is_readable_text_of_a_limited_length) {
    BOOST_TEST(checked_reason(" 划伤\nseen twice ", as_is("It")) == "划伤\nseen twice");
    BOOST_TEST(contains(refusal_of([] { checked_reason(std::string(2001, 'a'), as_is("It")); }), "longer than 2000"));
    BOOST_TEST(contains(refusal_of([] { checked_reason("\xFF", as_is("It")); }), "cannot be printed"));
}

BOOST_AUTO_TEST_SUITE_END()
