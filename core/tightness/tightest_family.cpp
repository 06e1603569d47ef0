#include "tightness/tightest_family.h"

#include <algorithm>

#include "tightness/minimise.h"

namespace prizeforest {

std::vector<Index> mostViolatedFamily(const MarginalPenalty& penalty,
                                      std::span<const GrownSet> sets,
                                      const std::function<void()>& onStep) {
  double totalY = 0;
  for (const GrownSet& set : sets) totalY += set.y;
  if (totalY <= 0) return {};

  // Capping π above the sum of all y keeps it submodular and changes no violated family. It also
  // keeps a huge penalty from drowning the digits of the others.
  const double cap = 1.25 * totalY;
  const double unit = totalY / sizeOf(sets);
  MarginalPenalty rest = penalty;
  const auto marginals = [&](std::span<const Index> order, std::span<double> result) {
    if (onStep && order.size() > 1) onStep();
    rest = penalty;
    double room = cap;
    for (const Index i : order) {
      const double added = room > 0 ? std::min(room, rest.pay(*sets[i].set)) : 0;
      room -= added;
      result[i] = (added - sets[i].y) / unit;
    }
  };
  return minimiseSubmodular(sizeOf(sets), marginals, kTolerance * sizeOf(sets)).elements;
}

}  // namespace prizeforest
