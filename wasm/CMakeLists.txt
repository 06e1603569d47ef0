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
  # An engine optimises a function only for its next call, and a large one slowly. So a loop's body
  # must stay a function of its own, or a first call would never get to run optimised code.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20
  -sINITIAL_MEMORY=4MB -sALLOW_MEMORY_GROWTH -sMEMORY_GROWTH_GEOMETRIC_STEP=1
  -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=1MB)

# A test counts the handles, to find leaks. Older versions export that function unasked.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  target_link_options(bindings PRIVATE -sEXPORTED_RUNTIME_METHODS=count_emval_handles)
endif()
