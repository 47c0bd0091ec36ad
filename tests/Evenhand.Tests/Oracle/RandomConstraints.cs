namespace Evenhand.Tests;

/// <summary>Draws constraints of given kinds, tight enough to bind and now and then impossible to meet.</summary>
internal static class RandomConstraints
{
    private static readonly string[] Categories = ["red", "blue", "unlimited"];

    public static void Add(InstanceBuilder builder, Random random, ConstraintKinds kinds)
    {
        (int agents, int items) = (builder.Agents.Count, builder.Items.Count);
        void Each(ConstraintKinds kind, int count, Func<int> draw, Action<int, int> set)
        {
            int? forAll = random.Next(3) == 0 ? draw() : null;
            for (int index = 0; index < count && kinds.HasFlag(kind); index++)
            {
                set(index, forAll ?? draw());
            }
        }

        int copiesInAll = kinds.HasFlag(ConstraintKinds.Copies) ? 0 : items;
        Each(ConstraintKinds.Copies, items, () => random.Next(8) == 0 ? random.Next(agents + 2) : random.Next(1, 3), (item, copies) =>
        {
            builder.SetCopies(item, copies);
            copiesInAll += copies;
        });

        int even = (copiesInAll + agents - 1) / agents;
        Each(ConstraintKinds.MaxItems, agents, () => Math.Max(0, even + random.Next(-1, 3)), (agent, most) => builder.SetMaxItems(agent, most));
        Each(ConstraintKinds.MinItems, agents, () => Math.Max(0, even - random.Next(3)), (agent, fewest) => builder.SetMinItems(agent, fewest));
        Each(ConstraintKinds.Entitlements, agents, () => random.Next(1, 5), (agent, halves) => builder.SetEntitlement(agent, new(halves, 2)));
        Each(ConstraintKinds.Categories, items, () => random.Next(Categories.Length), (item, category) => builder.SetCategory(item, Categories[category]));
        Each(ConstraintKinds.Categories, 2, () => random.Next(12) == 0 ? 0 : random.Next(1, 3), (category, most) => builder.SetCategoryLimit(Categories[category], most));

        for (int count = random.Next(agents * items / 2) + 1; count > 0 && items > 0 && kinds.HasFlag(ConstraintKinds.AgentConflicts); count--)
        {
            builder.AddConflict(random.Next(agents), random.Next(items));
        }

        // Lopsided loads are what most often leaves no fair allocation.
        if (kinds.HasFlag(ConstraintKinds.MinItems) && random.Next(3) == 0)
        {
            int busiest = random.Next(agents);
            for (int agent = 0; agent < agents; agent++)
            {
                builder.SetMinItems(agent, agent == busiest ? even + 1 : 0);
            }

            builder.SetMaxItems(busiest, null);
        }

        if (kinds.HasFlag(ConstraintKinds.MaxItems) && random.Next(3) == 0)
        {
            builder.SetMaxItems(random.Next(agents), 1);
        }

        for (int count = random.Next(items) + 2; count > 0 && items > 0 && kinds.HasFlag(ConstraintKinds.ItemConflicts); count--)
        {
            builder.AddItemConflict(random.Next(items), random.Next(items));
        }

        builder.SetHandout(kinds.HasFlag(ConstraintKinds.Partial) ? Handout.Partial : random.Next(4) == 0 ? Handout.All : Handout.AsManyAsPossible);
    }
}
