#include "tightness/oracle_tightness.h"

#include <functional>
#include <utility>

#include "model/refusal.h"
#include "tightness/tightest_family.h"

namespace prizeforest {
namespace {

/// A family that is tight becomes violated when its y grow by this factor.
constexpr double kJustPast = 1 + 1e-9;

}  // namespace

OracleTightness::OracleTightness(MarginalPenalty& penalty, Monitor& monitor)
    : penalty_(penalty), monitor_(monitor), ledger_(penalty) {
  const Index seedCount = sizeOf(penalty.original().terminals());
  for (TerminalId id = 0; id < seedCount; ++id) {
    addChain(ledger_.current(id), {id}, 0);
    if (sizeOf(candidates_) > kMostTerminals) {
      throw Refusal(Reason::kTooManyTerminals, kNone, {1.0 * seedCount, kMostTerminals});
    }
  }
}

ChainId OracleTightness::addChain(const SplitLedger::Snapshot& splits,
                                  std::vector<TerminalId> terminals, double now) {
  const ChainId id = sizeOf(chains_);
  chains_.push_back({splits, {std::move(terminals), {}}, now});
  if (splits.required == 0) {
    Chain& chain = chains_.back();
    chain.set.splits = ledger_.demandsOf(splits);
    chain.tightAlone = now + MarginalPenalty(penalty_).pay(chain.set);
    candidates_.push_back(id);
    outlook_ = {now, now};
  }
  return id;
}

ChainId OracleTightness::merge(ChainId a, ChainId b, double now) {
  if (chains_[a].tight) return b;
  if (chains_[b].tight) return a;
  std::vector<TerminalId> terminals;
  for (const ChainId id : {a, b}) {
    Chain& part = chains_[id];
    part.end = now;
    terminals.insert(terminals.end(), part.set.terminals.begin(), part.set.terminals.end());
    if (part.splits.required > 0) part.set = {};
  }
  // Less growth keeps a time safe, but may put off the family that was to be tight then.
  outlook_.family.clear();
  return addChain(ledger_.merge(chains_[a].splits, chains_[b].splits), std::move(terminals), now);
}

double OracleTightness::firstTightFamilyEvent(double now, double horizon) {
  if (outlook_.family.empty() && outlook_.time < horizon) lookAhead(now, horizon);
  return outlook_.time;
}

void OracleTightness::lookAhead(double now, double horizon) {
  ChainId first = kNone;
  Index growing = 0;
  for (const ChainId id : candidates_) {
    if (!chains_[id].grows()) continue;
    ++growing;
    if (first == kNone || chains_[id].tightAlone < chains_[first].tightAlone) first = id;
  }
  if (first == kNone) {
    outlook_.time = kInfinity;
    return;
  }
  outlook_.time = chains_[first].tightAlone;
  outlook_.family = {first};
  if (outlook_.time <= endOfInstant(now)) return;

  // Far enough to cover the edge events before the next merge of two chains, as a rule.
  const double ahead = horizon + (horizon - outlook_.since) + horizon / (2.0 * growing);
  if (ahead < outlook_.time) outlook_ = {outlook_.since, ahead};

  // Going back in time only shrinks the most violated family, so each turn has fewer chains.
  for (std::vector<ChainId> violated = mostViolated(candidates_, outlook_.time);
       !violated.empty();) {
    outlook_.time = tightTime(violated, now);
    outlook_.family = std::move(violated);
    violated = mostViolated(outlook_.family, outlook_.time);
    if (violated.size() == outlook_.family.size()) return;
  }
}

std::vector<ChainId> OracleTightness::mostViolated(const std::vector<ChainId>& among, double time,
                                                   double inflation) const {
  std::vector<ChainId> grown;
  std::vector<GrownSet> sets;
  for (const ChainId id : among) {
    if (chains_[id].yAt(time) <= 0) continue;
    grown.push_back(id);
    sets.push_back({&chains_[id].set, chains_[id].yAt(time) * inflation});
  }
  const auto growing = std::count_if(chains_.begin(), chains_.end(), std::mem_fn(&Chain::grows));
  const double done = 1 - static_cast<double>(growing) / sizeOf(penalty_.original().terminals());
  std::vector<ChainId> family =
      mostViolatedFamily(penalty_, sets, [&] { monitor_.onProgress(Phase::kGrowing, done); });
  for (ChainId& id : family) id = grown[id];
  return family;
}

double OracleTightness::tightTime(const std::vector<ChainId>& family, double now) const {
  MarginalPenalty rest = penalty_;
  double penalty = 0;
  double y = 0;
  Index growing = 0;
  for (const ChainId id : family) {
    penalty += rest.pay(chains_[id].set);
    y += chains_[id].yAt(now);
    growing += chains_[id].grows() ? 1 : 0;
  }
  // With a submodular penalty, no family is ever found violated in the past.
  constexpr double kBeyondRounding = 1e-6;
  if (y - penalty > (rest.totalPaid() + now) * kBeyondRounding) {
    throw Refusal(Reason::kOracleInconsistent);
  }
  return growing == 0 ? now : now + std::max(0.0, penalty - y) / growing;
}

TightFamily OracleTightness::findTightFamily(double now) {
  TightFamily family;
  if (!outlook_.family.empty() && outlook_.time <= endOfInstant(now)) {
    payFor(outlook_.family, now, family);
    outlook_ = {now, now};
  }
  return family;
}

TightFamily OracleTightness::finish(double now) {
  TightFamily family;
  payFor(mostViolated(candidates_, now, kJustPast), now, family);
  return family;
}

void OracleTightness::payFor(const std::vector<ChainId>& chains, double now, TightFamily& family) {
  const auto pay = [&](ChainId id) {
    Chain& chain = chains_[id];
    for (const DemandId demand : chain.set.splits) {
      if (!penalty_.isPaid(demand)) family.demands.push_back(demand);
    }
    penalty_.pay(chain.set);
    chain.tight = true;
    chain.end = std::min(chain.end, now);
    family.chains.push_back(id);
  };
  for (const ChainId id : chains) pay(id);
  // The minimisation passes over sets that have not grown. They are tight if they add nothing.
  for (const ChainId id : candidates_) {
    const Chain& chain = chains_[id];
    if (!chain.tight && chain.yAt(now) <= 0 && MarginalPenalty(penalty_).pay(chain.set) == 0)
      pay(id);
  }
  std::erase_if(candidates_, [&](ChainId id) { return chains_[id].tight; });
}

}  // namespace prizeforest
