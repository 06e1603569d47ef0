# A switch that misses a kind of rule, an algorithm or the like must not compile.
add_compile_options(-Werror=switch)

# Each layer, and the layers that it may use.
add_folder_library(model model)
add_folder_library(check check model)
add_folder_library(penalty penalty model)
add_folder_library(tightness tightness penalty)
add_folder_library(moats moats tightness)
add_folder_library(improve_shared improve/shared model)
add_folder_library(improve_bounds improve/bounds improve_shared penalty)
add_folder_library(improve_tree improve/tree improve_bounds)
add_folder_library(improve_forest improve/forest improve_tree check)
add_folder_library(improve improve improve_forest)
add_folder_library(exact exact improve)
add_folder_library(lp lp exact)
add_folder_library(solve solve moats lp)
add_folder_library(explain explain solve)
add_folder_library(whatif whatif solve)

if(EMSCRIPTEN)
  # Vector instructions speed up the minimisation's linear algebra, and round the same way.
  target_compile_options(tightness PRIVATE -msimd128)
  target_link_options(tightness INTERFACE -msimd128)
endif()

target_include_directories(model PUBLIC .)

add_library(core INTERFACE)
target_link_libraries(core INTERFACE explain whatif check)

# These do little work of their own, so they may as well be small.
if(EMSCRIPTEN)
  foreach(layer model check improve lp solve explain whatif)
    target_compile_options(${layer} PRIVATE -Os)
  endforeach()
endif()
