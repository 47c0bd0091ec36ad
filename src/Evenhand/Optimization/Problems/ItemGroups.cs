using System.Runtime.InteropServices;

namespace Evenhand.Optimization;

/// <summary>
/// The sets of kinds of which one agent may hold only so many: the limited categories, then cliques of conflicting items.
/// </summary>
internal sealed class ItemGroups
{
    private readonly List<int>?[] groupsOfKind;

    public ItemGroups(Constraints constraints, ItemKinds items)
    {
        groupsOfKind = new List<int>?[constraints.Uses(ConstraintKinds.Categories | ConstraintKinds.ItemConflicts) ? items.First.Length : 0];
        if (constraints.Uses(ConstraintKinds.Categories))
        {
            AddCategories(constraints, items);
        }

        Categories = Members.Count;
        if (constraints.Uses(ConstraintKinds.ItemConflicts))
        {
            AddCliques(constraints, items);
        }
    }

    public List<int[]> Members { get; } = [];

    public List<int> Limits { get; } = [];

    /// <summary>How many of the groups, from the first, are categories. Those never overlap, so a flow can honour them.</summary>
    public int Categories { get; }

    public bool IsEmpty => Members.Count == 0;

    public bool HasCliques => Members.Count > Categories;

    public ReadOnlySpan<int> Of(int kind) => IsEmpty ? [] : CollectionsMarshal.AsSpan(groupsOfKind[kind]);

    /// <summary>The kind's limited category, or -1.</summary>
    public int CategoryOf(int kind) => Of(kind) is [int first, ..] && first < Categories ? first : -1;

    private void AddCategories(Constraints constraints, ItemKinds items)
    {
        foreach (IGrouping<string?, int> kinds in Enumerable.Range(0, items.First.Length).GroupBy(kind => constraints.Category(items.First[kind])))
        {
            if (kinds.Key is not null && constraints.CategoryLimits.TryGetValue(kinds.Key, out int limit) && kinds.Sum(kind => items.Size[kind]) > limit)
            {
                Add([.. kinds], limit);
            }
        }
    }

    /// <summary>Covers the conflicts greedily with cliques, which bound a relaxation far better than pairs do.</summary>
    private void AddCliques(Constraints constraints, ItemKinds items)
    {
        // An item with a rival is a kind of its own, and kinds are in the order of their first items.
        int KindOf(int item) => Array.BinarySearch(items.First, item);
        bool Covered(int item, int other) => groupsOfKind[KindOf(item)] is { } mine && groupsOfKind[KindOf(other)] is { } theirs
            && mine.Exists(group => group >= Categories && theirs.BinarySearch(group) >= 0);

        foreach (int item in items.First)
        {
            foreach (int rival in constraints.Rivals(item))
            {
                if (rival < item || Covered(item, rival))
                {
                    continue;
                }

                List<int> clique = [item, rival];
                foreach (int candidate in constraints.Rivals(item))
                {
                    if (clique.TrueForAll(member => constraints.Rivals(member).BinarySearch(candidate) >= 0))
                    {
                        clique.Add(candidate);
                    }
                }

                Add([.. clique.Select(KindOf).Order()], 1);
            }
        }
    }

    private void Add(int[] kinds, int limit)
    {
        foreach (int kind in kinds)
        {
            (groupsOfKind[kind] ??= []).Add(Members.Count);
        }

        Members.Add(kinds);
        Limits.Add(limit);
    }
}
