namespace Evenhand.Optimization;

/// <summary>Who values what above 0, listed both ways round. Built on first use.</summary>
internal sealed class Interest(long[][] values)
{
    private int[][]? liked;
    private int[][]? fans;

    /// <summary>Each agent's highest value.</summary>
    public long[] Highest { get; } = Array.ConvertAll(values, HighestOf);

    /// <summary>For each agent, the kinds that she values.</summary>
    public int[][] Liked => liked ??= Array.ConvertAll(values, Positives);

    /// <summary>For each kind, the agents who value it.</summary>
    public int[][] Fans => fans ??= Invert(Liked);

    private static long HighestOf(long[] row)
    {
        long highest = 0;
        foreach (long value in row)
        {
            highest = Math.Max(highest, value);
        }

        return highest;
    }

    private static int[] Positives(long[] row)
    {
        List<int> kinds = [];
        for (int kind = 0; kind < row.Length; kind++)
        {
            if (row[kind] > 0)
            {
                kinds.Add(kind);
            }
        }

        return [.. kinds];
    }

    private int[][] Invert(int[][] kindsByAgent)
    {
        int[] unplaced = new int[values[0].Length];
        foreach (int[] kinds in kindsByAgent)
        {
            foreach (int kind in kinds)
            {
                unplaced[kind]++;
            }
        }

        int[][] agentsByKind = Array.ConvertAll(unplaced, count => new int[count]);
        for (int agent = kindsByAgent.Length - 1; agent >= 0; agent--)
        {
            foreach (int kind in kindsByAgent[agent])
            {
                agentsByKind[kind][--unplaced[kind]] = agent;
            }
        }

        return agentsByKind;
    }
}
