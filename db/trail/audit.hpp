#pragma once

#include "db/database.hpp"
#include "text/warnings.hpp"

#include <stop_token>

namespace lcmqa::db {

/// The end of the hash chain. It stands for every record up to now, so a copy that is kept elsewhere proves them later.
struct Seal {
    long long entries = 0;
    /// 64 hexadecimal digits; empty before the first entry.
    std::string digest;
};
Seal seal_of(const Database& database);

/// As many of a seal's first digits as are worth writing down.
constexpr std::size_t short_seal_digits = 20;

struct AuditFinding {
    /// Empty where they are not known, or do not apply.
    std::string lot;
    std::string serial;
    Message words;
};

/// With its lot and its serial in front.
Message describe(const AuditFinding& finding);

struct Audit {
    Seal seal;
    int captures = 0;
    /// At most 1000.
    std::vector<AuditFinding> findings;
    /// The first finding that is about more than a picture or a capture. Without one, every verdict is as it was
    /// stored.
    std::optional<AuditFinding> first_in_records;
    /// What does no harm, such as a stray file in a capture's folder. At most 1000.
    text::Warnings warnings;

    bool is_sound() const { return findings.empty(); }
};

struct AuditOptions {
    /// One that was noted earlier, whole or short. The chain must pass through it.
    std::string known_seal;
    bool with_captures = true;
};

/// Reads everything, and changes nothing. Others may write meanwhile. A stop is an InputError.
/// The file may be in an older format, if it was opened read-only.
Audit verify(const Database& database, const AuditOptions& options = {}, const std::stop_token& stop = {});

/// Whether the last audit hash stands for this lot as it is now. Within a read Transaction, it checks that snapshot.
/// It reads the lot's entries, the hash chain from the first of them, and the later entries that could have been moved
/// out of the lot. The audit trail does not say whose a deleted or changed entry was, so any such is a finding.
Audit verify_lot(const Database& database, const std::string& lot, const std::stop_token& stop = {});

}  // namespace lcmqa::db
