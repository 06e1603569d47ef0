#include "whatif/sweep.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "penalty/evaluate.h"
#include "whatif/envelope.h"
#include "whatif/plain_problem.h"
#include "whatif/precision.h"

namespace prizeforest {
namespace {

/// For each factor that was tried, whether its optimum was proven.
using Trials = std::map<double, bool>;

/// The untried crossing with the most room for another forest, so that a sweep cut short is even.
std::optional<double> nextTrial(const std::vector<Solution>& lines, const Trials& trials) {
  std::optional<double> next;
  double mostRoom = -1;
  for (Index i = 1; i < sizeOf(lines); ++i) {
    const double factor = crossing(lines[i - 1], lines[i]);
    const double room =
        (lines[i].edgeCost - lines[i - 1].edgeCost) * (lines[i - 1].penalty - lines[i].penalty);
    if (room <= mostRoom || trials.contains(factor)) continue;
    mostRoom = room;
    next = factor;
  }
  return next;
}

}  // namespace

Sweep sweep(const Problem& given, const Optimiser& optimise, Monitor& monitor) {
  Problem problem = given;
  removeUnavoidable(problem);
  std::vector<Solution> lines{joiningAll(problem)};
  Trials trials;
  for (std::optional<double> factor = 0.0; factor; factor = nextTrial(lines, trials)) {
    if (!trials.empty() && monitor.timeIsUp()) break;
    const BoundedSolution best = optimise(withPenaltyFactor(problem, *factor));
    trials[*factor] = best.isOptimal();
    lines.push_back(evaluate(problem, best.solution.edges));
    lines = envelopeOf(std::move(lines));
  }

  const Resolution resolution(problem);
  Sweep found{{}, true};
  for (Index i = 0; i < sizeOf(lines); ++i) {
    const Solution& line = lines[i];
    const Solution& other = lines[i > 0 ? i - 1 : std::min<Index>(1, sizeOf(lines) - 1)];
    const double factor = i == 0 ? 0 : crossing(other, line);
    found.points.push_back({factor, evaluate(given, line.edges, line.root)});
    found.proven =
        found.proven && trials[factor] &&
        resolution.doubtIn(std::abs(line.edgeCost - other.edgeCost), costAt(line, factor)) == 0 &&
        resolution.doubtIn(std::abs(line.penalty - other.penalty), line.penalty) == 0;
  }
  return found;
}

}  // namespace prizeforest
