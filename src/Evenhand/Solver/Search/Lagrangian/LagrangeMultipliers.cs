using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.Subgradient;

namespace Evenhand.Solver.Search.Lagrangian;

/// <summary>
/// A price and a threshold for each pair's envy row (the one that branch and cut adds, with goods and own chores cut down
/// to the threshold), and how they are learnt.
/// Any prices of 0 or more, with any thresholds of 0 or more, give a valid bound, so nothing here needs to be exact.
/// </summary>
internal sealed class LagrangeMultipliers(SparseModel model)
{
    private readonly Pair[][] pairs = Array.ConvertAll(model.Weight, _ => new Pair[model.Agents]);
    private readonly EnvyRule rule = model.Envy;

    /// <summary>What the agent's rows pay for a rise in her own utility.</summary>
    public double OnUtilityOf(int agent)
    {
        double sum = 0;
        foreach (ref Pair pair in pairs[agent].AsSpan())
        {
            sum += pair.Price;
        }

        return sum;
    }

    /// <summary>
    /// What the row charges for the agent's value of each of the other's items, up to the threshold, and what it pays back for the item set
    /// aside.
    /// </summary>
    public (double Price, double Threshold, double Refund) OnEnvy(int agent, int other)
    {
        ref Pair pair = ref pairs[agent][other];
        double price = pair.Price * rule.Ratio(agent, other);
        return rule.SetsAside ? (price, pair.Threshold, price * pair.Threshold) : (price, double.MaxValue, 0);
    }

    /// <summary>What the row pays for the agent's own items, and the size to which it cuts her chores down.</summary>
    public (double Price, double WorstChore) OnOwnItems(int agent, int other) =>
        (pairs[agent][other].Price, pairs[agent][other].Threshold * rule.Ratio(agent, other));

    /// <summary>
    /// Lets each of the agent's prices follow its envy, and says whether she seems to have none that EF1 or envy-freeness forbids.
    /// </summary>
    /// <param name="agent">Whose rows.</param>
    /// <param name="bundles">How she sees each bundle.</param>
    /// <param name="step">How far a price moves when its envy is steadily on one side of 0.</param>
    /// <param name="caution">The part of the item set aside that is counted all the same, so as to err on the fair side.</param>
    public bool Learn(int agent, ReadOnlySpan<BundleFractions> bundles, double step, double caution)
    {
        double own = bundles[agent].Sum;
        (int worst, double worstEnvy, bool content) = (-1, 0, true);

        // Whoever is below 0 envies all the empty bundles alike, and each such agent should price a different one.
        int first = own < 0 ? agent : 0;
        for (int place = 0; place < bundles.Length; place++)
        {
            int other = first + place - (first + place < bundles.Length ? 0 : bundles.Length);

            // The row counts all the other's goods, so it is not valid for someone who could hold fewer.
            if (rule.CountedItems[agent] < model.MaxLoad[other])
            {
                continue;
            }

            double ratio = rule.Ratio(agent, other);
            BundleFractions bundle = bundles[agent].Best > 0 ? WithOwnChores(bundles[other], bundles[agent], ratio) : bundles[other];
            double counted = other == agent ? own : ratio * (bundle.Sum - (rule.SetsAside ? bundle.Best : 0));
            content &= counted <= own + (Math.Abs(own) * Tolerances.ClearRatio);
            if (pairs[agent][other].Price > 0)
            {
                Follow(ref pairs[agent][other], bundle, ratio, own, step, caution);
            }
            else if (other != agent && counted + (ratio * caution * bundle.Best) - own is var envy && envy > worstEnvy)
            {
                (worst, worstEnvy) = (other, envy);
            }
        }

        // Every priced pair costs each subproblem a pass over the types, so only her worst envy gets a new price.
        if (worst >= 0)
        {
            pairs[agent][worst].Trend = 0;
            double ratio = rule.Ratio(agent, worst);
            Follow(ref pairs[agent][worst], WithOwnChores(bundles[worst], bundles[agent], ratio), ratio, own, step, caution);
        }

        return content;
    }

    private void Follow(ref Pair pair, BundleFractions bundle, double ratio, double own, double step, double caution)
    {
        // The row is tightest when exactly one item is above the threshold.
        (double best, double second) = rule.SetsAside ? (bundle.Best, bundle.Second) : (0, 0);
        bool isNew = pair.Spread == 0;
        pair.Threshold += (isNew ? 1 : ThresholdWeight) * (Math.Clamp(pair.Threshold, second, best) - pair.Threshold);
        double counted = bundle.Sum - Math.Max(0, best - pair.Threshold) - Math.Max(0, second - pair.Threshold) - pair.Threshold;
        double envy = (ratio * (counted + (caution * bundle.Best))) - own;
        pair.Trend += TrendWeight * (envy - pair.Trend);
        pair.Spread += (isNew ? 1 : SpreadWeight) * ((envy * envy) + Tolerances.LeastSpread - pair.Spread);
        pair.Price = Math.Max(0, pair.Price + (step * pair.Trend / Math.Sqrt(pair.Spread) / Math.Max(1, ratio)));
    }

    /// <summary>The other's bundle, with the agent's own worst chores among what can be set aside.</summary>
    private static BundleFractions WithOwnChores(BundleFractions theirs, BundleFractions own, double ratio)
    {
        (double worst, double next) = (own.Best / ratio, own.Second / ratio);
        double second = Math.Max(Math.Min(theirs.Best, worst), Math.Max(theirs.Second, next));
        return new(theirs.Sum, Math.Max(theirs.Best, worst), second);
    }

    /// <summary>A row's price and threshold, and the running means of its envy and of the square of that.</summary>
    private record struct Pair(double Price, double Threshold, double Trend, double Spread);
}
