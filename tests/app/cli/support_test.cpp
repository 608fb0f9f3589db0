#include "app/station/site/accounts.hpp"
#include "db/sqlite/sqlite.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

namespace lcmqa::testing {

BOOST_AUTO_TEST_SUITE(support)

BOOST_AUTO_TEST_CASE(the_doctor_makes_no_database_finds_an_edited_one_and_bundles_no_record) {
    const ScratchFolder folder;
    const std::string file = folder.file("station.db");
    BOOST_TEST(lcmqa_with({"doctor", "--db", file}).exit_code == 0);
    BOOST_TEST(!std::filesystem::exists(file));

    lcmqa_with({"lot", "open", "Private lot", "--db", file, "--recipe", "PE12832LRF", "--size", "9"});
    db::Database database(file);
    add_engineer(database, {"QA 1", "1234"});
    text::write_bytes(folder.file("bench.toml"), "format = 1\nname = 'Line 2'\n");
    BOOST_TEST(
        lcmqa_with({"doctor", "--db", file, "--bench", folder.file("bench.toml"), "--bundle", folder.file("help.json")})
            .exit_code == 0);
    const std::string bundle = text::read_text(folder.file("help.json"), text::mebibyte);
    BOOST_TEST(contains(bundle, "name = 'Line 2'"));
    for (const char* private_words : {"Private lot", "argon2", "QA 1"})
        BOOST_TEST(!contains(bundle, private_words));

    database.connection().execute("DROP TRIGGER plans_no_update; UPDATE plans SET accept = 9");
    text::write_bytes(folder.file("bench.toml"), "password = 'not a bench'\n");
    const Outcome ill = lcmqa_with(
        {"doctor", "--db", file, "--bench", folder.file("bench.toml"), "--bundle", folder.file("help.json")});
    BOOST_TEST(ill.exit_code == 4);
    BOOST_TEST(contains(ill.out, "not as they were stored"));
    BOOST_TEST(contains(ill.out, "bench.toml:1"));
    BOOST_TEST(!contains(text::read_text(folder.file("help.json"), text::mebibyte), "not a bench"));
}

BOOST_AUTO_TEST_CASE(bash_completes_commands_and_their_options) {
    const ScratchFolder folder;
    text::write_bytes(folder.file("try.sh"), lcmqa_with({"completion"}).out + R"(
        offered() { COMP_WORDS=(lcmqa "$@") COMP_CWORD=$# COMPREPLY=(); _lcmqa; echo "${COMPREPLY[*]}"; }
        offered ju; offered lot clo; offered lot open A1 --si; offered run --db ''; offered run --se)");
    BOOST_REQUIRE(std::system(("bash '" + folder.file("try.sh") + "' > '" + folder.file("out") + "'").c_str()) == 0);
    BOOST_TEST(text::read_text(folder.file("out"), text::mebibyte) == "judge\nclose\n--size\n\n--serial\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
