cmake_minimum_required(VERSION 3.22)
project(uses_satake CXX)

include(FetchContent)
FetchContent_Declare(satake GIT_REPOSITORY "${SATAKE_URL}" GIT_TAG "${SATAKE_TAG}")
FetchContent_MakeAvailable(satake)

foreach(name schottky_to_tau formulas_for_a_paper)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE satake::satake)
endforeach()
