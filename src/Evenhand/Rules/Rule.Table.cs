using Evenhand.Rules;
using Evenhand.Rules.Constructive;
using Evenhand.Rules.Lottery;
using Evenhand.Rules.Optimizing;
using Evenhand.Rules.PriceBounded;

namespace Evenhand;

// The one table of rules. The command line, the page and the tests are generated from it.
public sealed partial class Rule
{
    private static readonly List<Rule> Table = [];

    /// <summary>Every rule, the default first.</summary>
    public static IReadOnlyList<Rule> All { get; } = Table.AsReadOnly();

    /// <summary>The default: the allocation of highest welfare among those that are envy-free up to one item.</summary>
    public static Rule BestEf1 { get; } = Add("best-ef1", new BestWelfareMethod(
        FairnessProperty.Ef1,
        "Gives the highest total value among the divisions in which any envy vanishes once one item is set aside.",
        "EF1, with the highest welfare that EF1 allows, proved. Under constraints it may prove that nothing is EF1."));

    /// <summary>Agents take turns picking their best remaining item.</summary>
    public static Rule RoundRobin { get; } = Add("round-robin", new RoundRobinMethod());

    /// <summary>Round-robin for two agents, each sparing among equals the item that the other values more.</summary>
    public static Rule M2rr { get; } = AddSpecialist("m2rr", new M2rrMethod());

    /// <summary>Rounds of maximum-weight matchings between the agents and the remaining items.</summary>
    public static Rule Rmm { get; } = AddSpecialist("rmm", new RmmMethod());

    /// <summary>The allocation of highest welfare, fairness ignored.</summary>
    public static Rule MaxWelfare { get; } = Add("max-welfare", new MaxWelfareMethod());

    /// <summary>An unenvied agent picks next, and agents on a cycle of envy swap bundles.</summary>
    public static Rule EnvyCycle { get; } = AddSpecialist("envy-cycle", new EnvyCycleMethod());

    /// <summary>The most agents with a positive value, then the highest product of their values.</summary>
    public static Rule Nash { get; } = Add("nash", new NashMethod());

    /// <summary>The best for the worst off, then for the next, and so on.</summary>
    public static Rule Leximin { get; } = Add("leximin", new LeximinMethod());

    /// <summary>The highest fraction of her maximin share that every agent can get at once.</summary>
    public static Rule MaximinShare { get; } = AddSpecialist("maximin-share", new MaximinShareMethod());

    /// <summary>The allocation of highest welfare among those that are envy-free up to any valued item.</summary>
    public static Rule BestEfx { get; } = AddSpecialist("best-efx", new BestWelfareMethod(
        FairnessProperty.Efx,
        "Gives the highest total value among the divisions in which any envy vanishes whichever valued item is set aside.",
        "EFX, with the highest welfare that EFX allows, proved; or a proof that nothing is EFX."));

    /// <summary>The allocation of highest welfare among those that are envy-free.</summary>
    public static Rule BestEnvyFree { get; } = Add("best-envy-free", new BestWelfareMethod(
        FairnessProperty.EnvyFree,
        "Gives the highest total value among the divisions in which nobody envies anybody.",
        "Envy-free, with the highest welfare that allows, proved; or a proof that nothing is envy-free."));

    /// <summary>Two agents: EF1 for any values, and a price of at most 12/11 for normalised ternary ones.</summary>
    public static Rule AdjustedWinner { get; } = AddSpecialist("adjusted-winner", new AdjustedWinnerMethod());

    /// <summary>Three agents with ternary values: EF1, and a price of at most 6/5 if they are normalised.</summary>
    public static Rule ThreePiles { get; } = AddSpecialist("three-piles", new ThreePilesMethod());

    /// <summary>Any n agents with ternary values: EF1, and if they are normalised, within the exact price of EF1 for n.</summary>
    public static Rule Tickets { get; } = AddSpecialist("tickets", new TicketsMethod());

    /// <summary>The EF1 allocation in which the greatest envy is least, and among those the one of highest welfare.</summary>
    public static Rule LeastEnvy { get; } = Add("least-envy", new LeastEnvyMethod());

    /// <summary>Chances that nobody would swap for another's, from which one EF1 allocation is drawn.</summary>
    public static Rule Lottery { get; } = Add("lottery", new LotteryMethod());

    private static Rule AddSpecialist(string id, Method method) => Add(id, method, isSpecialist: true);

    private static Rule Add(string id, Method method, bool isSpecialist = false)
    {
        Table.Add(new(id, method, isSpecialist));
        return Table[^1];
    }
}
