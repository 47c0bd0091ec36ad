using Evenhand.Common;

namespace Evenhand.Formats.Writing;

/// <summary>What a division and a check have in common, so that each form is written once for both.</summary>
internal sealed class Findings
{
    private AllocationSummary? summary;

    public Findings(Division division, WriteOptions options)
        : this(division.Instance, division.Audit, options)
    {
        Division = division;
        MaxWelfare = division.MaxWelfare;
        Price = division.Price;
        Unallocated = division.Unallocated;
        Shares = division.Objective?.Shares;
    }

    public Findings(Check check, WriteOptions options)
        : this(check.Audit.Allocation.Instance, check.Audit, options)
    {
        Check = check;
        MaxWelfare = check.MaxWelfare;
        Price = check.Price;
        Unallocated = check.Unallocated;
        Violations = check.Violations;
        Shares = check.MaximinShares;
    }

    private Findings(Instance instance, Audit? audit, WriteOptions options)
    {
        Instance = instance;
        Audit = audit;
        Options = options;
        Words = new(instance, options.Facts);
        Lists = new(instance, options.Facts, Words);
    }

    public Division? Division { get; }

    public Check? Check { get; }

    public Instance Instance { get; }

    /// <summary>Null when a rule found no allocation at all.</summary>
    public Audit? Audit { get; }

    public WriteOptions Options { get; }

    public Vocabulary Words { get; }

    public ShareLists Lists { get; }

    public Rational? MaxWelfare { get; }

    public Rational? Price { get; }

    public IReadOnlyList<Leftover> Unallocated { get; } = [];

    public IReadOnlyList<Violation> Violations { get; } = [];

    public IReadOnlyList<ResultNote> Notes => field ??=
    [
        .. ResultNote.Of(Division?.Notes ?? Check?.Notes ?? [], Options.Facts),
        .. Audit is not null && ResultNote.OnOverlaps(Audit.Allocation, Words) is { } overlaps ? [overlaps] : Array.Empty<ResultNote>(),
    ];

    public IReadOnlyList<MaximinShare>? Shares { get; }

    /// <summary>Null for a check of an allocation that no rule is known to have made.</summary>
    public string? RuleId => Division?.Rule.Id ?? Options.Claims?.Rule;

    public string? Seed => Division?.Seed ?? Options.Claims?.Seed;

    /// <summary>The note on what a draw or the order of the list settled. People are shown it with the verdict.</summary>
    public ResultNote? OnTheDraw => Notes.FirstOrDefault(note => note.IsOnTheDraw);

    /// <summary>Null unless a lottery was drawn.</summary>
    public ChanceLists? Chances => field ??= Division?.Chances is { } chances ? new(Instance, chances) : null;

    public PlainVerdict Verdict => field ??= new(this);

    public IReadOnlyList<Advice> Advice => field ??= Writing.Advice.On(this);

    /// <summary>Null when the allocation has no money.</summary>
    public Payments? Payments => field ??= Audit is { Allocation.Money: not null } audit ? new(audit, Words) : null;

    /// <summary>Null unless a previous division was divided again.</summary>
    public ChangeList? Changes => field ??= ChangedPairs is { } changes ? new(changes, Options.Previous?.Gone ?? [], Instance) : null;

    public Changes? ChangedPairs => Division?.Changes ?? Check?.Changes;

    /// <summary>The items that may stay closed, and do.</summary>
    public IReadOnlyList<int> Closed => field ??= [.. Unallocated.Select(leftover => leftover.Item).Where(IsClosed)];

    public AllocationSummary? Summary => summary ??= Audit?.Summarize();

    /// <summary>Whether a rule failed to meet the request, so that any allocation shown must be marked.</summary>
    public bool Failed => Division is { Succeeded: false };

    /// <summary>Whether people ranked things that take several of them, such as projects, so that the groups are the result.</summary>
    public bool FormsGroups => Words.AreRanks && Instance.Constraints.Kinds.HasFlag(ConstraintKinds.Copies);

    /// <summary>False too where everyone has a full load, and a table of groups shows the free places.</summary>
    public bool ListsLeftovers => Unallocated.Count > 0 && !(FormsGroups && Audit is { Allocation: var held }
        && Enumerable.Range(0, Instance.Agents.Count).All(agent => held.Bundle(agent).Count == Instance.Constraints.MaxItems(agent)));

    /// <summary>What the worst-off agent gets.</summary>
    public static Rational? LowestValue(Audit? audit) =>
        audit is null ? null : Enumerable.Range(0, audit.Allocation.Instance.Agents.Count).Min(audit.ValueOf);

    public static Rational? LowestValueWithMoney(Audit? audit) =>
        audit is null ? null : Enumerable.Range(0, audit.Allocation.Instance.Agents.Count).Min(agent => ValueWithMoney(audit, agent));

    /// <summary>What is held against her proportional share.</summary>
    public static Rational WholeShare(Audit audit, int agent) =>
        ValueWithMoney(audit, agent) + audit.Allocation.Instance.Constraints.HeadStart(agent);

    public static Rational ValueWithMoney(Audit audit, int agent) => audit.ValueOf(agent) + (audit.Allocation.Money?[agent] ?? 0);

    /// <summary>The least that is not lopsided: a proportional share, less a quarter of its size.</summary>
    public static Rational LeastEvenPart(Rational share) => share - (share * share.Sign / 4);

    /// <summary>Whether the item may stay closed, and does.</summary>
    public bool IsClosed(int item) => Instance.Constraints.IsOptional(item) && Instance.Constraints.Copies(item) > 0
        && Audit?.Allocation.Holders(item).Count == 0;

    /// <summary>An agent's paragraph, with figures and items written as the rest of the result has them.</summary>
    public string? Explanation(int agent) => Audit?.Explain(agent, Words.Amount, items => English.List(Lists.Names(items)))
        + (Chances is { } chances ? $" Your chances before the draw were: {chances.Of(agent)}." : "");

    public IEnumerable<string> AllNotes() => Options.ReadingNotes.Concat(Notes.Where(note => !note.IsOnTheDraw).Select(note => note.Text));
}
