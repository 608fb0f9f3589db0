#pragma once

#include <stdexcept>

namespace lcmqa::db {

/// The records could not be written or read: a full disk, say. It is the station's fault, and nothing was changed.
class StorageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The plant's database is out of reach, or broke off. Nothing is lost: the next sync goes on where this one ended.
class PlantError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace lcmqa::db
