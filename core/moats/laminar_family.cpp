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

double LaminarFamily::dualForAnyRoot(Vertex root) const {
  std::vector<bool> holdsRoot(size());
  for (MoatId moat = moatOf(root); moat != kNone; moat = parent[moat]) holdsRoot[moat] = true;
  std::vector<double> depth(size());
  double greatest = 0;
  double left = dual();
  for (MoatId moat(size()); moat-- > 0;) {
    if (holdsRoot[moat]) {
      left -= y(moat);
    } else {
      depth[moat] = y(moat) + (parent[moat] == kNone ? 0 : depth[parent[moat]]);
      greatest = std::max(greatest, depth[moat]);
    }
  }
  return std::max(0.0, left - greatest);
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
