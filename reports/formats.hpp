#pragma once

#include "reports/documents.hpp"
#include "translations/translator.hpp"

#include <string>

// Each returns a whole file's bytes. Programs read the CSV and the JSON, so those are never translated.

namespace lcmqa::reports {

using translations::Translator;

std::string as_pdf(const LotReport& report, const Translator& translate);
std::string as_claim_pdf(const LotReport& report, const Translator& translate);
std::string as_pdf(const Document& document, const Translator& translate);
std::string as_xlsx(const std::vector<Table>& tables, bool simulated, const Translator& translate);
std::string as_csv(const std::vector<Table>& tables, const std::string& lot, bool simulated);
std::string as_json(const LotReport& report);

}  // namespace lcmqa::reports
