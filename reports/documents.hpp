#pragma once

#include "db/studies.hpp"
#include "inspection/sampling/pick_list.hpp"
#include "reports/tables.hpp"

namespace lcmqa::reports {

/// A report that is only a verdict, facts and tables.
struct Document {
    Message title;
    /// The lot's or the study's.
    std::string name;
    bool simulated = false;
    /// Without one, there is no verdict and nothing to sign.
    std::optional<Standing> standing;
    Message headline;
    Message why;
    std::vector<Fact> facts;
    std::vector<Table> tables;
};

Document gauge_document(const db::LotRecord& record, const db::Seal& seal);
Document reliability_document(const db::LotRecord& record, const db::Seal& seal);
Document pick_document(const db::Lot& lot, std::span<const inspection::Pick> picks);

/// With the verdict and the facts as a first table.
std::vector<Table> tables_of(const Document& document);

}  // namespace lcmqa::reports
