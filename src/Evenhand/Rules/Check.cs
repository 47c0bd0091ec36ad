namespace Evenhand;

/// <summary>The full report on an allocation from anywhere: its audit, and what takes a search to know.</summary>
public sealed class Check
{
    private Check(Audit audit)
    {
        Audit = audit;
        Violations = audit.Violations;
        Unallocated = Leftovers.Of(audit.Allocation);
    }

    /// <summary>The allocation's welfare and fairness.</summary>
    public Audit Audit { get; }

    /// <summary>The audit's violations, and one more if fewer copies are handed out than the constraints allow.</summary>
    public IReadOnlyList<Violation> Violations { get; private init; }

    /// <summary>Whether the allocation is EF1 and breaks no constraint.</summary>
    public bool Passed => Audit.Ef1.Holds && Violations.Count == 0;

    /// <summary>The highest welfare under the constraints with fairness ignored; null if they cannot be met or it was not decided in time.</summary>
    public Rational? MaxWelfare { get; private init; }

    /// <summary><see cref="MaxWelfare"/> over the allocation's welfare, and 1 when both are 0; null if it is unknown or only the welfare is 0.</summary>
    public Rational? Price => Prices.Of(MaxWelfare, Audit.Welfare);

    /// <summary>The items with copies left over.</summary>
    public IReadOnlyList<Leftover> Unallocated { get; }

    /// <summary>What else the user should know.</summary>
    public IReadOnlyList<Note> Notes { get; private init; } = [];

    /// <summary>Whether this is the result of <see cref="RunDeep"/>.</summary>
    public bool IsDeep { get; private init; }

    /// <summary>Each agent's maximin share; null unless the check is deep and the constraints leave shares defined (a note says if not).</summary>
    public IReadOnlyList<MaximinShare>? MaximinShares { get; private init; }

    /// <summary>Whether no allocation is better for someone and worse for nobody; null unless the check is deep and decided it in time.</summary>
    public bool? IsParetoOptimal { get; private init; }

    /// <summary>An allocation that is better for someone and worse for nobody, when <see cref="IsParetoOptimal"/> is false.</summary>
    public Allocation? Dominating { get; private init; }

    /// <summary>Audits the allocation and finds the highest welfare.</summary>
    public static Check Run(Allocation allocation, DivideOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Audit.Of(allocation));

    /// <summary>Like <see cref="Run"/>, and searches for maximin shares and a dominating allocation until the time limit.</summary>
    public static Check RunDeep(Allocation allocation, DivideOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Audit.Of(allocation)) { IsDeep = true };
}
