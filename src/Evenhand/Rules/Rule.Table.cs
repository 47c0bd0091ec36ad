namespace Evenhand;

// The one table of rules. The command line, the page and the tests are generated from it.
public sealed partial class Rule
{
    private static readonly List<Rule> Table = [];

    /// <summary>Every rule, the default first.</summary>
    public static IReadOnlyList<Rule> All { get; } = Table.AsReadOnly();

    /// <summary>Agents take turns picking their best remaining item.</summary>
    public static Rule RoundRobin { get; } = Add("round-robin", new RoundRobinMethod());

    /// <summary>Round-robin for two agents, each sparing among equals the item that the other values more.</summary>
    public static Rule M2rr { get; } = Add("m2rr", new M2rrMethod());

    /// <summary>Rounds of maximum-weight matchings between the agents and the remaining items.</summary>
    public static Rule Rmm { get; } = Add("rmm", new RmmMethod());

    /// <summary>An unenvied agent picks next, and agents on a cycle of envy swap bundles.</summary>
    public static Rule EnvyCycle { get; } = Add("envy-cycle", new EnvyCycleMethod());

    private static Rule Add(string id, Method method)
    {
        Table.Add(new(id, method));
        return Table[^1];
    }
}
