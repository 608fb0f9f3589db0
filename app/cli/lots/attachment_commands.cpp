#include "app/cli/lots/attachment_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "db/lots.hpp"
#include "reports/lot_json.hpp"
#include "reports/lot_report.hpp"
#include "reports/model.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

Answer attach(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const db::Attachment attached = station.attach(actor, arguments.text("LOT"), arguments.text_or("--serial", ""),
                                                   arguments.text("FILE"), arguments.text_or("--note", ""));
    return Answer{reports::to_json(attached),
                  fmt::format("Attached {}. SHA-256: {}\n", attached.name, attached.digest)};
}

Answer list_attachments(const Arguments& arguments) {
    const db::Database database(arguments.text("--db"));
    const db::LotRecord record = db::lot_record(database, arguments.text("LOT"));
    Answer answer{{{"lot", record.lot.name}, {"attachments", reports::Json::array()}}};
    Rows rows{{"Serial", "File", "Bytes", "Attached", "Note"}};
    for (const db::Attachment& each : record.attachments) {
        answer.json["attachments"].push_back(reports::to_json(each));
        rows.push_back({each.serial, each.name, std::to_string(each.bytes), reports::when_and_who(each.by), each.note});
    }
    answer.text = record.attachments.empty() ? "Nothing is attached.\n" : in_columns(rows);
    if (!arguments.has("--out"))
        return answer;

    const auto files = reports::write_attachments(database, record.attachments, arguments.text("--out"));
    for (std::size_t i = 0; i < files.size(); ++i) {
        answer.json["attachments"][i]["file"] = files[i].string();
        answer.text += fmt::format("Wrote {}\n", files[i].string());
    }
    return answer;
}

}  // namespace

std::vector<Command> attachment_commands() {
    constexpr auto optional = Option::Kind::optional;
    const Option lot{"LOT", "", "The lot's name"};
    return {{"lot attach",
             "Attach a photograph or a document to a lot, or to one of its units",
             {lot,
              {"FILE", "", "Any file, of up to 32 MiB"},
              database_option(),
              {"--serial", "S", "The unit; without it, the lot as a whole", optional},
              {"--note", "TEXT", "What it shows", optional},
              operator_option()},
             acted<attach>},
            {"lot attachments",
             "List what is attached to a lot and its units",
             {lot, database_option(), {"--out", "DIR", "Also write the files into this new folder", optional}},
             list_attachments}};
}

}  // namespace lcmqa::cli
