using Evenhand.Fairness;

namespace Evenhand;

/// <summary>
/// The exact verdict on an allocation: its welfare, its fairness and any broken constraint. It shares no code with the search.
/// Envy and proportional shares count money and head starts; welfare and values leave them out.
/// </summary>
public sealed class Audit
{
    private readonly Viewpoint[] viewpoints;
    private readonly RivalIndex rivals;
    private readonly EnvyAudit envy;
    private readonly ShareAudit shares;

    private Audit(Allocation allocation)
    {
        Allocation = allocation;
        viewpoints = new Viewpoint[allocation.Instance.AgentCount];
        for (int agent = 0; agent < viewpoints.Length; agent++)
        {
            viewpoints[agent] = new(allocation, agent);
            Welfare += ValueOf(agent);
        }

        rivals = new(allocation);
        envy = new(allocation, viewpoints, rivals);
        shares = new(allocation, viewpoints);
        Verdicts = [.. EnvyTally.Properties.Select(envy.Judge), shares.Proportional, shares.Prop1];
        Violations = new ConstraintAudit(allocation).Find(ValueOf).AsReadOnly();
        MissedWishes = [.. LimitAudit.Missed(allocation, wishes: true)];
        Penalty = LimitAudit.Penalty(MissedWishes);
        bool fair = Ef1.Holds && Violations.Count == 0;
        GreatestShortfall = fair ? shares.GreatestShortfall(Envies) : null;
        Grade = !fair ? FairnessGrade.Unfair
            : EnvyFree.Holds ? FairnessGrade.EnvyFree
            : GreatestShortfall is null ? FairnessGrade.WithinOneItem
            : FairnessGrade.Lopsided;
    }

    /// <summary>The allocation judged.</summary>
    public Allocation Allocation { get; }

    /// <summary>The sum of what each bundle is worth to its holder.</summary>
    public Rational Welfare { get; }

    /// <summary>The counts of wishes that are out of their bounds.</summary>
    public IReadOnlyList<MissedLimit> MissedWishes { get; }

    /// <summary>What the missed wishes cost. <see cref="Welfare"/> leaves it out.</summary>
    public Rational Penalty { get; }

    /// <summary>Whether nobody envies an agent who could still give up money. It is true where there is none.</summary>
    public bool IsSettled => Enumerable.Range(0, viewpoints.Length).All(agent => !envy.TallyOf(agent).EnviesSomeoneWithMoney);

    /// <summary>One verdict for each <see cref="FairnessProperty"/>, in that order.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; }

    /// <summary>Whether nobody envies anybody.</summary>
    public Verdict EnvyFree => Verdicts[(int)FairnessProperty.EnvyFree];

    /// <summary>Whether any envy ends once the other's best good, or the envier's own worst item, is set aside.</summary>
    public Verdict Ef1 => Verdicts[(int)FairnessProperty.Ef1];

    /// <summary>The same as <see cref="Ef1"/>, whichever of the other's goods or of the envier's negative items is set aside.</summary>
    public Verdict Efx => Verdicts[(int)FairnessProperty.Efx];

    /// <summary>Whether everyone gets her proportional share.</summary>
    public Verdict Proportional => Verdicts[(int)FairnessProperty.Proportional];

    /// <summary>Whether everyone would reach her proportional share by adding one item or dropping one.</summary>
    public Verdict Prop1 => Verdicts[(int)FairnessProperty.Prop1];

    /// <summary>The constraints broken. Whether enough copies are handed out can take a search, so that is left to a full check.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>How fair the allocation is, in one word.</summary>
    public FairnessGrade Grade { get; }

    /// <summary>
    /// For the grade <see cref="FairnessGrade.Lopsided"/>, the envious agent who lacks the largest part of her proportional share,
    /// with what she has and what that share is; otherwise null.
    /// </summary>
    public Witness? GreatestShortfall { get; }

    /// <summary>The largest, over pairs, of an agent's envy divided by her <see cref="Instance.AbsoluteTotal"/>; 0 without envy.</summary>
    public Rational GreatestEnvy => envy.Greatest;

    /// <summary>The pair that <see cref="GreatestEnvy"/> belongs to, the first of equals; null if it is 0.</summary>
    public Witness? GreatestEnvyPair => envy.GreatestPair;

    /// <summary>Audits an allocation. Only the pairs in which one agent values something that the other holds take time.</summary>
    public static Audit Of(Allocation allocation)
    {
        ArgumentNullException.ThrowIfNull(allocation);
        return new(allocation);
    }

    /// <summary>What the agent's bundle is worth to her.</summary>
    public Rational ValueOf(int agent) => Allocation.Instance.Unit(agent) * UnitsOf(agent);

    /// <summary>The agent's proportional share of the items, the cash and the head starts, in her own values.</summary>
    public Rational ProportionalShareOf(int agent) => shares.ShareOf(agent);

    /// <summary>How <paramref name="agent"/> sees the bundle of <paramref name="other"/>.</summary>
    public PairView View(int agent, int other) => new(Allocation, viewpoints[agent], other);

    /// <summary>
    /// Up to <paramref name="count"/> other agents: first those who break EF1 for her, then the others whom she envies, then the rest,
    /// each by their share's worth to her. Without negative values or money, bundles worth nothing to her are left out.
    /// </summary>
    public IReadOnlyList<int> ClosestRivals(int agent, int count) => rivals.Closest(viewpoints[agent], count);

    /// <summary>A short paragraph, addressed to the agent, on what she got and how it compares in her own values.</summary>
    public string Explain(int agent) => Explain(agent, amount => amount.ToDisplayString());

    /// <summary>
    /// The same paragraph, with each value and sum of money written by <paramref name="writeAmount"/>, and her own items listed by
    /// <paramref name="nameItems"/> if that is given.
    /// </summary>
    public string Explain(int agent, Func<Rational, string> writeAmount, Func<IReadOnlyList<int>, string>? nameItems = null)
    {
        ArgumentNullException.ThrowIfNull(writeAmount);
        return new Explanation(this, agent, writeAmount, nameItems).Write(envy.TallyOf(agent));
    }

    /// <summary>The figures an organiser acts on: loads, how many assignments were wanted, and what nobody asked for.</summary>
    public AllocationSummary Summarize() => new(Allocation);

    /// <summary>Who pays whom, in exact amounts.</summary>
    public Settlement Settle() => new([.. viewpoints.Select(viewpoint => Allocation.MoneyOf(viewpoint.Agent))]);

    /// <summary>
    /// Who pays whom, in hundredths that add up to the total (itself to the nearest hundredth) and take nobody past her limit.
    /// If the limits leave no such amounts, they stay exact.
    /// </summary>
    public Settlement SettleInCents() => CentRounding.Of(Allocation) is { } rounded ? new(rounded) : Settle();

    internal long UnitsOf(int agent) => viewpoints[agent].Own;

    /// <summary>What the rules that maximise welfare maximise.</summary>
    internal Rational WelfareLessPenalty => Welfare - Penalty;

    internal Rational ValueWithHeadStart(int agent) => ValueOf(agent) + Allocation.Instance.Constraints.HeadStart(agent);

    internal Rational ValueWithMoney(int agent) => ValueOf(agent) + Allocation.MoneyOf(agent);

    internal bool Envies(int agent) => envy.TallyOf(agent).MostEnvied is not null;

    /// <summary>Other agents, among whom are all whom she envies.</summary>
    internal List<int> RivalsOf(int agent) => viewpoints[agent].MindsEveryBundle
        ? [.. Enumerable.Range(0, viewpoints.Length).Where(other => other != agent)]
        : rivals.Listed(viewpoints[agent]);
}
