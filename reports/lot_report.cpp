#include "reports/lot_report.hpp"

#include "db/attachments.hpp"
#include "db/files/backup.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/sqlite/sqlite.hpp"
#include "reports/formats.hpp"
#include "reports/study_json.hpp"
#include "text/files.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <fstream>

namespace lcmqa::reports {
namespace {

namespace fs = std::filesystem;

enum class Format { pdf, xlsx, csv, json };
constexpr auto enum_names(Format) {
    return text::names(".pdf", ".xlsx", ".csv", ".json");
}

Format format_for(const fs::path& out) {
    if (const auto format = text::from_name<Format>(out.extension().string()))
        return *format;
    throw text::InputError(
        say("report.bad_ending", "{}: a report's name must end in .pdf, .xlsx, .csv or .json.", out.string()));
}

bool holds_a_database(const fs::path& file) {
    constexpr std::string_view signature = "SQLite format 3";
    std::string start(signature.size(), '\0');
    std::ifstream(file, std::ios::binary).read(start.data(), std::ssize(start));
    return start == signature;
}

void require_replaceable(const fs::path& out, const fs::path& database) {
    std::error_code unreadable;
    if (out.has_parent_path() && !fs::is_directory(out.parent_path(), unreadable))
        throw text::InputError(
            say("report.no_folder", "{}: there is no folder {}.", out.string(), out.parent_path().string()));
    if (!fs::exists(out, unreadable))
        return;
    if (!fs::is_regular_file(out, unreadable))
        throw text::InputError(
            say("report.not_a_file", "{}: is a folder or a device. Give a file's name.", out.string()));
    // Our own database is not opened to look: closing it again would drop the locks that SQLite holds on it.
    if (fs::equivalent(out, database, unreadable) || holds_a_database(out))
        throw text::InputError(
            say("report.is_a_database", "{}: is a database. Give the report another name.", out.string()));
}

void require_not_stopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw text::InputError(say("report.stopped", "It was stopped, and no report was written."));
}

/// A report carries the audit hash, and so must not show what that hash does not stand for. A damaged picture need not
/// keep the verdicts from being reported: the result says whether the pictures are sound too.
bool require_sound(const db::Database& database, const std::string& lot, const std::stop_token& stop) {
    require_not_stopped(stop);
    const db::Audit audit = verify_lot(database, lot, stop);
    if (audit.first_in_records)
        throw text::InputError(say("report.records_changed",
                                   "{}: no report of {} is written, since the records are not as they were "
                                   "stored. {} Run `lcmqa db verify`.",
                                   database.file().string(), text::quote(lot), describe(*audit.first_in_records)));
    return audit.is_sound();
}

void put_report_file(const fs::path& out, std::string_view bytes) {
    const db::Staging staging(out);
    staging.write(bytes);
    staging.put_in_place();
}

LotReport report_from(const db::Database& database, db::LotRecord record, bool has_sound_pictures,
                      const std::stop_token& stop) {
    Surroundings surroundings = surroundings_of(record, database);
    if (!has_sound_pictures) {
        surroundings.seal = {};
        record.attachments.clear();
    }
    LotReport report = report_on(std::move(record), std::move(surroundings));
    if (!has_sound_pictures)
        report.notices.push_back(
            {say("title.damaged_pictures", "Damaged pictures"),
             say("report.damaged_pictures", "A picture or an attachment is not as it was stored, so this report "
                                            "shows none, and has no audit hash. Run `lcmqa db verify`.")});
    report.evidence_of = [&database, has_sound_pictures, stop](db::RunId run) {
        require_not_stopped(stop);
        return has_sound_pictures ? db::evidence_of(database, run) : db::Evidence{};
    };
    report.content_of = [&database](const db::Attachment& attachment) { return db::content_of(database, attachment); };
    return report;
}

std::string bytes_of(const LotReport& report, Format format, const Translator& translate) {
    if (format == Format::pdf || format == Format::json)
        return format == Format::pdf ? as_pdf(report, translate) : as_json(report);
    return format == Format::xlsx ? as_xlsx(tables_of(report), report.record.is_simulated(), translate)
                                  : as_csv(tables_of(report), report.record.lot.name, report.record.is_simulated());
}

std::string bytes_of(const Document& document, const Json& json, Format format, const Translator& translate) {
    if (format == Format::pdf || format == Format::json)
        return format == Format::pdf ? as_pdf(document, translate)
                                     : json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
    return format == Format::xlsx ? as_xlsx(tables_of(document), document.simulated, translate)
                                  : as_csv(tables_of(document), document.name, document.simulated);
}

}  // namespace

void write_lot_report(const fs::path& database, const std::string& lot, const fs::path& out,
                      translations::Language language, const std::stop_token& stop) {
    const Format format = format_for(out);
    require_replaceable(out, database);
    const db::Database records(database);
    const db::Transaction snapshot(records.connection(), db::Transaction::Kind::read);
    const bool is_sound = require_sound(records, lot, stop);
    const Translator& translate = translator(language);
    db::LotRecord record = db::lot_record(records, lot);
    std::string bytes;
    if (const db::Purpose purpose = record.lot.purpose; purpose == db::Purpose::inspection)
        bytes = bytes_of(report_from(records, std::move(record), is_sound, stop), format, translate);
    else
        bytes = bytes_of((purpose == db::Purpose::gauge_study ? gauge_document : reliability_document)(
                             record, is_sound ? seal_of(records) : db::Seal{}),
                         study_json(record), format, translate);
    require_not_stopped(stop);
    put_report_file(out, bytes);
}

void write_supplier_claim(const fs::path& database, const std::string& lot, const fs::path& out,
                          translations::Language language, const std::stop_token& stop) {
    if (!text::same_name(out.extension().string(), ".pdf"))
        throw text::InputError(say("report.claim_ending", "{}: a claim's name must end in .pdf.", out.string()));
    require_replaceable(out, database);
    const db::Database records(database);
    const db::Transaction snapshot(records.connection(), db::Transaction::Kind::read);
    const LotReport report =
        report_from(records, db::lot_record(records, lot), require_sound(records, lot, stop), stop);
    if (report.record.lot.purpose != db::Purpose::inspection)
        throw text::InputError(
            say("report.claim_on_study", "{} is a study. Send its report instead.", text::quote(lot)));
    if (!has_claim(report.record))
        throw text::InputError(say("report.nothing_to_claim", "No unit of lot {} failed, so there is nothing to claim.",
                                   text::quote(lot)));
    const std::string bytes = as_claim_pdf(report, translator(language));
    require_not_stopped(stop);
    put_report_file(out, bytes);
}

void write_pick_list(const fs::path& database, const db::Lot& lot, std::span<const inspection::Pick> picks,
                     const fs::path& out, translations::Language language) {
    const Format format = format_for(out);
    require_replaceable(out, database);
    put_report_file(out, bytes_of(pick_document(lot, picks), picks_json(lot, picks), format, translator(language)));
}

std::vector<fs::path> write_attachments(const db::Database& database, std::span<const db::Attachment> attachments,
                                        const fs::path& folder) {
    text::make_empty_folder(folder);
    std::vector<fs::path> files;
    for (const db::Attachment& each : attachments) {
        // The number keeps files of one name apart, and no name leaves the folder.
        std::string name = fmt::format("{} {}", files.size() + 1, each.name);
        std::ranges::replace(name, '/', '_');
        put_report_file(files.emplace_back(folder / name), db::content_of(database, each));
    }
    return files;
}

}  // namespace lcmqa::reports
