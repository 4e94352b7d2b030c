cmake_minimum_required(VERSION 3.16)
project(positive CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(QUELIM REQUIRED IMPORTED_TARGET quelim)

add_executable(positive positive.cpp)
target_compile_features(positive PRIVATE cxx_std_17)
target_link_libraries(positive PRIVATE PkgConfig::QUELIM)
