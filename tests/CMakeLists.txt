pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC treestep_app treestep_disk PkgConfig::CHECK)
target_compile_definitions(test_support PUBLIC
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" TREESTEP_PROGRAM="${PROJECT_BINARY_DIR}/treestep"
  RELEASED="${CMAKE_CURRENT_SOURCE_DIR}/released/1")

# A sanitizer's report gets an exit status that no test expects of the program. G_SLICE lets the
# sanitizers see each of GLib's allocations.
set(environment
  G_SLICE=always-malloc
  ASAN_OPTIONS=exitcode=70
  UBSAN_OPTIONS=exitcode=70:print_stacktrace=1
  "LSAN_OPTIONS=print_suppressions=0:suppressions='${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp'")

# Each FOLDER/test_NAME.c defines one Check suite and becomes the CTest test FOLDER_NAME.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c)
if(NOT TREESTEP_VIEWER)
  list(FILTER suites EXCLUDE REGEX "/test_window")
endif()
add_custom_target(core_suites)
foreach(suite ${suites})
  string(REGEX REPLACE "(.*)/test_(.*)\\.c" "\\1_\\2" name ${suite})
  add_executable(${name} ${suite})
  target_link_libraries(${name} PRIVATE test_support)
  if(name MATCHES "^(e2e|released)_")
    add_dependencies(${name} treestep)
  elseif(name MATCHES "^core_")
    add_dependencies(core_suites ${name})
  endif()
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endforeach()
add_subdirectory(viz/portable)
add_subdirectory(programs)
foreach(name e2e_check e2e_check_programs)
  add_dependencies(${name} student_programs)
  target_compile_definitions(${name} PRIVATE
    STUDENT_PROGRAMS="${CMAKE_CURRENT_BINARY_DIR}/programs")
endforeach()
# Graphviz leaks through GLib, so only a full stack shows a leak to be its own.
set_property(TEST viz_export_run APPEND PROPERTY ENVIRONMENT
  ASAN_OPTIONS=exitcode=70:fast_unwind_on_malloc=0)
find_package(GIF REQUIRED)
target_link_libraries(e2e_gif PRIVATE GIF::GIF)
foreach(name e2e_install e2e_other_systems e2e_structure released_library)
  add_dependencies(${name} treestep_library manual)
  target_compile_definitions(${name} PRIVATE
    BUILD_DIR="${PROJECT_BINARY_DIR}" HAS_VIEWER=$<BOOL:${TREESTEP_VIEWER}>
    COMPILER="${CMAKE_C_COMPILER}$<$<BOOL:${TREESTEP_SANITIZE}>: -fsanitize=address$<COMMA>undefined>")
endforeach()

if(TREESTEP_SANITIZE) # it runs compilers, and nothing of the program
  set_tests_properties(e2e_other_systems PROPERTIES DISABLED ON)
endif()

# Each bench/bench_NAME.c is a Check suite too. They are timed, so `./run bench` runs them and CTest
# does not.
add_library(bench_support STATIC bench/measure.c)
target_link_libraries(bench_support PUBLIC test_support)
target_compile_definitions(bench_support PUBLIC _DEFAULT_SOURCE)
add_custom_target(benchmarks)
file(GLOB benchmarks CONFIGURE_DEPENDS bench/bench_*.c)
foreach(benchmark ${benchmarks})
  get_filename_component(name ${benchmark} NAME_WE)
  add_executable(${name} ${benchmark})
  target_link_libraries(${name} PRIVATE bench_support)
  add_dependencies(benchmarks ${name} treestep)
endforeach()
