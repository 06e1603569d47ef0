#include "bounds/forest_bound.h"

#include <algorithm>

#include "common/parameters.h"
#include "model/partition.h"

namespace prizeforest {
namespace {

using namespace parameters::forest_bound;

/// The guide's unmet demands get the rules' charges first, as they would in an optimal dual.
std::vector<double> firstShares(const Solution& guide, Index count, PenaltyAllocation& allocation,
                                Budget& budget) {
  std::vector<double> shares(count, guide.edgeCost / (1 + count - sizeOf(guide.unmet)));
  for (const DemandId id : guide.unmet) shares[id] += kLeadOfUnmet * guide.cost() / count;
  const Budget::Share share(budget, budget.left() / 5);
  for (Index round = 0; round < kFirstAllocationRounds && (round == 0 || !budget.exhausted());
       ++round)
    allocation.approach(shares);
  for (Index id = 0; id < count; ++id) shares[id] = std::min(allocation[id], guide.cost());
  return shares;
}

}  // namespace

ForestBound::ForestBound(const Problem& problem, const Solution& guide, Budget& budget)
    : problem_(problem),
      budget_(budget),
      demands_(demandsAsPayers(problem)),
      allocation_(problem, demands_, guide.cost(), budget),
      shares_(firstShares(guide, demands_.size(), allocation_, budget)),
      classes_(problem, demands_, shares_, budget.left() / 8, budget),
      reserve_(reserveFor(guide)),
      stepFactors_(demands_.size(), 1.0),
      violations_(demands_.size(), 0.0) {
  for (DemandId id = 0; id < demands_.size(); ++id)
    shares_[id] = std::min(shares_[id], classes_.costAlone(id));
}

// Where demands span a large graph, a small part of each edge's cost proves most classes at a
// glance.
double ForestBound::reserveFor(const Solution& guide) const {
  if (classes_.landmarks().empty()) return 0;
  std::vector<double> lengths;
  for (DemandId id = 0; id < demands_.size(); ++id)
    lengths.push_back(classes_.lengthByLandmarks(id));
  const auto quartile = lengths.begin() + 3 * sizeOf(lengths) / 4;
  std::nth_element(lengths.begin(), quartile, lengths.end());
  const double depth = kUsualDepth * guide.cost() / demands_.size();
  return depth < kMostReserve * *quartile ? depth / *quartile : 0;
}

/// What the guide's own tree at the root serves beyond its cost.
double ForestBound::rootProfitFor(const Solution& guide) const {
  if (classes_.list().empty() || classes_.list()[0].kind != TreeClass::Kind::kFreeRoot) return 0;
  const Partition parts = componentsOf(problem_.graph, guide.edges);
  const auto isAtRoot = [&](Vertex v) { return parts[v] == parts[guide.root]; };
  double profit = 0;
  for (Index id = 0; id < demands_.size(); ++id) {
    const std::span<const Vertex> ends = demands_.endsOf(id);
    if (std::all_of(ends.begin(), ends.end(), isAtRoot)) profit += shares_[id];
  }
  for (const EdgeId id : guide.edges) {
    if (isAtRoot(problem_.graph.edge(id).u)) profit -= problem_.graph.edge(id).cost;
  }
  return std::max(0.0, profit);
}

double ForestBound::pass(const Solution& guide, Certificate& certificate) {
  if (passes_++ > 0) raiseShares(guide);
  // A demand that is long for its share leaves the most to spare for those after it.
  std::vector<double> keys(shares_.size());
  for (DemandId id = 0; id < demands_.size(); ++id)
    keys[id] = classes_.length(id) - shares_[id] - kWeightOfViolations * violations_[id];
  classes_.sortBy(keys);
  const std::vector<double> before = shares_;
  sweep(certificate, rootProfitFor(guide));
  for (Index id = 0; id < demands_.size(); ++id) {
    const double factor =
        clearlyLess(shares_[id], before[id]) ? kFactorAfterCut : kFactorAfterStanding;
    stepFactors_[id] = std::min(kGreatestFactor, stepFactors_[id] * factor);
  }
  return kinds::sumOf(shares_) - certificate.rootProfit;
}

void ForestBound::raiseShares(const Solution& guide) {
  const Index age = (passes_ - 2) % kPassesInCycle;
  double raise = passes_ > kPassesInCycle ? kFirstStep / 2 : kFirstStep;
  for (Index i = 0; i < age; ++i) raise *= kStepDecay;
  if (age == 0) std::fill(stepFactors_.begin(), stepFactors_.end(), 1.0);
  if (age == 0 && passes_ > 2)
    for (double& violation : violations_) violation /= 2;
  const double mean = guide.cost() / demands_.size();
  for (DemandId id = 0; id < demands_.size(); ++id)
    shares_[id] = std::min(shares_[id] + stepFactors_[id] * raise * mean, classes_.costAlone(id));
  allocation_.approach(shares_);
  for (DemandId id = 0; id < demands_.size(); ++id)
    shares_[id] = std::min(shares_[id], allocation_[id]);
}

void ForestBound::sweep(Certificate& certificate, double rootProfit) {
  TreePricing pricing(problem_.graph, demands_, shares_, reserve_, budget_, &certificate);
  std::vector<TreeClass> pending(classes_.list().rbegin(), classes_.list().rend());
  for (Index turn = 0; !pending.empty(); ++turn) {
    const TreeClass treeClass = pending.back();
    const Steps steps = budget_.left() / pending.size() * kPartsInAdvance;
    pending.pop_back();
    const double credit =
        treeClass.kind == TreeClass::Kind::kFreeRoot ? rootProfit : creditOf(treeClass);
    const double excess = pricing.price(treeClass, credit, steps) - credit;
    if (excess > 0) pricing.lower(reserve_ > 0 ? kInfinity : excess);
    if (excess > 0 && turn > 0 && treeClass.demand != kNone)
      violations_[treeClass.demand] += excess;
    pricing.leave(treeClass);
    if (reserve_ > 0 && treeClass.demand != kNone && turn % (1 + pending.size() / 100) == 0)
      leaveEvident(pricing, pending);
  }
  certificate.shares = shares_ = pricing.shares();
  certificate.rootProfit = rootProfit;
  certificate.allocations = allocation_.byRule();
  if (reserve_ > 0) certificate.landmarks = classes_.landmarks();
}

double ForestBound::creditOf(const TreeClass& treeClass) const {
  return treeClass.demand == kNone ? 0 : reserve_ * classes_.lengthByLandmarks(treeClass.demand);
}

// Classes that the reserve proves go ahead of their turn. Their balls go with them, which leaves
// other vertices shallower.
void ForestBound::leaveEvident(TreePricing& pricing, std::vector<TreeClass>& pending) {
  for (std::size_t before = 2 * pending.size(); pending.size() < before - before / 50;) {
    before = pending.size();
    budget_.spend(30 * Steps{before});
    std::erase_if(pending, [&](TreeClass treeClass) {
      for (const Vertex v : demands_.endsOf(treeClass.demand)) {
        if (pricing.depth(v) < pricing.depth(treeClass.vertex)) treeClass.vertex = v;
      }
      const double spare = creditOf(treeClass) - pricing.depth(treeClass.vertex);
      if (spare < 0 || spare < pricing.shortfall()) return false;
      pricing.leave(treeClass);
      return true;
    });
  }
}

ForestBound::Hint ForestBound::hintFrom(Vertex root, const Solution& guide, Random& random) {
  Ascent ascent(problem_.graph, demands_, budget_);
  const double raise = parameters::forest_search::kMostHintRaise * random.fraction() *
                       guide.cost() / demands_.size();
  std::vector<Vertex> terminals;
  for (DemandId id = 0; id < demands_.size(); ++id) {
    ascent.setFunds(id, std::min({shares_[id] + raise, allocation_[id], classes_.costAlone(id)}));
    terminals.insert(terminals.end(), demands_.endsOf(id).begin(), demands_.endsOf(id).end());
  }
  random.shuffle(terminals);
  ascent.growTowards(root, terminals, [](const Ball&) { return true; });
  Hint hint{ascent.detours(std::vector<Ball::Level>{{root, 0}}, terminals), {}};
  for (DemandId id = 0; id < demands_.size(); ++id) {
    if (ascent.funds(id) > 0) hint.worthServing.push_back(id);
  }
  return hint;
}

bool ForestBound::seesWholePenalty() const {
  const auto isEntropy = [](const Rule& rule) { return formOf(rule) == Form::kEntropy; };
  return !classes_.list().empty() && !problem_.oracle && !problem_.has(DemandKind::kBalance) &&
         std::none_of(problem_.rules.begin(), problem_.rules.end(), isEntropy);
}

}  // namespace prizeforest
