# Students' trees, for `treestep check` to try. It starts them hundreds of times, and their mistakes
# are meant, so they go without the sanitizers.
add_compile_options(-O1 -fno-sanitize=all)
add_link_options(-fno-sanitize=all)
add_library(student_nodes OBJECT habits.c main.c nodes.c repairs.c)
target_compile_definitions(student_nodes PRIVATE _XOPEN_SOURCE=700)
add_custom_target(student_programs)
foreach(name btree bplus)
  add_executable(student_${name} ${name}.c)
  target_link_libraries(student_${name} PRIVATE student_nodes)
  set_target_properties(student_${name} PROPERTIES OUTPUT_NAME ${name})
  add_dependencies(student_programs student_${name})
endforeach()
