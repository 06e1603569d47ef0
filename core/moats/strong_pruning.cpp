#include "moats/strong_pruning.h"

#include <algorithm>
#include <limits>

namespace prizeforest {

std::vector<EdgeId> pruneStrongly(const Graph& graph, const LaminarFamily& family,
                                  const Prizes& prizes) {
  // Leaves are peeled off without adjacency lists: the XOR of a leaf's edges is its only edge.
  struct Branch {
    Index degree = 0;
    EdgeId edges = 0;
    double worth = 0;
  };
  std::vector<Branch> branches(graph.vertexCount());
  // Without a root, whole trees are compared by their worth, where a huge prize would drown the
  // costs. The best tree costs at most 2 Σy, so any prize above that is as good as infinite.
  const double most =
      prizes.root == kNone ? 4 * family.dual() + std::numeric_limits<double>::min() : kInfinity;
  for (Vertex v = 0; v < graph.vertexCount(); ++v)
    branches[v].worth = std::min(prizes.prize[v], most);
  // The graph's order of edges is kinder to the cache than the order of the merges.
  std::vector<bool> grown(graph.edgeCount());
  for (const Merge& merge : family.merges) grown[merge.edge] = true;
  for (EdgeId id = 0; id < graph.edgeCount(); ++id) {
    if (!grown[id]) continue;
    for (const Vertex end : {graph.edge(id).u, graph.edge(id).v}) {
      ++branches[end].degree;
      branches[end].edges ^= id;
    }
  }

  std::vector<Vertex> worthwhile;
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    for (Vertex leaf = v; branches[leaf].degree == 1 && leaf != prizes.root;) {
      Branch& branch = branches[leaf];
      const Edge& edge = graph.edge(branch.edges);
      Branch& above = branches[edge.other(leaf)];
      branch.degree = 0;
      --above.degree;
      above.edges ^= branch.edges;
      if (branch.worth > edge.cost) {
        above.worth += branch.worth - edge.cost;
        worthwhile.push_back(leaf);
      }
      leaf = edge.other(leaf);
    }
  }
  if (branches.empty()) return {};

  const auto richest =
      std::max_element(branches.begin(), branches.end(),
                       [](const Branch& a, const Branch& b) { return a.worth < b.worth; });
  std::vector<bool> inTree(graph.vertexCount());
  inTree[prizes.root != kNone ? prizes.root : richest - branches.begin()] = true;
  std::vector<EdgeId> kept;
  for (auto v = worthwhile.rbegin(); v != worthwhile.rend(); ++v) {
    const EdgeId up = branches[*v].edges;
    if (!inTree[graph.edge(up).other(*v)]) continue;
    inTree[*v] = true;
    kept.push_back(up);
  }
  return kept;
}

}  // namespace prizeforest
