using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using static Evenhand.Solver.Control.Tuning.Subgradient;

namespace Evenhand.Solver.Search.Lagrangian;

/// <summary>
/// Learns what each envy should cost, by solving the Lagrangian subproblem in runs of growing length and shrinking steps.
/// It bounds fair welfare where the simplex would be too slow, and its bids steer the annealer.
/// With many items to each agent its winners are already very nearly the best fair solution.
/// </summary>
internal sealed class SubgradientMethod(SparseModel model, CommonScale scale)
{
    private LagrangianSubproblem? subproblem;
    private LagrangeMultipliers? prices;
    private double boundBeforeRun = double.PositiveInfinity;
    private double fairWelfare = double.NegativeInfinity;
    private int runLength = FirstRun;
    private int stepsOfRun;

    /// <summary>The welfare that no fair solution exceeds, on the approximate scale.</summary>
    public double Bound { get; private set; } = double.PositiveInfinity;

    /// <summary>The subproblem at the end of its last run.</summary>
    public LagrangianBound? LagrangianBound { get; private set; }

    public bool IsFinished { get; private set; }

    /// <summary>Whether each item has one copy, and loads are loose. Loads and rows are left out, which only raises the bound.</summary>
    public static bool Fits(SparseModel model) =>
        !model.Instance.Constraints.Uses(ConstraintKinds.Copies) && model.MaxLoad.Sum(load => (long)load) >= 1.5 * model.TotalSupply
        && model is { EnvyBinds: true, Envy.Starts: null, Money: null, Penalties: [], Agents: <= MostAgents, Pairs: <= MostPairs }
        && (model.Required == 0 || model.EverythingGoes);

    public void Run(Incumbent incumbent, long budget, Deadline deadline)
    {
        subproblem ??= new(model, scale);
        prices ??= new(model);
        for (long end = subproblem.Work + budget; subproblem.Work < end && !IsFinished && !deadline.HasPassed;)
        {
            float[][]? bids = ++stepsOfRun == runLength ? new float[model.Agents][] : null;
            double bound = subproblem.Solve(prices, bids);
            Bound = Math.Min(Bound, bound);
            if (Learn(subproblem, prices) is { } welfare && welfare > fairWelfare)
            {
                fairWelfare = welfare;
                incumbent.Offer(subproblem.Winners());
            }

            if (bids is not null)
            {
                double gap = Math.Abs(Bound - (incumbent.Best is { } best ? scale.Approximate(scale.Sum(best.Utility)) : 0));
                LagrangianBound = new(bound, subproblem.Winners(), bids);
                IsFinished = runLength > 2 * FirstRun && boundBeforeRun - Bound <= LeastProgress * gap;
                boundBeforeRun = Bound;
                stepsOfRun = 0;
                runLength *= 2;
            }
        }
    }

    /// <summary>Lets the prices respond to the last subproblem. Returns the winners' welfare if they seem fair.</summary>
    private double? Learn(LagrangianSubproblem held, LagrangeMultipliers learner)
    {
        double fineness = (double)FirstRun / runLength;
        double decay = Math.Pow(LastStep / FirstStep, (double)stepsOfRun / runLength);
        double step = held.WorthOfTotal.Average() / Math.Sqrt(model.Agents) * FirstStep * decay * fineness;
        double caution = model.Types >= TypesWorthCaution * model.Agents ? fineness : 0;
        var bundles = new BundleFractions[model.Agents];
        (bool isFair, double welfare) = (true, 0);
        for (int agent = 0; agent < model.Agents; agent++)
        {
            held.Show(agent, bundles);
            isFair &= learner.Learn(agent, bundles, step, caution);
            welfare += held.WorthOfTotal[agent] * bundles[agent].Sum;
        }

        return isFair ? welfare : null;
    }
}
