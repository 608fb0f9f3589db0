#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

/// The lot may be closed.
Attachment add_attachment(Database& database, const std::string& lot, Attachment attachment, std::string_view content);
std::string content_of(const Database& database, const Attachment& attachment);

}  // namespace lcmqa::db
