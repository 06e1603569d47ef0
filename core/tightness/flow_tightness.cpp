#include "tightness/flow_tightness.h"

#include <cstdint>
#include <limits>

namespace prizeforest {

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
    if (findPath(chain, now)) {
      network_.pour(path_, now);
    } else {
      addReachedTo(family, now);
    }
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
    if (breadthSearch_.run(chain, now, std::numeric_limits<std::int64_t>::max()) ==
        Outcome::kPath) {
      breadthSearch_.trustPath();
    } else {
      addReachedTo(family, now);
    }
  }
  return family;
}

void FlowTightness::addReachedTo(TightFamily& family, double now) {
  for (const FlowNetwork::Node node : breadthSearch_.reached()) {
    network_.setTight(node);
    if (network_.isChain(node)) {
      network_.flow().halt(network_.chainAt(node), now);
      family.chains.push_back(network_.chainAt(node));
    } else if (node < sizeOf(penalty_.original().demands())) {
      penalty_.payDemand(family.demands.emplace_back(node));
    }
  }
}

}  // namespace prizeforest
