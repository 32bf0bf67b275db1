set(desktop_folders paint formats export/dot export/gif export/html export/pdf export/picture)
list(TRANSFORM desktop_folders APPEND /*.c OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE desktop CONFIGURE_DEPENDS ${patterns})
file(GLOB_RECURSE portable CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM portable ${desktop})

# All that a web page needs too. A program that sets text adds a type engine (draw/type_engine.h).
add_library(treestep_viz STATIC ${portable})
target_include_directories(treestep_viz PUBLIC .)
target_link_libraries(treestep_viz PUBLIC treestep_core PkgConfig::GLIB m)
if(EMSCRIPTEN)
  return()
endif()

# The painter, the type engine and the writers that need the libraries of a desktop.
add_library(treestep_viz_desktop STATIC ${desktop})
target_link_libraries(treestep_viz_desktop
  PUBLIC treestep_viz PkgConfig::GIO PkgConfig::JANSSON PkgConfig::DRAWING PkgConfig::GRAPHVIZ
  PRIVATE treestep_assets posix)
# The linker comes to treestep_viz later, and would not look back for the engine.
target_link_options(treestep_viz_desktop
  INTERFACE "LINKER:-u,$<$<PLATFORM_ID:Darwin>:_>type_engine_new")
