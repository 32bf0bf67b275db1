# The libraries, with the least versions that the code needs. `run` has the same list.
find_package(PkgConfig REQUIRED)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0>=2.72)
pkg_check_modules(ZLIB REQUIRED IMPORTED_TARGET zlib)

# libcsv has no pkg-config file.
find_path(CSV_INCLUDE_DIR csv.h)
find_library(CSV_LIBRARY csv)
if(NOT CSV_INCLUDE_DIR OR NOT CSV_LIBRARY)
  message(FATAL_ERROR "libcsv is missing: treestep needs its library and its header, csv.h")
endif()
add_library(libcsv INTERFACE IMPORTED)
target_include_directories(libcsv INTERFACE ${CSV_INCLUDE_DIR})
target_link_libraries(libcsv INTERFACE ${CSV_LIBRARY})
if(EMSCRIPTEN)
  return()
endif()

pkg_check_modules(GIO REQUIRED IMPORTED_TARGET gio-2.0>=2.72)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson>=2.11)
pkg_check_modules(DRAWING REQUIRED IMPORTED_TARGET pangocairo>=1.50 cairo>=1.16 libisal cgif)
pkg_check_modules(CGRAPH REQUIRED IMPORTED_TARGET libcgraph)
pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET libcgraph libgvc)
if(TREESTEP_VIEWER)
  pkg_check_modules(SDL2 REQUIRED IMPORTED_TARGET sdl2>=2.0.18)
endif()

# For the targets that only a desktop has. Under -std=c11 a C library hides POSIX until it is asked.
add_library(posix INTERFACE IMPORTED)
target_compile_definitions(posix INTERFACE _XOPEN_SOURCE=700 $<$<PLATFORM_ID:Darwin>:_DARWIN_C_SOURCE>)
