#include <emscripten/bind.h>

#include "bindings/convert.h"
#include "check/dual_check.h"
#include "check/forest_check.h"

namespace prizeforest::bindings {
namespace {

val verifyClaim(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  const Problem& problem = plain.problem();
  std::vector<EdgeId> edges = readArray<EdgeId>(request["edges"]);
  // Required edges may close cycles among themselves, so a forest that spans them stands for them.
  const std::vector<EdgeId>& required = plain.conditions().required;
  const bool hasRequired =
      std::erase_if(edges, [&](EdgeId id) { return plain.isRequired(id); }) == required.size();
  for (const EdgeId id : withoutCycles(problem.graph, required)) edges.push_back(id);
  const check::ForestCheck forest = check::checkForest(problem, readVertex(request["root"]), edges);

  std::vector<std::uint8_t> verdicts;
  for (Index i = 0; i < request["duals"]["length"].as<Index>(); ++i) {
    const val dual = request["duals"][i];
    verdicts.push_back(static_cast<std::uint8_t>(
        check::checkDual(problem, readVertex(dual["root"]),
                         {readArray<Index>(dual["parent"]), readArray<double>(dual["y"])})));
  }
  val checked = objectOf("isForest", forest.isForest && hasRequired, "cost",
                         forest.cost + plain.requiredCost(), "verdicts", writeArray(verdicts));
  checked.set("edgeCost", forest.edgeCost + plain.requiredCost());
  checked.set("requiredCost", plain.requiredCost());
  checked.set("unmet",
              writeArray(std::vector<std::uint8_t>(forest.unmet.begin(), forest.unmet.end())));
  return checked;
}

}  // namespace

EMSCRIPTEN_BINDINGS(check) { emscripten::function("verify", &guarded<verifyClaim>); }

}  // namespace prizeforest::bindings
