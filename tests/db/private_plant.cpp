#include "tests/db/private_plant.hpp"

#include "db/plant/postgres.hpp"
#include "db/sqlite/storage_error.hpp"
#include "text/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <grp.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace lcmqa::testing {
namespace {

constexpr uid_t nobody = 65534;
/// A socket's path must be short, and `nobody` must reach it.
constexpr const char* short_path = "/tmp";

/// Debian keeps them off the path, a folder for each version.
std::string postgres_program(const std::string& name) {
    std::error_code absent;
    for (const auto& version : std::filesystem::directory_iterator("/usr/lib/postgresql", absent))
        if (std::filesystem::exists(version.path() / "bin/postgres"))
            return version.path() / "bin" / name;
    throw std::runtime_error("PostgreSQL is not installed. `./run test` installs it.");
}

/// They could point libpq at another server.
void forget_postgres_variables() {
    std::vector<std::string> names;
    for (char** entry = environ; *entry; ++entry)
        if (const std::string_view setting = *entry; setting.starts_with("PG"))
            names.emplace_back(setting.substr(0, setting.find('=')));
    for (const std::string& name : names)
        unsetenv(name.c_str());
}

}  // namespace

PrivatePlant::PrivatePlant()
    : folder_(short_path), user_(geteuid() == 0 ? nobody : geteuid()), group_(geteuid() == 0 ? nobody : getegid()) {
    forget_postgres_variables();
    setenv("PGPASSFILE", folder_.file("no-passwords").c_str(), 1);
    int status = chown(folder_.path().c_str(), user_, group_);
    if (status == 0)
        waitpid(spawn({"initdb", "-D", folder_.file("data"), "-U", "tester", "-A", "trust", "-E", "UTF8", "--no-locale",
                       "--no-sync"}),
                &status, 0);
    if (status != 0)
        throw std::runtime_error("initdb failed: " + text::read_bytes(folder_.file("log"), text::mebibyte));
    const std::string rules = folder_.write("rules", "local all tester trust\nlocal all all scram-sha-256\n");
    std::filesystem::permissions(rules, std::filesystem::perms::others_read, std::filesystem::perm_options::add);
    start();
}

PrivatePlant::~PrivatePlant() {
    crash();
}

pid_t PrivatePlant::spawn(std::vector<std::string> words) const {
    words.front() = postgres_program(words.front());
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    const std::string log = folder_.file("log");
    const pid_t child = fork();
    if (child < 0)
        throw std::system_error(errno, std::generic_category(), "fork");
    if (child > 0)
        return child;
    const int output = open(log.c_str(), O_WRONLY | O_CREAT | O_APPEND, 0600);
    const bool is_unprivileged =
        geteuid() != 0 || (setgroups(0, nullptr) == 0 && setgid(group_) == 0 && setuid(user_) == 0);
    // The server must not outlive a test that crashes.
    if (is_unprivileged && prctl(PR_SET_PDEATHSIG, SIGQUIT) == 0 && chdir(folder_.path().c_str()) == 0 &&
        dup2(output, STDOUT_FILENO) >= 0 && dup2(output, STDERR_FILENO) >= 0)
        execv(arguments.front(), arguments.data());
    _exit(127);
}

void PrivatePlant::start() {
    // The kernel's cache outlives the server's processes, so a crash of those needs no fsync.
    server_ = spawn({"postgres", "-D", folder_.file("data"), "-k", folder_.path(), "-c", "listen_addresses=", "-c",
                     "fsync=off", "-c", "shared_buffers=32MB", "-c", "dynamic_shared_memory_type=mmap", "-c",
                     "hba_file=" + folder_.file("rules")});
    for (int attempt = 0; attempt < 3000; ++attempt) {
        try {
            answer(address("postgres"), "SELECT 'up'");
            return;
        } catch (const db::PlantError&) {
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
        }
    }
    throw std::runtime_error("PostgreSQL did not start: " + text::read_bytes(folder_.file("log"), text::mebibyte));
}

void PrivatePlant::crash() {
    if (server_ > 0 && kill(server_, SIGQUIT) == 0)
        waitpid(server_, nullptr, 0);
    server_ = 0;
}

std::string PrivatePlant::address(const std::string& database, const std::string& role) const {
    return fmt::format("host={} dbname={} user={}", folder_.path().string(), database, role);
}

std::string PrivatePlant::new_database() {
    const std::string name = fmt::format("plant{}", ++databases_);
    answer(address("postgres"), "CREATE DATABASE " + name);
    return address(name);
}

std::string PrivatePlant::answer(const std::string& address, const std::string& sql) {
    std::vector<std::string> lines;
    for (const std::vector<std::string>& row : db::Postgres(address, {}).query(sql))
        lines.push_back(text::joined(row, " | "));
    return text::joined(lines, "\n");
}

}  // namespace lcmqa::testing
