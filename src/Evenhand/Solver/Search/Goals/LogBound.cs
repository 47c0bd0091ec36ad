using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Goals;

/// <summary>
/// A plane that lies above the logarithm of one agent's utility, in her units, wherever that is a whole number from 1 up.
/// </summary>
internal sealed record LogBound(int Agent, double Constant, double PerUnit, double PerItem)
{
    /// <summary>The line that is log k at so many units, and log (k + 1) at one more.</summary>
    public static LogBound Secant(int agent, double units, double k)
    {
        double slope = k <= Tolerances.LargestSecant ? Math.Log((k + 1) / k) : 1 / k;
        return new(agent, Math.Log(k) - (slope * units), slope, 0);
    }

    /// <summary>
    /// The plane through k of her best items, k + 1 of them, and one unit less than that with k + 1 items. It knows what a secant
    /// does not: that a utility between two multiples of her best value takes as many items as the higher one.
    /// </summary>
    public static LogBound? ByLoad(int agent, double k, long best)
    {
        if (best * (k + 1) > Tolerances.LargestSecant)
        {
            return null;
        }

        double perBestItem = Math.Log((k + 1) / k);
        double perUnit = Math.Log(best * (k + 1) / ((best * (k + 1)) - 1));
        return new(agent, Math.Log(best * k) - (perBestItem * k), perUnit, perBestItem - (perUnit * best));
    }

    /// <summary>Its height. The constant is dropped for an agent left at 0, whose logarithm does not count.</summary>
    public double At(double units, double load, double present) => (Constant * present) + (PerUnit * units) + (PerItem * load);
}
