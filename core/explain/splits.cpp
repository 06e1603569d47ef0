#include "explain/splits.h"

#include <map>
#include <utility>

namespace prizeforest {

std::vector<SplitRun> splitRuns(const Problem& problem, Vertex root, const LaminarFamily& moats) {
  struct Held {
    std::int64_t charge;
    MoatId since;
  };
  std::vector<std::map<DemandId, Held>> held(moats.size());
  std::vector<Demand> demands;
  for (DemandId id = 0; id < sizeOf(problem.demands); ++id) {
    demands.push_back(problem.demands[id].rootedAt(root));
    for (const auto& [vertex, charge] : demands[id].charges)
      held[vertex][id] = {charge, moatOf(vertex)};
  }
  std::vector<SplitRun> runs;
  const auto end = [&](DemandId id, const Held& part, MoatId until) {
    if (demands[id].isSplitBy(part.charge)) runs.push_back({id, part.since, until});
  };
  for (MoatId moat(moats.vertexCount); moat < moats.size(); ++moat) {
    auto [large, small] = moats.mergeOf(moat).parts;
    if (held[large].size() < held[small].size()) std::swap(large, small);
    held[moat].swap(held[large]);
    // This leaves behind the demands that both parts hold.
    held[moat].merge(held[small]);
    for (const auto& [id, part] : std::exchange(held[small], {})) {
      end(id, part, moat);
      end(id, held[moat][id], moat);
      held[moat][id] = {held[moat][id].charge + part.charge, moat};
    }
  }
  for (const auto& outermost : held) {
    for (const auto& [id, part] : outermost) end(id, part, kNone);
  }
  return runs;
}

}  // namespace prizeforest
