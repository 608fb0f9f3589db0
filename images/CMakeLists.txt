lcmqa_library(images
    bit_depth.cpp
    bmp.cpp
    calibration_folder.cpp
    capture_folder.cpp
    image_file.cpp
    jpeg.cpp
    netpbm.cpp
    png.cpp
    png_grey.cpp
    reference_file.cpp
    tiff.cpp
    xbm.cpp)
target_link_libraries(lcmqa_images
    PUBLIC OpenCV::core lcmqa::photometry
    PRIVATE lcmqa::vision JPEG::JPEG PNG::PNG TIFF::TIFF OpenCV::imgproc PkgConfig::libdeflate PkgConfig::libexif
            PkgConfig::re2 nlohmann_json::nlohmann_json)
# Each codec has its own helpers under the same names.
set_target_properties(lcmqa_images PROPERTIES UNITY_BUILD OFF)
