using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Lagrangian;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>What a search established.</summary>
/// <param name="Best">The best solution found.</param>
/// <param name="IsProved">Whether nothing is better; with no solution, that there is none.</param>
/// <param name="Bound">What the linear objective of a better solution cannot exceed; infinite if unknown.</param>
internal sealed record SearchResult(Solution? Best, bool IsProved, double Bound)
{
    /// <summary>What the subgradient method proved by itself; infinite if it did not run.</summary>
    public double LagrangianBound { get; init; } = double.PositiveInfinity;

    /// <summary>The same for the last root of branch and cut.</summary>
    public double RootBound { get; init; } = double.PositiveInfinity;

    /// <summary>What the linear objective of a better solution cannot exceed, even if it is unfair.</summary>
    public double BoundWithoutEnvy { get; init; } = double.PositiveInfinity;

    /// <summary>The counted effort that it took.</summary>
    public long Effort { get; init; }

    /// <summary>With no solution, the nearest to fair that was found within the constraints.</summary>
    public Solution? LeastEnvious { get; init; }
}
