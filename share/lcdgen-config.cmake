# lcdgen_add_header(TARGET BOARD board.yaml [HEADER lcd.h] [SOURCE lcd.c] [OPTIONS -Werror ...])
#
# Generates the header in the build folder, puts that folder on the target's include path, and
# generates it again when the board, or any file that it names, changes.

if(CMAKE_VERSION VERSION_LESS 3.20)
  message(FATAL_ERROR "lcdgen needs CMake 3.20 or later, for its depfile")
endif()

# It runs on the build machine, so a cross-compiling sysroot is not searched.
find_program(LCDGEN_EXECUTABLE lcdgen HINTS "${CMAKE_CURRENT_LIST_DIR}/../../../bin"
             NO_CMAKE_FIND_ROOT_PATH REQUIRED)

cmake_policy(PUSH)
cmake_policy(SET CMP0116 NEW)

function(lcdgen_add_header target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "BOARD;HEADER;SOURCE" "OPTIONS")
  if(NOT arg_BOARD OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: lcdgen_add_header(TARGET BOARD FILE [HEADER NAME] [SOURCE NAME] [OPTIONS ...])")
  endif()
  if(NOT arg_HEADER)
    set(arg_HEADER lcd.h)
  endif()
  get_filename_component(board "${arg_BOARD}" ABSOLUTE)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_lcdgen")
  set(header "${folder}/${arg_HEADER}")
  set(outputs "${header}")
  if(arg_SOURCE)
    list(APPEND outputs "${folder}/${arg_SOURCE}")
    list(APPEND arg_OPTIONS --source "${folder}/${arg_SOURCE}")
  endif()
  file(MAKE_DIRECTORY "${folder}")
  # lcdgen leaves an unchanged file alone, so the touch is what makes a second build do nothing.
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND "${LCDGEN_EXECUTABLE}" gen "${board}" -o "${header}" --depfile "${header}.d" ${arg_OPTIONS}
    COMMAND "${CMAKE_COMMAND}" -E touch ${outputs}
    DEPENDS "${board}" "${LCDGEN_EXECUTABLE}"
    DEPFILE "${header}.d"
    COMMENT "Generating ${arg_HEADER}"
    VERBATIM)
  target_sources(${target} PRIVATE ${outputs})
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()

cmake_policy(POP)
