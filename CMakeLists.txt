# For add_subdirectory and FetchContent: knum::knum and knum::static, built by the Makefile in the
# binary directory. docs/dist.md describes it.

cmake_minimum_required(VERSION 3.16...3.31)
project(knum NONE)

set(KNUM_CHAPTERS "" CACHE STRING "The chapters of knum to keep, or empty for all")
option(KNUM_SMALL "Trade knum's speed for size" OFF)
set(KNUM_TARGET "" CACHE STRING "The Rust triple to build knum for, or empty for this machine")

if(TARGET knum::knum)
  return()
endif()

find_program(KNUM_CARGO cargo)
find_program(KNUM_MAKE NAMES gmake make)
if(NOT KNUM_CARGO)
  message(FATAL_ERROR "Building knum needs Rust, and cargo is not on the PATH. "
    "An archive from `make dist` needs no Rust: see docs/dist.md.")
elseif(NOT KNUM_MAKE)
  message(FATAL_ERROR "Building knum needs GNU make, which is not on the PATH.")
elseif(CMAKE_CROSSCOMPILING AND NOT KNUM_TARGET)
  message(FATAL_ERROR "To cross-compile knum, set KNUM_TARGET to a Rust triple.")
endif()

# Make takes no space in a file's name, and a relative one leaves out the folders that the two share.
get_filename_component(source "${PROJECT_SOURCE_DIR}" REALPATH)
get_filename_component(binary "${PROJECT_BINARY_DIR}" REALPATH)
file(RELATIVE_PATH output "${source}" "${binary}/target")
if(output MATCHES " ")
  message(FATAL_ERROR "knum cannot be built in ${binary}: the way there from ${source} has a space.")
endif()

string(REPLACE ";" " " chapters "${KNUM_CHAPTERS}")
set(small 0)
if(KNUM_SMALL)
  set(small 1)
endif()
# The variables given to an outer make are not meant for this one.
set(make "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "${KNUM_MAKE}" -s -C "${source}"
  "CARGO=${KNUM_CARGO}" "CARGO_TARGET_DIR=${output}" "CHAPTERS=${chapters}" "SMALL=${small}"
  "TARGET=${KNUM_TARGET}" CALC=)

execute_process(COMMAND ${make} cmake-package "CMAKEDIR=${binary}" DESTDIR=
  RESULT_VARIABLE failed ERROR_VARIABLE reason)
if(failed)
  message(FATAL_ERROR "${reason}")
endif()
file(GLOB settings Cargo.toml packaging/*.mk packaging/*.in)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${settings})
include("${binary}/knum-config.cmake")
set_target_properties(knum::knum knum::static PROPERTIES IMPORTED_GLOBAL TRUE)

# Make knows when these are out of date. Without `complete`, it makes them all again.
get_target_property(archive knum::static IMPORTED_LOCATION)
get_filename_component(stage "${archive}" DIRECTORY)
set(products "${archive}" "${stage}/complete")
get_target_property(type knum::knum TYPE)
if(type STREQUAL "SHARED_LIBRARY")
  get_property(shared TARGET knum::knum PROPERTY IMPORTED_LOCATION)
  get_property(import_library TARGET knum::knum PROPERTY IMPORTED_IMPLIB)
  list(APPEND products ${shared} ${import_library})
endif()
add_custom_target(knum_build ALL COMMAND ${make} staged BYPRODUCTS ${products} USES_TERMINAL VERBATIM)
add_dependencies(knum::knum knum_build)
add_dependencies(knum::static knum_build)
