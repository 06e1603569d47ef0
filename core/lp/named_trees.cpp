#include "lp/named_trees.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "improve/bounds/ceilings.h"
#include "improve/bounds/tree_prover.h"
#include "lp/penalty_model.h"
#include "model/partition.h"

namespace prizeforest {
namespace {

/// Ample for any program that the solver can take.
constexpr Steps kStepsForNames = 200'000'000;
/// Of the trees with this part of the highest profit, the first wakes. Later ones are often the
/// same tree but for a demand or two, and lose their profit with it.
constexpr double kFairPartOfProfit = 0.3;

/// Long demands come first, and those that are worth much if the guide meets them, or little if
/// not.
Naming namingFor(const Problem& problem, const Payers& demands, const Solution& guide) {
  Monitor silent;
  Budget budget(kStepsForNames, silent);
  Ceilings ceilings(problem, demands, budget);
  std::vector<double> isUnmet(demands.size(), 0.0);
  for (const DemandId id : guide.unmet) isUnmet[id] = 1;
  if (ceilings.canMove()) ceilings.favour(isUnmet, 1);
  std::vector<double> worth(demands.size());
  for (Index id = 0; id < demands.size(); ++id) worth[id] = std::min(ceilings[id], guide.cost());
  Naming naming(problem, demands, worth, kStepsForNames, budget);
  for (DemandId id = 0; id < demands.size(); ++id) {
    worth[id] = naming.length(id) + (isUnmet[id] > 0 ? -worth[id] : worth[id]);
  }
  naming.sortBy(worth);
  return naming;
}

bool standsFor(const TreeName& name, const Demand& demand, DemandId id) {
  if (name.kind == TreeName::Kind::kFreeRoot) return demand.kind == DemandKind::kReach;
  return name.kind == TreeName::Kind::kHub || name.demand == id;
}

}  // namespace

NamedTrees::NamedTrees(const Problem& problem, const Solution& guide, EdgeColumns& edgeColumns,
                       Program& program)
    : problem_(problem),
      program_(program),
      demands_(demandsAsPayers(problem)),
      naming_(namingFor(problem, demands_, guide)),
      services_(demands_.size()) {
  findHomes();
  const Index count = sizeOf(firstNames_) - 1;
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
    const bool hasFreeRoot = trees_[tree].names[0].kind == TreeName::Kind::kFreeRoot;
    if (isUsed[tree] || hasFreeRoot || !canLieDormant) wakeTree(tree, program.rows);
  }
}

void NamedTrees::addService(DemandId id, double lastResort) {
  Service& service = services_[id];
  Row row{{{PenaltyModel::unmet(id), 1}}, 1, true};
  if (lastResort > 0) row.terms.push_back({program_.addColumn(lastResort, Decision::kReal), 1});
  if (naming_.costAlone(id) < lastResort) {
    service.alone = program_.addColumn(naming_.costAlone(id), Decision::kReal);
    row.terms.push_back({service.alone, 1});
  }
  service.row = sizeOf(program_.rows);
  program_.rows.push_back(std::move(row));
}

void NamedTrees::addTree(EdgeColumns& edgeColumns) {
  const Index tree = sizeOf(trees_);
  const auto names =
      std::span(naming_.names()).first(firstNames_[tree + 1]).subspan(firstNames_[tree]);
  std::vector<Vertex> roots;
  for (const TreeName& name : names) roots.push_back(name.vertex);
  const Column firstColumn = sizeOf(program_.costs);
  std::vector<Row> lasting = std::exchange(program_.rows, {});
  DirectedTree arcs(problem_.graph, std::move(roots), edgeColumns, program_);
  for (const NamedTree& earlier : trees_) {
    if (earlier.names[0].kind == TreeName::Kind::kHub)
      arcs.avoid(earlier.names[0].vertex, program_);
  }
  std::vector<Column> servingsAtHome;
  for (DemandId id = 0; id < demands_.size(); ++id) {
    const Service& service = services_[id];
    if (service.home == kNone || service.home < tree) continue;
    const Column serving = arcs.serve(demands_.endsOf(id), program_);
    lasting[service.row].terms.push_back({serving, 1});
    if (service.home == tree) servingsAtHome.push_back(serving);
  }
  if (names[0].kind != TreeName::Kind::kHub) arcs.useOnlyFor(servingsAtHome, program_);
  std::fill(program_.dormant.begin() + firstColumn, program_.dormant.end(), true);
  trees_.push_back({names, std::move(arcs), firstColumn, sizeOf(program_.costs),
                    std::exchange(program_.rows, std::move(lasting))});
}

