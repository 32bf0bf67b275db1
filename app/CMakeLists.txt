# The interface to files, and files in memory.
file(GLOB files CONFIGURE_DEPENDS files/*.c)
add_library(treestep_files STATIC ${files})
target_include_directories(treestep_files PUBLIC .)
target_link_libraries(treestep_files PUBLIC PkgConfig::GLIB)

# The screen and all below it: what the window and the page share.
file(GLOB_RECURSE portable CONFIGURE_DEPENDS activity/*.c exercise/*.c homework/*.c host/*.c
     lesson/*.c link/*.c player/*.c print/*.c screen/*.c sketch/*.c ui/*.c views/*.c which/*.c)
add_library(treestep_app_portable STATIC ${portable})
target_link_libraries(treestep_app_portable PUBLIC treestep_files treestep_viz
                      PRIVATE treestep_assets libcsv PkgConfig::ZLIB)
if(EMSCRIPTEN)
  return()
endif()

# Files on a disk, which a web page does not have.
file(GLOB disk CONFIGURE_DEPENDS disk/*.c)
add_library(treestep_disk STATIC ${disk})
target_link_libraries(treestep_disk PUBLIC treestep_files PkgConfig::GIO
                      PRIVATE PkgConfig::CGRAPH posix)

# With the lab, the checker and the painter, that is all that the tests can drive without a window.
file(GLOB_RECURSE tools CONFIGURE_DEPENDS check/*.c lab/*.c)
add_library(treestep_app STATIC ${tools})
target_link_libraries(treestep_app PUBLIC treestep_app_portable treestep_viz_desktop
                      PkgConfig::JANSSON PRIVATE posix)

file(GLOB_RECURSE commands CONFIGURE_DEPENDS commands/*.c)
add_executable(treestep main.c ${commands})
target_compile_definitions(treestep PRIVATE TREESTEP_VERSION="${PROJECT_VERSION}")
target_link_libraries(treestep PRIVATE treestep_app treestep_disk posix)
set_target_properties(treestep PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(TREESTEP_VIEWER)
  file(GLOB viewer CONFIGURE_DEPENDS hosts/desktop/*.c)
  list(FILTER viewer EXCLUDE REGEX "/absent\\.c$")
  target_sources(treestep PRIVATE ${viewer})
  target_link_libraries(treestep PRIVATE PkgConfig::SDL2 treestep_assets)
else()
  target_sources(treestep PRIVATE hosts/desktop/absent.c)
endif()
