namespace Evenhand;

/// <summary>Who holds what in an instance. Immutable. It need not be fair or keep the constraints: the audit judges that.</summary>
public sealed class Allocation
{
    private readonly int[][] bundles;
    private int[][]? holders;

    /// <summary>Takes over <paramref name="bundles"/> and sorts each.</summary>
    internal Allocation(Instance instance, int[][] bundles, Rational[]? money = null)
    {
        Instance = instance;
        Money = money?.AsReadOnly();
        this.bundles = bundles;
        foreach (int[] bundle in bundles)
        {
            SortUnlessSorted(bundle);
        }
    }

    /// <summary>The instance whose items are allocated.</summary>
    public Instance Instance { get; }

    /// <summary>What each agent receives, below 0 if she pays; null if no money changes hands.</summary>
    public IReadOnlyList<Rational>? Money { get; }

    /// <summary>
    /// Whether the rule lottery drew it. Under conflicts such an outcome may place fewer copies than could be placed, which is no fault.
    /// </summary>
    public bool IsLotteryOutcome { get; internal init; }

    /// <summary>How many copies are handed out.</summary>
    internal long Copies => bundles.Sum(bundle => bundle.LongLength);

    /// <summary>Creates an allocation from one list of item indexes for each agent, in the agents' order.</summary>
    /// <exception cref="ArgumentException">There is not one bundle for each agent, or an index is not an item's.</exception>
    public static Allocation Create(Instance instance, IEnumerable<IEnumerable<int>> bundles)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(bundles);
        int[][] copied = [.. bundles.Select(bundle => bundle.ToArray())];
        if (copied.Length != instance.AgentCount)
        {
            throw new ArgumentException($"There are {instance.AgentCount} agents and {copied.Length} bundles.", nameof(bundles));
        }

        return Array.Exists(copied, bundle => Array.Exists(bundle, item => item < 0 || item >= instance.ItemCount))
            ? throw new ArgumentException("A bundle holds an index that is not an item's.", nameof(bundles))
            : new(instance, copied);
    }

    /// <summary>The same bundles with what each agent receives, in the agents' order; below 0 if she pays.</summary>
    /// <exception cref="ArgumentException">There is not one amount for each agent.</exception>
    public Allocation WithMoney(IEnumerable<Rational> money)
    {
        Rational[] amounts = [.. money];
        return amounts.Length == bundles.Length
            ? new(Instance, bundles, amounts)
            : throw new ArgumentException($"There are {bundles.Length} agents and {amounts.Length} amounts.", nameof(money));
    }

    /// <summary>The same allocation, marked as <see cref="IsLotteryOutcome"/>.</summary>
    public Allocation AsLotteryOutcome() => new(Instance, bundles, Money?.ToArray()) { IsLotteryOutcome = true };

    /// <summary>The indexes of the agent's items, in ascending order.</summary>
    public IReadOnlyList<int> Bundle(int agent) => bundles[agent].AsReadOnly();

    /// <summary>The names of the items that the named agent holds, in the instance's order.</summary>
    /// <exception cref="ArgumentException">No agent has this name.</exception>
    public IReadOnlyList<string> ItemsOf(string agent) => Instance.IndexOfAgent(agent) is >= 0 and int index
        ? Array.ConvertAll(bundles[index], item => Instance.Items[item])
        : throw new ArgumentException($"No agent is named '{agent}'.", nameof(agent));

    /// <summary>The indexes of the agents who hold the item, in ascending order.</summary>
    public IReadOnlyList<int> Holders(int item) => HoldersOf(item).AsReadOnly();

    /// <summary>Never write to it.</summary>
    internal int[] HoldersOf(int item) => (holders ??= FindHolders())[item];

    /// <summary>Never write to it.</summary>
    internal int[] Items(int agent) => bundles[agent];

    /// <summary>Whether it must hand out as many copies as the constraints allow.</summary>
    internal bool MustBeFull => !(IsLotteryOutcome && Instance.Constraints.Uses(ConstraintKinds.AgentConflicts));

    /// <summary>The allocation in which two agents have each other's items and money.</summary>
    internal Allocation WithSharesSwapped(int agent, int other)
    {
        T[] Swapped<T>(T[] shares)
        {
            (shares[agent], shares[other]) = (shares[other], shares[agent]);
            return shares;
        }

        return new(Instance, Swapped<int[]>([.. bundles]), Money is null ? null : Swapped<Rational>([.. Money]));
    }

    /// <summary>How many copies of each item are held.</summary>
    internal int[] CountHeld()
    {
        int[] held = new int[Instance.ItemCount];
        foreach (int[] bundle in bundles)
        {
            foreach (int item in bundle)
            {
                held[item]++;
            }
        }

        return held;
    }

    private static void SortUnlessSorted(int[] bundle)
    {
        for (int place = 1; place < bundle.Length; place++)
        {
            if (bundle[place] < bundle[place - 1])
            {
                Array.Sort(bundle);
                return;
            }
        }
    }

    private int[][] FindHolders()
    {
        int[] unplaced = CountHeld();
        int[][] found = Array.ConvertAll(unplaced, count => count == 0 ? [] : new int[count]);
        for (int agent = bundles.Length - 1; agent >= 0; agent--)
        {
            foreach (int item in bundles[agent])
            {
                found[item][--unplaced[item]] = agent;
            }
        }

        return found;
    }
}
