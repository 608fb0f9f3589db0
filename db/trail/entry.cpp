#include "db/trail/entry.hpp"

#include "db/trail/digest.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <charconv>

namespace lcmqa::db {
namespace {

struct EntryShape {
    std::string head;
    /// The head's column that the parts refer to, and what they call it.
    std::string key;
    std::string owner;
    /// In an order that their references allow.
    std::vector<std::string> parts;
    /// A reference to a row that many entries have in common, and that travels with each.
    std::string common;
};

const EntryShape& shape_of(EntryKind kind) {
    static const EntryShape pictures{
        "evidence", "run_id", "run_id", {"pictures", "cutouts", "corners", "traces", "trace_points"}};
    using enum EntryKind;
    static const std::map<EntryKind, EntryShape> shapes{
        {opening, {"openings", "id", "opening_id", {"plans"}, "lot_id"}},
        {ambient, {"ambient"}},
        {run, {"runs", "id", "run_id", {"steps", "defects", "breaches", "breach_defects", "run_vision"}, "bench_id"}},
        {evidence, pictures},
        {evidence_of_pass, pictures},
        {ruling, {"rulings", "id", "ruling_id", {"ruling_points"}}},
        {closing,
         {"closings", "id", "closing_id", {"closing_classes", "closing_runs", "closing_rulings", "closing_acts"}}},
        {disposition, {"dispositions"}},
        {switching_act, {"switching_acts"}},
        {revision, {"revisions"}},
        {release, {"releases"}},
        {lot_act, {"lot_acts"}},
        {attachment, {"attachments"}},
        {taught_sample, {"taught_samples"}},
        {teaching, {"teachings", "id", "teaching_id", {"teaching_samples"}}},
        {teaching_act, {"teaching_acts"}},
        {account, {"accounts"}},
        {bench_approval, {"bench_approvals"}},
        {capture, {"captures", "run_id", "run_id", {"capture_files"}}},
        {capture_removal, {"capture_removals"}},
    };
    return shapes.at(kind);
}

/// Empty for a column that is no reference.
std::string referred_table(const std::string& column) {
    if (!column.ends_with("_id"))
        return {};
    if (column.ends_with("lot_id"))
        return "lots";
    return column == "bench_id" ? "benches" : column.substr(0, column.size() - 3) + "s";
}

std::vector<PortableRow> portable_rows(const Connection& connection, const std::string& table,
                                       const std::string& column, const StoredValue& value,
                                       const std::string& left_out = {}) {
    std::vector<PortableRow> rows;
    Statement found(connection, "SELECT * FROM " + table + " WHERE " + column + " = ?");
    found.bind_stored(value);
    while (found.next_row()) {
        PortableRow& row = rows.emplace_back(PortableRow{table});
        for (int i = 0; i < found.column_count(); ++i) {
            std::string name = found.column_name(i);
            StoredValue field = found.stored(i);
            if (field.index() == 0 || name == "id" || name == left_out || (table == "lots" && name == "name"))
                continue;
            if (const std::string other = referred_table(name); !other.empty()) {
                Statement referred(connection, "SELECT uid FROM " + other + " WHERE id = ?");
                referred.bind_stored(field);
                field = referred.next_row() ? referred.stored(0) : std::string();
            }
            row.fields.emplace(std::move(name), std::move(field));
        }
    }
    return rows;
}

StoredValue column_by_uid(const Connection& connection, const std::string& table, const std::string& column,
                          const StoredValue& uid) {
    Statement row(connection, "SELECT " + column + " FROM " + table + " WHERE uid = ?");
    row.bind_stored(uid);
    return row.next_row() ? row.stored(0) : StoredValue{};
}

StoredValue field_of(const PortableRow& row, const std::string& name) {
    const auto field = row.fields.find(name);
    return field == row.fields.end() ? StoredValue{} : field->second;
}

[[noreturn]] void refuse_unknown(const std::string& name) {
    throw text::InputError(say("sync.unknown_field",
                               "A record from the plant has {}, which only a newer lcmqa knows. Upgrade this station.",
                               text::quote(name)));
}

/// The statement names only the table's own columns, so nothing that came from the plant is ever SQL.
void insert_portable(const Connection& connection, const PortableRow& row,
                     const std::map<std::string, StoredValue>& local) {
    const Statement table(connection, "SELECT * FROM " + row.table);
    std::vector<std::string> columns;
    std::string marks;
    for (int i = 0; i < table.column_count(); ++i) {
        columns.push_back(table.column_name(i));
        marks += i == 0 ? "?" : ", ?";
    }
    for (const auto& field : row.fields)
        if (std::ranges::count(columns, field.first) == 0 || field.first == "id")
            refuse_unknown(field.first);
    Statement insert(connection, "INSERT INTO " + row.table + " VALUES (" + marks + ")");
    for (const std::string& column : columns) {
        if (local.contains(column))
            insert.bind_stored(local.at(column));
        else if (const std::string other = referred_table(column); !other.empty())
            insert.bind_stored(column_by_uid(connection, other, "id", field_of(row, column)));
        else
            insert.bind_stored(field_of(row, column));
    }
    insert.run();
}

/// The name that an opening gives its lot. Empty for any other entry.
std::string lot_name_in(std::span<const PortableRow> rows) {
    std::string name;
    for (const PortableRow& row : rows)
        for (const char* column : {"given_name", "written_name"})
            if (const StoredValue field = field_of(row, column); std::holds_alternative<std::string>(field))
                name = std::get<std::string>(field);
    return name;
}

std::int64_t add_common_row(const Connection& connection, const PortableRow& row, const std::string& lot_name) {
    const StoredValue uid = field_of(row, "uid");
    if (const StoredValue id = column_by_uid(connection, row.table, "id", uid); id.index() != 0)
        return std::get<std::int64_t>(id);
    std::map<std::string, StoredValue> local;
    if (row.table == "lots") {
        // Record format 1 told names apart letter for letter.
        const bool is_taken =
            Statement(connection,
                      row.fields.contains("order_key") ? "SELECT 1 FROM lots WHERE name_key(name) = name_key(?)"
                                                       : "SELECT 1 FROM lots WHERE name = ?",
                      lot_name)
                .next_row();
        local["name"] = is_taken ? alias_of(lot_name, std::get<std::string>(uid)) : lot_name;
    }
    insert_portable(connection, row, local);
    return connection.last_inserted_id();
}

// The encoding is a run of "LENGTH:BYTES" pieces. A row is its table, then a name and a value for each field, then an
// empty piece. A value starts with a letter for its type. A real number is its IEEE 754 bits, as an integer.

void put_piece(std::string& out, std::string_view type, std::string_view bytes) {
    out.append(std::to_string(type.size() + bytes.size())).append(":").append(type).append(bytes);
}

std::string encoded_row(const PortableRow& row) {
    std::string out;
    put_piece(out, {}, row.table);
    for (const auto& [name, value] : row.fields) {
        put_piece(out, {}, name);
        if (const auto* whole = std::get_if<std::int64_t>(&value))
            put_piece(out, "i", std::to_string(*whole));
        else if (const auto* real = std::get_if<double>(&value))
            put_piece(out, "r", std::to_string(std::bit_cast<std::int64_t>(*real)));
        else if (const auto* blob = std::get_if<Bytes>(&value))
            put_piece(out, "b", blob->bytes);
        else
            put_piece(out, "t", std::get<std::string>(value));
    }
    put_piece(out, {}, {});
    return out;
}

[[noreturn]] void refuse_garbled() {
    throw text::InputError(say("sync.garbled", "A record from the plant cannot be read."));
}

std::int64_t whole_number_in(std::string_view digits) {
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc{} || end != digits.data() + digits.size())
        refuse_garbled();
    return number;
}

std::string_view take_piece(std::string_view& bytes) {
    const std::size_t colon = bytes.find(':');
    const auto length = static_cast<std::size_t>(whole_number_in(bytes.substr(0, colon)));
    if (colon == std::string_view::npos || length > bytes.size() - colon - 1)
        refuse_garbled();
    const std::string_view piece = bytes.substr(colon + 1, length);
    bytes.remove_prefix(colon + 1 + length);
    return piece;
}

StoredValue decoded_value(std::string_view piece) {
    if (piece.starts_with('i'))
        return whole_number_in(piece.substr(1));
    if (piece.starts_with('r'))
        return std::bit_cast<double>(whole_number_in(piece.substr(1)));
    if (piece.starts_with('b'))
        return Bytes{std::string(piece.substr(1))};
    if (!piece.starts_with('t'))
        refuse_garbled();
    return std::string(piece.substr(1));
}

}  // namespace

