namespace Evenhand.Optimization;

/// <summary>What a search established.</summary>
/// <param name="Best">The best plan found.</param>
/// <param name="IsProved">Whether nothing is better; with no plan, that there is none.</param>
/// <param name="Bound">What the linear objective of a better plan cannot exceed; infinite if unknown.</param>
internal sealed record SearchResult(Plan? Best, bool IsProved, double Bound)
{
    /// <summary>With no plan, the nearest to fair that was found within the constraints.</summary>
    public Plan? LeastEnvious { get; init; }
}
