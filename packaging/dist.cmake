# For add_subdirectory and FetchContent: knum::knum and knum::static, already built.

cmake_minimum_required(VERSION 3.16...3.31)

if(NOT TARGET knum::knum)
  find_package(knum CONFIG REQUIRED NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
    PATHS "${CMAKE_CURRENT_LIST_DIR}/lib/cmake/knum")
  # Or another archive in this one's place would find this one.
  unset(knum_DIR CACHE)
  set_target_properties(knum::knum knum::static PROPERTIES IMPORTED_GLOBAL TRUE)
endif()
