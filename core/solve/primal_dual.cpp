#include "solve/primal_dual.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "moats/growth.h"
#include "moats/pruning.h"
#include "model/refusal.h"
#include "penalty/evaluate.h"
#include "tightness/flow_tightness.h"
#include "tightness/oracle_tightness.h"

namespace prizeforest {
namespace {

std::unique_ptr<Tightness> tightnessFor(MarginalPenalty& penalty, Engine engine, Monitor& monitor) {
  const bool flowApplies = FlowTightness::covers(penalty.original().problem());
  if (engine == Engine::kFlow && !flowApplies) throw Refusal(Reason::kNotForFlow);
  if (engine == Engine::kOracle || !flowApplies)
    return std::make_unique<OracleTightness>(penalty, monitor);
  return std::make_unique<FlowTightness>(penalty);
}

}  // namespace

Round ssw(MarginalPenalty& penalty, Engine engine, Monitor& monitor) {
  const Problem& problem = penalty.original().problem();
  const double paidBefore = penalty.totalPaid();

  LaminarFamily moats = growMoats(problem.graph, *tightnessFor(penalty, engine, monitor), monitor);
  std::vector<EdgeId> forest = prune(problem.graph, moats);

  const double dual = moats.dual();
  return {std::move(moats), evaluate(problem, std::move(forest), penalty.original().root()), dual,
          paidBefore};
}

// The recursion is a tail call but for the choice of the cheaper forest, so it is a loop here.
// A round that pays splits a demand or a set of vertices for good, which bounds their number.
Rounds recursivePcf(const Penalty& original, Engine engine, Monitor& monitor, Index mostRounds) {
  Rounds result;
  std::vector<Round>& rounds = result.rounds;
  MarginalPenalty penalty(original);
  do {
    rounds.push_back(ssw(penalty, engine, monitor));
    const Round& round = rounds.back();
    if (clearlyLess(round.solution.cost(), rounds[result.winner].solution.cost())) {
      result.winner = sizeOf(rounds) - 1;
    }
    result.lowerBound = std::max(result.lowerBound, round.dual);
  } while (rounds.back().moats.tightDual() > 0 && sizeOf(rounds) < mostRounds);
  result.solution = rounds[result.winner].solution;
  return result;
}

}  // namespace prizeforest
