#pragma once

#include <span>
#include <vector>

#include "moats/clusters.h"
#include "moats/edge_prefetcher.h"
#include "moats/radix_queue.h"
#include "model/graph.h"

namespace prizeforest {

/// Finds the edges that become full, without ever scanning them.
///
/// Invariant: each edge between two moats has a reminder that comes no later than the edge can be
/// full. A reminder only prompts a look at the true depths, so it is harmless when it is early,
/// and a moat that stops has nothing to cancel.
///
/// An edge with a growing end waits in one queue, by time. An end that stands still also parks it
/// in its cluster's own heap, by that cluster's clock, where it costs nothing until the cluster
/// grows again. Between two still clusters the slack is split in half, as by Cole, Hariharan,
/// Lewenstein and Porat. Each look follows a stop or a restart at one end, or has halved the slack.
class EdgeEvents {
 public:
  EdgeEvents(const Graph& graph, Clusters& clusters, std::span<const Vertex> seeds);

  /// The paper's FirstTightEdgeEvent. It may be too early.
  double firstTightEdgeEvent(double now) const { return full_.empty() ? queue_.firstTime() : now; }

  /// Some edges that are full now, ascending and valid until the next call. None if all are taken.
  std::span<const EdgeId> takeFullEdges(double now);

  /// The cluster takes in a vertex that was in none.
  void absorb(ClusterId cluster, Vertex vertex, double now);
  /// Returns the one of the two that stands for their union.
  ClusterId unite(ClusterId a, ClusterId b, bool grows, double now);

 private:
  /// A stamp with this bit names the vertex, in no cluster yet, that the edge leads to.
  static constexpr Index kOutward = Index{1} << 31U;
  /// A reminder with this stamp is for the top of a cluster's heap.
  static constexpr Index kAlarm = kNone;
  static constexpr Index kMostPreviewed = 1024;

  struct Reminder {
    /// In a cluster's heap, by that cluster's clock.
    double time = 0;
    /// The edge, or an alarm's cluster.
    Index subject = 0;
    /// Tells whether it is outdated: kAlarm, kOutward with a vertex, or the edge's version.
    Index stamp = 0;

    EdgeId edge() const { return EdgeId(subject); }
    bool isOutward() const { return (stamp & kOutward) != 0; }
    Vertex farEnd() const { return Vertex(stamp ^ kOutward); }
    bool operator<(const Reminder& other) const { return time > other.time; }
  };

  struct Parked {
    std::vector<Reminder> heap;
    /// Counts seeds and all that was ever parked; the lighter heap moves into the heavier.
    std::size_t weight = 1;
    double alarmTime = kInfinity;
  };

  void attendToFirst(double now);
  std::span<const EdgeId> edgesOf(std::span<const Reminder> reminders);
  bool isCurrent(const Reminder& reminder) const;
  void look(const Reminder& reminder, double now);
  /// `near` is the place of one end, which is in a cluster.
  void watch(Clusters::Place near, const Arc& arc, double now);
  void park(ClusterId cluster, const Reminder& reminder);
  void setAlarm(ClusterId cluster, double now);
  void ring(const Reminder& alarm, double now);

  const Graph& graph_;
  Clusters& clusters_;
  RadixQueue<Reminder> queue_;
  std::vector<Parked> parked_;
  std::vector<Index> versions_;
  EdgePrefetcher prefetcher_;
  std::vector<Reminder> due_;
  std::vector<EdgeId> full_;
  /// The full edges that are being handed out, and the rest of them.
  std::vector<EdgeId> sorted_;
  std::span<const EdgeId> untaken_;
  /// Holds the result of `edgesOf`.
  std::vector<EdgeId> subjects_;
};

}  // namespace prizeforest
