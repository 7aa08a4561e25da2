cmake_minimum_required(VERSION 3.5)
project(likeliest C)

# Asks the machine what it can run, by running a program that was linked a moment ago.
try_run(PROBE_EXIT PROBE_BUILT ${CMAKE_BINARY_DIR} ${CMAKE_SOURCE_DIR}/probe.c COMPILE_DEFINITIONS -msse3)
if (NOT PROBE_EXIT STREQUAL "0")
    message(FATAL_ERROR "This machine runs no instruction set that we know.")
endif ()

add_executable(likeliest likeliest.c)
target_compile_options(likeliest PRIVATE -msse3)
target_link_libraries(likeliest m)
