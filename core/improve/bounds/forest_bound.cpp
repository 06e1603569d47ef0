#include "improve/bounds/forest_bound.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/partition.h"

namespace prizeforest {
namespace {

/// The first raise, in mean shares, and how it shrinks. After a cycle the steps are large again,
/// to leave the place where the shares have settled.
constexpr double kFirstRaise = 0.6;
constexpr double kShrinkage = 0.8;
constexpr Index kPassesInCycle = 16;
/// A share that was cut is raised more timidly, and one that stood more boldly.
constexpr double kAfterCut = 0.8;
constexpr double kAfterStanding = 1.3;
constexpr double kMostBoldness = 3;
/// A name that has cost the bound something goes later, where fewer demands are left.
constexpr double kTroubleWeight = 2;
/// The first names are the hard ones, so each may take several times its part of the work.
constexpr Steps kPartsInAdvance = 3;
/// In mean shares: how deep the shallower end of a demand tends to lie in the balls.
constexpr double kUsualDepth = 1.5;
/// A larger reserve would lose more than it spares.
constexpr double kMostReserve = 0.04;
/// In mean shares: enough for a demand to try a place in a tree other than the guide's.
constexpr double kMostHintRaise = 2;
/// Enough orders for a fair first division of the rules.
constexpr Index kFirstOrders = 12;

/// The guide's unmet demands get the rules' charges first, as they would in an optimal dual.
std::vector<double> firstShares(const Solution& guide, std::vector<double>& strain,
                                Ceilings& ceilings, Random& random, Budget& budget) {
  for (const DemandId id : guide.unmet) strain[id] = 1;
  const Budget::Share share(budget, budget.left() / 10);
  for (Index count = 1; ceilings.canMove() && count <= kFirstOrders; ++count) {
    std::vector<double> need = strain;
    for (double& each : need) each += random.fraction() / 2;
    ceilings.favour(need, 1.0 / count);
    if (budget.exhausted()) break;
  }
  std::vector<double> shares(strain.size());
  for (Index id = 0; id < sizeOf(shares); ++id) shares[id] = std::min(ceilings[id], guide.cost());
  return shares;
}

}  // namespace

ForestBound::ForestBound(const Problem& problem, const Solution& guide, Budget& budget)
    : problem_(problem),
      budget_(budget),
      demands_(demandsAsPayers(problem)),
      ceilings_(problem, demands_, budget),
      strain_(demands_.size(), 0.0),
      shares_(firstShares(guide, strain_, ceilings_, random_, budget)),
      naming_(problem, demands_, shares_, budget.left() / 8, budget),
      reserve_(reserveFor(guide)),
      boldness_(demands_.size(), 1.0),
      trouble_(demands_.size(), 0.0) {
  for (DemandId id = 0; id < demands_.size(); ++id)
    shares_[id] = std::min(shares_[id], naming_.costAlone(id));
}

// Where demands span a large graph, a small part of each edge's cost proves most names at a glance.
double ForestBound::reserveFor(const Solution& guide) const {
  if (naming_.landmarks().empty()) return 0;
  std::vector<double> lengths;
  for (DemandId id = 0; id < demands_.size(); ++id)
    lengths.push_back(naming_.lengthByLandmarks(id));
  const auto quartile = lengths.begin() + 3 * sizeOf(lengths) / 4;
  std::nth_element(lengths.begin(), quartile, lengths.end());
  const double depth = kUsualDepth * guide.cost() / demands_.size();
  return depth < kMostReserve * *quartile ? depth / *quartile : 0;
}

/// What the guide's own tree at the root serves beyond its cost.
double ForestBound::rebateFor(const Solution& guide) const {
  if (naming_.names().empty() || naming_.names()[0].kind != TreeName::Kind::kFreeRoot) return 0;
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
    keys[id] = naming_.length(id) - shares_[id] - kTroubleWeight * trouble_[id];
  naming_.sortBy(keys);
  const std::vector<double> before = shares_;
  const double bound = sweep(guide, &certificate, nullptr);
  for (Index id = 0; id < demands_.size(); ++id) {
    const double factor = clearlyLess(shares_[id], before[id]) ? kAfterCut : kAfterStanding;
    boldness_[id] = std::min(kMostBoldness, boldness_[id] * factor);
    strain_[id] = (strain_[id] + (ceilings_[id] > 0 ? shares_[id] / ceilings_[id] : 1)) / 2;
  }
  return bound;
}

void ForestBound::raiseShares(const Solution& guide) {
  const Index age = (passes_ - 2) % kPassesInCycle;
  double raise = passes_ > kPassesInCycle ? kFirstRaise / 2 : kFirstRaise;
  for (Index i = 0; i < age; ++i) raise *= kShrinkage;
  if (age == 0) std::fill(boldness_.begin(), boldness_.end(), 1.0);
  if (age == 0 && passes_ > 2)
    for (double& trouble : trouble_) trouble /= 2;
  if (ceilings_.canMove()) {
    std::vector<double> need = strain_;
    // Ties go to the guide's unmet demands, and then by lot.
    for (const DemandId id : guide.unmet) need[id] += 0.02;
    for (double& each : need) each += random_.fraction() / 1000;
    ceilings_.favour(need, raise);
  }
  const double mean = guide.cost() / demands_.size();
  for (DemandId id = 0; id < demands_.size(); ++id) {
    shares_[id] = std::min(
        {shares_[id] + boldness_[id] * raise * mean, ceilings_[id], naming_.costAlone(id)});
  }
}

double ForestBound::sweep(const Solution& guide, Certificate* certificate, Survey* survey) {
  const double rebate = rebateFor(guide);
  const double margin = survey == nullptr ? 0 : guide.cost() - survey->bound;
  TreeProver prover(problem_.graph, demands_, shares_, reserve_, budget_, certificate);
  std::vector<TreeName> pending(naming_.names().rbegin(), naming_.names().rend());
  for (Index turn = 0; !pending.empty(); ++turn) {
    const TreeName name = pending.back();
    const Steps steps = budget_.left() / pending.size() * kPartsInAdvance;
    pending.pop_back();
    const double credit = name.kind == TreeName::Kind::kFreeRoot ? rebate : creditOf(name);
    const double excess = prover.prove(name, credit - margin, steps) - credit;
    if (survey != nullptr && excess > -margin) {
      const double spare = std::max(0.0, -excess);
      const std::vector<double> detours = prover.detours(margin - spare);
      for (Index id = 0; id < sizeOf(detours); ++id)
        survey->withEdge[id] = std::min(survey->withEdge[id], spare + detours[id]);
    }
    if (excess > 0) prover.lower(reserve_ > 0 ? kInfinity : excess);
    if (excess > 0 && turn > 0 && name.demand != kNone && survey == nullptr) {
      trouble_[name.demand] += excess;
      if (random_.oneIn(2)) naming_.turn(name.demand);
    }
    prover.leave(name);
    if (reserve_ > 0 && name.demand != kNone && turn % (1 + pending.size() / 100) == 0)
      leaveEvident(prover, pending, margin);
  }
  shares_ = prover.shares();
  if (certificate != nullptr) {
    certificate->shares = shares_;
    certificate->rebate = rebate;
    certificate->orders = ceilings_.orders();
    if (reserve_ > 0) certificate->landmarks = naming_.landmarks();
  }
  return std::accumulate(shares_.begin(), shares_.end(), 0.0) - rebate;
}

double ForestBound::creditOf(const TreeName& name) const {
  return name.demand == kNone ? 0 : reserve_ * naming_.lengthByLandmarks(name.demand);
}

// Names that the reserve proves go ahead of their turn. Their balls go with them, which leaves
// other vertices shallower.
void ForestBound::leaveEvident(TreeProver& prover, std::vector<TreeName>& pending, double margin) {
  for (std::size_t before = 2 * pending.size(); pending.size() < before - before / 50;) {
    before = pending.size();
    budget_.spend(30 * Steps{before});
    std::erase_if(pending, [&](TreeName name) {
      for (const Vertex v : demands_.endsOf(name.demand)) {
        if (prover.depth(v) < prover.depth(name.vertex)) name.vertex = v;
      }
      const double spare = creditOf(name) - margin - prover.depth(name.vertex);
      if (spare < 0 || spare < prover.shortfall()) return false;
      prover.leave(name);
      return true;
    });
  }
}

ForestBound::Hint ForestBound::hintFrom(Vertex root, const Solution& guide) {
  Ascent ascent(problem_.graph, demands_, budget_);
  const double raise = kMostHintRaise * random_.fraction() * guide.cost() / demands_.size();
  std::vector<Vertex> terminals;
  for (DemandId id = 0; id < demands_.size(); ++id) {
    ascent.unspent[id] = std::min({shares_[id] + raise, ceilings_[id], naming_.costAlone(id)});
    terminals.insert(terminals.end(), demands_.endsOf(id).begin(), demands_.endsOf(id).end());
  }
  random_.shuffle(terminals);
  ascent.growTowards(root, terminals, [](const Ball&) { return true; });
  Hint hint{ascent.detours(std::vector<Ball::Level>{{root, 0}}, terminals, kInfinity), {}};
  for (DemandId id = 0; id < demands_.size(); ++id) {
    if (ascent.unspent[id] > 0) hint.worthServing.push_back(id);
  }
  return hint;
}

bool ForestBound::seesWholePenalty() const {
  const auto isEntropy = [](const Rule& rule) { return formOf(rule) == Form::kEntropy; };
  return !naming_.names().empty() && !problem_.oracle && !problem_.has(DemandKind::kBalance) &&
         std::none_of(problem_.rules.begin(), problem_.rules.end(), isEntropy);
}

// A forest costs the bound, plus what each tree costs beyond its shares, plus what each unmet
// demand's ceiling is above its share.
ForestBound::Survey ForestBound::survey(const Solution& guide) {
  const double aim = std::accumulate(shares_.begin(), shares_.end(), 0.0) - rebateFor(guide);
  const double margin = guide.cost() - aim;
  Survey survey{aim, std::vector(problem_.graph.edgeCount(), margin), {}};
  survey.bound = sweep(guide, nullptr, &survey);
  for (double& bound : survey.withEdge) bound += survey.bound;
  for (Index id = 0; id < demands_.size(); ++id)
    survey.withoutDemand.push_back(survey.bound + ceilings_[id] - shares_[id]);
  return survey;
}

}  // namespace prizeforest
