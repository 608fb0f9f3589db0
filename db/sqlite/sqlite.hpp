#pragma once

#include "text/enum_names.hpp"
#include "text/utc_time.hpp"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <variant>

struct sqlite3;
struct sqlite3_stmt;

// SQLite with the project's types. Values reach it only as bound parameters, never as SQL.
// Enums are stored by name and times as ISO 8601 in UTC, so that other programs can read the file.
// A Message takes two columns: its English, and then its code, which is NULL in record format 1.

namespace lcmqa::db {

struct Blob {
    std::string_view bytes;
};

struct Bytes {
    std::string bytes;
};

/// A column of any type, NULL first.
using StoredValue = std::variant<std::monostate, std::int64_t, double, std::string, Bytes>;

class Connection {
public:
    struct ReadOnly {};
    struct InMemory {};

    Connection(const std::filesystem::path& file, bool create);
    /// Leaves the file and its folder as they are, and needs no right to write. It sees the latest commits.
    /// SQLite shares one index of the log in a process, so open a file's writers before this.
    Connection(const std::filesystem::path& file, ReadOnly);
    explicit Connection(InMemory);

    /// Statements without parameters or results.
    void execute(const std::string& sql) const;
    /// False if another process holds the file, and SQLite does not wait for it.
    bool try_execute(const std::string& sql) const;
    std::int64_t last_inserted_id() const;

    const std::string& file_name() const { return file_name_; }
    sqlite3* handle() const { return handle_.get(); }

    /// Throws InputError where the user gave the wrong file, and StorageError otherwise.
    [[noreturn]] void fail() const;

private:
    friend class Statement;
    using Prepared = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

    void open(const std::string& name, int flags);

    std::string file_name_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
    /// Statements that are not in use, by their SQL. Preparing one takes longer than running it.
    mutable std::unordered_map<std::string, Prepared> idle_;
    /// Messages that were read, by their code and English. A lot's runs share most of theirs, and decoding is slow.
    mutable std::unordered_map<std::string, Message> decoded_;
};

class Statement {
public:
    template <typename... Values>
    Statement(const Connection& connection, const std::string& sql, const Values&... values)
        : connection_(connection), handle_(prepare(connection, sql)) {
        (bind(values), ...);
    }
    ~Statement();
    Statement(const Statement&) = delete;
    Statement& operator=(const Statement&) = delete;

    // For code that does not know the table.
    void bind_stored(const StoredValue& value);
    int column_count() const;
    std::string column_name(int column) const;
    StoredValue stored(int column) const;

    /// Runs it with these parameters, as often as wanted.
    template <typename... Values>
    void run(const Values&... values) {
        (bind(values), ...);
        next_row();
        reset();
    }

    bool next_row();

    /// Reads the row's next columns, from left to right.
    template <typename... Values>
    void read(Values&... values) {
        (fetch(values), ...);
    }

    template <typename Value>
    Value next() {
        Value value{};
        fetch(value);
        return value;
    }

private:
    using Handle = Connection::Prepared;
    static Handle prepare(const Connection& connection, const std::string& sql);
    void reset();
    void require(int status) const;

    template <typename Value>
    void bind(const Value& value) {
        if constexpr (text::NamedEnum<Value>)
            bind_text(text::name_of(value));
        else if constexpr (std::is_integral_v<Value>)
            bind_integer(static_cast<std::int64_t>(value));
        else
            bind_text(value);
    }
    template <typename Value>
    void bind(const std::optional<Value>& value) {
        if (value)
            bind(*value);
        else if constexpr (std::is_same_v<Value, Message>)
            bind(std::tuple<std::optional<int>, std::optional<int>>{});
        else
            bind_null();
    }
    template <typename... Values>
    void bind(const std::tuple<Values...>& values) {
        std::apply([this](const auto&... each) { (this->bind(each), ...); }, values);
    }
    void bind(const Message& value);
    void bind(double value);
    void bind(Blob value);
    void bind(text::UtcTime value) { bind_text(text::to_iso(value)); }
    void bind_integer(std::int64_t value);
    void bind_text(std::string_view value);
    void bind_null();

    template <typename Value>
    void fetch(Value& value) {
        if constexpr (text::NamedEnum<Value>)
            value = text::parse_name<Value>(next<std::string>(), connection_.file_name());
        else
            value = static_cast<Value>(fetch_integer());
    }
    template <typename Value>
    void fetch(std::optional<Value>& value) {
        value = skip_null() ? std::nullopt : std::optional(next<Value>());
    }
    void fetch(Message& value);
    void fetch(double& value);
    /// Text or a blob.
    void fetch(std::string& value);
    void fetch(text::UtcTime& value);
    std::int64_t fetch_integer();
    bool skip_null();

    const Connection& connection_;
    Handle handle_;
    int parameter_ = 0;
    int column_ = 0;
};

/// Takes a value for each of the columns, which have commas between them.
Statement insert_into(const Connection& connection, const std::string& table, const std::string& columns);

/// Rolls back unless it is committed. One that is begun within another is only a part of that one.
class Transaction {
public:
    /// A reader sees the file as of one moment. A writer waits its turn at the start.
    enum class Kind { read, write };

    Transaction(const Connection& connection, Kind kind);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();

private:
    const Connection& connection_;
    bool is_outermost_;
};

}  // namespace lcmqa::db
