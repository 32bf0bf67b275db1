# For Emscripten only: the module that same_output.test.js runs.
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
set(sources commands/run.c commands/which.c commands/second_index.c commands/shell/arguments.c
    commands/shell/console.c commands/shell/json_line.c commands/transcript/transcript_json.c
    commands/transcript/transcript_text.c lab/result.c lab/statistics.c lab/table_text.c
    lab/tree_statistics.c)
list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/app/)
add_module(commands commands_module.c ${sources})
target_link_libraries(commands PRIVATE PkgConfig::JANSSON)
