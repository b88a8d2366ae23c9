cmake_minimum_required(VERSION 3.16)
project(lce CXX)

find_package(cartree REQUIRED)

add_executable(lce lce.cpp)
target_compile_features(lce PRIVATE cxx_std_17)
target_link_libraries(lce PRIVATE cartree::cartree)
