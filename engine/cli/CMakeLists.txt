# What the program and the writer of its manuals share.
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp manuals/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(main|parser)\\.cpp$")
add_library(satake_commands OBJECT ${sources})
set_target_properties(satake_commands PROPERTIES UNITY_BUILD ${SATAKE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
satake_target(satake_commands)
target_link_libraries(satake_commands PUBLIC satake)

# A target of its own, so that it need not wait for the manuals.
add_library(satake_parser OBJECT parser.cpp)
satake_target(satake_parser)
target_link_libraries(satake_parser PRIVATE satake CLI11::CLI11)
# CLI11 runs once, and takes twice as long to compile if it is optimised in full.
set_source_files_properties(parser.cpp PROPERTIES COMPILE_OPTIONS -Og)

add_executable(satake_program main.cpp)
satake_target(satake_program)
set_target_properties(satake_program PROPERTIES OUTPUT_NAME satake
                                                RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(satake_program PRIVATE satake_commands satake_parser)

add_executable(write_manuals manuals/main.cpp)
satake_target(write_manuals)
target_link_libraries(write_manuals PRIVATE satake_commands)
set(manuals "${PROJECT_BINARY_DIR}/satake.1" "${PROJECT_BINARY_DIR}/satake.bash")
add_custom_command(OUTPUT ${manuals} COMMAND write_manuals ${manuals} DEPENDS write_manuals)
add_custom_target(satake_manuals DEPENDS ${manuals})
if(NOT SATAKE_SANITIZE MATCHES "thread") # on newer kernels, such a program does not start by itself
  add_dependencies(satake_program satake_manuals)
endif()
