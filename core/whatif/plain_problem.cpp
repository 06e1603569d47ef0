#include "whatif/plain_problem.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "model/refusal.h"
#include "penalty/evaluate.h"
#include "solve/admit.h"

namespace prizeforest {

Problem withPenaltyFactor(Problem problem, double factor) {
  // A cap may be huge to say "none". Any other such amount is refused when the totals are checked.
  const auto scale = [factor](double& amount) {
    amount = std::min(amount * factor, std::numeric_limits<double>::max());
  };
  for (Demand& demand : problem.demands) {
    if (!demand.required()) scale(demand.penalty);
  }
  for (Rule& rule : problem.rules) {
    const Amount amount = definitionOf(rule).amount;
    if (amount != Amount::kCount) scale(rule.amount);
    // Where the amount only limits the charge, the weights are what is charged.
    for (Member& member : rule.members) {
      if (amount != Amount::kPrice) scale(member.weight);
    }
    std::for_each(rule.steps.begin(), rule.steps.end(), scale);
    rule.formula = rule.formula.times(factor);
  }
  if (problem.oracle) {
    problem.oracle = [factor, oracle = std::move(problem.oracle)](const Family& family) {
      return factor * askOracle(oracle, family);
    };
  }
  return problem;
}

Graph withEdgesChanged(const Graph& graph, std::span<const EdgeId> free,
                       std::span<const EdgeId> useless) {
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  for (const EdgeId id : free) edges[id].cost = 0;
  for (const EdgeId id : useless) edges[id].v = edges[id].u;
  return {graph.vertexCount(), std::move(edges)};
}

Solution joiningAll(const Problem& problem) {
  std::vector<EdgeId> edges(problem.graph.edgeCount());
  std::iota(edges.begin(), edges.end(), EdgeId(0));
  return evaluate(problem, minimumSpanningForest(problem.graph, std::move(edges)));
}

PlainProblem::PlainProblem(Problem problem, Conditions conditions)
    : problem_(std::move(problem)), conditions_(std::move(conditions)) {
  auto& [factor, required, forbidden] = conditions_;
  const auto areEdges = [&](const std::vector<EdgeId>& ids) {
    return ids.empty() || *std::max_element(ids.begin(), ids.end()) < problem_.graph.edgeCount();
  };
  if (!(factor >= 0 && factor < kInfinity && areEdges(required) && areEdges(forbidden))) {
    throw Refusal(Reason::kMalformed);
  }
  if (factor != 1) {
    // A breach of the axioms is shown in the user's own numbers.
    checkWellFormed(problem_);
    problem_ = withPenaltyFactor(std::move(problem_), factor);
  }
  if (required.empty() && forbidden.empty()) return;
  std::sort(required.begin(), required.end());
  requiredCost_ = problem_.graph.costOf(required);
  problem_.graph = withEdgesChanged(problem_.graph, required, forbidden);
}

bool PlainProblem::isRequired(EdgeId edge) const {
  return std::binary_search(conditions_.required.begin(), conditions_.required.end(), edge);
}

Solution PlainProblem::evaluate(std::vector<EdgeId> edges) const {
  std::erase_if(edges, [&](EdgeId id) { return isRequired(id); });
  edges.insert(edges.end(), conditions_.required.begin(), conditions_.required.end());
  Solution solution = prizeforest::evaluate(problem_, std::move(edges));
  solution.edgeCost += requiredCost_;
  return solution;
}

std::vector<EdgeId> PlainProblem::completed(std::span<const EdgeId> edges) const {
  std::vector<EdgeId> all = conditions_.required;
  all.insert(all.end(), edges.begin(), edges.end());
  all = withoutCycles(problem_.graph, all);
  std::erase_if(all, [&](EdgeId id) { return isRequired(id); });
  all.insert(all.end(), conditions_.required.begin(), conditions_.required.end());
  return all;
}

Solution PlainProblem::restored(Solution solution) const {
  if (conditions_.required.empty()) return solution;
  solution = prizeforest::evaluate(problem_, completed(solution.edges), solution.root);
  solution.edgeCost += requiredCost_;
  return solution;
}

BoundedSolution PlainProblem::restored(const BoundedSolution& best) const {
  return {restored(best.solution), best.lowerBound + requiredCost_};
}

void PlainProblem::restore(Rounds& result) const {
  if (conditions_.required.empty()) return;
  result.solution = restored(std::move(result.solution));
  result.lowerBound += requiredCost_;
  for (Round& round : result.rounds) round.solution = restored(std::move(round.solution));
  restore(result.stages);
  // The required edges may do more for one round than for another.
  for (Index i = 0; i < sizeOf(result.rounds); ++i) {
    const Solution& solution = result.rounds[i].solution;
    if (clearlyLess(solution.cost(), result.rounds[result.winner].solution.cost()))
      result.winner = i;
    if (clearlyLess(solution.cost(), result.solution.cost())) result.solution = solution;
  }
}

void PlainProblem::restore(std::vector<Stage>& stages) const {
  for (Stage& stage : stages) {
    if (stage.candidate) stage.candidate = restored(std::move(*stage.candidate));
  }
}

Solution PlainProblem::plainSolution(std::span<const EdgeId> edges) const {
  std::vector<EdgeId> all = conditions_.required;
  all.insert(all.end(), edges.begin(), edges.end());
  return prizeforest::evaluate(problem_, minimumSpanningForest(problem_.graph, std::move(all)));
}

}  // namespace prizeforest
