#include "reduce/reduced_problem.h"

#include <algorithm>
#include <utility>

#include "common/parameters.h"
#include "common/random.h"
#include "model/prizes.h"
#include "model/sorting.h"
#include "penalty/evaluate.h"
#include "reduce/equivalents.h"
#include "reduce/reduce.h"

namespace prizeforest {
namespace {

Minor forestMinor(const Problem& whole, const Solution& start, const Fates& fates, Budget& budget) {
  std::vector<double> marks(whole.graph.vertexCount(), 0.0);
  for (const Vertex v : whole.terminals()) marks[v] = kInfinity;
  if (start.root != kNone) marks[start.root] = kInfinity;
  budget.spend(40 * Steps{whole.demands.size()});
  for (const Rule& rule : whole.rules) budget.spend(40 + rule.members.size());
  return {whole.graph, std::move(marks), Minor::Goal::kForest, start.edges, fates, budget};
}

/// Moves charges or weights to new vertices, and adds up those that meet.
template <class Item, class Key, class Amount>
void moveTo(std::span<const Vertex> images, std::vector<Item>& items, Key Item::*vertex,
            Amount Item::*amount) {
  for (Item& item : items) item.*vertex = images[item.*vertex];
  sortByKey(std::span(items), [&](const Item& item) { return Index{item.*vertex}; });
  Index count = 0;
  for (const Item item : items) {
    if (count > 0 && items[count - 1].*vertex == item.*vertex) {
      items[count - 1].*amount += item.*amount;
    } else {
      items[count++] = item;
    }
  }
  items.resize(count);
}

}  // namespace

ReducedProblem::ReducedProblem(const Problem& whole, Minor minor)
    : problem{minor.graph(), {}}, whole_(whole), minor_(std::move(minor)) {}

ReducedProblem ReducedProblem::ofForest(const Problem& whole, const Solution& start,
                                        Budget& budget) {
  Minor minor = forestMinor(whole, start, Fates(whole.graph.edgeCount()), budget);
  // An oracle knows the vertices by their numbers, so none may be merged.
  if (!whole.oracle) reduce(minor, budget);
  ReducedProblem reduced(whole, std::move(minor));
  reduced.mapForestPenalty(start.root);
  return reduced;
}

ReducedProblem ReducedProblem::onEdges(const Problem& whole, const Solution& start, Fates fates,
                                       Budget& budget) {
  for (const EdgeId id : start.edges) fates[id] = Fate::kKeep;
  ReducedProblem reduced(whole, forestMinor(whole, start, fates, budget));
  reduced.mapForestPenalty(start.root);
  return reduced;
}

void ReducedProblem::mapForestPenalty(Vertex root) {
  const Partition merged = componentsOf(whole_.graph, minor_.lift({}));
  std::vector<Vertex> images(merged.size(), kNone);
  for (Vertex v = 0; v < problem.graph.vertexCount(); ++v) images[merged[minor_.originalOf(v)]] = v;
  for (Vertex v = 0; v < sizeOf(merged); ++v) images[v] = images[merged[v]];

  for (Demand demand : whole_.demands) {
    if (demand.kind == DemandKind::kBalance) {
      moveTo(images, demand.charges, &Charge::vertex, &Charge::amount);
      problem.demands.push_back(plainestFormOf(demand));
      continue;
    }
    std::vector<Vertex> ends;
    for (const Charge& charge : demand.charges) ends.push_back(images[charge.vertex]);
    problem.demands.push_back(demand.kind == DemandKind::kReach
                                  ? Demand::reach(ends[0], demand.penalty)
                                  : Demand::connect(std::move(ends), demand.penalty));
  }
  problem.rules = whole_.rules;
  for (Rule& rule : problem.rules) {
    if (formOf(rule) == Form::kEntropy) moveTo(images, rule.members, &Member::id, &Member::weight);
  }
  problem.oracle = whole_.oracle;
  if (whole_.root != kNone) problem.root = images[whole_.root];
  problem = withPairsForEntropy(std::move(problem));
  start.solution = evaluate(problem, minimumSpanningForest(problem.graph, minor_.start()),
                            root == kNone ? root : images[root]);
}

ReducedProblem ReducedProblem::ofTree(const Problem& whole, const Solution& start, Budget& budget) {
  Minor minor(whole.graph, asPrizes(whole)->withRequiredRoot(), Minor::Goal::kTree, start.edges,
              Fates(whole.graph.edgeCount()), budget);
  reduce(minor, budget);
  const Cutoff cutoff{start.cost(), hasWholeAmounts(whole)};
  Random random;
  double bound = minor.fixedCost();
  Vertex bestRoot = kNone;
  double bestForRoot = 0;
  for (Index failures = 0; failures < parameters::reductions::kFruitlessAscents &&
                           minor.graph().edgeCount() > 0 && !cutoff.isReachedBy(bound) &&
                           !budget.exhausted();) {
    const TreeGoal goal(minor.prizes());
    const Vertex root = goal.anyRoot(random);
    const DualBounds bounds = ascend(minor.graph(), goal, root, budget);
    bound = std::max(bound, minor.fixedCost() + bounds.overall);
    if (failures++ == 0 || bounds.overall > bestForRoot) {
      bestRoot = bounds.hasRequiredRoot ? root : kNone;
      bestForRoot = bounds.overall;
    }
    if (!reduceByBounds(minor, bounds, cutoff, budget)) continue;
    failures = 0;
    bestRoot = kNone;
    bound = std::max(bound, minor.fixedCost());
  }

  ReducedProblem reduced(whole, std::move(minor));
  Problem& problem = reduced.problem;
  const std::vector<double>& prizes = reduced.minor_.prizes();
  for (Vertex v = 0; v < sizeOf(prizes); ++v) {
    if (prizes[v] > 0) problem.demands.push_back(Demand::reach(v, prizes[v]));
  }
  // The relaxation is the same from any root, but is found soonest where the ascent came nearest.
  problem.root = bestRoot;
  reduced.start = {evaluate(problem, minimumSpanningForest(problem.graph, reduced.minor_.start())),
                   bound == kInfinity ? bound : std::max(0.0, bound - reduced.fixedCost())};
  return reduced;
}

Solution ReducedProblem::lift(const Solution& solution) const {
  const std::vector<Vertex> roots = whole_.candidateRoots();
  const bool isFree = roots.size() > 1 && solution.root != kNone;
  return evaluate(whole_, minor_.lift(solution.edges),
                  isFree ? minor_.originalOf(solution.root) : roots.front());
}

}  // namespace prizeforest
