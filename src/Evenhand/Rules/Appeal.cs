using Evenhand.Rules.Appeals;
using Evenhand.Solver.Control;

namespace Evenhand;

/// <summary>The true answer to "why did I not get it?". It comes from dividing again with the item pinned to her.</summary>
public sealed class Appeal
{
    private readonly DivideOptions options;

    private Appeal(Audit audit, Rule rule, int agent, int item, DivideOptions options, CancellationToken cancellationToken)
    {
        (Audit, Rule, Agent, Item) = (audit, rule, agent, item);
        this.options = options with { FindAlternative = false };
        Seed = rule.UsesSeed(options) ? options.SeedText : null;
        Constraints constraints = Instance.Constraints;
        Reason = audit.Allocation.Items(agent).Contains(item) ? AppealReason.Held
            : constraints.HasConflict(agent, item) || constraints.Copies(item) == 0 || constraints.MaxItems(agent) == 0 ? AppealReason.Limit
            : rule.Searches ? DivideWithThePin(cancellationToken)
            : rule.TakesTurns ? AppealReason.Turn
            : AppealReason.Draw;
        if (Reason is AppealReason.Tie or AppealReason.Turn or AppealReason.Draw && (Seed is not null || !rule.UsesSeed(options)))
        {
            DivideAgain(cancellationToken);
        }
    }

    /// <summary>The audit of the division that is appealed against.</summary>
    public Audit Audit { get; }

    /// <summary>The rule that made it.</summary>
    public Rule Rule { get; }

    /// <summary>The seed of its draws; null if it had none, or none is known.</summary>
    public string? Seed { get; }

    /// <summary>Who asks.</summary>
    public int Agent { get; }

    /// <summary>What she asks about.</summary>
    public int Item { get; }

    /// <summary>The answer.</summary>
    public AppealReason Reason { get; }

    /// <summary>
    /// The best division found that gives her the item and that the rule accepts, with few changes where that can be done; or null.
    /// </summary>
    public Audit? Alternative { get; private set; }

    /// <summary>
    /// How much lower the welfare less penalty of <see cref="Alternative"/> is. It can be below 0 where another aim comes first.
    /// </summary>
    public Rational? Cost => Audit.WelfareLessPenalty - Alternative?.WelfareLessPenalty;

    /// <summary>When the time ran out, what the cost is proved to be at least; null if no bound was found.</summary>
    public Rational? LeastCost { get; private set; }

    /// <summary>The first of the rule's aims on which <see cref="Alternative"/> differs; null if there is none.</summary>
    public AimKind? DecidingAim { get; private set; }

    /// <summary>The agents who are worse off in <see cref="Alternative"/>, money included.</summary>
    public IReadOnlyList<int> Losers => Alternative is not { } other
        ? []
        : [.. Enumerable.Range(0, Instance.AgentCount).Where(agent => other.ValueWithMoney(agent) < Audit.ValueWithMoney(agent))];

    /// <summary>For <see cref="AppealReason.Unfair"/>, who is wronged in the nearest thing to a fair division; or null.</summary>
    public Witness? Unfairness { get; private set; }

    /// <summary>For <see cref="AppealReason.Limit"/>, what collides with the pin; null if she may not hold it in any case.</summary>
    public Cause? Cause { get; private set; }

    /// <summary>For <see cref="AppealReason.Draw"/>, her chance of the item; null unless <see cref="IsReproduced"/>.</summary>
    public Rational? Chance { get; private set; }

    /// <summary>
    /// Where a draw or an order is the answer, whether the rule gives this very division with these options. If not, they do not account
    /// for it. Null for any other answer, or if the seed is not known or the time ran out.
    /// </summary>
    public bool? IsReproduced { get; private set; }

    private Instance Instance => Audit.Allocation.Instance;

    /// <summary>Answers for a division, under the rule and the options that made it.</summary>
    /// <exception cref="ArgumentException">The division has no allocation, or there is no such agent or item.</exception>
    public static Appeal Of(Division division, int agent, int item, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(division);
        Allocation allocation = division.Allocation ?? throw new ArgumentException("The division has no allocation.", nameof(division));
        return Run(allocation, division.Rule, agent, item, division.Options with { SeedText = division.Seed }, cancellationToken);
    }

