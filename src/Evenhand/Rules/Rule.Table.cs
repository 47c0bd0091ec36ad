namespace Evenhand;

// The one table of rules. The command line, the page and the tests are generated from it.
public sealed partial class Rule
{
    private static readonly List<Rule> Table = [];

    /// <summary>Every rule, the default first.</summary>
    public static IReadOnlyList<Rule> All { get; } = Table.AsReadOnly();

    /// <summary>Agents take turns picking their best remaining item.</summary>
    public static Rule RoundRobin { get; } = Add("round-robin", new RoundRobinMethod());

    private static Rule Add(string id, Method method)
    {
        Table.Add(new(id, method));
        return Table[^1];
    }
}
