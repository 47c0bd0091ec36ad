using Evenhand.Instances;

namespace Evenhand.Draws;

/// <summary>
/// The order in which a rule meets the people and the items. A rule breaks its ties by position, so it is fair to people when the
/// positions are drawn.
/// </summary>
internal sealed class Lineup
{
    private readonly int[]? items;

    private Lineup(Instance listed, Instance instance, int[] agents, int[]? items)
    {
        Listed = listed;
        Instance = instance;
        Agents = agents;
        this.items = items;
    }

    /// <summary>The instance as the user gave it.</summary>
    public Instance Listed { get; }

    /// <summary>The same instance in this order.</summary>
    public Instance Instance { get; }

    /// <summary>For each position, the agent's index in <see cref="Listed"/>.</summary>
    public int[] Agents { get; }

    /// <summary>What the order came from, for any further draw; null if it is the order listed.</summary>
    public Draw? Draw { get; private init; }

    public static Lineup AsListed(Instance instance) => new(instance, instance, Arithmetic.Indexes(instance.AgentCount), null);

    /// <summary>For settling ties. It changes with any answer.</summary>
    public static Lineup ForTies(Instance instance, string seed) => Drawn(instance, Draws.Draw.FromSeed(seed).WithAnswersOf);

    /// <summary>For taking turns. No answer may change it, or people could gain by misreporting.</summary>
    public static Lineup ForTurns(Instance instance, string seed) => Drawn(instance, Draws.Draw.FromSeed(seed).WithPeopleOf);

    public int ListedItem(int item) => items?[item] ?? item;

    /// <summary>One entry for each position becomes one for each agent as listed.</summary>
    public T[] ByListedAgent<T>(IReadOnlyList<T> byPosition)
    {
        var byAgent = new T[Agents.Length];
        for (int position = 0; position < byAgent.Length; position++)
        {
            byAgent[Agents[position]] = byPosition[position];
        }

        return byAgent;
    }

    public int[][] ListedBundles(int[][] bundles) =>
        ByListedAgent(items is null ? bundles : Array.ConvertAll(bundles, bundle => Array.ConvertAll(bundle, ListedItem)));

    /// <summary>The opposite of <see cref="ListedBundles"/>.</summary>
    public int[][] BundlesInOrder(int[][] listed)
    {
        int[]? positions = items is null ? null : Arithmetic.Inverse(items);
        return Array.ConvertAll(Agents, agent => listed[agent].Select(item => positions?[item] ?? item).Order().ToArray());
    }

    private static Lineup Drawn(Instance listed, Func<Instance, Draw> drawFor)
    {
        // A file of choices names its items as they come up, so the order of the items follows that of the people.
        int[]? items = ByName(listed.Items);
        Instance sorted = items is null ? listed : listed.Reordered(Arithmetic.Indexes(listed.AgentCount), items);
        Draw draw = drawFor(sorted);
        int[] agents = draw.Order(listed.Agents);
        return new(listed, sorted.Reordered(agents, null), agents, items) { Draw = draw };
    }

    /// <summary>Null if they are in order already. Shorter names go first, so that numbered items are.</summary>
    private static int[]? ByName(IReadOnlyList<string> names)
    {
        int Compare(int left, int right) => names[left].Length != names[right].Length
            ? names[left].Length.CompareTo(names[right].Length)
            : string.CompareOrdinal(names[left], names[right]);
        for (int index = 1; index < names.Count; index++)
        {
            if (Compare(index - 1, index) > 0)
            {
                int[] order = Arithmetic.Indexes(names.Count);
                Array.Sort(order, Compare);
                return order;
            }
        }

        return null;
    }
}
