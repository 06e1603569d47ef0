#include "whatif/envelope.h"

#include <utility>

#include "model/sorting.h"

namespace prizeforest {
namespace {

/// A crossing is computed from differences, so it is rounded more coarsely than a sum.
constexpr double kLeastGain = 4 * kTolerance;

/// Whether the line passes clearly below the place where the other two cross.
bool undercuts(const Solution& line, const Solution& cheap, const Solution& dear) {
  const double factor = crossing(cheap, dear);
  return costAt(line, factor) < costAt(cheap, factor) * (1 - kLeastGain);
}

}  // namespace

std::vector<Solution> envelopeOf(std::vector<Solution> lines) {
  sortByKey(std::span(lines), [](const Solution& line) { return line.edgeCost; });
  std::vector<Solution> lowest;
  for (Solution& line : lines) {
    if (!lowest.empty() && !clearlyLess(line.penalty, lowest.back().penalty)) continue;
    while (!lowest.empty() &&
           (!clearlyLess(lowest.back().edgeCost, line.edgeCost) ||
            (lowest.size() > 1 && !undercuts(lowest.back(), lowest.end()[-2], line)))) {
      lowest.pop_back();
    }
    lowest.push_back(std::move(line));
  }
  return lowest;
}

}  // namespace prizeforest
