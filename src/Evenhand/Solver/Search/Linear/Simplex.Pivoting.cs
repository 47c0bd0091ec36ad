using System.Runtime.CompilerServices;
using Evenhand.Solver.Control;
using static Evenhand.Solver.Control.Tuning.Branching;

namespace Evenhand.Solver.Search.Linear;

// The iterations: steepest-edge pricing, and a ratio test that flips bounds to take long steps.
internal sealed partial class Simplex
{
    private const int FlipsBeforeSelecting = 3;

    private readonly TableauRow tableau = new();
    private int[] candidates = [];
    private double[] ratios = [];
    private int leavingPlace;

    /// <summary>After <see cref="SimplexStatus.Infeasible"/>, the multipliers of the contradictory rows, up to sign.</summary>
    public ReadOnlySpan<double> Contradiction => Multipliers(leavingPlace);

    /// <summary>The combination of rows that gives the basic variable at this place in terms of the others.</summary>
    public ReadOnlySpan<double> Multipliers(int place)
    {
        EnsureInverse();
        return inverse.Line(place)[..RowCount];
    }

    /// <summary>Pivots until the basis is optimal, its objective is below the cutoff, a row cannot be met or the pivots run out.</summary>
    public SimplexStatus Solve(double cutoff, int pivotLimit)
    {
        if (candidates.Length < value.Length)
        {
            (candidates, ratios) = (new int[value.Length], new double[value.Length]);
        }

        for (int pivots = 0; ; pivots++)
        {
            if (pivotsSinceRefresh > PivotsBetweenRefreshes + RowCount)
            {
                Refresh();
            }

            EnsureInverse();
            if (Objective < cutoff)
            {
                return SimplexStatus.CutOff;
            }

            if ((leavingPlace = ChooseLeaving()) < 0)
            {
                return SimplexStatus.Optimal;
            }

            if (pivots == pivotLimit)
            {
                return SimplexStatus.Unfinished;
            }

            if (!TryPivot())
            {
                return SimplexStatus.Infeasible;
            }
        }
    }

    private int ChooseLeaving()
    {
        (int best, double bestScore) = (-1, 0);
        double[] weight = inverse.Weight;
        for (int place = 0; place < RowCount; place++)
        {
            int variable = basic[place];
            double excess = double.MaxNative(value[variable] - upper[variable], lower[variable] - value[variable]);
            if (excess > Tolerances.FeasibilityTolerance && excess * excess > bestScore * weight[place])
            {
                (best, bestScore) = (place, excess * excess / weight[place]);
            }
        }

        return best;
    }

    private bool TryPivot()
    {
        int leaving = basic[leavingPlace];
        bool tooHigh = value[leaving] > upper[leaving];
        double target = tooHigh ? upper[leaving] : lower[leaving];
        Work += tableau.Compute(inverse.Line(leavingPlace), Rows, Width, Program.IsSparse);
        int eligible = tableau.ListCandidates(direction, tooHigh ? 1 : -1, reducedGain, candidates, ratios);
        int flips = PassBreakpoints(eligible, Math.Abs(value[leaving] - target));
        if (flips < 0)
        {
            return false;
        }

        int entering = candidates[flips];
        if (flips > 0)
        {
            Flip(candidates.AsSpan(0, flips));
        }

        ExpressInBasis(entering);
        double pivot = basisColumn[leavingPlace];
        if (Math.Abs(pivot - tableau[entering]) > Math.Abs(tableau[entering]) / 2)
        {
            // The two ways of finding the pivot disagree, so the inverse is spoilt.
            Refresh();
            return true;
        }

        double shift = (value[leaving] - target) / pivot;
        MoveBasics(shift);
        value[entering] += shift;
        value[leaving] = target;
        Objective += reducedGain[entering] * shift;

        double dualStep = reducedGain[entering] / pivot;
        tableau.AddTo(reducedGain, -dualStep);
        (reducedGain[entering], reducedGain[leaving]) = (0, -dualStep);
        (direction[entering], direction[leaving]) = (0, lower[leaving] == upper[leaving] ? 0 : tooHigh ? -1 : 1);
        (basic[leavingPlace], placeOf[entering], placeOf[leaving]) = (entering, leavingPlace, NotBasic);
        inverse.Pivot(leavingPlace, basisColumn);
        Work += (Program.IsSparse ? 4 : 8) * RowCount;

        Pivots++;

        // A tiny pivot spoils the inverse quickly.
        pivotsSinceRefresh += Math.Abs(pivot) < Tolerances.TinyPivot ? PivotsBetweenRefreshes / 2 : 1;
        return true;
    }

    /// <summary>
    /// Moves the candidates to flip to the front, with the entering one after them. Returns how many flip, or -1 if all do not suffice.
    /// </summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    private int PassBreakpoints(int count, double excess)
    {
        (double[] costs, int[] variables) = (ratios, candidates);
        void Swap(int one, int other) =>
            (costs[one], costs[other], variables[one], variables[other]) = (costs[other], costs[one], variables[other], variables[one]);
        double Reach(int place) => Math.Abs(tableau[variables[place]]) * (upper[variables[place]] - lower[variables[place]]);

        // Quickselect by weight. Most steps are short, so the first few split at the cheapest.
        for (int passed = 0, end = count; passed < end;)
        {
            int split = passed < FlipsBeforeSelecting ? passed : (passed + end) / 2;
            for (int place = passed + 1; place < end && passed < FlipsBeforeSelecting; place++)
            {
                split = costs[place] < costs[split] ? place : split;
            }

            (int cheaper, double ofCheaper) = (passed, 0);
            Swap(split, end - 1);
            for (int place = passed; place < end - 1 && passed >= FlipsBeforeSelecting; place++)
            {
                if (costs[place] < costs[end - 1] || (costs[place] == costs[end - 1] && place % 2 == 0))
                {
                    ofCheaper += Reach(place);
                    Swap(place, cheaper++);
                }
            }

            Swap(cheaper, end - 1);
            if (excess - ofCheaper <= Tolerances.FeasibilityTolerance && cheaper > passed)
            {
                end = cheaper;
            }
            else if ((excess -= ofCheaper + Reach(cheaper)) <= Tolerances.FeasibilityTolerance || (cheaper + 1 == end && end < count))
            {
                return cheaper;
            }
            else
            {
                passed = cheaper + 1;
            }
        }

        return -1;
    }

    private void Flip(ReadOnlySpan<int> variables)
    {
        foreach (int variable in variables)
        {
            double shift = direction[variable] * (upper[variable] - lower[variable]);
            value[variable] = direction[variable] > 0 ? upper[variable] : lower[variable];
            direction[variable] = -direction[variable];
            Objective += reducedGain[variable] * shift;
            for (int entry = ReadColumn(variable, entryRows, entryFactors) - 1; entry >= 0; entry--)
            {
                rowShift[entryRows[entry]] += entryFactors[entry] * shift;
            }
        }

        AbsorbRowShift();
    }
}
