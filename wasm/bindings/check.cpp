#include <emscripten/bind.h>

#include "bindings/convert.h"
#include "check/dual_check.h"
#include "check/forest_check.h"

namespace prizeforest::bindings {
namespace {

val verifyClaim(const val& request, const val& hooks) {
  const Problem problem = readProblem(request["problem"], hooks);
  const check::ForestCheck forest =
      check::checkForest(problem, readVertex(request["root"]), readArray<EdgeId>(request["edges"]));

  std::vector<std::uint8_t> verdicts;
  for (Index i = 0; i < request["duals"]["length"].as<Index>(); ++i) {
    const val dual = request["duals"][i];
    verdicts.push_back(static_cast<std::uint8_t>(
        check::checkDual(problem, readVertex(dual["root"]),
                         {readArray<Index>(dual["parent"]), readArray<double>(dual["y"])})));
  }
  return objectOf("isForest", forest.isForest, "cost", forest.cost, "verdicts",
                  writeArray(verdicts));
}

}  // namespace

EMSCRIPTEN_BINDINGS(check) { emscripten::function("verify", &guarded<verifyClaim>); }

}  // namespace prizeforest::bindings
