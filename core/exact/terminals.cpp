#include "exact/terminals.h"

namespace prizeforest {

Terminals::Terminals(const Problem& problem) : place(problem.graph.vertexCount(), kNone) {
  const auto add = [&](Vertex vertex) {
    if (place[vertex] != kNone) return;
    place[vertex] = count();
    vertices.push_back(vertex);
  };
  if (problem.root != kNone) add(problem.root);
  for (const Demand& demand : problem.demands) {
    for (const Charge& charge : demand.charges) add(charge.vertex);
  }
  for (const Rule& rule : problem.rules) {
    if (formOf(rule) != Form::kEntropy) continue;
    for (const Member& member : rule.members) add(member.vertex());
  }
  for (Vertex vertex = 0; problem.oracle && vertex < sizeOf(place); ++vertex) add(vertex);
}

Subset Terminals::of(const Demand& demand) const {
  Subset set = 0;
  for (const Charge& charge : demand.charges) set |= only(place[charge.vertex]);
  return set;
}

}  // namespace prizeforest
