#pragma once

#include <map>
#include <vector>

#include "penalty/marginal_penalty.h"
#include "tightness/breadth_search.h"
#include "tightness/chords.h"
#include "tightness/flow_network.h"
#include "tightness/label_search.h"
#include "tightness/tightness.h"

namespace prizeforest {

/// Tightness for capped sums and curves. Each growing chain pours its y into the FlowNetwork along
/// a shortest augmenting path, and finds another when that is blocked. Where there is none, all
/// that the chain can reach is a tight family.
///
/// This is Edmonds-Karp in continuous time. As there, no distance to the sink ever falls, so each
/// arc is blocked a bounded number of times.
class FlowTightness final : public Tightness {
 public:
  static bool covers(const Problem& problem);

  /// Pays for each family on `penalty` as it goes tight.
  explicit FlowTightness(MarginalPenalty& penalty);

  std::vector<Vertex> seeds() const override { return penalty_.original().terminalVertices(); }
  ChainId merge(ChainId a, ChainId b, double now) override;
  double firstTightFamilyEvent(double now, double horizon) override;
  TightFamily findTightFamily(double now) override;
  TightFamily finish(double now) override;

 private:
  using Outcome = BreadthSearch::Outcome;

  bool isTight(ChainId chain) const { return network_.isTight(network_.nodeOf(chain)); }
  ChainId addChain(const SplitLedger::Snapshot& splits);
  void retire(ChainId chain, double now);
  bool findPath(ChainId chain, double now);
  bool addReachedIfTight(TightFamily& family, double now);
  std::map<Index, double> reachedWeights() const;
  void addReachedTo(TightFamily& family, double now);

  MarginalPenalty& penalty_;
  FlowNetwork network_;
  std::vector<Chords> chords_ = chordsOf(penalty_, network_);
  BreadthSearch breadthSearch_{network_};
  LabelSearch labelSearch_{network_};
  /// For each chain, whether it has merged into another.
  std::vector<bool> retired_;
  /// Chains that need a path.
  std::vector<ChainId> waiting_;
  FlowNetwork::Path path_;
};

}  // namespace prizeforest
