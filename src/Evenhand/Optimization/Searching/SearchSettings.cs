namespace Evenhand.Optimization;

/// <summary>How a search is run.</summary>
internal sealed record SearchSettings(Deadline Deadline, int Seed, int Threads)
{
    /// <summary>A limit on counted effort, in roughly nanoseconds. Unlike the deadline, it always stops a search at the same place.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>Told the best plan and the bound on the linear objective after each round, on the calling thread.</summary>
    public Action<Plan?, double>? Observer { get; init; }
}
