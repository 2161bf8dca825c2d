# Sets `variable` to the C++ sources directly in the given folders.
function(satake_sources variable)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

function(satake_warnings_and_sanitizers target)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic
                         $<$<BOOL:${SATAKE_WERROR}>:-Werror>)
  if(SATAKE_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${SATAKE_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PRIVATE -fsanitize=${SATAKE_SANITIZE})
  endif()
endfunction()

# Gives one of our own targets the private headers and their libraries too.
function(satake_target target)
  satake_warnings_and_sanitizers(${target})
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/engine" "${PROJECT_SOURCE_DIR}")
  target_link_libraries(${target} PRIVATE FLINT::FLINT fmt::fmt Threads::Threads)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endfunction()
