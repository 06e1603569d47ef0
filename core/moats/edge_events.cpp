#include "moats/edge_events.h"

#include <algorithm>
#include <utility>

#include "model/prefetch.h"

namespace prizeforest {

EdgeEvents::EdgeEvents(const Graph& graph, Clusters& clusters, std::span<const Vertex> seeds)
    : graph_(graph),
      clusters_(clusters),
      parked_(seeds.size()),
      versions_(graph.edgeCount(), 0),
      prefetcher_(graph, clusters, versions_) {
  for (ClusterId cluster = 0; cluster < sizeOf(seeds); ++cluster) {
    for (const Arc& arc : graph.arcs(seeds[cluster])) {
      if (arc.to > seeds[cluster] || !clusters.holds(arc.to)) watch({cluster, 0}, arc, 0);
    }
  }
}

std::span<const EdgeId> EdgeEvents::takeFullEdges(double now) {
  if (untaken_.empty()) {
    while (queue_.firstTime() <= endOfInstant(now)) attendToFirst(now);
    sorted_.swap(full_);
    full_.clear();
    std::sort(sorted_.begin(), sorted_.end());
    untaken_ = sorted_;
  }
  const std::span<const EdgeId> edges = takeBatch(untaken_);
  prefetcher_.beforeMerging(edges);
  return edges;
}

[[gnu::noinline]] void EdgeEvents::attendToFirst(double now) {
  // Where times seldom tie, the queue's preview is the only batch there is.
  if (due_.size() == 1) prefetcher_.beforeMerging(edgesOf(queue_.preview(kMostPreviewed)));
  queue_.takeFirst(due_);
  for (std::span<const Reminder> rest = due_; !rest.empty();) {
    const std::span<const Reminder> reminders = takeBatch(rest);
    if (reminders.size() > 1) prefetcher_.beforeLooking(edgesOf(reminders));
    for (const Reminder& reminder : reminders) {
      if (reminder.stamp == kAlarm) {
        ring(reminder, now);
      } else if (isCurrent(reminder)) {
        look(reminder, now);
      }
    }
  }
}

std::span<const EdgeId> EdgeEvents::edgesOf(std::span<const Reminder> reminders) {
  subjects_.clear();
  for (const Reminder& reminder : reminders) {
    if (reminder.stamp != kAlarm) subjects_.push_back(reminder.edge());
  }
  return subjects_;
}

bool EdgeEvents::isCurrent(const Reminder& reminder) const {
  if (reminder.isOutward()) return !clusters_.holds(reminder.farEnd());
  return versions_[reminder.subject] == reminder.stamp;
}

void EdgeEvents::look(const Reminder& reminder, double now) {
  const Edge& edge = graph_.edge(reminder.edge());
  const Vertex far = reminder.isOutward() ? reminder.farEnd() : edge.v;
  watch(clusters_.placeOf(edge.other(far), now), {far, reminder.edge(), edge.cost}, now);
}

void EdgeEvents::watch(Clusters::Place near, const Arc& arc, double now) {
  const Clusters::Place far = clusters_.placeOf(arc.to, now);
  if (far.cluster == near.cluster) return;
  const double slack = arc.cost - near.depth - far.depth;
  // Any other reminder falls after this instant, which is why growth makes progress.
  if (now + slack / 2 <= endOfInstant(now)) {
    full_.push_back(arc.edge);
    return;
  }

  const auto parkFor = [&](ClusterId cluster, double growth, Index stamp) {
    park(cluster, {clusters_.clock(cluster, now) + growth, arc.edge, stamp});
  };
  const bool nearGrows = clusters_.grows(near.cluster);
  if (far.cluster == kNone) {
    if (nearGrows) {
      queue_.push({now + slack, arc.edge, kOutward | arc.to});
    } else {
      parkFor(near.cluster, slack, kOutward | arc.to);
    }
    return;
  }

  const Index stamp = ++versions_[arc.edge];
  const bool farGrows = clusters_.grows(far.cluster);
  if (nearGrows && farGrows) {
    queue_.push({now + slack / 2, arc.edge, stamp});
  } else if (nearGrows || farGrows) {
    queue_.push({now + slack, arc.edge, stamp});
    parkFor(nearGrows ? far.cluster : near.cluster, 0, stamp);
  } else {
    parkFor(near.cluster, slack / 2, stamp);
    parkFor(far.cluster, slack / 2, stamp);
  }
}

void EdgeEvents::absorb(ClusterId cluster, Vertex vertex, double now) {
  clusters_.absorb(cluster, vertex, now);
  for (const Arc& arc : graph_.arcs(vertex)) watch({cluster, 0}, arc, now);
}

ClusterId EdgeEvents::unite(ClusterId a, ClusterId b, bool grows, double now) {
  if (parked_[a].weight < parked_[b].weight) std::swap(a, b);
  const double shift = clusters_.clock(a, now) - clusters_.clock(b, now);
  const Parked lighter = std::exchange(parked_[b], {});
  parked_[a].weight += lighter.weight;
  for (const Reminder& reminder : lighter.heap) {
    if (isCurrent(reminder)) park(a, {reminder.time + shift, reminder.subject, reminder.stamp});
  }
  clusters_.unite(a, b, now);
  clusters_.setGrowing(a, grows, now);
  if (grows) setAlarm(a, now);
  return a;
}

void EdgeEvents::park(ClusterId cluster, const Reminder& reminder) {
  Parked& parked = parked_[cluster];
  parked.heap.push_back(reminder);
  std::push_heap(parked.heap.begin(), parked.heap.end());
  ++parked.weight;
}

void EdgeEvents::setAlarm(ClusterId cluster, double now) {
  Parked& parked = parked_[cluster];
  if (parked.heap.empty()) return;
  const double time = now + std::max(0.0, parked.heap.front().time - clusters_.clock(cluster, now));
  if (time >= parked.alarmTime) return;
  parked.alarmTime = time;
  queue_.push({time, cluster, kAlarm});
}

void EdgeEvents::ring(const Reminder& alarm, double now) {
  const ClusterId cluster = alarm.subject;
  Parked& parked = parked_[cluster];
  if (alarm.time != parked.alarmTime) return;
  parked.alarmTime = kInfinity;
  if (!clusters_.grows(cluster)) return;

  // Nothing is parked in a growing cluster, so its heap only shrinks here.
  const double clock = clusters_.clock(cluster, now);
  std::vector<Reminder>& heap = parked.heap;
  while (!heap.empty() && now + (heap.front().time - clock) <= endOfInstant(now)) {
    const Reminder reminder = heap.front();
    std::pop_heap(heap.begin(), heap.end());
    heap.pop_back();
    if (isCurrent(reminder)) look(reminder, now);
  }
  setAlarm(cluster, now);
}

}  // namespace prizeforest
