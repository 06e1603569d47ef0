file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(bindings ${sources})
target_link_libraries(bindings PRIVATE core)
target_include_directories(bindings PRIVATE .)
set_target_properties(
  bindings PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 OUTPUT_NAME core
                      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
target_compile_options(bindings PRIVATE -Os)

target_link_options(
  bindings PRIVATE --bind -flto -fwasm-exceptions
  -sMODULARIZE -sEXPORT_NAME=createCore
  # The library hands over the compiled module, so the glue loads nothing and runs anywhere.
  -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile -sFILESYSTEM=0
  # Embind would otherwise compile code at run time, which content security policies forbid.
  -sDYNAMIC_EXECUTION=0
  -sINITIAL_MEMORY=4MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=1MB)

# A test counts the handles, to find leaks. Older versions export that function unasked.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  target_link_options(bindings PRIVATE -sEXPORTED_RUNTIME_METHODS=count_emval_handles)
endif()
