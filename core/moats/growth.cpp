#include "moats/growth.h"

#include <algorithm>
#include <utility>

#include "moats/clusters.h"
#include "moats/edge_events.h"
#include "model/audit.h"
#include "model/refusal.h"

namespace prizeforest {
namespace {

/// Progress is reported by work, in which a step of the engine counts as many merges.
constexpr Index kMergesPerReport = 1U << 14U;
constexpr Index kMergesPerEngineStep = 1U << 10U;

class Growth {
 public:
  Growth(const Graph& graph, Tightness& tightness, Monitor& monitor, std::span<const Vertex> seeds)
      : graph_(graph),
        tightness_(tightness),
        monitor_(monitor),
        clusters_(graph.vertexCount(), seeds),
        edges_(graph, clusters_, seeds),
        chainOfMoat_(graph.vertexCount(), kNone) {
    family_.vertexCount = graph.vertexCount();
    family_.merges.reserve(graph.vertexCount());
    chainOfMoat_.reserve(2 * std::size_t{graph.vertexCount()});
    for (Index seed = 0; seed < sizeOf(seeds); ++seed) {
      chainOfMoat_[seeds[seed]] = seed;
      current_.push_back({moatOf(seeds[seed]), seed});
      chains_.push_back({seed});
    }
  }

  LaminarFamily run() && {
    while (clusters_.growingCount() > 0) {
      const double edgeTime = edges_.firstTightEdgeEvent(now_);
      const double familyTime = tightness_.firstTightFamilyEvent(now_, edgeTime);
      const double before = std::exchange(now_, std::max(now_, std::min(edgeTime, familyTime)));
      if (now_ == kInfinity) throw Refusal(Reason::kOverflow);
      if (isAudited(graph_)) auditDepths(now_ - before);
      for (auto full = edges_.takeFullEdges(now_); !full.empty();
           full = edges_.takeFullEdges(now_)) {
        for (const EdgeId edge : full) mergeAlong(edge);
      }
      deactivate(tightness_.findTightFamily(now_));
    }
    deactivate(tightness_.finish(now_));
    fillInMoats();
    return std::move(family_);
  }

 private:
  struct CurrentMoat {
    MoatId moat = 0;
    ChainId chain = 0;
  };

  struct ChainState {
    /// One that was inside it.
    ClusterId cluster = 0;
    Index tightBy = kNone;
  };

  // The parts of `run` are not inlined, so that a WebAssembly engine can optimise them while it
  // is still running.
  [[gnu::noinline]] void mergeAlong(EdgeId id) {
    const Edge& edge = graph_.edge(id);
    const ClusterId a = clusters_.clusterOf(edge.u);
    const ClusterId b = clusters_.clusterOf(edge.v);
    if (a == b) return;
    const MoatId merged(family_.size());
    family_.merges.push_back({id,
                              {a == kNone ? moatOf(edge.u) : current_[a].moat,
                               b == kNone ? moatOf(edge.v) : current_[b].moat},
                              now_});

    ClusterId cluster = a == kNone ? b : a;
    if (a == kNone || b == kNone) {
      edges_.absorb(cluster, a == kNone ? edge.u : edge.v, now_);
    } else {
      const ChainId chain = tightness_.merge(current_[a].chain, current_[b].chain, now_);
      if (chain == sizeOf(chains_)) chains_.push_back({a});
      cluster = edges_.unite(a, b, chains_[chain].tightBy == kNone, now_);
      current_[cluster].chain = chain;
      addWork(kMergesPerEngineStep);
    }
    current_[cluster].moat = merged;
    chainOfMoat_.push_back(current_[cluster].chain);
    addWork(1);
  }

  [[gnu::noinline]] void deactivate(TightFamily tight) {
    if (tight.chains.empty()) return;
    addWork(kMergesPerEngineStep);
    // An engine may find one instant's largest tight family in several pieces.
    std::vector<TightEvent>& events = family_.tightEvents;
    const Index merges = sizeOf(family_.merges);
    if (events.empty() || events.back().merges != merges || clearlyLess(events.back().time, now_)) {
      events.push_back({now_, merges, std::move(tight.demands)});
    } else {
      events.back().demands.insert(events.back().demands.end(), tight.demands.begin(),
                                   tight.demands.end());
    }
    for (const ChainId chain : tight.chains) {
      chains_[chain].tightBy = sizeOf(events) - 1;
      const ClusterId cluster = clusters_.find(chains_[chain].cluster);
      if (current_[cluster].chain == chain) clusters_.setGrowing(cluster, false, now_);
    }
  }

  void addWork(Index merges) {
    workSinceReport_ += merges;
    if (workSinceReport_ < kMergesPerReport) return;
    workSinceReport_ = 0;
    monitor_.onProgress(Phase::kGrowing, 1 - 1.0 * clusters_.growingCount() / sizeOf(current_));
  }

  /// Keeps every depth the slow way. The lazy ones must agree, and no event may have been missed.
  void auditDepths(double elapsed) {
    trueDepths_.resize(graph_.vertexCount());
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      const Clusters::Place place = clusters_.placeOf(v, now_);
      if (place.cluster != kNone && clusters_.grows(place.cluster)) trueDepths_[v] += elapsed;
      auditAtMost(std::abs(place.depth - trueDepths_[v]), 0, now_);
    }
    for (const Edge& edge : graph_.edges()) {
      if (clusters_.clusterOf(edge.u) == clusters_.clusterOf(edge.v)) continue;
      auditAtMost(trueDepths_[edge.u] + trueDepths_[edge.v], edge.cost, now_);
    }
  }

  /// Each moat is tight with its chain.
  [[gnu::noinline]] void fillInMoats() {
    family_.tightBy = std::move(chainOfMoat_);
    family_.parent.assign(family_.size(), kNone);
    for (MoatId moat = 0; moat < family_.size(); ++moat) {
      Index& event = family_.tightBy[moat];
      event = event == kNone ? LaminarFamily::kFromBirth : chains_[event].tightBy;
      if (moat < family_.vertexCount) continue;
      for (const MoatId part : family_.mergeOf(moat).parts) family_.parent[part] = moat;
      if (event != kNone && family_.tightEvents[event].merges <= moat - family_.vertexCount) {
        event = LaminarFamily::kFromBirth;
      }
    }
  }

  const Graph& graph_;
  Tightness& tightness_;
  Monitor& monitor_;
  double now_ = 0;
  Index workSinceReport_ = 0;
  Clusters clusters_;
  EdgeEvents edges_;
  /// For each cluster.
  std::vector<CurrentMoat> current_;
  std::vector<ChainState> chains_;
  std::vector<ChainId> chainOfMoat_;
  LaminarFamily family_;
  std::vector<double> trueDepths_;
};

}  // namespace

LaminarFamily growMoats(const Graph& graph, Tightness& tightness, Monitor& monitor) {
  return Growth(graph, tightness, monitor, tightness.seeds()).run();
}

}  // namespace prizeforest
