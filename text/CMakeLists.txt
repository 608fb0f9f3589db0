lcmqa_library(text
    files.cpp
    identifier.cpp
    json_file.cpp
    label.cpp
    message.cpp
    message_code.cpp
    pattern.cpp
    quantity.cpp
    spreadsheet.cpp
    strings.cpp
    utc_time.cpp)
target_link_libraries(lcmqa_text PUBLIC fmt::fmt nlohmann_json::nlohmann_json PRIVATE PkgConfig::re2 PkgConfig::utf8proc)
