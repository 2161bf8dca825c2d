# Sets `variable` to the C++ sources directly in the given folders.
function(satake_sources variable)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Gives one of our own targets the private headers, their libraries, the warnings and the sanitizers.
function(satake_target target)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/engine" "${PROJECT_SOURCE_DIR}")
  target_link_libraries(${target} PRIVATE FLINT::FLINT fmt::fmt Threads::Threads)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic
                         $<$<BOOL:${SATAKE_WERROR}>:-Werror>
                         $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  if(SATAKE_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${SATAKE_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PRIVATE -fsanitize=${SATAKE_SANITIZE})
  endif()
endfunction()