std::string head_table(EntryKind kind) {
    return shape_of(kind).head;
}

std::vector<PortableRow> read_entry(const Connection& connection, EntryKind kind, const std::string& uid) {
    const EntryShape& shape = shape_of(kind);
    std::vector<PortableRow> rows = portable_rows(connection, shape.head, "uid", uid);
    if (rows.empty() || shape.parts.empty())
        return rows;
    if (!shape.common.empty())
        for (PortableRow& row :
             portable_rows(connection, referred_table(shape.common), "uid", field_of(rows[0], shape.common)))
            rows.insert(rows.begin(), std::move(row));
    const StoredValue key = column_by_uid(connection, shape.head, shape.key, uid);
    for (const std::string& table : shape.parts) {
        // Local numbers differ between databases, so the order must come from the content.
        std::multimap<std::string, PortableRow> sorted;
        for (PortableRow& row : portable_rows(connection, table, shape.owner, key, shape.owner)) {
            std::string content = encoded_row(row);
            sorted.emplace(std::move(content), std::move(row));
        }
        for (auto& each : sorted)
            rows.push_back(std::move(each.second));
    }
    return rows;
}

void write_entry(const Connection& connection, EntryKind kind, std::span<const PortableRow> rows) {
    const EntryShape& shape = shape_of(kind);
    StoredValue key;
    for (const PortableRow& row : rows) {
        if (row.table == shape.head) {
            insert_portable(connection, row, {});
            key = connection.last_inserted_id();
        } else if (std::ranges::count(shape.parts, row.table) > 0) {
            insert_portable(connection, row, {{shape.owner, key}});
        } else if (!shape.common.empty() && row.table == referred_table(shape.common)) {
            add_common_row(connection, row, lot_name_in(rows));
        } else {
            refuse_unknown(row.table);
        }
    }
}

std::string encoded(std::span<const PortableRow> rows) {
    std::string bytes;
    for (const PortableRow& row : rows)
        bytes += encoded_row(row);
    return bytes;
}

std::vector<PortableRow> decoded(std::string_view bytes) {
    std::vector<PortableRow> rows;
    while (!bytes.empty()) {
        PortableRow& row = rows.emplace_back(PortableRow{std::string(take_piece(bytes))});
        for (std::string_view name = take_piece(bytes); !name.empty(); name = take_piece(bytes))
            row.fields.emplace(name, decoded_value(take_piece(bytes)));
    }
    return rows;
}

std::int64_t find_or_add(const Connection& connection, PortableRow row, const std::string& lot_name) {
    constexpr std::size_t uid_digits = 32;
    const std::string uid = digest_of(encoded_row(row)).substr(0, uid_digits);
    row.fields["uid"] = uid;
    return add_common_row(connection, row, lot_name);
}

std::string alias_of(const std::string& lot_name, const std::string& uid) {
    return fmt::format("{} #{:.6}", lot_name, uid);
}

}  // namespace lcmqa::db
