#include "model/problem.h"

#include <algorithm>

namespace prizeforest {

std::vector<Vertex> Problem::candidateRoots() const {
  if (root != kNone) return {root};
  // Only the root's component matters, and one without a reach vertex meets no reach demand.
  std::vector<Vertex> roots;
  for (const Demand& demand : demands) {
    if (demand.kind != DemandKind::kReach) continue;
    if (demand.required()) return {demand.charges.front().vertex};
    roots.push_back(demand.charges.front().vertex);
  }
  if (roots.empty()) return {kNone};
  std::sort(roots.begin(), roots.end());
  roots.erase(std::unique(roots.begin(), roots.end()), roots.end());
  return roots;
}

bool Problem::has(DemandKind kind) const {
  return std::any_of(demands.begin(), demands.end(),
                     [&](const Demand& demand) { return demand.kind == kind; });
}

}  // namespace prizeforest
