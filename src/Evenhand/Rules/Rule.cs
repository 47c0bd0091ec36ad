using Evenhand.Common;
using Evenhand.Draws;
using Evenhand.Rules;
using Evenhand.Solver.Control;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand;

/// <summary>A way to divide an instance. Rules hold no state, so one may run on many threads at once.</summary>
public sealed partial class Rule
{
    private readonly Method method;

    private Rule(string id, Method method, bool isSpecialist)
    {
        Id = id;
        IsSpecialist = isSpecialist;
        this.method = method;
    }

    /// <summary>The name by which scripts and saved results know the rule, such as "best-ef1".</summary>
    public string Id { get; }

    /// <summary>What the rule does, in a sentence.</summary>
    public string Summary => method.Summary;

    /// <summary>What it promises and when, in a sentence.</summary>
    public string Guarantee => method.Guarantee;

    /// <summary>The constraints that it honours. It refuses an instance with any other.</summary>
    public ConstraintKinds Supports => method.Supports;

    /// <summary>Whether it divides chores. If not, it refuses an instance with a value below 0.</summary>
    public bool SupportsNegativeValues => method.TakesNegatives;

    /// <summary>
    /// Whether it searches for an optimum. Its ties are then drawn, so a place in the list never decides who does better.
    /// </summary>
    public bool Searches => method.Searches;

    /// <summary>Whether it takes people one after another, in the <see cref="DivideOptions.Order"/> that is asked for.</summary>
    public bool TakesTurns => method.TakesTurns;

    /// <summary>Whether it is mainly of interest to researchers. Lists for people show these apart from the everyday rules.</summary>
    public bool IsSpecialist { get; }

    /// <summary>The rule with this id, in any letter case, or null.</summary>
    public static Rule? Find(string id) => All.FirstOrDefault(rule => string.Equals(rule.Id, id, StringComparison.OrdinalIgnoreCase));

    /// <summary>The property that the rule's successful result on this instance is sure to have, if there is one.</summary>
    public FairnessProperty? GuaranteeFor(Instance instance) => RefusalOf(instance) is null ? method.Promise(instance) : null;

    /// <summary>
    /// The price that the rule is proved not to exceed on this instance; null unless the instance meets the conditions of a theorem.
    /// </summary>
    public Rational? PriceBoundFor(Instance instance) => RefusalOf(instance) is null ? method.PriceBound(instance) : null;

    /// <summary>Why the rule cannot divide this instance, or null if it can.</summary>
    public string? RefusalOf(Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ConstraintKinds refused = instance.Constraints.Kinds & ~Supports;
        return refused != ConstraintKinds.None ? $"{Id} does not support {English.List(ConstraintNames.Of(refused))}"
            : instance.HasNegativeValues && !SupportsNegativeValues ? $"{Id} does not support negative values (chores)"
            : method.Objection(instance) is { } objection ? $"{Id} {objection}"
            : null;
    }

    /// <summary>Why the rule cannot divide this instance with these options, or null if it can.</summary>
    public string? RefusalOf(Instance instance, DivideOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return RefusalOf(instance)
            ?? (!Searches && options.Priorities is [_, ..] refused ? $"{Id} does not support {English.List(refused)}" : null)
            ?? (TakesTurns || options.Order is null ? null : $"{Id} does not take turns, so it has no order to set: its ties are drawn");
    }

    /// <summary>
    /// Divides the instance and audits the result. Neither the time limit nor cancellation throws:
    /// both end a search early, and the result holds the best allocation so far with an honest bound.
    /// </summary>
    /// <exception cref="UnsupportedInstanceException">The rule refuses the instance: see <see cref="RefusalOf(Instance)"/>.</exception>
    /// <exception cref="ArgumentException">
    /// The previous division has other agents or items, or there is none to limit changes from.
    /// </exception>
    public Division Divide(Instance instance, DivideOptions? options = null, CancellationToken cancellationToken = default) =>
        RefusalOf(instance, options ??= new()) is { } refusal
            ? throw new UnsupportedInstanceException(refusal)
            : Run(instance, options, null, cancellationToken);

