namespace Evenhand;

/// <summary>How a rule, a comparison or a check is run.</summary>
public sealed record DivideOptions
{
    /// <summary>How long a search may take: 10 seconds unless set. <see cref="Timeout.InfiniteTimeSpan"/> for no limit.</summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan ? value : throw new ArgumentOutOfRangeException(nameof(value), "The time limit cannot be negative.");
    } = TimeSpan.FromSeconds(10);

    /// <summary>Steers the search, and so which of several equally good allocations it finds. The same seed gives the same optimal allocation.</summary>
    public int Seed { get; init; }

    /// <summary>The most threads to use: one for each processor unless set. It never changes an optimal result.</summary>
    public int Threads
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(value), "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>Told the state of a search that lasts, a few times a second, on the calling thread.</summary>
    public IProgress<SearchProgress>? Progress { get; init; }
}
