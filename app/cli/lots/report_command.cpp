#include "app/cli/lots/report_command.hpp"

#include "app/cli/common.hpp"
#include "reports/lot_report.hpp"

namespace lcmqa::cli {
namespace {

Answer write_report(const Arguments& arguments) {
    const std::string lot(text::trimmed(arguments.text("LOT")));
    const std::string out = arguments.text("--out");
    reports::write_lot_report(arguments.text("--db"), lot, out, chosen_language(arguments));
    return {{{"lot", lot}, {"report", out}}, "Wrote " + out + "\n"};
}

Answer write_claim(const Arguments& arguments) {
    const std::string lot(text::trimmed(arguments.text("LOT")));
    const std::string out = arguments.text("--out");
    reports::write_supplier_claim(arguments.text("--db"), lot, out, chosen_language(arguments));
    return {{{"lot", lot}, {"claim", out}}, "Wrote " + out + "\n"};
}

}  // namespace

Command report_command() {
    return {"report",
            "Write the report of a lot or a study, whether it is open or closed",
            {{"LOT", "", "The lot's name"},
             database_option(),
             {"--out", "FILE", "The report, in the format that its name ends in: .pdf, .xlsx, .csv or .json"},
             language_option()},
            write_report};
}

Command claim_command() {
    return {"claim",
            "Write a claim to the supplier, with the evidence of each unit that failed",
            {{"LOT", "", "The lot's name"}, database_option(), {"--out", "FILE.pdf", "The claim"}, language_option()},
            write_claim};
}

}  // namespace lcmqa::cli
