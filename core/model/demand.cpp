#include "model/demand.h"

#include <algorithm>
#include <utility>

namespace prizeforest {

Demand Demand::connect(std::vector<Vertex> vertices, double penalty) {
  std::sort(vertices.begin(), vertices.end());
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  Demand demand{DemandKind::kConnect, {}, sizeOf(vertices), penalty};
  demand.charges.reserve(vertices.size());
  for (const Vertex vertex : vertices) demand.charges.push_back({vertex, 1});
  return demand;
}

Demand Demand::reach(Vertex vertex, double penalty) {
  return {DemandKind::kReach, {{vertex, 1}}, 1, penalty};
}

Demand Demand::balance(std::vector<Charge> charges, std::int64_t modulus, double penalty) {
  return {DemandKind::kBalance, std::move(charges), modulus, penalty};
}

Demand Demand::rootedAt(Vertex root) const {
  if (kind != DemandKind::kReach || charges.front().vertex == root) return *this;
  return {kind, {charges.front(), {root, 1}}, 2, penalty};
}

bool Demand::isMetBy(const Partition& components) const {
  if (kind != DemandKind::kBalance) {
    return std::all_of(charges.begin(), charges.end(), [&](const Charge& charge) {
      return components[charge.vertex] == components[charges.front().vertex];
    });
  }
  std::vector<Charge> byComponent = charges;
  for (Charge& charge : byComponent) charge.vertex = Vertex(components[charge.vertex]);
  std::sort(byComponent.begin(), byComponent.end(),
            [](const Charge& a, const Charge& b) { return a.vertex < b.vertex; });
  std::int64_t sum = 0;
  for (Index i = 0; i < sizeOf(byComponent); ++i) {
    if (i > 0 && byComponent[i].vertex != byComponent[i - 1].vertex && isSplitBy(sum)) return false;
    sum += byComponent[i].amount;
  }
  return !isSplitBy(sum);
}

}  // namespace prizeforest
