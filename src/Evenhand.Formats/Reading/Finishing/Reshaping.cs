using Evenhand.Formats.Reading.Catalog;
using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Reading.Finishing;

/// <summary>Makes an instance of some of another's people and items, where an item may be taken several times.</summary>
internal sealed class Reshaping
{
    private readonly Instance original;
    private readonly int[] agents;
    private readonly int[] items;
    private readonly ILookup<int, int> successors;
    private readonly InstanceBuilder builder;

    /// <param name="original">The instance to take from.</param>
    /// <param name="agents">For each new agent, her index in the original.</param>
    /// <param name="items">For each new item, its index in the original and its new name.</param>
    public Reshaping(Instance original, int[] agents, IReadOnlyList<(int Origin, string Name)> items)
    {
        this.original = original;
        this.agents = agents;
        this.items = [.. items.Select(item => item.Origin)];
        successors = Enumerable.Range(0, items.Count).ToLookup(item => items[item].Origin);
        builder = new(agents.Select(agent => original.Agents[agent]), items.Select(item => item.Name));
    }

    /// <summary>Builds the new instance, and makes the facts speak of it.</summary>
    public Instance Build(Source source, InputFacts facts)
    {
        InputLimits.CheckList(source, agents.Length, items.Length, CountEntries());
        foreach ((int agent, int origin) in agents.Index())
        {
            foreach (int valued in original.ValuedItems(origin))
            {
                Rational value = original.Value(origin, valued);
                foreach (int item in successors[valued])
                {
                    builder.SetValue(agent, item, value);
                }
            }
        }

        foreach (FigureField kind in ConstraintCatalog.All.OfType<FigureField>())
        {
            CopyFigures(kind);
        }

        ILookup<int, int> stayers = Enumerable.Range(0, agents.Length).ToLookup(agent => agents[agent]);
        List<string> dropped = [];
        foreach (Limit limit in original.Constraints.Limits)
        {
            if (LimitReshaping.Follow(limit, stayers, successors) is { } followed)
            {
                builder.AddLimit(followed);
            }
            else
            {
                dropped.Add(limit.Name);
            }
        }

        if (dropped.Count > 0)
        {
            source.Note($"Dropped {Phrase.QuotedList([.. dropped.Distinct()])} where it concerned whom or what was left out.");
        }

        foreach (ItemListField kind in ConstraintCatalog.All.OfType<ItemListField>())
        {
            CopyLists(kind);
        }

        foreach (ItemGroup group in original.Constraints.Groups.Where(group => group.Items.Any(successors.Contains)))
        {
            builder.AddGroup(group.Name, group.Items.SelectMany(item => successors[item]), group.Limit);
        }

        CopyAttributes(original.AgentAttributes, agents, builder.SetAgentAttribute);
        CopyAttributes(original.ItemAttributes, items, builder.SetItemAttribute);
        facts.Follow(agents, successors);
        return builder.Build();
    }

    private static void CopyAttributes(IReadOnlyList<AttributeColumn> all, int[] origins, Func<int, string, string, InstanceBuilder> set)
    {
        foreach ((AttributeColumn column, int owner) in all.SelectMany(column => origins.Select((_, owner) => (column, owner))))
        {
            set(owner, column.Name, column[origins[owner]]);
        }
    }

    /// <summary>The values and listed items of the new instance, which repeats can make far more than the file has.</summary>
    private long CountEntries()
    {
        long Taken(IReadOnlyList<int> list) => list.Sum(item => (long)successors[item].Count());
        long InLists(ItemListField kind) => OriginsOf(kind).CountBy(owner => owner)
            .Sum(owner => owner.Value * Taken(kind.Get(original.Constraints, owner.Key)));
        return agents.Sum(agent => Taken(original.ValuedItems(agent))) + ConstraintCatalog.All.OfType<ItemListField>().Sum(InLists)
            + original.Constraints.Groups.Sum(group => Taken(group.Items));
    }

    private IEnumerable<int> OriginsOf(ConstraintField kind) => kind.Scope switch
    {
        ConstraintScope.Agent => agents,
        ConstraintScope.Item => items,
        _ => Enumerable.Range(0, kind.OwnersIn(original).Count),
    };

    private void CopyFigures(FigureField kind)
    {
        IReadOnlyList<string> names = kind.OwnersIn(original);
        foreach ((int owner, int origin) in OriginsOf(kind).Index())
        {
            if (kind.Get(original.Constraints, (origin, names[origin])) is { } figure)
            {
                kind.Set?.Invoke(builder, (owner, names[origin]), figure);
            }
        }
    }

    private void CopyLists(ItemListField kind)
    {
        int[] timesTaken = new int[original.Items.Count];
        foreach ((int owner, int origin) in OriginsOf(kind).Index())
        {
            foreach (int listed in kind.Get(original.Constraints, origin).Where(successors.Contains))
            {
                IEnumerable<int> all = successors[listed];
                foreach (int item in kind.TakesOneRepeat ? [all.ElementAt(timesTaken[listed]++ % all.Count())] : all)
                {
                    kind.Add(builder, owner, item);
                }
            }
        }
    }
}
