find_package(Catch2 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(satake_tests)
satake_sources(satake_tests support api cli congruence core emit forms hecke input lfunction lift numeric rewrite)
satake_target(satake_tests)
target_include_directories(satake_tests PRIVATE .)
target_compile_definitions(satake_tests PRIVATE SATAKE_SOURCE="${PROJECT_SOURCE_DIR}"
                                                SATAKE_BUILD="${PROJECT_BINARY_DIR}")
# Optimising the tests takes longer than running them.
target_compile_options(satake_tests PRIVATE -O0)
target_link_libraries(satake_tests PRIVATE satake Catch2::Catch2WithMain nlohmann_json::nlohmann_json)
add_dependencies(satake_tests satake_program)

set(left_out "~[slow]~[large]") # the same code on larger input, which tests/release runs
get_target_property(test_sources satake_tests SOURCES)
foreach(source ${test_sources})
  cmake_path(GET source STEM name)
  if(name MATCHES "_test$")
    file(RELATIVE_PATH title "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
    add_test(NAME ${title} COMMAND satake_tests --filenames-as-tags --warn NoAssertions "[#${name}]${left_out}")
  endif()
endforeach()

set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")
add_custom_command(OUTPUT "${generated}/satake2.c" "${generated}/satake2.h"
                   COMMAND satake_program codegen -n 2 -o "${generated}" DEPENDS satake_program)
add_library(generated_code STATIC "${generated}/satake2.c")
target_include_directories(generated_code SYSTEM PUBLIC "${generated}")
target_link_libraries(generated_code PUBLIC m)
satake_warnings_and_sanitizers(generated_code)

# An example is built as a user would build it, and must print what is expected.
function(satake_example path library expected)
  string(MAKE_C_IDENTIFIER "${path}" name)
  add_executable(${name} "${PROJECT_SOURCE_DIR}/${path}")
  target_link_libraries(${name} PRIVATE ${library})
  satake_warnings_and_sanitizers(${name})
  add_test(NAME ${path} COMMAND ${name})
  set_tests_properties(${path} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endfunction()

foreach(folder examples tests/release-1.0/examples)
  satake_example(${folder}/formulas_for_a_paper.cpp satake::satake
                 "Q\\(X\\) &= 1 - T\\(p\\) X.*Q\\(1/p\\^2\\) = 0 for the Eisenstein series")
  satake_example(${folder}/palindromic_proof.cpp satake::satake "13 claims hold, and 0 fail")
  satake_example(${folder}/schottky_to_tau.cpp satake::satake "tau\\(2\\) = -24.*tau\\(3\\) = 252")
  satake_example(${folder}/fixed_genus.c generated_code "alpha_1 = 0.630903967766 ")
endforeach()
satake_example(examples/weight_to_value.cpp satake::satake "consistent, with L\\(20\\) = 0.46138")
add_test(NAME tests/release-1.0/SHA256SUMS COMMAND sha256sum --check SHA256SUMS
         WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/release-1.0")

add_executable(print_csrc bench/print_csrc.cpp)
target_link_libraries(print_csrc PRIVATE satake::satake)
satake_warnings_and_sanitizers(print_csrc)

add_executable(leak leaks/leak.cpp)
satake_target(leak)
target_link_libraries(leak PRIVATE satake)

# Compiled here too, so that they do not rot between runs of the fuzzer.
add_library(fuzz_targets OBJECT fuzz/expression.cpp fuzz/table.cpp)
satake_target(fuzz_targets)
target_link_libraries(fuzz_targets PRIVATE satake)
