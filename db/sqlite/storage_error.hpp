#pragma once

#include "text/message.hpp"

namespace lcmqa::db {

/// The records could not be written or read: a full disk, say. It is the station's fault, and nothing was changed.
class StorageError : public text::Error {
public:
    using Error::Error;
};

/// The plant's database is out of reach, or broke off. Nothing is lost: the next sync goes on where this one ended.
class PlantError : public text::Error {
public:
    using Error::Error;
};

}  // namespace lcmqa::db
