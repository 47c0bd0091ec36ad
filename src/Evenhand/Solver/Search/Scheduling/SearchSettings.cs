using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>How a search is run.</summary>
internal sealed record SearchSettings(Deadline Deadline, int Seed, int Threads)
{
    /// <summary>
    /// A limit on counted effort, in roughly nanoseconds. Unlike the deadline, it always stops a search at the same place.
    /// </summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>Whether a search that finds nothing fair should go on to look for the nearest thing to it.</summary>
    public bool WantsLeastEnvious { get; init; }

    public SearchParameters Parameters { get; init; } = new();

    /// <summary>Shared by all the searches of one job.</summary>
    public SearchLog Log { get; init; } = new();

    /// <summary>Likewise.</summary>
    public SavedRoot SavedRoot { get; init; } = new();

    /// <summary>Told the best solution and the bound on the linear objective after each round, on the calling thread.</summary>
    public Action<Solution?, double>? Observer { get; init; }
}
