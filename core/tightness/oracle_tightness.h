#pragma once

#include <algorithm>
#include <vector>

#include "model/monitor.h"
#include "penalty/marginal_penalty.h"
#include "tightness/split_ledger.h"
#include "tightness/tightness.h"

namespace prizeforest {

/// Tightness for any penalty. It looks a little ahead, and minimises π(F) - Σ_{S ∈ F} y_S there.
/// If a family is violated, a discrete Newton search walks back to the first time that one is
/// tight. Tight families are paid for at once, which takes their sets out of all later searches.
class OracleTightness final : public Tightness {
 public:
  /// So many take up to half a minute, and twice as many take many minutes.
  static constexpr double kMostTerminals = 1000;

  /// Pays for each family on `penalty` as it goes tight. One search can take seconds, so it keeps
  /// `monitor` informed.
  OracleTightness(MarginalPenalty& penalty, Monitor& monitor);

  std::vector<Vertex> seeds() const override { return penalty_.original().terminalVertices(); }
  ChainId merge(ChainId a, ChainId b, double now) override;
  double firstTightFamilyEvent(double now, double horizon) override;
  TightFamily findTightFamily(double now) override;
  TightFamily finish(double now) override;

 private:
  struct Chain {
    SplitLedger::Snapshot splits;
    VertexSet set;
    double born = 0;
    double end = kInfinity;
    /// It is tight by this time, even as a family of its own.
    double tightAlone = kInfinity;
    bool tight = false;

    bool grows() const { return end == kInfinity; }
    double yAt(double time) const { return std::min(end, time) - born; }
  };

  /// What is known of the future, until the next merge or tight family.
  struct Outlook {
    double since = 0;
    /// Nothing is violated before this time.
    double time = 0;
    /// What is tight then, if that is known.
    std::vector<ChainId> family = {};
  };

  ChainId addChain(const SplitLedger::Snapshot& splits, std::vector<TerminalId> terminals,
                   double now);
  void lookAhead(double now, double horizon);
  std::vector<ChainId> mostViolated(const std::vector<ChainId>& among, double time,
                                    double inflation = 1) const;
  double tightTime(const std::vector<ChainId>& family, double now) const;
  void payFor(const std::vector<ChainId>& chains, double now, TightFamily& family);

  MarginalPenalty& penalty_;
  Monitor& monitor_;
  SplitLedger ledger_;
  std::vector<Chain> chains_;
  /// The chains that could still go tight: past ones too, but none that splits a required demand.
  std::vector<ChainId> candidates_;
  Outlook outlook_;
};

}  // namespace prizeforest
