using System.Diagnostics.CodeAnalysis;
using Evenhand.Results;
using Evenhand.Rules;

namespace Evenhand;

/// <summary>What a rule made of an instance: the allocation, its audit, and how good it is known to be.</summary>
public sealed class Division
{
    internal Division(Rule rule, Instance instance, Outcome outcome, Audit? audit, Rational? maxWelfare)
    {
        Rule = rule;
        Instance = instance;
        Status = outcome.Status;
        UpperBound = outcome.UpperBound;
        Objective = outcome.Objective;
        GreatestEnvyBound = outcome.GreatestEnvyBound;
        MinValue = outcome.MinValue;
        Cause = outcome.Cause;
        Audit = audit;
        Chances = outcome.Chances?.Select(IReadOnlyList<(int, Rational)> (own) => own.AsReadOnly()).ToArray().AsReadOnly();
        MaxWelfare = maxWelfare;
        PriceBound = Succeeded ? rule.PriceBoundFor(instance) : null;
        Unallocated = audit is null ? [] : Leftovers.Of(audit.Allocation);
    }

    /// <summary>The rule that was run.</summary>
    public Rule Rule { get; }

    /// <summary>The instance divided.</summary>
    public Instance Instance { get; }

    /// <summary>How much is known about the result.</summary>
    public DivisionStatus Status { get; }

    /// <summary>Whether the allocation is what was asked for: the status is neither infeasible nor unknown.</summary>
    [MemberNotNullWhen(true, nameof(Allocation), nameof(Audit), nameof(Welfare))]
    [MemberNotNullWhen(false, nameof(Reason), nameof(Cause))]
    public bool Succeeded => Status is not (DivisionStatus.Infeasible or DivisionStatus.Unknown);

    /// <summary>
    /// Who gets what. Never null when <see cref="Succeeded"/>. Otherwise it is the least envious allocation found
    /// within the constraints, which is not fair in the rule's sense, or null if there is none.
    /// </summary>
    public Allocation? Allocation => Audit?.Allocation;

    /// <summary>The audit of <see cref="Allocation"/>; null when that is.</summary>
    public Audit? Audit { get; }

    /// <summary>The allocation's welfare; null when there is no allocation.</summary>
    public Rational? Welfare => Audit?.Welfare;

    /// <summary>
    /// The welfare less penalty that no allocation meeting the rule's requirement exceeds; null unless the rule searches for welfare.
    /// </summary>
    public Rational? UpperBound { get; }

    /// <summary>
    /// The highest welfare under the same constraints with fairness ignored; null if they cannot be met or it was not decided in time.
    /// </summary>
    public Rational? MaxWelfare { get; }

    /// <summary>
    /// <see cref="MaxWelfare"/> over <see cref="Welfare"/>, inverted when both are below 0, and 1 when both are 0; null if either is
    /// unknown or their signs differ.
    /// </summary>
    public Rational? Price => Prices.Of(MaxWelfare, Welfare);

    /// <summary>What the price is proved not to exceed; null unless a theorem applies. See <see cref="Rule.PriceBoundFor"/>.</summary>
    public Rational? PriceBound { get; }

    /// <summary>What the rule maximised, where that is not welfare.</summary>
    public Objective? Objective { get; }

    /// <summary>The items with copies left over, in the instance's order.</summary>
    public IReadOnlyList<Leftover> Unallocated { get; }

    /// <summary>Why the request was not met and what would help, in full sentences; null when <see cref="Succeeded"/>.</summary>
    public string? Reason => Cause?.Text;

    /// <summary>The same as data; null when <see cref="Succeeded"/>.</summary>
    public Cause? Cause { get; }

    /// <summary>
    /// For least-envy, a lower bound on the greatest envy of every EF1 allocation. Its <see cref="UpperBound"/> then covers those with no
    /// more envy than this one.
    /// </summary>
    public Rational? GreatestEnvyBound { get; }

    /// <summary>With <see cref="DivideOptions.BestMinValue"/>, the floor that was reached.</summary>
    public Rational? MinValue { get; }

    /// <summary>With <see cref="DivideOptions.Previous"/>, what is different; null without an allocation.</summary>
    public Changes? Changes { get; internal init; }

    /// <summary>
    /// With <see cref="DivideOptions.FindAlternative"/>, a division by least-envy that has less envy and hands out as many copies.
    /// Null says only that none was found.
    /// </summary>
    public Division? Alternative { get; internal init; }

    /// <summary>
    /// For the lottery, each agent's exact chance of each item that she could have won, from the one that she values most.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<(int Item, Rational Chance)>>? Chances { get; }

    /// <summary>The seed of its draws; null if people took turns in the order listed, so that nothing was drawn.</summary>
    public string? Seed { get; internal init; }

    /// <summary>The options that it was made with.</summary>
    public DivideOptions Options { get; internal init; } = new();

    /// <summary>What the search did.</summary>
    public SearchStatistics Statistics { get; internal init; } = new([], 0, 0, []);

    /// <summary>What else the user should know.</summary>
    public IReadOnlyList<Note> Notes { get; internal init; } = [];

    /// <summary>The rule's own time, with its audit.</summary>
    public TimeSpan Elapsed { get; internal init; }
}
