# Builds cartree along with the programs, so nothing need be installed:
#
#     cmake -B build -DCARTREE_REPOSITORY=<the git URL of cartree>
cmake_minimum_required(VERSION 3.16)
project(minimum C)

include(FetchContent)
# In a project of your own, give a commit as the tag.
FetchContent_Declare(cartree GIT_REPOSITORY "${CARTREE_REPOSITORY}" GIT_TAG main)
FetchContent_MakeAvailable(cartree)

add_executable(minimum minimum.c)
target_link_libraries(minimum PRIVATE cartree::cartree)

add_executable(minimum-static minimum.c)
target_link_libraries(minimum-static PRIVATE cartree::static)

# The shared library is installed too, and the program finds it wherever the prefix is.
include(GNUInstallDirs)
set_target_properties(minimum PROPERTIES INSTALL_RPATH "$ORIGIN/../${CMAKE_INSTALL_LIBDIR}")
install(TARGETS minimum minimum-static)
