# A switch that misses a kind of rule, an algorithm or the like must not compile.
add_compile_options(-Werror=switch)

# Each layer, and the layers that it may use.
add_folder_library(model model)
add_folder_library(check check model)
add_folder_library(penalty penalty model)
add_folder_library(tightness tightness penalty)
add_folder_library(moats moats tightness)
add_folder_library(common common model)
add_folder_library(bounds bounds common penalty)
add_folder_library(reduce reduce bounds)
add_folder_library(search_tree search/tree reduce)
add_folder_library(search_forest search/forest search_tree check)
add_folder_library(search search search_forest)
add_folder_library(exact exact search)
add_folder_library(lp lp exact)
add_folder_library(solve solve moats lp)
add_folder_library(explain explain solve)
add_folder_library(whatif whatif solve)
add_folder_library(plan plan whatif)

if(EMSCRIPTEN)
  # Vector instructions speed up the minimisation's linear algebra, and round the same way.
  target_compile_options(tightness PRIVATE -msimd128)
  target_link_options(tightness INTERFACE -msimd128)
endif()

target_include_directories(model PUBLIC .)

add_library(core INTERFACE)
target_link_libraries(core INTERFACE explain plan check)

# These do little work of their own, so they may as well be small.
if(EMSCRIPTEN)
  foreach(layer model check reduce search lp solve explain whatif plan)
    target_compile_options(${layer} PRIVATE -Os)
  endforeach()
endif()
