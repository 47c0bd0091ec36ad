namespace Evenhand.Tests.Rules;

/// <summary>Instances in which every value is a, b or 0.</summary>
internal static class TernaryInstances
{
    private static readonly (int A, int B)[] Scales = [(2, 1), (3, 1), (3, 2), (4, 3), (7, 4), (5, 1)];

    /// <summary>A few types of item in runs of uneven length, shuffled, as the hard cases are.</summary>
    public static Instance Create(Random random, int agents)
    {
        (int a, int b) = Scales[random.Next(Scales.Length)];
        int[][] palettes = [[0, b, a], [0, b], [b, a], [0, 0, b, b, b, a], [0, a]];
        int[][] paletteOf = random.GetItems(palettes, agents);
        int[] NewType() => Array.ConvertAll(paletteOf, palette => palette[random.Next(palette.Length)]);
        int[][] columns = [.. Enumerable.Range(0, random.Next(1, 8)).SelectMany(_ => Enumerable.Repeat(NewType(), random.Next(1, 7)))];
        random.Shuffle(columns);
        return FromColumns(agents, columns);
    }

    /// <summary>Each agent has as many a's as she draws, and the b's that bring her to one total. Some crowd into the same items.</summary>
    public static Instance CreateNormalized(Random random, int agents)
    {
        (int a, int b) = Scales[random.Next(Scales.Length)];
        int total = (a * random.Next(1, 6)) + (b * random.Next(4));
        int[] possibleHighs = [.. Enumerable.Range(0, (total / a) + 1).Where(highs => (total - (highs * a)) % b == 0)];
        int[][] liked = Array.ConvertAll<int, int[]>(
            random.GetItems(possibleHighs, agents),
            highs => [.. Enumerable.Repeat(a, highs), .. Enumerable.Repeat(b, (total - (highs * a)) / b)]);
        int items = liked.Max(values => values.Length) + random.Next(3);
        return Instance.Create(Array.ConvertAll(liked, values =>
        {
            Rational[] row = [.. Enumerable.Range(0, items).Select(item => (Rational)values.ElementAtOrDefault(item))];
            random.Shuffle(row.AsSpan(0, random.Next(2) == 0 ? items : random.Next(items)));
            return row;
        }));
    }

    /// <summary>For each scale, every multiset of item types that gives the agents one total. Someone values each item.</summary>
    public static List<Instance> AllNormalized(int agents, int mostItems)
    {
        List<Instance> found = [];
        foreach ((int a, int b) in Scales)
        {
            int[] levels = [0, b, a];
            int[] TypeOf(int code) => [.. Enumerable.Range(0, agents).Select(agent => levels[code / (int)Math.Pow(3, agent) % 3])];
            int[][] types = [.. Enumerable.Range(1, (int)Math.Pow(3, agents) - 1).Select(TypeOf)];
            Extend(types, [], new int[agents]);
        }

        return found;

        void Extend(ReadOnlySpan<int[]> types, Stack<int[]> columns, int[] totals)
        {
            if (columns.Count > 0 && !totals.AsSpan().ContainsAnyExcept(totals[0]))
            {
                found.Add(FromColumns(agents, [.. columns]));
            }

            for (int next = 0; next < types.Length && columns.Count < mostItems; next++)
            {
                int[] raised = [.. totals];
                for (int agent = 0; agent < agents; agent++)
                {
                    raised[agent] += types[next][agent];
                }

                columns.Push(types[next]);
                Extend(types[next..], columns, raised);
                columns.Pop();
            }
        }
    }

    private static Instance FromColumns(int agents, int[][] columns) =>
        Instance.Create([.. Enumerable.Range(0, agents).Select(agent => Array.ConvertAll(columns, column => (Rational)column[agent]))]);
}