void NamedTrees::findHomes() {
  const std::vector<TreeName>& names = naming_.names();
  for (Index place = 0; place < sizeOf(names); ++place) {
    if (place == 0 || names[place].kind != TreeName::Kind::kFreeRoot) firstNames_.push_back(place);
    for (const Index id : demands_.at(names[place].vertex)) {
      if (services_[id].home != kNone ||
          !standsFor(names[place], problem_.demands[id], DemandId(id)))
        continue;
      services_[id].home = sizeOf(firstNames_) - 1;
    }
  }
  firstNames_.push_back(sizeOf(names));
}

std::vector<bool> NamedTrees::treesOf(const Solution& guide) const {
  const Partition parts = componentsOf(problem_.graph, guide.edges);
  std::vector<bool> isUnnamed(parts.size());
  for (const EdgeId id : guide.edges) isUnnamed[parts[problem_.graph.edge(id).u]] = true;
  std::vector<bool> isUsed;
  for (const NamedTree& tree : trees_) {
    const auto [kind, vertex, demand] = tree.names[0];
    const Index part = parts[kind == TreeName::Kind::kFreeRoot ? guide.root : vertex];
    const bool fits =
        isUnnamed[part] && !std::binary_search(guide.unmet.begin(), guide.unmet.end(), demand);
    if (fits) isUnnamed[part] = false;
    isUsed.push_back(fits);
  }
  return isUsed;
}

void NamedTrees::wakeTree(Index tree, std::vector<Row>& rows) {
  NamedTree& waking = trees_[tree];
  if (std::exchange(waking.isAwake, true)) return;
  waking.profit = 0;
  std::move(waking.rows.begin(), waking.rows.end(), std::back_inserter(rows));
  waking.rows = {};
  std::fill(program_.dormant.begin() + waking.firstColumn,
            program_.dormant.begin() + waking.endColumn, false);
  for (const Service& service : services_) {
    if (service.home == tree && service.alone != kNone) program_.ruledOut[service.alone] = true;
  }
}

void NamedTrees::separate(Values values, double creep, CutList& cuts) const {
  for (const NamedTree& tree : trees_) {
    if (tree.isAwake) tree.arcs.separate(program_, values, creep, cuts);
  }
  for (Vertex v = 0; v < problem_.graph.vertexCount(); ++v) {
    Row inOneTree{{}, -1};
    for (const NamedTree& tree : trees_) {
      if (tree.isAwake) inOneTree.terms.push_back({tree.arcs.holds(v), -1});
    }
    if (inOneTree.surplusAt(values) < -kLpTolerance) cuts.add(std::move(inOneTree));
  }
}

double NamedTrees::price(Values duals, Monitor& monitor) {
  if (std::all_of(trees_.begin(), trees_.end(), [](const NamedTree& tree) { return tree.isAwake; }))
    return 0;
  std::vector<double> shares;
  for (const Service& service : services_)
    shares.push_back(service.row == kNone ? 0 : std::max(0.0, duals[service.row]));
  ClockOnly clock(monitor);
  Budget budget(kStepsForNames, clock);
  TreeProver prover(problem_.graph, demands_, shares, 0, budget);
  double total = 0;
  for (NamedTree& tree : trees_) {
    if (!tree.isAwake) tree.profit = std::max(0.0, prover.prove(tree.names[0], 0, budget.left()));
    total += tree.profit;
    for (const TreeName& name : tree.names) prover.leave(name);
  }
  // What it has proven holds for its own shares, which rounding may have lowered.
  for (Index id = 0; id < sizeOf(shares); ++id) total += shares[id] - prover.shares()[id];
  return total;
}

std::vector<Row> NamedTrees::wake(Values values) {
  std::vector<Row> rows;
  for (const Service& service : services_) {
    if (service.alone != kNone && values[service.alone] > kLpTolerance)
      wakeTree(service.home, rows);
  }
  double highest = 0;
  for (const NamedTree& tree : trees_) highest = std::max(highest, tree.profit);
  for (Index tree = 0; rows.empty() && tree < sizeOf(trees_); ++tree) {
    if (trees_[tree].profit > highest * kFairPartOfProfit) wakeTree(tree, rows);
  }
  return rows;
}

}  // namespace prizeforest
