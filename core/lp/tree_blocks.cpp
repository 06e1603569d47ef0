#include "lp/tree_blocks.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "bounds/penalty_allocation.h"
#include "bounds/tree_pricing.h"
#include "lp/penalty_model.h"
#include "model/partition.h"

namespace prizeforest {
namespace {

/// Ample for any program that the solver can take.
constexpr Steps kStepsForPricing = 200'000'000;
/// Of the trees with this part of the highest profit, the first wakes. Later ones are often the
/// same tree but for a demand or two, and lose their profit with it.
constexpr double kFairPartOfProfit = 0.3;
/// Each of a ball's cuts takes time in proportion to the whole ball.
constexpr Index kLargestSeedSet = 1000;

/// The most that each demand could pay, if the rules charge the guide's unmet demands first.
std::vector<double> worthOf(const Problem& problem, const Payers& demands, const Solution& guide) {
  Monitor silent;
  Budget budget(kStepsForPricing, silent);
  PenaltyAllocation allocation(problem, demands, guide.cost(), budget);
  std::vector<double> worth(demands.size(), 0.0);
  for (const DemandId id : guide.unmet) worth[id] = guide.cost();
  allocation.approach(worth);
  for (Index id = 0; id < demands.size(); ++id) worth[id] = std::min(allocation[id], guide.cost());
  return worth;
}

/// Long demands come first, and those that are worth much if the guide meets them, or little if
/// not.
TreeClasses classesFor(const Problem& problem, const Payers& demands, std::vector<double> worth,
                       const Solution& guide) {
  Monitor silent;
  Budget budget(kStepsForPricing, silent);
  TreeClasses classes(problem, demands, worth, kStepsForPricing, budget);
  for (const DemandId id : guide.unmet) worth[id] = -worth[id];
  for (DemandId id = 0; id < demands.size(); ++id) worth[id] += classes.length(id);
  classes.sortBy(worth);
  return classes;
}

bool standsFor(const TreeClass& treeClass, const Demand& demand, DemandId id) {
  if (treeClass.kind == TreeClass::Kind::kFreeRoot) return demand.kind == DemandKind::kReach;
  return treeClass.kind == TreeClass::Kind::kHub || treeClass.demand == id;
}

}  // namespace

TreeBlocks::TreeBlocks(const Problem& problem, const Solution& guide, EdgeColumns& edgeColumns,
                       Program& program)
    : problem_(problem),
      program_(program),
      demands_(demandsAsPayers(problem)),
      prices_(worthOf(problem, demands_, guide)),
      classes_(classesFor(problem, demands_, prices_, guide)),
      services_(demands_.size()) {
  findHomes();
  const Index count = sizeOf(firstClasses_) - 1;
  const double columnsPerTree =
      problem.graph.vertexCount() + 2.0 * problem.graph.edgeCount() + demands_.size();
  Program::checkColumns(sizeOf(program.costs) + count * columnsPerTree);
  for (DemandId id = 0; id < demands_.size(); ++id) {
    if (services_[id].home != kNone) addService(id, count > 1 ? 2 * guide.cost() : 0);
  }
  for (Index tree = 0; tree < count; ++tree) addTree(edgeColumns);
  const std::vector<bool> isUsed = treesOf(guide);
  // The cuts of a balance demand pay for part of a tree's arcs, which `price` knows nothing of.
  const bool canLieDormant = count > 1 && !problem.has(DemandKind::kBalance);
  for (Index tree = 0; tree < count; ++tree) {
    const bool hasFreeRoot = trees_[tree].classes[0].kind == TreeClass::Kind::kFreeRoot;
    if (isUsed[tree] || hasFreeRoot || !canLieDormant) wakeTree(tree, program.rows);
  }
}

void TreeBlocks::addService(DemandId id, double lastResort) {
  Service& service = services_[id];
  Row row{{{PenaltyModel::unmet(id), 1}}, 1, true};
  if (lastResort > 0) row.terms.push_back({program_.addColumn(lastResort, Decision::kReal), 1});
  if (classes_.costAlone(id) < lastResort) {
    service.alone = program_.addColumn(classes_.costAlone(id), Decision::kReal);
    row.terms.push_back({service.alone, 1});
  }
  service.row = sizeOf(program_.rows);
  program_.rows.push_back(std::move(row));
}

void TreeBlocks::addTree(EdgeColumns& edgeColumns) {
  const Index tree = sizeOf(trees_);
  const auto classes =
      std::span(classes_.list()).first(firstClasses_[tree + 1]).subspan(firstClasses_[tree]);
  std::vector<Vertex> roots;
  for (const TreeClass& treeClass : classes) roots.push_back(treeClass.vertex);
  const Column firstColumn = sizeOf(program_.costs);
  std::vector<Row> lasting = std::exchange(program_.rows, {});
  DirectedTree arcs(problem_.graph, std::move(roots), edgeColumns, program_);
  for (const Block& earlier : trees_) {
    if (earlier.classes[0].kind == TreeClass::Kind::kHub)
      arcs.avoid(earlier.classes[0].vertex, program_);
  }
  std::vector<Column> servingsAtHome;
  for (DemandId id = 0; id < demands_.size(); ++id) {
    const Service& service = services_[id];
    if (service.home == kNone || service.home < tree) continue;
    const Column serving = arcs.serve(demands_.endsOf(id), program_);
    lasting[service.row].terms.push_back({serving, 1});
    if (service.home == tree) servingsAtHome.push_back(serving);
  }
  if (classes[0].kind != TreeClass::Kind::kHub) arcs.useOnlyFor(servingsAtHome, program_);
  std::fill(program_.dormant.begin() + firstColumn, program_.dormant.end(), true);
  trees_.push_back({classes, std::move(arcs), firstColumn, sizeOf(program_.costs),
                    std::exchange(program_.rows, std::move(lasting))});
}

void TreeBlocks::findHomes() {
  const std::vector<TreeClass>& classes = classes_.list();
  for (Index place = 0; place < sizeOf(classes); ++place) {
    if (place == 0 || classes[place].kind != TreeClass::Kind::kFreeRoot)
      firstClasses_.push_back(place);
    for (const Index id : demands_.at(classes[place].vertex)) {
      if (services_[id].home != kNone ||
          !standsFor(classes[place], problem_.demands[id], DemandId(id)))
        continue;
      services_[id].home = sizeOf(firstClasses_) - 1;
    }
  }
  firstClasses_.push_back(sizeOf(classes));
}

std::vector<bool> TreeBlocks::treesOf(const Solution& guide) const {
  const Partition parts = componentsOf(problem_.graph, guide.edges);
  std::vector<bool> isUnclassified(parts.size());
  for (const EdgeId id : guide.edges) isUnclassified[parts[problem_.graph.edge(id).u]] = true;
  std::vector<bool> isUsed;
  for (const Block& tree : trees_) {
    const auto [kind, vertex, demand] = tree.classes[0];
    const Index part = parts[kind == TreeClass::Kind::kFreeRoot ? guide.root : vertex];
    const bool fits =
        isUnclassified[part] && !std::binary_search(guide.unmet.begin(), guide.unmet.end(), demand);
    if (fits) isUnclassified[part] = false;
    isUsed.push_back(fits);
  }
  return isUsed;
}

void TreeBlocks::wakeTree(Index tree, std::vector<Row>& rows) {
  Block& waking = trees_[tree];
  if (std::exchange(waking.isAwake, true)) return;
  waking.profit = 0;
  std::move(waking.rows.begin(), waking.rows.end(), std::back_inserter(rows));
  waking.rows = {};
  unseeded_.push_back(tree);
  std::fill(program_.dormant.begin() + waking.firstColumn,
            program_.dormant.begin() + waking.endColumn, false);
  for (const Service& service : services_) {
    if (service.home == tree && service.alone != kNone) program_.ruledOut[service.alone] = true;
  }
}

void TreeBlocks::seed(CutList& cuts) {
  ClockOnly clock(cuts.monitor);
  Budget budget(kStepsForPricing, clock);
  for (const Index tree : std::exchange(unseeded_, {})) {
    Ascent ascent(problem_.graph, demands_, budget);
    std::vector<Vertex> terminals;
    for (DemandId id = 0; id < demands_.size(); ++id) {
      if (services_[id].home == kNone || services_[id].home < tree) continue;
      ascent.setFunds(id, id == trees_[tree].classes[0].demand ? kInfinity : prices_[id]);
      terminals.insert(terminals.end(), demands_.endsOf(id).begin(), demands_.endsOf(id).end());
    }
    ascent.growTowards(trees_[tree].classes[0].vertex, terminals, [&](const Ball& ball) {
      const std::span<const Ball::Level> levels = ball.levels;
      for (Index size = 2; size <= std::min(sizeOf(levels), kLargestSeedSet); ++size) {
        if (size == sizeOf(levels) || levels[size].height < levels[size - 1].height)
          cuts.add(trees_[tree].arcs.cutAround(levels.first(size), levels[0].vertex, program_));
      }
      return !cuts.isClosed();
    });
  }
}

void TreeBlocks::separate(Values values, double creep, CutList& cuts) const {
  for (const Block& tree : trees_) {
    if (tree.isAwake) tree.arcs.separate(program_, values, creep, cuts);
  }
  for (Vertex v = 0; v < problem_.graph.vertexCount(); ++v) {
    Row inOneTree{{}, -1};
    for (const Block& tree : trees_) {
      if (tree.isAwake) inOneTree.terms.push_back({tree.arcs.holds(v), -1});
    }
    if (inOneTree.surplusAt(values) < -kLpTolerance) cuts.add(std::move(inOneTree));
  }
}

double TreeBlocks::price(Values duals, Monitor& monitor) {
  if (std::all_of(trees_.begin(), trees_.end(), [](const Block& tree) { return tree.isAwake; }))
    return 0;
  for (Index id = 0; id < demands_.size(); ++id)
    prices_[id] = services_[id].row == kNone ? 0 : std::max(0.0, duals[services_[id].row]);
  ClockOnly clock(monitor);
  Budget budget(kStepsForPricing, clock);
  TreePricing pricing(problem_.graph, demands_, prices_, 0, budget);
  double total = 0;
  for (Block& tree : trees_) {
    if (!tree.isAwake)
      tree.profit = std::max(0.0, pricing.price(tree.classes[0], 0, budget.left()));
    total += tree.profit;
    for (const TreeClass& treeClass : tree.classes) pricing.leave(treeClass);
  }
  // What it has proven holds for its own shares, which rounding may have lowered.
  for (Index id = 0; id < demands_.size(); ++id) total += prices_[id] - pricing.shares()[id];
  return total;
}

std::vector<Row> TreeBlocks::wake(Values values) {
  std::vector<Row> rows;
  for (const Service& service : services_) {
    if (service.alone != kNone && values[service.alone] > kLpTolerance)
      wakeTree(service.home, rows);
  }
  double highest = 0;
  for (const Block& tree : trees_) highest = std::max(highest, tree.profit);
  for (Index tree = 0; rows.empty() && tree < sizeOf(trees_); ++tree) {
    if (trees_[tree].profit > highest * kFairPartOfProfit) wakeTree(tree, rows);
  }
  return rows;
}

}  // namespace prizeforest
