# For FetchContent and add_subdirectory: defines cartree::cartree (shared) and cartree::static.
# The Makefile does the work, so that these are the same libraries as `make` builds.
cmake_minimum_required(VERSION 3.16...3.31)

if(CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_CURRENT_BINARY_DIR)
  message(FATAL_ERROR "cartree needs a build folder of its own, as in `cmake -B build`.")
endif()

# Nothing here is compiled by CMake, but it takes some language to know the platform's folders.
project(cartree NONE)
if(NOT CMAKE_SIZEOF_VOID_P)
  enable_language(C)
endif()

option(CARTREE_INSTALL "Install cartree's libraries, headers and notices with this project" ON)
set(CARTREE_MAKE_VARIABLES "" CACHE STRING "For cartree's Makefile, such as CROSS_COMPILE=aarch64-linux-gnu-")

find_program(CARTREE_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
find_program(CARTREE_MAKE NAMES gmake make)
if(NOT EXISTS "${CARTREE_CARGO}")
  message(FATAL_ERROR "cartree is written in Rust, and cargo was not found. Install Rust 1.88 or later "
    "(see https://rustup.rs), or give the path of cargo as -DCARTREE_CARGO=...")
elseif(NOT EXISTS "${CARTREE_MAKE}")
  message(FATAL_ERROR "cartree needs GNU make, whatever the generator, and it was not found. "
    "Install it, or give its path as -DCARTREE_MAKE=...")
elseif(NOT CMAKE_SYSTEM_PROCESSOR STREQUAL CMAKE_HOST_SYSTEM_PROCESSOR AND NOT CARTREE_MAKE_VARIABLES)
  message(FATAL_ERROR "To build cartree for another processor, name the tools, as in "
    "-DCARTREE_MAKE_VARIABLES=CROSS_COMPILE=aarch64-linux-gnu-")
endif()

# Make cannot name a file whose path has a blank. So it runs in a folder of links to the sources,
# where every path is short and relative, and where all that it writes stays out of the source tree.
set(workshop "${PROJECT_BINARY_DIR}/workshop")
file(MAKE_DIRECTORY "${workshop}")
foreach(name .cargo Cargo.lock Cargo.toml Makefile bindings build.rs include packaging src tests vendor)
  if(EXISTS "${PROJECT_SOURCE_DIR}/${name}")
    file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${name}" "${workshop}/${name}" SYMBOLIC)
  endif()
endforeach()
set(make "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "${CARTREE_MAKE}" --silent -C "${workshop}"
  CARGO_TARGET_DIR=target DIST=dist ${CARTREE_MAKE_VARIABLES})

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml)
file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX REPLACE ".*\"(.*)\"" "\\1" version "${version}")
set(shared "${workshop}/dist/libcartree.so.${version}")
set(static "${workshop}/dist/libcartree.a")

# CMake decides when to build, since make does not look for sources behind the links.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.rs)
add_custom_command(OUTPUT "${shared}" "${static}"
  COMMAND ${make} --always-make lib "CARGO='${CARTREE_CARGO}'"
  DEPENDS ${sources} Cargo.lock Cargo.toml Makefile build.rs
  COMMENT "Building cartree with cargo"
  USES_TERMINAL VERBATIM)
add_custom_target(cartree_libraries ALL DEPENDS "${shared}" "${static}")

add_library(cartree::cartree SHARED IMPORTED GLOBAL)
set_target_properties(cartree::cartree PROPERTIES IMPORTED_LOCATION "${shared}" IMPORTED_SONAME libcartree.so.0)

add_library(cartree::static STATIC IMPORTED GLOBAL)
set_target_properties(cartree::static PROPERTIES IMPORTED_LOCATION "${static}")
target_link_libraries(cartree::static INTERFACE pthread ${CMAKE_DL_LIBS} m)

foreach(library cartree::cartree cartree::static)
  target_include_directories(${library} INTERFACE "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/bindings/cpp")
  add_dependencies(${library} cartree_libraries)
endforeach()

if(CARTREE_INSTALL)
  include(GNUInstallDirs)
  configure_file(packaging/install.cmake.in install.cmake @ONLY)
  install(SCRIPT "${PROJECT_BINARY_DIR}/install.cmake")
endif()
