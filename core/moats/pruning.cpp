#include "moats/pruning.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "model/prefetch.h"

namespace prizeforest {
namespace {

/// Prunes in near-linear time, without counting any set's edges.
///
/// Take the edge that merged moat A into its parent, and suppose that no later edge holds on to A.
/// Let the edge's *side* be what stays attached to its end in A when all is pruned that can be from
/// further inside. A tight set cuts only this edge exactly if it lies within A and holds the whole
/// side. Call the smallest such set A's *witness*.
///
/// An earlier edge of A stays on the side unless the part beyond it has a witness. So witnesses are
/// found going forwards through the merges, and which edges go is settled going backwards.
class Pruner {
 public:
  Pruner(const Graph& graph, const LaminarFamily& family)
      : graph_(graph), family_(family), nodes_(family.vertexCount) {
    findWitnesses();
  }

  /// Calls `keep(edge)` or `remove(moat, part with a witness)` for each merge, the last first.
  template <class Keep, class Remove>
  void settle(Keep keep, Remove remove) {
    for (MoatId moat(family_.size()); moat-- > family_.vertexCount;) {
      const Merge& merge = family_.mergeOf(moat);
      const auto isLoose = [&](const Part& part) {
        return part.witness != kNone && nodes_[part.leader].firstHeld >= moat;
      };
      const auto& [first, second] = partsOf(moat);
      if (isLoose(first) || isLoose(second)) {
        remove(moat, merge.parts[isLoose(first) ? 0 : 1]);
        continue;
      }
      keep(merge.edge);
      for (const Vertex end : endsOf(merge)) hold(end);
    }
  }

  MoatId witnessOf(MoatId part) const {
    const MoatId moat = family_.parent[part];
    return partsOf(moat)[family_.mergeOf(moat).parts[0] == part ? 0 : 1].witness;
  }

 private:
  /// Each moat has a leader among its vertices. In a merge the smaller part's leader joins the
  /// other, so a vertex is a logarithmic number of steps from the leaders of all its moats.
  struct Node {
    Vertex joined = kNone;
    /// The moat that this made.
    MoatId joinedAt = kNone;
    /// Of the moats that it led, the last one made by an edge that stays on its side.
    MoatId lastStaying = 0;
    Index size = 1;
    /// Of the moats that it led, the first that holds an end of a kept edge.
    MoatId firstHeld = kNone;
  };

  struct Part {
    Vertex leader = 0;
    MoatId witness = kNone;
  };

  const std::array<Part, 2>& partsOf(MoatId moat) const {
    return parts_[moat - family_.vertexCount];
  }

  std::array<Vertex, 2> endsOf(const Merge& merge) const {
    return {graph_.edge(merge.edge).u, graph_.edge(merge.edge).v};
  }

  void findWitnesses() {
    tightAround_.resize(family_.size());
    for (MoatId moat(family_.size()); moat-- > 0;) {
      const MoatId parent = family_.parent[moat];
      tightAround_[moat] = family_.isTight(moat) ? moat
                           : parent == kNone     ? kNone
                                                 : tightAround_[parent];
    }
    parts_.reserve(family_.merges.size());
    for (std::span<const Merge> rest = family_.merges; !rest.empty();) {
      const std::span<const Merge> merges = takeBatch(rest);
      for (const Merge& merge : merges) prefetch(graph_.edge(merge.edge));
      for (const Merge& merge : merges) {
        for (const Vertex end : endsOf(merge)) prefetch(nodes_[end], tightAround_[end]);
      }
      for (const Merge& merge : merges) replay(merge);
    }
  }

  void replay(const Merge& merge) {
    const MoatId moat(family_.vertexCount + sizeOf(parts_));
    const auto [u, v] = endsOf(merge);
    auto [kept, other] = parts_.emplace_back(std::array{partAround(u, moat), partAround(v, moat)});
    if (other.witness == kNone) nodes_[kept.leader].lastStaying = moat;
    if (kept.witness == kNone) nodes_[other.leader].lastStaying = moat;
    if (nodes_[kept.leader].size < nodes_[other.leader].size) std::swap(kept, other);
    nodes_[kept.leader].size += nodes_[other.leader].size;
    nodes_[other.leader].joined = kept.leader;
    nodes_[other.leader].joinedAt = moat;
  }

  /// The part of a new moat that holds this end of its edge.
  Part partAround(Vertex end, MoatId moat) const {
    MoatId smallestAroundSide = std::max(moatOf(end), nodes_[end].lastStaying);
    Vertex leader = end;
    while (nodes_[leader].joined != kNone) {
      const MoatId since = nodes_[leader].joinedAt;
      leader = nodes_[leader].joined;
      if (nodes_[leader].lastStaying > since) smallestAroundSide = nodes_[leader].lastStaying;
    }
    const MoatId tight = tightAround_[smallestAroundSide];
    return {leader, tight < moat ? tight : kNone};
  }

  void hold(Vertex end) {
    MoatId moat = moatOf(end);
    for (Vertex v = end; v != kNone && moat < nodes_[v].firstHeld; v = nodes_[v].joined) {
      nodes_[v].firstHeld = moat;
      moat = nodes_[v].joinedAt;
    }
  }

  const Graph& graph_;
  const LaminarFamily& family_;
  /// For each moat, the smallest tight one that holds it.
  std::vector<MoatId> tightAround_;
  std::vector<Node> nodes_;
  /// For each merge.
  std::vector<std::array<Part, 2>> parts_;
};

}  // namespace

std::vector<EdgeId> prune(const Graph& graph, const LaminarFamily& family) {
  std::vector<EdgeId> kept;
  Pruner(graph, family).settle([&](EdgeId edge) { kept.push_back(edge); }, [](MoatId, MoatId) {});
  return kept;
}

std::vector<Pruning> pruningOrder(const Graph& graph, const LaminarFamily& family) {
  struct Task {
    /// Its edge to its sibling is to go.
    MoatId part;
    bool ready;
  };
  Pruner pruner(graph, family);
  std::vector<Pruning> order;
  std::vector<bool> removed(family.size());
  std::vector<Task> tasks;
  const auto remove = [&](MoatId moat, MoatId loosePart) {
    if (!removed[moat]) tasks.push_back({loosePart, false});
    while (!tasks.empty()) {
      const Task task = tasks.back();
      const MoatId witness = pruner.witnessOf(task.part);
      if (task.ready) {
        tasks.pop_back();
        removed[family.parent[task.part]] = true;
        order.push_back({family.mergeOf(family.parent[task.part]).edge, witness});
        continue;
      }
      // First goes all that joined the witness inside this part, the latest first.
      tasks.back().ready = true;
      for (MoatId inner = witness; inner != task.part; inner = family.parent[inner]) {
        const auto [a, b] = family.mergeOf(family.parent[inner]).parts;
        tasks.push_back({a == inner ? b : a, false});
      }
    }
  };
  pruner.settle([](EdgeId) {}, remove);
  return order;
}

}  // namespace prizeforest
