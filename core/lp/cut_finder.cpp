#include "lp/cut_finder.h"

#include <algorithm>

#include "lp/program.h"

namespace prizeforest {
namespace {

constexpr double kNoRoom = 1e-10;

}  // namespace

double CutFinder::maximumFlow(Vertices sources, Vertices sinks, double enough) {
  room_ = capacity_;
  double flow = 0;
  for (const Vertex source : sources) {
    while (true) {
      findLevels(sinks, 1, source);
      if (level_[source] == kNone) break;
      nextArc_.assign(graph_.vertexCount(), 0);
      for (double pushed = 1; pushed > 0;) {
        pushed = push(source, enough - flow);
        flow += pushed;
        if (enough - flow <= kNoRoom) return enough;
      }
    }
  }
  return flow;
}

std::vector<CutFinder::Cut> CutFinder::thinCuts(Vertices sources, Vertices sinks, double need) {
  if (need - maximumFlow(sources, sinks, need) <= kLpTolerance) return {};
  const Cut nearSinks = boundary(1);
  findLevels(sources, 0, kNone);
  return {nearSinks, boundary(0)};
}

void CutFinder::findLevels(Vertices starts, Index flip, Vertex goal) {
  level_.assign(graph_.vertexCount(), kNone);
  reached_.assign(starts.begin(), starts.end());
  for (const Vertex start : starts) level_[start] = 0;
  for (Index i = 0; i < sizeOf(reached_); ++i) {
    const Vertex from = reached_[i];
    for (const Arc& arc : graph_.arcs(from)) {
      if (level_[arc.to] != kNone || room_[wayOf(arc.edge, from, arc.to) ^ flip] <= kNoRoom)
        continue;
      level_[arc.to] = level_[from] + 1;
      if (arc.to == goal) return;
      reached_.push_back(arc.to);
    }
  }
}

double CutFinder::push(Vertex source, double most) {
  std::vector<Way> path;
  for (Vertex at = source; level_[at] != 0;) {
    if (nextArc_[at] < graph_.arcs(at).size()) {
      const Arc& arc = graph_.arcs(at)[nextArc_[at]];
      const Way way = wayOf(arc.edge, at, arc.to);
      if (level_[arc.to] == level_[at] - 1 && room_[way] > kNoRoom) {
        path.push_back(way);
        at = arc.to;
        continue;
      }
    } else {
      if (path.empty()) return 0;
      at = graph_.edge(EdgeId(path.back() / 2)).other(at);
      path.pop_back();
    }
    ++nextArc_[at];
  }
  for (const Way way : path) most = std::min(most, room_[way]);
  for (const Way way : path) {
    room_[way] -= most;
    room_[way ^ 1] += most;
  }
  return most;
}

CutFinder::Cut CutFinder::boundary(Index flip) const {
  Cut cut;
  for (const Vertex inside : reached_) {
    for (const Arc& arc : graph_.arcs(inside)) {
      if (level_[arc.to] == kNone) cut.push_back(wayOf(arc.edge, inside, arc.to) ^ flip);
    }
  }
  return cut;
}

}  // namespace prizeforest
