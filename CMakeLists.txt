cmake_minimum_required(VERSION 3.18)
project(prizeforest LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(PRIZEFOREST_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

# Without fused multiply-add, every machine rounds alike and so gives the same answer.
add_compile_options(-Wall -Wextra -Wpedantic -ffp-contract=off)

if(PRIZEFOREST_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  # -O3 and unrolled loops make the binary larger, and no quicker.
  add_compile_options(-O2 -fno-unroll-loops -flto -fwasm-exceptions)
endif()

# A folder of sources as one library. It is compiled and linted as one unit, which is several
# times quicker, so file-local names must differ within a folder.
function(add_folder_library name folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_library(${name} STATIC ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${name} PUBLIC ${ARGN})
endfunction()

add_subdirectory(core)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  enable_testing()
  add_subdirectory(tests)
endif()

# Runs the core on a file of numbers: for the benchmarks, and to compare the two builds.
add_executable(driver tests/bench/driver.cpp)
target_link_libraries(driver PRIVATE core)
if(EMSCRIPTEN)
  target_link_options(driver PRIVATE -flto -fwasm-exceptions -sNODERAWFS -sALLOW_MEMORY_GROWTH
                      -sSINGLE_FILE)
  set_target_properties(driver PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
