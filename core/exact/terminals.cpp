#include "exact/terminals.h"

namespace prizeforest {

Terminals::Terminals(const Problem& problem)
    : vertices(problem.terminals()), place(problem.graph.vertexCount(), kNone) {
  for (Index i = 0; i < count(); ++i) place[vertices[i]] = i;
}

Subset Terminals::of(const Demand& demand) const {
  Subset set = 0;
  for (const Charge& charge : demand.charges) set |= only(place[charge.vertex]);
  return set;
}

}  // namespace prizeforest
