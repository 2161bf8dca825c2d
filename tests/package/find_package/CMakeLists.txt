cmake_minimum_required(VERSION 3.22)
project(uses_satake CXX)

find_package(satake 1.0 REQUIRED)

foreach(name schottky_to_tau formulas_for_a_paper)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE satake::satake)
endforeach()
