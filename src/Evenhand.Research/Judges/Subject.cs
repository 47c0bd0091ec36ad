namespace Evenhand.Research;

/// <summary>A rule whose worst price can be searched for.</summary>
/// <param name="RuleId">The library's name for it.</param>
/// <param name="MostAgents">The most agents that its judge takes.</param>
/// <param name="CreateJudge">Makes the judge of one draft.</param>
internal sealed record Subject(string RuleId, int MostAgents, Func<Draft, Bar, Budget, Judge> CreateJudge)
{
    public const string BestEf1 = "best-ef1";

    /// <summary>The price of EF1 itself comes first.</summary>
    public static IReadOnlyList<Subject> All { get; } =
    [
        new(BestEf1, Draft.MostAgents, (draft, bar, budget) => new BestEf1Judge(draft, bar, budget)),
        new(RoundRobinJudge.RuleId, 6, (draft, bar, budget) => new RoundRobinJudge(draft, bar, budget)),
        new(M2rrJudge.RuleId, 2, (draft, bar, _) => new M2rrJudge(draft, bar)),
        new(RmmJudge.RuleId, 6, (draft, bar, budget) => new RmmJudge(draft, bar, budget)),
    ];

    public static Subject? Find(string ruleId) => All.FirstOrDefault(subject => string.Equals(subject.RuleId, ruleId, StringComparison.OrdinalIgnoreCase));
}
