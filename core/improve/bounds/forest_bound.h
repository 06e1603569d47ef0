#pragma once

#include <vector>

#include "improve/bounds/ceilings.h"
#include "improve/bounds/naming.h"
#include "improve/bounds/tree_prover.h"
#include "improve/shared/random.h"
#include "model/solution.h"

namespace prizeforest {

/// A lower bound for forests. Each demand gets a share, such that unmet demands cost at least their
/// shares, and no tree serves shares above its cost. The shares then add up to a bound.
///
/// Each pass raises all shares a little, and lowers them again wherever the trees of some name
/// could profit. The steps shrink, so the shares settle.
class ForestBound {
 public:
  /// `guide` is a good solution. It only steers: the bounds hold whatever it is.
  ForestBound(const Problem& problem, const Solution& guide, Budget& budget);

  /// Returns a bound, however early the budget runs out. The certificate proves it.
  double pass(const Solution& guide, Certificate& certificate);

  /// What the last pass's shares say of the solutions that cost less than the guide.
  struct Survey {
    double bound = 0;
    /// For each edge, at most the cost of any forest that needs it; may be infinite where that is
    /// not below the guide's.
    std::vector<double> withEdge;
    /// For each demand, at most the cost of any forest that leaves it unmet.
    std::vector<double> withoutDemand;
  };

  /// Whether the penalty is wholly about demands that one tree serves. Surveys and hints need that.
  bool seesWholePenalty() const;
  Survey survey(const Solution& guide);

  /// A guess at a good forest, from one ascent towards this vertex with bold shares.
  struct Hint {
    /// For each edge, about what it would add to the cost.
    std::vector<double> detours;
    /// Those that got to the vertex for less than their ceilings.
    std::vector<DemandId> worthServing;
  };
  Hint hintFrom(Vertex root, const Solution& guide);

 private:
  double rebateFor(const Solution& guide) const;
  double reserveFor(const Solution& guide) const;
  void raiseShares(const Solution& guide);
  double creditOf(const TreeName& name) const;
  void leaveEvident(TreeProver& prover, std::vector<TreeName>& pending, double margin);
  /// With `survey`, it fills that in too.
  double sweep(const Solution& guide, Certificate* certificate, Survey* survey);

  const Problem& problem_;
  Budget& budget_;
  Random random_;
  Payers demands_;
  Ceilings ceilings_;
  /// From 0 up to 1, which says that the demand would rather go unmet than pay more.
  std::vector<double> strain_;
  std::vector<double> shares_;
  Naming naming_;
  double reserve_;
  Index passes_ = 0;
  /// For each demand: how boldly its share is raised, and how much its name has cost the bound.
  std::vector<double> boldness_;
  std::vector<double> trouble_;
};

}  // namespace prizeforest
