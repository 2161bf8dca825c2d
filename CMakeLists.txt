cmake_minimum_required(VERSION 3.22)
project(satake VERSION 1.2.0 LANGUAGES NONE
        DESCRIPTION "Closed forms and certified Satake parameters for Siegel modular forms")

option(SATAKE_PROGRAM "Build the satake program" ON)
option(SATAKE_TESTS "Build the tests, the examples and the benchmark" OFF)
option(SATAKE_PYTHON "Build the Python module" OFF)
option(SATAKE_FUZZ "Build the fuzz targets, with clang" OFF)
option(SATAKE_UNITY "Compile each folder as one file, which is quicker from scratch" ON)
option(SATAKE_WERROR "Treat compiler warnings as errors" OFF)
set(SATAKE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(SatakeDependencies)
if(PROJECT_IS_TOP_LEVEL) # -O3 takes longer to build and is no faster
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

include(GNUInstallDirs)
include(SatakeTarget)

add_library(satake STATIC)
satake_sources(satake rewrite engine/core engine/hecke engine/lift engine/numeric engine/solve
               engine/forms engine/lfunction engine/congruence engine/input engine/emit engine/api)
satake_embed(satake engine/*.txt engine/*.in rewrite/*.v)
add_library(satake::satake ALIAS satake)
satake_target(satake)
set_target_properties(satake PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(satake PUBLIC cxx_std_20)
target_compile_definitions(satake PRIVATE SATAKE_VERSION="${PROJECT_VERSION}")
target_include_directories(satake PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/engine/include>
                                         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(satake PUBLIC PkgConfig::GiNaC)

if(SATAKE_PROGRAM)
  add_subdirectory(engine/cli)
endif()

if(SATAKE_TESTS)
  enable_language(C)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SATAKE_PYTHON)
  add_subdirectory(engine/python)
endif()
if(SATAKE_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(SKBUILD) # pip is building a wheel
  install(TARGETS _core DESTINATION satake)
  install(TARGETS satake_program DESTINATION "${SKBUILD_SCRIPTS_DIR}")
elseif(PROJECT_IS_TOP_LEVEL)
  include(SatakeInstall)
endif()
