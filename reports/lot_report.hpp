#pragma once

#include "db/database.hpp"
#include "db/records.hpp"
#include "inspection/sampling/pick_list.hpp"
#include "translations/translator.hpp"

#include <filesystem>
#include <stop_token>
#include <string>

// The extension of `out` chooses the format, and the file is replaced whole or not at all. An unknown lot, a wrong
// extension or folder, an `out` that is a database, and a stop are InputErrors. The language holds for PDF and XLSX.
// No display is needed. A program that has its own QGuiApplication may call these on any thread; any other, on its main
// one.

namespace lcmqa::reports {

/// A lot's report, or a study's, as PDF, XLSX, CSV or JSON.
void write_lot_report(const std::filesystem::path& database, const std::string& lot, const std::filesystem::path& out,
                      translations::Language language = translations::Language::english,
                      const std::stop_token& stop = {});

/// For the supplier, as PDF: the units that failed, with their evidence. A lot with nothing to claim is an InputError.
void write_supplier_claim(const std::filesystem::path& database, const std::string& lot,
                          const std::filesystem::path& out,
                          translations::Language language = translations::Language::english,
                          const std::stop_token& stop = {});

/// As PDF, XLSX, CSV or JSON.
void write_pick_list(const std::filesystem::path& database, const db::Lot& lot, std::span<const inspection::Pick> picks,
                     const std::filesystem::path& out,
                     translations::Language language = translations::Language::english);

/// Each as it was attached, into a new folder. Returns their files.
std::vector<std::filesystem::path> write_attachments(const db::Database& database,
                                                     std::span<const db::Attachment> attachments,
                                                     const std::filesystem::path& folder);

}  // namespace lcmqa::reports
