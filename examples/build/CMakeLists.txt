cmake_minimum_required(VERSION 3.20)
project(demo C)

# Found by itself if lcdgen is installed in /usr or /usr/local; else use -DCMAKE_PREFIX_PATH=PREFIX.
find_package(lcdgen REQUIRED)

add_executable(demo main.c)
lcdgen_add_header(demo BOARD board.yaml OPTIONS -Werror)
