#include "moats/laminar_family.h"

namespace prizeforest {

double LaminarFamily::dual() const {
  double sum = 0;
  for (MoatId moat = 0; moat < size(); ++moat) sum += y(moat);
  return sum;
}

double LaminarFamily::tightDual() const {
  double sum = 0;
  for (MoatId moat = 0; moat < size(); ++moat) sum += isTight(moat) ? y(moat) : 0;
  return sum;
}

double LaminarFamily::greatestDepth() const {
  std::vector<double> depth(size());
  double greatest = 0;
  for (MoatId moat(size()); moat-- > 0;) {
    depth[moat] = y(moat) + (parent[moat] == kNone ? 0 : depth[parent[moat]]);
    greatest = std::max(greatest, depth[moat]);
  }
  return greatest;
}

std::vector<Vertex> LaminarFamily::verticesOf(MoatId moat) const {
  std::vector<Vertex> vertices;
  for (std::vector<MoatId> open{moat}; !open.empty();) {
    const MoatId next = open.back();
    open.pop_back();
    if (next < vertexCount) {
      vertices.emplace_back(Index{next});
    } else {
      open.insert(open.end(), mergeOf(next).parts.begin(), mergeOf(next).parts.end());
    }
  }
  return vertices;
}

}  // namespace prizeforest
