namespace Evenhand.Rules.PriceBounded;

/// <summary>The rule for three agents with ternary values. docs/price-of-ef1/other-rules.md has the rule and its proof.</summary>
internal sealed class ThreePilesMethod : PriceBoundedMethod
{
    public override string Summary =>
        "The most wanted items are sorted into three piles, one a person, which are evened out before the rest is shared.";

    public override string Guarantee => "EF1, for exactly three people with ternary values. With equal totals, a price of at most 6/5.";

    public override string? Objection(Instance instance) =>
        instance.AgentCount == 3 ? UnlessTernary(instance) : $"is for exactly three people, not {instance.AgentCount}";

    public override Outcome Run(Job job) => FromOwners(PileSharing.Owners(new(job.Instance)), agents: 3);

    protected override Rational ProvedPrice(int agents) => new(6, 5);
}
