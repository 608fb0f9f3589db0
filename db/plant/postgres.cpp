#include "db/plant/postgres.hpp"

#include "db/plant/sync.hpp"

#include <libpq-fe.h>
#include <poll.h>

#include <array>

namespace lcmqa::db {
namespace {

using SteadyClock = std::chrono::steady_clock;

constexpr std::chrono::seconds patience_to_connect{5};
constexpr std::chrono::seconds patience_with_silence{60};

std::string first_line(std::string_view message) {
    return std::string(text::trimmed(message.substr(0, message.find('\n'))));
}

}  // namespace

Postgres::Postgres(const std::string& address, std::stop_token stop)
    : link_(nullptr, PQfinish), stop_(std::move(stop)) {
    // The address stands for the first key, and the later ones overrule it.
    const std::array<const char*, 4> keys{"dbname", "client_encoding", "fallback_application_name", nullptr};
    const std::array<const char*, 4> values{address.c_str(), "UTF8", "lcmqa", nullptr};
    link_.reset(PQconnectStartParams(keys.data(), values.data(), 1));
    if (PQstatus(link_.get()) == CONNECTION_BAD)
        fail();
    PQsetNoticeProcessor(
        link_.get(), [](void*, const char*) {}, nullptr);
    const auto deadline = SteadyClock::now() + patience_to_connect;
    for (auto state = PGRES_POLLING_WRITING; state != PGRES_POLLING_OK; state = PQconnectPoll(link_.get())) {
        if (state == PGRES_POLLING_FAILED)
            fail();
        await(state == PGRES_POLLING_READING ? POLLIN : POLLOUT, deadline);
    }
    if (PQsetnonblocking(link_.get(), 1) != 0)
        fail();
}

void Postgres::fail() const {
    throw PlantError(say("plant.unreachable", "The plant's database cannot be reached: {}",
                         first_line(PQerrorMessage(link_.get()))));
}

void Postgres::await(short events, SteadyClock::time_point deadline) const {
    constexpr int look_every_ms = 100;
    pollfd socket{PQsocket(link_.get()), events, 0};
    if (socket.fd < 0)
        fail();
    do {
        if (stop_.stop_requested())
            throw PlantError(say("sync.stopped", "The sync was stopped. The next one goes on from here."));
        if (SteadyClock::now() > deadline)
            throw PlantError(say("plant.silent", "The plant's database does not answer."));
    } while (poll(&socket, 1, look_every_ms) <= 0);
}

Postgres::Rows Postgres::collect(int sent) {
    const auto exchange = [&](short events) {
        await(events, SteadyClock::now() + patience_with_silence);
        if (PQconsumeInput(link_.get()) == 0)
            fail();
    };
    int unsent = sent == 1 ? PQflush(link_.get()) : -1;
    for (; unsent == 1; unsent = PQflush(link_.get()))
        exchange(POLLIN | POLLOUT);
    if (unsent < 0)
        fail();
    Rows rows;
    for (;;) {
        while (PQisBusy(link_.get()) == 1)
            exchange(POLLIN);
        const std::unique_ptr<PGresult, void (*)(PGresult*)> result(PQgetResult(link_.get()), PQclear);
        if (!result)
            return rows;
        if (const auto status = PQresultStatus(result.get()); status != PGRES_TUPLES_OK && status != PGRES_COMMAND_OK)
            throw PlantError(say("plant.broke_off", "The plant's database broke off: {}",
                                 first_line(PQresultErrorMessage(result.get()))));
        for (int row = 0; row < PQntuples(result.get()); ++row) {
            rows.emplace_back();
            for (int column = 0; column < PQnfields(result.get()); ++column)
                rows.back().emplace_back(PQgetvalue(result.get(), row, column), PQgetlength(result.get(), row, column));
        }
    }
}

Postgres::Rows Postgres::query(const std::string& sql, const std::vector<StoredValue>& parameters) {
    constexpr int binary = 1;
    std::vector<const char*> values;
    std::vector<int> lengths;
    std::vector<int> formats;
    for (const StoredValue& parameter : parameters) {
        const auto* blob = std::get_if<Bytes>(&parameter);
        const std::string& bytes = blob ? blob->bytes : std::get<std::string>(parameter);
        values.push_back(bytes.c_str());
        lengths.push_back(static_cast<int>(bytes.size()));
        formats.push_back(blob ? binary : 0);
    }
    return collect(PQsendQueryParams(link_.get(), sql.c_str(), static_cast<int>(values.size()), nullptr, values.data(),
                                     lengths.data(), formats.data(), binary));
}

void Postgres::execute(const std::string& sql) {
    collect(PQsendQuery(link_.get(), sql.c_str()));
}

void require_plant_address(const std::string& address) {
    const std::unique_ptr<PQconninfoOption, void (*)(PQconninfoOption*)> options(
        PQconninfoParse(address.c_str(), nullptr), PQconninfoFree);
    bool names_a_server = false;
    for (const PQconninfoOption* option = options.get(); option && option->keyword; ++option) {
        const std::string_view key = option->keyword;
        if (!option->val || *option->val == '\0')
            continue;
        if (key.ends_with("password"))
            throw text::InputError(say("plant.password_in_address",
                                       "The plant's address holds a password, which others could read there. Put it in "
                                       "~/.pgpass, or in PGPASSWORD."));
        // In a URI, a password with a slash in it ends up here, and libpq's message would repeat it.
        const std::string_view value = option->val;
        if ((key == "port" && value.find_first_not_of("0123456789,") != std::string_view::npos) ||
            (key == "dbname" && value.find('@') != std::string_view::npos))
            throw text::InputError(
                say("plant.bad_port", "The plant's address has a port that is no number, or an @ out of place."));
        names_a_server = names_a_server || key == "host" || key == "hostaddr" || key == "service";
    }
    if (!names_a_server)
        throw text::InputError(
            say("plant.no_host",
                "The plant's address must name a host or a service, as in "
                "\"host=qa-server dbname=lcmqa user=bench1\" or \"postgresql://bench1@qa-server/lcmqa\"."));
}

}  // namespace lcmqa::db
