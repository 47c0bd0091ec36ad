namespace Evenhand.Tests.Oracle;

/// <summary>
/// Draws limits, wishes and head starts of every shape, near enough to a random allocation to bind and mostly be possible.
/// </summary>
internal static class RandomLimits
{
    public static Instance AddTo(Instance instance, Random random, ConstraintKinds kinds)
    {
        InstanceBuilder builder = instance.ToBuilder();
        (int agents, int items) = (instance.Agents.Count, instance.Items.Count);
        Rational scale = (instance.AbsoluteTotal(random.Next(agents)) + 1) / Math.Max(1, items);
        int[] holders = [.. Enumerable.Range(0, items).Select(_ => random.Next(agents))];
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            bool isWish = kinds.HasFlag(ConstraintKinds.Wishes) && (!kinds.HasFlag(ConstraintKinds.Limits) || random.Next(2) == 0);
            Limit limit =
                Draw(random, agents, holders) with { Cost = isWish ? scale * new Rational(random.Next(1, 7), 3) : (Rational?)null };

            // A file often states one limit for each person, or for each item, in place of one for all.
            IEnumerable<Limit> stated = random.Next(4) > 0 ? [limit]
                : random.Next(2) == 0 ? Enumerable.Range(0, agents).Select(agent => limit with { Agents = Only(agent) })
                : Enumerable.Range(0, items).Select(item => limit with { Items = Only(item) });
            foreach (Limit one in isWish || kinds.HasFlag(ConstraintKinds.Limits) ? stated : [])
            {
                builder.AddLimit(one);
            }
        }

        for (int item = 0; item < items && random.Next(4) == 0; item++)
        {
            builder.SetOptional(item, true);
        }

        for (int agent = 0; agent < agents && kinds.HasFlag(ConstraintKinds.HeadStarts); agent++)
        {
            builder.SetHeadStart(agent, random.Next(3) == 0 ? 0 : scale * new Rational(random.Next(-3, 8), random.Next(1, 6)));
        }

        return builder.Build();
    }

    private static Dictionary<int, Rational> Only(int index) => new() { [index] = 1 };

    private static Limit Draw(Random random, int agents, int[] holders)
    {
        Dictionary<int, Rational>? Weights(int count)
        {
            Rational[] choices = random.Next(5) switch
            {
                0 => [1, -1],
                1 => [2, 3, 4, 6, 9],
                2 => [new(1, 2), new(-2, 3), 0, new(5, 4)],
                _ => [1],
            };
            return random.Next(3) == 0
                ? null
                : Enumerable.Range(0, count).Where(_ => random.Next(3) > 0)
                    .ToDictionary(index => index, _ => choices[random.Next(choices.Length)]);
        }

        var limit = new Limit($"limit{random.Next(3)}")
        {
            Each = (LimitScope)random.Next(3),
            Agents = Weights(agents),
            Items = Weights(holders.Length)
        };
        int[] bundles = new int[agents];
        holders.Index().ToList().ForEach(pair => bundles[pair.Item] |= 1 << pair.Index);
        Dictionary<int, Rational> counts = Definitions.CountsOf(limit, bundles, holders.Length);
        Rational Slack() => new(random.Next(-1, 5) / 2, random.Next(1, 3));
        bool ofEach = limit.Each != LimitScope.Together && random.Next(2) == 0;
        int sides = random.Next(3);
        Rational lowest = counts.Values.DefaultIfEmpty().Min() + (random.Next(3) == 0 ? 1 : 0);
        Rational highest = new[] { lowest, counts.Values.DefaultIfEmpty().Max() - (random.Next(3) == 0 ? 1 : 0) }.Max();
        return limit with
        {
            Min = sides == 0 || ofEach ? (Rational?)null : lowest - Slack(),
            Max = sides == 1 || ofEach ? (Rational?)null : highest + Slack(),
            MinOfEach = sides == 0 || !ofEach
                ? null
                : counts.Where(_ => random.Next(4) > 0).ToDictionary(count => count.Key, count => count.Value - Slack()),
            MaxOfEach = sides == 1 || !ofEach
                ? null
                : counts.Where(_ => random.Next(4) > 0).ToDictionary(count => count.Key, count => count.Value + Slack()),
        };
    }
}
