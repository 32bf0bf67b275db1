# The readers and what they stand on, compiled once more so that libFuzzer can follow them.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*.c
     ${PROJECT_SOURCE_DIR}/app/lesson/*.c ${PROJECT_SOURCE_DIR}/viz/timeline/*.c
     ${PROJECT_SOURCE_DIR}/viz/text/*.c ${PROJECT_SOURCE_DIR}/viz/facts/*.c
     ${PROJECT_SOURCE_DIR}/viz/narration/*.c ${PROJECT_SOURCE_DIR}/app/link/*.c
     ${PROJECT_SOURCE_DIR}/app/player/*.c ${PROJECT_SOURCE_DIR}/app/exercise/*.c
     ${PROJECT_SOURCE_DIR}/app/which/*.c ${PROJECT_SOURCE_DIR}/app/homework/*.c
     ${PROJECT_SOURCE_DIR}/viz/quiz/*.c ${PROJECT_SOURCE_DIR}/viz/table/table.c)
# Making sheets needs the typesetter, and reads nothing.
list(FILTER sources EXCLUDE REGEX "/exercise/(invent|worksheet)\\.c$")
add_library(fuzz_support STATIC harness.c ${PROJECT_SOURCE_DIR}/app/disk/dot_parser.c ${sources})
target_include_directories(fuzz_support PUBLIC ${PROJECT_SOURCE_DIR}/core/include
                           ${PROJECT_SOURCE_DIR}/app ${PROJECT_SOURCE_DIR}/viz)
target_compile_options(fuzz_support PUBLIC -fsanitize=fuzzer-no-link)
target_link_libraries(fuzz_support PUBLIC treestep_assets treestep_files libcsv PkgConfig::ZLIB m
                      PkgConfig::CGRAPH)
target_link_options(fuzz_support PUBLIC -fsanitize=fuzzer)

add_custom_target(fuzzers)
foreach(name fuzz_keys fuzz_lesson fuzz_tree fuzz_data fuzz_replay fuzz_link fuzz_answers
             fuzz_homework fuzz_tree_file)
  add_executable(${name} ${name}.c)
  target_link_libraries(${name} PRIVATE fuzz_support)
  add_dependencies(fuzzers ${name})
endforeach()
