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

std::vector<Vertex> Problem::terminals() const {
  std::vector<Vertex> vertices;
  std::vector<bool> seen(graph.vertexCount());
  const auto add = [&](Vertex vertex) {
    if (!seen[vertex]) vertices.push_back(vertex);
    seen[vertex] = true;
  };
  if (root != kNone) add(root);
  for (const Demand& demand : demands) {
    for (const Charge& charge : demand.charges) add(charge.vertex);
  }
  for (const Rule& rule : rules) {
    if (formOf(rule) != Form::kEntropy) continue;
    for (const Member& member : rule.members) add(member.vertex());
  }
  for (Vertex vertex = 0; oracle && vertex < sizeOf(seen); ++vertex) add(vertex);
  return vertices;
}

bool Problem::requiresAll() const {
  const auto isRequired = [](const Demand& demand) { return demand.required(); };
  const auto isEntropy = [](const Rule& rule) { return formOf(rule) == Form::kEntropy; };
  return std::all_of(demands.begin(), demands.end(), isRequired) && !oracle &&
         std::none_of(rules.begin(), rules.end(), isEntropy);
}

bool Problem::has(DemandKind kind) const {
  return std::any_of(demands.begin(), demands.end(),
                     [&](const Demand& demand) { return demand.kind == kind; });
}

}  // namespace prizeforest
