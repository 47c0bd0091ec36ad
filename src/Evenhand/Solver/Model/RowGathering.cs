namespace Evenhand.Solver.Model;

/// <summary>
/// Makes one family of many single rows that differ only in their one agent, or in their one type. A pair then finds its rows without
/// looking through them all, and a flow can take those that are groups.
/// </summary>
internal static class RowGathering
{
    /// <summary>A family has a row for every agent or type, so it pays only if more than one in so many have a bound.</summary>
    public const int SparsestFamily = 8;

    public static List<RowFamily> Gather(List<RowFamily> families, LimitScope each, Func<int, bool> isOptional)
    {
        RowWeights Own(RowFamily family) => each == LimitScope.EachAgent ? family.Agents : family.Types;
        RowWeights Shared(RowFamily family) => each == LimitScope.EachAgent ? family.Types : family.Agents;

        // A row for each type is excused while its type is closed, and a row for each agent never is.
        bool IsSingle(RowFamily family) => family.Each == LimitScope.Together && Own(family).MemberCount == 1
            && (family.Excused >= 0) == (each == LimitScope.EachItem && family.Leasts[0] > 0 && isOptional(family.Types.Members[0]));
        List<RowFamily> gathered = families.FindAll(family => !IsSingle(family));
        foreach (IGrouping<(int, RowWeights), RowFamily> alike in families.Where(IsSingle).GroupBy(family => (family.Wish, Shared(family))))
        {
            HashSet<int> subjects = [];
            ILookup<bool, RowFamily> byFirst = alike.ToLookup(family => subjects.Add(Own(family).Members[0]));
            RowFamily first = alike.First();
            if ((long)subjects.Count * SparsestFamily < Own(first).Length)
            {
                gathered.AddRange(alike);
                continue;
            }

            var own = new RowWeights(Own(first).Length, byFirst[true].Select(one => (Own(one).Members[0], Own(one)[Own(one).Members[0]])));
            RowFamily family = each == LimitScope.EachAgent ? first with { Agents = own } : first with { Types = own };
            gathered.Add((family with { Each = each, Excused = -1 })
                .WithBounds(byFirst[true].Select(one => (Own(one).Members[0], one.Leasts[0], one.Mosts[0]))));
            gathered.AddRange(byFirst[false]);
        }

        return gathered;
    }
}
