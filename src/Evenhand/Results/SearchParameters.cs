namespace Evenhand.Results;

/// <summary>
/// What a test or an ablation may set, so that a tiny instance takes the paths of a large one. It changes speed, and which of several
/// optima is found, never what is proved.
/// </summary>
internal sealed record SearchParameters
{
    /// <summary>The methods that may run.</summary>
    public SearchMethods Methods { get; init; } = SearchMethods.All;

    /// <summary>Up to so many rows a basis is inverted whole, which is faster than factorising it.</summary>
    public int MostDenseRows { get; init; } = 300;

    /// <summary>
    /// The effort that the heuristics get before the tree starts, for each pair of an agent and a type beyond the first 500.
    /// </summary>
    public long LeadOfAPair { get; init; } = 300;

    /// <summary>The effort that they get besides, however small the instance.</summary>
    public long LeastLead { get; init; }

    /// <summary>The effort after which a search tries neighbourhoods and dives, and not only its tree.</summary>
    public long EffortBeforeNeighbourhoods { get; init; } = 20_000_000;

    /// <summary>From so many agents cyclic exchanges run. Among fewer, swaps do as well.</summary>
    public int AgentsForExchanges { get; init; } = 30;

    /// <summary>From so many pairs the Lagrangian bounds are worth their steps.</summary>
    public long PairsForMultipliers { get; init; } = 400;

    public bool Runs(SearchMethods method) => (Methods & method) != 0;
}
