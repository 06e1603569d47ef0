#include "tightness/flow_tightness.h"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace prizeforest {

bool FlowTightness::covers(const Problem& problem) {
  const auto isCovered = [](const Rule& rule) {
    return formOf(rule) == Form::kCappedSum || formOf(rule) == Form::kCurve;
  };
  return !problem.oracle && std::all_of(problem.rules.begin(), problem.rules.end(), isCovered);
}

FlowTightness::FlowTightness(MarginalPenalty& penalty) : penalty_(penalty), network_(penalty) {
  const SplitLedger& ledger = network_.ledger();
  for (Index page = 0; page < ledger.pageCount(); ++page) addChain(ledger.current(page));
}

ChainId FlowTightness::addChain(const SplitLedger::Snapshot& splits) {
  const ChainId chain = network_.addChain(splits);
  retired_.push_back(false);
  // A moat that splits a required demand is in no tight family, so it needs no flow.
  if (splits.required == 0) waiting_.push_back(chain);
  return chain;
}

void FlowTightness::retire(ChainId chain, double now) {
  retired_[chain] = true;
  network_.flow().halt(chain, now);
}

ChainId FlowTightness::merge(ChainId a, ChainId b, double now) {
  if (isTight(a)) return b;
  if (isTight(b)) return a;
  const auto splits = network_.ledger().merge(network_.splitsOf(a), network_.splitsOf(b));
  const ChainId merged = splits == network_.splitsOf(a)   ? a
                         : splits == network_.splitsOf(b) ? b
                                                          : addChain(splits);
  if (a != merged) retire(a, now);
  if (b != merged) retire(b, now);
  return merged;
}

double FlowTightness::firstTightFamilyEvent(double now, double /*horizon*/) {
  return waiting_.empty() ? network_.flow().firstBlockTime() : now;
}

TightFamily FlowTightness::findTightFamily(double now) {
  TightFamily family;
  network_.flow().haltBlocked(now, waiting_);
  for (const ChainId chain : waiting_) {
    if (retired_[chain] || isTight(chain)) continue;
    bool found = findPath(chain, now);
    while (!found && !addReachedIfTight(family, now)) found = findPath(chain, now);
    if (found) network_.pour(path_, now);
  }
  waiting_.clear();
  return family;
}

// Either search can be far quicker than the other, so they take turns with ever more work.
bool FlowTightness::findPath(ChainId chain, double now) {
  for (std::int64_t work = 32;; work *= 4) {
    const Outcome outcome = breadthSearch_.run(chain, now, work);
    if (outcome == Outcome::kPath) breadthSearch_.readPath(path_);
    if (outcome != Outcome::kOutOfWork) return outcome == Outcome::kPath;
    if (labelSearch_.run(chain, now, work, path_)) return true;
  }
}

TightFamily FlowTightness::finish(double now) {
  TightFamily family;
  for (ChainId chain = sizeOf(retired_); chain-- > 0;) {
    if (isTight(chain) || network_.splitsOf(chain).required > 0) continue;
    const auto hasPath = [&] {
      return breadthSearch_.run(chain, now, std::numeric_limits<std::int64_t>::max()) ==
             Outcome::kPath;
    };
    bool found = hasPath();
    while (!found && !addReachedIfTight(family, now)) found = hasPath();
    if (found) breadthSearch_.trustPath();
  }
  return family;
}

/// For each curve that has any, the weight of the demands reached.
std::map<Index, double> FlowTightness::reachedWeights() const {
  std::map<Index, double> weights;
  for (const FlowNetwork::Node node : breadthSearch_.reached()) {
    if (node >= sizeOf(penalty_.original().demands())) continue;
    for (const auto& [curve, weight] : penalty_.original().memberships(DemandId(node)).curves)
      weights[curve] += weight;
  }
  return weights;
}

/// After a search that found no path. If only a chord was in the way, it is raised instead.
bool FlowTightness::addReachedIfTight(TightFamily& family, double now) {
  const std::map<Index, double> weights = reachedWeights();
  bool refined = false;
  for (const auto& [curve, weight] : weights) refined |= chords_[curve].refineAt(weight, now);
  if (refined) {
    labelSearch_.forget();
    return false;
  }
  for (const auto& [curve, weight] : weights) chords_[curve].pay(weight);
  addReachedTo(family, now);
  return true;
}

void FlowTightness::addReachedTo(TightFamily& family, double now) {
  const Index demandCount = sizeOf(penalty_.original().demands());
  const Index firstChord = demandCount + sizeOf(penalty_.original().terms());
  for (const FlowNetwork::Node node : breadthSearch_.reached()) {
    // A chord's term may be used again.
    if (node < firstChord || network_.isChain(node)) network_.setTight(node);
    if (network_.isChain(node)) {
      network_.flow().halt(network_.chainAt(node), now);
      family.chains.push_back(network_.chainAt(node));
    } else if (node < demandCount) {
      penalty_.payDemand(family.demands.emplace_back(node));
    }
  }
}

}  // namespace prizeforest
