using Evenhand.Instances;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Model;

/// <summary>Groups items that nobody can tell apart into types, so that a search counts them and never permutes them.</summary>
internal sealed class ItemTypes
{
    private readonly int[] typeOf;

    private ItemTypes(int[] typeOf, int[] first)
    {
        this.typeOf = typeOf;
        First = first;
        Size = new int[first.Length];
        foreach (int type in typeOf)
        {
            Size[type]++;
        }
    }

    /// <summary>The first item of each type.</summary>
    public int[] First { get; }

    /// <summary>How many items each type has, which is the most of it that one agent can hold.</summary>
    public int[] Size { get; }

    public static ItemTypes Separate(int items)
    {
        int[] identity = Arithmetic.Indexes(items);
        return new(identity, identity);
    }

    /// <summary>Items are alike if their values and constraints are, and the same agents held them in the previous division.</summary>
    public static ItemTypes Merged(Instance instance, int[][]? previous)
    {
        Constraints constraints = instance.Constraints;
        var partition = new PartitionRefinement(instance.ItemCount);
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            partition.SplitBy(instance.Row(agent));
            partition.SplitOff(constraints.Conflicts(agent));
            partition.SplitOff(constraints.Pins(agent));
            partition.SplitOff(previous?[agent] ?? []);
        }

        foreach (ItemGroup group in constraints.Groups)
        {
            partition.SplitOff([.. group.Items]);
        }

        foreach (Limit limit in constraints.Limits)
        {
            SplitBy(limit, partition, instance.ItemCount);
        }

        void SplitIf(ConstraintKinds used, Func<int, long> key)
        {
            if (constraints.Uses(used))
            {
                partition.SplitBy(SparseRow.Dense(Array.ConvertAll(Arithmetic.Indexes(instance.ItemCount), item => key(item))));
            }
        }

        Dictionary<string, int> categories = [];
        SplitIf(ConstraintKinds.Copies, item => constraints.Copies(item));
        SplitIf(ConstraintKinds.Categories, item => constraints.Category(item) is { } name ? NumberOf(name, categories) : 0);
        SplitIf(ConstraintKinds.ItemConflicts, item => constraints.Rivals(item).IsEmpty ? 0 : item + 1);
        SplitIf(ConstraintKinds.MinCopies, item => constraints.IsOptional(item) ? -item - 1 : constraints.MinCopies(item));
        (int[] typeOf, int[] first) = partition.Number();

        // Merging copies the values, which for a vast table is not worth a handful of twins.
        bool isWorthIt = (long)instance.AgentCount * typeOf.Length < PairsOfAVastTable || first.Length < TypesWorthACopy * typeOf.Length;
        return isWorthIt ? new(typeOf, first) : Separate(typeOf.Length);
    }

    public int TypeOf(int item) => typeOf[item];

    /// <summary>A row by item, in which the items of a type are alike, as a row by type.</summary>
    public SparseRow ByType(SparseRow byItem)
    {
        if (First.Length == typeOf.Length)
        {
            return byItem;
        }

        if (byItem.IsDense)
        {
            return SparseRow.Dense(Array.ConvertAll(First, item => byItem[item]));
        }

        List<int> types = [];
        foreach ((int item, _) in byItem)
        {
            if (First[typeOf[item]] == item)
            {
                types.Add(typeOf[item]);
            }
        }

        return SparseRow.Of([.. types], [.. types.ConvertAll(type => byItem[First[type]])], First.Length);
    }

    /// <summary>A row by type with 1 for the types of these items.</summary>
    public SparseRow Mark(int[] items)
    {
        Holding[] holdings = Count(items);
        return SparseRow.Of(Array.ConvertAll(holdings, holding => holding.Type), Array.ConvertAll(holdings, _ => 1L), First.Length);
    }

    public Holding[] Count(int[] items)
    {
        int[] types = Array.ConvertAll(items, item => typeOf[item]);
        Array.Sort(types);
        List<Holding> holdings = [];
        for (int start = 0, end = 0; start < types.Length; start = end)
        {
            while (end < types.Length && types[end] == types[start])
            {
                end++;
            }

            holdings.Add(new(types[start], end - start));
        }

        return [.. holdings];
    }

    /// <summary>Deals each type's items round and round, so that nobody gets one twice and none goes out too often.</summary>
    public int[][] Deal(Holding[][] bundles)
    {
        int[] next = new int[typeOf.Length];
        int[] cursor = [.. First];
        for (int item = typeOf.Length - 1; item >= 0; item--)
        {
            next[item] = cursor[typeOf[item]];
            cursor[typeOf[item]] = item;
        }

        int[][] dealt = new int[bundles.Length][];
        for (int agent = 0; agent < bundles.Length; agent++)
        {
            int[] items = dealt[agent] = new int[Holding.Total(bundles[agent])];
            int place = 0;
            foreach ((int type, int count) in bundles[agent])
            {
                for (int taken = 0; taken < count; taken++)
                {
                    cursor[type] = next[items[place++] = cursor[type]];
                }
            }
        }

        return dealt;
    }

    /// <summary>An item with a count of its own is like no other.</summary>
    private static void SplitBy(Limit limit, PartitionRefinement partition, int items)
    {
        if (limit.Each == LimitScope.EachItem)
        {
            int[] counted = [.. limit.SubjectsAmong(0, items)];
            partition.SplitBy(SparseRow.Of(counted, Array.ConvertAll(counted, item => item + 1L), items));
        }
        else if (limit.Items is { } weights)
        {
            Rational unit = LimitUnits.Of(limit).OfItems;
            partition.SplitBy(
                SparseRow.Of([.. weights.Keys], [.. weights.Values.Select(weight => (long)(weight / unit).Numerator)], items));
        }
    }

    private static int NumberOf(string name, Dictionary<string, int> numbers) =>
        numbers.TryGetValue(name, out int number) ? number : numbers[name] = numbers.Count + 1;
}
