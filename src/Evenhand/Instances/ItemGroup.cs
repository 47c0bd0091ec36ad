namespace Evenhand;

/// <summary>Items of which one agent may hold only so many, such as the shifts of a week. Unlike categories, groups may overlap.</summary>
public sealed class ItemGroup
{
    internal ItemGroup(string name, int[] items, int limit)
    {
        Name = name;
        Items = items.AsReadOnly();
        Limit = limit;
    }

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    /// <summary>The indexes of its items, in ascending order.</summary>
    public IReadOnlyList<int> Items { get; }

    /// <summary>The most of them that one agent may hold.</summary>
    public int Limit { get; }

    internal static int Compare(ItemGroup left, ItemGroup right) =>
        left.Items.ToArray().AsSpan().SequenceCompareTo([.. right.Items]) is not 0 and int order
            ? order
            : left.Limit.CompareTo(right.Limit);
}
