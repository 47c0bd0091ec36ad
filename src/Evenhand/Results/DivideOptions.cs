using System.Globalization;
using Evenhand.Results;

namespace Evenhand;

/// <summary>How a rule, a comparison or a check is run.</summary>
public sealed record DivideOptions
{
    /// <summary>How long a search may take: 10 seconds unless set. <see cref="Timeout.InfiniteTimeSpan"/> for no limit.</summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "The time limit cannot be negative.");
    } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Decides every draw, such as that among equally good allocations. The same seed gives each agent the same optimal allocation, in
    /// whatever order the agents are listed.
    /// </summary>
    public int Seed { get; init; }

    /// <summary>
    /// Any text, such as numbers announced after the answers are in, in place of <see cref="Seed"/>. Spaces around it do not count, and a
    /// whole number draws as that seed does.
    /// </summary>
    public string? SeedText
    {
        get;
        init => field = value?.Trim() switch
        {
            "" => throw new ArgumentException("A seed cannot be empty.", nameof(value)),
            var text =>
                int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? AsText(number) : text,
        };
    }

    /// <summary>Who goes first under a rule that <see cref="Rule.TakesTurns"/>: the first listed, unless set. Others refuse it.</summary>
    public TurnOrder? Order { get; init; }

    /// <summary>The most threads to use: one for each processor unless set. It never changes an optimal result.</summary>
    public int Threads
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(value), "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>Told the state of a search that lasts, a few times a second, on the calling thread.</summary>
    public IProgress<SearchProgress>? Progress { get; init; }

    /// <summary>Whether to make the lowest value of anyone's bundle as high as the rule can, before all else.</summary>
    public bool BestMinValue { get; init; }

    /// <summary>
    /// An earlier division, written with this instance's agents and items. As few of its pairs are dropped as the rule allows.
    /// </summary>
    public Allocation? Previous { get; init; }

    /// <summary>With <see cref="Previous"/>: the best result within so many dropped pairs, in place of the fewest.</summary>
    public int? MaxChanges
    {
        get;
        init => field = value is not < 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The changes cannot be negative.");
    }

    /// <summary>
    /// Whether to make the sum of the squared loads, each over its entitlement, as low as the rule can, after any changes.
    /// </summary>
    public bool EvenLoads { get; init; }

    /// <summary>Whether best-ef1, if it leaves envy, goes on to look for a <see cref="Division.Alternative"/> with less.</summary>
    public bool FindAlternative { get; init; }

    /// <summary>The names of the settings that come before a rule's own aim, which only a search can honour.</summary>
    internal string[] Priorities =>
    [
        .. BestMinValue ? ["the best minimum value"] : Array.Empty<string>(),
        .. Previous is not null ? ["a previous division"] : Array.Empty<string>(),
        .. EvenLoads ? ["even loads"] : Array.Empty<string>(),
    ];

    internal SearchParameters Parameters { get; init; } = new();

    internal string SeedInUse => SeedText ?? AsText(Seed);

    private static string AsText(int seed) => seed.ToString(CultureInfo.InvariantCulture);
}
