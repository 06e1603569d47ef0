#include "improve/forest/narrowed_problem.h"

#include <utility>

#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

Subproblem narrowedGraph(const Problem& whole, const Solution& solution, std::vector<bool> chosen,
                         Budget& budget) {
  std::vector<double> kept(whole.graph.vertexCount(), 0.0);
  if (solution.root != kNone) kept[solution.root] = 1;
  for (const Demand& demand : whole.demands) {
    for (const Charge& charge : demand.charges) kept[charge.vertex] = 1;
  }
  for (const EdgeId id : solution.edges) chosen[id] = true;
  const TreeGoal goal(std::move(kept));
  TreeWorkspace space(whole.graph, goal, budget);
  return Subproblem::onEdges(space, {solution.edges, goal.terminals.front()}, std::move(chosen));
}

}  // namespace

NarrowedProblem::NarrowedProblem(const Problem& whole, const Solution& solution,
                                 std::vector<bool> chosen, Budget& budget)
    : whole_(whole),
      graph_(narrowedGraph(whole, solution, std::move(chosen), budget)),
      problem{std::move(graph_.graph), whole.demands, whole.rules} {
  std::vector<Vertex> number(whole.graph.vertexCount());
  for (Vertex v = 0; v < problem.graph.vertexCount(); ++v) number[graph_.originals()[v]] = v;
  for (Demand& demand : problem.demands) {
    for (Charge& charge : demand.charges) charge.vertex = number[charge.vertex];
  }
  if (whole.root != kNone) problem.root = number[whole.root];
  start = evaluate(problem, graph_.start.edges);
}

Solution NarrowedProblem::lift(const Solution& solution) const {
  std::vector<EdgeId> edges;
  for (const EdgeId edge : solution.edges) {
    for (const EdgeId id : graph_.pathOf(edge)) edges.push_back(id);
  }
  return evaluate(whole_, std::move(edges));
}

}  // namespace prizeforest
