#pragma once

#include <span>
#include <vector>

#include "bounds/payers.h"
#include "common/budget.h"
#include "model/certificate.h"
#include "model/problem.h"

namespace prizeforest {

/// The demands as payers: each with the vertices that one tree must hold to serve it. There are
/// none for a demand that is always met, or that several trees can meet together. A reach demand
/// has the root too, unless that is free.
Payers demandsAsPayers(const Problem& problem);

/// Whether the vertex has so many edges that most trees will pass through it.
bool isJunction(const Graph& graph, Vertex vertex);

/// Classes for all the trees that serve a demand. Few classes, and early ones that cost their trees
/// much, leave little for the later ones to prove.
class TreeClasses {
 public:
  /// `weights` say how much each demand matters. Measuring takes about `steps`.
  TreeClasses(const Problem& problem, const Payers& demands, std::span<const double> weights,
              Steps steps, Budget& budget);

  /// Free roots, then hubs, then the other demands.
  const std::vector<TreeClass>& list() const { return list_; }

  /// Puts the demands' classes in the order of falling `keys`, which go by demand.
  void sortBy(std::span<const double> keys);

  /// How far apart the demand's vertices are, at least. 0 for a demand without a class of its own.
  double length(DemandId demand) const { return lengths_[demand]; }
  /// What it costs to serve the demand alone, at most. May be infinite.
  double costAlone(DemandId demand) const { return costsAlone_[demand]; }

  /// The distances from a few vertices. None if each demand could be measured on its own.
  const std::vector<std::vector<double>>& landmarks() const { return landmarks_; }
  double lengthByLandmarks(DemandId demand) const;

 private:
  void classifyByVertices(TreeClass::Kind kind, std::span<const double> weights,
                          std::vector<bool>& classified);
  void measure(Steps steps, Budget& budget);

  const Graph& graph_;
  const Payers& demands_;
  std::vector<TreeClass> list_;
  Index firstByDemand_ = 0;
  std::vector<double> lengths_;
  std::vector<double> costsAlone_;
  std::vector<std::vector<double>> landmarks_;
};

}  // namespace prizeforest