    /// <summary>Answers for an allocation from anywhere. Give the options that made it, with its seed as text if that is known.</summary>
    /// <exception cref="ArgumentException">There is no such agent or item.</exception>
    /// <exception cref="UnsupportedInstanceException">The rule refuses the instance.</exception>
    public static Appeal Run(
        Allocation allocation, Rule rule, int agent, int item, DivideOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(allocation);
        ArgumentNullException.ThrowIfNull(rule);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)agent, (uint)allocation.Instance.AgentCount, nameof(agent));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)item, (uint)allocation.Instance.ItemCount, nameof(item));
        return rule.RefusalOf(allocation.Instance, options ??= new()) is { } refusal
            ? throw new UnsupportedInstanceException(refusal)
            : new(Audit.Of(allocation), rule, agent, item, options, cancellationToken);
    }

    private void DivideAgain(CancellationToken cancellationToken)
    {
        Division again = Rule.Divide(Instance, options, cancellationToken);
        if (again is { Succeeded: true, Status: not DivisionStatus.Feasible })
        {
            IsReproduced = Enumerable.Range(0, Instance.AgentCount)
                .All(agent => again.Allocation.Items(agent).AsSpan().SequenceEqual(Audit.Allocation.Items(agent)));
            Chance = IsReproduced == true ? again.Chances?[Agent].FirstOrDefault(entry => entry.Item == Item).Chance : null;
        }
    }

    private AppealReason DivideWithThePin(CancellationToken cancellationToken)
    {
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        Instance pinned = Instance.WithConstraints(table => (table.Pins[Agent] ??= new(Instance.ItemCount)).Add(Item));
        Division division = Rule.Divide(pinned, options, cancellationToken);
        if (!division.Succeeded)
        {
            return division.Status == DivisionStatus.Infeasible
                ? WhyImpossible(division, deadline, cancellationToken)
                : AppealReason.Unknown;
        }

        Alternative = Nearest(division);
        (DecidingAim, int order) = Compare(Alternative, Audit, division);
        if (order < 0 && division.Status != DivisionStatus.Optimal)
        {
            LeastCost = options.Priorities.Length == 0 && division.GreatestEnvyBound is null
                ? Audit.WelfareLessPenalty - division.UpperBound
                : null;
            return AppealReason.Unknown;
        }

        return order < 0 ? AppealReason.Costs : order == 0 ? AppealReason.Tie : AppealReason.NotBest;
    }

    /// <summary>Tells the constraints from fairness by asking for the constraints alone.</summary>
    private AppealReason WhyImpossible(Division failed, Deadline deadline, CancellationToken cancellationToken)
    {
        Division? unfair = failed.Audit is not null ? null : Rule.MaxWelfare.Divide(
            failed.Instance.WithoutMoney(),
            options with
            {
                TimeLimit = deadline.AtLeast(Tuning.Time.GraceForADiagnosis).Remaining,
                BestMinValue = false,
                EvenLoads = false,
                Previous = options.MaxChanges is null ? null : options.Previous,
            },
            cancellationToken);
        if (unfair is { Succeeded: false })
        {
            Cause = unfair.Status == DivisionStatus.Infeasible ? unfair.Cause : null;
            return Cause is null ? AppealReason.Unknown : AppealReason.Limit;
        }

        Unfairness = Rule.GuaranteeFor(failed.Instance) is { } promise ? failed.Audit?.Verdicts[(int)promise].Witness : null;
        return AppealReason.Unfair;
    }

    /// <summary>A swap or the chain of changes that she needs, if it is as good as the whole of the other division.</summary>
    private Audit Nearest(Division division)
    {
        Allocation found = division.Allocation!;
        Audit whole = Audit.Of(new(Instance, [.. Enumerable.Range(0, Instance.AgentCount).Select(found.Items)], found.Money?.ToArray()));
        if (found.Money is not null)
        {
            return whole;
        }

        bool IsAsGood(Audit near)
        {
            bool isAccepted = near.Violations.Count == 0
                && (Rule.GuaranteeFor(division.Instance) is not { } promise || near.Verdicts[(int)promise].Holds)
                && !(options.Previous is { } previous && new Changes(previous, near.Allocation).Dropped.Count > options.MaxChanges);

            // Among divisions of one total best-ef1 prefers less envy, so more of it would look like the reason.
            bool addsEnvy = Rule == Rule.BestEf1 && near.WelfareLessPenalty == Audit.WelfareLessPenalty
                && near.GreatestEnvy > Rational.Max(Audit.GreatestEnvy, whole.GreatestEnvy);
            return isAccepted && !addsEnvy && Compare(near, whole, division).Order >= 0;
        }

        return NearestDivision.Swaps(Audit.Allocation, Agent, Item)
            .Append(NearestDivision.Between(Audit.Allocation, whole.Allocation, Agent, Item))
            .Select(Audit.Of).FirstOrDefault(IsAsGood) ?? whole;
    }

    /// <summary>Above 0 if the first is better, with the aim that decides it.</summary>
    private (AimKind? Aim, int Order) Compare(Audit first, Audit second, Division solved) =>
        Rule.Scores(first, solved).Zip(Rule.Scores(second, solved))
            .Select(pair => (Aim: (AimKind?)pair.First.Aim, Order: pair.First.Score.CompareTo(pair.Second.Score)))
            .FirstOrDefault(compared => compared.Order != 0);
}
