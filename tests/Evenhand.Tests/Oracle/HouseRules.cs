namespace Evenhand.Tests.Oracle;

/// <summary>Seeded jobs that are too large for brute force.</summary>
internal static class HouseRules
{
    /// <summary>Courses of unequal hours, and everyone within a tenth of an equal share of them.</summary>
    public static Instance Teaching(int people, int seed = 1)
    {
        var random = new Random(seed);
        InstanceBuilder builder = WithValues(people, 5 * people / 2, _ => random.Next(6));
        Dictionary<int, Rational> hours =
            builder.Items.Index().ToDictionary(item => item.Index, _ => (Rational)random.GetItems<int>([20, 30, 40, 60, 90], 1)[0]);
        Rational due = hours.Values.Aggregate((sum, more) => sum + more) / people;
        return builder.SetHandout(Handout.All)
            .AddLimit(new("Hours") { Each = LimitScope.EachAgent, Items = hours, Min = due * 0.9m, Max = due * 1.1m }).Build();
    }

    /// <summary>Generalised assignment: each person has her own sizes, a tight budget, and most value in what is large for her.</summary>
    public static Instance Budgets(int people, int items)
    {
        var random = new Random(1);
        int[][] sizes = [.. Enumerable.Range(0, people).Select(_ => Enumerable.Range(0, items).Select(_ => random.Next(5, 60)).ToArray())];
        InstanceBuilder builder = WithValues(people, items, pair => sizes[pair.Agent][pair.Item] + random.Next(20));
        foreach ((int person, int[] own) in sizes.Index())
        {
            builder.AddLimit(new($"Budget {person}")
            {
                Agents = new Dictionary<int, Rational> { [person] = 1 },
                Items = own.Index().ToDictionary(size => size.Index, size => (Rational)size.Item),
                Max = own.Sum() * 4 / (5 * people),
            });
        }

        return builder.SetHandout(Handout.Partial).Build();
    }

    /// <summary>Prices on items, where some people are richer.</summary>
    public static Instance Estate(int people, int items)
    {
        var random = new Random(1);
        int[] prices = [.. Enumerable.Range(0, items).Select(_ => random.Next(20, 100))];
        return WithValues(people, items, pair => prices[pair.Item] * (people + (3 * pair.Agent)) * random.Next(70, 130) / 1000).Build();
    }

    /// <summary>Sections with many seats, in a timetable whose clashes overlap.</summary>
    public static Instance Courses(int students, int sections)
    {
        var random = new Random(1);
        InstanceBuilder builder = WithValues(students, sections, pair => random.Next(4) == 0 ? random.Next(1, 50 + pair.Item) : 0);
        for (int section = 0; section < sections; section++)
        {
            builder.SetCopies(section, 3 * students / sections)
                .AddGroup($"slot{section}", Enumerable.Range(section, 8).Select(item => item % sections), 1);
        }

        builder.Agents.Index().ToList().ForEach(student => builder.SetMaxItems(student.Index, 4));
        return builder.SetHandout(Handout.Partial).Build();
    }

    /// <summary>Bids at three levels, where some reviewers are keen on far more than others.</summary>
    public static Instance Bids(int reviewers, int papers)
    {
        var random = new Random(1);
        int Bid(int reviewer) => random.Next(reviewers) < reviewer / 2 ? 2 : random.Next(6) / 5;
        InstanceBuilder builder = WithValues(reviewers, papers, pair => Bid(pair.Agent));
        builder.Items.Index().ToList().ForEach(paper => builder.SetCopies(paper.Index, 3));
        return builder.Build();
    }

    private static InstanceBuilder WithValues(int agents, int items, Func<(int Agent, int Item), int> value)
    {
        InstanceBuilder builder = RandomInstances.Builder(agents, items);
        for (int pair = 0; pair < agents * items; pair++)
        {
            builder.SetValue(pair / items, pair % items, value((pair / items, pair % items)));
        }

        return builder;
    }
}
