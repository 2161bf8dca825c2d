# The package is put together in the build folder, under python/.
set(package "${PROJECT_BINARY_DIR}/python/satake")
pybind11_add_module(_core NO_EXTRAS module.cpp formulas.cpp rows.cpp)
target_include_directories(_core PRIVATE "${PROJECT_SOURCE_DIR}/engine")
target_compile_options(_core PRIVATE -Wno-missing-field-initializers)
target_link_libraries(_core PRIVATE satake::satake)
satake_warnings_and_sanitizers(_core)
set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${package}"
                                       UNITY_BUILD ${SATAKE_UNITY})

file(MAKE_DIRECTORY "${package}")
file(GLOB files CONFIGURE_DEPENDS satake/*.py satake/*.pyi satake/py.typed)
foreach(file ${files})
  configure_file("${file}" "${package}/" COPYONLY)
endforeach()

if(SATAKE_TESTS)
  file(GLOB paths RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
       "${PROJECT_SOURCE_DIR}/tests/python/test_*.py")
  foreach(path ${paths} tests/release-1.0/tests/python/test_satake.py)
    add_test(NAME ${path} COMMAND Python::Interpreter -B "${PROJECT_SOURCE_DIR}/${path}")
    set_tests_properties(${path} PROPERTIES ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
  endforeach()
endif()
