#pragma once

#include "db/sqlite/sqlite.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <vector>

// An entry is all the rows that one act added, in a form that is the same in every database. The audit trail hashes
// that form, and the plant passes it on. To add a kind, give its table a `uid`, and list it in entry.cpp.

namespace lcmqa::db {

enum class EntryKind {
    opening,
    ambient,
    run,
    evidence,
    /// Of a unit that passed. It is bulky and seldom wanted, so the plant keeps it from the other benches.
    evidence_of_pass,
    ruling,
    closing,
    disposition,
    switching_act,
    revision,
    release,
    lot_act,
    attachment,
    taught_sample,
    teaching,
    teaching_act,
    account,
    bench_approval,
    capture,
    capture_removal
};
constexpr auto enum_names(EntryKind) {
    return text::names("opening", "ambient", "run", "evidence", "evidence-of-pass", "ruling", "closing", "disposition",
                       "switching-act", "revision", "release", "lot-act", "attachment", "taught-sample", "teaching",
                       "teaching-act", "account", "bench-approval", "capture", "capture-removal");
}

constexpr std::array kept_on_bench{EntryKind::account, EntryKind::bench_approval, EntryKind::capture,
                                   EntryKind::capture_removal};

constexpr bool goes_to_plant(EntryKind kind) {
    return std::ranges::count(kept_on_bench, kind) == 0;
}

/// Without NULLs and local numbers: a reference to another row holds that row's uid.
struct PortableRow {
    std::string table;
    std::map<std::string, StoredValue> fields;
};

/// The table that has one row, with the uid, for each entry of this kind.
std::string head_table(EntryKind kind);

/// Empty if it is not there.
std::vector<PortableRow> read_entry(const Connection& connection, EntryKind kind, const std::string& uid);

/// Throws InputError for a table or a column that this kind does not have here.
void write_entry(const Connection& connection, EntryKind kind, std::span<const PortableRow> rows);

/// The same rows give the same bytes, now and in every later version.
std::string encoded(std::span<const PortableRow> rows);
/// Throws InputError.
std::vector<PortableRow> decoded(std::string_view bytes);

/// Adds a lot or a bench unless it is there, and returns its id. Its uid is a digest of its fields. A lot is called
/// `lot_name` here or, if another lot had that name first, its `alias_of`.
std::int64_t find_or_add(const Connection& connection, PortableRow row, const std::string& lot_name = {});
std::string alias_of(const std::string& lot_name, const std::string& uid);

}  // namespace lcmqa::db
