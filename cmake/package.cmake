# `cpack` in the build folder makes a Debian package.
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT
    "Treestep maintainers <maintainers@users.noreply.treestep.example>")
set(CPACK_PACKAGE_DESCRIPTION
"Shows and explains each split, compensation and merge in B-trees, B+-trees
and their kin. It exports slides and animations, makes worksheets and marks
the answers. The indexes also come as a C library.")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

# dpkg-shlibdeps finds the libraries. One of them, libgvc6, holds Graphviz's plugins too.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-droid-fallback, wamerican")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, graphviz")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${assets}/triggers)

# Debian wants a changelog in each package. Its date is the last commit's, if that is known.
execute_process(COMMAND git -C ${PROJECT_SOURCE_DIR} log -1 --format=%cD
                OUTPUT_VARIABLE package_date OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
if(NOT package_date)
  string(TIMESTAMP package_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
endif()
configure_file(${assets}/changelog.in changelog @ONLY)
execute_process(COMMAND gzip -9nf changelog WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
install(FILES ${assets}/copyright ${PROJECT_BINARY_DIR}/changelog.gz TYPE DOC)
include(CPack)
