cmake_minimum_required(VERSION 3.22)
project(satake VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Closed forms and certified Satake parameters for Siegel modular forms")

option(SATAKE_TESTS "Build the tests, the examples and the benchmark" OFF)
option(SATAKE_WERROR "Treat compiler warnings as errors" OFF)
set(SATAKE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)
include(SatakeTarget)

find_package(PkgConfig REQUIRED)
pkg_check_modules(GiNaC REQUIRED IMPORTED_TARGET GLOBAL ginac>=1.8)
find_package(FLINT REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

satake_sources(library_sources rewrite engine/core engine/hecke engine/numeric engine/input
               engine/emit engine/api)
add_library(satake STATIC ${library_sources})
add_library(satake::satake ALIAS satake)
satake_target(satake)
set_target_properties(satake PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(satake PUBLIC cxx_std_20)
target_compile_definitions(satake PRIVATE SATAKE_VERSION="${PROJECT_VERSION}")
target_include_directories(satake PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/engine/include>
                                         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(satake PUBLIC PkgConfig::GiNaC)

satake_sources(program_sources engine/cli)
find_package(CLI11 REQUIRED)
add_executable(satake_program ${program_sources})
satake_target(satake_program)
set_target_properties(satake_program PROPERTIES OUTPUT_NAME satake)
target_link_libraries(satake_program PRIVATE satake CLI11::CLI11)

if(SATAKE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
