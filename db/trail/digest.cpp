#include "db/trail/digest.hpp"

#include "db/sqlite/storage_error.hpp"

#include <sodium.h>

#include <array>

namespace lcmqa::db {

std::string digest_of(std::string_view bytes) {
    std::array<unsigned char, crypto_hash_sha256_BYTES> hash{};
    crypto_hash_sha256(hash.data(), reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    std::array<char, 2 * crypto_hash_sha256_BYTES + 1> hex{};
    return sodium_bin2hex(hex.data(), hex.size(), hash.data(), hash.size());
}

std::uint32_t random_number() {
    if (sodium_init() < 0)
        throw StorageError(say("system.no_random_numbers", "The system gives no random numbers."));
    return randombytes_random();
}

}  // namespace lcmqa::db