    /// <inheritdoc/>
    public override string ToString() => Id;

    internal bool UsesSeed(DivideOptions options) => !TakesTurns || options.Order == TurnOrder.Drawn;

    internal bool FavoursTheFirst(Instance instance) => method.FavoursTheFirst(instance);

    /// <summary>All that the rule maximises under the options of <paramref name="solved"/>, in order, for any allocation.</summary>
    internal IEnumerable<(AimKind Aim, Rational Score)> Scores(Audit audit, Division solved)
    {
        (Allocation allocation, DivideOptions options) = (audit.Allocation, solved.Options);
        Constraints constraints = allocation.Instance.Constraints;
        IEnumerable<int> agents = Enumerable.Range(0, allocation.Instance.AgentCount);
        int changes = options is { Previous: { } previous, MaxChanges: null } ? new Changes(previous, allocation).Dropped.Count : 0;
        Rational Unevenness(int agent) =>
            (Rational)allocation.Items(agent).Length * allocation.Items(agent).Length / constraints.Entitlement(agent);
        return
        [
            (AimKind.Copies, constraints.Handout == Handout.Partial ? 0 : allocation.Copies),
            (AimKind.Settled, method.SettlesMoneyFirst && audit.IsSettled ? 1 : 0),
            (AimKind.MinValue, options.BestMinValue ? agents.Min(audit.ValueOf) : 0),
            (AimKind.Changes, -changes),
            (AimKind.EvenLoads, options.EvenLoads ? -agents.Select(Unevenness).Aggregate((sum, part) => sum + part) : 0),
            .. method.Scores(audit, solved),
        ];
    }

    internal Division Run(Instance instance, DivideOptions options, MaxWelfareResult? known, CancellationToken cancellationToken)
    {
        Job job = Start(instance, options, known, cancellationToken);
        return Inspection.Conclude(this, job, method.Run(job));
    }

    internal Job Start(Instance instance, DivideOptions options, MaxWelfareResult? known, CancellationToken cancellationToken)
    {
        bool fits = options.Previous?.Instance is { } before
            ? before.Agents.SequenceEqual(instance.Agents) && before.Items.SequenceEqual(instance.Items)
            : options.MaxChanges is null;
        if (!fits)
        {
            throw new ArgumentException("Changes are counted from a previous division of the same agents and items.", nameof(options));
        }

        Lineup LineUp() => !UsesSeed(options) ? Lineup.AsListed(instance)
            : TakesTurns ? Lineup.ForTurns(instance, options.SeedInUse)
            : Lineup.ForTies(instance, options.SeedInUse);
        return new(Id, LineUp, options, new Deadline(TimeToSearch(instance, options.TimeLimit), cancellationToken), known)
        {
            Promise = method.PromisesOnlyOfItsOptimum && options.Priorities.Length > 0 ? null : method.Promise(instance),
        };
    }

    /// <summary>The limit, less what auditing the result will roughly take, which matters only for millions of values.</summary>
    private static TimeSpan TimeToSearch(Instance instance, TimeSpan limit)
    {
        double values = 0;
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            values += instance.Row(agent).Stored.Length;
        }

        double copies = Enumerable.Range(0, instance.ItemCount)
            .Sum(item => (double)Math.Min(instance.Constraints.Copies(item), instance.AgentCount));
        double ofAllPairs = Tuning.Time.SecondsToAuditAPair * instance.AgentCount * instance.AgentCount;
        double ofHolders = Tuning.Time.SecondsToAuditAHolder * values * copies / Math.Max(1, instance.ItemCount);
        double secondsToAudit = (Tuning.Time.SecondsToAuditAValue * values) + Math.Min(ofAllPairs, ofHolders);
        return limit == Timeout.InfiniteTimeSpan ? limit : limit - TimeSpan.FromSeconds(Math.Min(limit.TotalSeconds / 4, secondsToAudit));
    }
}
